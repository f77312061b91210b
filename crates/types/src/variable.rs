//! The two sorts of type variable.
//!
//! # Note: levels
//!
//! Each `let`, signature and existential pattern opens a scope one level deeper. A unification
//! variable may stand only for a type that makes sense at its own level, so filling it lowers the
//! unification variables in that type, and fails on a rigid variable from deeper down: that one
//! would escape. A `let` can then generalise whatever is still deeper than itself, without
//! looking at the environment.

use std::cell::{Cell, OnceCell, RefCell};
use std::hash::{Hash, Hasher};

use dictum_source::{Span, Symbol};
use dictum_typed::GoalId;

use crate::store::{CLOCK, fresh_id};
use crate::{Flags, Node, Type};

/// A rigid variable: bound by a `forall`, or a skolem that stands for an unknown type.
#[derive(Clone, Copy)]
pub struct Var(&'static VarData);

struct VarData {
    id: u32,
    text: Symbol,
    kind: Type,
    level: u32,
    binding: Binding,
    ty: OnceCell<Type>,
}

/// What brought a rigid variable into being.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binding {
    /// A `forall` in a type that is not being checked against just now.
    Quantifier,
    Signature(Span),
    /// The head of the instance whose methods are being checked.
    Instance(Span),
    /// A match on a constructor with an existential variable.
    Pattern(Span),
    LocalInstance(Span),
}

/// A unification variable: a type that is not known yet.
#[derive(Clone, Copy)]
pub struct Meta(&'static MetaData);

struct MetaData {
    id: u32,
    /// The name of the variable that it instantiates.
    text: Option<Symbol>,
    kind: Type,
    level: Cell<u32>,
    value: Cell<Option<Type>>,
    /// What in the program filled it, for messages.
    place: Cell<Option<Span>>,
    /// The goals that are stuck until it is filled: its *context*.
    context: RefCell<Vec<GoalId>>,
    ty: OnceCell<Type>,
}

impl Var {
    pub fn new(text: Symbol, kind: Type, level: u32, binding: Binding) -> Var {
        let data = VarData { id: fresh_id(), text, kind, level, binding, ty: OnceCell::new() };
        Var(Box::leak(Box::new(data)))
    }

    pub fn ty(self) -> Type {
        *self.0.ty.get_or_init(|| Type::allocate(Node::Var(self)))
    }

    pub fn text(self) -> Symbol {
        self.0.text
    }

    pub fn kind(self) -> Type {
        self.0.kind.zonk()
    }

    pub fn level(self) -> u32 {
        self.0.level
    }

    pub fn binding(self) -> Binding {
        self.0.binding
    }
}

impl Meta {
    pub fn new(text: Option<Symbol>, kind: Type, level: u32) -> Meta {
        Meta(Box::leak(Box::new(MetaData {
            id: fresh_id(),
            text,
            kind,
            level: Cell::new(level),
            value: Cell::new(None),
            place: Cell::new(None),
            context: RefCell::default(),
            ty: OnceCell::new(),
        })))
    }

    pub fn ty(self) -> Type {
        *self.0.ty.get_or_init(|| Type::allocate(Node::Meta(self)))
    }

    pub fn text(self) -> Option<Symbol> {
        self.0.text
    }

    pub fn kind(self) -> Type {
        self.0.kind.zonk()
    }

    pub fn level(self) -> u32 {
        self.0.level.get()
    }

    pub fn value(self) -> Option<Type> {
        self.0.value.get()
    }

    /// The expression or the pattern whose type gave it its value.
    pub fn place(self) -> Option<Span> {
        self.0.place.get()
    }

    pub(crate) fn set_place(self, place: Option<Span>) {
        self.0.place.set(place);
    }

    /// Of two variables that are made equal, the deeper or else the younger is the one to fill.
    pub(crate) fn yields_to(self, other: Meta) -> bool {
        (self.level(), self.0.id) > (other.level(), other.0.id)
    }

    pub fn lower_to(self, level: u32) {
        if self.level() > level {
            self.0.level.set(level);
            self.kind().metas().into_iter().for_each(|meta| meta.lower_to(level));
        }
    }

    pub(crate) fn wait(self, goal: GoalId) {
        let mut context = self.0.context.borrow_mut();
        if context.last() != Some(&goal) {
            context.push(goal);
        }
    }

    /// Sets the value, and gives up the goals that waited for it.
    pub(crate) fn fill(self, value: Type) -> Vec<GoalId> {
        if self.ty().is_held() {
            value.hold();
        }
        self.0.value.set(Some(value));
        CLOCK.with(|clock| clock.fillings.set(clock.fillings.get() + 1));
        self.0.context.take()
    }
}

impl Type {
    /// Follows filled unification variables at the top.
    pub fn resolved(self) -> Type {
        let (mut end, mut place) = (self, None);
        while let Node::Meta(meta) = end.node()
            && let Some(value) = meta.value()
        {
            (end, place) = (value, meta.place());
        }
        if let Node::Meta(meta) = self.node()
            && end != self
        {
            meta.0.value.set(Some(end));
            meta.0.place.set(place);
        }
        end
    }

    /// The unfilled unification variables, from left to right, each after those in its kind.
    pub fn metas(self) -> Vec<Meta> {
        let mut found = Free::default();
        found.add(self, Flags::META | Flags::POLYMORPHISM);
        found.metas
    }

    /// The same, also looking into the kinds of rigid variables.
    pub fn metas_with_kinds(self) -> Vec<Meta> {
        let mut found = Free::default();
        found.add(self, Flags::META | Flags::VAR);
        found.metas
    }

    /// The free rigid variables, from left to right, each after those in its kind.
    pub fn vars(self) -> Vec<Var> {
        let mut found = Free::default();
        found.add(self, Flags::META | Flags::VAR);
        found.vars
    }

    /// Whether `part` occurs in the zonked type.
    pub fn mentions(self, part: Type) -> bool {
        let mut found = false;
        self.walk(Flags::FLEXIBLE, |ty| {
            found |= ty == part;
            !found
        });
        found
    }
}

#[derive(Default)]
struct Free {
    metas: Vec<Meta>,
    vars: Vec<Var>,
    seen: rustc_hash::FxHashSet<Type>,
}

impl Free {
    fn add(&mut self, ty: Type, flags: Flags) {
        if !ty.has(flags) {
            return;
        }
        ty.walk(flags, |part| {
            match part.node() {
                Node::Meta(meta) if self.seen.insert(part) => {
                    self.add(meta.kind(), flags);
                    self.metas.push(meta);
                }
                Node::Var(var) if self.seen.insert(part) => {
                    self.add(var.kind(), flags);
                    self.vars.push(var);
                }
                Node::Forall(var, ..) if self.seen.insert(var.ty()) => self.add(var.kind(), flags),
                _ => {}
            }
            true
        });
    }
}

macro_rules! compare_by_identity {
    ($($variable:ident)*) => {$(
        impl PartialEq for $variable {
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self.0, other.0)
            }
        }

        impl Eq for $variable {}

        impl Hash for $variable {
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.write_u32(self.0.id);
            }
        }
    )*};
}

compare_by_identity!(Var Meta);
