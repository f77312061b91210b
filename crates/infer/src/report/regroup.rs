//! Calls that have the right parts in the wrong arrangement.
//!
//! ```text
//! take xs 3            ==>   take 3 xs
//! print length xs      ==>   print (length xs)
//! putStrLn "a" ++ b    ==>   putStrLn ("a" ++ b)
//! ```
//!
//! One such slip fails several goals, none of which names it. So the calls round an error are
//! rearranged in each likely way, and the first arrangement whose sketch fits is the advice.

use dictum_named::{Expr, ExprKind};
use dictum_types::{Printer, Scope, Type};

use crate::checker::Checker;
use crate::report::Advice;
use crate::report::call::Call;
use crate::report::site::Site;
use crate::report::sketch::Draft;
use crate::report::words::{count, ordinal};

/// How many calls round an error are looked at, and the most arguments that one may have.
const MOST_LEVELS: usize = 5;
const MOST_ARGUMENTS: usize = 8;

/// One other way to write a call.
struct Arrangement<'a> {
    draft: Draft<'a>,
    headline: String,
    /// What follows the rewritten call in the hint.
    remark: String,
}

impl<'a> Checker<'a> {
    /// `expected` is what the innermost expression's place expects, if the goal tells.
    pub(super) fn regrouping(
        &mut self,
        site: &Site<'a>,
        expected: Option<Type>,
        scope: Scope,
    ) -> Option<Advice> {
        let last = site.frames.len().checked_sub(1)?;
        let first = site.phrase_start().max(site.frames.len().saturating_sub(MOST_LEVELS));
        (first..=last).find_map(|depth| {
            let whole = site.frames[depth].expr;
            let call = Call::of(whole);
            let expected =
                expected.filter(|_| depth == last).unwrap_or_else(|| self.expected_at(site, depth));
            if !(1..=MOST_ARGUMENTS).contains(&call.arguments.len())
                || self.fits(&Draft::Written(whole), expected, scope)
            {
                return None;
            }
            let arrangements = match call.operands() {
                Some(operands) => self.of_operator(whole, &call, operands),
                None if call.is_infix() => Vec::new(),
                None => self.of_function(&call),
            };
            let found =
                arrangements.into_iter().find(|one| self.fits(&one.draft, expected, scope))?;
            let hint = format!("write `{}`{}", self.draft_text(&found.draft), found.remark);
            Some(Advice::hint(hint).headed(found.headline).covering(whole.span))
        })
    }

    fn of_function(&mut self, call: &Call<'a>) -> Vec<Arrangement<'a>> {
        let Some(parameters) = self.parameters_of(call) else { return Vec::new() };
        let (name, given) = (self.subject(call.head), call.arguments.len());
        let written: Vec<_> = call.arguments.iter().copied().map(Draft::Written).collect();
        let mut found = Vec::new();
        let mut offer =
            |range: std::ops::Range<usize>, new: Vec<Draft<'a>>, headline: &str, remark: &str| {
                let mut arguments = written.clone();
                arguments.splice(range, new);
                let draft = Draft::call(call.head, arguments);
                found.push(Arrangement { draft, headline: headline.into(), remark: remark.into() });
            };
        let excess =
            format!("{name} takes {}, but is given {given}", count(parameters.len(), "argument"));
        let pairs =
            || (0..given).flat_map(|from| (from + 1..given).rev().map(move |to| (from, to)));
        for (from, to) in pairs() {
            let inner = call.arguments[from];
            if self.parameters_of(&Call::of(inner)).is_some_and(|own| own.len() >= to - from)
                && !matches!(inner.kind, ExprKind::Apply(..))
            {
                let unapplied =
                    format!("{} is passed to {name} without its arguments", self.subject(inner));
                let headline = if given > parameters.len() { &excess } else { &unapplied };
                let grouped = Draft::call(inner, written[from + 1..=to].to_vec());
                offer(
                    from..to + 1,
                    vec![grouped],
                    headline,
                    ", with the inner call in parentheses",
                );
            }
        }
        if given > parameters.len() {
            offer(
                0..given,
                self.nested_calls(&call.arguments),
                &excess,
                ", with the inner calls in parentheses",
            );
        }
        let disorder = format!("the arguments of {name} are in the wrong order");
        let moves: [fn(&mut [Draft]); 3] =
            [|run| run.swap(0, run.len() - 1), |run| run.rotate_left(1), |run| run.rotate_right(1)];
        for (reorder, (from, to)) in
            moves.into_iter().flat_map(|one| pairs().map(move |pair| (one, pair)))
        {
            let mut run = written[from..=to].to_vec();
            reorder(&mut run);
            offer(from..to + 1, run, &disorder, "");
        }
        if let [Expr { kind: ExprKind::Tuple(items), .. }] = call.arguments[..]
            && items.len() > 1
            && parameters.len() >= items.len()
        {
            let headline = format!("{name} takes its arguments one by one, but is given a tuple");
            offer(0..1, items.iter().map(Draft::Written).collect(), &headline, "");
        }
        if given > 1 && parameters.len() == 1 && parameters[0].arguments().len() == given {
            let headline = format!("{name} takes one tuple, but is given {given} arguments");
            offer(0..given, vec![Draft::Tuple(written.clone())], &headline, "");
        }
        if given < parameters.len() {
            for index in (0..=given).rev() {
                let headline = format!("{name} is missing its {} argument", ordinal(index));
                let remark = format!(", with {} in place of `_`", described(parameters[index]));
                offer(index..index, vec![Draft::Hole], &headline, &remark);
            }
        }
        if given > parameters.len() && !parameters.is_empty() {
            offer(
                parameters.len()..given,
                Vec::new(),
                &excess,
                ", or add the operator that is missing",
            );
        }
        if parameters.is_empty()
            && self.parameters_of(&Call::of(call.arguments[0])).is_some_and(|own| !own.is_empty())
        {
            let arguments =
                [Draft::Written(call.head)].into_iter().chain(written.into_iter().skip(1));
            let headline = format!("{name} stands before the function that it is an argument of");
            found.push(Arrangement {
                draft: Draft::call(call.arguments[0], arguments),
                headline,
                remark: String::new(),
            });
        }
        found
    }

