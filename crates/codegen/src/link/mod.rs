//! Many modules' items to one object file, which holds only what the program can reach.
//!
//! Doing that here takes a third of the time that the system's linker would, and lets the tables
//! for the collector be written ready to use.

mod elf;
mod frames;
mod gather;
mod reach;

use dictum_heap::{Edge, Mark, WORD};
use dictum_known as known;
use dictum_source::{Name, Symbol};

use self::frames::FrameTable;
use self::gather::{Gatherer, Linked, Resolved};
use self::reach::ReachGraph;
use crate::archive::{Role, Width};
use crate::flow::Target;
use crate::prepare::apply_code;
use crate::x86_64::{ALIGNMENT, FILLER};
use crate::{Program, Undefined};

/// The two sections of the object file, before the system's linker has given them addresses.
#[derive(Default)]
struct Image<'a> {
    code: Vec<u8>,
    data: Vec<u8>,
    fixups: Vec<Fixup>,
    /// The label, offset and size of each function.
    functions: Vec<(&'a str, usize, usize)>,
    /// Where in the data `dictum_program` is.
    description: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Base {
    Code,
    Data,
    Foreign(Symbol),
}

type Address = (Base, i64);

/// A relocation that is left to the system's linker.
struct Fixup {
    at: Address,
    width: Width,
    to: Address,
}

enum Word {
    Number(usize),
    Address(Address),
}

/// The bytes of one ELF object that holds all that the program can reach.
pub fn link(program: &Program<'_>) -> Result<Vec<u8>, Undefined> {
    let mut gatherer = Gatherer::new(program);
    let entry = gatherer.root(Target::Closure(Name::new(program.main, known::ENTRY)))?;
    let non_termination = gatherer.root(Target::Closure(known::NON_TERMINATION.name()))?;
    let stack_overflow = gatherer.root(Target::Closure(known::STACK_OVERFLOW.name()))?;
    let heap_overflow = gatherer.root(Target::Closure(known::HEAP_OVERFLOW.name()))?;
    let (apply_one, apply_two) = (gatherer.root(apply_code(1))?, gatherer.root(apply_code(2))?);
    let items = gatherer.finish();

    let mut image = Image::default();
    let starts: Vec<usize> = items.iter().map(|item| image.add(item)).collect();
    let address = |target: Resolved| match target {
        Resolved::Foreign(symbol) => (Base::Foreign(symbol), 0),
        Resolved::Item(index) => match &items[index].compiled.role {
            Role::Code(code) => (Base::Code, starts[index] as i64 + i64::from(code.entry)),
            Role::Object { tag } => (Base::Data, starts[index] as i64 + i64::from(*tag)),
        },
    };
    let mut graph = ReachGraph::new(&items, &starts);
    let mut frames = FrameTable::default();
    for (index, (item, &start)) in items.iter().zip(&starts).enumerate() {
        image.relocate(item, start, address);
        image.describe(index, item, start, &mut graph, &mut frames);
    }

    let (buckets, maps) = frames.finish();
    let nodes = graph.finish();
    let description = dictum_heap::Program {
        entry: Word::Address(address(entry)),
        non_termination: Word::Address(address(non_termination)),
        stack_overflow: Word::Address(address(stack_overflow)),
        heap_overflow: Word::Address(address(heap_overflow)),
        apply_one: Word::Address(address(apply_one)),
        apply_two: Word::Address(address(apply_two)),
        code: Word::Address((Base::Code, 0)),
        code_size: Word::Number(image.code.len()),
        data: Word::Address((Base::Data, 0)),
        frame_buckets: Word::Number(buckets.len()),
        frames: image.add_table(buckets.iter().flat_map(|entry| [entry.return_offset, entry.map])),
        frame_maps: image.add_table(maps),
        node_count: Word::Number(nodes.len()),
        nodes: image.add_table(nodes.into_iter().flatten().map(|Edge(bits)| bits)),
        counts_dictionaries: Word::Number(program.counts_dictionaries.into()),
    };
    image.add_description(description.into_words());
    Ok(elf::write(image))
}

impl<'a> Image<'a> {
    /// Gives the offset of the item's bytes in their section.
    fn add(&mut self, item: &Linked<'a>) -> usize {
        let bytes = &item.compiled.bytes[..];
        let section = match &item.compiled.role {
            Role::Code(code) => {
                let before = code.entry as usize;
                let entry = (self.code.len() + before).next_multiple_of(ALIGNMENT);
                self.code.resize(entry - before, FILLER);
                self.functions.push((code.label, entry, bytes.len() - before));
                &mut self.code
            }
            Role::Object { .. } => {
                self.align_data();
                self.data.extend(Mark::INERT.0.to_le_bytes());
                &mut self.data
            }
        };
        section.extend(bytes);
        section.len() - bytes.len()
    }

    fn align_data(&mut self) {
        self.data.resize(self.data.len().next_multiple_of(WORD), 0);
    }

    fn relocate(&mut self, item: &Linked<'_>, start: usize, address: impl Fn(Resolved) -> Address) {
        let section = if let Role::Code(_) = item.compiled.role { Base::Code } else { Base::Data };
        for relocation in &item.compiled.relocations {
            let (at, width) = (start + relocation.offset as usize, relocation.width);
            let (base, offset) = address(item.targets[relocation.target as usize]);
            let offset = offset + i64::from(relocation.addend);
            if base == Base::Code && matches!(width, Width::Relative32 | Width::Call32) {
                patch(&mut self.code, at, &((offset - at as i64) as i32).to_le_bytes());
            } else {
                self.fixups.push(Fixup { at: (section, at as i64), width, to: (base, offset) });
            }
        }
    }

    /// Records what the collector must know of an item.
    fn describe(
        &mut self,
        index: usize,
        item: &Linked<'_>,
        start: usize,
        graph: &mut ReachGraph<'_>,
        frames: &mut FrameTable,
    ) {
        match &item.compiled.role {
            Role::Code(code) => {
                let edge = graph.edge(index, code.references).0.to_le_bytes();
                patch(&mut self.code, start + code.entry as usize - edge.len(), &edge);
                for safepoint in &code.safepoints {
                    let edge = graph.edge(index, safepoint.references);
                    frames.add(start as u32 + safepoint.return_offset, edge, &safepoint.distances);
                }
            }
            Role::Object { .. } if graph.leads_to_thunk(index) => {
                patch(&mut self.data, start - WORD, &Mark::UNREACHED.0.to_le_bytes());
            }
            Role::Object { .. } => {}
        }
    }

    fn add_table(&mut self, numbers: impl IntoIterator<Item = u32>) -> Word {
        self.align_data();
        let start = self.data.len();
        self.data.extend(numbers.into_iter().flat_map(u32::to_le_bytes));
        Word::Address((Base::Data, start as i64))
    }

    fn add_description(&mut self, words: impl IntoIterator<Item = Word>) {
        self.align_data();
        self.description = self.data.len();
        for word in words {
            let at = (Base::Data, self.data.len() as i64);
            let number = match word {
                Word::Number(number) => number as u64,
                Word::Address(to) => {
                    self.fixups.push(Fixup { at, width: Width::Absolute64, to });
                    0
                }
            };
            self.data.extend(number.to_le_bytes());
        }
    }
}

fn patch(section: &mut [u8], at: usize, bytes: &[u8]) {
    section[at..at + bytes.len()].copy_from_slice(bytes);
}
