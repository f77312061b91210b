//! How a worker takes its arguments and gives its result, and the code that converts between
//! that and the ordinary boxed convention.

use dictum_core::{Binder, Constructor, Expr, Pattern, Rep, Supply};

use super::spread::Spread;
use crate::term::{bind, field_binders, filler, open, vars};

#[derive(Clone, Debug, PartialEq)]
pub enum Passing {
    Unchanged,
    Absent,
    Evaluated,
    Unboxed(Constructor, Vec<Passing>),
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub parameters: Vec<Passing>,
    pub result: Option<Spread>,
    /// Whether the result is that of an action.
    pub is_action: bool,
}

/// A match that still lacks its body.
pub type Opening = (Expr, Binder, Option<Pattern>);

pub fn after_openings(openings: Vec<Opening>, body: Expr) -> Expr {
    openings.into_iter().rfold(body, |body, (value, binder, pattern)| match pattern {
        Some(pattern) => open(value, binder, pattern, body),
        None => Expr::sequence(value, &[binder], body),
    })
}

impl Passing {
    /// How many arguments it becomes.
    pub fn width(&self) -> usize {
        match self {
            Passing::Absent => 0,
            Passing::Unboxed(_, fields) => fields.iter().map(Passing::width).sum(),
            _ => 1,
        }
    }

    /// Evaluates a value and takes it apart.
    pub fn take_apart(
        &self,
        value: Expr,
        openings: &mut Vec<Opening>,
        parts: &mut Vec<Expr>,
        supply: &mut Supply,
    ) {
        match self {
            Passing::Unchanged => parts.push(value),
            Passing::Absent => {}
            Passing::Evaluated => {
                let binder = supply.binder("value", Rep::Value);
                openings.push((value, binder, None));
                parts.push(Expr::Var(binder.var));
            }
            Passing::Unboxed(constructor, passings) => {
                let binder = supply.binder("value", Rep::Value);
                let fields = field_binders(*constructor, binder, supply);
                let values = vars(&fields);
                openings.push((value, binder, Some(Pattern::Constructor(*constructor, fields))));
                for (passing, field) in passings.iter().zip(values) {
                    passing.take_apart(field, openings, parts, supply);
                }
            }
        }
    }

    /// The value again, from new parameters that are named like the old one.
    fn put_together(&self, old: Binder, parameters: &mut Vec<Binder>, supply: &mut Supply) -> Expr {
        let rep = match self {
            Passing::Absent => return filler(old.rep),
            Passing::Unboxed(constructor, passings) => {
                let field = |(passing, rep): (&Passing, Rep)| {
                    passing.put_together(Binder { rep, ..old }, parameters, supply)
                };
                let fields = passings.iter().zip(constructor.fields()).map(field).collect();
                return Expr::Construct(*constructor, fields);
            }
            Passing::Evaluated => Rep::Value,
            Passing::Unchanged => old.rep,
        };
        let parameter = supply.binder(old.text, rep);
        parameters.push(parameter);
        Expr::Var(parameter.var)
    }
}

impl Signature {
    pub fn changes_anything(&self) -> bool {
        self.result.is_some() || self.parameters.iter().any(|one| *one != Passing::Unchanged)
    }

    /// Prepares the arguments, and gives them to `call`.
    pub fn pass(
        &self,
        arguments: Vec<Expr>,
        supply: &mut Supply,
        call: impl FnOnce(Vec<Expr>, &mut Supply) -> Expr,
    ) -> Expr {
        let (mut openings, mut parts) = (Vec::new(), Vec::new());
        for (passing, argument) in self.parameters.iter().zip(arguments) {
            passing.take_apart(argument, &mut openings, &mut parts, supply);
        }
        after_openings(openings, call(parts, supply))
    }

    /// A call of the worker, which gives what the worker does.
    pub fn tail_call(&self, worker: Expr, arguments: Vec<Expr>, supply: &mut Supply) -> Expr {
        self.pass(arguments, supply, |parts, _| apply_worker(worker, parts))
    }

    /// A call of the worker that means what a full call of the original did.
    pub fn call(&self, worker: Expr, arguments: Vec<Expr>, supply: &mut Supply) -> Expr {
        self.pass(arguments, supply, |parts, supply| {
            let call = apply_worker(worker, parts);
            let Some(spread) = &self.result else { return call };
            let results: Vec<_> =
                spread.reps().iter().map(|&rep| supply.binder("result", rep)).collect();
            let mut openings = Vec::new();
            let value = spread.rebuild(&results, &mut openings, supply);
            let value = if self.is_action { Expr::Results(vec![value]) } else { value };
            Expr::sequence(call, &results, after_openings(openings, value))
        })
    }

    /// The function with the ordinary convention, which calls the worker.
    pub fn wrapper(&self, worker: Expr, like: &[Binder], supply: &mut Supply) -> Expr {
        let parameters: Vec<_> =
            like.iter().map(|old| Binder { var: supply.var(), ..*old }).collect();
        let body = self.call(worker, vars(&parameters), supply);
        Expr::lambda(parameters, body)
    }

    /// Changes the parameters of a function or a join point to those of its worker.
    pub fn receive(&self, parameters: &mut Vec<Binder>, body: &mut Expr, supply: &mut Supply) {
        for (passing, old) in self.parameters.iter().zip(std::mem::take(parameters)) {
            match passing {
                Passing::Unchanged => parameters.push(old),
                Passing::Evaluated => parameters.push(Binder { rep: Rep::Value, ..old }),
                _ => {
                    let value = passing.put_together(old, parameters, supply);
                    *body = match old.rep.is_pointer() {
                        true => bind(old, value, body.take()),
                        false => Expr::sequence(value, &[old], body.take()),
                    };
                }
            }
        }
    }

    /// Returns the parts of what an expression in tail position gives.
    pub fn give_back(&self, tail: Expr, supply: &mut Supply) -> Expr {
        match &self.result {
            Some(spread) if self.is_action => {
                let result = supply.binder("result", Rep::Pointer);
                Expr::sequence(tail, &[result], spread.give(Expr::Var(result.var), supply))
            }
            Some(spread) => spread.give(tail, supply),
            None => tail,
        }
    }
}

/// A worker that needs no argument takes a word that it ignores.
fn apply_worker(worker: Expr, parts: Vec<Expr>) -> Expr {
    Expr::apply(worker, if parts.is_empty() { vec![Expr::word(0)] } else { parts })
}
