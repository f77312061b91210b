//! Constant folding: primitives on literals, and the identities of arithmetic on words.

use dictum_core::{Expr, Literal, Primitive};

use super::Simplifier;
use crate::term::same_trivial;

impl Simplifier<'_> {
    /// An atom that the primitive equals, given its operands as output.
    pub(super) fn fold_primitive(&self, primitive: Primitive, operands: &[Expr]) -> Option<Expr> {
        match operands {
            [value] if primitive == Primitive::Tag => {
                self.shape(value).map(|(constructor, _)| Expr::word(constructor.tag.into()))
            }
            [Expr::Literal(operand)] => unary(primitive, operand).map(Expr::Literal),
            [Expr::Literal(left), Expr::Literal(right)] => {
                binary(primitive, left, right).map(Expr::Literal)
            }
            [left, right] => identity(primitive, left, right),
            _ => None,
        }
    }
}

fn double(number: f64) -> Option<Literal> {
    // Which NaN an operation gives is up to the processor.
    (!number.is_nan()).then(|| Literal::Double(number.to_bits()))
}

fn float(number: f32) -> Option<Literal> {
    (!number.is_nan()).then(|| Literal::Float(number.to_bits()))
}

fn truth(holds: bool) -> Option<Literal> {
    Some(Literal::Word(holds.into()))
}

fn unary(primitive: Primitive, operand: &Literal) -> Option<Literal> {
    use Primitive::*;
    let word = |word: i64| Some(Literal::Word(word));
    match (primitive, operand) {
        (PopCount, Literal::Word(x)) => word(x.count_ones().into()),
        (LeadingZeros, Literal::Word(x)) => word(x.leading_zeros().into()),
        (TrailingZeros, Literal::Word(x)) => word(x.trailing_zeros().into()),
        (SignExtend8, Literal::Word(x)) => word((*x as i8).into()),
        (SignExtend16, Literal::Word(x)) => word((*x as i16).into()),
        (SignExtend32, Literal::Word(x)) => word((*x as i32).into()),
        (IntToDouble, Literal::Word(x)) => double(*x as f64),
        (IntToFloat, Literal::Word(x)) => float(*x as f32),
        (NegateDouble, Literal::Double(x)) => double(-f64::from_bits(*x)),
        (NegateFloat, Literal::Float(x)) => float(-f32::from_bits(*x)),
        (DoubleToFloat, Literal::Double(x)) => float(f64::from_bits(*x) as f32),
        (FloatToDouble, Literal::Float(x)) => double(f32::from_bits(*x).into()),
        (BytesLength, Literal::Bytes(bytes)) => word(bytes.len() as i64),
        _ => None,
    }
}

fn binary(primitive: Primitive, left: &Literal, right: &Literal) -> Option<Literal> {
    use Primitive::*;
    match (left, right) {
        (Literal::Word(x), Literal::Word(y)) => on_words(primitive, *x, *y).map(Literal::Word),
        (Literal::Double(x), Literal::Double(y)) => {
            let (x, y) = (f64::from_bits(*x), f64::from_bits(*y));
            match primitive {
                AddDouble => double(x + y),
                SubtractDouble => double(x - y),
                MultiplyDouble => double(x * y),
                DivideDouble => double(x / y),
                EqualDouble => truth(x == y),
                LessDouble => truth(x < y),
                LessOrEqualDouble => truth(x <= y),
                _ => None,
            }
        }
        (Literal::Float(x), Literal::Float(y)) => {
            let (x, y) = (f32::from_bits(*x), f32::from_bits(*y));
            match primitive {
                AddFloat => float(x + y),
                SubtractFloat => float(x - y),
                MultiplyFloat => float(x * y),
                DivideFloat => float(x / y),
                _ => None,
            }
        }
        _ => None,
    }
}

fn on_words(primitive: Primitive, x: i64, y: i64) -> Option<i64> {
    use Primitive::*;
    let (unsigned_x, unsigned_y) = (x as u64, y as u64);
    Some(match primitive {
        Add => x.wrapping_add(y),
        Subtract => x.wrapping_sub(y),
        Multiply => x.wrapping_mul(y),
        And => x & y,
        Or => x | y,
        Xor => x ^ y,
        ShiftLeft => x.wrapping_shl(y as u32),
        ShiftRight => x.wrapping_shr(y as u32),
        ShiftRightUnsigned => unsigned_x.wrapping_shr(y as u32) as i64,
        Quot => x.checked_div(y)?,
        Rem => x.checked_rem(y)?,
        Divide => x.checked_div_euclid(y)?,
        Modulo => x.checked_rem_euclid(y)?,
        QuotUnsigned => unsigned_x.checked_div(unsigned_y)? as i64,
        RemUnsigned => unsigned_x.checked_rem(unsigned_y)? as i64,
        AddOverflows => x.checked_add(y).is_none().into(),
        SubtractOverflows => x.checked_sub(y).is_none().into(),
        MultiplyOverflows => x.checked_mul(y).is_none().into(),
        Equal => (x == y).into(),
        NotEqual => (x != y).into(),
        Less => (x < y).into(),
        LessOrEqual => (x <= y).into(),
        LessUnsigned => (unsigned_x < unsigned_y).into(),
        LessOrEqualUnsigned => (unsigned_x <= unsigned_y).into(),
        _ => return None,
    })
}

fn identity(primitive: Primitive, left: &Expr, right: &Expr) -> Option<Expr> {
    use Primitive::*;
    let word = |operand: &Expr| match operand {
        Expr::Literal(Literal::Word(word)) => Some(*word),
        _ => None,
    };
    Some(match (primitive, word(left), word(right)) {
        (Add | Subtract | Or | Xor | ShiftLeft | ShiftRight | ShiftRightUnsigned, _, Some(0))
        | (Multiply | Quot | Divide | QuotUnsigned, _, Some(1))
        | (And, _, Some(-1)) => left.clone(),
        (Add | Or | Xor, Some(0), _) | (Multiply, Some(1), _) | (And, Some(-1), _) => right.clone(),
        (Multiply | And | AddOverflows | MultiplyOverflows, Some(0), _)
        | (Multiply | And | AddOverflows | SubtractOverflows | MultiplyOverflows, _, Some(0))
        | (MultiplyOverflows, Some(1), _)
        | (MultiplyOverflows, _, Some(1)) => Expr::word(0),
        (Equal | LessOrEqual, ..) if same_trivial(left, right) => Expr::word(1),
        (NotEqual | Less, ..) if same_trivial(left, right) => Expr::word(0),
        _ => return None,
    })
}
