//! Expressions, patterns and bindings.

mod anonymous;
mod application;
mod binding;
mod clause;
mod complete;
mod expected;
mod expr;
mod literal;
mod pattern;
mod polymorphism;
mod record;
mod statement;
mod synonym;
mod unboxed;

pub(crate) use anonymous::Selection;
pub(crate) use binding::declared;
pub(crate) use expected::Expected;
pub(crate) use expr::Hole;
pub(crate) use synonym::Opened;
