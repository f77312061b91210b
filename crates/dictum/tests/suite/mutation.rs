//! Drops, swaps and repeats tokens in the test programs. The compiler must neither crash nor hang,
//! and must compile every mutant that it accepts.
//!
//! `DICTUM_MUTANTS` sets how many are tried, and `DICTUM_SEED` which.

use std::ops::Range;
use std::time::Duration;

use fastrand::Rng;
use libtest_mimic::Trial;

use crate::case::{self, Case};
use crate::project::Project;
use crate::runner::{Finish, compiler};
use crate::trial;

const BATCHES: u64 = 8;
const PATIENCE: Duration = Duration::from_secs(60);

pub fn trials() -> Vec<Trial> {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (count, seed) = (setting("DICTUM_MUTANTS", 1200) / BATCHES, setting("DICTUM_SEED", 0));
    let batch = |n| {
        let seeds = seed + n * count..seed + (n + 1) * count;
        trial(format!("mutation/{n}"), || check_batch(seeds))
    };
    (0..BATCHES).map(batch).collect()
}

fn check_batch(seeds: Range<u64>) {
    let mut cases = case::find("tests/programs");
    cases.retain(|case| !case.is_folder());
    let faults: Vec<_> = seeds.filter_map(|seed| find_fault(&cases, seed)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn find_fault(cases: &[Case], seed: u64) -> Option<String> {
    let mut random = Rng::with_seed(seed);
    let case = &cases[random.usize(..cases.len())];
    let mutant = mutate(&case::read(&case.source), &mut random);
    let project = Project::new(&[(case.file_name(), &mutant)]);
    let level = random.choice(["-O0", "-O2"]).unwrap();
    let run = |command: &str| {
        let mut command = project.command(compiler(), &format!("{command} {}", case.file_name()));
        command.finish_within(PATIENCE, b"")
    };
    let mut finished = run("check");
    if finished.code == 0 {
        finished = run(&format!("dump clif {level}"));
        finished.code *= 2;
    }
    finished.is_crash().then(|| {
        let kept = format!("{}/mutant_{seed}_{}", env!("CARGO_TARGET_TMPDIR"), case.file_name());
        std::fs::write(&kept, mutant).unwrap();
        format!("{kept} at {level}: {:.600}", finished.stderr)
    })
}

fn mutate(source: &str, random: &mut Rng) -> String {
    let mut pieces = split(source);
    let is_token = |piece: &str| !piece.trim().is_empty() && !piece.starts_with("--");
    let tokens: Vec<_> = (0..pieces.len()).filter(|&index| is_token(&pieces[index])).collect();
    for _ in 0..random.usize(1..=2) {
        let place = random.usize(..tokens.len());
        let here = tokens[place];
        match random.u8(..4) {
            0 => pieces[here].clear(),
            1 => pieces[here] = format!("{0} {0}", pieces[here]),
            2 => pieces.swap(here, tokens[(place + 1) % tokens.len()]),
            _ => {
                // A token of the same kind keeps the syntax whole, and so reaches the later stages.
                let kind = |index: usize| {
                    pieces[index].chars().next().map(|c| (class(c), c.is_uppercase()))
                };
                let alike = tokens.iter().filter(|&&other| kind(other) == kind(here));
                let other = *random.choice(alike.collect::<Vec<_>>()).unwrap();
                pieces[here] = pieces[other].clone();
            }
        }
    }
    pieces.concat()
}

#[derive(PartialEq)]
enum Class {
    Space,
    Word,
    Operator,
    Punctuation,
}

fn class(character: char) -> Class {
    match character {
        _ if character.is_whitespace() => Class::Space,
        _ if character.is_alphanumeric() || "_'".contains(character) => Class::Word,
        _ if "()[]{},;`\"".contains(character) => Class::Punctuation,
        _ => Class::Operator,
    }
}

/// Cuts text roughly into tokens, spaces and comments, which together are the whole of it.
fn split(mut source: &str) -> Vec<String> {
    let mut pieces = Vec::new();
    while let Some(first) = source.chars().next() {
        let end = match class(first) {
            _ if source.starts_with("-- ") => source.find('\n'),
            Class::Punctuation => Some(1),
            kind => source.find(|next| class(next) != kind),
        };
        let (piece, rest) = source.split_at(end.unwrap_or(source.len()));
        pieces.push(piece.to_owned());
        source = rest;
    }
    pieces
}
