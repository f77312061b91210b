//! Large and pinned arrays, which come from `malloc`, never move, and count as old.

use alloc::vec::Vec;

use dictum_heap::{Kind, Mark, WORD};

use crate::memory::{self, Exhausted};
use crate::object::Object;

/// Room for the mark, and padding that leaves the contents as aligned as `malloc` made the block.
const PREFIX: usize = 2 * WORD;

pub struct FixedObjects {
    /// Each with its size in bytes.
    objects: Vec<(Object, usize)>,
    size: usize,
    /// Arrays made since the last collection, which were filled without the write barrier.
    unscanned: Vec<Object>,
}

impl FixedObjects {
    pub const fn new() -> FixedObjects {
        FixedObjects { objects: Vec::new(), size: 0, unscanned: Vec::new() }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn allocate(&mut self, kind: Kind, size: usize) -> Result<Object, Exhausted> {
        let size = PREFIX + size;
        // SAFETY: `malloc` has no requirements.
        let block = unsafe { libc::malloc(size) } as usize;
        if block == 0 {
            return Err(Exhausted);
        }
        memory::prefer_huge_pages(block, block + size);
        let object = Object(block + PREFIX);
        // SAFETY: the mark lies in the prefix.
        unsafe { *object.mark() = Mark::UNREACHED.0 };
        self.objects.push((object, size));
        self.size += size;
        if kind != Kind::Bytes {
            self.unscanned.push(object);
        }
        Ok(object)
    }

    pub fn take_unscanned(&mut self) -> Vec<Object> {
        core::mem::take(&mut self.unscanned)
    }

    /// # Safety
    /// Every object that is still in use must have this mark.
    pub unsafe fn sweep(&mut self, reached: Mark) {
        self.objects.retain(|&(object, size)| unsafe {
            let is_live = *object.mark() == reached.0;
            if !is_live {
                libc::free((object.0 - PREFIX) as *mut libc::c_void);
                self.size -= size;
            }
            is_live
        });
    }
}
