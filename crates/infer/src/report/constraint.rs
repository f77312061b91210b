//! Class constraints that were not solved: which kind of failure each is, and the chain of goals
//! that leads to it from what the user wrote.

use dictum_known as known;
use dictum_source::Diagnostic;
use dictum_typed::GoalId;
use dictum_types::{Failure, Flags, Node, Printer, Reason, Type};

use crate::checker::Checker;
use crate::codes;
use crate::report::call::Call;
use crate::report::provenance::point;
use crate::report::site::Site;
use crate::report::sketch::{agree, was_unknown};
use crate::report::words::{count, list, quoted};
use crate::report::{Finding, Unsolved};

/// How many links are shown at each end of a long chain of goals.
const CHAIN_ENDS: usize = 3;
/// A longer chain does not fit in a label, and goes in a note with one link to a line.
const LONGEST_CHAIN: usize = 110;

impl<'a> Checker<'a> {
    pub(super) fn unsolved_constraint(
        &mut self,
        goal: &Unsolved,
        all: &[Unsolved],
        site: &Site<'a>,
    ) -> Finding {
        let (constraint, mut printer) = (goal.constraint, self.printer(&[]));
        let error = |code, message: String| Diagnostic::error(code, site.span, message);
        let error = match &goal.failure {
            Failure::Custom(message) => error(codes::CUSTOM_ERROR, custom_message(*message)),
            Failure::Diverges => {
                let class =
                    constraint.head_name().map_or("an".into(), |class| format!("a `{class}`"));
                error(codes::ENDLESS_SEARCH, format!("the search for {class} instance does not end"))
                    .hint("make each instance's context smaller than its head, or add an instance for the search to end on")
            }
            Failure::Dependency(other) => self.broken_dependency(goal, *other, &mut printer),
            Failure::Overlapping(instances) => return self.overlap(goal, instances).into(),
            _ if goal.origin.reason == Reason::Ambiguity => {
                return self.ambiguous_signature(goal).into();
            }
            _ if constraint.is_headed_by(&known::COERCIBLE) => {
                self.not_coercible(goal, &mut printer)
            }
            _ if constraint.is_headed_by(&known::IMPLICIT_PARAMETER) => {
                return self.missing_constraint(goal, all, site).into();
            }
            _ if goal.is_ambiguity() => return self.ambiguous_type(goal, all, site),
            Failure::Undecided(first, others) => {
                return self.undecided(goal, first, others, site).into();
            }
            _ if is_about_variable(constraint) => {
                return self.missing_constraint(goal, all, site).into();
            }
            _ => {
                return self
                    .misused_number(goal, site)
                    .unwrap_or_else(|| self.no_instance(goal, site));
            }
        };
        self.with_chain(error, goal, &mut printer).into()
    }

    /// The goals from the one that the program asked for down to this one.
    pub(super) fn ancestry(&self, id: GoalId) -> Vec<GoalId> {
        let mut goals: Vec<_> =
            std::iter::successors(Some(id), |&id| self.solver.goal(id).parent).collect();
        goals.reverse();
        goals
    }

    /// What asked for a goal, as the subject of a sentence.
    pub(super) fn asker(&self, goal: &Unsolved) -> String {
        match goal.origin.reason {
            Reason::Use(name)
                if goal.constraint.is_headed_by(&known::IMPLICIT_PARAMETER)
                    && self.quote(goal.origin.span).starts_with('?') =>
            {
                format!("`?{name}`")
            }
            Reason::Use(name) => format!("`{name}`"),
            Reason::Label(label) => format!("`.{label}`"),
            Reason::Literal => "this literal".into(),
            Reason::Syntax(words) => words.into(),
            Reason::Superclass => "this instance".into(),
            Reason::Deriving(class) => format!("deriving `{class}`"),
            _ => "this".into(),
        }
    }

    /// "`print` needs `Show [T]`, which needs `Show T`", with each instance of the user's that
    /// the chain goes through.
    pub(super) fn with_chain(
        &mut self,
        mut error: Diagnostic,
        goal: &Unsolved,
        printer: &mut Printer,
    ) -> Diagnostic {
        let goals = self.ancestry(goal.id);
        let is_endless = matches!(goal.failure, Failure::Diverges);
        let is_long = goals.len() > 2 * CHAIN_ENDS + 1;
        let (first, rest) = goals.split_at(if is_long { CHAIN_ENDS } else { goals.len() });
        let last = if is_long && !is_endless { &rest[rest.len() - CHAIN_ENDS..] } else { &[] };
        let mut link =
            |&id: &GoalId| format!("`{}`", printer.print(self.solver.goal(id).constraint));
        let mut links: Vec<_> = first.iter().map(&mut link).collect();
        links.dedup();
        let start = format!("{} needs {}", self.asker(goal), links.remove(0));
        let mut lines: Vec<_> =
            links.into_iter().map(|link| format!("which needs {link}")).collect();
        match (is_long, is_endless) {
            (true, true) => lines.push("and so on".into()),
            (true, false) => {
                lines.push(format!("… {} …", count(rest.len() - last.len(), "more step")))
            }
            _ => {}
        }
        lines.extend(last.iter().map(|id| format!("which needs {}", link(id))));
        let written = self.solver.goal(goal.id).constraint;
        if written.zonk().has(Flags::FAMILY)
            && !is_endless
            && written.expanded() != goal.constraint.expanded()
        {
            lines.push(format!("which is `{}`", printer.print(goal.constraint)));
        }
        let line = lines.iter().fold(start.clone(), |line, link| format!("{line}, {link}"));
        if line.len() <= LONGEST_CHAIN || lines.is_empty() {
            error = error.label(line);
        } else {
            error.notes.insert(0, format!("{start},\n{}", lines.join(",\n").replace("…,", "…")));
            error = error.label(format!("needed by {}", self.asker(goal)));
        }
        for &id in first.iter().chain(last) {
            if let Some(instance) =
                self.solver.goal(id).instance.clone().filter(|one| !one.name.module().is_library())
            {
                error = point(
                    error,
                    instance.span,
                    format!(
                        "`{}` is solved by this instance",
                        printer.print(self.solver.goal(id).constraint)
                    ),
                );
            }
        }
        error
    }

