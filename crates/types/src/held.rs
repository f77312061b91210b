//! A short cut through the checks that come before a unification variable is filled.
//!
//! # Note: held types
//!
//! In `C <$> a <*> b <*> c` each result type is the one before with a new unknown in front. The
//! occurs check, the escape check and the lowering of levels would each walk the whole of it at
//! every step. So a type that is offered as a value becomes *held*: each of its nodes remembers
//! the deepest level beneath it, and is never walked again. Whatever fills a held variable is held
//! in turn, so a variable that is not held occurs in no type that is. Levels only ever fall, so a
//! remembered one may be too deep but is never too shallow.

use crate::{Flags, Meta, Node, Type};

impl Meta {
    /// If true, the type does not mention this variable or anything from a deeper level.
    pub(crate) fn plainly_admits(self, value: Type) -> bool {
        value.hold() <= self.level() && (!self.ty().is_held() || value.is_closed())
    }
}

impl Type {
    /// Gives a level at least as deep as that of every variable in the type.
    pub(crate) fn hold(self) -> u32 {
        if self.is_closed() {
            return 0;
        }
        if let Some(level) = self.held_level().get() {
            return level;
        }
        let mut deepest = 0;
        match self.node() {
            Node::Var(var) => deepest = var.level(),
            Node::Meta(meta) => match meta.value() {
                Some(value) => deepest = value.hold(),
                None => deepest = meta.level().max(meta.kind().hold()),
            },
            node => node.for_each_child(|child| deepest = deepest.max(child.hold())),
        }
        self.held_level().set(Some(deepest));
        deepest
    }

    pub(crate) fn is_held(self) -> bool {
        self.held_level().get().is_some()
    }

    fn is_closed(self) -> bool {
        !self.has(Flags::META | Flags::VAR)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unknown(level: u32) -> Meta {
        Meta::new(None, Type::star(), level)
    }

    fn from(argument: Meta) -> Type {
        Type::function(argument.ty(), Type::star())
    }

    #[test]
    fn a_variable_that_enters_a_held_type_later_is_not_missed() {
        let [outer, middle, inner] = [1; 3].map(unknown);
        assert!(outer.plainly_admits(from(middle)));
        middle.fill(from(inner));
        assert!(!inner.plainly_admits(from(middle)));
        assert!(unknown(1).plainly_admits(from(middle)));
    }

    #[test]
    fn a_variable_admits_neither_itself_nor_anything_deeper() {
        let [shallow, deep] = [1, 2].map(unknown);
        assert!(!shallow.plainly_admits(from(deep)));
        assert!(!shallow.plainly_admits(from(shallow)));
    }
}
