//! Runs the compiler and the programs that it makes.

use std::fmt;
use std::io::{Read, Seek, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use serde_json::Value;

/// Long enough to compile the standard library on a busy machine.
const PATIENCE: Duration = Duration::from_secs(600);

pub struct Finished {
    /// As a shell reports it, so 128 and more stands for a signal.
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The compiler that cargo has just built, unless `DICTUM_UNDER_TEST` names another.
pub fn compiler() -> String {
    std::env::var("DICTUM_UNDER_TEST").unwrap_or_else(|_| env!("CARGO_BIN_EXE_dictum").to_owned())
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the crate is in the workspace")
}

/// The tests share one cache, so that the library is compiled once.
pub fn shared_cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache")
}

/// A command that runs in `folder`, with the environment that the compiler is tested in.
pub fn command(program: impl AsRef<Path>, folder: &Path) -> Command {
    let mut command = Command::new(program.as_ref());
    command.current_dir(folder).env("DICTUM_CACHE", shared_cache()).env("DICTUM_LINT", "1");
    command.env("LC_ALL", "C.UTF-8").env_remove("RUST_BACKTRACE");
    command
}

pub fn dictum(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = command(compiler(), folder);
    command.args(arguments);
    command
}

pub trait Finish {
    /// Panics if the command outlasts the time given.
    fn finish_within(&mut self, patience: Duration, input: &[u8]) -> Finished;

    fn finish_with(&mut self, input: &[u8]) -> Finished {
        self.finish_within(PATIENCE, input)
    }

    fn finish(&mut self) -> Finished {
        self.finish_with(b"")
    }
}

impl Finish for Command {
    fn finish_within(&mut self, patience: Duration, input: &[u8]) -> Finished {
        let streams = [(); 3].map(|()| tempfile::tempfile().unwrap());
        (&streams[0]).write_all(input).unwrap();
        (&streams[0]).rewind().unwrap();
        let [stdin, stdout, stderr] = streams.each_ref().map(|file| file.try_clone().unwrap());
        let spawned = self.stdin(stdin).stdout(stdout).stderr(stderr).spawn();
        let mut child = spawned.unwrap_or_else(|error| panic!("cannot run {self:?}: {error}"));
        let started = Instant::now();
        let status = loop {
            if let Some(status) = child.try_wait().unwrap() {
                break status;
            }
            if started.elapsed() > patience {
                child.kill().and_then(|()| child.wait()).unwrap();
                panic!("{self:?} did not end within {patience:?}");
            }
            std::thread::sleep((started.elapsed() / 10).min(Duration::from_millis(20)));
        };
        let [_, stdout, stderr] = streams.map(|mut file| {
            let mut bytes = Vec::new();
            file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
            String::from_utf8_lossy(&bytes).into_owned()
        });
        let code = status.code().or(status.signal().map(|signal| 128 + signal)).unwrap();
        Finished { code, stdout, stderr }
    }
}

impl Finished {
    #[track_caller]
    pub fn exits(self, code: i32) -> Finished {
        assert!(self.code == code, "expected exit code {code}, got {self}");
        self
    }

    #[track_caller]
    pub fn prints(self, expected: &str) -> Finished {
        assert!(self.stdout == expected, "expected the output {expected:?}, got {self}");
        self.exits(0)
    }

    /// The JSON on the last line of stderr.
    pub fn statistics(&self) -> Value {
        let line = self.stderr.lines().last().unwrap_or_default();
        serde_json::from_str(line).unwrap_or_else(|_| panic!("expected statistics, got {self}"))
    }

    /// The lines of JSON on stdout.
    pub fn diagnostics(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    pub fn is_crash(&self) -> bool {
        self.code > 1 || self.stderr.contains("internal error")
    }
}

impl fmt::Display for Finished {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Finished { code, stdout, stderr } = self;
        write!(f, "exit code {code}\n-- stdout\n{stdout:.2000}\n-- stderr\n{stderr:.4000}")
    }
}
