//! Bindings, local and top-level, and lazy patterns.
//!
//! ```text
//! (x, Just y) = e      pattern = case e of (a, m) -> case m of Just b -> (a, b)
//!                      x = field (,) 0 pattern
//!                      y = field (,) 1 pattern
//! ```
//!
//! # Note: selector thunks
//!
//! Each variable of a lazy pattern is a `Project` out of one shared tuple. The collector knows
//! such a thunk, and replaces it by the field once the tuple is evaluated, so an unused `x` does
//! not keep `y` alive.

use dictum_core::{Binder, Constructor, Definition, Expr, Inline, Rep};
use dictum_source::{Name, Span};
use dictum_typed::{self as typed, Binding, Component, GivenId, Group, Pattern, Variable};
use rustc_hash::FxHashSet;

use crate::constructor::{layout, position};
use crate::expression::recursive_placeholder;
use crate::guard::Rest;
use crate::matching::Subject;
use crate::{Desugarer, inline, let_in};

/// One name and its value. A binding in the source may give several.
struct Bound {
    target: Target,
    inline: Inline,
    value: Expr,
    /// It is evaluated before the body of its `let`.
    is_strict: bool,
}

#[derive(Clone, Copy)]
enum Target {
    Local(Binder),
    Global(Name),
}

impl Bound {
    fn lazy(target: Target, value: Expr) -> Bound {
        Bound { target, inline: Inline::Unspecified, value, is_strict: false }
    }
}

impl Target {
    fn reference(self) -> Expr {
        match self {
            Target::Local(binder) => Expr::Var(binder.var),
            Target::Global(name) => Expr::Global(name),
        }
    }
}

impl<'a> Desugarer<'a> {
    pub(crate) fn top_level_bindings(&mut self) {
        let exported: FxHashSet<_> = self.module.exported.iter().collect();
        for component in &self.module.bindings {
            for Bound { target, inline, value: body, .. } in self.component(component) {
                // A pattern with no variables binds nothing, and here even a bang is lazy.
                let Target::Global(name) = target else { continue };
                let exported = exported.contains(&name);
                self.definitions.push(Definition { name, body, inline, exported });
            }
        }
    }

    pub(crate) fn local_bindings(
        &mut self,
        components: &'a [Component],
        body: Rest<'_, 'a>,
    ) -> Expr {
        let Some((component, later)) = components.split_first() else { return body(self) };
        let rest = &mut |this: &mut Self| this.local_bindings(later, body);
        if let Some((span, pattern, value)) = lone_strict_pattern(component) {
            let value = self.expression(value);
            return self.or_else(
                |this, exit| this.match_value(value, pattern, exit, rest),
                |this| this.pattern_failure(span),
            );
        }
        let has_instance =
            component.groups.iter().any(|group| matches!(group, Group::Instance(..)));
        let bound = self.component(component);
        self.scope(bound, component.recursive || has_instance, rest)
    }

    pub(crate) fn lazy_pattern(
        &mut self,
        span: Span,
        pattern: &'a Pattern,
        value: Expr,
        rest: Rest<'_, 'a>,
    ) -> Expr {
        pattern_variables(pattern).into_iter().for_each(|variable| self.declare_local(variable));
        let bound = self.pattern_binding(span, pattern, value, &[]);
        self.scope(bound, false, rest)
    }

    fn scope(&mut self, bound: Vec<Bound>, is_recursive: bool, rest: Rest<'_, 'a>) -> Expr {
        let mut body = rest(self);
        let mut bindings = Vec::new();
        for Bound { target, inline, value, is_strict } in bound {
            let Target::Local(binder) = target else { unreachable!("a global in a `let`") };
            if is_strict {
                body = self.force(target.reference(), body);
            }
            bindings.push((Binder { inline, ..binder }, value));
        }
        if is_recursive && !bindings.is_empty() {
            return Expr::LetRec(bindings, Box::new(body));
        }
        bindings.into_iter().rfold(body, |body, (binder, value)| let_in(binder, value, body))
    }

