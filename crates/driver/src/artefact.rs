//! What one phase has made of one module, in the form that the cache holds.
//!
//! Entries are found by a binary search of the bytes as they were read, so an interface costs
//! nothing for the parts of it that are not used.

use std::ops::Range;

use dictum_interface::{Interface, Section};
use dictum_source::Name;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::fingerprint::{Fingerprint, decode, encode};

/// The steps of compiling a module. Each needs only the same step of the module's imports, so the
/// next module is checked while this one is optimised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) enum Phase {
    Check,
    Optimise,
    Generate,
}

impl Phase {
    pub const ALL: [Phase; 3] = [Phase::Check, Phase::Optimise, Phase::Generate];

    pub fn writing(section: Section) -> Phase {
        match section {
            Section::Unfolding => Phase::Optimise,
            Section::Convention => Phase::Generate,
            _ => Phase::Check,
        }
    }

    pub fn previous(self) -> Option<Phase> {
        (self as usize).checked_sub(1).map(|index| Phase::ALL[index])
    }
}

/// A hash of an entry's section and name.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct EntryKey([u8; 8]);

impl EntryKey {
    pub fn new(section: Section, name: Name) -> EntryKey {
        let seed = (section as u64) << 1 | u64::from(name.module().is_library());
        let seed = xxh3_64_with_seed(name.module().as_str().as_bytes(), seed);
        EntryKey(xxh3_64_with_seed(name.as_str().as_bytes(), seed).to_le_bytes())
    }
}

/// A key, and where its entry starts and ends.
type Row = [u8; 16];

/// The bytes are a header, then an index of rows, the entries, the uses and the payload.
pub(crate) struct Artefact {
    bytes: Vec<u8>,
    pub summary: Summary,
    index: Range<usize>,
    entries: Range<usize>,
    uses: Range<usize>,
    payload: Range<usize>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Summary {
    /// Of all the interfaces that were in sight when this was made.
    pub surroundings: Fingerprint,
    /// Of the parts of them that were used.
    pub uses: Fingerprint,
    /// Of its own entries.
    pub interface: Fingerprint,
}

impl Artefact {
    pub fn new(
        interface: &Interface,
        surroundings: Fingerprint,
        uses: &[u8],
        payload: &[u8],
    ) -> Artefact {
        let keyed = interface.entries.iter().map(|e| (EntryKey::new(e.section, e.name), &e.bytes));
        let mut keyed: Vec<_> = keyed.collect();
        keyed.sort_by_key(|&(key, _)| key);
        let (mut index, mut entries) = (Vec::new(), Vec::new());
        for (key, bytes) in keyed {
            index.extend(key.0);
            index.extend((entries.len() as u32).to_le_bytes());
            entries.extend(bytes);
            index.extend((entries.len() as u32).to_le_bytes());
        }
        let interface = Fingerprint::of(&[&index, &entries].map(|p| Fingerprint::of_bytes(p)));
        let summary = Summary { surroundings, uses: Fingerprint::of_bytes(uses), interface };
        let header = encode(&(summary, [&index, &entries, uses, payload].map(<[u8]>::len)));
        Artefact::from_bytes([&header, &index, &entries, uses, payload].concat())
    }

    pub fn from_bytes(bytes: Vec<u8>) -> Artefact {
        let (summary, lengths): (Summary, [usize; 4]) = decode(&bytes);
        let mut end = bytes.len() - lengths.iter().sum::<usize>();
        let [index, entries, uses, payload] = lengths.map(|length| {
            end += length;
            end - length..end
        });
        Artefact { bytes, summary, index, entries, uses, payload }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The entries under a key, in the order in which they were put.
    pub fn find(&self, key: EntryKey) -> impl Iterator<Item = &[u8]> {
        let (rows, _): (&[Row], _) = self.bytes[self.index.clone()].as_chunks();
        let first = rows.partition_point(|row| row[..8] < key.0[..]);
        rows[first..].iter().take_while(move |row| row[..8] == key.0).map(|row| {
            let (offsets, _) = row[8..].as_chunks();
            let [start, end] = [0, 1].map(|n| u32::from_le_bytes(offsets[n]) as usize);
            &self.bytes[self.entries.clone()][start..end]
        })
    }

    /// What was used of other interfaces, as [`crate::imports::View`] recorded it.
    pub fn uses(&self) -> &[u8] {
        &self.bytes[self.uses.clone()]
    }

    /// The warnings, the size of the Core, or the machine code, as the phase may be.
    pub fn payload(&self) -> &[u8] {
        &self.bytes[self.payload.clone()]
    }
}
