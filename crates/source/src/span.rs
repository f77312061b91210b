//! Places in source files.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Symbol;

/// A range of bytes in the text of a [`SourceFile`](crate::SourceFile).
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Span {
    /// The file's path, as it is shown to the user.
    pub file: Symbol,
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(file: Symbol, start: usize, end: usize) -> Span {
        Span { file, start: start as u32, end: end as u32 }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span { file: self.file, start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn contains(self, other: Span) -> bool {
        self.file == other.file && self.start <= other.start && other.end <= self.end
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.start, self.end)
    }
}
