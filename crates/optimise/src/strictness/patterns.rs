//! Constructor specialisation: a recursive function that passes itself a construction, only to
//! take it apart again, gets a copy that takes the fields. This unboxes what is not strict.
//!
//! ```text
//! go = \n acc -> .. case acc of Int a ->      go  = \n acc -> .. case acc of Int a -> go' m (a + 1)
//!        go m (Int (a + 1))                   go' = \n a   -> ..                      go' m (a + 1)
//! ```
//!
//! The original stays for the calls that do not fit. Each function gets at most one copy, for the
//! pattern that most of its own calls have. After Peyton Jones, "Call-pattern specialisation for
//! Haskell programs".

use dictum_core::{Binder, Constructor, Expr, Join, Lambda, Pattern, Supply};

use super::MAX_PARAMETERS;
use super::signature::{Passing, Signature};
use crate::knowledge::Globals;
use crate::table::Table;
use crate::term::{fresh_copy, is_number, is_var, same_trivial};
use crate::unfolding::size_within;
use crate::unit::Unit;

/// A larger function is not copied.
const MAX_SIZE: u32 = 300;
/// The patterns of only so many calls are tried.
const MAX_CANDIDATES: usize = 8;

/// Returns whether anything changed, and adds the copy of the unit itself if it gets one.
pub fn specialise_calls(unit: &mut Unit, globals: &mut Globals, copies: &mut Vec<Unit>) -> bool {
    let mut pass = Pass { supply: &mut unit.supply, variables: Table::default(), changed: false };
    pass.expr(&mut unit.body);
    let own = Expr::Global(unit.name);
    if let Expr::Lambda(lambda) = &unit.body
        && let Some(signature) = pass.best_pattern(&own, &lambda.parameters, &lambda.body)
    {
        let name = globals.fresh_name(&format!("{}'opened", unit.name));
        let redirection = Redirection { from: own, to: Expr::Global(name), signature };
        let copy = Expr::Lambda(Box::new(pass.copy((**lambda).clone(), &redirection)));
        pass.redirect(&mut unit.body, &redirection);
        globals.learn(name).set_manifest(&copy);
        copies.push(Unit::new(name, copy, unit.inline));
    }
    pass.changed
}

#[derive(Default)]
struct Variable {
    /// It is known to be this, wherever it is in scope.
    constructor: Option<Constructor>,
    is_matched: bool,
}

struct Redirection {
    from: Expr,
    to: Expr,
    signature: Signature,
}

struct Pass<'a> {
    supply: &'a mut Supply,
    variables: Table<Variable>,
    changed: bool,
}

