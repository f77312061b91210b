//! Text with optional line breaks, after Wadler's "A prettier printer".
//!
//! A group is written on one line if it fits, and otherwise at each of its own breaks.

use std::fmt;

const PAGE_WIDTH: usize = 100;

/// Indentation stops growing here, so that deep nesting does not make the text quadratic.
const DEEPEST_INDENT: usize = 160;

pub struct Document {
    /// On one line. It saturates when there is a break that must be taken.
    width: usize,
    shape: Shape,
}

enum Shape {
    Text(String),
    Line,
    Sequence(Vec<Document>),
    Group(Box<Document>),
    Indent(Box<Document>),
    Align(Box<Document>),
}

pub fn text(text: impl Into<String>) -> Document {
    let text = text.into();
    Document { width: text.chars().count(), shape: Shape::Text(text) }
}

/// A space, or a line break if its group does not fit.
pub fn line() -> Document {
    Document { width: 1, shape: Shape::Line }
}

/// A line break that is always taken.
pub fn broken() -> Document {
    Document { width: usize::MAX, shape: Shape::Line }
}

pub fn sequence(parts: impl IntoIterator<Item = Document>) -> Document {
    let parts: Vec<_> = parts.into_iter().collect();
    let width = parts.iter().fold(0, |width, part| part.width.saturating_add(width));
    Document { width, shape: Shape::Sequence(parts) }
}

pub fn group(parts: impl IntoIterator<Item = Document>) -> Document {
    sequence(parts).wrapped(Shape::Group)
}

pub fn indent(parts: impl IntoIterator<Item = Document>) -> Document {
    sequence(parts).wrapped(Shape::Indent)
}

impl Document {
    /// Starts each further line under the first.
    pub fn aligned(self) -> Document {
        self.wrapped(Shape::Align)
    }

    fn wrapped(self, shape: fn(Box<Document>) -> Shape) -> Document {
        Document { width: self.width, shape: shape(Box::new(self)) }
    }
}

impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut column = 0;
        let mut pending = vec![(self, 0, false)];
        while let Some((document, margin, is_flat)) = pending.pop() {
            match &document.shape {
                Shape::Text(text) => {
                    column += document.width;
                    f.write_str(text)?;
                }
                Shape::Line if is_flat => {
                    column += 1;
                    f.write_str(" ")?;
                }
                Shape::Line => {
                    column = DEEPEST_INDENT.min(margin);
                    write!(f, "\n{:column$}", "")?;
                }
                Shape::Sequence(parts) => {
                    pending.extend(parts.iter().rev().map(|part| (part, margin, is_flat)));
                }
                Shape::Group(inner) => {
                    let room = PAGE_WIDTH.saturating_sub(column).max(PAGE_WIDTH / 2);
                    pending.push((inner, margin, is_flat || inner.width <= room));
                }
                Shape::Indent(inner) => pending.push((inner, margin + 2, is_flat)),
                Shape::Align(inner) => pending.push((inner, column, is_flat)),
            }
        }
        Ok(())
    }
}
