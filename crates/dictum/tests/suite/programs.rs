//! Whole programs: each is built in several ways, run, and compared with its expected output.

use std::path::Path;
use std::process::Command;

use libtest_mimic::Trial;
use tempfile::TempDir;

use crate::case::{self, Case};
use crate::runner::{self, Finish, Finished};
use crate::{diagnostics, trial};

/// The groups that are about classes, and so run under both dictionary layouts.
const CLASS_GROUPS: &[&str] =
    &["classes", "groups", "hoisting", "instances", "local", "rankn", "rows", "typelevel"];

/// The groups whose programs allocate little enough to be collected at every step.
const STRESSED_GROUPS: &[&str] = &["classes", "extensions", "language", "local", "rankn", "rows"];

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for case in [case::find("tests/programs"), case::find("examples")].concat() {
        let mut add = |variant: &str, test: fn(&Case)| {
            let case = case.clone();
            trials.push(trial(format!("{}{variant}", case.name), move || test(&case)));
        };
        if case.beside("stdout").is_none() {
            add("", diagnostics::check_rejected);
            continue;
        }
        add(":O0", |case| check(case, &["-O0"]));
        add(":O2", |case| check(case, &["-O2"]));
        if case.is_in(CLASS_GROUPS) {
            add(":flat:O0", |case| check(case, &["-O0", "--dictionaries=flat"]));
            add(":flat:O2", |case| check(case, &["-O2", "--dictionaries=flat"]));
        }
        if case.is_in(&["hoisting"]) {
            add(":dictionaries", check_dictionaries_are_constant);
        }
        if case.name.ends_with("hoisting/across_modules") {
            add(":no_hoist", check_dictionaries_grow_without_hoisting);
        }
    }
    for case in case::find("tests/benchmarks") {
        trials.push(trial(case.name.clone(), move || check(&case, &["-O2"])));
    }
    trials
}

struct Executable(TempDir);

impl Executable {
    fn build(case: &Case, flags: &[&str]) -> Executable {
        let folder = tempfile::tempdir().unwrap();
        let mut build = case.dictum(&["build", case.file_name()]);
        build.args(flags).arg("-o").arg(folder.path().join("program")).finish().exits(0);
        Executable(folder)
    }

    /// Runs the program in an empty folder, as the last argument of `prefix` if there is one.
    fn run(&self, prefix: &[&str], input: &str, prepare: impl Fn(&mut Command)) -> Finished {
        let (empty, program) = (tempfile::tempdir().unwrap(), self.0.path().join("program"));
        let mut words = prefix.iter().map(Path::new).chain([&*program]);
        let mut command = runner::command(words.next().unwrap(), empty.path());
        prepare(command.args(words));
        command.finish_with(input.as_bytes())
    }
}

fn check(case: &Case, flags: &[&str]) {
    let executable = Executable::build(case, flags);
    let arguments = case.beside("args").unwrap_or_default();
    let run = |prefix: &[&str], environment: &[(&str, &str)]| {
        let finished =
            executable.run(prefix, &case.beside("stdin").unwrap_or_default(), |command| {
                command.args(arguments.split_whitespace()).envs(environment.iter().copied());
            });
        compare(case, finished, environment)
    };
    match number(case, "maxrss") {
        None => _ = run(&[], &[]),
        Some(cap) => {
            let kibibytes = run(&["time", "--quiet", "--format=\\n%M"], &[]).statistics();
            let used = kibibytes.as_i64().unwrap() / 1024;
            assert!(used <= cap.into(), "used {used} MiB, and the cap is {cap}");
        }
    }
    if case.is_in(STRESSED_GROUPS) && allocates_little(&run(&[], &[("DICTUM_STATS", "1")])) {
        run(&[], &[("DICTUM_GC_STRESS", "1")]);
    }
}

fn allocates_little(finished: &Finished) -> bool {
    finished.statistics()["allocated_bytes"].as_u64().unwrap() < 2_000_000
}

fn number(case: &Case, extension: &str) -> Option<i32> {
    case.beside(extension).map(|text| text.trim().parse().unwrap())
}

fn compare(case: &Case, finished: Finished, environment: &[(&str, &str)]) -> Finished {
    let expected = case.beside("stdout").unwrap();
    let finished = finished.exits(number(case, "exit").unwrap_or(0));
    let lines = finished.stdout.split_inclusive('\n').zip(expected.split_inclusive('\n'));
    for (number, (found, expected)) in (1..).zip(lines) {
        assert_eq!(found, expected, "line {number} of the output, with {environment:?}");
    }
    assert_eq!(finished.stdout.len(), expected.len(), "the length of the output");
    finished
}

/// How many dictionaries a run constructs, for a small input and a large one.
fn dictionaries_built(case: &Case, flags: &[&str]) -> [u64; 2] {
    let executable = Executable::build(case, flags);
    ["100\n", "10000\n"].map(|input| {
        let finished = executable.run(&[], input, |command| _ = command.env("DICTUM_STATS", "1"));
        finished.exits(0).statistics()["dictionaries_built"].as_u64().unwrap()
    })
}

fn check_dictionaries_are_constant(case: &Case) {
    let [small, large] = dictionaries_built(case, &["-O0"]);
    assert_eq!(small, large);
}

fn check_dictionaries_grow_without_hoisting(case: &Case) {
    let [small, large] = dictionaries_built(case, &["-O0", "--no-hoist"]);
    assert!(large > 10 * small, "{small} dictionaries, and then {large}");
}
