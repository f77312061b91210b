//! Constraints that no instance matches, or that too many do.

use std::rc::Rc;

use dictum_known as known;
use dictum_named::Overlap;
use dictum_source::{Diagnostic, Name};
use dictum_types::{Instance, Node, Printer, Reason, Substitution, Type, match_type};

use crate::checker::Checker;
use crate::codes;
use crate::report::call::Call;
use crate::report::difference::Part;
use crate::report::provenance::point;
use crate::report::site::{Site, data_types};
use crate::report::sketch::{Draft, agree, is_unknown};
use crate::report::words::{list, noun, prefix_form, quoted};
use crate::report::{Advice, Finding, Unsolved};

/// How many instances that nearly match are shown.
const MOST_NEAR_MISSES: usize = 4;
/// A class with more instances than this does not have them listed.
const MOST_LISTED: usize = 8;

impl<'a> Checker<'a> {
    pub(super) fn no_instance(&mut self, goal: &Unsolved, site: &Site<'a>) -> Finding {
        let (constraint, mut printer) = (goal.constraint, self.printer(&[goal.constraint]));
        // The goal as it was asked for keeps the user's synonyms.
        let written = self.solver.goal(goal.id).constraint;
        let is_same = written.expanded() == constraint.expanded();
        let wanted = printer.print(if is_same { written } else { constraint });
        let mut error =
            Diagnostic::error(codes::NO_INSTANCE, site.span, format!("no instance for `{wanted}`"));
        error = self.with_chain(error, goal, &mut printer);
        let (Some(class), Some(&subject)) = (constraint.head_name(), constraint.arguments().last())
        else {
            return error.into();
        };
        // On a type of the user's own, a missing instance is likelier than any slip.
        let is_own = subject.head_name().is_some_and(|name| !name.module().is_library());
        let regrouping = if is_own || !class.module().is_library() {
            None
        } else {
            self.regrouping(site, None, goal.scope)
        };
        let misuse = regrouping.or_else(|| self.misuse(goal, subject, site, &mut printer));
        if let Some(advice) = misuse {
            let error = error.note(format!("there is no instance for `{wanted}`"));
            return advice.given_to(self.with_inferred_source(error, goal, site));
        }
        error = self.with_inferred_source(error, goal, site);
        error = self.with_requirement(error, goal, subject);
        let root = self.solver.goal(self.ancestry(goal.id)[0]).constraint;
        if let Some(place) = root.as_application().and_then(|parts| Part::of(parts.1).learnt_at)
            && self.line_of(place) != self.line_of(site.span)
        {
            error = point(error, place, "the type comes from here".into());
        }
        error = self.with_near_misses(error, class, constraint);
        self.with_remedy(error, class, constraint, subject).into()
    }

    /// A function or an action in the place of its result, or a field that is not there.
    fn misuse(
        &mut self,
        goal: &Unsolved,
        subject: Type,
        site: &Site<'a>,
        printer: &mut Printer,
    ) -> Option<Advice> {
        let class = goal.constraint.head_name()?;
        if class == known::HAS_FIELD {
            return self.missing_field(goal.constraint);
        }
        let (missing, _) = subject.split_functions();
        let is_action = subject.is_headed_by(&known::IO) && subject.as_application().is_some();
        if !class.module().is_library() || (missing.is_empty() && !is_action) {
            return None;
        }
        let verb = match class.as_str() {
            "Show" => "shown",
            "Eq" | "Ord" => "compared",
            _ if is_action => {
                let headline = format!(
                    "{} works with plain values, but is used for an action",
                    self.asker(goal)
                );
                return Some(
                    Advice::hint(
                        "make its result an action with `pure`, or run the action first with `<-`",
                    )
                    .headed(headline),
                );
            }
            _ => "used here",
        };
        let is_direct = self.solver.goal(goal.id).parent.is_none();
        let arguments = site.of_call().map(|(_, call)| call.arguments).unwrap_or_default();
        let whole = self.solver.goal(self.ancestry(goal.id)[0]).constraint.as_application()?.1;
        let culprit = arguments
            .into_iter()
            .find(|argument| self.fits(&Draft::Written(argument), whole, goal.scope));
        let headline = format!("{} cannot be {verb}", noun(subject)?);
        let advice = match culprit.map(|culprit| (culprit, Call::of(culprit))) {
            Some((culprit, _)) if is_action && is_direct => {
                let hint = format!(
                    "run it first, with `result <- {}`, and use `result` here",
                    self.text_of(culprit)
                );
                Advice::hint(hint).headed(format!(
                    "{} is an action, and only its result can be {verb}",
                    self.subject(culprit)
                ))
            }
            Some((culprit, _))
                if is_direct
                    && let Some(advice) = self.missing_arguments(culprit, &missing, printer) =>
            {
                advice
            }
            Some((_, call))
                if call.is_of(&["map", "fmap", "<$>"]) && !call.arguments.is_empty() =>
            {
                let function = self.subject(call.arguments[0]);
                Advice::hint(match is_action {
                    true => format!("{function} makes an action of each element: run them with `mapM`"),
                    false => format!("{function} takes more arguments than the one that it gets here, so the results are functions"),
                })
                .headed(headline)
            }
            _ if matches!(goal.origin.reason, Reason::Deriving(_)) => return None,
            _ if is_action => {
                Advice::hint("run the action with `<-`, and use its result").headed(headline)
            }
            _ => Advice::hint("a function may be missing an argument").headed(headline),
        };
        let label = culprit
            .map(|culprit| (culprit.span, format!("this has type `{}`", printer.print(whole))));
        let source = goal
            .learnt_at
            .zip(noun(subject))
            .map(|(place, noun)| (place, format!("this is what makes it {noun}")));
        Some(Advice { label: label.or(source), ..advice })
    }

