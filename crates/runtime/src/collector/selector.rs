//! Evaluating selector thunks during a collection (Wadler, "Fixing some space leaks with a
//! garbage collector", 1987).
//!
//! In `(before, after) = break p xs`, the thunk for `after` holds the pair, and so all of `before`
//! while that is being consumed. Once the pair is evaluated, the collector can do the selection
//! itself and let the pair go.

use dictum_heap::{Header, Kind, TAG_MASK};

use super::copy::{Copier, unmoved_kind};
use crate::object::{Object, Slot};

/// How many selectors may wait on one another before the rest is left for another time.
const MAX_NESTING: u32 = 32;

impl<const FULL: bool> Copier<FULL> {
    /// Turns a condemned selector into an indirection, if its record is evaluated.
    pub unsafe fn select(&self, selector: Object) -> bool {
        let mut budget = MAX_NESTING;
        unsafe { self.select_within(selector, &mut budget) }
    }

    unsafe fn select_within(&self, selector: Object, budget: &mut u32) -> bool {
        unsafe {
            let mut record = skip_indirections(*selector.field(0));
            while record & TAG_MASK == 0 {
                let is_selector = unmoved_kind(Object(record)) == Some(Kind::Selector);
                if !is_selector || !self.is_condemned(record) || *budget == 0 {
                    return false;
                }
                *budget -= 1;
                if !self.select_within(Object(record), budget) {
                    return false;
                }
                record = skip_indirections(record);
            }
            // A record that has moved has lost only its header.
            let field = (Object::at(record).0 + *selector.field(1)) as Slot;
            let value = skip_indirections(*field);
            if value == selector.0 {
                return false;
            }
            selector.set_header(Header::new(Kind::Indirection, 1, 0));
            *selector.field(0) = value;
            true
        }
    }
}

unsafe fn skip_indirections(mut pointer: usize) -> usize {
    unsafe {
        while pointer & TAG_MASK == 0 && unmoved_kind(Object(pointer)) == Some(Kind::Indirection) {
            pointer = *Object(pointer).field(0);
        }
    }
    pointer
}
