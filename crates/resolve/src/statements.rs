//! Statements: those of `do` blocks, of comprehensions, and guards.

use std::ops::Range;

use dictum_named::{Expr, ExprKind, Statement};
use dictum_source::Span;
use dictum_syntax::{self as syntax, Expression, StatementKind};

use crate::knots::Knot;
use crate::locals::Binder;
use crate::resolver::Resolver;

/// A statement, or a `rec` block that is waiting to see which of its variables are used later.
pub enum Step {
    Ready(Statement),
    Knot(Knot),
}

impl Resolver<'_> {
    /// Statements, and an expression in the scope of what they bind.
    pub fn statements_then(
        &mut self,
        statements: &[syntax::Statement],
        last: &Expression,
    ) -> (Vec<Statement>, Expr) {
        self.scoped(|this| {
            let steps = this.steps(statements);
            let last = this.expression(last);
            (this.finish_steps(steps), last)
        })
    }

    pub fn steps(&mut self, statements: &[syntax::Statement]) -> Vec<Step> {
        statements.iter().map(|statement| self.step(statement)).collect()
    }

    /// Leaves what the statement binds in scope.
    pub fn step(&mut self, statement: &syntax::Statement) -> Step {
        Step::Ready(match &statement.kind {
            StatementKind::Expression(expression) => Statement::Expr(self.expression(expression)),
            StatementKind::Bind(pattern, expression) => {
                let expression = self.expression(expression);
                Statement::Bind(self.outer_pattern(pattern, self.fresh_source()), expression)
            }
            StatementKind::Let(block) => Statement::Let(self.local_bindings(block, Binder::Let)),
            StatementKind::LetImplicit(block) => Statement::Let(self.implicit_bindings(block)),
            StatementKind::Recursive(inner) => return Step::Knot(self.knot(inner)),
            StatementKind::LetInstance(instance) => {
                self.instance_in_knot(instance);
                Statement::Expr(Expr { span: statement.span, kind: ExprKind::Error })
            }
        })
    }

    /// To be called once everything in the scope of the steps has been resolved.
    pub fn finish_steps(&mut self, steps: Vec<Step>) -> Vec<Statement> {
        let finish = |step| match step {
            Step::Ready(statement) => statement,
            Step::Knot(knot) => self.tie(knot),
        };
        steps.into_iter().map(finish).collect()
    }

    /// `segments` are the ranges of statements, in order, that are to be treated as `rec` blocks.
    pub fn do_block(
        &mut self,
        statements: &[syntax::Statement],
        segments: &[Range<usize>],
    ) -> ExprKind {
        self.scoped(|this| this.do_from(0, statements, segments))
    }

    fn do_from(
        &mut self,
        mut next: usize,
        statements: &[syntax::Statement],
        mut segments: &[Range<usize>],
    ) -> ExprKind {
        let mut steps = Vec::new();
        let last = loop {
            if let Some((segment, later)) =
                segments.split_first().filter(|(it, _)| it.start == next)
            {
                steps.push(Step::Knot(self.knot(&statements[segment.clone()])));
                (next, segments) = (segment.end, later);
                continue;
            }
            let statement = &statements[next];
            next += 1;
            match &statement.kind {
                StatementKind::Expression(last) if next == statements.len() => {
                    break self.expression(last);
                }
                StatementKind::LetInstance(instance) => {
                    let instance = self.local_instance(instance);
                    let span = statements[next].span.to(statements[statements.len() - 1].span);
                    let rest = Expr { span, kind: self.do_from(next, statements, segments) };
                    let kind = ExprKind::LetInstance(instance.into(), rest.into());
                    break Expr { span: statement.span.to(span), kind };
                }
                _ => steps.push(self.step(statement)),
            }
        };
        ExprKind::Do(self.finish_steps(steps), last.into())
    }

    pub fn comprehension(
        &mut self,
        element: &Expression,
        branches: &[Vec<syntax::Statement>],
        span: Span,
    ) -> ExprKind {
        let (statements, element) = match branches {
            [only] => self.statements_then(only, element),
            _ => self.parallel(branches, element, span),
        };
        ExprKind::Comprehension(element.into(), statements)
    }
}
