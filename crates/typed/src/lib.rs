//! The tree that inference leaves: a module known to be well typed, with its types dropped.
//!
//! What stays is what types decided. Each use of something overloaded holds a *placeholder*, a
//! [`GoalId`], and each goal has a [`Proof`]. Each place that assumes a constraint binds a
//! [`GivenId`]. Syntax whose meaning is a call has become that call (`do`, ranges, negation,
//! sections, pattern synonyms).

mod anonymous;
mod declaration;
mod expr;
mod proof;

pub use anonymous::*;
pub use declaration::*;
pub use dictum_named::{Entity, Inline, Label, Local, Text, Variable};
pub use expr::*;
pub use proof::*;
