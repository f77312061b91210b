//! Constraints on a type that nothing determines: where the unknown came from, and the annotation
//! that would settle it.

use dictum_known as known;
use dictum_named::{Expr, Extension};
use dictum_source::{Diagnostic, Name, Span};
use dictum_types::{Defaults, Meta, Node, Printer, Reason, Substitution, Type, match_type};

use crate::checker::Checker;
use crate::codes;
use crate::report::provenance::point;
use crate::report::site::{Definition, Site};
use crate::report::sketch::{LARGEST_TYPE, is_numeric};
use crate::report::words::prefix_form;
use crate::report::{Finding, Unsolved};

/// How many of the goals on one unknown are looked at.
const MOST_GOALS: usize = 8;

impl<'a> Checker<'a> {
    pub(super) fn ambiguous_type(
        &mut self,
        goal: &Unsolved,
        all: &[Unsolved],
        site: &Site<'a>,
    ) -> Finding {
        let unknown = goal.constraint.arguments().into_iter().find_map(|one| one.head().as_meta());
        let Some(unknown) = unknown else { return self.no_instance(goal, site) };
        let related: Vec<_> = all
            .iter()
            .filter(|other| other.constraint.mentions(unknown.ty()))
            .take(MOST_GOALS)
            .collect();
        let mut printer = Printer::default();
        let (name, wanted) = (printer.print(unknown.ty()), printer.print(goal.constraint));
        let error = Diagnostic::error(
            codes::AMBIGUOUS_TYPE,
            site.span,
            format!("nothing determines the type `{name}` in `{wanted}`"),
        );
        let mut error = self.with_chain(error, goal, &mut printer);
        let having =
            |test: &dyn Fn(Type) -> bool| related.iter().copied().find(|one| test(one.constraint));
        let fractional =
            [&known::FRACTIONAL, &known::FLOATING, &known::REAL_FRAC, &known::REAL_FLOAT];
        if let Some(whole) = having(&|one| one.is_headed_by(&known::INTEGRAL))
            && let Some(fraction) =
                having(&|one| fractional.iter().any(|class| one.is_headed_by(class)))
        {
            return self.whole_and_fractional(site, whole, fraction, &mut printer).into();
        }
        // In `elem xs 1`, the unknown is a container that would also have to be a number.
        if having(&|one| is_numeric(one) && one.arguments().iter().all(|ty| ty.as_meta().is_none()))
            .is_some()
            && let Some(advice) = self.regrouping(site, None, goal.scope)
        {
            return advice.given_to(error);
        }
        let constraints: Vec<_> = related.iter().map(|one| one.constraint).collect();
        let sample = self.sample_for(unknown, &constraints, goal);
        let restricted = self.restricted_binding(unknown);
        let annotation = self.annotation_site(&related, unknown);
        if let Some((expr, ty)) = annotation {
            let label = match ty.as_meta() {
                Some(_) => format!("`{name}` is the type of this"),
                None => format!("`{name}` comes from this, which has type `{}`", printer.print(ty)),
            };
            error = point(error, expr.span, label);
        }
        let mut seen = vec![goal.constraint];
        for other in &related {
            if !seen.contains(&other.constraint) {
                seen.push(other.constraint);
                error = point(
                    error,
                    other.origin.span,
                    format!("{} needs `{}`", self.asker(other), printer.print(other.constraint)),
                );
            }
        }
        error.notes.extend(self.defaulting_note(&constraints));
        if let Some(definition) = restricted {
            return self.with_restricted(error, definition, &constraints).into();
        }
        let example =
            |ty: Type| Some(replaced(ty, unknown, sample?)).filter(|ty| ty.metas().is_empty());
        let hint = match (annotation, sample, goal.origin.reason) {
            (Some((expr, ty)), ..) if let Some(ty) = example(ty) => {
                format!(
                    "say which type is meant, as in `({} :: {})`",
                    self.text_of(expr),
                    Printer::default().print(ty)
                )
            }
            (_, Some(sample), Reason::Use(function)) => {
                format!(
                    "say which type is meant, as in `{} @{}`",
                    prefix_form(function.as_str()),
                    Printer::default().argument(sample)
                )
            }
            (Some((expr, _)), ..) => {
                format!("say which type is meant, as in `({} :: …)`", self.text_of(expr))
            }
            _ => "add a type annotation".to_owned(),
        };
        error.hint(hint).into()
    }

    fn whole_and_fractional(
        &mut self,
        site: &Site<'a>,
        whole: &Unsolved,
        fraction: &Unsolved,
        printer: &mut Printer,
    ) -> Diagnostic {
        let mut demands =
            [(whole, "a whole number"), (fraction, "a fractional number")].map(|(goal, words)| {
                (
                    goal.origin.span,
                    format!(
                        "{} needs {words}: `{}`",
                        self.asker(goal),
                        printer.print(goal.constraint)
                    ),
                )
            });
        demands.sort();
        let [(first, label), (second, other)] = demands;
        let error = Diagnostic::error(
            codes::AMBIGUOUS_TYPE,
            first,
            "one number is used as both whole and fractional",
        );
        let error = if first == second {
            error.label(format!("{label}; {other}"))
        } else {
            error.label(label).also(second, other)
        };
        let error = self.with_inferred_source(error, whole, site);
        self.with_inferred_source(error, fraction, site)
            .note("no type is both")
            .hint("convert with `fromIntegral` or `round`, or divide with `div` in place of `/`")
    }

