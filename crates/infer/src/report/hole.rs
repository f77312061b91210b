//! Typed holes: the type that is needed, what is at hand, and what would fit.

use dictum_named::{Extension, Variable};
use dictum_source::{Diagnostic, Span, Symbol};
use dictum_types::{Printer, Scope, Type};
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::codes;
use crate::report::MOST_EXPLAINED;
use crate::report::site::Site;
use crate::report::sketch::Sketch;
use crate::report::words::{list, typing};
use crate::term::Hole;

/// How many names are listed under each heading.
const MOST_LISTED: usize = 8;

/// A name in scope, with its type.
type Candidate = (Symbol, Type);

impl Checker<'_> {
    pub fn report_holes(&mut self) {
        for (index, Hole { span, text, ty, scope }) in
            std::mem::take(&mut self.holes).into_iter().enumerate()
        {
            let mut printer = self.printer(&[]);
            let shown = printer.print(ty);
            let wildcard = format!("this wildcard stands for `{shown}`");
            let diagnostic = match text {
                Some(text) => {
                    let error = Diagnostic::error(
                        codes::HOLE,
                        span,
                        format!("the hole `{text}` has type `{shown}`"),
                    )
                    .label(format!("expected `{shown}`"));
                    if index < MOST_EXPLAINED {
                        self.with_fits(error, span, ty, scope, &mut printer)
                    } else {
                        error
                    }
                }
                None if self.has(Extension::PartialTypeSignatures) => Diagnostic::warning(
                    codes::PARTIAL_SIGNATURE,
                    "partial-type-signatures",
                    span,
                    wildcard,
                ),
                None => Diagnostic::error(codes::HOLE, span, wildcard)
                    .hint("write the type out, or add `{-# LANGUAGE PartialTypeSignatures #-}`"),
            };
            self.report(diagnostic);
        }
    }

    fn with_fits(
        &mut self,
        mut error: Diagnostic,
        span: Span,
        ty: Type,
        scope: Scope,
        printer: &mut Printer,
    ) -> Diagnostic {
        let site = Site::find(self.module, span);
        let mut seen = FxHashSet::default();
        let mut binders: Vec<_> =
            site.binders.iter().rev().filter(|one| seen.insert(one.variable.text())).collect();
        binders.sort_by_key(|binder| binder.span);
        // A variable is no use in its own definition.
        let is_circular = |variable| {
            site.owners.iter().any(|owner| owner.variable == variable && owner.arity() == 0)
        };
        binders.retain(|binder| !is_circular(binder.variable));
        let locals: Vec<Candidate> = binders
            .iter()
            .filter_map(|one| Some((one.variable.text(), self.variable_type(one.variable)?)))
            .collect();
        let needs = self.constraints_on(ty);
        if !needs.is_empty() {
            let needs = list(needs.iter().map(|&one| format!("`{}`", printer.print(one))), "and");
            error = error.note(format!("its type must have {needs}"));
        }
        error.notes.extend(listing("the local variables are", &locals, printer));
        if ty.as_meta().is_some() {
            return error;
        }
        let (own, imported) =
            self.globals(|variable| !is_circular(variable) && !seen.contains(&variable.text()));
        let near = [locals, own].concat();
        let ty = self.solver.normalise(ty, scope);
        let mut fits: Vec<_> = near.iter().chain(&imported).copied().collect();
        fits.retain(|&(_, scheme)| self.fits_after(scheme, 0, ty, scope));
        let mut makers = near;
        makers.retain(|&(name, _)| site.owners.iter().all(|owner| owner.variable.text() != name));
        makers.retain(|&(_, scheme)| {
            let arity = scheme.split_scheme().2.split_functions().0.len();
            !self.fits_after(scheme, 0, ty, scope)
                && (1..=arity).any(|given| self.fits_after(scheme, given, ty, scope))
        });
        error.hints.extend(listing("these fit", &fits, printer));
        error.hints.extend(listing("these fit once they are given arguments", &makers, printer));
        error
    }

    /// The module's own names, and the imported ones with the most specific first.
    fn globals(
        &mut self,
        is_wanted: impl Fn(Variable) -> bool,
    ) -> (Vec<Candidate>, Vec<Candidate>) {
        let module = self.module;
        let mut found = Vec::new();
        for &name in
            module.variables_in_scope.iter().filter(|&&name| is_wanted(Variable::Global(name)))
        {
            found.extend(self.variable_type(Variable::Global(name)).map(|ty| (name, ty)));
        }
        for &name in &module.constructors_in_scope {
            found
                .extend(self.solver.environment.constructor(name).map(|one| (name, one.signature)));
        }
        found.sort_by_key(|(name, ty)| (ty.split_scheme().0.len(), name.as_str()));
        let (own, imported): (Vec<_>, Vec<_>) =
            found.into_iter().partition(|one| one.0.module() == module.id);
        [own, imported]
            .map(|names| names.into_iter().map(|(name, ty)| (name.text(), ty)).collect())
            .into()
    }

    /// Whether a name fits once it has this many arguments. One that never returns, such as
    /// `undefined`, fits everywhere and helps nowhere.
    fn fits_after(&mut self, scheme: Type, given: usize, wanted: Type, scope: Scope) -> bool {
        let (vars, context, body) = scheme.split_scheme();
        let (parameters, result) = body.split_functions();
        let is_conjured = |var| {
            let mut sources = parameters.iter().chain(&context);
            vars.contains(&var) && !sources.any(|source| source.mentions(result.plain()))
        };
        if result.as_var().is_some_and(is_conjured) || scheme.has(dictum_types::Flags::ERROR) {
            return false;
        }
        let mut sketch = Sketch::new(self, &|_| false);
        let ty = sketch.instance_of(scheme);
        let ty = (0..given).fold(ty, |ty, _| ty.as_function().map_or(ty, |parts| parts.1));
        sketch.concludes(ty, wanted, scope)
    }

    /// The class constraints that were left on the unknowns of a type.
    fn constraints_on(&mut self, ty: Type) -> Vec<Type> {
        let metas = ty.metas();
        let mut ids: Vec<_> = self.solver.abandoned.keys().copied().collect();
        ids.sort();
        let constraints = ids.into_iter().map(|id| self.solver.goal(id).constraint.zonk());
        let is_on = |one: &Type| {
            one.as_equality().is_none() && metas.iter().any(|meta| one.mentions(meta.ty()))
        };
        let constraints: Vec<_> = constraints.filter(is_on).collect();
        self.solver.without_implied(&constraints)
    }
}

/// A heading, and under it a `name :: type` to a line. A polymorphic type has its own variables.
fn listing(heading: &str, names: &[Candidate], printer: &mut Printer) -> Option<String> {
    let mut lines: Vec<_> = names
        .iter()
        .take(MOST_LISTED)
        .map(|&(name, ty)| match ty.is_scheme() {
            true => typing(name, ty, &mut Printer::default()),
            false => typing(name, ty, printer),
        })
        .collect();
    if names.len() > MOST_LISTED {
        lines.push(format!("and {} more", names.len() - MOST_LISTED));
    }
    (!names.is_empty()).then(|| format!("{heading}\n  {}", lines.join("\n  ")))
}
