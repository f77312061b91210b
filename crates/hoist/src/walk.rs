//! The walk that finds terms, and keeps track of the scopes in which they may be bound.

use dictum_core::{Binder, Case, Expr, Join, Module, Pattern, Rep, Supply, Var};
use dictum_source::{Name, Symbol};
use rustc_hash::FxHashMap;

use crate::naming::binder_for;
use crate::recursion::cycles;
use crate::term::{Operand, Place, TermId, Terms, Work};

pub(crate) fn lift(module: Module) -> Module {
    let Module { id, mut definitions, supply } = module;
    let mut lifter = Lifter {
        supply,
        terms: Terms::default(),
        here: Place::default(),
        scopes: vec![Vec::new()],
        variables: FxHashMap::default(),
        cycles: cycles(&definitions),
        cycle: None,
    };
    for definition in &mut definitions {
        lifter.cycle = lifter.cycles.get(&definition.name).copied();
        lifter.expression(&mut definition.body);
    }
    let Lifter { supply, terms, mut scopes, .. } = lifter;
    terms.finish(scopes.swap_remove(0), id, &mut definitions);
    Module { id, definitions, supply }
}

struct Lifter {
    supply: Supply,
    terms: Terms,
    here: Place,
    /// The terms that are at home in each open scope, from the top level inwards.
    scopes: Vec<Vec<TermId>>,
    variables: FxHashMap<Var, Variable>,
    cycles: FxHashMap<Name, usize>,
    /// The one that the current definition is in.
    cycle: Option<usize>,
}

struct Variable {
    text: Symbol,
    home: Place,
    /// Itself, or the term that it was only a name for.
    meaning: Operand,
    /// The walk is inside its own `letrec`'s bindings.
    is_being_defined: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Runs {
    Once,
    Repeatedly,
}

impl Lifter {
    fn expression(&mut self, expr: &mut Expr) {
        if let Some(operand) = self.operand(expr) {
            self.terms.count_use(operand, self.here);
            *expr = self.terms.expr(operand);
            return;
        }
        match expr {
            Expr::Lambda(lambda) => {
                self.scoped(&lambda.parameters, Runs::Repeatedly, &mut lambda.body)
            }
            Expr::Let(binder, value, body) => match self.operand(value) {
                // What depends on this name must be free to move as far as the term does.
                Some(meaning @ Operand::Term(_)) if binder.rep == Rep::Pointer => {
                    self.declare(binder, meaning);
                    *expr = body.take();
                    self.expression(expr);
                }
                _ => {
                    self.expression(value);
                    self.scoped([&*binder], Runs::Once, body);
                }
            },
            Expr::LetRec(bindings, body) => self.recursive_bindings(bindings, body),
            Expr::Join(join, body) => {
                self.join(join, Runs::Once);
                self.expression(body);
            }
            Expr::JoinRec(joins, body) => {
                joins.iter_mut().for_each(|join| self.join(join, Runs::Repeatedly));
                self.expression(body);
            }
            Expr::Case(case) => self.case(case),
            _ => expr.for_each_child_mut(|child| self.expression(child)),
        }
    }

    fn join(&mut self, join: &mut Join, runs: Runs) {
        self.scoped(&join.parameters, runs, &mut join.body);
    }

    fn case(&mut self, case: &mut Case) {
        self.expression(&mut case.scrutinee);
        for alternative in &mut case.alternatives {
            let fields = match &alternative.pattern {
                Pattern::Constructor(_, fields) => fields.as_slice(),
                Pattern::Word(_) => &[],
            };
            self.scoped(case.binders.iter().chain(fields), Runs::Once, &mut alternative.body);
        }
        if let Some(default) = &mut case.default {
            self.scoped(&case.binders, Runs::Once, default);
        }
    }

    /// Terms that need one of these bindings join them, since the others may need those terms.
    fn recursive_bindings(&mut self, bindings: &mut Vec<(Binder, Expr)>, body: &mut Expr) {
        let outside = self.enter(bindings.iter().map(|(binder, _)| binder), Runs::Once);
        self.expression(body);
        for (binder, _) in bindings.iter() {
            self.variables
                .entry(binder.var)
                .and_modify(|variable| variable.is_being_defined = true);
        }
        bindings.iter_mut().for_each(|(_, value)| self.expression(value));
        bindings.extend(self.leave(outside));
    }

