//! Defining and expanding macros.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::Expansion;
use crate::characters::run;

/// Each is a name and its value.
const PREDEFINED: [&str; 8] = [
    "__DICTUM__ 1",
    "__GLASGOW_HASKELL__ 906",
    "__GLASGOW_HASKELL_PATCHLEVEL1__ 1",
    "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*100+(b) < 906 || (a)*100+(b) == 906 && (c) <= 1)",
    "linux_HOST_OS 1",
    "x86_64_HOST_ARCH 1",
    "WORD_SIZE_IN_BITS 64",
    "SIZEOF_HSWORD 8",
];

/// The versions that `MIN_VERSION_package` compares with.
const PACKAGES: [(&str, [u32; 3]); 13] = [
    ("array", [0, 5, 5]),
    ("base", [4, 18, 0]),
    ("bytestring", [0, 11, 4]),
    ("containers", [0, 6, 7]),
    ("deepseq", [1, 4, 8]),
    ("mtl", [2, 2, 2]),
    ("parsec", [3, 1, 16]),
    ("random", [1, 1, 0]),
    ("split", [0, 2, 3]),
    ("stm", [2, 5, 1]),
    ("text", [2, 0, 2]),
    ("transformers", [0, 5, 6]),
    ("vector", [0, 13, 0]),
];

/// Macros can double their text at each step, so a file may expand only this many bytes.
const BUDGET: usize = 16 << 20;
const DEEPEST_EXPANSION: usize = 200;

#[derive(Default)]
pub struct Macros {
    table: FxHashMap<String, Macro>,
    spent: Cell<usize>,
    /// The values of `__FILE__` and `__LINE__`.
    pub file: String,
    pub line: usize,
}

struct Macro {
    parameters: Option<Vec<String>>,
    body: String,
}

impl Macros {
    pub fn new(options: &[String]) -> Macros {
        let mut macros = Macros::default();
        let versions = PACKAGES.map(|(package, [a, b, c])| {
            let version = (a * 1000 + b) * 1000 + c;
            format!("MIN_VERSION_{package}(a,b,c) (((a)*1000+(b))*1000+(c) <= {version})")
        });
        let given = options.iter().filter_map(|option| option.strip_prefix("-D")).map(|option| {
            let (name, value) = option.split_once('=').unwrap_or((option, "1"));
            format!("{name} {value}")
        });
        for definition in PREDEFINED.map(String::from).into_iter().chain(versions).chain(given) {
            // Like any other flag in `OPTIONS_GHC` that means nothing, a malformed `-D` is ignored.
            macros.define(&definition).ok();
        }
        macros
    }

    pub fn define(&mut self, definition: &str) -> Result<(), String> {
        let (name, mut body) = definition.split_at(run(definition, is_name_character));
        if name.is_empty() {
            return Err("`#define` needs the name of a macro".into());
        }
        let mut parameters = None;
        if let Some(rest) = body.strip_prefix('(') {
            let (list, rest) = rest.split_once(')').ok_or("the macro's parameters need a `)`")?;
            parameters = Some(list.split(',').map(|name| name.trim().to_owned()).collect());
            body = rest;
        }
        self.table.insert(name.to_owned(), Macro { parameters, body: body.trim().to_owned() });
        Ok(())
    }

    pub fn undefine(&mut self, name: &str) {
        self.table.remove(name);
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.table.contains_key(name)
    }

    /// Expands the line at `offset`, and gives the offset of its end. A comment or a macro's
    /// arguments may carry it over several lines.
    pub fn expand_line(
        &self,
        text: &str,
        mut offset: usize,
        output: &mut Expansion,
    ) -> Result<usize, String> {
        while offset < text.len() && !text[offset..].starts_with('\n') {
            let (replacement, length) = match self.inert_length(&text[offset..]) {
                0 => self.expand_piece(&text[offset..], &mut Vec::new())?,
                length => (None, length),
            };
            let origin = offset..offset + length;
            let piece = replacement.as_deref().unwrap_or(&text[origin.clone()]);
            output.push(piece, origin, replacement.is_none());
            offset += length;
        }
        Ok(offset)
    }

