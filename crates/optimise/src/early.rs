//! The early stage: specialisation and simplification, driven by demand.
//!
//! Only what the roots reach is touched, and a definition is finished after those it uses, so a
//! function of this module is known just as well as an imported one. What importers may inline is
//! recorded here, while `foldr` and `build` are still in view.

use dictum_core::{Definition, Module};
use dictum_interface::{Interface, Section};
use dictum_source::{Name, components};
use rustc_hash::FxHashMap;

use crate::Options;
use crate::invariants::lift_tables;
use crate::knowledge::Globals;
use crate::loops::enclose_recursion;
use crate::occurrence::prune;
use crate::rounds::{float_units, publish_unfoldings, settle};
use crate::simplify::Phase;
use crate::specialise::Specialiser;
use crate::term::has_overloading;
use crate::top_level::Piece;
use crate::unit::{Group, Unit, groups};
use crate::visible::{Visible, mentioned_by};

/// Inlining can reveal constant dictionaries, whose copies can reveal more, this many times.
const MAX_RESPECIALISATIONS: usize = 3;

/// Returns all that was optimised, and files the specialised copies that importers can use.
pub fn optimise_early(
    module: Module,
    globals: &mut Globals,
    visible: &mut Visible,
    interface: &mut Interface,
    options: Options,
) -> Vec<Unit> {
    let mut specialiser = Specialiser::new(module.size(), options.specialise);
    for Definition { name, body, inline, .. } in module.definitions {
        specialiser.admit(Piece { name, body, inline }, globals);
    }
    let mut early = Early { globals, options, specialiser, finished: Vec::new() };
    visible.close(0, |names| early.finish_in_view(names));
    if !visible.is_program {
        let (live, before) = (visible.live(&early.finished), visible.names.len());
        for offer in early.specialiser.offers.iter().filter(|offer| live.contains(&offer.copy)) {
            visible.add(offer.copy);
            interface.put(Section::Unfolding, offer.key, &offer.usage);
        }
        visible.close(before, |names| early.finish_in_view(names));
    }
    early.finished
}

struct Early<'a, 'g> {
    globals: &'a mut Globals<'g>,
    options: Options,
    specialiser: Specialiser,
    finished: Vec<Unit>,
}

impl Early<'_, '_> {
    fn finish_in_view(&mut self, names: &[Name]) -> Vec<Name> {
        self.finish(names);
        mentioned_by(names, self.globals)
    }

    /// Optimises all that these names reach and that is still waiting.
    fn finish(&mut self, roots: &[Name]) {
        let (names, edges) = self.explore(roots);
        for component in components(&edges) {
            let take = |&member: &usize| self.specialiser.waiting.remove(&names[member]);
            let units: Vec<_> =
                component.members.iter().filter_map(take).map(|it| it.unit).collect();
            if !units.is_empty() {
                self.lift_and_optimise(Group { units, is_recursive: component.recursive });
            }
        }
    }

    /// The waiting definitions that the roots reach once specialised, and their dependencies.
    fn explore(&mut self, roots: &[Name]) -> (Vec<Name>, Vec<Vec<usize>>) {
        let (mut names, mut edges) = (Vec::new(), Vec::new());
        let mut positions = FxHashMap::default();
        let mut references = roots.to_vec();
        loop {
            references.retain(|name| {
                positions.contains_key(name) || self.specialiser.waiting.contains_key(name)
            });
            let position = |name| {
                *positions.entry(name).or_insert_with(|| {
                    names.push(name);
                    names.len() - 1
                })
            };
            edges.push(references.into_iter().map(position).collect());
            match names.get(edges.len() - 1) {
                Some(&name) => references = self.specialised_references(name),
                None => return (names, edges.split_off(1)),
            }
        }
    }

    fn specialised_references(&mut self, name: Name) -> Vec<Name> {
        let Some(mut waiting) = self.specialiser.waiting.remove(&name) else { return Vec::new() };
        if !std::mem::replace(&mut waiting.is_specialised, true) {
            self.specialiser.specialise(&mut waiting.unit, self.globals);
            prune(&mut waiting.unit.body);
            waiting.unit.lint("specialising");
        }
        let references = waiting.unit.references();
        self.specialiser.waiting.insert(name, waiting);
        references
    }

    fn lift_and_optimise(&mut self, mut group: Group) {
        let members: Vec<_> = group.units.iter().map(|unit| unit.name).collect();
        let lifting = group.units.iter_mut().filter(|_| self.options.share_invariants);
        let tables: Vec<_> =
            lifting.flat_map(|it| lift_tables(it, &members, self.globals)).collect();
        if tables.is_empty() {
            return self.optimise(group);
        }
        group.units.extend(tables);
        groups(group.units).into_iter().for_each(|part| self.optimise(part));
    }

    fn optimise(&mut self, mut group: Group) {
        self.settle(&mut group);
        group.units = float_units(group.units, self.globals);
        if group.is_recursive && group.units.len() > 1 {
            publish_unfoldings(&group.units, self.globals);
            self.settle(&mut group);
            group.units = float_units(group.units, self.globals);
        }
        if group.is_recursive {
            for unit in &mut group.units {
                if enclose_recursion(unit) {
                    unit.lint("enclosing recursion");
                }
            }
        }
        publish_unfoldings(&group.units, self.globals);
        self.finished.append(&mut group.units);
    }

    fn settle(&mut self, group: &mut Group) {
        settle(group, self.globals, Phase::Early);
        for _ in 0..MAX_RESPECIALISATIONS {
            let mut needed = None;
            for unit in group.units.iter_mut().filter(|unit| has_overloading(&unit.body)) {
                if self.specialiser.specialise(unit, self.globals) {
                    prune(&mut unit.body);
                    needed.get_or_insert_with(Vec::new).extend(unit.references());
                }
            }
            let Some(needed) = needed else { break };
            self.finish(&needed);
            // A new copy may refer back to this group.
            group.is_recursive = true;
            settle(group, self.globals, Phase::Early);
        }
    }
}
