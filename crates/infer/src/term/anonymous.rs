//! Anonymous records, which become calls into `Dictum.Record`.
//!
//! A record holds its fields in canonical order, with a shape that says where each label is.
//! Whether a selection can skip the shape depends on a type that may not be known until later, so
//! selections are written out only when inference is over:
//!
//! ```text
//! (r :: #{ a :: Int, b :: Int }).b   ==>   selectAt 1 r
//! (r :: #{ b :: Int | rest }).b      ==>   selectByKey KEY_OF_B 0 r
//! ```

use dictum_known::{self as known, Known};
use dictum_named::{self as named, AnonymousField, Extension};
use dictum_source::{Span, Symbol};
use dictum_typed::{Expr, Number, NumberType, Pattern, Proof};
use dictum_types::{Node, Reason, Scope, Type, label_key};
use rustc_hash::FxHashMap;

use crate::checker::Checker;
use crate::term::Expected;
use crate::term::clause::lambda;

pub(crate) struct Selection {
    row: Type,
    scope: Scope,
    label: Symbol,
    /// How many fields with the same label stand in front of the one that is meant.
    skip: usize,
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
        if self.has(Extension::OverloadedRecordDot) && !is_anonymous {
            let arguments = [Type::new(Node::Symbol(label)), ty, self.expected_type(expected)];
            let kinds = self
                .solver
                .environment
                .type_constructor(known::HAS_FIELD.name())
                .map_or(0, |class| class.kinds.len());
            let class = Type::constructor(
                known::HAS_FIELD.name(),
                &vec![Type::known(&known::SYMBOL); kinds],
            );
            let goal = self.want(class.apply_all(arguments), span, Reason::Label(label));
            return Expr::Method(known::GET_FIELD.name(), goal).apply(vec![value]);
        }
        let row = self.expect_record(ty, record.span);
        // Looking the label up is logarithmic in the size of the row, where unifying is linear.
        let field = row.find_label(label).unwrap_or_else(|tail| {
            let (field, rest) = (self.fresh(), self.fresh_row());
            let wanted = Type::row(vec![(label, field)], Some(rest));
            match tail.filter(|tail| tail.as_meta().is_some()) {
                Some(tail) => self.equate(tail, wanted, span, Reason::Label(label)),
                None => self.equate(ty, Type::record(wanted), span, Reason::Label(label)),
            }
            field
        });
        self.yields(field, expected, span);
        self.selector(row, label, 0).apply(vec![value])
    }

    /// The fields apply from right to left, so `#{ x = 1, x := 2 | r }` updates `r` and then extends it.
    pub fn anonymous(
        &mut self,
        fields: &[AnonymousField],
        rest: Option<&named::Expr>,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let types: Vec<_> = fields.iter().map(|_| self.fresh()).collect();
        let tail = rest.map(|_| self.fresh_row());
        let row = Type::row(
            fields.iter().map(|field| field.label).zip(types.iter().copied()).collect(),
            tail,
        );
        self.yields(Type::record(row), expected, span);
        let (mut added, mut updated) = (Vec::new(), Vec::new());
        for (field, ty) in fields.iter().zip(types) {
            let value = self.check(&field.value, ty);
            if field.is_update { &mut updated } else { &mut added }.push((field.label, value));
        }
        let replaced = updated.iter().map(|field| (field.0, self.fresh())).collect();
        let base = rest.map(|rest| self.check(rest, Type::record(Type::row(replaced, tail))));
        let Some(mut record) = base else {
            return self.with_fields(&known::NEW_RECORD, added, span);
        };
        for (skip, (label, value)) in
            skips(updated.iter().map(|field| field.0)).into_iter().zip(updated)
        {
            record = Expr::global(known::UPDATE_BY_KEY.name()).apply(vec![
                int(label_key(label)),
                int(skip as i64),
                value,
                record,
            ]);
        }
        if added.is_empty() {
            record
        } else {
            self.with_fields(&known::EXTEND_RECORD, added, span).apply(vec![record])
        }
    }

    /// The pattern forces the record, and views it as nested pairs of its parts.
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
        self.equate(Type::record(row), ty, span, Reason::Pattern);
        let (mut views, mut patterns) = (Vec::new(), Vec::new());
        for (((label, pattern), ty), skip) in
            fields.iter().zip(types).zip(skips(labels.iter().copied()))
        {
            views.push(self.selector(row, *label, skip));
            patterns.push(self.pattern(pattern, ty));
        }
        if let Some((pattern, tail)) = rest.zip(tail) {
            views.push(
                Expr::global(known::RESTRICT_RECORD.name()).apply(vec![self.shape(labels, span)]),
            );
            patterns.push(self.pattern(pattern, Type::record(tail)));
        }
        let record = self.fresh_variable("record");
        let (mut parts, mut matched) = (Expr::Variable(record), Pattern::Wildcard);
        for (view, pattern) in views.into_iter().zip(patterns).rev() {
            parts = self
                .plain_constructor(known::tuple(2))
                .apply(vec![view.apply(vec![Expr::Variable(record)]), parts]);
            matched = self.plain_pattern(known::tuple(2), vec![pattern, matched]);
        }
        Pattern::Bang(
            Pattern::View(
                lambda(span, vec![Pattern::variable(record)], parts).into(),
                matched.into(),
            )
            .into(),
        )
    }

    pub fn resolve_selections(&mut self) -> Vec<Expr> {
        let selections = std::mem::take(&mut self.selections).into_iter().map(
            |Selection { row, scope, label, skip }| match self
                .solver
                .normalise(row, scope)
                .row_fields()
            {
                (fields, None) => {
                    let position = fields.partition_point(|field| field.0 < label) + skip;
                    Expr::global(known::SELECT_AT.name()).apply(vec![int(position as i64)])
                }
                _ => Expr::global(known::SELECT_BY_KEY.name())
                    .apply(vec![int(label_key(label)), int(skip as i64)]),
            },
        );
        selections.collect()
    }

    fn selector(&mut self, row: Type, label: Symbol, skip: usize) -> Expr {
        self.selections.push(Selection { row, scope: self.scope, label, skip });
        Expr::Deferred(self.selections.len() as u32 - 1)
    }

    fn expect_record(&mut self, ty: Type, span: Span) -> Type {
        self.reveal(ty).as_record().unwrap_or_else(|| {
            let row = self.fresh_row();
            self.equate(ty, Type::record(row), span, Reason::Expression);
            row
        })
    }

    fn fresh_row(&self) -> Type {
        dictum_types::Meta::new(Some("r".into()), Type::known(&known::ROW), self.level()).ty()
    }

    fn with_fields(
        &mut self,
        function: &Known,
        mut fields: Vec<(Symbol, Expr)>,
        span: Span,
    ) -> Expr {
        fields.sort_by_key(|field| field.0);
        let (labels, values) = fields.into_iter().unzip();
        Expr::global(function.name()).apply(vec![self.shape(labels, span), Expr::List(values)])
    }

    /// A shape is made as a closed dictionary would be: once, at the top level.
    fn shape(&mut self, mut labels: Vec<Symbol>, span: Span) -> Expr {
        labels.sort();
        let origin = self.origin(span, Reason::Expression);
        let mut value = |proof| self.solver.proved(Type::error(), Scope::TOP, origin, proof);
        let labels = labels.into_iter().map(|label| value(Proof::String(label))).collect();
        let list = value(Proof::List(labels));
        Expr::Dictionary(value(Proof::Call(known::RECORD_SHAPE.name(), vec![list])))
    }
}

/// For each label, how many equal ones come before it.
fn skips(labels: impl Iterator<Item = Symbol>) -> Vec<usize> {
    let mut seen = FxHashMap::default();
    labels.map(|label| *seen.entry(label).and_modify(|count| *count += 1).or_insert(0)).collect()
}

fn int(value: i64) -> Expr {
    Expr::Number(
        Number { mantissa: value.into(), exponent: None, at: NumberType::Known(known::INT.name()) }
            .into(),
    )
}
