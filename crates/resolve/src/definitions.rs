//! Enters the module's types, constructors, fields and methods in the top-level scope, before any
//! declaration is resolved. Variables and pattern synonyms are entered by `bindings`.

use std::rc::Rc;

use dictum_named::{Extension, Label};
use dictum_source::{Name, Symbol};
use dictum_syntax::{self as syntax, DeclarationKind, Identifier, QualifiedName, TypeKind};
use rustc_hash::FxHashMap;

use crate::entity::{Entity, Namespace, Sort};
use crate::globals::{Definition, Origin};
use crate::records::Record;
use crate::resolver::Resolver;

/// Where a definition belongs.
#[derive(Clone, Copy, Default)]
pub struct Home {
    parent: Option<Name>,
    /// As in `Definition`.
    declaration: Option<usize>,
}

/// The selectors of the fields that the constructors of one type have declared so far.
pub struct Fields {
    owner: Name,
    selectors: FxHashMap<Symbol, Name>,
}

impl Fields {
    pub fn new(owner: Name) -> Fields {
        Fields { owner, selectors: FxHashMap::default() }
    }
}

/// The head of a declaration that introduces a type or a class.
pub fn type_head(declaration: &syntax::Declaration) -> Option<&syntax::TypeHead> {
    match &*declaration.kind {
        DeclarationKind::Data(head, _) | DeclarationKind::Synonym(head, _) => Some(head),
        DeclarationKind::Family(family) => Some(&family.head),
        DeclarationKind::Class(class) => Some(&class.head),
        _ => None,
    }
}

/// The name at the head of an application, or the first operator of a chain.
fn applied_name(ty: &syntax::Type) -> Option<QualifiedName> {
    match &*ty.kind {
        TypeKind::Constructor(name) => Some(*name),
        TypeKind::Apply(inner, _)
        | TypeKind::KindApply(inner, _)
        | TypeKind::Parenthesised(inner) => applied_name(inner),
        TypeKind::Operators(_, rest) => applied_name(&rest.first()?.0),
        _ => None,
    }
}

