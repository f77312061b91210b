//! Checks that hold for every module under `stdlib`.

use libtest_mimic::Trial;

use crate::case::{descendants, read};
use crate::runner::{self, Finish, repository};
use crate::trials_of;

pub fn trials() -> Vec<Trial> {
    trials_of!["library":
        every_module_compiles,
        every_binding_has_a_signature,
        every_public_module_is_listed,
    ]
}

/// The path of each module, from the top of the repository.
fn modules() -> Vec<String> {
    let files = descendants(&repository().join("stdlib"));
    let relative = files.iter().filter_map(|path| path.strip_prefix(repository()).ok()?.to_str());
    let modules: Vec<_> = relative.filter(|path| path.ends_with(".hs")).map(Into::into).collect();
    assert!(modules.iter().any(|path| path == "stdlib/Prelude.hs"));
    modules
}

fn every_module_compiles() {
    runner::dictum(repository(), &["cache", "warm"]).finish().exits(0);
}

fn every_binding_has_a_signature() {
    let mut check = runner::dictum(repository(), &["check", "-Werror=missing-signatures"]);
    check.args(modules()).finish().exits(0);
}

fn every_public_module_is_listed() {
    let page = read(&repository().join("docs/modules.md"));
    for path in modules().iter().filter(|path| !path.starts_with("stdlib/Dictum/")) {
        let name = path["stdlib/".len()..path.len() - ".hs".len()].replace('/', ".");
        assert!(page.contains(&format!("`{name}`")), "{name}: run tests/scripts/exports.py");
    }
}
