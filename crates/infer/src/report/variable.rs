//! What to add to a mismatch when a type variable is one of its sides.

use dictum_named::TypeKind;
use dictum_source::{Diagnostic, Span};
use dictum_types::{Binding, Clash, Flags, Node, Printer, Scope, Type, Var};

use crate::checker::Checker;
use crate::codes;
use crate::report::Finding;
use crate::report::provenance::point;
use crate::report::site::{Definition, Site};
use crate::report::sketch::{is_unknown, was_unknown};

impl<'a> Checker<'a> {
    pub(super) fn with_variables(
        &mut self,
        finding: Finding,
        clash: Clash,
        site: &Site<'a>,
        scope: Scope,
        printer: &mut Printer,
    ) -> Finding {
        let is_explained = finding.covers.is_some();
        let Finding { diagnostic: error, mut covers } = finding;
        let diagnostic = match clash {
            Clash::Infinite(meta, ty) => {
                self.infinite(error, meta.ty(), ty, is_explained, site, printer)
            }
            Clash::Escape(var) => self.escape(error, var, site, printer),
            Clash::Polymorphic(meta, ty) => polymorphic(error, meta.ty(), ty, printer),
            Clash::Kinds(meta, ty) => {
                let kinds = [self.solver.environment.kind_of(ty), meta.kind()]
                    .map(|kind| printer.print(kind));
                let note = format!(
                    "`{}` has kind `{}`, where the kind `{}` is needed",
                    printer.print(ty),
                    kinds[0],
                    kinds[1]
                );
                Diagnostic { code: codes::KIND_MISMATCH, ..error.note(note) }
            }
            // The unknown that could not be filled may since have been generalised.
            Clash::Different(left, right) => {
                match [(left, right), (right, left)].into_iter().find(|sides| is_unknown(sides.0)) {
                    Some((_, ty)) if ty.has(Flags::FAMILY) => error,
                    Some((unknown, ty)) if ty.mentions(unknown.plain()) => {
                        self.infinite(error, unknown, ty, is_explained, site, printer)
                    }
                    Some((unknown, ty)) if ty.has(Flags::POLYMORPHISM) => {
                        polymorphic(error, unknown, ty, printer)
                    }
                    Some((_, ty)) => match ty
                        .vars()
                        .into_iter()
                        .find(|&var| !was_unknown(var) && is_inside(var, site))
                    {
                        Some(var) => self.escape(error, var, site, printer),
                        None => {
                            covers = site.owners.last().map(Definition::whole);
                            untouchable(error, site)
                        }
                    },
                    None if is_explained => error,
                    None => {
                        let is_refined = |ty: Type| ty.as_var().is_some() || ty.has(Flags::FAMILY);
                        let [left, right] = [left, right].map(|ty| {
                            if is_refined(ty) { self.solver.normalise(ty, scope) } else { ty }
                        });
                        self.rigid(error, left, right, site, printer)
                    }
                }
            }
        };
        Finding { diagnostic, covers }
    }

    fn infinite(
        &mut self,
        mut error: Diagnostic,
        unknown: Type,
        ty: Type,
        is_explained: bool,
        site: &Site<'a>,
        printer: &mut Printer,
    ) -> Diagnostic {
        error.code = codes::INFINITE_TYPE;
        if !is_explained {
            let subject = site.exact().map_or("this".into(), |frame| self.subject(frame.expr));
            error.message = format!("the type of {subject} would have to contain itself");
        }
        let [unknown, whole] = [unknown, ty].map(|ty| printer.print(ty));
        error =
            error.note(format!("`{unknown}` would have to be `{whole}`, and so on without end"));
        match site.owners.last().filter(|owner| owner.is_inferred() && error.hints.is_empty()) {
            Some(owner) => error.hint(format!(
                "give `{}` a signature, to find which use is the wrong one",
                owner.variable.text()
            )),
            None => error,
        }
    }

