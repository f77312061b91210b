//! Core to flow graphs: naming every intermediate value, and closure conversion.
//!
//! ```text
//! map = \f xs -> case xs of              map(f, xs):  v = evaluate xs; switch v
//!   []     -> []                           []:        return []
//!   y : ys -> f y : map f ys               (:):       y = v[0]; ys = v[1]
//!                                                     a = thunk $apply_thunk1 [f, y]
//!                                                     b = thunk map.thunk [f, ys]
//!                                                     c = (:) [a, b]; return c
//!                                        map.thunk[f, ys]:  tail call map(f, ys)
//! ```
//!
//! The body of a closure is translated first, using the locals of the code around it as if they
//! were its own. Liveness then says which of them the closure must capture.

mod body;
mod calls;
mod closures;
mod control;
mod globals;
mod layout;
mod objects;
mod shared;
mod usage;

use std::rc::Rc;
use std::sync::Arc;

use dictum_core::{Expr, Literal, Module, Rep, Var};
use dictum_interface::{Imports, Interface};
use dictum_source::Name;
use rustc_hash::FxHashMap;

use self::body::Body;
use self::globals::{Convention, Own};
pub use self::shared::apply_code;
use self::usage::Usage;
use crate::Options;
use crate::flow::{Atom, BlockId, Item, ItemId, Local, Statement, Status, Target, Unit};
use crate::park::park_crowded_locals;
use crate::split::split_long_functions;

pub fn prepare(
    module: &Module,
    imports: &dyn Imports,
    interface: &mut Interface,
    options: &Options,
) -> Unit {
    let mut preparer = Preparer::new(module, imports, options);
    let mut globals = preparer.define_globals(module, interface);
    if module.id == shared::home() {
        globals.extend(preparer.define_shared_code());
    }
    let defined = |item: Option<Item>| item.expect("every reserved item has been defined");
    let mut items: Vec<Item> = preparer.items.into_iter().map(defined).collect();
    for item in &mut items {
        if let Item::Function(function) = item {
            park_crowded_locals(function, &mut preparer.reps);
        }
    }
    split_long_functions(&mut items);
    Unit { items, globals, reps: preparer.reps }
}

struct Preparer<'a> {
    imports: &'a dyn Imports,
    optimise: bool,
    own: FxHashMap<Name, Own<'a>>,
    conventions: FxHashMap<Name, Option<Convention>>,
    items: Vec<Option<Item>>,
    reps: Vec<Rep>,
    byte_literals: FxHashMap<Arc<[u8]>, ItemId>,

    // These are about the definition in hand.
    label: String,
    usage: Usage,
    bindings: FxHashMap<Var, Binding>,
    /// The value of each pointer that the code so far has evaluated.
    evaluated: FxHashMap<Local, Local>,
    /// The keys of `evaluated`, oldest first.
    evaluations: Vec<Local>,
    body: Body,
}

/// What a variable stands for.
#[derive(Clone)]
enum Binding {
    Atom(Atom),
    Function(Rc<Known>),
    Label(BlockId, Rc<[Rep]>),
    /// A field of a large record, which is loaded wherever it is used.
    Field {
        record: Atom,
        offset: i32,
        rep: Rep,
    },
}

/// A function whose code is known.
///
/// # Note: passing the environment
///
/// What a function needs besides its arguments comes after them: its closure, or its free
/// variables if it has been lifted. A function that needs nothing ignores the closure that an
/// unknown call passes, so one entry serves both kinds of call.
struct Known {
    code: Target,
    parameters: Vec<Rep>,
    environment: Vec<Local>,
    /// A lifted function is only ever called, and has none.
    closure: Option<Atom>,
}

