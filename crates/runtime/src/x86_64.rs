//! All of the runtime that depends on the processor: the stubs in `x86_64.s`, and the registers
//! of interrupted code.

use core::mem::offset_of;
use dictum_heap::{
    ARGUMENT_WORDS, CODE_OFFSET, CONTENTS_OFFSET, Kind, LENGTH_OFFSET, PLAIN_TAG, Program,
    immediate,
};
use libc::{c_void, greg_t};

use crate::stack::Frame;
use crate::threads::{self, Event};
use crate::{collector, continuation, exception, memory, stack, start};

core::arch::global_asm!(
    include_str!("x86_64.s"),
    SELECTOR = const Kind::Selector as u8,
    INDIRECTION = const Kind::Indirection as u8,
    BLACKHOLE = const Kind::Blackhole as u8,
    CODE = const CODE_OFFSET,
    YOUNG = const memory::YOUNG,
    TOKEN = const immediate(0),
    ARGUMENT_WORDS = const ARGUMENT_WORDS,
    APPLY_ONE = const offset_of!(Program<usize>, apply_one),
    APPLY_TWO = const offset_of!(Program<usize>, apply_two),
    NON_TERMINATION = const offset_of!(Program<usize>, non_termination),
    HEAP_OVERFLOW = const offset_of!(Program<usize>, heap_overflow),
    NO_CHUNK = const continuation::NO_CHUNK,
    LENGTH = const LENGTH_OFFSET - PLAIN_TAG as usize,
    CONTENTS = const CONTENTS_OFFSET - PLAIN_TAG as usize,
    OUT_OF_TIME = const Event::OutOfTime.pointer(),
    MET_BLACKHOLE = const Event::MetBlackhole.pointer(),
    STILL_BLACKHOLE = const Event::StillBlackhole.pointer(),
    MASK_LIFTED = const Event::MaskLifted.pointer(),
    SCHEDULER = sym threads::SCHEDULER,
    NOTHING_PENDING = sym threads::NOTHING_PENDING,
    MASK = sym exception::MASK,
    REMEMBERED = sym collector::REMEMBERED,
    collect = sym collector::collect,
    make_room = sym collector::make_room_to_remember,
    throw = sym exception::throw,
    continue_throw = sym exception::continue_throw,
    capture = sym continuation::capture,
    thaw = sym continuation::thaw,
    pass_watermark = sym stack::pass_watermark,
    exit = sym start::exit,
);

unsafe extern "C" {
    /// Runs an action on the stack that starts at `base`, and then exits.
    pub fn dictum_enter(action: usize, base: usize, heap_pointer: usize) -> !;
    /// Runs the handler of the `catch` that made this frame.
    pub fn dictum_handle(exception: usize, catch: Frame, heap_pointer: usize) -> !;
    /// Thaws the next chunk of an underflow frame, and goes on with the throw from there.
    pub fn dictum_thaw_and_throw(underflow: Frame) -> !;

    // Labels, of which only the addresses matter here.
    fn dictum_stubs();
    fn dictum_stubs_end();
    fn dictum_update();
    fn dictum_caught_nothing();
    fn dictum_rethrow();
    fn dictum_resume_thunk();
    fn dictum_underflow();
    fn dictum_watermark();
    fn dictum_throw_from_frame();
}

/// Starts to bring memory into the cache. Any number will do for an address.
#[inline(always)]
pub fn prefetch(address: usize) {
    use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    // SAFETY: a prefetch never faults.
    unsafe { _mm_prefetch::<_MM_HINT_T0>(address as *const i8) }
}

/// The return address of a thunk's code.
pub fn update_address() -> usize {
    dictum_update as *const () as usize
}

/// The return address of the action under a `catch`.
pub fn catch_address() -> usize {
    dictum_caught_nothing as *const () as usize
}

/// The code of a thunk that throws what it holds.
pub fn rethrow_address() -> usize {
    dictum_rethrow as *const () as usize
}

/// The code of a thunk that holds some frames, and what the first of them is waiting for.
pub fn resume_thunk_address() -> usize {
    dictum_resume_thunk as *const () as usize
}

/// The return address of the last frame of a chunk that has been thawed.
pub fn underflow_address() -> usize {
    dictum_underflow as *const () as usize
}

pub fn watermark_address() -> usize {
    dictum_watermark as *const () as usize
}

pub fn is_stub(code: usize) -> bool {
    (dictum_stubs as *const () as usize..dictum_stubs_end as *const () as usize).contains(&code)
}

/// The registers of the code that a signal stopped.
pub struct Interrupted<'a>(&'a mut [greg_t]);

impl Interrupted<'_> {
    /// # Safety
    /// `context` must be the last argument of a signal handler that is still running.
    pub unsafe fn new(context: *mut c_void) -> Self {
        Interrupted(unsafe { &mut (*context.cast::<libc::ucontext_t>()).uc_mcontext.gregs })
    }

    pub fn code(&self) -> usize {
        self.0[libc::REG_RIP as usize] as usize
    }

    /// Makes the code throw once the handler returns. It has no stack left, so the throw borrows
    /// the handler's.
    ///
    /// # Safety
    /// The code must be generated code or a stub.
    pub unsafe fn throw(&mut self, exception: usize) {
        let borrowed = self.0.as_ptr() as usize;
        self.0[libc::REG_RDI as usize] = exception as greg_t;
        self.0[libc::REG_RSP as usize] = (borrowed & !15) as greg_t;
        self.0[libc::REG_RIP as usize] = dictum_throw_from_frame as *const () as greg_t;
    }
}
