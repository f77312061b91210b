//! Messages about anonymous records. They speak of the fields at fault, never of whole rows.

use dictum_known as known;
use dictum_named::Extension;
use dictum_source::{Diagnostic, Span, Symbol};
use dictum_typed::GoalId;
use dictum_types::{
    Alignment, Binding, Clash, Failure, Goal, Node, Origin, Overlap, Printer, Reason, RowField,
    Scope, Type, Unifier, align,
};

use crate::checker::Checker;
use crate::codes;
use crate::report::list;

/// Where two types that hold records first differ.
struct Difference {
    /// The labels that lead there, outermost first.
    path: Vec<Symbol>,
    fault: Fault,
}

/// The actual part comes first.
enum Fault {
    /// The rows have different labels or tails.
    Rows(Type, Type),
    Types(Type, Type),
}

impl Checker<'_> {
    /// The message for a failure that is about records or local instances, if this one is.
    pub(super) fn extension_report(&mut self, id: GoalId, failure: &Failure) -> Option<Diagnostic> {
        self.local_instance_report(id, failure).or_else(|| self.row_report(id, failure))
    }

    fn row_report(&mut self, id: GoalId, failure: &Failure) -> Option<Diagnostic> {
        let Goal { compared, scope, origin, constraint, .. } = *self.solver.goal(id);
        if matches!(failure, Failure::Unproved) {
            return open_record_class(self.solver.normalise(constraint, scope), origin.span);
        }
        let Failure::Clash(Clash::Different(..)) = failure else { return None };
        let (actual, expected) = match compared.or(constraint.as_equality())? {
            // A pattern makes a demand of the value that it is given.
            (pattern, value) if origin.reason == Reason::Pattern => (value, pattern),
            sides => sides,
        };
        let is_record = self.solver.reveal(actual, scope).as_record().is_some();
        if let (Reason::Label(label), false) = (origin.reason, is_record)
            && expected.as_record().is_some()
        {
            return Some(self.not_a_record(actual, label, origin.span));
        }
        let Difference { path, fault } = self.difference(actual, expected, scope)?;
        let place = path.iter().map(|label| label.as_str()).collect::<Vec<_>>().join(".");
        let error = match fault {
            Fault::Types(..) if path.is_empty() => return None,
            Fault::Types(actual, expected) => field_mismatch(&place, actual, expected, origin.span),
            Fault::Rows(actual, expected) => {
                let subject = match (is_record, path.is_empty()) {
                    (true, true) => "this record".to_owned(),
                    (false, true) => "a record in this type".to_owned(),
                    (_, false) => format!("the record in the field `{place}`"),
                };
                row_mismatch(&subject, actual, expected, origin)
            }
        };
        let cause = origin.cause.filter(|&cause| cause != origin.span);
        let cause =
            cause.filter(|_| origin.reason != Reason::Pattern && error.code == codes::MISMATCH);
        Some(match cause.filter(|_| error.secondary.is_empty()) {
            Some(cause) => error.also(cause, "expected because of this"),
            None => error,
        })
    }

    fn difference(&mut self, actual: Type, expected: Type, scope: Scope) -> Option<Difference> {
        let [left, right] = [actual, expected].map(|ty| self.solver.normalise(ty, scope));
        let is_unknown = |var: dictum_types::Var| var.binding() == Binding::Quantifier;
        if Unifier::new(&is_unknown).unify(left, right) == Overlap::Unifiable {
            return None;
        }
        let here = |fault| Some(Difference { path: Vec::new(), fault });
        let [one, other] = [actual, expected].map(|ty| self.solver.reveal(ty, scope));
        match (one.node(), other.node()) {
            _ if left.as_record().is_some() && right.as_record().is_some() => {
                self.row_difference(one.as_record()?, other.as_record()?, scope)
            }
            (Node::Row(..), _) | (_, Node::Row(..)) => self.row_difference(one, other, scope),
            (Node::Apply(f, a), Node::Apply(g, b)) => {
                let inner = self.difference(f, g, scope).or_else(|| self.difference(a, b, scope));
                let is_in_record = |inner: &Difference| {
                    !inner.path.is_empty() || matches!(inner.fault, Fault::Rows(..))
                };
                inner.filter(is_in_record).or(here(Fault::Types(actual, expected)))
            }
            _ => here(Fault::Types(actual, expected)),
        }
    }

    fn row_difference(&mut self, actual: Type, expected: Type, scope: Scope) -> Option<Difference> {
        let [actual, expected] = [actual, expected].map(|row| {
            let (fields, tail) = row.row_fields();
            Type::row(fields.to_vec(), tail.map(|tail| self.solver.normalise(tail, scope)))
        });
        let ((fields, tail), (others, other_tail)) = (actual.row_fields(), expected.row_fields());
        let Alignment { only_left, only_right, .. } = align(fields, others);
        let fits = |tail: Option<Type>, added: &[RowField]| added.is_empty() || is_flexible(tail);
        let have_one_shape = match tail == other_tail {
            true => only_left.is_empty() && only_right.is_empty(),
            false => {
                (is_flexible(tail) || is_flexible(other_tail))
                    && fits(tail, &only_right)
                    && fits(other_tail, &only_left)
            }
        };
        if !have_one_shape {
            return Some(Difference { path: Vec::new(), fault: Fault::Rows(actual, expected) });
        }
        let runs = fields.chunk_by(|one, other| one.0 == other.0);
        let mut pairs = runs.flat_map(|run| {
            let from = others.partition_point(|other| other.0 < run[0].0);
            run.iter().zip(&others[from..]).filter(|(one, other)| one.0 == other.0)
        });
        pairs.find_map(|(one, other)| {
            let mut difference = self.difference(one.1, other.1, scope)?;
            difference.path.insert(0, one.0);
            Some(difference)
        })
    }

    fn not_a_record(&mut self, ty: Type, label: Symbol, span: Span) -> Diagnostic {
        let message = format!("`.{label}` needs an anonymous record");
        let error = Diagnostic::error(codes::MISMATCH, span, message)
            .label(format!("this has type `{}`", Printer::default().print(ty)));
        let constructors = ty.head_name().map(|name| self.solver.environment.constructors_of(name));
        let mut fields = constructors.iter().flatten().flat_map(|constructor| &constructor.fields);
        if ty.as_function().is_some() {
            error.hint("to compose functions, put spaces round the `.`")
        } else if fields.any(|field| field.label.is_some_and(|found| found.text == label))
            && !self.has(Extension::OverloadedRecordDot)
        {
            error.hint(
                "add `{-# LANGUAGE OverloadedRecordDot #-}` to select from declared records too",
            )
        } else {
            error
        }
    }
}

