//! Runs the compiler on the files in the repository's `tests` and `examples` folders.
//!
//! `tests/README.md` describes each kind of case. `cargo test -p dictum WORD` runs those whose names
//! hold the word.

mod cache;
mod case;
mod command_line;
mod diagnostics;
mod documents;
mod encodings;
mod generated;
mod library;
mod limits;
mod mutation;
mod programs;
mod project;
mod runner;
mod stages;

use libtest_mimic::{Arguments, Trial};

fn main() {
    let trials = [
        programs::trials(),
        diagnostics::trials(),
        stages::trials(),
        command_line::trials(),
        cache::trials(),
        encodings::trials(),
        library::trials(),
        limits::trials(),
        documents::trials(),
        mutation::trials(),
        generated::trials(),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit();
}

/// A test that fails by panicking.
fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

/// A trial for each of a module's functions, named after both.
macro_rules! trials_of {
    ($group:literal: $($test:ident),* $(,)?) => {
        vec![$(crate::trial(format!("{}/{}", $group, stringify!($test)), $test)),*]
    };
}
use trials_of;
