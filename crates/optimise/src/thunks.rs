//! The last pass, which makes thunks cheaper.
//!
//! A thunk that would be cheap if its variables were evaluated tests them first, and is built only
//! if one is not. What it computes is then a value for the next such test, so lazy arithmetic on
//! values allocates no thunks.
//!
//! ```text
//! f (x + 1)           case (if x is evaluated then return $! x + 1 else return (x + 1)) of y -> f y
//! ```
//!
//! A thunk that only takes a field out of a variable becomes one that the collector can run.

use dictum_core::{
    Alternative, Binder, Case, Constructor, Effect, Expr, Join, Pattern, Primitive, Rep, Supply,
    Var,
};

use crate::speculation::primitive_cost;
use crate::table::Table;
use crate::term::{as_selector, fresh_copy, is_allocation, is_trivial};
use crate::unfolding::size_within;

/// The cost of all the paths that are tried, in primitives.
const BUDGET: u64 = 40;
/// The code of a larger thunk is not looked at.
const MAX_SIZE: u32 = 90;
/// The most attempts before one call or construction. Each result is live across all the later
/// ones, so a wide record would take code generation quadratic time.
const MAX_ATTEMPTS: usize = 24;

pub fn cheapen_thunks(body: &mut Expr, supply: &mut Supply) {
    Cheapener { supply, states: Table::default() }.expr(body);
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Unknown,
    Evaluated,
    /// It has only just been suspended.
    Suspended,
}

struct Cheapener<'a> {
    supply: &'a mut Supply,
    states: Table<State>,
}

/// Code that yields a lazy pointer, and the variable for that.
type Attempt = (Expr, Binder);

/// What the path taken so far has shown.
#[derive(Clone, Copy, Default)]
struct Path {
    /// Another path from here fails, so an operation that needs a check has had it.
    is_guarded: bool,
    /// This is the quick way through an operation on small integers.
    is_quick: bool,
}

/// The state of one attempt.
struct Trial {
    slow: Var,
    budget: u64,
    succeeds: bool,
}

