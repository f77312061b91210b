//! Pattern synonyms, with the builders and selectors that they imply.
//!
//! ```text
//! pattern Pair {left, right} = [left, right]
//!     ==>  the builder  \left right -> [left, right]
//!          left Pair {left = x} = x, and likewise right
//! ```

use dictum_named::{
    Binding, Clause, Expr, ExprKind, Field, Function, Local, Pattern, PatternKind, PatternSynonym,
    TypeKind, Variable,
};
use dictum_source::{Diagnostic, Span};
use dictum_syntax::{self as syntax, ConstructorForm, Direction, Identifier};
use rustc_hash::FxHashMap;

use crate::codes;
use crate::definitions::{Fields, Home};
use crate::entity::{Namespace, Sort};
use crate::expressions::{applied, local_expression, local_pattern, plain_clause};
use crate::patterns::erroneous;
use crate::resolver::Resolver;
use crate::types::Signed;
use crate::unknown::listed;

/// Reads a pattern as an expression in which each variable is replaced by an argument. The error is
/// the part that has no such reading, unless that is an error already.
fn invert(pattern: &Pattern, arguments: &FxHashMap<Variable, Local>) -> Result<Expr, Span> {
    let span = pattern.span;
    let all = |items: &[Pattern]| {
        items.iter().map(|item| invert(item, arguments)).collect::<Result<Vec<_>, _>>()
    };
    let kind = match &pattern.kind {
        PatternKind::Variable(variable) => {
            return Ok(local_expression(*arguments.get(variable).ok_or(span)?, span));
        }
        PatternKind::Bang(inner) | PatternKind::Annotated(inner, _) => {
            return invert(inner, arguments);
        }
        PatternKind::Literal(literal) => ExprKind::Literal(literal.clone()),
        PatternKind::Constructor { name, arguments, .. } if arguments.is_empty() => {
            ExprKind::Constructor(*name)
        }
        PatternKind::Constructor { name, arguments, .. } => {
            applied(Expr { span, kind: ExprKind::Constructor(*name) }, all(arguments)?)
        }
        PatternKind::Record(name, fields) => {
            let field = |&Field { span, selector, ref value }| {
                Ok(Field { span, selector, value: invert(value, arguments)? })
            };
            ExprKind::Record(*name, fields.iter().map(field).collect::<Result<_, Span>>()?)
        }
        PatternKind::Anonymous(fields, rest) => {
            let field = |&(label, ref value): &(_, Pattern)| {
                let value = invert(value, arguments)?;
                Ok(dictum_named::AnonymousField {
                    span: value.span,
                    label,
                    is_update: false,
                    value,
                })
            };
            let rest = rest.as_ref().map(|rest| invert(rest, arguments)).transpose()?;
            ExprKind::Anonymous(
                fields.iter().map(field).collect::<Result<_, Span>>()?,
                rest.map(Box::new),
            )
        }
        PatternKind::Tuple(items) => ExprKind::Tuple(all(items)?),
        PatternKind::List(items) => ExprKind::List(all(items)?),
        PatternKind::Error(_) => ExprKind::Error,
        _ => return Err(span),
    };
    Ok(Expr { span, kind })
}

