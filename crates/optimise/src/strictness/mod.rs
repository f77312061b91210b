//! Strictness: splits a function into a *worker*, which takes evaluated and unboxed arguments
//! and returns unboxed results, and a *wrapper* with the ordinary convention, which keeps the
//! function's name and is inlined at each full call.
//!
//! ```text
//! sum = \acc n -> case n of          sum  = \acc n -> case acc of Int a -> case n of Int m ->
//!   Int 0 -> acc                            case sum' a m of r -> Int r
//!   Int m -> sum (acc + n) (n - 1)   sum' = \a m -> case m of 0 -> a; _ -> sum' (a + m) (m - 1)
//! ```
//!
//! After Gill and Hutton, "The worker/wrapper transformation", and Baker-Finch, Glynn and Peyton
//! Jones, "Constructed product result analysis for Haskell".

mod demand;
mod outcome;
mod patterns;
mod places;
mod results;
mod signature;
mod split;
mod spread;

use dictum_core::{Binder, Expr, Inline, Rep};
use dictum_source::Name;
use rustc_hash::FxHashMap;

use self::demand::{Demands, Findings};
use self::outcome::{Outcome, weaken};
pub use self::patterns::specialise_calls;
use self::places::{Demand, Uses};
use self::results::Outcomes;
use self::signature::{Passing, Signature};
use self::split::Splitter;
use crate::knowledge::Globals;
use crate::simplify::is_list_function;
use crate::table::Table;
use crate::unit::{Group, Unit};

/// Records are unboxed only while a worker has no more parameters than this.
const MAX_PARAMETERS: usize = 12;

/// Adds the workers to the group. Returns whether anything changed.
pub fn use_strictness(group: &mut Group, globals: &mut Globals) -> bool {
    let (demands, findings) = find_demands(group, globals);
    let own = |unit: &Unit| match (&unit.body, demands.get(&unit.name)) {
        (Expr::Lambda(lambda), Some(demands)) => signature(&lambda.parameters, demands),
        _ => None,
    };
    let mut own: Vec<_> = group.units.iter().map(own).collect();
    let locals = group.units.iter().zip(&findings).map(|(unit, found)| {
        let mut signatures = Table::default();
        local_signatures(&unit.body, found, &mut signatures);
        signatures
    });
    let mut locals: Vec<_> = locals.collect();
    find_results(group, globals, &mut own, &mut locals);
    let member = |(unit, signature): (&Unit, Option<Signature>)| {
        let signature = signature.filter(Signature::changes_anything)?;
        Some((unit.name, (globals.fresh_name(&format!("{}'worker", unit.name)), signature)))
    };
    let members: FxHashMap<_, _> = group.units.iter().zip(own).filter_map(member).collect();
    let (mut workers, mut changed) = (Vec::new(), false);
    for ((unit, signatures), found) in group.units.iter_mut().zip(&locals).zip(&findings) {
        let (members, eager, supply) = (&members, &found.eager, &mut unit.supply);
        let mut splitter =
            Splitter { members, signatures, eager, supply, workers: Table::default(), changed };
        let worker = splitter.bound(&Expr::Global(unit.name), &mut unit.body);
        changed = splitter.changed;
        if let (Some(worker), Some(&(name, _))) = (worker, members.get(&unit.name)) {
            unit.renumber();
            globals.learn(unit.name).wrapper = Some(unit.body.clone());
            globals.learn(name).set_manifest(&worker);
            workers.push(Unit::new(name, worker, unit.inline));
        }
    }
    // Workers go first, so that a group that is not recursive stays in order of dependence.
    group.units.splice(..0, workers);
    changed
}

/// The number of parameters of a top-level function that is worth splitting.
fn splittable(unit: &Unit, globals: &Globals) -> Option<usize> {
    let Expr::Lambda(lambda) = &unit.body else { return None };
    let knowledge = globals.get(unit.name);
    let is_inlined =
        knowledge.unfolding.as_ref().is_some_and(|it| it.is_unconditional() && !it.has_overloading);
    let is_split = knowledge.wrapper.is_some() || knowledge.is_worker;
    let is_opaque = unit.inline == Inline::Never || is_list_function(unit.name) || is_split;
    (!is_inlined && !is_opaque && !knowledge.diverges).then_some(lambda.parameters.len())
}

