//! What is rebuilt and what is not, and that no fault of the cache gives a wrong executable.

use std::fs;
use std::path::PathBuf;
use std::process::Stdio;
use std::time::Duration;

use libtest_mimic::Trial;

use crate::case::children;
use crate::project::{HELLO, Project};
use crate::runner::{Finish, compiler};
use crate::trials_of;

pub fn trials() -> Vec<Trial> {
    trials_of!["cache":
        only_what_changed_is_rebuilt,
        inlined_code_is_never_stale,
        new_instances_and_new_files_are_noticed,
        included_files_are_watched,
        warnings_are_replayed,
        only_what_is_imported_is_compiled,
        unchanged_run_compiles_nothing,
        parallel_builds_make_identical_executables,
        killed_builds_and_damaged_entries_do_no_harm,
        full_disk_does_no_harm,
        unwritable_home_falls_back,
        another_compiler_shares_nothing,
        size_is_bounded,
    ]
}

fn three_modules() -> Project {
    Project::new(&[
        ("Main.hs", "import B\nmain = print b\n"),
        ("B.hs", "module B where\nimport A\nb :: Int\nb = used 20\n"),
        ("A.hs", &module_a("n + 1", "'x'")),
    ])
}

fn module_a(used: &str, unused: &str) -> String {
    format!("module A where\nused :: Int -> Int\nused n = {used}\nunused = {unused}\n")
}

