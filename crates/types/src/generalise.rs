//! Generalisation: turning what is still unknown in an inferred type into its quantifiers, and
//! the goals that are stuck on those unknowns into its context.
//!
//! ```text
//! f x y = x + 1 < y      ?a -> ?a -> Bool,  stuck: Num ?a, Ord ?a, Eq ?a
//!                        forall a. (Num a, Ord a) => a -> a -> Bool
//! ```
//!
//! `Eq a` is left out since it follows from `Ord a` by superclass.

use dictum_known as known;
use dictum_source::Symbol;
use dictum_typed::{GivenId, GoalId, Proof};
use rustc_hash::FxHashSet;

use crate::{Binding, Failure, Flags, Goal, Meta, Node, Scope, Solver, Status, Type, Var};

/// A moment in inference. The goals since then are those of the binding being inferred.
#[derive(Clone, Copy)]
pub struct Mark(usize);

impl Mark {
    pub const START: Mark = Mark(0);
}

/// How much of a binding's type may be generalised.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quantify {
    Nothing,
    /// The monomorphism restriction: only the variables that have no constraint.
    Unconstrained,
    /// Constraints on variables, as in Haskell 2010.
    SimpleContext,
    AnyContext,
}

#[derive(Default)]
pub struct Generalised {
    pub vars: Vec<Var>,
    pub context: Vec<Type>,
    pub givens: Vec<GivenId>,
    /// The unknowns that the monomorphism restriction held back.
    pub restricted: Vec<Meta>,
}

impl Solver<'_> {
    pub fn mark(&self) -> Mark {
        Mark(self.open.len())
    }

    /// Solves what it can, and lists the goals since the mark that are left.
    pub fn unsolved_since(&mut self, mark: Mark) -> Vec<GoalId> {
        self.solve();
        let mut recent = self.open.split_off(mark.0.min(self.open.len()));
        recent.retain(|&id| !self.goal(id).is_solved());
        self.open.extend(&recent);
        recent
    }

    /// Gives up on the goals since the mark, and lists those that were unsolved.
    pub fn abandon_since(&mut self, mark: Mark) -> Vec<(GoalId, Failure)> {
        let unsolved = self.unsolved_since(mark).into_iter().map(|id| {
            match std::mem::replace(&mut self.goal_mut(id).status, Status::Solved(Proof::Trivial)) {
                Status::Stuck(failure) => (id, failure),
                _ => (id, Failure::Unproved),
            }
        });
        let unsolved: Vec<_> = unsolved.collect();
        self.abandoned.extend(unsolved.iter().cloned());
        unsolved
    }

    /// Generalises the types of a group that was inferred in `scope` since `mark`.
    pub fn generalise(
        &mut self,
        mark: Mark,
        scope: Scope,
        types: &[Type],
        quantify: Quantify,
    ) -> Generalised {
        let level = self.level(scope);
        let is_inner = |meta: &Meta| meta.level() >= level;
        let whole = Type::tuple(&[]).apply_all(types.iter().copied());
        self.choose_inner_instances(mark, level, whole);
        let unsolved = self.unsolved_since(mark);
        let mut candidates: Vec<_> =
            unsolved.iter().filter_map(|&id| Some((id, self.candidate(id, level)?))).collect();
        let constraints: Vec<_> = candidates.iter().map(|one| one.1).collect();
        let mut generalised = Generalised::default();
        let mut held_back = match quantify {
            Quantify::Nothing => whole.metas(),
            Quantify::Unconstrained => constraints.iter().flat_map(|one| one.metas()).collect(),
            _ => self.determined_from_outside(&constraints, level),
        };
        if quantify == Quantify::Unconstrained {
            generalised.restricted = held_back.iter().copied().filter(is_inner).collect();
            // The others may yet turn out to be types that are bound inside the binding.
            let in_type: FxHashSet<_> = whole.metas().into_iter().collect();
            held_back.retain(|meta| in_type.contains(meta));
        }
        held_back.into_iter().for_each(|meta| meta.lower_to(level - 1));
        if matches!(quantify, Quantify::Nothing | Quantify::Unconstrained) {
            candidates.clear();
        }
        candidates.retain(|one| quantify == Quantify::AnyContext || is_simple(one.1));
        let mut metas: Vec<_> = whole.metas().into_iter().filter(is_inner).collect();
        let chosen = connect(&mut metas, candidates, level);
        generalised.vars = self.name_variables(&metas, whole, level);
        let constraints: Vec<_> = chosen.iter().map(|one| one.1.zonk()).collect();
        generalised.context = self.without_implied(&constraints);
        if let Some(&(first, _)) = chosen.first() {
            let origin = self.goal(first).origin;
            generalised.givens =
                generalised.context.iter().map(|&one| self.assume(scope, one, origin)).collect();
        }
        if !chosen.is_empty() {
            unsolved.into_iter().for_each(|id| self.wake(id));
        }
        self.solve();
        generalised
    }

    /// The goal's constraint, if it means the same outside the scopes that the binding opened.
    fn candidate(&mut self, id: GoalId, level: u32) -> Option<Type> {
        let Goal { constraint, scope, ref status, .. } = *self.goal(id);
        if !matches!(
            status,
            Status::Stuck(Failure::Unproved | Failure::Undecided(..) | Failure::Overlapping(_))
        ) {
            return None;
        }
        let constraint = self.normalise(constraint, scope);
        let is_local = self.rules(scope).barrier > level
            || constraint.vars().iter().any(|var| var.level() > level);
        match constraint.as_equality() {
            _ if is_local => None,
            Some((left, right)) if constraint.has(Flags::FAMILY) => {
                let kind = self.environment.kind_of(left);
                Some(Type::constructor(known::EQUALITY.name(), &[kind]).apply(left).apply(right))
            }
            Some(_) => None,
            None => Some(constraint),
        }
    }

    fn determined_from_outside(&mut self, constraints: &[Type], level: u32) -> Vec<Meta> {
        let inner = |ty: Type| {
            ty.metas().into_iter().filter(|meta| meta.level() >= level).map(Meta::ty).collect()
        };
        let is_ordinary = |one: &Type| !one.is_headed_by(&known::IMPLICIT_PARAMETER);
        let mentions_outside =
            |one: &Type| one.has(Flags::VAR) || one.metas().iter().any(|meta| meta.level() < level);
        let constraints: Vec<_> =
            constraints.iter().copied().filter(is_ordinary).filter(mentions_outside).collect();
        let mut fixed = FxHashSet::default();
        self.close_over_dependencies(&constraints, &mut fixed, inner);
        fixed.into_iter().filter_map(Type::as_meta).collect()
    }

    /// Fills each unknown with a new rigid variable, whose name `within` does not use yet.
    pub fn name_variables(&mut self, metas: &[Meta], within: Type, level: u32) -> Vec<Var> {
        if metas.is_empty() {
            return Vec::new();
        }
        let mut taken: FxHashSet<_> = within.vars().into_iter().map(Var::text).collect();
        let kinds: FxHashSet<_> = metas.iter().flat_map(|meta| meta.kind().metas()).collect();
        let mut vars = Vec::new();
        for &meta in metas {
            let letters = match meta.kind() {
                _ if kinds.contains(&meta) => "k",
                kind if kind.as_function().is_some() => meta
                    .text()
                    .map(Symbol::as_str)
                    .filter(|text| ["m", "t"].contains(text))
                    .unwrap_or("fgh"),
                kind if kind.is_headed_by(&known::ROW) => "rs",
                _ => "abcde",
            };
            let names = (0..).flat_map(|round| {
                let suffix = if round == 0 { String::new() } else { round.to_string() };
                letters.chars().map(move |letter| Symbol::new(&format!("{letter}{suffix}")))
            });
            let mut names = names.take(64).chain([Symbol::new(&format!("t{}", vars.len()))]);
            let text = names.find(|&name| taken.insert(name)).unwrap_or_else(|| "t".into());
            let var = Var::new(text, meta.kind(), level, Binding::Quantifier);
            self.fill(meta, var.ty());
            vars.push(var);
        }
        vars
    }

    /// Drops repeats, and each constraint that is a superclass of another.
    pub fn without_implied(&mut self, constraints: &[Type]) -> Vec<Type> {
        let mut seen = FxHashSet::default();
        let mut distinct: Vec<_> =
            constraints.iter().copied().filter(|&one| seen.insert(one)).collect();
        if distinct.len() > 1 {
            let above: Vec<_> = distinct.iter().flat_map(|&one| self.superclasses(one)).collect();
            let implied: FxHashSet<_> = self.with_superclasses(&above).into_iter().collect();
            let is_cyclic = distinct.iter().all(|one| implied.contains(one));
            distinct.retain(|one| is_cyclic || !implied.contains(one));
        }
        distinct
    }
}

