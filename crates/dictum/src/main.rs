//! The command line.

mod arguments;
mod manual;
mod pages;
mod report;
mod terminal;

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{self, ExitCode};
use std::time::Instant;

use clap::CommandFactory;
use clap::error::ErrorKind;
use dictum_driver::{Cache, Compiler, Inspection, Outcome, Subject};

use crate::arguments::{Arguments, CacheAction, Command, Flags};
use crate::report::Reporter;
use crate::terminal::{complain, print};

/// Passes build and drop trees of small nodes, which the system's allocator is slow at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// One command's compiler, and where its messages go.
struct Session {
    compiler: Compiler,
    reporter: Reporter,
    /// Some if statistics are wanted.
    started: Option<Instant>,
}

fn main() -> ExitCode {
    let succeeded = match Arguments::from_environment().command {
        Command::Build { file, output, flags } => {
            let output = output.unwrap_or_else(|| file.with_extension(""));
            Session::new(&flags).conclude(|compiler| compiler.build(&file, &output)).is_some()
        }
        Command::Run { words, flags } => run(Path::new(&words[0]), &words[1..], &flags),
        Command::Check { files, flags } => check(&files, &flags),
        Command::Types { file, flags } => inspect(&file, &Inspection::Types, &flags),
        Command::Dump { stage, file, flags } => inspect(&file, &Inspection::Dump(stage), &flags),
        Command::Explain { code: Some(code), .. } => match pages::page(code) {
            Some(page) => print(page),
            None => wrong_usage(&format!("no error or warning has the code {code}")),
        },
        Command::Explain { place, constraint, format, flags, .. } => {
            let (file, subject) = subject(place.unwrap_or_default(), constraint);
            inspect(&file, &Inspection::Explain(subject, format), &flags)
        }
        Command::Instances { file, class, format, flags } => {
            inspect(&file, &Inspection::Explain(Subject::Instances(class), format), &flags)
        }
        Command::Exports { module, flags } => match Compiler::new(flags.options()).exports(&module)
        {
            Some(names) => print(names.iter().flat_map(|n| [n.as_str(), "\n"]).collect::<String>()),
            None => wrong_usage(&format!("dictum ships no module `{module}`")),
        },
        Command::Cache { action, flags } => manage_cache(action, &flags),
        Command::Completions { shell } => print(manual::completions(shell)),
        Command::Manual => print(manual::page()),
    };
    ExitCode::from(u8::from(!succeeded))
}

impl Session {
    fn new(flags: &Flags) -> Session {
        Session {
            started: flags.stats.then(Instant::now),
            compiler: Compiler::new(flags.options()),
            reporter: Reporter::new(flags.message_format, flags.colour()),
        }
    }

    fn perform<T>(&mut self, work: impl FnOnce(&Compiler) -> Outcome<T>) -> Option<T> {
        let Outcome { value, diagnostics, files } = work(&self.compiler);
        self.reporter.report(diagnostics, &files);
        value
    }

    /// Does the session's only piece of work.
    fn conclude<T>(mut self, work: impl FnOnce(&Compiler) -> Outcome<T>) -> Option<T> {
        let value = self.perform(work);
        self.finish();
        value
    }

    fn finish(self) {
        self.reporter.finish();
        if let Some(started) = self.started {
            complain(report::statistics(&self.compiler.statistics(), started.elapsed()));
        }
    }
}

/// The program takes over this process, and with it the streams, the signals and the exit code.
fn run(file: &Path, arguments: &[OsString], flags: &Flags) -> bool {
    if let Some(path) = Session::new(flags).conclude(|compiler| compiler.build_to_run(file)) {
        let error =
            process::Command::new(&path).arg0(file.with_extension("")).args(arguments).exec();
        complain(format!("error: cannot run `{}`: {error}\n", path.display()));
    }
    false
}

fn check(files: &[PathBuf], flags: &Flags) -> bool {
    let mut session = Session::new(flags);
    let passed = files.iter().filter_map(|file| session.perform(|c| c.check(file))).count();
    session.finish();
    passed == files.len()
}

fn inspect(file: &Path, inspection: &Inspection, flags: &Flags) -> bool {
    let mut has_errors = false;
    let answer = Session::new(flags).conclude(|compiler| {
        let outcome = compiler.inspect(file, inspection);
        has_errors = outcome.diagnostics.iter().any(|diagnostic| diagnostic.is_error());
        outcome
    });
    answer.is_some_and(|it| print(terminal::harmless(&it.text)) && !it.stuck) && !has_errors
}

/// Reads `FILE CONSTRAINT`, `FILE:LINE` or `FILE:LINE:COLUMN`.
fn subject(place: PathBuf, constraint: Option<String>) -> (PathBuf, Subject) {
    fn split_number(text: &str) -> Option<(&str, u32)> {
        let (rest, number) = text.rsplit_once(':')?;
        Some((rest, number.parse().ok()?))
    }
    if let Some(constraint) = constraint {
        return (place, Subject::Constraint(constraint));
    }
    let Some((rest, last)) = place.to_str().and_then(split_number) else {
        wrong_usage("say what to explain: `FILE CONSTRAINT`, `FILE:LINE[:COLUMN]` or `--code N`")
    };
    match split_number(rest) {
        Some((file, line)) => (file.into(), Subject::Place { line, column: Some(last) }),
        None => (rest.into(), Subject::Place { line: last, column: None }),
    }
}

fn manage_cache(action: CacheAction, flags: &Flags) -> bool {
    match action {
        CacheAction::Show => print(report::cache(&Cache::open())),
        CacheAction::Warm => Session::new(flags).conclude(Compiler::warm).is_some(),
        CacheAction::Clear => {
            let failed = |error| complain(format!("error: cannot clear the cache: {error}\n"));
            Cache::open().clear().map_err(failed).is_ok()
        }
    }
}

fn wrong_usage(message: &str) -> ! {
    Arguments::command().error(ErrorKind::InvalidValue, message).exit()
}
