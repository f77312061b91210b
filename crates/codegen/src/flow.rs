//! The form between Core and Cranelift: first-order functions made of basic blocks, in which
//! every operand is an atom and every allocation and evaluation is spelled out.

use std::sync::Arc;

use dictum_core::{Effect, ForeignCall, Primitive, Rep};
use dictum_heap::{Header, Kind, immediate};
use dictum_source::{Name, Symbol};
use serde::{Deserialize, Serialize};

use crate::local_set::LocalSet;

/// A whole module.
pub struct Unit {
    pub items: Vec<Item>,
    pub globals: Vec<Global>,
    /// For each [`Local`].
    pub reps: Vec<Rep>,
}

/// The items that other modules can find by a name.
#[derive(Clone, Copy)]
pub struct Global {
    pub name: Name,
    pub closure: Option<ItemId>,
    pub code: Option<ItemId>,
}

/// Something with an address of its own, which the linker keeps only if it is used.
pub enum Item {
    Function(Function),
    /// All its fields are constants.
    Object(Object),
    Bytes(Arc<[u8]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ItemId(pub u32);

/// An address that the linker will know. That of an object comes with its pointer tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Target {
    Item(ItemId),
    Closure(Name),
    Code(Name),
    /// A symbol of the runtime or of a C library.
    Foreign(Symbol),
}

/// Numbered across the whole unit. A closure's code knows what it captures by the same number as
/// the code that makes the closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Local(pub u32);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Atom {
    Local(Local),
    /// Also a constructor with no fields.
    Word(i64),
    Double(u64),
    Float(u32),
    Static(Target, Status),
}

/// What is known of a static object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Evaluated,
    Thunk,
    /// It belongs to a module that is not compiled yet.
    Unknown,
}

pub struct Object {
    pub kind: Kind,
    pub payload: Payload,
    /// The tag on pointers to it.
    pub tag: u8,
    /// How many of the fields, from the first, are pointers.
    pub pointers: usize,
    pub fields: Vec<Atom>,
}

#[derive(Clone, Copy)]
pub enum Payload {
    Constructor(u32),
    Code(Target),
}

pub struct Function {
    /// For debuggers and profilers.
    pub label: String,
    pub entry: Entry,
    pub results: Vec<Rep>,
    /// In reverse postorder, so a jump goes backwards only to repeat a loop. The parameters of
    /// the first are the function's.
    pub blocks: Vec<Block>,
}

/// How a function is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Call,
    /// From the runtime, which has just found room in the nursery.
    Thunk,
    /// It applies its last parameter to the others. If that is a function of just that arity,
    /// the blocks may be skipped.
    Apply,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BlockId(pub usize);

#[derive(Default)]
pub struct Block {
    pub parameters: Vec<Local>,
    pub statements: Vec<Statement>,
    pub exit: Exit,
    /// What is needed from before the block, its parameters aside.
    pub live: LocalSet,
    /// It leads only to an exception.
    pub is_cold: bool,
}

pub enum Statement {
    /// The objects may refer to one another.
    Allocate(Vec<(Local, Object)>),
    /// Copies a constructor of `size` words, replacing the fields at some positions.
    Update {
        result: Local,
        source: Atom,
        tag: u8,
        size: usize,
        fields: Vec<(usize, Atom)>,
    },
    Load {
        result: Local,
        base: Atom,
        offset: i32,
    },
    Evaluate {
        result: Local,
        pointer: Atom,
    },
    Call {
        results: Vec<Local>,
        call: Call,
    },
    /// Tokens are left out.
    Primitive {
        result: Option<Local>,
        primitive: Primitive,
        operands: Vec<Atom>,
    },
    Foreign {
        result: Option<Local>,
        call: Arc<ForeignCall>,
        operands: Vec<Atom>,
    },
}

pub struct Call {
    pub callee: Callee,
    pub arguments: Vec<Atom>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Callee {
    Direct(Target),
    /// The code of the last argument, a function that takes exactly the others.
    Closure,
}

#[derive(Default)]
pub enum Exit {
    Jump(BlockId, Vec<Atom>),
    Switch(Switch),
    Return(Vec<Atom>),
    Call(Call),
    Evaluate(Atom),
    #[default]
    Unreachable,
}

/// Its blocks have no parameters.
pub struct Switch {
    pub subject: Atom,
    /// For a switch on the index of a constructor, how many its type has.
    pub constructors: Option<u32>,
    pub cases: Vec<(i64, BlockId)>,
    pub default: BlockId,
}

impl Target {
    pub fn runtime(symbol: &str) -> Target {
        Target::Foreign(Symbol::new(symbol))
    }
}

impl Atom {
    /// The unit, so that a token is a valid pointer wherever it has to be passed.
    pub const TOKEN: Atom = Atom::Word(immediate(0));

