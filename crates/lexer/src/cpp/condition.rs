//! The conditions of `#if`: C's integer expressions.

use super::macros::{Macros, is_name_character};
use crate::characters::run;

type Operation = fn(i64, i64) -> Option<i64>;

/// Each operator with its precedence. One that starts another comes after it.
const OPERATORS: [(&str, u8, Operation); 18] = [
    ("||", 1, |a, b| Some((a != 0 || b != 0).into())),
    ("&&", 2, |a, b| Some((a != 0 && b != 0).into())),
    ("|", 3, |a, b| Some(a | b)),
    ("^", 4, |a, b| Some(a ^ b)),
    ("&", 5, |a, b| Some(a & b)),
    ("==", 6, |a, b| Some((a == b).into())),
    ("!=", 6, |a, b| Some((a != b).into())),
    ("<<", 8, |a, b| a.checked_shl(b.try_into().ok()?)),
    (">>", 8, |a, b| a.checked_shr(b.try_into().ok()?)),
    ("<=", 7, |a, b| Some((a <= b).into())),
    (">=", 7, |a, b| Some((a >= b).into())),
    ("<", 7, |a, b| Some((a < b).into())),
    (">", 7, |a, b| Some((a > b).into())),
    ("+", 9, i64::checked_add),
    ("-", 9, i64::checked_sub),
    ("*", 10, i64::checked_mul),
    ("/", 10, i64::checked_div),
    ("%", 10, i64::checked_rem),
];

/// This bounds the depth of the reader's recursion.
const LONGEST_CONDITION: usize = 10_000;

pub fn holds(condition: &str, macros: &Macros) -> Result<bool, String> {
    let expanded = macros.expand(&replace_defined(condition, macros), &mut Vec::new())?;
    let mut reader = Reader { rest: &expanded };
    let value = (expanded.len() <= LONGEST_CONDITION).then(|| reader.expression(0)).flatten();
    match value {
        Some(value) if reader.rest.trim().is_empty() => Ok(value != 0),
        _ => Err("this condition is not an integer expression that can be worked out".into()),
    }
}

/// Replaces `defined X` and `defined(X)` by 0 or 1, before `X` can be expanded.
fn replace_defined(condition: &str, macros: &Macros) -> String {
    let mut reader = Reader { rest: condition };
    let mut output = String::new();
    while !reader.rest.is_empty() {
        let (gap, rest) = reader.rest.split_at(run(reader.rest, |it| !is_name_character(it)));
        output.push_str(gap);
        reader.rest = rest;
        match reader.word() {
            "defined" => {
                let is_parenthesised = reader.eat("(");
                output.push(if macros.is_defined(reader.word()) { '1' } else { '0' });
                if is_parenthesised {
                    reader.eat(")");
                }
            }
            word => output.push_str(word),
        }
    }
    output
}

struct Reader<'a> {
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest.trim_start().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let text = self.rest.trim_start();
        let (word, rest) = text.split_at(run(text, is_name_character));
        self.rest = rest;
        word
    }

    /// Reads operators that bind more tightly than `floor`.
    fn expression(&mut self, floor: u8) -> Option<i64> {
        let mut value = self.operand()?;
        while let Some(&(text, precedence, operation)) =
            OPERATORS.iter().find(|(text, ..)| self.rest.trim_start().starts_with(text))
            && precedence > floor
        {
            self.eat(text);
            value = operation(value, self.expression(precedence)?)?;
        }
        Some(value)
    }

    fn operand(&mut self) -> Option<i64> {
        if self.eat("!") {
            return Some((self.operand()? == 0).into());
        } else if self.eat("-") {
            return self.operand()?.checked_neg();
        } else if self.eat("(") {
            return self.expression(0).filter(|_| self.eat(")"));
        }
        let word = self.word();
        if word.chars().next()?.is_ascii_digit() {
            let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
            let (digits, radix) = digits.strip_prefix("0x").map_or((digits, 10), |it| (it, 16));
            return i64::from_str_radix(digits, radix).ok();
        }
        // A name that is not a macro is 0, and so is the version test of an absent package.
        if word.starts_with("MIN_VERSION_") && self.eat("(") {
            self.rest = self.rest.split_once(')')?.1;
        }
        Some(0)
    }
}
