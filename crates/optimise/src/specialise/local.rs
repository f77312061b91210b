//! Specialisation of local overloaded functions, whose copies are bound beside the original.

use dictum_core::{Binder, Expr, Var};

use super::Rewriter;
use super::terms::Term;
use crate::term::is_overloaded;

const MAX_COPIES: usize = 6;

pub struct Local {
    /// Whether a lambda is directly beneath the dictionaries.
    is_function: bool,
    copies: Vec<(Vec<Term>, Var)>,
}

impl Rewriter<'_, '_> {
    /// Rewrites a `Let` or a `LetRec` that binds something overloaded.
    pub(super) fn local_functions(&mut self, expr: &mut Expr) {
        let (mut bindings, mut body) = match expr.take() {
            Expr::Let(binder, value, body) => (vec![(binder, *value)], body),
            Expr::LetRec(bindings, body) => (bindings, body),
            other => return *expr = other,
        };
        for (binder, value) in bindings.iter().filter(|(_, value)| is_overloaded(value)) {
            let is_function =
                matches!(value, Expr::Lambda(it) if matches!(it.body, Expr::Lambda(_)));
            self.locals.insert(binder.var, Local { is_function, copies: Vec::new() });
        }
        self.expr(&mut body);
        bindings.iter_mut().for_each(|(_, value)| self.expr(value));
        let mut made = vec![0; bindings.len()];
        let mut copies = Vec::new();
        loop {
            let before = copies.len();
            for ((binder, value), made) in bindings.iter().zip(&mut made) {
                while let Some((terms, var)) =
                    self.locals.get(&binder.var).and_then(|local| local.copies.get(*made).cloned())
                {
                    *made += 1;
                    let mut copy = self.local_body(binder.var, value, &terms);
                    self.expr(&mut copy);
                    copies.push((Binder { var, ..*binder }, copy));
                }
            }
            if copies.len() == before {
                break;
            }
        }
        bindings.append(&mut copies);
        *expr = Expr::LetRec(bindings, body);
    }

    /// Once the budget is spent, a copy only applies the original.
    fn local_body(&mut self, original: Var, value: &Expr, terms: &[Term]) -> Expr {
        if let Some(left) = self.state.budget.checked_sub(value.size())
            && let Some(body) = self.apply_template(value, terms)
        {
            self.state.budget = left;
            return body;
        }
        let dictionaries = terms.iter().map(|&term| self.state.terms.expr(term)).collect();
        Expr::Apply(Box::new(Expr::Var(original)), dictionaries)
    }

    pub(super) fn local_copy(
        &mut self,
        var: Var,
        terms: Vec<Term>,
        is_function: bool,
    ) -> Option<Expr> {
        let local = self.locals.get_mut(&var).filter(|local| is_function || local.is_function)?;
        if let Some((_, copy)) = local.copies.iter().find(|(known, _)| *known == terms) {
            return Some(Expr::Var(*copy));
        }
        (local.copies.len() < MAX_COPIES).then(|| {
            let copy = self.supply.var();
            local.copies.push((terms, copy));
            Expr::Var(copy)
        })
    }
}
