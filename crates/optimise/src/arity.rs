//! Arity analysis and eta-expansion: gives a function all the parameters it can take without
//! repeating work, so that a loop in a state monad or in `IO` builds no closures.
//!
//! ```text
//! count = \n -> case n of 0 -> \s -> s            count = \n s -> case n of 0 -> s
//!                         _ -> count (n - 1)                                _ -> count (n - 1) s
//! ```
//!
//! # Note: one-shot parameters
//!
//! Real work may move under a lambda only if the lambda is applied at most once. `oneShot`
//! promises that. It is also assumed of the token of an action that a function returns or that
//! stands at the top level, which is rarely run twice. An action bound by a `let` keeps its
//! sharing.

use dictum_core::{Binder, Case, Expr, Inline, Rep, Supply};
use dictum_known as known;
use dictum_source::Name;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::knowledge::Globals;
use crate::table::Table;
use crate::term::{is_worker, vars};
use crate::unit::Unit;

/// The parameters of a function. Each mask has a bit for each of the first 64.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Arity {
    pub count: u32,
    tokens: u64,
    one_shot: u64,
    dictionaries: u64,
}

fn shift_left(mask: u64, by: u32) -> u64 {
    mask.checked_shl(by).unwrap_or(0)
}

fn shift_right(mask: u64, by: u32) -> u64 {
    mask.checked_shr(by).unwrap_or(0)
}

fn bit(mask: u64, index: u32) -> bool {
    shift_right(mask, index) & 1 == 1
}

impl Arity {
    /// The parameters of the lambdas that an expression starts with.
    pub fn manifest(expr: &Expr) -> Arity {
        match expr {
            Expr::Lambda(lambda) if is_worker(lambda) => Arity::default().under(&lambda.parameters),
            Expr::Lambda(lambda) => Arity::manifest(&lambda.body).under(&lambda.parameters),
            _ => Arity::default(),
        }
    }

    /// How many of the leading parameters are dictionaries.
    pub fn leading_dictionaries(self) -> u32 {
        self.dictionaries.trailing_ones()
    }

    /// New parameters like those from this index on.
    pub fn parameters(self, from: u32, supply: &mut Supply) -> Vec<Binder> {
        let parameter = |index| {
            let binder = match bit(self.tokens, index) {
                true => supply.binder("token", Rep::Token),
                false => supply.binder("eta", Rep::Pointer),
            };
            Binder { is_one_shot: bit(self.one_shot, index), ..binder }
        };
        (from..self.count).map(parameter).collect()
    }

    fn under(self, parameters: &[Binder]) -> Arity {
        parameters.iter().rfold(self, |inner, binder| Arity {
            count: inner.count + 1,
            tokens: inner.tokens << 1 | u64::from(binder.rep == Rep::Token),
            one_shot: inner.one_shot << 1 | u64::from(binder.is_one_shot),
            dictionaries: inner.dictionaries << 1 | u64::from(binder.is_dictionary),
        })
    }

    fn map(self, count: u32, change: impl Fn(u64) -> u64) -> Arity {
        let (tokens, one_shot) = (change(self.tokens), change(self.one_shot));
        Arity { count, tokens, one_shot, dictionaries: change(self.dictionaries) }
    }

    fn after(self, arguments: u32) -> Arity {
        self.map(self.count.saturating_sub(arguments), |mask| shift_right(mask, arguments))
    }

    fn first(self, count: u32) -> Arity {
        self.map(count, |mask| mask & !shift_left(u64::MAX, count))
    }
}

/// What happens as an expression is given one argument after another.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Summary {
    arity: Arity,
    /// Bit `n`: little is done between the arrival of argument `n` and the need for the next.
    cheap: u64,
    /// It never returns once it has all its arguments.
    diverges: bool,
    /// Reaching the first lambda evaluates something, which `seq` could observe.
    evaluates: bool,
    /// It is known to be a function only beneath a match that reveals a type.
    is_refined: bool,
}