impl Cheapener<'_> {
    fn expr(&mut self, expr: &mut Expr) {
        self.declare(expr);
        let mut attempts = Vec::new();
        match expr {
            Expr::Let(binder, value, body) => {
                self.operand(value, &mut attempts);
                self.states[binder.var] = match **value {
                    Expr::Var(_) => State::Unknown,
                    _ if is_allocation(value) => State::Evaluated,
                    _ => State::Suspended,
                };
                self.expr(body);
            }
            Expr::LetRec(bindings, body) => {
                bindings.iter_mut().for_each(|(_, value)| self.recursive(value));
                self.expr(body);
            }
            Expr::Case(case) => {
                self.step(&mut case.scrutinee, &mut attempts);
                case.branches_mut().for_each(|branch| self.expr(branch));
            }
            Expr::Lambda(_) | Expr::Join(..) | Expr::JoinRec(..) => {
                expr.for_each_child_mut(|child| self.expr(child));
            }
            _ => self.step(expr, &mut attempts),
        }
        let after = |rest, (attempt, binder)| Expr::sequence(attempt, &[binder], rest);
        *expr = attempts.into_iter().rfold(expr.take(), after);
    }

    fn declare(&mut self, expr: &Expr) {
        expr.for_each_binder(|binder| {
            if binder.rep != Rep::Pointer {
                self.states[binder.var] = State::Evaluated;
            }
        });
    }

    fn step(&mut self, expr: &mut Expr, attempts: &mut Vec<Attempt>) {
        match expr {
            Expr::Apply(function, operands) => {
                self.expr(function);
                operands.iter_mut().for_each(|operand| self.operand(operand, attempts));
            }
            Expr::Construct(_, operands)
            | Expr::Jump(_, operands)
            | Expr::Primitive(_, operands)
            | Expr::Foreign(_, operands)
            | Expr::Results(operands) => {
                operands.iter_mut().for_each(|operand| self.operand(operand, attempts));
            }
            Expr::Project(..) | Expr::Update(..) => {
                expr.for_each_child_mut(|it| self.recursive(it))
            }
            _ if expr.is_atom() => {}
            _ => self.expr(expr),
        }
    }

    /// Nothing can run before a recursive binding, and a value must stay one.
    fn recursive(&mut self, value: &mut Expr) {
        match value {
            Expr::Construct(_, fields) => fields.iter_mut().for_each(|field| self.recursive(field)),
            _ => self.suspended(value),
        }
    }

    fn suspended(&mut self, thunk: &mut Expr) {
        match as_selector(thunk) {
            Some((constructor, index, record)) => {
                *thunk = Expr::Project(constructor, index, Box::new(Expr::Var(record)));
            }
            None => self.expr(thunk),
        }
    }

    fn operand(&mut self, operand: &mut Expr, attempts: &mut Vec<Attempt>) {
        if let Expr::Construct(..) = operand {
            return self.step(operand, attempts);
        }
        let quick = (attempts.len() < MAX_ATTEMPTS).then(|| self.quick_way(operand)).flatten();
        self.suspended(operand);
        if let Some((slow, quick)) = quick {
            let result = self.supply.binder("maybe", Rep::Pointer);
            let body = Expr::Results(vec![std::mem::replace(operand, Expr::Var(result.var))]);
            let join = Join { label: slow, parameters: Vec::new(), body };
            attempts.push((Expr::Join(Box::new(join), Box::new(quick)), result));
        }
    }

    /// A copy of a thunk's code that jumps to the label wherever it would do real work.
    fn quick_way(&mut self, thunk: &Expr) -> Option<(Binder, Expr)> {
        if !matches!(thunk, Expr::Case(_)) {
            return None;
        }
        size_within(thunk, MAX_SIZE)?;
        let slow = self.supply.binder("suspend", Rep::Pointer);
        let mut trial = Trial { slow: slow.var, budget: BUDGET, succeeds: false };
        let mut quick = fresh_copy(thunk, self.supply);
        self.hasten(&mut quick, Path::default(), &mut trial)?;
        trial.succeeds.then_some((slow, quick))
    }

    /// `None` if the attempt is not worth making.
    fn hasten(&mut self, expr: &mut Expr, path: Path, trial: &mut Trial) -> Option<()> {
        self.declare(expr);
        match expr {
            Expr::Var(_) | Expr::Global(_) => {}
            Expr::Construct(_, fields) if fields.iter().all(is_plain) => {}
            Expr::Jump(_, arguments) => return arguments.iter().all(is_plain).then_some(()),
            Expr::Join(join, body) => {
                self.hasten(&mut join.body, path, trial)?;
                return self.hasten(body, path, trial);
            }
            Expr::Case(case) if case.branch_count() == 0 => {
                *expr = Expr::Jump(trial.slow, Vec::new());
                return Some(());
            }
            Expr::Case(case) if matches!(case.scrutinee, Expr::Var(_) | Expr::Primitive(..)) => {
                self.hasten_case(case, path, trial)?;
                if let Expr::Var(var) = case.scrutinee
                    && self.states[var] != State::Evaluated
                {
                    case.scrutinee = Expr::Primitive(Primitive::AsValue, vec![Expr::Var(var)]);
                    *expr = self.if_evaluated(var, expr.take(), trial.slow);
                }
                return Some(());
            }
            _ => {
                *expr = Expr::Jump(trial.slow, Vec::new());
                return path.is_quick.then_some(());
            }
        }
        trial.succeeds = true;
        *expr = Expr::Results(vec![expr.take()]);
        Some(())
    }

    fn hasten_case(&mut self, case: &mut Case, mut path: Path, trial: &mut Trial) -> Option<()> {
        let cost = match &case.scrutinee {
            Expr::Var(var) if self.states[*var] == State::Suspended => None,
            Expr::Primitive(primitive, operands) => {
                let is_checked = path.is_guarded && primitive.signature().effect == Effect::Partial;
                primitive_cost(*primitive, operands).or(is_checked.then_some(5))
            }
            _ => Some(1),
        };
        trial.budget = trial.budget.checked_sub(cost?)?;
        path.is_guarded |=
            case.branches().any(|it| matches!(it, Expr::Case(it) if it.branch_count() == 0));
        path.is_quick |= case.alternatives.iter().any(|alternative| {
            matches!(alternative.pattern, Pattern::Constructor(it, _) if it == Constructor::small_integer())
        });
        case.branches_mut().try_for_each(|branch| self.hasten(branch, path, trial))
    }

    fn if_evaluated(&mut self, var: Var, quick: Expr, slow: Var) -> Expr {
        Expr::Case(Box::new(Case {
            scrutinee: Expr::Primitive(Primitive::PointerTag, vec![Expr::Var(var)]),
            binders: [self.supply.binder("tag", Rep::Word)].into(),
            alternatives: vec![Alternative {
                pattern: Pattern::Word(0),
                body: Expr::Jump(slow, Vec::new()),
            }],
            default: Some(quick),
        }))
    }
}

/// Whether it is allocated without any thunk.
fn is_plain(field: &Expr) -> bool {
    is_trivial(field)
        || matches!(field, Expr::Construct(_, fields) if fields.iter().all(Expr::is_atom))
}
