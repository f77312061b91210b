//! Local functions that turn out not to need their dictionaries.
//!
//! # Note: functions used at one type
//!
//! ```text
//! let square = \{dNum_a} -> \x -> <(*) of Num a> x x      let square = \x -> $Num$Int.* x x
//! in square {<Num Int>} n                                 in square n
//! ```
//!
//! Inference generalises a local function whether or not that is wanted. So the body of a `let` is
//! resolved before its bindings, and if every use passes the same evidence, and that evidence is in
//! scope at the binding, the function's givens are made to stand for it. Methods inside it become
//! direct calls, and the functions that it uses may then follow suit.

use dictum_core::{Expr, Placeholder, Var};
use dictum_typed::{GivenId, Goal, GoalId, Proof};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::evidence::EvidenceId;
use crate::placeholder::goals;

#[derive(Default)]
pub(crate) struct Uses {
    /// What all uses so far have passed for a context, or `None` once they differ. The members of
    /// a group share a context, which is known by its first given.
    passed: FxHashMap<GivenId, Option<Vec<EvidenceId>>>,
    specialised: FxHashSet<Var>,
}

impl Uses {
    /// With no evidence, the function is used as it stands, still overloaded.
    pub fn note(&mut self, context: &[GivenId], evidence: Option<Vec<EvidenceId>>) {
        let evidence = evidence.filter(|evidence| evidence.len() == context.len());
        let passed = self.passed.entry(context[0]).or_insert_with(|| evidence.clone());
        if *passed != evidence {
            *passed = None;
        }
    }

    pub fn only_evidence(&self, context: &[GivenId]) -> Option<&[EvidenceId]> {
        self.passed.get(&context[0])?.as_deref()
    }

    pub fn specialise(&mut self, function: Var) {
        self.specialised.insert(function);
    }

    /// Stops passing dictionaries to the functions of a definition that no longer take them.
    pub fn drop_arguments(&mut self, body: &mut Expr) {
        fn visit(expr: &mut Expr, specialised: &FxHashSet<Var>) {
            match expr {
                Expr::Instantiate { overloaded, .. } if matches!(**overloaded, Expr::Var(var) if specialised.contains(&var)) =>
                {
                    *expr = overloaded.take();
                }
                _ => expr.for_each_child_mut(|child| visit(child, specialised)),
            }
        }
        if !self.specialised.is_empty() {
            visit(body, &std::mem::take(&mut self.specialised));
        }
    }
}

/// Whether, in Core that is not yet resolved, these functions are only ever passed their own
/// givens. Polymorphic recursion is what does otherwise.
pub(crate) fn passes_on_unchanged(
    expr: &Expr,
    contexts: &FxHashMap<Var, &[GivenId]>,
    all: &[Goal],
) -> bool {
    match expr {
        Expr::Placeholder(Placeholder::Recursive(_)) => true,
        Expr::Var(var) => !contexts.contains_key(var),
        Expr::Instantiate { overloaded, dictionaries, .. }
            if let Expr::Var(var) = **overloaded
                && let Some(context) = contexts.get(&var) =>
        {
            goals(dictionaries)
                .map(|goal| given_of(goal, all))
                .eq(context.iter().copied().map(Some))
        }
        _ => {
            let mut is_unchanged = true;
            expr.for_each_child(|child| {
                is_unchanged = is_unchanged && passes_on_unchanged(child, contexts, all);
            });
            is_unchanged
        }
    }
}

fn given_of(goal: GoalId, all: &[Goal]) -> Option<GivenId> {
    match all[goal.0 as usize].proof {
        Proof::Given(given) => Some(given),
        Proof::Same(other) => given_of(other, all),
        _ => None,
    }
}
