//! Moves a call whose input is one of a few invariant values to where each is chosen. The copies
//! are then invariant themselves.
//!
//! ```text
//! join j t = case solve t of r -> ..          join j t r = ..
//! in if c then jump j a                       in if c then case solve a of r -> jump j a r
//!         else jump j b                               else case solve b of r -> jump j b r
//! ```

use dictum_core::{Binder, Expr, Join, Supply, Var};
use rustc_hash::FxHashMap;

use crate::term::{is_trivial, substitute, vars};

/// What a jump must now do first.
struct Moved {
    parameters: Vec<Binder>,
    call: Expr,
    results: Vec<Binder>,
}

/// The call that a join point starts with and does not branch on, if it can be copied.
pub fn leading_call(join: &Join) -> Option<&Expr> {
    let Expr::Case(case) = &join.body else { return None };
    let Expr::Apply(function, arguments) = &case.scrutinee else { return None };
    let is_plain = function.is_atom() && arguments.iter().all(is_trivial);
    (is_plain && case.alternatives.is_empty() && case.default.is_some()).then_some(&case.scrutinee)
}

/// Each label has a [`leading_call`], and is only ever given trivial arguments.
pub fn distribute(expr: &mut Expr, labels: &[Var], supply: &mut Supply) {
    walk(expr, labels, &mut FxHashMap::default(), supply);
}

fn walk(expr: &mut Expr, labels: &[Var], moved: &mut FxHashMap<Var, Moved>, supply: &mut Supply) {
    if let Expr::Join(join, _) = expr
        && labels.contains(&join.label.var)
        && let Expr::Case(case) = &mut join.body
        && let Some(rest) = case.default.take()
    {
        let (call, results) = (case.scrutinee.take(), case.binders.to_vec());
        let parameters = join.parameters.clone();
        join.parameters.extend(&results);
        join.body = rest;
        moved.insert(join.label.var, Moved { parameters, call, results });
    }
    expr.for_each_child_mut(|child| walk(child, labels, moved, supply));
    if let Expr::Jump(label, arguments) = expr
        && let Some(Moved { parameters, call, results }) = moved.get(label)
    {
        let mut call = call.clone();
        let given = parameters.iter().map(|binder| binder.var).zip(arguments.iter().cloned());
        substitute(&mut call, &given.collect());
        let results: Vec<_> =
            results.iter().map(|it| Binder { var: supply.var(), ..*it }).collect();
        arguments.extend(vars(&results));
        *expr = Expr::sequence(call, &results, expr.take());
    }
}
