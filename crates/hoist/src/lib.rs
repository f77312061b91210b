//! Fully lazy hoisting of dictionary work.

pub fn hoist(module: dictum_core::Module) -> dictum_core::Module {
    module
}
