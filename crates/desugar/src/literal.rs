//! Numeric and string literals.
//!
//! ```text
//! 3 :: Int          Int 3#
//! 3 :: Num a => a   <fromInteger of Num a> (Small 3#)
//! 2.5 :: Rational   <fromRational of Fractional Rational> (Small 5# :% Small 2#)
//! ```

use dashu_int::ops::Gcd;
use dashu_int::{IBig, UBig};
use dictum_core::{Constructor, Expr, Literal, Rep};
use dictum_known::{self as known, Known};
use dictum_source::Name;
use dictum_typed::{self as typed, Number, NumberType};

use crate::operand::Operands;
use crate::{Desugarer, call};

/// A larger power of ten is left to be worked out at run time, if it is ever needed.
const LARGEST_EXPONENT: u64 = 400;

/// Each type whose values are a machine word, with its width and whether it is signed.
static WORD_TYPES: [(&Known, u32, bool); 10] = [
    (&known::INT, 64, true),
    (&known::WORD, 64, false),
    (&known::INT8, 8, true),
    (&known::INT16, 16, true),
    (&known::INT32, 32, true),
    (&known::INT64, 64, true),
    (&known::WORD8, 8, false),
    (&known::WORD16, 16, false),
    (&known::WORD32, 32, false),
    (&known::WORD64, 64, false),
];

/// The value of a literal whose type the compiler knows, so that it needs no instance.
pub(crate) enum Constant<'a> {
    Machine(Literal),
    Integer(&'a IBig),
}

pub(crate) fn constant<'a>(module: &typed::Module, number: &'a Number) -> Option<Constant<'a>> {
    let at = match number.at {
        NumberType::Known(at) => at,
        NumberType::Goal(goal) => module.goals[goal.0 as usize].head?,
    };
    // Rust's parser rounds correctly, and is quick whatever the exponent.
    let decimal = || format!("{}e{}", number.mantissa, number.exponent.unwrap_or(0));
    if at == known::DOUBLE {
        Some(Constant::Machine(Literal::Double(decimal().parse::<f64>().ok()?.to_bits())))
    } else if at == known::FLOAT {
        Some(Constant::Machine(Literal::Float(decimal().parse::<f32>().ok()?.to_bits())))
    } else if number.exponent.is_some() {
        None
    } else if at == known::INTEGER || (at == known::NATURAL && number.mantissa >= IBig::ZERO) {
        Some(Constant::Integer(&number.mantissa))
    } else {
        wrapped(&number.mantissa, at).map(|word| Constant::Machine(Literal::Word(word)))
    }
}

/// What `fromInteger` makes of a value, if the type is one of the [`WORD_TYPES`].
fn wrapped(value: &IBig, at: Name) -> Option<i64> {
    let &(_, width, is_signed) = WORD_TYPES.iter().find(|(name, ..)| at == **name)?;
    let unused = 64 - width;
    let bits = u64::try_from(value & IBig::from(u64::MAX)).ok()? << unused;
    Some(if is_signed { bits.cast_signed() >> unused } else { (bits >> unused).cast_signed() })
}

impl Desugarer<'_> {
    pub(crate) fn number(&mut self, number: &Number) -> Expr {
        let goal = match (constant(self.module, number), number.at) {
            (Some(Constant::Machine(literal)), _) => return Expr::boxed(literal),
            (Some(Constant::Integer(value)), _) => return Expr::integer(value),
            (None, NumberType::Goal(goal)) => goal,
            (None, NumberType::Known(at)) => panic!("`{at}` has no such literal"),
        };
        let (method, argument) = match number.exponent {
            None => (&known::FROM_INTEGER, Expr::integer(&number.mantissa)),
            Some(exponent) => (&known::FROM_RATIONAL, self.rational(&number.mantissa, exponent)),
        };
        Expr::apply(self.method_placeholder(method.name(), goal), vec![argument])
    }

    fn rational(&mut self, mantissa: &IBig, exponent: i64) -> Expr {
        if exponent.unsigned_abs() > LARGEST_EXPONENT {
            let parts = vec![Expr::integer(mantissa), Expr::boxed(Literal::Word(exponent))];
            return call(&known::DECIMAL_RATIONAL, parts);
        }
        let scale = IBig::from(UBig::from(10u8).pow(exponent.unsigned_abs() as usize));
        let parts = if exponent >= 0 {
            [mantissa * scale, IBig::ONE]
        } else {
            let common = IBig::from(mantissa.gcd(&scale));
            [mantissa / &common, scale / common]
        };
        let mut operands = Operands::default();
        let parts =
            parts.map(|part| operands.prepare(&mut self.supply, Expr::integer(&part), Rep::Value));
        let ratio = Constructor::new(known::MAKE_RATIO.name(), 0, 1, &[Rep::Value; 2]);
        operands.before(Expr::Construct(ratio, parts.into()))
    }
}

pub(crate) fn string(text: &[u32]) -> Expr {
    let mut bytes = Vec::with_capacity(text.len());
    for &point in text {
        match char::from_u32(point) {
            Some(char) => bytes.extend(char.encode_utf8(&mut [0; 4]).bytes()),
            None => {
                let continuation = |bits: u32| 0x80 | (bits & 0x3f) as u8;
                bytes.extend([
                    0xe0 | (point >> 12) as u8,
                    continuation(point >> 6),
                    continuation(point),
                ]);
            }
        }
    }
    Expr::utf8(&bytes)
}
