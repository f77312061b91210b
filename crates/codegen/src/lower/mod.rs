//! A flow graph to Cranelift's IR.
//!
//! ```text
//! v = evaluate xs        brif (xs & 7), next(xs, f), slow
//!                      slow:  store f; v = call dictum_force(xs); load f; jump next(v, f)
//!                      next(v, f):
//! ```
//!
//! Cranelift knows nothing of the collector. [`places`] keeps track of what is in the frame, so
//! that each call can say where its pointers are, and so that a call which is seldom made costs
//! nothing when it is not.

mod allocate;
mod arrays;
mod calls;
mod division;
mod edges;
mod places;
mod primitive;
mod switch;

use cranelift_codegen::CompiledCode;
use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::immediates::{Ieee32, Ieee64};
use cranelift_codegen::ir::{
    self, ExternalName, GlobalValueData, InstBuilder, MemFlagsData, SourceLoc, StackSlot,
    StackSlotData, StackSlotKind, TrapCode, Type, UserExternalName, Value, types,
};
use dictum_core::Rep;
use dictum_heap::{Kind, TAG_MASK, WORD};

use self::edges::{Arrival, Junction};
use self::places::{MAX_CARRIED, Nursery, State};
use crate::flow::{Atom, Block, BlockId, Exit, Function, Local, Statement, Status, Target};
use crate::liveness;
use crate::local_set::LocalSet;
use crate::references::{Link, References, Targets};
use crate::x86_64::Prefix;

const INT: Type = types::I64;
const TRUSTED: MemFlagsData = MemFlagsData::trusted();
/// Only a block that loads a great many fields or parked locals has this many statements.
const MAX_OVERLAP: usize = 128;

pub struct Lowered {
    pub targets: Targets,
    pub references: References,
    /// Each is the instruction whose source location is its index.
    pub landmarks: Vec<Landmark>,
    pub prefix: Prefix,
}

/// An instruction that must be found again in the machine code.
pub enum Landmark {
    /// A return or a tail call.
    Exit,
    /// A call that may collect, with the numbers of the slots that hold pointers.
    Safepoint { references: Link, slots: Vec<u32> },
}

/// What must outlive a collection at some statement.
struct Survivors {
    locals: LocalSet,
    references: Link,
}

struct Lowerer<'a> {
    function: &'a Function,
    reps: &'a [Rep],
    cursor: FuncCursor<'a>,
    output: Lowered,
    /// Holds all the slots.
    frame: StackSlot,
    state: State,
    /// The heap pointer before the allocations that it does not yet reflect, and their size.
    allocated: Option<(Value, i32)>,
    /// For each block, the ways into it that are waiting to be joined.
    arrivals: Vec<Vec<Arrival>>,
    /// For each head of a loop, the last block that jumps back to it.
    loop_ends: Vec<Option<BlockId>>,
    junctions: Vec<Option<Junction>>,
    is_cold: bool,
}

pub fn lower(function: &Function, reps: &[Rep], into: &mut ir::Function) -> Lowered {
    let mut targets = Targets::default();
    let references = References::of(function, &mut targets);
    let frame = into.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, 0, 3));
    let mut loop_ends = vec![None; function.blocks.len()];
    for (index, block) in function.blocks.iter().enumerate() {
        for head in block.exit.successors().filter(|next| next.0 <= index) {
            loop_ends[head.0] = Some(BlockId(index));
        }
    }
    let mut lowerer = Lowerer {
        function,
        reps,
        cursor: FuncCursor::new(into),
        output: Lowered { targets, references, landmarks: Vec::new(), prefix: Prefix::None },
        frame,
        state: State { places: Vec::new(), nursery: Nursery::Untested },
        allocated: None,
        arrivals: function.blocks.iter().map(|_| Vec::new()).collect(),
        loop_ends,
        junctions: function.blocks.iter().map(|_| None).collect(),
        is_cold: false,
    };
    lowerer.enter_function();
    for (index, block) in function.blocks.iter().enumerate() {
        if index > 0 {
            lowerer.enter_block(BlockId(index));
        }
        lowerer.block(index, block);
    }
    lowerer.output
}

