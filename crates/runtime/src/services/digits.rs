//! Arithmetic on magnitudes: slices of 64-bit digits, least significant first.
//!
//! Operands have no leading zeros. A result fills the whole slice that it is given. The schoolbook
//! methods are here because they need no copying; long operands go to `dashu-int`, whose methods
//! are faster than quadratic.

use alloc::vec;
use core::cmp::Ordering;

use dashu_int::UBig;
use dashu_int::ops::DivRem;

use super::x86_64::divide_wide;

/// The length, in digits, from which copying into `dashu-int` pays.
const LONG: usize = 48;

/// Up to this many digits, the processor's division is quicker than finding a reciprocal.
const FEW: usize = 4;

/// The digits of working space that a division takes from the stack rather than allocating.
const SHORT_SCRATCH: usize = 64;

pub fn trimmed(digits: &[u64]) -> &[u64] {
    &digits[..digits.iter().rposition(|&digit| digit != 0).map_or(0, |last| last + 1)]
}

pub fn compare(left: &[u64], right: &[u64]) -> Ordering {
    left.len().cmp(&right.len()).then_with(|| left.iter().rev().cmp(right.iter().rev()))
}

pub fn copy(result: &mut [u64], digits: &[u64]) {
    let (low, high) = result.split_at_mut(digits.len());
    match (low, digits) {
        ([], _) => {}
        ([only], [digit]) => *only = *digit,
        (low, _) => low.copy_from_slice(digits),
    }
    clear(high);
}

/// What is left over is nearly always a digit or none, which is not worth a call of `memset`.
fn clear(digits: &mut [u64]) {
    match digits {
        [] => {}
        [only] => *only = 0,
        _ => digits.fill(0),
    }
}

/// The result has one digit more than the longer operand.
pub fn add(result: &mut [u64], left: &[u64], right: &[u64]) {
    let (long, short) = if left.len() >= right.len() { (left, right) } else { (right, left) };
    ripple(result, long, short, u64::carrying_add);
}

/// The first operand is at least the second.
pub fn subtract(result: &mut [u64], larger: &[u64], smaller: &[u64]) {
    ripple(result, larger, smaller, u64::borrowing_sub);
}

/// Four digits go at a time, so that the carry can stay in the processor's flag between them.
fn ripple(
    result: &mut [u64],
    long: &[u64],
    short: &[u64],
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) {
    let (both, rest) = result.split_at_mut(short.len());
    let (both_fours, both_rest) = both.as_chunks_mut::<4>();
    let (long_fours, long_rest) = long[..short.len()].as_chunks::<4>();
    let (short_fours, short_rest) = short.as_chunks::<4>();
    let mut carry = false;
    for ((out, a), b) in both_fours.iter_mut().zip(long_fours).zip(short_fours) {
        for index in 0..4 {
            (out[index], carry) = step(a[index], b[index], carry);
        }
    }
    for ((out, &a), &b) in both_rest.iter_mut().zip(long_rest).zip(short_rest) {
        (*out, carry) = step(a, b, carry);
    }
    copy(rest, &long[short.len()..]);
    for digit in rest {
        if !carry {
            break;
        }
        (*digit, carry) = step(*digit, 0, carry);
    }
}

/// The result has at least as many digits as both operands together.
pub fn multiply(result: &mut [u64], left: &[u64], right: &[u64]) {
    let (long, short) = if left.len() >= right.len() { (left, right) } else { (right, left) };
    if short.len() >= LONG {
        let first = UBig::from_words(long);
        let product = if long == short { first.sqr() } else { first * UBig::from_words(short) };
        return copy(result, product.as_words());
    }
    let Some((&lowest, higher)) = short.split_first() else { return result.fill(0) };
    let mut carry = 0;
    for (out, &digit) in result.iter_mut().zip(long) {
        (*out, carry) = digit.carrying_mul(lowest, carry);
    }
    result[long.len()] = carry;
    for (row, &factor) in (1..).zip(higher) {
        let mut carry = 0;
        for (out, &digit) in result[row..].iter_mut().zip(long) {
            (*out, carry) = digit.carrying_mul_add(factor, *out, carry);
        }
        result[row + long.len()] = carry;
    }
    clear(&mut result[long.len() + short.len()..]);
}

/// Either result may be left empty if it is not wanted. The divisor is not zero.
pub fn divide(quotient: &mut [u64], remainder: &mut [u64], dividend: &[u64], divisor: &[u64]) {
    let store = |result: &mut [u64], digits: &[u64]| {
        if !result.is_empty() {
            copy(result, digits);
        }
    };
    if dividend.len() < divisor.len() {
        quotient.fill(0);
        store(remainder, dividend);
    } else if let [digit] = divisor {
        store(remainder, &[divide_by_digit(quotient, dividend, *digit)]);
    } else if divisor.len().min(dividend.len() - divisor.len()) >= LONG {
        let (whole, left) = UBig::from_words(dividend).div_rem(UBig::from_words(divisor));
        store(quotient, whole.as_words());
        store(remainder, left.as_words());
    } else {
        divide_long(quotient, remainder, dividend, divisor);
    }
}

