//! Finds the calls and loops whose inputs stay the same while something round them repeats.
//!
//! What repeats is a *scope*: a function or a loop. The scopes round an expression are numbered
//! from 1, the outermost. A variable has the [`Inputs`] of the expression that gave its value, so
//! a field of an invariant record is invariant wherever the record is opened.

use dictum_core::{Binder, Case, Constructor, Expr, Join, Lambda, Literal, Rep, Var};
use dictum_known as known;

use super::Place;
use super::choices::leading_call;
use super::exits::{Exits, LoopId};
use crate::knowledge::Globals;
use crate::table::Table;
use crate::term::is_trivial;

/// A bit for each scope in which a value may change, and [`EFFECT`]. Bit 0 is for what is not a
/// constant, but is computed only once.
type Inputs = u64;

const EFFECT: Inputs = 1 << 63;
const MAX_DEPTH: usize = 60;
/// A call is copied to at most this many jumps.
const MAX_CHOICES: usize = 6;

#[derive(Default)]
pub struct Findings {
    pub invariants: Vec<Invariant>,
    /// The join points whose leading call would be invariant at each jump.
    pub choices: Vec<Var>,
}

pub struct Invariant {
    pub work: Work,
    /// What starts the outermost scope that does not change the work. A constant has none.
    pub home: Option<Place>,
}

pub enum Work {
    Call { place: Place, results: Vec<Rep> },
    Loop { entry: Place, exits: Vec<Place>, parameters: Vec<Binder> },
}

impl Work {
    /// Of the values to remember.
    pub fn reps(&self) -> Vec<Rep> {
        match self {
            Work::Call { results, .. } => results.clone(),
            Work::Loop { parameters, .. } => parameters.iter().map(|binder| binder.rep).collect(),
        }
    }
}

pub fn survey(body: &Expr, globals: &Globals) -> Findings {
    let mut survey = Survey {
        globals,
        exits: Exits::of(body),
        scopes: vec![Scope::new(0, 0, Place::of(body), None)],
        active: vec![0],
        variables: Table::default(),
        jumps: Table::default(),
        statement: Place::of(body),
        is_static: matches!(body, Expr::Let(..) | Expr::LetRec(..) | Expr::Construct(..)),
        is_too_deep: false,
        findings: Findings::default(),
    };
    survey.apart(body, None);
    if survey.is_too_deep { Findings::default() } else { survey.findings }
}

struct Scope {
    depth: usize,
    parent: usize,
    /// The statement that makes the function or starts the loop.
    home: Place,
    id: Option<LoopId>,
    /// The inputs of all that has been met in it.
    inputs: Inputs,
    exits: Vec<Place>,
    /// The walk is in a branch that has left this loop.
    is_left: bool,
}

impl Scope {
    fn new(depth: usize, parent: usize, home: Place, id: Option<LoopId>) -> Scope {
        Scope { depth, parent, home, id, inputs: 0, exits: Vec::new(), is_left: false }
    }
}

#[derive(Clone, Copy, Default)]
struct Variable {
    inputs: Inputs,
    scope: usize,
    /// If it is a function.
    arity: usize,
}

struct Jump {
    place: Place,
    inputs: Inputs,
    scope: usize,
    is_trivial: bool,
}

/// The position of an expression that is not an operand.
#[derive(Clone, Copy)]
struct Position<'a> {
    /// What a call here yields, unless it must stay a tail call.
    results: Option<&'a [Rep]>,
    /// The number of active scopes that no jump from here can leave.
    floor: usize,
}

struct Survey<'a> {
    globals: &'a Globals<'a>,
    exits: Exits,
    scopes: Vec<Scope>,
    /// Indices of scopes, by depth.
    active: Vec<usize>,
    variables: Table<Variable>,
    jumps: Table<Vec<Jump>>,
    /// The innermost expression that something may be run in front of.
    statement: Place,
    /// The definition may be static data, which nothing can be run in front of.
    is_static: bool,
    is_too_deep: bool,
    findings: Findings,
}

