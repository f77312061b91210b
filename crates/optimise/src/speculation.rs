//! What may be computed before it is known to be needed: code that cannot fail, and that costs
//! about as much as the thunk that would suspend it.

use dictum_core::{Case, Effect, Expr, Literal, Pattern, Primitive, Var};

use crate::term::is_allocation;

/// How many primitives may be run for the sake of not building one thunk.
pub const BUDGET: u64 = 14;

/// Whether an expression surely yields a value within the budget.
pub fn is_cheap(expr: &Expr, is_evaluated: &mut impl FnMut(Var) -> bool) -> bool {
    cost(expr, BUDGET, is_evaluated).is_some()
}

fn cost(expr: &Expr, budget: u64, is_evaluated: &mut impl FnMut(Var) -> bool) -> Option<u64> {
    match expr {
        Expr::Var(var) => is_evaluated(*var).then_some(0),
        Expr::Construct(_, fields) => {
            let allocations = fields.iter().filter(|field| !field.is_atom()).count() as u64;
            Some(2 * allocations).filter(|cost| *cost <= budget)
        }
        Expr::Case(case) => {
            let own = scrutinee_cost(case, is_evaluated)? + case.branch_count() as u64 - 1;
            case.branches().try_fold(own, |spent, branch| {
                Some(spent + cost(branch, budget.checked_sub(spent)?, is_evaluated)?)
            })
        }
        _ => is_allocation(expr).then_some(0),
    }
}

/// The cost of a match without its branches, if it can run early.
pub fn scrutinee_cost(case: &Case, is_evaluated: &mut impl FnMut(Var) -> bool) -> Option<u64> {
    // A match may leave out what cannot arrive at it, and what a type rules out.
    let is_total = match case.alternatives.first().map(|first| &first.pattern) {
        Some(Pattern::Constructor(first, _)) => {
            case.default.is_some() || first.siblings as usize == case.alternatives.len()
        }
        _ => case.default.is_some(),
    };
    match &case.scrutinee {
        _ if !is_total || case.refines() => None,
        Expr::Var(var) => is_evaluated(*var).then_some(1),
        Expr::Primitive(primitive, operands) => primitive_cost(*primitive, operands),
        _ => None,
    }
}

pub fn primitive_cost(primitive: Primitive, operands: &[Expr]) -> Option<u64> {
    use Primitive::*;
    match (primitive, operands) {
        (DivideDouble | DivideFloat | SqrtDouble | SqrtFloat, _) => Some(3),
        (
            Quot | Rem | Divide | Modulo | QuotUnsigned | RemUnsigned,
            [_, Expr::Literal(Literal::Word(1..))],
        ) => Some(3),
        _ => matches!(primitive.signature().effect, Effect::Pure | Effect::Test).then_some(1),
    }
}