/// Divides two digits by one with multiplications only, after Möller and Granlund, "Improved
/// Division by Invariant Integers" (2011).
#[derive(Clone, Copy)]
struct Reciprocal {
    divisor: u64,
    inverse: u64,
}

impl Reciprocal {
    /// The divisor's top bit is set.
    fn new(divisor: u64) -> Self {
        Reciprocal { divisor, inverse: divide_wide(!divisor, u64::MAX, divisor).0 }
    }

    /// The quotient and remainder. The high digit is below the divisor.
    fn divide(self, high: u64, low: u64) -> (u64, u64) {
        let estimate = (u128::from(self.inverse) * u128::from(high)).wrapping_add(join(high, low));
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(self.divisor));
        let too_high = u64::from(remainder > estimate as u64).wrapping_neg();
        let quotient = quotient.wrapping_add(too_high);
        let remainder = remainder.wrapping_add(self.divisor & too_high);
        if remainder >= self.divisor {
            core::hint::cold_path();
            return (quotient + 1, remainder - self.divisor);
        }
        (quotient, remainder)
    }
}

fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// The upper digit of two, after a shift left by less than a digit.
fn funnel(high: u64, low: u64, shift: u32) -> u64 {
    (join(high, low) << (shift % 64) >> 64) as u64
}

/// Each step of a division waits for the remainder of the one before. A long number is therefore
/// divided as two halves side by side, the lower starting from the remainder of the upper, which
/// is much quicker to find than its quotient.
fn divide_by_digit(quotient: &mut [u64], dividend: &[u64], divisor: u64) -> u64 {
    if dividend.len() <= FEW {
        return dividend.iter().enumerate().rfold(0, |rest, (place, &digit)| {
            let (whole, rest) = divide_wide(rest, digit, divisor);
            if let Some(out) = quotient.get_mut(place) {
                *out = whole;
            }
            rest
        });
    }
    let shift = divisor.leading_zeros();
    let reciprocal = Reciprocal::new(divisor << shift);
    let step = |remainder: u64, digit: u64| {
        reciprocal.divide(remainder | funnel(0, digit, shift), digit << shift)
    };
    let remainder_of = |digits: &[u64]| digits.iter().rfold(0, |rest, &digit| step(rest, digit).1);
    let can_fold = dividend.len() >= 16 && shift >= 3;
    let quick_remainder_of = |digits| {
        let powers = [&[0, 1][..], &[0, 0, 1], &[0, 0, 0, 1]].map(|it| remainder_of(it) >> shift);
        remainder_of(&fold_modulo(digits, powers))
    };
    if quotient.is_empty() {
        return if can_fold { quick_remainder_of(dividend) } else { remainder_of(dividend) }
            >> shift;
    }
    let half = if can_fold { dividend.len() / 2 } else { 0 };
    let mut upper = 0;
    for index in (2 * half..dividend.len()).rev() {
        (quotient[index], upper) = step(upper, dividend[index]);
    }
    if !can_fold {
        return upper >> shift;
    }
    let mut lower = quick_remainder_of(&dividend[half..]);
    let (low_out, high_out) = quotient[..2 * half].split_at_mut(half);
    let halves =
        low_out.iter_mut().zip(high_out).zip(dividend.iter().zip(&dividend[half..2 * half]));
    for ((low_out, high_out), (&low, &high)) in halves.rev() {
        (*high_out, upper) = step(upper, high);
        (*low_out, lower) = step(lower, low);
    }
    lower >> shift
}

/// Two digits that leave the same remainder as a long number, given the remainders of the first
/// three powers of the base. The divisor is below 2^61, so the sums cannot overflow.
fn fold_modulo(digits: &[u64], [first, second, third]: [u64; 3]) -> [u64; 2] {
    let times = |a: u64, b: u64| u128::from(a) * u128::from(b);
    let (pairs, top) = digits.as_chunks::<2>();
    let start = u128::from(top.first().copied().unwrap_or(0));
    let folded = pairs.iter().rfold(start, |above, &[low, high]| {
        let pair = u128::from(low) + times(high, first);
        pair + times(above as u64, second) + times((above >> 64) as u64, third)
    });
    [folded as u64, (folded >> 64) as u64]
}

