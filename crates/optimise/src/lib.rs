//! The optimiser: Core to faster Core that gives the same results.
//!
//! A module goes through an [`early`] stage, which specialises and inlines while dictionaries and
//! list fusion are in view, then through hoisting and erasure, and then through a [`late`] stage,
//! which makes loops and unboxes. `docs/optimiser.md` lists the passes.

mod arity;
mod distribute;
mod eagerness;
mod early;
mod invariants;
mod knowledge;
mod late;
mod loops;
mod occurrence;
mod rounds;
mod simplify;
mod sink;
mod specialise;
mod speculation;
mod strictness;
mod table;
mod term;
mod thunks;
mod top_level;
mod unfolding;
mod unit;
mod visible;

use dictum_core::{Definition, Expr, Module, Supply, lint_if_asked};
use dictum_interface::{Imports, Interface, Section};
use dictum_source::ModuleId;

use crate::knowledge::Globals;
use crate::unit::Unit;
use crate::visible::{Visible, mentioned_by};

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// False at `-O0`, where the module is left as it is.
    pub enabled: bool,
    /// Whether to hoist the dictionary work that specialisation leaves.
    pub hoist: bool,
    /// Whether overloaded functions are copied for their constant dictionaries.
    pub specialise: bool,
    /// Whether work that is the same in each round of a loop is done only once.
    pub share_invariants: bool,
}

pub fn optimise(
    module: Module,
    imports: &dyn Imports,
    interface: &mut Interface,
    options: Options,
) -> Module {
    if !options.enabled {
        return module;
    }
    let id = module.id;
    let mut globals = Globals::new(id, imports, module.definitions.iter().map(|it| it.name));
    let mut visible = Visible::of(&module);

    let units = early::optimise_early(module, &mut globals, &mut visible, interface, options);
    let mut module = assemble(id, units, &visible);
    lint_if_asked(&module, "the early stage");

    if options.hoist {
        module = dictum_hoist::hoist(module);
    }
    let units = dictum_dictionaries::erase(module).definitions.into_iter().map(|mut definition| {
        globals.reserve(definition.name);
        forget_dictionaries(&mut definition.body);
        Unit::new(definition.name, definition.body, definition.inline)
    });

    let units = late::optimise_late(units.collect(), &mut globals, options);
    if !visible.is_program {
        visible.close(0, |names| mentioned_by(names, &globals));
        for &name in &visible.names {
            interface.put(Section::Unfolding, name, &*globals.get(name));
        }
    }
    let module = assemble(id, units, &visible);
    lint_if_asked(&module, "the late stage");
    module
}

/// A module of the units that are live.
fn assemble(id: ModuleId, mut units: Vec<Unit>, visible: &Visible) -> Module {
    let live = visible.live(&units);
    units.retain(|unit| live.contains(&unit.name));
    let supply = Supply::after(units.iter().map(|unit| unit.supply.used()).max().unwrap_or(0));
    let definition = |Unit { name, body, inline, .. }| Definition {
        name,
        body,
        inline,
        exported: visible.contains(name),
    };
    Module { id, definitions: units.into_iter().map(definition).collect(), supply }
}

/// After erasure a dictionary is an argument like any other.
fn forget_dictionaries(expr: &mut Expr) {
    expr.for_each_binder_mut(|binder| binder.is_dictionary = false);
    expr.for_each_child_mut(forget_dictionaries);
}
