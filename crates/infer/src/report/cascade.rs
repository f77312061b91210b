//! Telling the mistakes from what merely follows from them.
//!
//! # Note: one mistake, one error
//!
//! Goals are reported from the most telling to the least: clashes, then missing instances, then
//! ambiguities, and in each rank the outer before the inner. Each report casts [`Shadow`]s, and a
//! later goal that lies in one is dropped. Nothing casts a shadow but a reported error, so a
//! module with an unsolved goal is never accepted.

use std::cmp::Reverse;

use dictum_known as known;
use dictum_source::{SourceFile, Span, Symbol};
use dictum_types::{Clash, Failure, Meta, Reason, Type};
use rustc_hash::FxHashSet;

use crate::report::Unsolved;
use crate::report::site::{Site, Source};
use crate::report::sketch::is_numeric;
use crate::report::words::is_operator;

/// The goals within a span that one error accounts for.
struct Shadow {
    span: Span,
    over: Over,
    /// The index of the error among those that were reported.
    error: usize,
}

#[derive(PartialEq)]
enum Over {
    Everything,
    /// Those that are stuck on unknowns, which the mistake may have left unfilled.
    Vague,
    /// Those that fail in the same way.
    Alike(Type),
    /// Constraints of any class on a type with this head, if need be one that was learnt in this span.
    Subject(Type, Option<Span>),
}

#[derive(Default)]
pub(super) struct Cascades {
    shadows: Vec<Shadow>,
    places: FxHashSet<(Span, Option<Type>)>,
    blamed: FxHashSet<Meta>,
    faulty: Vec<Declaration>,
    /// Errors were reported before any of these goals.
    follows_errors: bool,
}

/// A top-level definition.
struct Declaration {
    span: Span,
    /// Its name, if it has no signature.
    inferred: Option<Symbol>,
}

/// What is to be done with a goal.
pub(super) enum Verdict {
    Report,
    Drop,
    /// It repeats the mismatch of the error with this index.
    Echo(usize),
}

impl Unsolved {
    pub fn order(&self) -> impl Ord + use<> {
        let function = Type::known(&known::ARROW);
        let rank = match self.failure {
            Failure::Clash(_) if self.origin.reason == Reason::Main => 4,
            Failure::Clash(_) => 0,
            _ if self.is_vague() => 5,
            _ if self.origin.reason == Reason::Literal => 3,
            // Arithmetic on a function is as telling as a clash, and may be the cause of later ones.
            _ if is_numeric(self.constraint) && self.subject() == Some(function) => 0,
            _ if is_numeric(self.constraint) => 1,
            _ => 2,
        };
        (rank, self.origin.span.start, Reverse(self.origin.span.end))
    }

    /// Whether an instance cannot be chosen because an argument is unknown. A number of the form
    /// `f a` does not count, since no choice of `f` is likely to help.
    pub fn is_ambiguity(&self) -> bool {
        let is_open = |one: &Type| match is_numeric(self.constraint)
            && self.origin.reason == Reason::Literal
        {
            true => one.as_meta().is_some(),
            false => one.head().as_meta().is_some(),
        };
        matches!(self.failure, Failure::Unproved | Failure::Undecided(..))
            && self.constraint.arguments().iter().any(is_open)
    }

    pub fn is_vague(&self) -> bool {
        self.is_ambiguity()
            || (matches!(self.failure, Failure::Unproved)
                && self.constraint.as_equality().is_some()
                && !self.constraint.metas().is_empty())
    }

    /// What two goals share if one slip would fail both.
    fn likeness(&self) -> Type {
        match self.failure {
            Failure::Clash(Clash::Different(found, expected)) => {
                found.head().apply(expected.head())
            }
            _ => self.constraint,
        }
    }

    /// The head of the type that a class is wanted at.
    fn subject(&self) -> Option<Type> {
        let (_, subject) =
            self.constraint.as_application().filter(|_| self.constraint.as_equality().is_none())?;
        Some(subject.head())
    }

    fn place(&self) -> (Span, Option<Type>) {
        (
            self.origin.span,
            matches!(self.origin.reason, Reason::Deriving(_)).then_some(self.constraint),
        )
    }
}

impl Declaration {
    fn of(site: &Site) -> Declaration {
        let owner = site.owners.first().filter(|owner| owner.is_inferred());
        Declaration { span: site.declaration(), inferred: owner.map(|owner| owner.variable.text()) }
    }
}

