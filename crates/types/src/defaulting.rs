//! What is done about the goals that are still stuck when inference is over.

use dictum_known as known;
use dictum_source::Name;
use dictum_typed::GoalId;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Binding, Failure, Flags, Goal, Mark, Meta, Scope, Solver, Status, Type};

/// The rules of defaulting that are in force.
#[derive(Clone, Default)]
pub struct Defaults {
    pub types: Vec<Type>,
    /// `ExtendedDefaultRules`.
    pub is_extended: bool,
    /// `OverloadedStrings`.
    pub has_strings: bool,
    /// `LocalInstances`.
    pub has_sole_given: bool,
}

/// A type that was chosen from the defaults, and the goals that were waiting for it.
pub struct Defaulted {
    pub goals: Vec<GoalId>,
    pub ty: Type,
}

impl Solver<'_> {
    /// Makes each kind of guess in turn, from the safest, until none helps.
    pub fn apply_defaults(&mut self, mark: Mark, defaults: &Defaults) {
        // A given may have changed without the goals under it being woken.
        self.unsolved_since(mark).into_iter().for_each(|id| self.wake(id));
        loop {
            let stuck = self.unsolved_since(mark);
            let has_helped = self.default_kinds(&stuck)
                || self.improve_all(&stuck)
                || self.default_classes(&stuck, defaults)
                || self.default_coercions(&stuck)
                || (defaults.has_sole_given && self.choose_sole_givens(&stuck));
            if !has_helped {
                return;
            }
        }
    }

    fn improve_all(&mut self, stuck: &[GoalId]) -> bool {
        let mut has_helped = false;
        for &id in stuck {
            has_helped |= self.improve_by_superclasses(id, self.goal(id).constraint.zonk());
        }
        has_helped
    }

    fn default_kinds(&mut self, stuck: &[GoalId]) -> bool {
        let metas = stuck.iter().flat_map(|&id| self.goal(id).constraint.metas());
        let kinds: Vec<_> = metas.flat_map(|meta| meta.kind().metas()).collect();
        let mut has_helped = false;
        for kind in kinds {
            if kind.value().is_none() && kind.kind().is_headed_by(&known::TYPE) {
                self.fill(kind, Type::star());
                has_helped = true;
            }
        }
        has_helped
    }

    /// Section 4.3.4 of the Haskell 2010 Report: a variable whose constraints are all standard
    /// classes, one of them numeric, becomes the first default type that has them all.
    fn default_classes(&mut self, stuck: &[GoalId], defaults: &Defaults) -> bool {
        let mut order = Vec::new();
        let mut uses: FxHashMap<Meta, (Vec<Type>, Vec<GoalId>, bool)> = FxHashMap::default();
        for &id in stuck {
            let Goal { constraint, scope, .. } = *self.goal(id);
            let constraint = self.normalise(constraint, scope);
            let sole = match constraint.arguments()[..] {
                [argument] if constraint.head_name().is_some() => argument.as_meta(),
                _ => None,
            };
            for meta in constraint.metas() {
                let (classes, goals, is_entangled) = uses.entry(meta).or_insert_with(|| {
                    order.push(meta);
                    Default::default()
                });
                goals.push(id);
                match constraint.as_application() {
                    Some((class, _)) if sole == Some(meta) => classes.push(class),
                    _ => *is_entangled = true,
                }
            }
        }
        let mut has_helped = false;
        for meta in order {
            let (classes, goals, is_entangled) = &uses[&meta];
            let names = || classes.iter().filter_map(|class| class.head_name());
            let is_allowed = names().any(|class| defaults.prompts(class))
                && (defaults.is_extended || (!is_entangled && names().all(Defaults::is_standard)));
            if is_allowed && meta.value().is_none() {
                let fits = |&ty: &Type| self.can_default(meta, ty, classes);
                if let Some(ty) = defaults.types.iter().copied().find(fits) {
                    self.fill(meta, ty);
                    self.defaulted.push(Defaulted { goals: goals.clone(), ty });
                    has_helped = true;
                }
            }
        }
        has_helped
    }

    fn can_default(&mut self, meta: Meta, ty: Type, classes: &[Type]) -> bool {
        self.environment.kind_of(ty).expanded() == meta.kind().expanded()
            && classes.iter().all(|class| {
                let constraint = self.normalise(class.apply(ty), Scope::TOP);
                let Some(name) = constraint.head_name() else { return false };
                Self::is_builtin_class(name) || !self.lookup(name, constraint).best.is_empty()
            })
    }

    /// An unknown type that need only be coercible to another may as well be that other.
    fn default_coercions(&mut self, stuck: &[GoalId]) -> bool {
        stuck.iter().any(|&id| {
            let Goal { constraint, scope, .. } = *self.goal(id);
            let before = constraint.zonk();
            if let (true, &[left, right]) =
                (before.is_headed_by(&known::COERCIBLE), &before.arguments()[..])
                && left.as_meta().or(right.as_meta()).is_some()
            {
                let _ = self.unify(left, right, scope);
            }
            before.zonk() != before
        })
    }

    /// The sole-given rule, early, for the local instances inside a binding that is about to be generalised.
    /// It cannot wait: the binding would be overloaded on an unknown that its type `whole` does
    /// not mention, and the instance would go unused. Defaulting has no say in such a goal.
    pub(crate) fn choose_inner_instances(&mut self, mark: Mark, level: u32, whole: Type) {
        let is_inner_name = |ty: &Type| {
            ty.as_var().is_some_and(|var| {
                matches!(var.binding(), Binding::LocalInstance(_)) && var.level() > level
            })
        };
        loop {
            let mut stuck = self.unsolved_since(mark);
            stuck.retain(|&id| {
                let Goal { constraint, scope, .. } = *self.goal(id);
                let Some(class) =
                    constraint.head_name().filter(|&class| !Defaults::is_standard(class))
                else {
                    return false;
                };
                self.unifying_facts(scope, class, constraint).into_iter().any(|fact| {
                    fact.arguments().iter().zip(constraint.arguments()).any(|(given, wanted)| {
                        is_inner_name(given)
                            && wanted.as_meta().is_some()
                            && !whole.mentions(wanted.zonk())
                    })
                })
            });
            if !self.choose_sole_givens(&stuck) {
                return;
            }
        }
    }

    /// The sole-given rule: a goal that is stuck on unknown types, and that exactly one given in
    /// scope unifies with, is that given.
    fn choose_sole_givens(&mut self, stuck: &[GoalId]) -> bool {
        let mut has_helped = false;
        for &id in stuck {
            let Goal { constraint, scope, .. } = *self.goal(id);
            let constraint = self.normalise(constraint, scope);
            let is_stuck =
                matches!(self.goal(id).status, Status::Stuck(_)) && constraint.has(Flags::META);
            let Some(class) =
                constraint.head_name().filter(|_| is_stuck && constraint.as_equality().is_none())
            else {
                continue;
            };
            let mut facts = self.unifying_facts(scope, class, constraint);
            let mut seen = FxHashSet::default();
            facts.retain(|&fact| seen.insert(fact));
            match facts[..] {
                [] => {}
                [sole] => {
                    if let Err(clash) = self.unify(sole, constraint, scope) {
                        self.goal_mut(id).status = Status::Stuck(Failure::Clash(clash));
                    }
                    has_helped |= constraint.zonk() != constraint;
                }
                _ => self.goal_mut(id).status = Status::Stuck(Failure::SeveralGivens(facts)),
            }
        }
        has_helped
    }
}

impl Defaults {
    /// Whether a constraint of this class makes its variable a candidate.
    pub fn prompts(&self, class: Name) -> bool {
        let is_one_of = |classes: &[&known::Known]| classes.iter().any(|&one| class == *one);
        use known::*;
        is_one_of(&[&NUM, &REAL, &INTEGRAL, &FRACTIONAL, &FLOATING, &REAL_FRAC, &REAL_FLOAT])
            || (self.has_strings && class == IS_STRING)
            || (self.is_extended && is_one_of(&[&SHOW, &EQ_CLASS, &ORD, &FOLDABLE, &TRAVERSABLE]))
    }

    /// The classes of the Prelude, and the others that can be derived.
    pub fn is_standard(class: Name) -> bool {
        use known::*;
        let others = [
            &EQ_CLASS,
            &ORD,
            &ENUM,
            &BOUNDED,
            &IX,
            &SHOW,
            &READ,
            &FUNCTOR,
            &APPLICATIVE,
            &MONAD,
            &FOLDABLE,
            &TRAVERSABLE,
            &SEMIGROUP,
            &MONOID,
            &IS_STRING,
        ];
        Defaults::default().prompts(class) || others.iter().any(|&one| class == *one)
    }
}
