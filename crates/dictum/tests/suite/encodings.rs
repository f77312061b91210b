//! The examples, saved in the ways that editors save them, must give the same results.

use libtest_mimic::Trial;

use crate::case::{self, Case};
use crate::project::Project;
use crate::runner::{Finish, compiler};
use crate::trial;

type Form = fn(&str) -> Vec<u8>;

const FORMS: [(&str, Form); 12] = [
    ("byte_order_mark", |text| format!("\u{feff}{text}").into()),
    ("crlf", |text| text.replace('\n', "\r\n").into()),
    ("cr", |text| text.replace('\n', "\r").into()),
    ("utf16_little", |text| utf16(text, u16::to_le_bytes)),
    ("utf16_big", |text| utf16(text, u16::to_be_bytes)),
    ("utf16_unmarked", |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ("utf32", |text| "\u{feff}".chars().chain(text.chars()).flat_map(utf32).collect()),
    ("mixed_line_ends", |text| text.replace("\n\n", "\r\n\n").replace("\n ", "\r ").into()),
    ("tabs", |text| text.replace("\n        ", "\n\t").replace(" :: ", "\t:: ").into()),
    ("no_final_newline", |text| text.trim_end().into()),
    ("non_breaking_spaces", |text| text.replace("\n  ", "\n\u{a0}\u{a0}").into()),
    ("latin1_comment", |text| [text.as_bytes(), b"-- na\xefve caf\xe9\n"].concat()),
];

pub fn trials() -> Vec<Trial> {
    let check_all = |form| case::find("examples").iter().for_each(|case| check(case, form));
    FORMS.map(|(name, form)| trial(format!("encodings/{name}"), move || check_all(form))).into()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").replace('\n', "\r\n").encode_utf16().flat_map(bytes).collect()
}

fn utf32(character: char) -> [u8; 4] {
    u32::from(character).to_be_bytes()
}

fn check(case: &Case, form: Form) {
    let project = Project::new(&[]);
    for (name, text) in case.sources() {
        project.write(&format!("mes données/{name}"), form(&text));
    }
    let mut run =
        project.command(compiler(), &format!("run -O0 'mes données/{}'", case.file_name()));
    run.args(case.beside("args").unwrap_or_default().split_whitespace());
    let input = case.beside("stdin").unwrap_or_default();
    run.finish_with(input.as_bytes()).prints(&case.beside("stdout").unwrap());
}