    /// A binding with no signature passes on the constraints of its body. Points at their source.
    pub(super) fn with_inferred_source(
        &mut self,
        error: Diagnostic,
        goal: &Unsolved,
        site: &Site<'a>,
    ) -> Diagnostic {
        let definition =
            site.exact().and_then(|frame| self.definition_of(site, &Call::of(frame.expr)));
        let Some(definition) = definition.filter(|definition| definition.is_inferred()) else {
            return error;
        };
        let root = self.solver.goal(self.ancestry(goal.id)[0]).constraint;
        let is_source = |other: &&dictum_types::Goal| {
            definition.whole().contains(other.origin.span)
                && other.origin.span != site.span
                && other.constraint.head_name() == root.head_name()
                && agree(other.constraint, root)
        };
        let Some(source) = self.solver.goals.iter().find(is_source) else { return error };
        let name = definition.variable.text();
        point(
            error,
            source.origin.span,
            format!("`{name}` has no signature, and gets the constraint from this"),
        )
    }

    /// `other` is a given, an instance or an earlier goal that has settled what the goal disputes.
    fn broken_dependency(
        &mut self,
        goal: &Unsolved,
        other: Type,
        printer: &mut Printer,
    ) -> Diagnostic {
        let (written, constraint) = (self.solver.goal(goal.id).constraint, goal.constraint);
        let [wanted, rival] = [constraint, other].map(|ty| printer.print(ty));
        let error = Diagnostic::error(
            codes::DEPENDENCY_CONFLICT,
            goal.origin.span,
            format!("`{wanted}` conflicts with `{rival}`"),
        );
        let declared =
            constraint.head_name().and_then(|name| self.solver.environment.type_constructor(name));
        let Some((declared, class)) = declared.as_ref().and_then(|one| Some((one, one.class()?)))
        else {
            return error;
        };
        let agrees = |positions: &[usize]| {
            agree(constraint.at_positions(positions), other.at_positions(positions))
        };
        let Some((from, to)) =
            class.dependencies.iter().find(|(from, to)| agrees(from) && !agrees(to))
        else {
            return error;
        };
        let mut shown = |whole: Type, positions: &[usize]| {
            list(
                whole
                    .at_positions(positions)
                    .arguments()
                    .into_iter()
                    .map(|ty| format!("`{}`", printer.print(ty))),
                "and",
            )
        };
        let own = if written.head_name() == constraint.head_name() { written } else { constraint };
        let message = format!(
            "{} is used at {}, but {} has fixed that as {}",
            self.asker(goal),
            shown(own, to),
            shown(own, from),
            shown(other, to)
        );
        let general = declared.applied();
        let rule = format!(
            "in {}, a functional dependency says that {} determines {}",
            quoted(general),
            shown(general, from),
            shown(general, to)
        );
        Diagnostic { message, ..error }.note(rule).note(format!("there is already `{rival}`"))
    }

    fn not_coercible(&mut self, goal: &Unsolved, printer: &mut Printer) -> Diagnostic {
        let sides = goal.constraint.arguments();
        let shown = list(sides.iter().map(|&side| format!("`{}`", printer.print(side))), "and");
        let error = Diagnostic::error(
            codes::NOT_COERCIBLE,
            goal.origin.span,
            format!("{shown} are not known to have the same representation"),
        );
        let environment = &mut self.solver.environment;
        for name in sides.iter().filter_map(|side| side.head_name()) {
            let Some(data) =
                environment.type_constructor(name).and_then(|declared| declared.data().cloned())
            else {
                continue;
            };
            match data.constructors[..] {
                [(constructor, _)]
                    if data.is_newtype
                        && !environment.constructors_in_scope.contains(&constructor) =>
                {
                    let note = format!(
                        "`{name}` is a newtype, but its constructor `{constructor}` is not in scope"
                    );
                    return error
                        .note(note)
                        .hint(format!("import it with `{name} (..)`, if its module exports it"));
                }
                [(_, 1)] if !data.is_newtype && !name.module().is_library() => {
                    return error
                        .hint(format!("declare `{name}` with `newtype` in place of `data`"));
                }
                _ => {}
            }
        }
        error.note("only types that differ in newtypes have the same representation")
    }
}

/// Whether no instance could be chosen because an argument is a rigid variable or a stuck family.
fn is_about_variable(constraint: Type) -> bool {
    let is_rigid = |ty: Type| match ty.head().node() {
        Node::Var(_) => true,
        Node::Family(call) => call.vars().into_iter().any(|var| !was_unknown(var)),
        _ => false,
    };
    is_rigid(constraint) || constraint.arguments().into_iter().any(is_rigid)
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
