//! Occurrence analysis: how often each variable is used, and from where.
//!
//! On the way it drops unused bindings and splits each recursive group into its strongly
//! connected components.
//!
//! ```text
//! letrec a = 1; b = f a; c = c in b      let a = 1 in let b = f a in b      -- a, b: used once
//! ```

use dictum_core::{Binder, Case, Effect, Expr, Join, Pattern, Var};
use dictum_known as known;
use dictum_source::{Component, components};

use crate::table::Table;

#[derive(Clone, Copy, Debug, Default)]
pub struct Occurrence {
    pub count: u32,
    /// A use is under a lambda or in a loop that the binding is outside.
    pub is_repeated: bool,
    /// A use is inside a thunk that the binding is outside.
    pub is_delayed: bool,
    /// Two uses are not in different branches of one match.
    pub overlaps: bool,
    /// The last use that was seen is the function of a call.
    pub is_called: bool,
    /// For a label, a bit for each of the first arguments that some jump constructs.
    pub constructed: u8,
}

impl Occurrence {
    pub const ONCE: Occurrence = Occurrence {
        count: 1,
        is_repeated: false,
        is_delayed: false,
        overlaps: false,
        is_called: false,
        constructed: 0,
    };
    pub const MANY: Occurrence =
        Occurrence { count: u32::MAX, is_repeated: true, overlaps: true, ..Occurrence::ONCE };

    pub fn is_dead(self) -> bool {
        self.count == 0
    }
}

#[derive(Clone, Copy, Default)]
struct Usage {
    occurrence: Occurrence,
    /// The analysis that bound it. Variables bound by no analysis under way are left alone.
    analysis: u32,
    nesting: Nesting,
    last_used: u32,
    /// Its recursive group and its place there.
    member: Option<(u32, u32)>,
}

#[derive(Clone, Copy, Default)]
struct Nesting {
    lambdas: u32,
    thunks: u32,
}

/// A recursive group whose members are analysed as they are found to be live.
struct OpenGroup {
    current: Option<usize>,
    edges: Vec<Vec<usize>>,
    is_reached: Vec<bool>,
    queue: Vec<usize>,
}

#[derive(Default)]
pub struct Occurrences {
    usages: Table<Usage>,
    analysis: u32,
    nesting: Nesting,
    clock: u32,
    /// For each enclosing match, the times at which its branches and the current one began.
    choices: Vec<(u32, u32)>,
    groups: Vec<OpenGroup>,
}

/// Only drops dead code and splits groups.
pub fn prune(expr: &mut Expr) {
    Occurrences::default().analyse(expr, 0);
}

impl Occurrences {
    /// Analyses the variables bound in an expression that is applied to this many arguments.
    pub fn analyse(&mut self, expr: &mut Expr, applied: usize) {
        self.analysis += 1;
        self.expr(expr, applied);
    }

    pub fn of(&self, var: Var) -> Occurrence {
        self.usages[var].occurrence
    }

    pub fn set(&mut self, var: Var, occurrence: Occurrence) {
        self.usages[var].occurrence = occurrence;
    }

    fn declare(&mut self, binder: &Binder) {
        let (analysis, nesting) = (self.analysis, self.nesting);
        self.usages[binder.var] = Usage { analysis, nesting, ..Usage::default() };
    }

    fn mention(&mut self, var: Var, is_called: bool) {
        let usage = &mut self.usages[var];
        if usage.analysis != self.analysis {
            return;
        }
        let occurrence = &mut usage.occurrence;
        if occurrence.count > 0 && !occurrence.overlaps {
            let enclosing = self.choices.partition_point(|(start, _)| *start <= usage.last_used);
            let choice = self.choices[..enclosing].last();
            occurrence.overlaps = choice.is_none_or(|(_, current)| *current <= usage.last_used);
        }
        occurrence.count += 1;
        occurrence.is_called = is_called;
        occurrence.is_repeated |= self.nesting.lambdas > usage.nesting.lambdas;
        occurrence.is_delayed |= self.nesting.thunks > usage.nesting.thunks;
        usage.last_used = self.clock;
        self.clock += 1;
        if let Some((group, member)) = usage.member {
            let (group, member) = (&mut self.groups[group as usize], member as usize);
            if let Some(current) = group.current {
                group.edges[current].push(member);
            }
            if !std::mem::replace(&mut group.is_reached[member], true) {
                group.queue.push(member);
            }
        }
    }

