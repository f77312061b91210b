//! Prints diagnostics and figures.

mod human;
mod json;

use std::collections::HashSet;
use std::sync::Arc;
use std::time::Duration;

use dictum_driver::{Cache, Statistics};
use dictum_source::{Code, Diagnostic, SourceFile, Span};
use serde_json::{Map, json};

use crate::arguments::MessageFormat;
use crate::pages;
use crate::terminal::{complain, print};

/// No one reads more errors than this, or more warnings. JSON has them all.
const MOST_SHOWN: usize = 100;

pub struct Reporter {
    format: MessageFormat,
    colour: bool,
    /// Two of the files that are checked may import the same faulty module.
    seen: HashSet<(Option<Span>, String)>,
    errors: usize,
    warnings: usize,
    first_placed_error: Option<Code>,
}

#[derive(Clone, Copy)]
struct Files<'a>(&'a [Arc<SourceFile>]);

impl Reporter {
    pub fn new(format: MessageFormat, colour: bool) -> Reporter {
        let seen = HashSet::new();
        Reporter { format, colour, seen, errors: 0, warnings: 0, first_placed_error: None }
    }

    pub fn report(&mut self, diagnostics: Vec<Diagnostic>, files: &[Arc<SourceFile>]) {
        for diagnostic in diagnostics {
            if !self.seen.insert((diagnostic.span(), diagnostic.message.clone())) {
                continue;
            }
            if diagnostic.is_error() && diagnostic.primary.is_some() {
                self.first_placed_error.get_or_insert(diagnostic.code);
            }
            let count = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
            *count += 1;
            if self.format == MessageFormat::Json {
                print(json::line(&diagnostic, Files(files)));
            } else if *count <= MOST_SHOWN {
                complain(human::render(&diagnostic, Files(files), self.colour));
            }
        }
    }

    pub fn finish(&self) {
        if self.format == MessageFormat::Json {
            return;
        }
        for (count, kind) in [(self.warnings, "warnings"), (self.errors, "errors")] {
            if count > MOST_SHOWN {
                complain(format!("These were the first {MOST_SHOWN} of {count} {kind}.\n"));
            }
        }
        if let Some(Code(code)) = self.first_placed_error.filter(|c| pages::page(c.0).is_some()) {
            complain(format!("For more, try `dictum explain --code {code}`.\n"));
        }
    }
}

impl<'a> Files<'a> {
    fn containing(self, span: Span) -> Option<&'a SourceFile> {
        self.0.iter().find(|file| file.path == span.file).map(|file| &**file)
    }

    /// Such as `Main.hs:7:8`.
    fn place(self, span: Span) -> String {
        match self.containing(span).map(|file| file.position(span.start)) {
            Some(position) => format!("{}:{}:{}", span.file, position.line, position.column),
            None => span.file.to_string(),
        }
    }
}

/// The line that `--stats` prints.
pub fn statistics(statistics: &Statistics, total: Duration) -> String {
    let stages = statistics.seconds.iter().copied().chain([("total", total.as_secs_f64())]);
    let seconds: Map<_, _> =
        stages.map(|(stage, time)| (stage.to_owned(), json!((time * 1e6).round() / 1e6))).collect();
    let rebuilt: Vec<_> = statistics.rebuilt.iter().map(|module| module.as_str()).collect();
    format!(
        "{}\n",
        json!({"seconds": seconds, "core_nodes": statistics.core_nodes, "rebuilt": rebuilt})
    )
}

pub fn cache(cache: &Cache) -> String {
    let Some(folder) = cache.folder() else {
        return "There is no cache, since no folder for one is writable.\n".to_owned();
    };
    let usage = cache.usage();
    let [size, limit] = [usage.bytes, usage.limit].map(|bytes| bytes as f64 / f64::from(1 << 20));
    let (folder, entries) = (folder.display(), usage.entries);
    format!("folder   {folder}\nentries  {entries}\nsize     {size:.1} MiB\nlimit    {limit} MiB\n")
}
