//! The commands, their flags and their exit codes.

use libtest_mimic::Trial;
use serde_json::json;

use crate::case::children;
use crate::project::{HELLO, Project};
use crate::runner::{Finish, Finished, compiler};
use crate::trials_of;

const UNUSED_IMPORT: &str = "import Data.List\nmain :: IO ()\nmain = pure ()\n";
const ILL_TYPED: &str = "main :: IO ()\nmain = putStrLn True\n";

pub fn trials() -> Vec<Trial> {
    trials_of!["command_line":
        build_writes_only_the_executable,
        failure_leaves_the_earlier_executable,
        output_never_replaces_a_source,
        run_hands_over_arguments_input_and_exit_code,
        run_works_from_a_script_line,
        imports_are_found_from_the_source_root,
        user_module_shadows_a_shipped_one,
        check_takes_any_modules,
        extensions_are_switched_on_by_flag,
        warnings_obey_their_flags,
        json_has_ghcs_fields,
        colour_is_off_in_a_pipe,
        carets_stand_under_wide_characters_and_tabs,
        control_characters_are_not_echoed,
        long_lines_are_clipped,
        statistics_come_last,
        wrong_usage_exits_with_two,
        help_version_manual_and_completions_print,
        unreadable_sources_get_one_line,
        unwritable_output_gets_one_line,
        missing_c_function_gets_one_line,
        only_foreign_calls_need_a_linker,
        big_numbers_are_left_out_unless_used,
        closed_pipe_is_quiet,
    ]
}

#[track_caller]
fn assert_one_line(finished: Finished, line: &str) {
    assert_eq!(finished.exits(1).stderr, format!("{line}\n"));
}

fn build_writes_only_the_executable() {
    let project = Project::new(&[("src/hello.hs", HELLO)]);
    project.dictum("build src/hello.hs").prints("");
    assert_eq!(
        children(&project.path("src")),
        ["src/hello", "src/hello.hs"].map(|n| project.path(n))
    );
    project.shell("src/hello").prints("hello\n");
}

fn failure_leaves_the_earlier_executable() {
    let project = Project::hello();
    project.dictum("build Main.hs -o out").exits(0);
    project.write("Main.hs", ILL_TYPED);
    project.dictum("build Main.hs -o out").exits(1);
    project.shell("./out").prints("hello\n");
}

fn output_never_replaces_a_source() {
    let project = Project::new(&[("script", HELLO)]);
    let line =
        "error[7]: cannot write `script`: it is a source file; choose another name with `-o`";
    assert_one_line(project.dictum("build script"), line);
    assert_eq!(project.read("script"), HELLO.as_bytes());
}

fn run_hands_over_arguments_input_and_exit_code() {
    let source = "import System.Environment\nimport System.Exit\n\
        main = getArgs >>= print >> getLine >>= putStrLn >> exitWith (ExitFailure 7)\n";
    let project = Project::new(&[("Main.hs", source)]);
    let mut run = project.command(compiler(), "run -O -i . Main.hs -O --help -- 'a b'");
    let expected = "[\"-O\",\"--help\",\"--\",\"a b\"]\ninput\n";
    assert_eq!(run.finish_with(b"input\n").exits(7).stdout, expected);
}

fn run_works_from_a_script_line() {
    let project = Project::new(&[("script", &format!("#!{} run\n{HELLO}", compiler()))]);
    project.shell("cp script greet && chmod +x greet && ./greet").prints("hello\n");
}

fn imports_are_found_from_the_source_root() {
    let project = Project::new(&[
        ("src/A/B.hs", "module A.B where\nimport A.C\nimport D\nmain = print (c + d)\n"),
        ("src/A/C.lhs", "> module A.C where\n> c = 1 :: Int\n"),
        ("more/D.hs", "module D where\nd = 2 :: Int\n"),
    ]);
    project.dictum("run -i more src/A/B.hs").prints("3\n");
    project.shell("cd src/A && $DICTUM run -i../../more B.hs").prints("3\n");
    project.dictum("run src/A/B.hs").exits(1);
}

fn user_module_shadows_a_shipped_one() {
    let project = Project::new(&[
        (
            "Main.hs",
            "import Data.List\nimport qualified Data.Set as S\nmain = print (mine, S.fromList \"ba\")\n",
        ),
        ("Data/List.hs", "module Data.List where\nmine = True\n"),
    ]);
    project.dictum("run Main.hs").prints("(True,fromList \"ab\")\n");
}

