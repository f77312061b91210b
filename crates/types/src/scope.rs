//! Scopes, and what is given in them.
//!
//! A signature, an existential pattern or a local instance opens an *implication*: goals inside
//! it may assume its givens. A given class constraint is a [`Fact`], and so is each of its
//! superclasses. A given equality is a rewrite rule, which holds inside the scope only.
//!
//! # Note: untouchable variables
//!
//! In `\e -> case e of Lit n -> n`, where `Lit :: Int -> Expr Int` and `e :: Expr a`, the branch
//! has both type `Int` and type `a`, and neither is more general. So under a given equality, a
//! unification variable from outside may not be filled. The equation waits until something
//! outside, such as a signature, has decided.

use std::rc::Rc;

use dictum_source::Name;
use dictum_typed::{GivenId, GoalId, Proof};
use rustc_hash::FxHashMap;

use crate::{Binding, Flags, Meta, Node, Origin, Solver, Type, Var};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Scope(u32);

pub(crate) struct ScopeData {
    parent: Option<Scope>,
    level: u32,
    facts: Vec<Fact>,
    equalities: Vec<(Type, Type)>,
    rules: Option<Rc<Rules>>,
}

#[derive(Clone, Copy)]
pub struct Fact {
    pub constraint: Type,
    /// Absent if the constraint is not headed by a class.
    pub class: Option<Name>,
    /// A solved goal that holds its proof.
    pub proof: GoalId,
    /// Written in a context, rather than a superclass of something that is.
    pub is_direct: bool,
}

/// The given equalities of a scope and of all above it, oriented.
#[derive(Clone, Default)]
pub(crate) struct Rules {
    /// Tells apart what was remembered under different rules. No rules at all is 0.
    pub version: u32,
    /// From a variable, or a family application that does not reduce.
    pub rewrites: FxHashMap<Type, Type>,
    /// A unification variable above this level is untouchable.
    pub barrier: u32,
    pub is_contradictory: bool,
    /// The rules must be worked out again if one of these is filled.
    pub unknowns: Vec<Meta>,
}

/// How often one class may recur among its own superclasses before the search stops.
const SUPERCLASS_ROUNDS: usize = 4;

impl Scope {
    pub const TOP: Scope = Scope(0);
}

impl ScopeData {
    pub(crate) fn top() -> ScopeData {
        let (facts, equalities) = (Vec::new(), Vec::new());
        ScopeData { parent: None, level: 0, facts, equalities, rules: None }
    }
}

