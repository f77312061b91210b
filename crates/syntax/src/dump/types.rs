//! Outlines of types.

use super::{Node, Outline, leaf};
use crate::{Literal, Type, TypeBinder, TypeKind};

pub(super) fn tuple_constructor(size: usize) -> String {
    format!("({})", ",".repeat(size.saturating_sub(1)))
}

impl Outline for Type {
    fn outline(&self) -> Node {
        match &*self.kind {
            TypeKind::Variable(name) => name.outline(),
            TypeKind::Constructor(name) => name.outline(),
            TypeKind::Promoted(name) => leaf(format!("'{}", name.outline().label)),
            TypeKind::Star => leaf("*"),
            TypeKind::Wildcard => leaf("_"),
            TypeKind::ArrowConstructor => leaf("(->)"),
            TypeKind::ListConstructor => leaf("[]"),
            TypeKind::TupleConstructor(size) => leaf(tuple_constructor(*size)),
            TypeKind::PromotedTupleConstructor(size) => {
                leaf(format!("'{}", tuple_constructor(*size)))
            }
            TypeKind::Apply(function, argument) => applied(function).with(argument),
            TypeKind::KindApply(function, kind) => {
                applied(function).with_nodes([leaf("@").with(kind)])
            }
            TypeKind::Function(from, to) => leaf("function").with(from).with(to),
            TypeKind::List(element) => leaf("list").with(element),
            TypeKind::Tuple(items) if items.is_empty() => leaf("()"),
            TypeKind::Tuple(items) => leaf("tuple").with_all(items),
            TypeKind::PromotedList(items) => leaf("'list").with_all(items),
            TypeKind::PromotedTuple(items) => leaf("'tuple").with_all(items),
            TypeKind::Operators(first, rest) => leaf("operators")
                .with(first)
                .with_all(rest.iter().flat_map(|(operator, operand)| [operator, operand])),
            TypeKind::Forall(binders, body) => leaf("forall").with_all(binders).with(body),
            TypeKind::VisibleForall(binders, body) => {
                leaf("visible-forall").with_all(binders).with(body)
            }
            TypeKind::Qualified(context, body) => {
                leaf("constrained").with_group("context", context).with(body)
            }
            TypeKind::Signature(ty, kind) => leaf("has-kind").with(ty).with(kind),
            TypeKind::Parenthesised(inner) => inner.outline(),
            TypeKind::Natural(value) => leaf(value),
            TypeKind::Symbol(text) => Literal::String(text.clone()).outline(),
            TypeKind::Char(code) => Literal::Char(*code).outline(),
            TypeKind::ImplicitParameter(name, ty) => leaf(format!("?{name} ::")).with(ty),
            TypeKind::Row(fields, rest) => leaf("row")
                .with_nodes(fields.iter().map(|(label, ty)| leaf(format!("{label} ::")).with(ty)))
                .with_group("rest", rest),
        }
    }
}

/// The node that one more argument is added to.
fn applied(function: &Type) -> Node {
    match *function.kind {
        TypeKind::Apply(..) | TypeKind::KindApply(..) => function.outline(),
        _ => leaf("apply").with(function),
    }
}

impl Outline for TypeBinder {
    fn outline(&self) -> Node {
        let name =
            leaf(if self.inferred { format!("{{{}}}", self.name) } else { self.name.to_string() });
        match &self.kind {
            Some(kind) => leaf("has-kind").with_nodes([name]).with(kind),
            None => name,
        }
    }
}
