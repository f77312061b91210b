//! Calls: beta reduction, and the decision to inline.

use dictum_core::{Binder, Expr, Lambda, Rep};
use dictum_source::Name;

use super::continuation::{Frame, Stack};
use super::facts::Fact;
use super::{Phase, Simplifier, Step};
use crate::arity::Arity;
use crate::knowledge::Knowledge;
use crate::occurrence::Occurrence;
use crate::term::{is_trivial, is_worker};
use crate::unfolding::{Argument, Consumer, Unfolding};

/// A partial application of a function with more parameters is left as it is.
const MAX_COMPLETED: usize = 12;

impl Simplifier<'_> {
    pub(super) fn lambda(&mut self, mut lambda: Box<Lambda>, stack: &mut Stack) -> Step {
        let arguments = stack.take_arguments(lambda.parameters.len());
        if !arguments.is_empty() {
            return self.beta(*lambda, arguments);
        }
        if let Some(case) = stack.pop_match() {
            return self.match_function(Expr::Lambda(lambda), *case);
        }
        self.facts.declare(&lambda.parameters);
        lambda.body = self.closed(lambda.body.take(), Stack::new());
        let is_apart = self.phase == Phase::Early && lambda.parameters[0].is_dictionary;
        if !is_apart
            && !is_worker(&lambda)
            && let Expr::Lambda(inner) = &mut lambda.body
            && !(self.phase == Phase::Early && inner.parameters[0].is_dictionary)
        {
            lambda.parameters.append(&mut inner.parameters);
            lambda.body = inner.body.take();
        }
        self.deliver(Expr::Lambda(lambda), stack)
    }

    fn beta(&mut self, mut lambda: Lambda, arguments: Vec<Expr>) -> Step {
        let rest = lambda.parameters.split_off(arguments.len());
        let is_repeated = !rest.iter().all(|binder| binder.is_one_shot);
        for (parameter, argument) in lambda.parameters.iter().zip(arguments) {
            let mut occurrence = self.occurrences.of(parameter.var);
            occurrence.is_repeated |= is_repeated;
            self.occurrences.set(parameter.var, occurrence);
            self.bind(*parameter, argument);
        }
        self.changed = true;
        Step::Next(Expr::lambda(rest, lambda.body))
    }

    pub(super) fn global(&mut self, name: Name, stack: &mut Stack) -> Step {
        if let Some(step) = self.list_function(name, stack) {
            return step;
        }
        let knowledge = self.globals.get(name);
        match &knowledge.value {
            Some(value) if is_trivial(value) && self.fuel > 0 => {
                self.fuel -= 1;
                Step::Next(value.clone())
            }
            _ => self.call(Expr::Global(name), &knowledge, stack),
        }
    }

    pub(super) fn call(
        &mut self,
        function: Expr,
        knowledge: &Knowledge,
        stack: &mut Stack,
    ) -> Step {
        let (arity, supplied) = (knowledge.arity.count as usize, stack.arguments().count());
        if knowledge.diverges && supplied >= arity && stack.top().is_some() {
            stack.keep_only_calls();
            let (Step::Done(call) | Step::Next(call)) = self.deliver(function, stack);
            return Step::Done(Expr::never_returns(call));
        }
        let unfolding = knowledge.unfolding.as_ref().filter(|unfolding| {
            supplied > 0 && self.fuel > 0 && self.should_inline(unfolding, knowledge, stack)
        });
        let wrapper = knowledge.wrapper.as_ref();
        let wrapper = wrapper.filter(|_| self.phase > Phase::Early && supplied >= arity);
        if let Some(body) = unfolding.map(|unfolding| &unfolding.body).or(wrapper) {
            return Step::Next(self.copy(body, supplied));
        }
        if knowledge.is_worker && supplied > arity {
            return self.call_worker(function, arity, stack);
        }
        if (1..arity).contains(&supplied) && arity <= MAX_COMPLETED && stack.is_plain_call() {
            return Step::Next(self.complete_call(function, knowledge.arity, stack));
        }
        self.deliver(function, stack)
    }

    /// A partial application becomes a lambda round a full call, which may then be inlined.
    fn complete_call(&mut self, function: Expr, arity: Arity, stack: &mut Stack) -> Expr {
        let arguments = stack.take_arguments(MAX_COMPLETED);
        let parameters = arity.parameters(arguments.len() as u32, self.supply);
        let mut arguments = self.trivials(arguments);
        for parameter in &parameters {
            self.occurrences.set(parameter.var, Occurrence::ONCE);
            arguments.push(Expr::Var(parameter.var));
        }
        self.changed = true;
        Expr::lambda(parameters, Expr::apply(function, arguments))
    }

    /// A worker takes exactly its arguments, so the function that it returns is named.
    fn call_worker(&mut self, worker: Expr, arity: usize, stack: &mut Stack) -> Step {
        let arguments = stack.take_arguments(arity);
        let call = Expr::apply(worker, self.operands(arguments));
        self.evaluate_then(call, |result| result, stack)
    }

    /// Evaluates output, and goes on with input that uses its value.
    pub(super) fn evaluate_then(
        &mut self,
        output: Expr,
        next: impl FnOnce(Expr) -> Expr,
        stack: &mut Stack,
    ) -> Step {
        let binder = self.supply.binder("value", Rep::Value);
        self.occurrences.set(binder.var, Occurrence::MANY);
        match Expr::sequence(Expr::word(0), &[binder], next(Expr::Var(binder.var))) {
            Expr::Case(case) => self.scrutinise(output, case, stack),
            _ => unreachable!("a sequence is a match"),
        }
    }

    fn should_inline(&self, unfolding: &Unfolding, knowledge: &Knowledge, stack: &Stack) -> bool {
        if unfolding.has_overloading && self.phase > Phase::Early {
            return false;
        }
        let arguments: Vec<_> = stack.arguments().map(|argument| self.describe(argument)).collect();
        let dictionaries = knowledge.arity.leading_dictionaries() as usize;
        if arguments.len() <= dictionaries && arguments.len() < unfolding.arity() {
            return false;
        }
        let consumer = match stack.consumer() {
            _ if arguments.len() > unfolding.arity() => Consumer::Inspects,
            Some(Frame::Fold { .. }) => Consumer::Folds,
            Some(_) => Consumer::Inspects,
            None => Consumer::Unknown,
        };
        unfolding.pays(&arguments, consumer)
    }

    /// What can be seen of input without simplifying it.
    pub(super) fn describe(&self, input: &Expr) -> Argument {
        match self.peek(input) {
            Expr::Lambda(_) | Expr::Dictionary(..) => Argument::Function,
            Expr::Construct(..) | Expr::Literal(_) => Argument::Constructed,
            Expr::Var(var) => match self.facts.get(*var) {
                Fact::Function(_) | Fact::Dictionary(_) => Argument::Function,
                Fact::Constructed(..) => Argument::Constructed,
                _ => Argument::Unknown,
            },
            Expr::Global(name) => match self.globals.get(*name) {
                knowledge if knowledge.arity.count > 0 => Argument::Function,
                knowledge if knowledge.value.is_some() => Argument::Constructed,
                _ => Argument::Unknown,
            },
            Expr::Apply(function, arguments) => {
                let knowledge = match self.peek(function) {
                    Expr::Global(name) if *name == dictum_known::BUILD => {
                        return Argument::Produced;
                    }
                    Expr::Global(name) => Some(self.globals.get(*name)),
                    Expr::Var(var) => self.facts.function(*var),
                    _ => None,
                };
                match knowledge.as_deref() {
                    Some(it) if arguments.len() < it.arity.count as usize => Argument::Function,
                    Some(Knowledge { unfolding: Some(it), .. }) if it.is_producer => {
                        Argument::Produced
                    }
                    _ => Argument::Computed,
                }
            }
            _ => Argument::Computed,
        }
    }

    /// A new input variable, which is used as described.
    pub(super) fn binder(&mut self, text: &str, rep: Rep, occurrence: Occurrence) -> Binder {
        let binder = self.supply.binder(text, rep);
        self.occurrences.set(binder.var, occurrence);
        binder
    }
}
