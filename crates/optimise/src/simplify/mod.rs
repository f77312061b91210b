//! The simplifier: one walk over a definition that inlines, reduces and folds what it can.
//!
//! ```text
//! let f = \x -> Just x in case f y of Nothing -> 0       y
//!                                     Just z  -> z
//! ```
//!
//! It follows Peyton Jones and Marlow, "Secrets of the Glasgow Haskell Compiler inliner", with
//! the join points of Maurer, Downen, Ariola and Peyton Jones, "Compiling without continuations".
//!
//! # Note: input and output
//!
//! An *input* expression has not been simplified yet, and occurrence analysis describes its
//! binders. Each is consumed exactly once, and all binders are distinct, so one table of
//! substitutions serves the whole walk and no expression needs an environment. An *output*
//! expression mentions no substituted variable. A trivial output may be used as input again; any
//! other must first be copied and analysed, which is what inlining does. Inlining burns fuel, so
//! the walk ends on every program.
//!
//! What is waiting for the value of the current expression is a stack of [`Frame`]s. What has been
//! emitted round it is a stack of [`Pending`] bindings, which are wrapped round the result when a
//! lambda, a thunk or a branch is closed. A binding floats out of a thunk by staying where it is.

mod binding;
mod call;
mod continuation;
mod facts;
mod folding;
mod fusion;
mod matching;
mod records;

use std::rc::Rc;

use dictum_core::{Effect, Expr, Join, Primitive, Supply, Var};

use self::binding::Pending;
use self::continuation::{Frame, Stack};
use self::facts::Facts;
pub use self::fusion::is_list_function;
use crate::knowledge::Globals;
use crate::occurrence::Occurrences;
use crate::table::Table;
use crate::term::fresh_copy;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// Dictionaries, `foldr` and `build` stay in view.
    Early,
    /// Folds become loops, and wrappers are inlined.
    Late,
    /// Nothing more will be unboxed, so a box at hand is better than a new one.
    Last,
}

/// Inlining may add this many nodes in one walk, and this many more for each node there is.
const FUEL: usize = 20_000;
const FUEL_PER_NODE: usize = 24;

/// Simplifies an analysed expression. Returns whether another walk might find more to do.
pub fn simplify(
    body: &mut Expr,
    occurrences: Occurrences,
    supply: &mut Supply,
    globals: &Globals,
    phase: Phase,
) -> bool {
    let mut simplifier = Simplifier {
        globals,
        phase,
        supply,
        occurrences,
        substitutes: Table::default(),
        facts: Facts::default(),
        pending: Vec::new(),
        fuel: FUEL + FUEL_PER_NODE * body.size(),
        changed: false,
    };
    *body = simplifier.closed(body.take(), Stack::new());
    simplifier.changed && simplifier.fuel > 0
}

struct Simplifier<'a> {
    globals: &'a Globals<'a>,
    phase: Phase,
    supply: &'a mut Supply,
    occurrences: Occurrences,
    substitutes: Table<Substitute>,
    facts: Facts,
    /// Each with the total cost of running it and all before it early.
    pending: Vec<(Pending, u64)>,
    fuel: usize,
    changed: bool,
}

#[derive(Default)]
enum Substitute {
    #[default]
    None,
    /// Output.
    Trivial(Expr),
    /// Input, moved to its only use.
    Moved(Expr),
    MovedJoin(Box<Join>),
    /// Output, copied into each of the branches that use it.
    Copied(Rc<Expr>),
}

enum Step {
    /// Input, to be simplified under the stack as it now is.
    Next(Expr),
    /// Output that has used up the stack.
    Done(Expr),
}

