//! Wanted constraints: where each came from, and how far it has got.

use std::rc::Rc;

use dictum_source::{Name, Span, Symbol};
use dictum_typed::{GoalId, Proof};

use crate::{Clash, Instance, Scope, Type};

pub struct Goal {
    pub constraint: Type,
    pub scope: Scope,
    pub origin: Origin,
    /// The goal that needs this one, and how many such stand above it.
    pub parent: Option<GoalId>,
    pub depth: u32,
    /// For an equation, the whole types that were compared: the actual and the expected.
    pub compared: Option<(Type, Type)>,
    pub status: Status,
    /// The instance that solved it.
    pub instance: Option<Rc<Instance>>,
}

pub enum Status {
    /// Waiting for its turn.
    Ready,
    /// Unsolved as things stand. It is tried again when one of its variables is filled.
    Stuck(Failure),
    Solved(Proof),
}

#[derive(Clone)]
pub enum Failure {
    /// Nothing proves it.
    Unproved,
    Clash(Clash),
    /// These instances match, and none is the most specific.
    Overlapping(Vec<Rc<Instance>>),
    /// The first instance matches, but the others may once more is known.
    Undecided(Rc<Instance>, Vec<Rc<Instance>>),
    /// Several givens could be meant.
    SeveralGivens(Vec<Type>),
    /// A functional dependency makes it contradict this constraint or instance head.
    Dependency(Type),
    /// A `TypeError`, with its message.
    Custom(Type),
    /// The search for it does not end.
    Diverges,
}

/// What in the program asked for a constraint or an equation.
#[derive(Clone, Copy)]
pub struct Origin {
    pub span: Span,
    pub reason: Reason,
    /// What made the expected type expected, if that is somewhere else.
    pub cause: Option<Span>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    /// A use of an overloaded name.
    Use(Symbol),
    Literal,
    /// Syntax that stands for a method, in words: "a `do` statement".
    Syntax(&'static str),
    /// An expression or a pattern must have the type that its place expects.
    Expression,
    Pattern,
    /// Something applied to this many arguments must be a function of as many.
    Application(usize),
    /// A definition with this many patterns must be a function of as many.
    Definition(usize),
    Kind,
    /// A record must have this label.
    Label(Symbol),
    /// An instance needs instances of its class's superclasses.
    Superclass,
    /// A derived instance of this class needs it.
    Deriving(Name),
    /// A signature must determine its own constraints.
    Ambiguity,
    /// `main` must be an action.
    Main,
}

impl Origin {
    pub fn new(span: Span, reason: Reason) -> Origin {
        Origin { span, reason, cause: None }
    }
}

impl Goal {
    pub fn is_solved(&self) -> bool {
        matches!(self.status, Status::Solved(_))
    }
}
