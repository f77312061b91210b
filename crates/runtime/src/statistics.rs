//! The figures that `DICTUM_STATS=1` prints.

use alloc::format;
use alloc::string::String;
use core::time::Duration;

use crate::global::Global;
use crate::program::PROGRAM;

/// Generated code adds to this.
#[unsafe(export_name = "dictum_dictionaries_built")]
static DICTIONARIES_BUILT: Global<u64> = Global::new(0);

pub struct Statistics {
    pub allocated: usize,
    pub max_live: usize,
    pub collections: u64,
    pub full_collections: u64,
    pub copied: usize,
    pub collecting: Duration,
}

impl Statistics {
    pub const fn new() -> Statistics {
        Statistics {
            allocated: 0,
            max_live: 0,
            collections: 0,
            full_collections: 0,
            copied: 0,
            collecting: Duration::ZERO,
        }
    }

    pub fn to_json(&self) -> String {
        let Statistics { allocated, max_live, collections, full_collections, copied, .. } = self;
        let (seconds, micros) = (self.collecting.as_secs(), self.collecting.subsec_micros());
        let dictionaries = match PROGRAM.counts_dictionaries {
            0 => String::new(),
            _ => format!(", \"dictionaries_built\": {}", DICTIONARIES_BUILT.get()),
        };
        format!(
            "{{\"allocated_bytes\": {allocated}, \"max_live_bytes\": {max_live}, \
             \"copied_bytes\": {copied}, \"collections\": {collections}, \
             \"full_collections\": {full_collections}, \
             \"gc_seconds\": {seconds}.{micros:06}{dictionaries}}}\n"
        )
    }
}
