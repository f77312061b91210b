//! The syntax tree: a module as it was written, and the extensions it was written in.
//!
//! Names are still text, and operator chains are still flat, because both need the imports.
//! Patterns have been told from expressions, and every check that needs only the text has been
//! made: syntax whose extension is off has already been reported.

mod declaration;
mod dump;
mod expression;
mod extension;
mod module;
mod name;
mod pattern;
mod types;

pub use declaration::*;
pub use expression::*;
pub use extension::{Extension, Extensions, Language, SwitchError};
pub use module::*;
pub use name::{Identifier, QualifiedName};
pub use pattern::*;
pub use types::*;
