//! Name resolution: a module's syntax goes in, and named syntax comes out.
//!
//! ```text
//! import Data.List (sort)           main  = System.IO.print (Main.small₁ ...)
//! main = print (small [3, 1])  ==>  small = \xs₁ -> Data.List.sort xs₁        (ordered first)
//! small xs = sort xs
//! ```
//!
//! The imports and the module's own definitions fill one table (`globals`), and then one walk
//! resolves every name, groups operators and notes what uses what (`dependencies`). The walk never
//! stops at an error: what it cannot resolve becomes an `Error` node or is left out, so the result
//! is always fit for inference.

mod bindings;
mod classes;
pub mod codes;
mod data;
mod definitions;
mod dependencies;
mod entity;
mod exports;
mod expressions;
mod families;
mod fixity;
mod globals;
mod imports;
mod knots;
mod locals;
mod lookup;
mod module;
mod pattern_synonyms;
mod patterns;
mod records;
mod resolver;
mod statements;
mod type_order;
mod types;
mod unknown;
mod unused;

use dictum_interface::{Imports, Interface};
use dictum_named::Module;
use dictum_source::{Diagnostic, ModuleId, Symbol};
use dictum_syntax as syntax;

use crate::resolver::Resolver;

/// Resolves a module, and adds its exports, fixities and record fields to `interface`.
/// The diagnostics are in source order.
pub fn resolve(
    module: &syntax::Module,
    id: ModuleId,
    imports: &dyn Imports,
    interface: &mut Interface,
) -> (Module, Vec<Diagnostic>) {
    Resolver::new(module, id, imports).module(None, interface)
}

/// Like [`resolve`], and also resolves `query` in the module's scope, as [`Module::query`].
pub fn resolve_query(
    module: &syntax::Module,
    id: ModuleId,
    imports: &dyn Imports,
    interface: &mut Interface,
    query: &syntax::Type,
) -> (Module, Vec<Diagnostic>) {
    Resolver::new(module, id, imports).module(Some(query), interface)
}

/// The text of every value, constructor, type and class that a resolved module exports.
pub fn exported_texts(imports: &dyn Imports, module: ModuleId) -> Vec<Symbol> {
    entity::read_exports(imports, module).iter().map(|entity| entity.text()).collect()
}
