//! The C preprocessor, for modules with the `CPP` extension.
//!
//! ```text
//! #define TWICE(x) (x + x)
//! #if __DICTUM__              becomes
//! n = TWICE(21)                           n = (21 + 21)
//! #endif
//! ```
//!
//! It is the traditional kind that GHC runs: there is no `#` or `##`, and `/**/` pastes tokens.
//! The output remembers where each piece came from, so that errors point into the original.

mod condition;
mod macros;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use dictum_source::{Diagnostic, SourceFile, Span};

use crate::characters::run;
use crate::{Token, codes};
use macros::{Macros, is_name_character};

const DIRECTIVES: [&str; 13] = [
    "if", "ifdef", "ifndef", "elif", "else", "endif", "define", "undef", "include", "error",
    "warning", "pragma", "line",
];

/// Headers of GHC's whose common macros are always defined here.
const BUILT_IN_HEADERS: [&str; 4] =
    ["MachDeps.h", "ghcconfig.h", "ghcplatform.h", "cabal_macros.h"];

const MOST_INCLUDES: usize = 200;

/// Preprocessed text.
#[derive(Default)]
pub struct Expansion {
    pub text: String,
    pub missing_includes: Vec<PathBuf>,
    pieces: Vec<Piece>,
}

/// A stretch of the output, which runs up to the next piece.
struct Piece {
    output_start: u32,
    origin: Range<u32>,
    /// Otherwise a macro or an `#include` gave it, and each byte stands for the whole origin.
    is_copy: bool,
}

impl Expansion {
    pub fn restore_spans(&self, tokens: &mut [Token], diagnostics: &mut [Diagnostic]) {
        let labels =
            diagnostics.iter_mut().flat_map(|it| it.primary.iter_mut().chain(&mut it.secondary));
        let token_spans = tokens.iter_mut().map(|token| &mut token.span);
        for span in token_spans.chain(labels.map(|label| &mut label.span)) {
            let start = self.origin(span.start).start;
            span.end = if span.end > span.start { self.origin(span.end - 1).end } else { start };
            span.start = start;
        }
    }

    /// Where one byte of the output came from.
    fn origin(&self, offset: u32) -> Range<u32> {
        let pieces = &self.pieces[..self.pieces.partition_point(|it| it.output_start <= offset)];
        match pieces.last() {
            Some(piece) if piece.is_copy => {
                let start = piece.origin.start + (offset - piece.output_start);
                start..start + 1
            }
            Some(piece) => piece.origin.clone(),
            None => 0..0,
        }
    }

    fn push(&mut self, text: &str, origin: Range<usize>, is_copy: bool) {
        let origin = origin.start as u32..origin.end as u32;
        match self.pieces.last_mut() {
            Some(last) if is_copy && last.is_copy && last.origin.end == origin.start => {
                last.origin.end = origin.end;
            }
            _ => self.pieces.push(Piece { output_start: self.text.len() as u32, origin, is_copy }),
        }
        self.text.push_str(text);
    }
}

pub fn is_directive(line: &str) -> bool {
    split_directive(line).is_some()
}

/// The name of the directive on a line, and the rest of the line.
fn split_directive(line: &str) -> Option<(&str, &str)> {
    let rest = line.strip_prefix('#')?.trim_start_matches([' ', '\t']);
    Some(rest.split_at(run(rest, is_name_character))).filter(|(name, _)| DIRECTIVES.contains(name))
}

