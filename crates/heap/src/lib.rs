//! The layout of heap objects and of a linked program's tables: all that generated code and the
//! runtime must agree on.

#![no_std]

mod object;
mod program;

pub use object::{
    CODE_OFFSET, CONTENTS_OFFSET, Header, IMMEDIATE_LIMIT, Kind, LENGTH_OFFSET, MAX_TAG, PLAIN_TAG,
    TAG_MASK, WORD, constructor_tag, immediate,
};
pub use program::{ARGUMENT_WORDS, Edge, FrameEntry, Mark, Program, Reach, frame_bucket};
