//! Questions about the form of an expression, and ways to copy one.

use dictum_core::{Binder, Constructor, Expr, Lambda, Literal, Pattern, Rep, Supply, Var};
use dictum_source::Name;
use rustc_hash::FxHashMap;

/// Whether copying it costs nothing: an atom, or a constant that needs no allocation.
pub fn is_trivial(expr: &Expr) -> bool {
    match expr {
        Expr::Construct(_, fields) => matches!(fields[..], [] | [Expr::Literal(_)]),
        Expr::Instance(_, context) => context.is_empty(),
        _ => expr.is_atom(),
    }
}

/// Whether it is allocated as it stands, and never suspended.
pub fn is_allocation(expr: &Expr) -> bool {
    matches!(expr, Expr::Construct(..) | Expr::Lambda(_) | Expr::Dictionary(..))
}

pub fn same_trivial(left: &Expr, right: &Expr) -> bool {
    match (left, right) {
        (Expr::Var(left), Expr::Var(right)) => left == right,
        (Expr::Global(left), Expr::Global(right)) => left == right,
        (Expr::Literal(left), Expr::Literal(right)) => left == right,
        (Expr::Construct(left, these), Expr::Construct(right, those)) => {
            left == right && all_same(these, those)
        }
        _ => false,
    }
}

pub fn all_same(these: &[Expr], those: &[Expr]) -> bool {
    these.len() == those.len() && these.iter().zip(those).all(|(a, b)| same_trivial(a, b))
}

pub fn is_var(expr: &Expr, var: Var) -> bool {
    matches!(expr, Expr::Var(found) if *found == var)
}

/// Whether the expressions are exactly these variables.
pub fn are_vars(exprs: &[Expr], binders: &[Binder]) -> bool {
    exprs.len() == binders.len() && exprs.iter().zip(binders).all(|(e, b)| is_var(e, b.var))
}

pub fn vars(binders: &[Binder]) -> Vec<Expr> {
    binders.iter().map(|binder| Expr::Var(binder.var)).collect()
}

pub fn is_worker(lambda: &Lambda) -> bool {
    let is_special = |binder: &Binder| !matches!(binder.rep, Rep::Pointer | Rep::Token);
    lambda.results.is_some() || lambda.parameters.iter().any(is_special)
}

/// Whether it is a lambda over dictionaries.
pub fn is_overloaded(expr: &Expr) -> bool {
    matches!(expr, Expr::Lambda(lambda) if lambda.parameters[0].is_dictionary)
}

pub fn has_overloading(expr: &Expr) -> bool {
    let mut found = matches!(
        expr,
        Expr::Instance(..) | Expr::Dictionary(..) | Expr::Select(..) | Expr::Instantiate { .. }
    );
    expr.for_each_child(|child| found = found || has_overloading(child));
    found
}

/// Whether it is the box of a machine number, or a type laid out like one.
pub fn is_number(constructor: Constructor) -> bool {
    constructor.siblings == 1 && constructor.arity == 1 && !constructor.field(0).is_pointer()
}

/// The record and the field, if the expression only takes one pointer out of a variable.
pub fn as_selector(expr: &Expr) -> Option<(Constructor, u32, Var)> {
    match expr {
        Expr::Project(constructor, index, record) => match **record {
            Expr::Var(record) => Some((*constructor, *index, record)),
            _ => None,
        },
        Expr::Case(case) => match (&case.scrutinee, &case.alternatives[..], &case.default) {
            (Expr::Var(record), [only], None) => {
                let Pattern::Constructor(constructor, fields) = &only.pattern else { return None };
                let index = fields.iter().position(|field| is_var(&only.body, field.var))?;
                let fits = constructor.siblings == 1 && fields[index].rep.is_pointer();
                fits.then_some((*constructor, index as u32, *record))
            }
            _ => None,
        },
        _ => None,
    }
}

/// Something to pass where nothing will look at it.
pub fn filler(rep: Rep) -> Expr {
    match rep {
        Rep::Pointer | Rep::Value => Expr::unit(),
        Rep::Word => Expr::word(0),
        Rep::Double => Expr::Literal(Literal::Double(0)),
        Rep::Float => Expr::Literal(Literal::Float(0)),
        Rep::Token => Expr::Literal(Literal::Token),
    }
}

/// Stands where types rule out that control arrives.
pub fn unreachable() -> Expr {
    Expr::never_returns(Expr::word(0))
}

pub fn bind(binder: Binder, value: Expr, body: Expr) -> Expr {
    Expr::Let(Binder { rep: Rep::Pointer, ..binder }, Box::new(value), Box::new(body))
}

/// A match with a single alternative.
pub fn open(value: Expr, binder: Binder, pattern: Pattern, body: Expr) -> Expr {
    Expr::Case(Box::new(dictum_core::Case {
        scrutinee: value,
        binders: [binder].into(),
        alternatives: vec![dictum_core::Alternative { pattern, body }],
        default: None,
    }))
}

pub fn field_binders(constructor: Constructor, like: Binder, supply: &mut Supply) -> Vec<Binder> {
    constructor.fields().map(|rep| supply.binder(like.text, rep)).collect()
}

pub fn for_each_global(expr: &Expr, visit: &mut impl FnMut(Name)) {
    if let Expr::Global(name) | Expr::Instance(name, _) = expr {
        visit(*name);
    }
    expr.for_each_child(|child| for_each_global(child, visit));
}

/// Visits the expressions whose result is the result of the whole, jumps included.
pub fn for_each_tail(expr: &mut Expr, visit: &mut impl FnMut(&mut Expr)) {
    match expr {
        Expr::Let(_, _, body) | Expr::LetRec(_, body) => for_each_tail(body, visit),
        Expr::Join(..) | Expr::JoinRec(..) => {
            expr.for_each_child_mut(|child| for_each_tail(child, visit));
        }
        Expr::Case(case) => case.branches_mut().for_each(|branch| for_each_tail(branch, visit)),
        _ => visit(expr),
    }
}

/// Replaces free variables by closed or trivial expressions.
pub fn substitute(expr: &mut Expr, replacements: &FxHashMap<Var, Expr>) {
    match expr {
        Expr::Var(var) => {
            if let Some(replacement) = replacements.get(var) {
                *expr = replacement.clone();
            }
        }
        _ => expr.for_each_child_mut(|child| substitute(child, replacements)),
    }
}

/// Gives every binder in the expression a new variable.
pub fn refresh(expr: &mut Expr, supply: &mut Supply) {
    rename(expr, supply, &mut FxHashMap::default());
}

pub fn fresh_copy(expr: &Expr, supply: &mut Supply) -> Expr {
    let mut copy = expr.clone();
    refresh(&mut copy, supply);
    copy
}

fn rename(expr: &mut Expr, supply: &mut Supply, renamed: &mut FxHashMap<Var, Var>) {
    if let Expr::Var(var) | Expr::Jump(var, _) = expr
        && let Some(new) = renamed.get(var)
    {
        *var = *new;
    }
    expr.for_each_binder_mut(|binder| {
        let new = supply.var();
        renamed.insert(std::mem::replace(&mut binder.var, new), new);
    });
    expr.for_each_child_mut(|child| rename(child, supply, renamed));
}
