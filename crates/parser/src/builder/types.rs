//! Types, and taking apart those that are really the heads of declarations.

use dictum_lexer::Token;
use dictum_source::Diagnostic;
use dictum_syntax::{
    Extension, Identifier, Literal, QualifiedName, Type, TypeBinder, TypeHead, TypeKind,
};

use super::{Builder, is_stand_in};
use crate::codes;

/// `forall binders. context => body`, where the first two parts are optional.
pub(super) struct Scheme {
    pub binders: Option<Vec<TypeBinder>>,
    pub context: Vec<Type>,
    pub body: Type,
}

impl Scheme {
    pub fn of(ty: Type) -> Scheme {
        let (binders, mut body) = match *ty.kind {
            TypeKind::Forall(binders, body) => (Some(binders), body),
            _ => (None, ty),
        };
        let mut context = Vec::new();
        while let TypeKind::Qualified(constraints, inner) = *body.kind {
            context.extend(constraints);
            body = inner;
        }
        Scheme { binders, context, body }
    }
}

/// A type's head, and the arguments that it is applied to.
pub(super) fn spine(mut ty: Type) -> (Type, Vec<Type>) {
    let mut arguments = Vec::new();
    while let TypeKind::Apply(function, argument) = *ty.kind {
        arguments.push(argument);
        ty = function;
    }
    arguments.reverse();
    (ty, arguments)
}

/// The items of `(a, b)`, `(a)` or `a`.
pub(super) fn components(ty: Type) -> Vec<Type> {
    match *ty.kind {
        TypeKind::Tuple(items) => items,
        TypeKind::Parenthesised(only) => vec![only],
        _ => vec![ty],
    }
}