    fn missing_field(&mut self, constraint: Type) -> Option<Advice> {
        let [label, record, _] = constraint.arguments()[..] else { return None };
        let Node::Symbol(label) = label.plain().node() else { return None };
        let constructors = self.solver.environment.constructors_of(record.head_name()?);
        let mut labels: Vec<_> = constructors
            .iter()
            .flat_map(|one| &one.fields)
            .filter_map(|field| Some(field.label?.text))
            .collect();
        labels.sort_by_key(|other| {
            (strsim::damerau_levenshtein(label.as_str(), other.as_str()), other.as_str())
        });
        labels.dedup();
        let headline = format!("{} has no field `{label}`", quoted(record));
        Some(match labels.first() {
            Some(&nearest) if nearest == label => Advice::hint(
                "import the field, and see that its type is not polymorphic or existential",
            )
            .headed(format!("the field `{label}` of {} cannot be selected here", quoted(record))),
            Some(_) => Advice::hint(format!(
                "it has {}",
                list(labels.iter().map(|one| format!("`{one}`")), "and")
            ))
            .headed(headline),
            None => Advice::default().headed(headline),
        })
    }

    /// Why a declaration needs the instance: for a superclass, or for a field.
    pub(super) fn with_requirement(
        &mut self,
        error: Diagnostic,
        goal: &Unsolved,
        subject: Type,
    ) -> Diagnostic {
        let (span, root) =
            (goal.origin.span, self.solver.goal(self.ancestry(goal.id)[0]).constraint);
        let (Some(class), Some((_, needed))) = (root.head_name(), root.as_application()) else {
            return error;
        };
        let derived = match goal.origin.reason {
            Reason::Superclass => {
                return error
                    .note(format!("`{class}` is a superclass, so its instance must exist first"));
            }
            Reason::Deriving(derived) => derived,
            _ => return error,
        };
        let has_clause = |data: &dictum_named::Data| {
            data.deriving.iter().any(|clause| clause.class.body.span == span)
        };
        let Some((head, data)) = data_types(self.module).find(|(_, data)| has_clause(data)) else {
            return error;
        };
        if derived != class && subject.head_name() == Some(head.name) {
            return error.note(format!(
                "`{class}` is a superclass of `{derived}`, so its instance must exist first"
            ));
        }
        let constructors = self.solver.environment.constructors_of(head.name);
        let mut fields = constructors
            .iter()
            .zip(&data.constructors)
            .flat_map(|(one, written)| one.fields.iter().zip(&written.fields));
        let is_it = |ty: Type| {
            ty.as_var().is_none()
                && match_type(&ty.vars(), ty, needed, &mut Substitution::default())
        };
        match fields.find(|(field, _)| is_it(field.ty)) {
            Some((_, written)) => point(error, written.ty.span, "for this field".into()),
            None => error,
        }
    }

