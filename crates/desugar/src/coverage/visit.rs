//! Finds every place in a module where patterns are expected to match.

use dictum_source::Span;
use dictum_typed::{
    Binding, Component, Expr, Group, InstanceBody, Match, Module, Pattern, Qualifier,
};

pub(super) enum Site<'a> {
    Match(&'a Match),
    /// A pattern binding or a lazy pattern.
    Binding(Span, &'a Pattern),
}

pub(super) fn module<'a>(module: &'a Module, found: &mut dyn FnMut(Site<'a>)) {
    let mut visitor = Visitor { found };
    module.instances.iter().for_each(|instance| visitor.instance(&instance.body));
    visitor.components(&module.bindings);
    visitor.all(&module.deferred);
}

struct Visitor<'a, 'f> {
    found: &'f mut dyn FnMut(Site<'a>),
}

impl<'a> Visitor<'a, '_> {
    fn all(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        exprs.into_iter().for_each(|expr| self.expression(expr));
    }

    fn expression(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Variable(_) | Expr::Dictionary(_) | Expr::Method(..) | Expr::Recursive(_) => {}
            Expr::Constructor(..) | Expr::Char(_) | Expr::String(_) | Expr::Number(_) => {}
            Expr::Fail(..) | Expr::Place(..) | Expr::Deferred(_) | Expr::Anonymous(_) => {}
            Expr::Instantiate { overloaded: inner, .. }
            | Expr::Abstract(_, inner)
            | Expr::Project(_, _, inner)
            | Expr::Tag(inner)
            | Expr::FromTag(inner) => self.expression(inner),
            Expr::Apply(function, arguments) => self.all(arguments.iter().chain([&**function])),
            Expr::Function(clauses) => self.clauses(clauses),
            Expr::Case(scrutinee, clauses) => {
                self.expression(scrutinee);
                self.clauses(clauses);
            }
            Expr::If(condition, yes, no) => self.all([&**condition, yes, no]),
            Expr::Let(components, body) => {
                self.components(components);
                self.expression(body);
            }
            Expr::Comprehension(element, qualifiers) => self.qualified(qualifiers, element),
            Expr::List(items) => self.all(items),
            Expr::Update(update) => self.all(update.values.iter().chain([&update.record])),
        }
    }

    fn clauses(&mut self, clauses: &'a Match) {
        (self.found)(Site::Match(clauses));
        for clause in &clauses.clauses {
            clause.patterns.iter().for_each(|pattern| self.pattern(pattern));
            self.components(&clause.rhs.bindings);
            clause.rhs.alternatives.iter().for_each(|(guards, body)| self.qualified(guards, body));
        }
    }

    fn qualified(&mut self, qualifiers: &'a [Qualifier], body: &'a Expr) {
        for qualifier in qualifiers {
            match qualifier {
                Qualifier::Bind(pattern, value) => {
                    self.pattern(pattern);
                    self.expression(value);
                }
                Qualifier::Let(components) => self.components(components),
                Qualifier::Test(condition) => self.expression(condition),
            }
        }
        self.expression(body);
    }

    fn pattern(&mut self, pattern: &'a Pattern) {
        match pattern {
            Pattern::Wildcard | Pattern::Char(_) | Pattern::String(_) | Pattern::Number(..) => {}
            Pattern::Bind(_, inner) | Pattern::Bang(inner) => self.pattern(inner),
            Pattern::Constructor(pattern) => {
                pattern.fields.iter().for_each(|(_, field)| self.pattern(field))
            }
            Pattern::List(items) => items.iter().for_each(|item| self.pattern(item)),
            Pattern::Anonymous(parts) => parts.iter().for_each(|part| self.pattern(&part.view)),
            Pattern::Lazy(span, inner) => {
                (self.found)(Site::Binding(*span, inner));
                self.pattern(inner);
            }
            Pattern::View(function, inner) => {
                self.expression(function);
                self.pattern(inner);
            }
        }
    }

    fn components(&mut self, components: &'a [Component]) {
        for group in components.iter().flat_map(|component| &component.groups) {
            match group {
                Group::Declared(binding) => self.binding(binding),
                Group::Inferred(_, bindings) => {
                    bindings.iter().for_each(|binding| self.binding(binding))
                }
                Group::Instance(_, body) => self.instance(body),
                Group::Dictionary(_, value) => self.expression(value),
            }
        }
    }

    fn binding(&mut self, binding: &'a Binding) {
        match binding {
            Binding::Value { body, .. } => self.expression(body),
            Binding::Pattern { span, pattern, body } => {
                (self.found)(Site::Binding(*span, pattern));
                self.pattern(pattern);
                self.expression(body);
            }
        }
    }

    fn instance(&mut self, body: &'a InstanceBody) {
        self.all(body.methods.iter().map(|(method, _)| method));
    }
}
