//! Allocation. The heap pointer lives in Cranelift's pinned register.
//!
//! The nursery is tested once on each path between two calls, whatever that path allocates: see
//! the runtime's note on fixed addresses.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, Value, types};
use dictum_heap::WORD;

use super::places::Nursery;
use super::{INT, Lowerer, Survivors};
use crate::flow::{Atom, Local, Object, Payload};
use crate::x86_64::Prefix;

/// A larger record is copied by `memcpy`.
const MAX_INLINE_COPY: usize = 24;

impl Lowerer<'_> {
    pub(super) fn make_room(&mut self, survivors: &Survivors) {
        match self.state.nursery {
            Nursery::Tested => {}
            Nursery::TestableAtEntry { pointers } => {
                self.output.prefix = Prefix::TestNursery { pointers };
            }
            Nursery::Untested => {
                let pointer = self.cursor.ins().get_pinned_reg(INT);
                let low = self.cursor.ins().ireduce(types::I32, pointer);
                let has_room =
                    self.cursor.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, low, 0);
                self.unless(has_room, survivors, "dictum_collect", &[]);
            }
        }
        self.state.nursery = Nursery::Tested;
    }

    /// Takes so many words, and gives their address as a base and an offset.
    fn claim(&mut self, words: usize) -> (Value, i32) {
        let (base, offset) =
            self.allocated.unwrap_or_else(|| (self.cursor.ins().get_pinned_reg(INT), 0));
        self.allocated = Some((base, offset + (words * WORD) as i32));
        (base, offset)
    }

    /// Moves the heap pointer past all that has been claimed.
    pub(super) fn commit_allocations(&mut self) {
        if let Some((base, size)) = self.allocated.take() {
            let next = self.cursor.ins().iadd_imm_s(base, i64::from(size));
            self.cursor.ins().set_pinned_reg(next);
        }
    }

    fn pointer_to(&mut self, (base, offset): (Value, i32), tag: u8) -> Value {
        match i64::from(offset) + i64::from(tag) {
            0 => base,
            offset => self.cursor.ins().iadd_imm_s(base, offset),
        }
    }

    pub(super) fn allocate(&mut self, objects: &[(Local, Object)]) {
        let mut addresses = Vec::with_capacity(objects.len());
        for (local, object) in objects {
            let address = self.claim(1 + object.fields.len());
            let pointer = self.pointer_to(address, object.tag);
            self.define(*local, pointer);
            addresses.push(address);
        }
        for ((_, object), (base, offset)) in objects.iter().zip(addresses) {
            let header = match object.payload {
                Payload::Constructor(_) => self.word(object.header().0 as i64),
                Payload::Code(code) => self.symbol(code, object.header().0 as i64, false),
            };
            self.store(header, base, offset);
            for (position, &field) in object.fields.iter().enumerate() {
                self.store_field(field, (base, offset), position);
            }
        }
    }

    fn store_field(&mut self, field: Atom, (base, offset): (Value, i32), position: usize) {
        let value = self.atom(field);
        self.store(value, base, offset + ((1 + position) * WORD) as i32);
    }

    pub(super) fn update(
        &mut self,
        source: Atom,
        tag: u8,
        size: usize,
        fields: &[(usize, Atom)],
    ) -> Value {
        let (source, address) = (self.atom(source), self.claim(size));
        if size > MAX_INLINE_COPY {
            let from = self.cursor.ins().iadd_imm_s(source, -i64::from(tag));
            let arguments = [self.pointer_to(address, 0), from, self.word((size * WORD) as i64)];
            self.call_c("memcpy", &arguments, &[]);
        } else {
            for word in (0..size).filter(|&word| fields.iter().all(|field| field.0 + 1 != word)) {
                let offset = (word * WORD) as i32;
                let value = self.load(INT, source, offset - i32::from(tag));
                self.store(value, address.0, address.1 + offset);
            }
        }
        fields.iter().for_each(|&(position, field)| self.store_field(field, address, position));
        self.pointer_to(address, tag)
    }
}
