//! What declarations say, in the form that interfaces store.

use dictum_named::{Form, Label, Overlap, Role};
use dictum_source::{Name, Span};
use dictum_typed::Strictness;
use serde::{Deserialize, Serialize};

use crate::{Substitution, Type, Var};

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Value {
    pub ty: Type,
    pub sort: ValueSort,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum ValueSort {
    Plain,
    /// The first constraint of its type is its class.
    Method,
    /// A selector of this record pattern synonym.
    SynonymField(Name),
    /// A selector of this data type. If the field's type is existential, it cannot be used.
    Field {
        parent: Name,
        is_usable: bool,
    },
}

/// A data type, a synonym, a class or a family.
#[derive(Clone, Serialize, Deserialize)]
pub struct TypeConstructor {
    pub name: Name,
    pub kind: Type,
    /// The kind variables that `kind` starts with.
    pub kinds: Vec<Var>,
    pub parameters: Vec<Var>,
    /// The kind once it is applied to all its parameters.
    pub result: Type,
    /// One for each parameter.
    pub roles: Vec<Role>,
    pub sort: Sort,
    /// Absent for what is built in.
    pub span: Option<Span>,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Sort {
    /// Only its kind is known so far.
    Pending,
    Data(DataType),
    Synonym(Type),
    Class(Class),
    Family(Family),
    /// Its equations lead to a data type for each instance.
    DataFamily,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct DataType {
    /// Each with its number of fields.
    pub constructors: Vec<(Name, u32)>,
    pub is_newtype: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Class {
    pub superclasses: Vec<Type>,
    pub methods: Vec<Method>,
    /// Positions among the parameters.
    pub dependencies: Vec<(Vec<usize>, Vec<usize>)>,
    pub families: Vec<AssociatedFamily>,
    /// An instance should define all of one of these sets.
    pub minimal: Vec<Vec<Name>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Method {
    pub name: Name,
    /// In terms of the class's variables, and without the class's own constraint.
    pub ty: Type,
    /// The binding that implements the default. Its type starts with the class's variables.
    pub default: Option<Name>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct AssociatedFamily {
    pub name: Name,
    /// For each argument, kinds included, the class's variable that it is.
    pub shared: Vec<Option<Var>>,
    pub default: Option<Equation>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Family {
    /// The equations of a closed family.
    pub closed: Option<Vec<Equation>>,
    /// The parameters that the result determines.
    pub injective: Vec<usize>,
    pub is_associated: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Equation {
    pub span: Span,
    pub vars: Vec<Var>,
    /// The family applied to its patterns, as if it were a constructor.
    pub lhs: Type,
    pub rhs: Type,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Instance {
    /// The global that makes its dictionary.
    pub name: Name,
    pub span: Span,
    pub overlap: Option<Overlap>,
    pub vars: Vec<Var>,
    pub context: Vec<Type>,
    /// Has no synonyms.
    pub head: Type,
}

/// A data constructor or a pattern synonym.
///
/// A match on it first makes `result` the type of the scrutinee, which fixes the universal
/// variables, and then learns the rest. So `Lit :: Int -> Expr Int` is kept as
/// `forall a. (a ~ Int) => Int -> Expr a`.
#[derive(Clone, Serialize, Deserialize)]
pub struct Constructor {
    pub name: Name,
    pub span: Option<Span>,
    /// Its type as a function, as it was written.
    pub signature: Type,
    pub universals: Vec<Var>,
    pub existentials: Vec<Var>,
    pub equalities: Vec<(Type, Type)>,
    /// What a match needs: a datatype context, or a synonym's required constraints.
    pub required: Vec<Type>,
    /// What a match provides.
    pub context: Vec<Type>,
    pub fields: Vec<Field>,
    pub result: Type,
    pub form: Form,
    pub sort: ConstructorSort,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum ConstructorSort {
    Data { parent: Name, tag: u32 },
    Synonym { matcher: Name, builder: Option<Name> },
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Field {
    pub label: Option<Label>,
    pub strictness: Strictness,
    pub ty: Type,
}

impl TypeConstructor {
    pub fn class(&self) -> Option<&Class> {
        if let Sort::Class(class) = &self.sort { Some(class) } else { None }
    }

    pub fn data(&self) -> Option<&DataType> {
        if let Sort::Data(data) = &self.sort { Some(data) } else { None }
    }

    pub fn family(&self) -> Option<&Family> {
        if let Sort::Family(family) = &self.sort { Some(family) } else { None }
    }

    /// The kind variables and then the parameters.
    pub fn vars(&self) -> Vec<Var> {
        [&self.kinds[..], &self.parameters].concat()
    }

    /// Itself, applied to its own variables.
    pub fn applied(&self) -> Type {
        let kinds: Vec<_> = self.kinds.iter().map(|var| var.ty()).collect();
        Type::constructor(self.name, &kinds).apply_all(self.parameters.iter().map(|var| var.ty()))
    }

    /// Maps its variables to the arguments of an application of it.
    pub fn bind(&self, application: Type) -> Substitution {
        Substitution::of(&self.vars(), &application.all_arguments())
    }
}

impl Constructor {
    /// Whether a match on it brings types or constraints into scope.
    pub fn refines(&self) -> bool {
        !(self.existentials.is_empty() && self.equalities.is_empty() && self.context.is_empty())
    }
}
