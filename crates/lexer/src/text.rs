//! String and character literals, with their escapes.

use std::ops::Range;

use dictum_syntax::Text;

use crate::characters::run;

/// The names of the control characters from 0 up, and of the space.
const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR",
    "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC",
    "FS", "GS", "RS", "US", "SP",
];

/// What was found after an opening quote. Offsets count from just after it.
pub struct Quoted {
    pub text: Text,
    /// Up to and including the closing quote, or else up to the end of the line.
    pub length: usize,
    pub is_closed: bool,
    pub bad_escape: Option<Range<usize>>,
}

pub fn string(source: &str) -> Quoted {
    let mut quoted = Quoted { text: Vec::new(), length: 0, is_closed: false, bad_escape: None };
    while let Some(character) = source[quoted.length..].chars().next().filter(|&it| it != '\n') {
        let start = quoted.length;
        quoted.length += character.len_utf8();
        let rest = &source[quoted.length..];
        if character == '"' {
            quoted.is_closed = true;
            break;
        } else if character != '\\' {
            quoted.text.push(character.into());
        } else if let Some(length) = empty_escape(rest) {
            quoted.length += length;
        } else if let Some((code, length)) = escape(rest) {
            quoted.text.push(code);
            quoted.length += length;
        } else {
            let shown = run(rest, |it| it.is_ascii_digit()).max(rest.ceil_char_boundary(1));
            quoted.bad_escape.get_or_insert(start..quoted.length + rest[..shown].trim_end().len());
        }
    }
    quoted
}

/// The character after an opening quote, and the length up to and including the closing quote.
pub fn character(source: &str) -> Option<(u32, usize)> {
    let (code, length) = match source.chars().next()? {
        '\\' => escape(&source[1..]).map(|(code, length)| (code, length + 1))?,
        '\'' | '\n' => return None,
        plain => (plain.into(), plain.len_utf8()),
    };
    source[length..].starts_with('\'').then_some((code, length + 1))
}

/// The length of `\&` or of a gap, after its backslash.
fn empty_escape(source: &str) -> Option<usize> {
    match run(source, char::is_whitespace) {
        0 => source.starts_with('&').then_some(1),
        spaces => source[spaces..].starts_with('\\').then_some(spaces + 1),
    }
}

/// The value and the length of an escape, after its backslash.
fn escape(source: &str) -> Option<(u32, usize)> {
    let code = match source.as_bytes() {
        [b'a', ..] => 7,
        [b'b', ..] => 8,
        [b't', ..] => 9,
        [b'n', ..] => 10,
        [b'v', ..] => 11,
        [b'f', ..] => 12,
        [b'r', ..] => 13,
        [itself @ (b'\\' | b'"' | b'\''), ..] => u32::from(*itself),
        [b'^', control @ b'@'..=b'_', ..] => return Some((u32::from(control - b'@'), 2)),
        [b'x' | b'X', ..] => return numeric(source, 1, 16),
        [b'o' | b'O', ..] => return numeric(source, 1, 8),
        [b'0'..=b'9', ..] => return numeric(source, 0, 10),
        [b'D', b'E', b'L', ..] => return Some((127, 3)),
        _ => {
            // `SOH` comes before `SO`, so the first match is the longest.
            let code = CONTROL_NAMES.iter().position(|name| source.starts_with(name))?;
            return Some((code as u32, CONTROL_NAMES[code].len()));
        }
    };
    Some((code, 1))
}

fn numeric(source: &str, prefix: usize, radix: u32) -> Option<(u32, usize)> {
    let end = prefix + run(&source[prefix..], |character| character.is_digit(radix));
    let code = u32::from_str_radix(&source[prefix..end], radix).ok()?;
    (code <= char::MAX.into()).then_some((code, end))
}
