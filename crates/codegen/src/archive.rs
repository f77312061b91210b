//! How a module's machine code is stored: a directory of names, and each item's bytes apart, so
//! that the linker decodes only what it needs.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::flow::{Global, ItemId, Target};
use crate::references::Link;

#[derive(Serialize, Deserialize)]
pub struct Archive<'a> {
    /// Sorted by text: the closure and the code that each name has.
    #[serde(borrow)]
    pub directory: Vec<(&'a str, Option<ItemId>, Option<ItemId>)>,
    /// Each is an encoded [`Compiled`].
    #[serde(borrow)]
    pub items: Vec<&'a [u8]>,
}

#[derive(Serialize, Deserialize)]
pub struct Compiled<'a> {
    #[serde(borrow)]
    pub bytes: Cow<'a, [u8]>,
    pub targets: Vec<Target>,
    pub relocations: Vec<Relocation>,
    #[serde(borrow)]
    pub role: Role<'a>,
}

#[derive(Serialize, Deserialize)]
pub enum Role<'a> {
    #[serde(borrow)]
    Code(Code<'a>),
    /// A tag of zero means a thunk.
    Object { tag: u8 },
}

#[derive(Serialize, Deserialize)]
pub struct Code<'a> {
    pub label: &'a str,
    /// Where in the bytes it is entered. The four bytes before that are left for its edge.
    pub entry: u32,
    pub references: Link,
    pub unions: Vec<[Link; 2]>,
    pub safepoints: Vec<Safepoint>,
}

/// A call during which a collection may happen.
#[derive(Serialize, Deserialize)]
pub struct Safepoint {
    pub return_offset: u32,
    pub references: Link,
    /// In bytes, from the frame pointer down to each live pointer.
    pub distances: Vec<u32>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Relocation {
    pub offset: u32,
    pub width: Width,
    /// An index into [`Compiled::targets`].
    pub target: u32,
    pub addend: i32,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Width {
    Absolute64,
    Absolute32,
    Relative32,
    /// Relative too, and a shared library's function may be reached through a stub.
    Call32,
}

pub fn write(globals: &[Global], items: &[Vec<u8>]) -> Vec<u8> {
    let mut directory: Vec<_> =
        globals.iter().map(|global| (global.name.as_str(), global.closure, global.code)).collect();
    directory.sort_unstable_by_key(|&(text, ..)| text);
    encode(&Archive { directory, items: items.iter().map(Vec::as_slice).collect() })
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).expect("machine code is plain data")
}

pub fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> T {
    postcard::from_bytes(bytes).expect("the driver hands out only code that this compiler wrote")
}