impl Resolver<'_> {
    pub fn define_synonym(&mut self, synonym: &syntax::PatternSynonym) -> Option<usize> {
        let definition = self.define(synonym.name, Sort::PatternSynonym, Home::default())?;
        if synonym.form == ConstructorForm::Record {
            let (name, labels) = (self.own(synonym.name), synonym.parameters.iter().copied());
            self.define_fields(name, labels, &mut Fields::new(name), Home::default());
        }
        Some(definition)
    }

    pub fn require_synonym(&mut self, name: Identifier, what: &str) {
        let is_synonym =
            |index: usize| self.globals.definitions[index].entity.sort == Sort::PatternSynonym;
        if !self.globals.defined(Namespace::Value, name.text).any(is_synonym) {
            self.missing_definition(name, what, std::iter::empty());
        }
    }

    pub fn pattern_synonym(
        &mut self,
        synonym: &syntax::PatternSynonym,
        signed: Option<&Signed>,
        graph: usize,
    ) -> Option<Binding> {
        self.definition_at(Namespace::Value, synonym.name)?;
        let (span, name) = (synonym.name.span, self.own(synonym.name));
        let mark = self.locals.mark();
        if let Some(signed) = signed {
            self.bring_into_scope(&signed.scoped);
        }
        let (pattern, parameters) = self.scoped(|this| this.synonym_pattern(synonym));

        // What the builder uses does not count towards the order of bindings.
        self.graphs[graph].current = None;
        let builder = match &synonym.direction {
            Direction::MatchOnly => None,
            Direction::Implicit => {
                Some(vec![self.implied_builder(synonym.name, &parameters, &pattern)])
            }
            Direction::Explicit(clauses) => {
                self.bring_into_scope(&signed.map_or_else(Vec::new, existentials));
                Some(self.clauses(name.as_str(), clauses))
            }
        };
        self.locals.leave(mark);

        let record = self.record(name);
        let labels = record.labels.iter().zip(&synonym.parameters);
        let fields = labels
            .map(|(label, it)| Field { span: it.span, selector: label.selector, value: () })
            .collect();
        let signature = signed.map(|signed| signed.scheme.clone());
        Some(Binding::Synonym(Box::new(PatternSynonym {
            span,
            name,
            signature,
            parameters,
            fields,
            pattern,
            builder,
        })))
    }

    /// The pattern, and the variables of it that are the synonym's parameters.
    fn synonym_pattern(&mut self, synonym: &syntax::PatternSynonym) -> (Pattern, Vec<Local>) {
        let depth = self.locals.mark().values;
        let warnings = self.diagnostics.len();
        let mut pattern = self.pattern(&synonym.pattern, self.fresh_source());
        // The variables of a record synonym have the names of its selectors.
        self.diagnostics.extract_if(warnings.., |it| it.code == codes::SHADOWING).for_each(drop);
        let mut seen = FxHashMap::default();
        let mut parameters = Vec::new();
        let mut unbound = Vec::new();
        for &name in &synonym.parameters {
            let repeated = seen.insert(name.text, name.span);
            let found =
                self.locals.values.get_since(name.text, depth).filter(|_| repeated.is_none());
            let local = found.unwrap_or_else(|| self.locals.invent(name.text, name.span));
            self.use_local(local);
            parameters.push(local);
            if found.is_some() {
                continue;
            }
            unbound.push(local_pattern(local, name.span));
            match repeated {
                Some(first) => self.duplicate_definition(name, first),
                None => {
                    let message = format!(
                        "the pattern of `{}` does not bind its parameter `{name}`",
                        synonym.name
                    );
                    self.error(codes::UNKNOWN_VALUE, name.span, message);
                }
            }
        }
        if !unbound.is_empty() {
            unbound.push(pattern);
            pattern = Pattern { span: synonym.pattern.span, kind: PatternKind::Error(unbound) };
        }
        (pattern, parameters)
    }

    fn implied_builder(
        &mut self,
        name: Identifier,
        parameters: &[Local],
        pattern: &Pattern,
    ) -> Clause {
        let span = pattern.span;
        let arguments: Vec<Local> =
            parameters.iter().map(|it| self.locals.invent(it.text, span)).collect();
        let variables = parameters.iter().copied().map(Variable::Local);
        let body = invert(pattern, &variables.zip(arguments.iter().copied()).collect())
            .unwrap_or_else(|part| {
                let message = format!("the pattern of `{name}` cannot be used to build a value");
                let error = Diagnostic::error(codes::NOT_INVERTIBLE, part, message)
                .label("the parameters do not determine this part")
                .hint("write `<-` for `=` if the synonym only matches, and add a `where` to build");
                self.report(error);
                Expr { span, kind: ExprKind::Error }
            });
        plain_clause(arguments.into_iter().map(|it| local_pattern(it, span)).collect(), body, span)
    }

    pub fn synonym_selector(
        &mut self,
        synonym: &syntax::PatternSynonym,
        place: usize,
    ) -> Option<Binding> {
        let definition = self.definition_at(Namespace::Value, synonym.name)?;
        let name = self.own(synonym.name);
        self.depend_on(self.globals.definitions[definition].node?, Variable::Global(name));
        let Identifier { text, span } = synonym.parameters[place];
        let selector = self.record(name).labels[place].selector;
        let local = self.locals.invent(text, span);
        let field = Field { span, selector, value: local_pattern(local, span) };
        let pattern = Pattern { span, kind: PatternKind::Record(name, vec![field]) };
        let clauses = vec![plain_clause(vec![pattern], local_expression(local, span), span)];
        Some(Binding::Function(Function { span, variable: Variable::Global(selector), clauses }))
    }

    /// `group` is a cycle of bindings that no signature breaks.
    pub fn refuse_recursive_synonyms(&mut self, group: &mut [Binding]) {
        let mut cycle = Vec::new();
        for binding in group {
            if let Binding::Synonym(synonym) = binding {
                synonym.pattern = erroneous(&synonym.pattern);
                cycle.push((synonym.name, synonym.span));
            }
        }
        let Some(&(first, span)) = cycle.first() else { return };
        let message = match cycle.len() {
            1 => format!("the pattern synonym `{first}` is defined by way of itself"),
            _ => format!(
                "the pattern synonyms {} are defined by way of one another",
                listed(cycle.iter().map(|it| it.0), "and")
            ),
        };
        let error = Diagnostic::error(codes::PATTERN_SYNONYM_CYCLE, span, message);
        self.report(error.hint(
            "put the recursion in a function with a signature, and use that in a view pattern",
        ));
    }
}

/// The variables of the second `forall` in `forall a. Required => forall b. Provided => ..`.
fn existentials(signed: &Signed) -> Vec<Local> {
    let TypeKind::Forall(_, universal) = &signed.scheme.body.kind else { return Vec::new() };
    let inner = match &universal.kind {
        TypeKind::Qualified(_, inner) => inner,
        _ => universal,
    };
    match &inner.kind {
        TypeKind::Forall(binders, _) => binders.iter().map(|binder| binder.variable).collect(),
        _ => Vec::new(),
    }
}
