//! Builds the runtime in two forms: an archive for the system's linker, and *hosts*, which are
//! executables that lack only a program. `src/link/splice.rs` explains the hosts.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::variable;

/// Where the host expects the description of its program.
const PROGRAM_ADDRESS: u64 = 0x2000_0000;

/// The functions of C that a program can call without the system's linker.
const C_FUNCTIONS: &str = "calloc free getentropy malloc memchr memcmp memcpy memmove memset \
    realloc strerror strlen";

/// The same, where each also has a form for `float`.
const MATHS_FUNCTIONS: &str = "acos acosh asin asinh atan atan2 atanh ceil cos cosh exp expm1 \
    floor log log1p nearbyint pow rint sin sinh tan tanh trunc";

/// How the names start that the lean host leaves out. What they reach is most of the runtime.
const BULKY: [&str; 3] = ["dictum_integer_", "dictum_shortest_digits", "dictum_unicode_"];

pub fn prepare(workspace: &Path, out: &Path, target: &str) {
    // Clippy links nothing, and so has no use for the real thing.
    println!("cargo::rerun-if-env-changed=CLIPPY_ARGS");
    if env::var_os("CLIPPY_ARGS").is_some() {
        let files = ["runtime.a", "full", "full.imports", "lean", "lean.imports"];
        return files.iter().for_each(|name| write(out, name, ""));
    }
    for part in ["runtime", "heap"] {
        println!("cargo::rerun-if-changed={}", workspace.join("crates").join(part).display());
    }
    let archive = build_archive(workspace, &out.join("runtime"), target);
    write(out, "runtime.a", &archive);
    let mut imports = entry_points(&archive).expect("an archive starts with its index");
    imports.extend(C_FUNCTIONS.split(' ').map(str::to_owned));
    imports.extend(MATHS_FUNCTIONS.split(' ').flat_map(|name| [name.into(), format!("{name}f")]));
    link_host(out, "full", &imports);
    imports.retain(|name| !BULKY.iter().any(|start| name.starts_with(start)));
    link_host(out, "lean", &imports);
}

/// Every program holds the runtime, so it is optimised whatever the compiler's profile.
fn build_archive(workspace: &Path, folder: &Path, target: &str) -> Vec<u8> {
    run(Command::new(variable("CARGO"))
        .args(["rustc", "--quiet", "--release", "--package", "dictum-runtime"])
        .args(["--crate-type", "staticlib", "--target", target, "--target-dir"])
        .arg(folder)
        .current_dir(workspace)
        .env("CARGO_PROFILE_RELEASE_PANIC", "abort")
        .env("CARGO_PROFILE_RELEASE_LTO", "fat")
        .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "1")
        .env_remove("CARGO_ENCODED_RUSTFLAGS")
        .env_remove("RUSTC_WORKSPACE_WRAPPER"));
    fs::read(folder.join(target).join("release/libdictum_runtime.a")).expect("cargo has built it")
}

/// The runtime's own names in the archive's index, which is a count, that many offsets, and that
/// many C strings.
fn entry_points(archive: &[u8]) -> Option<Vec<String>> {
    const HEADERS: usize = 68;
    let (count, rest) = archive.get(HEADERS..)?.split_first_chunk()?;
    let count = u32::from_be_bytes(*count) as usize;
    let names = rest.get(4 * count..)?.split(|&byte| byte == 0).take(count);
    let own = names.filter(|name| name.starts_with(b"dictum_"));
    Some(own.map(|name| String::from_utf8_lossy(name).into_owned()).collect())
}

/// The table `dictum_imports` keeps each import in the host, and records its address.
fn link_host(out: &Path, name: &str, imports: &[String]) {
    write(out, &format!("{name}.imports"), imports.join("\n"));
    let heading = ".section .note.GNU-stack\n.section .rodata\n.globl dictum_imports";
    write(out, "imports.s", format!("{heading}\ndictum_imports: .long {}\n", imports.join(", ")));
    run(Command::new("cc")
        .args(["-no-pie", "-o", name, "imports.s", "runtime.a", "-lm"])
        .arg("-Wl,--gc-sections,--strip-debug,--build-id=none,--undefined=dictum_imports")
        .arg(format!("-Wl,--defsym=dictum_program={PROGRAM_ADDRESS:#x}"))
        .current_dir(out));
}

fn run(command: &mut Command) {
    assert!(command.status().is_ok_and(|status| status.success()), "{command:?} failed");
}

fn write(out: &Path, name: &str, contents: impl AsRef<[u8]>) {
    fs::write(out.join(name), contents).expect("OUT_DIR is writable");
}