    fn scoped<'b>(
        &mut self,
        binders: impl IntoIterator<Item = &'b Binder>,
        runs: Runs,
        body: &mut Expr,
    ) {
        let outside = self.enter(binders, runs);
        self.expression(body);
        for (binder, value) in self.leave(outside).into_iter().rev() {
            *body = Expr::Let(binder, Box::new(value), Box::new(body.take()));
        }
    }

    /// Opens a scope, and gives the place outside it.
    fn enter<'b>(&mut self, binders: impl IntoIterator<Item = &'b Binder>, runs: Runs) -> Place {
        let outside = self.here;
        self.here.scopes += 1;
        self.here.repetitions += u32::from(runs == Runs::Repeatedly);
        self.scopes.push(Vec::new());
        binders.into_iter().for_each(|binder| self.declare(binder, Operand::Var(binder.var)));
        outside
    }

    fn leave(&mut self, outside: Place) -> Vec<(Binder, Expr)> {
        self.here = outside;
        self.terms.settle(self.scopes.pop().unwrap_or_default())
    }

    fn declare(&mut self, binder: &Binder, meaning: Operand) {
        let variable =
            Variable { text: binder.text, home: self.here, meaning, is_being_defined: false };
        self.variables.insert(binder.var, variable);
    }

    /// What an expression is, if it is a name or is dictionary work that may move.
    fn operand(&mut self, expr: &Expr) -> Option<Operand> {
        let work = match expr {
            Expr::Var(var) => return Some(self.variables[var].meaning),
            Expr::Global(name) => return Some(Operand::Global(*name)),
            Expr::Construct(constant, fields) if fields.is_empty() => {
                return Some(Operand::Constant(*constant));
            }
            Expr::Instance(name, context) if context.is_empty() => {
                return Some(Operand::Instance(*name));
            }
            Expr::Instance(name, context) => Work::Instance(*name, self.operands(context)?),
            Expr::Select(slot, dictionary) => Work::Select(*slot, self.operand(dictionary)?),
            Expr::Instantiate { overloaded, dictionaries, is_function: true } => {
                Work::Instantiate(self.operand(overloaded)?, self.operands(dictionaries)?)
            }
            _ => return None,
        };
        if self.would_chain(&work) {
            return None;
        }
        Some(Operand::Term(self.terms.find(&work).unwrap_or_else(|| self.new_term(work))))
    }

    fn operands(&mut self, exprs: &[Expr]) -> Option<Vec<Operand>> {
        exprs.iter().map(|expr| self.operand(expr)).collect()
    }

    fn new_term(&mut self, work: Work) -> TermId {
        let home = work.operands().map(|operand| self.home(operand)).max().unwrap_or_default();
        let var = self.supply.var();
        let binder = binder_for(&work, var, |operand| self.text(operand));
        let id = self.terms.add(work, home, binder);
        self.scopes[home.scopes as usize].push(id);
        id
    }

    fn text(&self, operand: Operand) -> Symbol {
        match operand {
            Operand::Var(var) => self.variables[&var].text,
            Operand::Term(id) => self.terms.text(id),
            Operand::Global(name) | Operand::Instance(name) => name.text(),
            Operand::Constant(constructor) => constructor.name.text(),
        }
    }

    fn home(&self, operand: Operand) -> Place {
        match operand {
            Operand::Var(var) => self.variables[&var].home,
            Operand::Term(id) => self.terms.get(id).home,
            Operand::Global(_) | Operand::Instance(_) | Operand::Constant(_) => Place::default(),
        }
    }

    /// See the note on recursion that is not a ring.
    fn would_chain(&self, work: &Work) -> bool {
        let is_in_cycle =
            |name| self.cycle.is_some() && self.cycles.get(name) == self.cycle.as_ref();
        let dictionaries = match work {
            Work::Instance(name, dictionaries)
            | Work::Instantiate(Operand::Global(name), dictionaries)
                if is_in_cycle(name) =>
            {
                dictionaries
            }
            Work::Instantiate(Operand::Var(var), dictionaries)
                if self.variables[var].is_being_defined =>
            {
                dictionaries
            }
            _ => return false,
        };
        dictionaries.iter().any(|&dictionary| self.home(dictionary).scopes > 0)
            && !dictionaries.iter().any(|&dictionary| self.terms.builds(dictionary))
    }
}
