//! Declarations of types, classes and instances.

use dictum_source::{Name, Span, Symbol};
use serde::{Deserialize, Serialize};

use crate::{Local, Method, Scheme, Type, TypeBinder};

#[derive(Clone, Debug)]
pub struct TypeDeclaration {
    pub head: Head,
    /// `type T :: k`
    pub kind_signature: Option<Scheme>,
    /// `type role T ..`, with `None` for `_`.
    pub roles: Option<(Span, Vec<Option<Role>>)>,
    pub body: TypeBody,
}

/// `T a (b :: k) :: result`
#[derive(Clone, Debug)]
pub struct Head {
    /// The name being declared.
    pub span: Span,
    pub name: Name,
    /// Kind variables that are bound by being mentioned.
    pub implicit: Vec<Local>,
    /// In an associated family, a variable of the class is the class's own [`Local`].
    pub parameters: Vec<TypeBinder>,
    pub result: Option<Type>,
}

#[derive(Clone, Debug)]
pub enum TypeBody {
    Data(Data),
    /// Never part of a cycle of synonyms: that is reported, and leaves an `Error` here.
    Synonym(Type),
    Class(Class),
    Family(Family),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    Phantom,
    Representational,
    Nominal,
}

#[derive(Clone, Debug)]
pub struct Data {
    pub is_newtype: bool,
    /// `data Eq a => T a`
    pub context: Vec<Type>,
    pub constructors: Vec<Constructor>,
    /// One for each class.
    pub deriving: Vec<Deriving>,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub span: Span,
    pub name: Name,
    /// In GADT syntax, the variables that are bound by being mentioned.
    pub implicit: Vec<Local>,
    pub binders: Vec<TypeBinder>,
    pub context: Vec<Type>,
    pub fields: Vec<FieldDeclaration>,
    /// Present in GADT syntax, where the parameters of the head are not in scope.
    pub result: Option<Type>,
    pub form: Form,
}

/// How a constructor was declared, which `Show` and `Read` follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    Prefix,
    Infix { precedence: u8, associativity: Associativity },
    Record,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Debug)]
pub struct FieldDeclaration {
    pub label: Option<Label>,
    pub is_strict: bool,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    pub text: Symbol,
    /// Has the label's text, unless `DuplicateRecordFields` made another name necessary.
    pub selector: Name,
}

#[derive(Clone, Debug)]
pub struct Deriving {
    pub strategy: Option<Strategy>,
    /// The class, applied to all but its last argument.
    pub class: Scheme,
}

#[derive(Clone, Debug)]
pub enum Strategy {
    Stock,
    Newtype,
    AnyClass,
    Via(Box<Scheme>),
}

#[derive(Clone, Debug)]
pub struct StandaloneDeriving {
    pub strategy: Option<Strategy>,
    /// It has no methods and no associated types.
    pub instance: Instance,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub context: Vec<Type>,
    /// `a b -> c`, as positions among the parameters.
    pub dependencies: Vec<(Vec<usize>, Vec<usize>)>,
    pub methods: Vec<MethodDeclaration>,
    pub families: Vec<(Head, Family)>,
    pub family_defaults: Vec<Equation>,
    /// From a `MINIMAL` pragma: one of these sets of methods must be defined.
    pub minimal: Option<Vec<Vec<Name>>>,
}

#[derive(Clone, Debug)]
pub struct MethodDeclaration {
    pub span: Span,
    pub name: Name,
    pub scheme: Scheme,
    /// `default m :: t`
    pub default_signature: Option<Scheme>,
    pub default: Option<Method>,
}

#[derive(Clone, Debug)]
pub struct Family {
    pub flavour: Flavour,
    /// From `= r | r -> a b`: the positions of the parameters that the result determines.
    pub injective: Vec<usize>,
}

#[derive(Clone, Debug)]
pub enum Flavour {
    Open,
    Closed(Vec<Equation>),
    Data,
}

/// The left-hand side of an equation or a data instance.
#[derive(Clone, Debug)]
pub struct FamilyHead {
    pub family: Name,
    /// Variables that are bound by being mentioned. Those of an enclosing instance are not here.
    pub implicit: Vec<Local>,
    pub binders: Vec<TypeBinder>,
    /// The family applied to its arguments.
    pub applied: Type,
}

#[derive(Clone, Debug)]
pub struct Equation {
    pub head: FamilyHead,
    pub rhs: Type,
}

#[derive(Clone, Debug)]
pub enum FamilyInstance {
    Type(Equation),
    Data { head: FamilyHead, result: Option<Type>, data: Data },
}

#[derive(Clone, Debug)]
pub struct Instance {
    /// The head.
    pub span: Span,
    pub overlap: Option<Overlap>,
    /// `forall a. context => head`, whole. With `ScopedTypeVariables`, its variables are the same
    /// [`Local`]s in the methods.
    pub scheme: Scheme,
    /// Each is a method of the class, and none is repeated.
    pub methods: Vec<Method>,
    /// Each is of one of the class's families.
    pub families: Vec<FamilyInstance>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Overlap {
    Overlapping,
    Overlappable,
    Overlaps,
    Incoherent,
}

#[derive(Clone, Debug)]
pub struct Foreign {
    pub span: Span,
    pub name: Name,
    pub entity: Entity,
    pub scheme: Scheme,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entity {
    /// `foreign import prim`, which only the library may use.
    Primitive(Symbol),
    /// A C function, by its bare symbol.
    Function(Symbol),
    /// `"&symbol"`
    Address(Symbol),
    /// `"dynamic"`
    Dynamic,
}
