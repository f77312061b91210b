//! Runs the simplifier, and the analyses that feed it, over a group of definitions until little
//! more changes; and publishes what other definitions may then know about the group.

use dictum_core::{Expr, Inline};
use dictum_source::components;

use crate::arity::expand_arities;
use crate::knowledge::Globals;
use crate::loops::find_loops;
use crate::occurrence::{Occurrences, prune};
use crate::simplify::{Phase, is_list_function, simplify};
use crate::term::{is_trivial, is_worker};
use crate::top_level::{Piece, float_to_top};
use crate::unfolding::Unfolding;
use crate::unit::{Group, Unit, dependencies};

const MAX_ROUNDS: usize = 6;

/// Returns whether another round might find more to do.
pub fn simplify_once(unit: &mut Unit, globals: &Globals, phase: Phase) -> bool {
    let mut occurrences = Occurrences::default();
    occurrences.analyse(&mut unit.body, 0);
    if find_loops(unit) {
        unit.lint("finding loops");
        occurrences.analyse(&mut unit.body, 0);
    }
    let changed = simplify(&mut unit.body, occurrences, &mut unit.supply, globals, phase);
    unit.lint("simplifying");
    changed
}

/// Alternates simplification and eta-expansion.
pub fn settle(group: &mut Group, globals: &mut Globals, phase: Phase) {
    let mut is_active = vec![true; group.units.len()];
    for _ in 0..MAX_ROUNDS {
        for (unit, is_active) in group.units.iter_mut().zip(&mut is_active).filter(|(_, it)| **it) {
            *is_active = simplify_once(unit, globals, phase);
        }
        let expanded = expand_arities(&mut group.units, group.is_recursive, globals);
        // One member's new arity may let the calls in any other be saturated.
        is_active.iter_mut().zip(expanded).for_each(|(is_active, grew)| *is_active |= grew);
        if !is_active.contains(&true) {
            break;
        }
    }
    group.units.iter_mut().for_each(|unit| prune(&mut unit.body));
}

/// Replaces each unit by itself and what floats out of it.
pub fn float_units(units: Vec<Unit>, globals: &mut Globals) -> Vec<Unit> {
    let mut pieces = Vec::new();
    for Unit { name, body, inline, .. } in units {
        float_to_top(Piece { name, body, inline }, globals, &mut pieces);
    }
    let unit = |Piece { name, body, inline }| {
        globals.learn(name).set_manifest(&body);
        Unit::new(name, body, inline)
    };
    pieces.into_iter().map(unit).collect()
}

/// Lets calls of the units be inlined, but for enough of them to break every cycle. Returns
/// whether there is any to inline.
pub fn publish_unfoldings(units: &[Unit], globals: &mut Globals) -> bool {
    let unfolding = |unit: &Unit| match is_list_function(unit.name) {
        true => None,
        false => Unfolding::of(&unit.body, unit.inline),
    };
    let mut unfoldings: Vec<_> = units.iter().map(unfolding).collect();
    let is_alias = |unit: &Unit| is_trivial(&unit.body) && unit.inline != Inline::Never;
    let sizes = units.iter().zip(&unfoldings).map(|(unit, unfolding)| match unfolding {
        Some(unfolding) => Some(if unit.inline == Inline::Always { 0 } else { unfolding.size }),
        None => is_alias(unit).then_some(0),
    });
    let is_inlinable = break_cycles(dependencies(units), sizes.collect());
    for ((unit, unfolding), &is_inlinable) in units.iter().zip(&mut unfoldings).zip(&is_inlinable) {
        let knowledge = globals.learn(unit.name);
        knowledge.unfolding = unfolding.take().filter(|_| is_inlinable);
        knowledge.value = (is_inlinable && is_alias(unit)).then(|| unit.body.clone());
    }
    units.iter().for_each(|unit| publish_construction(unit, globals));
    is_inlinable.contains(&true)
}

/// A function that was too large to inline may have a worker that is not.
pub fn publish_small_worker(unit: &Unit, globals: &mut Globals) {
    if matches!(&unit.body, Expr::Lambda(lambda) if is_worker(lambda)) {
        let unfolding = Unfolding::of(&unit.body, Inline::Unspecified);
        globals.learn(unit.name).unfolding = unfolding.filter(Unfolding::is_unconditional);
    }
}

pub fn publish_construction(unit: &Unit, globals: &mut Globals) {
    if let Expr::Construct(_, fields) = &unit.body
        && fields.iter().all(is_trivial)
        && unit.inline != Inline::Never
    {
        globals.learn(unit.name).value = Some(unit.body.clone());
    }
}

/// Chooses nodes that have a size and no cycle among them, giving up the largest first.
fn break_cycles(mut edges: Vec<Vec<usize>>, mut sizes: Vec<Option<u32>>) -> Vec<bool> {
    const PATIENCE: usize = 8;
    for attempt in 0..=PATIENCE {
        edges.iter_mut().for_each(|targets| targets.retain(|&target| sizes[target].is_some()));
        let mut cycles = components(&edges);
        cycles.retain(|component| component.recursive);
        if cycles.is_empty() {
            break;
        }
        for members in cycles.into_iter().map(|component| component.members) {
            let largest = members.iter().copied().max_by_key(|&member| sizes[member]);
            for member in members {
                if Some(member) == largest || attempt == PATIENCE || edges[member].contains(&member)
                {
                    sizes[member] = None;
                }
            }
        }
    }
    sizes.iter().map(Option::is_some).collect()
}