/// `flags` may define macros, as `-DNAME=VALUE`.
pub fn preprocess(
    file: &SourceFile,
    text: &str,
    flags: &[String],
    includes: &BTreeMap<PathBuf, String>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Expansion {
    let mut preprocessor = Preprocessor {
        macros: Macros::new(flags),
        conditionals: Vec::new(),
        includes,
        includes_made: 0,
        missing_includes: Vec::new(),
        diagnostics,
    };
    let output = preprocessor.expand(Path::new(file.path.as_str()), text, &|line| {
        Span::new(file.path, line.start, line.end)
    });
    for conditional in preprocessor.conditionals {
        let message = "this conditional has no `#endif`";
        preprocessor.diagnostics.push(Diagnostic::error(
            codes::PREPROCESSOR,
            conditional.span,
            message,
        ));
    }
    Expansion { missing_includes: preprocessor.missing_includes, ..output }
}

/// A directive with its continuation lines joined and its comments removed, and its length.
fn logical_line(text: &str) -> (String, usize) {
    let mut line = String::new();
    let mut rest = text;
    while !rest.is_empty() && !rest.starts_with('\n') {
        if let Some(after) = rest.strip_prefix("\\\n") {
            rest = after;
        } else if let Some(length) = macros::comment_length(rest) {
            // An empty comment stays until the macro is used, to keep two names apart.
            line.push_str(if length == "/**/".len() { "/**/" } else { " " });
            rest = &rest[length..];
        } else {
            let (piece, after) = rest.split_at(macros::piece_length(rest));
            line.push_str(piece);
            rest = after;
        }
    }
    (line, text.len() - rest.len())
}

struct Preprocessor<'a> {
    macros: Macros,
    conditionals: Vec<Conditional>,
    includes: &'a BTreeMap<PathBuf, String>,
    includes_made: usize,
    missing_includes: Vec<PathBuf>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

struct Conditional {
    span: Span,
    branch: Branch,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    /// No condition has held yet.
    Waiting,
    Taken,
    /// An earlier branch was taken, or the whole conditional is being skipped.
    Finished,
}

impl Preprocessor<'_> {
    /// Preprocesses one file. `blame` gives the span at which a fault in a line is reported.
    fn expand(
        &mut self,
        path: &Path,
        text: &str,
        blame: &dyn Fn(Range<usize>) -> Span,
    ) -> Expansion {
        let mut output = Expansion::default();
        let file = path.to_string_lossy().replace('\\', "\\\\").replace('"', "\\\"");
        let (mut offset, mut counted, mut number) = (0, 0, 1);
        while offset < text.len() {
            number += text[counted..offset].matches('\n').count();
            (counted, self.macros.line) = (offset, number);
            self.macros.file.clone_from(&file);
            let rest = &text[offset..];
            let line = offset..offset + rest.find('\n').unwrap_or(rest.len());
            let span = blame(line.clone());
            let mut outcome = Ok(());
            if is_directive(rest) {
                let (directive, length) = logical_line(rest);
                offset += length;
                outcome = match split_directive(&directive) {
                    Some(("include", name)) if self.is_active() => {
                        self.include(path, name, span).map(|text| output.push(&text, line, false))
                    }
                    Some((name, rest)) => self.directive(name, rest.trim(), span),
                    None => Ok(()),
                };
            } else if self.is_active() {
                let end = self.macros.expand_line(text, offset, &mut output);
                offset = *end.as_ref().unwrap_or(&line.end);
                outcome = end.map(|_| ());
            } else {
                offset = line.end;
            }
            let error = outcome.err().map(|it| Diagnostic::error(codes::PREPROCESSOR, span, it));
            self.diagnostics.extend(error);
            if offset < text.len() {
                output.push("\n", offset..offset + 1, true);
                offset += 1;
            }
        }
        output
    }

    /// The preprocessed text of a file beside `includer`. All of it is blamed on the directive.
    fn include(&mut self, includer: &Path, quoted: &str, span: Span) -> Result<String, String> {
        let name = quoted.trim().trim_matches(['"', '<', '>']);
        if BUILT_IN_HEADERS.contains(&name) {
            return Ok(String::new());
        }
        self.includes_made += 1;
        if self.includes_made > MOST_INCLUDES {
            return Err(format!(
                "more than {MOST_INCLUDES} files are included: does `{name}` include itself?"
            ));
        }
        let path = includer.parent().unwrap_or(includer).join(name);
        let Some(text) = self.includes.get(&path) else {
            self.missing_includes.push(path);
            return Err(format!("cannot read the included file `{name}`"));
        };
        Ok(self.expand(&path, text, &|_| span).text)
    }

    fn is_active(&self) -> bool {
        self.conditionals.last().is_none_or(|conditional| conditional.branch == Branch::Taken)
    }

    fn directive(&mut self, name: &str, rest: &str, span: Span) -> Result<(), String> {
        let unmatched = || format!("this `#{name}` has no `#if`");
        match name {
            "if" | "ifdef" | "ifndef" => {
                let branch = if self.is_active() { Branch::Waiting } else { Branch::Finished };
                self.conditionals.push(Conditional { span, branch });
                self.next_branch(name, rest)
            }
            "elif" | "else" if self.conditionals.is_empty() => Err(unmatched()),
            "elif" | "else" => self.next_branch(name, rest),
            "endif" => self.conditionals.pop().map(|_| ()).ok_or_else(unmatched),
            _ if !self.is_active() => Ok(()),
            "define" => self.macros.define(rest),
            "undef" => {
                self.macros.undefine(rest);
                Ok(())
            }
            "error" => Err(format!("the module stops itself with `#error {rest}`")),
            _ => Ok(()),
        }
    }

    fn next_branch(&mut self, directive: &str, condition: &str) -> Result<(), String> {
        let Some(conditional) = self.conditionals.last_mut() else { return Ok(()) };
        if std::mem::replace(&mut conditional.branch, Branch::Finished) == Branch::Waiting {
            let name = &condition[..run(condition, is_name_character)];
            let holds = match directive {
                "ifdef" => self.macros.is_defined(name),
                "ifndef" => !self.macros.is_defined(name),
                "else" => true,
                _ => condition::holds(condition, &self.macros)?,
            };
            conditional.branch = if holds { Branch::Taken } else { Branch::Waiting };
        }
        Ok(())
    }
}
