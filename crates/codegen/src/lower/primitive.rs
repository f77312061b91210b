//! The primitives on numbers and tags.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value, types};
use dictum_core::{Effect, Primitive};
use dictum_heap::{MAX_TAG, TAG_MASK, immediate};

use super::{INT, Lowerer};
use crate::flow::Atom;

impl Lowerer<'_> {
    pub(super) fn primitive(&mut self, primitive: Primitive, operands: &[Atom]) -> Option<Value> {
        use Primitive::{Divide, Modulo, Multiply, Quot, QuotUnsigned, Rem, RemUnsigned};
        match (primitive, operands) {
            (Quot | Rem | QuotUnsigned | RemUnsigned, &[left, right]) => {
                return Some(self.divide(primitive, left, right));
            }
            (Divide | Modulo, &[left, right]) => {
                return Some(self.divide_downward(primitive, left, right));
            }
            (Multiply, &[constant @ Atom::Word(_), other] | &[other, constant]) => {
                let other = self.atom(other);
                return Some(self.multiply(other, constant));
            }
            _ => {}
        }
        let values = self.atoms(operands);
        let computed = match values[..] {
            [left, right] if primitive.signature().effect == Effect::Test => {
                let condition = self.test(primitive, left, right);
                Some(self.cursor.ins().uextend(INT, condition))
            }
            [left, right] => self.binary(primitive, left, right),
            [operand] => self.unary(primitive, operand),
            _ => None,
        };
        computed.or_else(|| self.memory_primitive(primitive, &values))
    }

    fn test(&mut self, primitive: Primitive, left: Value, right: Value) -> Value {
        use Primitive::*;
        let ins = self.cursor.ins();
        match primitive {
            AddOverflows => ins.sadd_overflow(left, right).1,
            SubtractOverflows => ins.ssub_overflow(left, right).1,
            MultiplyOverflows => ins.smul_overflow(left, right).1,
            Equal | SamePointer => ins.icmp(IntCC::Equal, left, right),
            NotEqual => ins.icmp(IntCC::NotEqual, left, right),
            Less => ins.icmp(IntCC::SignedLessThan, left, right),
            LessOrEqual => ins.icmp(IntCC::SignedLessThanOrEqual, left, right),
            LessUnsigned => ins.icmp(IntCC::UnsignedLessThan, left, right),
            LessOrEqualUnsigned => ins.icmp(IntCC::UnsignedLessThanOrEqual, left, right),
            EqualDouble | EqualFloat => ins.fcmp(FloatCC::Equal, left, right),
            LessDouble | LessFloat => ins.fcmp(FloatCC::LessThan, left, right),
            LessOrEqualDouble | LessOrEqualFloat => ins.fcmp(FloatCC::LessThanOrEqual, left, right),
            _ => unreachable!("{primitive:?} is not a test"),
        }
    }

    fn binary(&mut self, primitive: Primitive, left: Value, right: Value) -> Option<Value> {
        use Primitive::*;
        let ins = self.cursor.ins();
        Some(match primitive {
            Add => ins.iadd(left, right),
            Subtract => ins.isub(left, right),
            And => ins.band(left, right),
            Or => ins.bor(left, right),
            Xor => ins.bxor(left, right),
            ShiftLeft => ins.ishl(left, right),
            ShiftRight => ins.sshr(left, right),
            ShiftRightUnsigned => ins.ushr(left, right),
            MultiplyHighUnsigned => ins.umulhi(left, right),
            AddDouble | AddFloat => ins.fadd(left, right),
            SubtractDouble | SubtractFloat => ins.fsub(left, right),
            MultiplyDouble | MultiplyFloat => ins.fmul(left, right),
            DivideDouble | DivideFloat => ins.fdiv(left, right),
            _ => return None,
        })
    }

    fn unary(&mut self, primitive: Primitive, operand: Value) -> Option<Value> {
        use Primitive::*;
        let (ins, plain) = (self.cursor.ins(), MemFlagsData::new());
        Some(match primitive {
            PopCount => ins.popcnt(operand),
            LeadingZeros => ins.clz(operand),
            TrailingZeros => ins.ctz(operand),
            ByteSwap => ins.bswap(operand),
            SignExtend8 => self.extend(operand, types::I8, true),
            SignExtend16 => self.extend(operand, types::I16, true),
            SignExtend32 => self.extend(operand, types::I32, true),
            NegateDouble | NegateFloat => ins.fneg(operand),
            AbsDouble | AbsFloat => ins.fabs(operand),
            SqrtDouble | SqrtFloat => ins.sqrt(operand),
            IntToDouble => ins.fcvt_from_sint(types::F64, operand),
            IntToFloat => ins.fcvt_from_sint(types::F32, operand),
            DoubleToInt | FloatToInt => ins.fcvt_to_sint_sat(INT, operand),
            FloatToDouble => ins.fpromote(types::F64, operand),
            DoubleToFloat => ins.fdemote(types::F32, operand),
            BitsToDouble => ins.bitcast(types::F64, plain, operand),
            DoubleToBits => ins.bitcast(INT, plain, operand),
            BitsToFloat => {
                let bits = ins.ireduce(types::I32, operand);
                self.cursor.ins().bitcast(types::F32, plain, bits)
            }
            FloatToBits => {
                let bits = ins.bitcast(types::I32, plain, operand);
                self.cursor.ins().uextend(INT, bits)
            }
            PointerTag => ins.band_imm_u(operand, TAG_MASK as i64),
            AsValue => operand,
            Tag => self.constructor_index(operand),
            FromTag => self.immediate_constructor(operand),
            _ => return None,
        })
    }

    /// Does what [`immediate`] does, at run time.
    fn immediate_constructor(&mut self, index: Value) -> Value {
        if let Some(condition) = self.condition_behind(index) {
            let (first, second) = (self.word(immediate(0)), self.word(immediate(1)));
            return self.cursor.ins().select(condition, second, first);
        }
        let (next, greatest) = (self.cursor.ins().iadd_imm_s(index, 1), self.word(MAX_TAG.into()));
        let tag = self.cursor.ins().umin(next, greatest);
        let high = self.cursor.ins().ishl_imm_u(index, i64::from(TAG_MASK.count_ones()));
        self.cursor.ins().bor(high, tag)
    }
}
