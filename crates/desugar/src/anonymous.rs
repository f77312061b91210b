//! Anonymous records. At a closed type they are plain constructors, which the optimiser treats as
//! it does declared ones. At an open type they go through `Dictum.Record`: see the note on shapes.
//!
//! ```text
//! #{ b = 2, a = 1 }                  Record #{a, b} 1 2
//! (r :: #{ a :: t, b :: t }).b       the last field of r
//! (r :: #{ b :: t | rest }).b        selectField SLOT_OF_B "b"# 0 r
//! ```

use std::sync::Arc;

use dictum_core::{Constructor, Expr, Literal, Pattern, Rep, label_slot};
use dictum_known::{self as known, Known};
use dictum_source::Symbol;
use dictum_typed::{self as typed, Anonymous, RecordOperation};

use crate::constructor::is_wide;
use crate::{Desugarer, variables};

impl<'a> Desugarer<'a> {
    /// Any arguments past the operation's own are for the field that it selects.
    pub(crate) fn anonymous(&mut self, anonymous: &Anonymous, mut arguments: Vec<Expr>) -> Expr {
        let operation = &anonymous.operation;
        let further = arguments.split_off(operation.arity());
        if let RecordOperation::New(labels) = operation {
            return record(labels.iter().copied().zip(arguments).collect());
        }
        let operand = arguments.pop().expect("the record comes last");
        let result = match &anonymous.labels {
            Some(labels) => self.at_closed_type(operation, labels, arguments, operand),
            None => at_any_type(operation, arguments, operand),
        };
        Expr::apply(result, further)
    }

    /// The function of a view pattern, applied. It may be an operation on a record.
    pub(crate) fn viewed(&mut self, function: &'a typed::Expr, value: Expr) -> Expr {
        match function {
            typed::Expr::Deferred(index) => {
                self.viewed(&self.module.deferred[*index as usize], value)
            }
            typed::Expr::Anonymous(anonymous) => self.anonymous(anonymous, vec![value]),
            _ => Expr::apply(self.expression(function), vec![value]),
        }
    }

    fn at_closed_type(
        &mut self,
        operation: &RecordOperation,
        labels: &[Symbol],
        mut values: Vec<Expr>,
        operand: Expr,
    ) -> Expr {
        let layout = Constructor::record(labels.len());
        let index = |label, skip| (1 + position(labels, label) + skip) as u32;
        match *operation {
            RecordOperation::Select(label, skip) => {
                Expr::Project(layout, index(label, skip), operand.into())
            }
            RecordOperation::Update(label, skip) if is_wide(layout) => {
                Expr::Update(layout, operand.into(), vec![(index(label, skip), values.remove(0))])
            }
            _ if is_wide(layout) => at_any_type(operation, values, operand),
            _ => {
                let binders = self.field_binders(layout);
                let fields = labels.iter().copied().zip(variables(&binders[1..])).collect();
                let rebuilt = record(changed(operation, fields, values));
                let alternative = (Pattern::Constructor(layout, binders), rebuilt);
                self.switch(operand, Rep::Value, vec![alternative], None)
            }
        }
    }
}

type Fields = Vec<(Symbol, Expr)>;

fn changed(operation: &RecordOperation, mut fields: Fields, mut values: Vec<Expr>) -> Fields {
    let first = |fields: &Fields, label| fields.partition_point(|field| field.0 < label);
    match operation {
        &RecordOperation::Update(label, skip) => {
            let position = first(&fields, label) + skip;
            fields[position].1 = values.remove(0);
        }
        RecordOperation::Extend(labels) => {
            fields.splice(..0, labels.iter().copied().zip(values));
        }
        RecordOperation::Restrict(labels) => {
            labels.iter().for_each(|&label| _ = fields.remove(first(&fields, label)))
        }
        RecordOperation::New(_) | RecordOperation::Select(..) => {
            unreachable!("{operation:?} changes no record")
        }
    }
    fields
}

fn at_any_type(operation: &RecordOperation, values: Vec<Expr>, operand: Expr) -> Expr {
    let call = |function: &Known, mut arguments: Vec<Expr>| {
        arguments.push(operand);
        Expr::apply(Expr::Global(function.name()), arguments)
    };
    let path = |label: Symbol, skip: usize| {
        let number = |value: usize| Expr::boxed(Literal::Word(value as i64));
        let text = Expr::Literal(Literal::Bytes(label.as_str().as_bytes().into()));
        vec![number(label_slot(label)), text, number(skip)]
    };
    match operation {
        &RecordOperation::Select(label, skip) => call(&known::SELECT_FIELD, path(label, skip)),
        &RecordOperation::Update(label, skip) => {
            call(&known::UPDATE_FIELD, path(label, skip).into_iter().chain(values).collect())
        }
        RecordOperation::Extend(labels) => {
            call(&known::EXTEND_RECORD, vec![record(labels.iter().copied().zip(values).collect())])
        }
        RecordOperation::Restrict(labels) => {
            let mut labels = labels.clone();
            labels.sort();
            call(&known::RESTRICT_RECORD, vec![Expr::Literal(Literal::Shape(labels.into()))])
        }
        RecordOperation::New(_) => unreachable!("a new record has a closed type"),
    }
}

fn record(mut fields: Fields) -> Expr {
    fields.sort_by_key(|field| field.0);
    let labels: Arc<[Symbol]> = fields.iter().map(|field| field.0).collect();
    let layout = Constructor::record(labels.len());
    let values = fields.into_iter().map(|field| field.1);
    let shape = Expr::Literal(Literal::Shape(labels));
    Expr::Construct(layout, std::iter::once(shape).chain(values).collect())
}

fn position(labels: &[Symbol], label: Symbol) -> usize {
    labels.partition_point(|&other| other < label)
}