    /// A type that would meet all the constraints: a common one, or else one of the instances.
    fn sample_for(&mut self, unknown: Meta, constraints: &[Type], goal: &Unsolved) -> Option<Type> {
        let common = [&known::INT, &known::DOUBLE, &known::LIST, &known::IO].map(Type::known);
        let mut candidates = [&common[..], &[Type::string()]].concat();
        if let Some(class) = constraints
            .iter()
            .filter_map(|one| one.head_name())
            .find(|class| class.as_str() == "Exception")
        {
            let any = self
                .solver
                .environment
                .type_constructor(Name::new(class.module(), "SomeException"));
            candidates.extend(any.map(|declared| declared.applied()));
        }
        let position =
            goal.constraint.arguments().iter().position(|one| one.head() == unknown.ty())?;
        let instances = self.solver.environment.instances(goal.constraint.head_name()?).items();
        let mut own: Vec<_> = instances
            .filter_map(|one| Some((one.span, *one.head.arguments().get(position)?)))
            .collect();
        own.sort_by_key(|one| one.0);
        candidates.extend(
            own.into_iter().map(|one| one.1).filter(|ty| ty.vars().is_empty()).take(MOST_GOALS),
        );
        candidates.into_iter().find(|&ty| {
            self.solver.environment.kind_of(ty).expanded() == unknown.kind().expanded()
                && constraints
                    .iter()
                    .all(|&one| self.may_hold(replaced(one, unknown, ty), goal.scope))
        })
    }

    /// An expression whose type has the unknown in it, and that type. What produces a value is
    /// preferred to the argument of what consumes it.
    fn annotation_site(&mut self, goals: &[&Unsolved], unknown: Meta) -> Option<(&'a Expr, Type)> {
        let (mut results, mut arguments) = (Vec::new(), Vec::new());
        for goal in goals {
            let site = Site::find(self.module, goal.origin.span);
            let root = self.solver.goal(self.ancestry(goal.id)[0]).constraint;
            if let (Reason::Literal, Some(frame), Some((_, ty))) =
                (goal.origin.reason, site.exact(), root.as_application())
            {
                results.push((frame.expr, ty));
            }
            let Some((whole, call)) = site.of_call() else { continue };
            let Some(declared) = self.declared_type(call.head) else { continue };
            let (vars, context, body) = declared.split_scheme();
            let Some(mut found) = context.into_iter().find_map(|one| {
                let mut found = Substitution::default();
                match_type(&vars, one, root, &mut found).then_some(found)
            }) else {
                continue;
            };
            found.instantiate_rest(&vars, 0);
            let mut ty = found.apply(body);
            for &argument in &call.arguments {
                let Some((parameter, result)) = ty.as_function() else { break };
                arguments.push((argument, parameter));
                ty = result;
            }
            results.extend(whole.exact().map(|frame| (frame.expr, ty)));
        }
        let mut all: Vec<_> = results
            .into_iter()
            .chain(arguments)
            .filter(|one| one.1.mentions(unknown.ty()))
            .collect();
        all.sort_by_key(|one| (one.1.metas().len() > 1, one.1.as_function().is_some()));
        all.first().copied()
    }

    fn defaulting_note(&mut self, constraints: &[Type]) -> Option<String> {
        let is_standard = |one: &&Type| {
            one.head_name().is_some_and(Defaults::is_standard) && one.arguments().len() == 1
        };
        let other = constraints.iter().find(|one| !is_standard(one))?.head_name()?;
        constraints.iter().any(|&one| is_numeric(one)).then(|| {
            format!("a number defaults to `Integer` or `Double` only if all its classes are standard, and `{other}` is not")
        })
    }

    /// The binding in whose type the monomorphism restriction left the unknown.
    fn restricted_binding(&mut self, unknown: Meta) -> Option<Definition<'a>> {
        let held = self.restricted.iter().filter(|(meta, _)| meta.ty().mentions(unknown.ty()));
        let mut spans: Vec<Span> = held.map(|(_, &(_, span))| span).collect();
        spans.sort();
        spans.dedup();
        spans.into_iter().take(MOST_GOALS).find_map(|span| {
            let definition =
                Site::find(self.module, span).owners.pop().filter(|owner| owner.span == span)?;
            self.variable_type(definition.variable)?.mentions(unknown.ty()).then_some(definition)
        })
    }

    fn with_restricted(
        &mut self,
        error: Diagnostic,
        definition: Definition<'a>,
        constraints: &[Type],
    ) -> Diagnostic {
        let name = definition.variable.text();
        let mut error = point(error, definition.span, format!("`{name}` has no parameters and no signature"))
            .note(format!("by the monomorphism restriction, `{name}` must have one particular type, and no use of it says which"));
        if let Some(ty) = self.variable_type(definition.variable) {
            let context = self.solver.without_implied(constraints);
            let (_, own, body) = ty.split_scheme();
            let (ty, mut printer) =
                (Type::qualified(&[own, context].concat(), body), Printer::default());
            ty.vars().into_iter().for_each(|var| _ = printer.print(var.ty()));
            ty.metas().into_iter().for_each(|meta| printer.name_plainly(meta));
            error = error.hint(format!(
                "give it a signature, such as `{} :: {}`",
                prefix_form(name.as_str()),
                printer.print(ty)
            ));
        }
        match self.has(Extension::MonomorphismRestriction) {
            true => error.hint("or add `{-# LANGUAGE NoMonomorphismRestriction #-}`"),
            false => error,
        }
    }
}

/// The type, with `value` for an unknown that stays unfilled.
fn replaced(ty: Type, unknown: Meta, value: Type) -> Type {
    let ty = ty.zonk();
    match ty.node() {
        Node::Meta(meta) if meta == unknown => value,
        _ if ty.size() > LARGEST_TYPE => ty,
        _ => ty.map_children(|child| replaced(child, unknown, value)),
    }
}
