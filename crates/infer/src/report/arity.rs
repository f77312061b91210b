//! Functions with too many or too few arguments, or too many or too few parameters.

use dictum_named::{Expr, ExprKind};
use dictum_source::Diagnostic;
use dictum_types::{Printer, Scope, Type};

use crate::checker::Checker;
use crate::codes;
use crate::report::call::Call;
use crate::report::difference::Part;
use crate::report::mismatch::Misfit;
use crate::report::provenance::{Demand, point};
use crate::report::site::{Role, Site};
use crate::report::sketch::{agree, is_unknown};
use crate::report::words::{count, list, ordinal};
use crate::report::{Advice, Finding};

impl<'a> Checker<'a> {
    /// The site is a call, part of which has the type `result` and is applied further.
    pub(super) fn excess_arguments(
        &mut self,
        site: &Site<'a>,
        result: Type,
        scope: Scope,
        printer: &mut Printer,
    ) -> Finding {
        let whole = site.frames[site.frames.len() - 1].expr;
        let call = Call::of(whole);
        let (name, given) = (self.subject(call.head), call.arguments.len());
        let taken =
            self.parameters_of(&call).map_or(0, |all| all.len()).min(given.saturating_sub(1));
        let headline = match taken {
            0 => format!("{name} is not a function, but is given {}", count(given, "argument")),
            _ if call.is_infix() => {
                format!("the result of {name} is not a function, but is given an argument")
            }
            _ => format!("{name} takes {}, but is given {given}", count(taken, "argument")),
        };
        let shown = printer.print(result);
        let label = match taken {
            0 => format!("this has type `{shown}`"),
            _ => format!(
                "with {} this gives `{shown}`, which is not a function",
                count(taken, "argument")
            ),
        };
        let mut error = Diagnostic::error(codes::MISMATCH, call.head.span, headline).label(label);
        let extra = call.arguments.get(taken).copied();
        if let (Some(first), Some(last)) = (extra, call.arguments.last()) {
            let text = if given - taken == 1 {
                "this is one too many"
            } else {
                "the extra arguments start here"
            };
            error =
                point(error, if given - taken == 1 { last.span } else { first.span }, text.into());
        }
        error = self.with_supply(error, site, call.head, Part::of(result), printer);
        let advice = match extra {
            Some(extra) if self.continues_statement(site, extra) => Advice::hint(
                "a line that is indented further continues the one above: line it up with the other statements",
            ),
            _ => {
                self.regrouping(site, None, scope).unwrap_or_else(|| match (taken, site.exact()) {
                    (0, _)
                        if let Some(Expr { kind: ExprKind::List(items), .. }) = extra
                            && let [index] = &items[..] =>
                    {
                        Advice::hint(format!(
                            "to index a list, write `{} !! {}`",
                            self.atom(call.head),
                            self.atom(index)
                        ))
                    }
                    (0, Some(frame)) if matches!(frame.role, Role::Element) => {
                        Advice::hint("put commas between the elements")
                    }
                    (0, _) => {
                        Advice::hint("an operator, a comma or a pair of parentheses may be missing")
                    }
                    _ => Advice::default(),
                })
            }
        };
        let covers = advice.covers.or(Some(whole.span));
        Finding { covers, ..advice.given_to(error) }
    }

    fn continues_statement(&self, site: &Site<'a>, extra: &Expr) -> bool {
        let start = self.file.line(self.line_of(extra.span)).map_or(0, |line| line.start);
        let before =
            self.file.slice(dictum_source::Span { start, end: extra.span.start, ..extra.span });
        let is_action =
            matches!(site.parent().map(|parent| &parent.kind), Some(ExprKind::Do(..)) | None);
        before.trim().is_empty() && is_action
    }

    /// The site is a definition or a lambda, whose type comes to `result` too soon.
    pub(super) fn excess_parameters(
        &mut self,
        site: &Site<'a>,
        result: Type,
        scope: Scope,
        printer: &mut Printer,
    ) -> Finding {
        let shown = printer.print(result);
        let label = format!("expected `{shown}`, found a function");
        let lambda = site.exact().filter(|frame| matches!(frame.expr.kind, ExprKind::Lambda(_)));
        let (Some(definition), None) = (site.owners.last().copied(), lambda) else {
            let error = Diagnostic::error(
                codes::MISMATCH,
                site.span,
                "this function has too many parameters for its place",
            );
            let demand = self.demand(site, Part::of(result));
            let error = self.with_demand(error.label(label), site, &demand, &shown);
            let advice = self.regrouping(site, None, scope);
            return advice.unwrap_or_else(|| Advice::default().covering(site.span)).given_to(error);
        };
        let (name, arity) = (definition.variable.text(), definition.arity());
        let declared = self
            .variable_type(definition.variable)
            .map(|ty| ty.split_scheme().2.split_functions().0);
        let declared = declared.unwrap_or_default();
        let allowed = declared.len().min(arity.saturating_sub(1));
        let headline = format!(
            "`{name}` is defined with {}, but its type has {}",
            count(arity, "parameter"),
            if allowed == 0 { "none".into() } else { format!("only {allowed}") }
        );
        let extra =
            definition.clauses[0].patterns.get(allowed).map_or(site.span, |pattern| pattern.span);
        let error = Diagnostic::error(codes::MISMATCH, extra, headline)
            .label(format!("`{shown}` is not a function, so there is nothing for this to match"));
        let error = match definition.written_result(allowed) {
            Some(written) => point(error, written.span, "the signature ends here".into()),
            None => self.with_declared(error, definition, None, &shown),
        };
        let hint = match declared[..] {
            [only]
                if only.arguments().len() == arity
                    && only.head_name().and_then(dictum_known::tuple_size).is_some() =>
            {
                "the type takes one tuple: match it as `(x, y)`, or put arrows between its parts"
            }
            _ if definition.signature.is_some() => {
                "give each parameter a type and an arrow in the signature, before the type of the result"
            }
            _ => "remove the parameter",
        };
        Finding { diagnostic: error.hint(hint), covers: Some(definition.whole()) }
    }

