//! Missing instances of `Num` and its subclasses, which nearly always mean something else: a
//! number where another type is expected, or arithmetic on the wrong kind of thing.

use dictum_known::{self as known, Known};
use dictum_named::ExprKind;
use dictum_source::Diagnostic;
use dictum_types::{Printer, Reason, Scope, Type};

use crate::checker::Checker;
use crate::codes;
use crate::report::call::Call;
use crate::report::difference::Part;
use crate::report::mismatch::Misfit;
use crate::report::provenance::Demand;
use crate::report::site::{Role, Site};
use crate::report::sketch::{Draft, is_numeric, is_unknown};
use crate::report::words::{element_of, is_string, library_head, noun};
use crate::report::{Advice, Finding, Unsolved};

impl<'a> Checker<'a> {
    pub(super) fn misused_number(&mut self, goal: &Unsolved, site: &Site<'a>) -> Option<Finding> {
        let asked = self.solver.goal(goal.id);
        let is_direct = asked.parent.is_none()
            && matches!(goal.origin.reason, Reason::Use(_) | Reason::Literal | Reason::Syntax(_));
        let (_, subject) = asked
            .constraint
            .as_application()
            .filter(|_| is_direct && is_numeric(goal.constraint))?;
        let (part, scope) = (Part::of(subject), goal.scope);
        let mut printer = self.printer(&[subject]);
        let [shown, wanted] = [subject, asked.constraint].map(|ty| printer.print(ty));
        let (whole, call) = match goal.origin.reason {
            Reason::Use(_) => site.of_call()?,
            _ => (site.clone(), Call::of(site.exact()?.expr)),
        };
        let frame = whole.exact()?;
        let is_number = self.has_instance(&known::NUM, subject, scope);
        let sample = [&known::INTEGER, &known::DOUBLE]
            .map(Type::known)
            .into_iter()
            .find(|&ty| self.fits(&Draft::Written(frame.expr), ty, scope));
        let asker = self.asker(goal);
        let error = Diagnostic::error(codes::NO_INSTANCE, site.span, "")
            .note(format!("{asker} needs `{wanted}`, and there is no such instance"));
        let mut demand = self.demand(&whole, part);
        let is_from_inside =
            matches!(demand, Demand::Earlier(place) if frame.expr.span.contains(place));
        let (error, advice) = match sample.filter(|_| !is_number && !is_from_inside) {
            Some(found) => {
                let misfit = Misfit { site: whole.clone(), frame, found, expected: subject, scope };
                let error = Diagnostic {
                    primary: Diagnostic::error(error.code, whole.span, "").primary,
                    ..error
                };
                (
                    error.label(format!("expected `{shown}`, found a number")),
                    self.misplaced_number(&misfit, &demand, &mut printer),
                )
            }
            None if is_number => (
                error.label(format!("used at type `{shown}`")),
                self.wrong_number(goal, &call, &shown),
            ),
            None => {
                let advice =
                    library_head(subject).and_then(|_| self.regrouping(&whole, None, scope));
                let advice = advice
                    .unwrap_or_else(|| self.not_a_number(&asker, &call, subject, &mut printer));
                (error.label(format!("used at type `{shown}`")), advice)
            }
        };
        let mut error = self.with_inferred_source(error, goal, site);
        if let Demand::Earlier(place) = demand
            && let Some(&argument) = call.arguments.iter().find(|one| one.span == place)
        {
            error = error.also(argument.span, format!("this has type `{shown}`"));
            demand = Demand::Unplaced;
        }
        Some(advice.given_to(self.with_demand(error, &whole, &demand, &shown)))
    }

