//! The solver's state, and the loop that works through its goals.
//!
//! A goal is tried by given, then by the compiler's own rules, then by instance. One that is
//! stuck joins the *context* of each unification variable in it. Filling the variable wakes its
//! context, and sending those goals through the trie again is context reduction. So no goal is
//! looked at again until something that it depends on has changed.

use std::collections::VecDeque;
use std::rc::Rc;

use dictum_known as known;
use dictum_source::{Name, Span};
use dictum_typed::{GivenId, GoalId, Proof};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::family::Budget;
use crate::scope::{Rules, ScopeData};
use crate::{
    Binding, Clash, Environment, Failure, Flags, Goal, Meta, Node, Origin, Overlap, Scope, Status,
    Substitution, Type, Unifier, match_type,
};

/// A class, the index of one of its dependencies, the arguments on its left, and the givens in force.
type Determinant = (Name, usize, Type, Option<Scope>);

pub struct Solver<'a> {
    pub environment: Environment<'a>,
    pub goals: Vec<Goal>,
    /// The constraint of each given.
    pub givens: Vec<Type>,
    /// The first family application that went past the limits, and where it was needed.
    pub endless_reduction: Option<(Type, Option<Span>)>,
    /// Why each goal that was given up had no proof.
    pub abandoned: FxHashMap<GoalId, Failure>,
    pub defaulted: Vec<crate::Defaulted>,
    pub(crate) scopes: Vec<ScopeData>,
    ready: VecDeque<GoalId>,
    /// Holds every unsolved goal, in the order in which they arose.
    pub(crate) open: Vec<GoalId>,
    /// See the note on remembered goals.
    solved: FxHashMap<(Type, Option<Scope>), GoalId>,
    pub(crate) normal_forms: FxHashMap<(Type, u32), Type>,
    /// For each functional dependency and its arguments, the first goal that had them.
    pub(crate) determined: FxHashMap<Determinant, (GoalId, Type)>,
    pub(crate) no_rules: Rc<Rules>,
    pub(crate) rule_versions: u32,
    pub(crate) budget: Budget,
    /// Where the goal or equation being worked on arose.
    pub(crate) place: Option<Span>,
    /// The places whose search was abandoned.
    diverged: FxHashSet<Span>,
    /// Why an unknown could not be filled, for each goal where that was the trouble.
    first_clashes: FxHashMap<GoalId, Clash>,
}

/// A search deeper than this is taken to be endless. So is one that is deeper than
/// `SUSPECT_DEPTH` and has done `WORK_LIMIT` steps of work on types.
const DEPTH_LIMIT: u32 = 100_000;
const SUSPECT_DEPTH: u32 = 200;
const WORK_LIMIT: u64 = 8_000_000;

pub(crate) type Attempt = Result<Proof, Failure>;

