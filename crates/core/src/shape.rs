//! The layout of anonymous records.
//!
//! # Note: shapes
//!
//! A record is a constructor like any other. Its first field is its *shape*, and its own fields
//! follow in canonical order. Code that knows the whole row never looks at the shape. Code that
//! does not finds a label through it, in `Dictum.Record`. A shape is an array of bytes:
//!
//! | Size | Contents |
//! | --- | --- |
//! | 256 | For each [`label_slot`], the position of the only label that has it, or else 255 |
//! | 4 | The sum of the labels' hashes |
//! | 4 | The number of labels |
//! | 4 each | The offset at which each label starts, and last the size of the shape |
//! | | The labels, in UTF-8 |
//!
//! A record's type says that the label is there, so a slot needs no check of whose it is. When a
//! slot says 255, the labels are searched by their text. Hashes therefore affect only speed.

use dictum_known as known;
use dictum_source::Symbol;

use crate::{Constructor, Rep};

const SLOTS: usize = 256;
const SEARCH: u8 = u8::MAX;

/// Where a shape's table tells of this label.
pub fn label_slot(label: Symbol) -> usize {
    hash(label) as usize % SLOTS
}

/// The shape of the records with these labels, which are in canonical order.
pub fn shape_bytes(labels: &[Symbol]) -> Vec<u8> {
    let mut owners = [None; SLOTS];
    let mut bytes = vec![SEARCH; SLOTS];
    for (position, &label) in labels.iter().enumerate() {
        let slot = label_slot(label);
        match owners[slot].replace(label) {
            None => bytes[slot] = position.try_into().unwrap_or(SEARCH),
            Some(owner) if owner != label => bytes[slot] = SEARCH,
            Some(_) => {}
        }
    }
    let sum = labels.iter().fold(0u32, |sum, &label| sum.wrapping_add(hash(label)));
    let mut offset = SLOTS + 4 * (labels.len() + 3);
    bytes.extend([sum, labels.len() as u32, offset as u32].into_iter().flat_map(u32::to_le_bytes));
    for label in labels {
        offset += label.as_str().len();
        bytes.extend((offset as u32).to_le_bytes());
    }
    bytes.extend(labels.iter().flat_map(|label| label.as_str().bytes()));
    bytes
}

impl Constructor {
    /// The constructor of the anonymous records with this many fields.
    pub fn record(fields: usize) -> Constructor {
        let mut constructor = Constructor::new(known::RECORD.name(), 0, 1, &[Rep::Value]);
        constructor.arity += fields as u32;
        constructor
    }
}

/// FNV-1a, in 32 bits.
fn hash(label: Symbol) -> u32 {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x100_0193);
    label.as_str().bytes().fold(0x811c_9dc5, step)
}
