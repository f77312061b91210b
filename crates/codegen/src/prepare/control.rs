//! Expressions in strict positions: `case`, join points, and where results go.

use std::rc::Rc;

use dictum_core::{Binder, Case, Constructor, Expr, Join, Pattern, Rep};

use super::{Binding, Preparer, layout};
use crate::flow::{Atom, BlockId, Call, Callee, Exit, Local, Statement, Switch};

/// A pattern with more fields than this leaves them in the record until they are used.
const MAX_LOADED_FIELDS: usize = 32;

/// Where the results of an expression go.
#[derive(Clone, Copy, PartialEq)]
pub enum Next {
    Return,
    Block(BlockId),
    /// There will be none.
    Never,
}

/// The last step of an expression with no control flow, which may become a tail call.
pub enum Outcome {
    Values(Vec<Atom>),
    Evaluate(Atom),
    Call(Call),
}

impl Preparer<'_> {
    /// Translates an expression to the end of the current block, and of any that it adds.
    pub(super) fn tail(&mut self, expr: &Expr, next: Next) {
        match self.bind_lets(expr) {
            Expr::LetRec(bindings, body) => {
                self.bind_recursively(bindings);
                self.tail(body, next);
            }
            Expr::Join(join, body) => self.joins(std::slice::from_ref(join), false, body, next),
            Expr::JoinRec(joins, body) => self.joins(joins, true, body, next),
            Expr::Jump(label, arguments) => {
                let Binding::Label(block, reps) = self.bindings[label].clone() else {
                    unreachable!("only a label is jumped to")
                };
                let arguments = self.arguments(arguments, &reps);
                self.body.end(Exit::Jump(block, without_tokens(&arguments, &reps)));
            }
            Expr::Case(case) => self.case(case, next),
            simple => {
                let reps = match next {
                    Next::Return => self.body.results.clone(),
                    Next::Block(block) => {
                        self.body.parameters(block).iter().map(|&local| self.rep(local)).collect()
                    }
                    Next::Never => Vec::new(),
                };
                let outcome = self.operation(simple, &reps);
                self.deliver(outcome, &reps, next);
            }
        }
    }

    /// Translates an expression whose results the code after it needs.
    pub(super) fn values(&mut self, expr: &Expr, reps: &[Rep]) -> Vec<Atom> {
        match self.bind_lets(expr) {
            control @ (Expr::LetRec(..)
            | Expr::Join(..)
            | Expr::JoinRec(..)
            | Expr::Jump(..)
            | Expr::Case(_)) => {
                let results = self.locals(reps);
                let after = self.body.add_block(results.clone());
                self.branch(|this| this.tail(control, Next::Block(after)));
                self.body.switch_to(after);
                results.into_iter().map(Atom::Local).collect()
            }
            simple => {
                let outcome = self.operation(simple, reps);
                self.complete(outcome, reps)
            }
        }
    }

    pub(super) fn value(&mut self, expr: &Expr, rep: Rep) -> Atom {
        self.values(expr, &[rep])[0]
    }

    pub(super) fn deliver(&mut self, outcome: Outcome, reps: &[Rep], next: Next) {
        let exit = match (outcome, next) {
            (Outcome::Call(call), Next::Return) => self.tail_call(call),
            (Outcome::Call(call), Next::Never) => Exit::Call(call),
            (Outcome::Evaluate(atom), Next::Return | Next::Never) if !self.is_evaluated(atom) => {
                Exit::Evaluate(atom)
            }
            (_, Next::Never) => Exit::Unreachable,
            (outcome, Next::Return) => Exit::Return(self.complete(outcome, reps)),
            (outcome, Next::Block(block)) => Exit::Jump(block, self.complete(outcome, reps)),
        };
        if next == Next::Never { self.body.abandon(exit) } else { self.body.end(exit) }
    }

    fn tail_call(&mut self, call: Call) -> Exit {
        match self.body.repeat {
            Some((code, start)) if call.callee == Callee::Direct(code) => {
                let count = self.body.parameters(start).len();
                let padded = call.arguments.into_iter().chain(std::iter::repeat(Atom::TOKEN));
                Exit::Jump(start, padded.take(count).collect())
            }
            _ => Exit::Call(call),
        }
    }

    /// Takes the last step, and gives one atom for each of `reps`.
    pub(super) fn complete(&mut self, outcome: Outcome, reps: &[Rep]) -> Vec<Atom> {
        let mut atoms = match outcome {
            Outcome::Values(atoms) => atoms,
            Outcome::Evaluate(atom) => vec![self.evaluate(atom)],
            Outcome::Call(call) => {
                let results = self.locals(reps);
                self.body.push(Statement::Call { results: results.clone(), call });
                results.into_iter().map(Atom::Local).collect()
            }
        };
        atoms.truncate(reps.len());
        if atoms.len() < reps.len() || atoms.iter().zip(reps).any(|(&a, &rep)| !self.fits(a, rep)) {
            // Core has no types, so a branch that is never taken may yield anything.
            self.body.abandon(Exit::Unreachable);
            return self.locals(reps).into_iter().map(Atom::Local).collect();
        }
        for (atom, _) in atoms.iter_mut().zip(reps).filter(|&(_, &rep)| rep == Rep::Value) {
            *atom = self.evaluate(*atom);
        }
        atoms
    }

    /// Whether the atom goes in the kind of register that `rep` does.
    fn fits(&self, atom: Atom, rep: Rep) -> bool {
        let actual = match atom {
            Atom::Local(local) => self.rep(local),
            Atom::Double(_) => Rep::Double,
            Atom::Float(_) => Rep::Float,
            Atom::Word(_) | Atom::Static(..) => Rep::Word,
        };
        let is_floating = |rep| matches!(rep, Rep::Double | Rep::Float);
        actual == rep || !is_floating(actual) && !is_floating(rep)
    }

    /// Makes a local for a parameter. A token is a constant, and its local goes unused.
    pub(super) fn parameter(&mut self, binder: &Binder) -> Local {
        let local = self.local(binder.rep);
        let atom = if binder.rep == Rep::Token { Atom::TOKEN } else { Atom::Local(local) };
        self.bindings.insert(binder.var, Binding::Atom(atom));
        local
    }

    fn joins(&mut self, joins: &[Join], is_loop: bool, body: &Expr, next: Next) {
        let mut blocks = Vec::new();
        for join in joins {
            let reps: Rc<[Rep]> = join.parameters.iter().map(|binder| binder.rep).collect();
            let locals: Vec<_> = join.parameters.iter().map(|one| self.parameter(one)).collect();
            let block = self.body.add_block(without_tokens(&locals, &reps));
            self.bindings.insert(join.label.var, Binding::Label(block, reps));
            blocks.push(block);
        }
        self.branch(|this| this.tail(body, next));
        let runs_once = self.body.runs_once;
        self.body.runs_once &= !is_loop;
        for (join, block) in joins.iter().zip(blocks) {
            self.body.switch_to(block);
            self.branch(|this| this.tail(&join.body, next));
        }
        self.body.runs_once = runs_once;
    }

    fn case(&mut self, case: &Case, next: Next) {
        let Case { scrutinee, binders, alternatives, default } = case;
        if alternatives.is_empty() && default.is_none() {
            return self.tail(scrutinee, Next::Never);
        }
        let constructor = alternatives.first().and_then(|first| match first.pattern {
            Pattern::Constructor(constructor, _) => Some(constructor),
            Pattern::Word(_) => None,
        });
        let reps: Vec<Rep> = binders.iter().map(|binder| binder.rep).collect();
        let mut atoms = self.values(scrutinee, &reps);
        if constructor.is_some() {
            atoms[0] = self.evaluate(atoms[0]);
        }
        for (binder, &atom) in binders.iter().zip(&atoms) {
            let binding = match self.lookup(scrutinee) {
                Some(function @ Binding::Function(_)) => function,
                _ => Binding::Atom(atom),
            };
            self.bindings.insert(binder.var, binding);
        }
        let ways = alternatives.iter().map(|one| (Some(&one.pattern), &one.body));
        let ways: Vec<_> = ways.chain(default.iter().map(|body| (None, body))).collect();
        let way = |this: &mut Self, (pattern, body): (Option<&Pattern>, &Expr)| {
            if let Some(Pattern::Constructor(constructor, fields)) = pattern {
                this.bind_fields(atoms[0], *constructor, fields);
            }
            this.tail(body, next);
        };
        let constructors = constructor.map(|constructor| constructor.siblings);
        if ways.len() == 1 || constructors == Some(1) {
            return way(self, ways[0]);
        }
        // The last way needs no test, whether or not it has a pattern.
        let blocks: Vec<_> = ways.iter().map(|_| self.body.add_block(Vec::new())).collect();
        let last = blocks.len() - 1;
        let keys = alternatives.iter().map(|alternative| match alternative.pattern {
            Pattern::Constructor(constructor, _) => constructor.tag.into(),
            Pattern::Word(word) => word,
        });
        let cases = keys.zip(blocks[..last].iter().copied()).collect();
        let switch = Switch { subject: atoms[0], constructors, cases, default: blocks[last] };
        self.body.end(Exit::Switch(switch));
        for (&chosen, block) in ways.iter().zip(blocks) {
            self.body.switch_to(block);
            self.branch(|this| way(this, chosen));
        }
    }

    fn bind_fields(&mut self, record: Atom, constructor: Constructor, fields: &[Binder]) {
        for (index, binder) in fields.iter().enumerate() {
            let (offset, rep) =
                (layout::field_offset(constructor, index), constructor.field(index));
            let binding = if fields.len() > MAX_LOADED_FIELDS {
                Binding::Field { record, offset, rep }
            } else {
                Binding::Atom(self.load(record, offset, rep))
            };
            self.bindings.insert(binder.var, binding);
        }
    }
}

pub fn without_tokens<T: Copy>(operands: &[T], reps: &[Rep]) -> Vec<T> {
    let kept = operands.iter().zip(reps).filter(|&(_, &rep)| rep != Rep::Token);
    kept.map(|(&operand, _)| operand).collect()
}
