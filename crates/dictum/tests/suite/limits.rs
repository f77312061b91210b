//! Programs that would take a careless compiler for ever. Each must get its result or its refusal
//! within the memory that `docs/limits.md` promises.

use std::time::Duration;

use libtest_mimic::Trial;

use crate::project::Project;
use crate::runner::{Finish, Finished, compiler};
use crate::trials_of;

/// Only a guard against a hang: the cases take a few seconds at most.
const PATIENCE: Duration = Duration::from_secs(120);
const MOST_KIBIBYTES: u64 = 1 << 20;

const UNDECIDABLE: &str = "{-# LANGUAGE TypeFamilies, UndecidableInstances #-}\n";

pub fn trials() -> Vec<Trial> {
    trials_of!["limits":
        nested_brackets,
        deep_types,
        doubling_type,
        doubling_polymorphic_type,
        doubling_synonyms,
        looping_instance,
        looping_dependency,
        looping_family,
        looping_synonym,
        long_list,
        long_block,
        many_live_variables,
        long_chain_of_operators,
        long_name,
        huge_literals,
        exhausted_stack,
        exhausted_heap,
    ]
}

fn build(source: &str) -> (Project, Finished) {
    let project = Project::hello();
    project.dictum("build Main.hs").exits(0);
    project.write("Main.hs", source);
    let mut build = project.command("time", "--quiet --format=%M");
    build.args([&compiler(), "build", "--fresh", "Main.hs"]).env_remove("DICTUM_LINT");
    let built = build.finish_within(PATIENCE, b"");
    assert!(!built.is_crash(), "{built}");
    let kibibytes = built.statistics().as_u64().unwrap();
    assert!(kibibytes < MOST_KIBIBYTES, "{kibibytes} KiB");
    (project, built)
}

#[track_caller]
fn assert_prints(source: &str, expected: &str) {
    let (project, built) = build(source);
    built.exits(0);
    project.shell("./Main").prints(expected);
}

#[track_caller]
fn assert_refused(source: &str, code: u16) {
    let built = build(source).1.exits(1);
    assert!(built.stderr.starts_with(&format!("error[{code}]")), "{built}");
}

fn nest(open: &str, inside: &str, close: &str, depth: usize) -> String {
    format!("{}{inside}{}", open.repeat(depth), close.repeat(depth))
}

/// A line for each step from `n` to `n + 1`.
fn steps(count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|n| line(n, n + 1) + "\n").collect()
}

fn nested_brackets() {
    for (open, close) in [("(", ")"), ("[", "]"), ("(", ""), ("do {", "}")] {
        assert_refused(&format!("main = print {}", nest(open, "1", close, 100_000)), 123);
    }
    assert_prints(&format!("main = print {}", nest("(", "1", ")", 19_000)), "1\n");
    assert_prints(&format!("{}\nmain = print 1", nest("{-", " ", "-}", 100_000)), "1\n");
}

fn deep_types() {
    let deep = nest("[", "Int", "]", 19_000);
    assert_prints(&format!("main = print (length ([] :: {deep}))"), "0\n");
    assert_refused(&format!("f :: {}Int\nf = f", "Int -> ".repeat(100_000)), 123);
}

fn doubling_chain() -> String {
    steps(40, |n, next| format!("  let x{next} = (x{n}, x{n}) in"))
}

fn doubling_type() {
    let big = format!("big x0 =\n{}  x40\n", doubling_chain());
    let shown = format!("{}'a','a')\n", "(".repeat(40));
    assert_prints(&format!("{big}main = putStrLn (take 48 (show (big 'a')))"), &shown);
    assert_refused(&format!("{big}main = putStrLn (big 'a')"), 401);
}

fn doubling_polymorphic_type() {
    assert_refused(&format!("main =\n  let x0 = id in\n{}  pure ()", doubling_chain()), 412);
}

fn doubling_synonyms() {
    let pairs = steps(40, |n, next| format!("type T{next} = (T{n}, T{n})"));
    let instance = "class C a where c :: a -> Int\ninstance C T40 where c _ = 1\n";
    let main = "main = print (c (undefined :: T40))";
    assert_prints(&format!("type T0 = Int\n{pairs}{instance}{main}"), "1\n");
    let twice = steps(40, |n, next| format!("type T{next} a = T{n} (T{n} a)"));
    assert_refused(&format!("type T0 a = (a, a)\n{twice}main = pure ()"), 412);
}

