//! A diagnostic as a person reads it: the message, the lines of source, then notes and hints.

use std::collections::BTreeMap;
use std::ops::Range;

use ariadne::{Color, Config, Fmt, Report, ReportKind, Source};
use dictum_source::{Diagnostic, Label, Severity, SourceFile};

use super::Files;
use crate::terminal::harmless;

/// A line longer than this is shown only around its first label.
const WIDEST: usize = 240;
const TAB_WIDTH: usize = 8;

pub(super) fn render(diagnostic: &Diagnostic, files: Files, colour: bool) -> String {
    let paint = |text: &str, paint: Color| text.fg(colour.then_some(paint)).to_string();
    let (kind, main_colour) = match diagnostic.severity {
        Severity::Error => ("error", Color::Red),
        Severity::Warning => ("warning", Color::Yellow),
    };
    let heading = paint(&format!("{kind}[{}]", diagnostic.code.0), main_colour);
    let flag = diagnostic.flag.map(|flag| format!(" [-W{flag}]")).unwrap_or_default();
    let mut text = format!("{heading}: {}{flag}\n", harmless(&diagnostic.message));

    let primary = diagnostic.primary.iter().map(|label| (label, main_colour));
    let secondary = diagnostic.secondary.iter().map(|label| (label, Color::Blue));
    let mut labels: Vec<_> = primary.chain(secondary).collect();
    while let Some(&(first, _)) = labels.first() {
        let here: Vec<_> = labels.extract_if(.., |(l, _)| l.span.file == first.span.file).collect();
        if let Some(file) = files.containing(first.span) {
            text += &snippet(file, &here, colour);
        }
    }

    let notes = diagnostic.notes.iter().map(|note| ("note", Color::Cyan, note));
    let hints = diagnostic.hints.iter().map(|hint| ("hint", Color::Green, hint));
    for (kind, kind_colour, remark) in notes.chain(hints) {
        let remark = harmless(remark).replace('\n', "\n        ");
        text += &format!("  {}: {remark}\n", paint(kind, kind_colour));
    }
    if diagnostic.primary.is_some() {
        text.push('\n');
    }
    text
}

/// The labelled lines of one file. The first label gives the place in the heading.
fn snippet(file: &SourceFile, labels: &[(&Label, Color)], colour: bool) -> String {
    let excerpt = Excerpt::new(file, labels);
    let path = harmless(file.path.as_str());
    let mut drawn: Vec<_> = labels.iter().map(|&(l, paint)| (excerpt.range(l), l, paint)).collect();
    let place = drawn[0].0.clone();
    // Lines go down the page. On one line the rightmost label comes first, so no arrows cross.
    drawn.sort_by_key(|(range, label, _)| (file.position(label.span.start).line, !range.start));
    let drawn = drawn.into_iter().zip(0..).map(|((range, label, paint), order)| {
        let text = if label.text.is_empty() { "here".into() } else { harmless(&label.text) };
        let label = ariadne::Label::new((&path, range)).with_message(text.replace('\n', " "));
        label.with_color(paint).with_order(order)
    });
    let mut bytes = Vec::new();
    Report::build(ReportKind::Error, (&path, place))
        .with_config(Config::new().with_color(colour).with_tab_width(TAB_WIDTH))
        .with_labels(drawn)
        .finish()
        .write((&path, Source::from(&excerpt.text)), &mut bytes)
        .expect("writing to memory cannot fail");

    let position = file.position(labels[0].0.span.start);
    let place = |column| format!("{path}:{}:{column}", position.line);
    let skipped = excerpt.lines[&position.line].skipped as u32;
    let text = String::from_utf8_lossy(&bytes);
    let text = text.replacen(&place(position.column - skipped), &place(position.column), 1);
    // The first line is ariadne's own heading.
    text.lines().skip(1).flat_map(|line| [line.trim_end(), "\n"]).collect()
}

/// A copy of a file in which only the labelled lines have any text, made safe to print.
struct Excerpt<'a> {
    file: &'a SourceFile,
    text: String,
    lines: BTreeMap<u32, Line>,
}

/// Where a line is in the excerpt, counted in characters.
struct Line {
    start: usize,
    length: usize,
    /// How much of its beginning is left out.
    skipped: usize,
}

impl<'a> Excerpt<'a> {
    fn new(file: &'a SourceFile, labels: &[(&Label, Color)]) -> Excerpt<'a> {
        let mut columns = BTreeMap::new();
        for position in labels.iter().map(|(label, _)| file.position(label.span.start)) {
            columns.entry(position.line).or_insert(position.column as usize);
        }
        let mut excerpt = Excerpt { file, text: String::new(), lines: BTreeMap::new() };
        let (mut previous, mut start) = (1, 0);
        for (number, column) in columns {
            let whole: Vec<_> = file.line(number).map_or("", |s| file.slice(s)).chars().collect();
            let skipped = if whole.len() > WIDEST { column.saturating_sub(WIDEST / 4) } else { 0 };
            let mut shown = whole[skipped..whole.len().min(skipped + WIDEST)].to_vec();
            if skipped > 0 {
                shown[0] = '…';
            }
            // The last character gives a label at the end of the line something to point at.
            shown.push(if skipped + shown.len() < whole.len() { '…' } else { ' ' });
            let breaks = (number - previous) as usize;
            excerpt.text += &"\n".repeat(breaks);
            excerpt.text += &harmless(&shown.iter().collect::<String>());
            excerpt
                .lines
                .insert(number, Line { start: start + breaks, length: shown.len(), skipped });
            (previous, start) = (number, start + breaks + shown.len());
        }
        excerpt
    }

    /// A label that spans several lines marks the first of them.
    fn range(&self, label: &Label) -> Range<usize> {
        let (from, to) = (self.file.position(label.span.start), self.file.position(label.span.end));
        let line = &self.lines[&from.line];
        let offset =
            |column: u32| (column as usize - 1).saturating_sub(line.skipped).min(line.length - 1);
        let start = offset(from.column);
        let end = if to.line == from.line { offset(to.column) } else { line.length - 1 };
        line.start + start..line.start + end.max(start + 1)
    }
}
