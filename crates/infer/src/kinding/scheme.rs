//! Signatures: quantifying over their variables, and over the kinds that those leave open.

use dictum_known as known;
use dictum_named::{self as named, Extension, Local, TypeKind, Visibility};
use dictum_types::{Failure, Flags, Mark, Meta, Status, Type, Var};

use crate::checker::Checker;
use crate::kinding::{Mode, Place};

impl Checker<'_> {
    /// The type of a signature on a value.
    pub fn signature(&mut self, scheme: &named::Scheme) -> Type {
        let ty = self.closed_scheme(scheme, Type::star());
        let earlier = self.diagnostics.len();
        self.validate(ty, Place::Signature, scheme.body.span);
        // No expression has such a type, so the definition and each use would fail as well.
        if self.diagnostics[earlier..]
            .iter()
            .any(|one| one.code == crate::codes::IMPREDICATIVE_TYPE)
        {
            return Type::error();
        }
        self.doubt(ty, scheme.body.span);
        ty
    }

    /// A scheme of this kind with all its quantifiers, or the error type if it is ill kinded.
    pub fn closed_scheme(&mut self, scheme: &named::Scheme, kind: Type) -> Type {
        let mark = self.solver.mark();
        let ty = self.nested(|checker| {
            let vars = checker.bind_implicit(&scheme.implicit);
            let body = checker.with_mode(Mode::default(), |it| it.check_type(&scheme.body, kind));
            let ty = Type::forall(&in_dependency_order(&vars), Visibility::Specified, body);
            checker.solver.solve();
            Type::forall(&checker.generalise_kinds(ty), Visibility::Inferred, ty).zonk()
        });
        if self.report_clashes(mark) { Type::error() } else { ty }
    }

    /// A signature in a pattern, or one with wildcards: its variables stand for whatever fits.
    pub fn open_scheme(
        &mut self,
        scheme: &named::Scheme,
        kind: Type,
        reports_wildcards: bool,
    ) -> Type {
        self.bind_unknowns(&scheme.implicit);
        let mode = Mode { wildcards: true, reports_wildcards, ..Mode::default() };
        self.with_mode(mode, |it| it.check_type(&scheme.body, kind))
    }

    /// Whether a signature has a wildcard. `_a` is one only where wildcards are allowed.
    pub fn is_partial(&self, scheme: &named::Scheme) -> bool {
        has_wildcard(&scheme.body)
            || (self.has(Extension::NamedWildCards)
                && self.has(Extension::PartialTypeSignatures)
                && scheme.implicit.iter().any(|local| local.text.as_str().starts_with('_')))
    }

    pub fn bind_implicit(&mut self, locals: &[Local]) -> Vec<Var> {
        locals.iter().map(|&local| self.bind_type_variable(local, self.fresh())).collect()
    }

    pub fn bind_unknowns(&mut self, locals: &[Local]) {
        for &local in locals {
            self.type_variables
                .insert(local, Meta::new(Some(local.text), self.fresh(), self.level()).ty());
        }
    }

    /// Turns the unknowns that arose in the current scope into variables to quantify over.
    /// Without `PolyKinds`, an unknown kind is `Type` instead.
    pub fn generalise_kinds(&mut self, ty: Type) -> Vec<Var> {
        let level = self.level();
        let mut metas = ty.metas_with_kinds();
        metas.retain(|meta| meta.level() >= level);
        for &meta in &metas {
            let is_kind = meta.kind().is_headed_by(&known::TYPE) || meta.kind().as_meta().is_some();
            if !self.has(Extension::PolyKinds) && is_kind {
                self.solver.fill(meta, Type::star());
            } else if meta
                .kind()
                .vars()
                .iter()
                .any(|var| var.level() >= level && self.quantifiers.contains_key(var))
            {
                // Its kind mentions a variable that would be bound after it.
                self.solver.fill(meta, Type::constructor(known::ANY.name(), &[meta.kind()]));
            }
        }
        metas.retain(|meta| meta.value().is_none());
        self.solver.name_variables(&metas, ty, level)
    }

    /// Fills the unknowns of a type that has nowhere to quantify over them.
    pub fn close(&mut self, ty: Type) -> Type {
        self.solver.solve();
        for meta in ty.metas_with_kinds() {
            let is_kind = meta.kind().is_headed_by(&known::TYPE);
            self.solver.fill(
                meta,
                if is_kind {
                    Type::star()
                } else {
                    Type::constructor(known::ANY.name(), &[meta.kind()])
                },
            );
        }
        ty.zonk()
    }

    /// Reports the equations since the mark that can never hold, and says whether there were any.
    pub fn report_clashes(&mut self, mark: Mark) -> bool {
        let unsolved = self.solver.unsolved_since(mark);
        let has_clash = unsolved
            .iter()
            .any(|&id| matches!(self.solver.goal(id).status, Status::Stuck(Failure::Clash(_))));
        if has_clash {
            self.report_unsolved(mark);
        }
        has_clash
    }
}

/// The variables in the order given, but each after those that its kind mentions.
pub(crate) fn in_dependency_order(vars: &[Var]) -> Vec<Var> {
    if vars.iter().all(|var| !var.kind().has(Flags::VAR)) {
        return vars.to_vec();
    }
    let mut ordered = Type::tuple(&vars.iter().map(|var| var.ty()).collect::<Vec<_>>()).vars();
    ordered.retain(|var| vars.contains(var));
    ordered
}

fn has_wildcard(written: &named::Type) -> bool {
    match &written.kind {
        TypeKind::Wildcard => true,
        TypeKind::Apply(a, b) | TypeKind::Function(a, b) | TypeKind::Annotated(a, b) => {
            has_wildcard(a) || has_wildcard(b)
        }
        TypeKind::ApplyKind(inner, _)
        | TypeKind::List(inner)
        | TypeKind::Implicit(_, inner)
        | TypeKind::Forall(_, inner) => has_wildcard(inner),
        TypeKind::Tuple(items) | TypeKind::PromotedList(items) | TypeKind::PromotedTuple(items) => {
            items.iter().any(has_wildcard)
        }
        TypeKind::Qualified(context, body) => {
            context.iter().any(has_wildcard) || has_wildcard(body)
        }
        TypeKind::Record(fields, tail) => {
            fields.iter().map(|field| &field.1).chain(tail.as_deref()).any(has_wildcard)
        }
        _ => false,
    }
}
