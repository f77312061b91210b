//! Types, and the type variables that they bind by mentioning them.
//!
//! ```text
//! (a -> b) -> [a] -> [b]   ==>   implicit a₁ b₂: (a₁ -> b₂) -> [a₁] -> [b₂]
//! ```

use dictum_known as known;
use dictum_named::{Extension, Local, Scheme, Type, TypeBinder, TypeKind, Visibility};
use dictum_source::{Diagnostic, Name, Span, Symbol};
use dictum_syntax::{self as syntax, Identifier, QualifiedName};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::codes;
use crate::entity::{Entity, Namespace};
use crate::fixity::{Fixity, Link, Operand, Operator};
use crate::locals::Binder;
use crate::resolver::Resolver;

#[derive(Default)]
pub struct TypeContext {
    /// Present where an unbound variable is bound by being mentioned.
    implicit: Option<IndexMap<Symbol, Local, FxBuildHasher>>,
    /// The module's type declarations that have been mentioned, by their places.
    pub mentions: Vec<usize>,
    pub wildcards: usize,
    /// On the left of an associated instance, the class. Its families need no qualifier there.
    pub associated_with: Option<Name>,
}

/// A type signature, with the variables that it brings into scope in what it describes.
pub struct Signed {
    pub scheme: Scheme,
    pub scoped: Vec<Local>,
}

/// The type or class at the head of an application.
pub fn head_name(ty: &Type) -> Option<Name> {
    match &ty.kind {
        TypeKind::Constructor(name) => Some(*name),
        TypeKind::Apply(inner, _) | TypeKind::ApplyKind(inner, _) => head_name(inner),
        _ => None,
    }
}

impl Operand for Type {
    type Function = Type;

    fn infix(function: Type, left: Type, right: Type, span: Span) -> Type {
        let partial_span = left.span.to(function.span);
        let partial =
            Type { span: partial_span, kind: TypeKind::Apply(function.into(), left.into()) };
        Type { span, kind: TypeKind::Apply(partial.into(), right.into()) }
    }
}

