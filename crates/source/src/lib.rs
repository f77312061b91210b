//! Files, spans, interned names and diagnostics: what every stage shares.

mod diagnostic;
mod file;
mod graph;
mod name;
mod span;
mod symbol;

pub use diagnostic::{Code, Diagnostic, Label, Severity, has_errors};
pub use file::{Position, SourceFile};
pub use graph::{Component, components};
pub use name::{ModuleId, Name};
pub use span::Span;
pub use symbol::Symbol;
