//! Cheney's algorithm: copying objects, and scanning the copies for more to copy.
//!
//! Whatever an old object refers to is promoted at once, since it would live through every minor
//! collection anyway.

use alloc::vec;
use alloc::vec::Vec;

use dictum_heap::{
    Edge, Header, IMMEDIATE_LIMIT, Kind, Mark, PLAIN_TAG, Reach, TAG_MASK, WORD, immediate,
};

use super::remembered::remember;
use crate::continuation::Chunk;
use crate::memory::{MAX_NURSERY, NURSERY_END, OLD, SLACK, is_young};
use crate::object::{Object, Slot, array_size};
use crate::program::{self, PROGRAM};
use crate::x86_64::prefetch;

/// The bit that tells a forwarding address from a header.
const FORWARDED: u64 = 1;
const BOXED_WORD: Header = Header::new(Kind::Constructor, 0, 1);
const SHARED_BOXES: usize = 256;

/// Boxes for small numbers and Latin-1 characters, each after its mark, so that those in the heap
/// need not be copied.
static BOXES: [[usize; 3]; SHARED_BOXES] = {
    let mut boxes = [[Mark::INERT.0, BOXED_WORD.0 as usize, 0]; SHARED_BOXES];
    let mut number = 0;
    while number < SHARED_BOXES {
        boxes[number][2] = number;
        number += 1;
    }
    boxes
};

#[derive(Clone, Copy)]
pub struct Span {
    start: usize,
    size: usize,
}

impl Span {
    const NURSERY: Span = Span { start: NURSERY_END - MAX_NURSERY, size: MAX_NURSERY + SLACK };

    pub fn new(start: usize, end: usize) -> Span {
        Span { start, size: end - start }
    }

    /// The least span that covers both.
    pub fn joined(self, other: Span) -> Span {
        Span::new(
            self.start.min(other.start),
            (self.start + self.size).max(other.start + other.size),
        )
    }

    fn contains(self, pointer: usize) -> bool {
        pointer.wrapping_sub(self.start) < self.size
    }
}

/// The part of a space that this collection has filled, and how much of that it has scanned.
#[derive(Clone, Copy)]
struct Frontier {
    scanned: usize,
    top: usize,
}

/// One collection, either minor or `FULL`.
///
/// # Safety
/// Every unsafe method requires that the pointers it is given are to objects, or are immediates,
/// and that the spaces have room for all that is condemned.
pub struct Copier<const FULL: bool> {
    young: Span,
    old: Span,
    survivors: Frontier,
    promoted: Frontier,
    epoch: Mark,
    /// Objects that never move, marked but not yet scanned.
    fixed: Vec<Object>,
    edges: Vec<Edge>,
    visited_nodes: Vec<bool>,
    marked: usize,
    pub empties_caches: bool,
}

impl<const FULL: bool> Copier<FULL> {
    pub fn new(young: Span, old: Span, survivors: usize, promoted: usize, epoch: Mark) -> Self {
        Copier {
            young,
            old,
            survivors: Frontier { scanned: survivors, top: survivors },
            promoted: Frontier { scanned: promoted, top: promoted },
            epoch,
            fixed: Vec::new(),
            edges: Vec::new(),
            visited_nodes: vec![false; if FULL { program::nodes().len() } else { 0 }],
            marked: 0,
            empties_caches: false,
        }
    }

    /// The ends of the survivor space and of the old space.
    pub fn tops(&self) -> (usize, usize) {
        (self.survivors.top, self.promoted.top)
    }

    /// The work of marking what does not move, as the number of bytes it would have copied.
    pub fn marking_cost(&self) -> usize {
        4 * WORD * self.marked
    }

    /// Whether the pointer is into a space that is being emptied.
    #[inline(always)]
    pub fn is_condemned(&self, pointer: usize) -> bool {
        self.young.contains(pointer) || FULL && self.old.contains(pointer)
    }

