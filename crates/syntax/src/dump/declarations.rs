//! Outlines of declarations.

use std::fmt::Debug;

use super::{Node, Outline, leaf};
use crate::{
    Constructor, ConstructorField, DataBody, Declaration, DeclarationKind, Dependency, Deriving,
    Direction, Equation, Family, FamilyFlavour, Foreign, ForeignTarget, Instance, Minimal,
    PatternSynonym, Strategy, Strictness, TypeHead,
};

/// The name of a variant that has no fields, in lower case.
fn word(variant: impl Debug) -> String {
    format!("{variant:?}").to_lowercase()
}

impl Outline for Declaration {
    fn outline(&self) -> Node {
        use DeclarationKind::*;
        match &*self.kind {
            Clause(name, clause) => {
                leaf(format!("equation {}", name.outline().label)).with_clause(clause)
            }
            Pattern(pattern, right) => leaf("pattern-binding").with(pattern).with_right_side(right),
            Signature(names, ty) => leaf("signature").with_all(names).with(ty),
            DefaultSignature(names, ty) => leaf("default-signature").with_all(names).with(ty),
            Fixity(fixity) => {
                leaf(format!("fixity {} {}", word(fixity.associativity), fixity.precedence))
                    .with_all(&fixity.operators)
            }
            Inline(inlining, name) => leaf(word(inlining)).with(name),
            Minimal(formula) => leaf("minimal").with(formula),
            Complete(names) => leaf("complete").with_all(names),
            Data(head, body) => leaf(keyword(body)).with(head).with_data_body(body),
            Synonym(head, ty) => leaf("synonym").with(head).with(ty),
            KindSignature(name, kind) => leaf("kind-signature").with(name).with(kind),
            Roles(name, roles) => leaf("roles")
                .with(name)
                .with_nodes(roles.iter().map(|role| leaf(role.map_or("_".into(), word)))),
            Family(family) => family.outline(),
            TypeInstance(equation) => leaf("type-instance").with(equation),
            DataInstance(instance) => leaf(format!("{}-instance", keyword(&instance.body)))
                .with_group("forall", instance.binders.iter().flatten())
                .with(&instance.left)
                .with_data_body(&instance.body),
            Class(class) => leaf("class")
                .with_group("context", &class.context)
                .with(&class.head)
                .with_all(&class.dependencies)
                .with_all(&class.body),
            Instance(instance) => leaf("instance").with_instance(instance),
            Deriving(strategy, instance) => {
                leaf("deriving-instance").with_all(strategy).with_instance(instance)
            }
            Default(types) => leaf("default").with_all(types),
            Foreign(foreign) => foreign.outline(),
            PatternSynonym(synonym) => synonym.outline(),
            PatternSignature(names, ty) => leaf("pattern-signature").with_all(names).with(ty),
        }
    }
}

fn keyword(body: &DataBody) -> &'static str {
    if body.is_newtype { "newtype" } else { "data" }
}

impl Node {
    fn with_data_body(self, body: &DataBody) -> Node {
        self.with_group("context", &body.context)
            .with_group("kind", &body.kind)
            .with_all(&body.constructors)
            .with_all(&body.deriving)
    }

    fn with_instance(self, instance: &Instance) -> Node {
        self.with_nodes(instance.overlap.map(word).map(leaf))
            .with_group("forall", instance.binders.iter().flatten())
            .with_group("context", &instance.context)
            .with(&instance.head)
            .with_all(&instance.body)
    }
}

impl Outline for TypeHead {
    fn outline(&self) -> Node {
        self.name.outline().with_all(&self.parameters)
    }
}

impl Outline for Constructor {
    fn outline(&self) -> Node {
        leaf(format!("constructor {}", self.name.outline().label))
            .with_group("forall", self.binders.iter().flatten())
            .with_group("context", &self.context)
            .with_all(&self.fields)
            .with_group("result", &self.result)
    }
}

impl Outline for ConstructorField {
    fn outline(&self) -> Node {
        let ty = match self.strictness {
            Strictness::Unmarked => self.ty.outline(),
            mark => leaf(word(mark)).with(&self.ty),
        };
        match self.name {
            Some(name) => leaf(format!("{name} ::")).with_nodes([ty]),
            None => ty,
        }
    }
}

impl Outline for Deriving {
    fn outline(&self) -> Node {
        leaf("deriving").with_all(&self.strategy).with_all(&self.classes)
    }
}

impl Outline for Strategy {
    fn outline(&self) -> Node {
        match self {
            Strategy::Via(ty) => leaf("via").with(ty),
            other => leaf(word(other)),
        }
    }
}

impl Outline for Minimal {
    fn outline(&self) -> Node {
        match self {
            Minimal::Method(name) => name.outline(),
            Minimal::All(parts) => leaf("all").with_all(parts),
            Minimal::Any(parts) => leaf("any").with_all(parts),
        }
    }
}

impl Outline for Dependency {
    fn outline(&self) -> Node {
        leaf("dependency").with_all(&self.from).with_nodes([leaf("->")]).with_all(&self.to)
    }
}

impl Outline for Family {
    fn outline(&self) -> Node {
        let (label, equations) = match &self.flavour {
            FamilyFlavour::Data => ("data-family", &[][..]),
            FamilyFlavour::Open => ("open-family", &[][..]),
            FamilyFlavour::Closed(equations) => ("closed-family", &equations[..]),
        };
        leaf(label)
            .with(&self.head)
            .with_group("kind", &self.kind)
            .with_group("result", &self.result)
            .with_all(&self.injectivity)
            .with_all(equations)
    }
}

impl Outline for Equation {
    fn outline(&self) -> Node {
        leaf("equation")
            .with_group("forall", self.binders.iter().flatten())
            .with(&self.left)
            .with(&self.right)
    }
}

impl Outline for Foreign {
    fn outline(&self) -> Node {
        let target = match self.target {
            ForeignTarget::Function(name) => format!("\"{name}\""),
            ForeignTarget::Address(name) => format!("\"&{name}\""),
            ForeignTarget::Dynamic => "dynamic".into(),
        };
        leaf(format!("foreign {} {target}", word(self.convention))).with(&self.name).with(&self.ty)
    }
}

impl Outline for PatternSynonym {
    fn outline(&self) -> Node {
        let (label, clauses) = match &self.direction {
            Direction::MatchOnly => ("one-way-synonym", &[][..]),
            Direction::Implicit => ("two-way-synonym", &[][..]),
            Direction::Explicit(clauses) => ("two-way-synonym", &clauses[..]),
        };
        leaf(label)
            .with_nodes([self.name.outline().with_all(&self.parameters)])
            .with(&self.pattern)
            .with_all(clauses)
    }
}