impl<'a> Resolver<'a> {
    /// Returns the declarations of types and classes, less those that repeat a name.
    pub fn define_types(&mut self) -> Vec<&'a syntax::Declaration> {
        let mut accepted = Vec::new();
        for declaration in &self.source.declarations {
            let Some(head) = type_head(declaration) else { continue };
            let is_class = matches!(*declaration.kind, DeclarationKind::Class(_));
            let sort = if is_class { Sort::Class } else { Sort::Type };
            let home = Home { parent: None, declaration: Some(accepted.len()) };
            if self.define(head.name, sort, home).is_none() {
                self.excuse_members(declaration);
                continue;
            }
            accepted.push(declaration);
            let home = Home { parent: Some(self.own(head.name)), ..home };
            match &*declaration.kind {
                DeclarationKind::Data(_, body) => self.define_constructors(body, home),
                DeclarationKind::Class(class) => self.define_class_members(class, home),
                _ => {}
            }
        }
        for declaration in &self.source.declarations {
            self.define_outside_types(declaration, None);
        }
        accepted
    }

    /// The name of something that this module defines.
    pub fn own(&self, name: Identifier) -> Name {
        Name::new(self.id, name.text)
    }

    /// The definition that was made at this very place, unless it was refused as a duplicate.
    pub fn definition_at(&self, namespace: Namespace, name: Identifier) -> Option<usize> {
        let mut found = self.globals.defined(namespace, name.text);
        found.find(|&index| self.globals.definitions[index].span == name.span)
    }

    pub fn define(&mut self, name: Identifier, sort: Sort, home: Home) -> Option<usize> {
        self.define_entity(name, Entity { name: self.own(name), sort, parent: home.parent }, home)
    }

    fn define_entity(&mut self, name: Identifier, entity: Entity, home: Home) -> Option<usize> {
        let duplicate_fields = self.has(Extension::DuplicateRecordFields);
        let clash = self
            .globals
            .defined(entity.namespace(), name.text)
            .map(|index| &self.globals.definitions[index])
            .find(|other| !entity.can_share_text(other.entity, duplicate_fields))
            .map(|other| other.span);
        if let Some(other) = clash {
            self.duplicate_definition(name, other);
            self.excused.insert(name.text);
            return None;
        }
        let index = self.globals.definitions.len();
        let declaration = home.declaration;
        let definition = Definition { entity, span: name.span, node: None, declaration };
        self.globals.definitions.push(definition);
        self.globals.add(entity, Origin::Defined(index));
        Some(index)
    }

    fn define_constructors(&mut self, body: &syntax::DataBody, home: Home) {
        let Some(first) = body.constructors.first() else { return };
        let mut fields = Fields::new(self.own(first.name));
        for constructor in &body.constructors {
            let labels = constructor.fields.iter().filter_map(|field| field.name);
            if self.define(constructor.name, Sort::Constructor, home).is_none() {
                self.excused.extend(labels.map(|label| label.text));
            } else if constructor.form == syntax::ConstructorForm::Record {
                self.define_fields(self.own(constructor.name), labels, &mut fields, home);
            }
        }
    }

    pub fn define_fields(
        &mut self,
        constructor: Name,
        names: impl Iterator<Item = Identifier>,
        fields: &mut Fields,
        home: Home,
    ) {
        let mut places = FxHashMap::default();
        let mut labels = Vec::new();
        for name in names {
            let selector = if let Some(first) = places.insert(name.text, name.span) {
                self.duplicate_definition(name, first);
                Name::new(self.id, &*format!("${name}:{constructor}:{}", labels.len()))
            } else if let Some(&selector) = fields.selectors.get(&name.text) {
                selector
            } else {
                let selector = self.define_field(name, fields.owner, home);
                fields.selectors.insert(name.text, selector);
                selector
            };
            labels.push(Label { text: name.text, selector });
        }
        self.records.insert(constructor, Rc::new(Record::new(labels)));
    }

    /// A selector is named after its label, unless something else may need that name.
    fn define_field(&mut self, label: Identifier, owner: Name, home: Home) -> Name {
        let is_function = self.has(Extension::FieldSelectors);
        let is_taken = self.globals.defined(Namespace::Value, label.text).next().is_some();
        let name = if is_function && !is_taken {
            self.own(label)
        } else {
            Name::new(self.id, &*format!("${label}:{owner}"))
        };
        let sort = Sort::Field { label: label.text, owner, is_function };
        self.define_entity(label, Entity { name, sort, parent: home.parent }, home);
        name
    }

    fn define_class_members(&mut self, class: &syntax::Class, home: Home) {
        for member in &class.body {
            match &*member.kind {
                DeclarationKind::Signature(names, _) => {
                    for &name in names {
                        self.define(name, Sort::Method, home);
                    }
                }
                DeclarationKind::Family(family) => {
                    self.define(family.head.name, Sort::Type, home);
                }
                _ => {}
            }
        }
    }

    /// Foreign imports, and the constructors of data instances, whose parent is the family.
    fn define_outside_types(&mut self, declaration: &syntax::Declaration, class: Option<Name>) {
        let find_type = |this: &Self, name| this.find(Namespace::Type, name, |_| true).ok();
        match &*declaration.kind {
            DeclarationKind::Foreign(foreign) => {
                self.define(foreign.name, Sort::Variable, Home::default());
            }
            DeclarationKind::Instance(instance) => {
                let class = applied_name(&instance.head).and_then(|name| find_type(self, name));
                let class = class.map(|candidate| self.globals.entity(candidate).name);
                for member in &instance.body {
                    match class {
                        Some(_) => self.define_outside_types(member, class),
                        None => self.excuse_members(member),
                    }
                }
            }
            DeclarationKind::DataInstance(instance) => {
                let family = applied_name(&instance.left).and_then(|name| match class {
                    Some(class) => self.find_member(Namespace::Type, name.text, class),
                    None => find_type(self, name),
                });
                let Some(family) = family else { return self.excuse_members(declaration) };
                let parent = Some(self.globals.entity(family).name);
                self.define_constructors(&instance.body, Home { parent, declaration: None });
            }
            _ => {}
        }
    }

    /// Excuses what a declaration would have defined, had it not been refused.
    fn excuse_members(&mut self, declaration: &syntax::Declaration) {
        match &*declaration.kind {
            DeclarationKind::Data(_, body)
            | DeclarationKind::DataInstance(syntax::DataInstance { body, .. }) => {
                for constructor in &body.constructors {
                    let labels = constructor.fields.iter().filter_map(|field| field.name);
                    self.excused.extend(labels.chain([constructor.name]).map(|name| name.text));
                }
            }
            DeclarationKind::Class(class) => {
                for member in &class.body {
                    if let DeclarationKind::Signature(names, _) = &*member.kind {
                        self.excused.extend(names.iter().map(|name| name.text));
                    }
                }
            }
            _ => {}
        }
    }

    /// Files the fixity declarations of the top level and of classes. A declaration covers the
    /// type and the value of its name alike.
    pub fn define_fixities(&mut self) {
        let declarations = self.source.declarations.iter().flat_map(|found| match &*found.kind {
            DeclarationKind::Class(class) => &class.body[..],
            _ => std::slice::from_ref(found),
        });
        for (operator, fixity) in self.fixity_declarations(declarations) {
            let globals = &self.globals;
            let names: Vec<Name> = [Namespace::Value, Namespace::Type]
                .into_iter()
                .flat_map(|namespace| globals.defined(namespace, operator.text))
                .map(|index| globals.definitions[index].entity.name)
                .collect();
            if names.is_empty() {
                self.missing_definition(operator, "fixity declaration", std::iter::empty());
            }
            self.fixities.extend(names.iter().map(|&name| (name, fixity)));
        }
    }
}
