//! Finds and reads the user's source files.

use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::os::unix::ffi::OsStrExt;
use std::path::{Component, Path, PathBuf};

use dictum_source::Diagnostic;
use serde::{Deserialize, Serialize};

use super::reason;
use crate::fingerprint::Fingerprint;
use crate::{codes, library};

/// Text has no zero byte this near its start, unless it is UTF-16.
const SNIFFED_BYTES: u64 = 8192;

/// A path that a build depended on, and what was there.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Input {
    path: Vec<u8>,
    contents: Option<Fingerprint>,
}

impl Input {
    pub fn new(path: &Path, contents: Option<&[u8]>) -> Input {
        let path = path.as_os_str().as_bytes().to_vec();
        Input { path, contents: contents.map(Fingerprint::of_bytes) }
    }

    pub fn path(&self) -> &Path {
        Path::new(std::ffi::OsStr::from_bytes(&self.path))
    }

    /// A pipe counts as changed, since reading it here would leave nothing to compile.
    pub fn is_unchanged(&self) -> bool {
        let read = || fs::read(self.path()).ok().map(|bytes| Fingerprint::of_bytes(&bytes));
        if self.path().is_file() { read() == self.contents } else { self.contents.is_none() }
    }
}

pub(crate) fn read_source(path: &Path) -> Result<Vec<u8>, Box<Diagnostic>> {
    let unreadable = |error: std::io::Error| {
        let message = match error.kind() {
            ErrorKind::IsADirectory => format!("`{}` is a folder, not a file", path.display()),
            _ => format!("cannot read `{}`: {}", path.display(), reason(&error)),
        };
        Box::new(Diagnostic::unplaced(codes::UNREADABLE_FILE, message))
    };
    let mut file = File::open(path).map_err(unreadable)?;
    let mut bytes = Vec::new();
    file.by_ref().take(SNIFFED_BYTES).read_to_end(&mut bytes).map_err(unreadable)?;
    if let Some(zero) = bytes.iter().position(|&byte| byte == 0)
        && !dictum_lexer::is_wide(&bytes)
    {
        let line = 1 + bytes[..zero].iter().filter(|&&byte| byte == b'\n').count();
        let path = path.display();
        let message =
            format!("`{path}` is a binary file, not Haskell source: line {line} has a NUL byte");
        return Err(Box::new(Diagnostic::unplaced(codes::BINARY_FILE, message)));
    }
    file.read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

/// The first of the places where the module might be that holds a file, with its contents.
pub(super) fn find(
    roots: &[PathBuf],
    module: &str,
    inputs: &mut Vec<Input>,
) -> Result<Option<(PathBuf, Vec<u8>)>, Box<Diagnostic>> {
    for root in roots {
        for extension in ["hs", "lhs"] {
            let path = root.join(library::relative_path(module, extension));
            let bytes = path.is_file().then(|| read_source(&path)).transpose()?;
            inputs.push(Input::new(&path, bytes.as_deref()));
            if let Some(bytes) = bytes {
                return Ok(Some((path, bytes)));
            }
        }
    }
    Ok(None)
}

/// The folder `src`, for module `A.B` in `src/A/B.hs`. A file whose folders are not named after its
/// module is in its own root.
pub(super) fn source_root(path: &Path, module: &str) -> PathBuf {
    let mut root = path.parent().unwrap_or(path).to_path_buf();
    let Some((qualifier, _)) = module.rsplit_once('.') else { return root };
    let real = root.join(".").canonicalize().unwrap_or_default();
    if real.ends_with(qualifier.replace('.', "/")) {
        for _ in qualifier.split('.') {
            match root.components().next_back() {
                Some(Component::Normal(_)) => _ = root.pop(),
                _ => root.push(".."),
            }
        }
    }
    root
}
