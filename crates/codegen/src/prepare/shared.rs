//! Code that all modules share: unknown calls, partial applications, and the commonest thunks.
//! It is compiled along with the first module of the library.
//!
//! # Note: unknown calls
//!
//! This is eval/apply (Marlow and Peyton Jones, "Making a fast curry", 2004). A function's arity
//! is the tag on the pointer to it, and `$applyN` compares that with the number of arguments. A
//! partial application is an ordinary function of the remaining arity. No closure has an arity
//! above [`MAX_TAG`]: a function with more parameters takes them in stages.

use dictum_core::{Primitive, Rep};
use dictum_heap::{Kind, MAX_TAG, TAG_MASK};
use dictum_known as known;
use dictum_source::{ModuleId, Name};

use super::body::Body;
use super::control::Outcome;
use super::{Preparer, layout};
use crate::flow::{
    Atom, Call, Callee, Entry, Exit, Global, Item, Local, Object, Payload, Statement, Switch,
    Target,
};

pub const MAX_THUNK_ARGUMENTS: usize = MAX_ARITY;
const MAX_ARITY: usize = MAX_TAG as usize;

pub fn home() -> ModuleId {
    known::INT.name().module()
}

#[derive(Clone, Copy)]
enum Shared {
    Apply(usize),
    ApplicationThunk(usize),
    Partial { held: usize, arity: usize },
    Select,
}

impl Shared {
    fn all() -> impl Iterator<Item = Shared> {
        let of_arity = |arity| {
            let partials = (1..arity).map(move |held| Shared::Partial { held, arity });
            partials.chain([Shared::Apply(arity), Shared::ApplicationThunk(arity)])
        };
        (1..=MAX_ARITY).flat_map(of_arity).chain([Shared::Select])
    }

    fn name(self) -> Name {
        let text = match self {
            Shared::Apply(count) => format!("$apply{count}"),
            Shared::ApplicationThunk(count) => format!("$apply_thunk{count}"),
            Shared::Partial { held, arity } => format!("$partial{held}of{arity}"),
            Shared::Select => "$select".to_owned(),
        };
        Name::new(home(), &*text)
    }

    fn payload(self) -> Payload {
        Payload::Code(Target::Code(self.name()))
    }
}

/// The code that applies its last argument to the `count` before it.
pub fn apply_code(count: usize) -> Target {
    Target::Code(Shared::Apply(count).name())
}

pub fn partial_application(function: Atom, held: &[Atom], arity: usize) -> Object {
    let payload = Shared::Partial { held: held.len(), arity }.payload();
    holding(Kind::Function, payload, arity - held.len(), function, held)
}

pub fn application_thunk(function: Atom, arguments: &[Atom]) -> Object {
    let payload = Shared::ApplicationThunk(arguments.len()).payload();
    holding(Kind::Thunk, payload, 0, function, arguments)
}

pub fn selector(record: Atom, position: usize) -> Object {
    let fields = vec![record, Atom::Word(layout::offset(0, position).into())];
    Object { kind: Kind::Selector, payload: Shared::Select.payload(), tag: 0, pointers: 1, fields }
}

fn holding(kind: Kind, payload: Payload, tag: usize, function: Atom, arguments: &[Atom]) -> Object {
    let fields = [&[function], arguments].concat();
    Object { kind, payload, tag: tag as u8, pointers: fields.len(), fields }
}

fn enter(function: Atom, arguments: &[Atom]) -> Call {
    Call { callee: Callee::Closure, arguments: [arguments, &[function]].concat() }
}

fn apply(function: Atom, arguments: &[Atom]) -> Call {
    Call::direct(apply_code(arguments.len()), [arguments, &[function]].concat())
}

