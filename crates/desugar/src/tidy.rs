//! Takes out the scaffolding that matching put up and did not need.
//!
//! ```text
//! let !subject = f x in              case f x of subject
//! join next = b in                     Nothing -> a
//! case subject of                      _       -> b
//!   Nothing -> a
//!   _       -> jump next
//! ```

use dictum_core::{Expr, Var};
use rustc_hash::FxHashMap;

use crate::operand::UNUSED;

/// `jumps` says how often each label is jumped to.
pub(crate) fn tidy(expr: &mut Expr, jumps: &FxHashMap<Var, u32>) {
    Tidier { jumps, waiting: FxHashMap::default() }.expression(expr);
}

struct Tidier<'a> {
    jumps: &'a FxHashMap<Var, u32>,
    /// The bodies of join points that are on their way to their one jump.
    waiting: FxHashMap<Var, Expr>,
}

impl Tidier<'_> {
    fn expression(&mut self, expr: &mut Expr) {
        loop {
            *expr = match expr {
                Expr::Join(join, body) if self.jumps[&join.label.var] == 1 => {
                    self.waiting.insert(join.label.var, join.body.take());
                    body.take()
                }
                Expr::Jump(label, _) if let Some(body) = self.waiting.remove(label) => body,
                _ => break,
            };
        }
        expr.for_each_child_mut(|child| self.expression(child));
        merge_cases(expr);
    }
}

/// Joins an evaluation to the `case` that follows it, if that has no use for a name of its own.
fn merge_cases(expr: &mut Expr) {
    if let Expr::Case(outer) = expr
        && let ([subject], []) = (outer.binders.as_slice(), outer.alternatives.as_slice())
        && let Some(Expr::Case(inner)) = &mut outer.default
        && matches!(inner.scrutinee, Expr::Var(var) if var == subject.var)
        && matches!(inner.binders.as_slice(), [result] if result.text.as_str() == UNUSED)
        && subject.rep == inner.binders[0].rep
    {
        outer.alternatives = std::mem::take(&mut inner.alternatives);
        outer.default = inner.default.take();
    }
}
