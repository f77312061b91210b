//! Evidence: the Core for a dictionary, and where it is bound.
//!
//! # Note: naming dictionaries
//!
//! Proofs are a graph, and writing one out as a tree at each use could take exponential space. So
//! evidence is interned, which also merges equal proofs, and each piece is one of three things:
//!
//! - If it needs no dictionary parameter, it is a top-level constant, built at most once.
//! - If it is small, it is written out wherever it is used. Moving it is the job of hoisting.
//! - Otherwise it is bound once, in the scope of the innermost parameter that it needs.
//!
//! Named evidence counts as small again, so the output is linear in the graph.

use std::ops::Index;
use std::rc::Rc;

use dashu_int::IBig;
use dictum_core::{Binder, Definition, Expr, Inline, Rep, Slot, Supply};
use dictum_source::{ModuleId, Name, Span, Symbol};
use dictum_typed::GoalId;
use rustc_hash::FxHashMap;

use crate::layout::Shape;

/// The most pieces that evidence may have and still be written out at each use.
const LARGEST_UNNAMED: u32 = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct EvidenceId(u32);

/// How many scopes enclose something. At 0 it belongs to the top level.
pub(crate) type Depth = usize;

pub(crate) struct Evidence {
    pub expr: Expr,
    pub origin: Origin,
    /// That of the innermost scope that it needs.
    pub depth: Depth,
    size: u32,
}

/// What is known of a dictionary that gives a shorter way to its methods.
#[derive(Clone)]
pub(crate) enum Origin {
    Unknown,
    /// This instance, with this context.
    Instance(Name, Vec<EvidenceId>),
    /// An ancestor whose slots are copied into this section of a flat dictionary.
    Section(EvidenceId, Rc<Shape>, usize),
    /// The dictionary of a transparent class, made from its one method.
    Method,
}

/// What tells two pieces of evidence with the same parts apart.
#[derive(PartialEq, Eq, Hash)]
pub(crate) enum Head {
    Instance(Name),
    Select(Slot),
    Trivial,
    Tuple,
    Apply,
    Call(Name),
    List,
    Integer(IBig),
    Char(char),
    String(Symbol),
    CallSite(Symbol, Span),
}

/// The reach of some dictionary parameters.
#[derive(Default)]
struct Scope {
    bindings: Vec<(Binder, Expr)>,
    is_recursive: bool,
    /// The goals whose evidence is good only in here.
    goals: Vec<GoalId>,
}

pub(crate) struct Store {
    module: ModuleId,
    pub supply: Supply,
    pub constants: Vec<Definition>,
    constant_count: u32,
    evidence: Vec<Evidence>,
    interned: FxHashMap<(Head, Vec<EvidenceId>), EvidenceId>,
    solved: FxHashMap<GoalId, EvidenceId>,
    scopes: Vec<Scope>,
}

/// A name that has been chosen for evidence, and is yet to be bound.
pub(crate) enum Reserved {
    Constant(Name),
    Local(Binder, Depth),
}

impl Reserved {
    pub fn reference(&self) -> Expr {
        match self {
            Reserved::Constant(name) => Expr::Global(*name),
            Reserved::Local(binder, _) => Expr::Var(binder.var),
        }
    }
}

impl Index<EvidenceId> for Store {
    type Output = Evidence;

    fn index(&self, id: EvidenceId) -> &Evidence {
        &self.evidence[id.0 as usize]
    }
}

impl Store {
    pub fn new(module: ModuleId, supply: Supply) -> Store {
        Store {
            module,
            supply,
            constants: Vec::new(),
            constant_count: 0,
            evidence: Vec::new(),
            interned: FxHashMap::default(),
            solved: FxHashMap::default(),
            scopes: Vec::new(),
        }
    }

    pub fn depth(&self) -> Depth {
        self.scopes.len()
    }

    pub fn open_scope(&mut self) {
        self.scopes.push(Scope::default());
    }

