//! The scanner: code to tokens.
//!
//! ```text
//! f !x = M.g x   becomes   Variable Bang Variable Equals QualifiedVariable Variable End
//! ```
//!
//! Logos finds where each token starts and what sort it is. What a regular expression cannot do
//! (nested comments, escapes) or does at great cost (Unicode classes) is finished by hand.

mod literals;
mod names;

use dictum_source::{Diagnostic, Span, Symbol};
use dictum_syntax::{Extension, Extensions, Literal};
use logos::Logos;

use crate::characters::{self, comment_length, run};
use crate::{Extent, Kind, Token, codes, needs_extension};

#[derive(Logos, Clone, Copy)]
#[logos(skip r"[ \t\r\x0B\x0C]+")]
#[logos(subpattern decimal = r"[0-9](_*[0-9])*")]
#[logos(subpattern hexadecimal = r"[0-9a-fA-F](_*[0-9a-fA-F])*")]
#[logos(subpattern exponent = r"[+-]?(?&decimal)")]
enum Lexeme {
    #[token("\n")]
    LineBreak,
    #[token("{-")]
    Comment,
    #[regex(r"[A-Za-z_][A-Za-z0-9_']*")]
    Word,
    #[regex(r"[!#$%&*+./<=>?@\\^|~:-]+")]
    Symbols,
    #[regex(r"[^\x00-\x7F]")]
    Unicode,
    #[regex(r"(?&decimal)", |_| 10)]
    #[regex(r"0[xX]_*(?&hexadecimal)", |_| 16)]
    #[regex(r"0[oO]_*[0-7](_*[0-7])*", |_| 8)]
    #[regex(r"0[bB]_*[01](_*[01])*", |_| 2)]
    Integer(u32),
    #[regex(r"(?&decimal)\.(?&decimal)")]
    #[regex(r"(?&decimal)(\.(?&decimal))?_*[eE](?&exponent)")]
    Fraction,
    #[regex(r"0[xX]_*(?&hexadecimal)\.(?&hexadecimal)")]
    #[regex(r"0[xX]_*(?&hexadecimal)(\.(?&hexadecimal))?_*[pP](?&exponent)")]
    HexadecimalFraction,
    #[token("\"")]
    DoubleQuote,
    #[token("'")]
    Quote,
    #[token("(", |_| Kind::OpenParenthesis)]
    #[token(")", |_| Kind::CloseParenthesis)]
    #[token("[", |_| Kind::OpenBracket)]
    #[token("]", |_| Kind::CloseBracket)]
    #[token("{", |_| Kind::OpenBrace)]
    #[token("}", |_| Kind::CloseBrace)]
    #[token(",", |_| Kind::Comma)]
    #[token(";", |_| Kind::Semicolon)]
    #[token("`", |_| Kind::Backtick)]
    Punctuation(Kind),
}

#[derive(Default)]
pub struct Scanned {
    pub tokens: Vec<Token>,
    pub literals: Vec<Literal>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn scan(path: Symbol, text: &str, extensions: Extensions, extent: Extent) -> Scanned {
    let mut scanner = Scanner {
        path,
        text,
        extensions,
        start: 0,
        end: 0,
        measured: (0, 1),
        starts_line: true,
        in_pragma: false,
        no_text: Symbol::new(""),
        output: Scanned::default(),
    };
    while scanner.step() && !(extent == Extent::Header && scanner.is_past_imports()) {}
    scanner.start = scanner.end;
    scanner.push(Kind::End);
    scanner.output
}

struct Scanner<'a> {
    path: Symbol,
    text: &'a str,
    extensions: Extensions,
    /// The bounds of the token in hand. Scanning goes on from `end`.
    start: usize,
    end: usize,
    /// An offset and its column, from which the next column is counted.
    measured: (usize, u32),
    starts_line: bool,
    in_pragma: bool,
    no_text: Symbol,
    output: Scanned,
}

impl<'a> Scanner<'a> {
    /// Scans one lexeme, if there is one.
    fn step(&mut self) -> bool {
        let mut lexer = Lexeme::lexer(self.rest());
        let Some(lexeme) = lexer.next() else { return false };
        (self.start, self.end) = (self.end + lexer.span().start, self.end + lexer.span().end);
        match lexeme {
            Ok(Lexeme::LineBreak) => self.starts_line = !self.in_pragma,
            Ok(Lexeme::Comment) => self.comment(),
            Ok(Lexeme::Word) => self.word(),
            Ok(Lexeme::Symbols) => self.symbols(),
            Ok(Lexeme::Integer(radix)) => self.integer(radix),
            Ok(Lexeme::Fraction) => self.fraction(),
            Ok(Lexeme::HexadecimalFraction) => self.hexadecimal_fraction(),
            Ok(Lexeme::DoubleQuote) => self.string(),
            Ok(Lexeme::Quote) => self.quote(),
            Ok(Lexeme::Punctuation(kind)) => _ = self.push(kind),
            Ok(Lexeme::Unicode) | Err(()) => self.other_character(),
        }
        true
    }

