//! Declarations of types, classes, families and instances.

mod class;
mod data;
mod deriving;
mod family;
mod foreign;
mod generic;
mod group;
mod instance;
mod instance_rules;
mod local_instance;
mod method;
mod role;
mod subject;

use dictum_named as named;
use dictum_source::Name;
use dictum_types::{Type, Var};
use rustc_hash::FxHashMap;

use crate::checker::Checker;

/// What is left to do, and to hand on, once a declaration has been given its types.
#[derive(Default)]
pub(crate) struct Declarations<'a> {
    pub data_types: Vec<Name>,
    /// Bindings that the compiler added, and that other modules may use.
    pub generated_exports: Vec<Name>,
    /// The pattern synonym that each of these selectors belongs to.
    pub synonym_fields: FxHashMap<Name, Name>,
    /// The synonyms of the current group that are not defined yet.
    synonyms: FxHashMap<Name, &'a named::Type>,
    defaults: Vec<(Name, &'a named::Method, dictum_source::Span)>,
    instances: Vec<instance::PendingInstance<'a>>,
    deriving: Vec<(Template, &'a named::Deriving)>,
}

/// A data type or an instance of a data family, applied to its variables.
#[derive(Clone)]
struct Template {
    vars: Vec<Var>,
    ty: Type,
}

impl Checker<'_> {
    pub fn declare_types_and_instances(&mut self) {
        let module = self.module;
        self.check_imported_equations();
        module.types.iter().for_each(|group| self.type_group(group));
        module
            .family_instances
            .iter()
            .for_each(|instance| _ = self.family_instance(instance, None));
        module.instances.iter().for_each(|instance| self.written_instance(instance));
        self.derive_instances();
    }
}
