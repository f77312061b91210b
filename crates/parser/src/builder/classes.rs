//! Classes and instances.

use dictum_lexer::Token;
use dictum_source::{Diagnostic, Symbol};
use dictum_syntax::{
    Class, DeclarationKind, Dependency, Extension, Identifier, Instance, LocalInstance, Minimal,
    Overlap, Strategy, Type, TypeBinder, TypeKind,
};

use super::entries::Place;
use super::types::{Scheme, components};
use super::{Builder, Entry};
use crate::codes;

pub fn overlap(pragma: Token) -> Overlap {
    match pragma.text.as_str() {
        "OVERLAPPING" => Overlap::Overlapping,
        "OVERLAPPABLE" => Overlap::Overlappable,
        "OVERLAPS" => Overlap::Overlaps,
        _ => Overlap::Incoherent,
    }
}

/// `a, b | c`
pub fn formula(choices: Vec<Vec<Minimal>>) -> Minimal {
    let joined = |parts: Vec<Minimal>, join: fn(Vec<Minimal>) -> Minimal| {
        <[Minimal; 1]>::try_from(parts).map_or_else(join, |[only]| only)
    };
    joined(choices.into_iter().map(|all| joined(all, Minimal::All)).collect(), Minimal::Any)
}

impl Builder<'_> {
    pub fn class(
        &self,
        header: Type,
        dependencies: Option<Vec<Dependency>>,
        body: Vec<Entry>,
    ) -> Entry {
        let Some((context, head)) = self.context_and_head(header) else { return self.entry(None) };
        let dependencies = dependencies.unwrap_or_default();
        if let Some(first) = dependencies.first() {
            self.require(Extension::FunctionalDependencies, first.span, "a functional dependency");
        }
        let needs = |what| self.require(Extension::MultiParamTypeClasses, head.span, what);
        match head.parameters.len() {
            0 if !self.has(Extension::NullaryTypeClasses) => needs("a class with no parameter"),
            0 | 1 => {}
            _ => needs("a class with several parameters"),
        }
        let body = self.declarations(body, Place::Class);
        self.declare(DeclarationKind::Class(Class { context, head, dependencies, body }))
    }

    pub fn minimal(&self, formula: Option<Minimal>) -> Entry {
        self.declare(DeclarationKind::Minimal(formula.unwrap_or(Minimal::All(Vec::new()))))
    }

    /// The names were parsed as types, since `default (..)` starts in the same way.
    pub fn default_signature(&self, names: Vec<Type>, ty: Type) -> Entry {
        self.require(Extension::DefaultSignatures, self.keyword(), "a default signature");
        let names = names.into_iter().map(|name| match *name.kind {
            TypeKind::Variable(name) => Some(name),
            TypeKind::Constructor(name) if !name.is_constructor() => Some(self.unqualified(name)),
            TypeKind::Parenthesised(inner) if matches!(*inner.kind, TypeKind::Star) => {
                Some(Identifier { text: Symbol::new("*"), span: name.span })
            }
            _ => self.malformed(
                name.span,
                "expected the name of a method",
                "write `default method :: Type`",
            ),
        });
        match names.collect() {
            Some(names) => self.declare(DeclarationKind::DefaultSignature(names, ty)),
            None => self.entry(None),
        }
    }

    pub fn default_types(&self, types: Type) -> Entry {
        if !matches!(*types.kind, TypeKind::Tuple(_) | TypeKind::Parenthesised(_)) {
            let message = "the types after `default` must be in parentheses";
            return self.entry(self.malformed(
                types.span,
                message,
                "write `default (Int, Double)`",
            ));
        }
        self.declare(DeclarationKind::Default(components(types)))
    }

    pub fn instance_head(&self, overlap: Option<Overlap>, ty: Type) -> Instance {
        let Scheme { binders, context, body: head } = Scheme::of(ty);
        Instance { overlap, binders, context, head, body: Vec::new() }
    }

    pub fn instance(&self, mut instance: Instance, body: Vec<Entry>) -> Entry {
        instance.body = self.declarations(body, Place::Instance);
        self.declare(DeclarationKind::Instance(instance))
    }

    pub fn standalone_deriving(&self, strategy: Option<Strategy>, instance: Instance) -> Entry {
        self.require(Extension::StandaloneDeriving, self.keyword(), "`deriving instance`");
        self.declare(DeclarationKind::Deriving(strategy, instance))
    }

    pub fn local_instance(
        &self,
        binder: Option<TypeBinder>,
        head: Type,
        body: Vec<Entry>,
    ) -> Box<LocalInstance> {
        self.require(Extension::LocalInstances, self.keyword(), "`let instance`");
        let malformed = |message, hint| {
            self.report(Diagnostic::error(codes::MALFORMED, head.span, message).hint(hint))
        };
        if let TypeKind::Qualified(..) | TypeKind::Forall(..) = *head.kind {
            malformed(
                "a local instance cannot have a context or a `forall`",
                "its methods can use the constraints in scope where it stands",
            );
        }
        let binder = binder.unwrap_or_else(|| {
            malformed(
                "a local instance must be named by a fresh type",
                "write `let instance @o Class o where`",
            );
            let name = Identifier { text: Symbol::new("_"), span: head.span };
            TypeBinder { name, kind: None, inferred: false, span: head.span }
        });
        let body = self.declarations(body, Place::LocalInstance);
        Box::new(LocalInstance { binder, head, body, span: self.span() })
    }
}
