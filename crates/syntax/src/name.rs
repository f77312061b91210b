//! Names as they are written.

use std::fmt;

use dictum_source::{Span, Symbol};

/// A name with no qualifier, without any parentheses or backticks. A module's name is one
/// identifier, dots included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Identifier {
    pub text: Symbol,
    pub span: Span,
}

/// A use of a name, such as `map`, `M.insert` or `:|`. The list constructor has the text `:`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct QualifiedName {
    pub qualifier: Option<Symbol>,
    pub text: Symbol,
    pub span: Span,
}

impl Identifier {
    /// Whether it starts with a capital or a colon.
    pub fn is_constructor(self) -> bool {
        self.text.as_str().starts_with(|first: char| {
            first == ':' || first.is_uppercase() || first.to_lowercase().ne([first])
        })
    }

    /// Whether it is made of symbols, like `>>=`.
    pub fn is_operator(self) -> bool {
        !self.text.as_str().starts_with(|first: char| first == '_' || first.is_alphabetic())
    }
}

impl QualifiedName {
    /// The name with its qualifier dropped.
    pub fn identifier(self) -> Identifier {
        Identifier { text: self.text, span: self.span }
    }

    pub fn is_constructor(self) -> bool {
        self.identifier().is_constructor()
    }

    pub fn is_operator(self) -> bool {
        self.identifier().is_operator()
    }
}

impl From<Identifier> for QualifiedName {
    fn from(Identifier { text, span }: Identifier) -> QualifiedName {
        QualifiedName { qualifier: None, text, span }
    }
}

impl fmt::Display for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

impl fmt::Display for QualifiedName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.qualifier {
            Some(qualifier) => write!(f, "{qualifier}.{}", self.text),
            None => self.text.fmt(f),
        }
    }
}
