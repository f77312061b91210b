//! Construction and update of declared records.

use std::rc::Rc;

use dictum_known as known;
use dictum_named::{self as named, Argument, ExprKind, Field, PatternKind};
use dictum_source::{Diagnostic, Name, Span};
use dictum_typed::{Expr, Strictness, Update};
use dictum_types::{Constructor, Reason, Substitution, Type, ValueSort, Var};
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::codes;
use crate::report::list;
use crate::term::Expected;
use crate::term::pattern::field_indices;

impl Checker<'_> {
    /// `C { x = 1 }` is `C` applied to its fields in order, with a failure for each one left out.
    pub fn construction(
        &mut self,
        name: Name,
        fields: &[Field<named::Expr>],
        expected: Expected,
        span: Span,
    ) -> Expr {
        let Some(constructor) = self.solver.environment.constructor(name) else {
            return Expr::global(name);
        };
        let (function, mut ty) =
            self.infer(&named::Expr { span, kind: ExprKind::Constructor(name) });
        let mut types = Vec::new();
        for _ in &constructor.fields {
            let field;
            (field, ty) = self.expect_function(ty, span, Reason::Expression);
            types.push(field);
        }
        self.yields(ty, expected, span);
        let mut values: Vec<Option<Expr>> = vec![None; types.len()];
        for (index, field) in
            field_indices(&constructor, fields).zip(fields).filter(|one| one.0 < types.len())
        {
            values[index] = Some(self.check(&field.value, types[index]));
        }
        self.report_missing_fields(&constructor, &values, span);
        let values = values.into_iter().zip(&constructor.fields).map(|(value, field)| {
            let label = field.label.map_or(String::new(), |label| format!(" {}", label.text));
            value.unwrap_or_else(|| {
                Expr::Fail(
                    known::MISSING_FIELD.name(),
                    span,
                    format!("Missing field in record construction{label}"),
                )
            })
        });
        function.apply(values.collect())
    }

    fn report_missing_fields(
        &mut self,
        constructor: &Constructor,
        values: &[Option<Expr>],
        span: Span,
    ) {
        let missing: Vec<_> = constructor
            .fields
            .iter()
            .zip(values)
            .filter(|one| one.1.is_none())
            .map(|one| one.0)
            .collect();
        let labels =
            missing.iter().filter_map(|field| field.label).map(|label| format!("`{}`", label.text));
        let labels = Some(list(labels, "and"))
            .filter(|text| !text.is_empty())
            .unwrap_or_else(|| "its fields".into());
        let message = format!("this `{}` has no value for {labels}", constructor.name);
        if missing.iter().any(|field| field.strictness != Strictness::Lazy) {
            self.report(
                Diagnostic::error(codes::ILLEGAL_RECORD, span, message)
                    .note("a strict field cannot be left out"),
            );
        } else if !missing.is_empty() {
            self.report(Diagnostic::warning(
                codes::MISSING_FIELDS,
                "missing-fields",
                span,
                message,
            ));
        }
    }

    /// An update may change each type variable that only the updated fields depend on.
    pub fn update(
        &mut self,
        record: &named::Expr,
        fields: &[Field<named::Expr>],
        expected: Expected,
        span: Span,
    ) -> Expr {
        if let Some(rebuilt) = self.synonym_update(record, fields, span) {
            return self.expr(&rebuilt, expected);
        }
        let candidates = self.updatable(fields, span);
        let (before, after) = (self.fresh(), self.expected_type(expected));
        let mut types = vec![Type::error(); fields.len()];
        for (constructor, indices) in candidates.iter().rev() {
            let (vars, context, result) = update_scheme(constructor, indices);
            let updated: FxHashSet<_> = indices.iter().copied().collect();
            let kept = constructor
                .fields
                .iter()
                .enumerate()
                .filter(|one| !updated.contains(&one.0))
                .map(|one| one.1.ty);
            let fixed: FxHashSet<_> = kept
                .chain(context)
                .flat_map(Type::vars)
                .chain(constructor.existentials.clone())
                .collect();
            let (mut old, mut new) = (Substitution::default(), Substitution::default());
            for var in vars {
                let unknown = old.instantiate(var, self.level());
                if fixed.contains(&var) {
                    new.insert(var, unknown)
                } else {
                    _ = new.instantiate(var, self.level())
                }
            }
            self.equate(old.apply(result), before, record.span, Reason::Expression);
            self.equate(new.apply(result), after, span, Reason::Expression);
            types = indices.iter().map(|&index| new.apply(constructor.fields[index].ty)).collect();
        }
        if candidates.is_empty() {
            self.solver.poison(Type::tuple(&[before, after]));
        }
        let record = self.check(record, before);
        let values =
            fields.iter().zip(types).map(|(field, ty)| self.check(&field.value, ty)).collect();
        let constructors = candidates.iter().map(|(constructor, indices)| {
            (
                self.constructor_shape(constructor),
                indices.iter().map(|&index| index as u32).collect(),
            )
        });
        Expr::Update(Box::new(Update {
            span,
            record,
            values,
            constructors: constructors.collect(),
        }))
    }

    /// With a record pattern synonym, `r { y = 1 }` is `case r of P x _ -> P x 1`.
    fn synonym_update(
        &mut self,
        record: &named::Expr,
        fields: &[Field<named::Expr>],
        span: Span,
    ) -> Option<named::Expr> {
        let selector = fields.first()?.selector;
        let name = match self.solver.environment.value(selector).map(|value| value.sort) {
            Some(ValueSort::SynonymField(synonym)) => synonym,
            _ => *self.declarations.synonym_fields.get(&selector)?,
        };
        let synonym = self.solver.environment.constructor(name)?;
        let expr = |kind| named::Expr { span, kind };
        let variables: Vec<_> =
            synonym.fields.iter().map(|_| self.fresh_variable("field")).collect();
        let mut values: Vec<_> =
            variables.iter().map(|&variable| expr(ExprKind::Variable(variable))).collect();
        for (index, field) in field_indices(&synonym, fields).zip(fields) {
            *values.get_mut(index)? = field.value.clone();
        }
        let body = expr(ExprKind::Apply(
            expr(ExprKind::Constructor(name)).into(),
            values.into_iter().map(Argument::Value).collect(),
        ));
        let pattern = |kind| named::Pattern { span, kind };
        let arguments = variables.into_iter().map(PatternKind::Variable).map(pattern).collect();
        let patterns =
            vec![pattern(PatternKind::Constructor { name, types: Vec::new(), arguments })];
        let rhs = named::Rhs {
            bindings: Default::default(),
            alternatives: vec![named::Guarded { guards: Vec::new(), body }],
        };
        Some(expr(ExprKind::Case(
            record.clone().into(),
            vec![named::Clause { span, patterns, rhs }],
        )))
    }

    /// The constructors that have all the fields, with their positions.
    fn updatable(
        &mut self,
        fields: &[Field<named::Expr>],
        span: Span,
    ) -> Vec<(Rc<Constructor>, Vec<usize>)> {
        let mut constructors = Vec::new();
        for field in fields {
            let problem =
                match self.solver.environment.value(field.selector).map(|value| value.sort) {
                    Some(ValueSort::Field { parent, is_usable: true })
                        if constructors.is_empty() =>
                    {
                        constructors = self.solver.environment.constructors_of(parent);
                        continue;
                    }
                    Some(ValueSort::Field { is_usable: true, .. }) => continue,
                    Some(ValueSort::Field { .. }) => "its type is existential",
                    _ => "it does not belong with the other fields",
                };
            self.error(
                codes::ILLEGAL_RECORD,
                field.span,
                format!("the field `{}` cannot be updated: {problem}", field.selector),
            );
            return Vec::new();
        }
        let indexed = constructors
            .into_iter()
            .map(|one| (field_indices(&one, fields).collect::<Vec<_>>(), one));
        let complete =
            indexed.filter(|(indices, one)| indices.iter().all(|&index| index < one.fields.len()));
        let candidates: Vec<_> = complete.map(|(indices, one)| (one, indices)).collect();
        if candidates.is_empty() {
            let labels = list(fields.iter().map(|field| format!("`{}`", field.selector)), "and");
            self.error(
                codes::ILLEGAL_RECORD,
                span,
                format!("no constructor has all of the fields {labels}"),
            );
        }
        candidates
    }
}

/// The variables, the constraints and the type of a record whose fields at `indices` are updated.
/// A GADT constructor is taken to be of any type, unless those fields depend on which it is.
fn update_scheme(constructor: &Constructor, indices: &[usize]) -> (Vec<Var>, Vec<Type>, Type) {
    let (vars, mut context, body) = constructor.signature.split_scheme();
    let mut updated = indices.iter().flat_map(|&index| constructor.fields[index].ty.vars());
    if constructor.equalities.is_empty()
        || updated.any(|var| constructor.existentials.contains(&var))
    {
        let result = |ty: Type, _| ty.as_function().map_or(ty, |parts| parts.1);
        return (vars, context, constructor.fields.iter().fold(body, result));
    }
    context.extend(constructor.equalities.iter().map(|&(left, right)| Type::equality(left, right)));
    (constructor.universals.clone(), context, constructor.result)
}
