//! Field selectors and record updates.
//!
//! ```text
//! data Shape = Circle {size :: Int} | Point
//!
//! size              \record -> case record of
//!                     Circle field -> field
//!                     _            -> Raise# (badSelection "No match in record selector size")
//! shape {size = 1}  case shape of
//!                     Circle _ -> Circle 1
//!                     _        -> Raise# (badUpdate "...")
//! ```

use std::sync::Arc;

use dictum_core::{Expr, Inline, Pattern, Rep, Var};
use dictum_known as known;
use dictum_typed::{self as typed, Label};
use rustc_hash::FxHashMap;

use crate::constructor::{is_wide, layout, position};
use crate::failure::raise;
use crate::operand::{Operands, boxed};
use crate::{Desugarer, let_in, variables};

/// The constructors that have a label, each with the index of that field.
type Owners<'c> = Vec<(&'c typed::Constructor, u32)>;

impl<'a> Desugarer<'a> {
    pub(crate) fn selectors(&mut self, constructors: &[Arc<typed::Constructor>]) {
        let mut labels = Vec::new();
        let mut owners: FxHashMap<_, Owners> = FxHashMap::default();
        for constructor in constructors {
            for (index, field) in (0..).zip(&constructor.fields) {
                let Some(label) = field.label else { continue };
                let owners = owners.entry(label.selector).or_default();
                if owners.is_empty() {
                    labels.push(label);
                }
                owners.push((constructor, index));
            }
        }
        for label in labels {
            let record = self.pointer("record");
            let body = self.selection(label, &owners[&label.selector], record.var);
            self.export(label.selector, Inline::Unspecified, Expr::lambda(vec![record], body));
        }
    }

    fn selection(&mut self, label: Label, owners: &Owners, record: Var) -> Expr {
        let (first, index) = owners[0];
        if first.siblings.len() == 1 {
            return self.declared_field(first, index, Expr::Var(record));
        }
        let alternatives = owners.iter().map(|&(constructor, index)| {
            let layout = layout(constructor);
            let fields = self.field_binders(layout);
            let value = match fields.get(position(constructor, index) as usize) {
                Some(field) if field.rep.is_pointer() => Expr::Var(field.var),
                Some(&field) => boxed(field),
                None => self.declared_field(constructor, index, Expr::Var(record)),
            };
            (Pattern::Constructor(layout, fields), value)
        });
        let alternatives = alternatives.collect();
        let default = (owners.len() < first.siblings.len()).then(|| {
            let message = format!("No match in record selector {}", label.text);
            raise(known::BAD_SELECTION.name(), &message)
        });
        self.switch(Expr::Var(record), Rep::Value, alternatives, default)
    }

    pub(crate) fn update(&mut self, update: &'a typed::Update) -> Expr {
        let mut values = self.expressions(&update.values);
        let first = &update.constructors[0].0;
        if first.is_newtype {
            return values.swap_remove(0);
        }
        // A value that goes into several constructors is named, so as not to be copied.
        let mut named = Vec::new();
        if update.constructors.len() > 1 {
            for value in values.iter_mut().filter(|value| !value.is_atom()) {
                let binder = self.pointer("new");
                named.push((binder, std::mem::replace(value, Expr::Var(binder.var))));
            }
        }
        let record = self.supply.binder("record", Rep::Value);
        let mut alternatives = Vec::new();
        for (constructor, fields) in &update.constructors {
            let is_last = alternatives.len() + 1 == update.constructors.len();
            let values = if is_last { std::mem::take(&mut values) } else { values.clone() };
            alternatives.push(self.copy(constructor, record.var, fields, values));
        }
        let default = (alternatives.len() < first.siblings.len()).then(|| {
            let text = "Non-exhaustive patterns in record update";
            self.failure(known::BAD_UPDATE.name(), update.span, text)
        });
        let body =
            crate::operand::case(self.expression(&update.record), record, alternatives, default);
        named.into_iter().rev().fold(body, |body, (binder, value)| let_in(binder, value, body))
    }

    /// The alternative that copies a record of this constructor, with new values in some fields.
    fn copy(
        &mut self,
        constructor: &typed::Constructor,
        record: Var,
        fields: &[u32],
        values: Vec<Expr>,
    ) -> (Pattern, Expr) {
        let layout = layout(constructor);
        let mut operands = Operands::default();
        let changes = fields.iter().zip(values).map(|(&field, value)| {
            let stored = self.stored(&mut operands, constructor, layout, field, value);
            (position(constructor, field), stored)
        });
        let changes: Vec<_> = changes.collect();
        let old = self.field_binders(layout);
        let copy = if is_wide(layout) {
            Expr::Update(layout, Box::new(Expr::Var(record)), changes)
        } else {
            let mut new = variables(&old);
            changes.into_iter().for_each(|(position, value)| new[position as usize] = value);
            Expr::Construct(layout, new)
        };
        (Pattern::Constructor(layout, old), operands.before(copy))
    }
}
