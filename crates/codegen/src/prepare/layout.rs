//! Where the fields of a constructor lie: pointers first, and each kind in its order.

use dictum_core::Constructor;
use dictum_heap::{WORD, constructor_tag};

/// The number of the word that holds a field, counting from 0 after the header.
pub fn position(constructor: Constructor, index: usize) -> usize {
    let words_before = words_before(constructor, index);
    if constructor.field(index).is_pointer() {
        index - words_before
    } else {
        pointers(constructor) + words_before
    }
}

pub fn pointers(constructor: Constructor) -> usize {
    let arity = constructor.arity as usize;
    arity - words_before(constructor, arity)
}

/// The distance from a pointer with this tag to the word at this position.
pub fn offset(tag: u8, position: usize) -> i32 {
    ((1 + position) * WORD) as i32 - i32::from(tag)
}

pub fn field_offset(constructor: Constructor, index: usize) -> i32 {
    offset(constructor_tag(constructor.tag), position(constructor, index))
}

fn words_before(constructor: Constructor, index: usize) -> usize {
    let described = 0..index.min(Constructor::DESCRIBED_FIELDS);
    described.filter(|&index| !constructor.field(index).is_pointer()).count()
}
