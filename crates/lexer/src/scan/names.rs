//! Scanning words and runs of symbols.
//!
//! # Note: spaces round a symbol
//!
//! As in GHC, some symbols mean different things by what they touch. A symbol is *prefix* when it
//! touches only the operand after it, and *tight* when it touches one on each side:
//!
//! | | prefix | tight | otherwise |
//! | --- | --- | --- | --- |
//! | `!`, `~` | `f !x`, a pattern | an operator | an operator |
//! | `@` | `f @t`, a type argument | `x@p`, a pattern | an operator |
//! | `.` | `(.x)`, a selector | `e.x`, a selection | an operator |

use dictum_source::Symbol;
use dictum_syntax::Extension;

use super::Scanner;
use crate::Kind;
use crate::characters::{is_lower, is_symbol, is_upper, is_word, run};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Spacing {
    Prefix,
    Tight,
    Other,
}

impl Scanner<'_> {
    pub(super) fn word(&mut self) {
        self.end += run(self.rest(), is_word);
        self.end += self.hashes();
        let word = self.lexeme();
        if word.starts_with(is_upper) {
            return self.qualified_name();
        }
        let has = |extension| self.extensions.has(extension);
        let reserved = match word {
            "mdo" if has(Extension::RecursiveDo) => Some(Kind::Mdo),
            "foreign" if has(Extension::ForeignFunctionInterface) => Some(Kind::Foreign),
            "foreign" if self.rest().trim_start().starts_with("import ") => Some(Kind::Foreign),
            _ => Kind::reserved_word(word),
        };
        if let Some(kind) = reserved {
            self.push(kind);
            return;
        }
        let soft = Kind::soft_word(word).filter(|kind| match kind {
            Kind::Cases => has(Extension::LambdaCase),
            Kind::Pattern => has(Extension::PatternSynonyms),
            Kind::Rec => has(Extension::RecursiveDo),
            _ => true,
        });
        self.name(Kind::Variable, self.start, soft);
    }

    /// How many `#` follow and may end a name or a literal. That of a `#-}` belongs to its pragma.
    pub(super) fn hashes(&self) -> usize {
        if !self.extensions.has(Extension::MagicHash) {
            return 0;
        }
        let count = run(self.rest(), |character| character == '#');
        let closes_pragma = self.in_pragma && self.rest()[count..].starts_with("-}");
        count.saturating_sub(closes_pragma.into())
    }

    /// Goes on from a capitalised word, through any dots that make it a qualifier.
    fn qualified_name(&mut self) {
        let (mut kind, mut last_part) = (Kind::Constructor, self.start);
        while matches!(kind, Kind::Constructor | Kind::QualifiedConstructor)
            && !self.lexeme().ends_with('#')
            && let Some(rest) = self.rest().strip_prefix('.')
            && let Some(first) = rest.chars().next()
        {
            let (next, length) = match first {
                ':' => (Kind::QualifiedConstructorOperator, run(rest, is_symbol)),
                _ if is_upper(first) => (Kind::QualifiedConstructor, run(rest, is_word)),
                _ if is_lower(first) => (Kind::QualifiedVariable, run(rest, is_word)),
                _ if is_symbol(first) => (Kind::QualifiedOperator, run(rest, is_symbol)),
                _ => break,
            };
            (kind, last_part) = (next, self.end + 1);
            self.end = last_part + length;
            self.end += self.hashes();
        }
        self.name(kind, last_part, None);
    }

    /// Pushes the name that runs from `last_part` to the end of the token in hand.
    fn name(&mut self, kind: Kind, last_part: usize, soft: Option<Kind>) {
        let text = Symbol::new(&self.text[last_part..self.end]);
        let qualifier = self.text[self.start..last_part].strip_suffix('.').map(Symbol::new);
        let token = self.push(kind);
        (token.text, token.qualifier, token.soft) = (text, qualifier, soft);
    }

    pub(super) fn symbols(&mut self) {
        self.end += run(self.rest(), is_symbol);
        let symbols = self.lexeme();
        let is_comment = symbols.len() > 1 && symbols.bytes().all(|byte| byte == b'-');
        if is_comment || symbols.starts_with("#!") && self.column() == 1 {
            return self.skip_line();
        }
        let opens_row = self.rest().starts_with('{') && !self.rest().starts_with("{-");
        if self.in_pragma && symbols == "#-" && self.rest().starts_with('}') {
            self.in_pragma = false;
            self.end += 1;
            self.push(Kind::ClosePragma);
        } else if symbols == "#" && opens_row {
            self.end += 1;
            self.push(Kind::OpenRow);
        } else {
            self.end -= usize::from(opens_row && symbols.ends_with('#'));
            self.operator();
        }
    }

    fn operator(&mut self) {
        let symbols = self.lexeme();
        let has = |extension| self.extensions.has(extension);
        let spacing = self.spacing();
        let before_label = self.rest().starts_with(is_lower);
        let selects = before_label
            && (has(Extension::OverloadedRecordDot) || has(Extension::ExtensibleRecords));
        let unicode = Kind::unicode_symbol(symbols).filter(|_| has(Extension::UnicodeSyntax));
        if let Some(kind) = Kind::reserved_symbol(symbols).or(unicode) {
            self.push(kind);
            return;
        }
        let soft = match (symbols, spacing) {
            ("?", _) if before_label && has(Extension::ImplicitParams) => {
                self.end += run(self.rest(), is_word);
                return self.name(Kind::ImplicitParameter, self.start + 1, None);
            }
            ("@", Spacing::Prefix) => Some(Kind::PrefixAt),
            ("@", Spacing::Tight) => Some(Kind::TightAt),
            ("!", Spacing::Prefix) => Some(Kind::Bang),
            ("~", Spacing::Prefix) => Some(Kind::Tilde),
            (".", Spacing::Prefix) if selects => Some(Kind::PrefixDot),
            (".", Spacing::Tight) if selects => Some(Kind::TightDot),
            (".", _) => Some(Kind::Dot),
            ("-", _) if !has(Extension::LexicalNegation) => Some(Kind::Minus),
            ("-", Spacing::Prefix) => Some(Kind::PrefixMinus),
            ("*", _) if has(Extension::StarIsType) => Some(Kind::Star),
            (":=", _) => Some(Kind::ColonEquals),
            _ => None,
        };
        let kind =
            if symbols.starts_with(':') { Kind::ConstructorOperator } else { Kind::Operator };
        self.name(kind, self.start, soft);
    }

    /// See the note on spaces round a symbol.
    fn spacing(&self) -> Spacing {
        let rest = self.rest();
        let before_operand = rest.starts_with(|next| is_word(next) || "([\"".contains(next))
            || rest.starts_with("#{")
            || rest.starts_with('{') && !rest.starts_with("{-");
        match (self.follows_operand(self.start), before_operand) {
            (false, true) => Spacing::Prefix,
            (true, true) => Spacing::Tight,
            (_, false) => Spacing::Other,
        }
    }

    pub(super) fn follows_operand(&self, offset: usize) -> bool {
        let mut before = &self.text[..offset];
        if self.extensions.has(Extension::MagicHash) {
            before = before.trim_end_matches('#');
        }
        before.ends_with(|last| is_word(last) || ")]}\"".contains(last)) && !before.ends_with("-}")
    }
}
