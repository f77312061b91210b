//! The values of numeric literals. The text has already been matched, and has no underscores.

use dashu_int::IBig;
use dictum_syntax::Literal;

/// An exponent is multiplied out only up to this size.
const LARGEST_EXPANSION: i64 = 100_000;

pub fn integer(digits: &str, radix: u32) -> IBig {
    IBig::from_str_radix(digits, radix).unwrap_or_default()
}

/// `1.5e3`
pub fn decimal_fraction(text: &str) -> Literal {
    let (mantissa, places, exponent) = parts(text, ['e', 'E'], 10);
    Literal::Fractional { mantissa, exponent: exponent - places }
}

/// `1.8p3`, after the `0x`.
pub fn hexadecimal_fraction(text: &str) -> Literal {
    let (mantissa, places, exponent) = parts(text, ['p', 'P'], 16);
    let twos = exponent.clamp(-LARGEST_EXPANSION, LARGEST_EXPANSION) - 4 * places;
    let size = twos.unsigned_abs() as usize;
    if twos >= 0 {
        Literal::Fractional { mantissa: mantissa << size, exponent: 0 }
    } else {
        Literal::Fractional { mantissa: mantissa * IBig::from(5).pow(size), exponent: twos }
    }
}

/// Under `NumDecimals`, a fraction that is a whole number is an integer.
pub fn whole_if_possible(literal: Literal) -> Literal {
    let Literal::Fractional { mantissa, exponent } = &literal else { return literal };
    if exponent.abs() > LARGEST_EXPANSION {
        return literal;
    }
    let scale = IBig::from(10).pow(exponent.unsigned_abs() as usize);
    if *exponent >= 0 {
        Literal::Integer(mantissa * scale)
    } else if (mantissa % &scale).is_zero() {
        Literal::Integer(mantissa / scale)
    } else {
        literal
    }
}

/// The negative of a number, unless it is a zero, whose sign would be lost.
pub fn negated(literal: &Literal) -> Option<Literal> {
    match literal {
        Literal::Integer(value) if !value.is_zero() => Some(Literal::Integer(-value)),
        Literal::Fractional { mantissa, exponent } if !mantissa.is_zero() => {
            Some(Literal::Fractional { mantissa: -mantissa, exponent: *exponent })
        }
        _ => None,
    }
}

/// All the digits as one number, how many of them follow the point, and the exponent.
fn parts(text: &str, markers: [char; 2], radix: u32) -> (IBig, i64, i64) {
    let (digits, exponent) = text.split_once(markers).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let overflow = if exponent.starts_with('-') { i32::MIN } else { i32::MAX };
    let exponent = exponent.parse().unwrap_or(overflow);
    (integer(&format!("{whole}{fraction}"), radix), fraction.len() as i64, exponent.into())
}
