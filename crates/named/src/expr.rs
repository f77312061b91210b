//! Expressions and statements.

use dictum_source::{Name, Span, Symbol};

use crate::{Bindings, Clause, Literal, Local, Method, Pattern, Rhs, Scheme, Type, Variable};

#[derive(Clone, Debug)]
pub struct Expr {
    pub span: Span,
    pub kind: ExprKind,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Variable(Variable),
    /// A data constructor or a pattern synonym; also `[]` as a name, `(:)` and `(,)`.
    Constructor(Name),
    Literal(Literal),
    /// Also an operator with its two operands, and a left section with one.
    Apply(Box<Expr>, Vec<Argument>),
    Negate(Box<Expr>),
    /// `(operator operand)`
    RightSection {
        operator: Box<Expr>,
        operand: Box<Expr>,
    },
    /// A lambda, `\case` or `\cases`. With no clauses, it takes one argument.
    Lambda(Vec<Clause>),
    /// Each clause has one pattern.
    Case(Box<Expr>, Vec<Clause>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    MultiWayIf(Box<Rhs>),
    Let(Box<Bindings>, Box<Expr>),
    LetInstance(Box<LocalInstance>, Box<Expr>),
    /// The statements, and the expression that ends the block. A `let instance` statement has
    /// become a `LetInstance` round the rest of the block.
    Do(Vec<Statement>, Box<Expr>),
    Comprehension(Box<Expr>, Vec<Statement>),
    /// The unit is the empty one. A tuple section has become a lambda.
    Tuple(Vec<Expr>),
    List(Vec<Expr>),
    Range {
        from: Box<Expr>,
        then: Option<Box<Expr>>,
        to: Option<Box<Expr>>,
    },
    Annotated(Box<Expr>, Box<Scheme>),
    /// `C { .. }`. Every field belongs to `C`, and none is repeated.
    Record(Name, Vec<Field<Expr>>),
    /// `e { .. }`, with at least one field. All are fields of one type, and none is repeated.
    Update(Box<Expr>, Vec<Field<Expr>>),
    /// `e.x`. The section `(.x)` has become a lambda.
    Select(Box<Expr>, Symbol),
    /// `#{ x = 1, y := 2 | e }`, with the fields in source order.
    Anonymous(Vec<AnonymousField>, Option<Box<Expr>>),
    /// `?name`
    Implicit(Symbol),
    /// `_`, or `_name` when that is not in scope.
    Hole(Symbol),
    /// The value of a field of a constructor, counted from 0, out of an expression that is known
    /// to have been built by it. Only derived code has this.
    Project(Name, u32, Box<Expr>),
    /// The index of the expression's constructor in its type, as an `Int`. Likewise.
    Tag(Box<Expr>),
    /// The constructor with this index, of an enumeration type that the context gives. Likewise.
    FromTag(Box<Expr>),
    Error,
}

#[derive(Clone, Debug)]
pub enum Argument {
    Value(Expr),
    Type(Type),
}

#[derive(Clone, Debug)]
pub struct Field<T> {
    pub span: Span,
    pub selector: Name,
    pub value: T,
}

#[derive(Clone, Debug)]
pub struct AnonymousField {
    pub span: Span,
    pub label: Symbol,
    /// Written with `:=`.
    pub is_update: bool,
    pub value: Expr,
}

/// A statement of a `do` block, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug)]
pub enum Statement {
    Bind(Pattern, Expr),
    Let(Bindings),
    Expr(Expr),
}

/// `instance @name HEAD where METHODS`
#[derive(Clone, Debug)]
pub struct LocalInstance {
    pub span: Span,
    pub name: Local,
    pub head: Type,
    pub methods: Vec<Method>,
}
