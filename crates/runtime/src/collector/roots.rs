//! Where a collection starts: the stack and the remembered set.
//!
//! All that must be promoted is traced first, to the end. Otherwise some of it could already have
//! gone to the survivor space, and a frame under a watermark would refer to something young.

use alloc::vec::Vec;

use dictum_heap::Edge;

use super::copy::Copier;
use super::remembered::REMEMBERED;
use crate::continuation::Chunk;
use crate::global::Global;
use crate::object::{Object, Slot};
use crate::program::{self, FrameMap, PROGRAM};
use crate::stack::{Frame, WATERMARKS, Watermark};
use crate::threads::SCHEDULER;

/// The number of frames from the top of the stack to the first watermark, and on to each next.
const WATERMARK_SPACING: usize = 128;

/// The buffer that the remembered set is not using.
static SPARE: Global<Vec<Slot>> = Global::new(Vec::new());

/// The map of the last frame looked at, since a deep stack repeats itself.
#[derive(Default)]
struct LastFrame {
    return_address: usize,
    map: FrameMap,
}

impl<const FULL: bool> Copier<FULL> {
    /// Copies all that is live. `unscanned` are old arrays that may refer to anything.
    pub unsafe fn trace_roots(&mut self, top: Frame, unscanned: Vec<Object>) {
        unsafe {
            let watermarks = WATERMARKS.borrow();
            let remembered = REMEMBERED.borrow().take(core::mem::take(SPARE.borrow()));
            if FULL {
                for Watermark { frame, return_address } in watermarks.drain(..) {
                    *frame.return_slot() = return_address;
                }
            } else {
                remembered.iter().for_each(|&slot| self.trace_old(slot));
                unscanned.into_iter().for_each(|array| self.scan_fixed(array));
            }
            *SPARE.borrow() = remembered;
            let mut deep = core::iter::successors(Some(top), |frame| unscanned_caller(*frame));
            if let Some(deep) = deep.nth(WATERMARK_SPACING) {
                self.trace_deep_frames(deep, watermarks);
            }
            self.drain();
            self.trace_top_frames(top);
            for mut root in [PROGRAM.non_termination, PROGRAM.stack_overflow, PROGRAM.heap_overflow]
            {
                self.trace::<false>(&raw mut root);
            }
            if SCHEDULER.get() != 0 {
                self.trace::<false>(SCHEDULER.borrow());
            }
            self.drain();
        }
    }

    #[inline(never)]
    pub unsafe fn scan_chunk<const IS_OLD: bool>(&mut self, chunk: Chunk) {
        let mut last = LastFrame::default();
        unsafe {
            self.trace_field::<IS_OLD>(chunk.next());
            for (frame, return_address) in chunk.frames() {
                self.trace_frame(frame, return_address, &mut last, Self::trace_field::<IS_OLD>);
            }
        }
    }

    unsafe fn trace_top_frames(&mut self, mut frame: Frame) {
        let mut last = LastFrame::default();
        unsafe {
            while let Some(caller) = unscanned_caller(frame) {
                self.trace_frame(caller, *frame.return_slot(), &mut last, Self::trace::<false>);
                frame = caller;
            }
        }
    }

    /// Promotes from the caller of `frame` down to the last watermark, and plants new ones.
    unsafe fn trace_deep_frames(&mut self, mut frame: Frame, watermarks: &mut Vec<Watermark>) {
        let (older, mut last, mut count) = (watermarks.len(), LastFrame::default(), 0_usize);
        unsafe {
            while let Some(caller) = unscanned_caller(frame) {
                self.trace_frame(caller, *frame.return_slot(), &mut last, Self::trace::<true>);
                if count.is_multiple_of(WATERMARK_SPACING) {
                    watermarks.push(frame.plant_watermark());
                }
                (frame, count) = (caller, count + 1);
            }
        }
        watermarks[older..].reverse();
    }

    #[inline(always)]
    unsafe fn trace_frame(
        &mut self,
        frame: Frame,
        return_address: usize,
        last: &mut LastFrame,
        trace: unsafe fn(&mut Self, Slot),
    ) {
        unsafe {
            if program::is_generated(return_address) {
                if return_address != last.return_address {
                    *last = LastFrame { return_address, map: program::frame_map(return_address) };
                    self.trace_edge(last.map.edge);
                }
                for &distance in last.map.distances {
                    trace(self, frame.slot(distance as usize));
                }
            } else {
                let description = frame.stub_description();
                self.trace_edge(Edge((description >> 32) as u32));
                let mut pointers = description as u32;
                while pointers != 0 {
                    trace(self, frame.stub_slot(pointers.trailing_zeros() as usize));
                    pointers &= pointers - 1;
                }
            }
        }
    }
}

unsafe fn unscanned_caller(frame: Frame) -> Option<Frame> {
    unsafe { if frame.has_watermark() { None } else { frame.caller() } }
}
