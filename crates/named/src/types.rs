//! Types, kinds and constraints, as they were written.

use dashu_int::UBig;
use dictum_source::{Name, Span, Symbol};

use crate::Local;

#[derive(Clone, Debug)]
pub struct Type {
    pub span: Span,
    pub kind: TypeKind,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Variable(Local),
    /// A data type, synonym, class or family. `*` is `known::TYPE`; `[]`, `(,)` and `(->)` in
    /// prefix form are the built-in names.
    Constructor(Name),
    /// A data constructor used as a type, with or without its tick.
    Promoted(Name),
    /// Also an operator, applied to one operand and then the other.
    Apply(Box<Type>, Box<Type>),
    /// `t @k`
    ApplyKind(Box<Type>, Box<Type>),
    Function(Box<Type>, Box<Type>),
    List(Box<Type>),
    /// Of types or of constraints. The unit is the empty one.
    Tuple(Vec<Type>),
    PromotedList(Vec<Type>),
    PromotedTuple(Vec<Type>),
    Natural(UBig),
    Symbol(Symbol),
    Char(char),
    Forall(Vec<TypeBinder>, Box<Type>),
    Qualified(Vec<Type>, Box<Type>),
    /// `t :: k`
    Annotated(Box<Type>, Box<Type>),
    /// `?name :: t`
    Implicit(Symbol, Box<Type>),
    /// `#{ x :: t | tail }`, with the fields in source order.
    Record(Vec<(Symbol, Type)>, Option<Box<Type>>),
    /// `_`, wherever it was written: inference knows where it is allowed.
    Wildcard,
    Error,
}

#[derive(Clone, Debug)]
pub struct TypeBinder {
    pub span: Span,
    pub variable: Local,
    pub kind: Option<Type>,
    pub visibility: Visibility,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum Visibility {
    /// `forall {a}.`: type application skips it.
    Inferred,
    /// `forall a.`
    Specified,
    /// `forall k ->`, or a parameter in the head of a declaration.
    Required,
}

/// A type with the variables that it binds by mentioning them.
///
/// A signature quantifies over them. In a pattern they are bound to whatever they match.
#[derive(Clone, Debug)]
pub struct Scheme {
    /// In order of first mention.
    pub implicit: Vec<Local>,
    pub body: Type,
}