    /// The instances that agree with the constraint in part, or else all if they are few.
    fn with_near_misses(
        &mut self,
        mut error: Diagnostic,
        class: Name,
        constraint: Type,
    ) -> Diagnostic {
        let mut instances: Vec<_> =
            self.solver.environment.instances(class).items().cloned().collect();
        let wanted = constraint.arguments();
        let likeness = |instance: &Rc<Instance>| -> usize {
            let score = |(own, other): (Type, &Type)| match (own.head_name(), other.head_name()) {
                (Some(one), Some(two)) if one == two => 1 + usize::from(agree(own, *other)),
                (Some(one), Some(two)) => usize::from(one.text() == two.text()),
                _ => 0,
            };
            instance.head.arguments().into_iter().zip(&wanted).map(score).sum()
        };
        instances.sort_by_key(|one| {
            (std::cmp::Reverse(likeness(one)), one.name.module().is_library(), one.span)
        });
        let near = instances.iter().take_while(|one| likeness(one) > 0).count();
        let own = instances.iter().filter(|one| !one.name.module().is_library()).count();
        if near > 0 || (!class.module().is_library() && own <= MOST_NEAR_MISSES) {
            let shown = if near > 0 { near } else { own };
            let word = if near > 0 { "nearly matches" } else { "is for another type" };
            for instance in instances.iter().take(shown.min(MOST_NEAR_MISSES)) {
                if error.secondary.iter().all(|label| label.span != instance.span) {
                    error = with_instance(error, instance, word);
                }
            }
        } else if (1..=MOST_LISTED).contains(&instances.len()) || !class.module().is_library() {
            let mut heads: Vec<_> =
                instances.iter().map(|instance| quoted(instance.head)).collect();
            heads.sort();
            error = error
                .note(format!("the instances in scope are {}", list(heads.into_iter(), "and")));
        }
        error
    }

    /// A `deriving` clause, or the start of an instance to write.
    fn with_remedy(
        &mut self,
        error: Diagnostic,
        class: Name,
        constraint: Type,
        subject: Type,
    ) -> Diagnostic {
        let declared =
            subject.head_name().and_then(|name| self.solver.environment.type_constructor(name));
        let own =
            declared.as_ref().filter(|one| !one.name.module().is_library() && one.data().is_some());
        if subject.as_function().is_some() && class.module().is_library() {
            return error.hint(format!("functions have no `{class}` instance, so write this instance by hand and leave the field out"));
        }
        if let Some(declared) = own
            && self.could_derive(class, subject)
        {
            let name = declared.name;
            let has_clause = data_types(self.module)
                .any(|(head, data)| head.name == name && !data.deriving.is_empty());
            let error = declared.span.into_iter().fold(error, |error, span| {
                point(error, span, format!("`{name}` is declared here"))
            });
            let mut needed = self.solver.with_superclasses(&[constraint]);
            needed.retain(|&one| {
                one.head_name().is_some_and(|class| self.solver.lookup(class, one).best.is_empty())
            });
            let classes: Vec<_> =
                needed.iter().rev().filter_map(|one| Some(one.head_name()?.as_str())).collect();
            return error.hint(match (has_clause, classes.join(", ")) {
                (true, classes) => format!("add `{classes}` to the `deriving` clause of `{name}`"),
                (false, several) if classes.len() > 1 => {
                    format!("add `deriving ({several})` to `{name}`")
                }
                (false, _) => format!("add `deriving {class}` to `{name}`"),
            });
        }
        if own.is_none() && class.module().is_library() {
            return match library_advice(class, subject) {
                Some(hint) => error.hint(hint),
                None => error,
            };
        }
        let general = own.filter(|_| constraint.arguments().len() == 1).map(|declared| {
            let parameters = declared.parameters.iter().take(subject.arguments().len());
            constraint.head().apply(subject.head().apply_all(parameters.map(|var| var.ty())))
        });
        let head = Printer::default().print(general.unwrap_or(constraint));
        let minimal = self
            .solver
            .environment
            .type_constructor(class)
            .and_then(|one| one.class()?.minimal.first().cloned());
        let methods = list(
            minimal
                .unwrap_or_default()
                .iter()
                .map(|name| format!("`{}`", prefix_form(name.as_str()))),
            "and",
        );
        error.hint(match methods.is_empty() {
            true => format!("declare `instance {head}`, or import a module that does"),
            false => {
                format!("declare `instance {head}` with {methods}, or import a module that does")
            }
        })
    }

    fn could_derive(&mut self, class: Name, subject: Type) -> bool {
        let constructors = subject
            .head_name()
            .map(|name| self.solver.environment.constructors_of(name))
            .unwrap_or_default();
        let is_enumeration = constructors.iter().all(|one| one.fields.is_empty());
        let suits = match class.as_str() {
            "Enum" => is_enumeration,
            "Bounded" | "Ix" => is_enumeration || constructors.len() == 1,
            _ => constructors.iter().all(|one| !one.refines()),
        };
        let wrapped = self
            .solver
            .newtype_field(subject)
            .map(|inner| Type::constructor(class, &[]).apply(inner));
        (dictum_derive::is_stock(class) && suits)
            || wrapped
                .is_some_and(|inner| !self.solver.lookup(class, inner.expanded()).best.is_empty())
    }

