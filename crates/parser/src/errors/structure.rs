//! Errors in brackets, in indentation, and in keywords that come in pairs.

use dictum_lexer::{Kind, Token};
use dictum_source::Diagnostic;

use super::Failure;
use crate::codes;
use crate::layout::Context;

impl Failure<'_> {
    pub(super) fn bracket(&self) -> Option<Diagnostic> {
        let token = self.token();
        let Some(open) = self.contexts.iter().rev().find(|context| context.first.is_none()) else {
            let message = format!("this {} closes nothing", self.quote(token));
            let error = Diagnostic::error(codes::BRACKET, token.span, message);
            return self
                .refused
                .is_closer()
                .then(|| error.hint("remove it, or add the opening bracket"));
        };
        let (opener, closer) = (self.quote(open.opener), closer_text(open.opener.kind));
        if self.refused.is_closer() && open.opener.kind.closer() != Some(token.kind) {
            let message = format!("expected `{closer}`, but found {}", self.quote(token));
            let error = Diagnostic::error(codes::BRACKET, token.span, message);
            return Some(error.also(open.opener.span, format!("this {opener} is still open")));
        }
        if !self.is_closed_later(open.opener) {
            let stop = if self.ends_early() { self.previous() } else { token };
            let place = if self.ends_early() { "after" } else { "before" };
            let message = format!("this {opener} is never closed");
            let error = Diagnostic::error(codes::BRACKET, open.opener.span, message);
            let error = match stop.span == open.opener.span {
                true => error,
                false => error
                    .also(stop.span, format!("it should be closed {place} this, at the latest")),
            };
            return Some(error.hint(format!("add the missing `{closer}`")));
        }
        let is_innermost = self.contexts.last().is_some_and(|context| context.first.is_none());
        (self.ends_early() && is_innermost).then(|| {
            not_indented_enough(token)
                .also(open.opener.span, format!("it continues what this {opener} opened"))
                .hint(format!("indent it past column {}", open.column))
        })
    }

    /// Whether the brackets left in the declaration are enough to close all that are open.
    fn is_closed_later(&self, opener: Token) -> bool {
        let top_column = self.contexts.first().map_or(0, |top| top.column).max(1);
        let open = self.contexts.iter().filter(|context| context.first.is_none());
        let mut depth = open.filter(|context| context.opener.kind == opener.kind).count();
        let starts_declaration = |token: &Token| {
            token.starts_line && token.column <= top_column && token.kind == Kind::Variable
        };
        let is_inside_braces = self.contexts.first().is_some_and(|top| top.first.is_none());
        for token in &self.tokens[self.index..] {
            depth += usize::from(token.kind.closer() == opener.kind.closer());
            depth -= usize::from(Some(token.kind) == opener.kind.closer());
            if depth == 0 || token.kind == Kind::Invalid {
                return true;
            } else if starts_declaration(token) && !is_inside_braces {
                break;
            }
        }
        false
    }

    pub(super) fn misaligned_line(&self) -> Option<Diagnostic> {
        let block = self.contexts.last().filter(|context| context.first.is_some())?;
        let token = self.token();
        if self.ends_early() {
            return self.shallow_continuation(block);
        }
        let line_start = (self.start..=self.index).rev().find(|&at| self.tokens[at].starts_line)?;
        let first = self.tokens[line_start];
        let earlier = &self.tokens[line_start..self.index];
        let keyword = self.tokens[line_start.saturating_sub(1)];
        if token.kind == Kind::RightArrow && matches!(keyword.kind, Kind::Of | Kind::Case) {
            let column = self.dedented.unwrap_or(*block).column;
            let error =
                not_indented_enough(first).also(keyword.span, "the alternatives start here");
            return Some(error.hint(format!("indent them past column {column}")));
        }
        let starts_item = match token.kind {
            Kind::Equals | Kind::LeftArrow | Kind::RightArrow | Kind::DoubleColon => {
                !earlier.is_empty()
                    && !earlier.iter().any(|it| it.kind == token.kind || it.kind == Kind::If)
            }
            Kind::Data
            | Kind::Type
            | Kind::Newtype
            | Kind::Class
            | Kind::Instance
            | Kind::Import => earlier.is_empty(),
            Kind::Bar => self.dedented.is_some() && !earlier.is_empty(),
            Kind::Variable => self.dedented.is_some() && earlier.is_empty(),
            _ => false,
        };
        if !starts_item || block.first?.span.start >= first.span.start {
            return None;
        }
        match self.dedented.filter(|closed| suits(token.kind, closed.opener.kind)) {
            Some(closed) => misaligned(first, &closed),
            None if first.column > block.column && suits(token.kind, block.opener.kind) => {
                misaligned(first, block)
            }
            None => None,
        }
    }

    /// A line that would carry on from the one before, were it indented further.
    fn shallow_continuation(&self, block: &Context) -> Option<Diagnostic> {
        let token = self.token();
        if token.kind == Kind::End {
            return None;
        } else if self.contexts.len() == 1 && token.column < block.column {
            return misaligned(token, block);
        }
        let rest = &self.tokens[self.index..];
        let line = &rest[..1 + rest[1..].iter().take_while(|it| !it.starts_line).count()];
        let is_own_item = line.iter().any(|it| {
            matches!(it.kind, Kind::Equals | Kind::DoubleColon | Kind::LeftArrow | Kind::Let)
        });
        let continues = matches!(token.kind, Kind::Bar | Kind::Equals | Kind::In | Kind::Of)
            || !is_own_item && !self.is_bare_statement();
        (continues && self.accepts(token.kind)).then(|| {
            not_indented_enough(token)
                .also(self.previous().span, "the line before it is unfinished")
                .hint(format!(
                    "to continue that line, indent this one past column {}",
                    block.column
                ))
        })
    }

    /// A class or an instance whose first method has been read as part of its head.
    pub(super) fn missing_where(&self) -> Option<Diagnostic> {
        let [keyword, head @ ..] = self.accepted() else { return None };
        let is_in_head = matches!(keyword.kind, Kind::Class | Kind::Instance)
            && matches!(self.refused, Kind::Equals | Kind::DoubleColon)
            && !head.iter().any(|token| token.kind == Kind::Where);
        let method = head.iter().rposition(|token| token.starts_line).filter(|_| is_in_head)?;
        let last = self.accepted()[method];
        let message = format!("expected `where` after {}", self.quote(last));
        let error = Diagnostic::error(codes::SYNTAX, last.span, message);
        Some(error.also(head[method].span, "the methods start here"))
    }

    pub(super) fn missing_partner(&self) -> Option<Diagnostic> {
        const PAIRS: [(Kind, Kind, &str, &str); 4] = [
            (Kind::If, Kind::Then, "this `if` has no `then`", "write `if condition then a else b`"),
            (
                Kind::If,
                Kind::Else,
                "this `if` has no `else`",
                "every `if` needs an `else`; to do nothing, write `else pure ()` or use `when`",
            ),
            (
                Kind::Case,
                Kind::Of,
                "this `case` has no `of`",
                "write `case value of`, and then the alternatives",
            ),
            (
                Kind::Let,
                Kind::In,
                "this `let` has no `in`",
                "outside a `do` block, write `let x = 1 in expression`",
            ),
        ];
        let token = self.token();
        let is_cut_short = self.ends_early() || token.starts_line || token.kind.is_closer();
        let is_partner = matches!(token.kind, Kind::Then | Kind::Else | Kind::Where | Kind::Comma);
        let could_end = self.accepts(Kind::CloseBlock) && !is_partner && !token.kind.is_closer();
        let (keyword, partner, message, hint) =
            PAIRS.into_iter().find(|pair| self.accepts(pair.1))?;
        if !(is_cut_short || is_partner) || could_end {
            return None;
        }
        let mut unmatched = 1;
        let opener = self.accepted().iter().rev().find(|earlier| {
            unmatched += i32::from(earlier.kind == partner) - i32::from(earlier.kind == keyword);
            unmatched == 0
        })?;
        let error = Diagnostic::error(codes::SYNTAX, opener.span, message).hint(hint);
        Some(match self.previous().span {
            last if last == opener.span => error,
            last => error.also(last, "it should come after this"),
        })
    }
}

