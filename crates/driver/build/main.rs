//! Prepares what the compiler carries inside itself: the runtime, and the standard library.

#[path = "../src/library/find_modules.rs"]
mod find_modules;
mod runtime;

use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() {
    let target = variable("TARGET");
    if !(target.starts_with("x86_64-") && target.ends_with("-linux-gnu")) {
        println!("cargo::error=dictum runs on x86-64 Linux with glibc only, not on {target}");
        return;
    }
    let manifest = PathBuf::from(variable("CARGO_MANIFEST_DIR"));
    let workspace = manifest.ancestors().nth(2).expect("the crate is in the workspace");
    let out = PathBuf::from(variable("OUT_DIR"));
    runtime::prepare(workspace, &out, &target);
    let library = describe_library(&workspace.join("stdlib"));
    fs::write(out.join("library.rs"), library).expect("OUT_DIR is writable");
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("cargo sets {name}"))
}

/// A Rust expression for the checkout's folder, or else for each module's name and source.
/// A development build reads the checkout when it runs, so that a change to the library needs no
/// new compiler, unless `DICTUM_EMBED` is set.
fn describe_library(folder: &Path) -> String {
    println!("cargo::rerun-if-env-changed=DICTUM_EMBED");
    if variable("PROFILE") == "debug" && env::var_os("DICTUM_EMBED").is_none() {
        return format!("(Some({folder:?}), &[])");
    }
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut modules = Vec::new();
    find_modules::find_modules(folder, "", &mut modules);
    modules.sort();
    let rows = modules.iter().map(|(name, path)| format!("({name:?}, include_bytes!({path:?})),"));
    format!("(None, &[{}])", rows.collect::<String>())
}
