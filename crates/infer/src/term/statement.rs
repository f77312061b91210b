//! `do` blocks, comprehensions and guards.
//!
//! ```text
//! do { x <- m; n; k }   ==>   m >>= \x -> n >> k
//! ```
//!
//! All the statements of a block share one `Monad` goal.

use dictum_known as known;
use dictum_named::{self as named, Statement};
use dictum_source::Span;
use dictum_typed::{Component, Expr, Pattern, Qualifier};
use dictum_types::{Reason, Type};

use crate::checker::Checker;
use crate::term::Expected;
use crate::term::clause::generated;

/// A checked statement, waiting for the rest of its block.
enum Step {
    Bind { span: Span, action: Expr, pattern: Pattern, failure: Option<Expr> },
    Let(Vec<Component>),
    Then(Expr),
}

impl Checker<'_> {
    pub fn do_block(
        &mut self,
        statements: &[Statement],
        last: &named::Expr,
        expected: Expected,
    ) -> Expr {
        let outer = self.scope;
        let monad = self.fresh_of(Type::function(Type::star(), Type::star()));
        let first_action = statements.iter().find_map(|statement| match statement {
            Statement::Bind(_, action) | Statement::Expr(action) => Some(action.span),
            Statement::Let(_) => None,
        });
        let goal = first_action.map(|first| {
            self.yields(monad.apply(self.fresh()), expected, first);
            self.want_class(&known::MONAD, monad, first, Reason::Syntax("a `do` statement"))
        });
        let steps: Vec<_> =
            statements.iter().map(|statement| self.do_statement(statement, monad)).collect();
        let last = self.expr(last, expected);
        self.scope = outer;
        let method =
            |name: &known::Known| Expr::Method(name.name(), goal.expect("the block has an action"));
        steps.into_iter().rfold(last, |rest, step| match step {
            Step::Let(bindings) => Expr::Let(bindings, rest.into()),
            Step::Then(action) => method(&known::THEN).apply(vec![action, rest]),
            Step::Bind { span, action, pattern, failure } => {
                let mut clauses = vec![(vec![pattern], rest)];
                clauses.extend(failure.map(|failure| (vec![Pattern::Wildcard], failure)));
                method(&known::BIND).apply(vec![action, generated(span, clauses)])
            }
        })
    }

    pub fn comprehension(
        &mut self,
        item: &named::Expr,
        qualifiers: &[Statement],
        expected: Expected,
        span: Span,
    ) -> Expr {
        let element = self.fresh();
        self.yields(Type::list(element), expected, span);
        self.restoring_scope(|checker| {
            let qualifiers = checker.qualifiers(qualifiers, Type::list);
            Expr::Comprehension(checker.check(item, element).into(), qualifiers)
        })
    }

    /// `source` gives the type that a pattern is drawn from.
    pub fn qualifiers(
        &mut self,
        statements: &[Statement],
        source: fn(Type) -> Type,
    ) -> Vec<Qualifier> {
        let cause = self.cause.take();
        let qualifiers = statements.iter().map(|statement| match statement {
            Statement::Bind(pattern, value) => {
                let ty = self.fresh();
                let value = self.check(value, source(ty));
                Qualifier::Bind(self.pattern(pattern, ty), value)
            }
            Statement::Let(bindings) => Qualifier::Let(self.bindings(bindings)),
            Statement::Expr(test) => Qualifier::Test(self.condition(test)),
        });
        let qualifiers = qualifiers.collect();
        self.cause = cause;
        qualifiers
    }

    fn do_statement(&mut self, statement: &Statement, monad: Type) -> Step {
        match statement {
            Statement::Let(bindings) => Step::Let(self.bindings(bindings)),
            Statement::Expr(action) => Step::Then(self.check(action, monad.apply(self.fresh()))),
            Statement::Bind(written, action) => {
                let (ty, span, before) = (self.fresh(), written.span, self.scope);
                let action = self.check(action, monad.apply(ty));
                let pattern = self.pattern(written, ty);
                let after = std::mem::replace(&mut self.scope, before);
                let failure = can_fail(&pattern).then(|| {
                    let reason = Reason::Syntax("a pattern that can fail");
                    let fail =
                        self.known_method(&known::MONAD_FAIL, &known::FAIL, monad, span, reason);
                    fail.apply(vec![Expr::Place(span, "Pattern match failure in do expression at")])
                });
                self.scope = after;
                Step::Bind { span, action, pattern, failure }
            }
        }
    }
}

fn can_fail(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Wildcard | Pattern::Lazy(..) => false,
        Pattern::Bind(_, inner) | Pattern::Bang(inner) | Pattern::View(_, inner) => can_fail(inner),
        Pattern::Constructor(it) => {
            it.constructor.siblings.len() > 1 || it.fields.iter().any(|field| can_fail(&field.1))
        }
        Pattern::Anonymous(parts) => parts.iter().any(|part| can_fail(&part.view)),
        Pattern::List(_) | Pattern::Char(_) | Pattern::String(_) | Pattern::Number(..) => true,
    }
}
