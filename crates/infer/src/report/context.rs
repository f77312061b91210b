//! Constraints on rigid variables that no context provides, and the context that would.

use dictum_known as known;
use dictum_named::{self as named, Scheme, TypeKind};
use dictum_source::{Diagnostic, Span};
use dictum_types::{Binding, Failure, Printer, Reason, Type, Var};

use crate::checker::Checker;
use crate::codes;
use crate::report::Unsolved;
use crate::report::provenance::point;
use crate::report::site::{Role, Site, classes};
use crate::report::variable::signed;
use crate::report::words::{list, prefix_form};

impl<'a> Checker<'a> {
    pub(super) fn missing_constraint(
        &mut self,
        goal: &Unsolved,
        all: &[Unsolved],
        site: &Site<'a>,
    ) -> Diagnostic {
        let mut printer = Printer::default();
        let wanted = printer.print(goal.constraint);
        let error = Diagnostic::error(
            codes::MISSING_CONSTRAINT,
            site.span,
            format!("`{wanted}` is needed here, but nothing provides it"),
        );
        let error = self.with_chain(error, goal, &mut printer);
        let mut error = self.with_inferred_source(error, goal, site);
        if goal.constraint.is_headed_by(&known::IMPLICIT_PARAMETER) {
            return error.hint(format!(
                "add `({wanted})` to the context of the signature, or bind the parameter with `let`"
            ));
        }
        let Some(var) = innermost(goal.constraint) else { return error };
        let name = printer.print(var.ty());
        error.hints.extend(self.capital_hint(var));
        let span = match var.binding() {
            Binding::Signature(span) | Binding::Instance(span) => span,
            Binding::Pattern(_) => {
                let error = self.with_binder(error, var, site, &mut printer);
                return error.hint(format!("add `{wanted} =>` to the declaration of the constructor, so that it stores the instance"));
            }
            _ => {
                return self
                    .with_binder(error, var, site, &mut printer)
                    .hint(format!("add `{wanted}` to the context"));
            }
        };
        let siblings = all.iter().filter(|other| {
            matches!(other.failure, Failure::Unproved)
                && other.constraint.metas().is_empty()
                && other.constraint.as_equality().is_none()
        });
        let is_here = |constraint: &Type| {
            innermost(*constraint).is_some_and(|other| other.binding() == var.binding())
        };
        let needed: Vec<_> = siblings
            .map(|other| other.constraint)
            .filter(is_here)
            .chain([goal.constraint])
            .collect();
        let needed = self.solver.without_implied(&needed);
        let instance = self
            .module
            .instances
            .iter()
            .chain(self.module.derivings.iter().map(|one| &one.instance))
            .find(|one| one.span == span);
        let annotation = site.frames.iter().find_map(|frame| match frame.role {
            Role::Annotated(scheme) if scheme.body.span == span => Some(scheme),
            _ => None,
        });
        if let Some(instance) = instance {
            error.message = format!("this instance needs `{wanted}` in its context");
            let error = self.with_requirement(
                point(error, span, format!("`{name}` stands for any type here")),
                goal,
                var.ty(),
            );
            return error.hint(format!(
                "write `instance {}`",
                self.with_context(&instance.scheme, &needed, &mut printer)
            ));
        }
        if matches!(goal.origin.reason, Reason::Deriving(_)) {
            let error = self.with_requirement(error, goal, var.ty());
            return error.hint(format!("a `deriving` clause cannot infer this context: write `deriving instance {wanted} => …` on its own"));
        }
        let owner = signed(site, span);
        match (owner, owner.and_then(|owner| owner.signature).or(annotation)) {
            (Some(owner), Some(scheme)) if owner.instance.is_none() => {
                let function = owner.variable.text();
                error.message = format!("the signature of `{function}` lacks `{wanted}`");
                let error = point(error, span, format!("`{name}` stands for any type here"));
                if let Some(outer) = self.provider_of_namesake(goal, var, site) {
                    return error
                        .note(format!("this `{name}` is not the one in the signature of `{outer}`"))
                        .hint(format!("start the signature of `{outer}` with `forall`, or remove that of `{function}`"));
                }
                let signature = self.with_context(scheme, &needed, &mut printer);
                let hint = format!("write `{} :: {signature}`", prefix_form(function.as_str()));
                let is_default = classes(self.module)
                    .any(|(_, class)| class.methods.iter().any(|one| one.scheme.body.span == span));
                error.hint(if is_default {
                    format!("add `{wanted}` to the context of the class, or of the method")
                } else {
                    hint
                })
            }
            (None, Some(_)) => {
                let error = point(error, span, format!("`{name}` stands for any type here"));
                match site.owners.iter().find(|owner| {
                    owner.signature.is_some_and(|scheme| {
                        scheme.implicit.iter().any(|local| local.text == var.text())
                    })
                }) {
                    Some(outer) => error.hint(format!(
                        "to mean the `{name}` of `{}`, start its signature with `forall`",
                        outer.variable.text()
                    )),
                    None => error
                        .hint(format!("annotate it with a particular type, or add `{wanted} =>`")),
                }
            }
            _ => self.beyond_reach(error, span, var, site, &mut printer),
        }
    }

