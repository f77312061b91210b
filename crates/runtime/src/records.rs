//! Making anonymous records whose size the compiler does not know. They go in the nursery or its
//! slack, like any other constructor, so nothing here collects.

use dictum_heap::{Header, Kind, PLAIN_TAG};

use crate::arrays::Allocation;
use crate::object::Object;
use crate::start::fail;

/// A copy of a record with one field replaced. Its shape is not counted as a field.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_update_record(
    heap_pointer: usize,
    record: usize,
    position: usize,
    value: usize,
) -> Allocation {
    let record = Object::at(record);
    unsafe {
        allocate(heap_pointer, record.header().pointers(), |index| {
            if index == position + 1 { value } else { *record.field(index) }
        })
    }
}

/// A record with this shape. For each of its fields, `plan` has a 32-bit number: twice a position,
/// plus one if that is in the second record.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_splice_records(
    heap_pointer: usize,
    shape: usize,
    plan: usize,
    first: usize,
    second: usize,
) -> Allocation {
    let (plan, records) = (Object::at(plan), [first, second].map(Object::at));
    unsafe {
        allocate(heap_pointer, 1 + plan.length() / size_of::<u32>(), |index| {
            let Some(position) = index.checked_sub(1) else { return shape };
            let source = *plan.element(0).cast::<u32>().add(position) as usize;
            *records[source % 2].field(1 + source / 2)
        })
    }
}

unsafe fn allocate(
    heap_pointer: usize,
    pointers: usize,
    field: impl Fn(usize) -> usize,
) -> Allocation {
    if pointers > Header::MAX_POINTERS {
        fail("a record has too many fields");
    }
    let record = Object(heap_pointer);
    unsafe {
        record.set_header(Header::new(Kind::Constructor, pointers, 0));
        (0..pointers).for_each(|index| *record.field(index) = field(index));
    }
    let heap_pointer = record.field(pointers) as usize;
    Allocation { array: record.0 | usize::from(PLAIN_TAG), heap_pointer }
}
