//! `Coercible`, after Breitner, Eisenberg, Peyton Jones and Weirich, "Safe zero-cost coercions
//! for Haskell" (2014): unwrap the newtypes whose constructors are in scope, and compare the
//! arguments of one constructor by their roles.

use dictum_known as known;
use dictum_named::Role;
use dictum_typed::GoalId;

use crate::{Binding, Flags, Goal, Node, Solver, Substitution, Type, Var, match_type};

/// A recursive newtype can be unwrapped for ever.
const UNWRAP_LIMIT: u32 = 200;

impl Solver<'_> {
    pub fn coercible_constraint(&mut self, from: Type, to: Type) -> Type {
        let kind = self.environment.kind_of(from);
        Type::constructor(known::COERCIBLE.name(), &[kind]).apply(from).apply(to)
    }

    /// Says whether the goal has been reduced to others. Both types are in normal form.
    pub(crate) fn coercible(&mut self, id: GoalId, left: Type, right: Type) -> bool {
        let Goal { scope, depth, origin, .. } = *self.goal(id);
        if left == right {
            return true;
        }
        if depth < UNWRAP_LIMIT {
            if let Some(inner) =
                self.unwrap_newtype(left).or_else(|| self.by_given_coercion(id, left, right))
            {
                return self.need_coercible(id, inner, right);
            }
            if let Some(inner) =
                self.unwrap_newtype(right).or_else(|| self.by_given_coercion(id, right, left))
            {
                return self.need_coercible(id, left, inner);
            }
        }
        match (left.node(), right.node()) {
            (Node::Forall(one, _, a), Node::Forall(other, _, b)) => {
                let skolem = [Var::new(
                    one.text(),
                    one.kind(),
                    self.level(scope),
                    Binding::Signature(origin.span),
                )
                .ty()];
                self.need(id, Type::equality(one.kind(), other.kind()));
                let open = |var, body| Substitution::of(&[var], &skolem).apply(body);
                self.need_coercible(id, open(one, a), open(other, b))
            }
            (Node::Qualified(c, a), Node::Qualified(d, b)) => {
                self.need_coercible(id, c, d) && self.need_coercible(id, a, b)
            }
            _ if left.head_name().is_some() && left.head_name() == right.head_name() => {
                self.by_roles(id, left, right)
            }
            (Node::Apply(f, a), Node::Apply(g, b))
                if left.head().as_var().is_some() || right.head().as_var().is_some() =>
            {
                self.need(id, Type::equality(a, b));
                self.need_coercible(id, f, g)
            }
            (Node::Row(fields, tail), Node::Row(others, other_tail))
                if tail == other_tail
                    && fields.iter().map(|one| one.0).eq(others.iter().map(|one| one.0)) =>
            {
                fields
                    .iter()
                    .zip(others)
                    .all(|(one, other)| self.need_coercible(id, one.1, other.1))
            }
            _ => false,
        }
    }

    /// What a newtype wraps, if its constructor is in scope. Arguments that the wrapped type
    /// merely ends with may be missing.
    pub fn unwrap_newtype(&mut self, ty: Type) -> Option<Type> {
        let parent = self.data_type_of(ty)?;
        let data = self.environment.type_constructor(parent)?;
        let &(name, _) = data.data().filter(|data| data.is_newtype)?.constructors.first()?;
        self.environment.constructors_in_scope.contains(&name).then(|| self.newtype_field(ty))?
    }

    /// The same, whether or not the constructor is in scope.
    pub fn newtype_field(&mut self, ty: Type) -> Option<Type> {
        let parent = self.data_type_of(ty)?;
        let data = self.environment.type_constructor(parent)?;
        let &(name, _) = data.data().filter(|data| data.is_newtype)?.constructors.first()?;
        let constructor = self.environment.constructor(name)?;
        let (mut outer, mut inner) = (constructor.result, constructor.fields.first()?.ty);
        for _ in ty.arguments().len()..outer.arguments().len() {
            let ((f, a), (g, b)) = (outer.as_application()?, inner.as_application()?);
            (outer, inner) = (a.plain() == b.plain() && !g.mentions(a)).then_some((f, g))?;
        }
        let mut found = Substitution::default();
        match_type(&constructor.universals, outer, ty, &mut found).then(|| found.apply(inner))
    }

    /// An instance of a data family is found only once it has all its arguments.
    fn data_type_of(&mut self, ty: Type) -> Option<dictum_source::Name> {
        let missing = self.environment.kind_of(ty).split_functions().0;
        let any = |kind| Var::new("a".into(), kind, 0, Binding::Quantifier).ty();
        self.representation_type(ty.apply_all(missing.into_iter().map(any))).head_name()
    }

    /// Rewrites a type by a given `Coercible`, unless the goal has been that way already.
    fn by_given_coercion(&mut self, id: GoalId, ty: Type, target: Type) -> Option<Type> {
        let facts = self.facts_about(self.goal(id).scope, Some(known::COERCIBLE.name()));
        let mut pairs: Vec<_> = facts
            .iter()
            .filter(|fact| fact.0.is_headed_by(&known::COERCIBLE))
            .map(|fact| fact.0.arguments())
            .collect();
        for pair in pairs.clone() {
            self.add_consequences(pair[0], pair[1], &mut pairs, 0);
        }
        // All that the givens connect with the type; the target if it can, else the most definite.
        let mut reached = vec![ty];
        let mut next = 0;
        while let Some(&from) = reached.get(next) {
            for pair in pairs.iter().filter(|pair| pair.contains(&from)) {
                let to = if pair[0] == from { pair[1] } else { pair[0] };
                reached.extend((!reached.contains(&to)).then_some(to));
            }
            next += 1;
        }
        if reached.contains(&target) {
            return Some(target);
        }
        let is_opaque = |ty: Type| matches!(ty.head().node(), Node::Var(_) | Node::Family(_));
        reached.into_iter().find(|&other| is_opaque(ty) && !is_opaque(other) && !other.mentions(ty))
    }

    /// What follows from a given coercion: by unwrapping, and by the roles of a data type.
    fn add_consequences(
        &mut self,
        left: Type,
        right: Type,
        pairs: &mut Vec<Vec<Type>>,
        depth: u32,
    ) {
        let mut found = Vec::new();
        if let Some(inner) = self.unwrap_newtype(left) {
            found.push((inner, right));
        } else if let Some(inner) = self.unwrap_newtype(right) {
            found.push((left, inner));
        } else if left.head_name() == right.head_name()
            && let Some(declared) =
                left.head_name().and_then(|name| self.environment.type_constructor(name))
            && declared.data().is_some_and(|data| !data.is_newtype)
        {
            let arguments =
                left.arguments().into_iter().zip(right.arguments()).zip(&declared.roles);
            found.extend(arguments.filter(|one| *one.1 == Role::Representational).map(|one| one.0));
        }
        for (left, right) in found.into_iter().filter(|_| depth < 8) {
            let (left, right) = (left.expanded(), right.expanded());
            pairs.push(vec![left, right]);
            self.add_consequences(left, right, pairs, depth + 1);
        }
    }

    fn by_roles(&mut self, id: GoalId, left: Type, right: Type) -> bool {
        let ((head, arguments), (other_head, others)) = (left.spine(), right.spine());
        let Some(declared) =
            left.head_name().and_then(|name| self.environment.type_constructor(name))
        else {
            return false;
        };
        if head.has(Flags::FLEXIBLE) || head != other_head {
            self.need(id, Type::equality(head, other_head));
        }
        for (index, (&one, &other)) in arguments.iter().zip(&others).enumerate() {
            match declared.roles.get(index).unwrap_or(&Role::Nominal) {
                Role::Nominal => _ = self.need(id, Type::equality(one, other)),
                Role::Representational => _ = self.need_coercible(id, one, other),
                Role::Phantom => {}
            }
        }
        arguments.len() == others.len()
    }

    fn need_coercible(&mut self, id: GoalId, left: Type, right: Type) -> bool {
        let constraint = self.coercible_constraint(left, right);
        self.need(id, constraint);
        true
    }
}
