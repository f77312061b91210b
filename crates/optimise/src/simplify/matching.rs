//! Matches: choosing a branch when the value is known, and learning from the choice when not.
//!
//! ```text
//! case x of Just y -> case x of Just z -> z       case x of Just y -> y
//!                               _      -> 0
//! ```

use std::rc::Rc;

use dictum_core::{
    Alternative, Binder, Case, Constructor, Expr, Literal, Pattern, Primitive, Rep, Var,
};

use super::binding::{Pending, finish_case};
use super::continuation::{Frame, Stack};
use super::facts::Fact;
use super::{Phase, Simplifier, Step, Substitute};
use crate::term::{is_number, is_trivial, is_var, unreachable, vars};

/// A match is merged with the one in its default only up to this many alternatives.
const MAX_MERGED: usize = 64;
const MAX_NESTED_JOINS: usize = 8;

impl Simplifier<'_> {
    pub(super) fn results(&mut self, mut values: Vec<Expr>, stack: &mut Stack) -> Step {
        let Some(mut case) = stack.pop_match() else {
            let values = self.operands(values);
            return self.deliver(Expr::Results(values), stack);
        };
        if !case.alternatives.is_empty() && values.len() == 1 {
            return stack.then(Frame::Match { case, is_shared: false }, values.swap_remove(0));
        }
        case.binders.iter().zip(values).for_each(|(binder, value)| self.bind(*binder, value));
        self.chosen(case.default.take())
    }

    pub(super) fn construct(
        &mut self,
        constructor: Constructor,
        fields: Vec<Expr>,
        stack: &mut Stack,
    ) -> Step {
        if let Some(Frame::Fold { .. }) = stack.top() {
            return self.fold_construction(constructor, fields, stack);
        }
        let Some(mut case) = stack.pop_match() else {
            let fields = self.operands(fields);
            let may_reuse = constructor.siblings > 1 || self.phase == Phase::Last;
            return match self.facts.matched_as(constructor, &fields).filter(|_| may_reuse) {
                Some(same) => Step::Next(Expr::Var(same)),
                None => self.deliver(Expr::Construct(constructor, fields), stack),
            };
        };
        let whole = case.binders.first().copied().filter(|binder| self.is_used(binder));
        let Some((binders, body)) = choose(&mut case, constructor) else {
            return self.chosen(None);
        };
        let fields = match whole {
            Some(whole) => {
                let fields: Vec<_> = fields.into_iter().map(|field| self.trivial(field)).collect();
                self.bind_output(whole, Expr::Construct(constructor, fields.clone()));
                fields
            }
            None => fields,
        };
        binders.into_iter().zip(fields).for_each(|(binder, field)| self.bind(binder, field));
        self.chosen(Some(body))
    }

    /// The output variable that input evaluates before it can jump anywhere. Evaluating that
    /// outside the join points lets them use its value.
    pub(super) fn evaluated_first(&self, input: &Expr) -> Option<Var> {
        let nested = std::iter::successors(Some(input), |expr| match expr {
            Expr::Join(_, body) => Some(&**body),
            _ => None,
        });
        let first = nested.take(MAX_NESTED_JOINS).last()?;
        let Expr::Case(case) = first else { return None };
        let Expr::Var(var) = *self.peek(&case.scrutinee) else { return None };
        let is_wanted = self.phase > Phase::Early && !case.alternatives.is_empty();
        (is_wanted && !self.facts.is_evaluated(var)).then_some(var)
    }

    pub(super) fn match_function(&mut self, function: Expr, mut case: Case) -> Step {
        if let Some(binder) = case.binders.first() {
            self.bind(*binder, function);
        }
        self.chosen(case.default.take())
    }

    fn chosen(&mut self, branch: Option<Expr>) -> Step {
        self.changed |= branch.is_some();
        branch.map_or(Step::Done(unreachable()), Step::Next)
    }

    /// The constructor of a trivial output, and its fields if they are known too.
    pub(super) fn shape(&self, output: &Expr) -> Option<(Constructor, Option<Rc<[Expr]>>)> {
        match output {
            Expr::Var(var) => match self.facts.get(*var) {
                Fact::Constructed(constructor, fields) => Some((*constructor, fields.clone())),
                _ => None,
            },
            Expr::Global(name) => self.shape(self.globals.get(*name).value.as_ref()?),
            Expr::Construct(constructor, fields) => {
                let known = fields.iter().all(is_trivial).then(|| Rc::from(&fields[..]));
                Some((*constructor, known))
            }
            _ => None,
        }
    }

    /// Matches on output.
    pub(super) fn scrutinise(
        &mut self,
        output: Expr,
        mut case: Box<Case>,
        stack: &mut Stack,
    ) -> Step {
        if case.branch_count() == 0 {
            return Step::Done(Expr::never_returns(output));
        }
        let is_evaluated = match &output {
            Expr::Var(var) => self.facts.is_evaluated(*var),
            Expr::Global(name) => {
                let is_whole_used = case.binders.iter().any(|binder| self.is_used(binder));
                self.globals.get(*name).arity.count > 0
                    || (!is_whole_used && matches!(self.shape(&output), Some((_, Some(_)))))
            }
            _ => is_trivial(&output) && !matches!(output, Expr::Instance(..)),
        };
        if is_evaluated {
            return self.match_evaluated(output, case, stack);
        }
        let operation = self.facts.operation(&output).filter(|_| is_compact(&case));
        if let Some(result) = operation.as_ref().and_then(|it| self.facts.result_of(it)) {
            return stack.then(Frame::Match { case, is_shared: false }, Expr::Var(result));
        }
        let output = test_low_bits(output, &case, |binder| self.is_used(binder));
        let operation = operation.and_then(|_| self.facts.operation(&output));
        if let Some(subject) = self.switch_on_operand(&output, &mut case) {
            return stack.then(Frame::Match { case, is_shared: false }, subject);
        }
        self.facts.declare(&case.binders);
        let subject = case.binders.first().map(|binder| binder.var);
        let known = self.shape(&output);
        case.scrutinee = output;
        self.branch(case, subject, stack, move |this, scrutinee| {
            let Some(subject) = subject else { return };
            if let Expr::Var(var) = scrutinee {
                this.facts.assume(*var, Fact::Same(Expr::Var(subject)));
            }
            if let Some(operation) = operation.clone() {
                this.facts.remember(operation, subject);
            }
            if let Some((constructor, fields)) = known.clone() {
                this.facts.assume(subject, Fact::Constructed(constructor, fields));
            }
        })
    }

    fn match_evaluated(&mut self, output: Expr, mut case: Box<Case>, stack: &mut Stack) -> Step {
        if let Some(binder) = case.binders.first_mut() {
            self.substitutes[binder.var] = Substitute::Trivial(output.clone());
            binder.var = self.supply.var();
        }
        if case.alternatives.is_empty() {
            return Step::Next(case.default.take().unwrap_or_else(unreachable));
        }
        if let Some((constructor, fields)) = self.shape(&output) {
            let Some((binders, body)) = choose(&mut case, constructor) else {
                return self.chosen(None);
            };
            if fields.is_some() || !binders.iter().any(|binder| self.is_used(binder)) {
                let fields = fields.iter().flat_map(|fields| fields.iter());
                binders.iter().zip(fields).for_each(|(one, field)| self.bind(*one, field.clone()));
                return self.chosen(Some(body));
            }
            let pattern = Pattern::Constructor(constructor, binders);
            (case.alternatives, case.default) = (vec![Alternative { pattern, body }], None);
        }
        let subject = match output {
            Expr::Var(var) => var,
            Expr::Literal(Literal::Word(word)) => {
                let fits = |one: &Alternative| matches!(one.pattern, Pattern::Word(w) if w == word);
                let found = case.alternatives.into_iter().find(fits).map(|found| found.body);
                return self.chosen(found.or(case.default));
            }
            _ => case.binders[0].var,
        };
        if let Fact::Evaluated(excluded) = *self.facts.get(subject) {
            prune(&mut case, excluded);
        }
        case.scrutinee = output;
        self.branch(case, Some(subject), stack, |_, _| {})
    }

    /// A match on `x == 5`, or on the constructor with tag `x`, is a match on `x`.
    fn switch_on_operand(&mut self, output: &Expr, case: &mut Case) -> Option<Expr> {
        let Expr::Primitive(primitive, operands) = output else { return None };
        if case.alternatives.is_empty() || self.is_used(&case.binders[0]) {
            return None;
        }
        let subject = match (primitive, &operands[..]) {
            (Primitive::FromTag, [tag]) => {
                for alternative in &mut case.alternatives {
                    alternative.pattern = Pattern::Word(key(&alternative.pattern));
                }
                tag
            }
            (
                Primitive::Equal | Primitive::NotEqual,
                [other, Expr::Literal(Literal::Word(word))]
                | [Expr::Literal(Literal::Word(word)), other],
            ) if case.branch_count() == 2 => {
                let equal = i64::from(*primitive == Primitive::Equal);
                let is_first = key(&case.alternatives[0].pattern) == equal;
                let mut bodies = case.branches_mut().map(Expr::take).collect::<Vec<_>>();
                let body = bodies.swap_remove(usize::from(!is_first));
                case.alternatives = vec![Alternative { pattern: Pattern::Word(*word), body }];
                case.default = bodies.pop();
                other
            }
            _ => return None,
        };
        case.binders[0].rep = Rep::Word;
        Some(subject.clone())
    }

    /// Simplifies the branches of a match whose scrutinee is output. `learn` records what is
    /// known in all of them.
    fn branch(
        &mut self,
        mut case: Box<Case>,
        subject: Option<Var>,
        stack: &mut Stack,
        learn: impl Fn(&mut Self, &Expr),
    ) -> Step {
        prune(&mut case, 0);
        if case.branch_count() <= 1 {
            let Some(body) = case.branches_mut().next().map(Expr::take) else {
                return Step::Done(Expr::never_returns(case.scrutinee));
            };
            learn(self, &case.scrutinee);
            if let (Some(subject), [only]) = (subject, &case.alternatives[..]) {
                self.learn_pattern(subject, &only.pattern);
            }
            self.emit(Pending::Case(case));
            return Step::Next(body);
        }
        let is_shared = case.branches().filter(|branch| !self.ignores_stack(branch)).count() > 1;
        if is_shared {
            self.share(stack);
        }
        let mark = self.mark();
        learn(self, &case.scrutinee);
        let tags = case.alternatives.iter().map(|one| tag_bit(&one.pattern)).fold(0, |a, b| a | b);
        let patterns = case.alternatives.iter_mut().map(|one| (Some(&one.pattern), &mut one.body));
        for (pattern, body) in patterns.chain(case.default.iter_mut().map(|body| (None, body))) {
            let inner = self.mark();
            match (subject, pattern) {
                (Some(subject), Some(pattern)) => self.learn_pattern(subject, pattern),
                (Some(subject), None) => self.learn_default(subject, tags),
                (None, _) => {}
            }
            let own = match self.ignores_stack(body) {
                true => Stack::new(),
                false if is_shared => self.duplicate(stack),
                false => std::mem::take(stack),
            };
            let tail = self.run(body.take(), own);
            *body = self.close(inner, tail);
        }
        if let Some(subject) = subject {
            merge_default(&mut case, subject);
        }
        let output = finish_case(case);
        Step::Done(self.close(mark, output))
    }

    /// Whether input leaves by a failure or a jump, and so gives no value to what is waiting.
    fn ignores_stack(&self, input: &Expr) -> bool {
        match input {
            Expr::Case(case) => case.branch_count() == 0,
            Expr::Jump(label, _) => !matches!(self.substitutes[*label], Substitute::MovedJoin(_)),
            _ => false,
        }
    }

    fn learn_pattern(&mut self, subject: Var, pattern: &Pattern) {
        let fact = match pattern {
            Pattern::Word(word) => Fact::Same(Expr::word(*word)),
            Pattern::Constructor(constructor, fields) => {
                self.facts.declare(fields);
                if let Some(first) = fields.first() {
                    self.facts.set_owner(first.var, subject);
                }
                let is_complete = fields.len() == constructor.arity as usize;
                match self.facts.get(subject) {
                    Fact::Constructed(_, Some(_)) => return,
                    _ => Fact::Constructed(*constructor, is_complete.then(|| vars(fields).into())),
                }
            }
        };
        self.facts.assume(subject, fact);
    }

    fn learn_default(&mut self, subject: Var, tags: u64) {
        if let Fact::Evaluated(excluded) = *self.facts.get(subject) {
            self.facts.assume(subject, Fact::Evaluated(excluded | tags));
        }
    }
}