fn check_takes_any_modules() {
    let project = Project::new(&[
        ("A.hs", "module A where\nimport Broken\n"),
        ("Broken.hs", "module Broken where\nx = y\n"),
        ("Fine.hs", "module Fine where\nx = 'x'\n"),
        ("no_main.hs", "x = 'x'\n"),
    ]);
    project.dictum("check Fine.hs no_main.hs").prints("");
    project.dictum("build no_main.hs").exits(1);
    let checked = project.dictum("check --message-format json A.hs Broken.hs Fine.hs").exits(1);
    assert_eq!(checked.diagnostics().len(), 1, "a shared module's error is reported once");
}

fn extensions_are_switched_on_by_flag() {
    let project = Project::new(&[("Main.hs", "main = (\\case () -> pure ()) ()\n")]);
    project.dictum("check -XLambdaCase Main.hs").exits(0);
    assert!(project.dictum("check Main.hs").exits(1).stderr.contains("LambdaCase"));
    project.dictum("check -XLambdaCake Main.hs").exits(2);
}

fn warnings_obey_their_flags() {
    let project = Project::new(&[
        ("Main.hs", UNUSED_IMPORT),
        ("Strict.hs", &format!("{{-# OPTIONS_GHC -Wall -Werror #-}}\n{UNUSED_IMPORT}")),
    ]);
    let warns =
        |flags| !project.dictum(&format!("check {flags} Main.hs")).exits(0).stderr.is_empty();
    assert_eq!(["", "-Wall -w", "-Wall -Wno-unused-imports"].map(warns), [false; 3]);
    assert_eq!(["-W", "-Wall", "-w -Wunused-imports"].map(warns), [true; 3]);
    project.dictum("build -Wall -Werror Main.hs").exits(1);
    assert!(!project.path("Main").exists());
    project.dictum("check Strict.hs").exits(1);
}

fn json_has_ghcs_fields() {
    let project = Project::new(&[("Main.hs", "import Data.Lisst\n")]);
    let checked = project.dictum("check --message-format json Main.hs").exits(1);
    let span = json!({"file": "Main.hs", "start": {"line": 1, "column": 8}, "end": {"line": 1, "column": 18}});
    let message =
        ["cannot find module `Data.Lisst`", "it is not shipped, and there is no `Data/Lisst.hs`"];
    let hints = ["did you mean `Data.List`?"];
    let expected =
        json!({"severity": "Error", "code": 3, "message": message, "hints": hints, "span": span});
    assert_eq!((checked.diagnostics(), checked.stderr), (vec![expected], String::new()));
}

fn colour_is_off_in_a_pipe() {
    let project = Project::new(&[("Main.hs", ILL_TYPED)]);
    let is_coloured =
        |flag| project.dictum(&format!("check {flag} Main.hs")).stderr.contains('\x1b');
    assert_eq!(["", "--color never", "--color always"].map(is_coloured), [false, false, true]);
}

fn carets_stand_under_wide_characters_and_tabs() {
    let project = Project::new(&[("Main.hs", "x =\t(\"日本語\", nowhere)\n")]);
    let stderr = project.dictum("check Main.hs").exits(1).stderr;
    let lines: Vec<_> = stderr.lines().skip_while(|line| !line.contains("日本語")).collect();
    assert_eq!(
        lines[..2],
        [" 1 │ x =     (\"日本語\", nowhere)", "   │                    ───┬───"]
    );
}

fn control_characters_are_not_echoed() {
    let project = Project::new(&[("Main.hs", "x = nowhere -- \x1b[2J \x07 \u{202e}\n")]);
    let stderr = project.dictum("check Main.hs").exits(1).stderr;
    assert!(stderr.contains("-- ␛[2J ␇ \u{fffd}"), "{stderr}");
}

fn long_lines_are_clipped() {
    let items = "'a', ".repeat(2000);
    let project = Project::new(&[("Main.hs", &format!("x = [{items}nowhere, {items}'z']\n"))]);
    let stderr = project.dictum("check Main.hs").exits(1).stderr;
    assert!(stderr.contains("Main.hs:1:10006") && stderr.contains(", nowhere, "), "{stderr}");
    assert!(stderr.len() < 1500, "{stderr}");
}

