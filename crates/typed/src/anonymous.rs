//! Operations on anonymous records.

use std::sync::Arc;

use dictum_source::Symbol;

use crate::Pattern;

#[derive(Clone, Debug)]
pub struct Anonymous {
    pub operation: RecordOperation,
    /// All the labels of the record that is operated on, in canonical order, if its row is closed.
    pub labels: Option<Arc<[Symbol]>>,
}

/// The operands are the new values, if any, and then the record. A number beside a label says how
/// many fields with that label stand in front of the one that is meant.
#[derive(Clone, Debug)]
pub enum RecordOperation {
    /// Takes no record.
    New(Vec<Symbol>),
    Select(Symbol, usize),
    Update(Symbol, usize),
    Extend(Vec<Symbol>),
    /// Drops the first field for each of the labels.
    Restrict(Vec<Symbol>),
}

/// What a record pattern says of one field, or of the rest.
#[derive(Clone, Debug)]
pub struct RecordPart {
    /// As in [`RecordOperation::Select`]. The rest has none.
    pub field: Option<(Symbol, usize)>,
    /// A [`Pattern::View`] whose function takes the part out.
    pub view: Pattern,
}

impl RecordOperation {
    pub fn arity(&self) -> usize {
        match self {
            RecordOperation::New(labels) => labels.len(),
            RecordOperation::Select(..) | RecordOperation::Restrict(_) => 1,
            RecordOperation::Update(..) => 2,
            RecordOperation::Extend(labels) => labels.len() + 1,
        }
    }
}
