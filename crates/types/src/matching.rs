//! Questions about types that change nothing: does a pattern match, and could two types meet?

use rustc_hash::FxHashMap;

use crate::row::align;
use crate::{Binding, Flags, Node, Substitution, Type, Var};

/// Extends `found` so that it takes `pattern` to `target`, if values for `vars` can.
/// A variable takes a whole subtree in one step, so the cost is the size of the pattern.
pub fn match_type(vars: &[Var], pattern: Type, target: Type, found: &mut Substitution) -> bool {
    let (pattern, plain) = (pattern.plain(), target.plain());
    if let Node::Var(var) = pattern.node()
        && vars.contains(&var)
    {
        let Some(earlier) = found.get(var) else {
            found.insert(var, target);
            return true;
        };
        return earlier == target || earlier.expanded() == target.expanded();
    }
    let mut all = |patterns: &[Type], targets: &[Type]| {
        patterns.iter().zip(targets).all(|(&one, &other)| match_type(vars, one, other, found))
    };
    match (pattern.node(), plain.node()) {
        _ if pattern == plain && !pattern.has(Flags::VAR) => true,
        (Node::Apply(f, a), Node::Apply(g, b)) => all(&[f, a], &[g, b]),
        (Node::Constructor(one, kinds), Node::Constructor(other, others))
        | (Node::Promoted(one, kinds), Node::Promoted(other, others)) => {
            one == other && all(kinds, others)
        }
        (Node::Family(one), Node::Family(other)) => all(&[one], &[other]),
        (Node::Row(fields, tail), Node::Row(..)) => {
            let (others, other_tail) = plain.row_fields();
            let alignment = align(fields, others);
            let rest = Type::row(alignment.only_right, other_tail);
            alignment.only_left.is_empty()
                && alignment.common.iter().all(|&(one, other)| all(&[one], &[other]))
                && tail.map_or(rest == Type::row(Vec::new(), None), |tail| all(&[tail], &[rest]))
        }
        _ => pattern == plain,
    }
}

/// Whether two types can be made equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Overlap {
    Unifiable,
    /// Only by an infinite type, which a family can build.
    Infinite,
    Apart,
}

/// Unifies on the side, leaving unification variables unfilled. A family application may turn
/// out to be anything, so it counts as a variable: the same one wherever it occurs.
pub struct Unifier<'a> {
    is_flexible: &'a dyn Fn(Var) -> bool,
    bound: FxHashMap<Type, Type>,
}

