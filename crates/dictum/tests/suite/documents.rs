//! Keeps the pages under `docs` true.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use dictum_syntax::{Extension, Extensions};
use libtest_mimic::Trial;

use crate::case::{children, descendants, read};
use crate::runner::{self, Finish, repository};
use crate::stages::words;
use crate::trials_of;

const INDEX_HEADING: &str = "\
# Errors and warnings

`dictum explain --code N` prints any of these pages. This index is made from their titles by
`just bless`.

| Code | Meaning |
| --- | --- |
";

/// These have no source to show. The tests of the command line and of the driver cover them.
const UNPLACED_CODES: [u16; 5] = [1, 2, 7, 8, 9];

pub fn trials() -> Vec<Trial> {
    trials_of!["documents":
        index_lists_every_page,
        every_code_has_a_page,
        every_code_has_a_snapshot,
        extensions_are_the_compilers,
        transcripts_are_real,
    ]
}

/// Fails if a generated file is out of date, unless snapshots are being updated.
fn assert_current(path: &Path, expected: &str) {
    if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        fs::write(path, expected).unwrap();
    }
    assert!(read(path) == expected, "{} is out of date: run `just bless`", path.display());
}

/// The code and the title of each page.
fn pages() -> Vec<(u16, String)> {
    let page = |path: &Path| {
        let stem = path.file_stem()?.to_str()?;
        let code = stem.parse().ok()?;
        let text = read(path);
        let title = text.lines().next().and_then(|line| line.strip_prefix(&format!("# {stem}: ")));
        Some((code, title.unwrap_or_else(|| panic!("{path:?} lacks its title")).to_owned()))
    };
    children(&repository().join("docs/errors")).iter().filter_map(|path| page(path)).collect()
}

/// The numbers that stand between `before` and `after` in the files under a folder.
fn numbers_in(folder: &str, suffix: &str, before: &str, after: &str) -> BTreeSet<u16> {
    let mut numbers = BTreeSet::new();
    for path in descendants(&repository().join(folder)) {
        if path.to_string_lossy().ends_with(suffix) {
            let number = |rest: &str| rest.split_once(after)?.0.parse::<u16>().ok();
            numbers.extend(read(&path).split(before).skip(1).filter_map(number));
        }
    }
    numbers
}

fn declared_codes() -> BTreeSet<u16> {
    numbers_in("crates", "codes.rs", "= Code(", ")")
}

fn index_lists_every_page() {
    let row = |(code, title): (u16, String)| {
        format!("| [{code}]({code:03}.md) | {} |\n", title.replace('|', "\\|"))
    };
    let rows: String = pages().into_iter().map(row).collect();
    assert_current(&repository().join("docs/errors/README.md"), &format!("{INDEX_HEADING}{rows}"));
}

fn every_code_has_a_page() {
    let (declared, described) = (declared_codes(), pages().into_iter().map(|(c, _)| c).collect());
    let unmatched: Vec<_> = declared.symmetric_difference(&described).collect();
    assert!(unmatched.is_empty(), "codes with no page, or pages with no code: {unmatched:?}");
}

fn every_code_has_a_snapshot() {
    let mut shown = BTreeSet::from(UNPLACED_CODES);
    for kind in ["\nerror[", "\nwarning["] {
        shown.extend(numbers_in("tests", ".snap", kind, "]"));
    }
    let missing: Vec<_> = declared_codes().difference(&shown).copied().collect();
    assert!(missing.is_empty(), "no snapshot shows the codes {missing:?}");
}

fn extensions_are_the_compilers() {
    let page = read(&repository().join("docs/extensions.md"));
    let supported = |is_on| {
        let all = Extension::ALL.iter().filter(|&&it| Extensions::default().has(it) == is_on);
        all.map(|extension| extension.name()).collect::<BTreeSet<_>>()
    };
    let sections = [
        ("On by default", supported(true)),
        ("On when asked for", supported(false)),
        ("Refused", Extension::unsupported().collect()),
    ];
    for (heading, actual) in sections {
        let section = page.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
        let rows = section.lines().filter(|line| line.starts_with('|'));
        let listed: BTreeSet<_> = rows.flat_map(|row| row.split('`').skip(1).step_by(2)).collect();
        let wrong: Vec<_> = actual.symmetric_difference(&listed).collect();
        assert!(wrong.is_empty(), "the table under {heading:?} is wrong about {wrong:?}");
    }
}

/// A block marked `console` that starts with `$ dictum` holds what that command prints, when it is
/// run at the top of the repository.
fn transcripts_are_real() {
    const OPENING: &str = "```console\n$ dictum ";
    let mut paths = descendants(&repository().join("docs"));
    paths.push(repository().join("README.md"));
    for path in paths.iter().filter(|path| path.extension().is_some_and(|found| found == "md")) {
        let text = read(path);
        let mut pieces = text.split(OPENING);
        let mut expected = pieces.next().unwrap().to_owned();
        for piece in pieces {
            let (command, rest) = piece.split_once('\n').unwrap();
            let finished = runner::dictum(repository(), &words(command)).finish();
            assert!(!finished.is_crash(), "{finished}");
            let output = finished.stderr + &finished.stdout;
            let after = &rest[rest.find("```").unwrap()..];
            expected += &format!("{OPENING}{command}\n{}\n{after}", output.trim_end());
        }
        assert_current(path, &expected);
    }
}
