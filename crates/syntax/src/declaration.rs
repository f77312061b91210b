//! Declarations.
//!
//! One type serves for every block. The parser has checked that each declaration is of a kind that
//! may stand where it does:
//!
//! | Block | Holds |
//! | --- | --- |
//! | `let`, `where` | `Clause`, `Pattern`, `Signature`, `Fixity`, `Inline` |
//! | class | those, and `DefaultSignature`, `Minimal`, `Family`, `TypeInstance` (a default) |
//! | instance | `Clause`, `Pattern`, `Signature`, `Inline`, `TypeInstance`, `DataInstance` |
//! | module | all but `DefaultSignature` and `Minimal` |

use dictum_source::{Span, Symbol};

use crate::{Clause, Identifier, Pattern, QualifiedName, RightSide, Type, TypeBinder};

#[derive(Clone, Debug)]
pub struct Declaration {
    pub kind: Box<DeclarationKind>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum DeclarationKind {
    /// One equation of a function, prefix or infix. Adjacent equations are not yet grouped.
    /// `x = e` is an equation with no patterns.
    Clause(Identifier, Clause),
    /// A binding whose left side is any pattern but a bare variable.
    Pattern(Pattern, RightSide),
    Signature(Vec<Identifier>, Type),
    /// `default f :: t`
    DefaultSignature(Vec<Identifier>, Type),
    Fixity(Fixity),
    /// `{-# INLINE f #-}` and its relatives.
    Inline(Inlining, Identifier),
    /// `{-# MINIMAL a, b | c #-}`
    Minimal(Minimal),
    /// `{-# COMPLETE P, Q #-}`
    Complete(Vec<QualifiedName>),
    /// `data` or `newtype`
    Data(TypeHead, DataBody),
    /// `type T a = t`
    Synonym(TypeHead, Type),
    /// `type T :: k`
    KindSignature(Identifier, Type),
    /// `type role T nominal _`, with `None` for `_`.
    Roles(Identifier, Vec<Option<Role>>),
    Family(Family),
    TypeInstance(Equation),
    DataInstance(DataInstance),
    Class(Class),
    Instance(Instance),
    /// `deriving instance ..`. The instance's body is empty.
    Deriving(Option<Strategy>, Instance),
    /// `default (Integer, Double)`
    Default(Vec<Type>),
    Foreign(Foreign),
    PatternSynonym(PatternSynonym),
    /// `pattern P, Q :: t`
    PatternSignature(Vec<Identifier>, Type),
}

#[derive(Clone, Debug)]
pub struct Fixity {
    pub associativity: Associativity,
    /// From 0 to 9.
    pub precedence: u8,
    pub operators: Vec<Identifier>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inlining {
    Inline,
    Inlinable,
    NoInline,
}

#[derive(Clone, Debug)]
pub enum Minimal {
    Method(Identifier),
    All(Vec<Minimal>),
    Any(Vec<Minimal>),
}

/// The name and parameters that a declaration introduces: `T a (b :: k)` or `a :+: b`.
#[derive(Clone, Debug)]
pub struct TypeHead {
    pub name: Identifier,
    pub parameters: Vec<TypeBinder>,
    pub span: Span,
}

/// What a data type and a data instance have in common.
#[derive(Clone, Debug)]
pub struct DataBody {
    pub is_newtype: bool,
    /// `data Eq a => ..`
    pub context: Vec<Type>,
    /// `data T :: k`
    pub kind: Option<Type>,
    /// `A, B :: t` has become two constructors. A newtype has exactly one, with one field.
    pub constructors: Vec<Constructor>,
    pub deriving: Vec<Deriving>,
}

/// A constructor in either style.
#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Identifier,
    /// An explicit `forall`.
    pub binders: Option<Vec<TypeBinder>>,
    pub context: Vec<Type>,
    pub form: ConstructorForm,
    /// `x, y :: t` has become two fields.
    pub fields: Vec<ConstructorField>,
    /// Present just when it is written in the GADT style.
    pub result: Option<Type>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstructorForm {
    Prefix,
    Infix,
    Record,
}

#[derive(Clone, Debug)]
pub struct ConstructorField {
    /// Present just in a record.
    pub name: Option<Identifier>,
    pub strictness: Strictness,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strictness {
    /// No mark: lazy, unless `StrictData` is on.
    Unmarked,
    /// `!`
    Strict,
    /// `~`
    Lazy,
}

/// One `deriving` clause.
#[derive(Clone, Debug)]
pub struct Deriving {
    pub strategy: Option<Strategy>,
    pub classes: Vec<Type>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Strategy {
    Stock,
    Newtype,
    AnyClass,
    Via(Type),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Nominal,
    Representational,
    Phantom,
}

#[derive(Clone, Debug)]
pub struct Family {
    pub head: TypeHead,
    pub flavour: FamilyFlavour,
    /// From `:: k` or `= (r :: k)`.
    pub kind: Option<Type>,
    /// The `r` of `= r`.
    pub result: Option<Identifier>,
    /// `| r -> a b`
    pub injectivity: Option<Dependency>,
}

#[derive(Clone, Debug)]
pub enum FamilyFlavour {
    Data,
    Open,
    Closed(Vec<Equation>),
}

/// `forall a. F [a] = t`. The left side is a type, since it may hold operators.
#[derive(Clone, Debug)]
pub struct Equation {
    pub binders: Option<Vec<TypeBinder>>,
    pub left: Type,
    pub right: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct DataInstance {
    pub binders: Option<Vec<TypeBinder>>,
    pub left: Type,
    pub body: DataBody,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub context: Vec<Type>,
    pub head: TypeHead,
    pub dependencies: Vec<Dependency>,
    pub body: Vec<Declaration>,
}

/// `a b -> c`
#[derive(Clone, Debug)]
pub struct Dependency {
    pub from: Vec<Identifier>,
    pub to: Vec<Identifier>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Instance {
    pub overlap: Option<Overlap>,
    pub binders: Option<Vec<TypeBinder>>,
    pub context: Vec<Type>,
    pub head: Type,
    pub body: Vec<Declaration>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlap {
    Overlapping,
    Overlappable,
    Overlaps,
    Incoherent,
}

/// `foreign import ccall unsafe "math.h sin" name :: t`
#[derive(Clone, Debug)]
pub struct Foreign {
    pub convention: Convention,
    pub target: ForeignTarget,
    pub name: Identifier,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    /// `ccall`, `capi` or `stdcall`
    C,
    /// `prim`: one of the compiler's primitives, named by a `Function` target.
    Primitive,
}

/// The meaning of the string in a foreign import, less any header file. With no name in the
/// string, the Haskell name stands here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForeignTarget {
    Function(Symbol),
    /// `"&name"`
    Address(Symbol),
    /// `"dynamic"`
    Dynamic,
}

#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub name: Identifier,
    pub form: ConstructorForm,
    /// In the record form these are also the fields.
    pub parameters: Vec<Identifier>,
    pub pattern: Pattern,
    pub direction: Direction,
}

#[derive(Clone, Debug)]
pub enum Direction {
    /// `<-`
    MatchOnly,
    /// `=`
    Implicit,
    /// `<- .. where`, with at least one clause.
    Explicit(Vec<Clause>),
}

impl Declaration {
    pub fn new(kind: DeclarationKind, span: Span) -> Declaration {
        Declaration { kind: Box::new(kind), span }
    }
}
