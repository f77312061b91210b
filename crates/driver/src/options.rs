//! What the command line can choose about a build.

use std::path::PathBuf;

use dictum_dictionaries::Layout;
use dictum_source::ModuleId;
use dictum_syntax::{Extensions, SwitchError};

use crate::Warnings;

#[derive(Clone, Debug)]
pub struct Options {
    /// Roots for imports, after the file's own.
    pub roots: Vec<PathBuf>,
    /// Language extensions for the user's modules, named as in a pragma.
    pub extensions: Vec<String>,
    /// Whether the user's modules are optimised.
    pub optimise: bool,
    /// Whether the shipped modules are. Off only to find a fault in the optimiser.
    pub optimise_library: bool,
    /// Whether dictionary work in the user's modules is hoisted.
    pub hoist: bool,
    /// Whether the optimiser specialises overloaded functions in the user's modules.
    pub specialise: bool,
    pub layout: Layout,
    /// Whether to ignore what the cache holds for the user's modules.
    pub fresh: bool,
    pub warnings: Warnings,
    /// Whether a long build reports on stderr how far it has come.
    pub progress: bool,
}

impl Options {
    /// Says what is wrong with the name that follows `-X`, if anything is.
    pub fn check_extension(name: &str) -> Result<(), &'static str> {
        match Extensions::default().switch(name) {
            Ok(_) => Ok(()),
            Err(SwitchError::Unsupported) => Err("dictum does not support this extension"),
            Err(SwitchError::Unknown) => Err("there is no such extension"),
        }
    }

    pub(crate) fn for_optimiser(&self, module: ModuleId) -> dictum_optimise::Options {
        let (enabled, hoist, specialise) = match module.is_library() {
            true => (self.optimise_library, true, true),
            false => (self.optimise, self.hoist, self.specialise),
        };
        // The library says for itself what is to be shared.
        let share_invariants = !module.is_library();
        dictum_optimise::Options { enabled, hoist, specialise, share_invariants }
    }

    /// All the options that change a module's code, other than by changing how it is parsed.
    pub(crate) fn code_key(&self, module: ModuleId) -> [bool; 4] {
        let optimiser = self.for_optimiser(module);
        [optimiser.enabled, optimiser.hoist, optimiser.specialise, self.layout == Layout::Flat]
    }
}
