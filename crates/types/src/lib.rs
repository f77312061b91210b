//! Types, kinds, classes, the instance trie and the solver. Nothing here knows of expressions.
//!
//! Inference hands the [`Solver`] equations and class constraints, each with the [`Scope`] it
//! arose in and its [`Origin`]. The solver answers with a proof for each, or the reason there is
//! none.

mod builtin;
mod coercible;
mod declared;
mod defaulting;
mod environment;
mod family;
mod generalise;
mod goal;
mod held;
mod improve;
mod instance;
mod kind;
mod literal;
mod matching;
mod print;
mod row;
mod scope;
mod shape;
mod solve;
mod store;
mod stored;
mod substitute;
mod trie;
mod unify;
mod variable;

pub use declared::*;
pub use defaulting::{Defaulted, Defaults};
pub use environment::Environment;
pub use generalise::{Generalised, Mark, Quantify};
pub use goal::{Failure, Goal, Origin, Reason, Status};
pub use instance::Lookup;
pub use matching::{Overlap, Unifier, match_type};
pub use print::Printer;
pub use row::{Alignment, RowField, align};
pub use scope::{Fact, Scope};
pub use shape::constraint_tuple;
pub use solve::Solver;
pub use store::{Flags, Node, Type};
pub use substitute::Substitution;
pub use trie::Trie;
pub use unify::Clash;
pub use variable::{Binding, Meta, Var};
