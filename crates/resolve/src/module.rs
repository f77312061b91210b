//! A whole module: the order in which its parts are resolved, and its interface.

use dictum_interface::{Interface, Section};
use dictum_named::{Bindings, Foreign, Module};
use dictum_source::{Diagnostic, Name, Span, Symbol, has_errors};
use dictum_syntax::{self as syntax, Convention, DeclarationKind, ForeignTarget};
use rustc_hash::FxHashSet;

use crate::codes;
use crate::entity::{self, Entity, Namespace, Sort};
use crate::families::Expected;
use crate::resolver::Resolver;

impl Resolver<'_> {
    pub fn module(
        mut self,
        query: Option<&syntax::Type>,
        interface: &mut Interface,
    ) -> (Module, Vec<Diagnostic>) {
        self.import_all();
        let types = self.define_types();
        let block = self.declare_block(&self.source.declarations, None);
        self.define_fixities();

        let mut module = self.empty_module();
        module.types = self.type_declarations(&types);
        for declaration in &self.source.declarations {
            self.enclosing = declaration.span;
            self.other_declaration(declaration, &mut module);
        }
        module.bindings = self.resolve_block(block);
        self.user = None;
        module.query = query.map(|query| self.scheme(query));
        module.local_count = self.locals.facts.len() as u32;

        let exports = self.exports();
        self.describe_scope(&mut module, &exports);
        self.write_interface(&exports, interface);
        (module, self.finish())
    }

    fn empty_module(&self) -> Module {
        let start = Span { end: self.source.span.start, ..self.source.span };
        Module {
            id: self.id,
            span: self.source.name.map_or(start, |name| name.span),
            extensions: self.source.extensions,
            types: Vec::new(),
            family_instances: Vec::new(),
            instances: Vec::new(),
            derivings: Vec::new(),
            defaults: None,
            complete: Vec::new(),
            foreigns: Vec::new(),
            bindings: Bindings::default(),
            main: None,
            exported: Vec::new(),
            constructors_in_scope: Vec::new(),
            variables_in_scope: Vec::new(),
            type_qualifiers: Vec::new(),
            query: None,
            local_count: 0,
        }
    }

    /// A declaration that is neither of a type nor part of the block of bindings.
    fn other_declaration(&mut self, declaration: &syntax::Declaration, module: &mut Module) {
        match &*declaration.kind {
            DeclarationKind::TypeInstance(_) | DeclarationKind::DataInstance(_) => {
                module.family_instances.extend(self.family_instance(declaration, Expected::Any));
            }
            DeclarationKind::Instance(instance) => module.instances.push(self.instance(instance)),
            DeclarationKind::Deriving(strategy, instance) => {
                module.derivings.push(self.standalone_deriving(strategy.as_ref(), instance));
            }
            DeclarationKind::Foreign(foreign) => module.foreigns.extend(self.foreign(foreign)),
            DeclarationKind::Default(types) => {
                let types = self.all_types(types);
                if let Some((first, _)) = module.defaults.replace((declaration.span, types)) {
                    let message = "a module can have only one `default` declaration";
                    let error =
                        Diagnostic::error(codes::DUPLICATE_ANNOTATION, declaration.span, message);
                    self.report(error.also(first, "the first is here"));
                }
            }
            DeclarationKind::Complete(names) => {
                let constructors = names.iter().filter_map(|&name| self.constructor(name));
                module.complete.push(constructors.collect());
            }
            _ => {}
        }
    }

    fn foreign(&mut self, written: &syntax::Foreign) -> Option<Foreign> {
        use dictum_named::Entity;
        self.user = Some(self.definition_at(Namespace::Value, written.name)?);
        let scheme = self.scheme(&written.ty);
        self.user = None;
        let span = written.name.span;
        let is_primitive = written.convention == Convention::Primitive;
        if is_primitive && !self.id.is_library() {
            let message = "`foreign import prim` is only for the standard library";
            let error = Diagnostic::error(codes::PRIMITIVE_IMPORT, span, message);
            self.report(error.hint("call a C function with `foreign import ccall`"));
        }
        let entity = match written.target {
            ForeignTarget::Function(symbol) if is_primitive => Entity::Primitive(symbol),
            ForeignTarget::Function(symbol) => Entity::Function(symbol),
            ForeignTarget::Address(symbol) => Entity::Address(symbol),
            ForeignTarget::Dynamic => Entity::Dynamic,
        };
        Some(Foreign { span, name: self.own(written.name), entity, scheme })
    }

    fn describe_scope(&mut self, module: &mut Module, exports: &[Entity]) {
        let is_own_variable = |it: &&Entity| it.name.module() == self.id && it.is_variable();
        module.exported = exports.iter().filter(is_own_variable).map(|it| it.name).collect();
        let exported_main =
            exports.iter().find(|it| it.is_variable() && it.text().as_str() == "main");
        module.main = match exported_main {
            None if self.source.exports.is_none() => {
                self.find_main().map(|it| self.use_global(it).name)
            }
            found => found.map(|main| main.name),
        };
        module.constructors_in_scope = self.names_in_scope(|_, it| it.sort == Sort::Constructor);
        module.type_qualifiers = self.type_qualifiers();
        if self.has_hole {
            module.variables_in_scope = self.names_in_scope(|index, it| {
                it.is_variable() && self.globals.answers_to(index, None)
            });
        }
    }

    fn type_qualifiers(&self) -> Vec<(Name, Symbol)> {
        let globals = &self.globals;
        let needed = |index: usize| {
            let entity =
                Some(globals.entity(index)).filter(|it| it.namespace() == Namespace::Type)?;
            let reaches = |qualifier| {
                let named = globals.named(Namespace::Type, entity.text());
                let meant = globals.choose(named.filter(|&it| globals.answers_to(it, qualifier)));
                meant.is_ok_and(|meant| globals.entity(meant).name == entity.name)
            };
            let qualifier = globals.qualifier(index);
            (!reaches(None) && reaches(Some(qualifier))).then_some((entity.name, qualifier))
        };
        (0..globals.candidates.len()).rev().filter_map(needed).collect()
    }

    fn names_in_scope(&self, wanted: impl Fn(usize, Entity) -> bool) -> Vec<Name> {
        let mut seen = FxHashSet::default();
        let entities = self.globals.candidates.iter().map(|it| it.entity).enumerate();
        let names = entities.filter(|&(index, it)| wanted(index, it)).map(|(_, it)| it.name);
        names.filter(|&name| seen.insert(name)).collect()
    }

    fn write_interface(&self, exports: &[Entity], interface: &mut Interface) {
        entity::write_exports(interface, self.id, exports);
        let exported: FxHashSet<_> = exports.iter().map(|it| (it.namespace(), it.name)).collect();
        let mut private = Vec::new();
        let mut has_fixity = FxHashSet::default();
        for entity in self.globals.definitions.iter().map(|definition| definition.entity) {
            let name = entity.name;
            if !exported.contains(&(entity.namespace(), name)) {
                private.push(entity.text());
                continue;
            }
            if let Some(fixity) = self.fixities.get(&name).filter(|_| has_fixity.insert(name)) {
                interface.put(Section::Fixity, name, fixity);
            }
            let record = self.records.get(&name).filter(|_| entity.is_constructor());
            if let Some(record) = record.filter(|record| !record.labels.is_empty()) {
                interface.put(Section::Exports, name, &record.labels);
            }
        }
        if !self.id.is_library() {
            entity::write_private(interface, self.id, &private);
        }
    }

    fn finish(mut self) -> Vec<Diagnostic> {
        self.report_unbound();
        // After an error, a name may only seem unused.
        if self.wants_warnings() && !has_errors(&self.diagnostics) {
            self.warn_of_unused();
        }
        // Text that is resolved twice, such as the type in `x, y :: T`, is reported once.
        let mut diagnostics = self.diagnostics;
        let key = |it: &Diagnostic| (it.span().map(|span| (span.start, span.end)), it.code);
        diagnostics.sort_by_key(key);
        diagnostics.dedup_by(|a, b| key(a) == key(b) && a.message == b.message);
        diagnostics
    }
}
