//! Which compiler this is, so that it never reads what another has written.

use std::fs::File;
use std::io::{self, Read};
use std::os::unix::fs::MetadataExt;
use std::time::SystemTime;

use crate::fingerprint::Fingerprint;

/// The end of the header of an ELF note that holds a build ID: its type, and its owner.
const BUILD_ID_NOTE: &[u8] = b"\x03\0\0\0GNU\0";

pub(super) fn of_compiler() -> Fingerprint {
    // A compiler that cannot tell who it is shares nothing with any other run.
    identify().unwrap_or_else(|_| Fingerprint::of(&(SystemTime::now(), std::process::id())))
}

/// The hash that the linker made of the executable or, failing that, the file's size and date.
fn identify() -> io::Result<Fingerprint> {
    let mut file = File::open("/proc/self/exe")?;
    let mut start = [0; 4096];
    file.read_exact(&mut start)?;
    let metadata = file.metadata()?;
    Ok(match build_id(&start) {
        Some(id) => Fingerprint::of(&(id, metadata.len())),
        None => Fingerprint::of(&(metadata.len(), metadata.ino(), metadata.modified()?)),
    })
}

fn build_id(start: &[u8]) -> Option<&[u8]> {
    let note = start.windows(BUILD_ID_NOTE.len()).position(|window| window == BUILD_ID_NOTE)?;
    let length = u32::from_le_bytes(*start[..note].last_chunk()?);
    start[note + BUILD_ID_NOTE.len()..].get(..length as usize)
}