fn looping_instance() {
    let uses = steps(100, |n, _| format!("data T{n} = T{n}\nx{n} = c [T{n}]"));
    for context in ["C [(a, a)]", "(C [[a]], C [Maybe a])"] {
        let class =
            format!("class C a where c :: a -> Int\ninstance {context} => C [a] where c _ = 0");
        assert_refused(&format!("{UNDECIDABLE}{class}\n{uses}main = pure ()"), 305);
    }
}

/// Every step of the search grows a type that another, unsolved goal is waiting for.
fn looping_dependency() {
    let source = "{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}\n\
        class Grow a b | a -> b where grow :: a -> b\n\
        instance Grow [a] b => Grow a [b] where grow x = [grow [x]]\n\
        class Watch a b where watch :: a -> b\n\
        main = watch (grow ()) :: IO ()";
    let built = build(source).1.exits(1);
    assert!(built.stderr.contains("error[305]"), "{built}");
}

fn looping_family() {
    let uses = steps(100, |n, _| format!("data T{n}\nx{n} = () :: F T{n}"));
    for result in ["F a", "F (a, a)", "[F [a]]"] {
        let family = format!("type family F a where F a = {result}");
        assert_refused(&format!("{UNDECIDABLE}{family}\n{uses}main = pure ()"), 305);
    }
}

fn looping_synonym() {
    assert_refused("type A = [B]\ntype B = (A, A)\nmain = print ([] :: A)", 218);
}

fn long_list() {
    assert_prints(&format!("main = print (sum [{}0 :: Int])", "3, ".repeat(30_000)), "90000\n");
}

fn long_block() {
    let binds = steps(5000, |n, next| format!("  x{next} <- pure (x{n} + 1)"));
    assert_prints(&format!("main = do\n  let x0 = 0 :: Int\n{binds}  print x5000"), "5000\n");
}

/// Values of every representation stay live across many calls, in a loop, while the heap moves.
fn many_live_variables() {
    const COUNT: usize = 400;
    let binds = steps(COUNT, |n, _| {
        format!(
            "  !w{n} <- next (k + {n})\n  t{n} <- next (show w{n})\n  \
             let {{ !d{n} = fromIntegral w{n} / 2 :: Double; !f{n} = fromIntegral w{n} :: Float }}"
        )
    });
    let checks = steps(COUNT, |n, _| {
        format!("  check (d{n} * 2 == realToFrac f{n}) (w{n} == k + {n}) (t{n} == show (k + {n}))")
    });
    let source = format!(
        "next :: a -> IO a\nnext x = pure x\n{{-# NOINLINE next #-}}\n\
         check !a !b !c = putStr (if a && b && c then \".\" else \"!\")\n{{-# NOINLINE check #-}}\n\
         go :: Int -> IO ()\ngo 2 = pure ()\ngo k = do\n{binds}{checks}  go (k + 1)\nmain = go 0"
    );
    let (project, built) = build(&source);
    built.exits(0);
    project.shell("DICTUM_GC_STRESS=1 ./Main").prints(&".".repeat(2 * COUNT));
    assert!(project.read("Main").len() < 2 << 20, "the frames' maps are quadratic");
}

fn long_chain_of_operators() {
    assert_prints(&format!("main = print ({}0 :: Int)", "1 + ".repeat(20_000)), "20000\n");
    assert_prints(&format!("main = print (length ({}[]))", "() : ".repeat(20_000)), "20000\n");
}

fn long_name() {
    let name = "a".repeat(1_000_000);
    assert_refused(&format!("{name} = 1\nmain = print {name}b"), 200);
}

fn huge_literals() {
    assert_prints("main = print (1e1000000000, 1e-1000000000 :: Float)", "(Infinity,0.0)\n");
    assert_prints("main = print (fst (1, 1e1000000000 :: Rational))", "1\n");
    assert_prints(&format!("main = print ({} `mod` 1000)", "9".repeat(100_000)), "999\n");
}

#[track_caller]
fn assert_exhausts(limit: &str, source: &str, code: i32, words: &str) {
    let project = Project::new(&[("Main.hs", source)]);
    let finished = project.shell(&format!("{limit}=16 $DICTUM run Main.hs")).exits(code);
    assert_eq!(finished.stderr, format!("Main: {words}\n"));
}

fn exhausted_stack() {
    assert_exhausts("DICTUM_MAX_STACK", "main = print (foldr (+) 0 [1 ..])", 2, "stack overflow");
}

fn exhausted_heap() {
    let source = "main = let xs = [1 ..] in print (length xs, sum xs)";
    assert_exhausts("DICTUM_MAX_HEAP", source, 251, "heap overflow");
}
