//! Functions and thunks with code of their own: closure conversion and lambda lifting.

use std::rc::Rc;

use dictum_core::{Binder, Expr, Primitive, Rep, Var};
use dictum_heap::{Header, Kind, MAX_TAG, PLAIN_TAG};

use super::body::Body;
use super::calls::passed_count;
use super::control::Next;
use super::usage::{Abstraction, is_uniform};
use super::{Binding, Known, Preparer, layout};
use crate::flow::{
    Atom, Entry, Exit, Function, Item, ItemId, Local, Object, Payload, Statement, Status, Target,
};
use crate::local_set::LocalSet;
use crate::x86_64::ARGUMENT_REGISTERS;

type Member<'e> = (&'e Binder, Abstraction<'e>);

/// What a closure holds, and the statements with which its code fetches that.
struct Captures {
    fields: Vec<Local>,
    pointers: usize,
    loads: Vec<Statement>,
}

impl Preparer<'_> {
    /// Binds functions that may call one another.
    pub(super) fn bind_functions(&mut self, members: &[Member<'_>]) {
        let Some((first, _)) = members.first() else { return };
        let group = self.usage.0.remove(&first.var).unwrap_or_default();
        let free = self.free_locals(&group.free);
        let widest = members.iter().map(|(_, member)| member.parameters.len()).max().unwrap_or(0);
        let fits = !group.is_captured && widest + free.len() <= ARGUMENT_REGISTERS;
        if free.is_empty() || !group.escapes && (free.len() == 1 || fits) {
            self.lift(members, &free);
        } else {
            let closures = self.declare_closures(members);
            self.allocate_together(|this| this.define_closures(closures, members));
        }
    }

    /// The locals that code needs in order to use these variables.
    fn free_locals(&self, vars: &[Var]) -> Vec<Local> {
        let mut locals = LocalSet::default();
        for var in vars {
            let needed = match &self.bindings[var] {
                Binding::Atom(Atom::Local(local))
                | Binding::Field { record: Atom::Local(local), .. } => std::slice::from_ref(local),
                Binding::Function(known) => &known.environment,
                _ => &[],
            };
            needed.iter().for_each(|&local| locals.insert(self.newest(local)));
        }
        locals.iter().collect()
    }

    /// Makes top-level functions, which are passed what is free in them at each call.
    fn lift(&mut self, members: &[Member<'_>], free: &[Local]) {
        let mut items = Vec::new();
        for (binder, member) in members {
            let (code, closure) =
                (self.reserve_item(), free.is_empty().then(|| self.reserve_item()));
            let atom = closure.map(|item| Atom::Static(Target::Item(item), Status::Evaluated));
            self.bind_known(binder, member, code, free.to_vec(), atom);
            items.push((code, closure));
        }
        for ((binder, member), (code, closure)) in members.iter().zip(items) {
            if let Some(closure) = closure {
                let object = self.closed_function(code, Some(binder), member);
                self.define_item(closure, Item::Object(object));
            } else {
                let mut function = self.function(code, Some(binder), member);
                function.blocks[0].parameters.extend(free);
                self.define_item(code, Item::Function(function));
            }
        }
    }

    fn bind_known(
        &mut self,
        binder: &Binder,
        member: &Abstraction<'_>,
        code: ItemId,
        environment: Vec<Local>,
        closure: Option<Atom>,
    ) {
        let known =
            Known { code: Target::Item(code), parameters: member.reps(), environment, closure };
        self.bindings.insert(binder.var, Binding::Function(Rc::new(known)));
    }

    /// Gives each function's code, and the local that will hold its closure.
    pub(super) fn declare_closures(&mut self, members: &[Member<'_>]) -> Vec<(ItemId, Local)> {
        let declare = |(binder, member): &Member<'_>| {
            let (code, closure) = (self.reserve_item(), self.local(Rep::Value));
            self.bind_known(binder, member, code, vec![closure], Some(Atom::Local(closure)));
            (code, closure)
        };
        members.iter().map(declare).collect()
    }

    pub(super) fn define_closures(
        &mut self,
        declared: Vec<(ItemId, Local)>,
        members: &[Member<'_>],
    ) -> Vec<(Local, Object)> {
        let define = |((code, closure), (binder, member)): (_, &Member<'_>)| {
            let function = self.function(code, Some(binder), member);
            (closure, self.close(code, function, member, closure))
        };
        declared.into_iter().zip(members).map(define).collect()
    }

    pub(super) fn anonymous_function(&mut self, abstraction: &Abstraction<'_>) -> Object {
        let (code, closure) = (self.reserve_item(), self.local(Rep::Value));
        let mut function = self.function(code, None, abstraction);
        function.label.push_str(".lambda");
        self.close(code, function, abstraction, closure)
    }

    /// Defines the code of a function with no environment, and gives its closure.
    pub(super) fn closed_function(
        &mut self,
        code: ItemId,
        binder: Option<&Binder>,
        abstraction: &Abstraction<'_>,
    ) -> Object {
        let mut function = self.function(code, binder, abstraction);
        function.blocks[0].parameters.truncate(passed_count(&abstraction.reps()));
        let code = self.define_item(code, Item::Function(function));
        self.function_object(code, abstraction, Vec::new(), 0)
    }

    /// Defines the code of a function that is passed its closure, and gives that closure.
    fn close(
        &mut self,
        code: ItemId,
        mut function: Function,
        abstraction: &Abstraction<'_>,
        closure: Local,
    ) -> Object {
        let first = &mut function.blocks[0];
        first.live.remove(closure);
        let captures = self.capture(&first.live, closure, arity_tag(abstraction));
        first.parameters.push(closure);
        first.statements = captures.loads;
        let code = self.define_item(code, Item::Function(function));
        self.function_object(code, abstraction, captures.fields, captures.pointers)
    }

    fn function_object(
        &mut self,
        code: Target,
        abstraction: &Abstraction<'_>,
        fields: Vec<Local>,
        pointers: usize,
    ) -> Object {
        let arity = abstraction.parameters.len();
        let is_uniform = abstraction.parameters.iter().all(|binder| is_uniform(binder.rep));
        let code =
            if arity > MAX_TAG.into() && is_uniform { self.stages(code, arity) } else { code };
        let (payload, tag) = (Payload::Code(code), arity_tag(abstraction));
        let fields = fields.into_iter().map(Atom::Local).collect();
        Object { kind: Kind::Function, payload, tag, pointers, fields }
    }

    /// Translates a function's body. Its first block is left free for fetching captures, and a
    /// tail call to itself goes to the second.
    fn function(
        &mut self,
        code: ItemId,
        binder: Option<&Binder>,
        abstraction: &Abstraction<'_>,
    ) -> Function {
        let parameters: Vec<_> =
            abstraction.parameters.iter().map(|&it| self.parameter(it)).collect();
        let results = abstraction.results.unwrap_or(&[Rep::Pointer]).to_vec();
        let used = parameters[..passed_count(&abstraction.reps())].to_vec();
        let mut body = Body::new(parameters, results);
        let start = body.add_block(used.clone());
        body.end(Exit::Jump(start, used.into_iter().map(Atom::Local).collect()));
        body.switch_to(start);
        body.repeat = Some((Target::Item(code), start));
        let label = match binder {
            Some(binder) => format!("{}.{}", self.label, binder.text),
            None => self.label.clone(),
        };
        self.translate(body, abstraction.body).finish(label, Entry::Call)
    }

    fn translate(&mut self, body: Body, expr: &Expr) -> Body {
        let outer = std::mem::replace(&mut self.body, body);
        self.branch(|this| this.tail(expr, Next::Return));
        std::mem::replace(&mut self.body, outer)
    }

    /// The code of a thunk is passed the thunk and its first word, which may be overwritten.
    pub(super) fn thunk_with_code(&mut self, expr: &Expr) -> Object {
        let mut body = Body::new(Vec::new(), vec![Rep::Pointer]);
        body.runs_once = self.body.runs_once;
        let label = format!("{}.thunk", self.label);
        let mut function = self.translate(body, expr).finish(label, Entry::Thunk);
        let (thunk, first) = (self.local(Rep::Word), &mut function.blocks[0]);
        let Captures { fields, pointers, mut loads } = self.capture(&first.live, thunk, 0);
        first.parameters.push(thunk);
        if let Some(&field) = fields.first() {
            let conversion = match self.rep(field) {
                Rep::Double => Some(Primitive::BitsToDouble),
                Rep::Float => Some(Primitive::BitsToFloat),
                _ => None,
            };
            loads.remove(0);
            first.parameters.push(conversion.map_or(field, |primitive| {
                let (result, bits) = (Some(field), self.local(Rep::Word));
                loads.push(Statement::Primitive {
                    result,
                    primitive,
                    operands: vec![Atom::Local(bits)],
                });
                bits
            }));
        }
        first.statements.splice(..0, loads);
        let payload = Payload::Code(self.add_item(Item::Function(function)));
        let mut fields: Vec<_> = fields.into_iter().map(Atom::Local).collect();
        fields.resize(fields.len().max(1), Atom::Word(0));
        Object { kind: Kind::Thunk, payload, tag: 0, pointers, fields }
    }

    /// Lays out a closure. Words beyond what a header can count go in objects of their own.
    fn capture(&mut self, free: &LocalSet, closure: Local, tag: u8) -> Captures {
        let (mut fields, mut words): (Vec<_>, Vec<_>) =
            free.iter().partition(|&local| self.rep(local).is_pointer());
        let mut unpacking = Vec::new();
        while words.len() > Header::MAX_WORDS {
            let packed = words.split_off(words.len() - Header::MAX_WORDS);
            let pack = self.allocate(Object {
                kind: Kind::Constructor,
                payload: Payload::Constructor(0),
                tag: PLAIN_TAG,
                pointers: 0,
                fields: packed.iter().copied().map(Atom::Local).collect(),
            });
            fields.push(pack);
            unpacking.extend(loads(&packed, pack, PLAIN_TAG));
        }
        let pointers = fields.len();
        fields.extend(words);
        let loads = loads(&fields, closure, tag).chain(unpacking).collect();
        Captures { fields, pointers, loads }
    }
}

fn loads(fields: &[Local], object: Local, tag: u8) -> impl Iterator<Item = Statement> {
    fields.iter().enumerate().map(move |(position, &result)| Statement::Load {
        result,
        base: Atom::Local(object),
        offset: layout::offset(tag, position),
    })
}

fn arity_tag(abstraction: &Abstraction<'_>) -> u8 {
    abstraction.parameters.len().min(MAX_TAG.into()) as u8
}
