//! Drops, swaps and repeats tokens in the test programs. The compiler must neither crash nor hang,
//! and must build every mutant that it accepts.
//!
//! A mutant is a function of its number. `DICTUM_MUTANTS` sets how many are tried, and
//! `DICTUM_SEED` the number of the first.

use std::ops::Range;
use std::time::Duration;

use fastrand::Rng;
use libtest_mimic::Trial;

use crate::case;
use crate::project::Project;
use crate::runner::{Finish, Finished, compiler};
use crate::trial;

const TRIALS: u64 = 4;
/// This many mutants are checked by one process.
const BATCH: usize = 50;
const PATIENCE: Duration = Duration::from_secs(300);

/// What only `build` looks for: a C function that exists, and `main`.
const LATE_ERRORS: [&str; 2] = ["error[8]", "error[413]"];

struct Original {
    name: String,
    pieces: Vec<String>,
    is_rejected: bool,
}

struct Mutant {
    name: String,
    text: String,
    level: &'static str,
}

pub fn trials() -> Vec<Trial> {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (count, first) = (setting("DICTUM_MUTANTS", 2000) / TRIALS, setting("DICTUM_SEED", 0));
    let share = |n| {
        let seeds = first + n * count..first + (n + 1) * count;
        trial(format!("mutation/{n}"), || check_all(seeds))
    };
    (0..TRIALS).map(share).collect()
}

fn check_all(seeds: Range<u64>) {
    let cases = case::find("tests/programs").into_iter().filter(|case| !case.is_folder());
    let original = |case: case::Case| Original {
        name: case.file_name().to_owned(),
        is_rejected: case.beside("stdout").is_none(),
        pieces: split(&case::read(&case.source)),
    };
    let originals: Vec<_> = cases.map(original).collect();
    let mutants: Vec<_> = seeds.clone().map(|seed| Mutant::new(&originals, seed)).collect();
    let mut faults = Vec::new();
    let built: usize = mutants.chunks(BATCH).map(|batch| check_batch(batch, &mut faults)).sum();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    println!("mutants {seeds:?}: {built} were accepted and built");
}

/// Gives the number of mutants that were accepted and built.
fn check_batch(batch: &[Mutant], faults: &mut Vec<String>) -> usize {
    let files: Vec<_> = batch.iter().map(|mutant| (&*mutant.name, &*mutant.text)).collect();
    let project = Project::new(&files);
    let run = |command: &str, mutants: &[Mutant]| {
        let mut command = project.command(compiler(), command);
        command.args(mutants.iter().map(|mutant| &mutant.name)).finish_within(PATIENCE, b"")
    };
    let checked = run("check --message-format json", batch);
    if checked.is_crash() || checked.stdout.contains("internal error") {
        if let [mutant] = batch {
            faults.push(mutant.keep(&checked));
            return 0;
        }
        return batch.chunks(1).map(|one| check_batch(one, faults)).sum();
    }
    // A sample of the messages is also drawn as a user would see it.
    let drawn = run("check -Wall", &batch[..1]);
    faults.extend(drawn.is_crash().then(|| batch[0].keep(&drawn)));
    let mut errors = checked.diagnostics();
    errors.retain(|diagnostic| diagnostic["severity"] == "Error");
    let mut built = 0;
    for mutant in batch.iter().filter(|it| errors.iter().all(|e| e["span"]["file"] != it.name)) {
        let finished = run(&format!("build -o out {}", mutant.level), std::slice::from_ref(mutant));
        let is_excused = LATE_ERRORS.iter().any(|error| finished.stderr.contains(error));
        if finished.code == 0 {
            built += 1;
        } else if finished.is_crash() || !is_excused {
            faults.push(mutant.keep(&finished));
        }
    }
    built
}

impl Mutant {
    fn new(originals: &[Original], seed: u64) -> Mutant {
        let mut random = Rng::with_seed(seed);
        // Short programs are favoured, or the long ones would take nearly all the time. Those that
        // must be rejected are shorter still, and would crowd out the rest.
        let drawn = [(); 2].map(|()| &originals[random.usize(..originals.len())]);
        let shorter = drawn.into_iter().min_by_key(|it| it.pieces.len()).unwrap();
        let original = if shorter.is_rejected { drawn[0] } else { shorter };
        let mut pieces = original.pieces.clone();
        while pieces == original.pieces {
            mutate(&mut pieces, &mut random);
        }
        let level = random.choice(["-O0", "-O2"]).unwrap();
        Mutant { name: format!("mutant_{seed}_{}", original.name), text: pieces.concat(), level }
    }

    /// Saves a mutant that shows a fault, and says where.
    fn keep(&self, finished: &Finished) -> String {
        let path = format!("{}/{}", env!("CARGO_TARGET_TMPDIR"), self.name);
        std::fs::write(&path, &self.text).unwrap();
        format!("{path} at {}: {:.600}{:.600}", self.level, finished.stderr, finished.stdout)
    }
}

fn mutate(pieces: &mut [String], random: &mut Rng) {
    let is_token = |piece: &str| !piece.trim().is_empty() && !piece.starts_with("--");
    let tokens: Vec<_> = (0..pieces.len()).filter(|&index| is_token(&pieces[index])).collect();
    for _ in 0..random.choice([1, 1, 1, 2]).unwrap() {
        let place = random.usize(..tokens.len());
        let here = tokens[place];
        match random.u8(..6) {
            0 => pieces[here].clear(),
            1 => pieces[here] = format!("{0} {0}", pieces[here]),
            2 => pieces.swap(here, tokens[(place + 1) % tokens.len()]),
            _ => {
                // A near token of the same kind may well fit, and so reach the later stages.
                let near = &tokens[place.saturating_sub(60)..tokens.len().min(place + 60)];
                let alike = near.iter().filter(|&&it| kind(&pieces[it]) == kind(&pieces[here]));
                let other = *random.choice(alike.collect::<Vec<_>>()).unwrap();
                pieces[here] = pieces[other].clone();
            }
        }
    }
}

/// Tells apart variables, constructors, numbers, strings and operators. Any other token is like
/// nothing but itself.
fn kind(token: &str) -> &str {
    const RESERVED: &str = "case class data deriving do else if import in instance let module \
        newtype of then type where = | \\ :: -> <- =>";
    match token.chars().next() {
        _ if RESERVED.split_whitespace().any(|word| word == token) => token,
        Some('"') => "a string",
        Some(first) if first.is_uppercase() => "a constructor",
        Some(first) if first.is_numeric() => "a number",
        Some(first) if class(first) == Class::Word => "a variable",
        Some(first) if class(first) == Class::Operator => "an operator",
        _ => token,
    }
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
            _ if first == '"' => Some(string_length(source)),
            Class::Punctuation => Some(1),
            kind => source.find(|next| class(next) != kind),
        };
        let (piece, rest) = source.split_at(end.unwrap_or(source.len()));
        pieces.push(piece.to_owned());
        source = rest;
    }
    pieces
}

/// The length of the string literal that the text starts with, or 1 if it does not end on its line.
fn string_length(source: &str) -> usize {
    let mut characters = source.char_indices().skip(1);
    while let Some((offset, character)) = characters.next() {
        match character {
            '"' => return offset + 1,
            '\\' => _ = characters.next(),
            '\n' => break,
            _ => {}
        }
    }
    1
}
