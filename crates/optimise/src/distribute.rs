//! Gives each path its own copy of a small thunk, when some path needs only its value. That path
//! then allocates nothing, which turns the rejecting branch of a fused `filter` into a loop.
//!
//! ```text
//! let rest = go xs in                     join rest = go xs in
//! case p x of True  -> x : rest           case p x of True  -> x : go xs
//!             False -> rest                           False -> jump rest
//! ```
//!
//! A copy goes to each *site*: a branch that uses the variable before it branches again. No site
//! may be followed by another, so no work is repeated. A site that only returns the variable jumps
//! to a copy that all such sites share.

use dictum_core::{Binder, Expr, Inline, Join, Rep, Supply, Var};
use rustc_hash::FxHashMap;

use crate::table::Table;
use crate::term::{as_selector, bind, fresh_copy, is_allocation, is_var, substitute};
use crate::unfolding::size_within;

/// What the further copies of one thunk may add to the code.
const MAX_GROWTH: u32 = 48;
/// A thunk is left alone if finding its sites visits more nodes than this.
const MAX_VISITS: u32 = 3000;

/// Returns whether anything changed.
pub fn distribute(body: &mut Expr, supply: &mut Supply) -> bool {
    let mut distributor = Distributor { supply, is_needed: Table::default(), changed: false };
    distributor.expr(body);
    distributor.changed
}

struct Distributor<'a> {
    supply: &'a mut Supply,
    /// The variables that some branch returns or matches on.
    is_needed: Table<bool>,
    changed: bool,
}

impl Distributor<'_> {
    /// Inner bindings go first, since their copies are sites of the outer ones.
    fn expr(&mut self, expr: &mut Expr) {
        expr.for_each_child_mut(|child| self.expr(child));
        match expr {
            Expr::Case(case) => {
                for var in case.branches().chain([&case.scrutinee]).filter_map(as_var) {
                    self.is_needed[var] = true;
                }
            }
            Expr::Join(join, _) => {
                as_var(&join.body).into_iter().for_each(|var| self.is_needed[var] = true);
            }
            Expr::Let(binder, value, body) if self.is_needed[binder.var] => {
                if let Some(sites) = profitable_sites(binder, value, body) {
                    *expr = self.copy_to_sites(*binder, value.take(), body.take(), &sites);
                    self.changed = true;
                }
            }
            _ => {}
        }
    }

    fn copy_to_sites(
        &mut self,
        binder: Binder,
        value: Expr,
        mut body: Expr,
        sites: &Sites,
    ) -> Expr {
        let label = self.supply.binder(binder.text, Rep::Pointer);
        let (mut position, mut positions) = (0, sites.positions.iter().peekable());
        rewrite_paths(&mut body, &mut |site| {
            position += 1;
            if positions.next_if_eq(&&position).is_none() {
                return false;
            }
            if is_var(site, binder.var) {
                *site = Expr::Jump(label.var, Vec::new());
            } else {
                let own = Binder { var: self.supply.var(), ..binder };
                substitute(site, &FxHashMap::from_iter([(binder.var, Expr::Var(own.var))]));
                *site = bind(own, fresh_copy(&value, self.supply), site.take());
            }
            true
        });
        match sites.returns {
            0 => body,
            _ => {
                let join = Join { label, parameters: Vec::new(), body: value };
                Expr::Join(Box::new(join), Box::new(body))
            }
        }
    }
}

fn as_var(expr: &Expr) -> Option<Var> {
    if let Expr::Var(var) = expr { Some(*var) } else { None }
}

/// Offers each node on a path through the expression, and goes on beneath those that are refused.
fn rewrite_paths(expr: &mut Expr, rewrite: &mut impl FnMut(&mut Expr) -> bool) {
    if rewrite(expr) {
        return;
    }
    match expr {
        Expr::Let(_, _, body) | Expr::LetRec(_, body) => rewrite_paths(body, rewrite),
        Expr::Join(..) | Expr::JoinRec(..) => {
            expr.for_each_child_mut(|child| rewrite_paths(child, rewrite));
        }
        Expr::Case(case) => case.branches_mut().for_each(|branch| rewrite_paths(branch, rewrite)),
        _ => {}
    }
}