impl Cascades {
    /// Starts from the errors and the holes that are already known.
    pub fn after<'a>(mistakes: impl Iterator<Item = Site<'a>>) -> Cascades {
        let mut cascades = Cascades::default();
        for site in mistakes {
            cascades.mistake_at(&site);
            cascades.follows_errors = true;
        }
        cascades
    }

    pub fn judge(&mut self, goal: &Unsolved) -> Verdict {
        let (metas, is_vague, likeness) =
            (goal.constraint.metas(), goal.is_vague(), goal.likeness());
        let is_blamed = metas.iter().any(|meta| self.blamed.contains(meta));
        self.blamed.extend(metas);
        if !self.places.insert(goal.place()) || (is_vague && is_blamed) {
            return Verdict::Drop;
        }
        // Derived code is well typed unless its data type has been rejected.
        let is_derived = matches!(goal.origin.reason, Reason::Deriving(_));
        if is_derived && matches!(goal.failure, Failure::Clash(_)) && self.follows_errors {
            return Verdict::Drop;
        }
        let is_vague = is_vague || goal.origin.reason == Reason::Main;
        let mut shadows =
            self.shadows.iter().filter(|shadow| shadow.span.contains(goal.origin.span));
        let verdict = shadows.find_map(|shadow| match shadow.over {
            Over::Everything => Some(Verdict::Drop),
            Over::Vague => is_vague.then_some(Verdict::Drop),
            Over::Subject(head, place) => (goal.subject() == Some(head)
                && place.is_none_or(|place| goal.learnt_at.is_some_and(|own| place.contains(own))))
            .then_some(Verdict::Drop),
            Over::Alike(other) if other != likeness => None,
            Over::Alike(_) if matches!(goal.failure, Failure::Clash(_)) => {
                Some(Verdict::Echo(shadow.error))
            }
            Over::Alike(_) => Some(Verdict::Drop),
        });
        verdict.unwrap_or(Verdict::Report)
    }

    /// Whether an unknown at the site may be due to a mistake in another definition. A faulty
    /// one with no signature may have too general a type, and a faulty use may have failed to
    /// settle the type of one that is restricted.
    pub fn reaches(&self, site: &Site, file: &SourceFile) -> bool {
        let own = Declaration::of(site);
        let mentions = |user: &Declaration, used: &Declaration| {
            let mut words = file
                .slice(user.span)
                .split(|char: char| !char.is_alphanumeric() && !"_'".contains(char));
            used.inferred.is_some_and(|name| {
                is_operator(name.as_str()) || words.any(|word| word == name.as_str())
            })
        };
        self.faulty.iter().any(|other| mentions(&own, other) || mentions(other, &own))
    }

    fn mistake_at(&mut self, site: &Site) {
        self.shadows.push(Shadow { span: site.declaration(), over: Over::Vague, error: 0 });
        self.faulty.extend(site.owners.first().map(|_| Declaration::of(site)));
    }

    /// `implied` holds the superclasses of the goal, which the same repair would provide.
    pub fn reported(
        &mut self,
        goal: &Unsolved,
        site: &Site,
        covers: Option<Span>,
        implied: Vec<Type>,
        error: usize,
    ) {
        let mut cast = |span, over| self.shadows.push(Shadow { span, over, error });
        covers.into_iter().for_each(|span| cast(span, Over::Everything));
        // A class that fails at a function, an action or a would-be number is only a symptom.
        let is_symptom = |head: &Type| {
            head.as_var().is_none()
                && (is_numeric(goal.constraint)
                    || head.is_headed_by(&known::ARROW)
                    || head.is_headed_by(&known::IO))
        };
        if let Some(head) = goal.subject().filter(is_symptom) {
            cast(site.phrase(), Over::Subject(head, None));
            for place in goal.learnt_at.into_iter().chain([site.phrase()]) {
                cast(site.declaration(), Over::Subject(head, Some(place)));
            }
        }
        if covers.is_some() || matches!(goal.failure, Failure::Clash(_)) {
            cast(site.phrase(), Over::Subject(Type::known(&known::ARROW), None));
        }
        let reach = match (&goal.failure, site.pattern) {
            (Failure::Clash(_), Some((_, Source::Parameter(owner, _)))) => owner.whole(),
            (Failure::Clash(_), Some(_)) => {
                site.frames.last().map_or(site.span, |frame| frame.expr.span)
            }
            (Failure::Clash(_), None) => site.phrase(),
            _ if is_numeric(goal.constraint) && goal.constraint.vars().is_empty() => site.phrase(),
            _ => site.declaration(),
        };
        cast(reach, Over::Alike(goal.likeness()));
        implied.into_iter().for_each(|superclass| cast(reach, Over::Alike(superclass)));
        // One ambiguity leaves no other unknown unfilled.
        if !goal.is_vague() {
            self.mistake_at(site);
        }
    }
}