    pub(super) fn overlap(&mut self, goal: &Unsolved, instances: &[Rc<Instance>]) -> Diagnostic {
        let mut printer = Printer::default();
        let headline =
            format!("{} instances match `{}`", instances.len(), printer.print(goal.constraint));
        let error = Diagnostic::error(codes::OVERLAPPING_INSTANCES, goal.origin.span, headline);
        let error = self.with_chain(error, goal, &mut printer);
        let error = instances.iter().fold(error, |error, one| with_instance(error, one, "matches"));
        let covers = |general: &Instance, specific: &Instance| {
            match_type(&general.vars, general.head, specific.head, &mut Substitution::default())
        };
        let winners: Vec<_> = instances
            .iter()
            .filter(|one| instances.iter().all(|other| covers(other, one)))
            .collect();
        match winners[..] {
            [winner] => {
                let (head, pragma) = (
                    quoted(winner.head),
                    if winner.overlap == Some(Overlap::Overlappable) {
                        "OVERLAPS"
                    } else {
                        "OVERLAPPING"
                    },
                );
                let error = error
                    .note(format!("{head} is the most specific, but no pragma allows it to win"));
                match winner.name.module().is_library() {
                    true => error.hint("mark the more general instance `{-# OVERLAPPABLE #-}`"),
                    false => error.hint(format!(
                        "write `instance {{-# {pragma} #-}}` at the start of {head}"
                    )),
                }
            }
            [] => error
                .note("none of them is more specific than all the others, so no pragma can decide")
                .hint(format!(
                    "add `instance {{-# OVERLAPPING #-}} {}`",
                    printer.print(goal.constraint)
                )),
            _ => error
                .note("they have the same head, and contexts play no part in the choice")
                .hint("remove one of them, or do not import both of their modules"),
        }
    }

    pub(super) fn undecided(
        &mut self,
        goal: &Unsolved,
        first: &Instance,
        others: &[Rc<Instance>],
        site: &Site<'a>,
    ) -> Diagnostic {
        let mut printer = Printer::default();
        let wanted = printer.print(goal.constraint);
        let vars = goal.constraint.vars();
        let unknowns = vars
            .iter()
            .map(|var| var.ty())
            .chain(goal.constraint.metas().into_iter().map(|meta| meta.ty()));
        let names = list(unknowns.map(|ty| format!("`{}`", printer.print(ty))), "and");
        let names = if names.is_empty() { "a type family".to_owned() } else { names };
        let error = Diagnostic::error(
            codes::OVERLAPPING_INSTANCES,
            site.span,
            format!("the instance for `{wanted}` depends on {names}"),
        );
        let error = with_instance(self.with_chain(error, goal, &mut printer), first, "matches now");
        let error = others
            .iter()
            .fold(error, |error, one| with_instance(error, one, "might match instead"));
        let error =
            error.note("no instance is chosen while another could match once more is known");
        match vars.iter().any(|var| !is_unknown(var.ty())) {
            true => error.hint(format!(
                "add `{wanted}` to the context of the signature, so that the caller chooses"
            )),
            false => error.hint("annotate the expression with its whole type"),
        }
    }
}

/// Points at an instance of the user's, and names one of the library's.
fn with_instance(error: Diagnostic, instance: &Instance, remark: &str) -> Diagnostic {
    let head = quoted(instance.head);
    match instance.name.module().is_library() {
        true => error.note(format!("{head}, from the standard library, {remark}")),
        false => error.also(instance.span, format!("{head} {remark}")),
    }
}

/// What is done instead, where the standard library lacks an instance on purpose.
fn library_advice(class: Name, subject: Type) -> Option<String> {
    let ty = super::words::library_head(subject)?;
    Some(match (class.as_str(), ty) {
        ("Semigroup" | "Monoid", "Int" | "Integer" | "Double") => "numbers combine in more than one way: use `+`, or wrap them in `Sum` or `Product`".into(),
        ("Semigroup" | "Monoid", "Bool") => "use `&&` or `||`, or wrap the values in `All` or `Any`".into(),
        ("Functor", "Set") => "a set must stay ordered, so use `map` from `Data.Set`".into(),
        ("MonadFail", _) => "this monad cannot fail: bind a variable with `<-`, and match on it with `case`".into(),
        ("MonadIO", _) => "build the monad on `IO`, as in `StateT s IO`".into(),
        ("MonadState" | "MonadReader" | "MonadWriter" | "MonadError", _) => {
            let layer = class.as_str().trim_start_matches("Monad").replace("Error", "Except");
            format!("no layer of this monad provides it: add `{layer}T`, or run the action with `run{layer}T`")
        }
        ("IsString", _) => "with `OverloadedStrings`, a string literal takes the type that its place expects, and this is not a type of text".into(),
        _ => return None,
    })
}
