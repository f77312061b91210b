//! Rows with scoped labels, after Leijen, "Extensible records with scoped labels" (2005).
//!
//! Different labels commute and equal ones do not, so the canonical form of a row is its stable
//! sort by label. Two rows are compared by merging those forms:
//!
//! ```text
//! #{ x :: Int, y :: Bool | r }  ~  #{ y :: b, z :: Char | s }
//! b = Bool,  r = #{ z :: Char | t },  s = #{ x :: Int | t }
//! ```

use std::cmp::Ordering;

use dictum_known as known;
use dictum_source::Symbol;

use crate::{Node, Type, Var};

pub type RowField = (Symbol, Type);

/// The fields of two rows: those they have in common, and what is left of each.
#[derive(Default)]
pub struct Alignment {
    pub common: Vec<(Type, Type)>,
    pub only_left: Vec<RowField>,
    pub only_right: Vec<RowField>,
}

pub fn align(mut left: &[RowField], mut right: &[RowField]) -> Alignment {
    let mut alignment = Alignment::default();
    while let (Some(&first), Some(&second)) = (left.first(), right.first()) {
        let order = first.0.cmp(&second.0);
        match order {
            Ordering::Less => alignment.only_left.push(first),
            Ordering::Greater => alignment.only_right.push(second),
            Ordering::Equal => alignment.common.push((first.1, second.1)),
        }
        left = &left[usize::from(order.is_le())..];
        right = &right[usize::from(order.is_ge())..];
    }
    alignment.only_left.extend(left);
    alignment.only_right.extend(right);
    alignment
}

/// What follows from a given equality of two rows, unless they cannot be equal.
pub(crate) fn decompose(left: Type, right: Type) -> Option<Vec<(Type, Type)>> {
    let ((fields, tail), (others, other_tail)) = (left.row_fields(), right.row_fields());
    let Alignment { mut common, only_left, only_right } = align(fields, others);
    if (tail.is_none() && !only_right.is_empty()) || (other_tail.is_none() && !only_left.is_empty())
    {
        return None;
    }
    match (tail, other_tail) {
        _ if tail == other_tail => {}
        // Each tail holds the other's fields, in front of a rest that nothing else names.
        (Some(one), Some(other)) if !only_left.is_empty() && !only_right.is_empty() => {
            if let (Some(var), Some(other_var)) = (one.as_var(), other.as_var()) {
                let level = var.level().max(other_var.level());
                let rest = Some(Var::new(var.text(), var.kind(), level, var.binding()).ty());
                common.extend([
                    (one, Type::row(only_right, rest)),
                    (other, Type::row(only_left, rest)),
                ]);
            }
        }
        _ => common.push((Type::row(only_left, tail), Type::row(only_right, other_tail))),
    }
    Some(common)
}

impl Type {
    /// The canonical row with these fields, in this order, in front of `tail`.
    pub fn row(mut fields: Vec<RowField>, mut tail: Option<Type>) -> Type {
        while let Some(Node::Row(more, rest)) = tail.map(|tail| tail.plain().node()) {
            fields.extend(more);
            tail = rest;
        }
        if let (true, Some(tail)) = (fields.is_empty(), tail) {
            return tail;
        }
        fields.sort_by_key(|field| field.0);
        Type::new(Node::Row(Vec::leak(fields), tail))
    }

    pub fn record(row: Type) -> Type {
        Type::known(&known::RECORD).apply(row)
    }

    /// The row of an anonymous record type.
    pub fn as_record(self) -> Option<Type> {
        self.as_application().filter(|_| self.is_headed_by(&known::RECORD)).map(|(_, row)| row)
    }

    /// All the fields that a row is known to have, and its tail if it is open.
    pub fn row_fields(self) -> (&'static [RowField], Option<Type>) {
        match self.plain().node() {
            Node::Row(fields, Some(tail)) if matches!(tail.plain().node(), Node::Row(..)) => {
                Type::row(fields.to_vec(), Some(tail)).row_fields()
            }
            Node::Row(fields, tail) => (fields, tail),
            _ => (&[], Some(self)),
        }
    }

    /// The type of the visible field with this label, or else the row's tail.
    ///
    /// A row that grows a field at a time is a chain of filled variables. The search merges each
    /// link that is no longer than the next, like a binary counter, so the chain stays logarithmic.
    pub fn find_label(self, label: Symbol) -> Result<Type, Option<Type>> {
        let mut row = self;
        while let Node::Row(fields, tail) = row.plain().node() {
            if let Some(&(found, ty)) = fields.get(fields.partition_point(|field| field.0 < label))
                && found == label
            {
                return Ok(ty);
            }
            let next = tail.ok_or(None)?;
            if let (Node::Meta(link), Node::Row(more, _)) = (row.node(), next.plain().node())
                && fields.len() <= more.len()
            {
                link.fill(Type::row(fields.to_vec(), tail));
            }
            row = next;
        }
        Err(Some(row))
    }
}
