//! Patterns.
//!
//! A match on a constructor with existential variables, equalities or a context opens a scope in
//! which they are given. It stays open for the patterns to the right and for the right-hand side,
//! and whoever checks the whole clause closes it.

use std::sync::Arc;

use dictum_known as known;
use dictum_named::{self as named, Extension, PatternKind, Variable, Visibility};
use dictum_source::{Diagnostic, Name, Span};
use dictum_typed::{self as typed, ConstructorPattern, Expr, GivenId, Pattern};
use dictum_types::{
    Binding, Constructor, ConstructorSort, Flags, Node, Overlap, Reason, Substitution, Type,
    Unifier,
};

use crate::checker::{Bound, Checker};
use crate::codes;
use crate::kinding::Place;
use crate::report::count;
use crate::term::clause::lambda;
use crate::term::polymorphism::instantiated;

impl Checker<'_> {
    /// `ty` may be polymorphic.
    pub fn pattern(&mut self, pattern: &named::Pattern, ty: Type) -> Pattern {
        let span = pattern.span;
        match &pattern.kind {
            PatternKind::Wildcard => self.anything(ty),
            PatternKind::Variable(variable) => {
                let inner = self.anything(ty);
                self.variable_pattern(*variable, inner, ty, span)
            }
            PatternKind::As(variable, inner) => {
                let inner = self.pattern(inner, ty);
                self.variable_pattern(*variable, inner, ty, span)
            }
            PatternKind::Bang(inner) => Pattern::Bang(self.pattern(inner, ty).into()),
            PatternKind::Lazy(inner) => self.lazy_pattern(inner, ty, span),
            PatternKind::Annotated(inner, scheme) => self.annotated_pattern(inner, scheme, ty),
            PatternKind::Error(inner) => {
                self.solver.poison(ty);
                inner.iter().for_each(|pattern| _ = self.pattern(pattern, Type::error()));
                Pattern::Wildcard
            }
            PatternKind::View(view, inner) => {
                let (function, function_type) = self.infer(view);
                let (parameter, result) =
                    self.expect_function(function_type, view.span, Reason::Application(1));
                self.converted(ty, parameter, span, |it| {
                    Pattern::View(function.into(), it.pattern(inner, result).into())
                })
            }
            _ if ty.is_scheme() => {
                let instance = self.fresh();
                self.converted(ty, instance, span, |checker| checker.pattern(pattern, instance))
            }
            PatternKind::Literal(literal) => self.literal_pattern(literal, ty, span),
            PatternKind::Successor(variable, literal) => {
                self.successor_pattern(*variable, literal, ty, span)
            }
            PatternKind::Tuple(items) => {
                self.constructor_pattern(known::tuple(items.len()), &[], Ok(items), ty, span)
            }
            PatternKind::Constructor { name, types, arguments } => {
                self.constructor_pattern(*name, types, Ok(arguments), ty, span)
            }
            PatternKind::Record(name, fields) => {
                self.constructor_pattern(*name, &[], Err(fields), ty, span)
            }
            PatternKind::List(items) => self.list_pattern(items, ty, span),
            PatternKind::Anonymous(fields, rest) => {
                self.anonymous_pattern(fields, rest.as_deref(), ty, span)
            }
        }
    }

    pub fn variable_pattern(
        &mut self,
        variable: Variable,
        inner: Pattern,
        ty: Type,
        span: Span,
    ) -> Pattern {
        match self.variables.get(&variable) {
            // The variable of a pattern binding already has a type, from its group.
            Some(&Bound { ty: wanted, is_pending: true, .. })
                if ty.is_scheme() && !wanted.is_scheme() =>
            {
                self.converted(ty, wanted, span, |_| Pattern::Bind(variable, inner.into()))
            }
            Some(&Bound { ty: wanted, is_pending: true, .. }) => {
                self.equate(ty, wanted, span, Reason::Pattern);
                Pattern::Bind(variable, inner.into())
            }
            _ => {
                self.bind(variable, ty, false, false);
                Pattern::Bind(variable, inner.into())
            }
        }
    }

    pub fn bind(&mut self, variable: Variable, ty: Type, is_pending: bool, is_closed: bool) {
        let order = self.variables.get(&variable).map_or(self.variables.len(), |bound| bound.order);
        self.variables.insert(variable, Bound { ty, is_pending, is_closed, order });
    }

    pub fn pattern_signature(&mut self, scheme: &named::Scheme) -> Type {
        let ty = self.open_scheme(scheme, Type::star(), true);
        self.validate(ty, Place::Inner, scheme.body.span);
        ty
    }

    /// Matches a value of type `actual` with a pattern for the less general type `wanted`.
    fn converted(
        &mut self,
        actual: Type,
        wanted: Type,
        span: Span,
        check: impl FnOnce(&mut Self) -> Pattern,
    ) -> Pattern {
        if !actual.is_scheme() && !wanted.is_scheme() {
            self.equate(wanted, actual, span, Reason::Pattern);
            return check(self);
        }
        let x = self.fresh_variable("x");
        match self.subsume(Expr::Variable(x), actual, wanted, span, Reason::Syntax("this pattern"))
        {
            Expr::Variable(_) => check(self),
            converted => Pattern::View(
                lambda(span, vec![Pattern::variable(x)], converted).into(),
                check(self).into(),
            ),
        }
    }

    fn annotated_pattern(
        &mut self,
        inner: &named::Pattern,
        scheme: &named::Scheme,
        ty: Type,
    ) -> Pattern {
        let annotated = self.pattern_signature(scheme);
        self.converted(ty, annotated, scheme.body.span, |checker| checker.pattern(inner, annotated))
    }

    fn lazy_pattern(&mut self, inner: &named::Pattern, ty: Type, span: Span) -> Pattern {
        let outer = self.scope;
        let pattern = Pattern::Lazy(span, self.pattern(inner, ty).into());
        if self.scope != outer {
            let message =
                "a constructor that reveals a type or stores a dictionary cannot be matched lazily";
            self.report(
                Diagnostic::error(codes::ILLEGAL_PATTERN, span, message)
                    .hint("match it with `case` instead"),
            );
        }
        pattern
    }

    fn list_pattern(&mut self, items: &[named::Pattern], ty: Type, span: Span) -> Pattern {
        let list = Type::list(self.fresh());
        let view = self
            .has(Extension::OverloadedLists)
            .then(|| self.use_global(known::TO_LIST.name(), span));
        match &view {
            Some((_, function)) => {
                self.equate(*function, Type::function(ty, list), span, Reason::Pattern)
            }
            None => self.equate(list, ty, span, Reason::Pattern),
        }
        let element = list.arguments()[0];
        let pattern = Pattern::List(items.iter().map(|item| self.pattern(item, element)).collect());
        match view {
            Some((function, _)) => Pattern::View(function.into(), pattern.into()),
            None => pattern,
        }
    }

    /// The arguments are by position, or else by label.
    fn constructor_pattern(
        &mut self,
        name: Name,
        types: &[named::Scheme],
        arguments: Result<&[named::Pattern], &[named::Field<named::Pattern>]>,
        ty: Type,
        span: Span,
    ) -> Pattern {
        let constructor = self.solver.environment.constructor(name);
        let indexed: Vec<_> = match (arguments, &constructor) {
            (Ok(items), _) => items.iter().enumerate().collect(),
            (Err(fields), Some(found)) => {
                field_indices(found, fields).zip(fields.iter().map(|field| &field.value)).collect()
            }
            (Err(fields), None) => fields.iter().map(|field| &field.value).enumerate().collect(),
        };
        let Some(constructor) = constructor
            .filter(|found| arguments.is_err() || self.has_arity(found, indexed.len(), span))
        else {
            self.solver.poison(ty);
            types.iter().for_each(|scheme| _ = self.open_scheme(scheme, Type::error(), false));
            indexed.iter().for_each(|(_, pattern)| _ = self.pattern(pattern, Type::error()));
            return Pattern::Wildcard;
        };
        let mut filled = self.match_result(&constructor, ty, span);
        let required = constructor
            .required
            .iter()
            .map(|&one| self.want(filled.apply(one), span, Reason::Use(name.text())))
            .collect();
        let impossible = self.impossible_siblings(&constructor, ty);
        let givens = self.open_constructor(&constructor, &mut filled, span);
        self.bind_type_arguments(&constructor, &filled, types);
        let fields = indexed.into_iter().map(|(index, pattern)| {
            let field = constructor
                .fields
                .get(index)
                .map_or_else(Type::error, |field| filled.apply(field.ty));
            (index as u32, self.pattern(pattern, field))
        });
        let fields = fields.collect();
        let shape = self.constructor_shape(&constructor);
        let pattern = Pattern::Constructor(
            ConstructorPattern { constructor: shape, givens, fields, impossible }.into(),
        );
        match constructor.sort {
            ConstructorSort::Data { .. } => pattern,
            ConstructorSort::Synonym { matcher, .. } => {
                let view = instantiated(Expr::global(matcher), required, Type::function(ty, ty));
                Pattern::View(view.into(), pattern.into())
            }
        }
    }

    fn has_arity(&mut self, constructor: &Constructor, given: usize, span: Span) -> bool {
        let (name, arity) = (constructor.name, constructor.fields.len());
        if given != arity {
            let message = format!(
                "the constructor `{name}` has {}, but this pattern gives it {given}",
                count(arity, "field")
            );
            let mut error = Diagnostic::error(codes::WRONG_ARITY, span, message)
                .label(count(given, "argument"));
            if let Some(declared) = constructor.span.filter(|_| !name.module().is_library()) {
                error = error.also(declared, format!("declared with {}", count(arity, "field")));
            }
            let example = format!("{name}{}", " _".repeat(arity));
            let is_word = name.as_str().starts_with(char::is_alphabetic);
            error.hints.extend(is_word.then(|| match (given, arity) {
                (_, 0) => format!("write just `{name}`"),
                (0, _) => format!("put it in parentheses with its fields, as in `({example})`"),
                _ => format!("give each field one pattern, as in `{example}`, with parentheses round any that is nested"),
            }));
            self.report(error);
        }
        given == arity
    }

    /// Fixes the constructor's universal variables from the type being matched.
    fn match_result(&mut self, constructor: &Constructor, ty: Type, span: Span) -> Substitution {
        let mut filled = Substitution::default();
        filled.instantiate_rest(&constructor.universals, self.level());
        self.equate(filled.apply(constructor.result), ty, span, Reason::Pattern);
        filled
    }

    fn open_constructor(
        &mut self,
        constructor: &Constructor,
        filled: &mut Substitution,
        span: Span,
    ) -> Vec<GivenId> {
        if !constructor.refines() {
            return Vec::new();
        }
        self.scope = self.solver.nest(self.scope);
        let level = self.level();
        let skolems: Vec<_> = constructor
            .existentials
            .iter()
            .map(|&var| filled.skolemise(var, level, Binding::Pattern(span)))
            .collect();
        let equalities: Vec<_> = constructor
            .equalities
            .iter()
            .map(|&(left, right)| (filled.apply(left), filled.apply(right)))
            .collect();
        let context = filled.apply_all(&constructor.context);
        equalities
            .iter()
            .for_each(|&(left, right)| self.solver.assume_equal(self.scope, left, right));
        if let Some(opened) = &mut self.opened {
            opened.existentials.extend(skolems);
            opened.equalities.extend(equalities);
            opened.context.extend(&context);
        }
        context.into_iter().map(|constraint| self.assume(constraint, span)).collect()
    }

    /// `C @a @b`: the arguments go with the specified variables of the constructor's signature.
    fn bind_type_arguments(
        &mut self,
        constructor: &Constructor,
        filled: &Substitution,
        types: &[named::Scheme],
    ) {
        let mut signature = constructor.signature;
        for scheme in types {
            while let Node::Forall(_, Visibility::Inferred, rest) = signature.node() {
                signature = rest;
            }
            let Node::Forall(var, _, rest) = signature.node() else {
                self.open_scheme(scheme, Type::error(), false);
                let message =
                    format!("the constructor `{}` has no further type variable", constructor.name);
                self.error(codes::ILLEGAL_TYPE_ARGUMENT, scheme.body.span, message);
                continue;
            };
            let written = self.open_scheme(scheme, filled.apply(var.kind()), false);
            self.equate(written, filled.apply(var.ty()), scheme.body.span, Reason::Pattern);
            signature = rest;
        }
    }

    /// The tags of the other constructors of a GADT that cannot build the type being matched.
    fn impossible_siblings(&mut self, constructor: &Constructor, ty: Type) -> Vec<u32> {
        const MOST_SIBLINGS: usize = 200;
        let ConstructorSort::Data { parent, .. } = constructor.sort else { return Vec::new() };
        if constructor.equalities.is_empty()
            || self.constructor_shape(constructor).siblings.len() > MOST_SIBLINGS
        {
            return Vec::new();
        }
        let ty = self.solver.normalise(ty, self.scope);
        let siblings = self.solver.environment.constructors_of(parent);
        let is_apart = |sibling: &Constructor| {
            let result = sibling.signature.split_scheme().2.split_functions().1;
            !result.has(Flags::ERROR)
                && Unifier::new(&|_| true).unify(result, ty) != Overlap::Unifiable
        };
        (0..).zip(&siblings).filter(|(_, sibling)| is_apart(sibling)).map(|(tag, _)| tag).collect()
    }

    /// A constructor as desugaring sees it. A pattern synonym's matcher returns one that holds
    /// what the match provides, or else that one's only sibling.
    pub fn constructor_shape(&mut self, constructor: &Constructor) -> Arc<typed::Constructor> {
        let name = constructor.name;
        if let Some(shape) = self.constructor_shapes.get(&name) {
            return shape.clone();
        }
        let (tag, siblings, is_newtype) = match constructor.sort {
            ConstructorSort::Synonym { .. } => (
                1,
                [(known::NOTHING.name(), 0), (name, constructor.fields.len() as u32)].into(),
                false,
            ),
            ConstructorSort::Data { parent, tag } => {
                let declared = self.solver.environment.type_constructor(parent);
                let data = declared.as_ref().and_then(|declared| declared.data());
                let siblings = || data.map_or(&[][..], |data| &data.constructors).into();
                (
                    tag,
                    self.siblings.entry(parent).or_insert_with(siblings).clone(),
                    data.is_some_and(|data| data.is_newtype),
                )
            }
        };
        let fields = constructor.fields.iter().map(|field| {
            let sort = field
                .label
                .and_then(|label| self.solver.environment.value(label.selector))
                .map(|value| value.sort);
            let is_usable =
                matches!(sort, Some(dictum_types::ValueSort::Field { is_usable: true, .. }));
            typed::Field { label: field.label.filter(|_| is_usable), strictness: field.strictness }
        });
        let (refines, dictionaries, fields) =
            (constructor.refines(), constructor.context.len(), fields.collect());
        let shape = Arc::new(typed::Constructor {
            name,
            tag,
            siblings,
            is_newtype,
            is_synonym: matches!(constructor.sort, ConstructorSort::Synonym { .. }),
            refines,
            dictionaries,
            fields,
        });
        self.constructor_shapes.insert(name, shape.clone());
        shape
    }
}

/// The position of each field in the constructor, or one past the end if it has none.
pub(crate) fn field_indices<'f, T>(
    constructor: &Constructor,
    fields: &'f [named::Field<T>],
) -> impl Iterator<Item = usize> + use<'f, T> {
    let selectors = constructor
        .fields
        .iter()
        .enumerate()
        .filter_map(|(index, field)| Some((field.label?.selector, index)));
    let (positions, arity): (rustc_hash::FxHashMap<_, _>, _) =
        (selectors.collect(), constructor.fields.len());
    fields.iter().map(move |field| positions.get(&field.selector).copied().unwrap_or(arity))
}
