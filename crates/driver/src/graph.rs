//! From a file to all the modules that it needs, each after those that it imports.
//!
//! A user's import looks in the source roots and then in the library. A shipped module's import
//! looks in the library alone, so a user's own `Data.List` changes nothing in the Prelude.

mod errors;
mod search;
mod unit;

use std::path::{Path, PathBuf};

use dictum_parser::Header;
use dictum_source::{Diagnostic, ModuleId, Span, Symbol, components};
use dictum_syntax::Extension;
use rustc_hash::FxHashMap;

pub(crate) use errors::reason;
pub(crate) use search::Input;
use search::read_source;
pub(crate) use unit::Unit;
use unit::UnitSet;

use crate::schedule::lock;
use crate::{Compiler, Warnings, library};

/// The modules that the code generated for an extension refers to, whatever the user imports.
const SUPPORT: [(Extension, &str); 4] = [
    (Extension::MagicHash, "Dictum.Unboxed"),
    (Extension::OverloadedRecordDot, "GHC.Records"),
    (Extension::OverloadedLists, "GHC.IsList"),
    (Extension::ExtensibleRecords, "Dictum.Record"),
];

/// The shipped modules that have been read, so that checking many files reads each once.
pub(crate) type Shipped = std::sync::Mutex<FxHashMap<ModuleId, (Unit, Vec<Input>)>>;

#[derive(Default)]
pub(crate) struct Graph {
    /// The module that was asked for is the first.
    pub units: Vec<Unit>,
    /// Indices of units, each after those that it imports.
    pub order: Vec<usize>,
    /// Every file that was read or looked for.
    pub inputs: Vec<Input>,
    indices: FxHashMap<ModuleId, usize>,
}

struct Discovery<'a> {
    compiler: &'a Compiler,
    graph: Graph,
    roots: Vec<PathBuf>,
    /// What each name means in a user's import. None if looking for it gave an error.
    user_imports: FxHashMap<Symbol, Option<usize>>,
    errors: Vec<Diagnostic>,
}

impl Graph {
    /// The graph is fit to build only if there are no errors.
    pub fn of_file(compiler: &Compiler, path: &Path) -> (Graph, Vec<Diagnostic>) {
        let mut discovery = Discovery::new(compiler);
        if let Err(error) = discovery.add_root(path) {
            discovery.errors.push(*error);
        }
        discovery.finish()
    }

    /// A graph of one unit, whose imports are not followed.
    pub fn of_file_alone(compiler: &Compiler, path: &Path) -> (Graph, Vec<Diagnostic>) {
        let mut discovery = Discovery::new(compiler);
        let errors = discovery.add_root(path).err().map(|error| *error);
        (Graph { order: vec![0], ..discovery.graph }, errors.into_iter().collect())
    }

    pub fn of_library(compiler: &Compiler) -> (Graph, Vec<Diagnostic>) {
        let mut discovery = Discovery::new(compiler);
        for name in compiler.library.modules() {
            discovery.find_shipped(name.as_str());
        }
        discovery.finish()
    }

    pub fn index_of(&self, module: ModuleId) -> Option<usize> {
        self.indices.get(&module).copied()
    }
}

