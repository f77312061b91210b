//! Choosing an instance. Only heads take part; the context of the chosen one is then wanted.
//!
//! # Note: overlap
//!
//! These are the rules of the GHC User's Guide, applied to what the trie finds.
//!
//! 1. Of the instances that match, drop each one for which another is strictly more specific,
//!    provided that it is overlappable or the other is overlapping.
//! 2. If all that are left are incoherent, take any. Otherwise exactly one must not be.
//! 3. That one is chosen unless another instance, not incoherent, might match once more is known.

use std::rc::Rc;

use dictum_named::Overlap as Pragma;
use dictum_source::Name;
use dictum_typed::{self as typed, GoalId, Proof};

use crate::solve::Attempt;
use crate::{
    Failure, Flags, Instance, Overlap, Solver, Substitution, Type, Unifier, Var, match_type,
};

/// What the instances of a class have to say about a constraint.
#[derive(Default)]
pub struct Lookup {
    /// The matches that survive overlap, with the values of their variables.
    pub best: Vec<(Rc<Instance>, Substitution)>,
    /// The matches that lost to a more specific one.
    pub beaten: Vec<Rc<Instance>>,
    /// Those that do not match but may later. Looked for only if something does match.
    pub later: Vec<Rc<Instance>>,
}

impl Solver<'_> {
    /// `constraint` is in normal form.
    pub fn lookup(&mut self, class: Name, constraint: Type) -> Lookup {
        let mut matches = Vec::new();
        for instance in self.environment.instances(class).matching(constraint) {
            let mut found = Substitution::default();
            if match_type(&instance.vars, instance.head, constraint, &mut found)
                && self.match_kinds(&instance.vars, &mut found)
            {
                matches.push((instance, found));
            }
        }
        let instances: Vec<_> = matches.iter().map(|one| one.0.clone()).collect();
        let mut lookup = Lookup::default();
        for (instance, found) in matches {
            if instances.iter().any(|other| other.beats(&instance)) {
                lookup.beaten.push(instance);
            } else {
                lookup.best.push((instance, found));
            }
        }
        if !instances.is_empty() && constraint.has(Flags::FLEXIBLE) {
            lookup.later = self.environment.instances(class).unifying(constraint);
            lookup.later.retain(|other| {
                !instances.iter().any(|instance| Rc::ptr_eq(instance, other))
                    && Unifier::new(&Var::may_be_instantiated).unify(other.head, constraint)
                        == Overlap::Unifiable
            });
        }
        lookup
    }

    pub(crate) fn by_instance(&mut self, id: GoalId, class: Name, constraint: Type) -> Attempt {
        let Lookup { mut best, mut later, .. } = self.lookup(class, constraint);
        if best.iter().any(|one| !one.0.is_incoherent()) {
            best.retain(|one| !one.0.is_incoherent());
            later.retain(|other| !other.is_incoherent());
        } else {
            best.truncate(1);
            later.clear();
        }
        if best.len() > 1 {
            return Err(Failure::Overlapping(best.into_iter().map(|one| one.0).collect()));
        }
        let (instance, mut found) = best.pop().ok_or(Failure::Unproved)?;
        if !later.is_empty() {
            return Err(Failure::Undecided(instance, later));
        }
        let is_library = || {
            self.facts(self.goal(id).scope)
                .any(|fact| fact.class == Some(dictum_known::ALL_FIELDS.name()))
        };
        if instance.context.iter().any(|&needed| needs_whole_row(needed, &found)) && !is_library() {
            return Err(Failure::Unproved);
        }
        found.instantiate_rest(&instance.vars, self.level(self.goal(id).scope));
        let needs = instance.context.iter().rev().map(|&needed| self.need(id, found.apply(needed)));
        let mut arguments: Vec<_> = needs.collect();
        arguments.reverse();
        let class = self.environment.class_shape(class).ok_or(Failure::Unproved)?;
        let shape = typed::Instance { name: instance.name, class, context: arguments.len() };
        self.goal_mut(id).instance = Some(instance);
        Ok(Proof::Instance(shape.into(), arguments))
    }

    /// Completes a match with the kinds of the variables that it bound. In `C (f a)`, nothing
    /// else says what the kind of `a` is, or must be.
    pub fn match_kinds(&mut self, vars: &[Var], found: &mut Substitution) -> bool {
        let is_higher_kinded =
            |var: &Var| var.kind().as_function().is_some() || var.kind().has(Flags::VAR);
        if !vars.iter().any(is_higher_kinded) {
            return true;
        }
        vars.iter().rev().all(|&var| {
            let Some(value) = found.get(var) else { return true };
            let kind = self.environment.kind_of(value);
            match_type(vars, var.kind(), kind, found)
                || Unifier::new(&|_| true).unify(var.kind(), kind) != Overlap::Apart
        })
    }

    /// An instance of the class with the same head, up to the names of its variables.
    pub fn duplicate_of(&mut self, class: Name, instance: &Instance) -> Option<Rc<Instance>> {
        let candidates = self.environment.instances(class).matching(instance.head);
        candidates.into_iter().find(|other| {
            other.name != instance.name && other.covers(instance) && instance.covers(other)
        })
    }
}

/// The built-in instances of records are for closed rows. While a row is open the goal is left
/// as it was written, so that an inferred context says `Show #{ x :: Int | r }`. Only inside
/// those instances themselves is `AllFields` given.
fn needs_whole_row(needed: Type, found: &Substitution) -> bool {
    needed.is_headed_by(&dictum_known::ALL_FIELDS)
        && found.apply(needed).as_application().is_some_and(|(_, row)| row.row_fields().1.is_some())
}

impl Instance {
    /// Whether the other's head is an instance of this one's.
    fn covers(&self, other: &Instance) -> bool {
        match_type(&self.vars, self.head, other.head, &mut Substitution::default())
    }

    fn beats(&self, other: &Instance) -> bool {
        let gives_way = other.overlap.is_some_and(|pragma| pragma != Pragma::Overlapping);
        let takes_over = self.overlap.is_some_and(|pragma| pragma != Pragma::Overlappable);
        (gives_way || takes_over) && other.covers(self) && !self.covers(other)
    }

    fn is_incoherent(&self) -> bool {
        self.overlap == Some(Pragma::Incoherent)
    }
}
