//! Scanning numbers, strings and characters.

use dictum_source::{Diagnostic, Span};
use dictum_syntax::{Extension, Literal, UnboxedType};

use super::Scanner;
use crate::{Kind, codes, number, text};

impl Scanner<'_> {
    pub(super) fn integer(&mut self, radix: u32) {
        if radix == 2 {
            self.require(Extension::BinaryLiterals, "a binary literal");
        }
        let digits = self.digits();
        let prefix = if radix == 10 { 0 } else { "0x".len() };
        self.number(Literal::Integer(number::integer(&digits[prefix..], radix)));
    }

    pub(super) fn fraction(&mut self) {
        let mut literal = number::decimal_fraction(&self.digits());
        if self.extensions.has(Extension::NumDecimals) && self.hashes() == 0 {
            literal = number::whole_if_possible(literal);
        }
        self.number(literal);
    }

    pub(super) fn hexadecimal_fraction(&mut self) {
        self.require(Extension::HexFloatLiterals, "a hexadecimal fraction");
        let literal = number::hexadecimal_fraction(&self.digits()["0x".len()..]);
        self.number(literal);
    }

    fn digits(&mut self) -> String {
        if self.lexeme().contains('_') {
            self.require(Extension::NumericUnderscores, "an underscore in a number");
        }
        self.lexeme().replace('_', "")
    }

    fn number(&mut self, literal: Literal) {
        if self.hashes() > 0 {
            return self.unboxed_number(literal);
        }
        if self.extensions.has(Extension::NegativeLiterals)
            && let Some(negated) = number::negated(&literal)
            && self.absorb_minus()
        {
            return self.literal(negated);
        }
        self.literal(literal);
    }

    fn unboxed_number(&mut self, value: Literal) {
        let hashes = self.hashes().min(2);
        self.end += hashes;
        let ty = match (&value, hashes) {
            (Literal::Integer(_), 1) => UnboxedType::Int,
            (Literal::Integer(_), _) => UnboxedType::Word,
            (_, 1) => UnboxedType::Float,
            _ => UnboxedType::Double,
        };
        let is_negative = ty != UnboxedType::Word && self.absorb_minus();
        self.literal(Literal::Unboxed { ty, is_negative, value: value.into() });
    }

    /// Makes a `-` that touches only the number in hand a part of it, if there is one.
    fn absorb_minus(&mut self) -> bool {
        if self.text[..self.start].ends_with('-')
            && !self.follows_operand(self.start - 1)
            && let Some(minus) = self.output.tokens.pop_if(|last| last.text.as_str() == "-")
        {
            self.start -= 1;
            self.starts_line = minus.starts_line;
            return true;
        }
        false
    }

    pub(super) fn string(&mut self) {
        let inside = self.end;
        let quoted = text::string(self.rest());
        self.end += quoted.length;
        if !quoted.is_closed {
            let message = "unterminated string: the line ends before its closing `\"`";
            let error = Diagnostic::error(codes::UNTERMINATED_STRING, self.span(), message);
            return self.invalid(if self.lexeme().contains(['“', '”']) {
                error.hint("a curly quote does not end a string: write `\"` instead")
            } else {
                error.hint("add the `\"`; for a line break inside a string, write `\\n`")
            });
        }
        if let Some(range) = quoted.bad_escape {
            self.bad_escape(inside + range.start, inside + range.end);
        }
        if self.hashes() > 0 {
            self.end += 1;
            let message = "a string literal of type `Addr#` is not supported";
            let error = Diagnostic::error(codes::UNSUPPORTED, self.span(), message);
            return self.invalid(error.hint("leave out the `#`, and use a `String`"));
        }
        self.literal(Literal::String(quoted.text));
    }

    fn bad_escape(&mut self, start: usize, end: usize) {
        let escape = &self.text[start..end];
        let span = Span::new(self.path, start, end);
        let error =
            Diagnostic::error(codes::BAD_LITERAL, span, format!("`{escape}` is not an escape"));
        self.output.diagnostics.push(match escape.as_bytes().get(1) {
            Some(b'0'..=b'9' | b'x') => {
                error.note("characters go from `\\0` to `\\1114111` (`\\x10FFFF`)")
            }
            Some(b'u') if self.text[end..].starts_with(|it: char| it.is_ascii_digit()) => {
                error.hint("write a code point as `\\x00e9` or `\\233`")
            }
            _ => error.hint("for a backslash itself, write `\\\\`"),
        });
    }

    /// A character literal, or else the tick that promotes a constructor.
    pub(super) fn quote(&mut self) {
        if let Some((code, length)) = text::character(self.rest()) {
            self.end += length;
            let mut literal = Literal::Char(code);
            if self.hashes() > 0 {
                self.end += 1;
                let ty = UnboxedType::Char;
                literal = Literal::Unboxed { ty, is_negative: false, value: literal.into() };
            }
            self.literal(literal);
        } else if self.rest().starts_with(['\\', '\'']) {
            let message = "this is not a character literal";
            let error = Diagnostic::error(codes::BAD_LITERAL, self.span(), message).note(
                "single quotes hold exactly one character, such as `'a'`, `'\\n'` or `'\\''`",
            );
            self.skip_line();
            self.invalid(error);
        } else {
            self.push(Kind::Tick);
        }
    }

    fn literal(&mut self, literal: Literal) {
        let kind = match literal {
            Literal::Integer(_) => Kind::Integer,
            Literal::Char(_) | Literal::Unboxed { ty: UnboxedType::Char, .. } => Kind::Char,
            // Not `Integer` even if it is whole, since it cannot be a precedence or a type.
            Literal::Fractional { .. } | Literal::Unboxed { .. } => Kind::Fractional,
            Literal::String(_) => Kind::String,
        };
        let index = self.output.literals.len() as u32;
        self.output.literals.push(literal);
        self.push(kind).literal = index;
    }
}
