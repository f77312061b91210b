//! What to say about a name that is not in scope.

use dictum_named::Extension;
use dictum_source::{Diagnostic, Name, Span, Symbol};
use dictum_syntax::{Identifier, QualifiedName};

use crate::codes;
use crate::entity::{self, Entity, Namespace};
use crate::globals::Route;
use crate::locals::Binder;
use crate::resolver::Resolver;

/// Words from other languages, with what Haskell has for them.
const TRANSLATIONS: [(Namespace, &str, &str); 9] = [
    (Namespace::Value, "!=", "/="),
    (Namespace::Value, "true", "True"),
    (Namespace::Value, "false", "False"),
    (Namespace::Value, "None", "Nothing"),
    (Namespace::Value, "Some", "Just"),
    (Namespace::Value, "println", "putStrLn"),
    (Namespace::Value, "len", "length"),
    (Namespace::Type, "Boolean", "Bool"),
    (Namespace::Type, "Option", "Maybe"),
];

/// Bound by the `..` after an unknown constructor. In its scope, any variable could be a field.
pub const UNKNOWN_FIELDS: &str = "..";

/// The error about a variable. It waits until the end, since a binding that the user may have had
/// in mind can come later in the same declaration.
pub struct Unbound {
    name: QualifiedName,
    enclosing: Span,
    error: Diagnostic,
}

/// A name as it stands in an import list.
pub fn as_item(name: Identifier) -> String {
    if name.is_operator() { format!("({name})") } else { name.to_string() }
}

/// "`a`", "`a` or `b`", "`a`, `b` or `c`"
pub fn listed(items: impl IntoIterator<Item = impl ToString>, conjunction: &str) -> String {
    let quoted: Vec<_> = items.into_iter().map(|item| format!("`{}`", item.to_string())).collect();
    match quoted.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => quoted.concat(),
    }
}

/// Up to three of the texts that are nearest to a misspelt one, if any is near.
fn nearest(text: &str, known: impl Iterator<Item = Symbol>) -> Vec<Symbol> {
    // The distance takes quadratic time.
    const LONGEST: usize = 200;
    let length = text.chars().count();
    if length > LONGEST {
        return Vec::new();
    }
    let limit = (length / 3).min(3);
    let lowered = text.to_lowercase();
    let mut near: Vec<(usize, Symbol)> = known
        .filter(|other| other.as_str() != text && other.as_str().len().abs_diff(text.len()) <= 3)
        .map(|other| (strsim::osa_distance(&lowered, &other.as_str().to_lowercase()), other))
        .filter(|&(distance, _)| distance <= limit)
        .collect();
    near.sort_unstable();
    near.dedup();
    let least = near.first().map(|&(distance, _)| distance);
    near.into_iter().filter(|found| Some(found.0) == least).map(|found| found.1).take(3).collect()
}

