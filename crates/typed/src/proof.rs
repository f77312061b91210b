//! How each constraint was solved.
//!
//! Every constraint in a context is passed as one dictionary, an equality too.

use std::sync::Arc;

use dashu_int::IBig;
use dictum_source::{Name, Span, Symbol};

/// An index into [`Module::goals`](crate::Module::goals).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GoalId(pub u32);

/// An index into [`Module::givens`](crate::Module::givens).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GivenId(pub u32);

#[derive(Clone, Debug)]
pub struct Goal {
    /// Absent when the constraint is not a class applied to types.
    pub class: Option<Arc<Class>>,
    /// The type constructor at the head of the class's last argument, if it has one.
    pub head: Option<Name>,
    /// The constraint, as in `Show [a]`. Filled only when the module is inferred for a dump.
    pub text: Option<String>,
    pub proof: Proof,
}

#[derive(Clone, Debug)]
pub struct Given {
    pub class: Option<Arc<Class>>,
    /// A name for the parameter, such as `dNum_a`.
    pub text: Symbol,
}

/// Goals form a graph: equal ones are often shared, and an instance may need its own goal again.
/// Every given that a goal's proof reaches is in scope wherever the goal is used.
#[derive(Clone, Debug)]
pub enum Proof {
    Given(GivenId),
    /// The superclass with this index, of the class of that goal.
    Superclass(GoalId, u32),
    /// An instance, with a goal for each constraint of its context.
    Instance(Arc<Instance>, Vec<GoalId>),
    /// The same dictionary as another goal.
    Same(GoalId),
    /// A dictionary that nothing looks into, such as that of an equality.
    Trivial,
    /// A tuple of constraints, whose class has them as its superclasses.
    Tuple(Vec<GoalId>),
    /// A quantified constraint is a function from dictionaries to a dictionary.
    Abstract(Vec<GivenId>, GoalId),
    Apply(GoalId, Vec<GoalId>),

    // The compiler solves some classes itself. Each has one method and no superclass, so its
    // dictionary is an ordinary value, and so are the goals that only serve to build it.
    /// A global applied to the values of other goals.
    Call(Name, Vec<GoalId>),
    Integer(IBig),
    Char(char),
    String(Symbol),
    List(Vec<GoalId>),
    /// A call stack: that of the goal, with a call of this function pushed on it.
    CallSite(Symbol, Span, GoalId),
}

#[derive(Debug)]
pub struct Class {
    pub name: Name,
    /// In the order declared. `None` stands for one that is not a class applied to types, or
    /// that would lead back here.
    pub superclasses: Vec<Option<Arc<Class>>>,
    pub methods: Vec<Name>,
}

#[derive(Debug)]
pub struct Instance {
    /// The global that makes its dictionary. No other value of its module has this name.
    pub name: Name,
    pub class: Arc<Class>,
    /// How many dictionaries its context asks for.
    pub context: usize,
}

impl Proof {
    /// A quantified constraint applied to the dictionaries of its context, if it has one.
    pub fn applied(function: GoalId, arguments: Vec<GoalId>) -> Proof {
        if arguments.is_empty() { Proof::Same(function) } else { Proof::Apply(function, arguments) }
    }
}
