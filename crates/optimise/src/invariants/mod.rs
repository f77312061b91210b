//! Computes once what a loop or a function would compute again and again from the same inputs.
//!
//! ```text
//! map (\x -> x + size t) xs           let cell = new Nothing
//!                                     in map (\x -> x + case read cell of
//!                                                         Just n  -> n
//!                                                         Nothing -> write cell (size t)) xs
//! ```
//!
//! # Note: sharing without leaks
//!
//! GHC moves such an expression out of the lambda, where its value stays for as long as the lambda
//! does: a long list that each round would have consumed as it was made is then kept whole. Here
//! nothing moves. The result is remembered in a *cache*, a cell that every full collection empties,
//! so the worst that can happen is to compute it again. A result without pointers goes in an
//! ordinary cell. This runs last, so it gets in the way of no other pass.
//!
//! A loop has taken in the code that follows it, and so has no result. What is remembered of it is
//! the arguments of its last round, and the next run starts with those.

mod choices;
mod exits;
mod survey;
mod tables;

use dictum_core::{Alternative, Binder, Case, Constructor, Expr, Inline, Literal, Pattern};
use dictum_core::{Primitive, Rep, Supply};
use dictum_known as known;
use rustc_hash::FxHashMap;

use self::survey::{Invariant, Work, survey};
pub use self::tables::lift_tables;
use crate::knowledge::Globals;
use crate::term::vars;
use crate::unit::Unit;

/// Keeps a large table inside a function from growing several times over.
const MAX_CELLS: usize = 24;

/// Names a node of a tree, until that node is replaced.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place(*const Expr);

impl Place {
    fn of(expr: &Expr) -> Place {
        Place(expr)
    }
}

/// Returns the top-level cells that the unit now uses.
pub fn remember_invariants(unit: &mut Unit, globals: &mut Globals) -> Vec<Unit> {
    let mut findings = survey(&unit.body, globals);
    if !findings.choices.is_empty() {
        choices::distribute(&mut unit.body, &findings.choices, &mut unit.supply);
        findings = survey(&unit.body, globals);
    }
    let (mut cells, mut edits) = (Vec::new(), FxHashMap::<Place, Vec<Edit>>::default());
    for Invariant { work, home } in findings.invariants.into_iter().take(MAX_CELLS) {
        let mut edit = |place, edit| edits.entry(place).or_default().push(edit);
        let reps = work.reps();
        let binder = unit.supply.binder("cell", Rep::Value);
        let source = if let Some(home) = home {
            edit(home, Edit::Allocate(binder, new_cell(&reps)));
            Expr::Var(binder.var)
        } else {
            let name = globals.fresh_name(&format!("{}.cell", unit.name));
            let body = Expr::sequence(new_cell(&reps), &[binder], Expr::Var(binder.var));
            cells.push(Unit::new(name, body, Inline::Never));
            Expr::Global(name)
        };
        let cell = Cell { source, full: Constructor::new(known::JUST.name(), 1, 2, &reps) };
        match work {
            Work::Call { place, .. } => edit(place, Edit::Call(cell)),
            Work::Loop { entry, exits, parameters } => {
                for exit in exits {
                    edit(exit, Edit::Exit(cell.clone(), parameters.clone()));
                }
                edit(entry, Edit::Enter(cell));
            }
        }
    }
    if !edits.is_empty() {
        rewrite(&mut unit.body, &mut edits, &mut unit.supply);
        unit.lint("remembering invariants");
    }
    cells
}

enum Edit {
    Call(Cell),
    Enter(Cell),
    Exit(Cell, Vec<Binder>),
    Allocate(Binder, Expr),
}

/// Children come first, so that no node has moved when it is reached.
fn rewrite(expr: &mut Expr, edits: &mut FxHashMap<Place, Vec<Edit>>, supply: &mut Supply) {
    expr.for_each_child_mut(|child| rewrite(child, edits, supply));
    let Some(mut own) = edits.remove(&Place::of(expr)) else { return };
    own.sort_by_key(|edit| match edit {
        Edit::Call(_) | Edit::Enter(_) => 0,
        Edit::Exit(..) => 1,
        Edit::Allocate(..) => 2,
    });
    for edit in own {
        *expr = match (edit, expr.take()) {
            (Edit::Call(cell), call) => {
                let results = cell.binders(supply);
                let computed = cell.write(&results, yielded(&results), supply);
                cell.read(yielded, Expr::sequence(call, &results, computed), supply)
            }
            (Edit::Enter(cell), Expr::Jump(label, first)) => {
                cell.read(|last| Expr::Jump(label, vars(last)), Expr::Jump(label, first), supply)
            }
            (Edit::Enter(_), _) => unreachable!("a loop is entered by a jump"),
            (Edit::Exit(cell, parameters), rest) => cell.write(&parameters, rest, supply),
            (Edit::Allocate(binder, new), rest) => Expr::sequence(new, &[binder], rest),
        };
    }
}

fn yielded(results: &[Binder]) -> Expr {
    match results {
        [only] if only.rep != Rep::Pointer => Expr::Var(only.var),
        _ => Expr::Results(vars(results)),
    }
}

fn effect(primitive: Primitive, mut operands: Vec<Expr>) -> Expr {
    operands.push(Expr::Literal(Literal::Token));
    Expr::Primitive(primitive, operands)
}

fn new_cell(reps: &[Rep]) -> Expr {
    let could_leak = reps.iter().any(|rep| rep.is_pointer());
    let empty = Expr::Construct(Constructor::new(known::NOTHING.name(), 0, 2, &[]), Vec::new());
    effect(if could_leak { Primitive::NewCache } else { Primitive::NewRef }, vec![empty])
}

#[derive(Clone)]
struct Cell {
    /// A variable, or a global that is still to be evaluated.
    source: Expr,
    full: Constructor,
}

impl Cell {
    fn binders(&self, supply: &mut Supply) -> Vec<Binder> {
        self.full.fields().map(|rep| supply.binder("kept", rep)).collect()
    }

    fn read(&self, hit: impl Fn(&[Binder]) -> Expr, miss: Expr, supply: &mut Supply) -> Expr {
        let (contents, fields) = (supply.binder("contents", Rep::Pointer), self.binders(supply));
        let body = hit(&fields);
        let choice = Expr::Case(Box::new(Case {
            scrutinee: Expr::Var(contents.var),
            binders: [supply.binder("_", Rep::Value)].into(),
            alternatives: vec![Alternative {
                pattern: Pattern::Constructor(self.full, fields),
                body,
            }],
            default: Some(miss),
        }));
        self.with(supply, |cell| {
            Expr::sequence(effect(Primitive::ReadRef, vec![cell]), &[contents], choice)
        })
    }

    fn write(&self, values: &[Binder], rest: Expr, supply: &mut Supply) -> Expr {
        let contents = Expr::Construct(self.full, vars(values));
        self.with(supply, |cell| {
            Expr::sequence(effect(Primitive::WriteRef, vec![cell, contents]), &[], rest)
        })
    }

    fn with(&self, supply: &mut Supply, body: impl FnOnce(Expr) -> Expr) -> Expr {
        if let Expr::Var(_) = self.source {
            return body(self.source.clone());
        }
        let cell = supply.binder("cell", Rep::Value);
        Expr::sequence(self.source.clone(), &[cell], body(Expr::Var(cell.var)))
    }
}