    /// The expression is a number, and its place wants something else.
    fn misplaced_number(
        &mut self,
        misfit: &Misfit<'a>,
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Advice {
        let Misfit { ref site, frame, expected, .. } = *misfit;
        if let (Role::Function, Some(parent)) = (frame.role, site.parent()) {
            let is_element = matches!(site.frames[site.frames.len() - 2].role, Role::Element);
            let argument =
                Call::of(parent).arguments.first().map_or("…".into(), |first| self.atom(first));
            let hint = if is_element {
                "put commas between the elements".into()
            } else {
                format!("an operator is missing, as in `{} * {argument}`", self.atom(frame.expr))
            };
            return Advice::hint(hint)
                .headed("a number is applied as if it were a function")
                .covering(parent.span);
        }
        let wanted = match noun(expected) {
            Some(noun) => noun.to_owned(),
            None if is_unknown(expected.head()) => "a container or an action".to_owned(),
            None => format!("`{}`", printer.print(expected)),
        };
        let mut advice = self.advice(misfit, demand, printer);
        if is_unknown(expected.head()) && advice.headline.is_none() {
            advice.hints.clear();
        }
        if let ExprKind::Literal(_) = frame.expr.kind
            && advice.headline.is_none()
        {
            let text = self.quote(frame.expr.span);
            if is_string(expected) {
                advice.hints = vec![format!("write `\"{text}\"`, or `show {text}`")];
            } else if expected.is_headed_by(&known::BOOL)
                && site.parent().is_some_and(|parent| Call::of(parent).is_of(&["||", "&&"]))
            {
                advice.hints =
                    vec![format!("each side needs a comparison of its own, as in `x == {text}`")];
            } else if expected.is_headed_by(&known::BOOL) {
                advice.hints = vec!["the values of `Bool` are `True` and `False`".into()];
            } else if expected.is_headed_by(&known::CHAR) && text.len() == 1 {
                advice.hints = vec![format!("the digit as a character is `'{text}'`")];
            }
        }
        let headline = advice
            .headline
            .take()
            .unwrap_or_else(|| format!("a number is used where {wanted} is expected"));
        advice.headed(headline)
    }

    /// The type is a number, but a whole one where a fractional one is needed, or the reverse.
    fn wrong_number(&mut self, goal: &Unsolved, call: &Call<'a>, shown: &str) -> Advice {
        let asker = self.asker(goal);
        let name = call.library_name().map_or("", |name| name.as_str());
        let scope = goal.scope;
        if goal.constraint.is_headed_by(&known::INTEGRAL) {
            let hint = match name {
                "div" | "quot" => "divide fractional numbers with `/`".into(),
                "mod" | "rem" => "round the operands first, or use `mod'` from `Data.Fixed`".into(),
                "^" | "^^" => "for a fractional exponent, use `**`".into(),
                "fromIntegral" | "toInteger" => {
                    "drop the conversion, or use `realToFrac`, `round` or `floor`".into()
                }
                _ => format!(
                    "round first: `{}`",
                    self.with_conversions(call, "round", &known::INT, scope)
                ),
            };
            return Advice::hint(hint)
                .headed(format!("{asker} needs a whole number, but is used on `{shown}`"));
        }
        if goal.origin.reason == Reason::Literal {
            let headline = format!(
                "{} is not a whole number, but `{shown}` is expected",
                self.subject(call.head)
            );
            return Advice::hint(format!("to work with fractions, use `Double`, and convert each `{shown}` with `fromIntegral`")).headed(headline);
        }
        let exact = format!(
            "for a fractional result, convert first: `{}`",
            self.with_conversions(call, "fromIntegral", &known::DOUBLE, scope)
        );
        match name {
            "/" => Advice::hint("to divide and round down, use `div`")
                .also(exact)
                .headed(format!("`/` cannot divide whole numbers such as `{shown}`")),
            "**" => Advice::hint("for a whole exponent, use `^`")
                .also(exact)
                .headed(format!("`**` does not work on `{shown}`")),
            "round" | "floor" | "ceiling" | "truncate"
                if !call.arguments.iter().any(|one| is_fractional(&Call::of(one))) =>
            {
                Advice::hint("leave it out")
                    .headed(format!("{asker} is used on `{shown}`, which is already whole"))
            }
            _ => Advice::hint(exact)
                .headed(format!("{asker} needs a fractional number, but is used on `{shown}`")),
        }
    }

    /// A call, with `function` applied to each operand that could not have the type `target`.
    fn with_conversions(
        &mut self,
        call: &Call<'a>,
        function: &str,
        target: &Known,
        scope: Scope,
    ) -> String {
        let mut arguments = Vec::new();
        for &argument in &call.arguments {
            let inner = Call::of(argument);
            arguments.push(match () {
                _ if self.fits(&Draft::Written(argument), Type::known(target), scope) => {
                    if call.is_infix() && !self.is_parenthesised(argument) {
                        self.text_of(argument)
                    } else {
                        self.atom(argument)
                    }
                }
                _ if is_fractional(&inner)
                    && target.name() == known::DOUBLE
                    && self.quote(argument.span) != "…" =>
                {
                    format!("({})", self.with_conversions(&inner, function, target, scope))
                }
                _ if call.is_infix() => format!("{function} {}", self.atom(argument)),
                _ => format!("({function} {})", self.atom(argument)),
            });
        }
        let head = self.text_of(call.head);
        match &arguments[..] {
            _ if !arguments.iter().any(|one| one.contains(function)) => function.to_owned(),
            [left, right] if call.is_infix() => {
                format!("{left} {} {right}", self.quote(call.head.span))
            }
            _ => format!("{head} {}", arguments.join(" ")),
        }
    }

    /// Arithmetic on something that is no number at all.
    fn not_a_number(
        &mut self,
        asker: &str,
        call: &Call<'a>,
        subject: Type,
        printer: &mut Printer,
    ) -> Advice {
        let what =
            noun(subject).map_or_else(|| format!("`{}`", printer.print(subject)), str::to_owned);
        let (missing, _) = subject.split_functions();
        let unapplied = call
            .arguments
            .iter()
            .filter(|_| !missing.is_empty())
            .find_map(|argument| self.missing_arguments(argument, &missing, printer));
        if let Some(advice) = unapplied {
            return advice;
        }
        let own = subject.head_name().filter(|name| !name.module().is_library());
        let hint = match () {
            _ if is_string(subject) && call.is_of(&["+"]) => "join strings with `++`".into(),
            _ if is_string(subject) && call.is_of(&["*"]) => "repeat a string with `concat (replicate n text)`".into(),
            _ if is_string(subject) => "turn the string into a number with `read` first".into(),
            _ if element_of(subject).is_some() && call.is_of(&["+"]) => "join lists with `++`, or add their elements with `map` or `zipWith`".into(),
            _ if element_of(subject).is_some() => "work on each element with `map`".into(),
            _ if subject.is_headed_by(&known::CHAR) => "convert with `ord`, `chr` or `digitToInt`, from `Data.Char`, or step with `succ`".into(),
            _ if subject.is_headed_by(&known::BOOL) => "combine conditions with `&&` and `||`, or count one with `fromEnum`".into(),
            _ if subject.is_headed_by(&known::MAYBE) => "it may be `Nothing`: take the number out with `case`, or work inside it with `fmap`".into(),
            _ if matches!(library_head(subject), Some("IORef" | "STRef")) => {
                let sort = library_head(subject).unwrap_or_default();
                format!("read it first with `read{sort}`, or change it with `modify{sort}`")
            }
            _ if self.is_action(subject) => "run the action first with `<-`, and use its result".into(),
            _ if let Some(name) = own && self.solver.newtype_field(subject).is_some() => format!("take the number out first, or add `Num` to what `{name}` derives"),
            _ if let Some(name) = own => format!("take the number out first, or declare `instance Num {name}`"),
            _ => String::new(),
        };
        let verb = if call.library_name().is_some() { "is for numbers" } else { "needs a number" };
        let hints = Some(hint).filter(|hint| !hint.is_empty()).into_iter().collect();
        Advice { hints, ..Advice::default() }
            .headed(format!("{asker} {verb}, but is used on {what}"))
    }
}

fn is_fractional(call: &Call) -> bool {
    call.is_of(&["/", "**", "sqrt", "log", "logBase", "exp", "sin", "cos", "recip"])
}
