//! Snapshots of what the commands that look into a program print.

use libtest_mimic::Trial;

use crate::case::{self, Case};
use crate::runner::Finish;
use crate::trial;

const EVERY_STAGE: [&str; 8] = [
    "types FILE",
    "dump tokens FILE",
    "dump syntax FILE",
    "dump placeholders FILE",
    "dump dictionaries FILE",
    "dump hoisted FILE",
    "dump optimised FILE",
    "dump clif FILE",
];

pub fn trials() -> Vec<Trial> {
    let cases = case::find("tests/stages").into_iter();
    cases.map(|case| trial(case.name.clone(), move || check(&case))).collect()
}

/// Runs the commands that the source gives after `-- RUN:`, or else dumps every stage.
pub fn check(case: &Case) {
    let source = case::read(&case.source);
    let mut commands: Vec<_> = source.lines().filter_map(|l| l.strip_prefix("-- RUN: ")).collect();
    if commands.is_empty() {
        commands = EVERY_STAGE.to_vec();
    }
    let run = |command: &str| {
        let command = command.replace("FILE", case.file_name());
        let finished = case.dictum(&words(&command)).finish();
        assert!(!finished.is_crash(), "{finished}");
        let status = if finished.code == 0 { "" } else { " (fails)" };
        (format!("dictum {command}{status}"), finished.stderr + &finished.stdout)
    };
    case.assert_snapshot(&commands.into_iter().map(run).collect::<Vec<_>>());
}

/// Splits at spaces, except between single quotes.
pub fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    let split = |(index, piece)| match index % 2 {
        0 => str::split_whitespace(piece).collect(),
        _ => vec![piece],
    };
    pieces.flat_map(split).collect()
}