impl Resolver<'_> {
    /// Whether another error may search the scope. The limit keeps a file of errors linear.
    fn may_search(&mut self) -> bool {
        self.searches_left = self.searches_left.saturating_sub(1);
        self.searches_left > 0
    }

    pub fn spelling_hint(
        &mut self,
        text: Symbol,
        known: impl Iterator<Item = Symbol>,
    ) -> Option<String> {
        let near = if self.may_search() { nearest(text.as_str(), known) } else { Vec::new() };
        (!near.is_empty()).then(|| format!("did you mean {}?", listed(near, "or")))
    }

    /// The texts of the members of a class or type that are in scope, for a suggestion.
    pub fn member_texts(&self, parent: Name) -> Vec<Symbol> {
        let searched = if self.searches_left > 0 { &self.globals.candidates[..] } else { &[] };
        let members = searched.iter().filter(|found| found.entity.parent == Some(parent));
        members.map(|found| found.entity.text()).collect()
    }

    pub fn unknown_name(&mut self, namespace: Namespace, name: QualifiedName) {
        let may_be_field =
            !name.is_constructor() && self.locals.values.get(UNKNOWN_FIELDS.into()).is_some();
        if may_be_field || self.excused.contains(&name.text) {
            return;
        }
        let (code, what) = match namespace {
            Namespace::Type => (codes::UNKNOWN_TYPE, "type or class"),
            Namespace::Value if name.is_constructor() => (codes::UNKNOWN_VALUE, "constructor"),
            Namespace::Value if name.is_operator() => (codes::UNKNOWN_VALUE, "operator"),
            Namespace::Value => (codes::UNKNOWN_VALUE, "variable"),
        };
        let message = format!("the {what} `{name}` is not in scope");
        let error = Diagnostic::error(code, name.span, message);
        if !self.may_search() {
            return self.report(error);
        }
        let error = self.explain(error, namespace, name);
        self.unbound.push(Unbound { name, enclosing: self.enclosing, error });
    }

    /// An unknown `x` in `point.x` may be meant as a field. Looks at the errors from this index on.
    pub fn suggest_selections(&mut self, items: &[dictum_syntax::ChainItem], from: usize) {
        use dictum_syntax::ChainItem::{Operand, Operator};
        for Unbound { name, error, .. } in &mut self.unbound[from..] {
            let is_selection = |pair: &[_]| {
                matches!(pair, [Operand(record), Operator(dot)] if dot.text.as_str() == "."
                    && record.span.end == dot.span.start && dot.span.end == name.span.start)
            };
            if items.windows(2).any(is_selection) {
                error.hints.push(format!(
                    "to select a field with `.{name}`, add `{{-# LANGUAGE ExtensibleRecords #-}}`, or \
                     `OverloadedRecordDot` for a declared record"
                ));
            }
        }
    }

    /// Adds the likeliest cause, or failing that some guesses.
    fn explain(&self, error: Diagnostic, namespace: Namespace, name: QualifiedName) -> Diagnostic {
        let imported = |qualifier| {
            qualifier == self.globals.own_qualifier
                || self.globals.routes.iter().any(|route| route.qualifier == qualifier)
        };
        if let Some(qualifier) = name.qualifier.filter(|&qualifier| !imported(qualifier)) {
            return self.explain_qualifier(error, qualifier, name.text);
        }
        let routes = self.globals.routes.iter().filter(|route| match name.qualifier {
            Some(qualifier) => route.qualifier == qualifier,
            None => !route.is_qualified_only(),
        });
        let is_it = |found: &&Entity| found.namespace() == namespace && found.text() == name.text;
        for route in routes.clone() {
            if let Some(&entity) = route.exports.iter().find(is_it).filter(|e| e.is_ordinary()) {
                return left_out(error, route, entity, name.identifier());
            }
        }
        if let Some(candidate) = self.globals.named(namespace, name.text).next() {
            return error.hint(self.other_spelling(candidate, name));
        }
        let hashed = Symbol::new(&format!("{}#", name.text));
        if !self.has(Extension::MagicHash) && self.globals.named(namespace, hashed).next().is_some()
        {
            return error.hint(format!("the name `{hashed}` needs the `MagicHash` extension"));
        }
        for module in routes.map(|route| route.module) {
            if !module.is_library() && entity::is_private(self.imports, module, name.text) {
                let note = format!("`{module}` defines `{}`, but does not export it", name.text);
                return error.note(note).hint(format!("add it to the export list of `{module}`"));
            }
        }
        match self.other_namespace(namespace, name) {
            Some(hint) => error.hint(hint),
            None => self.guess(error, namespace, name),
        }
    }

    fn other_spelling(&self, candidate: usize, name: QualifiedName) -> String {
        let text = name.text;
        if !self.globals.entity(candidate).is_ordinary() {
            format!("`{text}` is a field, but `NoFieldSelectors` gives it no function")
        } else if self.globals.answers_to(candidate, None) {
            format!("did you mean `{text}`, with no qualifier?")
        } else {
            format!("did you mean `{}.{text}`?", self.globals.qualifier(candidate))
        }
    }

    fn other_namespace(&self, namespace: Namespace, name: QualifiedName) -> Option<String> {
        if namespace == Namespace::Type {
            let entity = self.globals.entity(self.find(Namespace::Value, name, |_| true).ok()?);
            let parent = entity.parent.filter(|_| entity.is_constructor())?;
            let extension = Extension::DataKinds;
            return Some(format!(
                "`{name}` is a constructor of the type `{parent}`; using it as a type needs the \
                 `{extension}` extension"
            ));
        }
        let entity = self.globals.entity(self.find(Namespace::Type, name, |_| true).ok()?);
        let members = self.member_texts(entity.name).into_iter();
        let is_constructor = |&text: &Symbol| Identifier { text, span: name.span }.is_constructor();
        let constructors: Vec<_> = members.filter(is_constructor).take(4).collect();
        Some(match constructors[..] {
            [] => format!("`{name}` is the name of a type or class, not of a value"),
            _ => format!("`{name}` is a type; build one with {}", listed(constructors, "or")),
        })
    }

    fn explain_qualifier(&self, error: Diagnostic, qualifier: Symbol, text: Symbol) -> Diagnostic {
        let error = error.note(format!("no module is imported as `{qualifier}`"));
        let offering = self.globals.routes.iter().filter(|route| {
            route.written.is_some() && route.exports.iter().any(|entity| entity.text() == text)
        });
        let near = nearest(qualifier.as_str(), offering.map(|route| route.qualifier));
        if let Some(near) = near.first() {
            return error.hint(format!("did you mean `{near}.{text}`?"));
        }
        let modules = self.imports.exporters(text);
        let fits = |module: &&Symbol| {
            module.as_str().split('.').skip(1).any(|part| part.starts_with(qualifier.as_str()))
        };
        if modules.contains(&qualifier) {
            error.hint(format!("add `import qualified {qualifier}`"))
        } else if let Some(module) = modules.iter().find(fits) {
            error.hint(format!("add `import qualified {module} as {qualifier}`"))
        } else if !modules.is_empty() {
            error.hint(format!("`{text}` is exported by {}", listed(modules.iter().take(3), "and")))
        } else {
            error
        }
    }

    fn guess(
        &self,
        mut error: Diagnostic,
        namespace: Namespace,
        name: QualifiedName,
    ) -> Diagnostic {
        let foreign = |entry: &&(Namespace, &str, &str)| {
            entry.0 == namespace && entry.1 == name.text.as_str() && name.qualifier.is_none()
        };
        if let Some((_, _, translation)) = TRANSLATIONS.iter().find(foreign) {
            return error.hint(format!("did you mean `{translation}`?"));
        }
        let modules = self.imports.exporters(name.text);
        if let Some((best, others)) = modules.split_first().filter(|_| name.qualifier.is_none()) {
            let is_bare = namespace == Namespace::Value && name.is_constructor();
            let list = format!(" ({})", as_item(name.identifier()));
            error = error.hint(format!("add `import {best}{}`", if is_bare { "" } else { &list }));
            if !others.is_empty() {
                let others = listed(others.iter().take(3), "and");
                error = error.note(format!("`{name}` is also exported by {others}"));
            }
        }
        let globals = (0..self.globals.candidates.len())
            .filter(|&candidate| self.globals.answers_to(candidate, name.qualifier))
            .map(|candidate| self.globals.entity(candidate))
            .filter(|entity| entity.namespace() == namespace)
            .map(Entity::text);
        let sees_locals = namespace == Namespace::Value && name.qualifier.is_none();
        let locals = self.locals.values.since(0).filter(|_| sees_locals).map(|local| local.text);
        let near = nearest(name.text.as_str(), globals.chain(locals));
        if near.is_empty() {
            return error;
        }
        let spellings = near.into_iter().map(|text| QualifiedName { text, ..name });
        error.hint(format!("did you mean {}?", listed(spellings, "or")))
    }

    /// Reports the errors that were waiting, with any binding of the same name that is close by.
    pub fn report_unbound(&mut self) {
        for Unbound { name, enclosing, mut error } in std::mem::take(&mut self.unbound) {
            let namesakes = self.locals.facts.iter().filter(|facts| {
                facts.name.text == name.text
                    && facts.binder != Binder::Silent
                    && enclosing.contains(facts.name.span)
            });
            let closest = namesakes.min_by_key(|it| it.name.span.start.abs_diff(name.span.start));
            if let Some(facts) = closest.filter(|_| name.qualifier.is_none()) {
                error.hints.clear();
                error.notes.clear();
                error = error.also(facts.name.span, format!("this `{name}` is not visible there"));
                error = match facts.binder {
                    Binder::Where => error
                        .note("a `where` belongs only to the one equation that it follows")
                        .hint("merge the equations with `case`, or move the binding further out"),
                    _ if facts.name.span.start > name.span.start => {
                        error.note("a variable can be used only after the place that binds it")
                    }
                    _ => error.note("a variable ends with the block or equation that binds it"),
                };
            }
            self.report(error);
        }
    }
}