    fn component(&mut self, component: &'a Component) -> Vec<Bound> {
        for (givens, binding) in component.groups.iter().flat_map(members) {
            let variables = match binding {
                Binding::Value { variable, .. } => vec![*variable],
                Binding::Pattern { pattern, .. } => pattern_variables(pattern),
            };
            for variable in variables {
                if let Variable::Local(_) = variable {
                    self.declare_local(variable);
                }
                if !givens.is_empty() {
                    self.overloaded.insert(variable);
                }
            }
        }
        component.groups.iter().flat_map(|group| self.group(group)).collect()
    }

    fn group(&mut self, group: &'a Group) -> Vec<Bound> {
        let (given, dictionary) = match group {
            Group::Declared(_) | Group::Inferred(..) => {
                return members(group)
                    .flat_map(|(givens, binding)| self.binding(binding, givens))
                    .collect();
            }
            Group::Instance(given, body) => (*given, self.local_instance(*given, body)),
            Group::Dictionary(given, value) => (*given, self.expression(value)),
        };
        vec![Bound::lazy(Target::Local(self.given(given)), dictionary)]
    }

    fn binding(&mut self, binding: &'a Binding, givens: &[GivenId]) -> Vec<Bound> {
        match binding {
            Binding::Value { variable, inline: pragma, body } => {
                let value = self.expression(body);
                let bound = Bound::lazy(self.target(*variable), self.abstracted(givens, value));
                vec![Bound { inline: inline(*pragma), ..bound }]
            }
            Binding::Pattern { span, pattern, body } => {
                let value = self.expression(body);
                self.pattern_binding(*span, pattern, value, givens)
            }
        }
    }

    fn declare_local(&mut self, variable: Variable) {
        self.variables.insert(variable, Subject::Var(self.supply.var()));
    }

    fn target(&self, variable: Variable) -> Target {
        match (self.variables.get(&variable), variable) {
            (Some(&Subject::Var(var)), _) => {
                Target::Local(Binder::new(var, variable.text(), Rep::Pointer))
            }
            (None, Variable::Global(name)) => Target::Global(name),
            _ => unreachable!("a variable is declared before it is bound"),
        }
    }

    /// See the note on selector thunks.
    fn pattern_binding(
        &mut self,
        span: Span,
        pattern: &'a Pattern,
        value: Expr,
        givens: &[GivenId],
    ) -> Vec<Bound> {
        let variables = pattern_variables(pattern);
        let targets: Vec<_> = variables.iter().map(|&variable| self.target(variable)).collect();
        let is_strict = matches!(pattern, Pattern::Bang(_)) && givens.is_empty();
        let (layout, positions, whole) = match (targets.as_slice(), flat_product(pattern)) {
            ([], _) if !is_strict => return Vec::new(),
            (_, Some((layout, positions))) => (layout, positions, value),
            (&[only], None) if !is_strict => {
                let value = self
                    .extract(span, pattern, value, &variables, |mut values| values.swap_remove(0));
                return vec![Bound::lazy(only, self.abstracted(givens, value))];
            }
            (_, None) => {
                let tuple = Constructor::tuple(variables.len());
                let whole = self.extract(span, pattern, value, &variables, |values| {
                    Expr::Construct(tuple, values)
                });
                (tuple, (0..tuple.arity).collect(), whole)
            }
        };
        let holder = self.holder(&targets);
        let mut bound =
            vec![Bound { is_strict, ..Bound::lazy(holder, self.abstracted(givens, whole)) }];
        for (target, position) in targets.into_iter().zip(positions) {
            let whole = holder.reference();
            let whole = if givens.is_empty() { whole } else { recursive_placeholder(whole) };
            let field = self.field_at(layout, position, whole);
            bound.push(Bound::lazy(target, self.abstracted(givens, field)));
        }
        bound
    }

