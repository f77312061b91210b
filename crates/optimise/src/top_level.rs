//! Moves the bindings round a top-level value out to the top level, where they can be known.
//!
//! ```text
//! f = letrec go = \x -> .. go .. in go            f = \x -> .. f ..
//! ```

use dictum_core::{Binder, Expr, Inline, Rep, Var};
use dictum_source::Name;
use rustc_hash::FxHashMap;

use crate::knowledge::Globals;
use crate::term::{is_allocation, is_trivial, substitute};

/// The fields of a record with no more than this many are named, so that a match can see them.
const MAX_NAMED_FIELDS: u32 = 12;

pub struct Piece {
    pub name: Name,
    pub body: Expr,
    pub inline: Inline,
}

/// Adds the definition and whatever floats out of it to `pieces`.
pub fn float_to_top(mut piece: Piece, globals: &mut Globals, pieces: &mut Vec<Piece>) {
    let mut bindings = peel(&mut piece.body);
    let mut names: FxHashMap<Var, Expr> = FxHashMap::default();
    if let Expr::Var(own) = piece.body
        && let Some(place) = bindings.iter().position(|(binder, _)| binder.var == own)
    {
        piece.body = bindings.remove(place).1;
        names.insert(own, Expr::Global(piece.name));
    }
    let parent = piece.name;
    let name = |(binder, body): (Binder, Expr)| {
        let name = globals.fresh_name(&format!("{parent}.{}", binder.text));
        names.insert(binder.var, Expr::Global(name));
        Piece { name, body, inline: binder.inline }
    };
    let mut floated: Vec<_> = bindings.into_iter().map(name).collect();
    if !names.is_empty() {
        floated.iter_mut().chain([&mut piece]).for_each(|one| substitute(&mut one.body, &names));
    }
    if let Expr::Construct(constructor, fields) = &mut piece.body
        && constructor.siblings == 1
        && constructor.arity <= MAX_NAMED_FIELDS
    {
        for (field, rep) in fields.iter_mut().zip(constructor.fields()) {
            if rep == Rep::Pointer && !is_trivial(field) {
                let name = globals.fresh_name(&format!("{parent}.field"));
                let body = std::mem::replace(field, Expr::Global(name));
                pieces.push(Piece { name, body, inline: Inline::Unspecified });
            }
        }
    }
    floated.into_iter().for_each(|one| float_to_top(one, globals, pieces));
    pieces.push(piece);
}

/// Takes the bindings off the front, if a value is beneath them. A thunk keeps its own, which
/// can then be freed once it has run.
fn peel(expr: &mut Expr) -> Vec<(Binder, Expr)> {
    let mut tail = &*expr;
    while let Expr::Let(_, _, body) | Expr::LetRec(_, body) = tail {
        tail = body;
    }
    let mut bindings = Vec::new();
    if is_allocation(tail) || tail.is_atom() {
        loop {
            match expr.take() {
                Expr::Let(binder, value, body) => {
                    bindings.push((binder, *value));
                    *expr = *body;
                }
                Expr::LetRec(group, body) => {
                    bindings.extend(group);
                    *expr = *body;
                }
                tail => break *expr = tail,
            }
        }
    }
    bindings
}
