//! Projections, updates and selections from dictionaries.
//!
//! On a small record these become matches, which the other passes understand. On a large one
//! they stay as they are, since a match would have to bind every field.

use dictum_core::{Binder, Class, Constructor, Expr, Pattern, Rep, Slot};

use super::continuation::{Frame, Stack};
use super::facts::Fact;
use super::{Simplifier, Step};
use crate::occurrence::Occurrence;
use crate::term::{open, unreachable, vars};

const MAX_MATCHED_FIELDS: u32 = 20;

impl Simplifier<'_> {
    pub(super) fn project(
        &mut self,
        constructor: Constructor,
        index: u32,
        mut record: Expr,
        stack: &mut Stack,
    ) -> Step {
        if let Expr::Construct(..) = record {
            record = self.name(record, 0);
        }
        if let Some((_, Some(fields))) = self.shape(&record) {
            self.changed = true;
            return Step::Next(fields.get(index as usize).cloned().unwrap_or_else(unreachable));
        }
        if constructor.arity > MAX_MATCHED_FIELDS {
            return self.deliver(Expr::Project(constructor, index, Box::new(record)), stack);
        }
        let fields = self.fields(constructor);
        let field = Expr::Var(fields[index as usize].var);
        match self.open(Expr::word(0), constructor, fields, field) {
            Expr::Case(case) => self.scrutinise(record, case, stack),
            _ => unreachable!("opening a record is a match"),
        }
    }

    pub(super) fn update(
        &mut self,
        constructor: Constructor,
        record: Expr,
        changes: Vec<(u32, Expr)>,
        stack: &mut Stack,
    ) -> Step {
        if constructor.arity > MAX_MATCHED_FIELDS {
            let record = Box::new(self.closed(record, Stack::new()));
            let changes = changes.into_iter().map(|(index, new)| (index, self.operand(new)));
            let output = Expr::Update(constructor, record, changes.collect());
            return self.deliver(output, stack);
        }
        let fields = self.fields(constructor);
        let mut values = vars(&fields);
        changes.into_iter().for_each(|(index, new)| values[index as usize] = new);
        Step::Next(self.open(record, constructor, fields, Expr::Construct(constructor, values)))
    }

    fn fields(&mut self, constructor: Constructor) -> Vec<Binder> {
        constructor.fields().map(|rep| self.binder("field", rep, Occurrence::ONCE)).collect()
    }

    fn open(
        &mut self,
        record: Expr,
        constructor: Constructor,
        fields: Vec<Binder>,
        body: Expr,
    ) -> Expr {
        let whole = self.binder("record", Rep::Value, Occurrence::default());
        open(record, whole, Pattern::Constructor(constructor, fields), body)
    }

    pub(super) fn dictionary(
        &mut self,
        class: Class,
        mut slots: Vec<Expr>,
        stack: &mut Stack,
    ) -> Step {
        if let Some(&Frame::Select(slot)) = stack.top()
            && slot.class == class
        {
            stack.pop();
            return Step::Next(slots.swap_remove(slot.index as usize));
        }
        let slots = self.operands(slots);
        self.deliver(Expr::Dictionary(class, slots), stack)
    }

    pub(super) fn select(&mut self, slot: Slot, dictionary: Expr, stack: &mut Stack) -> Step {
        if let Expr::Var(var) = dictionary
            && let Fact::Dictionary(slots) = self.facts.get(var)
            && let Some(method) = slots.get(slot.index as usize)
        {
            return Step::Next(method.clone());
        }
        self.deliver(Expr::Select(slot, Box::new(dictionary)), stack)
    }
}
