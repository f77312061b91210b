//! Messages about local instances: a name that escapes, two that are mixed up, and a use that
//! could mean several.

use dictum_source::{Diagnostic, Span};
use dictum_typed::GoalId;
use dictum_types::{Binding, Clash, Failure, Goal, Printer, Reason, Type, Var};

use crate::checker::Checker;
use crate::codes;
use crate::report::list;

impl Checker<'_> {
    /// The message for a failure that is about a local instance, if this one is.
    pub(super) fn local_instance_report(
        &mut self,
        id: GoalId,
        failure: &Failure,
    ) -> Option<Diagnostic> {
        let Goal { compared, origin, constraint, .. } = *self.solver.goal(id);
        let mut printer = Printer::default();
        match *failure {
            Failure::Clash(Clash::Escape(var)) => {
                let (actual, expected) = compared.or(constraint.as_equality())?;
                let holder = if actual.mentions(var.ty()) { actual } else { expected };
                let error = escape(var, declaration(var)?, origin.span);
                Some(error.label(format!(
                    "`{}` would be a type outside that scope",
                    printer.print(holder)
                )))
            }
            Failure::Clash(Clash::Different(left, right)) => {
                [left, right].into_iter().find_map(|side| declaration(side.as_var()?))?;
                let (actual, expected) = compared.or(constraint.as_equality())?;
                let [left_text, right_text, actual, expected] =
                    [left, right, actual, expected].map(|ty| printer.print(ty));
                let message = format!("`{left_text}` does not match `{right_text}`");
                let error = Diagnostic::error(codes::MISMATCH, origin.span, message)
                    .label(format!("expected `{expected}`, found `{actual}`"))
                    .note("a local instance is named by a new type, so that nothing built with it can be used with another");
                Some(with_declarations(error, &[left, right], &mut printer))
            }
            Failure::Unproved
                if constraint.as_equality().is_none() && constraint.metas().is_empty() =>
            {
                let name = constraint
                    .arguments()
                    .into_iter()
                    .find(|ty| ty.as_var().and_then(declaration).is_some())?;
                let [wanted, text] = [constraint, name].map(|ty| printer.print(ty));
                let error = Diagnostic::error(
                    codes::NO_INSTANCE,
                    origin.span,
                    format!("no instance for `{wanted}`"),
                )
                .label(if origin.reason == Reason::Superclass {
                    "a superclass needs it"
                } else {
                    "this needs it"
                })
                .note(format!(
                    "`{text}` is a new type, and has only the instance that declares it"
                ));
                Some(with_declarations(error, &[name], &mut printer))
            }
            Failure::SeveralGivens(ref givens) => {
                let wanted = printer.print(constraint);
                let texts = givens.iter().map(|&given| format!("`{}`", printer.print(given)));
                let label = format!("it could be {}", list(texts, "or"));
                let message = format!("more than one given fits `{wanted}`");
                let error = Diagnostic::error(codes::OVERLAPPING_INSTANCES, origin.span, message)
                    .label(label)
                    .hint("choose one with a type application");
                let arguments: Vec<_> = givens.iter().flat_map(|given| given.arguments()).collect();
                Some(with_declarations(error, &arguments, &mut printer))
            }
            _ => None,
        }
    }
}

fn declaration(var: Var) -> Option<Span> {
    if let Binding::LocalInstance(span) = var.binding() { Some(span) } else { None }
}

fn escape(var: Var, declared: Span, span: Span) -> Diagnostic {
    let name = var.text();
    let message = format!("the instance type `{name}` would escape its scope");
    Diagnostic::error(codes::ESCAPING_TYPE, span, message)
        .also(declared, format!("`{name}` is declared here"))
        .note(format!("each evaluation makes a new instance, so `{name}` means nothing outside"))
        .hint(format!("convert to a type without `{name}`, or hide it in an existential type"))
}

/// Points at the declaration of each of these types that names a local instance.
fn with_declarations(mut error: Diagnostic, types: &[Type], printer: &mut Printer) -> Diagnostic {
    for &ty in types {
        let span = ty.as_var().and_then(declaration);
        if let Some(span) = span.filter(|&span| {
            error.primary.iter().chain(&error.secondary).all(|one| one.span != span)
        }) {
            error = error.also(span, format!("`{}` names this local instance", printer.print(ty)));
        }
    }
    error
}
