//! `COMPLETE` pragmas, on their way to the coverage check of this module and of its importers.

use std::sync::Arc;

use dictum_interface::{Imports, Interface, Section};
use dictum_source::Name;

use crate::checker::Checker;

/// Constructors and pattern synonyms, each with its number of fields.
type Set = Arc<[(Name, u32)]>;

impl Checker<'_> {
    /// Exports the module's own sets. Gives those, and the imported sets that hold a synonym
    /// which the module uses.
    pub fn complete_sets(&mut self, imports: &dyn Imports, interface: &mut Interface) -> Vec<Set> {
        let environment = &mut self.solver.environment;
        let mut member = |&name| Some((name, environment.constructor(name)?.fields.len() as u32));
        let mut sets: Vec<Set> = self
            .module
            .complete
            .iter()
            .map(|set| set.iter().filter_map(&mut member).collect())
            .collect();
        for name in distinct(sets.iter().flat_map(|set| set.iter().map(|one| one.0))) {
            let holding = sets.iter().filter(|set| set.iter().any(|one| one.0 == name));
            interface.put(Section::Complete, name, &holding.collect::<Vec<_>>());
        }
        let synonyms = self.constructor_shapes.values().filter(|shape| shape.is_synonym);
        for name in distinct(synonyms.map(|shape| shape.name)) {
            sets.extend(imports.gather::<Vec<Set>>(Section::Complete, name).into_iter().flatten());
        }
        distinct(sets.into_iter())
    }
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items.dedup();
    items
}