impl Summary {
    const WORK: Summary = Summary {
        arity: Arity { count: 0, tokens: 0, one_shot: 0, dictionaries: 0 },
        cheap: 0,
        diverges: false,
        evaluates: false,
        is_refined: false,
    };
    const VALUE: Summary = Summary { cheap: 1, ..Summary::WORK };
    const NEVER: Summary = Summary { cheap: u64::MAX, diverges: true, ..Summary::WORK };

    fn named(arity: Arity, diverges: bool) -> Summary {
        let cheap = if diverges { u64::MAX } else { !shift_left(u64::MAX, arity.count) | 1 };
        Summary { arity, cheap, diverges, ..Summary::WORK }
    }

    fn is_cheap(self) -> bool {
        bit(self.cheap, 0)
    }

    fn never_returns(self) -> bool {
        self.diverges && self.arity.count == 0
    }

    /// The same after something else is done first.
    fn preceded(self, is_cheap: bool) -> Summary {
        if is_cheap || self.never_returns() {
            self
        } else {
            Summary { cheap: self.cheap & !1, ..self }
        }
    }

    fn applied(self, arguments: u32) -> Summary {
        if self.diverges && arguments >= self.arity.count {
            return Summary::NEVER;
        }
        let (arity, cheap) = (self.arity.after(arguments), shift_right(self.cheap, arguments));
        Summary { arity, cheap, ..self }.preceded(self.cheap.trailing_ones() > arguments)
    }

    fn either(self, other: Summary) -> Summary {
        let (long, short) =
            if self.arity.count >= other.arity.count { (self, other) } else { (other, self) };
        if short.never_returns() {
            return long;
        }
        if long.never_returns() {
            return short;
        }
        let is_refined = long.is_refined || short.is_refined;
        let mut arity =
            Arity { one_shot: long.arity.one_shot | short.arity.one_shot, ..long.arity };
        if is_refined {
            let agreed = (long.arity.tokens ^ short.arity.tokens).trailing_zeros();
            arity = arity.first(short.arity.count.min(agreed));
        }
        let diverges = long.diverges && short.diverges && !is_refined;
        Summary { arity, cheap: long.cheap & short.cheap, diverges, evaluates: true, is_refined }
    }

    /// What is known of a name for this value, once it has been given all the parameters it can.
    fn settled(self, value: &Expr, is_top_level: bool) -> Summary {
        let manifest = Arity::manifest(value);
        let mut count = manifest.count;
        let is_fixed = value.is_atom() || matches!(value, Expr::Lambda(inner) if is_worker(inner));
        while !is_fixed && count < self.arity.count.min(32) && self.may_take(count, is_top_level) {
            count += 1;
        }
        let arity = if count == manifest.count { manifest } else { self.arity.first(count) };
        Summary::named(arity, self.diverges && count == self.arity.count)
    }

    /// See the note on one-shot parameters.
    fn may_take(self, index: u32, is_top_level: bool) -> bool {
        let is_token = bit(self.arity.tokens, index);
        let is_free = bit(self.cheap, index) && (index > 0 || is_token || !self.evaluates);
        let is_one_shot =
            bit(self.arity.one_shot, index) || (is_token && (index > 0 || is_top_level));
        (is_free || is_one_shot) && !bit(self.arity.dictionaries, index)
    }

    /// Moves an assumption about a recursive binding toward what was found. It only ever weakens.
    fn revise(&mut self, found: Summary) -> bool {
        let is_weaker = match self.diverges {
            true => !found.diverges || found.arity.count != self.arity.count,
            false => found.arity.count < self.arity.count,
        };
        if is_weaker {
            *self = Summary::named(found.arity, false);
        }
        is_weaker
    }
}

