//! The export list: which of the entities in scope other modules can import.

use dictum_named::Extension;
use dictum_source::{Diagnostic, Name, Span, Symbol};
use dictum_syntax::{Export, Identifier, Item, ItemKind, Members, QualifiedName};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::entity::{Entity, Namespace, Sort};
use crate::resolver::Resolver;

#[derive(Default)]
struct Exports {
    /// Each with the item that first exported it.
    entities: Vec<(Entity, Span)>,
    by_text: FxHashMap<(Namespace, Symbol), Vec<usize>>,
    /// The candidates in scope, by their parents.
    members: FxHashMap<Name, Vec<usize>>,
}

impl Resolver<'_> {
    pub fn exports(&mut self) -> Vec<Entity> {
        if self.source.name.is_none() {
            return self.find_main().map(|main| self.use_global(main)).into_iter().collect();
        }
        let Some(list) = &self.source.exports else { return self.export_everything() };
        let mut exports = Exports::default();
        for (index, candidate) in self.globals.candidates.iter().enumerate() {
            if let Some(parent) = candidate.entity.parent {
                exports.members.entry(parent).or_default().push(index);
            }
        }
        let mut plain = FxHashSet::default();
        for export in list {
            match export {
                Export::Module(module) => self.export_module(&mut exports, *module),
                Export::Item(item) => {
                    let name = item.name;
                    let is_value = matches!(item.kind, ItemKind::Value);
                    if is_value && !plain.insert((name.qualifier, name.text)) {
                        let message = format!("`{name}` is exported twice");
                        let (code, flag) = (codes::DUPLICATE_EXPORT, "duplicate-exports");
                        self.report(Diagnostic::warning(code, flag, item.span, message));
                    }
                    self.export_item(&mut exports, item);
                }
            }
        }
        exports.entities.into_iter().map(|(entity, _)| entity).collect()
    }

    pub fn find_main(&self) -> Option<usize> {
        let main = QualifiedName { qualifier: None, text: "main".into(), span: self.source.span };
        let own = QualifiedName { qualifier: Some(self.globals.own_qualifier), ..main };
        let find = |name| self.find(Namespace::Value, name, Entity::is_variable).ok();
        find(main).or_else(|| find(own))
    }

    /// All definitions, and the imported families that the module's data instances belong to.
    fn export_everything(&mut self) -> Vec<Entity> {
        let definitions = &self.globals.definitions;
        self.references.extend((0..definitions.len()).map(|index| (None, index)));
        let mut exports: Vec<Entity> = definitions.iter().map(|found| found.entity).collect();
        let parents = exports.iter().filter_map(|entity| entity.parent);
        let mut families: Vec<Name> = parents.filter(|name| name.module() != self.id).collect();
        families.sort_unstable();
        families.dedup();
        for family in families {
            let found = self.globals.named(Namespace::Type, family.text());
            let mut entities = found.map(|candidate| self.globals.entity(candidate));
            exports.extend(entities.find(|entity| entity.name == family));
        }
        exports
    }

    fn export_item(&mut self, exports: &mut Exports, item: &Item) {
        let namespace = match item.kind {
            ItemKind::Value | ItemKind::Pattern => Namespace::Value,
            ItemKind::Type(_) => Namespace::Type,
        };
        let found = match self.find(namespace, item.name, Entity::is_ordinary) {
            Err(meanings) if meanings.is_empty() => self.find(namespace, item.name, |_| true),
            found => found,
        };
        let Some(entity) = self.settle(namespace, item.name, found) else { return };
        self.export(exports, entity, item.span);
        if let ItemKind::Type(Some(members)) = &item.kind {
            self.export_members(exports, entity, members, item.span);
        }
    }

    fn export_members(&mut self, exports: &mut Exports, of: Entity, members: &Members, span: Span) {
        let parent = of.name;
        if members.all {
            for candidate in exports.members.get(&parent).cloned().unwrap_or_default() {
                let entity = self.use_global(candidate);
                self.export(exports, entity, span);
            }
        }
        for &member in &members.names {
            let found = self
                .find_member(Namespace::Value, member.text, parent)
                .or_else(|| self.find_member(Namespace::Type, member.text, parent))
                .or_else(|| self.find_bundled(member.text).filter(|_| of.sort != Sort::Class));
            if let Some(candidate) = found {
                let entity = Entity { parent: Some(parent), ..self.use_global(candidate) };
                self.export(exports, entity, span);
            } else if !self.excused.contains(&member.text) {
                let message = format!("`{member}` is not a member of `{parent}` that is in scope");
                let mut error = Diagnostic::error(codes::INVALID_EXPORT, member.span, message);
                let known = self.member_texts(parent).into_iter();
                error.hints.extend(self.spelling_hint(member.text, known));
                self.report(error);
            }
        }
    }

    /// A pattern synonym or one of its fields, which an export may attach to any type.
    fn find_bundled(&self, text: Symbol) -> Option<usize> {
        let globals = &self.globals;
        let can_bundle = |&candidate: &usize| {
            let entity = globals.entity(candidate);
            entity.sort == Sort::PatternSynonym || (entity.is_field() && entity.parent.is_none())
        };
        globals.choose(globals.named(Namespace::Value, text).filter(can_bundle)).ok()
    }

    /// `module M` exports what is in scope both as `x` and as `M.x`.
    fn export_module(&mut self, exports: &mut Exports, module: Identifier) {
        let mut qualifiers = self.globals.routes.iter().map(|route| route.qualifier);
        if module.text != self.globals.own_qualifier && !qualifiers.any(|it| it == module.text) {
            let message = format!("`module {module}` is exported, but it is not imported");
            let error = Diagnostic::error(codes::INVALID_EXPORT, module.span, message);
            let alias = self.source.imports.iter().find(|it| it.module.text == module.text);
            return self.report(match alias.and_then(|import| import.alias) {
                Some(alias) => error.hint(format!("export it by its alias: `module {alias}`")),
                None => error.hint(format!("add `import {module}`")),
            });
        }
        for candidate in 0..self.globals.candidates.len() {
            if self.globals.qualifier(candidate) == module.text
                && let Some(twin) = self.unqualified_twin(candidate)
            {
                self.use_global(twin);
                let entity = self.use_global(candidate);
                self.export(exports, entity, module.span);
            }
        }
    }

    /// A candidate by which the same entity is in scope without a qualifier.
    fn unqualified_twin(&self, candidate: usize) -> Option<usize> {
        let globals = &self.globals;
        let entity = globals.entity(candidate);
        let namesakes = globals.named(entity.namespace(), entity.text());
        let mut bare = namesakes.filter(|&other| globals.answers_to(other, None));
        let is_same = |&other: &usize| globals.entity(other).name == entity.name;
        if globals.gives_way(candidate) && !bare.clone().all(|other| is_same(&other)) {
            return None;
        }
        if globals.answers_to(candidate, None) { Some(candidate) } else { bare.find(is_same) }
    }

    fn export(&mut self, exports: &mut Exports, entity: Entity, span: Span) {
        let namesakes = exports.by_text.entry((entity.namespace(), entity.text())).or_default();
        for &index in namesakes.iter() {
            let (other, other_span) = &mut exports.entities[index];
            if other.name == entity.name {
                other.parent = other.parent.or(entity.parent);
                return;
            }
            if !entity.can_share_text(*other, self.has(Extension::DuplicateRecordFields)) {
                let message = format!("two different things are exported as `{}`", entity.text());
                let from = |it: Entity| format!("this exports the one from `{}`", it.name.module());
                let error = Diagnostic::error(codes::CONFLICTING_EXPORTS, span, message);
                return self.report(error.label(from(entity)).also(*other_span, from(*other)));
            }
        }
        namesakes.push(exports.entities.len());
        exports.entities.push((entity, span));
    }
}
