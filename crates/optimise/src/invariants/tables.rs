//! Lifts a constant table out of the function that defines it, before inlining dissolves it.
//!
//! ```text
//! fib n = memo ! n                          fib n = fib.memo ! n
//!   where memo = listArray .. fib ..        fib.memo = listArray .. fib ..
//! ```
//!
//! A *table* fills an array, or calls the function back. A cache would not do for either: effects
//! are never invariant, and a memo that is forgotten takes exponential time. Nor does keeping one
//! spoil a stream, since an array is made whole and a memo is meant to be kept.

use dictum_core::{Binder, Expr, Literal, Var};
use dictum_source::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::knowledge::Globals;
use crate::rounds::simplify_once;
use crate::simplify::Phase;
use crate::term::{is_var, substitute};
use crate::unit::Unit;

/// Each candidate is simplified on trial, so their number and their size are bounded.
const MAX_TRIALS: usize = 8;
const MAX_SIZE: usize = 4000;

/// The bindings that mention no variables but one another, each with those that it mentions.
#[derive(Default)]
struct Constants<'a> {
    bindings: FxHashMap<Var, (&'a Binder, &'a Expr, Vec<Var>)>,
    candidates: Vec<Var>,
}

/// Returns the new definitions. `members` are the functions that the unit may be called back by.
pub fn lift_tables(unit: &mut Unit, members: &[Name], globals: &mut Globals) -> Vec<Unit> {
    // A function that ignores its argument is a way of asking that nothing be kept.
    let Expr::Lambda(lambda) = &unit.body else { return Vec::new() };
    let is_parameter = |it: &Expr| lambda.parameters.iter().any(|binder| is_var(it, binder.var));
    if !holds(&lambda.body, &is_parameter) {
        return Vec::new();
    }
    let mut constants = Constants::default();
    constants.collect(&unit.body);
    let mut lifted = FxHashSet::default();
    for &candidate in constants.candidates.iter().take(MAX_TRIALS) {
        let needed = constants.needed_by(candidate);
        if constants.is_table(candidate, &needed, unit.name, members, globals) {
            lifted.extend(needed);
        }
    }
    if lifted.is_empty() {
        return Vec::new();
    }
    let mut bindings = Vec::new();
    remove(&mut unit.body, &lifted, &mut bindings);
    let mut fresh = |binder: &Binder| globals.fresh_name(&format!("{}.{}", unit.name, binder.text));
    let names: Vec<_> = bindings.iter().map(|(binder, _)| fresh(binder)).collect();
    let pairs = bindings.iter().zip(&names);
    let replacements = pairs.map(|((binder, _), &name)| (binder.var, Expr::Global(name))).collect();
    substitute(&mut unit.body, &replacements);
    let define = |((binder, mut body), name): ((Binder, Expr), Name)| {
        substitute(&mut body, &replacements);
        globals.learn(name).set_manifest(&body);
        Unit::new(name, body, binder.inline)
    };
    bindings.into_iter().zip(names).map(define).collect()
}

impl<'a> Constants<'a> {
    /// Looks at the `where` and `let` blocks on the way to the function's result.
    fn collect(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Lambda(lambda) => self.collect(&lambda.body),
            Expr::Let(binder, value, body) => {
                self.admit(&[(binder, &**value)]);
                self.collect(body);
            }
            Expr::LetRec(bindings, body) => {
                self.admit(&Vec::from_iter(bindings.iter().map(|(binder, value)| (binder, value))));
                self.collect(body);
            }
            Expr::Case(case) => case.branches().for_each(|branch| self.collect(branch)),
            Expr::Join(..) => expr.for_each_child(|child| self.collect(child)),
            _ => {}
        }
    }

    fn admit(&mut self, group: &[(&'a Binder, &'a Expr)]) {
        let mut bound: FxHashSet<_> = group.iter().map(|(binder, _)| binder.var).collect();
        let mut mentioned: Vec<_> = group.iter().map(|(binder, _)| binder.var).collect();
        if group.iter().all(|(_, value)| self.is_closed(value, &mut bound, &mut mentioned)) {
            for &(binder, value) in group {
                self.bindings.insert(binder.var, (binder, value, std::mem::take(&mut mentioned)));
                // The first of a group holds what all mention, and the others lead to the first.
                mentioned.push(group[0].0.var);
                let is_computed = !value.is_atom() && !matches!(value, Expr::Lambda(_));
                self.candidates.extend(is_computed.then_some(binder.var));
            }
        }
    }

    fn is_closed(&self, expr: &Expr, bound: &mut FxHashSet<Var>, mentioned: &mut Vec<Var>) -> bool {
        if let Expr::Var(var) = expr {
            let is_constant = self.bindings.contains_key(var);
            mentioned.extend(is_constant.then_some(*var));
            return is_constant || bound.contains(var);
        }
        expr.for_each_binder(|binder| _ = bound.insert(binder.var));
        let mut is_closed = true;
        expr.for_each_child(|child| {
            is_closed = is_closed && self.is_closed(child, bound, mentioned)
        });
        is_closed
    }

    fn needed_by(&self, candidate: Var) -> Vec<Var> {
        let (mut needed, mut seen) = (Vec::new(), FxHashSet::default());
        let mut waiting = vec![candidate];
        while let Some(var) = waiting.pop() {
            if seen.insert(var) {
                needed.push(var);
                waiting.extend(&self.bindings[&var].2);
            }
        }
        needed
    }

    fn is_table(
        &self,
        candidate: Var,
        needed: &[Var],
        name: Name,
        members: &[Name],
        globals: &Globals,
    ) -> bool {
        let parts = needed.iter().map(|var| &self.bindings[var]);
        if parts.clone().map(|part| part.1.size()).sum::<usize>() > MAX_SIZE {
            return false;
        }
        let bindings = parts.map(|&(binder, value, _)| (*binder, value.clone())).collect();
        let body = Expr::LetRec(bindings, Expr::Var(candidate).into());
        let mut trial = Unit::new(name, body, Default::default());
        if simplify_once(&mut trial, globals, Phase::Early) {
            simplify_once(&mut trial, globals, Phase::Early);
        }
        holds(&trial.body, &|part| match part {
            Expr::Global(name) => members.contains(name),
            _ => matches!(part, Expr::Literal(Literal::Token)),
        })
    }
}

fn holds(expr: &Expr, is_wanted: &impl Fn(&Expr) -> bool) -> bool {
    let mut found = is_wanted(expr);
    expr.for_each_child(|child| found = found || holds(child, is_wanted));
    found
}

/// A recursive group goes whole or not at all.
fn remove(expr: &mut Expr, lifted: &FxHashSet<Var>, removed: &mut Vec<(Binder, Expr)>) {
    expr.for_each_child_mut(|child| remove(child, lifted, removed));
    match expr {
        Expr::Let(binder, value, body) if lifted.contains(&binder.var) => {
            removed.push((*binder, value.take()));
            *expr = body.take();
        }
        Expr::LetRec(bindings, body) if bindings.iter().any(|it| lifted.contains(&it.0.var)) => {
            removed.append(bindings);
            *expr = body.take();
        }
        _ => {}
    }
}
