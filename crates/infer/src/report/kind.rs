//! Kind errors, told as missing or extra type arguments wherever that is what they are.

use dictum_known as known;
use dictum_source::{Diagnostic, Span};
use dictum_types::{Clash, Node, Printer, Type};

use crate::checker::Checker;
use crate::codes;
use crate::report::words::count;
use crate::report::{Advice, Finding};

impl Checker<'_> {
    /// The written type at `span` has the kind `found`.
    pub(super) fn kind_mismatch(
        &mut self,
        span: Span,
        found: Type,
        expected: Type,
        clash: Clash,
    ) -> Finding {
        let mut printer = Printer::default();
        printer.prepare(&[expected, found], |ty| ty.as_meta().is_some());
        let label = format!(
            "expected kind `{}`, found `{}`",
            printer.print(expected),
            printer.print(found)
        );
        let text = self.quote(span).to_owned();
        let subject = if text == "…" { "this type".to_owned() } else { format!("`{text}`") };
        let error =
            Diagnostic::error(codes::KIND_MISMATCH, span, format!("{subject} has the wrong kind"))
                .label(label);
        let advice = match clash {
            Clash::Infinite(..) => Advice::default()
                .headed(format!("the kind of {subject} would have to contain itself")),
            _ => self.kind_advice(span, &subject, found, expected),
        };
        let error = match is_overapplied(found, expected) {
            true => error.label(format!(
                "before its last argument, this already has kind `{}`",
                printer.print(found)
            )),
            false => error,
        };
        Finding { covers: Some(span), ..advice.given_to(error) }
    }

    fn kind_advice(&mut self, span: Span, subject: &str, found: Type, expected: Type) -> Advice {
        let ((has, result), (needs, wanted)) =
            (found.split_functions(), expected.split_functions());
        let text = self.quote(span);
        let name = text.split_whitespace().next().unwrap_or(text);
        let is_constraint = |kind: Type| kind.is_headed_by(&known::CONSTRAINT);
        let is_type = |kind: Type| kind.is_headed_by(&known::TYPE);
        if is_constraint(result) && is_type(wanted) {
            let advice = match has.len() {
                0 => Advice::hint(format!("a constraint goes before `=>`, as in `{text} => …`")),
                _ => Advice::hint(format!(
                    "use a type variable, and constrain it: `{text} a => … a …`"
                )),
            };
            return advice.headed(format!("`{name}` is a class, but is used as a type"));
        }
        if is_type(result) && is_constraint(wanted) {
            let advice = Advice::hint(
                "only classes go before `=>` or in a `deriving` clause; a parameter is followed by `->`",
            );
            return advice.headed(format!("{subject} is a type, but is used as a constraint"));
        }
        if has.len() > needs.len() && wanted.as_meta().is_none() {
            let missing = has.len() - needs.len();
            let variables: String = ('a'..='z')
                .filter(|&letter| !text.split(' ').any(|word| word.chars().eq([letter])))
                .take(missing)
                .flat_map(|letter| [' ', letter])
                .collect();
            let headline = format!(
                "{subject} is missing {}",
                if missing == 1 {
                    "a type argument".into()
                } else {
                    count(missing, "type argument")
                }
            );
            let before = self.file.text().get(..span.start as usize).unwrap_or_default().trim_end();
            let is_argument = before.ends_with(|last: char| last.is_alphanumeric() || last == ')');
            let applied = if is_argument {
                format!("({text}{variables})")
            } else {
                format!("{text}{variables}")
            };
            return Advice::hint(format!("say what it is applied to, as in `{applied}`"))
                .headed(headline);
        }
        if has.len() >= needs.len() {
            return Advice::default();
        }
        if is_overapplied(found, expected) {
            let advice = match text.split_whitespace().collect::<Vec<_>>()[..] {
                [outer, inner, ref rest @ ..]
                    if !rest.is_empty() && inner.starts_with(char::is_uppercase) =>
                {
                    Advice::hint(format!(
                        "if `{inner}` has arguments of its own, write `{outer} ({inner} {})`",
                        rest.join(" ")
                    ))
                }
                _ => Advice::default(),
            };
            return advice.headed(format!("`{name}` is given too many type arguments"));
        }
        let lacking = count(needs.len(), "argument");
        let advice = match text.rsplit_once(' ') {
            Some((shorter, _))
                if needs.len() == has.len() + 1 && !shorter.contains(['(', '[', '-']) =>
            {
                Advice::hint(format!("leave out the last argument: `{shorter}`"))
            }
            _ if text.starts_with('[') => {
                Advice::hint("the list type without its argument is `[]`")
            }
            _ => Advice::default(),
        };
        advice.headed(format!(
            "a type that still takes {lacking} is expected, but {subject} takes {}",
            if has.is_empty() { "none".into() } else { has.len().to_string() }
        ))
    }
}

/// An application that goes on too long is compared with an arrow between two unknowns.
fn is_overapplied(found: Type, expected: Type) -> bool {
    found.as_function().is_none()
        && expected.as_function().is_some_and(|(_, rest)| matches!(rest.node(), Node::Meta(_)))
}
