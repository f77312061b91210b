//! A module, and what it declares besides bindings.

use std::sync::Arc;

use dictum_source::{ModuleId, Name, Span};

use crate::{Component, Entity, Expr, Given, GivenId, Goal, GoalId, Inline, Instance, Label};

#[derive(Debug)]
pub struct Module {
    pub id: ModuleId,
    /// The constructors of each type declared here.
    pub data_types: Vec<Vec<Arc<Constructor>>>,
    pub instances: Vec<InstanceDefinition>,
    pub foreigns: Vec<Foreign>,
    /// Default methods and the matchers and builders of pattern synonyms are ordinary bindings
    /// here, under names that start with `$`.
    pub bindings: Vec<Component>,
    /// In a program's main module, its `main` as an `IO` action.
    pub main: Option<Expr>,
    /// The bindings that other modules may refer to. Instances, constructors, selectors and
    /// foreign imports always may be.
    pub exported: Vec<Name>,
    /// The `COMPLETE` sets that bear on this module's patterns, in the form of siblings.
    pub complete: Vec<Arc<[(Name, u32)]>>,
    pub goals: Vec<Goal>,
    pub givens: Vec<Given>,
    /// What each [`Expr::Deferred`] stands for.
    pub deferred: Vec<Expr>,
    /// Every [`Local`](crate::Local) in the module has a smaller id.
    pub local_count: u32,
}

#[derive(Debug)]
pub struct Constructor {
    pub name: Name,
    pub tag: u32,
    /// The name and the number of fields of every constructor of the type, by tag.
    pub siblings: Arc<[(Name, u32)]>,
    /// It has one field, and vanishes.
    pub is_newtype: bool,
    /// It is what the matcher of a pattern synonym returns.
    pub is_synonym: bool,
    /// It is a GADT constructor, or has existential variables or a context.
    pub refines: bool,
    /// How many dictionaries it stores, before its fields.
    pub dictionaries: usize,
    pub fields: Vec<Field>,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// Absent too when the field's type is existential, so that it can have no selector.
    pub label: Option<Label>,
    pub strictness: Strictness,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Strictness {
    Lazy,
    Strict,
    /// Strict, and of a type that is a box round a machine number of this sort.
    Word,
    Double,
    Float,
}

#[derive(Debug)]
pub struct InstanceDefinition {
    pub instance: Arc<Instance>,
    /// The dictionaries of its context, in scope in the body.
    pub givens: Vec<GivenId>,
    pub body: InstanceBody,
}

#[derive(Clone, Debug)]
pub struct InstanceBody {
    pub span: Span,
    /// One for each superclass.
    pub superclasses: Vec<GoalId>,
    /// One for each method. A default is a use of the class's `$default` binding, and a method
    /// that is missing is a [`Expr::Fail`].
    pub methods: Vec<(Expr, Option<Inline>)>,
}

#[derive(Debug)]
pub struct Foreign {
    pub span: Span,
    pub name: Name,
    pub entity: Entity,
    /// How many dictionaries its type asks for. They are taken and ignored.
    pub dictionaries: usize,
    /// These three describe the type, and mean nothing for a primitive.
    pub parameters: Vec<ForeignType>,
    pub result: ForeignType,
    pub is_action: bool,
}

/// A Haskell type that C understands, once its newtypes are gone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForeignType {
    /// An integer of this many bits. A pointer has 64 and a character 32.
    Signed(u8),
    Unsigned(u8),
    Double,
    Float,
    Bool,
    Bytes,
    Unit,
}
