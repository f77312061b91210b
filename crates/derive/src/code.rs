//! Short ways to write named syntax.
//!
//! # Note: wide constructors
//!
//! Code that binds all `n` fields of a constructor and then works through them keeps `n` variables
//! alive over `n` calls or thunks, which is quadratic to compile. So past a few fields, only the
//! value itself is bound, and each field is projected where it is needed. A long chain of steps is
//! also cut into pieces that the optimiser may not join, to keep every function small.

use std::cell::Cell;

use dictum_known::Known;
use dictum_named::{
    Argument, Binding, Bindings, Clause, Component, Expr, ExprKind, Function, Guarded, Inline,
    Literal, Local, Method, Pattern, PatternKind, Rhs, Variable,
};
use dictum_source::{Name, Span, Symbol};

use crate::SubjectConstructor;

/// A constructor with more fields is wide. See the note on wide constructors.
const NARROW: usize = 12;
/// The number of steps in one piece of a chain.
const PIECE: usize = 32;

pub struct Code<'a> {
    span: Span,
    local_count: &'a Cell<u32>,
}

pub fn is_wide(constructor: &SubjectConstructor) -> bool {
    constructor.fields.len() > NARROW && !constructor.refines
}

impl<'a> Code<'a> {
    pub fn new(span: Span, local_count: &'a mut u32) -> Code<'a> {
        Code { span, local_count: Cell::from_mut(local_count) }
    }

    pub fn expr(&self, kind: ExprKind) -> Expr {
        Expr { span: self.span, kind }
    }

    pub fn pattern(&self, kind: PatternKind) -> Pattern {
        Pattern { span: self.span, kind }
    }

    fn local(&self, text: &str) -> Variable {
        let id = self.local_count.replace(self.local_count.get() + 1);
        Variable::Local(Local { id, text: Symbol::new(text) })
    }

    /// A new variable, as a pattern and as an expression.
    pub fn variable(&self, text: &str) -> (Pattern, Expr) {
        let variable = self.local(text);
        (self.pattern(PatternKind::Variable(variable)), self.expr(ExprKind::Variable(variable)))
    }

    pub fn variables(&self, text: &str, count: usize) -> (Vec<Pattern>, Vec<Expr>) {
        (0..count).map(|_| self.variable(text)).unzip()
    }

    pub fn wildcard(&self) -> Pattern {
        self.pattern(PatternKind::Wildcard)
    }

    pub fn matching(&self, name: Name, arguments: impl IntoIterator<Item = Pattern>) -> Pattern {
        let arguments = arguments.into_iter().collect();
        self.pattern(PatternKind::Constructor { name, types: Vec::new(), arguments })
    }

    /// A pattern for a constructor with a variable for each field, and those variables.
    pub fn bind_fields(
        &self,
        constructor: &SubjectConstructor,
        text: &str,
    ) -> (Pattern, Vec<Expr>) {
        let (patterns, fields) = self.variables(text, constructor.fields.len());
        (self.matching(constructor.name, patterns), fields)
    }

    /// Like `bind_fields`, but the fields of a wide constructor are projections.
    pub fn open(&self, constructor: &SubjectConstructor, text: &str) -> (Pattern, Vec<Expr>) {
        if !is_wide(constructor) {
            return self.bind_fields(constructor, text);
        }
        let (name, whole) = (constructor.name, self.local(text));
        let project = |index| {
            self.expr(ExprKind::Project(name, index, self.expr(ExprKind::Variable(whole)).into()))
        };
        let any_fields = self.pattern(PatternKind::Record(name, Vec::new()));
        let pattern = self.pattern(PatternKind::As(whole, any_fields.into()));
        (pattern, (0..constructor.fields.len() as u32).map(project).collect())
    }

    pub fn apply(&self, function: Expr, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        let arguments: Vec<_> = arguments.into_iter().map(Argument::Value).collect();
        if arguments.is_empty() {
            function
        } else {
            self.expr(ExprKind::Apply(function.into(), arguments))
        }
    }

    pub fn call(&self, function: &Known, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        self.apply(self.expr(ExprKind::Variable(Variable::Global(function.name()))), arguments)
    }

    pub fn construct(&self, name: Name, fields: impl IntoIterator<Item = Expr>) -> Expr {
        self.apply(self.expr(ExprKind::Constructor(name)), fields)
    }

    pub fn constant(&self, constructor: &Known) -> Expr {
        self.construct(constructor.name(), [])
    }

    /// It must stand where an `Int` is expected.
    pub fn int(&self, value: usize) -> Expr {
        self.expr(ExprKind::Literal(Literal::Integer(value.into())))
    }

    pub fn string(&self, text: &str) -> Expr {
        self.expr(ExprKind::Literal(Literal::String(text.chars().map(u32::from).collect())))
    }

    pub fn list(&self, items: impl IntoIterator<Item = Expr>) -> Expr {
        self.expr(ExprKind::List(items.into_iter().collect()))
    }

    pub fn pair(&self, first: Expr, second: Expr) -> Expr {
        self.expr(ExprKind::Tuple(vec![first, second]))
    }

    pub fn tag(&self, value: Expr) -> Expr {
        self.expr(ExprKind::Tag(value.into()))
    }

    pub fn tagged(&self, tag: Expr) -> Expr {
        self.expr(ExprKind::FromTag(tag.into()))
    }

    pub fn choice(&self, test: Expr, yes: Expr, no: Expr) -> Expr {
        self.expr(ExprKind::If(test.into(), yes.into(), no.into()))
    }

    pub fn case(&self, subject: Expr, arms: impl IntoIterator<Item = (Pattern, Expr)>) -> Expr {
        let clauses = arms.into_iter().map(|(pattern, body)| self.clause([pattern], body));
        self.expr(ExprKind::Case(subject.into(), clauses.collect()))
    }

    pub fn lambda(&self, patterns: impl IntoIterator<Item = Pattern>, body: Expr) -> Expr {
        self.expr(ExprKind::Lambda(vec![self.clause(patterns, body)]))
    }

    /// `\x -> body x`
    pub fn function(&self, body: impl FnOnce(Expr) -> Expr) -> Expr {
        let (pattern, argument) = self.variable("x");
        self.lambda([pattern], body(argument))
    }

    pub fn clause(&self, patterns: impl IntoIterator<Item = Pattern>, body: Expr) -> Clause {
        let alternatives = vec![Guarded { guards: Vec::new(), body }];
        let rhs = Rhs { bindings: Bindings::default(), alternatives };
        Clause { span: self.span, patterns: patterns.into_iter().collect(), rhs }
    }

    pub fn method(&self, name: &Known, clauses: impl IntoIterator<Item = Clause>) -> Method {
        let clauses = clauses.into_iter().collect();
        Method { span: self.span, name: name.name(), signature: None, inline: None, clauses }
    }

    /// A method of one clause, whose patterns are variables.
    pub fn define<const N: usize>(
        &self,
        name: &Known,
        body: impl FnOnce([Expr; N]) -> Expr,
    ) -> Method {
        let mut patterns = Vec::new();
        let arguments = std::array::from_fn(|place| {
            let (pattern, argument) = self.variable(["a", "b", "c"][place % 3]);
            patterns.push(pattern);
            argument
        });
        self.method(name, [self.clause(patterns, body(arguments))])
    }

    fn binding(&self, variable: Variable, value: Expr, recursive: bool) -> Component {
        let function =
            Function { span: self.span, variable, clauses: vec![self.clause([], value)] };
        Component { recursive, groups: vec![vec![Binding::Function(function)]] }
    }

    /// `let knot = value knot in body knot`
    pub fn recursively(
        &self,
        value: impl FnOnce(Expr) -> Expr,
        body: impl FnOnce(Expr) -> Expr,
    ) -> Expr {
        let variable = self.local("knot");
        let knot = self.expr(ExprKind::Variable(variable));
        let components = vec![self.binding(variable, value(knot.clone()), true)];
        let bindings = Bindings { components, ..Bindings::default() };
        self.expr(ExprKind::Let(bindings.into(), body(knot).into()))
    }

    /// `step a (step b (.. end))`, in pieces if it is long. See the note on wide constructors.
    pub fn chain<T>(&self, items: Vec<T>, end: Expr, step: impl Fn(T, Expr) -> Expr) -> Expr {
        let mut pieces = Bindings::default();
        let mut rest = end;
        for (place, item) in items.into_iter().enumerate().rev() {
            rest = step(item, rest);
            if place > 0 && place % PIECE == 0 {
                let piece = self.local("piece");
                pieces.pragmas.push((piece, Inline::Never));
                pieces.components.push(self.binding(piece, rest, false));
                rest = self.expr(ExprKind::Variable(piece));
            }
        }
        if pieces.components.is_empty() {
            rest
        } else {
            self.expr(ExprKind::Let(pieces.into(), rest.into()))
        }
    }
}
