//! Bindings: which are inlined, which float out of a thunk, and which are computed at once.
//!
//! ```text
//! let y = case n + 1 of m -> Int m in ..          case n + 1 of m -> let y = Int m in ..
//! ```

use std::rc::Rc;

use dictum_core::{Alternative, Binder, Case, Expr, Inline, Join, Pattern, Rep, Var};

use super::continuation::Stack;
use super::facts::Fact;
use super::{Phase, Simplifier, Step, Substitute};
use crate::knowledge::Knowledge;
use crate::speculation::{BUDGET, is_cheap, scrutinee_cost};
use crate::term::{are_vars, as_selector, is_allocation, is_trivial, is_var};
use crate::unfolding::{Unfolding, size_within};

/// The cost of what must not run early.
const UNBOUNDED: u64 = 1 << 20;
/// The fields of a construction are named only this far down, and only if there are so few.
const MAX_NAMED_DEPTH: usize = 3;
const MAX_NAMED_FIELDS: usize = 64;
/// A binding this small, in this many branches, is copied into each.
const MAX_COPIED_SIZE: u32 = 7;
const MAX_COPIES: u32 = 4;

/// Output that lacks only its body.
pub enum Pending {
    Let(Binder, Expr),
    LetRec(Vec<(Binder, Expr)>),
    Join(Box<Join>),
    JoinRec(Vec<Join>),
    /// A match with one branch.
    Case(Box<Case>),
}

#[derive(Clone, Copy)]
pub struct Mark {
    pending: usize,
    facts: usize,
}