    fn is_past_imports(&self) -> bool {
        use Kind::*;
        let last = self.output.tokens.last();
        last.is_some_and(|it| matches!(it.kind, Equals | DoubleColon | Data | Class | Foreign))
    }

    fn other_character(&mut self) {
        let Some(character) = self.text[self.start..].chars().next() else { return };
        self.end = self.start + character.len_utf8();
        if characters::is_upper(character) || characters::is_lower(character) {
            self.word();
        } else if characters::is_symbol(character) {
            self.symbols();
        } else if !character.is_whitespace() {
            let error = characters::stray(character, self.span());
            self.skip_line();
            self.invalid(error);
        }
    }

    fn comment(&mut self) {
        let Some(length) = comment_length(&self.text[self.start..]) else {
            let message = "unterminated comment: this `{-` is never closed";
            let error = Diagnostic::error(codes::UNTERMINATED_COMMENT, self.span(), message)
                .note("comments nest, so each `{-` inside it needs a `-}` too")
                .hint("add `-}` where the comment should end");
            self.end = self.text.len();
            return self.invalid(error);
        };
        let comment = &self.text[self.start..self.start + length];
        let inside = comment.strip_prefix("{-#").and_then(|rest| rest.strip_suffix("#-}"));
        if inside.and_then(|inside| self.pragma(inside)).is_none() {
            self.end = self.start + length;
        }
    }

    /// Starts a pragma, unless it is one that is skipped like a comment.
    fn pragma(&mut self, inside: &str) -> Option<()> {
        let (word, mut rest) =
            inside.trim_start().split_at(run(inside.trim_start(), characters::is_word));
        let word = word.to_ascii_uppercase();
        let kind = match word.as_str() {
            "INLINE" | "NOINLINE" | "NOTINLINE" | "INLINABLE" | "INLINEABLE" | "OPAQUE" => {
                rest = after_phase(rest)?;
                Kind::InlinePragma
            }
            "MINIMAL" => Kind::MinimalPragma,
            "COMPLETE" => Kind::CompletePragma,
            "OVERLAPPING" | "OVERLAPPABLE" | "OVERLAPS" | "INCOHERENT" => Kind::OverlapPragma,
            _ => return None,
        };
        self.end = self.start + "{-#".len() + inside.len() - rest.len();
        self.push(kind).text = Symbol::new(&word);
        self.in_pragma = true;
        Some(())
    }

    fn lexeme(&self) -> &'a str {
        &self.text[self.start..self.end]
    }

    fn rest(&self) -> &'a str {
        &self.text[self.end..]
    }

    fn span(&self) -> Span {
        Span::new(self.path, self.start, self.end)
    }

    fn skip_line(&mut self) {
        self.end += run(self.rest(), |character| character != '\n');
    }

    fn column(&mut self) -> u32 {
        let (offset, mut column) = self.measured;
        for byte in self.text[offset..self.start].bytes() {
            match byte {
                b'\n' => column = 1,
                b'\t' => column = column.next_multiple_of(8) + 1,
                // These bytes continue a character.
                0x80..0xC0 => {}
                _ => column += 1,
            }
        }
        self.measured = (self.start, column);
        column
    }

    fn push(&mut self, kind: Kind) -> &mut Token {
        let token = Token {
            kind,
            soft: None,
            text: self.no_text,
            qualifier: None,
            literal: 0,
            span: self.span(),
            column: self.column(),
            starts_line: std::mem::take(&mut self.starts_line),
        };
        self.output.tokens.push_mut(token)
    }

    fn invalid(&mut self, error: Diagnostic) {
        self.output.diagnostics.push(error);
        self.push(Kind::Invalid);
    }

    fn require(&mut self, extension: Extension, what: &str) {
        if !self.extensions.has(extension) {
            self.output.diagnostics.push(needs_extension(extension, self.span(), what));
        }
    }
}

/// Skips the `CONLIKE` and the `[1]` of an inlining pragma. One about a pattern synonym is ignored.
fn after_phase(text: &str) -> Option<&str> {
    let mut text = text.trim_start();
    text = text.strip_prefix("CONLIKE").unwrap_or(text).trim_start();
    if text.starts_with('[') {
        text = text.split_once(']')?.1;
    }
    let mut words = text.split_whitespace();
    (words.next() != Some("pattern") || words.next().is_none()).then_some(text)
}
