//! The primitives on memory: cells, arrays, foreign memory and the runtime's own variables.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Type, Value, types};
use cranelift_codegen::isa::CallConv;
use dictum_core::Primitive;
use dictum_heap::{CONTENTS_OFFSET, LENGTH_OFFSET, PLAIN_TAG, WORD};

use super::places::Nursery;
use super::{INT, Lowerer};
use crate::flow::Target;

/// From a tagged pointer.
const CELL: i32 = WORD as i32 - PLAIN_TAG as i32;
const LENGTH: i32 = LENGTH_OFFSET as i32 - PLAIN_TAG as i32;
const CONTENTS: i32 = CONTENTS_OFFSET as i32 - PLAIN_TAG as i32;
const UNALIGNED: MemFlagsData = MemFlagsData::new().with_notrap();

/// The type that a primitive reads from or writes to bytes or foreign memory.
fn accessed_type(primitive: Primitive) -> Option<Type> {
    use Primitive::*;
    Some(match primitive {
        Index8 | Read8 | Write8 | Peek8 | Poke8 => types::I8,
        Index16 | Read16 | Write16 | Peek16 | Poke16 => types::I16,
        Index32 | Read32 | Write32 | Peek32 | Poke32 => types::I32,
        Index64 | Read64 | Write64 | Peek64 | Poke64 => INT,
        IndexDouble | ReadDouble | WriteDouble | PeekDouble | PokeDouble => types::F64,
        IndexFloat | ReadFloat | WriteFloat | PeekFloat | PokeFloat => types::F32,
        _ => return None,
    })
}

impl Lowerer<'_> {
    pub(super) fn memory_primitive(
        &mut self,
        primitive: Primitive,
        operands: &[Value],
    ) -> Option<Value> {
        use Primitive::*;
        if let Some(ty) = accessed_type(primitive) {
            return self.access(ty, operands, primitive.signature().results.is_empty());
        }
        Some(match (primitive, operands) {
            (ReadRef | RecordShape, &[cell]) => self.load(INT, cell, CELL),
            (Freeze, &[array]) => array,
            (ArrayLength | BytesLength, &[array]) => self.load(INT, array, LENGTH),
            // A record has its shape where an array has its length.
            (IndexArray | ReadArray | RecordField, &[array, index]) => {
                let element = self.element(array, index);
                self.load(INT, element, CONTENTS)
            }
            (BytesAddress, &[array]) => self.cursor.ins().iadd_imm_s(array, i64::from(CONTENTS)),
            (NewArray, _) => self.new_array("dictum_new_array", operands),
            (CloneArray, _) => self.new_array("dictum_clone_array", operands),
            (UpdateRecord, _) => self.new_array("dictum_update_record", operands),
            (SpliceRecords, _) => self.new_array("dictum_splice_records", operands),
            (NewBytes, _) => self.new_array("dictum_new_bytes", operands),
            (NewPinnedBytes, _) => self.new_array("dictum_new_pinned_bytes", operands),
            (GetMask, _) => {
                let mask = self.address(Target::runtime("dictum_mask"));
                self.load(INT, mask, 0)
            }
            _ => {
                self.effect(primitive, operands);
                return None;
            }
        })
    }

    fn effect(&mut self, primitive: Primitive, operands: &[Value]) {
        use Primitive::*;
        match (primitive, operands) {
            (Touch, _) => {}
            (WriteRef, &[cell, value]) => self.write_pointer(value, cell, CELL),
            (WriteArray, &[array, index, value]) => {
                let element = self.element(array, index);
                self.write_pointer(value, element, CONTENTS);
            }
            (CopyArray, _) => _ = self.call_c("dictum_copy_array", operands, &[]),
            (ShrinkBytes, &[array, length]) => self.store(length, array, LENGTH),
            (CopyBytes, &[source, from, target, to, count]) => {
                let arguments = [self.byte(target, to), self.byte(source, from), count];
                self.call_c("memmove", &arguments, &[]);
            }
            (FillBytes, &[array, offset, count, byte]) => {
                let arguments = [self.byte(array, offset), byte, count];
                self.call_c("memset", &arguments, &[]);
            }
            (CountDictionary, _) => {
                let counter = self.address(Target::runtime("dictum_dictionaries_built"));
                let count = self.load(INT, counter, 0);
                let count = self.cursor.ins().iadd_imm_s(count, 1);
                self.store(count, counter, 0);
            }
            _ => unreachable!("{primitive:?} has the wrong operands, or should have become a call"),
        }
    }

    /// The operands are an address, or an array and an offset; and then any value to write.
    fn access(&mut self, ty: Type, operands: &[Value], writes: bool) -> Option<Value> {
        let (base, offset) = match operands[..operands.len() - usize::from(writes)] {
            [array, offset] => (self.cursor.ins().iadd(array, offset), CONTENTS),
            _ => (operands[0], 0),
        };
        let is_narrow = ty.is_int() && ty != INT;
        if writes {
            let value = operands[operands.len() - 1];
            let value = if is_narrow { self.cursor.ins().ireduce(ty, value) } else { value };
            self.cursor.ins().store(UNALIGNED, value, base, offset);
            return None;
        }
        let value = self.cursor.ins().load(ty, UNALIGNED, base, offset);
        Some(if is_narrow { self.cursor.ins().uextend(INT, value) } else { value })
    }

    /// The element is [`CONTENTS`] past this.
    fn element(&mut self, array: Value, index: Value) -> Value {
        let offset = self.cursor.ins().ishl_imm_u(index, i64::from(WORD.ilog2()));
        self.cursor.ins().iadd(array, offset)
    }

    fn byte(&mut self, array: Value, offset: Value) -> Value {
        let shifted = self.cursor.ins().iadd(array, offset);
        self.cursor.ins().iadd_imm_s(shifted, i64::from(CONTENTS))
    }

    /// Writes through the collector's barrier.
    fn write_pointer(&mut self, value: Value, base: Value, offset: i32) {
        let slot = self.cursor.ins().iadd_imm_s(base, i64::from(offset));
        self.call_plain(
            CallConv::PreserveAll,
            Target::runtime("dictum_write_barrier"),
            &[slot, value],
            &[],
        );
    }

    /// The runtime takes the heap pointer, and gives back the array, or zero, and the new pointer.
    fn new_array(&mut self, symbol: &str, operands: &[Value]) -> Value {
        self.commit_allocations();
        let arguments = [&[self.cursor.ins().get_pinned_reg(INT)], operands].concat();
        let results = self.call_c(symbol, &arguments, &[INT, INT]);
        self.cursor.ins().set_pinned_reg(results[1]);
        self.state.nursery = Nursery::Untested;
        let (made, failed) = (self.new_block(), self.new_cold_block());
        self.cursor.ins().brif(results[0], made, &[], failed, &[]);
        self.cursor.goto_bottom(failed);
        self.tail_call_runtime("dictum_throw_heap_overflow", &[]);
        self.cursor.goto_bottom(made);
        results[0]
    }
}
