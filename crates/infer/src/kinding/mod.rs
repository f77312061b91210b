//! Types as written to types as the solver knows them, with their kinds checked.

mod elaborate;
mod scheme;
mod validity;

pub(crate) use elaborate::{Mode, implicit_parameter};
pub(crate) use scheme::in_dependency_order;
pub(crate) use validity::{Place, variables_of};
