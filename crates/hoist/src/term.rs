//! Terms: the pieces of dictionary work, interned so that equal ones are one.
//!
//! # Note: naming on trial
//!
//! Every term is first replaced by a variable, and its *home* is the scope of the innermost variable
//! that it needs. When the walk leaves that scope it has seen all the term's uses. If there are
//! several, or if one is under a lambda or in a loop that the home is outside, the variable is bound
//! there. Otherwise a thunk would buy nothing, and the term goes back where it was.

use dictum_core::{Binder, Constructor, Definition, Expr, Inline, Slot, Var};
use dictum_source::{ModuleId, Name, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

/// What a term may be made of.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Operand {
    Var(Var),
    Global(Name),
    /// An instance with no context.
    Instance(Name),
    /// A constructor with no fields, as stands for an equality.
    Constant(Constructor),
    Term(TermId),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TermId(usize);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Work {
    Instance(Name, Vec<Operand>),
    Select(Slot, Operand),
    Instantiate(Operand, Vec<Operand>),
}

/// A place in the nest of scopes. The default is the top level.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub scopes: u32,
    /// How many lambdas and loops are round it.
    pub repetitions: u32,
}

pub(crate) struct Term {
    work: Work,
    binder: Binder,
    pub home: Place,
    /// It applies an instance to a dictionary that is not a constant.
    pub builds: bool,
    uses: u32,
    is_repeated: bool,
}

#[derive(Default)]
pub(crate) struct Terms {
    terms: Vec<Term>,
    interned: FxHashMap<Work, TermId>,
    /// What is to stand for the variables that have not been bound.
    replacements: FxHashMap<Var, Expr>,
}

impl Work {
    pub fn operands(&self) -> impl Iterator<Item = Operand> + use<'_> {
        let (first, rest): (_, &[Operand]) = match self {
            Work::Instance(_, context) => (None, context),
            Work::Select(_, dictionary) => (Some(*dictionary), &[]),
            Work::Instantiate(overloaded, dictionaries) => (Some(*overloaded), dictionaries),
        };
        first.into_iter().chain(rest.iter().copied())
    }
}

impl Terms {
    pub fn get(&self, id: TermId) -> &Term {
        &self.terms[id.0]
    }

    pub fn find(&self, work: &Work) -> Option<TermId> {
        self.interned.get(work).copied()
    }

    pub fn builds(&self, operand: Operand) -> bool {
        matches!(operand, Operand::Term(id) if self.get(id).builds)
    }

    pub fn text(&self, id: TermId) -> Symbol {
        self.get(id).binder.text
    }

    pub fn add(&mut self, work: Work, home: Place, binder: Binder) -> TermId {
        work.operands().for_each(|operand| self.count_use(operand, home));
        let is_instance = matches!(work, Work::Instance(..));
        let builds =
            home.scopes > 0 && (is_instance || work.operands().any(|one| self.builds(one)));
        let id = TermId(self.terms.len());
        self.interned.insert(work.clone(), id);
        self.terms.push(Term { work, binder, home, builds, uses: 0, is_repeated: false });
        id
    }

    pub fn count_use(&mut self, operand: Operand, at: Place) {
        if let Operand::Term(id) = operand {
            let term = &mut self.terms[id.0];
            term.uses += 1;
            term.is_repeated |= term.uses > 1 || at.repetitions > term.home.repetitions;
        }
    }

    pub fn expr(&self, operand: Operand) -> Expr {
        match operand {
            Operand::Var(var) => Expr::Var(var),
            Operand::Global(name) => Expr::Global(name),
            Operand::Instance(name) => Expr::Instance(name, Vec::new()),
            Operand::Constant(constructor) => Expr::Construct(constructor, Vec::new()),
            Operand::Term(id) => Expr::Var(self.get(id).binder.var),
        }
    }

    /// Decides on the terms of a scope that has ended, and gives those that are to be bound.
    pub fn settle(&mut self, ids: Vec<TermId>) -> Vec<(Binder, Expr)> {
        let mut bindings = Vec::new();
        for id in ids {
            let term = &self.terms[id.0];
            let exprs = |operands: &[Operand]| operands.iter().map(|&one| self.expr(one)).collect();
            let value = match &term.work {
                Work::Instance(name, context) => Expr::Instance(*name, exprs(context)),
                Work::Select(slot, dictionary) => {
                    Expr::Select(*slot, Box::new(self.expr(*dictionary)))
                }
                Work::Instantiate(overloaded, dictionaries) => {
                    Expr::instantiate(self.expr(*overloaded), exprs(dictionaries), true)
                }
            };
            self.interned.remove(&term.work);
            if term.is_repeated {
                bindings.push((term.binder, value));
            } else {
                self.replacements.insert(term.binder.var, value);
            }
        }
        bindings
    }

    /// Makes constants of the terms that need no variable, and puts back those that did not move.
    pub fn finish(
        mut self,
        closed: Vec<TermId>,
        module: ModuleId,
        definitions: &mut Vec<Definition>,
    ) {
        let mut taken: FxHashSet<_> =
            definitions.iter().map(|definition| definition.name).collect();
        let mut numbers = 1..;
        for (binder, body) in self.settle(closed) {
            let mut names = numbers
                .by_ref()
                .map(|number| Name::new(module, &*format!("${}_{number}", binder.text)));
            let name = names.find(|&name| taken.insert(name)).expect("the numbers do not end");
            self.replacements.insert(binder.var, Expr::Global(name));
            definitions.push(Definition {
                name,
                body,
                inline: Inline::Unspecified,
                exported: false,
            });
        }
        definitions.iter_mut().for_each(|definition| self.replace(&mut definition.body));
    }

    fn replace(&self, expr: &mut Expr) {
        if let Expr::Var(var) = expr
            && let Some(replacement) = self.replacements.get(var)
        {
            *expr = replacement.clone();
        }
        expr.for_each_child_mut(|child| self.replace(child));
    }
}
