//! The sources of the modules that ship with the compiler.

mod find_modules;
pub(crate) mod packages;

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::{env, fs};

use dictum_source::Symbol;

/// Names and sources, sorted by name.
type Modules = &'static [(&'static str, &'static [u8])];

/// The checkout's folder in a development build, and otherwise the modules themselves.
const BUILT_IN: (Option<&str>, Modules) = include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub(crate) enum Library {
    Embedded(Modules),
    Folder(PathBuf),
}

impl Library {
    /// The folder that `DICTUM_STDLIB` names, or else the library that the compiler was built with.
    pub fn locate() -> Library {
        let (checkout, modules) = BUILT_IN;
        let chosen = env::var_os("DICTUM_STDLIB").filter(|folder| !folder.is_empty());
        match chosen.or(checkout.map(Into::into)) {
            Some(folder) => Library::Folder(folder.into()),
            None => Library::Embedded(modules),
        }
    }

    /// The names of all modules, sorted.
    pub fn modules(&self) -> Vec<Symbol> {
        match self {
            Library::Embedded(modules) => modules.iter().map(|&(name, _)| name.into()).collect(),
            Library::Folder(folder) => {
                let mut found = Vec::new();
                find_modules::find_modules(folder, "", &mut found);
                found.sort();
                found.iter().map(|(name, _)| Symbol::new(name)).collect()
            }
        }
    }

    pub(crate) fn source(&self, module: &str) -> Option<Cow<'static, [u8]>> {
        match self {
            Library::Embedded(modules) => {
                let index = modules.binary_search_by_key(&module, |&(name, _)| name).ok()?;
                Some(Cow::Borrowed(modules[index].1))
            }
            Library::Folder(_) => fs::read(self.file(module)?).ok().map(Cow::Owned),
        }
    }

    /// Where a module's source would be on disk, unless the library is embedded.
    pub(crate) fn file(&self, module: &str) -> Option<PathBuf> {
        match self {
            Library::Embedded(_) => None,
            Library::Folder(folder) => Some(folder.join(relative_path(module, "hs"))),
        }
    }

    /// The name of the shipped module whose source is this very file.
    pub(crate) fn module_at(&self, path: &Path) -> Option<Symbol> {
        let Library::Folder(folder) = self else { return None };
        let path = path.canonicalize().ok()?;
        let inside = path.strip_prefix(folder.canonicalize().ok()?).ok()?;
        Some(Symbol::new(&inside.to_str()?.strip_suffix(".hs")?.replace('/', ".")))
    }
}

/// The path of a shipped module as messages show it, wherever its text came from.
pub(crate) fn shown_path(module: &str) -> Symbol {
    Symbol::new(&format!("stdlib/{}", relative_path(module, "hs")))
}

/// A module's file, from the root of its sources.
pub(crate) fn relative_path(module: &str, extension: &str) -> String {
    format!("{}.{extension}", module.replace('.', "/"))
}

/// Whether a shipped module is there for the library's own use, and so is never suggested.
pub(crate) fn is_internal(module: &str) -> bool {
    module.starts_with("Dictum.") || module.split('.').any(|part| part == "Internal")
}
