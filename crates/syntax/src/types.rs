//! Types, which also serve as kinds and as constraints.

use dashu_int::IBig;
use dictum_source::Span;

use crate::{Identifier, QualifiedName, Text};

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: Box<TypeKind>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Variable(Identifier),
    /// A type constructor or class, or else a data constructor promoted without a tick.
    /// Equality is the name `~`.
    Constructor(QualifiedName),
    /// `'Just`
    Promoted(QualifiedName),
    /// `*`, while `StarIsType` is on.
    Star,
    /// `_`
    Wildcard,
    /// `(->)`
    ArrowConstructor,
    /// `[]`
    ListConstructor,
    /// `(,,)`, with the number of components.
    TupleConstructor(usize),
    /// `'(,,)`
    PromotedTupleConstructor(usize),
    Apply(Type, Type),
    /// `T @k`
    KindApply(Type, Type),
    Function(Type, Type),
    /// `[a]`
    List(Type),
    /// `()` or `(a, b)`: a tuple of types or of constraints.
    Tuple(Vec<Type>),
    /// `'[a]`, `'[]`, or `[a, b]` with no tick.
    PromotedList(Vec<Type>),
    /// `'(a, b)` or `'()`
    PromotedTuple(Vec<Type>),
    /// `a + b * c`, flat. An operator is a `Constructor`, `Promoted` or `Variable`.
    Operators(Type, Vec<(Type, Type)>),
    /// `forall a b. t`
    Forall(Vec<TypeBinder>, Type),
    /// `forall k -> t`
    VisibleForall(Vec<TypeBinder>, Type),
    /// `(C a, D b) => t`, with the outer tuple taken apart.
    Qualified(Vec<Type>, Type),
    /// `(t :: k)`
    Signature(Type, Type),
    Parenthesised(Type),
    Natural(IBig),
    Symbol(Text),
    Char(u32),
    /// The constraint `?x :: t`. The name has no question mark.
    ImplicitParameter(Identifier, Type),
    /// `#{ x :: t | r }`
    Row(Vec<(Identifier, Type)>, Option<Type>),
}

/// `a`, `(a :: k)` or `{a}`
#[derive(Clone, Debug)]
pub struct TypeBinder {
    pub name: Identifier,
    pub kind: Option<Type>,
    /// In braces, and so skipped by type applications.
    pub inferred: bool,
    pub span: Span,
}

impl Type {
    pub fn new(kind: TypeKind, span: Span) -> Type {
        Type { kind: Box::new(kind), span }
    }
}
