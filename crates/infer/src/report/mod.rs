//! Turning unsolved goals into diagnostics.

mod constraint;
mod local_instance;
mod mismatch;
mod row;

use dictum_named::Extension;
use dictum_source::Diagnostic;
use dictum_types::{Failure, Mark, Printer, Reason};
use rustc_hash::FxHashSet;

pub(crate) use self::constraint::custom_message;
use crate::checker::Checker;
use crate::codes;
use crate::term::Hole;

impl Checker<'_> {
    /// Reports each goal since the mark that is still unsolved, and gives it up.
    pub fn report_unsolved(&mut self, mark: Mark) {
        let mut unsolved = self.solver.abandon_since(mark);
        // A mismatch leaves unknowns behind, so mismatches go first and silence what follows from them.
        unsolved.sort_by_key(|(_, failure)| !matches!(failure, Failure::Clash(_)));
        let has_errors = dictum_source::has_errors(&self.diagnostics) || !self.holes.is_empty();
        let has_clash = matches!(unsolved.first(), Some((_, Failure::Clash(_))));
        let (mut blamed, mut places) = (FxHashSet::default(), FxHashSet::default());
        for (id, failure) in unsolved {
            let goal = self.solver.goal(id);
            let (constraint, origin, scope) = (goal.constraint.zonk(), goal.origin, goal.scope);
            let metas = constraint.metas();
            let is_vague =
                !metas.is_empty() && matches!(failure, Failure::Unproved | Failure::Undecided(..));
            let is_ambiguity =
                is_vague && constraint.arguments().iter().any(|one| one.head().as_meta().is_some());
            let is_cascade = is_ambiguity
                && (has_errors || has_clash || metas.iter().any(|meta| blamed.contains(meta)));
            let is_repeat = !places.insert((
                origin.span,
                matches!(origin.reason, Reason::Deriving(_)).then_some(constraint),
            ));
            blamed.extend(metas);
            if is_cascade || is_repeat {
                continue;
            }
            if let Some(diagnostic) = self.extension_report(id, &failure) {
                self.report(diagnostic);
                continue;
            }
            let diagnostic = match (failure, self.solver.normalise(constraint, scope)) {
                (Failure::Custom(message), _) => Diagnostic::error(
                    codes::CUSTOM_ERROR,
                    origin.span,
                    constraint::custom_message(message),
                ),
                (Failure::Clash(clash), _) => self.clash(id, clash),
                (Failure::Unproved, normal) if let Some((left, right)) = normal.as_equality() => {
                    self.stuck_equation(id, left, right)
                }
                (failure, normal) => self.unsolved_constraint(id, normal, failure),
            };
            self.report(diagnostic);
        }
    }

    pub fn report_holes(&mut self) {
        for Hole { span, text, ty } in std::mem::take(&mut self.holes) {
            let shown = Printer::default().print(ty);
            self.report(match text {
                Some(text) => Diagnostic::error(
                    codes::HOLE,
                    span,
                    format!("the hole `{text}` has type `{shown}`"),
                ),
                None if self.has(Extension::PartialTypeSignatures) => Diagnostic::warning(
                    codes::PARTIAL_SIGNATURE,
                    "partial-type-signatures",
                    span,
                    format!("this wildcard stands for `{shown}`"),
                ),
                None => Diagnostic::error(
                    codes::HOLE,
                    span,
                    format!("this wildcard stands for `{shown}`"),
                )
                .hint("write the type out, or add `{-# LANGUAGE PartialTypeSignatures #-}`"),
            });
        }
    }

    pub fn report_endless_reduction(&mut self) {
        if let Some((call, place)) = self.solver.endless_reduction.take() {
            let error = Diagnostic::error(
                codes::ENDLESS_SEARCH,
                place.unwrap_or(self.module.span),
                "the reduction of a type family does not end",
            );
            self.report(
                error.note(format!("it was stopped at `{}`", Printer::default().print(call))),
            );
        }
    }
}

/// "1 field", "2 fields".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "a, b and c". A long list is cut short.
pub(crate) fn list(items: impl Iterator<Item = String>, conjunction: &str) -> String {
    const MOST: usize = 12;
    let mut items: Vec<_> = items.collect();
    if items.len() > MOST + 1 {
        let rest = items.drain(MOST..).count();
        items.push(format!("{rest} more"));
    }
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => {
            format!("{} {conjunction} {last}", others.join(", "))
        }
        _ => items.concat(),
    }
}
