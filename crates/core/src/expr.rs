//! Expressions.
//!
//! # Note: lazy and strict positions
//!
//! The right-hand side of a `Let`, an argument and a constructor's field are *lazy positions*:
//! any expression that yields one pointer may stand there, and is suspended if it is not already
//! a value. Only `Case` evaluates. Where a parameter, field or operand is not [`Rep::Pointer`],
//! the argument is an atom (a variable, global or literal). For [`Rep::Value`] it may also be a
//! construction or a lambda, and it must have been evaluated by the time it is reached.
//!
//! # Note: effects
//!
//! `IO a` is a function from a token to one unevaluated result:
//!
//! ```text
//! returnIO = \x token -> results x
//! bindIO   = \m k token -> case m token of x -> k x token      -- x is a Rep::Pointer
//! ```
//!
//! The token carries nothing and is not handed back. The order of effects is the order of the
//! `Case`s, so a pass must not drop, repeat, merge or reorder anything that is given a token,
//! unless its [`Effect`](crate::Effect) allows it.
//!
//! # Note: workers
//!
//! A call to an unknown function passes pointers and tokens, and gets one pointer back. A lambda
//! with any other parameter or result is a *worker*: it is bound to a name, and that name is only
//! ever called, with exactly all its arguments.

use std::sync::Arc;

use dictum_source::{Name, Symbol};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::{Constructor, ForeignCall, Inline, Primitive};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Expr {
    Var(Var),
    Global(Name),
    Literal(Literal),
    Apply(Box<Expr>, Vec<Expr>),
    Lambda(Box<Lambda>),
    /// A lazy binding of a pointer, and the body.
    Let(Binder, Box<Expr>, Box<Expr>),
    LetRec(Vec<(Binder, Expr)>, Box<Expr>),
    /// A label that the body jumps to, from tail positions only and never from under a lambda.
    Join(Box<Join>, Box<Expr>),
    /// Labels that may also jump to one another: loops.
    JoinRec(Vec<Join>, Box<Expr>),
    Jump(Var, Vec<Expr>),
    Case(Box<Case>),
    /// Returns its operands as they are, without evaluating them.
    Results(Vec<Expr>),
    Construct(Constructor, Vec<Expr>),
    /// Evaluates a value that is known to have this constructor, and yields one field. A pointer
    /// field is evaluated in turn. In a lazy position this is a selector thunk.
    Project(Constructor, u32, Box<Expr>),
    /// Evaluates a value that is known to have this constructor, and copies it with some fields
    /// replaced.
    Update(Constructor, Box<Expr>, Vec<(u32, Expr)>),
    Primitive(Primitive, Vec<Expr>),
    /// A call to C. An impure one takes a token as its last operand.
    Foreign(Arc<ForeignCall>, Vec<Expr>),

    // The forms below keep overloading visible to hoisting and specialisation. They are erased
    // to the forms above before code generation.
    /// The dictionary of the instance that this global defines, given those of its context. The
    /// global is a `Dictionary` under one lambda for the context, if there is a context.
    Instance(Name, Vec<Expr>),
    /// A new dictionary, with a lazy field for each slot of the class.
    Dictionary(Class, Vec<Expr>),
    /// A method or a superclass out of a dictionary.
    Select(Slot, Box<Expr>),
    /// An overloaded thing applied to its dictionaries.
    Instantiate {
        overloaded: Box<Expr>,
        dictionaries: Vec<Expr>,
        /// Sharing the result cannot leak space if it is a function. `naturals :: Num a => [a]`
        /// is not one.
        is_function: bool,
    },
    /// Stands only between desugaring and dictionary conversion.
    Placeholder(Placeholder),
}

/// A local variable or a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Var(pub u32);

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Binder {
    pub var: Var,
    /// For people to read. It need not be unique.
    pub text: Symbol,
    pub rep: Rep,
    pub is_dictionary: bool,
    /// On a lambda's parameter: work may move under the lambda, as if it were applied only once.
    pub is_one_shot: bool,
    pub inline: Inline,
}