impl Builder<'_> {
    pub fn ty(&self, kind: TypeKind) -> Type {
        Type::new(kind, self.span())
    }

    pub fn type_name(&self, name: QualifiedName) -> Type {
        self.ty(match name.is_constructor() || name.is_operator() {
            true => TypeKind::Constructor(name),
            false => TypeKind::Variable(self.unqualified(name)),
        })
    }

    pub fn type_operator(&self, name: QualifiedName) -> Type {
        if name.text.as_str() != "~" {
            self.require(Extension::TypeOperators, name.span, "an operator in a type");
        }
        self.type_name(name)
    }

    pub fn type_chain(&self, (first, mut rest): (Type, Vec<(Type, Type)>)) -> Type {
        rest.reverse();
        if rest.is_empty() { first } else { self.ty(TypeKind::Operators(first, rest)) }
    }

    pub fn qualified(&self, context: Type, body: Type) -> Type {
        self.ty(TypeKind::Qualified(components(context), body))
    }

    pub fn forall(&self, keyword: Token, binders: Vec<TypeBinder>, body: Type) -> Type {
        self.require(Extension::ExplicitForAll, keyword.span, "`forall`");
        self.ty(TypeKind::Forall(binders, body))
    }

    pub fn visible_forall(&self, keyword: Token, binders: Vec<TypeBinder>, body: Type) -> Type {
        self.require(Extension::ExplicitForAll, keyword.span, "`forall`");
        self.ty(TypeKind::VisibleForall(binders, body))
    }

    pub fn binder(&self, name: Identifier, kind: Option<Type>, inferred: bool) -> TypeBinder {
        if let Some(kind) = &kind {
            self.require_kind_signatures(kind);
        }
        TypeBinder { name, kind, inferred, span: self.span() }
    }

    pub fn kinded(&self, ty: Type, kind: Type) -> Type {
        self.require_kind_signatures(&kind);
        self.ty(TypeKind::Signature(ty, kind))
    }

    pub(super) fn require_kind_signatures(&self, kind: &Type) {
        self.require(Extension::KindSignatures, kind.span, "a kind signature");
    }

    pub fn kind_application(&self, function: Type, kind: Type) -> Type {
        self.require(Extension::TypeApplications, kind.span, "a kind argument");
        self.ty(TypeKind::KindApply(function, kind))
    }

    pub fn type_tuple(&self, items: Vec<Type>) -> Type {
        self.ty(match <[Type; 1]>::try_from(items) {
            Ok([only]) if matches!(*only.kind, TypeKind::Signature(..)) => *only.kind,
            Ok([only]) => TypeKind::Parenthesised(only),
            Err(items) => TypeKind::Tuple(items),
        })
    }

    pub fn type_list(&self, items: Vec<Type>) -> Type {
        self.ty(match <[Type; 1]>::try_from(items) {
            Ok([only]) => TypeKind::List(only),
            Err(items) if items.is_empty() => TypeKind::ListConstructor,
            Err(items) => {
                self.require(Extension::DataKinds, self.span(), "a list of several types");
                TypeKind::PromotedList(items)
            }
        })
    }

    pub fn promote(&self, ty: Type) -> Type {
        self.require(Extension::DataKinds, self.span(), "a promoted constructor");
        self.ty(match *ty.kind {
            TypeKind::Constructor(name) => TypeKind::Promoted(name),
            TypeKind::ListConstructor => TypeKind::PromotedList(Vec::new()),
            TypeKind::List(only) => TypeKind::PromotedList(vec![only]),
            TypeKind::Tuple(items) => TypeKind::PromotedTuple(items),
            TypeKind::TupleConstructor(size) => TypeKind::PromotedTupleConstructor(size),
            list @ TypeKind::PromotedList(_) => list,
            other => {
                let message = "a tick must be followed by a constructor, a list or a tuple";
                self.report(Diagnostic::error(codes::MALFORMED, self.span(), message));
                other
            }
        })
    }

    pub fn type_literal(&self, token: Token) -> Type {
        self.require(Extension::DataKinds, token.span, "a literal in a type");
        self.ty(match self.literal(token) {
            Literal::Integer(value) if value >= 0.into() => TypeKind::Natural(value),
            Literal::String(text) => TypeKind::Symbol(text),
            Literal::Char(code) => TypeKind::Char(code),
            _ => {
                let message = "a number in a type must be whole, and not negative";
                self.report(Diagnostic::error(codes::MALFORMED, token.span, message));
                TypeKind::Wildcard
            }
        })
    }

    pub fn row_type(&self, fields: Vec<(Identifier, Type)>, rest: Option<Type>) -> Type {
        self.require(Extension::ExtensibleRecords, self.keyword(), "an anonymous record");
        self.ty(TypeKind::Row(fields, rest))
    }

    /// Reads a type as `T a b`, `a :+: b` or `(a :+: b) c`.
    pub(super) fn type_head(&self, ty: Type) -> Option<TypeHead> {
        let span = ty.span;
        let (function, arguments) = spine(ty);
        let mut head = match *function.kind {
            TypeKind::Parenthesised(inner) => self.type_head(inner)?,
            TypeKind::Constructor(name) => {
                if name.is_operator() {
                    self.require(
                        Extension::TypeOperators,
                        name.span,
                        "an operator as a type's name",
                    );
                }
                TypeHead { name: self.unqualified(name), parameters: Vec::new(), span }
            }
            TypeKind::Operators(left, mut rest) if rest.len() == 1 => {
                let (operator, right) = rest.pop()?;
                let parameters = vec![self.type_parameter(left)?, self.type_parameter(right)?];
                TypeHead { parameters, ..self.type_head(operator)? }
            }
            _ => {
                let message = "expected the name of the type or class that is being declared";
                return self.malformed(
                    function.span,
                    message,
                    "it must start with a capital letter",
                );
            }
        };
        for argument in arguments {
            head.parameters.push(self.type_parameter(argument)?);
        }
        Some(TypeHead { span, ..head })
    }

    pub(super) fn type_parameter(&self, ty: Type) -> Option<TypeBinder> {
        let span = ty.span;
        match *ty.kind {
            TypeKind::Variable(name) if !is_stand_in(name.text) => {
                Some(TypeBinder { name, kind: None, inferred: false, span })
            }
            TypeKind::Parenthesised(inner) => self.type_parameter(inner),
            TypeKind::Signature(inner, kind) => {
                Some(TypeBinder { kind: Some(kind), span, ..self.type_parameter(inner)? })
            }
            _ => self.malformed(
                span,
                "the parameters of a declaration must be type variables",
                "a type variable is in lower case; or is an `=` missing before this?",
            ),
        }
    }

    /// The context and the head of a class or a data type.
    pub(super) fn context_and_head(&self, ty: Type) -> Option<(Vec<Type>, TypeHead)> {
        match *ty.kind {
            TypeKind::Qualified(context, head) => Some((context, self.type_head(head)?)),
            _ => Some((Vec::new(), self.type_head(ty)?)),
        }
    }
}
