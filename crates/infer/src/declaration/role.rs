//! Role inference: how each parameter of a data type affects its representation.
//!
//! Every role starts as phantom, or as its annotation says, and is raised by each use that a
//! field makes of the parameter, until nothing in the group changes.

use dictum_named::{Extension, Role, TypeBody, TypeDeclaration};
use dictum_types::{Flags, Node, Type, TypeConstructor, Var};
use rustc_hash::FxHashMap;

use crate::checker::Checker;
use crate::codes;
use crate::report::count;

type Uses = FxHashMap<Var, Role>;

impl Checker<'_> {
    pub(super) fn infer_roles(&mut self, group: &[TypeDeclaration]) {
        let subjects: Vec<_> =
            group.iter().filter(|declaration| self.start_roles(declaration)).collect();
        while subjects.iter().filter(|declaration| self.raise_roles(declaration)).count() > 0 {}
        for declaration in subjects {
            let Some((span, annotations)) = &declaration.roles else { continue };
            let Some(declared) = self.type_constructor(declaration.head.name) else { continue };
            let visible = declared.parameters.iter().zip(&declared.roles).zip(annotations);
            for ((var, role), _) in
                visible.filter(|((_, role), annotation)| annotation.is_some_and(|one| one < **role))
            {
                let role = format!("{role:?}").to_lowercase();
                self.error(
                    codes::ILLEGAL_DECLARATION,
                    *span,
                    format!(
                        "the role of `{}` in `{}` must be at least {role}",
                        var.text(),
                        declared.name
                    ),
                );
            }
        }
    }

    /// Says whether the declaration has roles to infer.
    fn start_roles(&mut self, declaration: &TypeDeclaration) -> bool {
        let Some(declared) = self.type_constructor(declaration.head.name) else { return false };
        let start = match (&declaration.body, &declaration.roles) {
            (TypeBody::Data(_), _) => Role::Phantom,
            (TypeBody::Class(_), Some((span, _))) => {
                self.require(Extension::IncoherentInstances, *span, || {
                    "a role annotation on a class".into()
                });
                Role::Nominal
            }
            (_, Some((span, _))) => {
                self.error(
                    codes::ILLEGAL_DECLARATION,
                    *span,
                    "only a data type or a class can have a role annotation",
                );
                return false;
            }
            (_, None) => return false,
        };
        let mut roles = vec![start; declared.parameters.len()];
        if let Some((span, annotations)) = &declaration.roles {
            if annotations.len() != roles.len() {
                let message = format!(
                    "`{}` has {}, so it needs as many roles",
                    declared.name,
                    count(roles.len(), "parameter")
                );
                self.error(codes::ILLEGAL_DECLARATION, *span, message);
            }
            roles
                .iter_mut()
                .zip(annotations)
                .for_each(|(role, annotation)| *role = annotation.unwrap_or(start));
        }
        self.solver
            .environment
            .define_type(TypeConstructor { roles, ..TypeConstructor::clone(&declared) });
        !declared.parameters.is_empty()
    }

    fn raise_roles(&mut self, declaration: &TypeDeclaration) -> bool {
        let Some(declared) = self.type_constructor(declaration.head.name) else { return false };
        let mut roles = declared.roles.clone();
        let mut raise = |parameters: &[Var], uses: Uses| {
            roles.iter_mut().zip(parameters).for_each(|(role, var)| {
                *role = uses.get(var).map_or(*role, |&used| used.max(*role))
            });
        };
        if let Some(class) = declared.class() {
            let mut uses = Uses::default();
            let types = class
                .superclasses
                .iter()
                .copied()
                .chain(class.methods.iter().map(|method| method.ty));
            types.for_each(|ty| self.note_uses(ty, &mut uses));
            uses.extend(
                class
                    .families
                    .iter()
                    .flat_map(|family| family.shared.iter().flatten())
                    .map(|&var| (var, Role::Nominal)),
            );
            raise(&declared.parameters, uses);
        }
        for constructor in self.solver.environment.constructors_of(declared.name) {
            let mut uses = Uses::default();
            let stored = constructor.context.iter().chain(&constructor.required).copied();
            stored
                .chain(constructor.fields.iter().map(|field| field.ty))
                .for_each(|ty| self.note_uses(ty, &mut uses));
            constructor
                .equalities
                .iter()
                .for_each(|&(left, right)| note_nominal(left.apply(right), &mut uses));
            constructor
                .universals
                .iter()
                .chain(&constructor.existentials)
                .for_each(|var| note_nominal(var.kind(), &mut uses));
            raise(&constructor.universals[declared.kinds.len()..], uses);
        }
        let has_changed = roles != declared.roles;
        self.solver
            .environment
            .define_type(TypeConstructor { roles, ..TypeConstructor::clone(&declared) });
        has_changed
    }

    fn note_uses(&mut self, ty: Type, uses: &mut Uses) {
        if !ty.has(Flags::VAR) {
            return;
        }
        let (head, arguments) = ty.spine();
        let mut roles = Vec::new();
        match head.node() {
            Node::Var(var) => _ = uses.entry(var).or_insert(Role::Representational),
            Node::Constructor(name, _) => {
                roles =
                    self.type_constructor(name).map(|found| found.roles.clone()).unwrap_or_default()
            }
            Node::Forall(..) | Node::Qualified(..) | Node::Row(..) => {
                head.node().for_each_child(|child| self.note_uses(child, uses))
            }
            _ => note_nominal(head, uses),
        }
        for (index, argument) in arguments.into_iter().enumerate() {
            match roles.get(index).unwrap_or(&Role::Nominal) {
                Role::Phantom => {}
                Role::Representational => self.note_uses(argument, uses),
                Role::Nominal => note_nominal(argument, uses),
            }
        }
    }
}

fn note_nominal(ty: Type, uses: &mut Uses) {
    uses.extend(ty.vars().into_iter().map(|var| (var, Role::Nominal)));
}
