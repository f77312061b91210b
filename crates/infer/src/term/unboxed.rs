//! The literals and the strictness of `MagicHash`.
//!
//! # Note: unboxed types are newtypes
//!
//! `Int#` is a library newtype of `Int`, and likewise the other four, so no later stage knows of
//! them. The optimiser removes their boxes as it does any other. What is left to do here is to
//! evaluate such a value where GHC would hold no thunk: in a field, and in a pattern.
//!
//! ```text
//! f :: Int# -> Int#
//! f n = n +# 1#        becomes   f !n = n +# (1 :: Int)
//! ```

use dictum_known::{self as known, Known};
use dictum_named::{Extension, Literal, UnboxedType};
use dictum_source::Span;
use dictum_typed::{Expr, Pattern};
use dictum_types::{Reason, Type};

use crate::checker::Checker;
use crate::term::Expected;

const ALL: [UnboxedType; 5] = {
    use UnboxedType::*;
    [Int, Word, Float, Double, Char]
};

/// The newtype, and the type inside it.
fn names(ty: UnboxedType) -> (&'static Known, &'static Known) {
    match ty {
        UnboxedType::Int => (&known::UNBOXED_INT, &known::INT),
        UnboxedType::Word => (&known::UNBOXED_WORD, &known::WORD),
        UnboxedType::Float => (&known::UNBOXED_FLOAT, &known::FLOAT),
        UnboxedType::Double => (&known::UNBOXED_DOUBLE, &known::DOUBLE),
        UnboxedType::Char => (&known::UNBOXED_CHAR, &known::CHAR),
    }
}

impl Checker<'_> {
    pub fn is_unboxed(&mut self, ty: Type) -> bool {
        self.has(Extension::MagicHash) && {
            let ty = self.reveal(ty);
            ALL.into_iter().any(|one| ty.is_headed_by(names(one).0))
        }
    }

    /// The pattern that matches every value of a type.
    pub fn anything(&mut self, ty: Type) -> Pattern {
        if self.is_unboxed(ty) {
            Pattern::Bang(Pattern::Wildcard.into())
        } else {
            Pattern::Wildcard
        }
    }

    pub fn unboxed_literal(
        &mut self,
        ty: UnboxedType,
        is_negative: bool,
        value: &Literal,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let (unboxed, boxed) = names(ty);
        self.yields(Type::known(unboxed), expected, span);
        let boxed = Type::known(boxed);
        let magnitude = self.literal(value, Expected::Type(boxed), span);
        if !is_negative {
            return magnitude;
        }
        self.known_method(&known::NUM, &known::NEGATE, boxed, span, Reason::Literal)
            .apply(vec![magnitude])
    }

    pub fn unboxed_pattern(
        &mut self,
        ty: UnboxedType,
        is_negative: bool,
        value: &Literal,
        scrutinee: Type,
        span: Span,
    ) -> Pattern {
        let (unboxed, boxed) = names(ty);
        self.equate(Type::known(unboxed), scrutinee, span, Reason::Pattern);
        match self.literal_pattern(value, Type::known(boxed), span) {
            Pattern::Number(mut number, test) if is_negative => {
                number.mantissa = -number.mantissa;
                Pattern::Number(number, test)
            }
            pattern => pattern,
        }
    }
}