    /// Ends the innermost scope, and binds what was named in it round its body.
    pub fn close_scope(&mut self, body: Expr) -> Expr {
        let is_recursive = self.scopes.last().is_some_and(|scope| scope.is_recursive);
        let bindings = self.leave_scope();
        if is_recursive {
            return Expr::LetRec(bindings, Box::new(body));
        }
        let bind = |body, (binder, value)| Expr::Let(binder, Box::new(value), Box::new(body));
        bindings.into_iter().rfold(body, bind)
    }

    /// Ends the innermost scope, and gives what was named in it.
    pub fn leave_scope(&mut self) -> Vec<(Binder, Expr)> {
        let scope = self.scopes.pop().expect("a scope is open");
        for goal in &scope.goals {
            self.solved.remove(goal);
        }
        scope.bindings
    }

    pub fn solution(&self, goal: GoalId) -> Option<EvidenceId> {
        self.solved.get(&goal).copied()
    }

    pub fn remember(&mut self, goal: GoalId, evidence: EvidenceId) {
        self.solved.insert(goal, evidence);
        if let Some(scope) = self[evidence].depth.checked_sub(1) {
            self.scopes[scope].goals.push(goal);
        }
    }

    pub fn expr(&self, id: EvidenceId) -> Expr {
        self[id].expr.clone()
    }

    pub fn exprs(&self, ids: &[EvidenceId]) -> Vec<Expr> {
        ids.iter().map(|&id| self.expr(id)).collect()
    }

    /// Evidence that is a name already, and is equal to no other.
    pub fn atom(&mut self, expr: Expr, depth: Depth) -> EvidenceId {
        self.add(Evidence { expr, origin: Origin::Unknown, depth, size: 1 })
    }

    /// The one piece of evidence with this head and these parts. See the note on naming.
    pub fn compound(
        &mut self,
        class: Option<Name>,
        key: (Head, Vec<EvidenceId>),
        origin: Origin,
        build: impl FnOnce(Vec<Expr>) -> Expr,
    ) -> EvidenceId {
        if let Some(&id) = self.interned.get(&key) {
            return id;
        }
        let parts = || key.1.iter().map(|&part| &self[part]);
        let depth = parts().map(|part| part.depth).max().unwrap_or(0);
        let mut size = 1 + parts().map(|part| part.size).sum::<u32>();
        let mut expr = build(self.exprs(&key.1));
        let is_name = matches!(key.0, Head::Instance(_) | Head::Trivial) && key.1.is_empty();
        if !is_name && (depth == 0 || size > LARGEST_UNNAMED) {
            (expr, size) = (self.name(class, depth, expr), 1);
        }
        let id = self.add(Evidence { expr, origin, depth, size });
        self.interned.insert(key, id);
        id
    }

    fn add(&mut self, evidence: Evidence) -> EvidenceId {
        self.evidence.push(evidence);
        EvidenceId(self.evidence.len() as u32 - 1)
    }

    /// Binds a dictionary at this depth, and gives the name.
    pub fn name(&mut self, class: Option<Name>, depth: Depth, value: Expr) -> Expr {
        let name = self.reserve(class, depth);
        let reference = name.reference();
        self.define(name, value);
        reference
    }

    pub fn reserve(&mut self, class: Option<Name>, depth: Depth) -> Reserved {
        let class = class.map(Name::as_str).filter(|name| name.starts_with(char::is_alphabetic));
        let text = format!("d{}", class.unwrap_or(""));
        if depth > 0 {
            let binder = self.supply.binder(&*text, Rep::Pointer);
            return Reserved::Local(Binder { is_dictionary: true, ..binder }, depth);
        }
        self.constant_count += 1;
        Reserved::Constant(Name::new(self.module, &*format!("${text}_{}", self.constant_count)))
    }

    /// Binds a name that what has been bound before may already use.
    pub fn define_recursively(&mut self, name: Reserved, value: Expr) {
        if let Reserved::Local(_, depth) = name {
            self.scopes[depth - 1].is_recursive = true;
        }
        self.define(name, value);
    }

    fn define(&mut self, name: Reserved, body: Expr) {
        match name {
            Reserved::Local(binder, depth) => self.scopes[depth - 1].bindings.push((binder, body)),
            Reserved::Constant(name) => {
                let inline = Inline::Unspecified;
                self.constants.push(Definition { name, body, inline, exported: false });
            }
        }
    }
}
