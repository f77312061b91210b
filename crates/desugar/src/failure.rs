//! The exceptions that generated code throws. Programs can catch and print them, so they are
//! worded as GHC words them.

use dictum_core::{Expr, Primitive};
use dictum_known as known;
use dictum_source::{Name, Span};
use dictum_typed::{self as typed, MatchKind};

use crate::Desugarer;

/// Throws what a `known` function makes of the message.
pub(crate) fn raise(exception: Name, message: &str) -> Expr {
    let exception = Expr::apply(Expr::Global(exception), vec![Expr::string(message)]);
    Expr::Primitive(Primitive::Raise, vec![exception])
}

impl Desugarer<'_> {
    pub(crate) fn failure(&self, exception: Name, span: Span, text: &str) -> Expr {
        raise(exception, &format!("{}: {text}\n", self.place(span)))
    }

    pub(crate) fn match_failure(&self, clauses: &typed::Match) -> Expr {
        let text = match clauses.kind {
            MatchKind::Function(name) => format!("Non-exhaustive patterns in function {name}"),
            MatchKind::Lambda => "Non-exhaustive patterns in lambda".to_string(),
            MatchKind::Case | MatchKind::Generated => "Non-exhaustive patterns in case".to_string(),
            MatchKind::MultiWayIf => "Non-exhaustive guards in multi-way if".to_string(),
        };
        self.failure(known::PATTERN_MATCH_FAILURE.name(), clauses.span, &text)
    }

    /// The failure of a lazy pattern or a pattern binding, which quotes the pattern.
    pub(crate) fn pattern_failure(&self, span: Span) -> Expr {
        let words = self.file.slice(span).split_whitespace().take_while(|&word| word != "=");
        let pattern = words.collect::<Vec<_>>().join(" ");
        let bracketed = pattern.strip_prefix(['~', '!']).unwrap_or(&pattern);
        let inside = bracketed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let shown = inside.filter(|inside| !inside.contains(',')).unwrap_or(bracketed);
        let text = format!("Non-exhaustive patterns in {shown}");
        self.failure(known::PATTERN_MATCH_FAILURE.name(), span, &text)
    }

    /// `Main.hs:3:7`, `Main.hs:3:7-12` or `Main.hs:(3,7)-(5,2)`.
    pub(crate) fn place(&self, span: Span) -> String {
        let first = self.file.position(span.start);
        let last = self.file.position(span.end.saturating_sub(1).max(span.start));
        let (file, line, column) = (span.file, first.line, first.column);
        if first == last {
            format!("{file}:{line}:{column}")
        } else if first.line == last.line {
            format!("{file}:{line}:{column}-{}", last.column)
        } else {
            format!("{file}:({line},{column})-({},{})", last.line, last.column)
        }
    }
}
