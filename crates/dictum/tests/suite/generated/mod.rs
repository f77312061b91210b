//! Generates well-typed programs, and checks that each prints the same at `-O0` and at `-O2`.
//!
//! `DICTUM_PROGRAMS` sets how many are tried, and `DICTUM_SEED` which.

mod forms;
mod generator;

use std::ops::Range;

use libtest_mimic::Trial;

use crate::project::Project;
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
    let faults: Vec<_> = seeds.filter_map(find_fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn find_fault(seed: u64) -> Option<String> {
    let source = generator::program(seed);
    let project = Project::new(&[("Main.hs", &source)]);
    let [plain, optimised] =
        ["-O0", "-O2"].map(|level| project.dictum(&format!("run {level} Main.hs")));
    let agrees = plain.code == 0 && optimised.code == 0 && plain.stdout == optimised.stdout;
    (!agrees).then(|| {
        let kept = format!("{}/generated_{seed}.hs", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&kept, source).unwrap();
        format!("{kept} differs: at -O0, {plain}\nat -O2, {optimised}")
    })
}
