//! The answer to `dictum types`: signatures that can be pasted back into the module.

use dictum_named::{TypeKind, Variable};
use dictum_source::{Name, Span};
use dictum_types::{Printer, Type};
use rustc_hash::FxHashMap;

use crate::checker::Checker;

impl Checker<'_> {
    pub fn top_level_types(&self) -> Vec<String> {
        // The variables of a written `forall` scope over the binding, so it must stay as it is.
        let signatures = self.module.bindings.signatures.iter();
        let quantified: FxHashMap<Variable, Span> = signatures
            .filter(|signature| matches!(signature.scheme.body.kind, TypeKind::Forall(..)))
            .map(|signature| (signature.variable, signature.scheme.body.span))
            .collect();
        let mut bindings = self.top_level.clone();
        bindings.retain(|binding| !self.declarations.synonym_fields.contains_key(&binding.0));
        bindings.sort_by_key(|binding| binding.1);
        let line = |(name, ..): (Name, Span, bool)| {
            let variable = Variable::Global(name);
            match quantified.get(&variable) {
                Some(&span) => declare(name, &on_one_line(self.file.slice(span))),
                None => {
                    self.signature_line(name, self.variables[&variable].ty, Printer::unlimited())
                }
            }
        };
        bindings.into_iter().map(line).collect()
    }

    /// `name :: type`, with each type constructor qualified if it must be in this module.
    pub fn signature_line(&self, name: Name, ty: Type, mut printer: Printer) -> String {
        printer.qualify(&self.module.type_qualifiers);
        declare(name, &printer.signature(ty))
    }
}

fn declare(name: Name, ty: &str) -> String {
    let is_word = name.as_str().starts_with(|first: char| first.is_alphabetic() || first == '_');
    if is_word { format!("{name} :: {ty}") } else { format!("({name}) :: {ty}") }
}

/// Leaves out line comments, and the marks that start the lines of a literate file.
fn on_one_line(text: &str) -> String {
    let is_comment = |word: &str| {
        let rest = word.trim_start_matches('-');
        word.starts_with("--") && rest.chars().next().is_none_or(char::is_alphanumeric)
    };
    let lines = text.lines().map(|line| line.strip_prefix('>').unwrap_or(line));
    let words = lines.flat_map(|line| line.split_whitespace().take_while(|word| !is_comment(word)));
    words.collect::<Vec<_>>().join(" ")
}
