//! Messages for class constraints that were not solved.

use dictum_known as known;
use dictum_source::Diagnostic;
use dictum_typed::GoalId;
use dictum_types::{Failure, Flags, Node, Printer, Reason, Type};

use crate::checker::Checker;
use crate::codes;
use crate::report::list;

/// How many links are shown at each end of a long chain of goals.
const CHAIN_ENDS: usize = 3;

impl Checker<'_> {
    pub(super) fn unsolved_constraint(
        &mut self,
        id: GoalId,
        constraint: Type,
        failure: Failure,
    ) -> Diagnostic {
        let origin = self.solver.goal(id).origin;
        let mut printer = Printer::default();
        let chain = self.chain(id, &mut printer);
        let wanted = printer.print(constraint);
        let error =
            |code, message: String| Diagnostic::error(code, origin.span, message).label(chain);
        let is_ambiguous = constraint.arguments().iter().any(|one| one.head().as_meta().is_some());
        match failure {
            Failure::Diverges => error(codes::ENDLESS_SEARCH, "the search for an instance does not end".into()),
            Failure::Dependency(other) => {
                error(codes::DEPENDENCY_CONFLICT, format!("`{wanted}` and `{}` break a functional dependency", printer.print(other)))
            }
            Failure::SeveralGivens(givens) => {
                let givens = list(givens.iter().map(|&given| format!("`{}`", printer.print(given))), "or");
                error(codes::OVERLAPPING_INSTANCES, format!("`{wanted}` could be {givens}")).hint("choose one with a type application")
            }
            Failure::Overlapping(instances) => {
                let error = error(codes::OVERLAPPING_INSTANCES, format!("more than one instance matches `{wanted}`"));
                instances.iter().fold(error, |error, one| error.also(one.span, format!("`{}` matches", Printer::default().print(one.head))))
            }
            Failure::Undecided(first, others) if !is_ambiguous => {
                let error = error(codes::OVERLAPPING_INSTANCES, format!("the instance for `{wanted}` depends on what its variables are"));
                let error = error.also(first.span, "this one matches now");
                others.iter().fold(error, |error, one| error.also(one.span, format!("`{}` might match later", Printer::default().print(one.head))))
            }
            _ if origin.reason == Reason::Ambiguity => {
                Diagnostic::error(codes::AMBIGUOUS_SIGNATURE, origin.span, format!("this type is ambiguous: no use of it can determine `{wanted}`"))
                    .hint("add `{-# LANGUAGE AllowAmbiguousTypes #-}` and choose the type with `@` at each use")
            }
            _ if constraint.is_headed_by(&known::COERCIBLE) => {
                let sides: Vec<_> = constraint.arguments().into_iter().map(|side| format!("`{}`", printer.print(side))).collect();
                error(codes::NOT_COERCIBLE, format!("{} are not known to have the same representation", sides.join(" and ")))
            }
            _ if is_ambiguous => {
                error(codes::AMBIGUOUS_TYPE, format!("nothing determines the type in `{wanted}`")).hint("add a type annotation")
            }
            _ if constraint.has(Flags::VAR) && constraint.arguments().iter().any(|one| one.head().as_var().is_some()) => {
                error(codes::MISSING_CONSTRAINT, format!("`{wanted}` is needed here, but nothing provides it")).hint(format!("add `{wanted}` to the context"))
            }
            _ => error(codes::NO_INSTANCE, format!("no instance for `{wanted}`")),
        }
    }

    /// "`print` needs `Show [T]`, which needs `Show T`".
    fn chain(&self, id: GoalId, printer: &mut Printer) -> String {
        let mut goals: Vec<_> =
            std::iter::successors(Some(id), |&id| self.solver.goal(id).parent).collect();
        goals.reverse();
        let asker = match self.solver.goal(id).origin.reason {
            Reason::Use(name) => format!("`{name}`"),
            Reason::Literal => "this literal".into(),
            Reason::Syntax(words) => words.into(),
            Reason::Superclass => "a superclass of this instance".into(),
            Reason::Deriving(class) => format!("deriving `{class}`"),
            _ => "this".into(),
        };
        let hidden = goals.len().saturating_sub(2 * CHAIN_ENDS + 1);
        let shown = if hidden > 0 { &goals[..CHAIN_ENDS] } else { &goals[..] };
        let links: Vec<_> = shown
            .iter()
            .map(|&id| format!("`{}`", printer.print(self.solver.goal(id).constraint)))
            .collect();
        let rest = if hidden > 0 {
            format!(", and so on for {} more", goals.len() - CHAIN_ENDS)
        } else {
            String::new()
        };
        format!("{asker} needs {}{rest}", links.join(", which needs "))
    }
}

/// The text of the argument of a `TypeError`.
pub(crate) fn custom_message(message: Type) -> String {
    let (head, arguments) = message.spine();
    match (head.node(), &arguments[..]) {
        (Node::Promoted(name, _), &[text])
            if name == known::ERROR_TEXT
                && let Node::Symbol(text) = text.node() =>
        {
            text.to_string()
        }
        (Node::Promoted(name, _), &[ty]) if name == known::ERROR_SHOW_TYPE => {
            Printer::default().print(ty)
        }
        (Node::Promoted(name, _), &[left, right]) if name == known::ERROR_BESIDE => {
            custom_message(left) + &custom_message(right)
        }
        (Node::Promoted(name, _), &[above, below]) if name == known::ERROR_ABOVE => {
            custom_message(above) + "\n" + &custom_message(below)
        }
        _ => Printer::default().print(message),
    }
}
