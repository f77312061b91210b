//! How a worker takes its arguments and gives its result, and the code that converts between
//! that and the ordinary boxed convention.

use dictum_core::{Binder, Constructor, Expr, Pattern, Rep, Supply};

use crate::term::{bind, field_binders, filler, for_each_tail, open, vars};

#[derive(Clone, Debug, PartialEq)]
pub enum Passing {
    Unchanged,
    Absent,
    Evaluated,
    Unboxed(Constructor, Vec<Passing>),
}

/// A value that is returned as its fields, some of which may be returned as theirs.
#[derive(Clone, Debug, PartialEq)]
pub struct Spread {
    pub constructor: Constructor,
    pub fields: Vec<Option<Spread>>,
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub parameters: Vec<Passing>,
    pub result: Option<Spread>,
    /// Whether the result is that of an action.
    pub is_action: bool,
}

/// A match that still lacks its body.
type Opening = (Expr, Binder, Option<Pattern>);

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

impl Spread {
    pub fn reps(&self) -> Vec<Rep> {
        let field =
            |(spread, rep): (&Option<Spread>, Rep)| spread.as_ref().map_or(vec![rep], Spread::reps);
        self.fields.iter().zip(self.constructor.fields()).flat_map(field).collect()
    }

    fn passing(&self) -> Passing {
        let field =
            |spread: &Option<Spread>| spread.as_ref().map_or(Passing::Unchanged, Spread::passing);
        Passing::Unboxed(self.constructor, self.fields.iter().map(field).collect())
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

    /// A call of the worker that means what a full call of the original did.
    pub fn call(&self, worker: Expr, arguments: Vec<Expr>, supply: &mut Supply) -> Expr {
        self.pass(arguments, supply, |mut parts, supply| {
            if parts.is_empty() {
                parts.push(Expr::word(0));
            }
            let call = Expr::apply(worker, parts);
            let Some(spread) = &self.result else { return call };
            let (mut results, like) = (Vec::new(), supply.binder("result", Rep::Pointer));
            let value = spread.passing().put_together(like, &mut results, supply);
            let value = if self.is_action { Expr::Results(vec![value]) } else { value };
            Expr::sequence(call, &results, value)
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

    /// Makes a function's body return the parts of its result.
    pub fn give_back(&self, body: &mut Expr, supply: &mut Supply) {
        let Some(spread) = &self.result else { return };
        let passing = spread.passing();
        for_each_tail(body, &mut |tail| {
            if matches!(tail, Expr::Jump(..)) {
                return;
            }
            let (mut openings, mut parts, mut value) = (Vec::new(), Vec::new(), tail.take());
            if self.is_action {
                let result = supply.binder("result", Rep::Pointer);
                openings.push((std::mem::replace(&mut value, Expr::Var(result.var)), result, None));
            }
            passing.take_apart(value, &mut openings, &mut parts, supply);
            *tail = after_openings(openings, Expr::Results(parts));
        });
    }
}