fn find_demands(group: &Group, globals: &Globals) -> (FxHashMap<Name, Demands>, Vec<Findings>) {
    let optimistic =
        |unit: &Unit| Some((unit.name, Demands::optimistic(splittable(unit, globals)?)));
    let mut members: FxHashMap<_, _> = group.units.iter().filter_map(optimistic).collect();
    let mut findings: Vec<_> = group.units.iter().map(|_| Findings::default()).collect();
    loop {
        let mut changed = false;
        for (unit, found) in group.units.iter().zip(&mut findings) {
            let demands = demand::Analysis { members: &members, found }.definition(&unit.body);
            if let (Some(assumed), Some(demands)) = (members.get_mut(&unit.name), demands) {
                changed |= assumed.weaken(demands);
            }
        }
        if !changed || !group.is_recursive {
            return (members, findings);
        }
    }
}

fn signature(parameters: &[Binder], demands: &Demands) -> Option<Signature> {
    if demands.rest.diverges {
        return None;
    }
    let mut room = MAX_PARAMETERS.saturating_sub(parameters.len());
    let passing = |(parameter, demand): (&Binder, &Demand)| {
        let passing = demand.passing(parameter.rep, Uses::Fields);
        match room.checked_sub(passing.width().saturating_sub(1)) {
            Some(left) => {
                room = left;
                passing
            }
            None if parameter.rep == Rep::Pointer => Passing::Evaluated,
            None => Passing::Unchanged,
        }
    };
    let passings = parameters.iter().zip(&demands.parameters).map(passing).collect();
    let is_action = parameters.iter().any(|parameter| parameter.rep == Rep::Token);
    Some(Signature { parameters: passings, result: None, is_action })
}

fn local_signatures(expr: &Expr, found: &Findings, signatures: &mut Table<Option<Signature>>) {
    let mut record = |name: &Binder, parameters: &[Binder]| {
        let demands = found.functions[name.var].as_ref();
        signatures[name.var] = demands.and_then(|demands| signature(parameters, demands));
    };
    let mut function = |binder: &Binder, value: &Expr| match value {
        Expr::Lambda(lambda) if found.is_called[binder.var] && lambda.results.is_none() => {
            record(binder, &lambda.parameters);
        }
        _ => {}
    };
    match expr {
        Expr::Let(binder, value, _) => function(binder, value),
        Expr::LetRec(bindings, _) => bindings.iter().for_each(|(binder, it)| function(binder, it)),
        Expr::Join(join, _) => record(&join.label, &join.parameters),
        Expr::JoinRec(joins, _) => {
            joins.iter().for_each(|join| record(&join.label, &join.parameters))
        }
        _ => {}
    }
    expr.for_each_child(|child| local_signatures(child, found, signatures));
}

/// Adds what each function returns to its signature.
fn find_results(
    group: &Group,
    globals: &Globals,
    own: &mut [Option<Signature>],
    locals: &mut [Table<Option<Signature>>],
) {
    let optimistic = |(unit, signature): (&Unit, &Option<Signature>)| {
        Some((unit.name, (signature.as_ref()?.parameters.len(), Outcome::Never)))
    };
    let mut members: FxHashMap<_, _> =
        group.units.iter().zip(&*own).filter_map(optimistic).collect();
    let mut outcomes: Vec<_> = group.units.iter().map(|_| Outcomes::default()).collect();
    loop {
        let mut changed = false;
        for (index, (unit, found)) in group.units.iter().zip(&mut outcomes).enumerate() {
            let signatures = &locals[index];
            let mut analysis = results::Analysis { globals, members: &members, signatures, found };
            let outcome = analysis.definition(&unit.body, own[index].as_ref());
            if let Some((_, assumed)) = members.get_mut(&unit.name) {
                changed |= weaken(assumed, outcome);
            }
        }
        if !changed || !group.is_recursive {
            break;
        }
    }
    for (index, unit) in group.units.iter().enumerate() {
        if let (Some(signature), Some((_, outcome))) = (&mut own[index], members.get(&unit.name)) {
            signature.result = outcome.result();
        }
        for (var, signature) in locals[index].iter_mut() {
            if let (Some(signature), Some((_, outcome))) =
                (signature, &outcomes[index].functions[var])
            {
                signature.result = outcome.result();
            }
        }
    }
}
