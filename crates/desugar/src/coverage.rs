//! Warnings about patterns: values that no clause matches, and clauses that no value reaches.
//!
//! ```text
//! f (Just 0) = a        not matched: `Just 1`
//! f Nothing  = b
//! f Nothing  = c        never reached
//! ```
//!
//! A guard is taken to be able to fail unless it plainly cannot. A view may match anything or
//! nothing, so no value is reported missing from a match that has one. Pattern synonyms cover a
//! type only if a `COMPLETE` pragma says so.

mod sketch;
mod usefulness;
mod visit;

use dictum_known as known;
use dictum_source::{Code, Diagnostic, Span};
use dictum_typed::{self as typed, Expr, Match, MatchKind, Pattern, Qualifier, Rhs, Variable};

use self::sketch::{Siblings, Sketch, Sketcher};
use self::usefulness::{Clause, MOST_EXAMPLES, Verdict, judge};
use self::visit::Site;
use crate::codes;

pub fn warnings(module: &typed::Module) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    visit::module(module, &mut |site| match site {
        Site::Match(clauses) => check_match(clauses, &module.complete, &mut warnings),
        Site::Binding(span, pattern) => {
            warnings.extend(check_binding(span, pattern, &module.complete))
        }
    });
    warnings.sort_by_key(Diagnostic::span);
    warnings.dedup();
    warnings
}

fn check_match(clauses: &Match, complete: &[Siblings], warnings: &mut Vec<Diagnostic>) {
    // Whether an empty `case` is complete depends on a type that is no longer known.
    if clauses.kind == MatchKind::Generated || clauses.clauses.is_empty() {
        return;
    }
    let rows =
        clauses.clauses.iter().map(|clause| (&clause.patterns[..], always_succeeds(&clause.rhs)));
    let Some(verdict) = verdict(&rows.collect::<Vec<_>>(), complete) else { return };
    for (clause, _) in
        clauses.clauses.iter().zip(&verdict.is_reached).filter(|(_, is_reached)| !**is_reached)
    {
        let message = "this clause can never be reached";
        warnings.push(
            Diagnostic::warning(
                codes::REDUNDANT_PATTERN,
                "overlapping-patterns",
                clause.span,
                message,
            )
            .label("the clauses before it match all that it does")
            .hint("remove it, or move it above the clause that hides it"),
        );
    }
    if verdict.missing.is_empty() {
        return;
    }
    let subject = match clauses.kind {
        MatchKind::Function(name) => format!("`{name}`"),
        MatchKind::Lambda => "this lambda".to_string(),
        MatchKind::MultiWayIf => "this `if`".to_string(),
        MatchKind::Case | MatchKind::Generated => "this `case`".to_string(),
    };
    let (code, flag, hint) = match clauses.kind {
        MatchKind::Lambda => {
            (codes::INCOMPLETE_SINGLE_PATTERN, "incomplete-uni-patterns", USE_CASE)
        }
        _ => (
            codes::INCOMPLETE_PATTERNS,
            "incomplete-patterns",
            "add a clause for each, or a last one that matches anything",
        ),
    };
    let has_guards = clauses.clauses.iter().any(|clause| !always_succeeds(&clause.rhs));
    let is_vague = verdict.missing[0].iter().all(Sketch::is_anything);
    warnings.push(if is_vague && !has_guards {
        incomplete(code, flag, clauses.span, &subject, &verdict)
            .hint("if these pattern synonyms match every value, say so with a `COMPLETE` pragma")
    } else if is_vague {
        Diagnostic::warning(code, flag, clauses.span, format!("every guard of {subject} may fail"))
            .label("nothing says what happens then")
            .hint("end with an `otherwise` guard")
    } else {
        let warning = incomplete(code, flag, clauses.span, &subject, &verdict).hint(hint);
        if has_guards {
            warning.note("a clause whose guards may all fail does not count as matching")
        } else {
            warning
        }
    });
}

const USE_CASE: &str = "use a `case` that says what to do with the other values";

fn check_binding(span: Span, pattern: &Pattern, complete: &[Siblings]) -> Option<Diagnostic> {
    let verdict = verdict(&[(std::slice::from_ref(pattern), true)], complete)?;
    (!verdict.missing.is_empty()).then(|| {
        let code = codes::INCOMPLETE_SINGLE_PATTERN;
        incomplete(code, "incomplete-uni-patterns", span, "this pattern", &verdict).hint(USE_CASE)
    })
}

fn incomplete(code: Code, flag: &str, span: Span, subject: &str, verdict: &Verdict) -> Diagnostic {
    let spell = |example: &Vec<Sketch>| {
        let parts: Vec<_> = example.iter().map(|part| part.spell(example.len() > 1)).collect();
        format!("`{}`", parts.join(" "))
    };
    let examples: Vec<_> = verdict.missing.iter().take(MOST_EXAMPLES).map(spell).collect();
    let more = if verdict.missing.len() > MOST_EXAMPLES { " and more" } else { "" };
    Diagnostic::warning(code, flag, span, format!("{subject} does not match every value"))
        .label(format!("not matched: {}{more}", examples.join(", ")))
}

/// Each row is some patterns, and whether their guards always succeed. There is no verdict on a
/// match that is too much work.
fn verdict(rows: &[(&[Pattern], bool)], complete: &[Siblings]) -> Option<Verdict> {
    let mut sketcher = Sketcher::for_patterns(rows.iter().flat_map(|row| row.0));
    let mut has_view = false;
    let clauses = rows.iter().map(|&(patterns, guards_succeed)| {
        let patterns = patterns.iter().map(|pattern| sketcher.sketch(pattern)).collect();
        let saw_view = std::mem::take(&mut sketcher.saw_view);
        has_view |= saw_view;
        Clause { patterns, is_certain: guards_succeed && !saw_view }
    });
    let mut verdict = judge(&clauses.collect::<Vec<_>>(), complete)?;
    if has_view {
        verdict.missing.clear();
    }
    Some(verdict)
}

fn always_succeeds(rhs: &Rhs) -> bool {
    let succeeds = |guard: &Qualifier| match guard {
        Qualifier::Let(_) => true,
        Qualifier::Test(Expr::Variable(Variable::Global(name))) => *name == known::OTHERWISE,
        Qualifier::Test(Expr::Constructor(constructor, _)) => constructor.name == known::TRUE,
        Qualifier::Test(_) => false,
        Qualifier::Bind(pattern, _) => {
            let mut sketcher = Sketcher::default();
            sketcher.sketch(pattern).is_irrefutable() && !sketcher.saw_view
        }
    };
    rhs.alternatives.iter().any(|(guards, _)| guards.iter().all(succeeds))
}
