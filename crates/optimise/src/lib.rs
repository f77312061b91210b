//! The optimiser: Core to faster Core that gives the same results.

use dictum_core::Module;
use dictum_interface::{Imports, Interface};

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// False at `-O0`, where the module is left as it is.
    pub enabled: bool,
    /// Whether to hoist the dictionary work that specialisation leaves.
    pub hoist: bool,
}

pub fn optimise(
    module: Module,
    _imports: &dyn Imports,
    _interface: &mut Interface,
    _options: Options,
) -> Module {
    module
}