impl Resolver<'_> {
    /// Runs `body`, in which, if `allowed`, an unbound type variable is bound by being mentioned.
    /// Those variables are returned, and are left in scope.
    pub fn binding_mentions<T>(
        &mut self,
        allowed: bool,
        body: impl FnOnce(&mut Self) -> T,
    ) -> (Vec<Local>, T) {
        let outer = std::mem::replace(&mut self.types.implicit, allowed.then(IndexMap::default));
        let result = body(self);
        let found = std::mem::replace(&mut self.types.implicit, outer);
        let implicit: Vec<Local> = found.into_iter().flat_map(IndexMap::into_values).collect();
        self.bring_into_scope(&implicit);
        (implicit, result)
    }

    pub fn bring_into_scope(&mut self, type_variables: &[Local]) {
        type_variables.iter().for_each(|&variable| self.locals.types.push(variable));
    }

    /// A type whose new variables stay in scope, as in a pattern.
    pub fn open_scheme(&mut self, ty: &syntax::Type, may_bind: bool) -> Scheme {
        let (implicit, body) = self.binding_mentions(may_bind, |this| this.ty(ty));
        Scheme { implicit, body }
    }

    /// A signature that starts with `forall` must bind all of its variables there.
    pub fn scheme(&mut self, ty: &syntax::Type) -> Scheme {
        let is_explicit = matches!(*ty.kind, syntax::TypeKind::Forall(..));
        self.scoped(|this| this.open_scheme(ty, !is_explicit))
    }

    pub fn signature(&mut self, ty: &syntax::Type) -> Signed {
        let scheme = self.scheme(ty);
        let scoped = match (&*ty.kind, &scheme.body.kind) {
            (syntax::TypeKind::Forall(..), TypeKind::Forall(binders, _))
                if self.has(Extension::ScopedTypeVariables) =>
            {
                binders.iter().map(|binder| binder.variable).collect()
            }
            _ => Vec::new(),
        };
        Signed { scheme, scoped }
    }

    /// Brings the binders into scope, each in the kinds of those after it.
    pub fn type_binders(
        &mut self,
        binders: &[syntax::TypeBinder],
        visibility: Visibility,
    ) -> Vec<TypeBinder> {
        self.type_binders_sharing(binders, visibility, false)
    }

    /// If `shares`, a binder that is named like a variable in scope is that variable.
    pub fn type_binders_sharing(
        &mut self,
        binders: &[syntax::TypeBinder],
        visibility: Visibility,
        shares: bool,
    ) -> Vec<TypeBinder> {
        let start = self.locals.mark().types;
        let mut resolved = Vec::with_capacity(binders.len());
        for binder in binders {
            let kind = binder.kind.as_ref().map(|kind| self.ty(kind));
            let repeated = self.locals.types.get_since(binder.name.text, start);
            if let Some(first) = repeated.filter(|first| first.text.as_str() != "_") {
                let error = self.repeated_variable(binder.name, first);
                self.report(error.hint("give each type variable a name of its own"));
            }
            let shared =
                self.locals.types.get(binder.name.text).filter(|_| shares && repeated.is_none());
            let variable =
                shared.unwrap_or_else(|| self.locals.create(binder.name, Binder::Silent));
            self.locals.types.push(variable);
            let visibility = if binder.inferred { Visibility::Inferred } else { visibility };
            resolved.push(TypeBinder { span: binder.span, variable, kind, visibility });
        }
        resolved
    }

    pub fn all_types(&mut self, types: &[syntax::Type]) -> Vec<Type> {
        types.iter().map(|ty| self.ty(ty)).collect()
    }

    fn boxed_type(&mut self, ty: &syntax::Type) -> Box<Type> {
        Box::new(self.ty(ty))
    }

    pub fn ty(&mut self, ty: &syntax::Type) -> Type {
        use syntax::TypeKind as Written;
        let kind = match &*ty.kind {
            Written::Parenthesised(inner) => return self.ty(inner),
            Written::Operators(first, rest) => self.type_operators(first, rest),
            Written::Variable(name) => self.type_variable(*name),
            Written::Constructor(name) => self.type_constructor(*name),
            Written::Promoted(name) => {
                self.constructor(*name).map_or(TypeKind::Error, TypeKind::Promoted)
            }
            Written::Star => TypeKind::Constructor(known::TYPE.name()),
            Written::Wildcard => self.wildcard(),
            Written::ArrowConstructor => TypeKind::Constructor(known::ARROW.name()),
            Written::ListConstructor => TypeKind::Constructor(known::LIST.name()),
            Written::TupleConstructor(size) => TypeKind::Constructor(known::tuple(*size)),
            Written::PromotedTupleConstructor(size) => TypeKind::Promoted(known::tuple(*size)),
            Written::Apply(f, x) => TypeKind::Apply(self.boxed_type(f), self.boxed_type(x)),
            Written::KindApply(f, k) => TypeKind::ApplyKind(self.boxed_type(f), self.boxed_type(k)),
            Written::Function(a, b) => TypeKind::Function(self.boxed_type(a), self.boxed_type(b)),
            Written::Signature(t, k) => TypeKind::Annotated(self.boxed_type(t), self.boxed_type(k)),
            Written::List(element) => TypeKind::List(self.boxed_type(element)),
            Written::Tuple(items) => TypeKind::Tuple(self.all_types(items)),
            Written::PromotedList(items) => TypeKind::PromotedList(self.all_types(items)),
            Written::PromotedTuple(items) => TypeKind::PromotedTuple(self.all_types(items)),
            Written::Forall(binders, body) => self.forall(binders, Visibility::Specified, body),
            Written::VisibleForall(binders, body) => {
                self.forall(binders, Visibility::Required, body)
            }
            Written::Qualified(context, body) => {
                TypeKind::Qualified(self.all_types(context), self.boxed_type(body))
            }
            Written::Natural(number) => TypeKind::Natural(number.clone().into_parts().1),
            Written::Symbol(text) => TypeKind::Symbol(
                text.iter().map(|&c| character(c)).collect::<String>().as_str().into(),
            ),
            Written::Char(code) => TypeKind::Char(character(*code)),
            Written::ImplicitParameter(name, ty) => {
                TypeKind::Implicit(name.text, self.boxed_type(ty))
            }
            Written::Row(fields, tail) => TypeKind::Record(
                fields.iter().map(|(label, ty)| (label.text, self.ty(ty))).collect(),
                tail.as_ref().map(|tail| self.boxed_type(tail)),
            ),
        };
        Type { span: ty.span, kind }
    }

    fn forall(
        &mut self,
        binders: &[syntax::TypeBinder],
        visibility: Visibility,
        body: &syntax::Type,
    ) -> TypeKind {
        self.scoped(|this| {
            TypeKind::Forall(this.type_binders(binders, visibility), this.boxed_type(body))
        })
    }

    fn wildcard(&mut self) -> TypeKind {
        self.types.wildcards += 1;
        TypeKind::Wildcard
    }

    fn type_variable(&mut self, name: Identifier) -> TypeKind {
        if let Some(variable) = self.locals.types.get(name.text) {
            return TypeKind::Variable(variable);
        }
        let is_wildcard =
            name.text.as_str().starts_with('_') && self.has(Extension::NamedWildCards);
        if is_wildcard && self.has(Extension::PartialTypeSignatures) {
            self.types.wildcards += 1;
        }
        if let Some(implicit) = &mut self.types.implicit {
            let create = || self.locals.create(name, Binder::Silent);
            return TypeKind::Variable(*implicit.entry(name.text).or_insert_with(create));
        }
        if is_wildcard {
            return self.wildcard();
        }
        self.unknown_type_variable(name);
        TypeKind::Error
    }

    pub fn unknown_type_variable(&mut self, name: Identifier) {
        let message = format!("the type variable `{name}` is not in scope");
        let error = Diagnostic::error(codes::UNKNOWN_TYPE_VARIABLE, name.span, message);
        let mut letters = name.text.as_str().chars();
        let capitalised: String =
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        let hint = if self
            .globals
            .named(Namespace::Type, capitalised.as_str().into())
            .next()
            .is_some()
        {
            format!("the name of a type starts with a capital: did you mean `{capitalised}`?")
        } else if self.is_bound_by_outer_signature(name) {
            let advice = format!(
                "to use the `{name}` of an enclosing signature, start that with `forall {name}.`"
            );
            if self.has(Extension::ScopedTypeVariables) {
                advice
            } else {
                format!("{advice} and switch on `ScopedTypeVariables`")
            }
        } else {
            let known: Vec<_> = self.locals.types.since(0).map(|local| local.text).collect();
            self.spelling_hint(name.text, known.into_iter()).unwrap_or_else(|| {
                format!("bind `{name}` as a parameter of the declaration, or with a `forall`")
            })
        };
        self.searches_left = self.searches_left.saturating_sub(1);
        self.report(error.hint(hint));
    }

    /// A guess, for a hint: inside a function, a namesake was bound by one of the signatures.
    fn is_bound_by_outer_signature(&self, name: Identifier) -> bool {
        let is_in_binding = self.graphs.first().is_some_and(|top| top.current.is_some());
        let is_earlier =
            |other: Identifier| other.text == name.text && other.span.end <= name.span.start;
        is_in_binding
            && self.searches_left > 0
            && self.locals.facts.iter().any(|facts| is_earlier(facts.name))
    }

    fn type_constructor(&mut self, name: QualifiedName) -> TypeKind {
        let class = self.types.associated_with.filter(|_| name.qualifier.is_none());
        let family = class.and_then(|class| self.find_member(Namespace::Type, name.text, class));
        let found = family.map_or_else(|| self.find(Namespace::Type, name, |_| true), Ok);
        if found.as_ref().is_err_and(Vec::is_empty) {
            // Equality was once syntax, and so needs no import.
            if name.text.as_str() == "~" {
                return TypeKind::Constructor(known::EQUALITY.name());
            }
            if name.text.as_str() == "Row"
                && name.qualifier.is_none()
                && self.has(Extension::ExtensibleRecords)
            {
                return TypeKind::Constructor(known::ROW.name());
            }
            let is_constructor = name.text.as_str() == ":"
                || self.find(Namespace::Value, name, Entity::is_constructor) != Err(Vec::new());
            if is_constructor && self.has(Extension::DataKinds) {
                return self.constructor(name).map_or(TypeKind::Error, TypeKind::Promoted);
            }
        }
        let entity = self.settle(Namespace::Type, name, found);
        entity.map_or(TypeKind::Error, |entity| TypeKind::Constructor(entity.name))
    }

    fn type_operators(
        &mut self,
        first: &syntax::Type,
        rest: &[(syntax::Type, syntax::Type)],
    ) -> TypeKind {
        let mut links = vec![Link::Operand(self.ty(first), first.span)];
        for (operator, operand) in rest {
            let function = self.ty(operator);
            let (text, fixity) = match function.kind {
                TypeKind::Constructor(name) | TypeKind::Promoted(name) => {
                    (name.text(), Some(self.fixity_of(name)))
                }
                TypeKind::Variable(variable) => (variable.text, Some(Fixity::DEFAULT)),
                _ => ("".into(), None),
            };
            links.push(Link::Operator(Operator { text, span: operator.span, fixity }, function));
            links.push(Link::Operand(self.ty(operand), operand.span));
        }
        self.group(links).map_or(TypeKind::Error, |grouped| grouped.tree.kind)
    }
}

fn character(code: u32) -> char {
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
}