/// Knuth's algorithm D (The Art of Computer Programming, 4.3.1).
fn divide_long(quotient: &mut [u64], remainder: &mut [u64], dividend: &[u64], divisor: &[u64]) {
    let size = divisor.len();
    let shift = u64::from(divisor[size - 1].leading_zeros());
    let needed = dividend.len() + size + 2;
    let (mut on_stack, mut on_heap);
    let scratch: &mut [u64] = if needed <= SHORT_SCRATCH {
        on_stack = [0; SHORT_SCRATCH];
        &mut on_stack[..needed]
    } else {
        on_heap = vec![0; needed];
        &mut on_heap
    };
    let (left, normalised) = scratch.split_at_mut(dividend.len() + 1);
    shift_left(left, dividend, shift);
    shift_left(normalised, divisor, shift);
    let divisor = &normalised[..size];
    let reciprocal = Reciprocal::new(divisor[size - 1]);
    for place in (0..=dividend.len() - size).rev() {
        let window = &mut left[place..=place + size];
        let estimate = estimate_digit(&window[size - 2..], reciprocal, divisor[size - 2]);
        let digit = take_multiple(window, divisor, estimate);
        if let Some(out) = quotient.get_mut(place) {
            *out = digit;
        }
    }
    if !remainder.is_empty() {
        shift_right(remainder, &left[..size], shift);
    }
}

/// The next digit of a quotient or a little more, from the top three digits of what is left.
fn estimate_digit(top: &[u64], reciprocal: Reciprocal, second: u64) -> u64 {
    if top[2] >= reciprocal.divisor {
        return u64::MAX;
    }
    let (digit, rest) = reciprocal.divide(top[2], top[1]);
    digit - u64::from(u128::from(digit) * u128::from(second) > join(rest, top[0]))
}

/// Subtracts the largest multiple of the divisor that fits, up to an estimate, and returns it.
fn take_multiple(window: &mut [u64], divisor: &[u64], mut digit: u64) -> u64 {
    let (low, top) = window.split_at_mut(divisor.len());
    let mut carry = 0;
    for (out, &factor) in low.iter_mut().zip(divisor) {
        let (product, high) = factor.carrying_mul(digit, carry);
        let borrow;
        (*out, borrow) = out.overflowing_sub(product);
        carry = high + u64::from(borrow);
    }
    top[0] = top[0].wrapping_sub(carry);
    while top[0] != 0 {
        let mut carry = false;
        for (out, &addend) in low.iter_mut().zip(divisor) {
            (*out, carry) = out.carrying_add(addend, carry);
        }
        top[0] = top[0].wrapping_add(u64::from(carry));
        digit -= 1;
    }
    digit
}

/// The result has one digit more than the operand and the whole digits of the shift.
pub fn shift_left(result: &mut [u64], digits: &[u64], count: u64) {
    let (zeros, rest) = result.split_at_mut((count / 64) as usize);
    clear(zeros);
    let mut lower = 0;
    for (out, &digit) in rest.iter_mut().zip(digits) {
        *out = funnel(digit, lower, count as u32);
        lower = digit;
    }
    copy(&mut rest[digits.len()..], &[funnel(0, lower, count as u32)]);
}

pub fn shift_right(result: &mut [u64], digits: &[u64], count: u64) {
    let kept = digits.get((count / 64) as usize..).unwrap_or_default();
    let at = |index: usize| kept.get(index).copied().unwrap_or(0);
    for (index, out) in result.iter_mut().enumerate() {
        *out = (join(at(index + 1), at(index)) >> (count % 64)) as u64;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Numbers made of the digits that provoke carries and wrong estimates.
    fn awkward_numbers() -> Vec<UBig> {
        let digits = [0, 1, 239, 1 << 63, u64::MAX - 1, u64::MAX, 0x1234_5678_9ABC_DEF1];
        let mut state = 1_u64;
        let mut digit = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            digits[(state >> 33) as usize % digits.len()]
        };
        let lengths = (0..300).map(|index| index % 10).chain([17, 50, 120]);
        lengths
            .map(|length| UBig::from_words(&Vec::from_iter((0..length).map(|_| digit()))))
            .collect()
    }

    fn computed(room: usize, operation: impl FnOnce(&mut [u64])) -> UBig {
        let mut result = vec![u64::MAX; room];
        operation(&mut result);
        UBig::from_words(&result)
    }

    #[test]
    fn arithmetic_agrees_with_dashu() {
        let numbers = awkward_numbers();
        for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
            let (x, y) = (a.as_words(), b.as_words());
            assert_eq!(computed(x.len().max(y.len()) + 1, |out| add(out, x, y)), a + b);
            assert_eq!(computed(x.len() + y.len(), |out| multiply(out, x, y)), a * b);
            if compare(x, y).is_ge() {
                assert_eq!(computed(x.len(), |out| subtract(out, x, y)), a - b);
            }
            if !y.is_empty() {
                let room = x.len().saturating_sub(y.len()) + 1;
                assert_eq!(computed(room, |out| divide(out, &mut [], x, y)), a / b);
                assert_eq!(computed(y.len(), |out| divide(&mut [], out, x, y)), a % b);
            }
        }
    }

    #[test]
    fn shifts_agree_with_dashu() {
        for number in awkward_numbers() {
            let digits = number.as_words();
            for count in [0, 1, 63, 64, 130] {
                let room = digits.len() + count / 64 + 1;
                let left = computed(room, |out| shift_left(out, digits, count as u64));
                assert_eq!(left, &number << count);
                let right = computed(room, |out| shift_right(out, digits, count as u64));
                assert_eq!(right, &number >> count);
            }
        }
    }
}
