//! The rules that a well-kinded type must also obey, most of which an extension lifts.

use dictum_known as known;
use dictum_named::{Extension, Visibility};
use dictum_source::{Diagnostic, Span};
use dictum_types::{Flags, Node, Printer, Reason, Sort, Type};

use crate::checker::Checker;
use crate::codes;

/// Where a type or a constraint stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Signature,
    /// Where a `forall` needs `RankNTypes`: a field, a synonym, either side of an arrow.
    Inner,
    /// Where there can be no `forall`: the argument of a type constructor.
    Argument,
    InstanceContext,
    Superclass,
}

/// The most distinct parts with variables in them that a type may have.
const TYPE_SIZE_LIMIT: usize = 100_000;

impl Checker<'_> {
    /// The type of a binding or the meaning of a synonym, or else the error type.
    pub fn within_size_limit(&mut self, ty: Type, name: dictum_source::Symbol, span: Span) -> Type {
        let mut parts = 0;
        if ty.zonk().size() as usize > TYPE_SIZE_LIMIT {
            ty.walk(Flags::FLEXIBLE, |_| {
                parts += 1;
                parts <= TYPE_SIZE_LIMIT
            });
        }
        if parts <= TYPE_SIZE_LIMIT {
            return ty;
        }
        let message =
            format!("the type of `{name}` is too large: it has over {TYPE_SIZE_LIMIT} parts");
        self.error(codes::TYPE_TOO_LARGE, span, message);
        Type::error()
    }

    pub fn validate(&mut self, ty: Type, place: Place, span: Span) {
        let ty = ty.zonk();
        if self.has(Extension::LiberalTypeSynonyms) && ty.has(Flags::SYNONYM) {
            self.check_saturation(ty.expanded(), 0, span);
        }
        if !ty.has(Flags::POLYMORPHISM) {
            return;
        }
        match ty.node() {
            Node::Synonym(written, meaning) => {
                if !self.has(Extension::LiberalTypeSynonyms) {
                    self.validate(written, Place::Argument, span);
                }
                self.validate(meaning, place, span);
            }
            Node::Forall(..) | Node::Qualified(..) => self.validate_scheme(ty, place, span),
            _ if let Some((parameter, result)) = ty.as_function() => {
                let inner = if place == Place::Argument { place } else { Place::Inner };
                self.validate(parameter, inner, span);
                self.validate(result, inner, span);
            }
            node => node.for_each_child(|child| self.validate(child, Place::Argument, span)),
        }
    }

    fn validate_scheme(&mut self, ty: Type, place: Place, span: Span) {
        let text = || Printer::default().print(ty);
        if place == Place::Argument {
            let message =
                format!("the polymorphic type `{}` cannot be the argument of another type", text());
            let error = Diagnostic::error(codes::IMPREDICATIVE_TYPE, span, message);
            return self
                .report(error.hint("wrap it in a newtype; `ImpredicativeTypes` is not supported"));
        }
        if place == Place::Inner {
            self.require(Extension::RankNTypes, span, || {
                format!("the nested polymorphic type `{}`", text())
            });
        }
        let (mut body, mut has_context) = (ty, false);
        loop {
            body = match body.node() {
                Node::Forall(_, Visibility::Required, _) => {
                    return self.error(
                        codes::ILLEGAL_TYPE,
                        span,
                        "`forall .. ->` can stand only in a kind",
                    );
                }
                Node::Forall(_, _, rest) if !has_context => rest,
                Node::Qualified(constraint, rest) => {
                    self.validate_constraint(constraint, Place::Signature, span);
                    has_context = true;
                    rest
                }
                _ => return self.validate(body, Place::Inner, span),
            };
        }
    }

    pub fn validate_constraint(&mut self, constraint: Type, place: Place, span: Span) {
        let constraint = constraint.zonk();
        let text = |what: &str| format!("{what} `{}`", Printer::default().print(constraint));
        let is_synonym = matches!(constraint.node(), Node::Synonym(..));
        if constraint.is_scheme() {
            self.require(Extension::QuantifiedConstraints, span, || {
                text("the quantified constraint")
            });
            if matches!(constraint.split_scheme().2.head().node(), Node::Family(_)) {
                self.error(
                    codes::ILLEGAL_TYPE,
                    span,
                    text("a type family cannot head the quantified constraint"),
                );
            }
        } else if constraint.is_headed_by(&known::IMPLICIT_PARAMETER) {
            if place != Place::Signature {
                self.error(
                    codes::ILLEGAL_TYPE,
                    span,
                    text("a class or an instance cannot need the implicit parameter"),
                );
            }
        } else if let Some(parts) = constraint.as_constraint_tuple() {
            if !is_synonym && !parts.is_empty() {
                self.require(Extension::ConstraintKinds, span, || {
                    text("the nested tuple of constraints")
                });
            }
            let parts = parts
                .into_iter()
                .filter(|part| !is_synonym || part.is_headed_by(&known::IMPLICIT_PARAMETER));
            parts.for_each(|part| self.validate_constraint(part, place, span));
        } else if is_synonym || constraint.has(Flags::ERROR) {
        } else if constraint.as_equality().is_some() {
            self.validate(constraint, Place::Argument, span);
            if !self.has(Extension::TypeFamilies) && !self.has(Extension::TypeOperators) {
                self.require(Extension::GADTs, span, || text("the equality constraint"));
            }
        } else if constraint.head_name().is_some() {
            self.validate(constraint, Place::Argument, span);
            let is_simple = |argument: &Type| {
                argument.head().as_var().is_some() || argument.as_meta().is_some()
            };
            let is_lifted =
                place == Place::InstanceContext && self.has(Extension::UndecidableInstances);
            if !is_lifted && !constraint.arguments().iter().all(is_simple) {
                self.require(Extension::FlexibleContexts, span, || text("the constraint"));
            }
        } else if constraint.head().as_var().is_some() {
            self.require(Extension::ConstraintKinds, span, || text("the constraint variable in"));
        }
    }

    /// Under `LiberalTypeSynonyms`, a synonym must have its arguments once others are expanded.
    fn check_saturation(&mut self, ty: Type, depth: u32, span: Span) {
        if let Node::Constructor(name, _) = ty.node()
            && self
                .type_constructor(name)
                .is_some_and(|declared| matches!(declared.sort, Sort::Synonym(_)))
        {
            self.error(
                codes::WRONG_ARITY,
                span,
                format!("the type synonym `{name}` lacks arguments"),
            );
        } else if depth < 16 {
            ty.node().for_each_child(|child| self.check_saturation(child, depth + 1, span));
        }
    }

    /// Notes a signature for the ambiguity check, unless it plainly passes.
    pub fn doubt(&mut self, ty: Type, span: Span) {
        if self.has(Extension::AllowAmbiguousTypes)
            || !ty.has(Flags::POLYMORPHISM)
            || ty.has(Flags::ERROR)
        {
            return;
        }
        let (vars, context, body) = ty.split_scheme();
        let rigid = body.expanded().without_families().vars();
        let mentioned = Type::qualified(&context, body).expanded().vars();
        if mentioned.iter().any(|var| vars.contains(var) && !rigid.contains(var)) {
            self.doubtful_signatures.push((ty, span, self.scope));
        }
    }

    /// A signature is unambiguous if `g = f` would check when both have it.
    pub fn check_ambiguity(&mut self) {
        for (ty, span, scope) in std::mem::take(&mut self.doubtful_signatures) {
            self.restoring_scope(|checker| {
                checker.scope = scope;
                let (_, expected) = checker.skolemise(ty, span, false);
                let (_, actual) = checker.instantiate(ty, span, Reason::Ambiguity);
                checker.equate(actual, expected, span, Reason::Ambiguity);
            });
        }
    }
}

/// The rigid variables of a type, as types.
pub(crate) fn variables_of(ty: Type) -> Vec<Type> {
    ty.expanded().vars().into_iter().map(|var| var.ty()).collect()
}
