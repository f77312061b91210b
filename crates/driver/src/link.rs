//! From the machine code of each module to the bytes of an executable.
//!
//! Most programs are spliced into a runtime that is already linked. One that calls a C function
//! of its own choosing goes through the system's linker.

mod elf;
mod splice;

use std::io::ErrorKind;
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use dictum_codegen::{Program, Undefined};
use dictum_source::Diagnostic;

use crate::artefact::Phase;
use crate::codes;
use crate::graph::reason;
use crate::make::Build;
use crate::stages::Fallible;

const RUNTIME: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/runtime.a"));

pub(crate) fn link(build: &Build) -> Fallible<Vec<u8>> {
    let monitor = &build.compiler.monitor;
    let code =
        |module| Some(build.artefact(build.graph.index_of(module)?, Phase::Generate).payload());
    let counts_dictionaries = !build.compiler.options.optimise;
    let program = Program { main: build.graph.units[0].id, code: &code, counts_dictionaries };
    let object = monitor.stage("object", || match dictum_codegen::link(&program) {
        Ok(object) => object,
        Err(Undefined(name)) => panic!("nothing defines `{name:?}`"),
    });
    monitor.stage("link", || {
        let chosen = env::var("DICTUM_CC").ok();
        match chosen.is_none().then(|| splice::splice(&object)).flatten() {
            Some(executable) => Ok(executable),
            None => run_linker(
                chosen.as_deref().unwrap_or("cc"),
                &object,
                build.compiler.cache.folder(),
            ),
        }
    })
}

fn run_linker(linker: &str, object: &[u8], spare_folder: Option<&Path>) -> Fallible<Vec<u8>> {
    let no_room = |error| failure(format!("cannot write a temporary file: {}", reason(&error)));
    let scratch = tempfile::tempdir()
        .or_else(|error| tempfile::tempdir_in(spare_folder.ok_or(error)?))
        .map_err(no_room)?;
    let folder = scratch.path();
    fs::write(folder.join("program.o"), object).map_err(no_room)?;
    fs::write(folder.join("runtime.a"), RUNTIME).map_err(no_room)?;
    let output = Command::new(linker)
        .args(["-no-pie", "-o", "program", "program.o", "runtime.a"])
        .args(["-Wl,--gc-sections", "-Wl,--strip-debug", "-lm"])
        .current_dir(folder)
        .env("LC_ALL", "C")
        .stdin(Stdio::null())
        .output()
        .map_err(|error| match error.kind() {
            ErrorKind::NotFound => failure(format!(
                "cannot find `{linker}`, which links programs that call C: install gcc or clang"
            )),
            _ => failure(format!("cannot run `{linker}`: {}", reason(&error))),
        })?;
    if !output.status.success() {
        return Err(explain_failure(linker, &String::from_utf8_lossy(&output.stderr)));
    }
    fs::read(folder.join("program")).map_err(no_room)
}

fn explain_failure(linker: &str, said: &str) -> Vec<Diagnostic> {
    let symbol = |rest: &str| Some(rest.split_once('\'')?.0.to_owned());
    let missing = said.split("undefined reference to `").skip(1).filter_map(symbol);
    let missing: std::collections::BTreeSet<_> = missing.collect();
    if missing.is_empty() {
        let error = Diagnostic::unplaced(
            codes::LINK_FAILED,
            format!("`{linker}` could not link the program"),
        );
        return vec![said.lines().take(10).fold(error, Diagnostic::note)];
    }
    let message =
        |name| format!("`foreign import` names `{name}`, which the C library does not have");
    missing.into_iter().flat_map(|name| failure(message(name))).collect()
}

fn failure(message: String) -> Vec<Diagnostic> {
    vec![Diagnostic::unplaced(codes::LINK_FAILED, message)]
}