    fn expr(&mut self, expr: &mut Expr, applied: usize) {
        match expr {
            Expr::Var(var) => self.mention(*var, applied > 0),
            Expr::Apply(function, arguments)
            | Expr::Instantiate { overloaded: function, dictionaries: arguments, .. } => {
                self.expr(function, applied + arguments.len());
                if let (Expr::Global(name), [producer]) = (&**function, &mut arguments[..])
                    && *name == known::BUILD
                {
                    return self.expr(producer, 2);
                }
                arguments.iter_mut().for_each(|argument| self.operand(argument));
            }
            Expr::Lambda(lambda) => {
                let unsupplied = lambda.parameters.iter().skip(applied);
                let repeats = u32::from(!unsupplied.into_iter().all(|binder| binder.is_one_shot));
                self.nesting.lambdas += repeats;
                lambda.parameters.iter().for_each(|binder| self.declare(binder));
                self.expr(&mut lambda.body, applied.saturating_sub(lambda.parameters.len()));
                self.nesting.lambdas -= repeats;
            }
            Expr::Let(binder, value, body) => {
                self.declare(binder);
                self.expr(body, applied);
                if self.of(binder.var).is_dead() {
                    *expr = body.take()
                } else {
                    self.operand(value)
                }
            }
            Expr::Join(join, body) => {
                self.declare(&join.label);
                self.expr(body, applied);
                if self.of(join.label.var).is_dead() {
                    *expr = body.take()
                } else {
                    self.join(join)
                }
            }
            Expr::LetRec(bindings, body) => {
                *expr = self.recursive_lets(std::mem::take(bindings), body.take(), applied);
            }
            Expr::JoinRec(joins, body) => {
                *expr = self.recursive_joins(std::mem::take(joins), body.take(), applied);
            }
            Expr::Jump(label, arguments) => {
                self.mention(*label, true);
                for (index, argument) in arguments.iter().enumerate().take(8) {
                    let is_known = matches!(argument, Expr::Construct(..) | Expr::Literal(_));
                    self.usages[*label].occurrence.constructed |= u8::from(is_known) << index;
                }
                arguments.iter_mut().for_each(|argument| self.operand(argument));
            }
            Expr::Case(case) => {
                self.branches(case, applied);
                match case.default.take_if(|_| {
                    let is_unused = case.binders.iter().all(|one| self.of(one.var).is_dead());
                    is_unused && case.alternatives.is_empty() && can_be_dropped(&case.scrutinee)
                }) {
                    Some(rest) => *expr = rest,
                    None => self.expr(&mut case.scrutinee, 0),
                }
            }
            Expr::Project(_, _, inner) | Expr::Select(_, inner) => self.expr(inner, 0),
            _ => expr.for_each_child_mut(|child| self.operand(child)),
        }
    }

    fn operand(&mut self, expr: &mut Expr) {
        let delays = u32::from(!matches!(expr, Expr::Var(_) | Expr::Construct(..)));
        self.nesting.thunks += delays;
        self.expr(expr, 0);
        self.nesting.thunks -= delays;
    }

    fn join(&mut self, join: &mut Join) {
        join.parameters.iter().for_each(|binder| self.declare(binder));
        self.expr(&mut join.body, 0);
    }

    fn branches(&mut self, case: &mut Case, applied: usize) {
        case.binders.iter().for_each(|binder| self.declare(binder));
        for alternative in &case.alternatives {
            if let Pattern::Constructor(_, fields) = &alternative.pattern {
                fields.iter().for_each(|field| self.declare(field));
            }
        }
        let start = self.clock;
        for branch in case.branches_mut() {
            self.choices.push((start, self.clock));
            self.expr(branch, applied);
            self.choices.pop();
        }
    }

    fn recursive_lets(
        &mut self,
        bindings: Vec<(Binder, Expr)>,
        body: Expr,
        applied: usize,
    ) -> Expr {
        let visit = |this: &mut Self, (_, value): &mut (Binder, Expr)| this.operand(value);
        let (groups, body) = self.group(bindings, |binding| binding.0, visit, body, applied);
        groups.into_iter().rfold(body, |body, (mut members, is_recursive)| {
            match members.pop_if(|_| !is_recursive) {
                Some((binder, value)) => Expr::Let(binder, Box::new(value), Box::new(body)),
                None => Expr::LetRec(members, Box::new(body)),
            }
        })
    }

    fn recursive_joins(&mut self, joins: Vec<Join>, body: Expr, applied: usize) -> Expr {
        let visit = |this: &mut Self, join: &mut Join| {
            this.nesting.lambdas += 1;
            this.join(join);
            this.nesting.lambdas -= 1;
        };
        let (groups, body) = self.group(joins, |join| join.label, visit, body, applied);
        groups.into_iter().rfold(body, |body, (mut members, is_recursive)| {
            match members.pop_if(|_| !is_recursive) {
                Some(join) => Expr::Join(Box::new(join), Box::new(body)),
                None => Expr::JoinRec(members, Box::new(body)),
            }
        })
    }

    /// The live components of a group, outermost first and each with whether it is recursive.
    fn group<T>(
        &mut self,
        mut members: Vec<T>,
        binder: impl Fn(&T) -> Binder,
        visit: impl Fn(&mut Self, &mut T),
        mut body: Expr,
        applied: usize,
    ) -> (Vec<(Vec<T>, bool)>, Expr) {
        let depth = self.groups.len();
        for (place, member) in members.iter().enumerate() {
            self.declare(&binder(member));
            self.usages[binder(member).var].member = Some((depth as u32, place as u32));
        }
        let (edges, is_reached) = (vec![Vec::new(); members.len()], vec![false; members.len()]);
        self.groups.push(OpenGroup { current: None, edges, is_reached, queue: Vec::new() });
        self.expr(&mut body, applied);
        while let Some(place) = self.groups[depth].queue.pop() {
            self.groups[depth].current = Some(place);
            visit(self, &mut members[place]);
        }
        let group = self.groups.swap_remove(depth);
        let mut members: Vec<_> = members.into_iter().map(Some).collect();
        let live = components(&group.edges).into_iter().filter(|c| group.is_reached[c.members[0]]);
        let take = |component: Component| {
            let taken = component.members.iter().filter_map(|&place| members[place].take());
            (taken.collect(), component.recursive)
        };
        (live.map(take).collect(), body)
    }
}

fn can_be_dropped(scrutinee: &Expr) -> bool {
    match scrutinee {
        Expr::Primitive(primitive, _) => !matches!(
            primitive.signature().effect,
            Effect::Writes | Effect::Diverges | Effect::Throws | Effect::Counts
        ),
        Expr::Foreign(call, _) => call.is_pure,
        _ => false,
    }
}
