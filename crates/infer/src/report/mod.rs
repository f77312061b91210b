//! Turning unsolved goals into diagnostics.
//!
//! ```text
//! Num String, from `+`   ==>   `+` is for numbers, but is used on a string
//!                              hint: join strings with `++`
//! ```
//!
//! A goal says what the solver could not do. To say what the user did, a message finds the goal's
//! [`site`] in the syntax, and tries likely repairs on a [`sketch`] of the expression there.

mod action;
mod ambiguity;
mod arity;
mod call;
mod cascade;
mod constraint;
mod context;
mod conversion;
mod difference;
mod hole;
mod instance;
mod kind;
mod local_instance;
mod mismatch;
mod number;
mod provenance;
mod regroup;
mod row;
mod site;
mod sketch;
mod variable;
mod words;

use dictum_source::{Diagnostic, Span};
use dictum_typed::GoalId;
use dictum_types::{Failure, Mark, Origin, Scope, Type};

use self::cascade::{Cascades, Verdict};
pub(crate) use self::constraint::custom_message;
use self::difference::Part;
use self::provenance::point;
use self::site::Site;
pub(crate) use self::words::{count, list};
use crate::checker::Checker;
use crate::codes;

/// Finding a site takes time, so errors past this many get only the plain facts.
const MOST_EXPLAINED: usize = 200;
/// The most labels that an error gets by absorbing others like it.
const MOST_LABELS: usize = 5;

/// A goal that was given up.
struct Unsolved {
    id: GoalId,
    failure: Failure,
    /// In normal form.
    constraint: Type,
    origin: Origin,
    scope: Scope,
    /// Where the last argument of the constraint became known.
    learnt_at: Option<Span>,
}

struct Finding {
    diagnostic: Diagnostic,
    /// The error accounts for every other within this span.
    covers: Option<Span>,
}

/// A likely account of a mistake, to put on an error that has the plain facts.
#[derive(Default)]
struct Advice {
    headline: Option<String>,
    label: Option<(Span, String)>,
    hints: Vec<String>,
    covers: Option<Span>,
}

impl<'a> Checker<'a> {
    /// Reports the goals since the mark that are still unsolved, and gives them up.
    pub fn report_unsolved(&mut self, mark: Mark) {
        let abandoned = self.solver.abandon_since(mark).into_iter();
        let mut goals: Vec<_> = abandoned.map(|(id, failure)| self.unsolved(id, failure)).collect();
        if goals.is_empty() {
            return;
        }
        goals.sort_by_key(Unsolved::order);
        let errors =
            self.diagnostics.iter().filter(|one| one.is_error()).filter_map(Diagnostic::span);
        let holes = self.holes.iter().filter(|hole| hole.text.is_some()).map(|hole| hole.span);
        let mistakes = errors.chain(holes).take(MOST_EXPLAINED);
        let mut cascades = Cascades::after(mistakes.map(|span| Site::find(self.module, span)));
        for goal in &goals {
            match cascades.judge(goal) {
                Verdict::Drop => {}
                Verdict::Echo(index) if self.diagnostics[index].secondary.len() >= MOST_LABELS => {}
                Verdict::Echo(index) => {
                    let error = self.diagnostics[index].clone();
                    self.diagnostics[index] =
                        point(error, goal.origin.span, "the same goes for this".into());
                }
                Verdict::Report => self.report_goal(goal, &goals, &mut cascades),
            }
        }
    }

    fn unsolved(&mut self, id: GoalId, failure: Failure) -> Unsolved {
        let dictum_types::Goal { constraint, origin, scope, .. } = *self.solver.goal(id);
        let learnt_at = constraint.as_application().and_then(|(_, last)| Part::of(last).learnt_at);
        Unsolved {
            id,
            failure,
            constraint: self.solver.normalise(constraint, scope),
            origin,
            scope,
            learnt_at,
        }
    }

    fn report_goal(&mut self, goal: &Unsolved, all: &[Unsolved], cascades: &mut Cascades) {
        let errors = self.diagnostics.iter().filter(|one| one.is_error());
        let (site, all): (Site<'a>, _) = match errors.take(MOST_EXPLAINED).count() {
            MOST_EXPLAINED => (Site::bare(goal.origin.span), std::slice::from_ref(goal)),
            _ => (Site::find(self.module, goal.origin.span), all),
        };
        if goal.is_vague() && cascades.reaches(&site, self.file) {
            return;
        }
        let Finding { diagnostic, covers } = match goal.failure {
            _ if let Some(diagnostic) = self.extension_report(goal.id, &goal.failure) => {
                diagnostic.into()
            }
            Failure::Clash(clash) => self.mismatch(goal, Some(clash), site.clone()),
            Failure::Unproved if goal.constraint.as_equality().is_some() => {
                self.mismatch(goal, None, site.clone())
            }
            _ => self.unsolved_constraint(goal, all, &site),
        };
        let implied = match goal.failure {
            Failure::Unproved => self.solver.with_superclasses(&[goal.constraint]),
            _ => Vec::new(),
        };
        cascades.reported(goal, &site, covers, implied, self.diagnostics.len());
        self.report(diagnostic);
    }

    pub fn report_endless_reduction(&mut self) {
        if let Some((call, place)) = self.solver.endless_reduction.take() {
            let (span, stop) = (place.unwrap_or(self.module.span), words::quoted(call));
            let error = Diagnostic::error(
                codes::ENDLESS_SEARCH,
                span,
                "the reduction of a type family does not end",
            );
            self.report(error.note(format!("it was stopped at {stop}")));
        }
    }
}

impl From<Diagnostic> for Finding {
    fn from(diagnostic: Diagnostic) -> Finding {
        Finding { diagnostic, covers: None }
    }
}

impl Advice {
    fn hint(hint: impl Into<String>) -> Advice {
        Advice::default().also(hint)
    }

    fn also(mut self, hint: impl Into<String>) -> Advice {
        self.hints.push(hint.into());
        self
    }

    fn headed(self, headline: impl Into<String>) -> Advice {
        Advice { headline: Some(headline.into()), ..self }
    }

    fn covering(self, span: Span) -> Advice {
        Advice { covers: Some(span), ..self }
    }

    fn given_to(self, mut error: Diagnostic) -> Finding {
        error.message = self.headline.unwrap_or(error.message);
        error.hints.splice(..0, self.hints);
        let diagnostic =
            self.label.into_iter().fold(error, |error, (span, text)| point(error, span, text));
        Finding { diagnostic, covers: self.covers }
    }
}