/// Runs a command, and gives the names of the modules that it compiled.
fn rebuilt(project: &Project, arguments: &str) -> String {
    let (command, rest) = arguments.split_once(' ').unwrap();
    let statistics = project.dictum(&format!("{command} --stats {rest}")).exits(0).statistics();
    let names = statistics["rebuilt"].as_array().unwrap().iter();
    names.map(|name| name.as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

/// Makes a project's files differ from those of every earlier run, which the shared cache has seen.
fn unique(project: &Project, source: &str) -> String {
    format!("{source}-- {}\n", project.path("").display())
}

fn entries(project: &Project) -> Vec<PathBuf> {
    children(&project.path("cache/dictum-entries"))
}

fn only_what_changed_is_rebuilt() {
    let project = three_modules();
    assert_eq!(rebuilt(&project, "build --fresh -O0 Main.hs"), "A B Main");
    assert_eq!(rebuilt(&project, "build -O0 Main.hs"), "");
    project.write("A.hs", unique(&project, &module_a("n + 2", "'x'")));
    assert_eq!(rebuilt(&project, "build -O0 Main.hs"), "A", "after a change to a body");
    project.shell("./Main").prints("22\n");
    project.write("A.hs", unique(&project, &module_a("n + 2", "True")));
    assert_eq!(rebuilt(&project, "build -O0 Main.hs"), "A", "after a change to an unused type");
    assert!(
        rebuilt(&project, "build -O0 -XGADTs Main.hs").starts_with('A'),
        "after a change of flags"
    );
}

fn inlined_code_is_never_stale() {
    let project = three_modules();
    for (body, expected) in [("n + 1", "21\n"), ("n * 2", "40\n"), ("n + 1", "21\n"), ("7", "7\n")]
    {
        project.write("A.hs", module_a(body, "'x'"));
        project.dictum("run Main.hs").prints(expected);
    }
    project.write("A.hs", "module A where\nused :: Int -> Bool\nused = even\nunused = 'x'\n");
    project.dictum("run Main.hs").exits(1);
}

fn new_instances_and_new_files_are_noticed() {
    let class = "module C where\nclass C a where c :: a -> Int\ninstance C a where c _ = 1\n";
    let project = Project::new(&[
        (
            "Main.hs",
            "import C\nimport I ()\nimport Data.Char (ord)\nmain = print (c True, ord 'a')\n",
        ),
        ("C.hs", class),
        ("I.hs", "module I where\nimport C\n"),
    ]);
    project.dictum("run Main.hs").prints("(1,97)\n");
    project.write(
        "I.hs",
        "module I where\nimport C\ninstance {-# OVERLAPPING #-} C Bool where c _ = 2\n",
    );
    project.dictum("run Main.hs").prints("(2,97)\n");
    project.write("Data/Char.hs", "module Data.Char where\nord _ = ()\n");
    project.dictum("run Main.hs").prints("(2,())\n");
}

fn included_files_are_watched() {
    let source = "{-# LANGUAGE CPP #-}\n#include \"size.h\"\nmain = print SIZE\n";
    let project = Project::new(&[("Main.hs", source)]);
    project.dictum("run Main.hs").exits(1);
    for size in [1, 2] {
        project.write("size.h", format!("#define SIZE {size}\n"));
        project.dictum("run Main.hs").prints(&format!("{size}\n"));
    }
}

/// Each entry holds the names of what its module defines.
fn only_what_is_imported_is_compiled() {
    let project = Project::hello().with_own_cache();
    let has = |module: &str| {
        let text = |entry| String::from_utf8_lossy(&fs::read(entry).unwrap()).into_owned();
        entries(&project).into_iter().any(|entry| text(entry).contains(module))
    };
    project.dictum("check Main.hs").exits(0);
    assert!(has("Dictum.Show") && !has("Dictum.Containers") && !has("Control.Monad.Trans"));
    project.write("Main.hs", format!("import Data.Map ()\n{HELLO}"));
    project.dictum("check Main.hs").exits(0);
    assert!(has("Dictum.Containers") && !has("Control.Monad.Trans"));
}

fn warnings_are_replayed() {
    let project = Project::new(&[("Main.hs", "main = putStrLn \"hello\"\n")]);
    let first = project.dictum("run --fresh -Wall Main.hs").prints("hello\n").stderr;
    assert!(first.contains("[-Wmissing-signatures]"), "{first}");
    assert_eq!(project.dictum("run -Wall Main.hs").prints("hello\n").stderr, first);
    assert_eq!(project.dictum("run Main.hs").prints("hello\n").stderr, "");
}

fn unchanged_run_compiles_nothing() {
    let project = three_modules();
    project.dictum("run Main.hs").prints("21\n");
    let statistics = project.dictum("run --stats Main.hs").prints("21\n").statistics();
    assert_eq!(statistics["seconds"].as_object().unwrap().keys().collect::<Vec<_>>(), ["total"]);
}

fn parallel_builds_make_identical_executables() {
    let project = three_modules();
    project.dictum("build --fresh Main.hs -o alone").exits(0);
    let project = project.with_own_cache();
    project.shell("for n in 1 2 3 4; do $DICTUM build Main.hs -o $n & done; wait").exits(0);
    for name in ["1", "2", "3", "4"] {
        assert!(project.read(name) == project.read("alone"), "executable {name} differs");
    }
}

fn killed_builds_and_damaged_entries_do_no_harm() {
    let project = three_modules().with_own_cache();
    for milliseconds in (0..12).map(|step| 5 * step * step) {
        let mut build =
            project.command(compiler(), "run Main.hs").stdout(Stdio::null()).spawn().unwrap();
        std::thread::sleep(Duration::from_millis(milliseconds));
        build.kill().and_then(|()| build.wait()).unwrap();
    }
    project.dictum("run Main.hs").prints("21\n");
    for (index, entry) in entries(&project).iter().enumerate() {
        let mut bytes = fs::read(entry).unwrap();
        let middle = bytes.len() / 2;
        match bytes.get_mut(middle) {
            Some(byte) if index % 3 == 0 => *byte ^= 1,
            _ => bytes.truncate(middle * (index % 2)),
        }
        fs::write(entry, bytes).unwrap();
    }
    project.dictum("run Main.hs").prints("21\n");
}

/// A limit on the size of files makes writes fail part of the way through, as a full disk does.
fn full_disk_does_no_harm() {
    let project = Project::hello().with_own_cache();
    let on_full_disk =
        |command| project.shell(&format!("trap '' XFSZ; ulimit -f 8; $DICTUM {command}"));
    on_full_disk("check Main.hs").prints("");
    project.dictum("build Main.hs").exits(0);
    project.write("Main.hs", HELLO.replace("hello", "again"));
    for command in ["build Main.hs", "run Main.hs"] {
        let stderr = on_full_disk(command).exits(1).stderr;
        assert!(stderr.contains("cannot write") && stderr.lines().count() == 1, "{stderr}");
    }
    project.shell("./Main").prints("hello\n");
    project.dictum("run Main.hs").prints("again\n");
}

/// The home is a plain file, in which not even the superuser can make a folder.
fn unwritable_home_falls_back() {
    let project = Project::new(&[("Main.hs", HELLO), ("home", ""), ("temporary/.keep", "")]);
    let prefix = "unset DICTUM_CACHE XDG_CACHE_HOME; HOME=$PWD/home";
    project.shell(&format!("{prefix} TMPDIR=$PWD/temporary $DICTUM run Main.hs")).prints("hello\n");
    project.shell("test -d temporary/dictum-$UID/dictum-entries").exits(0);
    project.shell(&format!("{prefix} TMPDIR=$PWD/home $DICTUM check Main.hs")).exits(0);
}

fn another_compiler_shares_nothing() {
    let project = Project::hello().with_own_cache();
    assert_eq!(rebuilt(&project, "check Main.hs"), "Main");
    assert_eq!(rebuilt(&project, "check Main.hs"), "");
    let upgraded = project.shell("cp $DICTUM new && echo >> new && ./new check --stats Main.hs");
    assert_eq!(upgraded.exits(0).statistics()["rebuilt"][0], "Main");
}

fn size_is_bounded() {
    let project = Project::hello().with_own_cache();
    project.write("cache/mine", "not the cache's own");
    project.write("cache/dictum-entries/old", vec![0; 3 << 20]);
    project.command(compiler(), "check Main.hs").env("DICTUM_CACHE_LIMIT", "1").finish().exits(0);
    let size: u64 = entries(&project).iter().map(|entry| entry.metadata().unwrap().len()).sum();
    assert!((1..=1 << 20).contains(&size), "the cache holds {size} bytes");
    project.dictum("cache clear").prints("");
    assert!(project.dictum("cache").exits(0).stdout.contains("entries  0\n"));
    assert!(project.path("cache/mine").exists());
}