impl Simplifier<'_> {
    pub(super) fn mark(&self) -> Mark {
        Mark { pending: self.pending.len(), facts: self.facts.mark() }
    }

    pub(super) fn emit(&mut self, pending: Pending) {
        let cost = match &pending {
            Pending::Let(..) | Pending::LetRec(_) => 0,
            Pending::Join(_) | Pending::JoinRec(_) => UNBOUNDED,
            Pending::Case(case) => {
                scrutinee_cost(case, &mut |var| self.facts.is_evaluated(var)).unwrap_or(UNBOUNDED)
            }
        };
        self.pending.push((pending, self.cost_up_to(self.pending.len()) + cost));
    }

    fn cost_up_to(&self, length: usize) -> u64 {
        self.pending[..length].last().map_or(0, |(_, cost)| *cost)
    }

    fn cost_since(&self, mark: Mark) -> u64 {
        self.cost_up_to(self.pending.len()) - self.cost_up_to(mark.pending)
    }

    /// Wraps what has been emitted since the mark round the output.
    pub(super) fn close(&mut self, mark: Mark, output: Expr) -> Expr {
        self.facts.undo(mark.facts);
        self.pending.drain(mark.pending..).rfold(output, |body, (pending, _)| match pending {
            Pending::Let(binder, value) => Expr::Let(binder, Box::new(value), Box::new(body)),
            Pending::LetRec(bindings) => Expr::LetRec(bindings, Box::new(body)),
            Pending::Join(join) => Expr::Join(join, Box::new(body)),
            Pending::JoinRec(joins) => Expr::JoinRec(joins, Box::new(body)),
            Pending::Case(mut case) => {
                case.branches_mut().zip([body]).for_each(|(branch, body)| *branch = body);
                finish_case(case)
            }
        })
    }

    pub(super) fn operands(&mut self, inputs: Vec<Expr>) -> Vec<Expr> {
        inputs.into_iter().map(|input| self.operand(input)).collect()
    }

    /// Simplifies input in a lazy position. A value stays a value.
    pub(super) fn operand(&mut self, input: Expr) -> Expr {
        let input = self.take_moved(input);
        let is_value = is_allocation(self.peek(&input));
        let mark = self.mark();
        let tail = self.run(input, Stack::new());
        let is_free = self.cost_since(mark) <= BUDGET;
        if is_value || (is_free && (is_allocation(&tail) || is_trivial(&tail))) {
            return tail;
        }
        let thunk = self.close(mark, tail);
        let may_run = self.phase > Phase::Early && matches!(thunk, Expr::Case(_));
        if !may_run || !is_cheap(&thunk, &mut |var| self.facts.is_evaluated(var)) {
            return thunk;
        }
        let binder = self.supply.binder("value", Rep::Value);
        self.facts.declare(&[binder]);
        let (alternatives, default) = (Vec::new(), Some(Expr::word(0)));
        let case = Case { scrutinee: thunk, binders: [binder].into(), alternatives, default };
        self.emit(Pending::Case(Box::new(case)));
        self.changed = true;
        Expr::Var(binder.var)
    }

    /// Binds a variable to input.
    pub(super) fn bind(&mut self, binder: Binder, value: Expr) {
        let occurrence = self.occurrences.of(binder.var);
        if occurrence.is_dead() {
            return;
        }
        let value = self.take_moved(value);
        let may_move = match &value {
            _ if value.is_atom() || binder.inline == Inline::Never => false,
            Expr::Lambda(_) => !occurrence.is_repeated || occurrence.is_called,
            // The collector can evaluate a selector only while it is a thunk of its own.
            _ if occurrence.is_delayed && as_selector(&value).is_some() => false,
            _ => !occurrence.is_repeated,
        };
        if occurrence.count == 1 && may_move {
            self.substitutes[binder.var] = Substitute::Moved(value);
        } else {
            let output = self.operand(value);
            self.bind_output(binder, output);
        }
    }

    pub(super) fn bind_output(&mut self, binder: Binder, mut output: Expr) {
        if is_trivial(&output) {
            self.substitutes[binder.var] = Substitute::Trivial(output);
            return;
        }
        let fact = self.fact_about(&mut output, binder.inline, 0);
        let occurrence = self.occurrences.of(binder.var);
        let is_copied = !occurrence.overlaps
            && !occurrence.is_repeated
            && occurrence.count <= MAX_COPIES
            && binder.inline != Inline::Never
            && (matches!(output, Expr::Construct(..)) || !occurrence.is_delayed)
            && size_within(&output, MAX_COPIED_SIZE).is_some();
        if is_copied {
            self.substitutes[binder.var] = Substitute::Copied(Rc::new(output));
        } else {
            // A match's binder may be bound once for each branch, so the variable is a new one.
            let own = Binder { var: self.supply.var(), rep: Rep::Pointer, ..binder };
            self.substitutes[binder.var] = Substitute::Trivial(Expr::Var(own.var));
            self.facts.define(own.var, fact);
            self.emit(Pending::Let(own, output));
        }
    }

    /// Binds output to a new variable.
    pub(super) fn name(&mut self, mut output: Expr, depth: usize) -> Expr {
        let binder = self.supply.binder("part", Rep::Pointer);
        let fact = self.fact_about(&mut output, Inline::Unspecified, depth);
        self.facts.define(binder.var, fact);
        self.emit(Pending::Let(binder, output));
        Expr::Var(binder.var)
    }

    /// Names the fields of a construction, so that a match can use them.
    fn fact_about(&mut self, output: &mut Expr, inline: Inline, depth: usize) -> Fact {
        let mut named = |fields: &mut Vec<Expr>| {
            if depth < MAX_NAMED_DEPTH && fields.len() <= MAX_NAMED_FIELDS {
                for field in fields.iter_mut().filter(|field| !is_trivial(field)) {
                    *field = self.name(field.take(), depth + 1);
                }
            }
            fields.iter().all(is_trivial).then(|| Rc::from(&fields[..]))
        };
        match output {
            Expr::Construct(constructor, fields) => Fact::Constructed(*constructor, named(fields)),
            Expr::Dictionary(_, slots) => named(slots).map_or(Fact::Unknown, Fact::Dictionary),
            Expr::Lambda(_) => function_fact(output, Unfolding::of(output, inline)),
            _ => Fact::Unknown,
        }
    }

    pub(super) fn bind_group(&mut self, bindings: Vec<(Binder, Expr)>) {
        for (binder, value) in &bindings {
            if let Expr::Lambda(_) = value {
                self.facts.define(binder.var, function_fact(value, None));
            }
        }
        let mut group = Vec::with_capacity(bindings.len());
        for (binder, value) in bindings {
            let mark = self.mark();
            let mut tail = self.run(value, Stack::new());
            if self.cost_since(mark) == 0 && (is_allocation(&tail) || is_trivial(&tail)) {
                for (pending, _) in self.pending.drain(mark.pending..) {
                    match pending {
                        Pending::Let(binder, value) => group.push((binder, value)),
                        Pending::LetRec(bindings) => group.extend(bindings),
                        _ => unreachable!("only lazy bindings cost nothing"),
                    }
                }
            } else {
                tail = self.close(mark, tail);
            }
            group.push((binder, tail));
        }
        self.emit(Pending::LetRec(group));
    }

    pub(super) fn bind_join(&mut self, join: Box<Join>, stack: &mut Stack) {
        if self.occurrences.of(join.label.var).count == 1 {
            let label = join.label.var;
            self.substitutes[label] = Substitute::MovedJoin(join);
        } else {
            self.share(stack);
            let join = self.thread(*join, stack);
            self.emit_join(join, stack);
        }
    }

    /// Simplifies a join point under a shared stack.
    pub(super) fn emit_join(&mut self, join: Join, stack: &Stack) {
        let join = self.join_under(join, stack);
        if let Some(unfolding) = Unfolding::of_join(&join) {
            self.facts.define(join.label.var, Fact::Label(Rc::new(unfolding)));
        }
        self.emit(Pending::Join(Box::new(join)));
    }

    pub(super) fn bind_loop(&mut self, joins: Vec<Join>, stack: &mut Stack) {
        self.share(stack);
        let joins = joins.into_iter().map(|join| self.join_under(join, stack)).collect();
        self.emit(Pending::JoinRec(joins));
    }

    fn join_under(&mut self, join: Join, stack: &Stack) -> Join {
        self.facts.declare(&join.parameters);
        let stack = self.duplicate(stack);
        Join { body: self.closed(join.body, stack), ..join }
    }

    pub(super) fn jump(&mut self, label: Var, arguments: Vec<Expr>, stack: &mut Stack) -> Step {
        if let Substitute::MovedJoin(join) = std::mem::take(&mut self.substitutes[label]) {
            return self.enter(*join, arguments);
        }
        // The join point has taken in whatever was waiting here.
        *stack = Stack::new();
        if let Fact::Label(unfolding) = self.facts.get(label).clone() {
            let known: Vec<_> = arguments.iter().map(|argument| self.describe(argument)).collect();
            if self.fuel > 0
                && unfolding.pays_as_join(&known)
                && let Expr::Join(join, _) = self.copy(&unfolding.body, 0)
            {
                return self.enter(*join, arguments);
            }
        }
        Step::Done(Expr::Jump(label, self.operands(arguments)))
    }

    fn enter(&mut self, join: Join, arguments: Vec<Expr>) -> Step {
        join.parameters.iter().zip(arguments).for_each(|(one, value)| self.bind(*one, value));
        self.changed = true;
        Step::Next(join.body)
    }
}