fn statistics_come_last() {
    let project = Project::new(&[("Main.hs", UNUSED_IMPORT)]);
    let fresh = project.dictum("build -Wall --fresh --stats Main.hs").exits(0).statistics();
    assert!(fresh["seconds"]["infer"].is_number() && fresh["core_nodes"].as_u64() > Some(0));
    let cached = project.dictum("build -Wall --stats Main.hs").exits(0).statistics();
    assert_eq!(cached["core_nodes"], fresh["core_nodes"]);
}

fn wrong_usage_exits_with_two() {
    let project = Project::hello();
    let wrong = ["", "frobnicate", "build", "build -O9 Main.hs", "dump soup Main.hs"];
    for arguments in wrong.into_iter().chain(["explain Main.hs", "explain --code 999"]) {
        assert!(!project.dictum(arguments).exits(2).stderr.is_empty());
    }
}

fn help_version_manual_and_completions_print() {
    let project = Project::hello();
    project.dictum("--version").prints(concat!("dictum ", env!("CARGO_PKG_VERSION"), "\n"));
    assert!(project.dictum("--help").exits(0).stdout.contains("dictum run Main.hs"));
    assert!(project.dictum("manual").exits(0).stdout.contains(".TH dictum 1"));
    assert!(project.dictum("explain --code 5").exits(0).stdout.starts_with("# 005: "));
    project.shell("source <($DICTUM completions bash) && complete -p dictum").exits(0);
}

fn unreadable_sources_get_one_line() {
    let project = Project::new(&[("folder/binary.hs", "\x7fELF\0\0\0")]);
    let missing = "error[1]: cannot read `missing.hs`: no such file or directory";
    assert_one_line(project.dictum("run missing.hs"), missing);
    assert_one_line(project.dictum("check folder"), "error[1]: `folder` is a folder, not a file");
    let binary =
        "error[2]: `folder/binary.hs` is a binary file, not Haskell source: line 1 has a NUL byte";
    assert_one_line(project.dictum("dump tokens folder/binary.hs"), binary);
}

fn unwritable_output_gets_one_line() {
    let line = "error[7]: cannot write `missing/out`: no such file or directory";
    assert_one_line(Project::hello().dictum("build Main.hs -o missing/out"), line);
}

fn missing_c_function_gets_one_line() {
    let source = "foreign import ccall \"no_such_function\" main :: IO ()\n";
    let project = Project::new(&[("Main.hs", source)]);
    let line =
        "error[8]: `foreign import` names `no_such_function`, which the C library does not have";
    assert_one_line(project.dictum("build Main.hs"), line);
    let without_cc =
        project.command(compiler(), "build Main.hs").env("PATH", project.path("")).finish();
    assert_one_line(
        without_cc,
        "error[8]: cannot find `cc`, which links programs that call C: install gcc or clang",
    );
}

fn only_foreign_calls_need_a_linker() {
    let project = Project::new(&[
        ("Main.hs", "main = print (sin 0, 2 ^ 70)\n"),
        ("Foreign.hs", "foreign import ccall cbrt :: Double -> Double\nmain = print (cbrt 8)\n"),
    ]);
    let expected = "(0.0,1180591620717411303424)\n";
    project.shell("PATH= $DICTUM build Main.hs && ./Main").prints(expected);
    project.shell("strip Main 2>&1 && ./Main").prints(expected);
    project.shell("DICTUM_CC=cc $DICTUM build Main.hs && ./Main").prints(expected);
    project.dictum("run Foreign.hs").prints("2.0\n");
}

fn big_numbers_are_left_out_unless_used() {
    let project = Project::new(&[("Small.hs", HELLO), ("Big.hs", "main = print (2 ^ 70)\n")]);
    let has_big_numbers = |name: &str| {
        project.shell(&format!("PATH= $DICTUM build {name}.hs && ./{name}")).exits(0);
        String::from_utf8_lossy(&project.read(name)).contains("dictum_integer_multiply")
    };
    assert_eq!(["Small", "Big"].map(has_big_numbers), [false, true]);
}

fn closed_pipe_is_quiet() {
    let long = format!("x = [{}0]\nmain = mapM_ print [1 ..]\n", "1, ".repeat(50_000));
    let project = Project::new(&[("Long.hs", &long), ("Main.hs", "main = mapM_ print [1 ..]\n")]);
    assert_eq!(
        project.shell("set -o pipefail; $DICTUM dump tokens Long.hs | head -1").exits(0).stderr,
        ""
    );
    assert_eq!(project.shell("$DICTUM run Main.hs | head -1").prints("1\n").stderr, "");
}
