//! Brings every module of a graph up to date, from the cache where it can.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, OnceLock};

use dictum_core as core;
use dictum_interface::Interface;
use dictum_source::{Diagnostic, has_errors};

use crate::artefact::{Artefact, Phase};
use crate::fingerprint::{Fingerprint, decode, encode};
use crate::graph::Graph;
use crate::imports::View;
use crate::progress::Progress;
use crate::schedule::{self, lock};
use crate::stages::{Fallible, Stages};
use crate::{Compiler, monitor};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Every module, as far as this phase.
    Modules(Phase),
    /// Every module but the first, which the caller will take through the stages itself.
    Imports(Phase),
    /// Machine code for every module, where the first must define `main`.
    Program,
}

pub(crate) struct Build<'a> {
    pub compiler: &'a Compiler,
    pub graph: &'a Graph,
    goal: Goal,
    modules: Vec<ModuleState>,
    failed: AtomicBool,
}

#[derive(Default)]
struct ModuleState {
    phases: [OnceLock<Finished>; Phase::ALL.len()],
    /// What the last phase left for the next, unless it came from the cache.
    core: Mutex<Option<core::Module>>,
    diagnostics: Mutex<Vec<Diagnostic>>,
}

struct Finished {
    artefact: Artefact,
    /// Of everything that went into the artefact, and so of the Core that goes with it.
    provenance: Fingerprint,
    /// Of its interface, and of all those that it can see.
    outlook: Fingerprint,
}

impl Goal {
    fn last_phase(self) -> Phase {
        match self {
            Goal::Modules(phase) | Goal::Imports(phase) => phase,
            Goal::Program => Phase::Generate,
        }
    }
}