/// Explains a name that an imported module exports, but that the import does not let in.
fn left_out(error: Diagnostic, route: &Route, entity: Entity, name: Identifier) -> Diagnostic {
    let Some((import, list)) = route.written.and_then(|it| Some((it, it.list.as_ref()?))) else {
        return error;
    };
    if list.hiding {
        let error = error.also(import.span, format!("this import hides `{name}`"));
        return error.hint("remove it from the `hiding` list");
    }
    let item = match entity.parent {
        Some(parent) if entity.is_constructor() => format!("{parent}(..)"),
        None if entity.is_constructor() => format!("pattern {}", as_item(name)),
        _ => as_item(name),
    };
    let label = format!("`{}` exports it, but this list leaves it out", route.module);
    error.also(import.span, label).hint(format!("add `{item}` to the import list"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(text: &str, known: &[&str]) -> Vec<&'static str> {
        let near = nearest(text, known.iter().map(|&known| Symbol::new(known)));
        near.into_iter().map(Symbol::as_str).collect()
    }

    #[test]
    fn only_the_nearest_spellings_are_offered() {
        assert_eq!(check("lenght", &["length", "left", "height"]), ["length"]);
        assert_eq!(check("putstrln", &["putStr", "putStrLn"]), ["putStrLn"]);
        assert!(check("x", &["y", "xs"]).is_empty());
    }
}
