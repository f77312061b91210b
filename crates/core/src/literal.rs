//! Haskell's literals, as the Core that builds them.

use dashu_int::{IBig, Sign};
use dictum_known as known;

use crate::{Constructor, Expr, Literal};

impl Expr {
    /// A machine number in its box.
    pub fn boxed(literal: Literal) -> Expr {
        Expr::Construct(Constructor::boxed(literal.rep()), vec![Expr::Literal(literal)])
    }

    pub fn unit() -> Expr {
        Expr::Construct(Constructor::tuple(0), Vec::new())
    }

    pub fn boolean(value: bool) -> Expr {
        Expr::Construct(Constructor::boolean(value), Vec::new())
    }

    pub fn list(items: Vec<Expr>) -> Expr {
        let nil = Expr::Construct(Constructor::nil(), Vec::new());
        let cons = |tail, head| Expr::Construct(Constructor::cons(), vec![head, tail]);
        items.into_iter().rev().fold(nil, cons)
    }

    pub fn integer(value: &IBig) -> Expr {
        if let Ok(small) = i64::try_from(value) {
            return Expr::Construct(Constructor::small_integer(), vec![Expr::word(small)]);
        }
        let (sign, magnitude) = value.clone().into_parts();
        let mut digits = magnitude.to_le_bytes().into_vec();
        digits.resize(digits.len().next_multiple_of(8), 0);
        let digits = Expr::Literal(Literal::Bytes(digits.into()));
        let operands = vec![Expr::boolean(sign == Sign::Negative), digits];
        Expr::apply(Expr::Global(known::INTEGER_FROM_DIGITS.name()), operands)
    }

    pub fn string(text: &str) -> Expr {
        Expr::utf8(text.as_bytes())
    }

    /// A string from its UTF-8, in which surrogates are encoded like any other code point.
    pub fn utf8(bytes: &[u8]) -> Expr {
        if bytes.is_empty() {
            return Expr::list(Vec::new());
        }
        let bytes = Expr::Literal(Literal::Bytes(bytes.into()));
        Expr::apply(Expr::Global(known::UNPACK_STRING.name()), vec![bytes])
    }
}
