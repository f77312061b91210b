//! Core, the intermediate language: a small lazy functional language with no types.
//!
//! A variable carries only its [`Rep`]resentation. Newtypes, `coerce`, type arguments and
//! equalities have vanished, which is why Core stays linear in the size of the program.

mod constructor;
mod expr;
mod foreign;
mod lint;
mod literal;
mod module;
mod primitive;
mod print;
mod shape;
mod traverse;

pub use constructor::Constructor;
pub use expr::{
    Alternative, Binder, Case, Class, Expr, Join, Lambda, Literal, Pattern, Placeholder, Rep, Slot,
    Var,
};
pub use foreign::{CType, ForeignCall};
pub use lint::{lint, lint_expression, lint_if_asked, lint_is_asked};
pub use module::{Definition, Inline, Module, Supply, bare_name, instance_method};
pub use primitive::{Effect, Primitive, Signature};
pub use shape::{label_slot, shape_bytes};
