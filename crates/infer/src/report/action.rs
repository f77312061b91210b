//! Actions and pure values mistaken for each other, and actions of the wrong monad.

use dictum_known as known;
use dictum_named::{Expr, ExprKind};
use dictum_types::{Printer, Scope, Type};

use crate::checker::Checker;
use crate::report::Advice;
use crate::report::call::Call;
use crate::report::mismatch::Misfit;
use crate::report::provenance::Demand;
use crate::report::site::{Role, Site, Source, first_action};
use crate::report::sketch::{Draft, agree, is_unknown};
use crate::report::words::{element_of, library_head};

impl<'a> Checker<'a> {
    /// Whether it is a monad's action, other than those that are mostly thought of as data.
    pub(super) fn is_action(&mut self, ty: Type) -> bool {
        let Some((monad, _)) = ty.as_application() else { return false };
        let is_data = |name: &str| {
            ["[]", "Maybe", "Either", "->", "NonEmpty", "Seq", "Tree"].contains(&name)
                || name.starts_with('(')
        };
        match monad.head_name() {
            Some(_) if library_head(monad).is_some_and(is_data) => false,
            Some(_) => {
                let wanted = Type::known(&known::MONAD).apply(monad);
                !self.solver.lookup(known::MONAD.name(), wanted.expanded()).best.is_empty()
            }
            None => {
                let mut givens = self.solver.givens.clone();
                givens.retain(|given| given.mentions(monad.head()));
                self.solver
                    .with_superclasses(&givens)
                    .iter()
                    .any(|one| one.is_headed_by(&known::APPLICATIVE))
            }
        }
    }

    /// A `do` block is compared with its expected type at its first statement.
    pub(super) fn is_block_start(&self, misfit: &Misfit) -> bool {
        matches!(misfit.frame.role, Role::Statement(_))
            && misfit.expected.as_application().is_none()
    }

