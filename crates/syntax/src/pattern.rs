//! Patterns.

use dictum_source::Span;

use crate::{Expression, Fields, Identifier, Literal, QualifiedName, Type};

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: Box<PatternKind>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    Variable(Identifier),
    Literal(Literal),
    /// `-1`. The literal is a number, without the sign.
    Negative(Literal),
    /// `n + 1`
    NPlusK(Identifier, Literal),
    /// `C @t p q`
    Constructor {
        name: QualifiedName,
        types: Vec<Type>,
        arguments: Vec<Pattern>,
    },
    /// `x : y : rest`, flat. Every operator is a constructor.
    Operators(Pattern, Vec<(QualifiedName, Pattern)>),
    /// `C { x = p, y, .. }`
    Record(QualifiedName, Fields<Pattern>),
    /// `()`, `(p, q)` or `(,) p q`
    Tuple(Vec<Pattern>),
    List(Vec<Pattern>),
    /// `x@p`
    As(Identifier, Pattern),
    /// `~p`
    Lazy(Pattern),
    /// `!p`
    Bang(Pattern),
    /// `e -> p`
    View(Expression, Pattern),
    /// `p :: t`
    Signature(Pattern, Type),
    Parenthesised(Pattern),
    /// `#{ x = p | rest }`
    Row(Vec<(Identifier, Pattern)>, Option<Pattern>),
}

impl Pattern {
    pub fn new(kind: PatternKind, span: Span) -> Pattern {
        Pattern { kind: Box::new(kind), span }
    }
}
