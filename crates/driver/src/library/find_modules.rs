//! Lists a folder of modules, for the compiler and for its build script.

use std::fs;
use std::path::{Path, PathBuf};

/// Adds the name and the path of each module under `folder`, whose names start with `prefix`.
pub fn find_modules(folder: &Path, prefix: &str, found: &mut Vec<(String, PathBuf)>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        match name.strip_suffix(".hs") {
            Some(module) => found.push((module.to_owned(), entry.path())),
            None => find_modules(&entry.path(), &format!("{name}."), found),
        }
    }
}
