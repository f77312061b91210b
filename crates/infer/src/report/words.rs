//! Putting numbers, lists, types and pieces of the program into sentences.

use dictum_known as known;
use dictum_named::{Expr, ExprKind};
use dictum_source::{Span, Symbol};
use dictum_types::{Printer, Type};

use crate::checker::Checker;
use crate::report::call::Call;
use crate::report::sketch::is_unknown;

/// A longer piece of source is quoted as `…`.
const LONGEST_QUOTE: usize = 48;

/// "1 field", "2 fields".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "a, b and c". A long list is cut short.
pub(crate) fn list(items: impl Iterator<Item = String>, conjunction: &str) -> String {
    const MOST: usize = 12;
    let mut items: Vec<_> = items.collect();
    if items.len() > MOST + 1 {
        let rest = items.drain(MOST..).count();
        items.push(format!("{rest} more"));
    }
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => {
            format!("{} {conjunction} {last}", others.join(", "))
        }
        _ => items.concat(),
    }
}

/// "first" for 0.
pub(super) fn ordinal(index: usize) -> String {
    const WORDS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];
    let suffix = match (index + 1) % 10 {
        last @ 1..=3 if (index + 1) / 10 % 10 != 1 => ["st", "nd", "rd"][last - 1],
        _ => "th",
    };
    WORDS.get(index).map_or_else(|| format!("{}{suffix}", index + 1), |&word| word.to_owned())
}

/// A type in backticks, for a sentence that has no other.
pub(super) fn quoted(ty: Type) -> String {
    format!("`{}`", Printer::default().print(ty))
}

/// `name :: type`
pub(super) fn typing(name: Symbol, ty: Type, printer: &mut Printer) -> String {
    // A method's own variables and context join those of its class.
    let (_, context, body) = ty.split_scheme();
    format!("{} :: {}", prefix_form(name.as_str()), printer.print(Type::qualified(&context, body)))
}

/// An operator in parentheses, and any other name as it is.
pub(super) fn prefix_form(name: &str) -> String {
    if is_operator(name) { format!("({name})") } else { name.to_owned() }
}

pub(super) fn is_operator(name: &str) -> bool {
    !name.ends_with(|last: char| last.is_alphanumeric() || "_')]".contains(last))
        && !name.trim_end_matches('#').ends_with(char::is_alphanumeric)
}

pub(super) fn element_of(ty: Type) -> Option<Type> {
    ty.as_application().filter(|_| ty.is_headed_by(&known::LIST)).map(|parts| parts.1)
}

pub(super) fn is_string(ty: Type) -> bool {
    element_of(ty).is_some_and(|element| element.is_headed_by(&known::CHAR))
}

/// The name of the type or class at the head, if it is from the standard library.
pub(super) fn library_head(ty: Type) -> Option<&'static str> {
    ty.head_name().filter(|name| name.module().is_library()).map(|name| name.as_str())
}

/// What a value of the type is called: "a string".
pub(super) fn noun(ty: Type) -> Option<&'static str> {
    Some(match library_head(ty)? {
        _ if is_string(ty) => "a string",
        "[]" => "a list",
        "->" => "a function",
        "Char" => "a character",
        "Bool" => "a `Bool`",
        "Maybe" => "a `Maybe`",
        "IO" => "an `IO` action",
        name if name.starts_with("(,") => "a tuple",
        _ => return None,
    })
}

impl Checker<'_> {
    /// A printer for a message about these types. It says `String` unless the user says `[Char]`.
    pub(super) fn printer(&self, types: &[Type]) -> Printer {
        let mut printer = Printer::default();
        printer.says_string = !self.file.text().contains("[Char]");
        printer.prepare(types, is_unknown);
        printer
    }

    /// The source under a span, or `…` if that is too long to repeat.
    pub(super) fn quote(&self, span: Span) -> &str {
        let text = self.file.slice(span);
        if text.is_empty() || text.len() > LONGEST_QUOTE || text.contains('\n') {
            "…"
        } else {
            text
        }
    }

    /// An expression, as it would be written on its own.
    pub(super) fn text_of(&self, expr: &Expr) -> String {
        let text = self.quote(expr.span);
        match expr.kind {
            ExprKind::Variable(_) | ExprKind::Constructor(_) if text != "…" => {
                prefix_form(text.trim_matches('`'))
            }
            _ => text.to_owned(),
        }
    }

    /// An expression, as it would be written as an argument.
    pub(super) fn atom(&self, expr: &Expr) -> String {
        use ExprKind::*;
        let text = self.text_of(expr);
        let is_closed = match &expr.kind {
            Variable(_) | Constructor(_) | Literal(_) | Tuple(_) | List(_) | Range { .. } => true,
            Comprehension(..) | RightSection { .. } | Select(..) | Hole(_) | Error => true,
            Apply(..) => Call::of(expr).is_infix() && Call::of(expr).arguments.len() == 1,
            _ => false,
        };
        if is_closed { text } else { format!("({text})") }
    }

    /// An expression as the subject of a sentence: its text if that is short.
    pub(super) fn subject(&self, expr: &Expr) -> String {
        match (self.quote(expr.span), &expr.kind) {
            (text, ExprKind::Variable(_) | ExprKind::Constructor(_)) if text != "…" => {
                let operator = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
                let bare = operator.filter(|text| !text.is_empty() && !text.starts_with(','));
                format!("`{}`", bare.unwrap_or(text).trim_matches('`'))
            }
            (text, _) if text == "…" || text.contains('`') => "this expression".to_owned(),
            (text, _) => format!("`{text}`"),
        }
    }

    /// "the second argument of `take`", or "the left operand of `+`".
    pub(super) fn argument_name(&self, call: &Call, index: usize) -> String {
        let function = self.subject(call.head);
        match (call.is_infix(), index) {
            (true, 0) => format!("the left operand of {function}"),
            (true, 1) => format!("the right operand of {function}"),
            (true, _) => "the argument of this function".to_owned(),
            (false, 0) if call.arguments.len() == 1 => format!("the argument of {function}"),
            (false, _) => format!("the {} argument of {function}", ordinal(index)),
        }
    }

    pub(super) fn line_of(&self, span: Span) -> u32 {
        if span.file == self.file.path { self.file.position(span.start).line } else { 0 }
    }
}
