//! Core to machine code.

use dictum_core::Module;
use dictum_interface::{Imports, Interface};
use dictum_source::{ModuleId, Name};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Whether to spend time on making the code faster.
    pub optimise: bool,
}

/// A module's functions and static data. [`link`] decodes only the parts that it reaches.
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

pub fn compile(_: Module, _: &dyn Imports, _: &mut Interface, _: &Options) -> ModuleCode {
    Vec::new()
}

pub fn dump_clif(_: Module, _: &dyn Imports, _: &Options) -> String {
    String::new()
}

/// The bytes of one ELF object that holds all that the program can reach.
pub fn link(program: &Program<'_>) -> Result<Vec<u8>, Undefined> {
    Err(Undefined(Name::new(program.main, dictum_known::ENTRY)))
}
