//! Turns functions into join points and loops.
//!
//! A local function that is only ever called in tail position needs no closure:
//!
//! ```text
//! letrec go = \n -> .. go (n - 1) in go 9         joinrec go n = .. jump go (n - 1) in jump go 9
//! ```
//!
//! A function that calls itself can keep the recursion inside it, leaving out the arguments that
//! never change. It is then no longer recursive, so it can be inlined:
//!
//! ```text
//! all = \p xs -> .. all p rest                    all = \p xs -> joinrec go xs = .. jump go rest ..
//! ```

use dictum_core::{Binder, Expr, Inline, Join, Lambda, Rep, Supply, Var};
use dictum_known as known;
use smallvec::SmallVec;

use crate::table::Table;
use crate::term::{for_each_tail, is_allocation, is_var, is_worker, same_trivial, vars};
use crate::unit::Unit;

/// Returns whether anything changed.
pub fn find_loops(unit: &mut Unit) -> bool {
    let mut finder = Finder {
        uses: Table::default(),
        tails: vec![0],
        supply: &mut unit.supply,
        has_joins: false,
        changed: false,
    };
    finder.expr(&mut unit.body, 0);
    if finder.has_joins {
        make_jumps(&mut unit.body, &finder.uses);
    }
    finder.changed
}

/// Moves a top-level function's recursion inside it, if that is likely to pay.
pub fn enclose_recursion(unit: &mut Unit) -> bool {
    let is_fixed = unit.inline == Inline::Never || unit.name == known::APPEND;
    match &mut unit.body {
        Expr::Lambda(lambda) if !is_fixed => {
            enclose(lambda, &Expr::Global(unit.name), &mut unit.supply, true)
        }
        _ => false,
    }
}

#[derive(Default)]
struct Uses {
    /// The number of arguments in a full call, while the variable may yet become a label.
    arity: Option<usize>,
    /// The tail position of each call.
    tails: SmallVec<[u32; 2]>,
    is_label: bool,
}

struct Finder<'a> {
    uses: Table<Uses>,
    /// Union-find over tail positions: a function that becomes a join point gives its own up.
    tails: Vec<u32>,
    supply: &'a mut Supply,
    has_joins: bool,
    changed: bool,
}

impl Finder<'_> {
    fn expr(&mut self, expr: &mut Expr, tail: u32) {
        match expr {
            Expr::Var(var) => self.call(*var, 0, tail),
            Expr::Apply(function, arguments) => {
                match **function {
                    Expr::Var(var) => self.call(var, arguments.len(), tail),
                    _ => self.apart(function),
                }
                arguments.iter_mut().for_each(|argument| self.apart(argument));
            }
            Expr::Let(binder, value, body) => {
                self.declare(binder, value);
                self.expr(body, tail);
                if self.is_only_jumped_to(binder.var, &[tail]) {
                    let mut join = self.join(*binder, value.take());
                    self.expr(&mut join.body, tail);
                    *expr = Expr::Join(Box::new(join), Box::new(body.take()));
                } else {
                    self.apart(value);
                }
            }
            Expr::LetRec(..) => self.group(expr, tail),
            Expr::Join(..) | Expr::JoinRec(..) => {
                expr.for_each_child_mut(|child| self.expr(child, tail));
            }
            Expr::Case(case) => {
                self.apart(&mut case.scrutinee);
                case.branches_mut().for_each(|branch| self.expr(branch, tail));
            }
            _ => expr.for_each_child_mut(|child| self.apart(child)),
        }
    }

    fn apart(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Var(var) => self.uses[*var].arity = None,
            Expr::Global(_) | Expr::Literal(_) => {}
            _ => {
                let tail = self.new_tail();
                self.expr(expr, tail);
            }
        }
    }

    fn group(&mut self, expr: &mut Expr, tail: u32) {
        let Expr::LetRec(bindings, body) = expr else { return };
        let own = self.new_tail();
        let mut are_functions = true;
        bindings.iter().for_each(|(binder, value)| self.declare(binder, value));
        self.expr(body, tail);
        for (_, value) in bindings.iter_mut() {
            match value {
                Expr::Lambda(lambda) => self.expr(&mut lambda.body, own),
                _ => {
                    are_functions = false;
                    self.apart(value);
                }
            }
        }
        if are_functions
            && bindings.iter().all(|(binder, _)| self.is_only_jumped_to(binder.var, &[tail, own]))
        {
            self.tails[own as usize] = self.find(tail);
            let joins = bindings.drain(..).map(|(binder, value)| self.join(binder, value));
            *expr = Expr::JoinRec(joins.collect(), Box::new(body.take()));
        } else if let [(binder, Expr::Lambda(lambda))] = &mut bindings[..] {
            self.changed |= enclose(lambda, &Expr::Var(binder.var), self.supply, false);
        }
    }

    fn declare(&mut self, binder: &Binder, value: &Expr) {
        self.uses[binder.var].arity = match value {
            Expr::Lambda(lambda) => Some(lambda.parameters.len()),
            _ if is_allocation(value) || value.is_atom() => None,
            _ => Some(0),
        };
    }

    fn call(&mut self, var: Var, arguments: usize, tail: u32) {
        let uses = &mut self.uses[var];
        if uses.arity == Some(arguments) { uses.tails.push(tail) } else { uses.arity = None }
    }

    fn is_only_jumped_to(&mut self, var: Var, allowed: &[u32]) -> bool {
        let allowed: SmallVec<[u32; 2]> = allowed.iter().map(|&tail| self.find(tail)).collect();
        let tails = std::mem::take(&mut self.uses[var].tails);
        self.uses[var].arity.is_some() && tails.iter().all(|&t| allowed.contains(&self.find(t)))
    }

    fn join(&mut self, label: Binder, value: Expr) -> Join {
        (self.uses[label.var].is_label, self.has_joins, self.changed) = (true, true, true);
        match value {
            Expr::Lambda(lambda) => {
                Join { label, parameters: lambda.parameters, body: lambda.body }
            }
            body => Join { label, parameters: Vec::new(), body },
        }
    }

    fn new_tail(&mut self) -> u32 {
        self.tails.push(self.tails.len() as u32);
        self.tails.len() as u32 - 1
    }

    fn find(&mut self, mut tail: u32) -> u32 {
        while self.tails[tail as usize] != tail {
            let parent = self.tails[tail as usize];
            self.tails[tail as usize] = self.tails[parent as usize];
            tail = parent;
        }
        tail
    }
}