impl<'a> Unifier<'a> {
    /// One that may also bind the rigid variables that `is_flexible` accepts.
    pub fn new(is_flexible: &'a dyn Fn(Var) -> bool) -> Unifier<'a> {
        Unifier { is_flexible, bound: FxHashMap::default() }
    }

    pub fn unify(&mut self, left: Type, right: Type) -> Overlap {
        let (left, right) = (self.follow(left), self.follow(right));
        match (left.node(), right.node()) {
            _ if left == right => Overlap::Unifiable,
            // Each error stands for a different unknown type, so none is ever bound.
            (Node::Error, _) | (_, Node::Error) => Overlap::Unifiable,
            _ if self.is_variable(left) => self.bind(left, right),
            _ if self.is_variable(right) => self.bind(right, left),
            (Node::Apply(f, a), Node::Apply(g, b)) => self.unify_all(&[f, a], &[g, b]),
            (Node::Constructor(one, kinds), Node::Constructor(other, others))
            | (Node::Promoted(one, kinds), Node::Promoted(other, others))
                if one == other =>
            {
                self.unify_all(kinds, others)
            }
            (Node::Row(..), Node::Row(..)) => self.unify_rows(self.apply(left), self.apply(right)),
            _ => Overlap::Apart,
        }
    }

    pub fn unify_all(&mut self, lefts: &[Type], rights: &[Type]) -> Overlap {
        let mut overlap = Overlap::Unifiable;
        for (&left, &right) in lefts.iter().zip(rights) {
            overlap = overlap.max(self.unify(left, right));
            if overlap == Overlap::Apart {
                break;
            }
        }
        overlap
    }

    /// The type without synonyms, under what has been bound so far.
    pub fn apply(&self, ty: Type) -> Type {
        let ty = self.follow(ty);
        if ty.has(Flags::FLEXIBLE | Flags::SYNONYM) {
            ty.map_children(|child| self.apply(child))
        } else {
            ty
        }
    }

    fn unify_rows(&mut self, left: Type, right: Type) -> Overlap {
        let ((fields, tail), (others, other_tail)) = (left.row_fields(), right.row_fields());
        let alignment = align(fields, others);
        let (mut lefts, mut rights): (Vec<_>, Vec<_>) = alignment.common.into_iter().unzip();
        let is_same = alignment.only_left.is_empty() && alignment.only_right.is_empty();
        let rest = match (tail, other_tail) {
            _ if tail == other_tail && !is_same => return Overlap::Apart,
            (None, _) if !alignment.only_right.is_empty() => return Overlap::Apart,
            (_, None) if !alignment.only_left.is_empty() => return Overlap::Apart,
            (Some(_), Some(_)) if alignment.only_right.is_empty() => tail,
            (Some(_), Some(_)) if alignment.only_left.is_empty() => other_tail,
            (Some(_), Some(_)) => Some(crate::Meta::new(None, Type::error(), 0).ty()),
            _ => None,
        };
        for (tail, missing) in [(tail, alignment.only_right), (other_tail, alignment.only_left)] {
            lefts.extend(tail);
            rights.extend(tail.map(|_| Type::row(missing, rest)));
        }
        self.unify_all(&lefts, &rights)
    }

    fn follow(&self, ty: Type) -> Type {
        let plain = ty.plain();
        // `occurs` meets family applications zonked, so they are bound in that form.
        let plain = if matches!(plain.node(), Node::Family(_)) { plain.zonk() } else { plain };
        self.bound.get(&plain).map_or(plain, |&value| self.follow(value))
    }

    fn is_variable(&self, ty: Type) -> bool {
        match ty.node() {
            Node::Var(var) => (self.is_flexible)(var),
            Node::Meta(_) | Node::Family(_) => true,
            _ => false,
        }
    }

    fn bind(&mut self, variable: Type, value: Type) -> Overlap {
        if self.occurs(variable, value) {
            return Overlap::Infinite;
        }
        self.bound.insert(variable, value);
        Overlap::Unifiable
    }

    fn occurs(&self, variable: Type, within: Type) -> bool {
        let mut found = false;
        within.walk(Flags::FLEXIBLE, |part| {
            found = found
                || part == variable
                || self.bound.get(&part).is_some_and(|&value| self.occurs(variable, value));
            !found
        });
        found
    }
}

impl Var {
    /// Whether a caller may choose it. An existential's value was chosen long ago, with its
    /// instances. So were the variables of the instance that we are in: had a more specific one
    /// matched, it would be running instead. And the name of a local instance is no other type.
    pub fn may_be_instantiated(self) -> bool {
        matches!(self.binding(), Binding::Quantifier | Binding::Signature(_))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Meta;

    #[test]
    fn an_error_meets_a_type_that_contains_an_error() {
        let holder = Type::function(Type::error(), unknown().ty());
        let mut unifier = Unifier::new(&|_| true);
        assert_eq!(unifier.unify(Type::error(), holder), Overlap::Unifiable);
        assert!(unifier.apply(holder) == holder);
    }

    #[test]
    fn two_errors_may_stand_for_different_types() {
        let errors = [Type::error(), Type::error()];
        let overlap = Unifier::new(&|_| true).unify_all(&errors, &[Type::star(), Type::string()]);
        assert_eq!(overlap, Overlap::Unifiable);
    }

    #[test]
    fn a_family_application_is_found_in_itself_behind_a_filled_variable() {
        let argument = unknown();
        let call = Type::new(Node::Family(Type::list(argument.ty())));
        argument.fill(Type::star());
        assert_eq!(Unifier::new(&|_| true).unify(call, Type::list(call)), Overlap::Infinite);
    }

    fn unknown() -> Meta {
        Meta::new(None, Type::star(), 0)
    }
}
