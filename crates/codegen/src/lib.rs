//! Core to machine code.
//!
//! [`prepare`] turns a module into static objects and first-order functions, each a graph of
//! blocks ([`flow`]). [`lower`] turns each function into Cranelift's IR, which Cranelift compiles.
//! The results are stored item by item ([`archive`]), and [`link()`] gathers those that a program
//! reaches into one object file. `docs/runtime.md` describes the code that comes out.

mod archive;
mod flow;
mod link;
mod liveness;
mod local_set;
mod lower;
mod machine;
mod park;
mod prepare;
mod references;
mod split;
mod x86_64;

use std::sync::atomic::{AtomicUsize, Ordering};

use dictum_core::Module;
use dictum_interface::{Imports, Interface};
use dictum_source::{ModuleId, Name};

use crate::flow::{Item, Unit};
pub use crate::link::link;
use crate::machine::Compiler;

/// A module with fewer items than this is not worth a second thread.
const ITEMS_PER_THREAD: usize = 48;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Whether to spend time on making the code faster.
    pub optimise: bool,
}

/// A module's functions and static data. [`link()`] decodes only the parts that it reaches.
pub type ModuleCode = Vec<u8>;

/// What to link.
pub struct Program<'a> {
    /// The module that defines [`dictum_known::ENTRY`].
    pub main: ModuleId,
    /// The [`ModuleCode`] of a module. It is asked for once, and only if the module is reached.
    pub code: &'a dyn Fn(ModuleId) -> Option<&'a [u8]>,
    /// Whether the statistics include `dictionaries_built`.
    pub counts_dictionaries: bool,
}

/// Something that the program refers to and no module defines.
#[derive(Clone, Copy, Debug)]
pub struct Undefined(pub Name);

pub fn compile(
    module: Module,
    imports: &dyn Imports,
    interface: &mut Interface,
    options: &Options,
) -> ModuleCode {
    let unit = prepare::prepare(&module, imports, interface, options);
    archive::write(&unit.globals, &compile_items(&unit))
}

/// The module's functions in Cranelift's IR.
pub fn dump_clif(module: Module, imports: &dyn Imports, options: &Options) -> String {
    let unit = prepare::prepare(&module, imports, &mut Interface::default(), options);
    let mut compiler = Compiler::new(&unit);
    let functions = unit.items.iter().filter_map(|item| match item {
        Item::Function(function) => Some(compiler.display(function)),
        _ => None,
    });
    functions.collect::<Vec<_>>().join("\n")
}

/// The encoding of each item, made on as many threads as are useful.
fn compile_items(unit: &Unit) -> Vec<Vec<u8>> {
    let next = AtomicUsize::new(0);
    let work = || {
        let mut compiler = Compiler::new(unit);
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        let items = indices.map_while(|index| Some((index, unit.items.get(index)?)));
        items.map(|(index, item)| (index, compiler.compile(item))).collect::<Vec<_>>()
    };
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let threads = cores.min(unit.items.len() / ITEMS_PER_THREAD);
    let mut compiled = std::thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map(|_| scope.spawn(work)).collect();
        let mut compiled = work();
        for other in others {
            compiled.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        compiled
    });
    compiled.sort_unstable_by_key(|&(index, _)| index);
    compiled.into_iter().map(|(_, bytes)| bytes).collect()
}
