//! Cheap eagerness: a parameter of a local function is passed evaluated, although it is not
//! strict, if every argument for it is a value already or can be speculated.
//!
//! ```text
//! letrec from = \n -> n : from (n + 1)            letrec from = \!n -> n : from $! n + 1
//! in from 0                                       in from 0
//! ```
//!
//! Here `n + 1` is cheap only if `n` is evaluated, so every parameter is assumed to be until an
//! argument shows otherwise. After Faxén, "Cheap eagerness".

use dictum_core::{Binder, Expr, Pattern, Rep, Supply, Var};

use crate::knowledge::Globals;
use crate::speculation::is_cheap;
use crate::table::Table;
use crate::unit::Unit;

/// Returns whether a parameter that is matched on is now evaluated.
pub fn pass_eagerly(unit: &mut Unit, globals: &Globals) -> bool {
    let mut survey = Survey { globals, variables: Table::default(), failed: Vec::new() };
    survey.expr(&unit.body);
    let Survey { mut variables, mut failed, .. } = survey;
    while let Some(var) = failed.pop() {
        variables[var].is_evaluated = false;
        failed.append(&mut variables[var].dependents);
    }
    let is_gain = |it: &Variable| it.is_lazy_parameter && it.is_evaluated && it.is_matched;
    let has_gain = variables.iter_mut().any(|(_, variable)| is_gain(variable));
    if has_gain {
        rewrite(&mut unit.body, &variables, &mut unit.supply);
    }
    has_gain
}

#[derive(Default)]
struct Variable {
    /// It is evaluated, or assumed to be cheap to evaluate.
    is_evaluated: bool,
    is_lazy_parameter: bool,
    is_matched: bool,
    /// The variables that are cheap only if this is.
    dependents: Vec<Var>,
    /// If it is a function or a label.
    parameters: Vec<Var>,
}

struct Survey<'a> {
    globals: &'a Globals<'a>,
    variables: Table<Variable>,
    failed: Vec<Var>,
}

impl Survey<'_> {
    fn expr(&mut self, expr: &Expr) {
        expr.for_each_binder(|binder| {
            self.variables[binder.var].is_evaluated |= binder.rep != Rep::Pointer
        });
        match expr {
            Expr::Var(var) => self.call(*var, &[]),
            Expr::Apply(function, arguments) => {
                if let Expr::Var(var) = **function {
                    arguments.iter().for_each(|argument| self.expr(argument));
                    return self.call(var, arguments);
                }
            }
            Expr::Jump(label, arguments) => {
                arguments.iter().for_each(|argument| self.expr(argument));
                return self.call(*label, arguments);
            }
            Expr::Let(binder, value, body) => {
                self.declare_function(binder, value);
                self.expr(value);
                self.variables[binder.var].is_evaluated = true;
                self.flows(value, binder.var);
                return self.expr(body);
            }
            Expr::LetRec(bindings, _) => {
                bindings.iter().for_each(|(binder, value)| self.declare_function(binder, value));
            }
            Expr::Join(join, _) => self.declare(&join.label, &join.parameters),
            Expr::JoinRec(joins, _) => {
                joins.iter().for_each(|join| self.declare(&join.label, &join.parameters));
            }
            Expr::Case(case) => {
                let opens = |pattern: &Pattern| matches!(pattern, Pattern::Constructor(..));
                if let (Expr::Var(var), Some(first)) = (&case.scrutinee, case.alternatives.first())
                {
                    self.variables[*var].is_matched |= opens(&first.pattern);
                }
            }
            _ => {}
        }
        expr.for_each_child(|child| self.expr(child));
    }

    fn declare_function(&mut self, binder: &Binder, value: &Expr) {
        if let Expr::Lambda(lambda) = value {
            self.declare(binder, &lambda.parameters);
        }
    }

    fn declare(&mut self, name: &Binder, parameters: &[Binder]) {
        self.variables[name.var].is_evaluated = true;
        self.variables[name.var].parameters = parameters.iter().map(|binder| binder.var).collect();
        for parameter in parameters {
            let variable = &mut self.variables[parameter.var];
            (variable.is_evaluated, variable.is_lazy_parameter) =
                (true, parameter.rep == Rep::Pointer);
        }
    }

    /// A function that is not given all its arguments could be called with anything.
    fn call(&mut self, function: Var, arguments: &[Expr]) {
        let parameters = self.variables[function].parameters.clone();
        for (index, &parameter) in parameters.iter().enumerate() {
            if !self.variables[parameter].is_lazy_parameter {
                continue;
            }
            match arguments.get(index).filter(|_| arguments.len() == parameters.len()) {
                Some(argument) => self.flows(argument, parameter),
                None => self.failed.push(parameter),
            }
        }
    }

    fn flows(&mut self, value: &Expr, to: Var) {
        let mut assume = |var: Var| {
            self.variables[var].dependents.push(to);
            self.variables[var].is_evaluated
        };
        let is_cheap = match value {
            Expr::Global(name) => {
                let knowledge = self.globals.get(*name);
                knowledge.arity.count > 0 || matches!(knowledge.value, Some(Expr::Construct(..)))
            }
            Expr::Construct(..) => true,
            _ => is_cheap(value, &mut assume),
        };
        if !is_cheap {
            self.failed.push(to);
        }
    }
}

fn rewrite(expr: &mut Expr, variables: &Table<Variable>, supply: &mut Supply) {
    expr.for_each_child_mut(|child| rewrite(child, variables, supply));
    let is_eager = |var: Var| variables[var].is_lazy_parameter && variables[var].is_evaluated;
    expr.for_each_binder_mut(|binder| {
        if is_eager(binder.var) {
            binder.rep = Rep::Value;
        }
    });
    let (callee, arguments) = match expr {
        Expr::Jump(label, arguments) => (*label, arguments),
        Expr::Apply(function, arguments) => match **function {
            Expr::Var(var) => (var, arguments),
            _ => return,
        },
        _ => return,
    };
    let passed =
        variables[callee].parameters.iter().zip(arguments).filter(|(var, _)| is_eager(**var));
    let evaluate = |(_, argument): (_, &mut Expr)| {
        let value = supply.binder("value", Rep::Value);
        (std::mem::replace(argument, Expr::Var(value.var)), value)
    };
    let evaluations: Vec<_> = passed.map(evaluate).collect();
    let before = |call, (argument, value)| Expr::sequence(argument, &[value], call);
    *expr = evaluations.into_iter().rfold(expr.take(), before);
}
