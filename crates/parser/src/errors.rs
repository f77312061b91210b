//! Words for a token that the grammar refuses.
//!
//! The likeliest cause is looked for first: syntax of an extension that is off, a bracket left
//! open, a line that does not line up, a keyword without its partner. Failing those, the error says
//! what was expected, which is found by offering the grammar one token of each sort.

mod expected;
mod extensions;
mod hints;
mod structure;

use dictum_lexer::{Kind, Token};
use dictum_source::{Diagnostic, SourceFile, Span};

use crate::codes;
use crate::driver::NESTING_LIMIT;
use crate::layout::Context;

pub struct Failure<'a> {
    pub file: &'a SourceFile,
    pub tokens: &'a [Token],
    /// The position of the first token of the top-level declaration.
    pub start: usize,
    /// The position of the token at which parsing stopped.
    pub index: usize,
    /// That token's kind, or the kind of one that layout put before it.
    pub refused: Kind,
    pub contexts: &'a [Context],
    /// The last block that was closed by the indentation of the current line.
    pub dedented: Option<Context>,
    /// Whether the error just before suggests that this line has lost its indentation.
    pub is_adrift: bool,
    /// Whether the grammar would take a token of some kind here.
    pub accepts: &'a dyn Fn(Kind) -> bool,
}

pub fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(codes::TOO_DEEP, span, "this is nested too deeply")
        .note(format!("the limit is {NESTING_LIMIT} brackets and blocks, one inside another"))
        .hint("give names to some of the inner parts")
}

impl Failure<'_> {
    /// Gives nothing if the error only follows from one that has been reported.
    pub fn explain(&self) -> Option<Diagnostic> {
        if self.refused == Kind::Invalid {
            return None;
        } else if let Some(error) = self.extension_syntax() {
            return Some(error);
        }
        let follows_empty_do = self.tokens[self.start.saturating_sub(1)].kind == Kind::Do;
        if (self.is_adrift || follows_empty_do) && self.is_bare_statement() {
            return None;
        }
        let cause = (self.bracket())
            .or_else(|| self.missing_where())
            .or_else(|| self.misaligned_line())
            .or_else(|| self.missing_partner());
        Some(cause.unwrap_or_else(|| self.unexpected()))
    }

    fn token(&self) -> Token {
        self.tokens[self.index]
    }

    /// The tokens of the declaration that were accepted.
    fn accepted(&self) -> &[Token] {
        &self.tokens[self.start..self.index]
    }

    fn previous(&self) -> Token {
        self.tokens[self.index.saturating_sub(1)]
    }

    fn accepts(&self, kind: Kind) -> bool {
        (self.accepts)(kind)
    }

    /// Whether the trouble is that something ended too soon.
    fn ends_early(&self) -> bool {
        matches!(self.refused, Kind::NextItem | Kind::CloseBlock | Kind::End)
    }

    /// Whether the declaration reads like a line of a `do` block.
    pub fn is_bare_statement(&self) -> bool {
        if self.accepted().is_empty() {
            return self.refused == Kind::Let;
        }
        self.accepted().first().is_some_and(|first| first.kind == Kind::Variable)
            && (self.ends_early() || self.refused == Kind::LeftArrow)
            && !self
                .accepted()
                .iter()
                .any(|token| matches!(token.kind, Kind::Equals | Kind::DoubleColon | Kind::Bar))
    }

    fn quote(&self, token: Token) -> String {
        match token.kind {
            Kind::String => "a string".into(),
            Kind::Backtick => "a backtick".into(),
            _ => format!("`{}`", self.file.slice(token.span).lines().next().unwrap_or("")),
        }
    }
}