    /// A function where a value is expected, or the other way about.
    pub(super) fn arity_advice(
        &mut self,
        misfit: &Misfit<'a>,
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Option<Advice> {
        let Misfit { frame, found, expected, .. } = *misfit;
        let ((has, result), (needs, wanted)) =
            (found.split_functions(), expected.split_functions());
        if let (&[pair], [_, _]) = (&needs[..], &has[..])
            && !is_unknown(pair)
            && pair.head() == Type::tuple(&has).head()
        {
            let hint = format!(
                "write `uncurry {}`, or a lambda with a pattern such as `\\(x, y) -> …`",
                self.atom(frame.expr)
            );
            let headline = format!(
                "{} takes two arguments, but will be given a pair",
                self.subject(frame.expr)
            );
            return Some(Advice::hint(hint).headed(headline).covering(misfit.site.phrase()));
        }
        if has.len() > needs.len() && !is_unknown(wanted) {
            let advice =
                self.missing_arguments(frame.expr, &has[..has.len() - needs.len()], printer)?;
            return Some(advice.covering(frame.expr.span));
        }
        if has.len() >= needs.len() || is_unknown(result) {
            return None;
        }
        let call = Call::of(frame.expr);
        let lacking = needs.len() - has.len();
        let parent = misfit.site.parent();
        // In `length == 3`, it is the other operand that is at fault.
        if let (Demand::Earlier(place), Some(parent)) = (demand, parent)
            && let Some(other) =
                Call::of(parent).arguments.into_iter().find(|other| other.span == *place)
            && let Some(advice) = self.missing_arguments(other, &needs[..lacking], printer)
        {
            return Some(advice.covering(parent.span));
        }
        let owner = misfit.site.frames.iter().rfind(|frame| !matches!(frame.role, Role::Tail))?;
        match (owner.role, &needs[..], &has[..]) {
            (_, [_, _], &[pair]) if agree(pair, Type::tuple(&needs)) && !is_unknown(pair) => {
                Some(Advice::hint(format!(
                    "it takes a pair, but will be given two arguments: write `curry {}`",
                    self.atom(frame.expr)
                )))
            }
            (Role::Part, ..) if matches!(parent, Some(Expr { kind: ExprKind::Lambda(_), .. })) => {
                let mut lambda = misfit.site.clone();
                lambda.rise();
                Some(
                    Advice::hint(format!("give it {}", count(lacking, "more parameter")))
                        .headed("this lambda has too few parameters")
                        .covering(lambda.phrase()),
                )
            }
            _ if let ExprKind::Negate(operand) = &frame.expr.kind => {
                let headline =
                    format!("{} is a negative number, not a section", self.subject(frame.expr));
                Some(
                    Advice::hint(format!("write `subtract {}`", self.atom(operand)))
                        .headed(headline),
                )
            }
            (Role::Body(definition), ..) if agree(result, wanted) && !definition.is_inferred() => {
                let (name, arity) = (definition.variable.text(), definition.arity());
                let headline = format!(
                    "the type of `{name}` has {}, but this clause has {arity}",
                    count(arity + needs.len(), "parameter")
                );
                let hint = format!(
                    "add {} before the `=`, or shorten the signature",
                    count(lacking, "parameter")
                );
                Some(Advice::hint(hint).headed(headline))
            }
            _ if has.is_empty() => {
                let headline =
                    format!("a function is expected, but {} is not one", self.subject(frame.expr));
                let is_applied = !call.arguments.is_empty() && !call.is_infix();
                let hint = is_applied.then(|| {
                    format!(
                        "pass {} without its last argument, or write a lambda",
                        self.subject(call.head)
                    )
                });
                Some(
                    Advice { hints: hint.into_iter().collect(), ..Advice::default() }
                        .headed(headline)
                        .covering(frame.expr.span),
                )
            }
            _ => None,
        }
    }

    /// Advice for a call that still needs arguments of these types.
    pub(super) fn missing_arguments(
        &mut self,
        expr: &Expr,
        missing: &[Type],
        printer: &mut Printer,
    ) -> Option<Advice> {
        let call = Call::of(expr);
        // A function that only became one by being used here is not short of anything.
        self.declared_type(call.head)
            .filter(|&ty| !call.is_infix() && Part::of(ty).learnt_at != Some(call.head.span))?;
        let (name, given) = (self.subject(call.head), call.arguments.len());
        let headline = match missing.len() {
            1 if given == 0 => format!("{name} is missing an argument"),
            1 => format!("{name} is missing its {} argument", ordinal(given)),
            several => format!("{name} is missing {several} arguments"),
        };
        let is_known = missing.iter().all(|&ty| !is_unknown(ty.head()));
        let types = list(missing.iter().map(|&ty| format!("`{}`", printer.print(ty))), "and");
        let call = format!("`{}{}`", self.text_of(expr), " _".repeat(missing.len()));
        let hint = match (is_known, missing.len()) {
            (true, 1) => format!("write {call}, with a value of type {types} in place of `_`"),
            (true, _) => format!("write {call}, with values of types {types}"),
            (false, 1) => format!("write {call}, with the argument in place of `_`"),
            (false, _) => format!("write {call}, and fill in each `_`"),
        };
        Some(Advice::hint(hint).headed(headline))
    }
}
