//! Unicode's tables, UTF-8 in buffers, and the digits of floating-point numbers.

use alloc::format;
use core::slice;

use unicode_general_category::{GeneralCategory, get_general_category};

/// In the order of Haskell's `GeneralCategory`.
const CATEGORIES: [GeneralCategory; 30] = {
    use GeneralCategory::*;
    [
        UppercaseLetter,
        LowercaseLetter,
        TitlecaseLetter,
        ModifierLetter,
        OtherLetter,
        NonspacingMark,
        SpacingMark,
        EnclosingMark,
        DecimalNumber,
        LetterNumber,
        OtherNumber,
        ConnectorPunctuation,
        DashPunctuation,
        OpenPunctuation,
        ClosePunctuation,
        InitialPunctuation,
        FinalPunctuation,
        OtherPunctuation,
        MathSymbol,
        CurrencySymbol,
        ModifierSymbol,
        OtherSymbol,
        SpaceSeparator,
        LineSeparator,
        ParagraphSeparator,
        Control,
        Format,
        Surrogate,
        PrivateUse,
        Unassigned,
    ]
};

#[unsafe(no_mangle)]
extern "C" fn dictum_unicode_category(code: u32) -> usize {
    let category = char::from_u32(code).map_or(GeneralCategory::Surrogate, get_general_category);
    CATEGORIES.iter().position(|&known| known == category).unwrap_or(CATEGORIES.len() - 1)
}

/// Haskell maps one character to one. Rust's mappings may give several, and then only a few
/// letters have a mapping to one as well.
fn single(code: u32, mut mapping: impl ExactSizeIterator<Item = char>) -> u32 {
    if mapping.len() == 1 { mapping.next().map_or(code, u32::from) } else { code }
}

#[unsafe(no_mangle)]
extern "C" fn dictum_unicode_upper(code: u32) -> u32 {
    match code {
        0x1F80..=0x1FAF => code | 8,
        0x1FB3 | 0x1FC3 | 0x1FF3 => code + 9,
        _ => char::from_u32(code).map_or(code, |letter| single(code, letter.to_uppercase())),
    }
}

#[unsafe(no_mangle)]
extern "C" fn dictum_unicode_lower(code: u32) -> u32 {
    match char::from_u32(code) {
        Some('İ') => u32::from('i'),
        letter => letter.map_or(code, |letter| single(code, letter.to_lowercase())),
    }
}

/// The upper case, but for the Latin digraphs and for Georgian.
#[unsafe(no_mangle)]
extern "C" fn dictum_unicode_title(code: u32) -> u32 {
    match code {
        0x1C4..=0x1CC => code - (code - 0x1C4) % 3 + 1,
        0x1F1..=0x1F3 => 0x1F2,
        0x10D0..=0x10FF => code,
        _ => dictum_unicode_upper(code),
    }
}

/// How many bytes at the start of a stretch are whole, well-formed characters.
///
/// # Safety
/// The stretch lies within the buffer.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_valid_utf8(buffer: *const u8, offset: usize, count: usize) -> usize {
    let bytes = unsafe { slice::from_raw_parts(buffer.add(offset), count) };
    str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
}

/// How many bytes of a stretch come before the first that has this value.
///
/// # Safety
/// The stretch lies within the buffer.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_bytes_before(
    buffer: *const u8,
    offset: usize,
    count: usize,
    byte: i32,
) -> usize {
    let start = buffer.wrapping_add(offset);
    let found = unsafe { libc::memchr(start.cast(), byte, count) };
    if found.is_null() { count } else { found.addr() - start.addr() }
}

/// Writes the fewest decimal digits that single out a positive number among those of its
/// precision, as values, and then a 10. The number is `0.digits` times ten to the result.
#[unsafe(no_mangle)]
extern "C" fn dictum_shortest_digits(digits: &mut [u8; 32], precision: u32, number: f64) -> i64 {
    let is_single = precision == f32::MANTISSA_DIGITS;
    let text = if is_single { format!("{:e}", number as f32) } else { format!("{number:e}") };
    let text = text.as_bytes();
    let mut parts = text.split(|&byte| byte == b'e');
    let mut values = || {
        let part = parts.next().unwrap_or_default();
        part.iter().filter(|byte| byte.is_ascii_digit()).map(|digit| digit - b'0')
    };
    for (out, value) in digits.iter_mut().zip(values().chain([10])) {
        *out = value;
    }
    let power = values().fold(0, |power, digit| power * 10 + i64::from(digit));
    if text.contains(&b'-') { 1 - power } else { 1 + power }
}