/// How a value is held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Rep {
    /// A heap object, which may be a thunk.
    Pointer,
    /// A heap object that is already evaluated.
    Value,
    /// 64 bits. A narrower integer is kept extended by its own signedness.
    Word,
    Double,
    Float,
    /// See the note on effects.
    Token,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Literal {
    Word(i64),
    /// The bits of the number.
    Double(u64),
    Float(u32),
    /// A byte array in static memory: a [`Rep::Value`].
    Bytes(Arc<[u8]>),
    /// The labels of an anonymous record, which become such an array. See the note on shapes.
    Shape(Arc<[Symbol]>),
    /// The address of a C symbol: a [`Rep::Word`].
    Address(Symbol),
    Token,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Lambda {
    /// At least one. Dictionaries have a lambda to themselves, outside the one for values.
    pub parameters: Vec<Binder>,
    /// What a worker returns, if that is not one pointer.
    pub results: Option<Vec<Rep>>,
    pub body: Expr,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Join {
    pub label: Binder,
    pub parameters: Vec<Binder>,
    pub body: Expr,
}

/// Runs the scrutinee, names its results, and chooses a way on.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Case {
    pub scrutinee: Expr,
    /// One for each result. Evaluating a heap object gives one [`Rep::Value`].
    pub binders: SmallVec<[Binder; 1]>,
    /// Distinct patterns for the one result, which is a value or a word.
    pub alternatives: Vec<Alternative>,
    /// Absent when the alternatives cover all that can happen.
    pub default: Option<Expr>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Alternative {
    pub pattern: Pattern,
    pub body: Expr,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Pattern {
    /// A binder for every field, or none at all when only the tag is tested.
    Constructor(Constructor, Vec<Binder>),
    Word(i64),
}

/// The shape of a class's dictionaries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Class {
    pub name: Name,
    pub slots: u32,
    /// With one method and no superclass, the dictionary is the method itself once erased.
    /// `unsafeCoerce` may pass any value off as such a dictionary.
    pub is_transparent: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Slot {
    pub class: Class,
    pub index: u32,
    /// The method or the superclass.
    pub name: Name,
    pub is_superclass: bool,
}

/// Overloading that inference has proved but that is not yet code. A goal is an index into the
/// typed module's goals, and its constraint is spelled out only for a dump.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Placeholder {
    /// The dictionary that a goal asks for.
    Class { goal: u32, constraint: Option<Symbol> },
    /// A method out of that dictionary.
    Method { method: Name, goal: u32, constraint: Option<Symbol> },
    /// A use of a binding inside its own group, before the group's context was known.
    Recursive(Box<Expr>),
}

impl Binder {
    pub fn new(var: Var, text: Symbol, rep: Rep) -> Binder {
        let inline = Inline::Unspecified;
        Binder { var, text, rep, is_dictionary: false, is_one_shot: false, inline }
    }
}

impl Rep {
    /// Whether the collector must know of it.
    pub fn is_pointer(self) -> bool {
        matches!(self, Rep::Pointer | Rep::Value)
    }
}

impl Literal {
    pub fn rep(&self) -> Rep {
        match self {
            Literal::Word(_) | Literal::Address(_) => Rep::Word,
            Literal::Double(_) => Rep::Double,
            Literal::Float(_) => Rep::Float,
            Literal::Bytes(_) | Literal::Shape(_) => Rep::Value,
            Literal::Token => Rep::Token,
        }
    }
}

impl Case {
    /// The alternatives' bodies, and then the default.
    pub fn branches(&self) -> impl DoubleEndedIterator<Item = &Expr> {
        self.alternatives.iter().map(|alternative| &alternative.body).chain(&self.default)
    }

    pub fn branches_mut(&mut self) -> impl DoubleEndedIterator<Item = &mut Expr> {
        let bodies = self.alternatives.iter_mut().map(|alternative| &mut alternative.body);
        bodies.chain(&mut self.default)
    }

    /// Whether one of its patterns can reveal a type.
    pub fn refines(&self) -> bool {
        let refines =
            |pattern: &Pattern| matches!(pattern, Pattern::Constructor(it, _) if it.refines);
        self.alternatives.iter().any(|alternative| refines(&alternative.pattern))
    }

    pub fn branch_count(&self) -> usize {
        self.alternatives.len() + usize::from(self.default.is_some())
    }
}

impl Expr {
    pub fn apply(function: Expr, arguments: Vec<Expr>) -> Expr {
        if arguments.is_empty() { function } else { Expr::Apply(Box::new(function), arguments) }
    }

    pub fn instantiate(overloaded: Expr, dictionaries: Vec<Expr>, is_function: bool) -> Expr {
        if dictionaries.is_empty() {
            return overloaded;
        }
        Expr::Instantiate { overloaded: Box::new(overloaded), dictionaries, is_function }
    }

    pub fn lambda(parameters: Vec<Binder>, body: Expr) -> Expr {
        if parameters.is_empty() {
            return body;
        }
        Expr::Lambda(Box::new(Lambda { parameters, results: None, body }))
    }

    /// A `Case` with one way on.
    pub fn sequence(scrutinee: Expr, binders: &[Binder], body: Expr) -> Expr {
        let (binders, alternatives) = (binders.into(), Vec::new());
        Expr::Case(Box::new(Case { scrutinee, binders, alternatives, default: Some(body) }))
    }

    /// Runs an expression that never returns.
    pub fn never_returns(scrutinee: Expr) -> Expr {
        let (binders, alternatives) = (SmallVec::new(), Vec::new());
        Expr::Case(Box::new(Case { scrutinee, binders, alternatives, default: None }))
    }

    pub fn word(word: i64) -> Expr {
        Expr::Literal(Literal::Word(word))
    }

    pub fn is_atom(&self) -> bool {
        matches!(self, Expr::Var(_) | Expr::Global(_) | Expr::Literal(_))
    }

    /// Moves the expression out, leaving a cheap one in its place.
    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Expr::word(0))
    }
}