/// Expands the units and the functions within them, and records the units' arities. Returns
/// which units changed.
pub fn expand_arities(units: &mut [Unit], is_recursive: bool, globals: &mut Globals) -> Vec<bool> {
    let optimistic = |unit: &Unit| (unit.name, Summary::named(Arity::manifest(&unit.body), true));
    let mut assumed: FxHashMap<Name, Summary> = units.iter().map(optimistic).collect();
    let mut tables: Vec<Locals> = units.iter().map(|_| Locals::default()).collect();
    for pass in 1.. {
        let mut changed = false;
        for (unit, locals) in units.iter().zip(&mut tables) {
            let summary = Analysis { globals, assumed: &assumed, locals }.expr(&unit.body);
            let is_fixed = unit.inline == Inline::Never && !matches!(unit.body, Expr::Lambda(_));
            let mut found = summary.settled(&unit.body, true);
            if is_fixed || pass > MAX_PASSES {
                found = Summary::named(Arity::manifest(&unit.body), false);
            }
            let assumption = assumed.entry(unit.name).or_insert(found);
            if is_recursive { changed |= assumption.revise(found) } else { *assumption = found }
        }
        if !changed {
            break;
        }
    }
    let expand_unit = |(unit, locals): (&mut Unit, &Locals)| {
        let summary = assumed[&unit.name];
        let mut expander = Expander { locals, supply: &mut unit.supply, changed: false };
        expander.bound(&mut unit.body, Some(summary));
        let knowledge = globals.learn(unit.name);
        knowledge.set_manifest(&unit.body);
        knowledge.diverges = summary.diverges && !is_recursive && summary.arity.tokens == 0;
        expander.changed
    };
    units.iter_mut().zip(&tables).map(expand_unit).collect()
}

/// After this many passes over a recursive group, its members keep the arities they have.
const MAX_PASSES: usize = 8;

#[derive(Default)]
struct Locals {
    named: Table<Option<Summary>>,
    /// Lambdas that are operands, under their first parameters.
    unnamed: Table<Option<Summary>>,
}

struct Analysis<'a> {
    globals: &'a Globals<'a>,
    assumed: &'a FxHashMap<Name, Summary>,
    locals: &'a mut Locals,
}

impl Analysis<'_> {
    fn expr(&mut self, expr: &Expr) -> Summary {
        match expr {
            Expr::Var(var) => self.locals.named[*var].unwrap_or(Summary::VALUE),
            Expr::Global(name) => self.assumed.get(name).copied().unwrap_or_else(|| {
                let knowledge = self.globals.get(*name);
                Summary::named(knowledge.arity, knowledge.diverges)
            }),
            Expr::Apply(function, arguments)
            | Expr::Instantiate { overloaded: function, dictionaries: arguments, .. } => {
                let are_cheap = self.operands(arguments);
                if starts_with_literal(expr) {
                    return Summary::VALUE.preceded(are_cheap);
                }
                self.expr(function).applied(arguments.len() as u32).preceded(are_cheap)
            }
            Expr::Lambda(lambda) => {
                let (body, count) = (self.expr(&lambda.body), lambda.parameters.len() as u32);
                let cheap = shift_left(body.cheap, count) | !shift_left(u64::MAX, count);
                let arity = body.arity.under(&lambda.parameters);
                Summary { arity, cheap, evaluates: false, ..body }
            }
            Expr::Let(binder, value, body) => {
                let summary = self.expr(value);
                let settled = summary.settled(value, false);
                self.locals.named[binder.var] = Some(settled);
                self.expr(body).preceded(summary.is_cheap() || settled.arity.count > 0)
            }
            Expr::LetRec(bindings, body) => {
                let are_cheap = self.group(bindings);
                self.expr(body).preceded(are_cheap)
            }
            Expr::Join(join, body) => {
                self.locals.named[join.label.var] = Some(self.expr(&join.body));
                self.expr(body)
            }
            Expr::JoinRec(joins, body) => {
                let entry = self.expr(body);
                let all = joins.iter().fold(entry, |all, join| all.either(self.expr(&join.body)));
                if all.never_returns() { Summary::WORK } else { all.preceded(false) }
            }
            Expr::Jump(label, arguments) => {
                let target = self.locals.named[*label].unwrap_or(Summary::NEVER);
                target.preceded(self.operands(arguments))
            }
            Expr::Case(case) => self.case(case),
            _ => {
                let mut is_cheap = !matches!(expr, Expr::Foreign(..) | Expr::Results(_));
                expr.for_each_child(|child| is_cheap &= self.operand(child));
                if is_cheap { Summary::VALUE } else { Summary::WORK }
            }
        }
    }

    fn operand(&mut self, expr: &Expr) -> bool {
        if expr.is_atom() {
            return true;
        }
        let summary = self.expr(expr);
        if let Expr::Lambda(lambda) = expr {
            self.locals.unnamed[lambda.parameters[0].var] = Some(summary.settled(expr, false));
        }
        summary.is_cheap()
    }

    fn operands(&mut self, exprs: &[Expr]) -> bool {
        exprs.iter().filter(|expr| !self.operand(expr)).count() == 0
    }

    fn case(&mut self, case: &Case) -> Summary {
        let is_cheap = self.operand(&case.scrutinee);
        let refines = case.refines();
        let all = case.branches().fold(Summary::NEVER, |all, branch| {
            let summary = self.expr(branch);
            all.either(Summary { is_refined: summary.is_refined || refines, ..summary })
        });
        Summary { evaluates: true, ..all }.preceded(is_cheap)
    }

    /// Starts from what an earlier pass over an enclosing group found, so that nested groups do
    /// not take exponential time.
    fn group(&mut self, bindings: &[(Binder, Expr)]) -> bool {
        for (binder, value) in bindings {
            self.locals.named[binder.var]
                .get_or_insert(Summary::named(Arity::manifest(value), true));
        }
        let mut pass = 0;
        loop {
            let (mut changed, mut are_cheap) = (false, true);
            pass += 1;
            for (binder, value) in bindings {
                let summary = self.expr(value);
                let found = match pass > MAX_PASSES {
                    true => Summary::named(Arity::manifest(value), false),
                    false => summary.settled(value, false),
                };
                let assumption = self.locals.named[binder.var].get_or_insert(found);
                changed |= assumption.revise(found);
                are_cheap &= assumption.arity.count > 0;
            }
            if !changed {
                return are_cheap;
            }
        }
    }
}

