//! Lets `dictum run` start an unchanged program without looking at a single module's imports.
//!
//! A build leaves a receipt under the command that asked for it: the files that it read or failed
//! to find, and the executable that came of them.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::Compiler;
use crate::fingerprint::{Fingerprint, decode, encode};
use crate::graph::Input;

#[derive(Serialize, Deserialize)]
struct Receipt {
    inputs: Vec<Input>,
    executable: Fingerprint,
}

pub(crate) fn find(compiler: &Compiler, file: &Path) -> Option<PathBuf> {
    let receipt: Receipt = decode(&compiler.cache.read(key(compiler, file))?);
    let unchanged = receipt.inputs.iter().all(Input::is_unchanged);
    unchanged.then(|| intact_executable(compiler, receipt.executable)).flatten()
}

pub(crate) fn leave(compiler: &Compiler, file: &Path, inputs: Vec<Input>, executable: Fingerprint) {
    compiler.cache.write(key(compiler, file), &encode(&Receipt { inputs, executable }));
}

pub(crate) fn intact_executable(compiler: &Compiler, key: Fingerprint) -> Option<PathBuf> {
    compiler.cache.read(key).and_then(|_| compiler.cache.path(key))
}

fn key(compiler: &Compiler, file: &Path) -> Fingerprint {
    let place = (std::env::current_dir().ok(), file, compiler.library.file("Prelude"));
    Fingerprint::of(&format!("{place:?} {:?}", compiler.options))
}
