//! Expressions other than applications.

use dictum_known::{self as known, Known};
use dictum_named::{self as named, ExprKind, Extension};
use dictum_source::{Name, Span, Symbol};
use dictum_typed::{self as typed, Expr, MatchKind, Pattern};
use dictum_types::{Reason, Scope, Substitution, Type};

use crate::checker::Checker;
use crate::kinding::implicit_parameter;
use crate::term::Expected;
use crate::term::clause::lambda;

/// A hole, which is reported once its type is known.
#[derive(Clone, Copy)]
pub(crate) struct Hole {
    pub span: Span,
    /// Absent for a wildcard in a type.
    pub text: Option<Symbol>,
    pub ty: Type,
    pub scope: Scope,
}

impl Checker<'_> {
    /// Checks against a type that may be polymorphic.
    pub fn check(&mut self, expr: &named::Expr, ty: Type) -> Expr {
        self.polymorphic(ty, expr.span, false, |checker, ty| checker.expr(expr, Expected::Type(ty)))
    }

    pub fn infer(&mut self, expr: &named::Expr) -> (Expr, Type) {
        self.inferring(|checker, expected| checker.expr(expr, expected))
    }

    pub fn expr(&mut self, expr: &named::Expr, expected: Expected) -> Expr {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Variable(_)
            | ExprKind::Constructor(_)
            | ExprKind::Apply(..)
            | ExprKind::Annotated(..) => self.application(expr, expected),
            ExprKind::Literal(literal) => self.literal(literal, expected, span),
            ExprKind::Negate(operand) => self.negation(operand, expected, span),
            ExprKind::RightSection { operator, operand } => {
                self.right_section(operator, operand, expected, span)
            }
            ExprKind::Lambda(clauses) => self.function(clauses, MatchKind::Lambda, expected, span),
            ExprKind::Case(scrutinee, clauses) => self.case(scrutinee, clauses, expected, span),
            ExprKind::If(condition, yes, no) => {
                let condition = self.condition(condition);
                Expr::If(
                    condition.into(),
                    self.expr(yes, expected).into(),
                    self.expr(no, expected).into(),
                )
            }
            ExprKind::MultiWayIf(rhs) => {
                self.guarded_value(rhs, MatchKind::MultiWayIf, expected, span)
            }
            ExprKind::Let(bindings, body) => self.restoring_scope(|it| {
                Expr::Let(it.bindings(bindings), it.expr(body, expected).into())
            }),
            ExprKind::LetInstance(instance, body) => self.let_instance(instance, body, expected),
            ExprKind::Do(statements, last) => self.do_block(statements, last, expected),
            ExprKind::Comprehension(item, qualifiers) => {
                self.comprehension(item, qualifiers, expected, span)
            }
            ExprKind::Tuple(items) => self.tuple(items, expected, span),
            ExprKind::List(items) => {
                self.listing(Some(items.len()), expected, span, |checker, element| {
                    Expr::List(items.iter().map(|item| checker.check(item, element)).collect())
                })
            }
            ExprKind::Range { from, then, to } => {
                self.range(from, then.as_deref(), to.as_deref(), expected, span)
            }
            ExprKind::Record(name, fields) => self.construction(*name, fields, expected, span),
            ExprKind::Update(record, fields) => self.update(record, fields, expected, span),
            ExprKind::Select(record, label) => self.selection(record, *label, expected, span),
            ExprKind::Anonymous(fields, rest) => {
                self.anonymous(fields, rest.as_deref(), expected, span)
            }
            ExprKind::Implicit(name) => {
                let constraint = implicit_parameter(*name, self.expected_type(expected));
                Expr::Dictionary(self.want(constraint, span, Reason::Use(*name)))
            }
            ExprKind::Project(name, index, value) => {
                self.projection(*name, *index, value, expected)
            }
            ExprKind::Tag(value) => {
                self.yields(Type::known(&known::INT), expected, span);
                Expr::Tag(self.infer(value).0.into())
            }
            ExprKind::FromTag(tag) => {
                Expr::FromTag(self.check(tag, Type::known(&known::INT)).into())
            }
            ExprKind::Hole(text) => {
                let (ty, scope) = (self.expected_type(expected), self.scope);
                self.holes.push(Hole { span, text: Some(*text), ty, scope });
                Expr::List(Vec::new())
            }
            ExprKind::Error => {
                self.solver.poison(self.expected_type(expected));
                Expr::List(Vec::new())
            }
        }
    }

    pub fn condition(&mut self, condition: &named::Expr) -> Expr {
        let cause = self.cause.take();
        let condition = self.check(condition, Type::known(&known::BOOL));
        self.cause = cause;
        condition
    }

    /// A method of a class that the compiler knows, at a type.
    pub fn known_method(
        &mut self,
        class: &Known,
        method: &Known,
        ty: Type,
        span: Span,
        reason: Reason,
    ) -> Expr {
        Expr::Method(method.name(), self.want_class(class, ty, span, reason))
    }

    /// A constructor that stores no dictionary.
    pub fn plain_constructor(&mut self, name: Name) -> Expr {
        let constructor = self.solver.environment.constructor(name);
        constructor.map_or(Expr::global(name), |found| {
            Expr::Constructor(self.constructor_shape(&found), Vec::new())
        })
    }

    fn right_section(
        &mut self,
        operator: &named::Expr,
        operand: &named::Expr,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let (operator, ty) = self.infer(operator);
        let (left, rest) = self.expect_function(ty, span, Reason::Application(2));
        let (right, result) = self.expect_function(rest, span, Reason::Application(2));
        self.yields(Type::function(left, result), expected, span);
        let operand = self.check(operand, right);
        // The operand is shared by all calls of the section.
        let [x, y] = ["x", "y"].map(|text| self.fresh_variable(text));
        let section = |operand| {
            lambda(
                span,
                vec![Pattern::variable(x)],
                operator.apply(vec![Expr::Variable(x), operand]),
            )
        };
        if matches!(operand, Expr::Variable(_) | Expr::Char(_)) {
            return section(operand);
        }
        let shared = typed::Binding::Value { variable: y, inline: None, body: operand };
        let component =
            typed::Component { recursive: false, groups: vec![typed::Group::Declared(shared)] };
        Expr::Let(vec![component], section(Expr::Variable(y)).into())
    }

    fn tuple(&mut self, items: &[named::Expr], expected: Expected, span: Span) -> Expr {
        let types: Vec<_> = items.iter().map(|_| self.fresh()).collect();
        self.yields(Type::tuple(&types), expected, span);
        let items =
            items.iter().zip(types).map(|(item, ty)| self.check(item, ty)).collect::<Vec<_>>();
        self.plain_constructor(known::tuple(items.len())).apply(items)
    }

    /// List syntax, which `OverloadedLists` passes through `fromList`, or through `fromListN` if its
    /// length is known.
    fn listing(
        &mut self,
        length: Option<usize>,
        expected: Expected,
        span: Span,
        check: impl FnOnce(&mut Self, Type) -> Expr,
    ) -> Expr {
        let element = self.fresh();
        if !self.has(Extension::OverloadedLists) {
            self.yields(Type::list(element), expected, span);
            return check(self, element.resolved());
        }
        let function = if length.is_some() { &known::FROM_LIST_N } else { &known::FROM_LIST };
        let (mut from_list, ty) = self.use_global(function.name(), span);
        let mut wanted = Type::function(Type::list(element), self.expected_type(expected));
        if let Some(length) = length {
            let int = Type::known(&known::INT);
            let length = named::Literal::Integer(length.into());
            from_list = from_list.apply(vec![self.literal(&length, Expected::Type(int), span)]);
            wanted = Type::function(int, wanted);
        }
        self.equate(ty, wanted, span, Reason::Expression);
        from_list.apply(vec![check(self, element)])
    }

    fn range(
        &mut self,
        from: &named::Expr,
        then: Option<&named::Expr>,
        to: Option<&named::Expr>,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let method = match (then, to) {
            (None, None) => &known::ENUM_FROM,
            (Some(_), None) => &known::ENUM_FROM_THEN,
            (None, Some(_)) => &known::ENUM_FROM_TO,
            (Some(_), Some(_)) => &known::ENUM_FROM_THEN_TO,
        };
        self.listing(None, expected, span, |checker, element| {
            let function = checker.known_method(
                &known::ENUM,
                method,
                element,
                span,
                Reason::Syntax("a range"),
            );
            let bounds = [Some(from), then, to].into_iter().flatten();
            function.apply(bounds.map(|bound| checker.check(bound, element)).collect())
        })
    }

    fn projection(
        &mut self,
        name: Name,
        index: u32,
        value: &named::Expr,
        expected: Expected,
    ) -> Expr {
        let Some(constructor) = self.solver.environment.constructor(name) else {
            return Expr::global(name);
        };
        let mut unknowns = Substitution::default();
        unknowns.instantiate_rest(&constructor.universals, self.level());
        let checked = self.check(value, unknowns.apply(constructor.result));
        let field = Expr::Project(self.constructor_shape(&constructor), index, checked.into());
        let (ty, target) =
            (unknowns.apply(constructor.fields[index as usize].ty), self.expected_type(expected));
        self.subsume(field, ty, target, value.span, Reason::Expression)
    }
}
