//! Writes to streams that may be closed, and to terminals that obey what they are sent.

use std::io::{self, ErrorKind, Write};

/// Writes to stdout. A reader that has stopped listening, as `head` does, is no failure.
pub fn print(text: impl AsRef<[u8]>) -> bool {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            complain(format!("error: cannot write to stdout: {error}\n"));
            false
        }
        _ => true,
    }
}

/// Writes to stderr.
pub fn complain(text: impl AsRef<[u8]>) {
    io::stderr().write_all(text.as_ref()).ok();
}

/// Replaces each character that would command a terminal, or reorder what it shows, with one that
/// can be seen.
pub fn harmless(text: &str) -> String {
    const CONTROL_PICTURES: u32 = 0x2400;
    let replace = |character: char| match character {
        '\n' | '\t' => None,
        '\0'..='\x1f' => char::from_u32(CONTROL_PICTURES + u32::from(character)),
        '\x7f'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => Some('\u{fffd}'),
        _ => None,
    };
    text.chars().map(|character| replace(character).unwrap_or(character)).collect()
}
