//! Floats each `let` inward, to the innermost branch or thunk that holds all its uses, so that
//! the other paths do not allocate it. Nothing moves under a lambda or into a loop.
//!
//! ```text
//! let p = f x in case b of True  -> 0             case b of True  -> 0
//!                          False -> g p p                   False -> let p = f x in g p p
//! ```
//!
//! The tree is taken apart into *points*, the places where a binding could go, each with its own
//! expression. A binding goes to the common ancestor of the points that use it, and then the tree
//! is put together again.

use dictum_core::{Binder, Expr, Literal, Var};

use crate::table::Table;
use crate::term::{as_selector, is_allocation};

/// A jump to this label, with the number of a point, stands for that point's expression.
const HOLE: Var = Var(u32::MAX);

pub fn sink(expr: &mut Expr) {
    let mut sinker = Sinker { points: vec![Point::default()], uses: Table::default() };
    sinker.expr(expr, 0);
    *expr = sinker.assemble(expr.take(), 0);
}

#[derive(Default)]
struct Point {
    parent: usize,
    /// A higher ancestor, chosen so that any ancestor is reached in logarithmic time.
    skip: usize,
    depth: usize,
    lambdas: usize,
    thunks: usize,
    /// The innermost comes first.
    bindings: Vec<Bindings>,
    body: Option<Expr>,
}

struct Bindings {
    members: Vec<(Binder, Expr)>,
    is_recursive: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Entry {
    Branch,
    Thunk,
    Lambda,
}

struct Sinker {
    points: Vec<Point>,
    /// The innermost point that holds every use so far.
    uses: Table<Option<usize>>,
}

impl Sinker {
    /// Takes apart the expression that a point starts with.
    fn expr(&mut self, expr: &mut Expr, at: usize) {
        match expr {
            Expr::Var(var) => {
                let earlier = self.uses[*var].unwrap_or(at);
                self.uses[*var] = Some(self.common_ancestor(earlier, at));
            }
            Expr::Let(binder, value, body) => {
                self.expr(body, at);
                self.place(
                    Bindings { members: vec![(*binder, value.take())], is_recursive: false },
                    at,
                );
                *expr = body.take();
            }
            Expr::LetRec(members, body) => {
                self.expr(body, at);
                self.place(Bindings { members: std::mem::take(members), is_recursive: true }, at);
                *expr = body.take();
            }
            Expr::Lambda(lambda) => self.apart(&mut lambda.body, at, Entry::Lambda),
            Expr::Case(case) => {
                self.operand(&mut case.scrutinee, at, Entry::Branch);
                case.branches_mut().for_each(|branch| self.apart(branch, at, Entry::Branch));
            }
            Expr::Join(..) => expr.for_each_child_mut(|child| self.apart(child, at, Entry::Branch)),
            Expr::JoinRec(joins, body) => {
                joins.iter_mut().for_each(|join| self.apart(&mut join.body, at, Entry::Lambda));
                self.apart(body, at, Entry::Branch);
            }
            _ => expr.for_each_child_mut(|child| self.operand(child, at, Entry::Thunk)),
        }
    }

    /// Nothing moves into an atom, a value or a selector, nor round the call that a match runs.
    fn operand(&mut self, expr: &mut Expr, at: usize, entry: Entry) {
        let is_closed = match entry {
            Entry::Thunk => as_selector(expr).is_some(),
            _ => matches!(expr, Expr::Apply(..) | Expr::Primitive(..) | Expr::Foreign(..)),
        };
        if expr.is_atom() || is_allocation(expr) || is_closed {
            self.expr(expr, at);
        } else {
            self.apart(expr, at, entry);
        }
    }

    /// Moves an expression to a new point, and leaves a hole in its place.
    fn apart(&mut self, expr: &mut Expr, parent: usize, entry: Entry) {
        let outer = &self.points[parent];
        let high = &self.points[outer.skip];
        let is_level = outer.depth - high.depth == high.depth - self.points[high.skip].depth;
        let point = Point {
            parent,
            skip: if is_level { high.skip } else { parent },
            depth: outer.depth + 1,
            lambdas: outer.lambdas + usize::from(entry == Entry::Lambda),
            thunks: outer.thunks + usize::from(entry == Entry::Thunk),
            ..Point::default()
        };
        let at = self.points.len();
        self.points.push(point);
        self.expr(expr, at);
        let hole = Expr::Jump(HOLE, vec![Expr::word(at as i64)]);
        self.points[at].body = Some(std::mem::replace(expr, hole));
    }

    fn place(&mut self, mut bindings: Bindings, from: usize) {
        let uses = bindings.members.iter().filter_map(|(binder, _)| self.uses[binder.var]);
        let Some(used) = uses.reduce(|left, right| self.common_ancestor(left, right)) else {
            return;
        };
        // The collector can evaluate a selector only once it has been allocated.
        let is_selector = bindings.members.iter().any(|(_, value)| as_selector(value).is_some());
        let Point { lambdas, thunks, .. } = self.points[from];
        let to =
            self.climb(used, |at| at.lambdas <= lambdas && (!is_selector || at.thunks <= thunks));
        bindings.members.iter_mut().for_each(|(_, value)| self.operand(value, to, Entry::Thunk));
        self.points[to].bindings.push(bindings);
    }

    /// The innermost ancestor that passes a test, which all of its own ancestors pass too.
    fn climb(&self, mut point: usize, passes: impl Fn(&Point) -> bool) -> usize {
        while !passes(&self.points[point]) {
            let Point { parent, skip, .. } = self.points[point];
            point = if passes(&self.points[skip]) { parent } else { skip };
        }
        point
    }

    fn common_ancestor(&self, left: usize, right: usize) -> usize {
        let depth = self.points[left].depth.min(self.points[right].depth);
        let [mut left, mut right] = [left, right].map(|it| self.climb(it, |at| at.depth <= depth));
        while left != right {
            let (one, other) = (&self.points[left], &self.points[right]);
            (left, right) = match one.skip == other.skip {
                true => (one.parent, other.parent),
                false => (one.skip, other.skip),
            };
        }
        left
    }

    fn assemble(&mut self, mut body: Expr, at: usize) -> Expr {
        self.fill(&mut body);
        std::mem::take(&mut self.points[at].bindings).into_iter().fold(
            body,
            |body, mut bindings| {
                bindings.members.iter_mut().for_each(|(_, value)| self.fill(value));
                match bindings.members.pop_if(|_| !bindings.is_recursive) {
                    Some((binder, value)) => Expr::Let(binder, Box::new(value), Box::new(body)),
                    None => Expr::LetRec(bindings.members, Box::new(body)),
                }
            },
        )
    }

    fn fill(&mut self, expr: &mut Expr) {
        if let Expr::Jump(HOLE, number) = expr
            && let [Expr::Literal(Literal::Word(at))] = number[..]
            && let Some(body) = self.points[at as usize].body.take()
        {
            *expr = self.assemble(body, at as usize);
        } else {
            expr.for_each_child_mut(|child| self.fill(child));
        }
    }
}