impl Pass<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        self.note(expr);
        expr.for_each_child_mut(|child| self.expr(child));
        match expr {
            Expr::LetRec(bindings, _) => {
                let [(binder, Expr::Lambda(lambda))] = &bindings[..] else { return };
                let Some((name, to)) = self.plan(binder, &lambda.parameters, &lambda.body) else {
                    return;
                };
                let copy = self.copy((**lambda).clone(), &to);
                self.redirect(expr, &to);
                if let Expr::LetRec(bindings, _) = expr {
                    bindings.push((name, Expr::Lambda(Box::new(copy))));
                }
            }
            Expr::JoinRec(joins, _) => {
                let [Join { label, parameters, body }] = &joins[..] else { return };
                let Some((label, to)) = self.plan(label, parameters, body) else { return };
                let (parameters, body) = (parameters.clone(), body.clone());
                let Lambda { parameters, body, .. } =
                    self.copy(Lambda { parameters, results: None, body }, &to);
                self.redirect(expr, &to);
                if let Expr::JoinRec(joins, _) = expr {
                    joins.push(Join { label, parameters, body });
                }
            }
            _ => {}
        }
    }

    fn note(&mut self, expr: &Expr) {
        match expr {
            Expr::Let(binder, value, _) if let Expr::Construct(constructor, _) = **value => {
                self.variables[binder.var].constructor = Some(constructor);
            }
            Expr::Case(case) => {
                let Some(Pattern::Constructor(constructor, _)) =
                    case.alternatives.first().map(|first| &first.pattern)
                else {
                    return;
                };
                if let Expr::Var(var) = case.scrutinee {
                    self.variables[var].is_matched = true;
                }
                if is_number(*constructor) {
                    self.variables[case.binders[0].var].constructor = Some(*constructor);
                }
            }
            _ => {}
        }
    }

    /// The name of a local function's copy, and which calls go to that.
    fn plan(
        &mut self,
        name: &Binder,
        parameters: &[Binder],
        body: &Expr,
    ) -> Option<(Binder, Redirection)> {
        let from = Expr::Var(name.var);
        let signature = self.best_pattern(&from, parameters, body)?;
        let copy = Binder { var: self.supply.var(), ..*name };
        Some((copy, Redirection { from, to: Expr::Var(copy.var), signature }))
    }

    fn best_pattern(
        &self,
        function: &Expr,
        parameters: &[Binder],
        body: &Expr,
    ) -> Option<Signature> {
        let is_matched = |it: &Binder| it.rep.is_pointer() && self.variables[it.var].is_matched;
        parameters.iter().any(is_matched).then(|| size_within(body, MAX_SIZE))??;
        let mut calls = Vec::new();
        find_calls(body, function, parameters.len(), &mut calls);
        let pattern = |arguments: &&[Expr]| -> Vec<Passing> {
            let shape = |(parameter, argument)| match is_matched(parameter) {
                true => self.shape(argument, true),
                false => Passing::Unchanged,
            };
            parameters.iter().zip(*arguments).map(shape).collect()
        };
        let opened = |it: &[Passing]| it.iter().filter(|it| **it != Passing::Unchanged).count();
        let is_useful = |it: &Vec<Passing>| {
            opened(it) > 0 && it.iter().map(Passing::width).sum::<usize>() <= MAX_PARAMETERS
        };
        let merit = |pattern: &Vec<Passing>| {
            calls.iter().filter(|call| self.all_fit(pattern, call)).count() * opened(pattern)
        };
        let candidates = calls.iter().take(MAX_CANDIDATES).map(pattern).filter(is_useful);
        let parameters = candidates.max_by_key(merit)?;
        Some(Signature { parameters, result: None, is_action: false })
    }

    /// Inside a construction only numbers are opened. The cell of a list is as cheap to pass whole.
    fn shape(&self, argument: &Expr, is_outermost: bool) -> Passing {
        let is_wanted = |it: &Constructor| {
            let may_open = it.arity > 0 && !it.refines && *it != Constructor::cons();
            may_open && (is_outermost || is_number(*it))
        };
        let Some(constructor) = self.constructor(argument).filter(is_wanted) else {
            return Passing::Unchanged;
        };
        let fields = match argument {
            Expr::Construct(_, fields) => fields.iter().map(|it| self.shape(it, false)).collect(),
            _ => vec![Passing::Unchanged; constructor.arity as usize],
        };
        Passing::Unboxed(constructor, fields)
    }

    fn constructor(&self, expr: &Expr) -> Option<Constructor> {
        match expr {
            Expr::Construct(constructor, _) => Some(*constructor),
            Expr::Var(var) => self.variables[*var].constructor,
            _ => None,
        }
    }

    fn all_fit(&self, pattern: &[Passing], arguments: &[Expr]) -> bool {
        let fits = |(passing, argument): (&Passing, &Expr)| match (passing, argument) {
            (Passing::Unboxed(wanted, inner), Expr::Construct(built, fields)) => {
                wanted == built && self.all_fit(inner, fields)
            }
            (Passing::Unboxed(wanted, inner), _) => {
                self.constructor(argument) == Some(*wanted)
                    && inner.iter().all(|field| *field == Passing::Unchanged)
            }
            _ => true,
        };
        pattern.len() == arguments.len() && pattern.iter().zip(arguments).all(fits)
    }

    fn copy(&mut self, original: Lambda, redirection: &Redirection) -> Lambda {
        let Expr::Lambda(mut copy) = fresh_copy(&Expr::Lambda(Box::new(original)), self.supply)
        else {
            unreachable!("a copy of a lambda is a lambda")
        };
        redirection.signature.receive(&mut copy.parameters, &mut copy.body, self.supply);
        self.redirect(&mut copy.body, redirection);
        self.changed = true;
        *copy
    }

    fn redirect(&mut self, expr: &mut Expr, redirection: &Redirection) {
        self.note(expr);
        expr.for_each_child_mut(|child| self.redirect(child, redirection));
        let Redirection { from, to, signature } = redirection;
        if !arguments_to(expr, from).is_some_and(|it| self.all_fit(&signature.parameters, it)) {
            return;
        }
        *expr = match (expr.take(), to) {
            (Expr::Jump(_, arguments), &Expr::Var(label)) => {
                signature.pass(arguments, self.supply, |parts, _| Expr::Jump(label, parts))
            }
            (Expr::Apply(_, arguments), _) => {
                signature.tail_call(to.clone(), arguments, self.supply)
            }
            (other, _) => other,
        };
    }
}

/// The arguments, if this is a call of the function or a jump to it.
fn arguments_to<'e>(expr: &'e Expr, function: &Expr) -> Option<&'e [Expr]> {
    match expr {
        Expr::Apply(callee, arguments) if same_trivial(callee, function) => Some(arguments),
        Expr::Jump(label, arguments) if is_var(function, *label) => Some(arguments),
        _ => None,
    }
}

fn find_calls<'e>(expr: &'e Expr, function: &Expr, arity: usize, calls: &mut Vec<&'e [Expr]>) {
    calls.extend(arguments_to(expr, function).filter(|arguments| arguments.len() == arity));
    expr.for_each_child(|child| find_calls(child, function, arity, calls));
}
