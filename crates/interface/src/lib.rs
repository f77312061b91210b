//! What a compiled module tells the modules that import it.
//!
//! An interface is a set of entries, each under a [`Section`] and a name. The stage that writes a
//! section is the one that reads it, so the driver stores entries as bytes without knowing their
//! types, decodes nothing that is not asked for, and can see exactly what a module used.

use dictum_source::{ModuleId, Name, Symbol};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Section {
    /// Name resolution: all that a module exports, under [`module_key`].
    Exports,
    /// Name resolution: the fixity of an operator.
    Fixity,
    /// Inference: the type of a variable or a method.
    Value,
    /// Inference: a data constructor or a pattern synonym.
    Constructor,
    /// Inference: a data type, a synonym, a class or a family.
    Type,
    /// Inference: a module's instances of one class, under the name of the class.
    Instances,
    /// Inference: a module's equations for one open family, under the name of the family.
    Equations,
    /// Inference: the families of other modules to which a module adds equations that a third
    /// could contradict. All modules file it under the name of the equality class.
    ContestedFamilies,
    /// Inference: a module's `COMPLETE` sets, under the name of each of their members.
    Complete,
    /// The optimiser: what is known of a definition, and its body if that is worth having.
    Unfolding,
    /// Code generation: how a definition is called.
    Convention,
}

/// The interfaces of everything that a module imports, directly or not.
pub trait Imports {
    /// The module that an import of this name refers to.
    fn locate(&self, module: Symbol) -> Option<ModuleId>;

    /// An entry in the interface of the module that defines `name`.
    fn entry(&self, section: Section, name: Name) -> Option<&[u8]>;

    /// The entries under `name` in every interface, in a fixed order. For instances and
    /// equations, which any module may add to a class or a family.
    fn entries(&self, section: Section, name: Name) -> Vec<&[u8]>;

    /// The shipped modules that export this text, best first. Asked only to improve an error.
    fn exporters(&self, text: Symbol) -> Vec<Symbol>;
}

impl dyn Imports + '_ {
    pub fn get<T: DeserializeOwned>(&self, section: Section, name: Name) -> Option<T> {
        self.entry(section, name).map(decode)
    }

    pub fn gather<T: DeserializeOwned>(&self, section: Section, name: Name) -> Vec<T> {
        self.entries(section, name).into_iter().map(decode).collect()
    }
}

/// The interface of the module being compiled. Each stage adds its own entries.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub section: Section,
    pub name: Name,
    pub bytes: Vec<u8>,
}

impl Interface {
    pub fn put<T: Serialize>(&mut self, section: Section, name: Name, value: &T) {
        let bytes = postcard::to_stdvec(value).expect("interface entries are plain data");
        self.entries.push(Entry { section, name, bytes });
    }
}

/// The name under which an entry about a whole module is filed.
pub fn module_key(module: ModuleId) -> Name {
    Name::new(module, "")
}

fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the driver hands out only entries that this compiler wrote")
}
