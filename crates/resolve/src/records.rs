//! Record syntax: which selector each label means, and what `..` stands for.
//!
//! ```text
//! area Box { width = w, .. } = ...   ==>   area Box { width = w₁, height = height₂ } = ...
//! ```

use std::rc::Rc;

use dictum_interface::Section;
use dictum_named::{Expr, ExprKind, Extension, Field, Label, Pattern, PatternKind, Type, TypeKind};
use dictum_source::{Diagnostic, Name, Span, Symbol};
use dictum_syntax::{self as syntax, Expression, ExpressionKind, Identifier, QualifiedName};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::entity::{Entity, Namespace, Sort};
use crate::locals::Binder;
use crate::patterns::Source;
use crate::resolver::Resolver;
use crate::types::head_name;
use crate::unknown::{UNKNOWN_FIELDS, listed};

/// The labelled fields of a constructor or a pattern synonym.
pub struct Record {
    pub labels: Vec<Label>,
    selectors: FxHashMap<Symbol, Name>,
}

impl Record {
    pub fn new(labels: Vec<Label>) -> Record {
        let selectors = labels.iter().rev().map(|label| (label.text, label.selector)).collect();
        Record { labels, selectors }
    }
}

fn owner(entity: Entity) -> Option<Name> {
    match entity.sort {
        Sort::Field { owner, .. } => Some(owner),
        _ => None,
    }
}