fn not_indented_enough(first: Token) -> Diagnostic {
    Diagnostic::error(codes::INDENTATION, first.span, "this line is not indented enough")
}

fn closer_text(opener: Kind) -> char {
    match opener {
        Kind::OpenParenthesis => ')',
        Kind::OpenBracket => ']',
        _ => '}',
    }
}

/// Whether a line with this sign could be an item of the block that `keyword` opened.
fn suits(sign: Kind, keyword: Kind) -> bool {
    match keyword {
        Kind::Do | Kind::Mdo | Kind::Rec => sign == Kind::LeftArrow,
        Kind::Let | Kind::Where => !matches!(sign, Kind::LeftArrow | Kind::RightArrow),
        _ => matches!(sign, Kind::RightArrow | Kind::Bar),
    }
}

fn misaligned(first: Token, block: &Context) -> Option<Diagnostic> {
    let (amount, effect) = match first.column > block.column {
        true => ("more", "a line that is indented further continues the one before it"),
        false => ("less", "a line that is indented less ends the block"),
    };
    let message = format!("this line is indented {amount} than the others in its block");
    let error = Diagnostic::error(codes::INDENTATION, first.span, message)
        .label(format!("this is in column {}", first.column))
        .also(block.first?.span, format!("the block starts in column {}", block.column))
        .note(effect)
        .hint("line them up; a tab counts up to the next multiple of 8 columns");
    Some(error)
}