    /// A name for the value that a pattern's variables are selected from.
    fn holder(&mut self, targets: &[Target]) -> Target {
        match targets.first() {
            Some(Target::Global(first)) => {
                Target::Global(Name::new(self.module.id, &*format!("$pattern.{first}")))
            }
            _ => Target::Local(self.pointer("pattern")),
        }
    }

    /// Matches a value, and makes a result of what the variables matched. Outside this expression
    /// they go on standing for the lazy bindings that share their names.
    fn extract(
        &mut self,
        span: Span,
        pattern: &'a Pattern,
        value: Expr,
        variables: &[Variable],
        result: impl Fn(Vec<Expr>) -> Expr,
    ) -> Expr {
        let outer: Vec<_> =
            variables.iter().map(|variable| self.variables.get(variable).copied()).collect();
        let matched = &mut |this: &mut Self| {
            result(variables.iter().map(|&variable| this.variable(variable)).collect())
        };
        let extraction = self.or_else(
            |this, exit| this.match_value(value, pattern, exit, matched),
            |this| this.pattern_failure(span),
        );
        for (&variable, outer) in variables.iter().zip(outer) {
            match outer {
                Some(subject) => self.variables.insert(variable, subject),
                None => self.variables.remove(&variable),
            };
        }
        extraction
    }
}

/// The bindings of a group, each with the dictionaries that it takes as a member.
fn members(group: &Group) -> impl Iterator<Item = (&[GivenId], &Binding)> {
    let (givens, bindings): (&[GivenId], &[Binding]) = match group {
        Group::Declared(binding) => (&[], std::slice::from_ref(binding)),
        Group::Inferred(givens, bindings) => (givens, bindings),
        Group::Instance(..) | Group::Dictionary(..) => (&[], &[]),
    };
    bindings.iter().map(move |binding| (givens, binding))
}

/// `let !p = e` is only a `case`, when it is neither recursive nor overloaded.
fn lone_strict_pattern(component: &Component) -> Option<(Span, &Pattern, &typed::Expr)> {
    let mut members = component.groups.iter().flat_map(members);
    match (members.next()?, members.next()) {
        (([], Binding::Pattern { span, pattern: pattern @ Pattern::Bang(_), body }), None)
            if !component.recursive =>
        {
            Some((*span, pattern, body))
        }
        _ => None,
    }
}

/// A pattern such as `(x, _, y)` needs no new tuple: its variables are these fields of the value.
fn flat_product(pattern: &Pattern) -> Option<(Constructor, Vec<u32>)> {
    let Pattern::Constructor(pattern) = pattern else { return None };
    let constructor = &pattern.constructor;
    if constructor.is_newtype || constructor.siblings.len() != 1 {
        return None;
    }
    let mut positions = Vec::new();
    for (index, field) in &pattern.fields {
        match field {
            Pattern::Wildcard => {}
            Pattern::Bind(_, inner) if matches!(**inner, Pattern::Wildcard) => {
                positions.push(position(constructor, *index));
            }
            _ => return None,
        }
    }
    Some((layout(constructor), positions))
}

fn pattern_variables(pattern: &Pattern) -> Vec<Variable> {
    fn collect(pattern: &Pattern, variables: &mut Vec<Variable>) {
        match pattern {
            Pattern::Wildcard | Pattern::Char(_) | Pattern::String(_) | Pattern::Number(..) => {}
            Pattern::Bind(variable, inner) => {
                variables.push(*variable);
                collect(inner, variables);
            }
            Pattern::Constructor(pattern) => {
                pattern.fields.iter().for_each(|(_, field)| collect(field, variables))
            }
            Pattern::List(items) => items.iter().for_each(|item| collect(item, variables)),
            Pattern::Anonymous(parts) => {
                parts.iter().for_each(|part| collect(&part.view, variables))
            }
            Pattern::Lazy(_, inner) | Pattern::Bang(inner) | Pattern::View(_, inner) => {
                collect(inner, variables)
            }
        }
    }
    let mut variables = Vec::new();
    collect(pattern, &mut variables);
    variables
}