    /// Keeps alive what the slot refers to. `PROMOTE` sends it to the old space whatever its age.
    #[inline(always)]
    pub unsafe fn trace<const PROMOTE: bool>(&mut self, slot: Slot) {
        unsafe {
            let pointer = *slot;
            if self.is_condemned(pointer) {
                *slot = self.evacuate::<PROMOTE>(pointer);
            } else if FULL {
                self.reach_fixed(pointer);
            }
        }
    }

    /// As `trace`, for a slot in an old object.
    #[inline(always)]
    pub unsafe fn trace_old(&mut self, slot: Slot) {
        unsafe {
            self.trace::<true>(slot);
            if is_young(*slot) {
                remember(slot);
            }
        }
    }

    #[inline(always)]
    pub unsafe fn trace_field<const IS_OLD: bool>(&mut self, slot: Slot) {
        unsafe { if IS_OLD { self.trace_old(slot) } else { self.trace::<false>(slot) } }
    }

    /// Keeps alive the top-level values that some code refers to.
    #[inline(always)]
    pub fn trace_edge(&mut self, edge: Edge) {
        let is_new = |reach| match reach {
            Reach::Nothing => false,
            Reach::Node(index) => !self.visited_nodes[index as usize],
            Reach::Object(_) => true,
        };
        if FULL && is_new(edge.reach()) && self.edges.last() != Some(&edge) {
            self.edges.push(edge);
        }
    }

    /// Scans until all that has been reached is scanned.
    pub unsafe fn drain(&mut self) {
        unsafe {
            loop {
                let mut next = self.survivors.scanned;
                while next < self.survivors.top {
                    next += self.scan::<false>(Object(next));
                }
                self.survivors.scanned = next;
                // Scanning these adds no survivors.
                let mut next = self.promoted.scanned;
                while next < self.promoted.top {
                    next += self.scan::<true>(Object(next));
                }
                self.promoted.scanned = next;
                if self.fixed.is_empty() && self.edges.is_empty() {
                    return;
                }
                while let Some(edge) = self.edges.pop() {
                    self.follow(edge);
                    self.marked += 1;
                }
                while let Some(object) = self.fixed.pop() {
                    self.scan_fixed(object);
                    self.marked += 1;
                }
            }
        }
    }

    pub unsafe fn scan_fixed(&mut self, object: Object) {
        unsafe {
            match object.header().kind() {
                Kind::Indirection => self.trace_old(object.field(0)),
                Kind::Blackhole => {}
                _ => _ = self.scan::<true>(object),
            }
        }
    }

    /// Traces an object's pointers, and gives its size in bytes.
    #[inline(always)]
    unsafe fn scan<const IS_OLD: bool>(&mut self, object: Object) -> usize {
        unsafe {
            let header = object.header();
            let (mut slot, count, size) = if header.precedes(Kind::Array) {
                if FULL && !header.is(Kind::Constructor) && !header.is(Kind::Blackhole) {
                    self.trace_edge(program::edge_of(header.payload()));
                }
                if FULL && header == Header::CACHE && self.empties_caches {
                    *object.field(0) = immediate(0) as usize;
                }
                (object.field(0), header.pointers(), header.size() * WORD)
            } else {
                let kind = header.kind();
                if kind == Kind::Frames {
                    self.scan_chunk::<IS_OLD>(Chunk(object));
                }
                let count = if kind == Kind::Array { object.length() } else { 0 };
                (object.element(0), count, array_size(kind, object.length()))
            };
            let end = slot.add(count);
            while slot < end {
                self.trace_field::<IS_OLD>(slot);
                slot = slot.add(1);
            }
            size
        }
    }

