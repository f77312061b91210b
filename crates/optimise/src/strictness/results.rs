//! Finds the functions that build their result afresh, and so can return its fields instead.
//!
//! ```text
//! step = \n -> case n + 1 of m -> (Int m, n)      returns (Int _, _)
//! ```
//!
//! A function that ends in any other call keeps its boxed result, so no tail call is lost.

use dictum_core::{Binder, Case, Constructor, Expr, Pattern, Rep, Var};
use dictum_source::Name;
use rustc_hash::FxHashMap;

use super::signature::{Passing, Signature, Spread};
use crate::knowledge::Globals;
use crate::table::Table;
use crate::term::is_number;

const MAX_RESULTS: usize = 6;
const MAX_DEPTH: usize = 3;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Outcome {
    Never,
    /// The value of a variable, which can be unboxed if other paths show that it is a number.
    Variable,
    Built(Constructor, Vec<Outcome>),
    #[default]
    Unknown,
}

impl Outcome {
    pub fn or(self, other: Outcome) -> Outcome {
        match (self, other) {
            (Outcome::Never, only) | (only, Outcome::Never) => only,
            (Outcome::Variable, Outcome::Variable) => Outcome::Variable,
            (Outcome::Variable, Outcome::Built(number, fields))
            | (Outcome::Built(number, fields), Outcome::Variable)
                if is_number(number) =>
            {
                Outcome::Built(number, fields)
            }
            (Outcome::Built(left, these), Outcome::Built(right, those)) if left == right => {
                Outcome::Built(left, these.into_iter().zip(those).map(|(a, b)| a.or(b)).collect())
            }
            _ => Outcome::Unknown,
        }
    }

    fn flat(constructor: Constructor) -> Outcome {
        let fits = constructor.siblings == 1
            && !constructor.refines
            && (1..=MAX_RESULTS).contains(&(constructor.arity as usize));
        match fits {
            true => Outcome::Built(constructor, vec![Outcome::Unknown; constructor.arity as usize]),
            false => Outcome::Unknown,
        }
    }

    fn of_parameter(passing: &Passing) -> Outcome {
        match passing {
            Passing::Unboxed(constructor, fields)
                if Outcome::flat(*constructor) != Outcome::Unknown =>
            {
                Outcome::Built(*constructor, fields.iter().map(Outcome::of_parameter).collect())
            }
            _ => Outcome::Unknown,
        }
    }

    /// The same without what is nested too deep, or has too many parts in all.
    fn trimmed(mut self) -> Outcome {
        for depth in (1..=MAX_DEPTH).rev() {
            self.cut(depth);
            if self.spread().is_none_or(|spread| spread.reps().len() <= MAX_RESULTS) {
                break;
            }
        }
        // One evaluated pointer could not be told from an ordinary result.
        if self.spread().is_some_and(|it| it.reps() == [Rep::Value]) {
            Outcome::Unknown
        } else {
            self
        }
    }

    fn cut(&mut self, depth: usize) {
        match self {
            Outcome::Built(..) if depth == 0 => *self = Outcome::Unknown,
            Outcome::Built(_, fields) => fields.iter_mut().for_each(|field| field.cut(depth - 1)),
            _ => {}
        }
    }

    pub fn spread(&self) -> Option<Spread> {
        let Outcome::Built(constructor, fields) = self else { return None };
        Some(Spread {
            constructor: *constructor,
            fields: fields.iter().map(Outcome::spread).collect(),
        })
    }
}

#[derive(Default)]
pub struct Outcomes {
    /// What each local function or join point returns, and the number of its parameters.
    pub functions: Table<Option<(usize, Outcome)>>,
    values: Table<Outcome>,
}

pub struct Analysis<'a> {
    pub globals: &'a Globals<'a>,
    pub members: &'a FxHashMap<Name, (usize, Outcome)>,
    pub signatures: &'a Table<Option<Signature>>,
    pub found: &'a mut Outcomes,
}

