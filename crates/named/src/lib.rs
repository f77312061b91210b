//! The syntax tree once every name is resolved.
//!
//! Each name says what it refers to, operators have been grouped by their fixities, implicit
//! quantifiers are explicit, and bindings and type declarations stand in dependency order. Syntax
//! that needs no types to explain has gone: wildcards and puns, `mdo`, parallel comprehensions,
//! the `Strict` extensions. A name that could not be resolved is an `Error` node, which later
//! stages accept in silence.

mod binding;
mod declaration;
mod expr;
mod module;
mod pattern;
mod types;

pub use binding::*;
pub use declaration::*;
pub use dictum_syntax::{Extension, Extensions, Literal, Text, UnboxedType};
pub use expr::*;
pub use module::*;
pub use pattern::*;
pub use types::*;
