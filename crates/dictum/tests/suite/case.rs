//! Finds cases on disk. A case is a source file, or a folder with a `Main` module.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::runner::{self, Finish, repository};

#[derive(Clone)]
pub struct Case {
    /// Such as `programs/classes/superclasses`.
    pub name: String,
    pub source: PathBuf,
}

/// The cases under a folder of the repository, sorted by name.
pub fn find(folder: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    collect(&repository().join(folder), &mut cases);
    assert!(!cases.is_empty(), "there are no cases in {folder}");
    cases
}

fn collect(path: &Path, cases: &mut Vec<Case>) {
    let main = ["Main.hs", "Main.lhs"].map(|name| path.join(name)).into_iter().find(|p| p.exists());
    if let Some(source) = main.or_else(|| is_source(path).then(|| path.to_owned())) {
        let name = path.strip_prefix(repository()).unwrap().with_extension("");
        let name = name.to_string_lossy().trim_start_matches("tests/").to_owned();
        cases.push(Case { name, source });
    } else {
        children(path).iter().for_each(|child| collect(child, cases));
    }
}

fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs")
}

pub fn children(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut children: Vec<_> = entries.map(|entry| entry.path()).collect();
    children.sort();
    children
}

/// All the files under a folder, sorted.
pub fn descendants(path: &Path) -> Vec<PathBuf> {
    match path.is_dir() {
        true => children(path).iter().flat_map(|child| descendants(child)).collect(),
        false => vec![path.to_owned()],
    }
}

pub fn read(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned()
}

impl Case {
    pub fn folder(&self) -> &Path {
        self.source.parent().unwrap()
    }

    pub fn file_name(&self) -> &str {
        self.source.file_name().unwrap().to_str().unwrap()
    }

    pub fn is_folder(&self) -> bool {
        self.file_name().starts_with("Main.")
    }

    pub fn is_in(&self, groups: &[&str]) -> bool {
        groups.iter().any(|group| self.name.split('/').nth(1) == Some(group))
    }

    /// The file of the same name with this extension.
    pub fn beside(&self, extension: &str) -> Option<String> {
        let path = self.source.with_extension(extension);
        path.exists().then(|| read(&path))
    }

    /// Each module's path within the case's folder, and its text.
    pub fn sources(&self) -> Vec<(String, String)> {
        let files = descendants(if self.is_folder() { self.folder() } else { &self.source });
        let name = |file: &Path| file.strip_prefix(self.folder()).unwrap().display().to_string();
        files.iter().filter(|file| is_source(file)).map(|file| (name(file), read(file))).collect()
    }

    /// The compiler, about to run in the case's folder, so that its messages have short paths.
    pub fn dictum(&self, arguments: &[&str]) -> Command {
        runner::dictum(self.folder(), arguments)
    }

    /// What `dictum check` has to say of it, which must not be a crash.
    pub fn messages(&self) -> String {
        let checked = self.dictum(&["check", self.file_name()]).finish();
        assert!(!checked.is_crash(), "{checked}");
        let lines = checked.stderr.lines().filter(|line| !line.starts_with("For more, try"));
        lines.flat_map(|line| [line, "\n"]).collect()
    }

    /// Compares the source, with the results below it, to the `.snap` file beside the source.
    pub fn assert_snapshot(&self, results: &[(String, String)]) {
        let mut text = String::new();
        for (title, body) in self.sources().iter().chain(results) {
            text += &format!("===== {title}\n{}\n\n", body.trim_end());
        }
        let name = self.source.file_stem().unwrap().to_string_lossy().into_owned();
        let mut settings = insta::Settings::new();
        settings.set_snapshot_path(self.folder());
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.bind(|| insta::allow_duplicates!(insta::assert_snapshot!(name, text)));
    }
}