    fn escape(
        &mut self,
        mut error: Diagnostic,
        var: Var,
        site: &Site<'a>,
        printer: &mut Printer,
    ) -> Diagnostic {
        let name = printer.print(var.ty());
        (error.code, error.message) =
            (codes::ESCAPING_TYPE, format!("the type `{name}` would escape its scope"));
        error.hints.clear();
        error = self.with_binder(error, var, site, printer);
        match var.binding() {
            Binding::Pattern(_) => error
                .note(format!(
                    "`{name}` is known only inside that match, so no type outside can mention it"
                ))
                .hint(
                    "finish with the value inside the match, or pack it into a constructor again",
                ),
            Binding::Signature(span) if let Some(owner) = signed(site, span) => error
                .note(format!(
                    "this type comes from outside `{}`, so it is one type and not every `{name}`",
                    owner.variable.text()
                ))
                .hint(format!(
                    "remove the signature of `{}`, or bind `{name}` further out with `forall`",
                    owner.variable.text()
                )),
            _ => error.note(format!(
                "`{name}` exists only inside that expression, so no type outside can mention it"
            )),
        }
    }

    fn rigid(
        &mut self,
        mut error: Diagnostic,
        left: Type,
        right: Type,
        site: &Site<'a>,
        printer: &mut Printer,
    ) -> Diagnostic {
        let sides = [right, left].map(|side| side.head().as_var().filter(|&var| !was_unknown(var)));
        for var in sides.into_iter().flatten() {
            error = self.with_binder(error, var, site, printer);
        }
        let [found, expected] = [left, right].map(|ty| printer.print(ty));
        let is_family = |ty: Type| matches!(ty.node(), Node::Family(_));
        let is_stuck = |ty: Type| is_family(ty) && !ty.vars().is_empty();
        match sides {
            _ if let Some(hint) = sides.into_iter().flatten().find_map(|var| self.capital_hint(var)) => error.hint(hint),
            _ if [left, right].into_iter().all(is_family) && !left.apply(right).metas().is_empty() => {
                error.note("a type family may give one result for different arguments, so its result does not determine them")
            }
            _ if is_stuck(left) != is_stuck(right) && !left.mentions(right) && !right.mentions(left) => {
                error.hint(format!("if they must be the same, add `{expected} ~ {found}` to the context"))
            }
            [Some(one), Some(other)] if one.text() == other.text() => self.namesakes(error, one, other, site),
            [Some(one), Some(other)] if one.binding() == other.binding() && matches!(one.binding(), Binding::Signature(_)) => {
                error.note(format!("the caller may choose different types for `{expected}` and `{found}`"))
            }
            [Some(var), None] | [None, Some(var)] => {
                let other = if sides[0].is_some() { left } else { right };
                let (name, other_text) = (printer.print(var.ty()), printer.print(other));
                match var.binding() {
                    Binding::Signature(span) if signed(site, span).is_some() && error.hints.is_empty() => {
                        let error = error.note(format!("the caller chooses `{name}`, and need not choose `{other_text}`"));
                        let is_whole = [left, right].contains(&var.ty()) && !other.zonk().has(Flags::FLEXIBLE);
                        if is_whole { error.hint(format!("if only `{other_text}` is meant, write that in place of `{name}`")) } else { error }
                    }
                    _ => error,
                }
            }
            _ => error,
        }
    }

    /// For a variable such as `int`, which is probably a type that lacks its capital.
    pub(super) fn capital_hint(&self, var: Var) -> Option<String> {
        const COMMON: [&str; 7] = ["Int", "Integer", "Double", "Float", "Bool", "Char", "String"];
        let text = var.text().as_str();
        let own =
            self.module.types.iter().flatten().map(|declaration| declaration.head.name.as_str());
        let meant = COMMON
            .into_iter()
            .chain(own)
            .find(|name| text.len() > 2 && name.eq_ignore_ascii_case(text))?;
        Some(format!(
            "`{text}` is a type variable, since it starts in lower case: did you mean `{meant}`?"
        ))
    }

