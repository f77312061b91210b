//! Tokens.
//!
//! # Note: soft keywords
//!
//! Many words and symbols are special in a few places only: `as` in an import, `forall` and `.` in
//! a type, `-` before an operand. Such a token has an ordinary [`Token::kind`] and also a
//! [`Token::soft`] one. The parser takes the soft kind wherever the grammar allows it, and the
//! ordinary kind elsewhere, so the grammar never lists these words among the variables.

use dictum_source::{Span, Symbol};

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// See the note on soft keywords.
    pub soft: Option<Kind>,
    /// The text of a name, less its qualifier. It is empty for punctuation and literals.
    pub text: Symbol,
    pub qualifier: Option<Symbol>,
    /// For a literal, the index of its value in [`Tokens::literals`](crate::Tokens::literals).
    pub literal: u32,
    pub span: Span,
    /// From 1, with tab stops 8 apart.
    pub column: u32,
    pub starts_line: bool,
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    // Names and literals.
    Variable, Constructor, Operator, ConstructorOperator,
    QualifiedVariable, QualifiedConstructor, QualifiedOperator, QualifiedConstructorOperator,
    ImplicitParameter, Integer, Fractional, Char, String,

    // Reserved words.
    Case, Class, Data, Default, Deriving, Do, Else, Foreign, If, Import, In, Infix, Infixl, Infixr,
    Instance, Let, Mdo, Module, Newtype, Of, Then, Type, Underscore, Where,

    // Soft keywords.
    Anyclass, As, Cases, Family, Forall, Hiding, Pattern, Qualified, Rec, Role, Safe, Stock, Via,

    // Punctuation and reserved symbols.
    OpenParenthesis, CloseParenthesis, OpenBracket, CloseBracket, OpenBrace, CloseBrace, OpenRow,
    Comma, Semicolon, Backtick, Tick, DotDot, DoubleColon, Equals, Backslash, Bar, LeftArrow,
    RightArrow, DoubleArrow,

    // Symbols whose meaning depends on the spaces round them, or on where they stand.
    PrefixAt, TightAt, Bang, Tilde, Minus, PrefixMinus, Star, Dot, PrefixDot, TightDot, ColonEquals,

    // The pragmas that mean something. The others are comments.
    InlinePragma, MinimalPragma, CompletePragma, OverlapPragma, ClosePragma,

    // What the parser makes of indentation.
    OpenBlock, NextItem, CloseBlock,

    /// Put first by the parser, to have a type parsed and not a module.
    StartType,
    /// Text that the lexer has reported.
    Invalid,
    End,
}

impl Kind {
    pub(crate) fn reserved_word(word: &str) -> Option<Kind> {
        Some(match word {
            "case" => Kind::Case,
            "class" => Kind::Class,
            "data" => Kind::Data,
            "default" => Kind::Default,
            "deriving" => Kind::Deriving,
            "do" => Kind::Do,
            "else" => Kind::Else,
            "if" => Kind::If,
            "import" => Kind::Import,
            "in" => Kind::In,
            "infix" => Kind::Infix,
            "infixl" => Kind::Infixl,
            "infixr" => Kind::Infixr,
            "instance" => Kind::Instance,
            "let" => Kind::Let,
            "module" => Kind::Module,
            "newtype" => Kind::Newtype,
            "of" => Kind::Of,
            "then" => Kind::Then,
            "type" => Kind::Type,
            "where" => Kind::Where,
            "_" => Kind::Underscore,
            _ => return None,
        })
    }

    pub(crate) fn soft_word(word: &str) -> Option<Kind> {
        Some(match word {
            "anyclass" => Kind::Anyclass,
            "as" => Kind::As,
            "cases" => Kind::Cases,
            "family" => Kind::Family,
            "forall" => Kind::Forall,
            "hiding" => Kind::Hiding,
            "pattern" => Kind::Pattern,
            "qualified" => Kind::Qualified,
            "rec" => Kind::Rec,
            "role" => Kind::Role,
            "safe" => Kind::Safe,
            "stock" => Kind::Stock,
            "via" => Kind::Via,
            _ => return None,
        })
    }

    pub(crate) fn reserved_symbol(symbol: &str) -> Option<Kind> {
        Some(match symbol {
            ".." => Kind::DotDot,
            "::" => Kind::DoubleColon,
            "=" => Kind::Equals,
            "\\" => Kind::Backslash,
            "|" => Kind::Bar,
            "<-" => Kind::LeftArrow,
            "->" => Kind::RightArrow,
            "=>" => Kind::DoubleArrow,
            _ => return None,
        })
    }

    /// The symbols of `UnicodeSyntax`.
    pub fn unicode_symbol(symbol: &str) -> Option<Kind> {
        Some(match symbol {
            "∷" => Kind::DoubleColon,
            "←" => Kind::LeftArrow,
            "→" => Kind::RightArrow,
            "⇒" => Kind::DoubleArrow,
            "∀" => Kind::Forall,
            "★" => Kind::Star,
            _ => return None,
        })
    }

    /// The token that closes this one, if it is an opening bracket.
    pub fn closer(self) -> Option<Kind> {
        match self {
            Kind::OpenParenthesis => Some(Kind::CloseParenthesis),
            Kind::OpenBracket => Some(Kind::CloseBracket),
            Kind::OpenBrace | Kind::OpenRow => Some(Kind::CloseBrace),
            _ => None,
        }
    }

    pub fn is_closer(self) -> bool {
        matches!(self, Kind::CloseParenthesis | Kind::CloseBracket | Kind::CloseBrace)
    }
}