fn make_jumps(expr: &mut Expr, uses: &Table<Uses>) {
    match expr {
        Expr::Var(var) if uses[*var].is_label => *expr = Expr::Jump(*var, Vec::new()),
        Expr::Apply(function, arguments) => {
            if let Expr::Var(var) = **function
                && uses[var].is_label
            {
                *expr = Expr::Jump(var, std::mem::take(arguments));
            }
        }
        _ => {}
    }
    expr.for_each_child_mut(|child| make_jumps(child, uses));
}

/// How a function uses itself and its parameters.
struct SelfCalls<'a> {
    function: &'a Expr,
    parameters: &'a [Binder],
    count: usize,
    escapes: bool,
    is_static: Vec<bool>,
    is_called: Vec<bool>,
}

impl SelfCalls<'_> {
    fn scan(&mut self, expr: &Expr) {
        match expr {
            Expr::Apply(function, arguments) if same_trivial(function, self.function) => {
                self.count += 1;
                self.escapes |= arguments.len() < self.parameters.len();
                for (place, parameter) in self.parameters.iter().enumerate() {
                    let argument = arguments.get(place);
                    self.is_static[place] &= argument.is_some_and(|a| is_var(a, parameter.var));
                }
                return arguments.iter().for_each(|argument| self.scan(argument));
            }
            Expr::Apply(function, _) => {
                if let Some(place) = self.parameters.iter().position(|p| is_var(function, p.var)) {
                    self.is_called[place] = true;
                }
            }
            Expr::Var(_) | Expr::Global(_) => self.escapes |= same_trivial(expr, self.function),
            _ => {}
        }
        expr.for_each_child(|child| self.scan(child));
    }
}

const MAX_ENCLOSED_PARAMETERS: usize = 16;

/// Encloses recursion that is all in tail position. With `for_functions`, also any recursion
/// that passes on a function it calls, in the hope that inlining will make that function known.
fn enclose(lambda: &mut Lambda, function: &Expr, supply: &mut Supply, for_functions: bool) -> bool {
    let arity = lambda.parameters.len();
    if arity > MAX_ENCLOSED_PARAMETERS {
        return false;
    }
    let mut calls = SelfCalls {
        function,
        parameters: &lambda.parameters,
        count: 0,
        escapes: false,
        is_static: lambda.parameters.iter().map(|binder| binder.rep != Rep::Token).collect(),
        is_called: vec![false; arity],
    };
    calls.scan(&lambda.body);
    let SelfCalls { count, escapes, is_static, is_called, .. } = calls;
    let mut in_tail = 0;
    for_each_tail(&mut lambda.body, &mut |tail| {
        if let Expr::Apply(callee, arguments) = tail {
            in_tail += usize::from(same_trivial(callee, function) && arguments.len() == arity);
        }
    });
    let is_loop = in_tail == count;
    let passes_function = is_static.iter().zip(&is_called).any(|(kept, called)| *kept && *called);
    let pays = is_loop || (for_functions && passes_function && !is_worker(lambda));
    if count == 0 || escapes || !pays || !is_static.contains(&false) {
        return false;
    }
    let inner = supply.binder("go", Rep::Pointer);
    let (mut parameters, mut outer) = (Vec::new(), Vec::new());
    for (binder, _) in lambda.parameters.iter_mut().zip(&is_static).filter(|(_, kept)| !**kept) {
        parameters.push(*binder);
        binder.var = supply.var();
        outer.push(*binder);
    }
    let call = |arguments| match is_loop {
        true => Expr::Jump(inner.var, arguments),
        false => Expr::apply(Expr::Var(inner.var), arguments),
    };
    let mut body = lambda.body.take();
    redirect(&mut body, function, &is_static, &call);
    let entry = Box::new(call(vars(&outer)));
    lambda.body = match is_loop {
        true => Expr::JoinRec(vec![Join { label: inner, parameters, body }], entry),
        false => Expr::LetRec(vec![(inner, Expr::lambda(parameters, body))], entry),
    };
    true
}

fn redirect(expr: &mut Expr, from: &Expr, is_static: &[bool], to: &impl Fn(Vec<Expr>) -> Expr) {
    expr.for_each_child_mut(|child| redirect(child, from, is_static, to));
    if let Expr::Apply(function, arguments) = expr
        && same_trivial(function, from)
    {
        let mut dropped = is_static.iter();
        arguments.retain(|_| dropped.next() != Some(&true));
        *expr = to(std::mem::take(arguments));
    }
}