impl<'a> Build<'a> {
    pub fn run(compiler: &'a Compiler, graph: &'a Graph, goal: Goal) -> Build<'a> {
        let modules = graph.units.iter().map(|_| ModuleState::default()).collect();
        let build = Build { compiler, graph, goal, modules, failed: AtomicBool::new(false) };
        let (tasks, needs) = build.plan();
        let perform = |task: usize, progress: &Progress| {
            let (index, phase) = tasks[task];
            // Checking goes on after an error, to find those that are independent of it.
            if phase > Phase::Check && !build.succeeded() {
                return false;
            }
            let id = graph.units[index].id;
            let update = || monitor::guard(id.as_str(), || build.update(index, phase));
            build.record(index, progress.task(phase, id, update).unwrap_or_else(|errors| errors))
        };
        let terminal = compiler.options.progress.then(std::io::stderr);
        Progress::watch(terminal, tasks.len(), |progress| {
            schedule::run(&needs, |task| perform(task, progress))
        });
        build
    }

    pub fn succeeded(&self) -> bool {
        !self.failed.load(Ordering::Relaxed)
    }

    /// In the order of the imports, however the threads ran.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let of_unit = |&index: &usize| lock(&self.modules[index].diagnostics).clone();
        self.graph.order.iter().flat_map(of_unit).collect()
    }

    pub fn artefact(&self, index: usize, phase: Phase) -> &Artefact {
        &self.finished(index, phase).artefact
    }

    /// Of the machine code of all modules.
    pub fn provenance(&self) -> Fingerprint {
        let of_unit = |&index: &usize| self.finished(index, Phase::Generate).provenance;
        Fingerprint::of(&self.graph.order.iter().map(of_unit).collect::<Vec<_>>())
    }

    pub fn stages<'v>(&'v self, index: usize, view: &'v View<'v>) -> Stages<'v> {
        Stages::new(self.compiler, &self.graph.units[index], view)
    }

    /// Reports what a phase had to say of a module, and tells whether the build may go on.
    pub fn record(&self, index: usize, mut diagnostics: Vec<Diagnostic>) -> bool {
        match &self.graph.units[index].warnings {
            Some(wanted) => {
                diagnostics = diagnostics.into_iter().filter_map(|d| wanted.apply(d)).collect()
            }
            None => diagnostics.retain(Diagnostic::is_error),
        }
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().map(|span| span.start));
        let failed = has_errors(&diagnostics);
        self.failed.fetch_or(failed, Ordering::Relaxed);
        lock(&self.modules[index].diagnostics).extend(diagnostics);
        !failed
    }

    fn finished(&self, index: usize, phase: Phase) -> &Finished {
        self.modules[index].phases[phase as usize].get().expect("imports are built first")
    }

    /// The tasks, with the earlier phases first, and the tasks that each must wait for.
    fn plan(&self) -> (Vec<(usize, Phase)>, Vec<Vec<usize>>) {
        let wanted = |&&index: &&usize| index != 0 || !matches!(self.goal, Goal::Imports(_));
        let (mut tasks, mut needs) = (Vec::new(), Vec::new());
        let mut latest_task = vec![None; self.graph.units.len()];
        for phase in Phase::ALL.into_iter().filter(|&phase| phase <= self.goal.last_phase()) {
            for &index in self.graph.order.iter().filter(wanted) {
                let units = self.graph.units[index].imports.iter().chain([&index]);
                needs.push(units.filter_map(|&unit| latest_task[unit]).collect());
                latest_task[index] = Some(tasks.len());
                tasks.push((index, phase));
            }
        }
        (tasks, needs)
    }

    /// Finishes one phase of one module, and returns its warnings.
    fn update(&self, index: usize, phase: Phase) -> Fallible<Vec<Diagnostic>> {
        let Compiler { cache, monitor, options, .. } = self.compiler;
        let id = self.graph.units[index].id;
        let (key, surroundings) = (self.key(index, phase), self.surroundings(index, phase));
        // Taken even if the cache has this phase, since the next one must not be given it.
        let input = lock(&self.modules[index].core).take();
        let load = || {
            let view = View::new(self, &self.graph.units[index], phase);
            let is_current = |found: &Artefact| {
                found.summary.surroundings == surroundings || view.confirms(found.uses())
            };
            let found = || cache.read(key).map(Artefact::from_bytes).filter(is_current);
            (id.is_library() || !options.fresh).then(|| monitor.stage("cache", found)).flatten()
        };
        let artefact = match load() {
            Some(found) => found,
            None => {
                // Builds that run side by side share the work of compiling the library.
                let claim = id.is_library().then(|| cache.claim(key)).flatten();
                match claim.as_ref().and_then(|_| load()) {
                    Some(found) => found,
                    None => self.compile(index, phase, key, surroundings, input)?,
                }
            }
        };
        let warnings = if phase == Phase::Check { decode(artefact.payload()) } else { Vec::new() };
        if phase == Phase::Optimise && !id.is_library() {
            monitor
                .update(|statistics| statistics.core_nodes += decode::<usize>(artefact.payload()));
        }
        let provenance = Fingerprint::of(&(key, artefact.summary.uses));
        let outlook = Fingerprint::of(&(id, surroundings, artefact.summary.interface));
        self.modules[index].phases[phase as usize].get_or_init(|| Finished {
            artefact,
            provenance,
            outlook,
        });
        Ok(warnings)
    }

    /// Stands for all that a phase depends on but the interfaces. See "Note: rebuilding by use".
    fn key(&self, index: usize, phase: Phase) -> Fingerprint {
        let (unit, options) = (&self.graph.units[index], &self.compiler.options);
        if let Some(previous) = phase.previous() {
            let before = self.finished(index, previous).provenance;
            return Fingerprint::of(&(phase, before, options.code_key(unit.id)));
        }
        let imports: Vec<_> =
            unit.imports.iter().map(|&index| self.graph.units[index].id).collect();
        let roles = (unit.warnings.is_some(), self.is_program(index));
        Fingerprint::of(&(phase, unit.id, unit.file.path, unit.fingerprint, imports, roles))
    }

    fn surroundings(&self, index: usize, phase: Phase) -> Fingerprint {
        let imports = self.graph.units[index].imports.iter().map(|&import| (import, phase));
        let earlier = phase.previous().map(|previous| (index, previous));
        let outlooks =
            imports.chain(earlier).map(|(unit, phase)| self.finished(unit, phase).outlook);
        Fingerprint::of(&outlooks.collect::<Vec<_>>())
    }

    fn is_program(&self, index: usize) -> bool {
        index == 0 && self.goal == Goal::Program
    }

    fn compile(
        &self,
        index: usize,
        phase: Phase,
        key: Fingerprint,
        surroundings: Fingerprint,
        input: Option<core::Module>,
    ) -> Fallible<Artefact> {
        let unit = &self.graph.units[index];
        let view = View::new(self, unit, phase);
        let (interface, payload, output) = self.perform(index, phase, &view, input)?;
        *lock(&self.modules[index].core) = output;
        let Compiler { cache, monitor, .. } = self.compiler;
        if !unit.id.is_library() {
            monitor.update(|statistics| _ = statistics.rebuilt.insert(unit.id));
        }
        monitor.stage("cache", || {
            let artefact = Artefact::new(&interface, surroundings, &view.uses(), &payload);
            cache.write(key, artefact.bytes());
            Ok(artefact)
        })
    }

    /// Runs a phase, for its interface, its payload and the Core that the next phase needs.
    /// Core is not cached, so if none is given, the phases before are run again to get it.
    fn perform(
        &self,
        index: usize,
        phase: Phase,
        view: &View,
        input: Option<core::Module>,
    ) -> Fallible<(Interface, Vec<u8>, Option<core::Module>)> {
        let mut stages = self.stages(index, view);
        let Some(previous) = phase.previous() else {
            let program = self.is_program(index);
            let typed =
                stages.check(dictum_infer::Options { program, ..Default::default() })?.module;
            let wants_core = self.goal.last_phase() > Phase::Check;
            let core = wants_core.then(|| stages.convert(stages.desugar(&typed), &typed));
            return Ok((stages.interface, encode(&stages.diagnostics), core));
        };
        let core = match input {
            Some(core) => core,
            None => {
                let view = View::new(self, &self.graph.units[index], previous);
                self.perform(index, previous, &view, None)?
                    .2
                    .expect("only the last phase ends Core")
            }
        };
        let (payload, output) = match phase {
            Phase::Generate => (stages.generate(core), None),
            _ => (encode(&core.size()), Some(stages.optimise(core))),
        };
        Ok((stages.interface, payload, output))
    }
}
