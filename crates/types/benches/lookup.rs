//! Times the lookup of an instance among 100, 1,000 and 10,000, by the trie and by a scan, and
//! prints a Markdown table. It fails if the trie's time more than doubles over that range.
//!
//! The heads are `C T1`, `C [T2]`, `C (T3 a)`, `C (T4, a)` and so on. The goals are drawn at random
//! from all of them, and a lookup includes matching each head that it finds.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use dictum_source::{ModuleId, Name};
use dictum_types::{Binding, Substitution, Trie, Type, Var, match_type};
use fastrand::Rng;

const SIZES: [usize; 3] = [100, 1000, 10_000];
const GOALS: usize = 1000;
const ROUNDS: usize = 200;
const FLOOR: f64 = 2.0;

fn main() -> ExitCode {
    println!("| Instances | Trie (ns) | Scan (ns) |\n| ---: | ---: | ---: |");
    let times = SIZES.map(|size| {
        let (trie, scan) = measure(size);
        println!("| {size} | {trie:.0} | {scan:.0} |");
        trie
    });
    let growth = times[SIZES.len() - 1] / times[0];
    println!("\nThe trie's time grows {growth:.2} times; the most allowed is {FLOOR}.");
    if growth <= FLOOR { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn measure(size: usize) -> (f64, f64) {
    let vars = [Var::new("a".into(), Type::star(), 0, Binding::Quantifier)];
    let heads: Vec<_> = (0..size).map(|index| constraint(index, vars[0].ty())).collect();
    let mut trie = Trie::default();
    heads.iter().for_each(|&head| trie.insert(head, head));
    let mut rng = Rng::with_seed(1);
    let goals: Vec<_> = (0..GOALS).map(|_| constraint(rng.usize(..size), Type::string())).collect();
    let matches = |heads: &[Type], goal| {
        let fits = |&&head: &&Type| match_type(&vars, head, goal, &mut Substitution::default());
        heads.iter().filter(fits).count()
    };
    let by_trie = time(&goals, |goal| matches(&trie.matching(goal), goal));
    // A scan costs the same for any goal, and a short round is less likely to be interrupted.
    (by_trie, time(&goals[..4], |goal| matches(&heads, goal)))
}

/// Nanoseconds for each goal, in the fastest round.
fn time(goals: &[Type], count_matches: impl Fn(Type) -> usize) -> f64 {
    let round = |_| {
        let started = Instant::now();
        goals.iter().for_each(|&goal| assert_eq!(count_matches(black_box(goal)), 1));
        started.elapsed().as_nanos() as f64 / goals.len() as f64
    };
    (0..ROUNDS).map(round).fold(f64::INFINITY, f64::min)
}

fn constraint(index: usize, parameter: Type) -> Type {
    let constructor = |text: &str| Type::constructor(Name::new(ModuleId::user("Main"), text), &[]);
    let own = constructor(&format!("T{index}"));
    constructor("C").apply(match index % 4 {
        0 => own,
        1 => Type::list(own),
        2 => own.apply(parameter),
        _ => Type::tuple(&[own, parameter]),
    })
}
