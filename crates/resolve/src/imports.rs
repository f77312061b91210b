//! Import declarations: which of a module's exports come into scope.

use std::rc::Rc;

use dictum_named::Extension;
use dictum_source::{Diagnostic, ModuleId, Name, Symbol};
use dictum_syntax::{self as syntax, Identifier, Item, ItemKind};
use rustc_hash::FxHashMap;

use crate::codes;
use crate::entity::{self, Entity, Namespace};
use crate::globals::{Origin, Route};
use crate::resolver::Resolver;
use crate::unknown::{as_item, listed};

/// A module's exports, indexed for an import list.
struct Offer<'e> {
    module: ModuleId,
    exports: &'e [Entity],
    by_text: FxHashMap<Symbol, Vec<usize>>,
    by_parent: FxHashMap<Name, Vec<usize>>,
}

impl<'e> Offer<'e> {
    fn new(module: ModuleId, exports: &'e [Entity]) -> Offer<'e> {
        let (by_text, by_parent) = Default::default();
        let mut offer = Offer { module, exports, by_text, by_parent };
        for (index, entity) in exports.iter().enumerate() {
            offer.by_text.entry(entity.text()).or_default().push(index);
            if let Some(parent) = entity.parent {
                offer.by_parent.entry(parent).or_default().push(index);
            }
        }
        offer
    }

    fn named(&self, text: Symbol, wanted: impl Fn(Entity) -> bool) -> Vec<usize> {
        let found = self.by_text.get(&text).into_iter().flatten().copied();
        found.filter(|&index| wanted(self.exports[index])).collect()
    }

    /// The exports that an item covers, and the names in it that match nothing.
    fn select(&self, item: &Item, hiding: bool) -> (Vec<usize>, Vec<Identifier>) {
        let mut found = self.named(item.name.text, |entity| match item.kind {
            ItemKind::Value | ItemKind::Pattern => entity.namespace() == Namespace::Value,
            // A bare `C` hides a constructor as well as a type.
            ItemKind::Type(None) if hiding => true,
            ItemKind::Type(_) => entity.namespace() == Namespace::Type,
        });
        let Some(&first) = found.first() else { return (found, vec![item.name.identifier()]) };
        let mut missing = Vec::new();
        if let ItemKind::Type(Some(members)) = &item.kind {
            let parent = self.exports[first].name;
            if members.all {
                found.extend(self.by_parent.get(&parent).into_iter().flatten());
            }
            for &member in &members.names {
                let matches = self.named(member.text, |entity| entity.parent == Some(parent));
                if matches.is_empty() {
                    missing.push(member);
                }
                found.extend(matches);
            }
        }
        (found, missing)
    }
}

impl<'a> Resolver<'a> {
    pub fn import_all(&mut self) {
        let imports = &self.source.imports;
        let prelude = Symbol::new("Prelude");
        let is_explicit = imports.iter().any(|import| import.module.text == prelude);
        let mut loaded = FxHashMap::default();
        if self.has(Extension::ImplicitPrelude) && !is_explicit {
            self.import(prelude, None, &mut loaded);
        }
        for import in imports {
            self.import(import.module.text, Some(import), &mut loaded);
        }
    }

    fn import(
        &mut self,
        name: Symbol,
        written: Option<&'a syntax::Import>,
        loaded: &mut FxHashMap<ModuleId, Rc<[Entity]>>,
    ) {
        // The driver reports a module that cannot be found.
        let Some(module) = self.imports.locate(name) else { return };
        let read = || entity::read_exports(self.imports, module).into();
        let exports = Rc::clone(loaded.entry(module).or_insert_with(read));
        let qualifier = written.and_then(|import| import.alias).map_or(name, |alias| alias.text);
        let route = self.globals.routes.len();
        self.globals.routes.push(Route { module, qualifier, written, exports: exports.clone() });

        let mut visible = vec![true; exports.len()];
        if let Some(list) = written.and_then(|import| import.list.as_ref()) {
            let offer = Offer::new(module, &exports);
            visible.fill(list.hiding);
            for (place, item) in list.items.iter().enumerate() {
                let (found, missing) = offer.select(item, list.hiding);
                for name in missing {
                    self.not_exported(&offer, item, name, list.hiding);
                }
                for index in found {
                    visible[index] = false;
                    if !list.hiding {
                        let origin = Origin::Imported { route, item: Some(place) };
                        self.globals.add(exports[index], origin);
                    }
                }
            }
        }
        self.globals.reserve(exports.len());
        for (&entity, _) in exports.iter().zip(visible).filter(|&(_, visible)| visible) {
            self.globals.add(entity, Origin::Imported { route, item: None });
        }
    }

    fn not_exported(&mut self, offer: &Offer, item: &Item, name: Identifier, hiding: bool) {
        let module = offer.module;
        let message = if name.span == item.name.span {
            format!("`{module}` does not export `{name}`")
        } else {
            format!("`{module}` does not export `{name}` as part of `{}`", item.name)
        };
        if hiding {
            let flag = "dodgy-imports";
            let warning = Diagnostic::warning(codes::NEEDLESS_HIDING, flag, name.span, message);
            return self.report(warning.label("so there is nothing to hide"));
        }
        self.excused.insert(name.text);
        let mut error = Diagnostic::error(codes::NOT_EXPORTED, name.span, message);
        let namesake = offer.named(name.text, |_| true).first().map(|&index| offer.exports[index]);
        if let Some(parent) = namesake.and_then(|entity| entity.parent) {
            let item = format!("{parent}({})", as_item(name));
            error = error.hint(format!("it belongs to `{parent}`, so import it as `{item}`"));
        } else if namesake.is_some_and(Entity::is_constructor) {
            error = error.hint(format!("import it as `pattern {}`", as_item(name)));
        } else if entity::is_private(self.imports, module, name.text) {
            error = error.hint(format!("it is defined there: add it to `{module}`'s export list"));
        } else {
            let texts = offer.exports.iter().map(|entity| entity.text());
            error.hints.extend(self.spelling_hint(name.text, texts));
            let modules = self.imports.exporters(name.text);
            if !modules.is_empty() {
                let modules = listed(modules.iter().take(3), "or");
                error = error.hint(format!("import `{name}` from {modules}"));
            }
        }
        self.report(error);
    }
}
