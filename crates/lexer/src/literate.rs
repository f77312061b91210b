//! Blanks the prose of a literate file, byte for byte, so that offsets stay as they are.
//!
//! ```text
//! Some prose.
//!                    becomes
//! > main = go                      main = go
//! ```

use std::borrow::Cow;

use dictum_source::{Diagnostic, SourceFile, Span};

use crate::codes;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    /// Marked with `>`.
    Bird,
    /// Inside `\begin{code}`, or a line for the preprocessor.
    Verbatim,
    Prose,
    Blank,
}

/// The code of a file: all of it, unless its name ends in `.lhs`.
pub fn code<'a>(file: &'a SourceFile, diagnostics: &mut Vec<Diagnostic>) -> Cow<'a, str> {
    if !file.path.as_str().ends_with(".lhs") {
        return Cow::Borrowed(file.text());
    }
    let mut code = String::with_capacity(file.text().len());
    let mut open_block = None;
    let mut previous = Line::Blank;
    for whole_line in file.text().split_inclusive('\n') {
        let text = whole_line.trim_end_matches('\n');
        let span = Span::new(file.path, code.len(), code.len() + text.len());
        let line = classify(text, span, &mut open_block);
        if matches!((previous, line), (Line::Bird, Line::Prose) | (Line::Prose, Line::Bird)) {
            let error = Diagnostic::error(codes::LITERATE, span, "code and prose touch here")
                .note("in a literate file, a blank line must separate prose from lines with `>`")
                .hint("add a blank line, or the `>` that is missing");
            diagnostics.push(error);
        }
        match line {
            Line::Bird => code.extend([" ", &text[1..]]),
            Line::Verbatim => code.push_str(text),
            Line::Prose | Line::Blank => code.extend(std::iter::repeat_n(' ', text.len())),
        }
        code.push_str(&whole_line[text.len()..]);
        previous = line;
    }
    if let Some(span) = open_block {
        let error = Diagnostic::error(codes::LITERATE, span, "this block of code never ends");
        diagnostics.push(error.hint("add a line `\\end{code}`"));
    }
    Cow::Owned(code)
}

fn classify(text: &str, span: Span, open_block: &mut Option<Span>) -> Line {
    if open_block.is_some() {
        if !text.starts_with("\\end{code}") {
            return Line::Verbatim;
        }
        *open_block = None;
        Line::Blank
    } else if text.trim() == "\\begin{code}" {
        *open_block = Some(span);
        Line::Blank
    } else if text.starts_with('>') {
        Line::Bird
    } else if crate::cpp::is_directive(text) {
        Line::Verbatim
    } else if text.trim().is_empty() || text.starts_with('#') {
        Line::Blank
    } else {
        Line::Prose
    }
}
