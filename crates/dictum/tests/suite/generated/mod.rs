//! Generates well-typed programs, and checks that each prints the same at `-O0` and at `-O2`.
//! The optimised one runs with a collection at nearly every allocation.
//!
//! `DICTUM_PROGRAMS` sets how many are tried, and `DICTUM_SEED` which.

mod forms;
mod generator;

use std::ops::Range;

use libtest_mimic::Trial;

use crate::project::Project;
use crate::runner::{Finish, compiler};
use crate::trial;

const BATCHES: u64 = 4;

pub fn trials() -> Vec<Trial> {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (count, seed) = (setting("DICTUM_PROGRAMS", 60) / BATCHES, setting("DICTUM_SEED", 0));
    let batch = |n| {
        let seeds = seed + n * count..seed + (n + 1) * count;
        trial(format!("generated/{n}"), || check_batch(seeds))
    };
    (0..BATCHES).map(batch).collect()
}

fn check_batch(seeds: Range<u64>) {
    let project = Project::new(&[("Support.hs", include_str!("Support.hs"))]);
    let faults: Vec<_> = seeds.filter_map(|seed| find_fault(&project, seed)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn find_fault(project: &Project, seed: u64) -> Option<String> {
    let source = generator::program(seed);
    project.write("Main.hs", &source);
    let [plain, optimised] =
        [("run -O0 Main.hs", "0"), ("run -O2 Main.hs", "1")].map(|(run, stress)| {
            project.command(compiler(), run).env("DICTUM_GC_STRESS", stress).finish()
        });
    let agrees = plain.code == 0 && optimised.code == 0 && plain.stdout == optimised.stdout;
    (!agrees).then(|| {
        let kept = format!("{}/generated_{seed}.hs", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&kept, source).unwrap();
        format!("{kept} differs: at -O0, {plain}\nat -O2, {optimised}")
    })
}