    /// Gives the new place of a condemned object, copying it if that is still to do.
    #[inline(always)]
    unsafe fn evacuate<const PROMOTE: bool>(&mut self, mut pointer: usize) -> usize {
        unsafe {
            loop {
                let (object, tag) = (Object::at(pointer), pointer & TAG_MASK);
                let header = object.header();
                if header.0 & FORWARDED != 0 {
                    return (header.0 - FORWARDED) as usize | tag;
                }
                if header.precedes(Kind::Selector) {
                    if header == BOXED_WORD && *object.field(0) < SHARED_BOXES {
                        return &raw const BOXES[*object.field(0)][1] as usize | tag;
                    }
                    return self.copy::<PROMOTE>(object, header) | tag;
                }
                if !header.is(Kind::Indirection)
                    && let Some(copied) = self.evacuate_rare::<PROMOTE>(object, header)
                {
                    return copied;
                }
                pointer = *object.field(0);
                if !self.is_condemned(pointer) {
                    if FULL {
                        self.reach_fixed(pointer);
                    }
                    return pointer;
                }
            }
        }
    }

    /// Gives nothing if the object has become an indirection.
    #[inline(never)]
    unsafe fn evacuate_rare<const PROMOTE: bool>(
        &mut self,
        object: Object,
        header: Header,
    ) -> Option<usize> {
        unsafe {
            match header.kind() {
                Kind::Selector if self.select(object) => None,
                Kind::Selector => Some(self.copy::<PROMOTE>(object, header)),
                Kind::Blackhole => {
                    Some(self.copy::<PROMOTE>(object, Header::new(Kind::Blackhole, 0, 1)))
                }
                kind => {
                    let size = array_size(kind, object.length());
                    let copy = self.claim::<PROMOTE>(object, size);
                    (copy as *mut u8).copy_from_nonoverlapping(object.0 as *const u8, size);
                    object.set_header(Header(copy as u64 + FORWARDED));
                    Some(copy | usize::from(PLAIN_TAG))
                }
            }
        }
    }

    /// Most objects have at most four fields, so that many are copied whatever the size. Every
    /// space has room for the excess.
    #[inline(always)]
    unsafe fn copy<const PROMOTE: bool>(&mut self, object: Object, header: Header) -> usize {
        let words = header.size();
        let copy = Object(self.claim::<PROMOTE>(object, words * WORD));
        unsafe {
            copy.set_header(header);
            copy.field(0).copy_from_nonoverlapping(object.field(0), 4);
            // The scan will soon want what the fields refer to.
            prefetch(*object.field(0));
            prefetch(*object.field(1));
            let mut index = 4;
            while index + 1 < words {
                let pair = object.field(index).cast::<[usize; 2]>().read_volatile();
                copy.field(index).cast::<[usize; 2]>().write(pair);
                index += 2;
            }
            object.set_header(Header(copy.0 as u64 + FORWARDED));
        }
        copy.0
    }

    #[inline(always)]
    fn claim<const PROMOTE: bool>(&mut self, object: Object, size: usize) -> usize {
        let stays_young = !PROMOTE && Span::NURSERY.contains(object.0);
        let frontier = if stays_young { &mut self.survivors } else { &mut self.promoted };
        frontier.top += size;
        frontier.top - size
    }

    /// Marks a static, large or pinned object. Any other pointer is left alone.
    #[inline(always)]
    unsafe fn reach_fixed(&mut self, pointer: usize) {
        let has_moved = is_young(pointer) || (OLD[0]..OLD[0] + OLD[1]).contains(&pointer);
        if pointer < IMMEDIATE_LIMIT || has_moved {
            return;
        }
        let object = Object::at(pointer);
        let mark = Mark(unsafe { *object.mark() });
        if mark != Mark::INERT && mark != self.epoch {
            unsafe { *object.mark() = self.epoch.0 };
            self.fixed.push(object);
        }
    }

    unsafe fn follow(&mut self, edge: Edge) {
        match edge.reach() {
            Reach::Nothing => {}
            Reach::Object(offset) => unsafe { self.reach_fixed(PROGRAM.data + offset as usize) },
            Reach::Node(index) => {
                if !core::mem::replace(&mut self.visited_nodes[index as usize], true) {
                    self.edges.extend(program::nodes()[index as usize]);
                }
            }
        }
    }
}

/// The kind of an object that this collection has not moved.
pub unsafe fn unmoved_kind(object: Object) -> Option<Kind> {
    let header = unsafe { object.header() };
    (header.0 & FORWARDED == 0).then(|| header.kind())
}
