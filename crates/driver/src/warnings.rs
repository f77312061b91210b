//! Which warnings are shown, and which are fatal. The flags and their groups are GHC's.

use dictum_source::{Diagnostic, Severity};

/// The warnings that `-W` adds to those that are on from the start.
const EXTRA: &[&str] = &[
    "dodgy-exports",
    "dodgy-imports",
    "incomplete-patterns",
    "unused-foralls",
    "unused-imports",
    "unused-local-binds",
    "unused-matches",
    "unused-pattern-binds",
    "unused-top-binds",
];

/// The warnings that `-Wall` adds to those of `-W`.
const ALL: &[&str] = &[
    "incomplete-record-updates",
    "incomplete-uni-patterns",
    "missing-pattern-synonym-signatures",
    "missing-signatures",
    "name-shadowing",
    "orphans",
    "type-defaults",
    "unused-do-bind",
    "unused-record-wildcards",
    "unused-type-patterns",
    "wrong-do-bind",
];

/// The warnings that only their own flag or `-Weverything` turns on.
const EVERYTHING: &[&str] = &[
    "identities",
    "implicit-prelude",
    "missing-deriving-strategies",
    "missing-export-lists",
    "missing-import-lists",
    "missing-local-signatures",
    "monomorphism-restriction",
    "partial-fields",
    "redundant-constraints",
];

/// A list of flags, in which a later one overrides an earlier.
#[derive(Clone, Debug, Default)]
pub struct Warnings {
    rules: Vec<(Effect, String)>,
}

#[derive(Clone, Copy, Debug)]
enum Effect {
    Show,
    Hide,
    Fatal,
    NotFatal,
}

impl Warnings {
    /// Obeys a flag such as `-Wall` or `-fno-warn-orphans`. Other words are ignored.
    pub fn obey(&mut self, flag: &str) {
        let after = |prefixes: &[&str]| prefixes.iter().find_map(|p| flag.strip_prefix(p));
        let mut add = |effect, group: &str| self.rules.push((effect, group.to_owned()));
        match flag {
            "-w" => add(Effect::Hide, "everything"),
            "-W" => add(Effect::Show, "extra"),
            "-Werror" => add(Effect::Fatal, "everything"),
            "-Wwarn" | "-Wno-error" => add(Effect::NotFatal, "everything"),
            _ => {
                if let Some(group) = after(&["-Werror="]) {
                    add(Effect::Show, group);
                    add(Effect::Fatal, group);
                } else if let Some(group) = after(&["-Wwarn=", "-Wno-error="]) {
                    add(Effect::NotFatal, group);
                } else if let Some(group) = after(&["-Wno-", "-fno-warn-"]) {
                    add(Effect::Hide, group);
                } else if let Some(group) = after(&["-W", "-fwarn-"]) {
                    add(Effect::Show, group);
                }
            }
        }
    }

    /// The diagnostic as the user is to see it, if at all.
    pub(crate) fn apply(&self, mut diagnostic: Diagnostic) -> Option<Diagnostic> {
        let Some(flag) = diagnostic.flag.filter(|_| !diagnostic.is_error()) else {
            return Some(diagnostic);
        };
        let (mut shown, mut fatal) = (belongs(flag.as_str(), "default"), false);
        for (effect, _) in self.rules.iter().filter(|(_, group)| belongs(flag.as_str(), group)) {
            match effect {
                Effect::Show => shown = true,
                Effect::Hide => shown = false,
                Effect::Fatal => fatal = true,
                Effect::NotFatal => fatal = false,
            }
        }
        if fatal {
            diagnostic.severity = Severity::Error;
        }
        shown.then_some(diagnostic)
    }
}

fn belongs(flag: &str, group: &str) -> bool {
    match group {
        "everything" => true,
        "all" => !EVERYTHING.contains(&flag),
        "extra" => belongs(flag, "all") && !ALL.contains(&flag),
        "default" => belongs(flag, "extra") && !EXTRA.contains(&flag),
        "unused-binds" => flag.starts_with("unused-") && flag.ends_with("-binds"),
        _ => flag == group,
    }
}

#[cfg(test)]
mod tests {
    use dictum_source::{Code, Span};

    use super::*;

    fn check(flags: &str, warning: &str) -> Option<Severity> {
        let mut warnings = Warnings::default();
        flags.split_whitespace().for_each(|flag| warnings.obey(flag));
        let span = Span::new("Main.hs".into(), 0, 0);
        warnings.apply(Diagnostic::warning(Code(600), warning, span, "")).map(|d| d.severity)
    }

    #[test]
    fn groups_nest() {
        assert_eq!(check("", "missing-methods"), Some(Severity::Warning));
        assert_eq!(check("", "unused-imports"), None);
        assert_eq!(check("-W", "unused-imports"), Some(Severity::Warning));
        assert_eq!(check("-W", "missing-signatures"), None);
        assert_eq!(check("-Wall", "missing-signatures"), Some(Severity::Warning));
    }

    #[test]
    fn later_flags_win() {
        assert_eq!(check("-Wall -Wno-unused-binds", "unused-top-binds"), None);
        assert_eq!(check("-w -Werror=orphans", "orphans"), Some(Severity::Error));
        assert_eq!(check("-Werror -w", "missing-methods"), None);
        assert_eq!(check("-Werror -Wwarn=tabs", "tabs"), Some(Severity::Warning));
    }
}
