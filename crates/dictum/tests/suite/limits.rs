//! Programs that would take a careless compiler for ever. Each must soon get a result or a refusal.

use std::time::Duration;

use libtest_mimic::Trial;

use crate::project::Project;
use crate::runner::Finish;
use crate::trials_of;

const MOST_SECONDS: f64 = 10.0;
const MOST_KIBIBYTES: f64 = 1024.0 * 1024.0;

pub fn trials() -> Vec<Trial> {
    trials_of!["limits":
        nested_parentheses,
        nested_lists,
        doubling_type,
        looping_instance,
        looping_family,
        looping_synonym,
    ]
}

fn check(source: &str) {
    let project = Project::hello();
    project.dictum("build Main.hs").exits(0);
    project.write("Main.hs", source);
    let mut build = project.command("time", "--quiet --format=[%U,%M]");
    build.args([&crate::runner::compiler(), "build", "--fresh", "Main.hs"]);
    let built = build.finish_within(Duration::from_secs(60), b"");
    assert!(!built.is_crash() && built.stderr.len() < 20_000, "{built}");
    let [seconds, kibibytes] = serde_json::from_value::<[f64; 2]>(built.statistics()).unwrap();
    assert!(seconds < MOST_SECONDS && kibibytes < MOST_KIBIBYTES, "{seconds} s, {kibibytes} KiB");
}

fn nested_parentheses() {
    check(&format!("main = print {}1{}\n", "(".repeat(100_000), ")".repeat(100_000)));
}

fn nested_lists() {
    check(&format!("main = print {}1{}\n", "[".repeat(100_000), "]".repeat(100_000)));
}

fn doubling_type() {
    let step = |n| format!("  let x{} = (x{n}, x{n}) in\n", n + 1);
    let chain: String = (0..40).map(step).collect();
    check(&format!("big x0 =\n{chain}  x40\nmain = big 'a' `seq` pure ()\n"));
}

fn looping_instance() {
    check(
        "{-# LANGUAGE UndecidableInstances #-}\n\
         class C a where c :: a -> Int\n\
         instance C [(a, a)] => C [a] where c _ = 0\n\
         main = print (c \"\")\n",
    );
}

fn looping_family() {
    check(
        "{-# LANGUAGE TypeFamilies, UndecidableInstances #-}\n\
         type family F a where F a = F (a, a)\n\
         main = print (1 :: F Int)\n",
    );
}

fn looping_synonym() {
    check("type A = [B]\ntype B = (A, A)\nmain = print ([] :: A)\n");
}