impl Analysis<'_> {
    /// What a definition returns, if it is a function that has this signature.
    pub fn definition(&mut self, body: &Expr, signature: Option<&Signature>) -> Outcome {
        match (body, signature) {
            (Expr::Lambda(lambda), Some(signature)) => {
                let outcome = self.function(&lambda.parameters, &lambda.body, Some(signature));
                if lambda.results.is_some() { Outcome::Unknown } else { outcome.trimmed() }
            }
            _ => {
                self.expr(body);
                Outcome::Unknown
            }
        }
    }

    fn function(
        &mut self,
        parameters: &[Binder],
        body: &Expr,
        signature: Option<&Signature>,
    ) -> Outcome {
        let passings = signature.iter().flat_map(|signature| &signature.parameters);
        for (parameter, passing) in parameters.iter().zip(passings) {
            self.found.values[parameter.var] = Outcome::of_parameter(passing);
        }
        self.expr(body)
    }

    fn expr(&mut self, expr: &Expr) -> Outcome {
        match expr {
            Expr::Var(_) | Expr::Global(_) => match self.value(expr) {
                Outcome::Unknown => Outcome::Variable,
                known => known,
            },
            Expr::Construct(..) => self.value(expr),
            Expr::Results(values) if values.len() == 1 => self.value(&values[0]),
            Expr::Apply(function, arguments) => {
                expr.for_each_child(|child| drop(self.value(child)));
                let known = match **function {
                    Expr::Var(var) => self.found.functions[var].as_ref(),
                    Expr::Global(name) => self.members.get(&name),
                    _ => None,
                };
                match known.filter(|(arity, _)| *arity == arguments.len()) {
                    Some((_, outcome @ (Outcome::Never | Outcome::Built(..)))) => outcome.clone(),
                    _ => Outcome::Unknown,
                }
            }
            Expr::Let(binder, value, body) => {
                match &**value {
                    Expr::Lambda(lambda) => {
                        let outcome = self.definition(value, self.signatures[binder.var].as_ref());
                        self.found.functions[binder.var] = Some((lambda.parameters.len(), outcome));
                    }
                    _ => self.found.values[binder.var] = self.value(value),
                }
                self.expr(body)
            }
            Expr::LetRec(bindings, body) => {
                self.group(bindings);
                self.expr(body)
            }
            Expr::Join(join, body) => self.joins(std::slice::from_ref(join), body),
            Expr::JoinRec(joins, body) => self.joins(joins, body),
            // The outcome of a join point is counted where it is bound.
            Expr::Jump(..) => {
                expr.for_each_child(|child| drop(self.value(child)));
                Outcome::Never
            }
            Expr::Case(case) => self.case(case),
            _ => {
                expr.for_each_child(|child| drop(self.expr(child)));
                Outcome::Unknown
            }
        }
    }

    /// What an expression in a lazy position is known to be without evaluating anything.
    fn value(&mut self, expr: &Expr) -> Outcome {
        match expr {
            Expr::Var(var) => self.found.values[*var].clone(),
            Expr::Global(name) => match &self.globals.get(*name).value {
                Some(Expr::Construct(constructor, _)) => Outcome::flat(*constructor),
                _ => Outcome::Unknown,
            },
            Expr::Construct(constructor, fields) => {
                let fields = fields.iter().map(|field| self.value(field)).collect();
                let mut outcome = match Outcome::flat(*constructor) {
                    Outcome::Built(..) => Outcome::Built(*constructor, fields),
                    other => other,
                };
                outcome.cut(MAX_DEPTH);
                outcome
            }
            _ => {
                self.expr(expr);
                Outcome::Unknown
            }
        }
    }

    fn joins(&mut self, joins: &[dictum_core::Join], body: &Expr) -> Outcome {
        let entry = self.expr(body);
        joins.iter().fold(entry, |all, join| {
            let signature = self.signatures[join.label.var].as_ref();
            all.or(self.function(&join.parameters, &join.body, signature))
        })
    }

    fn group(&mut self, bindings: &[(Binder, Expr)]) {
        for (binder, value) in bindings {
            if let Expr::Lambda(lambda) = value {
                self.found.functions[binder.var]
                    .get_or_insert((lambda.parameters.len(), Outcome::Never));
            }
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (binder, value) in bindings {
                let outcome = self.definition(value, self.signatures[binder.var].as_ref());
                changed |= self.weaken(binder.var, outcome);
            }
        }
    }

    fn weaken(&mut self, function: Var, found: Outcome) -> bool {
        self.found.functions[function].as_mut().is_some_and(|(_, assumed)| weaken(assumed, found))
    }

    fn case(&mut self, case: &Case) -> Outcome {
        let scrutinee = match self.expr(&case.scrutinee) {
            Outcome::Variable => Outcome::Unknown,
            known => known,
        };
        if let [binder] = &case.binders[..] {
            self.found.values[binder.var] = scrutinee.clone();
        }
        let mut all = Outcome::Never;
        for alternative in &case.alternatives {
            if let Pattern::Constructor(constructor, fields) = &alternative.pattern {
                for (index, field) in fields.iter().enumerate() {
                    self.found.values[field.var] = match &scrutinee {
                        Outcome::Built(built, known) if built == constructor => {
                            known[index].clone()
                        }
                        Outcome::Never => Outcome::Never,
                        _ => Outcome::Unknown,
                    };
                }
                if is_number(*constructor) {
                    self.found.values[case.binders[0].var] = Outcome::flat(*constructor);
                }
            }
            all = all.or(self.expr(&alternative.body));
        }
        all = case.default.iter().fold(all, |all, default| all.or(self.expr(default)));
        // See the note on shapes without types.
        if case.refines() && all != Outcome::Never { Outcome::Unknown } else { all }
    }
}

/// Moves an assumption toward what was found. Returns whether it changed.
pub fn weaken(assumed: &mut Outcome, found: Outcome) -> bool {
    let found = if found == Outcome::Variable { Outcome::Unknown } else { found };
    let weaker = assumed.clone().or(found);
    std::mem::replace(assumed, weaker) != *assumed
}
