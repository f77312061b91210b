//! A diagnostic as one line of JSON, with the fields of GHC's `-fdiagnostics-as-json`.

use dictum_source::{Diagnostic, Span};
use serde_json::{Value, json};

use super::Files;

pub(super) fn line(diagnostic: &Diagnostic, files: Files) -> String {
    let primary = diagnostic.primary.iter().map(|label| label.text.clone());
    let secondary = diagnostic.secondary.iter().filter(|label| !label.text.is_empty());
    let message: Vec<_> = std::iter::once(diagnostic.message.clone())
        .chain(primary.filter(|text| !text.is_empty()))
        .chain(secondary.map(|label| format!("{}: {}", files.place(label.span), label.text)))
        .chain(diagnostic.notes.iter().cloned())
        .collect();
    let mut object = json!({
        "severity": diagnostic.severity,
        "code": diagnostic.code,
        "message": message,
        "hints": diagnostic.hints,
        "span": diagnostic.span().and_then(|span| describe(span, files)),
    });
    if let Some(flag) = diagnostic.flag {
        object["reason"] = json!({"flags": [flag]});
    }
    format!("{object}\n")
}

fn describe(span: Span, files: Files) -> Option<Value> {
    let file = files.containing(span)?;
    let (start, end) = (file.position(span.start), file.position(span.end));
    Some(json!({"file": span.file, "start": start, "end": end}))
}
