//! Anonymous records: their types, and the operations that they become.
//!
//! An operation is cheaper if its record's row is closed, which may not be known until later. So
//! each is written out only when inference is over:
//!
//! ```text
//! (r :: #{ a :: Int, b :: Int }).b   ==>   Select b, of the labels [a, b]
//! (r :: #{ b :: Int | rest }).b      ==>   Select b, of labels unknown
//! ```

use std::sync::Arc;

use dictum_known as known;
use dictum_named::{self as named, AnonymousField, Extension};
use dictum_source::{Span, Symbol};
use dictum_typed::{Anonymous, Expr, GoalId, Pattern, RecordOperation, RecordPart};
use dictum_types::{Node, Reason, Scope, Type};
use rustc_hash::FxHashMap;

use crate::checker::Checker;
use crate::term::Expected;

/// An operation that waits for the type of its record.
pub(crate) struct Selection {
    operation: RecordOperation,
    record: Type,
    scope: Scope,
    /// The `HasField` goal to go by, unless the record turns out to be an anonymous one.
    fallback: Option<GoalId>,
}

impl Checker<'_> {
    pub fn selection(
        &mut self,
        record: &named::Expr,
        label: Symbol,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let (value, ty) = self.infer(record);
        let is_anonymous = self.reveal(ty).as_record().is_some();
        let fallback = if self.has(Extension::OverloadedRecordDot) && !is_anonymous {
            let field = self.expected_type(expected);
            Some(self.want_field(label, ty, field, span))
        } else {
            let field = self.field_type(ty, label, record.span, span);
            self.yields(field, expected, span);
            None
        };
        self.defer(RecordOperation::Select(label, 0), ty, fallback).apply(vec![value])
    }

    /// The updates apply first, so `#{ x = 1, x := 2 | r }` updates `r` and then extends it.
    pub fn anonymous(
        &mut self,
        fields: &[AnonymousField],
        rest: Option<&named::Expr>,
        expected: Expected,
        span: Span,
    ) -> Expr {
        // The sort is stable, so the fields that are added stand in front of those updated.
        let mut fields: Vec<_> = fields.iter().map(|field| (field, self.fresh())).collect();
        fields.sort_by_key(|(field, _)| field.is_update);
        let tail = rest.map(|_| self.fresh_row());
        let row = Type::row(fields.iter().map(|&(field, ty)| (field.label, ty)).collect(), tail);
        self.yields(Type::record(row), expected, span);
        let (mut labels, mut values, mut updates) = (Vec::new(), Vec::new(), Vec::new());
        for (field, ty) in fields {
            let value = self.check(&field.value, ty);
            if field.is_update {
                updates.push((field.label, value));
            } else {
                labels.push(field.label);
                values.push(value);
            }
        }
        let Some(rest) = rest else {
            let operation = RecordOperation::New(labels);
            return Expr::Anonymous(Anonymous { operation, labels: None }.into()).apply(values);
        };
        let replaced = updates.iter().map(|update| (update.0, self.fresh())).collect();
        let base = Type::record(Type::row(replaced, tail));
        let mut record = self.check(rest, base);
        let skips = skips(updates.iter().map(|update| update.0));
        for ((label, value), skip) in updates.into_iter().zip(skips) {
            let update = self.defer(RecordOperation::Update(label, skip), base, None);
            record = update.apply(vec![value, record]);
        }
        if labels.is_empty() {
            return record;
        }
        values.push(record);
        self.defer(RecordOperation::Extend(labels), base, None).apply(values)
    }

    pub fn anonymous_pattern(
        &mut self,
        fields: &[(Symbol, named::Pattern)],
        rest: Option<&named::Pattern>,
        ty: Type,
        span: Span,
    ) -> Pattern {
        let labels: Vec<_> = fields.iter().map(|field| field.0).collect();
        let types: Vec<_> = fields.iter().map(|_| self.fresh()).collect();
        let tail = rest.map(|_| self.fresh_row());
        let row = Type::row(labels.iter().copied().zip(types.iter().copied()).collect(), tail);
        let whole = Type::record(row);
        self.equate(whole, ty, span, Reason::Pattern);
        let mut parts = Vec::new();
        let mut add = |checker: &mut Self, field, operation, pattern, ty| {
            let function = checker.defer(operation, whole, None);
            let inner = checker.pattern(pattern, ty);
            if !matches!(inner, Pattern::Wildcard) {
                parts
                    .push(RecordPart { field, view: Pattern::View(function.into(), inner.into()) });
            }
        };
        let skips = skips(labels.iter().copied());
        for ((&(label, ref pattern), ty), skip) in fields.iter().zip(types).zip(skips) {
            add(self, Some((label, skip)), RecordOperation::Select(label, skip), pattern, ty);
        }
        if let Some((pattern, tail)) = rest.zip(tail) {
            add(self, None, RecordOperation::Restrict(labels), pattern, Type::record(tail));
        }
        Pattern::Anonymous(parts)
    }

    pub fn resolve_selections(&mut self) -> Vec<Expr> {
        // Many operations share a record type, whose labels are then listed only once.
        let mut known_labels = FxHashMap::default();
        let selections = std::mem::take(&mut self.selections).into_iter();
        let resolved = selections.map(|Selection { operation, record, scope, fallback }| {
            let row = self.solver.reveal(record, scope).as_record();
            if let (None, Some(goal)) = (row, fallback) {
                return Expr::Method(known::GET_FIELD.name(), goal);
            }
            let labels = row.and_then(|row| {
                let entry = known_labels.entry((row.resolved(), scope));
                entry.or_insert_with(|| self.closed_labels(row, scope)).clone()
            });
            Expr::Anonymous(Anonymous { operation, labels }.into())
        });
        resolved.collect()
    }

    fn closed_labels(&mut self, row: Type, scope: Scope) -> Option<Arc<[Symbol]>> {
        let (fields, tail) = self.solver.normalise(row, scope).row_fields();
        tail.is_none().then(|| fields.iter().map(|field| field.0).collect())
    }

    fn defer(
        &mut self,
        operation: RecordOperation,
        record: Type,
        fallback: Option<GoalId>,
    ) -> Expr {
        self.selections.push(Selection { operation, record, scope: self.scope, fallback });
        Expr::Deferred(self.selections.len() as u32 - 1)
    }

    fn want_field(&mut self, label: Symbol, record: Type, field: Type, span: Span) -> GoalId {
        let name = known::HAS_FIELD.name();
        let declared = self.solver.environment.type_constructor(name);
        let kinds = vec![Type::known(&known::SYMBOL); declared.map_or(0, |it| it.kinds.len())];
        let arguments = [Type::new(Node::Symbol(label)), record, field];
        self.want(Type::constructor(name, &kinds).apply_all(arguments), span, Reason::Label(label))
    }

    /// Looking a label up is logarithmic in the size of the row, where unifying is linear.
    fn field_type(&mut self, record: Type, label: Symbol, operand: Span, span: Span) -> Type {
        let row = self.reveal(record).as_record().unwrap_or_else(|| {
            let row = self.fresh_row();
            self.equate(record, Type::record(row), operand, Reason::Label(label));
            row
        });
        row.find_label(label).unwrap_or_else(|tail| {
            let (field, rest) = (self.fresh(), self.fresh_row());
            let wanted = Type::row(vec![(label, field)], Some(rest));
            match tail.filter(|tail| tail.as_meta().is_some()) {
                Some(tail) => self.equate(tail, wanted, span, Reason::Label(label)),
                None => self.equate(record, Type::record(wanted), span, Reason::Label(label)),
            }
            field
        })
    }

    fn fresh_row(&self) -> Type {
        dictum_types::Meta::new(Some("r".into()), Type::known(&known::ROW), self.level()).ty()
    }
}

/// For each label, how many equal ones come before it.
fn skips(labels: impl Iterator<Item = Symbol>) -> Vec<usize> {
    let mut seen = FxHashMap::default();
    labels.map(|label| *seen.entry(label).and_modify(|count| *count += 1).or_insert(0)).collect()
}
