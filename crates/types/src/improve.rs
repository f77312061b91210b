//! Improvement by functional dependencies.
//!
//! With `class Collection c e | c -> e`, two constraints that agree on `c` must agree on `e`.
//! So `Collection [Int] ?e`, beside `instance Collection [a] a`, fills `?e` with `Int`. That
//! proves nothing by itself: the goal is then solved in the usual way.

use dictum_known as known;
use dictum_source::Name;
use dictum_typed::GoalId;
use rustc_hash::FxHashSet;

use crate::{Failure, Flags, Solver, Substitution, Type, match_type};

impl Solver<'_> {
    /// Says whether anything was learnt about the constraint.
    pub(crate) fn improve(
        &mut self,
        id: GoalId,
        class: Name,
        constraint: Type,
    ) -> Result<bool, Failure> {
        let Some(declared) = self.environment.type_constructor(class) else { return Ok(false) };
        let Some(info) = declared.class().filter(|info| !info.dependencies.is_empty()) else {
            return Ok(false);
        };
        let scope = self.goal(id).scope;
        let mut facts = self.facts_about(scope, Some(class));
        facts.retain(|fact| fact.0.head_name() == Some(class));
        if class == known::IMPLICIT_PARAMETER {
            keep_innermost(&mut facts, constraint);
        }
        for (index, (from, to)) in info.dependencies.iter().enumerate() {
            let key = constraint.at_positions(from);
            let mut others: Vec<_> = facts.iter().map(|fact| fact.0).collect();
            others.retain(|other| other.at_positions(from) == key);
            if others.is_empty() {
                others = self.determining_instances(id, class, constraint, from);
            }
            if others.is_empty() {
                let key = (class, index, key, self.nearest_facts(scope));
                // A goal that has become part of some binding's context says nothing about later ones.
                let earlier = self.determined.get(&key).filter(|one| !self.goal(one.0).is_solved());
                let earlier = earlier.copied().unwrap_or((id, constraint));
                self.determined.insert(key, earlier);
                others.push(earlier.1);
            }
            for other in others {
                let outcome =
                    self.unify(other.at_positions(to), constraint.at_positions(to), scope);
                if constraint.zonk() != constraint {
                    return Ok(true);
                }
                if outcome.is_err() && self.lookup(class, constraint).best.is_empty() {
                    return Err(Failure::Dependency(other));
                }
            }
        }
        Ok(false)
    }

    /// The same, from the dependencies and equalities among the constraint's superclasses.
    pub(crate) fn improve_by_superclasses(&mut self, id: GoalId, constraint: Type) -> bool {
        if !constraint.has(Flags::META) {
            return false;
        }
        let scope = self.goal(id).scope;
        for superclass in self.with_superclasses(&[constraint]).into_iter().skip(1) {
            let superclass = self.normalise(superclass, scope);
            match (superclass.as_equality(), superclass.head_name()) {
                (Some((left, right)), _) => _ = self.unify(left, right, scope),
                (None, Some(class)) => _ = self.improve(id, class, superclass),
                (None, None) => {}
            }
        }
        constraint.zonk() != constraint
    }

    /// The heads that match the constraint at these positions, with new unknowns elsewhere.
    fn determining_instances(
        &mut self,
        id: GoalId,
        class: Name,
        constraint: Type,
        from: &[usize],
    ) -> Vec<Type> {
        let level = self.level(self.goal(id).scope);
        let mut heads = Vec::new();
        let key = constraint.at_positions(from);
        for instance in self.environment.instances_by(class, from).matching(key) {
            let mut found = Substitution::default();
            if match_type(&instance.vars, instance.head.at_positions(from), key, &mut found) {
                self.match_kinds(&instance.vars, &mut found);
                found.instantiate_rest(&instance.vars, level);
                heads.push(found.apply(instance.head));
            }
        }
        heads
    }

    /// Adds the variables that those in `fixed` determine through these constraints, by
    /// dependencies and equalities. `variables_of` lists the variables that count.
    pub fn close_over_dependencies(
        &mut self,
        constraints: &[Type],
        fixed: &mut FxHashSet<Type>,
        variables_of: impl Fn(Type) -> Vec<Type>,
    ) {
        let mut rules = Vec::new();
        for constraint in self.with_superclasses(constraints) {
            if let Some((left, right)) = constraint.as_equality() {
                rules.extend([(left, right), (right, left)]);
            } else if let Some(name) = constraint.head_name()
                && let Some(declared) = self.environment.type_constructor(name)
                && let Some(class) = declared.class()
            {
                let sides = class.dependencies.iter();
                rules.extend(sides.map(|(from, to)| {
                    (constraint.at_positions(from), constraint.at_positions(to))
                }));
            }
        }
        loop {
            let known = fixed.len();
            for &(from, to) in &rules {
                if variables_of(from).iter().all(|variable| fixed.contains(variable)) {
                    fixed.extend(variables_of(to.without_families()));
                }
            }
            if fixed.len() == known {
                return;
            }
        }
    }

    /// The constraints, and their superclasses however far up.
    pub fn with_superclasses(&mut self, constraints: &[Type]) -> Vec<Type> {
        const LIMIT: usize = 2000;
        let mut all: Vec<_> = constraints.iter().map(|one| one.expanded()).collect();
        let mut seen: FxHashSet<_> = all.iter().copied().collect();
        let mut next = 0;
        while next < all.len().min(constraints.len() + LIMIT) {
            let above = self.superclasses(all[next]).into_iter().map(Type::expanded);
            all.extend(above.filter(|&superclass| seen.insert(superclass)));
            next += 1;
        }
        all
    }
}

/// A binding of an implicit parameter shadows outer ones of the same name.
pub(crate) fn keep_innermost(facts: &mut Vec<(Type, GoalId)>, wanted: Type) {
    let name = wanted.at_positions(&[0]);
    let innermost = facts
        .iter()
        .find(|fact| fact.0.head() == wanted.head() && fact.0.at_positions(&[0]) == name);
    *facts = innermost.copied().into_iter().collect();
}

impl Type {
    /// Some of the arguments of a constraint, as one type that can be compared or matched.
    pub fn at_positions(self, positions: &[usize]) -> Type {
        let arguments = self.arguments();
        Type::known(&known::UNIT)
            .apply_all(positions.iter().filter_map(|&index| arguments.get(index).copied()))
    }

    /// The type with a hole for each family application, since that determines nothing.
    pub fn without_families(self) -> Type {
        match self.node() {
            crate::Node::Family(_) => Type::error(),
            _ if self.has(Flags::FAMILY) => self.map_children(Type::without_families),
            _ => self,
        }
    }
}
