//! Types in interfaces.
//!
//! A node is written out the first time an entry mentions it, and by number after that, so an
//! entry is as small as the shared graph of its types.

use std::cell::RefCell;

use dashu_int::UBig;
use dictum_known as known;
use dictum_named::Visibility;
use dictum_source::{Name, Symbol};
use rustc_hash::FxHashMap;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Binding, Node, RowField, Type, Var};

/// One interface entry: the extent within which nodes are numbered.
pub(crate) struct Entry<T>(pub T);

#[derive(Serialize, Deserialize)]
enum Stored {
    Earlier(u32),
    Constructor(Name, Vec<Type>),
    Promoted(Name, Vec<Type>),
    Apply(Type, Type),
    Family(Type),
    Synonym(Type, Type),
    Forall(Var, Visibility, Type),
    Qualified(Type, Type),
    Var(Symbol, Type),
    Natural(Box<[u8]>),
    Symbol(Symbol),
    Char(char),
    Row(Vec<RowField>, Option<Type>),
    Error,
}

thread_local! {
    static WRITTEN: RefCell<FxHashMap<Type, u32>> = RefCell::default();
    static READ: RefCell<Vec<Type>> = RefCell::default();
}

impl<T: Serialize> Serialize for Entry<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        WRITTEN.take();
        self.0.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entry<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        READ.with_borrow_mut(Vec::clear);
        T::deserialize(deserializer).map(Entry)
    }
}

impl Serialize for Type {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let ty = self.zonk();
        if let Some(number) = WRITTEN.with_borrow(|written| written.get(&ty).copied()) {
            return Stored::Earlier(number).serialize(serializer);
        }
        let stored = match ty.node() {
            Node::Constructor(name, kinds) => Stored::Constructor(name, kinds.to_vec()),
            Node::Promoted(name, kinds) => Stored::Promoted(name, kinds.to_vec()),
            Node::Apply(function, argument) => Stored::Apply(function, argument),
            Node::Family(call) => Stored::Family(call),
            Node::Synonym(written, meaning) => Stored::Synonym(written, meaning),
            Node::Forall(var, visibility, body) => Stored::Forall(var, visibility, body),
            Node::Qualified(constraint, body) => Stored::Qualified(constraint, body),
            Node::Var(var) => Stored::Var(var.text(), var.kind()),
            Node::Meta(meta) => Stored::Constructor(known::ANY.name(), vec![meta.kind()]),
            Node::Natural(value) => Stored::Natural(value.to_le_bytes()),
            Node::Symbol(text) => Stored::Symbol(text),
            Node::Char(char) => Stored::Char(char),
            Node::Row(fields, tail) => Stored::Row(fields.to_vec(), tail),
            Node::Error => Stored::Error,
        };
        let done = stored.serialize(serializer);
        WRITTEN.with_borrow_mut(|written| written.insert(ty, written.len() as u32));
        done
    }
}

impl<'de> Deserialize<'de> for Type {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Type, D::Error> {
        let ty = match Stored::deserialize(deserializer)? {
            Stored::Earlier(number) => {
                let earlier = READ.with_borrow(|read| read.get(number as usize).copied());
                return earlier.ok_or_else(|| D::Error::custom("a type that was never written"));
            }
            Stored::Constructor(name, kinds) => Type::constructor(name, &kinds),
            Stored::Promoted(name, kinds) => Type::promoted(name, &kinds),
            Stored::Apply(function, argument) => function.apply(argument),
            Stored::Family(call) => Type::new(Node::Family(call)),
            Stored::Synonym(written, meaning) => Type::new(Node::Synonym(written, meaning)),
            Stored::Forall(var, visibility, body) => Type::forall(&[var], visibility, body),
            Stored::Qualified(constraint, body) => Type::qualified(&[constraint], body),
            Stored::Var(text, kind) => Var::new(text, kind, 0, Binding::Quantifier).ty(),
            Stored::Natural(bytes) => Type::natural(UBig::from_le_bytes(&bytes)),
            Stored::Symbol(text) => Type::new(Node::Symbol(text)),
            Stored::Char(char) => Type::new(Node::Char(char)),
            Stored::Row(fields, tail) => Type::row(fields, tail),
            Stored::Error => Type::error(),
        };
        READ.with_borrow_mut(|read| read.push(ty));
        Ok(ty)
    }
}

impl Serialize for Var {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.ty().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Var {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Var, D::Error> {
        Type::deserialize(deserializer)?.as_var().ok_or_else(|| D::Error::custom("not a variable"))
    }
}
