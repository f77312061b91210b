//! Messages for an expression or a pattern whose type is not the one that its place expects.
//!
//! Each has the same parts: a headline that names the mistake, both types, a label at the source
//! of each, the part that differs, and the repair if one is likely.

use dictum_known as known;
use dictum_named::{Expr, ExprKind, PatternKind};
use dictum_source::Diagnostic;
use dictum_types::{Clash, Flags, Node, Printer, Reason, Scope, Type};

use crate::checker::Checker;
use crate::codes;
use crate::report::call::Call;
use crate::report::conversion::packed_module;
use crate::report::difference::Part;
use crate::report::provenance::{Demand, point};
use crate::report::site::{Frame, Role, Site, Source};
use crate::report::sketch::{Draft, agree, is_unknown};
use crate::report::words::{element_of, library_head, ordinal};
use crate::report::{Advice, Finding, Unsolved};

/// Two types that are longer than this together do not fit in a label.
const LONGEST_LABEL: usize = 72;

/// An expression in a place that expects another type.
pub(super) struct Misfit<'a> {
    /// Its innermost frame is the expression.
    pub site: Site<'a>,
    pub frame: Frame<'a>,
    pub found: Type,
    pub expected: Type,
    pub scope: Scope,
}

impl<'a> Checker<'a> {
    /// `clash` is absent for an equation that is only stuck.
    pub(super) fn mismatch(
        &mut self,
        goal: &Unsolved,
        clash: Option<Clash>,
        site: Site<'a>,
    ) -> Finding {
        let sides = goal.constraint.as_equality();
        let Some((found, expected)) = self.solver.goal(goal.id).compared else {
            return self.failed_equality(goal, clash, &site).into();
        };
        let clash = clash.or(sides.map(|(left, right)| Clash::Different(left, right)));
        let clash = clash.unwrap_or(Clash::Different(found, expected));
        let scope = goal.scope;
        let mut printer = self.printer_for(found, expected, clash);
        let finding = match (goal.origin.reason, site.exact()) {
            (Reason::Kind, _) => {
                return self.kind_mismatch(goal.origin.span, found, expected, clash);
            }
            (Reason::Ambiguity, _) => return self.ambiguous_signature(goal).into(),
            (Reason::Main, _) => return self.main_mismatch(found, &site, &mut printer).into(),
            (Reason::Application(_), Some(frame))
                if matches!(frame.expr.kind, ExprKind::Apply(..)) =>
            {
                self.excess_arguments(&site, found, scope, &mut printer)
            }
            (Reason::Definition(_), _) => {
                self.excess_parameters(&site, expected, scope, &mut printer)
            }
            (Reason::Pattern, _) if site.pattern.is_some() => {
                self.pattern_mismatch(&site, found, expected, scope, &mut printer)
            }
            (Reason::Expression, Some(frame)) => {
                let misfit =
                    self.widened(Misfit { site: site.clone(), frame, found, expected, scope });
                let finding = self.expression_mismatch(&misfit, &mut printer);
                let widened = Some(misfit.site.span).filter(|&span| span != site.span);
                Finding { covers: finding.covers.or(widened), ..finding }
            }
            _ => {
                let headline = match goal.origin.reason {
                    Reason::Deriving(class) => {
                        format!("the derived `{class}` instance would not be well typed")
                    }
                    _ => "the types here do not match".to_owned(),
                };
                let error = Diagnostic::error(codes::MISMATCH, site.span, headline);
                let error = self.with_types(error, found, expected, scope, &mut printer);
                match goal.origin.cause {
                    Some(cause) => point(error, cause, "expected because of this".into()).into(),
                    None => error.into(),
                }
            }
        };
        self.with_variables(finding, clash, &site, scope, &mut printer)
    }

    fn printer_for(&mut self, found: Type, expected: Type, clash: Clash) -> Printer {
        let Clash::Different(left, right) = clash else {
            return self.printer(&[expected, found, expected, found]);
        };
        let mut printer = self.printer(&[expected, found]);
        printer.distinguish(left, right);
        for (side, other) in [(left, right), (right, left)] {
            if let (Some(name), Some(module)) = (side.head_name(), packed_module(side))
                && library_head(side) == library_head(other)
            {
                printer.qualify(&[(name, module.trim_end_matches(".Char8").into())]);
            }
        }
        printer
    }