    /// A `do` block or a `return` in a place that takes a plain value.
    pub(super) fn block_advice(
        &mut self,
        misfit: &Misfit<'a>,
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Option<Advice> {
        if self.is_block_start(misfit) {
            let shown = printer.print(misfit.expected);
            let headline = format!("a `do` block is an action, but a plain `{shown}` is expected");
            let advice = Advice::hint(self.purity_hint(demand, misfit.expected, printer));
            let advice =
                advice.also("if it performs nothing, use `let … in` or `where` in place of `do`");
            return Some(advice.headed(headline).covering(misfit.site.parent()?.span));
        }
        // With no signature to go by, the first statement sets the monad, even if it is a function.
        if let (Demand::Earlier(place), Some(block)) = (demand, enclosing_block(&misfit.site))
            && let Some(first) = first_action(block).filter(|first| first.span == *place)
            && let Some((parameter, _)) = misfit.expected.as_function()
            && let Some(advice) = self.missing_arguments(first, &[parameter], printer)
        {
            return Some(advice.covering(block.span));
        }
        // In `return x :: String`, it is `x` that fails to be a `Char`.
        let depth = misfit.site.frames.len() - 1;
        let (depth, wrapped) = match misfit.frame.role {
            Role::Argument(0) if !Call::of(misfit.frame.expr).is_of(&["return", "pure"]) => {
                (depth.checked_sub(1)?, misfit.frame.expr)
            }
            _ => (depth, *Call::of(misfit.frame.expr).arguments.first()?),
        };
        let whole = misfit.site.frames[depth].expr;
        let call = Call::of(whole);
        let expected = if whole.span == misfit.site.span {
            misfit.expected
        } else {
            self.expected_at(&misfit.site, depth)
        };
        if !call.is_of(&["return", "pure"])
            || call.arguments.len() != 1
            || is_unknown(expected)
            || !self.fits(&Draft::Written(wrapped), expected, misfit.scope)
        {
            return None;
        }
        let name = self.subject(call.head);
        let (headline, why) = match self.is_action(expected) {
            true => (format!("{name} is given something that is already an action"), ""),
            false => (
                format!("{name} makes an action, but a plain value is expected"),
                ": a function's result needs no keyword",
            ),
        };
        Some(
            Advice::hint(format!("write just `{}`{why}", self.text_of(wrapped)))
                .headed(headline)
                .covering(whole.span),
        )
    }

    pub(super) fn action_advice(
        &mut self,
        misfit: &Misfit<'a>,
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Option<Advice> {
        let Misfit { ref site, frame, found, expected, .. } = *misfit;
        let block = enclosing_block(site);
        let (own, wanted) = (found.as_application(), expected.as_application());
        let is_action = self.is_action(found);
        match (own, wanted) {
            (Some((monad, result)), Some((other, wanted))) if is_action && agree(monad, other) => {
                self.result_advice(frame.expr, result, wanted)
            }
            (Some((_, result)), _)
                if is_action
                    && block.is_none()
                    && agree(result, expected)
                    && !self.is_action(expected) =>
            {
                Some(self.unrun_action(misfit, demand, printer))
            }
            (Some((monad, _)), Some((other, _)))
                if is_action && (block.is_some() || self.is_action(expected)) =>
            {
                Some(self.wrong_monad(misfit, (monad, other), demand, printer))
            }
            (Some(_), _) if is_action => Some(self.unrun_action(misfit, demand, printer)),
            (Some((monad, _)), Some((other, _)))
                if block.is_some()
                    && matches!(library_head(found), Some("Maybe" | "Either"))
                    && !agree(monad, other)
                    && !expected.is_headed_by(&known::IO)
                    && matches!(frame.role, Role::Statement(_)) =>
            {
                Some(self.wrong_monad(misfit, (monad, other), demand, printer))
            }
            (_, Some((monad, _)))
                if self.is_action(expected)
                    || (block.is_some() && own.is_none_or(|own| !agree(own.0, monad))) =>
            {
                Some(self.pure_value(misfit, block.is_some()))
            }
            _ => None,
        }
    }

    /// The monad is right, and the result is not.
    fn result_advice(&mut self, expr: &Expr, result: Type, wanted: Type) -> Option<Advice> {
        let call = Call::of(expr);
        let name = call.library_name().map_or("", |name| name.as_str());
        match (result.is_headed_by(&known::UNIT), wanted.is_headed_by(&known::UNIT)) {
            (_, true)
                if ["mapM", "forM", "traverse", "sequence", "replicateM", "zipWithM", "for"]
                    .contains(&name) =>
            {
                Some(Advice::hint(format!("use `{name}_`, which discards the results")))
            }
            (_, true) => Some(Advice::hint(format!(
                "to discard its result, write `_ <- {}` and end with `pure ()`",
                self.text_of(expr)
            ))),
            (true, _) => Some(Advice::hint(
                "this action has no result: end the block with `pure` and the value",
            )),
            _ => None,
        }
    }

    fn pure_value(&mut self, misfit: &Misfit<'a>, is_in_block: bool) -> Advice {
        let Misfit { frame, found, expected, scope, .. } = *misfit;
        let (text, atom) = (self.text_of(frame.expr), self.atom(frame.expr));
        let headline = match is_in_block {
            true => "a pure value is used as a `do` statement",
            false => "a pure value is used where an action is expected",
        };
        let call = Call::of(frame.expr);
        let wrap = if expected.is_headed_by(&known::MAYBE) { "Just" } else { "pure" };
        let result = expected.as_application().map_or(expected, |parts| parts.1);
        let can_print = expected.is_headed_by(&known::IO) && agree(result, Type::tuple(&[]));
        let print = if super::words::is_string(found) { "putStrLn" } else { "print" };
        let hint = match frame.role {
            _ if call.is_of(&["map"]) && self.maps_actions(&call, expected, scope) => {
                return Advice::hint(
                    "use `mapM_` in place of `map` to run them, or `mapM` to keep their results",
                )
                .headed("`map` makes a list of actions, and does not run them")
                .covering(frame.expr.span);
            }
            _ if element_of(found).is_some_and(|element| self.is_action(element)) => {
                format!("this is a list of actions: run them with `sequence_ {atom}`")
            }
            Role::Statement(Some(pattern)) => {
                let binding = format!(
                    "write `let {} = {text}`, since `<-` is for actions",
                    self.quote(pattern.span)
                );
                match library_head(found) {
                    Some("Maybe" | "Either") => {
                        format!("{binding}; then take it apart with `case`")
                    }
                    Some("[]") => format!("{binding}; to loop over a list, use `forM_`"),
                    _ => binding,
                }
            }
            Role::Statement(None) if can_print => {
                format!("show it with `{print} {atom}`, or name it with `let`")
            }
            Role::Statement(None) => {
                "name it with `let`: on its own it would do nothing".to_owned()
            }
            _ if can_print && !agree(found, result) => {
                format!("to show it, write `{print} {atom}`")
            }
            _ if can_print && is_unknown(result) => {
                format!("show it with `{print} {atom}`, or make it the result with `pure {atom}`")
            }
            _ => format!("write `{wrap} {atom}` to make it the result"),
        };
        Advice::hint(hint).headed(headline).covering(frame.expr.span)
    }

    fn maps_actions(&mut self, call: &Call<'a>, action: Type, scope: Scope) -> bool {
        let (Some(&function), Some((monad, _))) = (call.arguments.first(), action.as_application())
        else {
            return false;
        };
        self.fits(&Draft::call(function, [Draft::Hole]), monad.apply(self.fresh()), scope)
    }

    /// An action in the place of its result.
    fn unrun_action(
        &mut self,
        misfit: &Misfit<'a>,
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Advice {
        let Misfit { ref site, frame, expected, .. } = *misfit;
        let call = Call::of(frame.expr);
        let headline =
            format!("{} is an action, but a plain value is expected", self.subject(frame.expr));
        let source = call
            .variable()
            .and_then(|variable| site.binder(self.module, variable))
            .map(|binder| binder.source);
        let is_in_do = site.frames.iter().any(|frame| matches!(frame.expr.kind, ExprKind::Do(..)));
        let runner = self.runner_of(misfit.found);
        let hint = match (source, runner) {
            (Some(Source::Defined(definition)), _)
                if definition.arity() == 0
                    && is_in_do
                    && site.declaration().contains(definition.span) =>
            {
                let body = definition.clauses[0]
                    .rhs
                    .alternatives
                    .first()
                    .map_or("…".into(), |first| self.text_of(&first.body));
                let name = definition.variable.text();
                format!(
                    "`let` only names the action: write `{name} <- {body}` to run it and name its result"
                )
            }
            (_, Some(runner)) if !is_in_do => format!("run it with `{runner}`"),
            _ if matches!(demand, Demand::Result(_)) && !is_in_do => {
                self.purity_hint(demand, expected, printer)
            }
            _ => format!(
                "run it first in a `do` block, with `result <- {}`, and use `result` here",
                self.text_of(frame.expr)
            ),
        };
        Advice::hint(hint).headed(headline)
    }

    fn wrong_monad(
        &mut self,
        misfit: &Misfit<'a>,
        (own, wanted): (Type, Type),
        demand: &Demand<'a>,
        printer: &mut Printer,
    ) -> Advice {
        let (site, atom) = (&misfit.site, self.atom(misfit.frame.expr));
        let [own_text, wanted_text] = [own, wanted].map(|monad| printer.print(monad));
        let block = enclosing_block(site);
        let place = if block.is_some() { "this `do` block is in" } else { "it is used in" };
        let is_io = own.is_headed_by(&known::IO);
        let headline = match demand {
            Demand::Result(definition) if is_io && !self.is_action(misfit.expected) => {
                format!(
                    "`{}` performs `IO`, but its type does not allow that",
                    definition.variable.text()
                )
            }
            _ => format!("this action is in `{own_text}`, but {place} `{wanted_text}`"),
        };
        let lifts = layers(wanted).position(|layer| agree(layer, own)).filter(|&lifts| lifts > 0);
        let advice = match (lifts, layers(wanted).last().and_then(|base| base.as_var())) {
            (Some(_), _) if is_io => Advice::hint(format!(
                "write `liftIO {atom}`, with `liftIO` from `Control.Monad.IO.Class`"
            )),
            (Some(lifts), _) => {
                let lifted = (1..lifts).fold(atom, |inner, _| format!("(lift {inner})"));
                Advice::hint(format!(
                    "write `lift {lifted}`, with `lift` from `Control.Monad.Trans.Class`"
                ))
            }
            (None, Some(base)) if is_io => Advice::hint(format!(
                "write `liftIO {atom}`, which needs `MonadIO {}` in the context",
                base.text()
            )),
            _ if let Some(hint) = failure_conversion(own, wanted, &atom) => Advice::hint(hint),
            _ if let Some(runner) = self.runner_of(misfit.found) => {
                Advice::hint(format!("run it first, with `{runner}`"))
            }
            _ if is_io && self.is_action(misfit.expected) => Advice::hint(format!(
                "`{wanted_text}` cannot perform `IO`: use a monad that is built on it, such as `StateT s IO`, and `liftIO`"
            )),
            _ if is_io => {
                let hint = match (demand, block.and_then(first_action)) {
                    (Demand::Earlier(place), Some(first)) if first.span.contains(*place) => {
                        format!(
                            "{} is not an action, yet it set the monad: bind it with `let`",
                            self.subject(first)
                        )
                    }
                    _ => self.purity_hint(demand, misfit.expected, printer),
                };
                Advice { covers: block.map(|block| block.span), ..Advice::hint(hint) }
            }
            _ => Advice::default(),
        };
        advice.headed(headline)
    }

    /// The way out for code that performs `IO` where a plain value is expected.
    fn purity_hint(&self, demand: &Demand<'a>, expected: Type, printer: &mut Printer) -> String {
        let Demand::Result(definition) = demand else {
            return "run the actions in an outer `do` block, and use their results here".into();
        };
        let written =
            definition.written_result(definition.arity()).map(|ty| (self.quote(ty.span), &ty.kind));
        let result = match written {
            Some((
                text,
                dictum_named::TypeKind::Apply(..) | dictum_named::TypeKind::Function(..),
            )) => format!("({text})"),
            Some((text, _)) => text.to_owned(),
            None => printer.argument(expected),
        };
        format!(
            "if `{}` is to perform `IO`, its result must be `IO {result}`",
            definition.variable.text()
        )
    }

    /// The function that unwraps a newtype of actions, such as `runStateT`.
    fn runner_of(&mut self, action: Type) -> Option<String> {
        let [constructor] = &self.solver.environment.constructors_of(action.head_name()?)[..]
        else {
            return None;
        };
        let label = constructor.fields.first()?.label?.text.as_str();
        let base = action.as_application().and_then(|(monad, _)| layers(monad).nth(1));
        let is_pure =
            base.and_then(library_head) == Some("Identity") && library_head(action).is_some();
        (!action.is_headed_by(&known::IO))
            .then(|| if is_pure { label.trim_end_matches('T') } else { label }.to_owned())
    }
}

/// The `do` block that the site is a statement of, perhaps as a branch of one.
fn enclosing_block<'a>(site: &Site<'a>) -> Option<&'a Expr> {
    let mut pairs = site
        .frames
        .windows(2)
        .rev()
        .take_while(|pair| matches!(pair[1].role, Role::Tail | Role::Statement(_)));
    pairs.find(|pair| matches!(pair[0].expr.kind, ExprKind::Do(..))).map(|pair| pair[0].expr)
}

/// From one way of failing to another.
fn failure_conversion(own: Type, wanted: Type, atom: &str) -> Option<String> {
    Some(match (library_head(own)?, library_head(wanted)) {
        ("Either", Some("ExceptT")) => {
            format!("write `liftEither {atom}`, with `liftEither` from `Control.Monad.Except`")
        }
        ("Either", Some("Maybe")) => {
            format!("to forget the error, write `either (const Nothing) Just {atom}`")
        }
        ("Maybe", Some("Either")) => {
            format!("say what the error is: `maybe (Left problem) Right {atom}`")
        }
        ("Maybe" | "Either", _) => "take it apart with `case`".to_owned(),
        _ => return None,
    })
}

/// A stack of monad transformers, from the top: `StateT s IO`, and then `IO`.
fn layers(monad: Type) -> impl Iterator<Item = Type> {
    std::iter::successors(Some(monad), |layer| {
        let is_transformer = layer
            .head_name()
            .is_some_and(|name| name.as_str().ends_with('T') && name.as_str() != "ST");
        layer.as_application().filter(|_| is_transformer).map(|parts| parts.1)
    })
}
