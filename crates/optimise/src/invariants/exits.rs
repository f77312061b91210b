//! Finds the loop that each branch may go round again. It has left any loop inside that one, and
//! so runs once for each run of those, however deep in them it is written.

use dictum_core::Expr;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Place;
use crate::table::Table;

/// Loops are numbered from 1, each before those inside it.
pub type LoopId = u32;

type Loops = SmallVec<[LoopId; 4]>;

#[derive(Default)]
pub struct Exits {
    loops: FxHashMap<Place, LoopId>,
    /// The innermost loop that a branch may continue, if there is any.
    continued: FxHashMap<Place, LoopId>,
    /// The loops that a jump to a label may continue.
    labels: Table<Loops>,
}

impl Exits {
    pub fn of(expr: &Expr) -> Exits {
        let mut exits = Exits::default();
        exits.expr(expr);
        exits
    }

    pub fn id(&self, loop_: &Expr) -> LoopId {
        self.loops[&Place::of(loop_)]
    }

    pub fn has_left(&self, branch: &Expr, id: LoopId) -> bool {
        self.continued.get(&Place::of(branch)).is_none_or(|&innermost| innermost < id)
    }

    fn expr(&mut self, expr: &Expr) -> Loops {
        let mut found = Loops::new();
        match expr {
            Expr::Let(_, value, body) => {
                self.expr(value);
                return self.expr(body);
            }
            Expr::LetRec(bindings, body) => {
                bindings.iter().for_each(|(_, value)| _ = self.expr(value));
                return self.expr(body);
            }
            Expr::Case(case) => {
                self.expr(&case.scrutinee);
                case.branches().for_each(|branch| self.branch(branch, &mut found));
            }
            Expr::Join(join, body) => {
                self.branch(&join.body, &mut found);
                self.labels[join.label.var] = std::mem::take(&mut found);
                return self.expr(body);
            }
            Expr::JoinRec(joins, body) => {
                let id = self.loops.len() as LoopId + 1;
                self.loops.insert(Place::of(expr), id);
                joins.iter().for_each(|join| self.labels[join.label.var].push(id));
                joins.iter().for_each(|join| self.branch(&join.body, &mut found));
                found.retain(|other| *other != id);
                joins.iter().for_each(|join| self.labels[join.label.var] = found.clone());
                return self.expr(body);
            }
            _ => {
                expr.for_each_child(|child| _ = self.expr(child));
                if let Expr::Jump(label, _) = expr {
                    return self.labels[*label].clone();
                }
            }
        }
        found
    }

    fn branch(&mut self, branch: &Expr, all: &mut Loops) {
        let own = self.expr(branch);
        self.continued.extend(own.iter().max().map(|&id| (Place::of(branch), id)));
        all.extend(own);
        all.sort_unstable();
        all.dedup();
    }
}
