//! Which overloaded definitions can reach themselves.
//!
//! # Note: recursion that is not a ring
//!
//! Groups that pass their dictionaries on unchanged have their entry points by now. In any other
//! recursion, a hoisted `g {d}` holds on to the next step's, which holds on to the next.
//!
//! Under polymorphic recursion that chain is what is wanted: `nest {$List {d}}` is built once for
//! each depth of type, however many calls there are at that depth. But where the dictionaries only
//! go round, as when two are swapped, the chain would grow by a link at each step and save nothing.
//! So a recursive use is hoisted only if its dictionaries are constants, or if one is newly built.

use dictum_core::{Definition, Expr};
use dictum_dictionaries::dictionary_parameters;
use dictum_source::{Name, components};
use rustc_hash::FxHashMap;

/// A number for each recursive overloaded definition, the same for those that reach each other.
pub(crate) fn cycles(definitions: &[Definition]) -> FxHashMap<Name, usize> {
    let is_overloaded =
        |definition: &&Definition| !dictionary_parameters(&definition.body).is_empty();
    let overloaded: Vec<_> = definitions.iter().filter(is_overloaded).collect();
    let places: FxHashMap<_, _> =
        overloaded.iter().map(|definition| definition.name).zip(0..).collect();
    let mut edges = vec![Vec::new(); overloaded.len()];
    for (definition, edges) in overloaded.iter().zip(&mut edges) {
        mentions(&definition.body, &places, edges);
    }
    let mut cycles = FxHashMap::default();
    for (number, component) in
        components(&edges).into_iter().filter(|one| one.recursive).enumerate()
    {
        cycles
            .extend(component.members.into_iter().map(|member| (overloaded[member].name, number)));
    }
    cycles
}

fn mentions(expr: &Expr, places: &FxHashMap<Name, usize>, found: &mut Vec<usize>) {
    if let Expr::Global(name) | Expr::Instance(name, _) = expr {
        found.extend(places.get(name));
    }
    expr.for_each_child(|child| mentions(child, places, found));
}
