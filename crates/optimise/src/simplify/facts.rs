//! What the simplifier knows about output variables at the place it has reached.

use std::rc::Rc;

use dictum_core::{Binder, Constructor, Expr, Literal, Primitive, Rep, Var};
use dictum_source::Name;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::knowledge::Knowledge;
use crate::table::Table;
use crate::term::all_same;
use crate::unfolding::Unfolding;

#[derive(Clone, Default)]
pub enum Fact {
    #[default]
    Unknown,
    Token,
    /// A number or a value in the heap, with a bit for each small tag that it does not have.
    Evaluated(u64),
    /// A better name for it: a literal, or the result of evaluating it.
    Same(Expr),
    /// The fields are trivial, if they are known.
    Constructed(Constructor, Option<Rc<[Expr]>>),
    Dictionary(Rc<[Expr]>),
    Function(Rc<Knowledge>),
    Label(Rc<Unfolding>),
}

/// A pure operation on atoms, whose result can be used again.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Operation(Option<Primitive>, SmallVec<[Atom; 3]>);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Atom {
    Var(Var),
    Global(Name),
    Literal(Literal),
}

enum Undo {
    Fact(Var, Fact),
    Operation(Operation),
}

#[derive(Default)]
pub struct Facts {
    facts: Table<Fact>,
    /// For the first field that a pattern binds, the variable that was matched.
    owners: Table<Option<Var>>,
    available: FxHashMap<Operation, Var>,
    trail: Vec<Undo>,
}

impl Facts {
    pub fn get(&self, var: Var) -> &Fact {
        &self.facts[var]
    }

    /// Records what holds wherever the variable is in scope.
    pub fn define(&mut self, var: Var, fact: Fact) {
        self.facts[var] = fact;
    }

    pub fn declare(&mut self, binders: &[Binder]) {
        for binder in binders {
            match binder.rep {
                Rep::Pointer => {}
                Rep::Token => self.define(binder.var, Fact::Token),
                _ => self.define(binder.var, Fact::Evaluated(0)),
            }
        }
    }

    /// Records what holds until the current branch is left.
    pub fn assume(&mut self, var: Var, fact: Fact) {
        let before = std::mem::replace(&mut self.facts[var], fact);
        self.trail.push(Undo::Fact(var, before));
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for undo in self.trail.drain(mark..).rev() {
            match undo {
                Undo::Fact(var, fact) => self.facts[var] = fact,
                Undo::Operation(operation) => drop(self.available.remove(&operation)),
            }
        }
    }

    pub fn same_as(&self, var: Var) -> Option<&Expr> {
        if let Fact::Same(same) = &self.facts[var] { Some(same) } else { None }
    }

    pub fn function(&self, var: Var) -> Option<Rc<Knowledge>> {
        if let Fact::Function(knowledge) = &self.facts[var] {
            Some(knowledge.clone())
        } else {
            None
        }
    }

    pub fn is_evaluated(&self, var: Var) -> bool {
        !matches!(self.facts[var], Fact::Unknown | Fact::Dictionary(_) | Fact::Same(_))
    }

    pub fn set_owner(&mut self, field: Var, owner: Var) {
        self.owners[field] = Some(owner);
    }

    /// A variable that a match has shown to be this very construction.
    pub fn matched_as(&self, constructor: Constructor, fields: &[Expr]) -> Option<Var> {
        let Some(Expr::Var(first)) = fields.first() else { return None };
        self.owners[*first].filter(|owner| match &self.facts[*owner] {
            Fact::Constructed(known, Some(own)) => *known == constructor && all_same(own, fields),
            _ => false,
        })
    }

    /// `None` unless this is a primitive or a call, on atoms and without a token.
    pub fn operation(&self, expr: &Expr) -> Option<Operation> {
        let (primitive, function, operands) = match expr {
            Expr::Primitive(primitive, operands) => (Some(*primitive), None, operands),
            Expr::Apply(function, arguments) => (None, Some(&**function), arguments),
            _ => return None,
        };
        let atom = |operand: &Expr| match operand {
            Expr::Var(var) if !matches!(self.facts[*var], Fact::Token) => Some(Atom::Var(*var)),
            Expr::Global(name) => Some(Atom::Global(*name)),
            Expr::Literal(literal) if *literal != Literal::Token => {
                Some(Atom::Literal(literal.clone()))
            }
            _ => None,
        };
        let atoms = function.into_iter().chain(operands).map(atom).collect::<Option<_>>()?;
        Some(Operation(primitive, atoms))
    }

    pub fn result_of(&self, operation: &Operation) -> Option<Var> {
        self.available.get(operation).copied()
    }

    pub fn remember(&mut self, operation: Operation, result: Var) {
        self.available.insert(operation.clone(), result);
        self.trail.push(Undo::Operation(operation));
    }
}
