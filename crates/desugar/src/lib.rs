//! Desugaring: the typed tree in, Core with placeholders out.

use dictum_core::{Module, Supply};
use dictum_source::{Diagnostic, SourceFile};
use dictum_typed as typed;

pub fn desugar(module: &typed::Module, _: &SourceFile) -> Module {
    Module { id: module.id, definitions: Vec::new(), supply: Supply::default() }
}

pub fn warnings(_: &typed::Module) -> Vec<Diagnostic> {
    Vec::new()
}
