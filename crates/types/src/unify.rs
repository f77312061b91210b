//! Unification: making two types equal by filling unification variables.

use std::rc::Rc;

use dictum_known as known;
use rustc_hash::FxHashSet;

use crate::row::align;
use crate::scope::Rules;
use crate::{Binding, Flags, Meta, Node, Overlap, Scope, Solver, Substitution, Type, Unifier, Var};

/// Why two types cannot be equal. The actual type's part comes first.
#[derive(Clone, Copy)]
pub enum Clash {
    Different(Type, Type),
    /// The variable would have to contain itself.
    Infinite(Meta, Type),
    /// The rigid variable would leave its scope.
    Escape(Var),
    /// The variable would have to stand for a type with a `forall`.
    Polymorphic(Meta, Type),
    /// The variable and the type have different kinds.
    Kinds(Meta, Type),
}

/// One comparison in progress.
struct Unification {
    scope: Scope,
    rules: Rc<Rules>,
    /// Pairs that are neither equal nor different yet.
    stuck: Vec<(Type, Type)>,
    seen: FxHashSet<(Type, Type)>,
}

impl Solver<'_> {
    /// Returns the pairs of parts that must wait for more to be known.
    pub fn unify(
        &mut self,
        actual: Type,
        expected: Type,
        scope: Scope,
    ) -> Result<Vec<(Type, Type)>, Clash> {
        let rules = self.rules(scope);
        let mut state = Unification { scope, rules, stuck: Vec::new(), seen: FxHashSet::default() };
        self.unify_parts(actual, expected, &mut state)?;
        Ok(state.stuck)
    }

    /// Fills a variable with no checks, and wakes the goals that waited for it.
    pub fn fill(&mut self, meta: Meta, value: Type) {
        for goal in meta.fill(value) {
            self.wake(goal);
        }
    }

    fn unify_parts(
        &mut self,
        actual: Type,
        expected: Type,
        state: &mut Unification,
    ) -> Result<(), Clash> {
        let (actual, expected) = (actual.resolved(), expected.resolved());
        if actual == expected || (actual.is_large() && !state.seen.insert((actual, expected))) {
            return Ok(());
        }
        let (left, right) =
            (self.head_form(actual, &state.rules), self.head_form(expected, &state.rules));
        let is_touchable = |meta: Meta| meta.level() >= state.rules.barrier;
        // A variable is filled with the type as written, to keep its synonyms.
        let written = |ty: Type, revealed| {
            if matches!(ty.plain().node(), Node::Family(_)) { revealed } else { ty }
        };
        match (left.node(), right.node()) {
            _ if left == right => Ok(()),
            (Node::Meta(one), Node::Meta(other)) if is_touchable(other) && other.yields_to(one) => {
                self.bind(other, left, state)
            }
            (Node::Meta(meta), _) if is_touchable(meta) => {
                self.bind(meta, written(expected, right), state)
            }
            (_, Node::Meta(meta)) if is_touchable(meta) => {
                self.bind(meta, written(actual, left), state)
            }
            (Node::Error, _) | (_, Node::Error) => {
                self.poison(left.apply(right));
                Ok(())
            }
            (Node::Family(_) | Node::Meta(_), _) | (_, Node::Family(_) | Node::Meta(_)) => {
                self.improve_by_injectivity(left, right, state);
                self.improve_by_injectivity(right, left, state);
                state.stuck.push((left, right));
                Ok(())
            }
            (Node::Apply(f, a), Node::Apply(g, b)) => {
                let whole = |clash| match clash {
                    Clash::Different(one, other)
                        if one.head() == left.head() && other.head() == right.head() =>
                    {
                        Clash::Different(actual, expected)
                    }
                    Clash::Kinds(..) => Clash::Different(actual, expected),
                    _ => clash,
                };
                self.unify_parts(f, g, state).map_err(whole)?;
                self.unify_parts(a, b, state)
            }
            (Node::Constructor(one, kinds), Node::Constructor(other, others))
            | (Node::Promoted(one, kinds), Node::Promoted(other, others))
                if one == other =>
            {
                kinds.iter().zip(others).try_for_each(|(&a, &b)| self.unify_parts(a, b, state))
            }
            (Node::Qualified(c, a), Node::Qualified(d, b)) => {
                self.unify_parts(c, d, state)?;
                self.unify_parts(a, b, state)
            }
            (Node::Forall(one, _, a), Node::Forall(other, _, b)) => {
                self.unify_parts(one.kind(), other.kind(), state)?;
                let skolem =
                    [Var::new(one.text(), one.kind(), u32::MAX / 4, Binding::Quantifier).ty()];
                let open = |var, body| Substitution::of(&[var], &skolem).apply(body);
                self.unify_parts(open(one, a), open(other, b), state)
            }
            (Node::Row(..), Node::Row(..)) => self.unify_rows(left, right, state),
            _ => Err(Clash::Different(written(actual, left), written(expected, right))),
        }
    }

    /// Stops a type's unknown parts from causing further errors.
    pub fn poison(&mut self, ty: Type) {
        for meta in ty.metas() {
            self.fill(meta, Type::error());
        }
    }

    fn bind(&mut self, meta: Meta, value: Type, state: &mut Unification) -> Result<(), Clash> {
        let mut value = value;
        if admit(meta, value).is_err() {
            value = self.normal_form(value, &state.rules);
            if let Err(clash) = admit(meta, value) {
                // Inside a family application, the offending part may yet reduce away.
                admit(meta, value.without_families()).map_err(|_| clash)?;
                state.stuck.push((meta.ty(), value));
                return Ok(());
            }
        }
        let kind = self.environment.kind_of(value);
        self.unify_parts(kind, meta.kind(), state).map_err(|_| Clash::Kinds(meta, value))?;
        if meta.value().is_some() {
            return self.unify_parts(meta.ty(), value, state);
        }
        if value.hold() > meta.level() {
            value.walk(Flags::META, |part| {
                part.as_meta().inspect(|inner| inner.lower_to(meta.level()));
                true
            });
        }
        meta.set_place(self.place);
        self.fill(meta, value);
        Ok(())
    }

    fn unify_rows(
        &mut self,
        left: Type,
        right: Type,
        state: &mut Unification,
    ) -> Result<(), Clash> {
        let mut parts = |row: Type| {
            let (fields, tail) = row.row_fields();
            Type::row(fields.to_vec(), tail.map(|tail| self.head_form(tail, &state.rules)))
                .row_fields()
        };
        let ((fields, tail), (others, other_tail)) = (parts(left), parts(right));
        let alignment = align(fields, others);
        let (has_left, has_right) =
            (!alignment.only_left.is_empty(), !alignment.only_right.is_empty());
        let left_rest = Type::row(alignment.only_left.clone(), tail);
        let right_rest = Type::row(alignment.only_right.clone(), other_tail);
        let can_grow = |tail: Option<Type>| {
            tail.is_some_and(|tail| {
                matches!(tail.node(), Node::Meta(_) | Node::Family(_) | Node::Error)
            })
        };
        // A shared tail would have to grow for ever.
        let is_shared = tail == other_tail && (has_left || has_right);
        if is_shared || (has_right && !can_grow(tail)) || (has_left && !can_grow(other_tail)) {
            return Err(Clash::Different(left_rest, right_rest));
        }
        if let (true, true, Some(tail), Some(other_tail)) = (has_left, has_right, tail, other_tail)
        {
            let rest =
                Meta::new(Some("r".into()), Type::known(&known::ROW), self.level(state.scope)).ty();
            let stuck = state.stuck.len();
            self.unify_parts(tail, Type::row(alignment.only_right, Some(rest)), state)?;
            if state.stuck.len() > stuck {
                state.stuck[stuck] = (left_rest, right_rest);
            } else {
                self.unify_parts(Type::row(alignment.only_left, Some(rest)), other_tail, state)?;
            }
        } else {
            self.unify_parts(left_rest, right_rest, state)?;
        }
        alignment
            .common
            .into_iter()
            .try_for_each(|(one, other)| self.unify_parts(one, other, state))
    }

    /// Learns what it can of a stuck family's arguments from what its result must be. This only
    /// fills variables, which wakes the equation; it never counts as a proof of it.
    fn improve_by_injectivity(&mut self, family: Type, result: Type, state: &mut Unification) {
        let Node::Family(call) = family.node() else { return };
        let mut learnt: Vec<_> = crate::literal::invert(call, result).into_iter().collect();
        if let Some(declared) =
            call.head_name().and_then(|name| self.environment.type_constructor(name))
            && let Some(info) = declared.family().filter(|info| !info.injective.is_empty())
        {
            let mut others = Vec::new();
            let rewritten =
                state.rules.rewrites.iter().filter(|rule| *rule.1 == result).map(|rule| *rule.0);
            for other in rewritten.chain([result]) {
                if let Node::Family(other) = other.node() {
                    others.extend((other.head_name() == call.head_name()).then_some(other));
                }
            }
            let open = self.environment.equations(declared.name).items().map(|one| (**one).clone());
            for equation in info.closed.clone().unwrap_or_else(|| open.collect()) {
                let is_bindable = |var| equation.vars.contains(&var);
                let mut unifier = Unifier::new(&is_bindable);
                let is_rigid = !matches!(result.node(), Node::Family(_) | Node::Meta(_));
                if is_rigid
                    && others.is_empty()
                    && unifier.unify(equation.rhs, result) == Overlap::Unifiable
                {
                    let mut fresh = Substitution::default();
                    fresh.instantiate_rest(&equation.vars, self.level(state.scope));
                    others.push(fresh.apply(unifier.apply(equation.lhs)));
                }
            }
            let arguments = call.arguments();
            for other in others.into_iter().map(Type::arguments) {
                learnt.extend(info.injective.iter().map(|&index| (arguments[index], other[index])));
            }
        }
        let stuck = state.stuck.len();
        for (one, other) in learnt {
            let _ = self.unify_parts(one, other, state);
        }
        state.stuck.truncate(stuck);
    }
}

/// The occurs check, the escape check, and the check that the type is not polymorphic.
fn admit(meta: Meta, value: Type) -> Result<(), Clash> {
    if value.has(Flags::POLYMORPHISM) {
        return Err(Clash::Polymorphic(meta, value));
    }
    if meta.plainly_admits(value) {
        return Ok(());
    }
    let mut verdict = Ok(());
    value.walk(Flags::META | Flags::VAR, |part| {
        match part.node() {
            Node::Meta(other) if other == meta => verdict = Err(Clash::Infinite(meta, value)),
            Node::Meta(other) if other.kind().has(Flags::FLEXIBLE) => {
                verdict = verdict.and(admit(meta, other.kind()))
            }
            Node::Var(var) if var.level() > meta.level() => verdict = Err(Clash::Escape(var)),
            _ => {}
        }
        verdict.is_ok()
    });
    verdict
}
