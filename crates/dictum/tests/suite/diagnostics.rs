//! Programs with mistakes in them, and what the compiler says.

use std::path::Path;

use libtest_mimic::Trial;

use crate::case::{self, Case};
use crate::runner::Finish;
use crate::trial;

pub fn trials() -> Vec<Trial> {
    let cases = case::find("tests/diagnostics").into_iter();
    cases.map(|case| trial(case.name.clone(), move || check(&case))).collect()
}

/// A mistake, as the comment `-- ERROR: words` marks it.
struct Mark {
    file: String,
    line: usize,
    words: String,
}

pub fn check_rejected(case: &Case) {
    assert!(mark(case).is_some(), "the case has neither a .stdout file nor an ERROR comment");
    check(case);
}

fn check(case: &Case) {
    if case::read(&case.source).contains("-- RUN: ") {
        return crate::stages::check(case);
    }
    if let Some(mark) = mark(case) {
        check_first_error(case, &mark);
    }
    let messages = case.messages();
    assert!(!messages.is_empty(), "the compiler has nothing to say of this program");
    case.assert_snapshot(&[("dictum check".to_owned(), messages)]);
}

fn mark(case: &Case) -> Option<Mark> {
    case.sources().into_iter().find_map(|(file, text)| {
        let marked =
            |(line, text): (usize, &str)| Some((line, text.split_once("-- ERROR:")?.1.to_owned()));
        let (line, words) = (1..).zip(text.lines()).find_map(marked)?;
        Some(Mark { file, line, words })
    })
}

fn check_first_error(case: &Case, mark: &Mark) {
    let checked = case.dictum(&["check", "--message-format=json", case.file_name()]).finish();
    let diagnostics = checked.exits(1).diagnostics();
    let error = diagnostics.iter().find(|found| found["severity"] == "Error").unwrap();
    let file = error["span"]["file"].as_str().map(Path::new);
    assert!(file == Some(Path::new(&mark.file)), "expected an error in {}: {error}", mark.file);
    assert!(error["span"]["start"]["line"] == mark.line, "expected line {}: {error}", mark.line);
    let parts = ["message", "hints"].into_iter().flat_map(|key| error[key].as_array().unwrap());
    let text = parts.map(|part| part.as_str().unwrap()).collect::<Vec<_>>().join(" ");
    for word in mark.words.split_whitespace() {
        assert!(text.contains(word), "the message lacks `{word}`: {text}");
    }
}
