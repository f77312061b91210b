//! Using a polymorphic type, and checking against one.
//!
//! These are the two places where dictionaries come from and go to. A use *instantiates*: its
//! quantifiers become unknowns and its context becomes placeholders. A definition *skolemises*:
//! its quantifiers become read-only variables and its context becomes dictionary parameters.

use dictum_source::Span;
use dictum_typed::{Expr, GivenId, GoalId};
use dictum_types::{Binding, Node, Reason, Substitution, Type};

use crate::checker::Checker;

impl Checker<'_> {
    pub fn instantiate(&mut self, ty: Type, span: Span, reason: Reason) -> (Vec<GoalId>, Type) {
        if !ty.is_scheme() {
            return (Vec::new(), ty);
        }
        let (vars, context, body) = ty.split_scheme();
        let mut unknowns = Substitution::default();
        vars.into_iter().for_each(|var| _ = unknowns.instantiate(var, self.level()));
        let goals =
            context.into_iter().map(|one| self.want(unknowns.apply(one), span, reason)).collect();
        (goals, unknowns.apply(body))
    }

    /// Opens a scope, which the caller must close. With `is_scoped`, the variables that the
    /// signature binds now mean the new rigid ones.
    pub fn skolemise(&mut self, ty: Type, span: Span, is_scoped: bool) -> (Vec<GivenId>, Type) {
        if !ty.is_scheme() {
            return (Vec::new(), ty);
        }
        self.scope = self.solver.nest(self.scope);
        let (mut skolems, mut givens, mut body) = (Substitution::default(), Vec::new(), ty);
        loop {
            body = match body.plain().node() {
                Node::Forall(var, _, rest) => {
                    let skolem = skolems.skolemise(var, self.level(), Binding::Signature(span));
                    if let Some(&local) = self.quantifiers.get(&var).filter(|_| is_scoped) {
                        self.type_variables.insert(local, skolem.ty());
                    }
                    rest
                }
                Node::Qualified(constraint, rest) => {
                    givens.push(self.assume(skolems.apply(constraint), span));
                    rest
                }
                _ => return (givens, skolems.apply(body)),
            };
        }
    }

    /// Checks something against a type that may be polymorphic.
    pub fn polymorphic(
        &mut self,
        ty: Type,
        span: Span,
        is_scoped: bool,
        check: impl FnOnce(&mut Self, Type) -> Expr,
    ) -> Expr {
        self.restoring_scope(|checker| {
            let (givens, body) = checker.skolemise(ty, span, is_scoped);
            abstracted(givens, check(checker, body))
        })
    }

    /// Uses an expression of type `actual` at a type that is no more general.
    pub fn subsume(
        &mut self,
        expr: Expr,
        actual: Type,
        expected: Type,
        span: Span,
        reason: Reason,
    ) -> Expr {
        self.polymorphic(expected, span, false, |checker, expected| {
            let (goals, body) = checker.instantiate(actual, span, reason);
            checker.equate(body, expected, span, Reason::Expression);
            instantiated(expr, goals, actual)
        })
    }
}

pub(crate) fn abstracted(givens: Vec<GivenId>, body: Expr) -> Expr {
    if givens.is_empty() { body } else { Expr::Abstract(givens, Box::new(body)) }
}

/// `declared` is the type of `overloaded`, before instantiation.
pub(crate) fn instantiated(overloaded: Expr, goals: Vec<GoalId>, declared: Type) -> Expr {
    if goals.is_empty() {
        return overloaded;
    }
    let is_function = declared.split_scheme().2.as_function().is_some();
    Expr::Instantiate { overloaded: Box::new(overloaded), goals, is_function }
}