    /// How much of the line that `text` starts with plainly holds no macro, quotation or comment.
    fn inert_length(&self, text: &str) -> usize {
        let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let mut name_start = 0;
        for (index, byte) in text.bytes().enumerate().filter(|(_, byte)| !is_in_name(byte)) {
            let name = &text[name_start..index];
            let may_expand = |name: &str| name.starts_with("__") || self.is_defined(name);
            if !byte.is_ascii() || !name.is_empty() && may_expand(name) {
                break;
            } else if matches!(byte, b'\n' | b'"' | b'\'' | b'/') {
                return index;
            }
            name_start = index + 1;
        }
        name_start
    }

    /// `active` holds the macros being expanded, which are left alone inside themselves.
    pub fn expand(&self, mut text: &str, active: &mut Vec<String>) -> Result<String, String> {
        self.spent.set(self.spent.get() + text.len() + 1);
        if self.spent.get() > BUDGET || active.len() > DEEPEST_EXPANSION {
            return Err("the macros here expand to too much text".into());
        }
        let mut output = String::new();
        while !text.is_empty() {
            let (replacement, length) = self.expand_piece(text, active)?;
            output.push_str(replacement.as_deref().unwrap_or(&text[..length]));
            text = &text[length..];
        }
        Ok(output)
    }

    /// What replaces the first piece of `text`, if anything does, and how long that piece is.
    fn expand_piece(
        &self,
        text: &str,
        active: &mut Vec<String>,
    ) -> Result<(Option<String>, usize), String> {
        if let Some(length) = comment_length(text) {
            return Ok((Some(String::new()), length));
        }
        let (name, rest) = text.split_at(piece_length(text));
        let found = self.table.get(name).filter(|_| !active.iter().any(|outer| outer == name));
        let (body, length) = match found {
            None if name == "__FILE__" => (format!("\"{}\"", self.file), 0),
            None if name == "__LINE__" => (self.line.to_string(), 0),
            None => return Ok((None, name.len())),
            Some(Macro { parameters: None, body }) => (body.clone(), 0),
            Some(Macro { parameters: Some(parameters), body }) => {
                let Some((arguments, length)) = arguments(rest) else {
                    return Ok((None, name.len()));
                };
                if arguments.len() != parameters.len() {
                    let (wanted, given) = (parameters.len(), arguments.len());
                    return Err(format!(
                        "the arguments of `{name}` should number {wanted}, not {given}"
                    ));
                }
                let expanded = arguments.iter().map(|argument| self.expand(argument, active));
                (substitute(body, parameters, &expanded.collect::<Result<Vec<_>, _>>()?), length)
            }
        };
        active.push(name.to_owned());
        let expanded = self.expand(&body, active)?;
        active.pop();
        Ok((Some(expanded), name.len() + length))
    }
}

pub fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The length of the C comment that `text` starts with.
pub fn comment_length(text: &str) -> Option<usize> {
    Some(text.strip_prefix("/*")?.find("*/")? + "/**/".len())
}

/// The length of the name, string, character literal or other character that `text` starts with.
pub fn piece_length(text: &str) -> usize {
    match text.chars().next() {
        Some('"') => 1 + crate::text::string(&text[1..]).length,
        Some('\'') => 1 + crate::text::character(&text[1..]).map_or(0, |(_, length)| length),
        Some(first) => run(text, is_name_character).max(first.len_utf8()),
        None => 0,
    }
}

/// The arguments in the parentheses that `text` starts with, and the length up to the last `)`.
fn arguments(text: &str) -> Option<(Vec<String>, usize)> {
    let mut rest = text.trim_start_matches([' ', '\t']).strip_prefix('(')?;
    let (mut arguments, mut argument, mut depth) = (Vec::new(), String::new(), 0);
    loop {
        let (piece, after) = rest.split_at(piece_length(rest));
        rest = after;
        match piece {
            "" => return None,
            "," | ")" if depth == 0 => {
                arguments.push(std::mem::take(&mut argument));
                if piece == ")" {
                    return Some((arguments, text.len() - rest.len()));
                }
            }
            _ => {
                depth += i32::from(piece == "(") - i32::from(piece == ")");
                argument.push_str(if piece == "\n" { " " } else { piece });
            }
        }
    }
}

fn substitute(mut body: &str, parameters: &[String], arguments: &[String]) -> String {
    let mut output = String::new();
    while !body.is_empty() && output.len() <= BUDGET {
        let (piece, rest) = body.split_at(piece_length(body));
        let index = parameters.iter().position(|parameter| parameter == piece);
        output.push_str(index.map_or(piece, |index| &arguments[index]));
        body = rest;
    }
    output
}
