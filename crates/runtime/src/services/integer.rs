//! The large cases of `Integer`: signs here, magnitudes in [`digits`].
//!
//! Note [Calling the runtime] in `Dictum.Integer` gives the convention. Every function here requires
//! that its operands follow it, and that a result has the room that it is said to have.

use alloc::string::ToString;
use core::slice;

use dashu_int::ops::Gcd;
use dashu_int::{IBig, Sign, UBig};

use super::digits;

#[derive(Clone, Copy)]
enum Number<'a> {
    Small { is_negative: bool, digit: u64 },
    Large { is_negative: bool, digits: &'a [u64] },
}

impl Number<'_> {
    /// # Safety
    /// `digits` points to `count` digits.
    unsafe fn new(lead: i64, digits: *const u64, count: usize) -> Self {
        let is_negative = lead < 0;
        if count == 0 {
            return Number::Small { is_negative, digit: lead.unsigned_abs() };
        }
        Number::Large { is_negative, digits: unsafe { slice::from_raw_parts(digits, count) } }
    }

    fn is_negative(&self) -> bool {
        let (Number::Small { is_negative, .. } | Number::Large { is_negative, .. }) = self;
        *is_negative
    }

    fn digits(&self) -> &[u64] {
        match self {
            Number::Small { digit: 0, .. } => &[],
            Number::Small { digit, .. } => slice::from_ref(digit),
            Number::Large { digits, .. } => digits,
        }
    }

    fn magnitude(&self) -> UBig {
        UBig::from_words(self.digits())
    }

    fn signed(&self) -> IBig {
        IBig::from_parts(Sign::from(self.is_negative()), self.magnitude())
    }
}

/// Defines entry points that fill a result from two numbers. A body gives whether it is negative.
macro_rules! operations {
    ($($name:ident($result:ident, $left:ident, $right:ident) $body:block)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(
            result: *mut u64, room: usize,
            left: i64, left_digits: *const u64, left_count: usize,
            right: i64, right_digits: *const u64, right_count: usize,
        ) -> i64 {
            let $result = unsafe { slice::from_raw_parts_mut(result, room) };
            let $left = unsafe { Number::new(left, left_digits, left_count) };
            let $right = unsafe { Number::new(right, right_digits, right_count) };
            let is_negative = $body;
            let count = digits::trimmed($result).len() as i64;
            if is_negative { -count } else { count }
        }
    )*};
}

operations! {
    dictum_integer_add(result, a, b) { add(result, a, b.digits(), b.is_negative()) }
    dictum_integer_subtract(result, a, b) { add(result, a, b.digits(), !b.is_negative()) }
    dictum_integer_multiply(result, a, b) {
        digits::multiply(result, a.digits(), b.digits());
        a.is_negative() != b.is_negative()
    }
    dictum_integer_quotient(result, a, b) {
        digits::divide(result, &mut [], a.digits(), b.digits());
        a.is_negative() != b.is_negative()
    }
    dictum_integer_remainder(result, a, b) {
        digits::divide(&mut [], result, a.digits(), b.digits());
        a.is_negative()
    }
    dictum_integer_gcd(result, a, b) { store(result, &a.magnitude().gcd(b.magnitude()).into()) }
    dictum_integer_and(result, a, b) { store(result, &(a.signed() & b.signed())) }
    dictum_integer_or(result, a, b) { store(result, &(a.signed() | b.signed())) }
    dictum_integer_xor(result, a, b) { store(result, &(a.signed() ^ b.signed())) }
    dictum_integer_shift_left(result, a, count) {
        digits::shift_left(result, a.digits(), count.digits().first().copied().unwrap_or(0));
        a.is_negative()
    }
    dictum_integer_shift_right(result, a, count) {
        shift_right(result, a, count.digits().first().copied().unwrap_or(0))
    }
}

fn add(result: &mut [u64], left: Number, right: &[u64], right_is_negative: bool) -> bool {
    if left.is_negative() == right_is_negative {
        digits::add(result, left.digits(), right);
        right_is_negative
    } else if digits::compare(left.digits(), right).is_ge() {
        digits::subtract(result, left.digits(), right);
        left.is_negative()
    } else {
        digits::subtract(result, right, left.digits());
        right_is_negative
    }
}

fn shift_right(result: &mut [u64], number: Number, count: u64) -> bool {
    if number.is_negative() {
        return store(result, &(number.signed() >> count as usize));
    }
    digits::shift_right(result, number.digits(), count);
    false
}

fn store(result: &mut [u64], number: &IBig) -> bool {
    let (sign, words) = number.as_sign_words();
    digits::copy(result, words);
    sign == Sign::Negative
}

/// Fills in both magnitudes. The remainder has as many digits as the divisor.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_integer_divide(
    quotient: *mut u64,
    room: usize,
    remainder: *mut u64,
    left: i64,
    left_digits: *const u64,
    left_count: usize,
    right: i64,
    right_digits: *const u64,
    right_count: usize,
) {
    let dividend = unsafe { Number::new(left, left_digits, left_count) };
    let divisor = unsafe { Number::new(right, right_digits, right_count) };
    let quotient = unsafe { slice::from_raw_parts_mut(quotient, room) };
    let remainder = unsafe { slice::from_raw_parts_mut(remainder, divisor.digits().len()) };
    digits::divide(quotient, remainder, dividend.digits(), divisor.digits());
}

/// The number of digits without the leading zeros.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_integer_length(digits: *const u64, count: usize) -> usize {
    digits::trimmed(unsafe { slice::from_raw_parts(digits, count) }).len()
}

/// Writes a number in decimal, and returns the length.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_integer_decimal(
    text: *mut u8,
    room: usize,
    lead: i64,
    digits: *const u64,
    count: usize,
) -> usize {
    let decimal = unsafe { Number::new(lead, digits, count) }.signed().to_string();
    let text = unsafe { slice::from_raw_parts_mut(text, room) };
    text[..decimal.len()].copy_from_slice(decimal.as_bytes());
    decimal.len()
}

unsafe extern "C" {
    safe fn ldexp(significand: f64, power: i32) -> f64;
}

/// A number times a power of two. As in GHC 9.0, a small number is rounded to the nearest `Double`
/// and a large one is cut short.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_integer_encode(
    power: i64,
    lead: i64,
    digits: *const u64,
    count: usize,
) -> f64 {
    let scaled = |significand, power: i64| ldexp(significand, power.clamp(-9999, 9999) as i32);
    let Number::Large { digits, .. } = (unsafe { Number::new(lead, digits, count) }) else {
        return scaled(lead as f64, power);
    };
    let length = 64 * count as u64 - u64::from(digits[count - 1].leading_zeros());
    let dropped = length - u64::from(f64::MANTISSA_DIGITS);
    let mut top = [0];
    digits::shift_right(&mut top, digits, dropped);
    scaled(top[0] as f64 * lead as f64, power.saturating_add_unsigned(dropped))
}
