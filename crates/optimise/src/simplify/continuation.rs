//! What is waiting for a value, and how that is shared among several branches.
//!
//! ```text
//! case (if a then b else False) of       join yes = big; no = large in
//!   True  -> big                         if a then (if b then jump yes else jump no)
//!   False -> large                            else jump no
//! ```

use dictum_core::{Binder, Case, Constructor, Expr, Join, Pattern, Rep, Slot};

use super::{Simplifier, Step};
use crate::occurrence::Occurrence;
use crate::term::{bind, field_binders, is_number, is_trivial, is_var, unreachable, vars};

/// A match with more branches than this is shared whole, and not copied into every branch.
const MAX_COPIED_BRANCHES: usize = 6;

/// Every expression in a frame is input.
#[derive(Clone)]
pub enum Frame {
    Apply(Vec<Expr>),
    Instantiate(Vec<Expr>, bool),
    /// The scrutinee is missing. Once shared, each branch is a jump and no frame is beneath it.
    Match {
        case: Box<Case>,
        is_shared: bool,
    },
    Project(Constructor, u32),
    Select(Slot),
    /// `foldr step end _`. Without a step, `_ ++ end`.
    Fold {
        step: Option<Expr>,
        end: Expr,
    },
}

/// The innermost frame is the last.
#[derive(Default)]
pub struct Stack(Vec<Frame>);

impl Stack {
    pub fn new() -> Stack {
        Stack::default()
    }

    pub fn push(&mut self, frame: Frame) {
        self.0.push(frame);
    }

    pub fn then(&mut self, frame: Frame, next: Expr) -> Step {
        self.push(frame);
        Step::Next(next)
    }

    pub fn pop(&mut self) -> Option<Frame> {
        self.0.pop()
    }

    pub fn top(&self) -> Option<&Frame> {
        self.0.last()
    }

    pub fn pop_match(&mut self) -> Option<Box<Case>> {
        match self.0.pop_if(|frame| matches!(frame, Frame::Match { .. })) {
            Some(Frame::Match { case, .. }) => Some(case),
            _ => None,
        }
    }

    /// The step and the end of a fold that is waiting.
    pub fn pop_fold(&mut self) -> Option<(Option<Expr>, Expr)> {
        match self.0.pop_if(|frame| matches!(frame, Frame::Fold { .. })) {
            Some(Frame::Fold { step, end }) => Some((step, end)),
            _ => None,
        }
    }

    /// The arguments that are waiting, dictionaries included.
    pub fn arguments(&self) -> impl Iterator<Item = &Expr> {
        let calls = self.0.iter().rev().map_while(|frame| match frame {
            Frame::Apply(arguments) | Frame::Instantiate(arguments, _) => Some(arguments),
            _ => None,
        });
        calls.flatten()
    }

    /// The first frame that is not a call.
    pub fn consumer(&self) -> Option<&Frame> {
        self.consumer_position().map(|position| &self.0[position])
    }

    /// Whether nothing waits but arguments, and none of those is a dictionary.
    pub fn is_plain_call(&self) -> bool {
        self.0.iter().all(|frame| matches!(frame, Frame::Apply(_)))
    }

    pub fn keep_only_calls(&mut self) {
        self.0.drain(..self.consumer_position().map_or(0, |position| position + 1));
    }

    fn consumer_position(&self) -> Option<usize> {
        self.0.iter().rposition(|frame| !matches!(frame, Frame::Apply(_) | Frame::Instantiate(..)))
    }

    /// Takes as many waiting arguments as there are, up to a limit.
    pub fn take_arguments(&mut self, limit: usize) -> Vec<Expr> {
        let mut taken = Vec::new();
        while taken.len() < limit
            && let Some(Frame::Apply(next) | Frame::Instantiate(next, _)) = self.0.last_mut()
        {
            if taken.is_empty() && next.len() <= limit {
                taken = std::mem::take(next);
            } else {
                taken.extend(next.drain(..next.len().min(limit - taken.len())));
            }
            if next.is_empty() {
                self.0.pop();
            }
        }
        taken
    }
}