impl Resolver<'_> {
    pub fn record(&mut self, constructor: Name) -> Rc<Record> {
        let is_imported = constructor.module() != self.id;
        Rc::clone(self.records.entry(constructor).or_insert_with(|| {
            let labels = is_imported.then(|| self.imports.get(Section::Exports, constructor));
            Rc::new(Record::new(labels.flatten().unwrap_or_default()))
        }))
    }

    pub fn record_pattern(
        &mut self,
        name: QualifiedName,
        fields: &syntax::Fields<syntax::Pattern>,
        source: Source,
    ) -> PatternKind {
        let constructor = self.constructor(name);
        let selectors = constructor.and_then(|it| self.selectors(it, &fields.fields));
        let mut values = Vec::new();
        for syntax::Field { name, value } in &fields.fields {
            values.push(match *value.kind {
                // A pun is meant to shadow its selector.
                syntax::PatternKind::Variable(variable) if name.span.contains(variable.span) => {
                    let kind = self.variable_pattern(variable, source, Binder::Silent);
                    Pattern { span: value.span, kind }
                }
                _ => self.pattern(value, source),
            });
        }
        let mut implied = Vec::new();
        if let Some(span) = fields.wildcard {
            if constructor.is_none() {
                self.bind(Identifier { text: UNKNOWN_FIELDS.into(), span }, Binder::Silent);
            }
            for (label, candidate) in
                constructor.map_or_else(Vec::new, |it| self.omitted(it, fields))
            {
                self.use_global(candidate);
                let kind = self.variable_pattern(
                    Identifier { text: label.text, span },
                    source,
                    Binder::Silent,
                );
                implied.push(Field {
                    span,
                    selector: label.selector,
                    value: Pattern { span, kind },
                });
            }
        }
        match constructor.zip(selectors) {
            Some((constructor, selectors)) => {
                PatternKind::Record(constructor, paired(selectors, values).chain(implied).collect())
            }
            None => PatternKind::Error(
                values.into_iter().chain(implied.into_iter().map(|it| it.value)).collect(),
            ),
        }
    }

    /// The variables that the `..` of a pattern binds.
    pub fn wildcard_names(
        &mut self,
        name: QualifiedName,
        fields: &syntax::Fields<syntax::Pattern>,
    ) -> Vec<Identifier> {
        let found = self.find(Namespace::Value, name, Entity::is_constructor);
        let (Some(span), Ok(constructor)) = (fields.wildcard, found) else { return Vec::new() };
        let omitted = self.omitted(self.globals.entity(constructor).name, fields);
        omitted.into_iter().map(|(label, _)| Identifier { text: label.text, span }).collect()
    }

    /// In a construction, `..` stands for the fields that have a local variable of their name.
    pub fn construction(
        &mut self,
        name: QualifiedName,
        fields: &syntax::Fields<Expression>,
    ) -> ExprKind {
        let constructor = self.constructor(name);
        let selectors = constructor.and_then(|it| self.selectors(it, &fields.fields));
        let values = fields.fields.iter().map(|field| self.expression(&field.value)).collect();
        let Some((constructor, selectors)) = constructor.zip(selectors) else {
            return ExprKind::Error;
        };
        let mut resolved: Vec<_> = paired(selectors, values).collect();
        if let Some(span) = fields.wildcard {
            for (Label { text, selector }, candidate) in self.omitted(constructor, fields) {
                let Some(local) = self.locals.values.get(text) else { continue };
                self.use_global(candidate);
                let value = Expr { span, kind: ExprKind::Variable(self.use_local(local)) };
                resolved.push(Field { span, selector, value });
            }
        }
        ExprKind::Record(constructor, resolved)
    }

    /// The fields that are in scope but not written, each with its candidate.
    fn omitted<T>(&mut self, constructor: Name, fields: &syntax::Fields<T>) -> Vec<(Label, usize)> {
        let written: FxHashSet<Symbol> = fields.fields.iter().map(|it| it.name.text).collect();
        let record = self.record(constructor);
        let labels = record.labels.iter().filter(|label| !written.contains(&label.text));
        labels.filter_map(|&label| Some((label, self.find_label(label, None)?))).collect()
    }

    /// A field that is in scope under this qualifier, or, given none, in any way.
    fn find_label(&self, label: Label, qualifier: Option<Symbol>) -> Option<usize> {
        let globals = &self.globals;
        let found = globals.named(Namespace::Value, label.text).filter(|&candidate| {
            globals.entity(candidate).name == label.selector
                && (qualifier.is_none() || globals.answers_to(candidate, qualifier))
        });
        globals.choose(found).ok()
    }

    /// The selectors of the fields that are written after a constructor, if all are right.
    fn selectors<T>(
        &mut self,
        constructor: Name,
        fields: &[syntax::Field<T>],
    ) -> Option<Vec<(Span, Name)>> {
        let record = self.record(constructor);
        let found: Vec<_> = fields
            .iter()
            .map(|field| Some((field.name.span, self.selector(constructor, &record, field.name)?)))
            .collect();
        self.all_differ(fields).then(|| found.into_iter().collect()).flatten()
    }

    fn selector(
        &mut self,
        constructor: Name,
        record: &Record,
        name: QualifiedName,
    ) -> Option<Name> {
        let Some(&selector) = record.selectors.get(&name.text) else {
            self.no_such_field(constructor, record, name);
            return None;
        };
        let own = self.find_label(Label { text: name.text, selector }, name.qualifier);
        let found = match own {
            Some(candidate) if self.has(Extension::DisambiguateRecordFields) => Ok(candidate),
            _ if self.excused.contains(&name.text) => return None,
            Some(_) => self.find(Namespace::Value, name, Entity::is_field),
            None => Err(Vec::new()),
        };
        self.settle(Namespace::Value, name, found).map(|_| selector)
    }

    fn no_such_field(&mut self, constructor: Name, record: &Record, name: QualifiedName) {
        let message = format!("the constructor `{constructor}` has no field `{name}`");
        let texts = record.labels.iter().map(|label| label.text);
        let error = Diagnostic::error(codes::UNKNOWN_FIELD, name.span, message);
        let error = match self.spelling_hint(name.text, texts.clone()) {
            Some(hint) => error.hint(hint),
            None => match record.labels.len() {
                0 => error.note(format!("`{constructor}` is not declared with named fields")),
                1..=8 => error.note(format!("it has {}", listed(texts, "and"))),
                _ => error,
            },
        };
        self.report(error);
    }

    fn all_differ<T>(&mut self, fields: &[syntax::Field<T>]) -> bool {
        let mut places = FxHashMap::default();
        for syntax::Field { name, .. } in fields {
            if let Some(first) = places.insert(name.text, name.span) {
                let message = format!("the field `{name}` is given twice");
                let error = Diagnostic::error(codes::REPEATED_FIELD, name.span, message);
                self.report(error.also(first, "first given here"));
            }
        }
        places.len() == fields.len()
    }

    pub fn update(
        &mut self,
        record: &Expression,
        fields: &[syntax::Field<Expression>],
        span: Span,
    ) -> ExprKind {
        let record = self.boxed(record);
        let values = fields.iter().map(|field| self.expression(&field.value)).collect();
        let ty = match &record.kind {
            ExprKind::Annotated(_, scheme) => head_name(&scheme.body),
            _ => self.update_types.get(&span).copied(),
        };
        match self.updated_selectors(fields, ty).filter(|_| self.all_differ(fields)) {
            Some(selectors) => ExprKind::Update(record, paired(selectors, values).collect()),
            None => ExprKind::Error,
        }
    }

    /// A label with several meanings is settled by the other labels, or else by the type `ty`.
    fn updated_selectors(
        &mut self,
        fields: &[syntax::Field<Expression>],
        ty: Option<Name>,
    ) -> Option<Vec<(Span, Name)>> {
        let meanings: Vec<_> = fields.iter().map(|field| self.field_meanings(field.name)).collect();
        if meanings.iter().any(Vec::is_empty) {
            return None;
        }
        let owner_of = |this: &Self, candidate| owner(this.globals.entity(candidate));
        let mut possible = meanings[0].clone();
        for (field, meanings) in fields.iter().zip(&meanings).skip(1) {
            possible.retain(|&a| meanings.iter().any(|&b| owner_of(self, a) == owner_of(self, b)));
            if possible.is_empty() {
                let (first, name) = (fields[0].name, field.name);
                let message = format!("no record has both `{first}` and `{name}`");
                let error = Diagnostic::error(codes::MIXED_FIELDS, name.span, message);
                self.report(error.also(first.span, "this is a field of another type"));
                return None;
            }
        }
        let of_type =
            possible.iter().find(|&&it| ty.is_some() && self.globals.entity(it).parent == ty);
        let chosen = match (of_type, &possible[..]) {
            (Some(&only), _) | (_, &[only]) => owner_of(self, only),
            _ => {
                self.ambiguous(fields[0].name, &possible);
                return None;
            }
        };
        let selector = |(field, meanings): (&syntax::Field<_>, Vec<usize>)| {
            let candidate = meanings.into_iter().find(|&it| owner_of(self, it) == chosen)?;
            Some((field.name.span, self.use_global(candidate).name))
        };
        fields.iter().zip(meanings).map(selector).collect()
    }

    /// The fields that a label in an update could mean. If there is none, that has been reported.
    fn field_meanings(&mut self, name: QualifiedName) -> Vec<usize> {
        let meanings = match self.find(Namespace::Value, name, Entity::is_field) {
            Ok(candidate) => return vec![candidate],
            Err(meanings) => meanings,
        };
        if meanings.is_empty() && self.variable(name).is_some() {
            let message = format!("`{name}` is not a field, so it cannot be updated");
            self.error(codes::UNKNOWN_FIELD, name.span, message);
        }
        meanings
    }

    /// Notes the type of an expression, if it is an update that may need that to pick its fields.
    /// The expression is a function's body, after `arity` arguments of the type `ty`.
    pub fn expect_record(&mut self, expression: &Expression, ty: &Type, arity: usize) {
        match (&*expression.kind, &ty.kind) {
            (ExpressionKind::Parenthesised(inner), _) => self.expect_record(inner, ty, arity),
            (ExpressionKind::Update(..), TypeKind::Forall(_, ty) | TypeKind::Qualified(_, ty)) => {
                self.expect_record(expression, ty, arity)
            }
            (ExpressionKind::Update(..), TypeKind::Function(_, result)) if arity > 0 => {
                self.expect_record(expression, result, arity - 1)
            }
            (ExpressionKind::Update(..), _) => {
                self.update_types.extend(head_name(ty).map(|name| (expression.span, name)))
            }
            _ => {}
        }
    }
}

fn paired<T>(selectors: Vec<(Span, Name)>, values: Vec<T>) -> impl Iterator<Item = Field<T>> {
    selectors.into_iter().zip(values).map(|((span, selector), value)| Field {
        span,
        selector,
        value,
    })
}
