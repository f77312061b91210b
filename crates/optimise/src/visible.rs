//! The definitions that other modules can name: the exported ones, the specialised copies, and
//! all that come into view when those are inlined or specialised.

use dictum_core::Module;
use dictum_known as known;
use dictum_source::{ModuleId, Name};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::knowledge::Globals;
use crate::unit::Unit;

pub struct Visible {
    pub names: Vec<Name>,
    /// Nothing imports a program's main module, so only its entry point is visible.
    pub is_program: bool,
    module: ModuleId,
    set: FxHashSet<Name>,
}

impl Visible {
    pub fn of(module: &Module) -> Visible {
        let entry = Name::new(module.id, known::ENTRY);
        let is_program = module.definitions.iter().any(|definition| definition.name == entry);
        let exported = module.definitions.iter().filter(|definition| definition.exported);
        let names = if is_program { vec![entry] } else { exported.map(|it| it.name).collect() };
        Visible { set: names.iter().copied().collect(), names, module: module.id, is_program }
    }

    pub fn contains(&self, name: Name) -> bool {
        self.set.contains(&name)
    }

    pub fn add(&mut self, name: Name) {
        if !self.is_program && name.module() == self.module && self.set.insert(name) {
            self.names.push(name);
        }
    }

    /// Gives each name from this position on to `prepare`, which returns the names to add.
    pub fn close(&mut self, from: usize, mut prepare: impl FnMut(&[Name]) -> Vec<Name>) {
        let mut done = from;
        while done < self.names.len() {
            let mentioned = prepare(&self.names[done..]);
            done = self.names.len();
            mentioned.into_iter().for_each(|name| self.add(name));
        }
    }

    /// What the visible definitions reach.
    pub fn live(&self, units: &[Unit]) -> FxHashSet<Name> {
        let by_name: FxHashMap<_, _> = units.iter().map(|unit| (unit.name, unit)).collect();
        let (mut live, mut queue) = (self.set.clone(), self.names.clone());
        while let Some(name) = queue.pop() {
            let references = by_name.get(&name).map(|unit| unit.references()).unwrap_or_default();
            queue.extend(references.into_iter().filter(|&name| live.insert(name)));
        }
        live
    }
}

/// The globals that come into view wherever these are used.
pub fn mentioned_by(names: &[Name], globals: &Globals) -> Vec<Name> {
    let mut mentioned = Vec::new();
    for &name in names {
        globals.get(name).for_each_global(&mut |name| mentioned.push(name));
    }
    mentioned
}
