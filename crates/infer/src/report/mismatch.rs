//! Messages for equations that do not hold.

use dictum_source::{Diagnostic, Symbol};
use dictum_typed::GoalId;
use dictum_types::{Binding, Clash, Node, Origin, Printer, Reason, Type, Var};

use crate::checker::Checker;
use crate::codes;
use crate::report::list;

impl Checker<'_> {
    pub(super) fn clash(&mut self, id: GoalId, clash: Clash) -> Diagnostic {
        let origin = self.solver.goal(id).origin;
        let mut printer = Printer::default();
        let (code, detail) = match clash {
            Clash::Different(left, right) => return self.different(id, left, right),
            Clash::Infinite(meta, ty) => (
                codes::INFINITE_TYPE,
                format!(
                    "`{}` would have to be `{}`, which contains it",
                    printer.print(meta.ty()),
                    printer.print(ty)
                ),
            ),
            Clash::Escape(var) => (
                codes::ESCAPING_TYPE,
                format!("the type `{}` would escape its scope", printer.print(var.ty())),
            ),
            Clash::Polymorphic(meta, ty) => (
                codes::IMPREDICATIVE_TYPE,
                format!(
                    "`{}` cannot stand for the polymorphic type `{}`",
                    printer.print(meta.ty()),
                    printer.print(ty)
                ),
            ),
            Clash::Kinds(meta, ty) => {
                let kinds = [meta.kind(), self.solver.environment.kind_of(ty)]
                    .map(|kind| printer.print(kind));
                (
                    codes::KIND_MISMATCH,
                    format!(
                        "`{}` has kind `{}`, where one of kind `{}` is needed",
                        printer.print(ty),
                        kinds[1],
                        kinds[0]
                    ),
                )
            }
        };
        let error =
            Diagnostic::error(code, origin.span, detail).label(self.comparison(id, &mut printer));
        if let Clash::Escape(var) = clash { with_binding(error, var, &mut printer) } else { error }
    }

    pub(super) fn stuck_equation(&mut self, id: GoalId, left: Type, right: Type) -> Diagnostic {
        let error = self.different(id, left, right);
        if left.as_meta().or(right.as_meta()).is_some()
            && !left.apply(right).has(dictum_types::Flags::FAMILY)
        {
            return error
                .note(
                    "a type from outside cannot be inferred under a match that reveals an equality",
                )
                .hint("give the enclosing function a type signature");
        }
        match [left, right].into_iter().find(|side| matches!(side.node(), Node::Family(_))) {
            Some(family) => {
                error.note(format!("`{}` does not reduce", Printer::default().print(family)))
            }
            None => error,
        }
    }

    fn different(&mut self, id: GoalId, left: Type, right: Type) -> Diagnostic {
        let Origin { span, reason, cause } = self.solver.goal(id).origin;
        if let (Reason::Label(label), Some((record, _))) = (reason, self.solver.goal(id).compared)
            && let Some(row) = record.as_record()
        {
            return missing_label(label, row, span);
        }
        let mut printer = Printer::default();
        printer.distinguish(left, right);
        let (actual, expected) = (printer.print(left), printer.print(right));
        let mut error = match reason {
            Reason::Kind => {
                let message = format!(
                    "`{}` has the wrong kind",
                    self.file.slice(span).lines().next().unwrap_or_default()
                );
                Diagnostic::error(codes::KIND_MISMATCH, span, message)
            }
            Reason::Ambiguity => Diagnostic::error(
                codes::AMBIGUOUS_SIGNATURE,
                span,
                format!("this type is ambiguous: `{actual}` need not be `{expected}`"),
            ),
            _ => Diagnostic::error(
                codes::MISMATCH,
                span,
                format!("`{actual}` does not match `{expected}`"),
            ),
        };
        error = error.label(self.comparison(id, &mut printer));
        for var in [left, right].into_iter().filter_map(Type::as_var) {
            error = with_binding(error, var, &mut printer);
        }
        match cause.filter(|_| error.secondary.is_empty()) {
            Some(cause) if cause != span => error.also(cause, "expected because of this"),
            _ => error,
        }
    }

    /// The whole types that were compared.
    fn comparison(&mut self, id: GoalId, printer: &mut Printer) -> String {
        let goal = self.solver.goal(id);
        match (goal.compared, goal.parent) {
            (Some((actual, expected)), _) => {
                format!("expected `{}`, found `{}`", printer.print(expected), printer.print(actual))
            }
            (None, Some(parent)) => self.comparison(parent, printer),
            (None, None) => format!("this needs `{}`", printer.print(goal.constraint)),
        }
    }
}

fn with_binding(error: Diagnostic, var: Var, printer: &mut Printer) -> Diagnostic {
    let name = printer.print(var.ty());
    match var.binding() {
        Binding::Quantifier => error,
        Binding::Signature(span) => error.also(span, format!("`{name}` stands for any type here")),
        Binding::Pattern(span) => {
            error.also(span, format!("`{name}` is an unknown type, hidden in this constructor"))
        }
        Binding::LocalInstance(span) => {
            error.also(span, format!("`{name}` names this local instance"))
        }
    }
}

fn missing_label(label: Symbol, row: Type, span: dictum_source::Span) -> Diagnostic {
    let labels = || row.row_fields().0.iter().map(|field| field.0);
    let known = Some(list(labels().map(|label| format!("`{label}`")), "and"))
        .filter(|text| !text.is_empty());
    let error = Diagnostic::error(
        codes::MISSING_LABEL,
        span,
        format!("this record has no field `{label}`"),
    )
    .label(known.map_or("it has no known fields".into(), |known| format!("it has {known}")));
    let nearest = labels()
        .map(|other| (strsim::damerau_levenshtein(label.as_str(), other.as_str()), other))
        .min();
    match nearest.filter(|one| one.0 <= label.as_str().len().div_ceil(2)) {
        Some((_, other)) => error.hint(format!("did you mean `{other}`?")),
        None => error,
    }
}
