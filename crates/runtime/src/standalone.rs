//! What Rust needs in order to run without its standard library, which would double the size of
//! a small executable.

use core::alloc::{GlobalAlloc, Layout};
use core::panic::PanicInfo;

struct Malloc;

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

// SAFETY: nothing in the runtime needs more alignment than `malloc` gives.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        expect_room(unsafe { libc::malloc(layout.size()) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        expect_room(unsafe { libc::calloc(layout.size(), 1) })
    }

    unsafe fn realloc(&self, block: *mut u8, _: Layout, size: usize) -> *mut u8 {
        expect_room(unsafe { libc::realloc(block.cast(), size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        unsafe { libc::free(block.cast()) }
    }
}

fn expect_room(block: *mut libc::c_void) -> *mut u8 {
    if block.is_null() { crate::start::fail("out of memory") } else { block.cast() }
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    crate::start::fail(&alloc::format!("internal error in dictum's runtime: {info}"))
}

/// The compiled parts of `core` name this, but nothing ever unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