/// Only a number or a truth value is worth using again: a structure that is kept for later might
/// leak space.
fn is_compact(case: &Case) -> bool {
    match (&case.binders[..], &case.alternatives[..]) {
        ([only], _) if !only.rep.is_pointer() => true,
        ([_], [Alternative { pattern: Pattern::Constructor(first, _), .. }, ..]) => {
            let others = [
                Constructor::small_integer(),
                Constructor::boolean(false),
                Constructor::boolean(true),
            ];
            is_number(*first) || others.contains(first)
        }
        _ => false,
    }
}

/// Whether a remainder is zero does not depend on its sign, so a mask will do for a power of two.
fn test_low_bits(output: Expr, case: &Case, is_used: impl Fn(&Binder) -> bool) -> Expr {
    match (&output, &case.alternatives[..]) {
        (
            Expr::Primitive(Primitive::Rem, operands),
            [Alternative { pattern: Pattern::Word(0), .. }],
        ) if let [dividend, Expr::Literal(Literal::Word(divisor @ 2..))] = &operands[..]
            && divisor.count_ones() == 1
            && !is_used(&case.binders[0]) =>
        {
            Expr::Primitive(Primitive::And, vec![dividend.clone(), Expr::word(divisor - 1)])
        }
        _ => output,
    }
}