fn profitable_sites(binder: &Binder, value: &Expr, body: &Expr) -> Option<Sites> {
    let is_thunk = !value.is_atom() && !is_allocation(value) && as_selector(value).is_none();
    let size = size_within(value, MAX_GROWTH).filter(|_| is_thunk)?;
    let mut sites = Sites { var: binder.var, ..Sites::NONE };
    sites.path(body)?;
    let copies = (sites.positions.len() as u32 - sites.returns) + sites.returns.min(1);
    let pays = sites.positions.len() > 1 && sites.returns + sites.matches > 0;
    (pays && binder.inline != Inline::Never && (copies - 1) * size <= MAX_GROWTH).then_some(sites)
}

struct Sites {
    var: Var,
    /// Each is a count of the nodes that [`rewrite_paths`] has offered by then.
    positions: Vec<u32>,
    position: u32,
    /// How many sites only return the variable, and how many start by matching on it.
    returns: u32,
    matches: u32,
    /// The labels that may be reached after a site, and those that the other paths jump to.
    after_sites: Vec<Var>,
    after_others: Vec<Var>,
    visits: u32,
}

impl Sites {
    const NONE: Sites = Sites {
        var: Var(0),
        positions: Vec::new(),
        position: 0,
        returns: 0,
        matches: 0,
        after_sites: Vec::new(),
        after_others: Vec::new(),
        visits: 0,
    };

    /// `None` if one site could be followed by another.
    fn path(&mut self, expr: &Expr) -> Option<()> {
        self.position += 1;
        self.visits += 1;
        if self.visits > MAX_VISITS {
            return None;
        }
        match expr {
            Expr::Let(_, value, body) if !self.is_in(value) => self.path(body),
            Expr::LetRec(group, body) if !group.iter().any(|(_, value)| self.is_in(value)) => {
                self.path(body)
            }
            Expr::Case(case) if !self.is_in(&case.scrutinee) => {
                case.branches().try_for_each(|branch| self.path(branch))
            }
            Expr::Join(join, body) => self.joins(std::slice::from_ref(join), body),
            Expr::JoinRec(joins, body) => self.joins(joins, body),
            _ if self.is_in(expr) => {
                self.positions.push(self.position);
                self.returns += u32::from(is_var(expr, self.var));
                self.matches +=
                    u32::from(matches!(expr, Expr::Case(it) if is_var(&it.scrutinee, self.var)));
                self.note_jumps(expr);
                Some(())
            }
            Expr::Jump(label, _) => {
                self.after_others.push(*label);
                Some(())
            }
            _ => Some(()),
        }
    }

    fn joins(&mut self, joins: &[Join], body: &Expr) -> Option<()> {
        let (sites, jumps) = (self.positions.len(), self.after_others.len());
        joins.iter().try_for_each(|join| self.path(&join.body))?;
        let (has_site, jumps) = (self.positions.len() > sites, jumps..self.after_others.len());
        self.path(body)?;
        if !joins.iter().any(|join| self.after_sites.contains(&join.label.var)) {
            return Some(());
        }
        self.after_sites.extend(&self.after_others[jumps]);
        (!has_site).then_some(())
    }

    fn note_jumps(&mut self, expr: &Expr) {
        self.visits += 1;
        if let Expr::Jump(label, _) = expr {
            self.after_sites.push(*label);
        }
        expr.for_each_child(|child| self.note_jumps(child));
    }

    fn is_in(&mut self, expr: &Expr) -> bool {
        self.visits += 1;
        let mut is_found = is_var(expr, self.var);
        expr.for_each_child(|child| is_found = is_found || self.is_in(child));
        is_found
    }
}