    /// Two variables with one name, from two signatures or two matches.
    fn namesakes(
        &mut self,
        error: Diagnostic,
        one: Var,
        other: Var,
        site: &Site<'a>,
    ) -> Diagnostic {
        let (name, outer) = (one.text(), if one.level() < other.level() { one } else { other });
        match (one.binding(), other.binding(), outer.binding()) {
            (Binding::Pattern(_), Binding::Pattern(_), _) => {
                error.note("each match hides a type of its own, and the two need not be the same")
            }
            (Binding::Signature(_), Binding::Signature(_), Binding::Signature(span))
                if let Some(Definition { signature: Some(scheme), variable, .. }) =
                    signed(site, span)
                    && !matches!(scheme.body.kind, TypeKind::Forall(..)) =>
            {
                let names: Vec<_> =
                    scheme.implicit.iter().map(|local| local.text.as_str()).collect();
                let pragma = if self.has(dictum_named::Extension::ScopedTypeVariables) {
                    ""
                } else {
                    ", with `ScopedTypeVariables`"
                };
                let mut error = error.note(format!("each signature has its own `{name}`, unless an outer one binds it with `forall`"));
                error.hints.clear();
                error.hint(format!(
                    "start the signature of `{}` with `forall {}.`{pragma}",
                    variable.text(),
                    names.join(" ")
                ))
            }
            _ => error.note(format!("these are two variables, though both are written `{name}`")),
        }
    }

    /// Points at where a rigid variable comes from.
    pub(super) fn with_binder(
        &mut self,
        mut error: Diagnostic,
        var: Var,
        site: &Site<'a>,
        printer: &mut Printer,
    ) -> Diagnostic {
        let name = printer.print(var.ty());
        match var.binding() {
            Binding::Quantifier => error,
            Binding::Signature(span) if site.frames.iter().any(|frame| frame.expr.span == span) => {
                error.note(format!("the argument must work for every type `{name}`"))
            }
            Binding::Signature(span) if site.owners.iter().any(|owner| owner.span == span) => error,
            Binding::Signature(span) | Binding::Instance(span) => {
                error.secondary.retain(|label| label.span != span);
                point(error, span, format!("`{name}` stands for any type here"))
            }
            Binding::Pattern(span) => {
                error.secondary.retain(|label| !span.contains(label.span));
                point(
                    error,
                    span,
                    format!("`{name}` is an unknown type, hidden in this constructor"),
                )
            }
            Binding::LocalInstance(span) => {
                point(error, span, format!("`{name}` names this local instance"))
            }
        }
    }
}

/// The definition round the site whose signature has this span.
pub(super) fn signed<'a>(site: &Site<'a>, span: Span) -> Option<Definition<'a>> {
    site.owners
        .iter()
        .copied()
        .find(|owner| owner.signature.is_some_and(|scheme| scheme.body.span == span))
}

/// Whether the variable is bound inside the site's declaration, rather than by its signature.
fn is_inside(var: Var, site: &Site) -> bool {
    match var.binding() {
        Binding::Signature(span) | Binding::Instance(span) => site.declaration().contains(span),
        _ => true,
    }
}

fn polymorphic(
    mut error: Diagnostic,
    unknown: Type,
    ty: Type,
    printer: &mut Printer,
) -> Diagnostic {
    let [unknown, ty] = [unknown, ty].map(|ty| printer.print(ty));
    error.code = codes::IMPREDICATIVE_TYPE;
    error.message = "a type variable cannot stand for a polymorphic type".into();
    error.hints.clear();
    error
        .note(format!("`{unknown}` would have to be `{ty}`"))
        .hint("apply the function directly to its polymorphic argument, or wrap that in a newtype")
}

/// See the note on untouchable variables.
fn untouchable(mut error: Diagnostic, site: &Site) -> Diagnostic {
    let owner = site.owners.iter().rfind(|owner| owner.is_inferred());
    error.message = "this type cannot be inferred under a match on a GADT".into();
    error.hints.clear();
    error
        .note(
            "the match tells more about the types inside it, so they say nothing of those outside",
        )
        .hint(match owner {
            Some(owner) => format!("give `{}` a type signature", owner.variable.text()),
            None => "annotate the result of the match with its type".into(),
        })
}
