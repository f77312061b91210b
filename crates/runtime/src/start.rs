//! How a program starts and ends.

use core::ffi::{c_char, c_int};

use crate::collector::HEAP;
use crate::global::Global;
use crate::memory::{self, Exhausted};
use crate::program::PROGRAM;
use crate::stack::{self, Region};
use crate::{exception, x86_64};

static ARGUMENTS: Global<&[*const c_char]> = Global::new(&[]);

/// Runs the program's entry action on a stack of its own.
///
/// # Safety
/// Only the C library may call it, once.
#[cfg_attr(not(test), unsafe(no_mangle))]
pub unsafe extern "C" fn main(count: c_int, arguments: *const *const c_char) -> c_int {
    unsafe {
        ARGUMENTS.set(core::slice::from_raw_parts(arguments, count as usize));
        // A parent may have had it ignored. Dying of it is how to be quiet on a closed pipe.
        libc::signal(libc::SIGPIPE, libc::SIG_DFL);
        let prepare = || -> Result<_, Exhausted> {
            exception::watch_for_stack_overflow()?;
            Ok((HEAP.borrow().open()?, Region::map()?))
        };
        let Ok((heap_pointer, region)) = prepare() else { fail("out of memory") };
        stack::REGION.set(region);
        x86_64::dictum_enter(PROGRAM.entry, region.base, heap_pointer)
    }
}

/// Counts the program's own name.
#[unsafe(no_mangle)]
extern "C" fn dictum_argument_count() -> i64 {
    ARGUMENTS.get().len() as i64
}

#[unsafe(no_mangle)]
extern "C" fn dictum_argument(index: i64) -> *const c_char {
    ARGUMENTS.get().get(index as usize).copied().unwrap_or(core::ptr::null())
}

/// The total as of the latest collection.
#[unsafe(no_mangle)]
extern "C" fn dictum_allocated_bytes() -> i64 {
    // SAFETY: Haskell code calls this, so no collection is under way.
    unsafe { HEAP.borrow() }.allocated() as i64
}

/// `dictum_exit` comes here, adding the heap pointer.
pub unsafe extern "C" fn exit(code: i64, heap_pointer: usize) -> ! {
    if memory::setting(c"DICTUM_STATS").is_some_and(|wanted| wanted != 0) {
        report(unsafe { HEAP.borrow() }.close(heap_pointer).to_json().as_bytes());
    }
    unsafe { libc::exit(code as c_int) }
}

/// Ends the program when no Haskell code can run to report why.
pub fn fail(reason: &str) -> ! {
    if let Some(&name) = ARGUMENTS.get().first() {
        // SAFETY: an argument is a C string.
        let path = unsafe { core::ffi::CStr::from_ptr(name) }.to_bytes();
        report(path.rsplit(|&byte| byte == b'/').next().unwrap_or(path));
        report(b": ");
    }
    report(reason.as_bytes());
    report(b"\n");
    // SAFETY: `_exit` has no requirements.
    unsafe { libc::_exit(2) }
}

fn report(bytes: &[u8]) {
    // SAFETY: the pointer and the length are those of a slice.
    unsafe { libc::write(libc::STDERR_FILENO, bytes.as_ptr().cast(), bytes.len()) };
}
