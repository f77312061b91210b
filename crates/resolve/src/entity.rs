//! The things that a top-level name can mean, and their form in an interface.

use dictum_interface::{Imports, Interface, Section, module_key};
use dictum_source::{ModuleId, Name, Symbol};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Namespace {
    Value,
    Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sort {
    Variable,
    Method,
    Field {
        label: Symbol,
        /// The first constructor of its type, or its pattern synonym.
        owner: Name,
        /// False under `NoFieldSelectors`.
        is_function: bool,
    },
    Constructor,
    PatternSynonym,
    Type,
    Class,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entity {
    pub name: Name,
    pub sort: Sort,
    /// The `T` such that `T(..)` covers it.
    pub parent: Option<Name>,
}

impl Entity {
    /// What a program calls it.
    pub fn text(self) -> Symbol {
        match self.sort {
            Sort::Field { label, .. } => label,
            _ => self.name.text(),
        }
    }

    pub fn namespace(self) -> Namespace {
        match self.sort {
            Sort::Type | Sort::Class => Namespace::Type,
            _ => Namespace::Value,
        }
    }

    pub fn is_field(self) -> bool {
        matches!(self.sort, Sort::Field { .. })
    }

    pub fn is_constructor(self) -> bool {
        matches!(self.sort, Sort::Constructor | Sort::PatternSynonym)
    }

    /// Whether its name may be used outside record syntax.
    pub fn is_ordinary(self) -> bool {
        !matches!(self.sort, Sort::Field { is_function: false, .. })
    }

    pub fn is_variable(self) -> bool {
        self.namespace() == Namespace::Value && !self.is_constructor() && self.is_ordinary()
    }

    /// Whether one module may define, or export, both under the same text.
    pub fn can_share_text(self, other: Entity, duplicate_fields: bool) -> bool {
        if self.is_field() && other.is_field() {
            duplicate_fields
        } else {
            !self.is_ordinary() || !other.is_ordinary()
        }
    }
}

/// Neighbouring exports with the same home and parent, which are thus decoded only once.
#[derive(Serialize, Deserialize)]
struct Run {
    module: ModuleId,
    parent: Option<Name>,
    members: Vec<(Symbol, Sort)>,
}

pub fn write_exports(interface: &mut Interface, module: ModuleId, exports: &[Entity]) {
    let runs: Vec<Run> = exports
        .chunk_by(|a, b| a.name.module() == b.name.module() && a.parent == b.parent)
        .map(|run| Run {
            module: run[0].name.module(),
            parent: run[0].parent,
            members: run.iter().map(|entity| (entity.name.text(), entity.sort)).collect(),
        })
        .collect();
    interface.put(Section::Exports, module_key(module), &runs);
}

pub fn read_exports(imports: &dyn Imports, module: ModuleId) -> Vec<Entity> {
    let runs: Vec<Run> = imports.get(Section::Exports, module_key(module)).unwrap_or_default();
    let mut exports = Vec::new();
    for Run { module, parent, members } in runs {
        let entity = |(text, sort)| Entity { name: Name::new(module, text), sort, parent };
        exports.extend(members.into_iter().map(entity));
    }
    exports
}

/// Records what a module defines and keeps to itself, so that an importer's error can say so.
pub fn write_private(interface: &mut Interface, module: ModuleId, texts: &Vec<Symbol>) {
    interface.put(Section::Exports, private_key(module), texts);
}

pub fn is_private(imports: &dyn Imports, module: ModuleId, text: Symbol) -> bool {
    let texts: Option<Vec<Symbol>> = imports.get(Section::Exports, private_key(module));
    texts.is_some_and(|texts| texts.contains(&text))
}

fn private_key(module: ModuleId) -> Name {
    Name::new(module, "$private")
}
