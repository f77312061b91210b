//! Calls and returns.
//!
//! Haskell code uses Cranelift's tail convention, but never passes anything on the stack. What
//! does not fit in registers goes through one static buffer, which the receiver empties at once.
//! So a frame never changes shape, and a function may be passed more than it takes.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::{
    AbiParam, ExtFuncData, FuncRef, InstBuilder, SigRef, Signature, Type, Value, types,
};
use cranelift_codegen::isa::CallConv;
use dictum_core::{CType, ForeignCall};
use dictum_heap::{CODE_OFFSET, CONTENTS_OFFSET, PLAIN_TAG, WORD};

use super::places::{MAX_CARRIED, Nursery, Place};
use super::{INT, Landmark, Lowerer, Survivors, TRUSTED, machine_type};
use crate::flow::{Atom, Call, Callee, Entry, Local, Target};
use crate::x86_64::{ARGUMENT_REGISTERS, FLOAT_REGISTERS, Prefix, RESULT_REGISTERS};

/// Hands out registers, and then places in the buffer.
struct Passing {
    integers: usize,
    floats: usize,
    buffered: i32,
}

impl Passing {
    const ARGUMENTS: Passing =
        Passing { integers: ARGUMENT_REGISTERS, floats: FLOAT_REGISTERS, buffered: 0 };
    const RESULTS: Passing = Passing { integers: RESULT_REGISTERS, ..Passing::ARGUMENTS };

    /// The offset in the buffer of the next value, unless it gets a register.
    fn next(&mut self, ty: Type) -> Option<i32> {
        let left = if ty == INT { &mut self.integers } else { &mut self.floats };
        if *left > 0 {
            *left -= 1;
            return None;
        }
        self.buffered += WORD as i32;
        Some(self.buffered - WORD as i32)
    }

    fn in_registers(mut self, types: impl Iterator<Item = Type>) -> Vec<Type> {
        types.filter(|&ty| self.next(ty).is_none()).collect()
    }
}

enum Code {
    Direct(FuncRef),
    Indirect(SigRef, Value),
}

fn signature(convention: CallConv, parameters: &[Type], results: &[Type]) -> Signature {
    let described = |types: &[Type]| types.iter().copied().map(AbiParam::new).collect();
    Signature { params: described(parameters), returns: described(results), call_conv: convention }
}

