//! A folder of files that are named by a hash of their inputs and of the compiler.
//!
//! # Note: nothing in the cache is trusted
//!
//! An entry is written under a temporary name and then renamed, so a reader sees all of it or none.
//! It ends in a checksum of its name and its contents, so one that a crash or a full disk has cut
//! short reads as absent. A write that fails is dropped. Any file may be deleted at any moment: the
//! cache only ever saves work.

mod identity;
mod trim;

use std::env;
use std::fs::{self, DirBuilder, File, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, SystemTime};

pub use trim::Usage;

use crate::fingerprint::Fingerprint;

/// How long an entry's time of last use may be out of date.
const USE_GRAIN: Duration = Duration::from_secs(600);

pub struct Cache {
    /// None if there is nowhere to write.
    folder: Option<PathBuf>,
    compiler: Fingerprint,
    bytes_written: AtomicU64,
}

/// The right to make an entry, which other processes wait for.
pub(crate) struct Claim {
    path: PathBuf,
    _locked: File,
}

impl Cache {
    /// The user's cache or, if that is not writable, a private folder among the temporary files.
    pub fn open() -> Cache {
        let folder = preferred_folder().and_then(prepare).or_else(|| prepare(private_folder()?));
        Cache { folder, compiler: identity::of_compiler(), bytes_written: AtomicU64::new(0) }
    }

    /// Where the entries are.
    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub(crate) fn path(&self, key: Fingerprint) -> Option<PathBuf> {
        Some(self.folder()?.join(Fingerprint::of(&(self.compiler, key)).to_string()))
    }

    pub(crate) fn read(&self, key: Fingerprint) -> Option<Vec<u8>> {
        let mut file = File::open(self.path(key)?).ok()?;
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).ok()?;
        let (contents, checksum) = bytes.split_last_chunk()?;
        if self.checksum(key, contents) != Fingerprint(*checksum) {
            return None;
        }
        bytes.truncate(contents.len());
        if age(&file.metadata().ok()?) > USE_GRAIN {
            file.set_modified(SystemTime::now()).ok();
        }
        Some(bytes)
    }

    /// Stores an entry if it can.
    pub(crate) fn write(&self, key: Fingerprint, contents: &[u8]) {
        self.store(key, contents, 0o644).ok();
    }

    /// Stores a program. The system's loader ignores the checksum at its end.
    pub(crate) fn write_executable(&self, key: Fingerprint, program: &[u8]) -> io::Result<PathBuf> {
        self.store(key, program, 0o755)
    }

    fn store(&self, key: Fingerprint, contents: &[u8], mode: u32) -> io::Result<PathBuf> {
        let path = self.path(key).ok_or(io::ErrorKind::PermissionDenied)?;
        write_atomically(&path, &[contents, &self.checksum(key, contents).0], mode)?;
        self.bytes_written.fetch_add(contents.len() as u64, Ordering::Relaxed);
        Ok(path)
    }

    fn checksum(&self, key: Fingerprint, contents: &[u8]) -> Fingerprint {
        Fingerprint::of(&(self.compiler, key, Fingerprint::of_bytes(contents)))
    }

    /// Waits until no other process is making this entry. The system frees a dead one's claim.
    pub(crate) fn claim(&self, key: Fingerprint) -> Option<Claim> {
        let path = self.path(key)?.with_extension("lock");
        let file = File::create(&path).ok()?;
        file.lock().ok()?;
        Some(Claim { path, _locked: file })
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        fs::remove_file(&self.path).ok();
    }
}

/// Replaces the file at `path` in one step, or leaves it as it was.
pub(crate) fn write_atomically(path: &Path, pieces: &[&[u8]], mode: u32) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    let mut builder = tempfile::Builder::new();
    let builder = builder.prefix(".dictum-").permissions(Permissions::from_mode(mode));
    let mut file = builder.tempfile_in(folder)?;
    pieces.iter().try_for_each(|piece| file.as_file_mut().write_all(piece))?;
    // The file is closed first, since one that is open for writing cannot be run.
    Ok(file.into_temp_path().persist(path)?)
}

fn age(metadata: &fs::Metadata) -> Duration {
    metadata.modified().ok().and_then(|time| time.elapsed().ok()).unwrap_or_default()
}

fn preferred_folder() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    variable("DICTUM_CACHE")
        .or_else(|| Some(variable("XDG_CACHE_HOME")?.join("dictum")))
        .or_else(|| Some(variable("HOME")?.join(".cache/dictum")))
}

/// Programs are run from the cache, so a folder that another user could write to is refused.
fn private_folder() -> Option<PathBuf> {
    let user = fs::metadata("/proc/self").ok()?.uid();
    let folder = env::temp_dir().join(format!("dictum-{user}"));
    DirBuilder::new().mode(0o700).create(&folder).ok();
    let found = fs::symlink_metadata(&folder).ok()?;
    (found.is_dir() && found.uid() == user && found.mode() & 0o077 == 0).then_some(folder)
}

/// Entries have a folder of their own, so that trimming never deletes a file of the user's.
fn prepare(root: PathBuf) -> Option<PathBuf> {
    let folder = std::path::absolute(root.join("dictum-entries")).ok()?;
    if trim::open_tally(&folder).is_err() {
        fs::create_dir_all(&folder).ok()?;
        trim::open_tally(&folder).ok()?;
    }
    Some(folder)
}