    pub fn local(self) -> Option<Local> {
        if let Atom::Local(local) = self { Some(local) } else { None }
    }
}

impl Object {
    /// With no address in it yet, if the payload is code.
    pub fn header(&self) -> Header {
        let header = Header::new(self.kind, self.pointers, self.fields.len() - self.pointers);
        match self.payload {
            Payload::Constructor(index) => header.with_payload(index),
            Payload::Code(_) => header,
        }
    }
}

impl Call {
    pub fn direct(target: Target, arguments: Vec<Atom>) -> Call {
        Call { callee: Callee::Direct(target), arguments }
    }

    fn for_each_operand(&self, mut visit: impl FnMut(Atom)) {
        if let Callee::Direct(target) = self.callee {
            visit(Atom::Static(target, Status::Evaluated));
        }
        self.arguments.iter().copied().for_each(visit);
    }
}

impl Statement {
    /// The code that it calls or stores counts as an operand.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Atom)) {
        match self {
            Statement::Allocate(objects) => {
                for (_, object) in objects {
                    if let Payload::Code(target) = object.payload {
                        visit(Atom::Static(target, Status::Evaluated));
                    }
                    object.fields.iter().copied().for_each(&mut visit);
                }
            }
            Statement::Update { source, fields, .. } => {
                visit(*source);
                fields.iter().for_each(|&(_, field)| visit(field));
            }
            Statement::Load { base: atom, .. } | Statement::Evaluate { pointer: atom, .. } => {
                visit(*atom);
            }
            Statement::Call { call, .. } => call.for_each_operand(visit),
            Statement::Primitive { operands, .. } | Statement::Foreign { operands, .. } => {
                operands.iter().copied().for_each(visit);
            }
        }
    }

    pub fn for_each_result(&self, mut visit: impl FnMut(Local)) {
        match self {
            Statement::Allocate(objects) => objects.iter().for_each(|&(local, _)| visit(local)),
            Statement::Update { result, .. }
            | Statement::Load { result, .. }
            | Statement::Evaluate { result, .. } => visit(*result),
            Statement::Call { results, .. } => results.iter().copied().for_each(visit),
            Statement::Primitive { result, .. } | Statement::Foreign { result, .. } => {
                result.iter().copied().for_each(visit);
            }
        }
    }

    /// Whether it must run even if nothing uses its results.
    pub fn has_effect(&self) -> bool {
        match self {
            Statement::Allocate(_) | Statement::Update { .. } | Statement::Load { .. } => false,
            Statement::Evaluate { .. } | Statement::Call { .. } => true,
            Statement::Primitive { primitive, .. } => !matches!(
                primitive.signature().effect,
                Effect::Pure | Effect::Test | Effect::Partial | Effect::Reads
            ),
            Statement::Foreign { call, .. } => !call.is_pure,
        }
    }

    pub fn is_call(&self) -> bool {
        matches!(self, Statement::Call { .. } | Statement::Evaluate { .. })
    }

    pub fn allocates(&self) -> bool {
        use Primitive::*;
        matches!(
            self,
            Statement::Allocate(_)
                | Statement::Update { .. }
                | Statement::Primitive {
                    primitive: NewArray
                        | CloneArray
                        | NewBytes
                        | NewPinnedBytes
                        | UpdateRecord
                        | SpliceRecords,
                    ..
                }
        )
    }
}

impl Exit {
    pub fn for_each_operand(&self, mut visit: impl FnMut(Atom)) {
        match self {
            Exit::Jump(_, atoms) | Exit::Return(atoms) => atoms.iter().copied().for_each(visit),
            Exit::Switch(Switch { subject: atom, .. }) | Exit::Evaluate(atom) => visit(*atom),
            Exit::Call(call) => call.for_each_operand(visit),
            Exit::Unreachable => {}
        }
    }

    pub fn successors(&self) -> impl DoubleEndedIterator<Item = BlockId> {
        let (cases, last) = match self {
            Exit::Jump(block, _) => (&[][..], Some(*block)),
            Exit::Switch(switch) => (&switch.cases[..], Some(switch.default)),
            _ => (&[][..], None),
        };
        cases.iter().map(|&(_, block)| block).chain(last)
    }

    pub fn successors_mut(&mut self) -> impl Iterator<Item = &mut BlockId> {
        let (cases, last) = match self {
            Exit::Jump(block, _) => (&mut [][..], Some(block)),
            Exit::Switch(switch) => (&mut switch.cases[..], Some(&mut switch.default)),
            _ => (&mut [][..], None),
        };
        cases.iter_mut().map(|(_, block)| block).chain(last)
    }
}
