//! Throwing: finding the handler, and what becomes of the thunks on the way.
//!
//! `catch` and the evaluation of a thunk each have a frame made by an assembly stub, which is
//! known by the return address into that stub. A throw follows frame pointers to the nearest
//! `catch`. Each thunk that it passes would only throw the same again, so it becomes a thunk that
//! does just that.
//!
//! An asynchronous exception has nothing to do with the thunks it passes. Each becomes a thunk
//! that goes on from where it was stopped, with its frames in the heap.

use dictum_heap::{Header, Kind, PLAIN_TAG};
use libc::{c_int, c_void, siginfo_t};

use crate::arrays::allocate_unbounded;
use crate::collector::remember_write;
use crate::continuation::{Chain, NO_CHUNK};
use crate::global::Global;
use crate::memory::{self, Exhausted, KIB};
use crate::object::Object;
use crate::program::{self, PROGRAM};
use crate::stack::{self, Frame};
use crate::start::fail;
use crate::{threads, x86_64};

/// Whether asynchronous exceptions are held back.
#[unsafe(export_name = "dictum_mask")]
pub static MASK: Global<usize> = Global::new(0);

/// A throw that has come to the end of the stack, and goes on once more of that is thawed.
static UNWINDING: Global<Option<Unwinding>> = Global::new(None);

struct Unwinding {
    exception: usize,
    is_asynchronous: bool,
    /// The frames since the last thunk, if they are wanted and no longer on the stack.
    passed: Chain,
    /// What the first of those frames was waiting for: that thunk, or else nothing.
    awaited: usize,
}

/// Throws from the caller of `frame`.
///
/// # Safety
/// The frames from `frame` up must be those of generated code and stubs, and the Rust frames
/// above it must own nothing.
pub unsafe extern "C" fn throw(
    exception: usize,
    frame: Frame,
    heap_pointer: usize,
    is_asynchronous: bool,
) -> ! {
    threads::MAY_PREEMPT.set(true);
    let passed = Chain::new(heap_pointer);
    unsafe { Unwinding { exception, is_asynchronous, passed, awaited: NO_CHUNK }.run(frame) }
}

pub unsafe extern "C" fn continue_throw(frame: Frame) -> ! {
    match unsafe { UNWINDING.borrow() }.take() {
        Some(unwinding) => unsafe { unwinding.run(frame) },
        None => fail("there is no exception to go on with"),
    }
}

impl Unwinding {
    unsafe fn run(mut self, mut frame: Frame) -> ! {
        let mut top = frame;
        unsafe {
            while let Some(caller) = frame.caller() {
                let return_address = frame.take_return_address();
                if return_address == x86_64::catch_address() {
                    x86_64::dictum_handle(self.exception, caller, self.passed.heap_pointer);
                } else if return_address == x86_64::update_address() {
                    self.pass_frames(top, frame);
                    self.pass_thunk(Object(*caller.stub_slot(0)));
                    top = caller;
                } else if return_address == x86_64::underflow_address()
                    && *caller.stub_slot(0) != NO_CHUNK
                {
                    self.pass_frames(top, frame);
                    *UNWINDING.borrow() = Some(self);
                    x86_64::dictum_thaw_and_throw(caller);
                }
                frame = caller;
            }
        }
        fail("an exception was thrown outside the program's handler")
    }

    unsafe fn pass_frames(&mut self, callee: Frame, bottom: Frame) {
        if self.is_asynchronous {
            unsafe { self.passed.add_frames(callee, bottom) };
        }
    }

    unsafe fn pass_thunk(&mut self, thunk: Object) {
        let (mut code, mut held) = (x86_64::rethrow_address(), self.exception);
        unsafe {
            if self.is_asynchronous {
                let pair = allocate_unbounded(&mut self.passed.heap_pointer, Kind::Array, 2);
                *pair.element(0) = self.passed.finish(NO_CHUNK);
                *pair.element(1) = core::mem::replace(&mut self.awaited, thunk.0);
                (code, held) = (x86_64::resume_thunk_address(), pair.0 | usize::from(PLAIN_TAG));
            }
            thunk.set_header(Header::new(Kind::Thunk, 1, 0).with_payload(code as u32));
            *thunk.field(0) = held;
            remember_write(thunk.field(0));
        }
    }
}

/// Turns a fault in the stack's guard pages into an exception.
pub fn watch_for_stack_overflow() -> Result<(), Exhausted> {
    const SIZE: usize = 64 * KIB;
    let spare = memory::map(None, SIZE)? as *mut c_void;
    // SAFETY: the structures are plain data, and the spare stack is never unmapped.
    unsafe {
        let spare = libc::stack_t { ss_sp: spare, ss_flags: 0, ss_size: SIZE };
        libc::sigaltstack(&raw const spare, core::ptr::null_mut());
        let mut action: libc::sigaction = core::mem::zeroed();
        action.sa_sigaction = on_fault as *const () as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
        libc::sigaction(libc::SIGSEGV, &raw const action, core::ptr::null_mut());
    }
    Ok(())
}

unsafe extern "C" fn on_fault(signal: c_int, info: *mut siginfo_t, context: *mut c_void) {
    unsafe {
        if !stack::REGION.get().guards((*info).si_addr() as usize) {
            // Returning repeats the fault, which now ends the program in the usual way.
            libc::signal(signal, libc::SIG_DFL);
            return;
        }
        let mut interrupted = x86_64::Interrupted::new(context);
        let code = interrupted.code();
        if !program::is_generated(code) && !x86_64::is_stub(code) {
            fail("stack overflow");
        }
        interrupted.throw(PROGRAM.stack_overflow);
    }
}
