//! Demand analysis: which arguments a function is sure to evaluate, how deeply, and which it
//! never uses.
//!
//! ```text
//! f = \p y z -> case p of (a, b) -> a + y         p: (strict Int, unused)  y: strict Int  z: unused
//! ```
//!
//! A recursive function starts from the assumption that it never returns, which is weakened
//! until it holds. Nothing that follows a call with a token is counted as sure to happen, since
//! the call may end the program or throw.

use dictum_core::{Binder, Case, Expr, Literal, Pattern, Primitive, Rep, Var};
use dictum_source::Name;
use rustc_hash::FxHashMap;

use super::places::{Demand, Place, Places, Strict, Uses};
use super::signature::Passing;
use crate::table::Table;

/// A function remembers no more than this many of the outer places that it evaluates.
const MAX_FREE: usize = 48;

const LAZY: Demand = Demand::of(false, Uses::Box);

/// What a full call demands.
#[derive(Clone, Debug, PartialEq)]
pub struct Demands {
    pub parameters: Vec<Demand>,
    pub rest: Strict,
}

impl Demands {
    pub fn optimistic(arity: usize) -> Demands {
        Demands { parameters: vec![Demand::of(true, Uses::Nothing); arity], rest: Strict::never() }
    }
}

#[derive(Default)]
struct Variable {
    place: Option<Place>,
    is_token: bool,
    loops: u32,
    is_used_in_loop: bool,
}

/// The findings about one definition, kept from one pass over it to the next.
#[derive(Default)]
pub struct Findings {
    pub functions: Table<Option<Demands>>,
    /// The local functions that have a full call.
    pub is_called: Table<bool>,
    /// How to evaluate a variable as soon as it is bound.
    pub eager: Table<Option<Passing>>,
    variables: Table<Variable>,
    /// For each function, a place that is newer than all outside it.
    boundaries: Table<Option<Place>>,
    places: Places,
    loops: u32,
}

pub struct Analysis<'a> {
    /// The members of the group at the top level.
    pub members: &'a FxHashMap<Name, Demands>,
    pub found: &'a mut Findings,
}

