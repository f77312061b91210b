//! Applies what the analyses found: strict bindings are evaluated at once, and each local
//! function or join point takes and gives the unboxed parts of its values.
//!
//! ```text
//! let f = \x -> body in f y           let f' = \n -> let x = Int n in body
//!                                     in case y of Int n -> f' n
//! ```
//!
//! The simplifier then cancels each box against the match that opens it.

use dictum_core::{Binder, Expr, Join, Lambda, Pattern, Rep, Supply, Var};

use super::signature::{Passing, Signature, after_openings};
use crate::table::Table;

pub struct Splitter<'a> {
    pub signatures: &'a Table<Option<Signature>>,
    pub eager: &'a Table<Option<Passing>>,
    pub supply: &'a mut Supply,
    pub workers: Table<Option<Var>>,
    pub changed: bool,
}

/// Turns a function into its worker.
pub fn make_worker(lambda: &mut Lambda, signature: &Signature, supply: &mut Supply) {
    signature.give_back(&mut lambda.body, supply);
    signature.receive(&mut lambda.parameters, &mut lambda.body, supply);
    if let Some(spread) = &signature.result {
        lambda.results = Some(spread.reps());
    }
    if lambda.parameters.is_empty() {
        lambda.parameters.push(supply.binder("_", Rep::Word));
    }
}

impl<'a> Splitter<'a> {
    pub fn expr(&mut self, expr: &mut Expr) {
        if matches!(expr, Expr::Let(..) | Expr::LetRec(..)) {
            expr.for_each_binder(|binder| {
                if self.signature(binder.var).is_some() {
                    self.workers[binder.var] = Some(self.supply.var());
                }
            });
        }
        expr.for_each_child_mut(|child| self.expr(child));
        match expr {
            Expr::Apply(function, arguments) => {
                if let Expr::Var(var) = **function
                    && let (Some(signature), Some(worker)) =
                        (self.signature(var), self.workers[var])
                    && signature.parameters.len() <= arguments.len()
                {
                    let extra = arguments.split_off(signature.parameters.len());
                    let call =
                        signature.call(Expr::Var(worker), std::mem::take(arguments), self.supply);
                    *expr = match extra.is_empty() {
                        true => call,
                        false => self.apply_result(call, extra),
                    };
                }
            }
            Expr::Jump(label, arguments) => {
                if let (label, Some(signature)) = (*label, self.signature(*label)) {
                    let jump = |parts, _: &mut Supply| Expr::Jump(label, parts);
                    *expr = signature.pass(std::mem::take(arguments), self.supply, jump);
                }
            }
            Expr::Lambda(lambda) => self.open_all(&lambda.parameters, &mut lambda.body),
            Expr::Let(binder, value, body) => {
                if let Some(worker) = self.split(*binder, value) {
                    let bindings = vec![worker, (*binder, value.take())];
                    *expr = Expr::LetRec(bindings, Box::new(body.take()));
                } else if self.eager[binder.var].is_some() {
                    let binder = Binder { rep: Rep::Value, ..*binder };
                    self.open_all(&[binder], body);
                    *expr = Expr::sequence(value.take(), &[binder], body.take());
                }
            }
            Expr::LetRec(bindings, _) => {
                let workers =
                    bindings.iter_mut().filter_map(|(binder, it)| self.split(*binder, it));
                let mut workers = workers.collect();
                bindings.append(&mut workers);
            }
            Expr::Join(join, _) => self.join(join),
            Expr::JoinRec(joins, _) => joins.iter_mut().for_each(|join| self.join(join)),
            Expr::Case(case) => {
                for alternative in &mut case.alternatives {
                    if let Pattern::Constructor(_, fields) = &alternative.pattern {
                        self.open_all(fields, &mut alternative.body);
                    }
                }
                if let (Some(rest), []) = (&mut case.default, &case.alternatives[..]) {
                    self.open_all(&case.binders, rest);
                }
            }
            _ => {}
        }
    }

    fn signature(&self, var: Var) -> Option<&'a Signature> {
        self.signatures[var].as_ref().filter(|signature| signature.changes_anything())
    }

    fn apply_result(&mut self, call: Expr, arguments: Vec<Expr>) -> Expr {
        let function = self.supply.binder("function", Rep::Value);
        Expr::sequence(call, &[function], Expr::apply(Expr::Var(function.var), arguments))
    }

    /// Leaves the wrapper in the function's place, and returns the worker.
    fn split(&mut self, binder: Binder, value: &mut Expr) -> Option<(Binder, Expr)> {
        let (signature, var) = self.signature(binder.var).zip(self.workers[binder.var])?;
        let Expr::Lambda(lambda) = value else { return None };
        let wrapper = signature.wrapper(Expr::Var(var), &lambda.parameters, self.supply);
        make_worker(lambda, signature, self.supply);
        self.changed = true;
        Some((Binder { var, ..binder }, std::mem::replace(value, wrapper)))
    }

    fn join(&mut self, join: &mut Join) {
        self.open_all(&join.parameters, &mut join.body);
        if let Some(signature) = self.signature(join.label.var) {
            signature.receive(&mut join.parameters, &mut join.body, self.supply);
            self.changed = true;
        }
    }

    fn open_all(&mut self, binders: &[Binder], body: &mut Expr) {
        let mut openings = Vec::new();
        for binder in binders {
            if let Some(passing) = &self.eager[binder.var] {
                passing.take_apart(
                    Expr::Var(binder.var),
                    &mut openings,
                    &mut Vec::new(),
                    self.supply,
                );
                self.changed = true;
            }
        }
        *body = after_openings(openings, body.take());
    }
}
