//! Pattern synonyms. Each becomes a matcher function, and a builder if it can be an expression.
//!
//! ```text
//! pattern Head x <- x : _       $match$Head (x : _) = Head x
//!                               $match$Head _       = Nothing
//! f (Head y) = y                f ($match$Head -> Head y) = y
//! ```
//!
//! The matcher's `Head` is an ordinary constructor that also stores what the match provides.

use std::sync::Arc;

use dictum_named::{self as named, Form, Label, PatternSynonym, Variable, Visibility};
use dictum_source::Name;
use dictum_typed::{
    self as typed, Component, Expr, GivenId, Group, Inline, MatchKind, Pattern, Strictness,
};
use dictum_types::{
    Constructor, ConstructorSort, Field, Node, Quantify, Reason, Substitution, Type, Var,
};

use crate::checker::Checker;
use crate::codes;
use crate::report::count;
use crate::term::clause::generated;
use crate::term::declared;
use crate::term::polymorphism::abstracted;

/// What the constructors in a pattern bring into scope.
#[derive(Default)]
pub(crate) struct Opened {
    pub existentials: Vec<Var>,
    pub equalities: Vec<(Type, Type)>,
    pub context: Vec<Type>,
}

/// A checked pattern, with the values and dictionaries that it yields.
struct Matched {
    givens: Vec<GivenId>,
    pattern: Pattern,
    provided: Vec<typed::GoalId>,
    values: Vec<Expr>,
}

