//! The remembered set: every slot outside the young generation that may refer into it.
//!
//! It holds slots rather than objects or cards, so a write to a huge array costs the next minor
//! collection one word of scanning.

use alloc::vec::Vec;

use crate::global::Global;
use crate::memory::is_young;
use crate::object::Slot;

pub static REMEMBERED: Global<Remembered> = Global::new(Remembered {
    top: core::ptr::null_mut(),
    end: core::ptr::null_mut(),
    slots: Vec::new(),
});

const MIN_CAPACITY: usize = 1 << 15;

/// The stubs push at `top`, and ask for room when it reaches `end`.
#[repr(C)]
pub struct Remembered {
    top: *mut Slot,
    end: *mut Slot,
    slots: Vec<Slot>,
}

impl Remembered {
    /// Empties the set, which will go on in the memory of `spare`.
    pub fn take(&mut self, mut spare: Vec<Slot>) -> Vec<Slot> {
        self.count_pushes();
        spare.clear();
        let taken = core::mem::replace(&mut self.slots, spare);
        self.open();
        taken
    }

    fn count_pushes(&mut self) {
        if !self.top.is_null() {
            // SAFETY: all before `top` has been written.
            unsafe { self.slots.set_len(self.top.offset_from_unsigned(self.slots.as_ptr())) };
        }
    }

    fn open(&mut self) {
        self.slots.reserve(self.slots.len().max(MIN_CAPACITY));
        let room = self.slots.spare_capacity_mut().as_mut_ptr_range();
        (self.top, self.end) = (room.start.cast(), room.end.cast());
    }
}

/// A loop that writes without allocating could fill any buffer, so repeats are dropped first.
pub unsafe extern "C" fn make_room_to_remember() {
    let set = unsafe { REMEMBERED.borrow() };
    set.count_pushes();
    set.slots.sort_unstable();
    set.slots.dedup();
    set.open();
}

pub unsafe fn remember(slot: Slot) {
    unsafe {
        let set = REMEMBERED.borrow();
        set.top.write(slot);
        set.top = set.top.add(1);
        if set.top == set.end {
            make_room_to_remember();
        }
    }
}

/// The write barrier, for a slot that the runtime has just written.
pub unsafe fn remember_write(slot: Slot) {
    unsafe {
        if is_young(*slot) && !is_young(slot as usize) {
            remember(slot);
        }
    }
}
