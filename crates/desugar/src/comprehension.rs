//! List comprehensions, written with `build` and `foldr` so that the optimiser can fuse them with
//! the lists they draw from and with whatever consumes them.
//!
//! ```text
//! [f x | x <- xs, p x]      build (\cons nil ->
//!                             foldr (\x rest -> if p x then cons (f x) rest else rest) nil xs)
//! ```

use dictum_core::{Expr, Var};
use dictum_known as known;
use dictum_typed::{self as typed, Qualifier};

use crate::matching::Subject;
use crate::{Desugarer, call};

impl<'a> Desugarer<'a> {
    pub(crate) fn comprehension(
        &mut self,
        element: &'a typed::Expr,
        qualifiers: &'a [Qualifier],
    ) -> Expr {
        let (cons, nil) = (self.pointer("cons"), self.pointer("nil"));
        let body = self.elements(element, qualifiers, cons.var, nil.var);
        call(&known::BUILD, vec![Expr::lambda(vec![cons, nil], body)])
    }

    /// The elements that the qualifiers give, put in front of `rest` by `cons`.
    fn elements(
        &mut self,
        element: &'a typed::Expr,
        qualifiers: &'a [Qualifier],
        cons: Var,
        rest: Var,
    ) -> Expr {
        let Some((first, later)) = qualifiers.split_first() else {
            return Expr::apply(Expr::Var(cons), vec![self.expression(element), Expr::Var(rest)]);
        };
        match first {
            Qualifier::Test(condition) => {
                let condition = self.expression(condition);
                let passed = self.elements(element, later, cons, rest);
                self.branch(condition, passed, Expr::Var(rest))
            }
            Qualifier::Let(components) => self
                .local_bindings(components, &mut |this| this.elements(element, later, cons, rest)),
            Qualifier::Bind(pattern, list) => {
                let list = self.expression(list);
                let (item, others) = (self.subject_for([pattern], "item"), self.pointer("rest"));
                let step = self.or_else(
                    |this, exit| {
                        this.match_one(Subject::Var(item.var), pattern, exit, &mut |this| {
                            this.elements(element, later, cons, others.var)
                        })
                    },
                    |_| Expr::Var(others.var),
                );
                call(
                    &known::FOLDR,
                    vec![Expr::lambda(vec![item, others], step), Expr::Var(rest), list],
                )
            }
        }
    }
}
