//! The table from a return address to what its frame keeps alive.

use dictum_heap::{Edge, FrameEntry, frame_bucket};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct FrameTable {
    entries: Vec<FrameEntry>,
    maps: Vec<u32>,
    /// Where each distinct map starts.
    known: FxHashMap<Vec<u32>, u32>,
}

impl FrameTable {
    pub fn add(&mut self, return_offset: u32, edge: Edge, distances: &[u32]) {
        if edge == Edge::default() && distances.is_empty() {
            return;
        }
        let map = [&[edge.0, distances.len() as u32], distances].concat();
        let map = *self.known.entry(map).or_insert_with_key(|map| {
            self.maps.extend(map);
            (self.maps.len() - map.len()) as u32
        });
        self.entries.push(FrameEntry { return_offset, map });
    }

    /// The buckets and the maps.
    pub fn finish(self) -> (Vec<FrameEntry>, Vec<u32>) {
        let size = (self.entries.len() * 3 / 2 + 1).next_power_of_two();
        let mut buckets = vec![FrameEntry::default(); size];
        for entry in self.entries {
            let mut bucket = frame_bucket(entry.return_offset, size);
            while buckets[bucket].return_offset != 0 {
                bucket = (bucket + 1) % size;
            }
            buckets[bucket] = entry;
        }
        (buckets, self.maps)
    }
}
