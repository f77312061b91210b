//! The array primitives that generated code calls rather than spells out.
//!
//! None of them collects, so their callers need no stack map. A small array goes in the nursery,
//! or in its slack. A large or pinned one is allocated apart and never moves.

use dictum_heap::{Kind, PLAIN_TAG};

use crate::collector::{HEAP, remember_write};
use crate::memory::{KIB, NURSERY_END, SLACK, is_young};
use crate::object::{Object, array_size};
use crate::start::fail;

const LARGE: usize = 32 * KIB;
/// No machine has this much memory, and sizes below it do not overflow.
const MAX_LENGTH: usize = 1 << 48;

/// Comes back in two registers.
#[repr(C)]
pub struct Allocation {
    /// Zero if there was no room, and then the caller throws.
    pub array: usize,
    pub heap_pointer: usize,
}

#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_new_bytes(heap_pointer: usize, length: usize) -> Allocation {
    unsafe { allocate(heap_pointer, Kind::Bytes, length, LARGE, |_| ()) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_new_pinned_bytes(heap_pointer: usize, length: usize) -> Allocation {
    unsafe { allocate(heap_pointer, Kind::Bytes, length, 0, |_| ()) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_new_array(
    heap_pointer: usize,
    length: usize,
    element: usize,
) -> Allocation {
    unsafe {
        allocate(heap_pointer, Kind::Array, length, LARGE, |array| {
            core::slice::from_raw_parts_mut(array.element(0), length).fill(element);
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_clone_array(
    heap_pointer: usize,
    source: usize,
    offset: usize,
    length: usize,
) -> Allocation {
    unsafe {
        allocate(heap_pointer, Kind::Array, length, LARGE, |array| {
            array.element(0).copy_from_nonoverlapping(Object::at(source).element(offset), length);
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_copy_array(
    source: usize,
    source_offset: usize,
    target: usize,
    target_offset: usize,
    count: usize,
) {
    let first = Object::at(target).element(target_offset);
    unsafe {
        first.copy_from(Object::at(source).element(source_offset), count);
        if !is_young(target) {
            (0..count).for_each(|index| remember_write(first.add(index)));
        }
    }
}

/// For the runtime's own use, when there is no telling how much it will allocate before the next
/// collection. The caller fills the array.
pub unsafe fn allocate_unbounded(heap_pointer: &mut usize, kind: Kind, length: usize) -> Object {
    let large = if *heap_pointer < NURSERY_END + SLACK / 8 { LARGE } else { 0 };
    let allocation = unsafe { allocate(*heap_pointer, kind, length, large, |_| ()) };
    if allocation.array == 0 {
        fail("heap overflow");
    }
    *heap_pointer = allocation.heap_pointer;
    Object::at(allocation.array)
}

/// An array of `large` bytes or more does not go in the nursery.
unsafe fn allocate(
    heap_pointer: usize,
    kind: Kind,
    length: usize,
    large: usize,
    fill: impl FnOnce(Object),
) -> Allocation {
    let size = array_size(kind, length.min(MAX_LENGTH));
    let (array, heap_pointer) = if size < large {
        (Object(heap_pointer), heap_pointer + size)
    } else {
        match unsafe { HEAP.borrow() }.allocate_fixed(kind, size, heap_pointer) {
            Ok(allocated) => allocated,
            Err(_) => return Allocation { array: 0, heap_pointer },
        }
    };
    unsafe { array.set_array(kind, length) };
    fill(array);
    Allocation { array: array.0 | usize::from(PLAIN_TAG), heap_pointer }
}