fn function_fact(function: &Expr, unfolding: Option<Unfolding>) -> Fact {
    let mut knowledge = Knowledge { unfolding, ..Knowledge::default() };
    knowledge.set_manifest(function);
    Fact::Function(Rc::new(knowledge))
}

/// Merges an evaluation with the match that follows it, and drops a match that only hands back
/// what it was given, which leaves a tail call.
pub fn finish_case(mut case: Box<Case>) -> Expr {
    if let ([binder], []) = (&case.binders[..], &case.alternatives[..])
        && binder.rep != Rep::Pointer
        && let Some(Expr::Case(inner)) = &mut case.default
        && is_var(&inner.scrutinee, binder.var)
        && !inner.alternatives.is_empty()
    {
        case.alternatives = std::mem::take(&mut inner.alternatives);
        case.default = inner.default.take();
    }
    let binders = &case.binders[..];
    // An action that returns what a function gives is not a tail call of that function.
    let is_call = matches!(case.scrutinee, Expr::Apply(..))
        && !matches!(binders, [only] if only.rep == Rep::Value);
    let is_whole = |body: &Expr| match (body, binders) {
        (Expr::Results(values), [_, ..]) => is_call && are_vars(values, binders),
        (_, [only]) => only.rep != Rep::Pointer && is_var(body, only.var),
        _ => false,
    };
    let rebuilds = |alternative: &Alternative| match (&alternative.pattern, &alternative.body) {
        (Pattern::Constructor(matched, _), _) if matched.refines || matched.siblings == 1 => false,
        (Pattern::Constructor(matched, fields), Expr::Construct(built, values)) => {
            matched == built && are_vars(values, fields)
        }
        (_, body) => is_whole(body),
    };
    let is_identity = case.branch_count() > 0
        && !matches!(case.scrutinee, Expr::Primitive(..) | Expr::Foreign(..))
        && case.alternatives.iter().all(rebuilds)
        && case.default.iter().all(is_whole);
    if is_identity { case.scrutinee.take() } else { Expr::Case(case) }
}
