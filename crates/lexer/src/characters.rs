//! Haskell's classes of characters, and what to say about those that have none.

use dictum_source::{Diagnostic, Span};
use unicode_general_category::{GeneralCategory as Category, get_general_category};

use crate::codes;

pub fn is_upper(character: char) -> bool {
    character.is_ascii_uppercase()
        || !character.is_ascii()
            && matches!(
                get_general_category(character),
                Category::UppercaseLetter | Category::TitlecaseLetter
            )
}

pub fn is_lower(character: char) -> bool {
    matches!(character, 'a'..='z' | '_')
        || !character.is_ascii()
            && matches!(
                get_general_category(character),
                Category::LowercaseLetter | Category::OtherLetter
            )
}

/// Whether it may continue an identifier.
pub fn is_word(character: char) -> bool {
    use Category::*;
    if character.is_ascii() {
        return character.is_ascii_alphanumeric() || matches!(character, '_' | '\'');
    }
    character.is_alphanumeric()
        || matches!(get_general_category(character), NonspacingMark | ModifierLetter)
}

pub fn is_symbol(character: char) -> bool {
    use Category::*;
    if character.is_ascii() {
        return "!#$%&*+./<=>?@\\^|-~:".contains(character);
    }
    matches!(
        get_general_category(character),
        ConnectorPunctuation
            | DashPunctuation
            | OtherPunctuation
            | MathSymbol
            | CurrencySymbol
            | ModifierSymbol
            | OtherSymbol
    )
}

/// The length in bytes of the run of characters in a class that `text` starts with.
pub fn run(text: &str, class: impl Fn(char) -> bool) -> usize {
    text.find(|character| !class(character)).unwrap_or(text.len())
}

/// The length of the nested comment that `text` starts with, if it is ever closed.
pub fn comment_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut depth, mut index) = (0, 0);
    loop {
        match bytes.get(index..index + 2)? {
            b"{-" => (depth, index) = (depth + 1, index + 2),
            b"-}" if depth == 1 => return Some(index + 2),
            b"-}" => (depth, index) = (depth - 1, index + 2),
            _ => index += 1,
        }
    }
}

/// Explains a character that starts no token.
pub fn stray(character: char, span: Span) -> Diagnostic {
    let error = |message: String| Diagnostic::error(codes::STRAY_CHARACTER, span, message);
    let curly = |straight: char| {
        error(format!("`{character}` is a curly quote, which Haskell does not use"))
            .note("word processors and web pages often put these in place of straight quotes")
            .hint(format!("write `{straight}` instead"))
    };
    let code = character as u32;
    match (character, get_general_category(character)) {
        ('“' | '”' | '„' | '«' | '»', _) => curly('"'),
        ('‘' | '’' | '‚', _) => curly('\''),
        (_, Category::Control | Category::Format) => {
            error(format!("there is an invisible character here, U+{code:04X}")).hint("delete it")
        }
        _ => error(format!("`{character}` (U+{code:04X}) cannot be used in Haskell code"))
            .hint("it can stand in a string or a comment"),
    }
}
