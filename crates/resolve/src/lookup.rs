//! From a name as it is written to what it means.

use dictum_known as known;
use dictum_named::{Local, Variable};
use dictum_source::{Diagnostic, Name, Symbol};
use dictum_syntax::QualifiedName;

use crate::codes;
use crate::entity::{Entity, Namespace};
use crate::globals::Origin;
use crate::resolver::Resolver;
use crate::unknown::as_item;

impl Resolver<'_> {
    /// The top-level meaning of a name among the entities that are `wanted`. This reports nothing
    /// and does not count as a use. The error is that of `Globals::choose`.
    pub fn find(
        &self,
        namespace: Namespace,
        name: QualifiedName,
        wanted: impl Fn(Entity) -> bool + Copy,
    ) -> Result<usize, Vec<usize>> {
        let globals = &self.globals;
        globals.choose(globals.named(namespace, name.text).filter(move |&candidate| {
            globals.answers_to(candidate, name.qualifier) && wanted(globals.entity(candidate))
        }))
    }

    /// A member of a class or a type, which may be in scope under any qualifier.
    pub fn find_member(&self, namespace: Namespace, text: Symbol, parent: Name) -> Option<usize> {
        let globals = &self.globals;
        let belongs = |&candidate: &usize| globals.entity(candidate).parent == Some(parent);
        globals.choose(globals.named(namespace, text).filter(belongs)).ok()
    }

    /// Notes a use, for dependency analysis and for the warnings about unused names.
    pub fn use_global(&mut self, candidate: usize) -> Entity {
        let candidate = &mut self.globals.candidates[candidate];
        candidate.used = true;
        let entity = candidate.entity;
        if let Origin::Defined(index) = candidate.origin {
            self.references.push((self.user, index));
            let definition = &self.globals.definitions[index];
            self.types.mentions.extend(definition.declaration);
            if let Some(node) = definition.node {
                self.depend_on(node, Variable::Global(entity.name));
            }
        }
        entity
    }

    pub fn use_local(&mut self, local: Local) -> Variable {
        let variable = Variable::Local(local);
        let facts = self.locals.of(local);
        let node = facts.node;
        // A function is not used merely because it calls itself.
        facts.used |= !facts.is_function
            || node.is_none_or(|node| self.graphs[node.graph].current != Some(node.index));
        if let Some(node) = node {
            self.depend_on(node, variable);
        }
        variable
    }

    /// Uses the outcome of `find`, or reports why there is none.
    pub fn settle(
        &mut self,
        namespace: Namespace,
        name: QualifiedName,
        found: Result<usize, Vec<usize>>,
    ) -> Option<Entity> {
        match found {
            Ok(candidate) => return Some(self.use_global(candidate)),
            Err(meanings) if meanings.is_empty() => self.unknown_name(namespace, name),
            Err(meanings) => self.ambiguous(name, &meanings),
        }
        None
    }

    pub fn global(&mut self, namespace: Namespace, name: QualifiedName) -> Option<Entity> {
        let found = self.find(namespace, name, Entity::is_ordinary);
        self.settle(namespace, name, found)
    }

    pub fn local(&self, name: QualifiedName) -> Option<Local> {
        name.qualifier.is_none().then(|| self.locals.values.get(name.text)).flatten()
    }

    pub fn variable(&mut self, name: QualifiedName) -> Option<Variable> {
        match self.local(name) {
            Some(local) => Some(self.use_local(local)),
            None => self.global(Namespace::Value, name).map(|found| Variable::Global(found.name)),
        }
    }

    pub fn constructor(&mut self, name: QualifiedName) -> Option<Name> {
        if let Some(builtin) =
            [&known::CONS, &known::LIST].into_iter().find(|it| it.name().text() == name.text)
        {
            return Some(builtin.name());
        }
        self.global(Namespace::Value, name).map(|entity| entity.name)
    }

    pub fn ambiguous(&mut self, name: QualifiedName, meanings: &[usize]) {
        let message = format!("`{name}` is ambiguous");
        let mut error = Diagnostic::error(codes::AMBIGUOUS_NAME, name.span, message);
        let mut spellings = Vec::new();
        let mut hideable = None;
        for &candidate in meanings {
            self.globals.candidates[candidate].used = true;
            let entity = self.globals.entity(candidate);
            let what = match entity.parent.filter(|_| entity.is_field()) {
                Some(parent) => format!("the field of `{parent}`"),
                None => "the one".to_owned(),
            };
            spellings.push(format!("`{}.{}`", self.globals.qualifier(candidate), name.text));
            error = match self.globals.candidates[candidate].origin {
                Origin::Defined(index) => {
                    let span = self.globals.definitions[index].span;
                    error.also(span, format!("it could be {what} defined here"))
                }
                Origin::Imported { route, .. } => {
                    let route = &self.globals.routes[route];
                    let text = format!("it could be {what} imported from `{}`", route.module);
                    if route.written.is_none_or(|import| import.list.is_none()) {
                        hideable = hideable.or(Some(route.module));
                    }
                    match route.written {
                        Some(import) => error.also(import.span, text),
                        None => error.note(text),
                    }
                }
            };
        }
        spellings.dedup();
        if spellings.len() == meanings.len() {
            error = error.hint(format!("say which you mean: {}", spellings.join(" or ")));
        } else if meanings.iter().all(|&candidate| self.globals.entity(candidate).is_field()) {
            error = error.hint("take the field out with a pattern, which names its constructor");
        }
        if let Some(module) = hideable.filter(|_| name.qualifier.is_none()) {
            let item = as_item(name.identifier());
            error = error.hint(format!("or hide one: `import {module} hiding ({item})`"));
        }
        self.report(error);
    }
}