    /// The variable belongs to a method's own signature, or to a function's polymorphic parameter.
    fn beyond_reach(
        &mut self,
        error: Diagnostic,
        span: Span,
        var: Var,
        site: &Site<'a>,
        printer: &mut Printer,
    ) -> Diagnostic {
        let name = printer.print(var.ty());
        match site.owners.iter().find(|owner| owner.instance.is_some()) {
            Some(&method) if method.span == span || method.signature.is_some() => self
                .with_declared(error, method, None, &name)
                .note(format!("the method must work for every `{name}`, and an instance cannot ask more of it"))
                .hint("add the constraint to the method's signature in the class, if the class is yours"),
            _ => self.with_binder(error, var, site, printer),
        }
    }

    /// An outer definition whose context has the constraint, for another variable of that name.
    fn provider_of_namesake(
        &mut self,
        goal: &Unsolved,
        var: Var,
        site: &Site<'a>,
    ) -> Option<dictum_source::Symbol> {
        self.solver
            .facts(goal.scope)
            .filter(|fact| fact.class == goal.constraint.head_name())
            .find_map(|fact| {
                let other = fact
                    .constraint
                    .vars()
                    .into_iter()
                    .find(|&other| other != var && other.text() == var.text())?;
                let Binding::Signature(span) = other.binding() else { return None };
                Some(signed(site, span)?.variable.text())
            })
    }

    /// A written type with more in its context, less what that makes redundant.
    fn with_context(&mut self, scheme: &Scheme, needed: &[Type], printer: &mut Printer) -> String {
        let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let (prefix, rest) = match &scheme.body.kind {
            TypeKind::Forall(_, rest) => {
                let text = self.file.slice(scheme.body.span);
                (
                    format!("{}. ", one_line(text.split_once('.').map_or(text, |parts| parts.0))),
                    &**rest,
                )
            }
            _ => (String::new(), &scheme.body),
        };
        let (written, body): (&[named::Type], _) = match &rest.kind {
            TypeKind::Qualified(context, body) => (context, &**body),
            _ => (&[], rest),
        };
        let implied: Vec<_> = self
            .solver
            .with_superclasses(needed)
            .into_iter()
            .map(|one| printer.print(one))
            .collect();
        let kept = written
            .iter()
            .map(|one| one_line(self.file.slice(one.span)))
            .filter(|one| !implied.contains(one));
        let context: Vec<_> = kept.chain(needed.iter().map(|&one| printer.print(one))).collect();
        let body = self.file.slice(body.span);
        let body = if body.contains("--") { "…".to_owned() } else { one_line(body) };
        match &context[..] {
            [only] => format!("{prefix}{only} => {body}"),
            _ => format!("{prefix}({}) => {body}", context.join(", ")),
        }
    }

    pub(super) fn ambiguous_signature(&mut self, goal: &Unsolved) -> Diagnostic {
        let mut printer = Printer::default();
        let metas = goal.constraint.metas();
        let names = list(
            metas.iter().map(|meta| format!("`{}`", meta.text().map_or("_", |text| text.as_str()))),
            "or",
        );
        metas.iter().for_each(|&meta| printer.name_plainly(meta));
        let label = match goal.constraint.as_equality() {
            Some((left, _)) => {
                format!("`{}` does not determine its arguments", printer.print(left))
            }
            None => format!(
                "so no use could choose the instance for `{}`",
                printer.print(goal.constraint)
            ),
        };
        let names = if names.is_empty() { "one of its variables".to_owned() } else { names };
        Diagnostic::error(codes::AMBIGUOUS_SIGNATURE, goal.origin.span, format!("this type is ambiguous: no argument or result determines {names}"))
            .label(label)
            .hint(format!("mention {names} in a parameter or in the result"))
            .hint("or add `{-# LANGUAGE AllowAmbiguousTypes #-}`, and choose the type with `@` at each use")
    }
}

/// The variable of a constraint that is bound furthest in, which is where its context must go.
fn innermost(constraint: Type) -> Option<Var> {
    constraint.vars().into_iter().max_by_key(|var| var.level())
}
