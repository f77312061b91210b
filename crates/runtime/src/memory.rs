//! The address space, and memory from the operating system.
//!
//! # Note: fixed addresses
//!
//! Everything young lies between 4 and 8 GiB, so the high half of a pointer tells its generation.
//!
//! ```text
//! 4 GiB                     6 GiB           7 GiB
//! | survivors ...   ... nursery | slack ... | survivors ...
//! ```
//!
//! The nursery always ends at 6 GiB, and grows by starting lower. It is full when the low half of
//! the heap pointer is negative. That test does not depend on how much is wanted, so one test
//! covers all that a function allocates between two calls: the excess lands in the slack.

use core::ffi::CStr;

use libc::c_void;

pub const KIB: usize = 1 << 10;
pub const MIB: usize = 1 << 20;
const GIB: usize = 1 << 30;
const HUGE_PAGE: usize = 2 * MIB;

/// The high half of a pointer to a young object.
pub const YOUNG: usize = 1;
pub const SURVIVORS: [usize; 2] = [4 * GIB, 7 * GIB];
pub const NURSERY_END: usize = 6 * GIB;
pub const MAX_NURSERY: usize = 64 * MIB;
pub const SLACK: usize = 32 * MIB;
pub const OLD: [usize; 2] = [1 << 40, 2 << 40];

pub fn is_young(pointer: usize) -> bool {
    pointer >> 32 == YOUNG
}

/// The system has no more memory to give.
#[derive(Debug)]
pub struct Exhausted;

/// Reserves memory, which costs nothing until it is touched. With no address, any will do.
pub fn map(address: Option<usize>, size: usize) -> Result<usize, Exhausted> {
    let placement = if address.is_some() { libc::MAP_FIXED_NOREPLACE } else { 0 };
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE | placement;
    let wanted = address.unwrap_or(0) as *mut c_void;
    // SAFETY: the flags never replace an existing mapping.
    let start =
        unsafe { libc::mmap(wanted, size, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
    let is_mapped = start != libc::MAP_FAILED && (address.is_none() || start == wanted);
    if is_mapped { Ok(start as usize) } else { Err(Exhausted) }
}

/// Asks for fewer page faults, at the price of touching more memory.
pub fn prefer_huge_pages(start: usize, end: usize) {
    let (start, end) = (start.next_multiple_of(HUGE_PAGE), end / HUGE_PAGE * HUGE_PAGE);
    if start < end {
        // SAFETY: this advice does not change the contents of memory.
        unsafe { libc::madvise(start as *mut c_void, end - start, libc::MADV_HUGEPAGE) };
    }
}

/// Gives pages back to the system, leaving them mapped.
///
/// # Safety
/// The range must hold nothing of value.
pub unsafe fn release(start: usize, end: usize) {
    let (start, end) = (start.next_multiple_of(HUGE_PAGE), end / HUGE_PAGE * HUGE_PAGE);
    if start < end {
        unsafe { libc::madvise(start as *mut c_void, end - start, libc::MADV_DONTNEED) };
    }
}

/// A region that is filled from its start, and mapped as it is needed.
pub struct Space {
    pub start: usize,
    pub top: usize,
    mapped: usize,
}

impl Space {
    pub const fn new(start: usize) -> Space {
        Space { start, top: start, mapped: start }
    }

    pub fn used(&self) -> usize {
        self.top - self.start
    }

    /// Makes sure that this many more bytes fit, and a few to spare.
    pub fn reserve(&mut self, size: usize) -> Result<(), Exhausted> {
        let size = size + KIB;
        if self.top + size > self.mapped {
            let end = (self.top + size).next_multiple_of(8 * HUGE_PAGE);
            map(Some(self.mapped), end - self.mapped)?;
            prefer_huge_pages(self.mapped.max(self.start + 2 * HUGE_PAGE), end);
            self.mapped = end;
        }
        Ok(())
    }

    /// Empties the space, keeping only so much of its memory for next time.
    ///
    /// # Safety
    /// Nothing in it may be used again.
    pub unsafe fn clear(&mut self, keep: usize) {
        if self.used() > keep {
            unsafe { release(self.start + keep, self.mapped) };
        }
        self.top = self.start;
    }
}

/// The value of an environment variable that holds a number.
pub fn setting(name: &CStr) -> Option<usize> {
    // SAFETY: `getenv` gives null or a C string, and no other thread changes the environment.
    let text = unsafe { libc::getenv(name.as_ptr()).as_ref().map(|text| CStr::from_ptr(text)) };
    text?.to_str().ok()?.parse().ok()
}

/// A limit in bytes: what the variable says in MiB, or else this share of the machine's memory.
pub fn limit(variable: &CStr, percent: usize) -> usize {
    // SAFETY: `sysconf` has no requirements.
    let physical =
        unsafe { libc::sysconf(libc::_SC_PHYS_PAGES) * libc::sysconf(libc::_SC_PAGESIZE) };
    setting(variable).map_or(physical as usize / 100 * percent, |size| size.saturating_mul(MIB))
}