impl<'a> Discovery<'a> {
    fn new(compiler: &'a Compiler) -> Discovery<'a> {
        let (graph, user_imports) = Default::default();
        Discovery { compiler, graph, roots: Vec::new(), user_imports, errors: Vec::new() }
    }

    fn add_root(&mut self, path: &Path) -> Result<(), Box<Diagnostic>> {
        let bytes = read_source(path)?;
        self.graph.inputs.push(Input::new(path, Some(&bytes)));
        if let Some(name) = self.compiler.library.module_at(path) {
            self.find_shipped(name.as_str());
            self.graph.units[0].warnings = Some(self.warnings(&self.graph.units[0].header));
            return Ok(());
        }
        let unit = self.user_unit(path, &bytes);
        self.roots.push(search::source_root(path, unit.id.as_str()));
        self.roots.extend(self.compiler.options.roots.iter().cloned());
        self.user_imports.insert(unit.id.as_str().into(), Some(0));
        self.add(unit);
        Ok(())
    }

    fn finish(mut self) -> (Graph, Vec<Diagnostic>) {
        let mut next = 0;
        while next < self.graph.units.len() {
            self.follow_imports(next);
            next += 1;
        }
        let units = &mut self.graph.units;
        let edges: Vec<_> = units.iter().map(|unit| unit.imports.clone()).collect();
        for component in components(&edges) {
            if component.recursive {
                self.errors.push(errors::cycle(units, &component.members));
                continue;
            }
            let index = component.members[0];
            let mut visible = UnitSet::default();
            edges[index].iter().for_each(|&import| visible.add(import, &units[import].visible));
            units[index].visible = visible;
            self.graph.order.push(index);
        }
        (self.graph, self.errors)
    }

    fn follow_imports(&mut self, index: usize) {
        let Unit { id, header, .. } = &self.graph.units[index];
        let (is_library, written) = (id.is_library(), header.imports.clone());
        let needed = SUPPORT.into_iter().filter(|&(extension, _)| header.extensions.has(extension));
        let mut hidden: Vec<_> = needed.map(|(_, module)| module).collect();
        hidden.retain(|&module| ModuleId::library(module) != *id);
        hidden.extend((!is_library).then_some("Prelude"));
        let mut imports = Vec::new();
        for (name, span) in written {
            imports.extend(self.find(name, span, is_library));
        }
        for module in hidden {
            match self.find_shipped(module) {
                Some(found) => imports.push(found),
                None => self.errors.push(errors::missing_support(module)),
            }
        }
        self.graph.units[index].imports = imports;
    }

    fn find(&mut self, name: Symbol, span: Span, from_library: bool) -> Option<usize> {
        if from_library {
            return self.find_shipped_or_report(name, span);
        }
        if let Some(&known) = self.user_imports.get(&name) {
            return known;
        }
        let found = match search::find(&self.roots, name.as_str(), &mut self.graph.inputs) {
            Ok(Some((path, bytes))) => self.add_import(name, span, &path, &bytes),
            Ok(None) => self.find_shipped_or_report(name, span),
            Err(error) => {
                self.errors.push(Diagnostic::error(error.code, span, error.message));
                None
            }
        };
        self.user_imports.insert(name, found);
        found
    }

    fn add_import(&mut self, name: Symbol, span: Span, path: &Path, bytes: &[u8]) -> Option<usize> {
        let unit = self.user_unit(path, bytes);
        if unit.id.as_str() != name.as_str() {
            self.errors.push(errors::wrong_name(name, span, &unit));
            return None;
        }
        Some(self.add(unit))
    }

    fn find_shipped_or_report(&mut self, name: Symbol, span: Span) -> Option<usize> {
        let found = self.find_shipped(name.as_str());
        if found.is_none() {
            self.errors.push(errors::unknown(name, span, &self.roots, &self.compiler.library));
        }
        found
    }

    fn find_shipped(&mut self, name: &str) -> Option<usize> {
        let id = ModuleId::library(name);
        if let Some(index) = self.graph.index_of(id) {
            return Some(index);
        }
        let known = lock(&self.compiler.shipped).get(&id).cloned();
        let (unit, inputs) = known.or_else(|| self.read_shipped(id))?;
        self.graph.inputs.extend(inputs);
        Some(self.add(unit))
    }

    fn read_shipped(&self, id: ModuleId) -> Option<(Unit, Vec<Input>)> {
        let Compiler { library, shipped, .. } = self.compiler;
        let (name, bytes) = (id.as_str(), library.source(id.as_str())?);
        let mut inputs =
            Vec::from_iter(library.file(name).map(|path| Input::new(&path, Some(&bytes))));
        let unit =
            Unit { id, ..Unit::new(library::shown_path(name), &bytes, Vec::new(), &mut inputs) };
        Some(lock(shipped).entry(id).or_insert((unit, inputs)).clone())
    }

    fn user_unit(&mut self, path: &Path, bytes: &[u8]) -> Unit {
        let extensions = self.compiler.options.extensions.clone();
        let unit = Unit::new(
            Symbol::new(&path.to_string_lossy()),
            bytes,
            extensions,
            &mut self.graph.inputs,
        );
        Unit { warnings: Some(self.warnings(&unit.header)), ..unit }
    }

    /// A module's own `OPTIONS_GHC` come after the command line.
    fn warnings(&self, header: &Header) -> Warnings {
        let mut warnings = self.compiler.options.warnings.clone();
        header.options.iter().for_each(|flag| warnings.obey(flag));
        warnings
    }

    fn add(&mut self, unit: Unit) -> usize {
        self.graph.indices.insert(unit.id, self.graph.units.len());
        self.graph.units.push(unit);
        self.graph.units.len() - 1
    }
}
