//! How each local function is used, and what is free in it: what lambda lifting must know first.

use dictum_core::{Binder, Expr, Lambda, Rep, Var};
use rustc_hash::{FxHashMap, FxHashSet};

/// Lambdas that stand directly inside one another, taken as one function.
pub struct Abstraction<'a> {
    pub parameters: Vec<&'a Binder>,
    pub results: Option<&'a [Rep]>,
    pub body: &'a Expr,
}

impl<'a> Abstraction<'a> {
    pub fn new(mut lambda: &'a Lambda) -> Abstraction<'a> {
        let mut parameters: Vec<_> = lambda.parameters.iter().collect();
        while let Expr::Lambda(inner) = &lambda.body
            && !is_worker(lambda)
            && !is_worker(inner)
        {
            lambda = inner;
            parameters.extend(&lambda.parameters);
        }
        Abstraction { parameters, results: lambda.results.as_deref(), body: &lambda.body }
    }

    pub fn of(expr: &'a Expr) -> Option<Abstraction<'a>> {
        if let Expr::Lambda(lambda) = expr { Some(Abstraction::new(lambda)) } else { None }
    }

    pub fn reps(&self) -> Vec<Rep> {
        self.parameters.iter().map(|parameter| parameter.rep).collect()
    }
}

fn is_worker(lambda: &Lambda) -> bool {
    lambda.results.is_some() || !lambda.parameters.iter().all(|binder| is_uniform(binder.rep))
}

/// Whether an unknown call can pass it.
pub fn is_uniform(rep: Rep) -> bool {
    matches!(rep, Rep::Pointer | Rep::Token)
}

/// One function, or several that are bound together.
#[derive(Default)]
pub struct Group {
    /// In the order in which they are met.
    pub free: Vec<Var>,
    /// A member is used other than by calling it with all its arguments.
    pub escapes: bool,
    /// A member is used inside some other closure, which would grow if the group were lifted.
    pub is_captured: bool,
}

/// The groups of a definition, each under its first variable.
#[derive(Default)]
pub struct Usage(pub FxHashMap<Var, Group>);

impl Usage {
    pub fn of(definition: &Expr) -> Usage {
        let mut walker = Walker::default();
        walker.walk(definition);
        Usage(walker.groups)
    }
}

#[derive(Default)]
struct Walker {
    groups: FxHashMap<Var, Group>,
    members: FxHashMap<Var, Member>,
    /// The groups whose functions enclose this point, with the free variables found so far.
    open: Vec<(Var, FxHashSet<Var>)>,
    /// How many groups were open where a variable was bound, if any were.
    levels: FxHashMap<Var, usize>,
    /// How many closures enclose this point.
    depth: usize,
}

struct Member {
    group: Var,
    arity: usize,
    level: usize,
    depth: usize,
}

impl Walker {
    fn walk(&mut self, expr: &Expr) {
        if !self.open.is_empty() {
            expr.for_each_binder(|binder| _ = self.levels.insert(binder.var, self.open.len()));
        }
        match expr {
            Expr::Var(var) => self.mention(*var, 0),
            Expr::Apply(function, arguments) => {
                match **function {
                    Expr::Var(var) => self.mention(var, arguments.len()),
                    _ => self.walk(function),
                }
                arguments.iter().for_each(|argument| self.suspended(argument));
            }
            Expr::Let(binder, value, body) => {
                self.bindings(&[(binder.var, value)]);
                self.walk(body);
            }
            Expr::LetRec(bindings, body) => {
                let bindings: Vec<_> = bindings.iter().map(|(to, value)| (to.var, value)).collect();
                self.bindings(&bindings);
                self.walk(body);
            }
            Expr::Lambda(lambda) if matches!(lambda.body, Expr::Lambda(_)) => {
                self.walk(&lambda.body)
            }
            Expr::Case(_) | Expr::Join(..) | Expr::JoinRec(..) | Expr::Project(..) => {
                expr.for_each_child(|child| self.walk(child));
            }
            _ => expr.for_each_child(|child| self.suspended(child)),
        }
    }

    fn suspended(&mut self, expr: &Expr) {
        self.depth += 1;
        self.walk(expr);
        self.depth -= 1;
    }

    fn bindings(&mut self, bindings: &[(Var, &Expr)]) {
        let arity = |&(_, value): &(Var, &Expr)| Some(Abstraction::of(value)?.parameters.len());
        let arities: Option<Vec<usize>> = bindings.iter().map(arity).collect();
        let (Some(arities), Some(&(group, _))) = (arities, bindings.first()) else {
            return bindings.iter().for_each(|(_, value)| self.suspended(value));
        };
        let (level, depth) = (self.open.len(), self.depth);
        for (&(var, _), arity) in bindings.iter().zip(arities) {
            self.members.insert(var, Member { group, arity, level, depth });
        }
        self.groups.insert(group, Group::default());
        self.open.push((group, bindings.iter().map(|&(var, _)| var).collect()));
        bindings.iter().for_each(|(_, value)| self.walk(value));
        self.open.pop();
    }

    fn mention(&mut self, var: Var, arguments: usize) {
        if let Some(member) = self.members.get(&var) {
            let is_inside = self.open.get(member.level).is_some_and(|open| open.0 == member.group);
            let group = self.groups.entry(member.group).or_default();
            group.escapes |= arguments < member.arity;
            group.is_captured |= self.depth > member.depth + usize::from(is_inside);
        }
        let level = self.levels.get(&var).copied().unwrap_or(0);
        for (group, seen) in self.open[level..].iter_mut().rev() {
            if !seen.insert(var) {
                break;
            }
            self.groups.entry(*group).or_default().free.push(var);
        }
    }
}
