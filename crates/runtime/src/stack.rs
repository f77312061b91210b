//! The stack that Haskell code runs on, and how to walk it.
//!
//! # Note: watermarks
//!
//! A deep stack must not be scanned afresh at each minor collection. So the collector promotes
//! all that the deeper frames refer to, and every so many frames it replaces a return address
//! with that of a stub. The frames beneath such a watermark have not run since, and hold nothing
//! young. The stub puts the watermark away when the program returns through it.

use alloc::vec::Vec;

use dictum_heap::WORD;

use crate::global::Global;
use crate::memory::{self, Exhausted, MIB};
use crate::object::Slot;
use crate::x86_64;

/// Where the running stack lies.
pub static REGION: Global<Region> = Global::new(Region { guard: 0, base: 0 });
/// Those of the running stack, deepest first.
pub static WATERMARKS: Global<Vec<Watermark>> = Global::new(Vec::new());

const GUARD_SIZE: usize = 2 * MIB;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Region {
    /// The lowest address, where pages that cannot be touched begin.
    guard: usize,
    /// The highest address, from which the stack grows down.
    pub base: usize,
}

impl Region {
    /// Reserves as large a stack as the limit and the system allow.
    pub fn map() -> Result<Region, Exhausted> {
        let mut size = memory::limit(c"DICTUM_MAX_STACK", 40).clamp(MIB, 1 << 40) / MIB * MIB;
        if let Some(address_space) = address_space_limit() {
            size = size.min((address_space / 4).next_multiple_of(MIB));
        }
        let guard = loop {
            match memory::map(None, size + GUARD_SIZE) {
                Err(Exhausted) if size > 8 * MIB => size = (size / 4).next_multiple_of(MIB),
                outcome => break outcome?,
            }
        };
        // SAFETY: the pages were just mapped.
        unsafe { libc::mprotect(guard as *mut libc::c_void, GUARD_SIZE, libc::PROT_NONE) };
        let base = guard + GUARD_SIZE + size;
        memory::prefer_huge_pages(guard + GUARD_SIZE, base - MIB);
        Ok(Region { guard, base })
    }

    pub fn guards(self, address: usize) -> bool {
        address.wrapping_sub(self.guard) < GUARD_SIZE
    }

    /// Whether so little is left that the runtime itself might run out.
    pub fn is_nearly_full(self, frame: Frame) -> bool {
        frame.0 - self.guard < GUARD_SIZE + (self.base - self.guard) / 16
    }
}

fn address_space_limit() -> Option<usize> {
    let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
    // SAFETY: the pointer is to a local.
    unsafe { libc::getrlimit(libc::RLIMIT_AS, &raw mut limit) };
    (limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur as usize)
}

/// A frame pointer. It points to the caller's, and the return address lies above that.
///
/// # Safety
/// Every unsafe method requires a frame that is still on its stack.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Frame(pub usize);

impl Frame {
    /// The outermost frame has none.
    pub unsafe fn caller(self) -> Option<Frame> {
        let caller = unsafe { *self.link() };
        (caller != 0).then_some(Frame(caller))
    }

    /// Where the caller's frame pointer is saved.
    pub fn link(self) -> *mut usize {
        self.0 as *mut usize
    }

    pub fn return_slot(self) -> *mut usize {
        (self.0 + WORD) as *mut usize
    }

    pub fn slot(self, distance: usize) -> Slot {
        (self.0 - distance) as Slot
    }

    /// The frame of an assembly stub describes itself. The low half of this word has a bit for
    /// each [`Frame::stub_slot`] that holds a pointer, and the high half is an edge.
    pub unsafe fn stub_description(self) -> u64 {
        unsafe { *self.slot(WORD) as u64 }
    }

    pub fn stub_slot(self, index: usize) -> Slot {
        self.slot((index + 2) * WORD)
    }

    pub unsafe fn has_watermark(self) -> bool {
        unsafe { *self.return_slot() == x86_64::watermark_address() }
    }

    /// The true return address, which is put back if the topmost watermark has replaced it.
    pub unsafe fn take_return_address(self) -> usize {
        unsafe {
            if self.has_watermark() {
                *self.return_slot() = pass_watermark();
            }
            *self.return_slot()
        }
    }

    pub unsafe fn plant_watermark(self) -> Watermark {
        let return_address = unsafe { self.return_slot().replace(x86_64::watermark_address()) };
        Watermark { frame: self, return_address }
    }
}

#[derive(Clone, Copy)]
pub struct Watermark {
    pub frame: Frame,
    pub return_address: usize,
}

/// Forgets the topmost watermark, and gives the return address that it replaced.
pub unsafe extern "C" fn pass_watermark() -> usize {
    unsafe { WATERMARKS.borrow() }.pop().map_or(0, |watermark| watermark.return_address)
}
