//! The late stage, on Core without dictionary forms: folds become loops, strict arguments are
//! evaluated and unboxed, and each allocation moves to where it is needed.

use crate::Options;
use crate::distribute::distribute;
use crate::eagerness::pass_eagerly;
use crate::invariants::remember_invariants;
use crate::knowledge::Globals;
use crate::occurrence::prune;
use crate::rounds::{
    float_units, publish_construction, publish_small_worker, settle, simplify_once,
};
use crate::simplify::Phase;
use crate::sink::sink;
use crate::strictness::{specialise_calls, use_strictness};
use crate::thunks::cheapen_thunks;
use crate::unit::{Group, Unit, groups};

/// A value that is passed eagerly can be unboxed, and then its fields may be passed eagerly.
const MAX_EAGER_ROUNDS: usize = 2;

pub fn optimise_late(units: Vec<Unit>, globals: &mut Globals, options: Options) -> Vec<Unit> {
    let mut finished = Vec::new();
    for unit in &units {
        globals.learn(unit.name).set_manifest(&unit.body);
    }
    for mut group in groups(units) {
        settle(&mut group, globals, Phase::Late);
        // Inlining may have broken the group up, and then its parts can know more of each other.
        for part in groups(float_units(group.units, globals)) {
            finished.append(&mut unbox(part, globals, options));
        }
    }
    finished
}

fn unbox(mut group: Group, globals: &mut Globals, options: Options) -> Vec<Unit> {
    for unit in &mut group.units {
        sink(&mut unit.body);
        if distribute(&mut unit.body, &mut unit.supply) {
            tidy(unit, globals, "distributing thunks");
        }
    }
    split(&mut group, globals);
    for _ in 0..MAX_EAGER_ROUNDS {
        let mut changed = false;
        for unit in &mut group.units {
            if pass_eagerly(unit, globals) {
                tidy(unit, globals, "passing arguments eagerly");
                changed = true;
            }
        }
        if !changed || !split(&mut group, globals) {
            break;
        }
    }
    open_constructions(&mut group, globals);
    let mut cells = Vec::new();
    for unit in &mut group.units {
        if !group.is_recursive {
            publish_small_worker(unit, globals);
        }
        simplify_once(unit, globals, Phase::Last);
        prune(&mut unit.body);
        if options.share_invariants {
            cells.extend(remember_invariants(unit, globals));
        }
        sink(&mut unit.body);
        cheapen_thunks(&mut unit.body, &mut unit.supply);
        unit.lint("sinking and cheapening thunks");
        globals.learn(unit.name).set_manifest(&unit.body);
        publish_construction(unit, globals);
    }
    group.units.append(&mut cells);
    group.units
}

fn open_constructions(group: &mut Group, globals: &mut Globals) {
    let mut copies = Vec::new();
    for unit in &mut group.units {
        if specialise_calls(unit, globals, &mut copies) {
            tidy(unit, globals, "specialising calls");
        }
    }
    copies.iter_mut().for_each(|copy| tidy(copy, globals, "specialising calls"));
    group.units.append(&mut copies);
}

fn tidy(unit: &mut Unit, globals: &Globals, pass: &str) {
    unit.lint(pass);
    simplify_once(unit, globals, Phase::Late);
    prune(&mut unit.body);
}

fn split(group: &mut Group, globals: &mut Globals) -> bool {
    // A binding that is strict in one branch only must first be in that branch.
    group.units.iter_mut().for_each(|unit| sink(&mut unit.body));
    let changed = use_strictness(group, globals);
    if changed {
        group.units.iter().for_each(|unit| unit.lint("splitting workers from wrappers"));
        settle(group, globals, Phase::Late);
    }
    changed
}
