//! Functions, `case` and guards: everything that is made of clauses.

use dictum_named::{self as named, PatternKind};
use dictum_source::Span;
use dictum_typed::{Clause, Expr, Match, MatchKind, Pattern, Rhs};
use dictum_types::{Reason, Type};

use crate::checker::Checker;
use crate::term::Expected;
use crate::term::polymorphism::abstracted;

impl Checker<'_> {
    pub fn function(
        &mut self,
        clauses: &[named::Clause],
        kind: MatchKind,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let arity = clauses.first().map_or(1, |clause| clause.patterns.len());
        let span = clauses.iter().fold(span, |span, clause| span.to(clause.span));
        match (expected, clauses) {
            (_, [only]) if arity == 0 => self.guarded_value(&only.rhs, kind, expected, span),
            (Expected::Infer(..), [only]) => self.inferred_function(only, kind, expected, span),
            _ => self.restoring_scope(|it| {
                it.checked_function(clauses, arity, kind, it.expected_type(expected), span)
            }),
        }
    }

    pub fn case(
        &mut self,
        scrutinee: &named::Expr,
        clauses: &[named::Clause],
        expected: Expected,
        span: Span,
    ) -> Expr {
        let (scrutinee, ty) = self.infer(scrutinee);
        let clauses = clauses.iter().map(|clause| self.clause(clause, &[ty], expected)).collect();
        Expr::Case(scrutinee.into(), self.matching(MatchKind::Case, 1, clauses, span))
    }

    /// A right-hand side on its own.
    pub fn guarded_value(
        &mut self,
        rhs: &named::Rhs,
        kind: MatchKind,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let mut rhs = self.restoring_scope(|checker| checker.rhs(rhs, expected));
        match rhs.alternatives.pop() {
            Some((guards, body)) if guards.is_empty() && rhs.alternatives.is_empty() => {
                return if rhs.bindings.is_empty() {
                    body
                } else {
                    Expr::Let(rhs.bindings, body.into())
                };
            }
            last => rhs.alternatives.extend(last),
        }
        Expr::Function(self.matching(
            kind,
            0,
            vec![Clause { span, patterns: Vec::new(), rhs }],
            span,
        ))
    }

    /// A type such as `Int -> forall a. Show a => a -> String` takes dictionaries between its
    /// parameters, so then the clauses are applied to variables bound round them.
    fn checked_function(
        &mut self,
        clauses: &[named::Clause],
        arity: usize,
        kind: MatchKind,
        ty: Type,
        span: Span,
    ) -> Expr {
        let (mut parameters, mut between, mut result) = (Vec::new(), Vec::new(), ty);
        for _ in 0..arity {
            let (parameter, rest) = self.expect_function(result, span, Reason::Definition(arity));
            let givens;
            (givens, result) = self.skolemise(rest, span, false);
            parameters.push(parameter);
            between.push(givens);
        }
        let clauses = clauses
            .iter()
            .map(|clause| self.clause(clause, &parameters, Expected::Type(result)))
            .collect();
        let function = Expr::Function(self.matching(kind, arity, clauses, span));
        if between.iter().all(Vec::is_empty) {
            return function;
        }
        let variables: Vec<_> = between.iter().map(|_| self.fresh_variable("x")).collect();
        let applied = function.apply(variables.iter().copied().map(Expr::Variable).collect());
        variables.into_iter().zip(between).rfold(applied, |body, (variable, givens)| {
            lambda(span, vec![Pattern::variable(variable)], abstracted(givens, body))
        })
    }

    /// With one clause and nothing expected, an annotated parameter may be polymorphic.
    fn inferred_function(
        &mut self,
        clause: &named::Clause,
        kind: MatchKind,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let outer = self.scope;
        let mut parameters = Vec::new();
        let ((patterns, rhs), result) = self.inferring(|checker, result| {
            let patterns = clause.patterns.iter().map(|pattern| {
                let (inner, ty) = match &pattern.kind {
                    PatternKind::Annotated(inner, scheme) if checker.scope == outer => {
                        (&**inner, checker.pattern_signature(scheme))
                    }
                    _ => (pattern, checker.solver.fresh(Type::star(), outer)),
                };
                parameters.push(ty);
                checker.pattern(inner, ty)
            });
            (patterns.collect::<Vec<_>>(), checker.rhs(&clause.rhs, result))
        });
        self.scope = outer;
        self.yields(Type::functions(&parameters, result), expected, span);
        Expr::Function(self.matching(
            kind,
            patterns.len(),
            vec![Clause { span: clause.span, patterns, rhs }],
            span,
        ))
    }

    fn clause(
        &mut self,
        clause: &named::Clause,
        parameters: &[Type],
        expected: Expected,
    ) -> Clause {
        self.restoring_scope(|checker| {
            let patterns = clause
                .patterns
                .iter()
                .zip(parameters)
                .map(|(pattern, &ty)| checker.pattern(pattern, ty))
                .collect();
            Clause { span: clause.span, patterns, rhs: checker.rhs(&clause.rhs, expected) }
        })
    }

    fn rhs(&mut self, rhs: &named::Rhs, expected: Expected) -> Rhs {
        let bindings = self.bindings(&rhs.bindings);
        let alternatives = rhs.alternatives.iter().map(|guarded| {
            self.restoring_scope(|it| {
                (it.qualifiers(&guarded.guards, |ty| ty), it.expr(&guarded.body, expected))
            })
        });
        Rhs { bindings, alternatives: alternatives.collect() }
    }

    fn matching(
        &self,
        kind: MatchKind,
        arity: usize,
        clauses: Vec<Clause>,
        span: Span,
    ) -> Box<Match> {
        let kind = if self.deriving.is_some() { MatchKind::Generated } else { kind };
        Box::new(Match { span, kind, arity, clauses })
    }
}

/// A function that the compiler writes.
pub(crate) fn generated(span: Span, clauses: Vec<(Vec<Pattern>, Expr)>) -> Expr {
    let arity = clauses[0].0.len();
    let clause = |(patterns, body)| Clause {
        span,
        patterns,
        rhs: Rhs { bindings: Vec::new(), alternatives: vec![(Vec::new(), body)] },
    };
    let clauses = clauses.into_iter().map(clause).collect();
    Expr::Function(Box::new(Match { span, kind: MatchKind::Generated, arity, clauses }))
}

pub(crate) fn lambda(span: Span, patterns: Vec<Pattern>, body: Expr) -> Expr {
    generated(span, vec![(patterns, body)])
}