impl Analysis<'_> {
    pub fn definition(&mut self, body: &Expr) -> Option<Demands> {
        let Expr::Lambda(lambda) = body else {
            self.expr(body, Uses::Box);
            return None;
        };
        Some(self.function(None, &lambda.parameters, &lambda.body, Uses::Contents))
    }

    fn function(
        &mut self,
        name: Option<Var>,
        parameters: &[Binder],
        body: &Expr,
        tail: Uses,
    ) -> Demands {
        let places = &mut self.found.places;
        let boundary =
            name.map(|it| *self.found.boundaries[it].get_or_insert_with(|| places.variable()));
        parameters.iter().for_each(|parameter| self.declare(parameter, None));
        let strict = self.expr(body, tail);
        let demand = |parameter: &Binder| {
            self.leave(parameter, &strict);
            let mut demand = self.found.places.demand(self.place(parameter.var), &strict);
            // An argument that is not evaluated beforehand has to be passed in its box.
            if parameter.rep == Rep::Pointer && !demand.is_strict && demand.uses > Uses::Nothing {
                demand.uses = Uses::Box;
            }
            demand
        };
        let parameters = parameters.iter().map(demand).collect();
        let is_free =
            |place: &Place| boundary.is_some_and(|it| self.found.places.is_older(*place, it));
        let mut free: Vec<_> = strict.places.into_iter().filter(is_free).collect();
        free.sort_unstable();
        let places = free.into_iter().take(MAX_FREE).collect();
        Demands { parameters, rest: Strict { diverges: strict.diverges, places } }
    }

    fn declare(&mut self, binder: &Binder, alias: Option<Place>) {
        let variable = &mut self.found.variables[binder.var];
        let place = alias.or(variable.place).unwrap_or_else(|| self.found.places.variable());
        (variable.place, variable.loops) = (Some(place), self.found.loops);
        variable.is_token = binder.rep == Rep::Token;
    }

    /// A variable that a loop takes apart is taken apart once, before the loop.
    fn leave(&mut self, binder: &Binder, strict: &Strict) {
        if self.found.variables[binder.var].is_used_in_loop && binder.rep.is_pointer() {
            let opening =
                self.found.places.demand(self.place(binder.var), strict).opening(binder.rep);
            let is_wanted = !strict.diverges && opening != Passing::Unchanged;
            self.found.eager[binder.var] = is_wanted.then_some(opening);
        }
    }

    fn place(&self, var: Var) -> Place {
        self.found.variables[var].place.expect("a variable is declared before it is used")
    }

    fn mention(&mut self, var: Var, demand: &Demand) -> Strict {
        let variable = &mut self.found.variables[var];
        variable.is_used_in_loop |= self.found.loops > variable.loops;
        let mut strict = Strict::default();
        self.found.places.impose(self.place(var), demand, true, &mut strict);
        strict
    }

    /// `tail` is how the value of the expression is used.
    fn expr(&mut self, expr: &Expr, tail: Uses) -> Strict {
        match expr {
            Expr::Var(var) => self.mention(*var, &Demand::of(true, tail)),
            Expr::Apply(function, arguments) => self.call(function, arguments),
            Expr::Lambda(lambda) => {
                self.function(None, &lambda.parameters, &lambda.body, Uses::Box);
                Strict::default()
            }
            Expr::Let(binder, value, body) => self.binding(binder, value, body, tail),
            Expr::LetRec(bindings, body) => {
                self.group(bindings);
                self.expr(body, tail)
            }
            Expr::Join(join, body) => {
                let demands =
                    self.function(Some(join.label.var), &join.parameters, &join.body, tail);
                self.found.functions[join.label.var] = Some(demands);
                self.expr(body, tail)
            }
            Expr::JoinRec(joins, body) => {
                let members = joins.iter().map(|it| (it.label.var, &it.parameters[..], &it.body));
                self.fixpoint(&members.collect::<Vec<_>>(), tail);
                self.expr(body, tail)
            }
            Expr::Jump(label, arguments) => {
                let demands =
                    self.found.functions[*label].clone().expect("a label is analysed first");
                self.arguments(demands, arguments)
            }
            Expr::Case(case) => self.case(case, tail),
            Expr::Project(_, _, record) => self.expr(record, Uses::Box),
            Expr::Update(_, record, fields) => {
                fields.iter().for_each(|(_, field)| drop(self.operand(field, &LAZY)));
                self.expr(record, Uses::Box)
            }
            Expr::Results(values) => {
                values.iter().for_each(|value| drop(self.operand(value, &Demand::of(false, tail))));
                Strict::default()
            }
            _ => {
                expr.for_each_child(|child| drop(self.operand(child, &LAZY)));
                Strict::default()
            }
        }
    }

    fn operand(&mut self, expr: &Expr, demand: &Demand) -> Strict {
        match (expr, &demand.shape) {
            (Expr::Var(var), _) => self.mention(*var, demand),
            (Expr::Construct(built, fields), Some((wanted, demands))) if built == wanted => {
                let mut strict = Strict::default();
                for (field, inner) in fields.iter().zip(demands) {
                    let uses = if demand.uses > Uses::Fields { Uses::Box } else { inner.uses };
                    let is_strict = inner.is_strict && demand.is_strict;
                    strict.and(self.operand(field, &Demand { is_strict, uses, ..inner.clone() }));
                }
                strict
            }
            _ => {
                let strict = self.expr(expr, Uses::Box);
                if demand.is_strict { strict } else { Strict::default() }
            }
        }
    }

    fn call(&mut self, function: &Expr, arguments: &[Expr]) -> Strict {
        let demands = match function {
            Expr::Var(var) => self.found.functions[*var].as_ref(),
            Expr::Global(name) => self.members.get(name),
            _ => None,
        };
        match demands.filter(|demands| demands.parameters.len() <= arguments.len()).cloned() {
            Some(demands) => {
                if let Expr::Var(var) = function {
                    self.found.is_called[*var] = true;
                }
                self.arguments(demands, arguments)
            }
            None => {
                arguments.iter().for_each(|argument| drop(self.operand(argument, &LAZY)));
                self.expr(function, Uses::Box)
            }
        }
    }

    fn arguments(&mut self, demands: Demands, arguments: &[Expr]) -> Strict {
        let (mut strict, lazy) = (demands.rest, LAZY);
        let wanted = demands.parameters.iter().chain(std::iter::repeat(&lazy));
        for (argument, demand) in arguments.iter().zip(wanted) {
            strict.and(self.operand(argument, demand));
        }
        strict
    }

    fn binding(&mut self, binder: &Binder, value: &Expr, body: &Expr, tail: Uses) -> Strict {
        self.declare(binder, None);
        if let Expr::Lambda(lambda) = value {
            let demands =
                self.function(Some(binder.var), &lambda.parameters, &lambda.body, Uses::Contents);
            self.found.functions[binder.var] = Some(demands);
            return self.expr(body, tail);
        }
        let mut strict = self.expr(body, tail);
        let place = self.place(binder.var);
        let mut demand = self.found.places.demand(place, &strict);
        // Evaluating something on the way to a failure could only change which failure it is.
        demand.is_strict = !strict.diverges && strict.places.remove(&place);
        let opening = demand.opening(Rep::Pointer);
        let is_eager = opening != Passing::Unchanged && !matches!(value, Expr::Construct(..));
        self.found.eager[binder.var] = is_eager.then_some(opening);
        strict.and(self.operand(value, &Demand { uses: Uses::Box, ..demand }));
        strict
    }

    fn group(&mut self, bindings: &[(Binder, Expr)]) {
        bindings.iter().for_each(|(binder, _)| self.declare(binder, None));
        let functions = bindings.iter().filter_map(|(binder, value)| match value {
            Expr::Lambda(lambda) => Some((binder.var, &lambda.parameters[..], &lambda.body)),
            _ => None,
        });
        self.fixpoint(&functions.collect::<Vec<_>>(), Uses::Contents);
        for (_, value) in bindings.iter().filter(|(_, value)| !matches!(value, Expr::Lambda(_))) {
            self.operand(value, &LAZY);
        }
    }

    /// Starts from what an earlier pass over an enclosing group found, so that nested groups do
    /// not take exponential time.
    fn fixpoint(&mut self, members: &[(Var, &[Binder], &Expr)], tail: Uses) {
        for (name, parameters, _) in members {
            self.found.functions[*name]
                .get_or_insert_with(|| Demands::optimistic(parameters.len()));
        }
        self.found.loops += 1;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (name, parameters, body) in members {
                let found = self.function(Some(*name), parameters, body, tail);
                changed |= self.found.functions[*name].as_mut().is_some_and(|it| it.weaken(found));
            }
        }
        self.found.loops -= 1;
    }

    fn case(&mut self, case: &Case, tail: Uses) -> Strict {
        let (mut strict, subject) = match &case.scrutinee {
            Expr::Var(var) => {
                (self.mention(*var, &Demand::of(true, Uses::Fields)), Some(self.place(*var)))
            }
            scrutinee => (self.expr(scrutinee, Uses::Box), None),
        };
        case.binders.iter().for_each(|binder| self.declare(binder, subject));
        let subject = case.binders.first().map(|binder| self.place(binder.var));
        let mut rest = Strict::never();
        for alternative in &case.alternatives {
            rest = rest.or(match (&alternative.pattern, subject) {
                (Pattern::Constructor(constructor, fields), Some(subject)) => {
                    let places = self.found.places.fields(subject, *constructor);
                    self.found.places.refinements += u32::from(constructor.refines);
                    for (index, field) in fields.iter().enumerate() {
                        self.declare(field, places.as_ref().map(|places| places[index]));
                    }
                    let strict = self.expr(&alternative.body, tail);
                    fields.iter().for_each(|field| self.leave(field, &strict));
                    self.found.places.refinements -= u32::from(constructor.refines);
                    strict
                }
                _ => self.expr(&alternative.body, tail),
            });
        }
        if let Some(default) = &case.default {
            rest = rest.or(self.expr(default, tail));
        }
        if case.alternatives.is_empty() {
            case.binders.iter().for_each(|binder| self.leave(binder, &rest));
        }
        if !self.may_not_go_on(&case.scrutinee) {
            strict.and(rest);
        }
        strict
    }

    /// Whether an effect could stop what follows from happening, or be seen to come before it.
    fn may_not_go_on(&self, scrutinee: &Expr) -> bool {
        use Primitive::{Catch, Collect, RaiseIO, SetMask, Touch};
        match scrutinee {
            Expr::Apply(_, arguments) => arguments.iter().any(|argument| match argument {
                Expr::Var(var) => self.found.variables[*var].is_token,
                _ => matches!(argument, Expr::Literal(Literal::Token)),
            }),
            Expr::Primitive(primitive, _) => {
                matches!(primitive, Catch | Collect | RaiseIO | SetMask | Touch)
            }
            Expr::Foreign(call, _) => !call.is_pure,
            Expr::Var(_) | Expr::Global(_) | Expr::Literal(_) | Expr::Project(..) => false,
            _ => true,
        }
    }
}

impl Demands {
    /// Moves an assumption toward what was found, never claiming more than before. Returns whether
    /// it changed.
    pub fn weaken(&mut self, mut found: Demands) -> bool {
        found.rest = std::mem::take(&mut found.rest).or(self.rest.clone());
        for (found, before) in found.parameters.iter_mut().zip(&self.parameters) {
            found.weaken_by(before);
        }
        let changed = *self != found;
        *self = found;
        changed
    }
}
