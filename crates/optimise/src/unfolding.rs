//! The body of a function, with what is needed to guess whether inlining it will pay.
//!
//! Sizes are in rough units of generated code: a primitive is 1 and a call is about 4.

use dictum_core::{Case, Expr, Inline, Join, Var};
use dictum_known as known;
use serde::{Deserialize, Serialize};

use crate::term::{has_overloading, is_trivial};

/// No function larger than this is inlined unless a pragma asks.
const MAX_SIZE: u32 = 160;
/// A function may exceed the size of its call by this much and still be inlined anywhere.
const FREE_GROWTH: u32 = 5;
/// What a function may cost, after discounts, where something is to be gained.
const THRESHOLD: u32 = 22;
const MAX_JOIN_SIZE: u32 = 40;
/// A join point this small is inlined at every jump.
const TINY_JOIN: u32 = 2;
const INSPECTED: u32 = 6;
const CLOSURE: u32 = 3;
const LOOP: u32 = 16;
const KNOWN_CALL: u32 = 25;
const KNOWN_CALL_IN_LOOP: u32 = 70;
const FUSION: u32 = 60;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Unfolding {
    pub body: Expr,
    pub size: u32,
    pub has_overloading: bool,
    /// Whether it gives its result with `build`.
    pub is_producer: bool,
    is_asked_for: bool,
    /// What becomes known about each parameter saves this much.
    parameters: Vec<Savings>,
    returns_allocation: bool,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct Savings {
    if_constructed: u32,
    if_function: u32,
    if_produced: u32,
}

/// What a call site knows of an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    Unknown,
    /// It would have to be suspended.
    Computed,
    Constructed,
    Function,
    /// A list that could fuse.
    Produced,
}

/// What a call site does with the result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Consumer {
    Unknown,
    Inspects,
    Folds,
}

impl Unfolding {
    /// `None` unless this is a function that could be worth inlining somewhere.
    pub fn of(function: &Expr, inline: Inline) -> Option<Unfolding> {
        let (mut parameters, mut body) = (Vec::new(), function);
        while let Expr::Lambda(lambda) = body {
            parameters.extend(lambda.parameters.iter().map(|binder| binder.var));
            body = &lambda.body;
        }
        if parameters.is_empty() || inline == Inline::Never {
            return None;
        }
        let is_asked_for = inline == Inline::Always;
        let mut meter = Meter::new(parameters, if is_asked_for { u32::MAX } else { MAX_SIZE });
        meter.expr(body, true);
        let best = meter.savings.iter().map(|s| s.if_constructed + s.if_function + s.if_produced);
        let best = best.sum::<u32>() + if meter.is_producer { FUSION } else { INSPECTED };
        (is_asked_for || meter.size <= MAX_SIZE.min(THRESHOLD + best)).then(|| Unfolding {
            has_overloading: has_overloading(function),
            is_asked_for,
            ..meter.finish(function.clone())
        })
    }

    /// The body of a small join point, as a label round itself so that copying renames the
    /// parameters too.
    pub fn of_join(join: &Join) -> Option<Unfolding> {
        let parameters = join.parameters.iter().map(|binder| binder.var).collect();
        let mut meter = Meter::new(parameters, MAX_JOIN_SIZE);
        meter.expr(&join.body, true);
        (meter.size <= MAX_JOIN_SIZE).then(|| {
            let entry = Expr::Jump(join.label.var, Vec::new());
            meter.finish(Expr::Join(Box::new(join.clone()), Box::new(entry)))
        })
    }

    pub fn arity(&self) -> usize {
        self.parameters.len()
    }

    /// Whether every full call will be inlined.
    pub fn is_unconditional(&self) -> bool {
        self.is_asked_for || self.size <= self.call_size() + FREE_GROWTH
    }

    pub fn pays(&self, arguments: &[Argument], consumer: Consumer) -> bool {
        let saving = |(savings, argument): (&Savings, &Argument)| match argument {
            Argument::Unknown => 0,
            Argument::Computed => savings.if_constructed.min(CLOSURE),
            Argument::Constructed => savings.if_constructed,
            Argument::Function => savings.if_function,
            Argument::Produced => savings.if_produced,
        };
        let saved: u32 = self.parameters.iter().zip(arguments).map(saving).sum();
        if arguments.len() < self.arity() {
            let is_informed = arguments.contains(&Argument::Function);
            return (self.is_unconditional() && is_informed) || (saved > 0 && self.size <= saved);
        }
        let saved = saved
            + match consumer {
                Consumer::Folds if self.is_producer => FUSION,
                Consumer::Inspects | Consumer::Folds if self.returns_allocation => INSPECTED,
                _ => 0,
            };
        self.is_unconditional() || (saved > 0 && self.size <= THRESHOLD + saved)
    }

    /// Whether a jump to this body should be replaced by it. A jump is cheaper than a call.
    pub fn pays_as_join(&self, arguments: &[Argument]) -> bool {
        let known = self.parameters.iter().zip(arguments);
        let known = known.filter(|(_, argument)| **argument == Argument::Constructed);
        let saved: u32 = known.map(|(savings, _)| savings.if_constructed).sum();
        self.size <= TINY_JOIN || (saved > 0 && self.size <= saved + FREE_GROWTH)
    }

    fn call_size(&self) -> u32 {
        2 + self.arity() as u32
    }
}

/// The size of an expression, if it is no more than the limit.
pub fn size_within(expr: &Expr, limit: u32) -> Option<u32> {
    let mut meter = Meter::new(Vec::new(), limit);
    meter.expr(expr, false);
    (meter.size <= limit).then_some(meter.size)
}

