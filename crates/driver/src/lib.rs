//! The module graph, the cache and linking: the only part of the compiler that touches files or
//! processes.
//!
//! [`graph`] finds the modules, [`make`] takes each through [`stages`] unless the [`cache`] has
//! it, and [`link`] joins their code to the runtime.

mod artefact;
mod cache;
pub mod codes;
mod exporters;
mod fingerprint;
mod graph;
mod imports;
mod inspect;
mod library;
mod link;
mod make;
mod monitor;
mod options;
mod output;
mod progress;
mod schedule;
mod shortcut;
mod stages;
mod warnings;

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

pub use cache::{Cache, Usage};
pub use dictum_dictionaries::Layout;
use dictum_source::{Diagnostic, SourceFile, Symbol};
pub use inspect::{Answer, Format, Inspection, Stage, Subject};
pub use monitor::Statistics;
pub use options::Options;
pub use warnings::Warnings;

use crate::artefact::Phase;
use crate::fingerprint::Fingerprint;
use crate::graph::Graph;
use crate::library::Library;
use crate::make::{Build, Goal};
use crate::monitor::Monitor;
use crate::stages::Fallible;

pub struct Compiler {
    options: Options,
    library: Library,
    shipped: graph::Shipped,
    cache: Cache,
    monitor: Monitor,
    exporters: OnceLock<exporters::Index>,
}

pub struct Outcome<T> {
    /// None if any of the diagnostics is an error.
    pub value: Option<T>,
    pub diagnostics: Vec<Diagnostic>,
    /// The files that their spans may refer to.
    pub files: Vec<Arc<SourceFile>>,
}

impl Compiler {
    pub fn new(options: Options) -> Compiler {
        let (shipped, monitor, exporters) = Default::default();
        Compiler {
            options,
            library: Library::locate(),
            shipped,
            cache: Cache::open(),
            monitor,
            exporters,
        }
    }

    /// Finds the errors and warnings in a module and in those it imports, and makes no code.
    pub fn check(&self, file: &Path) -> Outcome<()> {
        self.make(|| Graph::of_file(self, file), Goal::Modules(Phase::Check), |_| Ok(()))
    }

    pub fn build(&self, file: &Path, output: &Path) -> Outcome<()> {
        let discover = || {
            let (graph, mut errors) = Graph::of_file(self, file);
            errors.extend(output::check(output, &graph).err().into_iter().flatten());
            (graph, errors)
        };
        self.make(discover, Goal::Program, |build| output::write(output, &link::link(build)?))
    }

    /// Builds into the cache, and gives the executable's path.
    pub fn build_to_run(&self, file: &Path) -> Outcome<PathBuf> {
        if let Some(path) = (!self.options.fresh).then(|| shortcut::find(self, file)).flatten() {
            return Outcome { value: Some(path), diagnostics: Vec::new(), files: Vec::new() };
        }
        self.make(
            || Graph::of_file(self, file),
            Goal::Program,
            |build| {
                let key = Fingerprint::of(&("executable", build.provenance()));
                let path = match shortcut::intact_executable(self, key) {
                    Some(path) => path,
                    None => {
                        self.cache.write_executable(key, &link::link(build)?).map_err(|error| {
                            let folder = self.cache.folder().unwrap_or(Path::new("the cache"));
                            output::refusal(folder, &graph::reason(&error))
                        })?
                    }
                };
                // Warnings are shown on every run, and the short cut would miss them.
                if build.diagnostics().is_empty() {
                    shortcut::leave(self, file, build.graph.inputs.clone(), key);
                }
                self.cache.trim(Some(&path));
                Ok(path)
            },
        )
    }

    /// Compiles the whole standard library into the cache.
    pub fn warm(&self) -> Outcome<()> {
        self.make(|| Graph::of_library(self), Goal::Modules(Phase::Generate), |_| Ok(()))
    }

    /// The names that a shipped module exports, sorted.
    pub fn exports(&self, module: &str) -> Option<Vec<Symbol>> {
        self.library.source(module).filter(|_| !library::is_internal(module))?;
        let index = schedule::with_large_stack(|| exporters::index(self));
        let module = Symbol::new(module);
        Some(
            index
                .into_iter()
                .filter(|(_, from)| from.contains(&module))
                .map(|(name, _)| name)
                .collect(),
        )
    }

    pub fn statistics(&self) -> Statistics {
        self.monitor.update(|statistics| statistics.clone())
    }

    /// Finds the modules and builds them. If all is well, `finish` makes something of them.
    fn make<T: Send>(
        &self,
        discover: impl Fn() -> (Graph, Vec<Diagnostic>) + Sync,
        goal: Goal,
        finish: impl Fn(&Build) -> Fallible<T> + Sync,
    ) -> Outcome<T> {
        schedule::with_large_stack(|| {
            let found =
                monitor::guard("the imports", || Ok(self.monitor.stage("imports", &discover)));
            let (graph, errors) = found.unwrap_or_else(|errors| (Graph::default(), errors));
            let files = graph.units.iter().map(|unit| unit.file.clone()).collect();
            if !errors.is_empty() {
                return Outcome { value: None, diagnostics: errors, files };
            }
            let build = Build::run(self, &graph, goal);
            let subject = graph.units.first().map_or("", |unit| unit.id.as_str());
            let finished = build.succeeded().then(|| monitor::guard(subject, || finish(&build)));
            let value = finished.and_then(|result| result.map_err(|e| build.record(0, e)).ok());
            self.cache.trim(None);
            let value = value.filter(|_| build.succeeded());
            Outcome { value, diagnostics: build.diagnostics(), files }
        })
    }

    fn exporters(&self, text: Symbol) -> Vec<Symbol> {
        self.exporters
            .get_or_init(|| exporters::index(self))
            .get(&text)
            .cloned()
            .unwrap_or_default()
    }
}