impl Preparer<'_> {
    pub(super) fn define_shared_code(&mut self) -> Vec<Global> {
        let define = |shared: Shared| {
            let (name, code) = (shared.name(), self.reserve_item());
            let function = self.shared_function(shared, name.to_string());
            self.define_item(code, function);
            Global { name, closure: None, code: Some(code) }
        };
        Shared::all().map(define).collect()
    }

    fn shared_function(&mut self, shared: Shared, label: String) -> Item {
        const THUNK: [Rep; 2] = [Rep::Word, Rep::Pointer];
        match shared {
            Shared::Apply(count) => {
                self.write(label, Entry::Apply, &vec![Rep::Pointer; count + 1], Self::dispatch)
            }
            Shared::ApplicationThunk(count) => {
                self.write(label, Entry::Thunk, &THUNK, |this, given| {
                    Exit::Call(apply(given[1], &this.held(given[0], 0, 1..=count)))
                })
            }
            Shared::Partial { held, arity } => {
                let rest = arity - held;
                self.write(label, Entry::Call, &vec![Rep::Pointer; rest + 1], |this, given| {
                    let held = this.held(given[rest], rest, 0..=held);
                    Exit::Call(enter(held[0], &[&held[1..], &given[..rest]].concat()))
                })
            }
            Shared::Select => self.write(label, Entry::Thunk, &THUNK, |this, given| {
                let offset = this.load(given[0], layout::offset(0, 1), Rep::Word);
                let record = this.evaluate(given[1]);
                let record = this.compute(Primitive::And, record, Atom::Word(!TAG_MASK as i64));
                let field = this.compute(Primitive::Add, record, offset);
                Exit::Evaluate(this.load(field, 0, Rep::Pointer))
            }),
        }
    }

    /// The body of `$applyN`.
    fn dispatch(&mut self, given: &[Atom]) -> Exit {
        let (arguments, count) = (&given[..given.len() - 1], given.len() - 1);
        let function = self.evaluate(given[count]);
        let subject = self.compute(Primitive::And, function, Atom::Word(TAG_MASK as i64));
        let choice = self.body.add_block(Vec::new());
        self.body.end(Exit::Jump(choice, Vec::new()));
        let mut cases = Vec::new();
        for arity in 1..=MAX_ARITY {
            let block = self.body.add_block(Vec::new());
            self.body.switch_to(block);
            let exit = if arity < count {
                let call = Outcome::Call(enter(function, &arguments[..arity]));
                Exit::Call(apply(self.complete(call, &[Rep::Pointer])[0], &arguments[arity..]))
            } else if arity == count {
                Exit::Call(enter(function, arguments))
            } else {
                Exit::Return(vec![self.place(partial_application(function, arguments, arity))])
            };
            self.body.end(exit);
            cases.push((arity as i64, block));
        }
        self.body.switch_to(choice);
        let default = cases.pop().map_or(choice, |(_, block)| block);
        Exit::Switch(Switch { subject, constructors: None, cases, default })
    }

    /// The code for the closure of a function with too many parameters. Each stage but the last
    /// returns a closure that holds its arguments and the closure before it.
    pub(super) fn stages(&mut self, code: Target, arity: usize) -> Target {
        let earlier = (arity - 1) / MAX_ARITY;
        let mut tag = arity - earlier * MAX_ARITY;
        let label = format!("{}.stage", self.label);
        let last =
            self.write(label.clone(), Entry::Call, &vec![Rep::Pointer; tag + 1], |this, given| {
                let mut reversed: Vec<Atom> = given[..tag].iter().rev().copied().collect();
                let (mut closure, mut tag) = (given[tag], tag);
                for _ in 0..earlier {
                    let held = this.held(closure, tag, 0..=MAX_ARITY);
                    reversed.extend(held[1..].iter().rev());
                    (closure, tag) = (held[0], MAX_ARITY);
                }
                Exit::Call(Call::direct(
                    code,
                    reversed.into_iter().rev().chain([closure]).collect(),
                ))
            });
        let mut next = self.add_item(last);
        for _ in 0..earlier {
            let stage = self.write(
                label.clone(),
                Entry::Call,
                &[Rep::Pointer; MAX_ARITY + 1],
                |this, given| {
                    let (closure, held) = (given[MAX_ARITY], &given[..MAX_ARITY]);
                    let rest = holding(Kind::Function, Payload::Code(next), tag, closure, held);
                    Exit::Return(vec![this.place(rest)])
                },
            );
            (next, tag) = (self.add_item(stage), MAX_ARITY);
        }
        next
    }

    /// Makes a function from its parameters' representations and what fills its body.
    fn write(
        &mut self,
        label: String,
        entry: Entry,
        reps: &[Rep],
        fill: impl FnOnce(&mut Self, &[Atom]) -> Exit,
    ) -> Item {
        let parameters = self.locals(reps);
        let given: Vec<Atom> = parameters.iter().copied().map(Atom::Local).collect();
        let outer = std::mem::replace(&mut self.body, Body::new(parameters, vec![Rep::Pointer]));
        let exit = self.branch(|this| fill(this, &given));
        self.body.end(exit);
        Item::Function(std::mem::replace(&mut self.body, outer).finish(label, entry))
    }

    /// The pointers at some positions in a closure.
    fn held(
        &mut self,
        closure: Atom,
        tag: usize,
        positions: impl Iterator<Item = usize>,
    ) -> Vec<Atom> {
        positions
            .map(|at| self.load(closure, layout::offset(tag as u8, at), Rep::Pointer))
            .collect()
    }

    fn compute(&mut self, primitive: Primitive, left: Atom, right: Atom) -> Atom {
        let (result, operands): (Local, _) = (self.local(Rep::Word), vec![left, right]);
        self.body.push(Statement::Primitive { result: Some(result), primitive, operands });
        Atom::Local(result)
    }
}
