//! Division by a constant, as a multiplication (Granlund and Montgomery, "Division by invariant
//! integers using multiplication", 1994).

use cranelift_codegen::ir::{InstBuilder, Value};
use dictum_core::Primitive;

use super::Lowerer;
use crate::flow::Atom;

impl Lowerer<'_> {
    /// One of the four primitives for quotients and remainders.
    pub(super) fn divide(&mut self, primitive: Primitive, dividend: Atom, divisor: Atom) -> Value {
        let (left, right) = (self.atom(dividend), self.atom(divisor));
        let quotient = match (primitive, divisor) {
            (Primitive::Quot | Primitive::Rem, Atom::Word(divisor @ 2..)) => {
                self.signed_quotient(left, divisor as u64)
            }
            (_, Atom::Word(divisor @ 2..)) => self.unsigned_quotient(left, divisor as u64),
            (Primitive::Quot, _) => return self.cursor.ins().sdiv(left, right),
            (Primitive::Rem, _) => return self.cursor.ins().srem(left, right),
            (Primitive::QuotUnsigned, _) => return self.cursor.ins().udiv(left, right),
            _ => return self.cursor.ins().urem(left, right),
        };
        if matches!(primitive, Primitive::Quot | Primitive::QuotUnsigned) {
            return quotient;
        }
        let product = self.multiply(quotient, divisor);
        self.cursor.ins().isub(left, product)
    }

    /// `Divide` or `Modulo`. Complementing a negative dividend, and then its quotient, rounds down.
    pub(super) fn divide_downward(
        &mut self,
        primitive: Primitive,
        dividend: Atom,
        divisor: Atom,
    ) -> Value {
        let (left, is_modulo) = (self.atom(dividend), primitive == Primitive::Modulo);
        let constant = if let Atom::Word(divisor @ 1..) = divisor { divisor as u64 } else { 0 };
        if constant.is_power_of_two() {
            return match is_modulo {
                true => self.cursor.ins().band_imm_u(left, constant as i64 - 1),
                false => self.cursor.ins().sshr_imm_u(left, ceiling_log(constant)),
            };
        }
        let right = self.atom(divisor);
        if is_modulo && constant == 0 {
            let remainder = self.cursor.ins().srem(left, right);
            let sign = self.cursor.ins().sshr_imm_u(remainder, 63);
            let correction = self.cursor.ins().band(sign, right);
            return self.cursor.ins().iadd(remainder, correction);
        }
        let sign = self.cursor.ins().sshr_imm_u(left, 63);
        let natural = self.cursor.ins().bxor(left, sign);
        let quotient = if constant == 0 {
            self.cursor.ins().udiv(natural, right)
        } else {
            let multiplier = self.word(signed_multiplier(constant));
            let high = self.cursor.ins().umulhi(natural, multiplier);
            self.cursor.ins().ushr_imm_u(high, ceiling_log(constant) - 1)
        };
        let quotient = self.cursor.ins().bxor(quotient, sign);
        if !is_modulo {
            return quotient;
        }
        let product = self.cursor.ins().imul(quotient, right);
        self.cursor.ins().isub(left, product)
    }

    pub(super) fn multiply(&mut self, left: Value, right: Atom) -> Value {
        if let Atom::Word(power @ 1..) = right
            && power.count_ones() == 1
        {
            return self.cursor.ins().ishl_imm_u(left, i64::from(power.trailing_zeros()));
        }
        let right = self.atom(right);
        self.cursor.ins().imul(left, right)
    }

    fn signed_quotient(&mut self, dividend: Value, divisor: u64) -> Value {
        let bits = ceiling_log(divisor);
        let sign = self.cursor.ins().sshr_imm_u(dividend, 63);
        if divisor.is_power_of_two() {
            let bias = self.cursor.ins().ushr_imm_u(sign, 64 - bits);
            let biased = self.cursor.ins().iadd(dividend, bias);
            return self.cursor.ins().sshr_imm_u(biased, bits);
        }
        let multiplier = self.word(signed_multiplier(divisor));
        let high = self.cursor.ins().smulhi(dividend, multiplier);
        let high = self.cursor.ins().iadd(high, dividend);
        let floor = self.cursor.ins().sshr_imm_u(high, bits - 1);
        self.cursor.ins().isub(floor, sign)
    }

    fn unsigned_quotient(&mut self, dividend: Value, divisor: u64) -> Value {
        let bits = ceiling_log(divisor);
        if divisor.is_power_of_two() {
            return self.cursor.ins().ushr_imm_u(dividend, bits);
        }
        let multiplier = self.word(unsigned_multiplier(divisor) as i64);
        let high = self.cursor.ins().umulhi(dividend, multiplier);
        let rest = self.cursor.ins().isub(dividend, high);
        let half = self.cursor.ins().ushr_imm_u(rest, 1);
        let sum = self.cursor.ins().iadd(half, high);
        self.cursor.ins().ushr_imm_u(sum, bits - 1)
    }
}

fn ceiling_log(divisor: u64) -> i64 {
    i64::from(u64::BITS - (divisor - 1).leading_zeros())
}

/// Read as signed it is less by 2⁶⁴, which adding the dividend makes up for.
fn signed_multiplier(divisor: u64) -> i64 {
    ((1_u128 << (63 + ceiling_log(divisor))) / u128::from(divisor) + 1) as i64
}

/// Less 2⁶⁴, likewise.
fn unsigned_multiplier(divisor: u64) -> u64 {
    ((1_u128 << (64 + ceiling_log(divisor))) / u128::from(divisor) + 1) as u64
}