/// Whether it is a string literal, perhaps in front of something else, and so is bounded work.
fn starts_with_literal(expr: &Expr) -> bool {
    let Expr::Apply(function, arguments) = expr else { return false };
    match **function {
        Expr::Global(name) if name == known::APPEND => {
            arguments.len() == 2 && starts_with_literal(&arguments[0])
        }
        Expr::Global(name) if name == known::UNPACK_APPEND => arguments.len() == 2,
        Expr::Global(name) => name == known::UNPACK_STRING,
        _ => false,
    }
}

struct Expander<'a> {
    locals: &'a Locals,
    supply: &'a mut Supply,
    changed: bool,
}

impl Expander<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Let(binder, value, body) => {
                self.bound(value, self.locals.named[binder.var]);
                self.expr(body);
            }
            Expr::LetRec(bindings, body) => {
                for (binder, value) in bindings {
                    self.bound(value, self.locals.named[binder.var]);
                }
                self.expr(body);
            }
            Expr::Lambda(lambda) => {
                let summary = self.locals.unnamed[lambda.parameters[0].var];
                self.bound(expr, summary);
            }
            _ => expr.for_each_child_mut(|child| self.expr(child)),
        }
    }

    fn bound(&mut self, value: &mut Expr, summary: Option<Summary>) {
        match value {
            Expr::Lambda(lambda) => self.expr(&mut lambda.body),
            _ => self.expr(value),
        }
        let (has, wanted) = (Arity::manifest(value).count, summary.unwrap_or(Summary::WORK).arity);
        if wanted.count <= has {
            return;
        }
        let parameters = wanted.parameters(has, self.supply);
        let mut body = value;
        while let Expr::Lambda(lambda) = body {
            body = &mut lambda.body;
        }
        let call = Expr::apply(body.take(), vars(&parameters));
        (*body, self.changed) = (Expr::lambda(parameters, call), true);
    }
}
