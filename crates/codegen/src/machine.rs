//! One item to bytes: running Cranelift on a function, or laying out a static object.

use std::borrow::Cow;
use std::fmt::Write;

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::{CompiledCode, Context};
use dictum_heap::{CODE_OFFSET, Header, Kind, PLAIN_TAG, WORD};

use crate::archive::{self, Code, Compiled, Relocation, Role, Safepoint, Width};
use crate::flow::{Atom, Function, Item, Object, Payload, Target, Unit};
use crate::lower::{self, Landmark, Lowered};
use crate::references::{Link, Targets};
use crate::x86_64::{self, Assembly};

/// Holds the memory that Cranelift reuses from one function to the next.
pub struct Compiler<'a> {
    unit: &'a Unit,
    isa: OwnedTargetIsa,
    context: Context,
}

impl<'a> Compiler<'a> {
    pub fn new(unit: &'a Unit) -> Compiler<'a> {
        Compiler { unit, isa: x86_64::isa(), context: Context::new() }
    }

    /// Gives an encoded [`Compiled`].
    pub fn compile(&mut self, item: &Item) -> Vec<u8> {
        archive::encode(&match item {
            Item::Function(function) => self.function(function),
            Item::Object(object) => static_object(object),
            Item::Bytes(bytes) => static_bytes(bytes),
        })
    }

    pub fn display(&mut self, function: &Function) -> String {
        let mut text = format!("; {}\n", function.label);
        for (number, target) in self.lower(function).targets.list.into_iter().enumerate() {
            let description = match target {
                Target::Item(item) => match &self.unit.items[item.0 as usize] {
                    Item::Function(function) => function.label.clone(),
                    Item::Object(object) => format!("a static {:?}", object.kind).to_lowercase(),
                    Item::Bytes(bytes) => format!("{:?}", String::from_utf8_lossy(bytes)),
                },
                Target::Closure(name) => format!("the closure of {name:?}"),
                Target::Code(name) => format!("{name:?}"),
                Target::Foreign(symbol) => symbol.to_string(),
            };
            _ = writeln!(text, ";   u0:{number} is {description}");
        }
        text + &self.context.func.display().to_string()
    }

    fn lower(&mut self, function: &Function) -> Lowered {
        self.context.clear();
        lower::lower(function, &self.unit.reps, &mut self.context.func)
    }

    fn function<'f>(&mut self, function: &'f Function) -> Compiled<'f> {
        let Lowered { mut targets, references, landmarks, prefix } = self.lower(function);
        let compiled = (self.context.compile(&*self.isa, &mut ControlPlane::default()))
            .unwrap_or_else(|error| {
                panic!("Cranelift refused {}: {:?}", function.label, error.inner)
            });
        let mut assembly = Assembly::new(prefix, &compiled.buffer, &mut targets);
        let mut safepoints = Vec::new();
        for (landmark, end) in landmarks.iter().zip(landmark_ends(compiled, &landmarks)) {
            match (landmark, end) {
                (_, None) => {}
                (Landmark::Exit, Some(end)) => assembly.shorten_epilogue(end),
                (Landmark::Safepoint { references: Link::Nothing, slots }, _)
                    if slots.is_empty() => {}
                (Landmark::Safepoint { references, slots }, Some(end)) => {
                    let first = lower::distance_to_slots(compiled);
                    safepoints.push(Safepoint {
                        return_offset: assembly.body + end,
                        references: *references,
                        distances: slots.iter().map(|slot| first - slot * WORD as u32).collect(),
                    });
                }
            }
        }
        let Assembly { bytes, relocations, entry, .. } = assembly;
        let (unions, references) = (references.unions, references.from[0][0]);
        let role =
            Role::Code(Code { label: &function.label, entry, references, unions, safepoints });
        Compiled { bytes: Cow::Owned(bytes), targets: targets.list, relocations, role }
    }
}

/// Where each landmark's last instruction ends: for a safepoint, the return address. Cranelift
/// reports them as source locations, which is cheaper than its own stack maps.
fn landmark_ends(compiled: &CompiledCode, landmarks: &[Landmark]) -> Vec<Option<u32>> {
    let returns: Vec<u32> = compiled.buffer.call_sites().map(|site| site.ret_addr).collect();
    let mut ends = vec![None; landmarks.len()];
    for range in compiled.buffer.get_srclocs_sorted().iter().filter(|range| !range.loc.is_default())
    {
        let index = range.loc.bits() as usize;
        let next_return = returns.get(returns.partition_point(|&address| address <= range.start));
        ends[index] = match landmarks[index] {
            Landmark::Exit => Some(range.end),
            Landmark::Safepoint { .. } => {
                next_return.copied().filter(|&address| address <= range.end).or(ends[index])
            }
        };
    }
    ends
}

fn static_object(object: &Object) -> Compiled<'static> {
    let (mut targets, mut relocations) = (Targets::default(), Vec::new());
    let mut refer = |offset: usize, width, target| {
        let (offset, target) = (offset as u32, targets.number(target));
        relocations.push(Relocation { offset, width, target, addend: 0 });
    };
    let mut bytes = object.header().0.to_le_bytes().to_vec();
    if let Payload::Code(code) = object.payload {
        refer(CODE_OFFSET, Width::Absolute32, code);
    }
    for &field in &object.fields {
        let bits = match field {
            Atom::Word(word) => word as u64,
            Atom::Double(bits) => bits,
            Atom::Float(bits) => bits.into(),
            Atom::Static(target, _) => {
                refer(bytes.len(), Width::Absolute64, target);
                0
            }
            Atom::Local(_) => unreachable!("a static object holds only constants"),
        };
        bytes.extend(bits.to_le_bytes());
    }
    let role = Role::Object { tag: object.tag };
    Compiled { bytes: Cow::Owned(bytes), targets: targets.list, relocations, role }
}

/// A zero byte follows the contents, for C's sake.
fn static_bytes(contents: &[u8]) -> Compiled<'static> {
    let words = [Header::new(Kind::Bytes, 0, 0).0, contents.len() as u64].map(u64::to_le_bytes);
    let bytes = Cow::Owned([words.as_flattened(), contents, &[0]].concat());
    let role = Role::Object { tag: PLAIN_TAG };
    Compiled { bytes, targets: Vec::new(), relocations: Vec::new(), role }
}
