//! The interfaces that one module can see, and a record of what it used of them.
//!
//! # Note: rebuilding by use
//!
//! A phase is a function of the module's source, its flags, and the answers that it gets from
//! [`Imports`]. So its artefact stores each question with a hash of the answer, and is good for as
//! long as all the answers are the same. An edit to a function's body leaves its type as it was, and
//! so rechecks no importer; one is optimised again only if it had read that body.

use std::cell::{OnceCell, RefCell};

use dictum_interface::{Imports, Section};
use dictum_source::{ModuleId, Name, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::artefact::{EntryKey, Phase};
use crate::fingerprint::{decode, encode};
use crate::graph::Unit;
use crate::make::Build;

pub(crate) struct View<'a> {
    build: &'a Build<'a>,
    unit: &'a Unit,
    /// What later phases write may not be there yet, and so is never seen.
    phase: Phase,
    asked: RefCell<FxHashSet<Question>>,
    imported: OnceCell<FxHashMap<&'static str, ModuleId>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
struct Question {
    key: EntryKey,
    section: Section,
    /// None asks every module in sight.
    module: Option<ModuleId>,
}

impl<'a> View<'a> {
    pub fn new(build: &'a Build<'a>, unit: &'a Unit, phase: Phase) -> View<'a> {
        View { build, unit, phase, asked: RefCell::default(), imported: OnceCell::new() }
    }

    /// The questions so far, with their answers.
    pub fn uses(&self) -> Vec<u8> {
        let mut uses: Vec<_> = self.asked.borrow().iter().map(|&q| (q, self.hash(q))).collect();
        uses.sort_unstable();
        encode(&uses)
    }

    /// Whether the questions that an earlier build asked still have the same answers.
    pub fn confirms(&self, uses: &[u8]) -> bool {
        let uses: Vec<(Question, u64)> = decode(uses);
        uses.into_iter().all(|(question, hash)| self.hash(question) == hash)
    }

    fn hash(&self, question: Question) -> u64 {
        self.answer(question).fold(0, |hash, entry| xxh3_64_with_seed(entry, hash))
    }

    fn answer(&self, question: Question) -> impl Iterator<Item = &'a [u8]> {
        let (build, visible) = (self.build, &self.unit.visible);
        let phase = Phase::writing(question.section);
        let units = match question.module.map(|module| build.graph.index_of(module)) {
            _ if phase > self.phase => 0..0,
            None => 0..build.graph.units.len(),
            Some(Some(index)) => index..index + 1,
            Some(None) => 0..0,
        };
        units
            .filter(|&index| visible.contains(index))
            .flat_map(move |index| build.artefact(index, phase).find(question.key))
    }

    fn ask(&self, section: Section, name: Name, module: Option<ModuleId>) -> Question {
        let question = Question { key: EntryKey::new(section, name), section, module };
        self.asked.borrow_mut().insert(question);
        question
    }
}

impl Imports for View<'_> {
    fn locate(&self, module: Symbol) -> Option<ModuleId> {
        let imported = self.imported.get_or_init(|| {
            // In reverse, so that a written import prevails over a hidden one of the same name.
            let ids = self.unit.imports.iter().rev().map(|&index| self.build.graph.units[index].id);
            ids.map(|id| (id.as_str(), id)).collect()
        });
        imported.get(module.as_str()).copied()
    }

    fn entry(&self, section: Section, name: Name) -> Option<&[u8]> {
        self.answer(self.ask(section, name, Some(name.module()))).next()
    }

    fn entries(&self, section: Section, name: Name) -> Vec<&[u8]> {
        self.answer(self.ask(section, name, None)).collect()
    }

    fn exporters(&self, text: Symbol) -> Vec<Symbol> {
        if self.unit.id.is_library() { Vec::new() } else { self.build.compiler.exporters(text) }
    }
}