    /// An expected type is pushed down into the operands of `x + 1`, so that is where it clashes.
    /// But if the call is sound and could never have that type, then the call is what is wrong.
    fn widened(&mut self, mut misfit: Misfit<'a>) -> Misfit<'a> {
        // Rounding an operand in place of the result would change the answer.
        let is_rounded = self.has_instance(&known::FRACTIONAL, misfit.found, misfit.scope)
            && self.has_instance(&known::INTEGRAL, misfit.expected, misfit.scope);
        while let (Role::Argument(_), Some(parent)) = (misfit.frame.role, misfit.site.parent()) {
            let call = Call::of(parent);
            let outline = Draft::call(call.head, call.arguments.iter().map(|_| Draft::Hole));
            if self.line_of(parent.span) != self.line_of(misfit.site.span)
                || (self.fits(&outline, misfit.expected, misfit.scope) && !is_rounded)
                || !self.fits(&Draft::Written(parent), misfit.found, misfit.scope)
                || !self.has_result_of_argument(&call)
            {
                break;
            }
            misfit.site.rise();
            misfit.frame = misfit.site.frames[misfit.site.frames.len() - 1];
        }
        misfit
    }

    fn has_result_of_argument(&mut self, call: &Call) -> bool {
        self.declared_type(call.head).is_some_and(|ty| {
            let (parameters, result) = ty.split_scheme().2.split_functions();
            parameters.len() == call.arguments.len() && parameters.contains(&result)
        })
    }

    fn expression_mismatch(&mut self, misfit: &Misfit<'a>, printer: &mut Printer) -> Finding {
        let Misfit { ref site, frame, found, expected, scope } = *misfit;
        let parts = self.compare_types(found, expected, scope).parts;
        let (supplied, wanted) = parts.unwrap_or((Part::of(found), Part::of(expected)));
        let demand = self.demand(site, wanted);
        let advice = self.advice(misfit, &demand, printer);
        let headline = self.headline(site, frame, &demand);
        let mut error = Diagnostic::error(codes::MISMATCH, site.span, headline);
        error = self.with_types(error, found, expected, scope, printer);
        error = self.with_demand(error, site, &demand, &printer.print(wanted.ty));
        if !self.is_block_start(misfit) {
            error = self.with_supply(error, site, frame.expr, supplied, printer);
        }
        error = self.with_restriction(error, site, wanted, supplied);
        advice.given_to(error)
    }

    /// The likeliest account of a misfit, from the most specific to the least.
    pub(super) fn advice(
        &mut self,
        misfit: &Misfit<'a>,
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Advice {
        // Nothing can be guessed of a type family that has not reduced.
        let mut sides = [misfit.found, misfit.expected].into_iter();
        if sides.any(|ty| matches!(self.solver.reveal(ty, misfit.scope).node(), Node::Family(_))) {
            return Advice::default();
        }
        self.block_advice(misfit, demand, printer)
            .or_else(|| self.number_conversion(misfit))
            .or_else(|| self.regrouping(&misfit.site, Some(misfit.expected), misfit.scope))
            .or_else(|| self.arity_advice(misfit, demand, printer))
            .or_else(|| self.action_advice(misfit, demand, printer))
            .or_else(|| self.conversion(misfit))
            .unwrap_or_default()
    }

    fn headline(&self, site: &Site<'a>, frame: Frame<'a>, demand: &Demand<'a>) -> String {
        let parent = site.parent();
        let has_rival = |span: dictum_source::Span| matches!(demand, Demand::Earlier(place) if span.contains(*place));
        match (frame.role, parent.map(|parent| (parent, &parent.kind)), demand) {
            (Role::Argument(index), Some((parent, _)), _) => {
                format!("{} has the wrong type", self.argument_name(&Call::of(parent), index))
            }
            (Role::Tail, Some((parent, ExprKind::If(..))), _) if has_rival(parent.span) => {
                "the branches of this `if` have different types".into()
            }
            (Role::Tail, Some((parent, ExprKind::Case(..))), _) if has_rival(parent.span) => {
                "the alternatives of this `case` have different types".into()
            }
            (Role::Element, Some((_, ExprKind::Range { .. })), _) => {
                "this bound of the range has the wrong type".into()
            }
            (Role::Part, Some((_, ExprKind::Lambda(_))), _) => {
                "the result of this lambda has the wrong type".into()
            }
            (Role::Part, Some((_, ExprKind::Tuple(items))), _) => {
                let index = items.iter().take_while(|item| item.span != frame.expr.span).count();
                format!("the {} component of this tuple has the wrong type", ordinal(index))
            }
            (Role::Element, Some((parent, _)), _) if has_rival(parent.span) => {
                "the elements of this list have different types".into()
            }
            (Role::Element, ..) => "this element has the wrong type for its list".into(),
            (Role::Body(definition), ..) if has_rival(definition.whole()) => {
                format!("`{}` gives results of different types", definition.variable.text())
            }
            (Role::Body(_) | Role::Tail | Role::Part, _, Demand::Result(definition)) => {
                let what = if definition.arity() == 0 { "value" } else { "result" };
                let whose = if definition.signature.is_some() { "signature" } else { "class" };
                format!("the {what} of `{}` does not match its {whose}", definition.variable.text())
            }
            (Role::Condition(what), ..) => format!("{what} must be a `Bool`"),
            (Role::Generator, ..) => "a comprehension can draw only from a list".into(),
            (Role::Field(field), ..) => {
                format!("the field `{}` is given the wrong type", field.selector)
            }
            (Role::Annotated(_), ..) => {
                format!("{} does not match its annotation", self.subject(frame.expr))
            }
            _ => format!("{} has the wrong type", self.subject(frame.expr)),
        }
    }

    /// Gives both types, marks how they differ, and says what they stand for here.
    pub(super) fn with_types(
        &mut self,
        error: Diagnostic,
        found: Type,
        expected: Type,
        scope: Scope,
        printer: &mut Printer,
    ) -> Diagnostic {
        let difference = self.compare_types(found, expected, scope);
        let diagram = difference.diagram(printer);
        let [wanted, supplied] = [expected, found].map(|ty| printer.print(ty));
        let mut error = match (difference.parts, &diagram) {
            (Some((left, right)), Some(_)) if wanted.len() + supplied.len() > LONGEST_LABEL => {
                let [wanted, supplied] = [right.ty, left.ty].map(|ty| printer.print(ty));
                error.label(format!("its type has `{supplied}` where `{wanted}` is expected"))
            }
            _ => error.label(format!("expected `{wanted}`, found `{supplied}`")),
        };
        error.notes.extend(diagram);
        let parts = difference.parts.map_or([expected, found], |(left, right)| [right.ty, left.ty]);
        for part in parts.map(Type::zonk) {
            let normal = self.solver.normalise(part, scope);
            let [written, meaning] = [part, normal].map(|ty| printer.print(ty));
            error.notes.extend(match (part.node(), normal.node()) {
                (_, Node::Family(_)) => {
                    Some(format!("`{meaning}` is a type family that does not reduce here"))
                }
                _ if written == meaning || written == "String" => None,
                (Node::Var(_), _) => {
                    Some(format!("a pattern has shown that `{written}` is `{meaning}` here"))
                }
                (Node::Synonym(..) | Node::Family(_), _) => {
                    Some(format!("`{written}` is `{meaning}`"))
                }
                _ => None,
            });
        }
        error
    }

    fn pattern_mismatch(
        &mut self,
        site: &Site<'a>,
        found: Type,
        expected: Type,
        scope: Scope,
        printer: &mut Printer,
    ) -> Finding {
        let Some((whole, source)) = site.pattern else {
            unreachable!("the caller found a pattern")
        };
        let wanted = self
            .compare_types(found, expected, scope)
            .parts
            .map_or(Part::of(expected), |parts| parts.1);
        let [value, pattern, part] = [expected, found, wanted.ty].map(|ty| printer.print(ty));
        let headline = format!("this pattern cannot match a value of type `{value}`");
        let error = Diagnostic::error(codes::MISMATCH, site.span, headline);
        let mut error = self.with_types(error, found, expected, scope, printer);
        error = error.label(format!("this is a pattern for `{pattern}`"));
        error = match (source, wanted.learnt_at.filter(|&place| !whole.span.contains(place))) {
            (Source::Parameter(definition, index), _) if !definition.is_inferred() => {
                self.with_declared(error, definition, Some(index), &part)
            }
            (Source::Value(expr), _) if whole.span == site.span => {
                point(error, expr.span, format!("this has type `{value}`"))
            }
            (Source::Value(expr) | Source::Drawn(expr), _) => {
                point(error, expr.span, "the value comes from here".into())
            }
            (_, Some(place)) => point(error, place, format!("this is what makes it `{part}`")),
            _ => error,
        };
        error.hints.extend(self.pattern_hint(site, found, expected));
        error.into()
    }

    fn pattern_hint(&mut self, site: &Site<'a>, found: Type, expected: Type) -> Option<String> {
        let (whole, source) = site.pattern?;
        let text = self.quote(site.span).to_owned();
        let mut around = whole;
        let mut is_inside = true;
        while std::mem::take(&mut is_inside) {
            around.for_each_child(|child| {
                if child.span.contains(site.span) && child.span != site.span {
                    (around, is_inside) = (child, true);
                }
            });
        }
        let inner =
            expected.as_application().map(|parts| parts.1).filter(|&inner| agree(inner, found));
        Some(match (&around.kind, source) {
            (PatternKind::List(items), _) if items.len() == 1 && element_of(found).is_some() && around.span != site.span => {
                format!("write `({text})`: square brackets match a list of exactly one element")
            }
            (_, Source::Value(expr)) if inner.is_some() && self.is_action(expected) => {
                format!("run the action first, with `result <- {}`, and match on `result`", self.text_of(expr))
            }
            _ if inner.is_some() && expected.is_headed_by(&known::MAYBE) => {
                format!("match `Just ({text})` and `Nothing`")
            }
            (_, Source::Value(expr)) if expected.as_function().is_some() => {
                format!("{} is a function: give it the rest of its arguments", self.subject(expr))
            }
            (_, Source::Parameter(definition, _))
                if around.span == site.span && matches!(whole.kind, PatternKind::Tuple(_)) && !definition.is_inferred() && expected.arguments().len() < 2 =>
            {
                "the signature takes the arguments one by one: write them with spaces between, not as a tuple".into()
            }
            _ => {
                let data = expected.head_name().filter(|name| !known::is_builtin(*name))?;
                let constructors = self.solver.environment.constructors_of(data);
                let in_scope = &self.solver.environment.constructors_in_scope;
                let names = constructors.iter().filter(|one| in_scope.contains(&one.name));
                let names = super::list(names.map(|one| format!("`{}`", one.name)), "or");
                Some(names).filter(|names| !names.is_empty()).map(|names| format!("a `{data}` is matched with {names}"))?
            }
        })
    }

    fn main_mismatch(&mut self, found: Type, site: &Site<'a>, printer: &mut Printer) -> Diagnostic {
        let error = Diagnostic::error(codes::MISMATCH, site.span, "`main` must be an `IO` action")
            .label(format!("expected `IO ()`, found `{}`", printer.print(found)));
        error.hint(match found.as_function() {
            Some(_) => "`main` takes no parameters: get the command line with `getArgs`, from `System.Environment`",
            None => "to show a value, write `main = print (…)`",
        })
    }

    /// An equality that a context asks for, rather than one between two expressions.
    fn failed_equality(
        &mut self,
        goal: &Unsolved,
        clash: Option<Clash>,
        site: &Site<'a>,
    ) -> Diagnostic {
        let sides = match (clash, goal.constraint.as_equality()) {
            (Some(Clash::Different(left, right)), _) | (_, Some((left, right))) => (left, right),
            _ => return self.no_instance(goal, site).diagnostic,
        };
        if goal.origin.reason == Reason::Ambiguity {
            return self.ambiguous_signature(goal);
        }
        let mut printer = Printer::default();
        printer.distinguish(sides.0, sides.1);
        let [left, right] = [sides.0, sides.1].map(|ty| printer.print(ty));
        let is_open = |ty: Type| ty.has(Flags::FAMILY) || ty.as_var().is_some() || is_unknown(ty);
        let verb =
            if is_open(sides.0) || is_open(sides.1) { "is not known to be" } else { "is not" };
        let error =
            Diagnostic::error(codes::MISMATCH, site.span, format!("`{left}` {verb} `{right}`"));
        let error = self.with_chain(error, goal, &mut printer);
        let clash = clash.unwrap_or(Clash::Different(sides.0, sides.1));
        self.with_variables(error.into(), clash, site, goal.scope, &mut printer).diagnostic
    }

    /// Says so if a binding has one type for all its uses only because it has no signature.
    fn with_restriction(
        &mut self,
        mut error: Diagnostic,
        site: &Site<'a>,
        wanted: Part,
        supplied: Part,
    ) -> Diagnostic {
        let calls = site.frames.iter().rev().take(2).map(|frame| frame.expr);
        let parts: Vec<(&Expr, Part)> = calls.zip([supplied, wanted]).collect();
        for (expr, part) in parts {
            if let Some(definition) = self.definition_of(site, &Call::of(expr))
                && let Some(place) = part.learnt_at
                && !definition.whole().contains(place)
                && !place.contains(site.span)
                && self.restricted.values().any(|&(_, span)| span == definition.span)
            {
                let name = definition.variable.text();
                error = point(
                    error,
                    definition.span,
                    format!("`{name}` has no parameters and no signature"),
                );
                return error
                    .note(format!(
                        "by the monomorphism restriction, `{name}` has one type for all its uses"
                    ))
                    .hint(format!("give `{name}` a signature with a type variable and a context"));
            }
        }
        error
    }
}
