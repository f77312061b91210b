//! The tables that the linker writes and the runtime reads.
//!
//! # Note: collecting top-level values
//!
//! A top-level thunk's value must live as long as some code that can still run refers to it, and
//! no longer. So the linker writes a graph whose nodes are pairs of [`Edge`]s and whose leaves
//! are static objects. Each function has an edge in the four bytes before its entry, and each
//! call has one for the code that follows it. Whatever leads to no thunk is left out.

/// The size of the buffer for arguments and results that do not fit in registers.
pub const ARGUMENT_WORDS: usize = 1 << 17;

/// The data at the symbol `dictum_program`. Each field is one word.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Program<T> {
    /// The action to run.
    pub entry: T,
    pub non_termination: T,
    pub stack_overflow: T,
    pub heap_overflow: T,
    /// Code that applies its last argument to the one before it.
    pub apply_one: T,
    pub apply_two: T,
    pub code: T,
    pub code_size: T,
    pub data: T,
    /// A hash table of [`FrameEntry`], with linear probing from [`frame_bucket`].
    pub frames: T,
    /// A power of two.
    pub frame_buckets: T,
    /// Runs of 32-bit numbers: an [`Edge`], a count, and that many distances in bytes from the
    /// frame pointer down to a live pointer.
    pub frame_maps: T,
    pub nodes: T,
    pub node_count: T,
    pub counts_dictionaries: T,
}

impl<T> Program<T> {
    /// The fields in the order in which they lie in memory.
    pub fn into_words(self) -> [T; 15] {
        [
            self.entry,
            self.non_termination,
            self.stack_overflow,
            self.heap_overflow,
            self.apply_one,
            self.apply_two,
            self.code,
            self.code_size,
            self.data,
            self.frames,
            self.frame_buckets,
            self.frame_maps,
            self.nodes,
            self.node_count,
            self.counts_dictionaries,
        ]
    }
}

/// A call during which a collection may happen. One that keeps nothing alive has no entry.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct FrameEntry {
    /// From the start of the code. Zero marks an empty bucket.
    pub return_offset: u32,
    /// An index into [`Program::frame_maps`].
    pub map: u32,
}

pub fn frame_bucket(return_offset: u32, buckets: usize) -> usize {
    (u64::from(return_offset).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & (buckets - 1)
}

/// A [`Reach`] in 32 bits. See the note on collecting top-level values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub struct Edge(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Nothing,
    /// An index into [`Program::nodes`].
    Node(u32),
    /// A static object, by its offset in [`Program::data`].
    Object(u32),
}

impl Edge {
    pub fn new(reach: Reach) -> Edge {
        Edge(match reach {
            Reach::Nothing => 0,
            Reach::Node(index) => index << 1 | 1,
            Reach::Object(offset) => offset,
        })
    }

    pub fn reach(self) -> Reach {
        match self.0 {
            0 => Reach::Nothing,
            bits if bits & 1 == 1 => Reach::Node(bits >> 1),
            offset => Reach::Object(offset),
        }
    }
}

/// The word before an object that never moves: the last full collection that reached it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark(pub usize);

impl Mark {
    /// For a static object that leads to no thunk, and so is never traced.
    pub const INERT: Mark = Mark(0);
    pub const UNREACHED: Mark = Mark(1);
}
