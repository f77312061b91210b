//! Between Haskell's lazy, boxed values and the evaluated or unboxed ones that strict fields,
//! primitives and C want.
//!
//! ```text
//! Add# a b, for boxed a and b      case a of Int x# -> case b of Int y# ->
//!                                    let !sum# = Add# x# y# in Int sum#
//! ```

use dictum_core::{Alternative, Binder, Case, Constructor, Expr, Pattern, Rep, Supply};

use crate::Desugarer;

/// The text of a `case`'s binder that nothing refers to.
pub(crate) const UNUSED: &str = "_";

/// The evaluations that must come before an operation, in order.
#[derive(Default)]
pub(crate) struct Operands {
    steps: Vec<Step>,
}

struct Step {
    scrutinee: Expr,
    result: Binder,
    /// The number inside the result, if that is a box to be opened.
    contents: Option<Binder>,
}

impl Operands {
    /// The operand that stands for a Haskell value where this representation is wanted.
    pub(crate) fn prepare(&mut self, supply: &mut Supply, value: Expr, rep: Rep) -> Expr {
        match (rep, value) {
            (Rep::Pointer | Rep::Token, value) => value,
            (Rep::Value, value @ Expr::Construct(..)) => value,
            (Rep::Value, value) => self.run(supply, value, Rep::Value),
            (_, Expr::Construct(_, mut contents)) => contents.swap_remove(0),
            (_, scrutinee) => {
                let (result, number) = (supply.binder(UNUSED, Rep::Value), supply.binder("n", rep));
                self.steps.push(Step { scrutinee, result, contents: Some(number) });
                Expr::Var(number.var)
            }
        }
    }

    /// The variable that holds the result of running an expression.
    pub(crate) fn run(&mut self, supply: &mut Supply, scrutinee: Expr, rep: Rep) -> Expr {
        let result = supply.binder(if rep.is_pointer() { "value" } else { "n" }, rep);
        self.steps.push(Step { scrutinee, result, contents: None });
        Expr::Var(result.var)
    }

    pub(crate) fn before(self, operation: Expr) -> Expr {
        self.steps.into_iter().rev().fold(operation, |body, step| match step.contents {
            None => Expr::sequence(step.scrutinee, &[step.result], body),
            Some(number) => {
                let pattern = Pattern::Constructor(Constructor::boxed(number.rep), vec![number]);
                case(step.scrutinee, step.result, vec![(pattern, body)], None)
            }
        })
    }
}

impl Desugarer<'_> {
    /// The Haskell value of an expression that yields this representation.
    pub(crate) fn boxed_result(&mut self, expr: Expr, rep: Rep) -> Expr {
        if rep.is_pointer() {
            return expr;
        }
        let number = self.supply.binder("n", rep);
        Expr::sequence(expr, &[number], boxed(number))
    }

    /// A `Case` whose result needs no name.
    pub(crate) fn switch(
        &mut self,
        scrutinee: Expr,
        rep: Rep,
        alternatives: Vec<(Pattern, Expr)>,
        default: Option<Expr>,
    ) -> Expr {
        case(scrutinee, self.supply.binder(UNUSED, rep), alternatives, default)
    }

    /// Chooses by whether a machine word is other than zero.
    pub(crate) fn branch_on_word(&mut self, word: Expr, yes: Expr, no: Expr) -> Expr {
        self.switch(word, Rep::Word, vec![(Pattern::Word(0), no)], Some(yes))
    }
}

pub(crate) fn boxed(number: Binder) -> Expr {
    Expr::Construct(Constructor::boxed(number.rep), vec![Expr::Var(number.var)])
}

pub(crate) fn case(
    scrutinee: Expr,
    result: Binder,
    alternatives: Vec<(Pattern, Expr)>,
    default: Option<Expr>,
) -> Expr {
    let alternatives =
        alternatives.into_iter().map(|(pattern, body)| Alternative { pattern, body }).collect();
    Expr::Case(Box::new(Case { scrutinee, binders: [result].into(), alternatives, default }))
}