/// From the frame pointer down to the first slot, in bytes.
pub fn distance_to_slots(compiled: &CompiledCode) -> u32 {
    let layout = compiled.buffer.frame_layout().expect("every function has a frame");
    layout.frame_to_fp_offset - layout.stackslots[StackSlot::from_u32(0)].offset
}

fn machine_type(rep: Rep) -> Type {
    match rep {
        Rep::Double => types::F64,
        Rep::Float => types::F32,
        _ => INT,
    }
}

impl Lowerer<'_> {
    fn block(&mut self, index: usize, block: &Block) {
        let mut live = liveness::at_exit(&self.function.blocks, block);
        let links = &self.output.references.from[index];
        let mut survivors = Vec::with_capacity(block.statements.len());
        for (at, statement) in block.statements.iter().enumerate().rev() {
            let is_call = statement.is_call();
            statement.for_each_result(|local| live.remove(local));
            let across =
                is_call.then(|| Survivors { locals: live.clone(), references: links[at + 1] });
            liveness::step_back(&mut live, statement);
            let before = || Survivors { locals: live.clone(), references: links[at] };
            survivors.push(across.or_else(|| statement.allocates().then(before)));
        }
        let statements = block.statements.iter().zip(survivors.into_iter().rev());
        for (at, (statement, survivors)) in statements.enumerate() {
            // Register allocation is worse than linear in the values that overlap.
            if at % MAX_OVERLAP == MAX_OVERLAP - 1 {
                self.spill(MAX_CARRIED);
            }
            self.statement(statement, survivors);
        }
        self.commit_allocations();
        self.exit(&block.exit);
    }

    fn statement(&mut self, statement: &Statement, survivors: Option<Survivors>) {
        if let Some(survivors) = survivors.as_ref().filter(|_| statement.allocates()) {
            self.make_room(survivors);
        }
        match (statement, survivors) {
            (Statement::Allocate(objects), _) => self.allocate(objects),
            (Statement::Update { result, source, tag, size, fields }, _) => {
                let copy = self.update(*source, *tag, *size, fields);
                self.define(*result, copy);
            }
            (&Statement::Load { result, base, offset }, _) => {
                let base = self.atom(base);
                let value = self.load(self.type_of(result), base, offset);
                self.define(result, value);
            }
            (&Statement::Evaluate { result, pointer }, Some(survivors)) => {
                let (pointer, tag) = self.tagged(pointer);
                let value = self.unless(tag, &survivors, "dictum_force", &[pointer]);
                self.define(result, value[0]);
            }
            (Statement::Call { results, call }, Some(survivors)) => {
                self.call(call, results, &survivors);
            }
            (Statement::Primitive { result, primitive, operands }, _) => {
                let value = self.primitive(*primitive, operands);
                result.zip(value).into_iter().for_each(|(local, value)| self.define(local, value));
            }
            (Statement::Foreign { result, call, operands }, _) => {
                let value = self.foreign(call, operands);
                result.zip(value).into_iter().for_each(|(local, value)| self.define(local, value));
            }
            (_, None) => unreachable!("a call has its survivors"),
        }
    }

    fn exit(&mut self, exit: &Exit) {
        match exit {
            Exit::Jump(block, arguments) => self.jump(*block, arguments),
            Exit::Switch(switch) => self.switch(switch),
            Exit::Return(results) => self.return_atoms(results),
            Exit::Call(call) => self.tail_call(call),
            Exit::Evaluate(pointer) => {
                let (pointer, tag) = self.tagged(*pointer);
                let (evaluated, unevaluated) = (self.new_block(), self.new_block());
                self.cursor.ins().brif(tag, evaluated, &[], unevaluated, &[]);
                self.cursor.goto_bottom(evaluated);
                self.return_pointer(pointer);
                self.cursor.goto_bottom(unevaluated);
                self.tail_call_runtime("dictum_force_tail", &[pointer]);
            }
            Exit::Unreachable => self.trap(),
        }
    }

    /// A pointer and its tag. A static thunk is never tagged, so its value is looked for at once.
    fn tagged(&mut self, atom: Atom) -> (Value, Value) {
        let mut pointer = self.atom(atom);
        if let Atom::Static(_, Status::Thunk) = atom {
            let kind = self.load(types::I8, pointer, 0);
            let is_done =
                self.cursor.ins().icmp_imm_u(IntCC::Equal, kind, Kind::Indirection as i64);
            let value = self.load(INT, pointer, WORD as i32);
            pointer = self.cursor.ins().select(is_done, value, pointer);
        }
        (pointer, self.cursor.ins().band_imm_u(pointer, TAG_MASK as i64))
    }

    fn atom(&mut self, atom: Atom) -> Value {
        match atom {
            Atom::Local(local) => self.fetch(local),
            Atom::Word(word) => self.word(word),
            Atom::Double(bits) => self.cursor.ins().f64const(Ieee64::with_bits(bits)),
            Atom::Float(bits) => self.cursor.ins().f32const(Ieee32::with_bits(bits)),
            Atom::Static(target, _) => self.address(target),
        }
    }

    fn atoms(&mut self, atoms: &[Atom]) -> Vec<Value> {
        atoms.iter().map(|&atom| self.atom(atom)).collect()
    }

    fn word(&mut self, word: i64) -> Value {
        self.cursor.ins().iconst(INT, word)
    }

    fn address(&mut self, target: Target) -> Value {
        self.symbol(target, 0, true)
    }

    fn symbol(&mut self, target: Target, offset: i64, colocated: bool) -> Value {
        let (name, offset) = (self.name(target), offset.into());
        let symbol = GlobalValueData::Symbol { name, offset, colocated, tls: false };
        let symbol = self.cursor.func.create_global_value(symbol);
        self.cursor.ins().symbol_value(INT, symbol)
    }

    /// Cranelift's number for a name is the target's own, since they are declared in order.
    fn name(&mut self, target: Target) -> ExternalName {
        let number = self.output.targets.number(target);
        for index in self.cursor.func.params.user_named_funcs().len() as u32..=number {
            self.cursor.func.declare_imported_user_function(UserExternalName::new(0, index));
        }
        ExternalName::User(ir::UserExternalNameRef::from_u32(number))
    }

    fn load(&mut self, ty: Type, base: Value, offset: i32) -> Value {
        self.cursor.ins().load(ty, TRUSTED, base, offset)
    }

    fn store(&mut self, value: Value, base: Value, offset: i32) {
        self.cursor.ins().store(TRUSTED, value, base, offset);
    }

    fn trap(&mut self) {
        self.cursor.ins().trap(TrapCode::unwrap_user(1));
    }

    fn type_of(&self, local: Local) -> Type {
        machine_type(self.reps[local.0 as usize])
    }

    fn new_block(&mut self) -> ir::Block {
        let block = self.cursor.func.dfg.make_block();
        self.cursor.func.layout.append_block(block);
        if self.is_cold {
            self.cursor.func.layout.set_cold(block);
        }
        block
    }

    fn new_cold_block(&mut self) -> ir::Block {
        let block = self.new_block();
        self.cursor.func.layout.set_cold(block);
        block
    }

    /// Marks the one instruction that `emit` adds.
    fn landmark<T>(
        &mut self,
        landmark: Landmark,
        emit: impl FnOnce(&mut FuncCursor<'_>) -> T,
    ) -> T {
        self.cursor.set_srcloc(SourceLoc::new(self.output.landmarks.len() as u32));
        self.output.landmarks.push(landmark);
        let emitted = emit(&mut self.cursor);
        self.cursor.set_srcloc(SourceLoc::default());
        emitted
    }
}