fn key(pattern: &Pattern) -> i64 {
    match pattern {
        Pattern::Word(word) => *word,
        Pattern::Constructor(constructor, _) => constructor.tag.into(),
    }
}

fn tag_bit(pattern: &Pattern) -> u64 {
    u32::try_from(key(pattern)).ok().and_then(|key| 1u64.checked_shl(key)).unwrap_or(0)
}

/// Drops the branches that cannot be taken.
fn prune(case: &mut Case, excluded: u64) {
    let siblings = case.alternatives.first().and_then(|first| match first.pattern {
        Pattern::Constructor(constructor, _) => Some(constructor.siblings as usize),
        Pattern::Word(_) => None,
    });
    case.alternatives.retain(|alternative| tag_bit(&alternative.pattern) & excluded == 0);
    if siblings == Some(case.alternatives.len() + excluded.count_ones() as usize) {
        case.default = None;
    }
}

/// Takes out the branch for a constructor, with its fields. `None` means that the code is dead,
/// as under a match on a GADT that the value's type rules out.
fn choose(case: &mut Case, constructor: Constructor) -> Option<(Vec<Binder>, Expr)> {
    let tag = i64::from(constructor.tag);
    let Some(found) = case.alternatives.iter_mut().find(|one| key(&one.pattern) == tag) else {
        return Some((Vec::new(), case.default.take()?));
    };
    let Pattern::Constructor(_, fields) = &mut found.pattern else { return None };
    let agrees = |(field, rep): (&Binder, Rep)| {
        field.rep == rep || (field.rep.is_pointer() && rep.is_pointer())
    };
    let fits = fields.len() == constructor.arity as usize
        && fields.iter().zip(constructor.fields()).all(agrees);
    (fits || fields.is_empty()).then(|| (std::mem::take(fields), found.body.take()))
}

/// `case x of A -> a; _ -> case x of B -> b` becomes one match.
fn merge_default(case: &mut Case, subject: Var) {
    let Some(Expr::Case(inner)) = &mut case.default else { return };
    let is_small = case.alternatives.len() + inner.alternatives.len() <= MAX_MERGED;
    if is_small && is_var(&inner.scrutinee, subject) && !inner.alternatives.is_empty() {
        let mut added = std::mem::take(&mut inner.alternatives);
        added.retain(|new| {
            case.alternatives.iter().all(|old| key(&old.pattern) != key(&new.pattern))
        });
        case.alternatives.append(&mut added);
        case.default = inner.default.take();
    }
}
