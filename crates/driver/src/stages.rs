//! The pipeline: one module, taken through each of the other crates in turn.

use dictum_codegen::ModuleCode;
use dictum_core::{self as core, lint_if_asked};
use dictum_infer::Inferred;
use dictum_infer::explain::{Answer, Question};
use dictum_interface::{Imports, Interface};
use dictum_named as named;
use dictum_source::{Diagnostic, SourceFile, has_errors};
use dictum_syntax as syntax;
use dictum_typed as typed;

use crate::Compiler;
use crate::graph::Unit;
use crate::monitor::Monitor;

/// A failure holds at least one error, and the warnings that were found before it.
pub(crate) type Fallible<T> = Result<T, Vec<Diagnostic>>;

pub(crate) struct Stages<'a> {
    options: &'a crate::Options,
    monitor: &'a Monitor,
    unit: &'a Unit,
    imports: &'a dyn Imports,
    /// What the stages so far have written.
    pub interface: Interface,
    pub diagnostics: Vec<Diagnostic>,
}

impl<'a> Stages<'a> {
    pub fn new(compiler: &'a Compiler, unit: &'a Unit, imports: &'a dyn Imports) -> Stages<'a> {
        let Compiler { options, monitor, .. } = compiler;
        let (interface, diagnostics) = Default::default();
        Stages { options, monitor, unit, imports, interface, diagnostics }
    }

    /// All the stages that can find fault with a program.
    pub fn check(&mut self, options: dictum_infer::Options) -> Fallible<Inferred> {
        let syntax = self.parse()?;
        let named = self.resolve(&syntax);
        self.infer(&named, options)
    }

    /// Answers a question about the module, and gives its errors beside the answer.
    pub fn explain(
        &mut self,
        question: Question,
        query: Option<&SourceFile>,
    ) -> Fallible<(Option<Answer>, Vec<Diagnostic>)> {
        let syntax = self.parse()?;
        let (id, imports, interface) = (self.unit.id, self.imports, &mut self.interface);
        let (named, mut errors) = match query {
            Some(query) => {
                let query = dictum_parser::parse_type(query, syntax.extensions)?;
                dictum_resolve::resolve_query(&syntax, id, imports, interface, &query)
            }
            None => dictum_resolve::resolve(&syntax, id, imports, interface),
        };
        let options = dictum_infer::Options { question: Some(question), ..Default::default() };
        let inferred = self.monitor.stage("infer", || {
            dictum_infer::infer(&named, &self.unit.file, imports, interface, &options)
        });
        errors.extend(inferred.diagnostics);
        errors.retain(Diagnostic::is_error);
        errors.sort_by_key(Diagnostic::span);
        Ok((inferred.answer, errors))
    }

    pub fn parse(&mut self) -> Fallible<syntax::Module> {
        self.report(self.unit.decoding.clone())?;
        let (module, diagnostics) = self
            .monitor
            .stage("parse", || dictum_parser::parse(&self.unit.file, &self.unit.parsing));
        self.report(diagnostics).map(|()| module)
    }

    /// Its errors wait for inference, which can still find others.
    pub fn resolve(&mut self, module: &syntax::Module) -> named::Module {
        let (module, diagnostics) = self.monitor.stage("resolve", || {
            dictum_resolve::resolve(module, self.unit.id, self.imports, &mut self.interface)
        });
        self.diagnostics.extend(diagnostics);
        module
    }

    pub fn infer(
        &mut self,
        module: &named::Module,
        mut options: dictum_infer::Options,
    ) -> Fallible<Inferred> {
        options.program |= module.id.as_str() == "Main" && module.main.is_some();
        let mut inferred = self.monitor.stage("infer", || {
            dictum_infer::infer(
                module,
                &self.unit.file,
                self.imports,
                &mut self.interface,
                &options,
            )
        });
        self.report(std::mem::take(&mut inferred.diagnostics))?;
        if self.unit.warnings.is_some() {
            self.report(
                self.monitor.stage("coverage", || dictum_desugar::warnings(&inferred.module)),
            )?;
        }
        Ok(inferred)
    }

    pub fn desugar(&self, module: &typed::Module) -> core::Module {
        self.monitor.stage("desugar", || dictum_desugar::desugar(module, &self.unit.file))
    }

    pub fn convert(&self, module: core::Module, typed: &typed::Module) -> core::Module {
        let layout = self.options.layout;
        self.pass("dictionaries", || {
            dictum_dictionaries::convert(module, typed, &self.unit.file, layout)
        })
    }

    pub fn hoist(&self, module: core::Module) -> core::Module {
        match self.options.for_optimiser(self.unit.id).hoist {
            true => self.pass("hoist", || dictum_hoist::hoist(module)),
            false => module,
        }
    }

    /// The optimiser does its own hoisting, once it has specialised what it can.
    pub fn optimise(&mut self, module: core::Module) -> core::Module {
        let mut options = self.options.for_optimiser(self.unit.id);
        let mut flags = self.unit.header.options.iter();
        options.share_invariants &= !flags.any(|flag| flag == "-fno-full-laziness");
        let module = if options.enabled { module } else { self.hoist(module) };
        let mut interface = std::mem::take(&mut self.interface);
        let module = self.pass("optimise", || {
            dictum_optimise::optimise(module, self.imports, &mut interface, options)
        });
        self.interface = interface;
        module
    }

    pub fn generate(&mut self, module: core::Module) -> ModuleCode {
        let (module, options) = self.prepare_code(module);
        self.monitor.stage("codegen", || {
            dictum_codegen::compile(module, self.imports, &mut self.interface, &options)
        })
    }

    pub fn dump_clif(&self, module: core::Module) -> String {
        let (module, options) = self.prepare_code(module);
        self.monitor.stage("codegen", || dictum_codegen::dump_clif(module, self.imports, &options))
    }

    fn prepare_code(&self, module: core::Module) -> (core::Module, dictum_codegen::Options) {
        let optimise = self.options.for_optimiser(self.unit.id).enabled;
        let module = self.pass("erase", || dictum_dictionaries::erase(module));
        (module, dictum_codegen::Options { optimise })
    }

    fn pass(&self, name: &'static str, work: impl FnOnce() -> core::Module) -> core::Module {
        self.monitor.stage(name, || {
            let module = work();
            lint_if_asked(&module, name);
            module
        })
    }

    /// Keeps warnings, and stops at errors.
    pub fn report(&mut self, diagnostics: Vec<Diagnostic>) -> Fallible<()> {
        self.diagnostics.extend(diagnostics);
        if has_errors(&self.diagnostics) {
            Err(std::mem::take(&mut self.diagnostics))
        } else {
            Ok(())
        }
    }
}
