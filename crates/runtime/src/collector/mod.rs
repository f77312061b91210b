//! The collector: precise, generational and copying.
//!
//! New objects go in the nursery. One that lives through a minor collection moves to a survivor
//! space, and after another to the old space. A full collection copies the old space as well, and
//! sweeps the objects that never move. This file decides when each happens and how large the
//! spaces are.

mod copy;
mod fixed;
mod remembered;
mod roots;
mod selector;

use alloc::vec::Vec;

use dictum_heap::{Kind, Mark, WORD};

use self::copy::{Copier, Span};
use self::fixed::FixedObjects;
pub use self::remembered::{REMEMBERED, make_room_to_remember, remember_write};
use crate::exception::throw;
use crate::global::Global;
use crate::memory::{
    self, Exhausted, KIB, MAX_NURSERY, MIB, NURSERY_END, OLD, SLACK, SURVIVORS, Space,
};
use crate::object::Object;
use crate::program::PROGRAM;
use crate::stack::{self, Frame};
use crate::start::fail;
use crate::statistics::Statistics;
use crate::{clock, threads};

pub static HEAP: Global<Heap> = Global::new(Heap::new());

/// Small enough to stay in a processor's second-level cache.
const MIN_NURSERY: usize = MIB;
/// The nursery may always grow to this, and beyond it to a quarter of the live data.
const MODEST_NURSERY: usize = 4 * MIB;
/// The least that the old generation may grow by between full collections. It is small because a
/// lazy list whose tail was once promoted is copied cell by cell until a full collection finds
/// that tail dead.
const MIN_GROWTH: usize = 256 * KIB;
/// An old generation below this is no leak: it may grow by more than it holds, and its caches
/// are not emptied.
const SMALL_HEAP: usize = 4 * MIB;
/// Under stress, one collection in this many is a full one, while the heap is small.
const STRESS_PERIOD: u64 = 64;

pub struct Heap {
    nursery_size: usize,
    /// Of each pair, the first is in use and the second is empty.
    survivors: [Space; 2],
    old: [Space; 2],
    fixed: FixedObjects,
    /// What the last full collection found, the stack included.
    live: usize,
    /// The size of the old generation that calls for a full collection.
    threshold: usize,
    limit: usize,
    epoch: Mark,
    is_stressed: bool,
    statistics: Statistics,
}

/// Comes back in two registers.
#[repr(C)]
pub struct Collected {
    heap_pointer: usize,
    should_preempt: usize,
}

/// Collects on behalf of the caller of `frame`.
///
/// # Safety
/// All that is live must be reachable from the frames above `frame`.
pub unsafe extern "C" fn collect(frame: Frame, heap_pointer: usize, is_full: bool) -> Collected {
    unsafe {
        if stack::REGION.get().is_nearly_full(frame) {
            throw(PROGRAM.stack_overflow, frame, heap_pointer, false);
        }
        let heap = HEAP.borrow();
        if heap.collect(frame, heap_pointer, is_full).is_err() {
            fail("heap overflow");
        }
        let heap_pointer = heap.nursery_start();
        if heap.live > heap.limit {
            // What the handler lets go of will be found by the next collection.
            (heap.live, heap.threshold) = (0, 0);
            throw(PROGRAM.heap_overflow, frame, heap_pointer, false);
        }
        Collected { heap_pointer, should_preempt: threads::should_preempt().into() }
    }
}

impl Heap {
    const fn new() -> Heap {
        Heap {
            nursery_size: MIN_NURSERY,
            survivors: [Space::new(SURVIVORS[0]), Space::new(SURVIVORS[1])],
            old: [Space::new(OLD[0]), Space::new(OLD[1])],
            fixed: FixedObjects::new(),
            live: 0,
            threshold: MIN_GROWTH,
            limit: 0,
            epoch: Mark::UNREACHED,
            is_stressed: false,
            statistics: Statistics::new(),
        }
    }

    /// Maps the nursery, and gives the first heap pointer.
    pub fn open(&mut self) -> Result<usize, Exhausted> {
        memory::map(Some(NURSERY_END - MAX_NURSERY), MAX_NURSERY + SLACK)?;
        memory::prefer_huge_pages(NURSERY_END - MAX_NURSERY, NURSERY_END - MIN_NURSERY);
        self.limit = memory::limit(c"DICTUM_MAX_HEAP", 45);
        self.is_stressed = memory::setting(c"DICTUM_GC_STRESS").is_some_and(|wanted| wanted != 0);
        if self.is_stressed {
            self.nursery_size = WORD;
        }
        // SAFETY: nothing else refers to the set yet.
        unsafe { make_room_to_remember() };
        Ok(self.nursery_start())
    }

    pub fn allocated(&self) -> usize {
        self.statistics.allocated
    }

    pub fn close(&mut self, heap_pointer: usize) -> &Statistics {
        self.statistics.allocated += heap_pointer - self.nursery_start();
        &self.statistics
    }

