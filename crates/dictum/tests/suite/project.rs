//! A temporary folder of source files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::runner::{self, Finish, Finished, compiler};
use crate::stages::words;

pub const HELLO: &str = "main :: IO ()\nmain = putStrLn \"hello\"\n";

pub struct Project {
    folder: TempDir,
    cache: PathBuf,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Project {
        let project =
            Project { folder: tempfile::tempdir().unwrap(), cache: runner::shared_cache() };
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    pub fn hello() -> Project {
        Project::new(&[("Main.hs", HELLO)])
    }

    /// Gives the project an empty cache, in its folder `cache`.
    pub fn with_own_cache(self) -> Project {
        Project { cache: self.path("cache"), ..self }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn command(&self, program: impl AsRef<Path>, arguments: &str) -> Command {
        let mut command = runner::command(program, self.folder.path());
        command.args(words(arguments)).env("DICTUM_CACHE", &self.cache);
        command
    }

    pub fn dictum(&self, arguments: &str) -> Finished {
        self.command(compiler(), arguments).finish()
    }

    /// Runs a script in which `$DICTUM` is the compiler.
    pub fn shell(&self, script: &str) -> Finished {
        self.command("bash", "-c").arg(script).env("DICTUM", compiler()).finish()
    }
}
