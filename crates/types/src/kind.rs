//! The kind of a well-formed type.

use dictum_known as known;

use crate::{Environment, Meta, Node, Substitution, Type};

impl Environment<'_> {
    /// Costs the length of the type's spine, since arguments were checked when it was built.
    pub fn kind_of(&mut self, ty: Type) -> Type {
        let ty = ty.plain();
        match ty.node() {
            Node::Constructor(name, kinds) => {
                let kind = self.type_constructor(name).map(|declared| declared.kind);
                kind.map_or_else(|| builtin_kind(name), |kind| instantiate(kind, kinds))
            }
            Node::Promoted(name, kinds) => {
                let kind = self.constructor(name).map(|constructor| constructor.signature);
                instantiate(kind.unwrap_or_else(Type::error), kinds)
            }
            Node::Apply(..) if ty.as_function().is_some() => Type::star(),
            Node::Apply(function, argument) => result_kind(self.kind_of(function), argument),
            Node::Family(inner) | Node::Forall(_, _, inner) | Node::Qualified(_, inner) => {
                self.kind_of(inner)
            }
            Node::Var(var) => var.kind(),
            Node::Meta(meta) => meta.kind(),
            Node::Natural(_) => Type::known(&known::NATURAL),
            Node::Symbol(_) => Type::known(&known::SYMBOL),
            Node::Char(_) => Type::known(&known::CHAR),
            Node::Row(..) => Type::known(&known::ROW),
            Node::Synonym(..) | Node::Error => Type::error(),
        }
    }
}

/// The kinds that the module which declares them uses before it has done so.
fn builtin_kind(name: dictum_source::Name) -> Type {
    if name == known::TYPE || name == known::CONSTRAINT { Type::star() } else { Type::error() }
}

fn instantiate(mut kind: Type, arguments: &[Type]) -> Type {
    let mut substitution = Substitution::default();
    for &argument in arguments {
        if let Node::Forall(var, _, body) = kind.plain().node() {
            substitution.insert(var, argument);
            kind = body;
        }
    }
    kind = substitution.apply(kind);
    while let Node::Qualified(_, body) = kind.plain().node() {
        kind = body;
    }
    kind
}

fn result_kind(function: Type, argument: Type) -> Type {
    match function.plain().node() {
        Node::Forall(_, dictum_named::Visibility::Required, _) => {
            instantiate(function, &[argument])
        }
        // An invisible argument that follows a visible one is not recorded.
        Node::Forall(var, ..) => {
            let unknown = Meta::new(None, var.kind(), u32::MAX).ty();
            result_kind(instantiate(function, &[unknown]), argument)
        }
        _ => function.as_function().map_or_else(Type::error, |(_, result)| result),
    }
}
