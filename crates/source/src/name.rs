//! The names of modules and of the things they define.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::symbol::{SHARDS, Symbol, shard};

/// A module. A user's module and a shipped one are distinct even when they have the same name.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ModuleId(Symbol);

const USER_MARK: char = '/';

impl ModuleId {
    pub fn library(name: &str) -> ModuleId {
        ModuleId(Symbol::new(name))
    }

    pub fn user(name: &str) -> ModuleId {
        ModuleId(Symbol::new(&format!("{USER_MARK}{name}")))
    }

    pub fn is_library(self) -> bool {
        !self.0.as_str().starts_with(USER_MARK)
    }

    /// The name as it is written in an import.
    pub fn as_str(self) -> &'static str {
        self.0.as_str().trim_start_matches(USER_MARK)
    }
}

impl fmt::Display for ModuleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for ModuleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Something defined at the top level of a module. It is interned, like a [`Symbol`].
///
/// A name has no namespace: whatever holds it knows whether it is a type or a value.
/// `Display` gives the bare text and `Debug` the qualified form.
#[derive(Clone, Copy)]
pub struct Name(&'static Entry);

struct Entry {
    hash: u64,
    module: ModuleId,
    text: Symbol,
}

type Table = FxHashMap<(ModuleId, Symbol), Name>;

static TABLE: LazyLock<[Mutex<Table>; SHARDS]> = LazyLock::new(Default::default);

impl Name {
    pub fn new(module: ModuleId, text: impl Into<Symbol>) -> Name {
        let text = text.into();
        let hash = FxBuildHasher.hash_one((module, text));
        let mut table = TABLE[shard(hash)].lock().unwrap_or_else(PoisonError::into_inner);
        *table
            .entry((module, text))
            .or_insert_with(|| Name(Box::leak(Box::new(Entry { hash, module, text }))))
    }

    pub fn module(self) -> ModuleId {
        self.0.module
    }

    pub fn text(self) -> Symbol {
        self.0.text
    }

    pub fn as_str(self) -> &'static str {
        self.0.text.as_str()
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> Ordering {
        (self.module(), self.text()).cmp(&(other.module(), other.text()))
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.module(), self.text())
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.module(), self.text()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Name, D::Error> {
        let (module, text) = <(ModuleId, Symbol)>::deserialize(deserializer)?;
        Ok(Name::new(module, text))
    }
}
