//! Moving frames to the heap and back. A thread that is not running, and a thunk that an
//! asynchronous exception has interrupted, are both kept like this.
//!
//! Frames can move because generated code keeps no stack address and nothing in a register across
//! a call. They go in a chain of [`Chunk`]s, of which only the first is put back at once. The
//! rest waits in an *underflow* frame beneath it, so switching to and from a deep stack costs
//! only as much as has changed.

use dictum_heap::{CONTENTS_OFFSET, Kind, PLAIN_TAG, WORD, immediate};

use crate::arrays::allocate_unbounded;
use crate::object::{Object, Slot};
use crate::stack::Frame;
use crate::x86_64;

/// The end of a chain.
pub const NO_CHUNK: usize = immediate(0) as usize;
const FRAMES_PER_CHUNK: usize = 16;

/// An object of [`Kind::Frames`]. It holds the next chunk, and then a piece of the stack from one
/// frame pointer up to another. In place of each saved frame pointer is the distance to it.
#[derive(Clone, Copy)]
pub struct Chunk(pub Object);

impl Chunk {
    /// Where the piece of stack starts.
    pub const IMAGE_OFFSET: usize = CONTENTS_OFFSET + WORD;

    pub fn next(self) -> Slot {
        self.0.element(0)
    }

    /// Each frame, with the address that it will go on at.
    ///
    /// # Safety
    /// The object must be a chunk.
    pub unsafe fn frames(self) -> impl Iterator<Item = (Frame, usize)> {
        let mut callee = Frame(self.0.0 + Self::IMAGE_OFFSET);
        let end = callee.0 + unsafe { self.0.length() } - WORD;
        core::iter::from_fn(move || {
            (callee.0 < end).then(|| unsafe {
                let return_address = *callee.return_slot();
                callee.0 += *callee.link();
                (callee, return_address)
            })
        })
    }
}

/// Builds a chain from the top of the stack down.
pub struct Chain {
    first: usize,
    last: Option<Chunk>,
    pub heap_pointer: usize,
}

impl Chain {
    pub fn new(heap_pointer: usize) -> Chain {
        Chain { first: NO_CHUNK, last: None, heap_pointer }
    }

    /// Adds the callers of `callee`, up to and including `bottom`.
    ///
    /// # Safety
    /// They must be on the stack, and have no watermark.
    pub unsafe fn add_frames(&mut self, mut callee: Frame, bottom: Frame) {
        while callee != bottom {
            let frames = core::iter::successors(Some(callee), |frame| unsafe { frame.caller() });
            let mut frames = frames.take(FRAMES_PER_CHUNK + 1).take_while(|&it| it <= bottom);
            let end = frames.by_ref().last().unwrap_or(bottom);
            unsafe { self.add_chunk(callee, end) };
            callee = end;
        }
    }

    unsafe fn add_chunk(&mut self, start: Frame, end: Frame) {
        let size = end.0 - start.0;
        unsafe {
            let chunk =
                Chunk(allocate_unbounded(&mut self.heap_pointer, Kind::Frames, WORD + size));
            let image = chunk.0.0 + Chunk::IMAGE_OFFSET;
            (image as *mut u8).copy_from_nonoverlapping(start.0 as *const u8, size);
            let mut frame = start;
            while frame != end {
                let caller = Frame(*frame.link());
                *Frame(frame.0 - start.0 + image).link() = caller.0 - frame.0;
                frame = caller;
            }
            *chunk.next() = NO_CHUNK;
            self.link(chunk.0.0 | usize::from(PLAIN_TAG));
            self.last = Some(chunk);
        }
    }

    /// The last chunk is new, so this needs no write barrier.
    unsafe fn link(&mut self, next: usize) {
        match self.last {
            Some(last) => unsafe { *last.next() = next },
            None => self.first = next,
        }
    }

    /// Gives the chain so far, followed by `rest`, and starts another.
    ///
    /// # Safety
    /// There must have been no collection since the chain was started.
    pub unsafe fn finish(&mut self, rest: usize) -> usize {
        unsafe { self.link(rest) };
        self.last = None;
        self.first
    }
}

/// Comes back in two registers.
#[repr(C)]
pub struct Captured {
    chain: usize,
    heap_pointer: usize,
}

/// Moves all that is between `top` and the outermost frame to the heap.
pub unsafe extern "C" fn capture(top: Frame, heap_pointer: usize) -> Captured {
    let (mut frame, mut rest) = (top, NO_CHUNK);
    unsafe {
        while let Some(caller) = frame.caller() {
            let is_underflow = frame.take_return_address() == x86_64::underflow_address();
            let beyond = caller.caller();
            if beyond.is_none() {
                break;
            } else if is_underflow && beyond.and_then(|root| root.caller()).is_none() {
                caller.take_return_address();
                rest = *caller.stub_slot(0);
                break;
            }
            frame = caller;
        }
        let mut chain = Chain::new(heap_pointer);
        chain.add_frames(top, frame);
        Captured { chain: chain.finish(rest), heap_pointer: chain.heap_pointer }
    }
}

/// Copies the first chunk of an underflow frame to the stack at `top`, where there is room.
pub unsafe extern "C" fn thaw(underflow: Frame, top: Frame) {
    unsafe {
        let chunk = Chunk(Object::at(*underflow.stub_slot(0)));
        let (image, size) = (chunk.0.0 + Chunk::IMAGE_OFFSET, chunk.0.length() - WORD);
        *underflow.stub_slot(0) = *chunk.next();
        (top.0 as *mut u8).copy_from_nonoverlapping(image as *const u8, size);
        let mut frame = top;
        while frame.0 < top.0 + size {
            *frame.link() += frame.0;
            frame = Frame(*frame.link());
        }
    }
}
