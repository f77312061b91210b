//! Which shipped modules export a name, so that an error can say what to import.
//!
//! The index takes a pass of name resolution over the whole library. It is made when an error
//! first needs it, and is then kept in the cache.

use std::collections::BTreeMap;

use dictum_interface::{Imports, Section};
use dictum_source::{ModuleId, Name, Symbol};
use rustc_hash::FxHashMap;

use crate::fingerprint::{Fingerprint, decode, encode};
use crate::graph::Graph;
use crate::stages::Stages;
use crate::{Compiler, library, monitor};

/// Where a name is most likely to be wanted from, if several modules have it.
const FAVOURITES: &[&str] = &[
    "Prelude",
    "Data.List",
    "Data.Maybe",
    "Data.Char",
    "Control.Monad",
    "Data.Foldable",
    "Data.Function",
    "Data.Ord",
    "Data.Monoid",
    "Control.Applicative",
    "Control.Exception",
    "System.IO",
    "Text.Read",
    "Data.Map",
    "Data.Set",
    "Control.Monad.State",
    "Data.Array",
];

pub(crate) type Index = BTreeMap<Symbol, Vec<Symbol>>;

#[derive(Default)]
struct Resolved(FxHashMap<(Section, Name), Vec<u8>>);

pub(crate) fn index(compiler: &Compiler) -> Index {
    let library = &compiler.library;
    let source = |name: Symbol| library.source(name.as_str()).map(|s| Fingerprint::of_bytes(&s));
    let sources: Vec<_> = library.modules().into_iter().map(|name| (name, source(name))).collect();
    let key = Fingerprint::of(&("exporters", sources));
    if let Some(bytes) = compiler.cache.read(key) {
        return decode(&bytes);
    }
    let index = make_index(compiler);
    compiler.cache.write(key, &encode(&index));
    index
}

fn make_index(compiler: &Compiler) -> Index {
    let (graph, _) = Graph::of_library(compiler);
    let mut resolved = Resolved::default();
    let mut modules = Vec::new();
    for unit in graph.order.iter().map(|&index| &graph.units[index]) {
        let interface = monitor::guard(unit.id.as_str(), || {
            let mut stages = Stages::new(compiler, unit, &resolved);
            let syntax = stages.parse()?;
            stages.resolve(&syntax);
            Ok(stages.interface)
        });
        if let Ok(interface) = interface {
            resolved
                .0
                .extend(interface.entries.into_iter().map(|e| ((e.section, e.name), e.bytes)));
            modules.push(unit.id);
        }
    }
    modules.retain(|module| !library::is_internal(module.as_str()));
    modules.sort_by_key(|module| rank(module.as_str()));
    let mut index = Index::new();
    for module in modules {
        for text in dictum_resolve::exported_texts(&resolved, module) {
            index.entry(text).or_default().push(module.as_str().into());
        }
    }
    index.values_mut().for_each(Vec::dedup);
    index
}

fn rank(module: &str) -> impl Ord {
    let favourite = FAVOURITES.iter().position(|&favourite| favourite == module);
    let is_specialist = module.starts_with("GHC.") || module.starts_with("Foreign");
    (favourite.unwrap_or(FAVOURITES.len()), is_specialist, module.matches('.').count(), module)
}

impl Imports for Resolved {
    fn locate(&self, module: Symbol) -> Option<ModuleId> {
        Some(ModuleId::library(module.as_str()))
    }

    fn entry(&self, section: Section, name: Name) -> Option<&[u8]> {
        self.0.get(&(section, name)).map(Vec::as_slice)
    }

    fn entries(&self, section: Section, name: Name) -> Vec<&[u8]> {
        self.entry(section, name).into_iter().collect()
    }

    fn exporters(&self, _: Symbol) -> Vec<Symbol> {
        Vec::new()
    }
}
