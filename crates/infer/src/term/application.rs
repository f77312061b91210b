//! Names, and applications.
//!
//! An application is checked as a whole. The head's type gives the type of each argument and of
//! the result. The result is matched with what is expected *before* any argument is checked, so
//! that arguments know as much as possible, and a long chain such as `a :& b :& c` fills each
//! unknown with a small type instead of a growing one.

use std::sync::Arc;

use dictum_known as known;
use dictum_named::{self as named, Argument, ExprKind, Extension, Variable, Visibility};
use dictum_source::{Diagnostic, Name, Span};
use dictum_typed::{self as typed, Expr, GoalId};
use dictum_types::{ConstructorSort, Flags, Node, Printer, Reason, Substitution, Type, ValueSort};

use crate::checker::Checker;
use crate::codes;
use crate::kinding::{Mode, Place};
use crate::term::Expected;
use crate::term::polymorphism::instantiated;

/// The function of an application, before it has its dictionaries.
enum Head {
    Plain(Expr),
    Method(Name),
    Constructor(Arc<typed::Constructor>),
}

#[derive(Clone, Copy)]
enum Operand<'e> {
    Value(&'e named::Expr),
    Type(&'e named::Type),
}

/// A value argument, with the dictionaries that the function takes just before it.
struct Step<'e> {
    goals: Vec<GoalId>,
    declared: Type,
    argument: Option<(&'e named::Expr, Type)>,
}

impl Checker<'_> {
    pub fn application(&mut self, whole: &named::Expr, expected: Expected) -> Expr {
        let (function, mut reversed) = flatten(whole);
        let (head, mut ty) = self.head(function);
        let reason = match function.kind {
            ExprKind::Variable(variable) => Reason::Use(variable.text()),
            ExprKind::Constructor(name) => Reason::Use(name.text()),
            _ => Reason::Syntax("this expression"),
        };
        let (count, mut steps) = (reversed.len(), Vec::new());
        loop {
            let declared = ty;
            let goals;
            (goals, ty) = self.instantiate_with(ty, &mut reversed, function.span, reason);
            let Some(Operand::Value(argument)) = reversed.pop() else {
                steps.push(Step { goals, declared, argument: None });
                break;
            };
            let parameter;
            (parameter, ty) = self.expect_function(ty, whole.span, Reason::Application(count));
            steps.push(Step { goals, declared, argument: Some((argument, parameter)) });
        }
        let is_deep = self.has(Extension::DeepSubsumption) && matches!(expected, Expected::Type(_));
        let deep_target = is_deep
            .then(|| self.expected_type(expected))
            .filter(|&target| needs_expansion(ty, target));
        if deep_target.is_none() {
            self.yields(ty, expected, whole.span);
        }
        let cause = self.cause.take();
        let applied = self.apply_steps(head, steps);
        self.cause = cause;
        match deep_target {
            Some(target) => self.subsume_deeply(applied, ty, target, whole.span),
            None => applied,
        }
    }

    /// An instantiated use of a global that some syntax stands for.
    pub fn use_global(&mut self, name: Name, span: Span) -> (Expr, Type) {
        let function = named::Expr { span, kind: ExprKind::Variable(Variable::Global(name)) };
        self.infer(&function)
    }

    /// The parameter and the result of a type that must be a function.
    pub fn expect_function(&mut self, ty: Type, span: Span, reason: Reason) -> (Type, Type) {
        self.reveal(ty).as_function().unwrap_or_else(|| {
            let (parameter, result) = (self.fresh(), self.fresh());
            let function = Type::function(parameter, result);
            match reason {
                Reason::Definition(_) => self.equate(function, ty, span, reason),
                _ => self.equate(ty, function, span, reason),
            }
            (parameter, result)
        })
    }

    fn apply_steps(&mut self, head: Head, mut steps: Vec<Step>) -> Expr {
        let first = &mut steps[0].goals;
        let mut function = match head {
            Head::Plain(expr) => expr,
            Head::Method(name) if first.is_empty() => Expr::global(name),
            Head::Method(name) => Expr::Method(name, first.remove(0)),
            // Any further goals are those of a datatype context, which takes no dictionaries.
            Head::Constructor(shape) => {
                first.truncate(shape.dictionaries);
                Expr::Constructor(shape, std::mem::take(first))
            }
        };
        let mut arguments = Vec::new();
        for Step { goals, declared, argument } in steps {
            if !goals.is_empty() {
                function =
                    instantiated(function.apply(std::mem::take(&mut arguments)), goals, declared);
            }
            arguments.extend(argument.map(|(argument, parameter)| self.check(argument, parameter)));
        }
        function.apply(arguments)
    }

    fn head(&mut self, function: &named::Expr) -> (Head, Type) {
        let (expr, ty) = match &function.kind {
            ExprKind::Variable(variable) => return self.variable(*variable, function.span),
            ExprKind::Constructor(name) => return self.constructor(*name, function.span),
            ExprKind::List(items) if items.is_empty() && !self.has(Extension::OverloadedLists) => {
                return self.constructor(known::LIST.name(), function.span);
            }
            ExprKind::Annotated(inner, scheme) if self.is_partial(scheme) => {
                let ty = self.open_scheme(scheme, Type::star(), true);
                (self.check(inner, ty), ty)
            }
            ExprKind::Annotated(inner, scheme) => {
                let ty = self.signature(scheme);
                let cause = self.cause.replace(scheme.body.span);
                let expr = self.polymorphic(ty, scheme.body.span, true, |it, ty| {
                    it.expr(inner, Expected::Type(ty))
                });
                self.cause = cause;
                (expr, ty)
            }
            _ => self.infer(function),
        };
        (Head::Plain(expr), ty)
    }

    fn variable(&mut self, variable: Variable, span: Span) -> (Head, Type) {
        if let Some(bound) = self.variables.get(&variable) {
            if !bound.is_closed {
                self.earliest_open = self.earliest_open.min(bound.order);
            }
            let expr =
                if bound.is_pending { Expr::Recursive(variable) } else { Expr::Variable(variable) };
            return (Head::Plain(expr), bound.ty);
        }
        let plain = Head::Plain(Expr::Variable(variable));
        let Variable::Global(name) = variable else { return (plain, Type::error()) };
        let Some(value) = self.solver.environment.value(name) else {
            return (plain, self.undefined(name, span));
        };
        match value.sort {
            ValueSort::Method => (Head::Method(name), value.ty),
            ValueSort::Field { is_usable: false, .. } => {
                let message = format!(
                    "the field `{name}` cannot be used as a function, since its type is existential"
                );
                self.report(
                    Diagnostic::error(codes::ILLEGAL_RECORD, span, message)
                        .hint("match on the constructor instead"),
                );
                (plain, Type::error())
            }
            _ => (plain, value.ty),
        }
    }

    /// A name has no type when its declaration was wrong, which has been reported, or when it is
    /// one that syntax stands for and its module is not among the imports.
    pub fn undefined(&mut self, name: Name, span: Span) -> Type {
        if name.module() != self.module.id {
            let message = format!("this needs `{name}`, but `{}` is not imported", name.module());
            self.error(codes::ILLEGAL_TYPE, span, message);
        }
        Type::error()
    }

    fn constructor(&mut self, name: Name, span: Span) -> (Head, Type) {
        let failed = Head::Plain(Expr::global(name));
        let Some(constructor) = self.solver.environment.constructor(name) else {
            return (failed, self.undefined(name, span));
        };
        match constructor.sort {
            ConstructorSort::Data { .. } => {
                (Head::Constructor(self.constructor_shape(&constructor)), constructor.signature)
            }
            ConstructorSort::Synonym { builder: Some(builder), .. } => {
                (Head::Plain(Expr::global(builder)), constructor.signature)
            }
            ConstructorSort::Synonym { builder: None, .. } => {
                let message = format!(
                    "the pattern synonym `{name}` only matches, and cannot be used in an expression"
                );
                self.error(codes::ILLEGAL_PATTERN, span, message);
                (failed, Type::error())
            }
        }
    }

    /// Instantiates, taking `@t` arguments off the end of `reversed` for specified quantifiers.
    fn instantiate_with(
        &mut self,
        ty: Type,
        reversed: &mut Vec<Operand>,
        span: Span,
        reason: Reason,
    ) -> (Vec<GoalId>, Type) {
        let (mut filled, mut goals, mut body) = (Substitution::default(), Vec::new(), ty);
        loop {
            body = match (body.plain().node(), reversed.last()) {
                (Node::Forall(var, Visibility::Specified, rest), Some(&Operand::Type(written))) => {
                    reversed.pop();
                    let mode = Mode { wildcards: true, ..Mode::default() };
                    let argument =
                        self.with_mode(mode, |it| it.check_type(written, filled.apply(var.kind())));
                    self.validate(argument, Place::Argument, written.span);
                    filled.insert(var, argument);
                    rest
                }
                (Node::Forall(var, _, rest), _) => {
                    filled.instantiate(var, self.level());
                    rest
                }
                (Node::Qualified(constraint, rest), _) => {
                    goals.push(self.want(filled.apply(constraint), span, reason));
                    rest
                }
                (_, Some(&Operand::Type(written))) => {
                    reversed.pop();
                    if !body.has(Flags::ERROR) {
                        let message = format!(
                            "a type argument cannot be given to something of type `{}`",
                            Printer::default().print(filled.apply(body))
                        );
                        let note = "only the variables of a written signature take type arguments";
                        self.report(
                            Diagnostic::error(codes::ILLEGAL_TYPE_ARGUMENT, written.span, message)
                                .note(note),
                        );
                    }
                    Type::error()
                }
                _ => return (goals, filled.apply(body)),
            };
        }
    }

    /// `DeepSubsumption`: fits a function to a type by wrapping it in a lambda, so that the
    /// quantifiers on either side of its arrow can be instantiated.
    fn subsume_deeply(&mut self, expr: Expr, actual: Type, expected: Type, span: Span) -> Expr {
        self.polymorphic(expected, span, false, |checker, expected| {
            let (goals, body) =
                checker.instantiate(actual, span, Reason::Syntax("this expression"));
            let expr = instantiated(expr, goals, actual);
            if !needs_expansion(body, expected) {
                checker.equate(body, expected, span, Reason::Expression);
                return expr;
            }
            let (parameter, result) = checker.expect_function(body, span, Reason::Expression);
            let (supplied, wanted) = checker.expect_function(expected, span, Reason::Expression);
            let variable = checker.fresh_variable("x");
            let argument =
                checker.subsume_deeply(Expr::Variable(variable), supplied, parameter, span);
            let body = checker.subsume_deeply(expr.apply(vec![argument]), result, wanted, span);
            crate::term::clause::lambda(span, vec![typed::Pattern::variable(variable)], body)
        })
    }
}

fn needs_expansion(actual: Type, expected: Type) -> bool {
    [actual, expected].iter().any(|ty| ty.has(Flags::POLYMORPHISM) && ty.as_function().is_some())
}

/// The head of an application, and its operands from last to first. `f $ x` counts as `f x`,
/// so that `runST $ do ..` works.
fn flatten(whole: &named::Expr) -> (&named::Expr, Vec<Operand<'_>>) {
    let (mut head, mut reversed) = (whole, Vec::new());
    loop {
        match (&head.kind, &reversed[..]) {
            (ExprKind::Apply(function, arguments), _) => {
                reversed.extend(arguments.iter().rev().map(|argument| match argument {
                    Argument::Value(value) => Operand::Value(value),
                    Argument::Type(ty) => Operand::Type(ty),
                }));
                head = function;
            }
            (
                ExprKind::Variable(Variable::Global(name)),
                &[.., Operand::Value(_), Operand::Value(function)],
            ) if *name == known::DOLLAR => {
                reversed.pop();
                head = function;
            }
            _ => return (head, reversed),
        }
    }
}