/// Whether a tail could have taken more fields. One that has been generalised since could.
fn is_flexible(tail: Option<Type>) -> bool {
    tail.is_some_and(|tail| {
        tail.as_var().is_none_or(|var| var.binding() == Binding::Quantifier)
            && !matches!(tail.node(), Node::Row(..))
    })
}

fn field_mismatch(place: &str, actual: Type, expected: Type, span: Span) -> Diagnostic {
    let mut printer = Printer::default();
    let (actual, expected) = (printer.print(actual), printer.print(expected));
    Diagnostic::error(codes::MISMATCH, span, format!("the field `{place}` has the wrong type"))
        .label(format!("expected `{place} :: {expected}`, found `{place} :: {actual}`"))
}

fn row_mismatch(subject: &str, actual: Type, expected: Type, origin: Origin) -> Diagnostic {
    let ((fields, tail), (others, other_tail)) = (actual.row_fields(), expected.row_fields());
    let Alignment { only_left: mut extra, only_right: mut missing, .. } = align(fields, others);
    if tail.is_some() && tail == other_tail {
        return shared_tail(&extra, &missing, origin.span);
    }
    let nearest = nearest(&missing, &extra);
    if is_flexible(tail) {
        missing.clear();
    }
    if is_flexible(other_tail) {
        extra.clear();
    }
    let error = if is_flexible(other_tail) && !missing.is_empty() {
        let error = missing_labels(subject, &missing, fields, origin.span);
        nearest
            .into_iter()
            .fold(error, |error, (_, has)| error.hint(format!("did you mean `{has}`?")))
    } else if missing.is_empty() && extra.is_empty() {
        different_tails(subject, tail, other_tail, origin.span)
    } else {
        let error = different_labels(subject, &missing, &extra, fields, others, origin.span);
        let pattern_is_closed = origin.reason == Reason::Pattern && other_tail.is_none();
        match nearest {
            Some((wanted, has)) => error.hint(format!("is `{has}` meant to be `{wanted}`?")),
            None if pattern_is_closed && missing.is_empty() => {
                error.hint("end the pattern with `| _` to allow other fields")
            }
            None => error,
        }
    };
    [tail, other_tail].into_iter().flatten().filter_map(Type::as_var).fold(error, |error, var| {
        match var.binding() {
            Binding::Signature(span) | Binding::Instance(span) | Binding::Pattern(span) => error
                .also(span, format!("`{}` stands for fields that are not known here", var.text())),
            _ => error,
        }
    })
}

