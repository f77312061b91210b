//! Expressions, patterns and bindings.

use std::sync::Arc;

use dashu_int::IBig;
use dictum_source::{Name, Span, Symbol};

use crate::{
    Anonymous, Constructor, GivenId, GoalId, Inline, InstanceBody, RecordPart, Text, Variable,
};

#[derive(Clone, Debug)]
pub enum Expr {
    /// Never a method or a constructor.
    Variable(Variable),
    /// A class placeholder: the dictionary that a goal asks for, as a value.
    Dictionary(GoalId),
    /// A method placeholder. A method's own constraints are met by an `Instantiate` round this.
    Method(Name, GoalId),
    /// A recursive-call placeholder: a member of an enclosing [`Group::Inferred`], at the
    /// dictionaries that the group was given.
    Recursive(Variable),
    /// Something overloaded, with a class placeholder for each constraint of its context.
    Instantiate {
        overloaded: Box<Expr>,
        goals: Vec<GoalId>,
        /// Whether its declared type, past the context, is a function.
        is_function: bool,
    },
    /// Takes one or more dictionaries.
    Abstract(Vec<GivenId>, Box<Expr>),
    /// A constructor, with the dictionaries that it stores.
    Constructor(Arc<Constructor>, Vec<GoalId>),
    Char(u32),
    String(Text),
    Number(Box<Number>),
    Apply(Box<Expr>, Vec<Expr>),
    Function(Box<Match>),
    Case(Box<Expr>, Box<Match>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    Let(Vec<Component>, Box<Expr>),
    /// An ordinary list. A `Bind` qualifier draws from a list here.
    Comprehension(Box<Expr>, Vec<Qualifier>),
    List(Vec<Expr>),
    Update(Box<Update>),
    /// One field of a value that is known to have this constructor.
    Project(Arc<Constructor>, u32, Box<Expr>),
    /// Always applied to all its operands.
    Anonymous(Box<Anonymous>),
    /// The tag of a value's constructor as an `Int`, and the way back for an enumeration.
    Tag(Box<Expr>),
    FromTag(Box<Expr>),
    /// Throws what this `known` function makes of the message `FILE:LINE:COLUMN: TEXT`.
    Fail(Name, Span, String),
    /// The string `TEXT FILE:LINE:COLUMN`.
    Place(Span, &'static str),
    /// An expression that could be written only once all types were known: an index into
    /// [`Module::deferred`](crate::Module::deferred). Each is used once.
    Deferred(u32),
}

/// A numeric literal.
#[derive(Clone, Debug)]
pub struct Number {
    /// The value is `mantissa * 10^exponent`. The exponent may be far too large to multiply out.
    pub mantissa: IBig,
    /// Absent for an integer, which stands for `fromInteger`; a fraction is `fromRational`.
    pub exponent: Option<i64>,
    pub at: NumberType,
}

#[derive(Clone, Copy, Debug)]
pub enum NumberType {
    /// `Int`, `Word`, `Integer`, `Double` or `Float`, known on the spot.
    Known(Name),
    /// The `Num` or `Fractional` goal, whose [`head`](crate::Goal::head) may name the type.
    Goal(GoalId),
}

/// A record update.
#[derive(Clone, Debug)]
pub struct Update {
    pub span: Span,
    pub record: Expr,
    pub values: Vec<Expr>,
    /// The constructors that have all the fields, each with the field that each value replaces.
    pub constructors: Vec<(Arc<Constructor>, Vec<u32>)>,
}

#[derive(Clone, Debug)]
pub struct Match {
    pub span: Span,
    pub kind: MatchKind,
    /// The number of patterns in each clause. With none, an `Expr::Function` is just the value
    /// of its right-hand side.
    pub arity: usize,
    pub clauses: Vec<Clause>,
}

/// What to call a match when it fails, or is warned about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatchKind {
    Function(Symbol),
    Lambda,
    Case,
    MultiWayIf,
    /// Written by the compiler, and never warned about.
    Generated,
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub span: Span,
    pub patterns: Vec<Pattern>,
    pub rhs: Rhs,
}

#[derive(Clone, Debug)]
pub struct Rhs {
    pub bindings: Vec<Component>,
    pub alternatives: Vec<(Vec<Qualifier>, Expr)>,
}

/// A guard, or a qualifier of a comprehension.
#[derive(Clone, Debug)]
pub enum Qualifier {
    Bind(Pattern, Expr),
    Let(Vec<Component>),
    Test(Expr),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Wildcard,
    /// `x@p`; a plain variable is `x@_`.
    Bind(Variable, Box<Pattern>),
    /// Also tuples, and lists and strings cell by cell where they are not `List` or `String`.
    Constructor(Box<ConstructorPattern>),
    List(Vec<Pattern>),
    Char(u32),
    String(Text),
    /// With its sign. The expression is a function to `Bool` that tests for the number through
    /// `==`; it is absent when the type is [`NumberType::Known`].
    Number(Box<Number>, Option<Box<Expr>>),
    Lazy(Span, Box<Pattern>),
    Bang(Box<Pattern>),
    View(Box<Expr>, Box<Pattern>),
    /// Evaluates an anonymous record, and then matches each part against the whole of it.
    Anonymous(Vec<RecordPart>),
}

#[derive(Clone, Debug)]
pub struct ConstructorPattern {
    pub constructor: Arc<Constructor>,
    /// The dictionaries it stores, in scope from its fields on.
    pub givens: Vec<GivenId>,
    /// The fields that are mentioned, by index, in the order in which they are matched.
    pub fields: Vec<(u32, Pattern)>,
    /// The tags of the siblings that cannot have the type being matched.
    pub impossible: Vec<u32>,
}

/// Bindings that all use one another, or one that stands alone. A list of components is in
/// dependency order.
#[derive(Clone, Debug)]
pub struct Component {
    pub recursive: bool,
    pub groups: Vec<Group>,
}

#[derive(Clone, Debug)]
pub enum Group {
    /// A binding whose type was declared. If that is overloaded, the body is an `Abstract`, and
    /// every use is an `Instantiate`, a recursive one too.
    Declared(Binding),
    /// Bindings that were inferred together and share a context, which is often empty. From
    /// outside, each variable takes all these dictionaries, in this order.
    Inferred(Vec<GivenId>, Vec<Binding>),
    /// A local instance. Its own given is in scope in its body.
    Instance(GivenId, Box<InstanceBody>),
    /// A dictionary that is the value of an expression: an implicit parameter.
    Dictionary(GivenId, Expr),
}

#[derive(Clone, Debug)]
pub enum Binding {
    Value {
        variable: Variable,
        inline: Option<Inline>,
        body: Expr,
    },
    /// Lazy, unless the pattern is a `Bang` and the binding is local.
    Pattern {
        span: Span,
        pattern: Pattern,
        body: Expr,
    },
}

impl Expr {
    pub fn global(name: Name) -> Expr {
        Expr::Variable(Variable::Global(name))
    }

    pub fn apply(self, arguments: Vec<Expr>) -> Expr {
        if arguments.is_empty() { self } else { Expr::Apply(Box::new(self), arguments) }
    }
}

impl Pattern {
    pub fn variable(variable: Variable) -> Pattern {
        Pattern::Bind(variable, Box::new(Pattern::Wildcard))
    }
}