struct Meter {
    size: u32,
    limit: u32,
    parameters: Vec<Var>,
    savings: Vec<Savings>,
    /// Names for the parameters once they are evaluated.
    aliases: Vec<(Var, usize)>,
    loops: u32,
    joins: u32,
    is_producer: bool,
    returns_allocation: bool,
}

impl Meter {
    fn new(parameters: Vec<Var>, limit: u32) -> Meter {
        Meter {
            size: 0,
            limit,
            savings: vec![Savings::default(); parameters.len()],
            parameters,
            aliases: Vec::new(),
            loops: 0,
            joins: 0,
            is_producer: false,
            returns_allocation: false,
        }
    }

    fn finish(self, body: Expr) -> Unfolding {
        Unfolding {
            body,
            size: self.size,
            has_overloading: false,
            is_producer: self.is_producer,
            is_asked_for: false,
            parameters: self.savings,
            returns_allocation: self.returns_allocation,
        }
    }

    fn parameter(&self, expr: &Expr) -> Option<usize> {
        let Expr::Var(var) = expr else { return None };
        let alias = || self.aliases.iter().find(|(alias, _)| alias == var).map(|(_, at)| *at);
        self.parameters.iter().position(|parameter| parameter == var).or_else(alias)
    }

    fn expr(&mut self, expr: &Expr, is_tail: bool) {
        if self.size > self.limit {
            return;
        }
        self.returns_allocation |=
            is_tail && matches!(expr, Expr::Construct(..) | Expr::Lambda(_) | Expr::Results(_));
        match expr {
            Expr::Var(_) | Expr::Global(_) | Expr::Literal(_) => {}
            Expr::Apply(function, arguments) => self.call(function, arguments, is_tail),
            Expr::Case(case) => self.case(case, is_tail),
            Expr::Let(_, value, body) => {
                self.operand(value);
                self.expr(body, is_tail);
            }
            Expr::LetRec(bindings, body) => {
                self.in_loop(|meter| bindings.iter().for_each(|(_, value)| meter.operand(value)));
                self.expr(body, is_tail);
            }
            Expr::JoinRec(joins, body) => {
                self.in_loop(|meter| joins.iter().for_each(|join| meter.expr(&join.body, is_tail)));
                self.expr(body, is_tail);
            }
            Expr::Join(..) => {
                // Each label's jump will be counted, but a long chain must stop before it is met.
                self.joins += 1;
                if self.joins > self.limit {
                    self.size = self.size.max(self.joins);
                }
                expr.for_each_child(|child| self.expr(child, is_tail));
            }
            Expr::Lambda(lambda) => {
                self.size += CLOSURE;
                self.expr(&lambda.body, false);
            }
            Expr::Construct(..) if is_trivial(expr) => {}
            Expr::Construct(_, operands) | Expr::Dictionary(_, operands) => {
                self.size += 1 + operands.len() as u32 / 2;
                operands.iter().for_each(|operand| self.operand(operand));
            }
            Expr::Results(operands) => operands.iter().for_each(|operand| self.operand(operand)),
            _ => {
                self.size += 1;
                expr.for_each_child(|child| self.operand(child));
            }
        }
    }

    fn operand(&mut self, expr: &Expr) {
        if !expr.is_atom() && !matches!(expr, Expr::Construct(..) | Expr::Lambda(_)) {
            self.size += CLOSURE;
        }
        self.expr(expr, false);
    }

    fn in_loop(&mut self, measure: impl FnOnce(&mut Meter)) {
        self.size += LOOP;
        self.loops += 1;
        if self.size <= self.limit {
            measure(self);
        }
        self.loops -= 1;
    }

    fn call(&mut self, function: &Expr, arguments: &[Expr], is_tail: bool) {
        self.size += 2 + arguments.len() as u32;
        if let Some(at) = self.parameter(function) {
            let saving = if self.loops > 0 { KNOWN_CALL_IN_LOOP } else { KNOWN_CALL };
            self.savings[at].if_function = self.savings[at].if_function.max(saving);
        }
        match (function, arguments) {
            (Expr::Global(name), [step, _, list, ..]) if *name == known::FOLDR => {
                self.size += LOOP;
                if let Some(at) = self.parameter(list) {
                    self.savings[at].if_produced = FUSION;
                }
                if let Some(at) = self.parameter(step) {
                    self.savings[at].if_function = KNOWN_CALL_IN_LOOP;
                }
                self.loops += 1;
                arguments.iter().for_each(|argument| self.operand(argument));
                self.loops -= 1;
                return;
            }
            (Expr::Global(name), _) => self.is_producer |= is_tail && *name == known::BUILD,
            _ => self.expr(function, false),
        }
        arguments.iter().for_each(|argument| self.operand(argument));
    }

    fn case(&mut self, case: &Case, is_tail: bool) {
        let start = self.size;
        self.expr(&case.scrutinee, false);
        if case.branch_count() == 0 {
            // A failure is cold, but its message may still be long.
            self.size = if self.size > self.limit { self.size } else { (start + self.size) / 2 };
            return;
        }
        let subject = self.parameter(&case.scrutinee);
        if let (Some(at), [binder], true) = (subject, &case.binders[..], self.aliases.len() < 16) {
            self.aliases.push((binder.var, at));
        }
        let (start, mut largest) = (self.size, 0);
        self.size += case.branch_count() as u32 - u32::from(!case.scrutinee.is_atom());
        for branch in case.branches() {
            let before = self.size;
            self.expr(branch, is_tail);
            largest = largest.max(self.size - before);
        }
        if let Some(at) = subject {
            self.savings[at].if_constructed += self.size - start - largest + 1;
        }
    }
}