/// Picks the constraints that mention one of `metas`, whose other unknowns then join those.
fn connect(
    metas: &mut Vec<Meta>,
    candidates: Vec<(GoalId, Type)>,
    level: u32,
) -> Vec<(GoalId, Type)> {
    let mut included: FxHashSet<_> = metas.iter().copied().collect();
    let mut rest: Vec<_> = candidates.into_iter().map(|one| (one, one.1.metas())).collect();
    let mut chosen = Vec::new();
    loop {
        let count = included.len();
        rest.retain(|(candidate, unknowns)| {
            let is_connected = candidate.1.is_headed_by(&known::IMPLICIT_PARAMETER)
                || unknowns.iter().any(|meta| included.contains(meta))
                || candidate.1.vars().iter().any(|var| var.level() == level);
            if is_connected {
                metas.extend(
                    unknowns.iter().filter(|&&meta| meta.level() >= level && included.insert(meta)),
                );
                chosen.push(*candidate);
            }
            !is_connected
        });
        if included.len() == count {
            chosen.sort_by_key(|one| one.0);
            return chosen;
        }
    }
}

/// Whether each argument of the constraint is headed by a variable.
fn is_simple(constraint: Type) -> bool {
    constraint.is_headed_by(&known::IMPLICIT_PARAMETER)
        || constraint.as_equality().is_some()
        || constraint.arguments().iter().all(|argument| {
            matches!(argument.head().node(), Node::Var(_) | Node::Meta(_) | Node::Family(_))
        })
}
