//! A file's text, with the positions of its lines.

use serde::{Deserialize, Serialize};

use crate::{Span, Symbol};

/// Decoded text whose lines all end in `\n`. Spans are offsets into it.
#[derive(Clone, Debug)]
pub struct SourceFile {
    pub path: Symbol,
    text: String,
    line_starts: Vec<u32>,
}

/// A line and a column, both from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

impl SourceFile {
    pub fn new(path: Symbol, text: String) -> SourceFile {
        let breaks = text.match_indices('\n').map(|(offset, _)| offset as u32 + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        SourceFile { path, text, line_starts }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text under a span, or nothing if the span is in another file.
    pub fn slice(&self, span: Span) -> &str {
        let range = span.start as usize..span.end as usize;
        self.text.get(range).filter(|_| span.file == self.path).unwrap_or("")
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        let start = self.line_starts[line - 1] as usize;
        let end = self.text.floor_char_boundary(offset as usize);
        Position { line: line as u32, column: self.text[start..end].chars().count() as u32 + 1 }
    }

    /// The span of a line, without its line break.
    pub fn line(&self, line: u32) -> Option<Span> {
        let start = *self.line_starts.get(line.checked_sub(1)? as usize)?;
        let next = self.line_starts.get(line as usize);
        let end = next.map_or(self.text.len() as u32, |next| next - 1);
        Some(Span { file: self.path, start, end })
    }
}