    /// Allocates an array that never moves. It uses up as much of the nursery as if it were
    /// there, so that collections keep pace. Gives the new heap pointer too.
    pub fn allocate_fixed(
        &mut self,
        kind: Kind,
        size: usize,
        heap_pointer: usize,
    ) -> Result<(Object, usize), Exhausted> {
        if size > 2 * self.limit {
            return Err(Exhausted);
        }
        let object = self.fixed.allocate(kind, size)?;
        let charged = size.min(NURSERY_END.saturating_sub(heap_pointer));
        self.statistics.allocated += size - charged;
        Ok((object, heap_pointer + charged))
    }

    fn nursery_start(&self) -> usize {
        NURSERY_END - self.nursery_size
    }

    fn old_size(&self) -> usize {
        self.old[0].used() + self.fixed.size()
    }

    unsafe fn collect(
        &mut self,
        frame: Frame,
        heap_pointer: usize,
        is_full: bool,
    ) -> Result<(), Exhausted> {
        let started = clock::now();
        let filled = heap_pointer - self.nursery_start();
        self.statistics.allocated += filled;
        self.statistics.collections += 1;
        let period = STRESS_PERIOD + self.live as u64 / 256;
        let is_due = self.is_stressed && self.statistics.collections.is_multiple_of(period);
        let young = filled + self.survivors[0].used();
        self.survivors[1].reserve(filled)?;
        unsafe {
            if is_full || is_due || self.old_size() >= self.threshold {
                self.collect_all(frame, young)?;
            } else {
                self.collect_young(frame, young)?;
            }
            if self.is_stressed {
                self.spoil(heap_pointer);
            }
            self.survivors[0].clear(self.nursery_size.max(MIN_NURSERY));
        }
        self.survivors.swap(0, 1);
        self.statistics.collecting += clock::now() - started;
        Ok(())
    }

    unsafe fn collect_young(&mut self, frame: Frame, young: usize) -> Result<(), Exhausted> {
        self.old[0].reserve(young)?;
        let before = self.old[0].top;
        let mut copier = self.copier::<false>(before);
        unsafe { copier.trace_roots(frame, self.fixed.take_unscanned()) };
        (self.survivors[1].top, self.old[0].top) = copier.tops();
        let copied = self.survivors[1].used() + self.old[0].top - before;
        self.statistics.copied += copied;
        if self.statistics.full_collections == 0 {
            self.statistics.max_live = self.statistics.max_live.max(copied);
        }
        self.adapt_nursery(copied);
        Ok(())
    }

    unsafe fn collect_all(&mut self, frame: Frame, young: usize) -> Result<(), Exhausted> {
        self.old[1].reserve(young + self.old[0].used())?;
        self.epoch.0 += 1;
        self.fixed.take_unscanned();
        let mut copier = self.copier::<true>(self.old[1].top);
        copier.empties_caches = self.is_stressed || self.old_size() >= SMALL_HEAP;
        unsafe { copier.trace_roots(frame, Vec::new()) };
        (self.survivors[1].top, self.old[1].top) = copier.tops();
        let marking = copier.marking_cost();
        let copied = self.survivors[1].used() + self.old[1].used();
        unsafe {
            self.fixed.sweep(self.epoch);
            self.old[0].clear(copied.max(SMALL_HEAP / 2));
        }
        self.old.swap(0, 1);
        let depth = stack::REGION.get().base - frame.0;
        self.live = copied + self.fixed.size();
        let cost = self.live + depth + marking;
        let growth = (cost + (2 * cost).min(SMALL_HEAP / 2)).max(MIN_GROWTH);
        self.threshold = (self.old_size() + growth).min(self.limit);
        self.threshold = self.threshold.max(self.old_size() + self.live / 8);
        self.statistics.copied += copied;
        self.statistics.full_collections += 1;
        self.statistics.max_live = self.statistics.max_live.max(self.live + depth);
        Ok(())
    }

    fn copier<const FULL: bool>(&self, old_top: usize) -> Copier<FULL> {
        let nursery = Span::new(NURSERY_END - MAX_NURSERY, NURSERY_END + SLACK);
        let young = nursery.joined(Span::new(self.survivors[0].start, self.survivors[0].top));
        let old = Span::new(self.old[0].start, self.old[0].top);
        Copier::new(young, old, self.survivors[1].top, old_top, self.epoch)
    }

    /// A larger nursery gives objects longer to die, and a smaller one stays in the cache.
    fn adapt_nursery(&mut self, copied: usize) {
        if self.is_stressed {
            return;
        }
        let largest = (self.live / 4).clamp(MODEST_NURSERY, MAX_NURSERY);
        // Each doubling costs more memory than the last, so the first is granted more readily.
        let tolerated = self.nursery_size / if self.nursery_size == MIN_NURSERY { 16 } else { 8 };
        if copied > tolerated && 2 * self.nursery_size <= largest {
            self.nursery_size *= 2;
        } else if copied < self.nursery_size / 128 && self.nursery_size > MIN_NURSERY {
            self.nursery_size /= 2;
        }
    }

    /// Overwrites what has been left behind, so that a stale pointer is soon noticed.
    unsafe fn spoil(&self, heap_pointer: usize) {
        let survivors = &self.survivors[0];
        for (start, end) in [(self.nursery_start(), heap_pointer), (survivors.start, survivors.top)]
        {
            unsafe { (start as *mut u8).write_bytes(0xde, end - start) };
        }
    }
}
