//! Expressions, statements and right-hand sides.

use dashu_int::IBig;
use dictum_source::Span;

use crate::{Declaration, Identifier, Pattern, QualifiedName, Type};

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: Box<ExpressionKind>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind {
    Variable(QualifiedName),
    Constructor(QualifiedName),
    /// `(,,)`, with the number of components.
    TupleConstructor(usize),
    /// `_`. A named hole such as `_x` is a `Variable` that turns out not to be in scope.
    Hole,
    /// `?x`. The name has no question mark.
    ImplicitParameter(Identifier),
    Literal(Literal),
    /// A function and at least one argument.
    Apply(Expression, Vec<Argument>),
    /// `- a + b * c`, flat: operands with an operator between each two, and perhaps a negation
    /// before any. It has at least one operator or negation.
    Operators(Vec<ChainItem>),
    /// `(e +)`. The operand is not `Parenthesised` unless it was written so.
    LeftSection(Expression, QualifiedName),
    /// `(+ e)`
    RightSection(QualifiedName, Expression),
    Parenthesised(Expression),
    Lambda(Vec<Pattern>, Expression),
    /// `\case`
    LambdaCase(Vec<Alternative>),
    /// `\cases`, with at least one clause.
    LambdaCases(Vec<Clause>),
    Let(Vec<Declaration>, Expression),
    /// `let ?x = e in body`
    LetImplicit(Vec<ImplicitBinding>, Expression),
    /// `let instance @o C o where .. in body`
    LetInstance(Box<LocalInstance>, Expression),
    If(Expression, Expression, Expression),
    MultiWayIf(Vec<Guarded>),
    Case(Expression, Vec<Alternative>),
    /// The last statement is always an expression.
    Do(Vec<Statement>),
    /// `mdo`
    RecursiveDo(Vec<Statement>),
    /// `()` or `(a, b)`
    Tuple(Vec<Expression>),
    /// `(, b)`
    TupleSection(Vec<Option<Expression>>),
    /// `[]` or `[a, b]`
    List(Vec<Expression>),
    /// `[from, then .. to]`
    Range {
        from: Expression,
        then: Option<Expression>,
        to: Option<Expression>,
    },
    /// `[e | a, b | c]`: several branches make a parallel comprehension.
    Comprehension(Expression, Vec<Vec<Statement>>),
    /// `C { x = e, y, .. }`
    Construct(QualifiedName, Fields<Expression>),
    /// `e { x = v }`, with at least one field.
    Update(Expression, Vec<Field<Expression>>),
    /// `e.x`
    Select(Expression, Identifier),
    /// `(.x.y)`
    Selector(Vec<Identifier>),
    /// `#{ x = e, y := v | rest }`. With a `:=` there is always a rest.
    Row(Vec<RowField>, Option<Expression>),
    /// `e :: t`
    Signature(Expression, Type),
}

#[derive(Clone, Debug)]
pub enum Argument {
    Value(Expression),
    /// `@t`
    Type(Type),
}

#[derive(Clone, Debug)]
pub enum ChainItem {
    Operand(Expression),
    Operator(QualifiedName),
    Negation(Span),
}

/// Code points, which may be surrogates and so are not always Rust's `char`.
pub type Text = Vec<u32>;

/// A number is negative only under `NegativeLiterals` or `LexicalNegation`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    Integer(IBig),
    /// `mantissa * 10^exponent`. The exponent may be far too large to multiply out.
    Fractional {
        mantissa: IBig,
        exponent: i64,
    },
    Char(u32),
    String(Text),
    /// A number or a character with one or two `#` after it, under `MagicHash`.
    Unboxed {
        ty: UnboxedType,
        is_negative: bool,
        value: Box<Literal>,
    },
}

/// The types of `1#`, `1##`, `1.0#`, `1.0##` and `'a'#`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnboxedType {
    Int,
    Word,
    Float,
    Double,
    Char,
}

/// What stands between the braces of a record construction or pattern.
#[derive(Clone, Debug)]
pub struct Fields<T> {
    pub fields: Vec<Field<T>>,
    /// `..`
    pub wildcard: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Field<T> {
    pub name: QualifiedName,
    /// A pun, `C { x }`, is filled in as `C { x = x }`.
    pub value: T,
}

#[derive(Clone, Debug)]
pub struct RowField {
    pub label: Identifier,
    pub action: RowAction,
    pub value: Expression,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowAction {
    /// `=`
    Extend,
    /// `:=`
    Update,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

/// A statement of a `do` block, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug)]
pub enum StatementKind {
    Expression(Expression),
    Bind(Pattern, Expression),
    Let(Vec<Declaration>),
    LetImplicit(Vec<ImplicitBinding>),
    /// Only in a `do` block.
    LetInstance(Box<LocalInstance>),
    /// `rec`, only in a `do` block.
    Recursive(Vec<Statement>),
}

/// `?x = e`
#[derive(Clone, Debug)]
pub struct ImplicitBinding {
    pub name: Identifier,
    pub value: Expression,
}

/// `instance @o HEAD where METHODS`
#[derive(Clone, Debug)]
pub struct LocalInstance {
    pub binder: crate::TypeBinder,
    pub head: Type,
    /// Clauses, pattern bindings, signatures and pragmas.
    pub body: Vec<Declaration>,
    pub span: Span,
}

/// `pattern -> body`, in a `case`.
#[derive(Clone, Debug)]
pub struct Alternative {
    pub pattern: Pattern,
    pub right: RightSide,
    pub span: Span,
}

/// The arguments and right-hand side of one equation.
#[derive(Clone, Debug)]
pub struct Clause {
    pub patterns: Vec<Pattern>,
    pub right: RightSide,
    pub span: Span,
}

/// What follows the patterns of an equation or alternative. A `where` that binds implicit
/// parameters is filed under `implicit`.
#[derive(Clone, Debug)]
pub struct RightSide {
    pub body: Body,
    /// The `where` block.
    pub bindings: Vec<Declaration>,
    pub implicit: Vec<ImplicitBinding>,
}

#[derive(Clone, Debug)]
pub enum Body {
    Plain(Expression),
    Guarded(Vec<Guarded>),
}

/// `| guard, guard = body`
#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Statement>,
    pub body: Expression,
    pub span: Span,
}

impl Expression {
    pub fn new(kind: ExpressionKind, span: Span) -> Expression {
        Expression { kind: Box::new(kind), span }
    }
}