impl Solver<'_> {
    /// Opens a scope one level deeper.
    pub fn nest(&mut self, parent: Scope) -> Scope {
        let scope =
            ScopeData { parent: Some(parent), level: self.level(parent) + 1, ..ScopeData::top() };
        self.scopes.push(scope);
        Scope(self.scopes.len() as u32 - 1)
    }

    pub fn level(&self, scope: Scope) -> u32 {
        self.scope(scope).level
    }

    /// Makes a constraint given.
    pub fn assume(&mut self, scope: Scope, constraint: Type, origin: Origin) -> GivenId {
        let given = self.new_given(constraint);
        let proof = self.proved(constraint, scope, origin, Proof::Given(given));
        self.add_fact(scope, constraint, proof, &mut Vec::new());
        given
    }

    pub fn new_given(&mut self, constraint: Type) -> GivenId {
        self.givens.push(constraint);
        GivenId(self.givens.len() as u32 - 1)
    }

    pub fn assume_equal(&mut self, scope: Scope, left: Type, right: Type) {
        let data = &mut self.scopes[scope.0 as usize];
        data.equalities.push((left, right));
        data.rules = None;
    }

    /// All that is given in a scope, the innermost first.
    pub fn facts(&self, scope: Scope) -> impl Iterator<Item = Fact> {
        self.enclosing(scope).flat_map(|scope| self.scope(scope).facts.iter().copied())
    }

    /// Whether the given equalities cannot all hold, so that the code in the scope never runs.
    pub fn is_contradictory(&mut self, scope: Scope) -> bool {
        self.rules(scope).is_contradictory
    }

    pub(crate) fn nearest_facts(&self, scope: Scope) -> Option<Scope> {
        self.enclosing(scope)
            .find(|&at| !(self.scope(at).facts.is_empty() && self.scope(at).equalities.is_empty()))
    }

    fn enclosing(&self, scope: Scope) -> impl Iterator<Item = Scope> {
        std::iter::successors(Some(scope), |&at| self.scope(at).parent)
    }

    fn scope(&self, scope: Scope) -> &ScopeData {
        &self.scopes[scope.0 as usize]
    }

    /// `path` holds the classes by whose superclasses this constraint was reached.
    fn add_fact(&mut self, scope: Scope, constraint: Type, proof: GoalId, path: &mut Vec<Name>) {
        let constraint = self.normalise(constraint, scope);
        if let Some((left, right)) = constraint.as_equality() {
            self.assume_equal(scope, left, right);
        }
        let class = constraint.head_name();
        let facts = &mut self.scopes[scope.0 as usize].facts;
        let is_direct = path.iter().all(|&name| dictum_known::is_builtin(name));
        match facts.iter_mut().find(|fact| fact.constraint == constraint) {
            Some(fact) if is_direct && !fact.is_direct => {
                return *fact = Fact { proof, is_direct, ..*fact };
            }
            Some(_) => return,
            None => facts.push(Fact { constraint, class, proof, is_direct }),
        }
        let (vars, context, head) = constraint.split_scheme();
        let Some(name) = head.head_name() else { return };
        if path.iter().filter(|&&earlier| earlier == name).count() >= SUPERCLASS_ROUNDS
            && !dictum_known::is_builtin(name)
        {
            return;
        }
        path.push(name);
        let origin = self.goal(proof).origin;
        for (index, superclass) in self.superclasses(head).into_iter().enumerate() {
            // Under a context, the superclass is taken once the context has been supplied.
            let givens: Vec<_> = context.iter().map(|&needed| self.new_given(needed)).collect();
            let supplied = givens
                .iter()
                .zip(&context)
                .map(|(&given, &needed)| self.proved(needed, scope, origin, Proof::Given(given)));
            let supplied = supplied.collect();
            let whole = if constraint.is_scheme() {
                self.proved(head, scope, origin, Proof::applied(proof, supplied))
            } else {
                proof
            };
            let mut part =
                self.proved(superclass, scope, origin, Proof::Superclass(whole, index as u32));
            let body = Type::qualified(&context, superclass);
            let superclass = Type::forall(&vars, dictum_named::Visibility::Specified, body);
            if !givens.is_empty() {
                part = self.proved(superclass, scope, origin, Proof::Abstract(givens, part));
            }
            self.add_fact(scope, superclass, part, path);
        }
        path.pop();
    }

    /// A given such as `c a` or `All c ts` may since have turned out to be a class, a tuple or an
    /// equality. Its consequences are then added to the scope in which that is known.
    pub(crate) fn refresh_facts(&mut self, scope: Scope) {
        for _ in 0..SUPERCLASS_ROUNDS {
            let count = self.facts(scope).count();
            for fact in self.facts(scope).filter(|fact| fact.class.is_none()).collect::<Vec<_>>() {
                let normal = self.normalise(fact.constraint, scope);
                if normal.head_name().is_some()
                    && self.facts(scope).all(|other| other.constraint != normal)
                {
                    let origin = self.goal(fact.proof).origin;
                    let proof = self.proved(normal, scope, origin, Proof::Same(fact.proof));
                    self.add_fact(scope, normal, proof, &mut Vec::new());
                }
            }
            if self.facts(scope).count() == count {
                return;
            }
        }
    }

    /// The direct superclasses of a class constraint.
    pub fn superclasses(&mut self, constraint: Type) -> Vec<Type> {
        let declared =
            constraint.head_name().and_then(|name| self.environment.type_constructor(name));
        let Some(declared) = declared else { return Vec::new() };
        match declared.class() {
            Some(class) if !class.superclasses.is_empty() => {
                declared.bind(constraint).apply_all(&class.superclasses)
            }
            _ => Vec::new(),
        }
    }

    pub(crate) fn rules(&mut self, scope: Scope) -> Rc<Rules> {
        let owner = self.enclosing(scope).find(|&at| !self.scope(at).equalities.is_empty());
        let Some(owner) = owner else { return self.no_rules.clone() };
        let data = self.scope(owner);
        if let Some(rules) = &data.rules
            && rules.unknowns.iter().all(|meta| meta.value().is_none())
        {
            return rules.clone();
        }
        let (level, mut pending) = (data.level, data.equalities.clone());
        let mut rules = Rules::clone(&self.rules(data.parent.unwrap_or(Scope::TOP)));
        rules.unknowns.extend(pending.iter().flat_map(|&(left, right)| left.apply(right).metas()));
        pending.reverse();
        // Equalities such as `a ~ [F a]` can keep producing others; what is left is not used.
        for _ in 0..1000 + 8 * pending.len() {
            let Some((left, right)) = pending.pop() else { break };
            self.rule_versions += 1;
            rules.version = self.rule_versions;
            self.orient(&mut rules, level, left, right, &mut pending);
        }
        self.rule_versions += 1;
        let rules = Rc::new(Rules { version: self.rule_versions, ..rules });
        self.scopes[owner.0 as usize].rules = Some(rules.clone());
        rules
    }

    /// Turns one given equality into a rule, or into smaller equalities.
    fn orient(
        &mut self,
        rules: &mut Rules,
        level: u32,
        left: Type,
        right: Type,
        pending: &mut Vec<(Type, Type)>,
    ) {
        let (left, right) = (self.normal_form(left, rules), self.normal_form(right, rules));
        if left == right || left.has(Flags::ERROR) || right.has(Flags::ERROR) {
            return;
        }
        // What ranks higher is rewritten: families, and then the innermost variables.
        let rank = |ty: Type| match ty.node() {
            Node::Family(_) => Some((2, ty.size())),
            Node::Var(var) => Some((1, 2 * var.level() + 1)),
            Node::Meta(meta) => Some((1, 2 * meta.level())),
            _ => None,
        };
        let (from, to) = if rank(left) >= rank(right) { (left, right) } else { (right, left) };
        if rank(from).is_none() {
            match decompose(from, to) {
                Some(parts) => pending.extend(parts),
                None => (rules.is_contradictory, rules.barrier) = (true, level),
            }
            return;
        }
        // An equality about the scope's own variables tells the outside nothing.
        let about = if from.as_var().is_some() { from } else { from.apply(to) };
        if !about.metas().is_empty() || about.vars().iter().any(|var| var.level() < level) {
            rules.barrier = level;
        }
        let to =
            if from.as_var().is_some() { self.break_cycles(to, from, level, pending) } else { to };
        if to.mentions(from) {
            return;
        }
        // A rule about a family application that this one changes has to be oriented again.
        let stale: Vec<_> =
            rules.rewrites.keys().copied().filter(|&key| key.mentions(from)).collect();
        pending.extend(stale.into_iter().filter_map(|key| rules.rewrites.remove_entry(&key)));
        rules.rewrites.insert(from, to);
        pending.push((self.environment.kind_of(from), self.environment.kind_of(to)));
    }

    /// `xs ~ (Head xs : Tail xs)` would rewrite for ever. So it becomes `xs ~ (h : t)` for new
    /// variables, with `Head xs ~ h` and `Tail xs ~ t`.
    fn break_cycles(
        &mut self,
        ty: Type,
        var: Type,
        level: u32,
        pending: &mut Vec<(Type, Type)>,
    ) -> Type {
        match ty.node() {
            _ if !ty.has(Flags::FAMILY) || !ty.mentions(var) => ty,
            Node::Family(call) => {
                let text =
                    call.head_name().map_or(String::new(), |name| name.as_str().to_lowercase());
                let kind = self.environment.kind_of(ty);
                let part = Var::new((*text).into(), kind, level, Binding::Quantifier).ty();
                pending.push((ty, part));
                part
            }
            _ => ty.map_children(|child| self.break_cycles(child, var, level, pending)),
        }
    }
}

/// The equalities that two rigid types are equal by, if they can be equal at all.
fn decompose(left: Type, right: Type) -> Option<Vec<(Type, Type)>> {
    match (left.node(), right.node()) {
        (Node::Apply(f, a), Node::Apply(g, b)) => Some(vec![(a, b), (f, g)]),
        (Node::Constructor(one, kinds), Node::Constructor(other, others))
        | (Node::Promoted(one, kinds), Node::Promoted(other, others)) => {
            (one == other).then(|| kinds.iter().copied().zip(others.iter().copied()).collect())
        }
        (Node::Row(..), Node::Row(..)) => crate::row::decompose(left, right),
        (Node::Forall(..) | Node::Qualified(..), _) => Some(Vec::new()),
        _ => None,
    }
}
