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
use dictum_source::Name;
use rustc_hash::FxHashMap;

use super::signature::{Passing, Signature, after_openings};
use crate::table::Table;
use crate::term::for_each_tail;

pub struct Splitter<'a> {
    /// The members of the top-level group that are split, each with the name of its worker.
    pub members: &'a FxHashMap<Name, (Name, Signature)>,
    pub signatures: &'a Table<Option<Signature>>,
    pub eager: &'a Table<Option<Passing>>,
    pub supply: &'a mut Supply,
    pub workers: Table<Option<Var>>,
    pub changed: bool,
}

impl<'a> Splitter<'a> {
    /// Rewrites a right-hand side. If it is a function to be split, leaves the wrapper in its
    /// place and returns the worker.
    pub fn bound(&mut self, name: &Expr, value: &mut Expr) -> Option<Expr> {
        let (Some((worker, signature)), Expr::Lambda(lambda)) = (self.worker(name), &mut *value)
        else {
            self.expr(value);
            return None;
        };
        let wrapper = signature.wrapper(worker, &lambda.parameters, self.supply);
        self.make_worker(lambda, signature);
        self.changed = true;
        Some(std::mem::replace(value, wrapper))
    }

    fn make_worker(&mut self, lambda: &mut Lambda, signature: &Signature) {
        if let Some(spread) = &signature.result {
            for_each_tail(&mut lambda.body, &mut |tail| *tail = self.tail(tail.take(), signature));
            lambda.results = Some(spread.reps());
        }
        self.expr(&mut lambda.body);
        self.open_all(&lambda.parameters, &mut lambda.body);
        signature.receive(&mut lambda.parameters, &mut lambda.body, self.supply);
        if lambda.parameters.is_empty() {
            lambda.parameters.push(self.supply.binder("_", Rep::Word));
        }
    }

    /// A tail call of a worker that returns the same parts stays a tail call.
    fn tail(&mut self, mut tail: Expr, own: &Signature) -> Expr {
        if let Expr::Apply(function, arguments) = &mut tail
            && let Some((worker, callee)) = self.worker(function)
            && callee.parameters.len() == arguments.len()
            && callee.result == own.result
        {
            return callee.tail_call(worker, std::mem::take(arguments), self.supply);
        }
        if let Expr::Jump(..) = tail { tail } else { own.give_back(tail, self.supply) }
    }

    fn worker(&mut self, function: &Expr) -> Option<(Expr, &'a Signature)> {
        match function {
            Expr::Global(name) => {
                self.members.get(name).map(|(name, it)| (Expr::Global(*name), it))
            }
            Expr::Var(var) => self.signature(*var).map(|signature| {
                (Expr::Var(*self.workers[*var].get_or_insert_with(|| self.supply.var())), signature)
            }),
            _ => None,
        }
    }

    fn local(&mut self, binder: Binder, value: &mut Expr) -> Option<(Binder, Expr)> {
        let worker = self.bound(&Expr::Var(binder.var), value)?;
        Some((Binder { var: self.workers[binder.var]?, ..binder }, worker))
    }

    fn expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Let(_, _, body) | Expr::LetRec(_, body) => self.expr(body),
            _ => expr.for_each_child_mut(|child| self.expr(child)),
        }
        match expr {
            Expr::Apply(function, arguments) => {
                if let Some((worker, signature)) = self.worker(function)
                    && signature.parameters.len() <= arguments.len()
                {
                    let extra = arguments.split_off(signature.parameters.len());
                    let call = signature.call(worker, std::mem::take(arguments), self.supply);
                    *expr = if extra.is_empty() { call } else { self.apply_result(call, extra) };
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
                if let Some(worker) = self.local(*binder, value) {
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
                    bindings.iter_mut().filter_map(|(binder, it)| self.local(*binder, it));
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