impl Lowerer<'_> {
    pub(super) fn enter_function(&mut self) {
        let parameters = &self.function.blocks[0].parameters;
        let types = Passing::ARGUMENTS.in_registers(parameters.iter().map(|&it| self.type_of(it)));
        self.cursor.func.signature = signature(CallConv::Tail, &types, &self.own_results());
        let block = self.new_block();
        self.cursor.goto_bottom(block);
        let dfg = &mut self.cursor.func.dfg;
        let values: Vec<_> = types.iter().map(|&ty| dfg.append_block_param(block, ty)).collect();
        self.receive(Passing::ARGUMENTS, parameters, &values);
        match self.function.entry {
            Entry::Thunk => self.state.nursery = Nursery::Tested,
            _ if types.len() < parameters.len() => {}
            Entry::Apply => self.output.prefix = Prefix::Dispatch { arguments: types.len() - 1 },
            Entry::Call => {
                let integers = parameters.iter().filter(|&&local| self.type_of(local) == INT);
                let bits = integers.map(|local| u8::from(self.reps[local.0 as usize].is_pointer()));
                let pointers = bits.rev().fold(0, |later, bit| later << 1 | bit);
                self.state.nursery = Nursery::TestableAtEntry { pointers };
            }
        }
    }

    fn own_results(&self) -> Vec<Type> {
        Passing::RESULTS.in_registers(self.function.results.iter().copied().map(machine_type))
    }

    /// Defines locals from the values in registers, and the rest from the buffer.
    fn receive(&mut self, mut passing: Passing, locals: &[Local], values: &[Value]) {
        let (mut values, mut buffer) = (values.iter().copied(), None);
        // So many would overwhelm the register allocator, so they go straight to the frame.
        let is_crowded = locals.len() > 2 * MAX_CARRIED && self.state.places.is_empty();
        for (slot, &local) in (0..).zip(locals) {
            let ty = self.type_of(local);
            let value = match passing.next(ty) {
                None => values.next().expect("there is a value for each register"),
                Some(offset) => {
                    let buffer = *buffer.get_or_insert_with(|| self.buffer());
                    self.load(ty, buffer, offset)
                }
            };
            if is_crowded {
                self.write_slot(slot, value);
                self.state.set(Place { local, value: None, slot: Some(slot) });
            } else {
                self.define(local, value);
            }
        }
    }

    /// Fills the buffer, and gives the values that go in registers.
    fn send(&mut self, mut passing: Passing, atoms: &[Atom]) -> Vec<Value> {
        let (mut values, mut buffer) = (Vec::new(), None);
        for &atom in atoms {
            let value = self.atom(atom);
            match passing.next(self.cursor.func.dfg.value_type(value)) {
                None => values.push(value),
                Some(offset) => {
                    let buffer = *buffer.get_or_insert_with(|| self.buffer());
                    self.store(value, buffer, offset);
                }
            }
        }
        values
    }

    fn buffer(&mut self) -> Value {
        self.address(Target::runtime("dictum_arguments"))
    }

    fn signature_for(
        &mut self,
        convention: CallConv,
        arguments: &[Value],
        results: &[Type],
    ) -> SigRef {
        let dfg = &self.cursor.func.dfg;
        let parameters: Vec<_> = arguments.iter().map(|&value| dfg.value_type(value)).collect();
        let wanted = signature(convention, &parameters, results);
        let known = dfg.signatures.iter().take(16).find(|(_, known)| **known == wanted);
        known.map(|(known, _)| known).unwrap_or_else(|| self.cursor.func.import_signature(wanted))
    }

    fn declare(&mut self, target: Target, signature: SigRef) -> FuncRef {
        let name = self.name(target);
        let function = ExtFuncData { name, signature, colocated: true, patchable: false };
        self.cursor.func.import_function(function)
    }

    fn prepare_call(&mut self, call: &Call, results: &[Type]) -> (Code, Vec<Value>) {
        let arguments = self.send(Passing::ARGUMENTS, &call.arguments);
        let signature = self.signature_for(CallConv::Tail, &arguments, results);
        let code = match call.callee {
            Callee::Direct(target) => Code::Direct(self.declare(target, signature)),
            Callee::Closure => {
                let arity = call.arguments.len() - 1;
                let closure = self.atom(call.arguments[arity]);
                let offset = CODE_OFFSET as i32 - arity as i32;
                Code::Indirect(signature, self.cursor.ins().uload32(TRUSTED, closure, offset))
            }
        };
        (code, arguments)
    }

    pub(super) fn call(&mut self, call: &Call, results: &[Local], survivors: &Survivors) {
        self.commit_allocations();
        let types = Passing::RESULTS.in_registers(results.iter().map(|&local| self.type_of(local)));
        let (code, arguments) = self.prepare_call(call, &types);
        let safepoint = self.safepoint(survivors);
        let values = self.emit_call(code, &arguments, safepoint);
        self.receive(Passing::RESULTS, results, &values);
        self.state.nursery = Nursery::Untested;
    }

    /// Calls a stub that gives back as many pointers as it is given.
    pub(super) fn call_runtime(
        &mut self,
        stub: &str,
        pointers: &[Value],
        at: Landmark,
    ) -> Vec<Value> {
        let signature = self.signature_for(CallConv::Tail, pointers, &vec![INT; pointers.len()]);
        let code = Code::Direct(self.declare(Target::runtime(stub), signature));
        self.emit_call(code, pointers, at)
    }

    fn emit_call(&mut self, code: Code, arguments: &[Value], safepoint: Landmark) -> Vec<Value> {
        let call = self.landmark(safepoint, |cursor| match code {
            Code::Direct(function) => cursor.ins().call(function, arguments),
            Code::Indirect(signature, code) => {
                cursor.ins().call_indirect(signature, code, arguments)
            }
        });
        self.cursor.func.dfg.inst_results(call).to_vec()
    }

    pub(super) fn tail_call(&mut self, call: &Call) {
        let (code, arguments) = self.prepare_call(call, &self.own_results());
        self.landmark(Landmark::Exit, |cursor| match code {
            Code::Direct(function) => cursor.ins().return_call(function, &arguments),
            Code::Indirect(signature, code) => {
                cursor.ins().return_call_indirect(signature, code, &arguments)
            }
        });
    }

    pub(super) fn tail_call_runtime(&mut self, stub: &str, arguments: &[Value]) {
        let signature = self.signature_for(CallConv::Tail, arguments, &self.own_results());
        let function = self.declare(Target::runtime(stub), signature);
        self.landmark(Landmark::Exit, |cursor| cursor.ins().return_call(function, arguments));
    }

    pub(super) fn return_atoms(&mut self, results: &[Atom]) {
        let values = self.send(Passing::RESULTS, results);
        self.landmark(Landmark::Exit, |cursor| cursor.ins().return_(&values));
    }

    /// In a function that returns something else, the pointer was to a thunk that never ends.
    pub(super) fn return_pointer(&mut self, pointer: Value) {
        if self.own_results() == [INT] {
            self.landmark(Landmark::Exit, |cursor| cursor.ins().return_(&[pointer]));
        } else {
            self.trap();
        }
    }

    /// Calls a function that neither collects nor uses the heap pointer.
    pub(super) fn call_plain(
        &mut self,
        convention: CallConv,
        target: Target,
        arguments: &[Value],
        results: &[Type],
    ) -> Vec<Value> {
        let signature = self.signature_for(convention, arguments, results);
        let function = self.declare(target, signature);
        let call = self.cursor.ins().call(function, arguments);
        self.cursor.func.dfg.inst_results(call).to_vec()
    }

    pub(super) fn call_c(
        &mut self,
        symbol: &str,
        arguments: &[Value],
        results: &[Type],
    ) -> Vec<Value> {
        self.call_plain(CallConv::SystemV, Target::runtime(symbol), arguments, results)
    }

    pub(super) fn foreign(&mut self, call: &ForeignCall, operands: &[Atom]) -> Option<Value> {
        self.commit_allocations();
        let mut arguments = self.atoms(operands);
        let address = call.symbol.is_none().then(|| arguments.remove(0));
        for (argument, _) in
            arguments.iter_mut().zip(&call.parameters).filter(|&(_, &ty)| ty == CType::Bytes)
        {
            let offset = CONTENTS_OFFSET as i64 - i64::from(PLAIN_TAG);
            *argument = self.cursor.ins().iadd_imm_s(*argument, offset);
        }
        let results: Vec<_> = call.result.iter().map(|result| machine_type(result.rep())).collect();
        let values = match (call.symbol, address) {
            (Some(symbol), _) => {
                self.call_plain(CallConv::SystemV, Target::Foreign(symbol), &arguments, &results)
            }
            (None, address) => {
                let signature = self.signature_for(CallConv::SystemV, &arguments, &results);
                let call = self.cursor.ins().call_indirect(signature, address?, &arguments);
                self.cursor.func.dfg.inst_results(call).to_vec()
            }
        };
        Some(match call.result? {
            CType::Signed(bits @ ..64) => self.extend(values[0], narrow_type(bits), true),
            CType::Unsigned(bits @ ..64) => self.extend(values[0], narrow_type(bits), false),
            _ => values[0],
        })
    }

    /// Replaces all but the low part of a word with zeros, or with that part's sign.
    pub(super) fn extend(&mut self, word: Value, low: Type, is_signed: bool) -> Value {
        let low = self.cursor.ins().ireduce(low, word);
        if is_signed {
            self.cursor.ins().sextend(INT, low)
        } else {
            self.cursor.ins().uextend(INT, low)
        }
    }
}

fn narrow_type(bits: u8) -> Type {
    match bits {
        ..=8 => types::I8,
        9..=16 => types::I16,
        _ => types::I32,
    }
}