impl Survey<'_> {
    fn index(&self) -> usize {
        self.active[self.active.len() - 1]
    }

    fn scope(&mut self) -> &mut Scope {
        let index = self.index();
        &mut self.scopes[index]
    }

    /// The inputs of what may differ each time it is reached.
    fn varying(&self) -> Inputs {
        1 << (self.active.len() - 1).min(MAX_DEPTH)
    }

    fn measure(&mut self, walk: impl FnOnce(&mut Self)) -> Inputs {
        let before = std::mem::take(&mut self.scope().inputs);
        walk(self);
        let inputs = self.scope().inputs;
        self.scope().inputs |= before;
        inputs
    }

    fn bind(&mut self, binders: &[Binder], inputs: Inputs) {
        for binder in binders {
            let inputs = if binder.rep == Rep::Token { EFFECT } else { inputs & !EFFECT };
            let scope = self.index();
            let variable = &mut self.variables[binder.var];
            (variable.inputs, variable.scope) = (inputs, scope);
        }
    }

    fn inputs_of(&self, atom: &Expr) -> Inputs {
        let Variable { inputs, scope, .. } = match atom {
            Expr::Var(var) => self.variables[*var],
            Expr::Literal(Literal::Token) => Variable { inputs: EFFECT, ..Variable::default() },
            _ => return 0,
        };
        if inputs == EFFECT {
            return EFFECT | self.varying();
        }
        // What a finished loop computed belongs to the scope round that loop.
        let mut scope = &self.scopes[scope];
        if !scope.is_left {
            return inputs;
        }
        while scope.is_left {
            scope = &self.scopes[scope.parent];
        }
        let own = 1 << scope.depth.min(MAX_DEPTH);
        if inputs < own { inputs } else { inputs & (own - 1) | own }
    }

    /// Walks the inside of a scope, and gives that scope, with the inputs that come from outside.
    fn within(&mut self, id: Option<LoopId>, walk: impl FnOnce(&mut Self)) -> &mut Scope {
        let (index, depth) = (self.scopes.len(), self.active.len());
        self.is_too_deep |= depth >= MAX_DEPTH;
        self.scopes.push(Scope::new(depth, self.index(), self.statement, id));
        self.active.push(index);
        let own = self.varying();
        walk(self);
        self.active.pop();
        self.scopes[index].inputs &= if id.is_some() { !own } else { !own & !EFFECT };
        self.scope().inputs |= self.scopes[index].inputs;
        &mut self.scopes[index]
    }

    /// Walks an expression that no jump leaves.
    fn apart(&mut self, expr: &Expr, results: Option<&[Rep]>) {
        self.statement(expr, Position { results, floor: self.active.len() });
    }

    fn branch(&mut self, branch: &Expr, position: Position) {
        let mut left = Vec::new();
        while self.active.len() > position.floor
            && self.scopes[self.index()].id.is_some_and(|id| self.exits.has_left(branch, id))
        {
            self.scope().is_left = true;
            self.scope().exits.extend((!fails(branch)).then(|| Place::of(branch)));
            left.extend(self.active.pop());
        }
        self.statement(branch, position);
        for index in left.into_iter().rev() {
            self.scopes[index].is_left = false;
            self.active.push(index);
        }
    }

    fn statement(&mut self, expr: &Expr, position: Position) {
        let outer = std::mem::replace(&mut self.statement, Place::of(expr));
        match expr {
            Expr::Let(binder, value, body) => {
                let inputs = self.measure(|survey| survey.operand(value));
                self.bind(&[*binder], inputs);
                self.variables[binder.var].arity = arity(value);
                self.statement(body, position);
            }
            Expr::LetRec(bindings, body) => {
                self.group(bindings);
                self.statement(body, position);
            }
            Expr::Case(case) => self.case(case, position),
            Expr::Join(join, body) => self.join(join, body, position),
            Expr::JoinRec(joins, body) => self.loop_(self.exits.id(expr), joins, body, position),
            Expr::Jump(label, arguments) => {
                let inputs = self.measure(|survey| survey.operands(expr));
                let (scope, is_trivial) = (self.index(), arguments.iter().all(is_trivial));
                self.jumps[*label].push(Jump { place: Place::of(expr), inputs, scope, is_trivial });
            }
            Expr::Apply(..) => self.call(expr, position.results),
            Expr::Var(_) | Expr::Global(_) | Expr::Literal(_) | Expr::Lambda(_) => {
                self.operand(expr)
            }
            _ => self.operands(expr),
        }
        self.statement = outer;
    }

    fn operands(&mut self, expr: &Expr) {
        expr.for_each_child(|child| self.operand(child));
    }

    fn operand(&mut self, expr: &Expr) {
        match expr {
            _ if expr.is_atom() => self.scope().inputs |= self.inputs_of(expr),
            Expr::Construct(..) => self.operands(expr),
            Expr::Lambda(lambda) if runs_once(lambda) => self.function(lambda),
            Expr::Lambda(lambda) => _ = self.within(None, |survey| survey.function(lambda)),
            _ => self.apart(expr, Some(&[Rep::Value])),
        }
    }

    fn function(&mut self, lambda: &Lambda) {
        self.bind(&lambda.parameters, self.varying());
        match &lambda.body {
            Expr::Lambda(inner) => self.function(inner),
            body => self.apart(body, None),
        }
    }

    /// Within itself, a group of functions counts as varying in each of them.
    fn group(&mut self, bindings: &[(Binder, Expr)]) {
        let are_functions = bindings.iter().all(|(_, value)| arity(value) > 0);
        let binders: Vec<_> = bindings.iter().map(|(binder, _)| *binder).collect();
        self.bind(&binders, self.varying() << u32::from(are_functions));
        let inputs = self.measure(|survey| {
            for (_, value) in bindings {
                match value {
                    Expr::Lambda(lambda) => _ = survey.within(None, |it| it.function(lambda)),
                    _ => survey.operand(value),
                }
            }
        });
        self.bind(&binders, inputs);
        bindings.iter().for_each(|(binder, value)| self.variables[binder.var].arity = arity(value));
    }

    fn case(&mut self, case: &Case, position: Position) {
        if case.branch_count() == 0 {
            // A failure is not worth sharing, but which exception it throws must be right.
            let before = self.findings.invariants.len();
            self.apart(&case.scrutinee, None);
            return self.findings.invariants.truncate(before);
        }
        let results: Vec<_> = case.binders.iter().map(|binder| binder.rep).collect();
        let inputs = self.measure(|survey| survey.apart(&case.scrutinee, Some(&results)));
        self.bind(&case.binders, inputs);
        for alternative in &case.alternatives {
            if let dictum_core::Pattern::Constructor(_, fields) = &alternative.pattern {
                self.bind(fields, inputs);
            }
        }
        case.branches().for_each(|branch| self.branch(branch, position));
    }

    fn join(&mut self, join: &Join, body: &Expr, position: Position) {
        self.statement(body, position);
        let jumps = std::mem::take(&mut self.jumps[join.label.var]);
        self.bind(&join.parameters, 0);
        if let Some(call) = leading_call(join).filter(|call| self.is_work(call))
            && jumps.len() <= MAX_CHOICES
            && jumps.iter().all(|jump| jump.is_trivial)
        {
            let mut inputs = jumps.iter().fold(0, |all, jump| all | jump.inputs);
            call.for_each_child(|atom| inputs |= self.inputs_of(atom));
            if self.is_invariant(inputs) && !join.parameters.is_empty() {
                self.findings.choices.push(join.label.var);
            }
        }
        self.bind(&join.parameters, self.varying());
        self.branch(&join.body, position);
    }

    fn loop_(&mut self, id: LoopId, joins: &[Join], body: &Expr, position: Position) {
        self.statement(body, position);
        let entries = std::mem::take(&mut self.jumps[joins[0].label.var]);
        let scope = self.within(Some(id), |survey| {
            for join in joins {
                survey.bind(&join.parameters, survey.varying());
                survey.branch(&join.body, position);
            }
        });
        let (inputs, exits) = (scope.inputs, std::mem::take(&mut scope.exits));
        if let ([join], [entry]) = (joins, &entries[..])
            && entry.scope == self.index()
            && !exits.is_empty()
        {
            let work =
                Work::Loop { entry: entry.place, exits, parameters: join.parameters.clone() };
            self.consider(work, inputs | entry.inputs);
        }
    }

    fn call(&mut self, call: &Expr, results: Option<&[Rep]>) {
        let (invariants, scopes) = (self.findings.invariants.len(), self.scopes.len());
        let inputs = self.measure(|survey| survey.operands(call));
        let Some(results) = results.filter(|_| self.is_invariant(inputs) && self.is_work(call))
        else {
            return;
        };
        // Unless they hold functions or loops, the arguments are now computed only once anyway.
        if self.scopes.len() == scopes {
            self.findings.invariants.truncate(invariants);
        }
        self.consider(Work::Call { place: Place::of(call), results: results.to_vec() }, inputs);
    }

    fn is_invariant(&self, inputs: Inputs) -> bool {
        self.active.len() > 1 && inputs < self.varying() && !(self.is_static && inputs == 1)
    }

    fn consider(&mut self, work: Work, inputs: Inputs) {
        let reps = work.reps();
        let fits = (1..=Constructor::DESCRIBED_FIELDS).contains(&reps.len());
        if fits && !reps.contains(&Rep::Token) && self.is_invariant(inputs) {
            let home = |depth: u32| self.scopes[self.active[depth as usize + 1]].home;
            self.findings
                .invariants
                .push(Invariant { work, home: inputs.checked_ilog2().map(home) });
        }
    }

    /// Whether it is a full call of a known function. Text that is only copied is as quick to make
    /// again, and arithmetic on `Integer` is called only when a number is large.
    fn is_work(&self, call: &Expr) -> bool {
        let Expr::Apply(function, arguments) = call else { return false };
        let copies = [&known::APPEND, &known::UNPACK_STRING, &known::UNPACK_APPEND];
        let arity = match **function {
            Expr::Var(var) => self.variables[var].arity,
            Expr::Global(name) if copies.iter().any(|known| name == **known) => 0,
            Expr::Global(name) if name.module() == known::EQUAL_INTEGERS.name().module() => 0,
            Expr::Global(name) => match self.globals.get(name) {
                knowledge if knowledge.diverges => 0,
                knowledge => knowledge.arity.count as usize,
            },
            _ => 0,
        };
        (1..=arguments.len()).contains(&arity)
    }
}

fn arity(value: &Expr) -> usize {
    if let Expr::Lambda(lambda) = value { lambda.parameters.len() } else { 0 }
}

/// See the note on one-shot parameters.
fn runs_once(lambda: &Lambda) -> bool {
    lambda.parameters.iter().all(|binder| binder.is_one_shot || binder.rep == Rep::Token)
}

fn fails(expr: &Expr) -> bool {
    matches!(expr, Expr::Case(case) if case.branch_count() == 0)
}