impl Simplifier<'_> {
    /// Simplifies input under a stack, leaving its leading bindings pending.
    fn run(&mut self, mut expr: Expr, mut stack: Stack) -> Expr {
        loop {
            match self.step(expr, &mut stack) {
                Step::Next(next) => expr = next,
                Step::Done(output) => return output,
            }
        }
    }

    /// As [`Self::run`], but nothing is left pending.
    fn closed(&mut self, expr: Expr, stack: Stack) -> Expr {
        let mark = self.mark();
        let tail = self.run(expr, stack);
        self.close(mark, tail)
    }

    fn step(&mut self, expr: Expr, stack: &mut Stack) -> Step {
        match expr {
            Expr::Var(var) => self.variable(var, stack),
            Expr::Global(name) => self.global(name, stack),
            Expr::Literal(_) | Expr::Placeholder(_) => self.deliver(expr, stack),
            Expr::Apply(function, arguments) => stack.then(Frame::Apply(arguments), *function),
            Expr::Instantiate { overloaded, dictionaries, is_function } => {
                stack.then(Frame::Instantiate(dictionaries, is_function), *overloaded)
            }
            Expr::Lambda(lambda) => self.lambda(lambda, stack),
            Expr::Let(binder, value, body) => {
                self.bind(binder, *value);
                Step::Next(*body)
            }
            Expr::LetRec(bindings, body) => {
                self.bind_group(bindings);
                Step::Next(*body)
            }
            Expr::Join(_, ref body) if let Some(var) = self.evaluated_first(body) => {
                self.evaluate_then(Expr::Var(var), |_| expr, stack)
            }
            Expr::Join(join, body) => {
                self.bind_join(join, stack);
                Step::Next(*body)
            }
            Expr::JoinRec(joins, body) => {
                self.bind_loop(joins, stack);
                Step::Next(*body)
            }
            Expr::Jump(label, arguments) => self.jump(label, arguments, stack),
            Expr::Case(mut case) => {
                let scrutinee = case.scrutinee.take();
                stack.then(Frame::Match { case, is_shared: false }, scrutinee)
            }
            Expr::Results(values) => self.results(values, stack),
            Expr::Construct(constructor, fields) => self.construct(constructor, fields, stack),
            Expr::Project(constructor, index, record) => {
                stack.then(Frame::Project(constructor, index), *record)
            }
            Expr::Update(constructor, record, fields) => {
                self.update(constructor, *record, fields, stack)
            }
            Expr::Primitive(primitive, operands) => self.primitive(primitive, operands, stack),
            Expr::Foreign(call, operands) => {
                let operands = self.operands(operands);
                self.deliver(Expr::Foreign(call, operands), stack)
            }
            Expr::Instance(name, context) => {
                let context = self.operands(context);
                self.deliver(Expr::Instance(name, context), stack)
            }
            Expr::Dictionary(class, slots) => self.dictionary(class, slots, stack),
            Expr::Select(slot, dictionary) => stack.then(Frame::Select(slot), *dictionary),
        }
    }

    fn variable(&mut self, var: Var, stack: &mut Stack) -> Step {
        match &self.substitutes[var] {
            Substitute::Trivial(replacement) => return Step::Next(replacement.clone()),
            Substitute::Moved(_) => return Step::Next(self.take_moved(Expr::Var(var))),
            Substitute::Copied(output) => return Step::Next(self.copy(&output.clone(), 0)),
            Substitute::None | Substitute::MovedJoin(_) => {}
        }
        if let Some(same) = self.facts.same_as(var) {
            return Step::Next(same.clone());
        }
        match self.facts.function(var) {
            Some(knowledge) => self.call(Expr::Var(var), &knowledge, stack),
            None => self.deliver(Expr::Var(var), stack),
        }
    }

    /// The input that a variable was to be replaced by, or else the expression itself.
    fn take_moved(&mut self, mut expr: Expr) -> Expr {
        while let Expr::Var(var) = expr
            && let Substitute::Moved(_) = self.substitutes[var]
            && let Substitute::Moved(moved) = std::mem::take(&mut self.substitutes[var])
        {
            expr = moved;
        }
        expr
    }

    /// Looks through substitutions at an input, without consuming it.
    fn peek<'e>(&'e self, mut expr: &'e Expr) -> &'e Expr {
        while let Expr::Var(var) = expr {
            expr = match (&self.substitutes[*var], self.facts.same_as(*var)) {
                (Substitute::Trivial(next) | Substitute::Moved(next), _) | (_, Some(next)) => next,
                (Substitute::Copied(next), _) => next,
                _ => break,
            };
        }
        expr
    }

    /// Makes input from output that is about to be applied to this many arguments.
    fn copy(&mut self, output: &Expr, applied: usize) -> Expr {
        let before = self.supply.used();
        let mut copy = fresh_copy(output, self.supply);
        self.fuel = self.fuel.saturating_sub(1 + 3 * (self.supply.used() - before));
        self.occurrences.analyse(&mut copy, applied);
        copy
    }

    fn primitive(&mut self, primitive: Primitive, operands: Vec<Expr>, stack: &mut Stack) -> Step {
        let operands = self.operands(operands);
        if let Some(folded) = self.fold_primitive(primitive, &operands) {
            return Step::Next(folded);
        }
        let output = Expr::Primitive(primitive, operands);
        match primitive.signature().effect {
            Effect::Diverges | Effect::Throws => Step::Done(Expr::never_returns(output)),
            _ => self.deliver(output, stack),
        }
    }
}