impl Checker<'_> {
    pub fn pattern_synonym(&mut self, synonym: &PatternSynonym) -> Option<Group> {
        let matcher = self.generate_name(&format!("match${}", synonym.name));
        let builder = synonym
            .builder
            .as_ref()
            .map(|_| self.generate_name(&format!("build${}", synonym.name)));
        let mut constructor = blank(synonym, matcher, builder);
        let matched = match &synonym.signature {
            Some(scheme) => self.declared_synonym(synonym, scheme, &mut constructor)?,
            None => self.inferred_synonym(synonym, &mut constructor),
        };
        let success = self.constructor_shape(&constructor);
        let siblings = success.siblings.clone();
        let failure = typed::Constructor {
            name: siblings[0].0,
            tag: 0,
            siblings,
            is_newtype: false,
            is_synonym: true,
            refines: false,
            dictionaries: 0,
            fields: Vec::new(),
        };
        let clauses = vec![
            (
                vec![matched.pattern],
                Expr::Constructor(success, matched.provided).apply(matched.values),
            ),
            (vec![Pattern::Wildcard], Expr::Constructor(Arc::new(failure), Vec::new())),
        ];
        self.solver.environment.define_constructor(constructor);
        self.declarations
            .synonym_fields
            .extend(synonym.fields.iter().map(|field| (field.selector, synonym.name)));
        self.declarations.generated_exports.extend([Some(matcher), builder].into_iter().flatten());
        Some(declared(
            matcher,
            Some(Inline::Always),
            abstracted(matched.givens, generated(synonym.span, clauses)),
        ))
    }

    pub fn synonym_builders(&mut self) -> Vec<Component> {
        let bindings = self
            .module
            .bindings
            .components
            .iter()
            .flat_map(|component| component.groups.iter().flatten());
        let builders = bindings.filter_map(|binding| {
            let named::Binding::Synonym(synonym) = binding else { return None };
            let constructor = self.solver.environment.constructor(synonym.name)?;
            let ConstructorSort::Synonym { builder: Some(builder), .. } = constructor.sort else {
                return None;
            };
            let (clauses, kind) =
                (synonym.builder.as_ref()?, MatchKind::Function(synonym.name.text()));
            let body = self.declared_function(
                clauses,
                kind,
                constructor.signature,
                synonym.span,
                synonym.span,
            );
            Some(Component { recursive: true, groups: vec![declared(builder, None, body)] })
        });
        builders.collect()
    }

    /// The signature is `forall universals. required => forall existentials. provided => type`.
    fn declared_synonym(
        &mut self,
        synonym: &PatternSynonym,
        scheme: &named::Scheme,
        constructor: &mut Constructor,
    ) -> Option<Matched> {
        let ty = self.closed_scheme(scheme, Type::star());
        let (vars, mut context, mut result) = ty.split_scheme();
        constructor.context = context.split_off(required_count(&scheme.body).min(context.len()));
        constructor.required = context;
        for field in &mut constructor.fields {
            let Some(parts) = result.as_function() else {
                if result.node() != Node::Error {
                    let message = format!(
                        "`{}` has {}, but its signature has fewer",
                        synonym.name,
                        count(synonym.parameters.len(), "parameter")
                    );
                    self.error(codes::WRONG_ARITY, scheme.body.span, message);
                }
                return None;
            };
            (field.ty, result) = parts;
        }
        let universal = Type::qualified(&constructor.required, result).vars();
        (constructor.universals, constructor.existentials) =
            vars.into_iter().partition(|var| universal.contains(var));
        (constructor.signature, constructor.result) = (ty, result);
        let span = synonym.span;
        Some(self.nested(|checker| {
            let mut filled = checker
                .skolemise_scoped(&constructor.universals, dictum_types::Binding::Signature(span));
            let givens = constructor
                .required
                .iter()
                .map(|&one| checker.assume(filled.apply(one), span))
                .collect();
            let pattern = checker.pattern(&synonym.pattern, filled.apply(result));
            filled.instantiate_rest(&constructor.existentials, checker.level());
            let values =
                synonym.parameters.iter().zip(&constructor.fields).map(|(&local, field)| {
                    checker.check(
                        &named::Expr {
                            span,
                            kind: named::ExprKind::Variable(Variable::Local(local)),
                        },
                        filled.apply(field.ty),
                    )
                });
            let values = values.collect();
            let reason = Reason::Syntax("what the pattern synonym provides");
            let provided = constructor
                .context
                .iter()
                .map(|&one| checker.want(filled.apply(one), span, reason))
                .collect();
            Matched { givens, pattern, provided, values }
        }))
    }

    fn inferred_synonym(
        &mut self,
        synonym: &PatternSynonym,
        constructor: &mut Constructor,
    ) -> Matched {
        let (mark, span) = (self.solver.mark(), synonym.span);
        self.opened = Some(Opened::default());
        let (scope, pattern, provided) = self.nested(|checker| {
            let scope = checker.scope;
            constructor.result = checker.fresh();
            let pattern = checker.pattern(&synonym.pattern, constructor.result);
            let opened = checker.opened.take().unwrap_or_default();
            constructor.existentials = opened.existentials;
            constructor.context = opened.context;
            constructor.context.extend(
                opened.equalities.into_iter().map(|(left, right)| Type::equality(left, right)),
            );
            (
                scope,
                pattern,
                constructor
                    .context
                    .iter()
                    .map(|&one| checker.want(one, span, Reason::Pattern))
                    .collect(),
            )
        });
        let variables: Vec<_> =
            synonym.parameters.iter().map(|&local| Variable::Local(local)).collect();
        let types: Vec<_> = variables
            .iter()
            .map(|variable| self.variables.get(variable).map_or_else(Type::error, |bound| bound.ty))
            .collect();
        constructor.fields.iter_mut().zip(&types).for_each(|(field, &ty)| field.ty = ty);
        let body =
            Type::qualified(&constructor.context, Type::functions(&types, constructor.result));
        let generalised = self.solver.generalise(mark, scope, &[body], Quantify::AnyContext);
        (constructor.universals, constructor.required) = (generalised.vars, generalised.context);
        let vars = [&constructor.universals[..], &constructor.existentials].concat();
        constructor.signature =
            Type::forall(&vars, Visibility::Inferred, Type::qualified(&constructor.required, body))
                .zonk();
        Matched {
            givens: generalised.givens,
            pattern,
            provided,
            values: variables.into_iter().map(Expr::Variable).collect(),
        }
    }

    /// Makes rigid variables in the current scope, which the source's variables then mean.
    pub fn skolemise_scoped(
        &mut self,
        vars: &[Var],
        binding: dictum_types::Binding,
    ) -> Substitution {
        let mut skolems = Substitution::default();
        for &var in vars {
            let skolem = skolems.skolemise(var, self.level(), binding);
            if let Some(&local) = self.quantifiers.get(&var) {
                self.type_variables.insert(local, skolem.ty());
            }
        }
        skolems
    }
}

fn blank(synonym: &PatternSynonym, matcher: Name, builder: Option<Name>) -> Constructor {
    let label = |index: usize| {
        synonym
            .fields
            .get(index)
            .map(|field| Label { text: field.selector.text(), selector: field.selector })
    };
    let field =
        |index| Field { label: label(index), strictness: Strictness::Lazy, ty: Type::error() };
    Constructor {
        name: synonym.name,
        span: Some(synonym.span),
        signature: Type::error(),
        universals: Vec::new(),
        existentials: Vec::new(),
        equalities: Vec::new(),
        required: Vec::new(),
        context: Vec::new(),
        fields: (0..synonym.parameters.len()).map(field).collect(),
        result: Type::error(),
        form: Form::Prefix,
        sort: ConstructorSort::Synonym { matcher, builder },
    }
}

/// How many constraints stand in the signature's first context.
fn required_count(written: &named::Type) -> usize {
    match &written.kind {
        named::TypeKind::Forall(_, body) => required_count(body),
        named::TypeKind::Qualified(context, _) => context.len(),
        _ => 0,
    }
}
