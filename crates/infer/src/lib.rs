//! Type inference: named syntax in, a typed tree with placeholders and their proofs out.
//!
//! ```text
//! f = \x -> x + f x        f :: Num a => a -> a
//!                          f = \x -> <+, Num a> x (<f> x)
//! ```
//!
//! Checking is bidirectional: an expression is checked against the type that its place expects
//! when there is one, and inferred otherwise. Each use of an overloaded name leaves a placeholder,
//! which is a goal for the solver in `dictum_types`. This is the last stage that finds errors.

mod checker;
pub mod codes;
mod declaration;
pub mod explain;
mod finish;
mod kinding;
mod report;
mod term;

use dictum_interface::{Imports, Interface};
use dictum_named as named;
use dictum_source::{Diagnostic, SourceFile};
use dictum_typed as typed;

use crate::checker::Checker;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The module is a program's main module, so it needs a `main` that is an action.
    pub program: bool,
    pub list_types: bool,
    /// Keep the text of each goal, for a dump.
    pub describe_goals: bool,
    pub question: Option<explain::Question>,
}

pub struct Inferred {
    /// Fit for desugaring only if there are no errors.
    pub module: typed::Module,
    /// If asked for, `name :: type` for each top-level binding, in source order.
    pub types: Vec<String>,
    /// Given even if the module has errors, unless they are in the question itself.
    pub answer: Option<explain::Answer>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn infer(
    module: &named::Module,
    file: &SourceFile,
    imports: &dyn Imports,
    interface: &mut Interface,
    options: &Options,
) -> Inferred {
    let mut checker = Checker::new(module, file, imports);
    let definitions = checker.module(options.program);
    checker.settle_module();
    checker.solver.environment.export(interface);
    let types = if options.list_types { checker.top_level_types() } else { Vec::new() };
    let answer = options.question.as_ref().and_then(|question| checker.answer(question));
    let complete = checker.complete_sets(imports, interface);
    let module = checker.typed_module(definitions, complete, options.describe_goals);
    Inferred { module, types, answer, diagnostics: checker.diagnostics }
}
