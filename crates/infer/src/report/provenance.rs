//! The two other ends of a mismatch: what expected one type, and what supplied the other.

use dictum_named::{Clause, Expr, ExprKind, Variable};
use dictum_source::{Diagnostic, Span};
use dictum_types::{Flags, Printer, Type, Var};

use crate::checker::Checker;
use crate::report::call::Call;
use crate::report::difference::Part;
use crate::report::site::{Definition, Role, Site, Source, first_action};
use crate::report::sketch::LARGEST_TYPE;
use crate::report::words::{ordinal, typing};

/// Why an expression's place expects what it does.
pub(super) enum Demand<'a> {
    /// Something else has the same type, and came first.
    Earlier(Span),
    Result(Definition<'a>),
    Parameter(Call<'a>, usize),
    Field(Span, Variable),
    Annotation(Span),
    /// The rules of the language, or nothing that can be pointed at.
    Unplaced,
}

/// Adds a label, unless it would lie on another.
pub(super) fn point(error: Diagnostic, span: Span, text: String) -> Diagnostic {
    let mut taken = error.primary.iter().chain(&error.secondary).map(|label| label.span);
    if taken.any(|other| other.contains(span) || span.contains(other)) {
        error
    } else {
        error.also(span, text)
    }
}

impl<'a> Checker<'a> {
    /// Climbs from the site for as long as the expected type was only passed down.
    pub(super) fn demand(&mut self, site: &Site<'a>, wanted: Part) -> Demand<'a> {
        // A `do` block takes its expected type at its first statement, which is then no cause.
        let starts_block = |place| {
            site.frames
                .iter()
                .any(|frame| first_action(frame.expr).is_some_and(|first| first.span == place))
        };
        let (mut fallback, mut sibling) = (Demand::Unplaced, None);
        match wanted.learnt_at.filter(|place| !place.contains(site.span)) {
            Some(place) if starts_block(place) => sibling = Some(place),
            Some(place) => return Demand::Earlier(place),
            None => {}
        }
        for (depth, frame) in site.frames.iter().enumerate().rev() {
            let parent = depth.checked_sub(1).map(|above| site.frames[above].expr);
            let earlier =
                |first: Option<Span>| first.filter(|first| first.end <= frame.expr.span.start);
            match (frame.role, parent) {
                (Role::Tail, Some(parent)) => sibling = sibling.or(earlier(first_branch(parent))),
                (Role::Element | Role::Part | Role::Statement(_), _) => {}
                (Role::Body(definition), _) if !definition.is_inferred() => {
                    return Demand::Result(definition);
                }
                (Role::Body(definition), _) => {
                    sibling = sibling.or(earlier(first_result(definition.clauses)));
                    break;
                }
                (Role::Argument(index), Some(parent)) => {
                    let call = Call::of(parent);
                    if !self.passes_down(&call, index, wanted.ty) {
                        return Demand::Parameter(call, index);
                    }
                    if matches!(fallback, Demand::Unplaced) {
                        fallback = Demand::Parameter(call, index);
                    }
                }
                (Role::Field(field), _) => {
                    return Demand::Field(field.span, Variable::Global(field.selector));
                }
                (Role::Annotated(scheme), _) => return Demand::Annotation(scheme.body.span),
                (Role::Condition(_) | Role::Generator, _) => return Demand::Unplaced,
                _ => break,
            }
        }
        sibling.map_or(fallback, Demand::Earlier)
    }

    /// Whether a parameter can have got this part of its type from what the result must be.
    fn passes_down(&mut self, call: &Call, index: usize, part: Type) -> bool {
        let Some(declared) = self.declared_type(call.head) else { return false };
        let (vars, _, body) = declared.split_scheme();
        let result = call.arguments.iter().try_fold(body, |ty, _| Some(ty.as_function()?.1));
        let (Some(&parameter), Some(result)) = (body.split_functions().0.get(index), result) else {
            return true;
        };
        let is_shared = |var: &Var| parameter.mentions(var.ty()) && result.mentions(var.ty());
        vars.iter().any(is_shared)
            && !has_part(parameter, part.head())
            && !parameter.has(Flags::FAMILY)
    }

    /// `wanted` is the text of the part of the expected type that is not met.
    pub(super) fn with_demand(
        &mut self,
        error: Diagnostic,
        site: &Site<'a>,
        demand: &Demand<'a>,
        wanted: &str,
    ) -> Diagnostic {
        match *demand {
            Demand::Earlier(place) => {
                point(error, place, format!("this is what makes it `{wanted}`"))
            }
            Demand::Result(definition) => self.with_declared(error, definition, None, wanted),
            Demand::Parameter(ref call, index) => {
                let name = self.subject(call.head);
                let written =
                    self.definition_of(site, call).and_then(|it| it.written_parameter(index));
                match written {
                    Some(ty) => {
                        point(error, ty.span, format!("the {} parameter of {name}", ordinal(index)))
                    }
                    None => {
                        let error =
                            point(error, call.head.span, format!("{name} asks for `{wanted}`"));
                        self.with_typing(error, call)
                    }
                }
            }
            Demand::Field(span, selector) => {
                point(error, span, format!("`{}` asks for `{wanted}`", selector.text()))
            }
            Demand::Annotation(span) => {
                point(error, span, format!("this annotation asks for `{wanted}`"))
            }
            Demand::Unplaced => error,
        }
    }

    /// Points at what a definition's signature says of a parameter, or else of its result.
    pub(super) fn with_declared(
        &mut self,
        error: Diagnostic,
        definition: Definition<'a>,
        parameter: Option<usize>,
        wanted: &str,
    ) -> Diagnostic {
        let written = match parameter {
            Some(index) => definition.written_parameter(index),
            None => definition.written_result(definition.arity()),
        };
        match (written, definition.instance, self.variable_type(definition.variable)) {
            (Some(ty), ..) if self.quote(ty.span) == wanted => {
                point(error, ty.span, format!("the signature asks for `{wanted}`"))
            }
            (Some(ty), ..) => point(error, ty.span, "expected because of this type".into()),
            (None, Some(instance), Some(ty)) => {
                let method = typing(definition.variable.text(), ty, &mut Printer::default());
                point(error, instance, "in this instance".into())
                    .note(format!("the class declares `{method}`"))
            }
            _ => error,
        }
    }

    /// Shows how an expression came to have the type that it has.
    pub(super) fn with_supply(
        &mut self,
        mut error: Diagnostic,
        site: &Site<'a>,
        expr: &'a Expr,
        found: Part,
        printer: &mut Printer,
    ) -> Diagnostic {
        let call = Call::of(expr);
        let (name, shown) = (self.subject(call.head), printer.print(found.ty));
        let binder = call.variable().and_then(|variable| site.binder(self.module, variable));
        let Some(binder) = binder else {
            return if call.is_infix() { error } else { self.with_typing(error, &call) };
        };
        let elsewhere = found
            .learnt_at
            .filter(|place| !place.contains(expr.span) && !expr.span.contains(*place));
        let ty = self.variable_type(binder.variable).unwrap_or_else(Type::error);
        let (_, context, body) = ty.split_scheme();
        let inferred =
            format!("{name} has type `{}`", printer.print(Type::qualified(&context, body)));
        match binder.source {
            Source::Defined(definition)
                if let Some(written) = definition.written_result(call.arguments.len()) =>
            {
                let verb = if call.arguments.is_empty() {
                    "is declared with this type"
                } else {
                    "gives this"
                };
                point(error, written.span, format!("{name} {verb}"))
            }
            Source::Parameter(definition, index)
                if let Some(written) = definition.written_parameter(index) =>
            {
                let verb = if binder.is_whole { "has this type" } else { "is a part of this" };
                point(error, written.span, format!("{name} {verb}"))
            }
            Source::Defined(definition) => {
                if let Some(place) = elsewhere.filter(|&place| !definition.whole().contains(place))
                {
                    error = point(error, place, format!("this use makes it `{shown}`"));
                }
                point(error, binder.span, inferred)
            }
            Source::Parameter(..) | Source::Unknown if let Some(place) = elsewhere => {
                point(error, place, format!("this is what makes it `{shown}`"))
            }
            _ => point(error, binder.span, inferred),
        }
    }

    /// Notes the type of the function of a call, unless that is plain from its use.
    pub(super) fn with_typing(&mut self, error: Diagnostic, call: &Call) -> Diagnostic {
        let name = match call.head.kind {
            ExprKind::Variable(Variable::Global(name)) => name.text(),
            ExprKind::Constructor(name) => name.text(),
            _ => return error,
        };
        let is_telling =
            |ty: &Type| ty.split_scheme().2.as_function().is_some() && !ty.has(Flags::ERROR);
        let Some(ty) = self.declared_type(call.head).filter(is_telling) else { return error };
        let note = format!("`{}`", typing(name, ty, &mut Printer::default()));
        if error.notes.contains(&note) { error } else { error.note(note) }
    }

    /// The definition in this module of the function of a call.
    pub(super) fn definition_of(&self, site: &Site<'a>, call: &Call) -> Option<Definition<'a>> {
        match site.binder(self.module, call.variable()?)?.source {
            Source::Defined(definition) => Some(definition),
            _ => None,
        }
    }
}

fn first_branch(expr: &Expr) -> Option<Span> {
    match &expr.kind {
        ExprKind::If(_, yes, _) => Some(yes.span),
        ExprKind::Case(_, clauses) => first_result(clauses),
        ExprKind::MultiWayIf(rhs) => Some(rhs.alternatives.first()?.body.span),
        _ => None,
    }
}

fn first_result(clauses: &[Clause]) -> Option<Span> {
    Some(clauses.first()?.rhs.alternatives.first()?.body.span)
}

fn has_part(whole: Type, part: Type) -> bool {
    let whole = whole.zonk();
    let mut found = whole == part;
    if whole.size() <= LARGEST_TYPE {
        whole.node().for_each_child(|child| found = found || has_part(child, part));
    }
    found
}