impl<'a> Preparer<'a> {
    fn new(module: &Module, imports: &'a dyn Imports, options: &Options) -> Preparer<'a> {
        Preparer {
            imports,
            optimise: options.optimise,
            own: FxHashMap::default(),
            conventions: FxHashMap::default(),
            items: Vec::new(),
            reps: Vec::new(),
            byte_literals: FxHashMap::default(),
            label: module.id.to_string(),
            usage: Usage::default(),
            bindings: FxHashMap::default(),
            evaluated: FxHashMap::default(),
            evaluations: Vec::new(),
            body: Body::outside_code(),
        }
    }

    fn local(&mut self, rep: Rep) -> Local {
        self.reps.push(if rep == Rep::Token { Rep::Word } else { rep });
        Local(self.reps.len() as u32 - 1)
    }

    fn locals(&mut self, reps: &[Rep]) -> Vec<Local> {
        reps.iter().map(|&rep| self.local(rep)).collect()
    }

    fn rep(&self, local: Local) -> Rep {
        self.reps[local.0 as usize]
    }

    fn reserve_item(&mut self) -> ItemId {
        self.items.push(None);
        ItemId(self.items.len() as u32 - 1)
    }

    fn define_item(&mut self, id: ItemId, item: Item) -> Target {
        self.items[id.0 as usize] = Some(item);
        Target::Item(id)
    }

    fn add_item(&mut self, item: Item) -> Target {
        let id = self.reserve_item();
        self.define_item(id, item)
    }

    /// What an atom of Core stands for. Any other expression gives nothing.
    fn lookup(&mut self, expr: &Expr) -> Option<Binding> {
        match expr {
            Expr::Var(var) => Some(self.bindings[var].clone()),
            Expr::Global(name) => Some(self.global(*name)),
            Expr::Literal(literal) => Some(Binding::Atom(self.literal(literal))),
            _ => None,
        }
    }

    fn literal(&mut self, literal: &Literal) -> Atom {
        match literal {
            Literal::Word(word) => Atom::Word(*word),
            Literal::Double(bits) => Atom::Double(*bits),
            Literal::Float(bits) => Atom::Float(*bits),
            Literal::Address(symbol) => Atom::Static(Target::Foreign(*symbol), Status::Evaluated),
            Literal::Token => Atom::TOKEN,
            Literal::Shape(labels) => {
                self.literal(&Literal::Bytes(dictum_core::shape_bytes(labels).into()))
            }
            Literal::Bytes(bytes) => {
                let id = self.byte_literals.get(bytes).copied().unwrap_or_else(|| {
                    let id = self.reserve_item();
                    self.define_item(id, Item::Bytes(bytes.clone()));
                    self.byte_literals.insert(bytes.clone(), id);
                    id
                });
                Atom::Static(Target::Item(id), Status::Evaluated)
            }
        }
    }

    fn atom(&mut self, binding: &Binding) -> Atom {
        match *binding {
            Binding::Atom(Atom::Local(local)) => Atom::Local(self.newest(local)),
            Binding::Atom(atom) => atom,
            Binding::Function(ref known) => {
                known.closure.expect("a lifted function is only called")
            }
            Binding::Field { record, offset, rep } => self.load(record, offset, rep),
            Binding::Label(..) => unreachable!("a label is not a value"),
        }
    }

    /// The local's value if it has been evaluated, and otherwise the local.
    fn newest(&self, local: Local) -> Local {
        self.evaluated.get(&local).copied().unwrap_or(local)
    }

    fn is_evaluated(&self, atom: Atom) -> bool {
        match atom {
            Atom::Local(local) => self.rep(self.newest(local)) != Rep::Pointer,
            Atom::Static(_, status) => status == Status::Evaluated,
            _ => true,
        }
    }

    fn evaluate(&mut self, pointer: Atom) -> Atom {
        if self.is_evaluated(pointer) {
            return pointer.local().map_or(pointer, |local| Atom::Local(self.newest(local)));
        }
        let result = self.local(Rep::Value);
        self.body.push(Statement::Evaluate { result, pointer });
        if let Atom::Local(local) = pointer {
            self.evaluated.insert(local, result);
            self.evaluations.push(local);
        }
        Atom::Local(result)
    }

    fn load(&mut self, base: Atom, offset: i32, rep: Rep) -> Atom {
        let result = self.local(rep);
        self.body.push(Statement::Load { result, base, offset });
        Atom::Local(result)
    }

    /// Translates code that may not run, and so forgets afterwards what it evaluated.
    fn branch<T>(&mut self, translate: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.evaluations.len();
        let outcome = translate(self);
        for local in self.evaluations.drain(before..) {
            self.evaluated.remove(&local);
        }
        outcome
    }
}
