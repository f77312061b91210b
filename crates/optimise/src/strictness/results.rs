//! Finds the functions that build their result afresh, and so can return its fields instead.
//!
//! ```text
//! step = \n -> case n + 1 of m -> (Int m, n)      returns (Int _, _)
//! ```
//!
//! A function that ends in any other call keeps its boxed result, so no tail call is lost.

use dictum_core::{Binder, Case, Expr, Join, Pattern, Var};
use dictum_source::Name;
use rustc_hash::FxHashMap;

use super::outcome::{Outcome, weaken};
use super::signature::Signature;
use crate::knowledge::Globals;
use crate::table::Table;
use crate::term::is_number;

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
            Expr::Apply(..) => {
                expr.for_each_child(|child| drop(self.value(child)));
                match self.callee(expr) {
                    Some(outcome @ (Outcome::Never | Outcome::Built(_))) => outcome.clone(),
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

    /// What is assumed of the function, if this is a full call of one that is being analysed.
    fn callee(&self, call: &Expr) -> Option<&Outcome> {
        let Expr::Apply(function, arguments) = call else { return None };
        let (arity, outcome) = match **function {
            Expr::Var(var) => self.found.functions[var].as_ref()?,
            Expr::Global(name) => self.members.get(&name)?,
            _ => return None,
        };
        (*arity == arguments.len()).then_some(outcome)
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
                let outcomes = fields.iter().map(|field| self.value(field)).collect();
                // The cells of a lazy structure are rarely taken apart by the caller at once.
                let is_cell =
                    constructor.siblings > 1 && fields.iter().any(|it| self.callee(it).is_some());
                if is_cell { Outcome::Unknown } else { Outcome::built(*constructor, outcomes) }
            }
            _ => {
                self.expr(expr);
                Outcome::Unknown
            }
        }
    }

    fn joins(&mut self, joins: &[Join], body: &Expr) -> Outcome {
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
                    self.found.values[field.var] = scrutinee.field(*constructor, index);
                }
                // Boxing a number again is cheap, and a choice is no worse for being made again.
                if is_number(*constructor) || constructor.siblings > 1 {
                    let known =
                        (0..constructor.arity as usize).map(|at| scrutinee.field(*constructor, at));
                    self.found.values[case.binders[0].var] =
                        Outcome::built(*constructor, known.collect());
                }
            }
            all = all.or(self.expr(&alternative.body));
        }
        if let [binder] = &case.binders[..] {
            self.found.values[binder.var] = scrutinee;
        }
        all = case.default.iter().fold(all, |all, default| all.or(self.expr(default)));
        // See the note on shapes without types.
        if case.refines() && all != Outcome::Never { Outcome::Unknown } else { all }
    }
}
