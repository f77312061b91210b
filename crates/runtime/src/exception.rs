//! Throwing: finding the handler, and what becomes of the thunks on the way.
//!
//! `catch` and the evaluation of a thunk each have a frame made by an assembly stub, which is
//! known by the return address into that stub. A throw follows frame pointers to the nearest
//! `catch`. Each thunk that it passes would only throw the same again, so it becomes a thunk that
//! does just that.

use dictum_heap::{Header, Kind};
use libc::{c_int, c_void, siginfo_t};

use crate::collector::remember_write;
use crate::global::Global;
use crate::memory::{self, Exhausted, KIB};
use crate::object::Object;
use crate::program::{self, PROGRAM};
use crate::stack::{self, Frame};
use crate::start::fail;
use crate::x86_64;

/// Whether asynchronous exceptions are held back. Generated code reads and writes it.
#[unsafe(export_name = "dictum_mask")]
pub static MASK: Global<usize> = Global::new(0);

/// Throws from the caller of `frame`.
///
/// # Safety
/// The frames from `frame` up must be those of generated code and stubs, and the Rust frames
/// above it must own nothing.
pub unsafe extern "C" fn throw(exception: usize, mut frame: Frame, heap_pointer: usize) -> ! {
    unsafe {
        while let Some(caller) = frame.caller() {
            let return_address =
                if frame.has_watermark() { stack::pass_watermark() } else { *frame.return_slot() };
            if return_address == x86_64::catch_address() {
                x86_64::dictum_handle(exception, caller, heap_pointer);
            } else if return_address == x86_64::update_address() {
                poison(Object(*caller.stub_slot(0)), exception);
            }
            frame = caller;
        }
    }
    fail("an exception was thrown outside the program's handler")
}

unsafe fn poison(thunk: Object, exception: usize) {
    let code = x86_64::rethrow_address() as u32;
    unsafe {
        thunk.set_header(Header::new(Kind::Thunk, 1, 0).with_payload(code));
        *thunk.field(0) = exception;
        remember_write(thunk.field(0));
    }
}

/// Turns a fault in the stack's guard pages into an exception.
pub fn watch_for_stack_overflow() -> Result<(), Exhausted> {
    const SIZE: usize = 64 * KIB;
    let spare = memory::map(None, SIZE)? as *mut c_void;
    // SAFETY: the structures are plain data, and the spare stack is never unmapped.
    unsafe {
        let spare = libc::stack_t { ss_sp: spare, ss_flags: 0, ss_size: SIZE };
        libc::sigaltstack(&raw const spare, std::ptr::null_mut());
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = on_fault as *const () as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
        libc::sigaction(libc::SIGSEGV, &raw const action, std::ptr::null_mut());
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
