//! Writes the executable that `dictum build` was asked for.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use dictum_source::Diagnostic;

use crate::graph::{Graph, reason};
use crate::stages::Fallible;
use crate::{cache, codes};

/// Refuses, before any work is done, to write over a folder or one of the program's sources.
pub(crate) fn check(output: &Path, graph: &Graph) -> Fallible<()> {
    let identity = |path: &Path| fs::metadata(path).ok().map(|found| (found.dev(), found.ino()));
    let Some(existing) = identity(output) else { return Ok(()) };
    if output.is_dir() {
        return Err(refusal(output, "it is a folder; choose another name with `-o`"));
    }
    if graph.inputs.iter().any(|input| identity(input.path()) == Some(existing)) {
        return Err(refusal(output, "it is a source file; choose another name with `-o`"));
    }
    Ok(())
}

/// An earlier executable is replaced whole or not at all. A device is written to, not replaced.
pub(crate) fn write(output: &Path, program: &[u8]) -> Fallible<()> {
    let written = match output.exists() && !output.is_file() {
        true => fs::write(output, program),
        false => cache::write_atomically(output, &[program], 0o777),
    };
    written.map_err(|error| refusal(output, &reason(&error)))
}

pub(crate) fn refusal(output: &Path, why: &str) -> Vec<Diagnostic> {
    let message = format!("cannot write `{}`: {why}", output.display());
    vec![Diagnostic::unplaced(codes::UNWRITABLE_OUTPUT, message)]
}
