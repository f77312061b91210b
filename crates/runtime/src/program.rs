//! The linked program's tables.

use dictum_heap::{Edge, FrameEntry, Program, frame_bucket};

unsafe extern "C" {
    /// The linker writes it, and it never changes.
    #[link_name = "dictum_program"]
    pub safe static PROGRAM: Program<usize>;
}

/// What a frame of generated code keeps alive during one of its calls.
#[derive(Clone, Copy, Default)]
pub struct FrameMap {
    pub edge: Edge,
    /// In bytes, down from the frame pointer.
    pub distances: &'static [u32],
}

pub fn is_generated(code: usize) -> bool {
    code.wrapping_sub(PROGRAM.code) < PROGRAM.code_size
}

pub fn frame_map(return_address: usize) -> FrameMap {
    let offset = (return_address - PROGRAM.code) as u32;
    let mut bucket = frame_bucket(offset, PROGRAM.frame_buckets);
    // SAFETY: the linker wrote these tables, and left at least one bucket empty.
    unsafe {
        loop {
            let entry = *(PROGRAM.frames as *const FrameEntry).add(bucket);
            if entry.return_offset == offset {
                let map = (PROGRAM.frame_maps as *const u32).add(entry.map as usize);
                let distances = core::slice::from_raw_parts(map.add(2), *map.add(1) as usize);
                return FrameMap { edge: Edge(*map), distances };
            } else if entry.return_offset == 0 {
                return FrameMap::default();
            }
            bucket = (bucket + 1) & (PROGRAM.frame_buckets - 1);
        }
    }
}

pub fn nodes() -> &'static [[Edge; 2]] {
    // SAFETY: the linker wrote this many.
    unsafe { core::slice::from_raw_parts(PROGRAM.nodes as *const [Edge; 2], PROGRAM.node_count) }
}

/// The top-level values that a function or a thunk refers to.
///
/// # Safety
/// `code` must come from the header of one.
pub unsafe fn edge_of(code: u32) -> Edge {
    unsafe { (code as usize as *const Edge).sub(1).read_unaligned() }
}