impl<'a> Solver<'a> {
    pub fn new(environment: Environment<'a>) -> Solver<'a> {
        Solver {
            environment,
            goals: Vec::new(),
            givens: Vec::new(),
            endless_reduction: None,
            abandoned: FxHashMap::default(),
            defaulted: Vec::new(),
            scopes: vec![ScopeData::top()],
            ready: VecDeque::new(),
            open: Vec::new(),
            solved: FxHashMap::default(),
            normal_forms: FxHashMap::default(),
            determined: FxHashMap::default(),
            no_rules: Rc::default(),
            rule_versions: 0,
            budget: Budget::default(),
            place: None,
            diverged: FxHashSet::default(),
            first_clashes: FxHashMap::default(),
        }
    }

    pub fn goal(&self, id: GoalId) -> &Goal {
        &self.goals[id.0 as usize]
    }

    pub fn goal_mut(&mut self, id: GoalId) -> &mut Goal {
        &mut self.goals[id.0 as usize]
    }

    pub fn given(&self, id: GivenId) -> Type {
        self.givens[id.0 as usize]
    }

    pub fn fresh(&self, kind: Type, scope: Scope) -> Type {
        Meta::new(None, kind, self.level(scope)).ty()
    }

    /// Asks for a constraint. It is worked on at the next [`Solver::solve`].
    pub fn want(&mut self, constraint: Type, scope: Scope, origin: Origin) -> GoalId {
        let id = self.new_goal(constraint, scope, origin, Status::Ready);
        self.open.push(id);
        self.ready.push_back(id);
        id
    }

    /// Makes two types equal at once. What cannot be settled yet, or at all, becomes a goal.
    pub fn equate(&mut self, actual: Type, expected: Type, scope: Scope, origin: Origin) {
        self.place = Some(origin.span);
        if let Ok(stuck) = self.unify(actual, expected, scope) {
            for (left, right) in stuck {
                let id = self.want(Type::equality(left, right), scope, origin);
                self.goal_mut(id).compared = Some((actual, expected));
            }
        } else {
            // Recording the clash now keeps it from being blamed on what is learnt later.
            let id = self.new_goal(Type::equality(actual, expected), scope, origin, Status::Ready);
            self.goal_mut(id).compared = Some((actual, expected));
            self.open.push(id);
            self.step(id);
        }
    }

    /// Works until every goal is solved or stuck.
    pub fn solve(&mut self) {
        let mut started = crate::store::work();
        let mut begun = FxHashSet::default();
        while let Some(id) = self.ready.pop_front() {
            let Goal { depth, origin, .. } = *self.goal(id);
            // An endless search may wake one goal at every step, which must not renew its allowance.
            if depth == 0 && begun.insert(id) {
                started = crate::store::work();
            }
            // Each endless search halves the limits, so that many cost little more than one.
            let halvings = self.diverged.len().min(8);
            let is_endless = depth > DEPTH_LIMIT >> halvings
                || (depth > SUSPECT_DEPTH
                    && crate::store::work() - started > WORK_LIMIT >> halvings);
            if depth > 0 && self.diverged.contains(&origin.span) {
                self.goal_mut(id).status = Status::Solved(Proof::Trivial);
            } else if is_endless {
                self.diverged.insert(origin.span);
                self.goal_mut(id).status = Status::Stuck(Failure::Diverges);
            } else if matches!(self.goal(id).status, Status::Ready) {
                self.step(id);
            }
        }
    }

    /// Runs `trial`, and then forgets every goal that it made, solved or not.
    pub fn on_trial<T>(&mut self, trial: impl FnOnce(&mut Self) -> T) -> T {
        self.solve();
        let (goals, open) = (self.goals.len(), self.open.len());
        let remembered = (std::mem::take(&mut self.solved), std::mem::take(&mut self.determined));
        let result = trial(self);
        (self.solved, self.determined) = remembered;
        self.ready.clear();
        self.open.truncate(open);
        self.goals[goals..]
            .iter_mut()
            .for_each(|goal| goal.status = Status::Solved(Proof::Trivial));
        result
    }

    pub(crate) fn wake(&mut self, id: GoalId) {
        let status = &mut self.goals[id.0 as usize].status;
        if matches!(status, Status::Stuck(failure) if !matches!(failure, Failure::Diverges)) {
            *status = Status::Ready;
            self.ready.push_back(id);
        }
    }

    /// A goal that only holds a proof.
    pub fn proved(
        &mut self,
        constraint: Type,
        scope: Scope,
        origin: Origin,
        proof: Proof,
    ) -> GoalId {
        self.new_goal(constraint, scope, origin, Status::Solved(proof))
    }

    /// Asks for something that `parent` needs. It goes first, so that the search is depth first
    /// and an endless one meets its limit soon.
    pub(crate) fn need(&mut self, parent: GoalId, constraint: Type) -> GoalId {
        let Goal { scope, origin, depth, compared, .. } = *self.goal(parent);
        let id = self.new_goal(constraint, scope, origin, Status::Ready);
        let goal = self.goal_mut(id);
        (goal.parent, goal.depth, goal.compared) = (Some(parent), depth + 1, compared);
        self.open.push(id);
        self.ready.push_front(id);
        id
    }

    fn new_goal(
        &mut self,
        constraint: Type,
        scope: Scope,
        origin: Origin,
        status: Status,
    ) -> GoalId {
        let (parent, compared, instance) = (None, None, None);
        self.goals.push(Goal {
            constraint,
            scope,
            origin,
            parent,
            depth: 0,
            compared,
            status,
            instance,
        });
        GoalId(self.goals.len() as u32 - 1)
    }

    fn step(&mut self, id: GoalId) {
        let Goal { constraint, scope, origin, .. } = *self.goal(id);
        self.place = Some(origin.span);
        if self.facts(scope).any(|fact| fact.class.is_none()) {
            self.refresh_facts(scope);
        }
        let attempt = match constraint.as_equality() {
            Some((left, right)) => self.by_unification(id, left, right),
            None => self.by_normal_form(id),
        };
        self.goal_mut(id).status = match attempt {
            Ok(proof) => Status::Solved(proof),
            // Once the unknown has been generalised, a second try sees only two different types.
            Err(Failure::Clash(clash)) => Status::Stuck(Failure::Clash(match clash {
                Clash::Different(..) => self.first_clashes.get(&id).copied().unwrap_or(clash),
                _ => *self.first_clashes.entry(id).or_insert(clash),
            })),
            Err(failure) => Status::Stuck(failure),
        };
        if !self.goal(id).is_solved() {
            let rules = self.rules(scope);
            constraint.metas().iter().chain(&rules.unknowns).for_each(|meta| meta.wait(id));
        }
    }

    fn by_unification(&mut self, id: GoalId, left: Type, right: Type) -> Attempt {
        let scope = self.goal(id).scope;
        let before = left.apply(right).zonk();
        let stuck = match self.unify(left, right, scope) {
            _ if self.is_contradictory(scope) => Vec::new(),
            outcome => outcome.map_err(Failure::Clash)?,
        };
        if !stuck.is_empty() && before.zonk() != before && self.goal(id).depth < SUSPECT_DEPTH {
            return Ok(Proof::Same(self.need(id, Type::equality(left, right))));
        }
        for &(left, right) in &stuck {
            custom_error(left.apply(right))?;
            if self.is_given_for_all(id, Type::equality(left, right)) && stuck.len() == 1 {
                return Ok(Proof::Trivial);
            }
        }
        if stuck.is_empty() { Ok(Proof::Trivial) } else { Err(Failure::Unproved) }
    }

    /// # Note: remembered goals
    ///
    /// A goal solved by an instance is remembered before the instance's context is solved. Equal
    /// goals then share one dictionary, and a goal that needs itself gets a recursive one. The
    /// proof may use givens, so it is remembered for the scope that has them: otherwise it would
    /// leak from one GADT branch or local instance to another.
    fn by_normal_form(&mut self, id: GoalId) -> Attempt {
        let scope = self.goal(id).scope;
        let constraint = self.normalise(self.goal(id).constraint, scope);
        if constraint.has(Flags::ERROR) {
            self.poison(constraint);
            return Ok(Proof::Trivial);
        }
        if let Some(proof) = self.by_given(id, constraint) {
            return Ok(proof);
        }
        if let Some((left, right)) = constraint.as_equality() {
            return self.by_unification(id, left, right);
        }
        if constraint.is_scheme() {
            return Ok(self.by_abstraction(id, constraint));
        }
        let is_closed = !constraint.has(Flags::META | Flags::VAR);
        let key = (constraint, if is_closed { self.nearest_facts(scope) } else { Some(scope) });
        if let Some(&earlier) = self.solved.get(&key) {
            return Ok(Proof::Same(earlier));
        }
        let Some(class) = constraint.head_name() else {
            return custom_error(constraint).and(Err(Failure::Unproved));
        };
        if self.improve(id, class, constraint)? {
            return self.by_normal_form(id);
        }
        if self.is_given_later(scope, class, constraint) {
            return self.by_superclasses(id, constraint, Failure::Unproved);
        }
        let proof = match self.by_builtin_rule(id, class, constraint) {
            Some(proof) => proof,
            None => match self.by_instance(id, class, constraint) {
                Ok(proof) => proof,
                Err(failure) => return self.by_superclasses(id, constraint, failure),
            },
        };
        if class != known::HAS_CALL_STACK {
            self.solved.insert(key, id);
        }
        Ok(proof)
    }

    /// The last resort: the goal's superclasses must hold too, which may fill its unknowns.
    fn by_superclasses(&mut self, id: GoalId, constraint: Type, failure: Failure) -> Attempt {
        custom_error(constraint)?;
        // A class at one unknown type is by far the commonest stuck goal. It waits for defaulting.
        let is_common = matches!(constraint.arguments()[..], [only] if only.as_meta().is_some());
        if !is_common && self.improve_by_superclasses(id, constraint) {
            self.by_normal_form(id)
        } else {
            Err(failure)
        }
    }

    /// The normal forms of the facts in scope that may be about this class.
    pub(crate) fn facts_about(&mut self, scope: Scope, class: Option<Name>) -> Vec<(Type, GoalId)> {
        let facts: Vec<_> =
            self.facts(scope).filter(|fact| fact.class.is_none() || fact.class == class).collect();
        facts.into_iter().map(|fact| (self.normalise(fact.constraint, scope), fact.proof)).collect()
    }

    fn by_given(&mut self, id: GoalId, constraint: Type) -> Option<Proof> {
        let Goal { scope, .. } = *self.goal(id);
        let class = constraint.head_name();
        if class == Some(known::HAS_CALL_STACK.name()) {
            return None;
        }
        let mut facts = self.facts_about(scope, class);
        if class == Some(known::IMPLICIT_PARAMETER.name()) {
            crate::improve::keep_innermost(&mut facts, constraint);
        }
        if let Some(&(_, proof)) = facts.iter().find(|fact| fact.0 == constraint) {
            return (!self.may_be_circular(id, constraint)).then_some(Proof::Same(proof));
        }
        facts
            .into_iter()
            .find_map(|(fact, proof)| self.by_quantified_given(id, fact, proof, constraint))
    }

    /// In `instance Sub T => Super T`, the given's superclass may be the very dictionary that is
    /// being built. So an instance's own superclass at a known type comes from an instance.
    fn may_be_circular(&mut self, id: GoalId, constraint: Type) -> bool {
        self.goal(id).origin.reason == crate::Reason::Superclass
            && !constraint.has(Flags::FLEXIBLE)
            && constraint
                .head_name()
                .is_some_and(|class| self.lookup(class, constraint).best.len() == 1)
    }

    /// A quantified given acts as a local instance.
    fn by_quantified_given(
        &mut self,
        id: GoalId,
        fact: Type,
        proof: GoalId,
        constraint: Type,
    ) -> Option<Proof> {
        let (vars, context, head) = fact.is_scheme().then(|| fact.split_scheme())?;
        let mut found = Substitution::default();
        let matches = match (head.as_equality(), constraint.as_equality()) {
            (Some((a, b)), Some((c, d))) => match_type(&vars, a.apply(b), c.apply(d), &mut found),
            _ => match_type(&vars, head, constraint, &mut found),
        };
        if !matches || !self.match_kinds(&vars, &mut found) {
            return None;
        }
        found.instantiate_rest(&vars, self.level(self.goal(id).scope));
        let arguments = context.iter().map(|&needed| self.need(id, found.apply(needed))).collect();
        Some(Proof::applied(proof, arguments))
    }

    fn is_given_for_all(&mut self, id: GoalId, equality: Type) -> bool {
        let facts = self.facts_about(self.goal(id).scope, None);
        facts
            .into_iter()
            .any(|(fact, proof)| self.by_quantified_given(id, fact, proof, equality).is_some())
    }

    /// A given may turn out to be what is wanted, and then no instance should have been chosen.
    fn is_given_later(&mut self, scope: Scope, class: Name, constraint: Type) -> bool {
        class != known::COERCIBLE && !self.unifying_facts(scope, class, constraint).is_empty()
    }

    /// The facts that would be the constraint, if its unknowns or theirs were filled.
    pub(crate) fn unifying_facts(
        &mut self,
        scope: Scope,
        class: Name,
        constraint: Type,
    ) -> Vec<Type> {
        let facts = self.facts_about(scope, Some(class)).into_iter().map(|fact| fact.0);
        let could_be = |fact: &Type| {
            (constraint.has(Flags::META) || fact.has(Flags::META))
                && Unifier::new(&|_| false).unify(*fact, constraint) == Overlap::Unifiable
        };
        facts.filter(could_be).collect()
    }

    /// `forall a. C a => D (f a)` is proved by assuming `C a` for a new `a`.
    fn by_abstraction(&mut self, id: GoalId, constraint: Type) -> Proof {
        let Goal { scope, origin, .. } = *self.goal(id);
        let (vars, context, head) = constraint.split_scheme();
        let (inner, mut skolems) = (self.nest(scope), Substitution::default());
        for var in vars {
            skolems.skolemise(var, self.level(inner), Binding::Signature(origin.span));
        }
        let givens: Vec<_> =
            context.iter().map(|&one| self.assume(inner, skolems.apply(one), origin)).collect();
        let body = self.need(id, skolems.apply(head));
        self.goal_mut(body).scope = inner;
        if givens.is_empty() { Proof::Same(body) } else { Proof::Abstract(givens, body) }
    }
}

/// Fails if a `TypeError` stands in the type, other than as the argument of another family.
fn custom_error(ty: Type) -> Result<(), Failure> {
    ty.custom_error().map_or(Ok(()), |message| Err(Failure::Custom(message)))
}

impl Type {
    /// The message of the first `TypeError` in a normal form.
    pub fn custom_error(self) -> Option<Type> {
        let mut message = None;
        self.walk(Flags::FAMILY, |part| match part.node() {
            Node::Family(call) if call.is_headed_by(&known::TYPE_ERROR) => {
                message = message.or(call.arguments().first().copied());
                false
            }
            _ => true,
        });
        message
    }
}
