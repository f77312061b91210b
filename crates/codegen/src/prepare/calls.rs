//! The expressions with no control flow of their own: calls, primitives and records.

use std::sync::Arc;

use dictum_core::{Constructor, Expr, ForeignCall, Primitive, Rep};
use dictum_heap::{Header, Kind, MAX_TAG, PLAIN_TAG, constructor_tag};

use super::control::{Outcome, without_tokens};
use super::usage::Abstraction;
use super::{Binding, Known, Preparer, layout, shared};
use crate::flow::{Atom, Call, Exit, Object, Payload, Statement, Target};

/// An application's function, which is not itself an application, and all its arguments.
pub fn spine(mut expr: &Expr) -> (&Expr, Vec<&Expr>) {
    let mut reversed = Vec::new();
    while let Expr::Apply(function, arguments) = expr {
        reversed.extend(arguments.iter().rev());
        expr = function;
    }
    reversed.reverse();
    (expr, reversed)
}

/// How many of its parameters a function with no environment is passed: nothing need stand in
/// for the tokens at the end.
pub fn passed_count(parameters: &[Rep]) -> usize {
    parameters.iter().rposition(|&rep| rep != Rep::Token).map_or(0, |last| last + 1)
}

/// The runtime's code for a primitive that has no result and may collect.
fn stub_for(primitive: Primitive) -> Option<&'static str> {
    Some(match primitive {
        Primitive::Collect => "dictum_collect_all",
        Primitive::SetMask => "dictum_set_mask",
        Primitive::RaiseAsynchronously => "dictum_throw_asynchronously",
        Primitive::Suspend => "dictum_suspend",
        Primitive::Resume => "dictum_resume",
        Primitive::SetScheduler => "dictum_set_scheduler",
        _ => return None,
    })
}

