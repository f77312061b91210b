//! All of code generation that depends on the processor: Cranelift's settings, the few
//! instructions that go before a function's own, and a repair to its epilogues.

use std::sync::LazyLock;

use cranelift_codegen::binemit::Reloc;
use cranelift_codegen::ir::ExternalName;
use cranelift_codegen::isa::{self, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{Final, FinalizedMachReloc, FinalizedRelocTarget, MachBufferFinalized};
use dictum_heap::{CODE_OFFSET, TAG_MASK};

use crate::archive::{Relocation, Width};
use crate::flow::Target;
use crate::references::Targets;

/// How many integers and pointers Cranelift's tail convention passes in registers.
pub const ARGUMENT_REGISTERS: usize = 6;
pub const RESULT_REGISTERS: usize = 8;
pub const FLOAT_REGISTERS: usize = 8;
/// That of a function's entry.
pub const ALIGNMENT: usize = 16;
/// `int3`, for the gaps between functions.
pub const FILLER: u8 = 0xcc;

/// The encodings of rdi, rsi, rdx, rcx, r8 and r9.
const ARGUMENTS: [u8; ARGUMENT_REGISTERS] = [7, 6, 2, 1, 8, 9];
/// `mov rsp, rbp; pop rbp`.
const EPILOGUE: [u8; 4] = [0x48, 0x89, 0xec, 0x5d];

/// Cranelift's own optimiser is off. It knows nothing of the collector, takes a quarter of the
/// time, and finds little that the one for Core has left.
pub fn isa() -> OwnedTargetIsa {
    static ISA: LazyLock<OwnedTargetIsa> = LazyLock::new(|| {
        let mut flags = settings::builder();
        for (name, value) in [
            ("opt_level", "none"),
            ("enable_verifier", if cfg!(test) { "true" } else { "false" }),
            ("enable_pinned_reg", "true"),
            ("preserve_frame_pointers", "true"),
            ("unwind_info", "false"),
        ] {
            flags.set(name, value).expect("Cranelift has this setting");
        }
        let mut builder = isa::lookup_by_name("x86_64-unknown-linux-gnu").expect("it is built in");
        builder.enable("x86-64-v2").expect("Cranelift has this preset");
        builder.finish(settings::Flags::new(flags)).expect("the settings agree")
    });
    ISA.clone()
}

/// What a function does before it has a frame.
#[derive(Clone, Copy)]
pub enum Prefix {
    None,
    /// Collects if the nursery is full. There is a bit for each argument that is a pointer.
    TestNursery {
        pointers: u8,
    },
    /// Goes straight to the function after this many arguments, if that is its arity.
    Dispatch {
        arguments: usize,
    },
}

/// A function's finished bytes.
pub struct Assembly {
    pub bytes: Vec<u8>,
    /// In ascending order.
    pub relocations: Vec<Relocation>,
    pub entry: u32,
    /// Where Cranelift's code starts.
    pub body: u32,
}

impl Assembly {
    pub fn new(prefix: Prefix, buffer: &MachBufferFinalized<Final>, targets: &mut Targets) -> Self {
        let mut assembly =
            Assembly { bytes: Vec::new(), relocations: Vec::new(), entry: 0, body: 0 };
        assembly.add_prefix(prefix, targets);
        if buffer.alignment as usize >= ALIGNMENT {
            // Some of the constants after the code have to be aligned.
            assembly.pad_with_no_operations();
        }
        assembly.body = assembly.bytes.len() as u32;
        assembly.bytes.extend(buffer.data());
        buffer.relocs().iter().for_each(|relocation| assembly.add_relocation(relocation));
        assembly
    }

    fn add_prefix(&mut self, prefix: Prefix, targets: &mut Targets) {
        if let Prefix::TestNursery { pointers } = prefix {
            // mov eax, pointers; call dictum_collect_at_entry
            self.bytes.extend([0xb8, pointers, 0, 0, 0, 0xe8, 0, 0, 0, 0]);
            let target = targets.number(Target::runtime("dictum_collect_at_entry"));
            self.relocations.push(Relocation {
                offset: 6,
                width: Width::Call32,
                target,
                addend: -4,
            });
        }
        self.bytes.extend([0; 4]);
        self.entry = self.bytes.len() as u32;
        match prefix {
            Prefix::None => {}
            Prefix::TestNursery { .. } => {
                // test r15d, r15d; js to the start
                self.bytes.extend([0x45, 0x85, 0xff, 0x78, (self.entry as u8 + 5).wrapping_neg()]);
            }
            Prefix::Dispatch { arguments } => {
                // lea rax, [function - arguments]
                let (register, offset) = (ARGUMENTS[arguments], (arguments as u8).wrapping_neg());
                self.bytes.extend([0x48 | register >> 3, 0x8d, 0x40 | register & 7, offset]);
                // test al, TAG_MASK; jnz past this; mov eax, [rax + CODE_OFFSET]; jmp rax
                self.bytes.extend([0xa8, TAG_MASK as u8, 0x75, 5]);
                self.bytes.extend([0x8b, 0x40, CODE_OFFSET as u8, 0xff, 0xe0]);
            }
        }
    }

    fn pad_with_no_operations(&mut self) {
        let length = self.bytes.len() - self.entry as usize;
        match length.next_multiple_of(ALIGNMENT) - length {
            11 => self.bytes.extend([0x66, 0x66, 0x66, 0x0f, 0x1f, 0x84, 0, 0, 0, 0, 0]),
            gap => self.bytes.extend(std::iter::repeat_n(0x90, gap)),
        }
    }

    fn add_relocation(&mut self, relocation: &FinalizedMachReloc) {
        let FinalizedRelocTarget::ExternalName(ExternalName::User(name)) = relocation.target else {
            unreachable!("lowering uses no instruction that needs a library call")
        };
        let (mut offset, mut addend) = (self.body + relocation.offset, relocation.addend as i32);
        let width = match relocation.kind {
            Reloc::X86CallPCRel4 | Reloc::X86CallPLTRel4 => Width::Call32,
            Reloc::X86PCRel4 => Width::Relative32,
            // Only a header is written like this. Its low half has come as the addend.
            _ => {
                self.bytes[offset as usize..][..CODE_OFFSET].copy_from_slice(&addend.to_le_bytes());
                (offset, addend) = (offset + CODE_OFFSET as u32, 0);
                Width::Absolute32
            }
        };
        self.relocations.push(Relocation { offset, width, target: name.as_u32(), addend });
    }

    /// Removes `mov rsp, rbp` from the return or tail call that ends here in Cranelift's code.
    /// The stack pointer has that value already, and making it wait for the frame pointer, which
    /// comes from memory, slows call-heavy code by a quarter.
    pub fn shorten_epilogue(&mut self, end: u32) {
        const REMOVED: usize = 3;
        let end = (self.body + end) as usize;
        let last_length = match self.bytes[..end] {
            [.., 0x5d, 0xe9, 0, 0, 0, 0] => 5,
            [.., 0x5d, 0x41, 0xff, 0xe0..=0xe7] => 3,
            [.., 0x5d, 0xff, 0xe0..=0xe7] => 2,
            [.., 0x5d, 0xc3] => 1,
            _ => return,
        };
        let start = end - last_length - EPILOGUE.len();
        if self.bytes[start..].starts_with(&EPILOGUE) {
            self.bytes.copy_within(start + REMOVED..end, start);
            self.bytes[end - REMOVED..end].fill(FILLER);
            let next = self.relocations.partition_point(|one| (one.offset as usize) < start);
            if let Some(jump) =
                self.relocations.get_mut(next).filter(|one| (one.offset as usize) < end)
            {
                jump.offset -= REMOVED as u32;
            }
        }
    }
}