impl Simplifier<'_> {
    /// Gives output that cannot be reduced further to the stack.
    pub(super) fn deliver(&mut self, mut output: Expr, stack: &mut Stack) -> Step {
        loop {
            match stack.pop() {
                None => return Step::Done(output),
                Some(Frame::Apply(_)) if !may_be_function(&output) => {
                    return Step::Done(unreachable());
                }
                Some(Frame::Apply(arguments)) => {
                    let arguments = self.operands(arguments);
                    match &mut output {
                        Expr::Apply(_, earlier) => earlier.extend(arguments),
                        _ => output = Expr::apply(output, arguments),
                    }
                }
                Some(Frame::Instantiate(dictionaries, is_function)) => {
                    let (overloaded, dictionaries) =
                        (Box::new(output), self.operands(dictionaries));
                    output = Expr::Instantiate { overloaded, dictionaries, is_function };
                }
                Some(Frame::Match { case, .. }) => return self.scrutinise(output, case, stack),
                Some(Frame::Project(constructor, index)) => {
                    return self.project(constructor, index, output, stack);
                }
                Some(Frame::Select(slot)) => return self.select(slot, output, stack),
                Some(Frame::Fold { step, end }) => return self.fold(step, end, output, stack),
            }
        }
    }

    /// Makes the stack cheap to copy, by naming its arguments and its branches.
    pub(super) fn share(&mut self, stack: &mut Stack) {
        let mut shared = Stack::new();
        for frame in std::mem::take(&mut stack.0) {
            let frame = match frame {
                Frame::Apply(arguments) => Frame::Apply(self.trivials(arguments)),
                Frame::Instantiate(dictionaries, is_function) => {
                    Frame::Instantiate(self.trivials(dictionaries), is_function)
                }
                Frame::Fold { step, end } => {
                    let step = step.map(|step| self.trivial(step));
                    Frame::Fold { step, end: self.trivial(end) }
                }
                Frame::Match { case, is_shared: false } => {
                    let case = self.share_match(case, &std::mem::take(&mut shared));
                    self.shared_match(&case)
                }
                frame => frame,
            };
            shared.push(frame);
        }
        *stack = shared;
    }

    /// A copy of a stack that has been shared.
    pub(super) fn duplicate(&mut self, stack: &Stack) -> Stack {
        let copy = |frame: &Frame| match frame {
            Frame::Match { case, .. } => self.shared_match(case),
            frame => frame.clone(),
        };
        Stack(stack.0.iter().map(copy).collect())
    }

    fn shared_match(&mut self, case: &Case) -> Frame {
        match self.copy(&Expr::Case(Box::new(case.clone())), 0) {
            Expr::Case(case) => Frame::Match { case, is_shared: true },
            _ => unreachable!("a match on a literal is never dropped"),
        }
    }

    fn share_match(&mut self, mut case: Box<Case>, rest: &Stack) -> Box<Case> {
        if case.branch_count() > MAX_COPIED_BRANCHES {
            let parameter = self.supply.binder("value", case.binders[0].rep);
            let binders = [self.supply.binder("value", parameter.rep)].into();
            self.occurrences.set(parameter.var, Occurrence::ONCE);
            case.scrutinee = Expr::Var(parameter.var);
            let label = self.name_branch(vec![parameter], Expr::Case(case), rest);
            let mut case =
                Case { scrutinee: Expr::word(0), binders, alternatives: Vec::new(), default: None };
            case.default = Some(Expr::Jump(label.var, vars(&case.binders)));
            return Box::new(case);
        }
        self.share_branches(&mut case, &mut [], rest);
        case
    }

    /// A join point that starts by matching on what some jump constructs keeps only that match,
    /// which makes it small enough to inline there.
    pub(super) fn thread(&mut self, mut join: Join, rest: &Stack) -> Join {
        let constructed = self.occurrences.of(join.label.var).constructed;
        let Expr::Case(case) = &mut join.body else { return join };
        let mut parameters = join.parameters.iter().take(8);
        let Some(index) = parameters.position(|it| is_var(&case.scrutinee, it.var)) else {
            return join;
        };
        if constructed >> index & 1 == 0
            || !(2..=MAX_COPIED_BRANCHES).contains(&case.branch_count())
        {
            return join;
        }
        // The branches need the parameter only if they use it too.
        let mut occurrence = self.occurrences.of(join.parameters[index].var);
        occurrence.count -= 1;
        self.occurrences.set(join.parameters[index].var, occurrence);
        self.share_branches(case, &mut join.parameters, rest);
        case.scrutinee = Expr::Var(join.parameters[index].var);
        let mut function = Expr::lambda(join.parameters.clone(), join.body.take());
        self.occurrences.analyse(&mut function, join.parameters.len());
        function.for_each_child_mut(|body| join.body = body.take());
        join
    }

    /// Replaces each branch by a jump. `also` are more variables that the branches may use, which
    /// like the match's binders are given new names outside them.
    fn share_branches(&mut self, case: &mut Case, also: &mut [Binder], rest: &Stack) {
        let (mut inner, mut outer) = (Vec::new(), Vec::new());
        for binder in case.binders.iter_mut().chain(also) {
            inner.push(*binder);
            binder.var = self.supply.var();
            outer.push(*binder);
        }
        for alternative in &mut case.alternatives {
            let (pattern, body) = (Some(&mut alternative.pattern), alternative.body.take());
            alternative.body = self.share_branch(&inner, &outer, pattern, body, rest);
        }
        if let Some(default) = &mut case.default {
            *default = self.share_branch(&inner, &outer, None, default.take(), rest);
        }
    }

    /// Makes a join point of a branch, and returns the jump to it. `inner` are the match's
    /// binders as the branch knows them, and `outer` as the jump does.
    fn share_branch(
        &mut self,
        inner: &[Binder],
        outer: &[Binder],
        pattern: Option<&mut Pattern>,
        mut body: Expr,
        rest: &Stack,
    ) -> Expr {
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        let mut whole =
            inner.iter().zip(outer).filter(|(one, _)| self.is_used(one)).collect::<Vec<_>>();
        if let Some(Pattern::Constructor(constructor, fields)) = pattern {
            // A number travels unboxed, and is boxed again only where the branch needs it.
            if is_number(*constructor) && self.is_used(&inner[0]) {
                if fields.is_empty() {
                    *fields = field_binders(*constructor, inner[0], self.supply);
                }
                self.occurrences.set(fields[0].var, Occurrence::MANY);
                body = bind(inner[0], Expr::Construct(*constructor, vars(fields)), body);
                whole.remove(0);
            }
            for field in fields.iter_mut() {
                let own = *field;
                field.var = self.supply.var();
                if self.is_used(&own) {
                    parameters.push(own);
                    arguments.push(Expr::Var(field.var));
                }
            }
        }
        for (inner, outer) in whole {
            // Each branch has its own parameter for the binders that all branches share.
            let parameter = self.supply.binder(inner.text, inner.rep);
            self.occurrences.set(parameter.var, Occurrence::MANY);
            body = bind(*inner, Expr::Var(parameter.var), body);
            parameters.push(parameter);
            arguments.push(Expr::Var(outer.var));
        }
        Expr::Jump(self.name_branch(parameters, body, rest).var, arguments)
    }

    fn name_branch(&mut self, parameters: Vec<Binder>, body: Expr, rest: &Stack) -> Binder {
        let label = self.supply.binder("join", Rep::Pointer);
        self.emit_join(Join { label, parameters, body }, rest);
        label
    }

    pub(super) fn is_used(&self, binder: &Binder) -> bool {
        !self.occurrences.of(binder.var).is_dead()
    }

    pub(super) fn trivials(&mut self, inputs: Vec<Expr>) -> Vec<Expr> {
        inputs.into_iter().map(|input| self.trivial(input)).collect()
    }

    /// Simplifies input, and names the output unless it is trivial.
    pub(super) fn trivial(&mut self, input: Expr) -> Expr {
        let output = self.operand(input);
        if is_trivial(&output) { output } else { self.name(output, 0) }
    }
}

fn may_be_function(output: &Expr) -> bool {
    !matches!(output, Expr::Construct(..) | Expr::Literal(_) | Expr::Results(_))
}
