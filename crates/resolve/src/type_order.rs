//! The module's type declarations, in dependency order and free of forbidden cycles.

use dictum_named::{Extension, Role, Type, TypeBody, TypeDeclaration, TypeKind};
use dictum_source::{Code, Diagnostic, Name, components};
use dictum_syntax::{self as syntax, DeclarationKind, Identifier};
use rustc_hash::FxHashMap;

use crate::codes;
use crate::definitions::type_head;
use crate::entity::Namespace;
use crate::resolver::Resolver;
use crate::unknown::listed;

/// Adds the classes and synonyms that a constraint consists of.
fn constraint_heads(constraint: &Type, found: &mut Vec<Name>) {
    match &constraint.kind {
        TypeKind::Constructor(name) => found.push(*name),
        TypeKind::Tuple(items) => items.iter().for_each(|item| constraint_heads(item, found)),
        TypeKind::Apply(inner, _)
        | TypeKind::ApplyKind(inner, _)
        | TypeKind::Annotated(inner, _) => constraint_heads(inner, found),
        _ => {}
    }
}

/// The error for a cycle, which stands on its first member. `one` and `many` end the message.
fn cycle_error(code: Code, members: &[&TypeDeclaration], one: &str, many: &str) -> Diagnostic {
    let names = listed(members.iter().take(6).map(|member| member.head.name), "and");
    let message = format!("{names} {}", if members.len() == 1 { one } else { many });
    let error = Diagnostic::error(code, members[0].head.span, message);
    let others = members.iter().take(6).skip(1);
    others.fold(error, |error, other| error.also(other.head.span, "part of the cycle"))
}

impl Resolver<'_> {
    pub fn type_declarations(
        &mut self,
        written: &[&syntax::Declaration],
    ) -> Vec<Vec<TypeDeclaration>> {
        let (mut declarations, mut mentions) = (Vec::new(), Vec::new());
        for declaration in written {
            self.enclosing = declaration.span;
            self.user =
                type_head(declaration).and_then(|it| self.definition_at(Namespace::Type, it.name));
            self.types.mentions.clear();
            declarations.extend(self.type_declaration(declaration));
            mentions.push(std::mem::take(&mut self.types.mentions));
        }
        self.user = None;
        self.break_synonym_cycles(&mut declarations, &mentions);
        if !self.has(Extension::UndecidableSuperClasses) {
            self.break_superclass_cycles(&mut declarations);
        }
        self.attach_annotations(&mut declarations, &mut mentions);
        let mut declarations: Vec<_> = declarations.into_iter().map(Some).collect();
        let group = |members: Vec<usize>| {
            members.into_iter().filter_map(|it| declarations[it].take()).collect()
        };
        components(&mentions).into_iter().map(|component| component.members).map(group).collect()
    }

    /// Gives declarations their kind signatures and roles.
    fn attach_annotations(
        &mut self,
        declarations: &mut [TypeDeclaration],
        mentions: &mut [Vec<usize>],
    ) {
        for annotation in &self.source.declarations {
            match &*annotation.kind {
                DeclarationKind::KindSignature(name, kind) => {
                    self.types.mentions.clear();
                    let scheme = self.scheme(kind);
                    let Some(place) = self.annotated_type(*name, "kind signature") else {
                        continue;
                    };
                    mentions[place].append(&mut self.types.mentions);
                    if let Some(first) = declarations[place].kind_signature.replace(scheme) {
                        self.duplicate_annotation(*name, first.body.span, "kind signatures");
                    }
                }
                DeclarationKind::Roles(name, roles) => {
                    let Some(place) = self.annotated_type(*name, "role annotation") else {
                        continue;
                    };
                    let roles = roles.iter().map(|role| role.map(named_role)).collect();
                    if let Some((first, _)) =
                        declarations[place].roles.replace((annotation.span, roles))
                    {
                        self.duplicate_annotation(*name, first, "role annotations");
                    }
                }
                _ => {}
            }
        }
    }

    fn annotated_type(&mut self, name: Identifier, what: &str) -> Option<usize> {
        let found = self.globals.defined(Namespace::Type, name.text).next();
        let found = found.map(|index| &self.globals.definitions[index]);
        let place = found.filter(|it| it.entity.parent.is_none()).and_then(|it| it.declaration);
        if place.is_none() {
            self.missing_definition(name, what, std::iter::empty());
        }
        place
    }

    fn break_synonym_cycles(
        &mut self,
        declarations: &mut [TypeDeclaration],
        mentions: &[Vec<usize>],
    ) {
        let expansions = declarations.iter().zip(mentions).map(|(declaration, mentions)| {
            match declaration.body {
                TypeBody::Synonym(_) => mentions.clone(),
                _ => Vec::new(),
            }
        });
        for cycle in components(&expansions.collect::<Vec<_>>()).iter().filter(|it| it.recursive) {
            let members: Vec<_> = cycle.members.iter().map(|&it| &declarations[it]).collect();
            let (one, many) = (
                "is a type synonym that contains itself",
                "are type synonyms that contain one another",
            );
            let error = cycle_error(codes::SYNONYM_CYCLE, &members, one, many)
                .note("a synonym stands for its expansion, and this one would never end")
                .hint("a recursive type needs `data` or `newtype`");
            self.report(error);
            for &member in &cycle.members {
                if let TypeBody::Synonym(body) = &mut declarations[member].body {
                    body.kind = TypeKind::Error;
                }
            }
        }
    }

    fn break_superclass_cycles(&mut self, declarations: &mut [TypeDeclaration]) {
        let places: FxHashMap<Name, usize> =
            declarations.iter().enumerate().map(|(place, it)| (it.head.name, place)).collect();
        let superclasses = declarations.iter().map(|declaration| {
            let mut found = Vec::new();
            match &declaration.body {
                TypeBody::Class(class) => {
                    class.context.iter().for_each(|it| constraint_heads(it, &mut found))
                }
                TypeBody::Synonym(body) => constraint_heads(body, &mut found),
                _ => {}
            }
            found.iter().filter_map(|name| places.get(name).copied()).collect()
        });
        for cycle in components(&superclasses.collect::<Vec<_>>()).iter().filter(|it| it.recursive)
        {
            let members = cycle.members.iter().map(|&it| &declarations[it]);
            let classes: Vec<_> =
                members.filter(|it| matches!(it.body, TypeBody::Class(_))).collect();
            let (one, many) = ("is its own superclass", "are superclasses of one another");
            let error = cycle_error(codes::SUPERCLASS_CYCLE, &classes, one, many)
                .hint("remove a superclass, or switch on `UndecidableSuperClasses`");
            self.report(error);
            for &member in &cycle.members {
                if let TypeBody::Class(class) = &mut declarations[member].body {
                    class.context.clear();
                }
            }
        }
    }
}

fn named_role(role: syntax::Role) -> Role {
    match role {
        syntax::Role::Nominal => Role::Nominal,
        syntax::Role::Representational => Role::Representational,
        syntax::Role::Phantom => Role::Phantom,
    }
}
