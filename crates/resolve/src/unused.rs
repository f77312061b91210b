//! Warnings about names that are never used, or that hide others.
//!
//! The walk marks what is used as it goes, so these cost one pass over the tables at the end.
//! A name that starts with an underscore is never mentioned.

use dictum_named::Extension;
use dictum_source::{Diagnostic, Symbol};
use dictum_syntax::Identifier;
use rustc_hash::FxHashSet;

use crate::codes;
use crate::entity::{Entity, Namespace, Sort};
use crate::globals::Origin;
use crate::locals::Binder;
use crate::resolver::Resolver;

fn is_exempt(text: Symbol) -> bool {
    text.as_str().starts_with('_')
}

impl Resolver<'_> {
    /// Nobody is shown the warnings of the shipped library.
    pub fn wants_warnings(&self) -> bool {
        !self.id.is_library()
    }

    pub fn warn_if_shadowing(&mut self, name: Identifier) {
        if !self.wants_warnings() || is_exempt(name.text) {
            return;
        }
        let warning = || {
            let message = format!("this `{name}` hides another");
            Diagnostic::warning(codes::SHADOWING, "name-shadowing", name.span, message)
        };
        let warning = if let Some(local) = self.locals.values.get(name.text) {
            let other = self.locals.of(local).name.span;
            // In `rec`, a variable is in scope before the statement that binds it.
            if other == name.span {
                return;
            }
            warning().also(other, "the other is bound here")
        } else {
            let globals = &self.globals;
            let is_visible =
                |&it: &usize| globals.answers_to(it, None) && globals.entity(it).is_ordinary();
            let Some(hidden) = globals.named(Namespace::Value, name.text).find(is_visible) else {
                return;
            };
            // With puns or wildcards, variables are meant to be named after fields.
            let has_puns =
                self.has(Extension::NamedFieldPuns) || self.has(Extension::RecordWildCards);
            if has_puns && globals.entity(hidden).is_field() {
                return;
            }
            match globals.candidates[hidden].origin {
                Origin::Defined(index) => {
                    warning().also(globals.definitions[index].span, "the other is defined here")
                }
                Origin::Imported { route, .. } => warning()
                    .note(format!("the other is imported from `{}`", globals.routes[route].module)),
            }
        };
        self.report(warning);
    }

    pub fn warn_of_unused(&mut self) {
        self.warn_of_unused_locals();
        self.warn_of_unused_definitions();
        self.warn_of_unused_imports();
    }

    fn warn_of_unused_locals(&mut self) {
        for facts in self.locals.facts.iter().filter(|it| !it.used && !is_exempt(it.name.text)) {
            let name = facts.name;
            let (code, flag, hint) = match facts.binder {
                Binder::Silent => continue,
                Binder::Match => {
                    (codes::UNUSED_MATCH, "unused-matches", format!("write `_` or `_{name}`"))
                }
                Binder::Let | Binder::Where => (
                    codes::UNUSED_LOCAL,
                    "unused-local-binds",
                    format!("remove it, or call it `_{name}`"),
                ),
            };
            let message = format!("`{name}` is never used");
            self.diagnostics.push(Diagnostic::warning(code, flag, name.span, message).hint(hint));
        }
    }

    /// A definition is used if an export or an instance leads to it.
    fn warn_of_unused_definitions(&mut self) {
        let definitions = &self.globals.definitions;
        let mut uses = vec![Vec::new(); definitions.len()];
        let mut pending = Vec::new();
        for &(user, used) in &self.references {
            user.map_or(&mut pending, |user| &mut uses[user]).push(used);
        }
        for (index, definition) in definitions.iter().enumerate() {
            if is_exempt(definition.entity.text()) {
                pending.push(index);
            }
            if let Some(parent) = definition.entity.parent.filter(|it| it.module() == self.id) {
                uses[index].extend(self.globals.defined(Namespace::Type, parent.text()));
            }
        }
        let mut reached = vec![false; definitions.len()];
        while let Some(index) = pending.pop() {
            reached[index] = true;
            pending.append(&mut uses[index]);
        }
        for (definition, _) in definitions.iter().zip(reached).filter(|(_, reached)| !reached) {
            let what = match definition.entity.sort {
                Sort::Variable => "",
                Sort::Constructor
                    if definition.entity.parent.is_some_and(|it| self.derived.contains(&it)) =>
                {
                    continue;
                }
                Sort::Constructor => "the constructor ",
                Sort::PatternSynonym => "the pattern synonym ",
                Sort::Type if self.derived.contains(&definition.entity.name) => continue,
                Sort::Type => "the type ",
                Sort::Class => "the class ",
                Sort::Field { .. } if self.is_used_only_by_name(definition.entity) => "the field ",
                Sort::Method | Sort::Field { .. } => continue,
            };
            let message = format!("{what}`{}` is never used", definition.entity.text());
            let warning = Diagnostic::warning(
                codes::UNUSED_DEFINITION,
                "unused-top-binds",
                definition.span,
                message,
            );
            self.diagnostics.push(warning.hint("remove it, or export it"));
        }
    }

    /// A derived instance can use a field, and so can `HasField`, which finds it by its type.
    fn is_used_only_by_name(&self, field: Entity) -> bool {
        field.parent.is_some_and(|parent| !self.derived.contains(&parent))
            && !self.has(Extension::OverloadedRecordDot)
            && !self.has(Extension::DataKinds)
    }

    fn warn_of_unused_imports(&mut self) {
        let mut used = FxHashSet::default();
        for candidate in self.globals.candidates.iter().filter(|candidate| candidate.used) {
            if let Origin::Imported { route, item } = candidate.origin {
                used.extend([(route, None), (route, item)]);
            }
        }
        let warning = |span, message: String| {
            Diagnostic::warning(codes::UNUSED_IMPORT, "unused-imports", span, message)
        };
        for (index, route) in self.globals.routes.iter().enumerate() {
            let Some(import) = route.written else { continue };
            let module = route.module;
            let listed =
                import.list.as_ref().filter(|list| !list.hiding).map(|list| &list.items[..]);
            if used.contains(&(index, None)) {
                let items = listed.unwrap_or_default().iter().enumerate();
                for (_, item) in items.filter(|&(place, _)| !used.contains(&(index, Some(place)))) {
                    let message =
                        format!("the import of `{}` from `{module}` is not needed", item.name);
                    self.diagnostics.push(warning(item.span, message));
                }
            } else if listed.is_none_or(|items| !items.is_empty()) && module.as_str() != "Prelude" {
                let message = format!("the import of `{module}` is not needed");
                let hint =
                    format!("remove it, or write `import {module} ()` for its instances alone");
                self.diagnostics.push(warning(import.span, message).hint(hint));
            }
        }
    }
}
