//! Objects and pointers to them.
//!
//! An object is a [`Header`], then its pointers, then its other words.
//!
//! # Note: pointer tags
//!
//! The low three bits of a pointer are zero exactly when it points to something unevaluated.
//! Otherwise they hold a function's arity, or a constructor's [`constructor_tag`], or
//! [`PLAIN_TAG`] for an array or a cell. So a `case` or a call rarely reads a header. A
//! constructor with no fields is not an object at all, but an [`immediate`].

/// The size of a word in bytes.
pub const WORD: usize = 8;
pub const TAG_MASK: usize = 7;
/// The greatest arity of a closure, and the tag shared by all later constructors of a type.
pub const MAX_TAG: u8 = 7;
pub const PLAIN_TAG: u8 = 1;
/// No object lies below this address.
pub const IMMEDIATE_LIMIT: usize = 0x20_0000;
/// Where in a header the 32 bits of [`Header::payload`] are.
pub const CODE_OFFSET: usize = 4;
/// Where an array keeps its number of elements or bytes.
pub const LENGTH_OFFSET: usize = WORD;
pub const CONTENTS_OFFSET: usize = 2 * WORD;

/// The tag on a pointer to the constructor with this index in its type.
pub const fn constructor_tag(index: u32) -> u8 {
    if index < MAX_TAG as u32 { index as u8 + 1 } else { MAX_TAG }
}

/// The constructor with this index and no fields.
pub const fn immediate(index: u32) -> i64 {
    (index as i64) << 3 | constructor_tag(index) as i64
}

/// The values are even, since the collector marks a moved object with an odd header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub enum Kind {
    /// Also a mutable cell.
    Constructor = 0,
    Function = 2,
    /// Has room for at least one word, which its value will overwrite.
    Thunk = 4,
    /// A thunk that holds a record and the byte offset of the field it wants.
    Selector = 6,
    /// Was a thunk. Its first word is its value, or another thunk with the same value.
    Indirection = 8,
    /// A thunk under evaluation. It holds nothing.
    Blackhole = 10,
    Array = 12,
    Bytes = 14,
    /// A piece of a stack. Its length is in bytes.
    Frames = 16,
}

/// From the lowest bits up: the kind (8), the number of other words (8), the number of pointers
/// (16), and the payload (32). The collector needs no table to find an object's size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header(pub u64);

impl Header {
    pub const MAX_WORDS: usize = u8::MAX as usize;
    pub const MAX_POINTERS: usize = u16::MAX as usize;
    /// A cell that every full collection empties, by putting the first [`immediate`] in it.
    pub const CACHE: Header = Header::new(Kind::Constructor, 1, 0).with_payload(u32::MAX);

    pub const fn new(kind: Kind, pointers: usize, words: usize) -> Header {
        assert!(pointers <= Self::MAX_POINTERS && words <= Self::MAX_WORDS);
        Header(kind as u64 | (words as u64) << 8 | (pointers as u64) << 16)
    }

    pub const fn with_payload(self, payload: u32) -> Header {
        Header(self.0 | (payload as u64) << 32)
    }

    pub const fn kind(self) -> Kind {
        match self.0 as u8 {
            0 => Kind::Constructor,
            2 => Kind::Function,
            4 => Kind::Thunk,
            6 => Kind::Selector,
            8 => Kind::Indirection,
            10 => Kind::Blackhole,
            12 => Kind::Array,
            14 => Kind::Bytes,
            _ => Kind::Frames,
        }
    }

    /// This and [`Header::precedes`] compile to one comparison, where a test of [`Header::kind`]
    /// may become a jump table.
    pub const fn is(self, kind: Kind) -> bool {
        self.0 as u8 == kind as u8
    }

    pub const fn precedes(self, kind: Kind) -> bool {
        (self.0 as u8) < kind as u8
    }

    pub const fn pointers(self) -> usize {
        (self.0 >> 16) as u16 as usize
    }

    /// The size in words, header included, of anything but an array.
    pub const fn size(self) -> usize {
        1 + self.pointers() + (self.0 >> 8) as u8 as usize
    }

    /// A constructor's index, or the address of the code of a function or a thunk.
    pub const fn payload(self) -> u32 {
        (self.0 >> 32) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_gives_back_its_parts() {
        let header = Header::new(Kind::Selector, 5000, 21).with_payload(0x40_1000);
        assert_eq!((header.kind(), header.pointers()), (Kind::Selector, 5000));
        assert_eq!((header.size(), header.payload()), (5022, 0x40_1000));
    }

    #[test]
    fn late_constructors_share_a_tag_but_not_an_immediate() {
        assert_eq!([0, 5, 6, 90].map(constructor_tag), [1, 6, 7, 7]);
        assert_ne!(immediate(6), immediate(90));
    }
}
