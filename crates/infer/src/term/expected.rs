//! The two directions of checking.

use std::cell::Cell;

use dictum_source::Span;
use dictum_types::{Reason, Scope, Type};

use crate::checker::Checker;

/// What an expression's place says of its type. It never starts with a `forall` or a context.
#[derive(Clone, Copy)]
pub(crate) enum Expected<'e> {
    Type(Type),
    /// Nothing: the type is to be written here. Unlike a unification variable, this can take a
    /// type with a `forall` inside it.
    Infer(&'e Cell<Option<Type>>, Scope),
}

impl Checker<'_> {
    /// Runs `check` with nothing expected, and returns the type that it found.
    pub fn inferring<T>(&mut self, check: impl FnOnce(&mut Self, Expected) -> T) -> (T, Type) {
        let slot = Cell::new(None);
        let expected = Expected::Infer(&slot, self.scope);
        let result = check(self, expected);
        (result, self.expected_type(expected))
    }

    /// The expected type, which is a new unknown if there is none yet.
    pub fn expected_type(&self, expected: Expected) -> Type {
        match expected {
            Expected::Type(ty) => ty,
            Expected::Infer(slot, scope) => {
                let ty = slot.get().unwrap_or_else(|| self.solver.fresh(Type::star(), scope));
                slot.set(Some(ty));
                ty
            }
        }
    }

    /// Says that the expression at `span` has this type.
    pub fn yields(&mut self, actual: Type, expected: Expected, span: Span) {
        match expected {
            Expected::Infer(slot, scope) if scope == self.scope && slot.get().is_none() => {
                slot.set(Some(actual))
            }
            _ => self.equate(actual, self.expected_type(expected), span, Reason::Expression),
        }
    }
}