impl Preparer<'_> {
    /// `reps` are those of the results that are wanted.
    pub(super) fn operation(&mut self, expr: &Expr, reps: &[Rep]) -> Outcome {
        if let Some(binding) = self.lookup(expr) {
            return Outcome::Evaluate(self.atom(&binding));
        }
        match expr {
            Expr::Apply(..) => self.application(expr),
            Expr::Lambda(lambda) => {
                let function = self.anonymous_function(&Abstraction::new(lambda));
                Outcome::Values(vec![self.place(function)])
            }
            Expr::Results(results) if results.len() == reps.len() => {
                Outcome::Values(self.arguments(results, reps))
            }
            Expr::Results(_) => Outcome::Values(Vec::new()),
            Expr::Construct(constructor, fields) => {
                Outcome::Values(vec![self.construct(*constructor, fields)])
            }
            Expr::Project(constructor, index, record) => {
                let (record, index) = (self.value(record, Rep::Value), *index as usize);
                let offset = layout::field_offset(*constructor, index);
                Outcome::Evaluate(self.load(record, offset, constructor.field(index)))
            }
            Expr::Update(constructor, record, fields) => self.update(*constructor, record, fields),
            Expr::Primitive(primitive, operands) => self.primitive(*primitive, operands),
            Expr::Foreign(call, operands) => self.foreign(call, operands),
            _ => unreachable!("overloading is erased before code generation"),
        }
    }

    pub(super) fn argument(&mut self, expr: &Expr, rep: Rep) -> Atom {
        match rep {
            Rep::Pointer => self.suspend(expr),
            Rep::Token => Atom::TOKEN,
            _ => self.value(expr, rep),
        }
    }

    /// Those beyond `reps` are pointers. The last goes first, so that little is live while a long
    /// list is built.
    pub(super) fn arguments<'e>(
        &mut self,
        exprs: impl IntoIterator<Item = &'e Expr, IntoIter: DoubleEndedIterator + ExactSizeIterator>,
        reps: &[Rep],
    ) -> Vec<Atom> {
        let rep = |index: usize| reps.get(index).copied().unwrap_or(Rep::Pointer);
        let backwards = exprs.into_iter().enumerate().rev();
        let mut atoms: Vec<_> = backwards.map(|(at, expr)| self.argument(expr, rep(at))).collect();
        atoms.reverse();
        atoms
    }

    fn application(&mut self, expr: &Expr) -> Outcome {
        let (function, arguments) = spine(expr);
        let (mut outcome, rest) = match self.lookup(function) {
            Some(Binding::Function(known)) if arguments.len() >= known.parameters.len() => {
                let (given, rest) = arguments.split_at(known.parameters.len());
                (Outcome::Call(self.known_call(&known, given)), rest)
            }
            Some(binding) => match self.partial_application(&binding, &arguments) {
                Some(partial) => return Outcome::Values(vec![self.place(partial)]),
                None => (Outcome::Values(vec![self.atom(&binding)]), &arguments[..]),
            },
            None => (Outcome::Values(self.values(function, &[Rep::Pointer])), &arguments[..]),
        };
        for chunk in rest.chunks(MAX_TAG.into()) {
            let function = self.complete(outcome, &[Rep::Pointer]);
            let mut arguments = self.arguments(chunk.iter().copied(), &[]);
            arguments.extend(function);
            outcome = Outcome::Call(Call::direct(shared::apply_code(chunk.len()), arguments));
        }
        outcome
    }

    fn known_call(&mut self, known: &Known, arguments: &[&Expr]) -> Call {
        let mut arguments = self.arguments(arguments.iter().copied(), &known.parameters);
        if known.environment.is_empty() {
            arguments.truncate(passed_count(&known.parameters));
        }
        arguments.extend(known.environment.iter().map(|&local| Atom::Local(self.newest(local))));
        Call::direct(known.code, arguments)
    }

    /// The closure for a known function that is given too few arguments.
    pub(super) fn partial_application(
        &mut self,
        function: &Binding,
        arguments: &[&Expr],
    ) -> Option<Object> {
        let Binding::Function(known) = function else { return None };
        let (arity, closure) = (known.parameters.len(), known.closure?);
        if arguments.len() >= arity || arity > MAX_TAG.into() {
            return None;
        }
        let held = self.arguments(arguments.iter().copied(), &known.parameters);
        Some(shared::partial_application(closure, &held, arity))
    }

    fn update(
        &mut self,
        constructor: Constructor,
        record: &Expr,
        fields: &[(u32, Expr)],
    ) -> Outcome {
        let source = self.value(record, Rep::Value);
        let field = |&(index, ref value): &(u32, Expr)| {
            let atom = self.argument(value, constructor.field(index as usize));
            (layout::position(constructor, index as usize), atom)
        };
        let fields = fields.iter().map(field).collect();
        let (result, tag) = (self.local(Rep::Value), constructor_tag(constructor.tag));
        let size = 1 + constructor.arity as usize;
        self.body.push(Statement::Update { result, source, tag, size, fields });
        Outcome::Values(vec![Atom::Local(result)])
    }

    fn primitive(&mut self, primitive: Primitive, operands: &[Expr]) -> Outcome {
        let signature = primitive.signature();
        let operands = self.arguments(operands, signature.operands);
        let operands = without_tokens(&operands, signature.operands);
        let runtime = |symbol, operands| Call::direct(Target::runtime(symbol), operands);
        let result = match primitive {
            Primitive::Raise | Primitive::RaiseIO => {
                self.body.abandon(Exit::Call(runtime("dictum_throw", operands)));
                None
            }
            Primitive::Catch => return Outcome::Call(runtime("dictum_catch", operands)),
            _ if let Some(stub) = stub_for(primitive) => {
                self.complete(Outcome::Call(runtime(stub, operands)), &[]);
                None
            }
            Primitive::NewRef | Primitive::NewCache => {
                let index =
                    if primitive == Primitive::NewRef { 0 } else { Header::CACHE.payload() };
                let (kind, payload) = (Kind::Constructor, Payload::Constructor(index));
                let cell = Object { kind, payload, tag: PLAIN_TAG, pointers: 1, fields: operands };
                Some(self.allocate(cell))
            }
            _ => {
                let result = signature.results.first().map(|&rep| self.local(rep));
                self.body.push(Statement::Primitive { result, primitive, operands });
                result
            }
        };
        Outcome::Values(result.into_iter().map(Atom::Local).collect())
    }

    fn foreign(&mut self, call: &Arc<ForeignCall>, operands: &[Expr]) -> Outcome {
        let mut reps: Vec<Rep> = call.parameters.iter().map(|parameter| parameter.rep()).collect();
        if call.symbol.is_none() {
            reps.insert(0, Rep::Word);
        }
        let operands = self.arguments(&operands[..reps.len()], &reps);
        let result = call.result.map(|result| self.local(result.rep()));
        self.body.push(Statement::Foreign { result, call: call.clone(), operands });
        Outcome::Values(result.into_iter().map(Atom::Local).collect())
    }
}
