//! Normal forms: synonyms expanded, given equalities applied, and type families reduced.
//!
//! Every normal form is remembered, so a family applied to one type is reduced once, and a goal
//! about the tail of a list finds that tail already done.

use dictum_source::Name;

use crate::scope::Rules;
use crate::{
    Equation, Flags, Node, Overlap, Scope, Solver, Substitution, Type, Unifier, match_type,
};

/// How deep reductions may nest, and how many one type may need.
const DEPTH_LIMIT: u32 = 200_000;
const STEP_LIMIT: u32 = 1_000_000;

#[derive(Default)]
pub(crate) struct Budget {
    depth: u32,
    steps: u32,
}

impl Solver<'_> {
    pub fn normalise(&mut self, ty: Type, scope: Scope) -> Type {
        let rules = self.rules(scope);
        self.normal_form(ty, &rules)
    }

    /// Normalises only as far as is needed to see what the type is at the top.
    pub fn reveal(&mut self, ty: Type, scope: Scope) -> Type {
        let rules = self.rules(scope);
        self.head_form(ty, &rules)
    }

    /// Adds an equation to an open family.
    pub fn define_equation(&mut self, family: Name, equation: Equation) {
        self.forget_reductions();
        self.environment.define_equation(family, equation);
    }

    /// To be called when a family gains equations, since what was stuck may now reduce.
    pub fn forget_reductions(&mut self) {
        if !self.normal_forms.is_empty() {
            self.normal_forms = Default::default();
        }
    }

    pub(crate) fn head_form(&mut self, ty: Type, rules: &Rules) -> Type {
        let ty = ty.plain();
        match ty.node() {
            Node::Family(_) => self.normal_form(ty, rules),
            Node::Var(_) | Node::Meta(_) if rules.rewrites.contains_key(&ty) => {
                self.normal_form(ty, rules)
            }
            _ => ty,
        }
    }

    pub(crate) fn normal_form(&mut self, ty: Type, rules: &Rules) -> Type {
        let ty = ty.zonk();
        let is_rewritable = !rules.rewrites.is_empty() && ty.has(Flags::FLEXIBLE);
        if !is_rewritable && !ty.has(Flags::SYNONYM | Flags::FAMILY) {
            return ty;
        }
        let version = if is_rewritable { rules.version } else { 0 };
        if let Some(&normal) = self.normal_forms.get(&(ty, version)) {
            return normal;
        }
        let normal = match ty.node() {
            Node::Synonym(_, meaning) => self.normal_form(meaning, rules),
            Node::Family(call) => self.reduce(call, rules),
            Node::Var(_) | Node::Meta(_) => self.rewrite(ty, rules),
            _ => ty.map_children(|child| self.normal_form(child, rules)),
        };
        self.normal_forms.insert((ty, version), normal);
        self.normal_forms.insert((normal, version), normal);
        normal
    }

    fn rewrite(&mut self, ty: Type, rules: &Rules) -> Type {
        rules.rewrites.get(&ty).map_or(ty, |&to| self.step_to(ty, to, rules))
    }

    /// Tries the equations on the arguments as they are, and then on their normal forms.
    fn reduce(&mut self, call: Type, rules: &Rules) -> Type {
        if let Some(reduct) = self.apply_equation(call) {
            return self.step_to(call, reduct, rules);
        }
        let normal = self.normal_form(call, rules);
        match self.apply_equation(normal).or_else(|| crate::literal::reduce(normal)) {
            Some(reduct) => self.step_to(normal, reduct, rules),
            None => self.rewrite(Type::new(Node::Family(normal)), rules),
        }
    }

    fn step_to(&mut self, from: Type, to: Type, rules: &Rules) -> Type {
        if self.budget.depth == 0 {
            self.budget.steps = 0;
        }
        // Only the first endless reduction is reported, so little is spent on finding others.
        let deepest = if self.endless_reduction.is_some() { 500 } else { DEPTH_LIMIT };
        if self.budget.depth >= deepest || self.budget.steps >= STEP_LIMIT {
            self.budget.steps = STEP_LIMIT;
            self.endless_reduction.get_or_insert((from, self.place));
            return Type::error();
        }
        self.budget.depth += 1;
        self.budget.steps += 1;
        let normal = self.normal_form(to, rules);
        self.budget.depth -= 1;
        // What an abandoned reduction had built so far would only cause more errors.
        if self.budget.steps >= STEP_LIMIT && normal.has(Flags::ERROR) {
            Type::error()
        } else {
            normal
        }
    }

    /// One step of a family, or the data type behind an instance of a data family.
    pub fn apply_equation(&mut self, call: Type) -> Option<Type> {
        let name = call.head_name()?;
        let declared = self.environment.type_constructor(name)?;
        let Some(closed) = declared.family().and_then(|family| family.closed.as_ref()) else {
            let candidates = self.environment.equations(name).matching(call);
            return candidates.iter().find_map(|equation| self.try_equation(equation, call));
        };
        let mut numbered = closed.iter().enumerate();
        numbered.find_map(|(index, equation)| {
            let reduct = self.try_equation(equation, call)?;
            let is_clear = |earlier: &Equation| {
                Unifier::new(&|_| true).unify(earlier.lhs, call) == Overlap::Apart
                    || earlier.is_compatible_with(equation)
            };
            closed[..index].iter().all(is_clear).then_some(reduct)
        })
    }

    fn try_equation(&mut self, equation: &Equation, call: Type) -> Option<Type> {
        let mut found = Substitution::default();
        (match_type(&equation.vars, equation.lhs, call, &mut found)
            && self.match_kinds(&equation.vars, &mut found))
        .then(|| found.apply(equation.rhs))
    }
}

impl Equation {
    /// Whether the two give the same result wherever both apply.
    pub fn is_compatible_with(&self, other: &Equation) -> bool {
        let mut unifier = Unifier::new(&|_| true);
        match unifier.unify(self.lhs, other.lhs) {
            Overlap::Apart => true,
            Overlap::Infinite => false,
            Overlap::Unifiable => unifier.apply(self.rhs) == unifier.apply(other.rhs),
        }
    }
}
