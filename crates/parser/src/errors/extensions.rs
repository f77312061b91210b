//! Recognising the syntax of an extension that the lexer did not treat specially, because it is
//! off or unsupported and would steal from ordinary Haskell.

use dictum_lexer::{Kind, Token, needs_extension};
use dictum_source::Diagnostic;
use dictum_syntax::Extension;

use super::Failure;

impl Failure<'_> {
    pub(super) fn extension_syntax(&self) -> Option<Diagnostic> {
        let last = self.index - usize::from(self.ends_early() && self.index > self.start);
        (self.start..=last).rev().find_map(|index| {
            let (token, next) = (self.tokens[index], *self.tokens.get(index + 1)?);
            let previous = self.tokens[index.saturating_sub(1)];
            if let Some((extension, what)) = self.disabled(index, previous, token, next) {
                return Some(needs_extension(extension, token.span, what));
            }
            let name = unsupported(previous, token, next).filter(|_| index + 2 >= self.index)?;
            let message =
                format!("this is syntax of the `{name}` extension, which is not supported");
            Some(Diagnostic::error(dictum_lexer::codes::UNSUPPORTED, token.span, message))
        })
    }

    fn disabled(
        &self,
        index: usize,
        previous: Token,
        token: Token,
        next: Token,
    ) -> Option<(Extension, &'static str)> {
        let is_refused = index == self.index;
        let before_statement = self.refused == Kind::LeftArrow || self.refused == Kind::Let;
        let starts_entry = index == self.start || self.tokens[self.start].kind == Kind::Module;
        Some(match token.text.as_str() {
            _ if token.soft.is_some() || token.qualifier.is_some() => return None,
            "#" if is_refused && token.column == 1 => (Extension::CPP, "a preprocessor directive"),
            "#" | "##" if index + 2 >= self.index && takes_hash(previous, token) => {
                (Extension::MagicHash, "a `#` at the end of a name or a literal")
            }
            "pattern"
                if next.kind == Kind::Constructor && (starts_entry || index + 1 == self.index) =>
            {
                (Extension::PatternSynonyms, "a pattern synonym")
            }
            "mdo" if before_statement => (Extension::RecursiveDo, "`mdo`"),
            "rec" if before_statement && token.starts_line => (Extension::RecursiveDo, "`rec`"),
            "cases" if previous.kind == Kind::Backslash => (Extension::LambdaCase, "`\\cases`"),
            "?" if is_refused && next.kind == Kind::Variable && touch(token, next) => {
                (Extension::ImplicitParams, "an implicit parameter")
            }
            symbol if Kind::unicode_symbol(symbol).is_some() => {
                (Extension::UnicodeSyntax, "a Unicode symbol in place of ASCII syntax")
            }
            _ => return None,
        })
    }
}

fn unsupported(previous: Token, token: Token, next: Token) -> Option<&'static str> {
    let follows = |kind| previous.kind == kind && touch(previous, token);
    Some(match token.text.as_str() {
        "#" if follows(Kind::OpenParenthesis) => "UnboxedTuples",
        "$" if token.starts_line && next.kind == Kind::OpenParenthesis && touch(token, next) => {
            "TemplateHaskell"
        }
        _ if token.kind == Kind::Bar && follows(Kind::OpenBracket) => "TemplateHaskell",
        _ => return None,
    })
}

fn takes_hash(previous: Token, hash: Token) -> bool {
    use Kind::*;
    touch(previous, hash)
        && matches!(previous.kind, Variable | Constructor | Integer | Fractional | Char)
}

fn touch(left: Token, right: Token) -> bool {
    left.span.end == right.span.start
}