fn missing_labels(subject: &str, missing: &[RowField], has: &[RowField], span: Span) -> Diagnostic {
    let further = if has.iter().any(|field| field.0 == missing[0].0) { "further " } else { "" };
    let message = format!("{subject} has no {further}field {}", labels(missing, "or"));
    Diagnostic::error(codes::MISSING_LABEL, span, message).label(match has {
        [] => "it has no known fields".to_owned(),
        _ => format!("it has {}", labels(has, "and")),
    })
}

fn different_labels(
    subject: &str,
    missing: &[RowField],
    extra: &[RowField],
    actual: &[RowField],
    expected: &[RowField],
    span: Span,
) -> Diagnostic {
    let describe = |heading, fields: &[RowField]| {
        (!fields.is_empty()).then(|| format!("{heading} {}", labels(fields, "and")))
    };
    let parts: Vec<_> = [describe("missing:", missing), describe("not expected:", extra)]
        .into_iter()
        .flatten()
        .collect();
    let problem = match (missing, extra) {
        ([], _) => "has too many fields",
        (_, []) => "has too few fields",
        _ => "has the wrong fields",
    };
    let error = Diagnostic::error(codes::MISMATCH, span, format!("{subject} {problem}"))
        .label(parts.join("; "));
    let times = |fields: &[RowField], label| fields.iter().filter(|field| field.0 == label).count();
    let counts = |field: &RowField| (field.0, times(actual, field.0), times(expected, field.0));
    match extra.iter().map(counts).find(|&(_, _, wanted)| wanted > 0) {
        Some((label, found, wanted)) => error
            .note(format!("a label may repeat: `{label}` is there {found} times, not {wanted}"))
            .hint(format!("`{label} = …` adds a field, and `{label} := …` replaces one")),
        None => error,
    }
}

fn different_tails(
    subject: &str,
    actual: Option<Type>,
    expected: Option<Type>,
    span: Span,
) -> Diagnostic {
    let mut printer = Printer::default();
    let [found, wanted] = [actual, expected].map(|tail| match tail {
        Some(tail) => format!("the further fields `{}`", printer.print(tail)),
        None => "no further fields".to_owned(),
    });
    Diagnostic::error(codes::MISMATCH, span, format!("{subject} ends in the wrong row"))
        .label(format!("expected {wanted}, found {found}"))
}

fn shared_tail(found: &[RowField], wanted: &[RowField], span: Span) -> Diagnostic {
    let [found, wanted] = [found, wanted].map(|fields| match fields {
        [] => "nothing".to_owned(),
        _ => labels(fields, "and"),
    });
    Diagnostic::error(codes::MISMATCH, span, "two records add different fields to the same rest")
        .label(format!("expected one that adds {wanted}, found one that adds {found}"))
        .note("whatever fields the rest has, the two cannot have the same type")
}

/// `Eq`, `Ord` or `Show` of a record whose tail is rigid.
fn open_record_class(constraint: Type, span: Span) -> Option<Diagnostic> {
    let tail = constraint.as_application()?.1.as_record()?.row_fields().1?.as_var()?;
    let class = constraint.head_name()?;
    [&known::EQ_CLASS, &known::ORD, &known::SHOW].iter().any(|&one| class == *one).then(|| {
        let wanted = Printer::default().print(constraint);
        Diagnostic::error(codes::MISSING_CONSTRAINT, span, format!("no instance for `{wanted}`"))
            .label(format!("the fields in `{}` might have no `{class}`", tail.text()))
            .hint(format!("close the record, or add `{wanted}` to the context"))
    })
}

fn labels(fields: &[RowField], conjunction: &str) -> String {
    list(fields.iter().map(|field| format!("`{}`", field.0)), conjunction)
}

/// A label that is wanted, and the one that is there which looks most like it.
fn nearest(wanted: &[RowField], there: &[RowField]) -> Option<(Symbol, Symbol)> {
    const MOST_WANTED: usize = 12;
    let pairs = wanted.iter().take(MOST_WANTED).flat_map(|a| there.iter().map(|b| (a.0, b.0)));
    let distances = pairs.map(|(a, b)| (strsim::damerau_levenshtein(a.as_str(), b.as_str()), a, b));
    let is_near = |&(distance, a, _): &(usize, Symbol, Symbol)| 2 * distance <= a.as_str().len();
    distances.filter(is_near).min().map(|(_, a, b)| (a, b))
}
