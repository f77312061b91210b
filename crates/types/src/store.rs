//! The representation of types. Kinds and constraints are types too.
//!
//! # Note: types are interned
//!
//! Equal types are one node, so comparing is a pointer test and a type-level list shares its tail
//! with every goal about that tail. Each node carries [`Flags`] for what lies beneath it, so a
//! traversal that looks for variables steps over a closed subtree at once. Without both, the
//! occurs check, zonking and instance matching would each be quadratic on such a list.
//!
//! The table belongs to the thread, and one module's inference runs on one thread.

use std::cell::{Cell, RefCell};
use std::hash::{Hash, Hasher};
use std::ops::BitOr;

use dashu_int::UBig;
use dictum_named::Visibility;
use dictum_source::{Name, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Meta, RowField, Var};

#[derive(Clone, Copy)]
pub struct Type(&'static Interned);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Node {
    /// A type constructor or a class, with the kinds that instantiate it if it is polykinded.
    Constructor(Name, &'static [Type]),
    /// A data constructor used as a type, likewise.
    Promoted(Name, &'static [Type]),
    Apply(Type, Type),
    /// A type family with all its arguments, written inside as if it were a constructor.
    Family(Type),
    /// A synonym with its arguments, kept for messages, and what it stands for.
    Synonym(Type, Type),
    Forall(Var, Visibility, Type),
    /// `constraint => type`
    Qualified(Type, Type),
    Var(Var),
    Meta(Meta),
    Natural(&'static UBig),
    Symbol(Symbol),
    Char(char),
    /// Fields sorted stably by label, and the tail of an open row.
    Row(&'static [RowField], Option<Type>),
    /// What a reported mistake leaves behind. It equals every type.
    Error,
}

/// What occurs somewhere in a type.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Flags(u8);

impl Flags {
    /// A unification variable, even one that has been filled.
    pub const META: Flags = Flags(1);
    pub const VAR: Flags = Flags(2);
    pub const FAMILY: Flags = Flags(4);
    pub const SYNONYM: Flags = Flags(8);
    /// A `forall` or a context.
    pub const POLYMORPHISM: Flags = Flags(16);
    pub const ERROR: Flags = Flags(32);
    /// Anything that could later turn out to be another type.
    pub const FLEXIBLE: Flags = Flags(Self::META.0 | Self::VAR.0 | Self::FAMILY.0);
}

impl BitOr for Flags {
    type Output = Flags;

    fn bitor(self, other: Flags) -> Flags {
        Flags(self.0 | other.0)
    }
}

struct Interned {
    node: Node,
    id: u32,
    flags: Flags,
    /// The size as a tree, which saturates.
    size: u32,
    /// The zonked form, and the [`Clock`] reading at which it was right.
    zonked: Cell<Option<(u64, Type)>>,
    /// See the note on held types.
    held_level: Cell<Option<u32>>,
}

#[derive(Default)]
struct Table {
    nodes: FxHashMap<Node, Type>,
    lists: FxHashSet<&'static [Type]>,
}

/// Counters that only go up.
#[derive(Default)]
pub(crate) struct Clock {
    next_id: Cell<u32>,
    /// How many unification variables have been filled.
    pub fillings: Cell<u64>,
    /// How many nodes have been made or rebuilt: the measure of work behind the solver's limits.
    pub work: Cell<u64>,
}

thread_local! {
    static TABLE: RefCell<Table> = RefCell::default();
    pub(crate) static CLOCK: Clock = Clock::default();
}

/// Forgets the types of the last module.
pub(crate) fn reset() {
    TABLE.take();
    CLOCK.with(|clock| clock.next_id.set(0));
}

pub(crate) fn fresh_id() -> u32 {
    CLOCK.with(|clock| clock.next_id.replace(clock.next_id.get() + 1))
}

pub(crate) fn work() -> u64 {
    CLOCK.with(|clock| clock.work.get())
}

impl Type {
    pub fn new(node: Node) -> Type {
        match node {
            Node::Var(var) => return var.ty(),
            Node::Meta(meta) => return meta.ty(),
            _ => CLOCK.with(|clock| clock.work.set(clock.work.get() + 1)),
        }
        TABLE.with_borrow_mut(|table| {
            *table.nodes.entry(node).or_insert_with(|| Type::allocate(node))
        })
    }

    pub(crate) fn allocate(node: Node) -> Type {
        let mut flags = match node {
            Node::Meta(_) => Flags::META,
            Node::Var(_) => Flags::VAR,
            Node::Family(_) => Flags::FAMILY,
            Node::Synonym(..) => Flags::SYNONYM,
            Node::Forall(..) => Flags::POLYMORPHISM | Flags::VAR,
            Node::Qualified(..) => Flags::POLYMORPHISM,
            Node::Error => Flags::ERROR,
            _ => Flags::default(),
        };
        let mut size = 1u32;
        node.for_each_child(|child| {
            flags = flags | child.0.flags;
            size = size.saturating_add(child.0.size);
        });
        let (zonked, held_level) = Default::default();
        Type(Box::leak(Box::new(Interned {
            node,
            id: fresh_id(),
            flags,
            size,
            zonked,
            held_level,
        })))
    }

    pub(crate) fn list_of(types: &[Type]) -> &'static [Type] {
        if types.is_empty() {
            return &[];
        }
        TABLE.with_borrow_mut(|table| {
            table.lists.get(types).copied().unwrap_or_else(|| {
                let list: &'static [Type] = Box::leak(types.into());
                table.lists.insert(list);
                list
            })
        })
    }

    pub fn node(self) -> Node {
        self.0.node
    }

    pub(crate) fn held_level(self) -> &'static Cell<Option<u32>> {
        &self.0.held_level
    }

    /// Whether any of these flags is set.
    pub fn has(self, flags: Flags) -> bool {
        self.0.flags.0 & flags.0 != 0
    }

    /// The number of nodes when written out as a tree, not looking into unification variables.
    pub fn size(self) -> u32 {
        self.0.size
    }

    /// Whether a traversal should remember having been here, lest sharing make it exponential.
    pub(crate) fn is_large(self) -> bool {
        self.0.size > 24
    }

    /// Replaces each filled unification variable by its value.
    pub fn zonk(self) -> Type {
        if !self.has(Flags::META) {
            return self;
        }
        let now = CLOCK.with(|clock| clock.fillings.get());
        let latest = match self.0.zonked.get() {
            Some((then, zonked)) if then == now => return zonked,
            Some((_, zonked)) => zonked,
            None => self,
        };
        let zonked = match latest.node() {
            Node::Meta(meta) => meta.value().map_or(latest, Type::zonk),
            _ if !latest.has(Flags::META) => latest,
            _ => latest.map_children(Type::zonk),
        };
        CLOCK.with(|clock| clock.work.set(clock.work.get() + 1));
        self.0.zonked.set(Some((now, zonked)));
        zonked.0.zonked.set(Some((now, zonked)));
        zonked
    }

    /// Rebuilds the node from its mapped children. The kind of a `forall`'s variable is not one.
    pub fn map_children(self, mut map: impl FnMut(Type) -> Type) -> Type {
        let mut map_all = |types: &'static [Type]| {
            Type::list_of(&types.iter().map(|&ty| map(ty)).collect::<Vec<_>>())
        };
        let node = match self.node() {
            Node::Constructor(name, kinds) => Node::Constructor(name, map_all(kinds)),
            Node::Promoted(name, kinds) => Node::Promoted(name, map_all(kinds)),
            Node::Apply(function, argument) => Node::Apply(map(function), map(argument)),
            Node::Family(call) => Node::Family(map(call)),
            Node::Synonym(written, meaning) => Node::Synonym(map(written), map(meaning)),
            Node::Forall(var, visibility, body) => Node::Forall(var, visibility, map(body)),
            Node::Qualified(constraint, body) => Node::Qualified(map(constraint), map(body)),
            Node::Row(fields, tail) => {
                let mapped: Vec<_> = fields.iter().map(|&(label, ty)| (label, map(ty))).collect();
                let new_tail = tail.map(map);
                let is_same = mapped == fields && new_tail == tail;
                return if is_same { self } else { Type::row(mapped, new_tail) };
            }
            _ => return self,
        };
        if node == self.node() { self } else { Type::new(node) }
    }

    /// Visits each part of the zonked type that has one of these flags, outermost and leftmost
    /// first. A large shared part is visited once. `visit` says whether to go on into a part.
    pub fn walk(self, flags: Flags, mut visit: impl FnMut(Type) -> bool) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![self.zonk()];
        while let Some(ty) = pending.pop() {
            if ty.has(flags) && (!ty.is_large() || seen.insert(ty)) && visit(ty) {
                let start = pending.len();
                ty.node().for_each_child(|child| pending.push(child));
                pending[start..].reverse();
            }
        }
    }
}

impl Node {
    pub fn for_each_child(self, mut visit: impl FnMut(Type)) {
        match self {
            Node::Constructor(_, kinds) | Node::Promoted(_, kinds) => {
                kinds.iter().copied().for_each(visit);
            }
            Node::Apply(left, right)
            | Node::Synonym(left, right)
            | Node::Qualified(left, right) => [left, right].into_iter().for_each(visit),
            Node::Family(inner) | Node::Forall(_, _, inner) => visit(inner),
            Node::Row(fields, tail) => {
                fields.iter().map(|field| field.1).chain(tail).for_each(visit)
            }
            _ => {}
        }
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0.id);
    }
}
