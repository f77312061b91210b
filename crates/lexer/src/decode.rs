//! Bytes, as an editor saved them, to text whose lines end in `\n`.
//!
//! A byte-order mark says which encoding to use, and without one it is UTF-8. Bytes that are not
//! UTF-8 are read as Latin-1. That is harmless in a comment, but in a string or a name it would be
//! a guess, so there it is an error.

use dictum_source::{Diagnostic, SourceFile, Span, Symbol};

use crate::{Extent, Options, codes, tokenize};

pub fn decode(path: Symbol, bytes: &[u8]) -> (SourceFile, Vec<Diagnostic>) {
    let decoded = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..=0x7F, 0, 1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..=0x7F, 0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Some(utf8(rest)),
    };
    let is_text = |decoded: &Decoded| {
        !decoded.text.contains('\0') && u32::try_from(decoded.text.len()).is_ok()
    };
    let Some(Decoded { mut text, guesses }) = decoded.filter(is_text) else {
        let error = Diagnostic::unplaced(codes::ENCODING, format!("`{path}` is not a text file"));
        return (SourceFile::new(path, String::new()), vec![error]);
    };
    // Old DOS editors mark the end of a file with control-Z.
    text.truncate(text.trim_end_matches('\x1A').len());
    let file = SourceFile::new(path, text);
    let diagnostics = guess_in_code(&file, &guesses).into_iter().collect();
    (file, diagnostics)
}

/// Whether a file that starts with these bytes is taken for UTF-16 or UTF-32, and so may hold zeros.
pub fn is_wide(bytes: &[u8]) -> bool {
    let is_marked = matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 0, 0xFE, 0xFF, ..]);
    is_marked || matches!(bytes, [1..=0x7F, 0, 1..=0x7F, 0, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..])
}

#[derive(Default)]
struct Decoded {
    text: String,
    /// The offsets of the characters that were read as Latin-1.
    guesses: Vec<u32>,
}

impl Decoded {
    fn push_lines(&mut self, text: &str) {
        let mut pieces = text.split('\r');
        self.text.extend(pieces.next());
        for piece in pieces {
            if !piece.starts_with('\n') {
                self.text.push('\n');
            }
            self.text.push_str(piece);
        }
    }
}

fn utf8(bytes: &[u8]) -> Decoded {
    let mut decoded = Decoded::default();
    // Much faster than going by chunks.
    if let Ok(text) = str::from_utf8(bytes) {
        decoded.push_lines(text);
        return decoded;
    }
    for chunk in bytes.utf8_chunks() {
        decoded.push_lines(chunk.valid());
        for &byte in chunk.invalid() {
            decoded.guesses.push(decoded.text.len() as u32);
            decoded.text.push(if byte < 0xA0 { char::REPLACEMENT_CHARACTER } else { byte.into() });
        }
    }
    decoded
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<Decoded> {
    let (units, []) = bytes.as_chunks() else { return None };
    let text: Result<String, _> = char::decode_utf16(units.iter().copied().map(unit)).collect();
    Some(utf8(text.ok()?.as_bytes()))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<Decoded> {
    let (units, []) = bytes.as_chunks() else { return None };
    let text: Option<String> = units.iter().copied().map(unit).map(char::from_u32).collect();
    Some(utf8(text?.as_bytes()))
}

/// Reports the first guessed character that is part of a token.
fn guess_in_code(file: &SourceFile, guesses: &[u32]) -> Option<Diagnostic> {
    if guesses.is_empty() {
        return None;
    }
    let tokens = tokenize(file, &Options::default(), Extent::Whole).0.tokens;
    let start = *guesses.iter().find(|&&offset| {
        let next = tokens.partition_point(|token| token.span.end <= offset);
        tokens.get(next).is_some_and(|token| token.span.start <= offset)
    })? as usize;
    let span = Span::new(file.path, start, file.text().ceil_char_boundary(start + 1));
    let error = Diagnostic::error(codes::ENCODING, span, "this character is not saved as UTF-8")
        .note("the file seems to be in Latin-1 or another code page, but does not say which")
        .hint("save the file as UTF-8");
    Some(error)
}
