//! Instances as an explanation shows them.

use std::rc::Rc;

use dictum_named::Overlap;
use dictum_types::{Instance, Printer, Type};

use crate::checker::Checker;
use crate::explain::Question;

const MOST_NEAR_MISSES: usize = 4;

impl Question {
    /// Such as `instance Show a => Show [a], at Main.hs:7`.
    pub(super) fn describe(&self, instance: &Instance) -> String {
        let pragma = match instance.overlap {
            None => "",
            Some(Overlap::Overlapping) => "{-# OVERLAPPING #-} ",
            Some(Overlap::Overlappable) => "{-# OVERLAPPABLE #-} ",
            Some(Overlap::Overlaps) => "{-# OVERLAPS #-} ",
            Some(Overlap::Incoherent) => "{-# INCOHERENT #-} ",
        };
        let whole = Printer::default().print(Type::qualified(&instance.context, instance.head));
        format!("instance {pragma}{whole}, at {}", self.place(instance.span))
    }
}

impl Checker<'_> {
    /// The instances that have one of the constraint's outermost type constructors in its place.
    pub(super) fn similar_instances(&mut self, constraint: Type) -> Vec<Rc<Instance>> {
        let Some(class) = constraint.head_name() else { return Vec::new() };
        let outermost = |ty: Type| ty.arguments().into_iter().map(Type::head_name);
        let is_similar = |instance: &&Rc<Instance>| {
            outermost(instance.head).zip(outermost(constraint)).any(|(a, b)| a.is_some() && a == b)
        };
        let instances = self.solver.environment.instances(class).items();
        instances.filter(is_similar).take(MOST_NEAR_MISSES).cloned().collect()
    }
}
