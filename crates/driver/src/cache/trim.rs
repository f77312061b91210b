//! Keeps the cache within its size, by deleting what has gone unused the longest.
//!
//! Listing the folder is too slow to do after every build. Each build instead adds a byte to a
//! tally for every few kilobytes that it wrote, and the one that finds the tally long does the work.

use std::cmp::Reverse;
use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;

use super::{Cache, age};

const TALLY: &str = "tally";
const BYTES_PER_MARK: u64 = 4096;
const DEFAULT_LIMIT_MIB: u64 = 512;

pub struct Usage {
    pub entries: usize,
    pub bytes: u64,
    pub limit: u64,
}

impl Cache {
    pub fn usage(&self) -> Usage {
        let files = self.files();
        let bytes = files.iter().map(|(_, metadata)| metadata.len()).sum();
        Usage { entries: files.len(), bytes, limit: limit() }
    }

    pub fn clear(&self) -> io::Result<()> {
        self.files().iter().try_for_each(|(path, _)| match fs::remove_file(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
            result => result,
        })
    }

    /// Accounts for what this process has written. It never deletes `spared`.
    pub(crate) fn trim(&self, spared: Option<&Path>) {
        let written = self.bytes_written.swap(0, Ordering::Relaxed);
        if written == 0 || !self.tally_is_full(written).unwrap_or(true) {
            return;
        }
        let mut files = self.files();
        files.sort_by_cached_key(|(_, metadata)| Reverse(age(metadata)));
        let mut size: u64 = files.iter().map(|(_, metadata)| metadata.len()).sum();
        let target = limit() - slack();
        for (path, metadata) in files.iter().filter(|(path, _)| Some(&**path) != spared) {
            if size > target && fs::remove_file(path).is_ok() {
                size -= metadata.len();
            }
        }
    }

    fn tally_is_full(&self, written: u64) -> io::Result<bool> {
        let mut tally = open_tally(self.folder().ok_or(io::ErrorKind::NotFound)?)?;
        tally.write_all(&vec![b'.'; written.div_ceil(BYTES_PER_MARK) as usize])?;
        let full = tally.metadata()?.len() * BYTES_PER_MARK > slack();
        if full {
            tally.set_len(0)?;
        }
        Ok(full)
    }

    fn files(&self) -> Vec<(PathBuf, Metadata)> {
        let listing = self.folder().and_then(|folder| fs::read_dir(folder).ok());
        let entries = listing.into_iter().flatten().flatten();
        entries
            .filter(|entry| entry.file_name() != TALLY)
            .filter_map(|entry| Some((entry.path(), entry.metadata().ok()?)))
            .collect()
    }
}

pub(super) fn open_tally(folder: &Path) -> io::Result<File> {
    File::options().create(true).append(true).open(folder.join(TALLY))
}

fn limit() -> u64 {
    let chosen = std::env::var("DICTUM_CACHE_LIMIT").ok().and_then(|text| text.parse().ok());
    chosen.unwrap_or(DEFAULT_LIMIT_MIB).saturating_mul(1 << 20)
}

/// How much may be written between one trimming and the next.
fn slack() -> u64 {
    limit() / 8
}
