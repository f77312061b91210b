//! Raw access to heap objects.

use dictum_heap::{CONTENTS_OFFSET, Header, Kind, LENGTH_OFFSET, TAG_MASK, WORD};

/// The address of a word that holds a pointer to an object.
pub type Slot = *mut usize;

/// The address of an object, without its tag.
///
/// # Safety
/// Every unsafe method requires an object at the address, of a kind that has what is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Object(pub usize);

impl Object {
    pub fn at(pointer: usize) -> Object {
        Object(pointer & !TAG_MASK)
    }

    /// The words after the header are counted from 0.
    pub fn field(self, index: usize) -> Slot {
        (self.0 + WORD + index * WORD) as Slot
    }

    pub fn element(self, index: usize) -> Slot {
        (self.0 + CONTENTS_OFFSET + index * WORD) as Slot
    }

    /// Where an object that never moves keeps its [`Mark`](dictum_heap::Mark).
    pub fn mark(self) -> *mut usize {
        (self.0 - WORD) as *mut usize
    }

    pub unsafe fn header(self) -> Header {
        unsafe { Header(*(self.0 as *const u64)) }
    }

    pub unsafe fn set_header(self, header: Header) {
        unsafe { *(self.0 as *mut u64) = header.0 }
    }

    pub unsafe fn length(self) -> usize {
        unsafe { *((self.0 + LENGTH_OFFSET) as *const usize) }
    }

    /// Starts an array of pointers or of bytes here.
    pub unsafe fn set_array(self, kind: Kind, length: usize) {
        unsafe {
            self.set_header(Header::new(kind, 0, 0));
            *((self.0 + LENGTH_OFFSET) as *mut usize) = length;
        }
    }
}

/// The size in bytes of an array of pointers or of bytes.
pub fn array_size(kind: Kind, length: usize) -> usize {
    CONTENTS_OFFSET
        + if kind == Kind::Array { length * WORD } else { length.next_multiple_of(WORD) }
}