    /// `f x g y` as `(f x) (g y)`: each function takes as many of those after it as it can.
    fn nested_calls(&mut self, mut arguments: &[&'a Expr]) -> Vec<Draft<'a>> {
        let mut groups = Vec::new();
        while let [first, rest @ ..] = arguments {
            let arity = self
                .declared_type(first)
                .map_or(0, |ty| ty.split_scheme().2.split_functions().0.len());
            let own;
            (own, arguments) = rest.split_at(arity.min(rest.len()));
            groups.push(match own {
                [] => Draft::Written(first),
                _ => Draft::call(first, own.iter().copied().map(Draft::Written)),
            });
        }
        groups
    }

    fn of_operator(
        &mut self,
        whole: &'a Expr,
        call: &Call<'a>,
        (left, right): (&'a Expr, &'a Expr),
    ) -> Vec<Arrangement<'a>> {
        let (operator, mut found) = (self.subject(call.head), Vec::new());
        let mut offer = |draft, headline, remark: &str| {
            found.push(Arrangement { draft, headline, remark: remark.into() });
        };
        if call.is_of(&["-"]) && right.span.start == call.head.span.end {
            let headline = format!("this `-` subtracts from {}", self.subject(left));
            let remark = ", since a negative argument needs parentheses";
            offer(Draft::call(left, [Draft::Negated(right)]), headline, remark);
        }
        if call.is_of(&["."]) {
            if left.span.end + 1 == right.span.start {
                let remark =
                    ", or add `{-# LANGUAGE OverloadedRecordDot #-}` to select fields with a dot";
                offer(
                    Draft::call(right, [Draft::Written(left)]),
                    "`.` joins two functions, and does not select a field".into(),
                    remark,
                );
            }
            let headline = "`.` joins two functions, but has a value on its right".to_owned();
            offer(self.uncomposed(whole), headline, "");
        } else if let Some((inner, argument)) = self.widened_argument(whole) {
            let (last, others) = inner.arguments.split_last().expect("the call has an argument");
            let (function, last) = (self.subject(inner.head), self.subject(last));
            let arguments = others.iter().copied().map(Draft::Written).chain([argument]);
            let headline = format!("{function} is applied only to {last}, before {operator}");
            let remark = ", since a call binds tighter than any operator";
            offer(Draft::call(inner.head, arguments), headline, remark);
        }
        let swapped =
            Draft::Infix(Draft::Written(right).into(), call.head, Draft::Written(left).into());
        let append =
            format!(", or `{} ++ [{}]` to add at the end", self.atom(left), self.text_of(right));
        let headline = format!("the operands of {operator} are in the wrong order");
        offer(swapped, headline, if call.is_of(&[":"]) { &append } else { "" });
        found
    }

    /// `f . g . h x` as `f (g (h x))`.
    fn uncomposed(&self, expr: &'a Expr) -> Draft<'a> {
        let call = Call::of(expr);
        match call.operands().filter(|_| call.is_of(&["."])) {
            Some((left, right)) => Draft::call(left, [self.uncomposed(right)]),
            None => Draft::Written(expr),
        }
    }

    /// For `f x + y + z`, the call `f x` and the argument `x + y + z`.
    fn widened_argument(&self, expr: &'a Expr) -> Option<(Call<'a>, Draft<'a>)> {
        let call = Call::of(expr);
        let Some((left, right)) = call.operands() else {
            let last = Draft::Written(call.arguments.last().filter(|_| !call.is_infix())?);
            return Some((call, last));
        };
        let (inner, start) =
            self.widened_argument(left).filter(|_| !self.is_parenthesised(left))?;
        Some((inner, Draft::Infix(start.into(), call.head, Draft::Written(right).into())))
    }
}

/// "a value of type `Int`", or just "a value" if the type is a variable.
fn described(ty: Type) -> String {
    match ty.as_var() {
        Some(_) => "a value".to_owned(),
        None => format!("a value of type `{}`", Printer::default().print(ty)),
    }
}
