//! Bindings: checking those with signatures, and inferring the others group by group.
//!
//! # Note: a group shares one context
//!
//! The members of a recursive group are inferred together, at one type each, so a use of one
//! inside the group is a *recursive-call placeholder*: it will take whatever dictionaries the
//! group turns out to need. Every member then gets the whole context. If a member's own type
//! omits a variable of it, a use from outside cannot say which dictionary to pass.

use dictum_named::{self as named, Extension, PatternKind, TypeKind, Variable, Visibility};
use dictum_source::{Diagnostic, Span};
use dictum_typed::{Binding, Component, Expr, Group, Inline, MatchKind};
use dictum_types::{Flags, Generalised, Printer, Quantify, Reason, Type};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::checker::Checker;
use crate::codes;
use crate::kinding::{Mode, implicit_parameter, variables_of};
use crate::term::Expected;

/// What a block says about its variables, besides defining them.
struct Annotations<'b> {
    complete: FxHashMap<Variable, (Type, Span)>,
    partial: FxHashMap<Variable, &'b named::Scheme>,
    pragmas: FxHashMap<Variable, Inline>,
}

struct Member {
    variable: Variable,
    span: Span,
    /// Its one type inside the group.
    ty: Type,
}

impl Checker<'_> {
    /// Binding implicit parameters opens a scope, which the caller must close.
    pub fn bindings(&mut self, bindings: &named::Bindings) -> Vec<Component> {
        if !bindings.implicit.is_empty() {
            return self.implicit_bindings(&bindings.implicit);
        }
        let cause = self.cause.take();
        let annotations = self.annotations(bindings);
        let components = bindings.components.iter().map(|component| {
            let groups = component
                .groups
                .iter()
                .flat_map(|group| self.group(group, component.recursive, &annotations));
            Component { recursive: component.recursive, groups: groups.collect() }
        });
        let components = components.collect();
        self.cause = cause;
        components
    }

    /// Checks the clauses of a function against its signature.
    pub fn declared_function(
        &mut self,
        clauses: &[named::Clause],
        kind: MatchKind,
        ty: Type,
        signature: Span,
        span: Span,
    ) -> Expr {
        let cause = self.cause.replace(signature);
        let body = self.polymorphic(ty, signature, true, |it, ty| {
            it.function(clauses, kind, Expected::Type(ty), span)
        });
        self.cause = cause;
        body
    }

    fn annotations<'b>(&mut self, bindings: &'b named::Bindings) -> Annotations<'b> {
        let pragmas = bindings.pragmas.iter().copied().collect();
        let mut annotations =
            Annotations { complete: FxHashMap::default(), partial: FxHashMap::default(), pragmas };
        for named::Signature { variable, scheme, .. } in &bindings.signatures {
            if self.is_partial(scheme) {
                annotations.partial.insert(*variable, scheme);
            } else {
                let ty = self.signature(scheme);
                self.bind(
                    *variable,
                    ty,
                    false,
                    matches!(variable, Variable::Global(_)) || is_closed(ty),
                );
                annotations.complete.insert(*variable, (ty, scheme.body.span));
            }
        }
        annotations
    }

    fn group(
        &mut self,
        group: &[named::Binding],
        is_recursive: bool,
        annotations: &Annotations,
    ) -> Vec<Group> {
        let mut groups = Vec::new();
        let mut rest = Vec::new();
        for binding in group {
            match binding {
                named::Binding::Synonym(synonym) => groups.extend(self.pattern_synonym(synonym)),
                named::Binding::Function(function)
                    if let Some(&(ty, signature)) =
                        annotations.complete.get(&function.variable) =>
                {
                    let (variable, span) = (function.variable, function.span);
                    self.note_top_level(variable, span, true);
                    let body = self.declared_function(
                        &function.clauses,
                        MatchKind::Function(variable.text()),
                        ty,
                        signature,
                        span,
                    );
                    groups.push(Group::Declared(Binding::Value {
                        variable,
                        inline: annotations.pragmas.get(&variable).copied(),
                        body,
                    }));
                }
                _ => rest.push(binding),
            }
        }
        groups.extend(
            (!rest.is_empty()).then(|| self.inferred_group(&rest, is_recursive, annotations)),
        );
        groups
    }

    fn inferred_group(
        &mut self,
        group: &[&named::Binding],
        is_recursive: bool,
        annotations: &Annotations,
    ) -> Group {
        let (mark, first) = (self.solver.mark(), self.variables.len());
        let outer_open = std::mem::replace(&mut self.earliest_open, usize::MAX);
        let (members, bindings, scope) = self.nested(|checker| {
            let mut members = checker.members(group, annotations);
            let bindings = group.iter().map(|binding| match binding {
                named::Binding::Function(function)
                    if !is_recursive && annotations.partial.is_empty() =>
                {
                    let body;
                    (body, members[0].ty) = checker.inferring(|it, expected| {
                        it.member_function(function, expected, annotations)
                    });
                    body
                }
                _ => checker.member_binding(binding, annotations),
            });
            let bindings: Vec<_> = bindings.collect();
            (members, bindings, checker.scope)
        });
        let is_top_level =
            members.iter().any(|member| matches!(member.variable, Variable::Global(_)));
        let is_closed_group = is_top_level || self.earliest_open >= first;
        self.earliest_open = self.earliest_open.min(outer_open);
        let quantify = self.quantification(group, &members, is_closed_group, annotations);
        let types: Vec<_> = members
            .iter()
            .map(|member| self.within_size_limit(member.ty, member.variable.text(), member.span))
            .collect();
        let generalised = self.solver.generalise(mark, scope, &types, quantify);
        for (member, ty) in members.iter().zip(types) {
            self.generalised_member(
                member,
                ty,
                &generalised,
                is_closed_group,
                annotations,
                members.len(),
            );
        }
        if let Some(member) = members.first() {
            self.restricted.extend(
                generalised
                    .restricted
                    .iter()
                    .map(|&meta| (meta, (member.variable.text(), member.span))),
            );
        }
        Group::Inferred(generalised.givens, bindings)
    }

    /// Gives each variable of the group the one type that it has inside the group.
    fn members(&mut self, group: &[&named::Binding], annotations: &Annotations) -> Vec<Member> {
        let mut variables = Vec::new();
        for binding in group {
            match binding {
                named::Binding::Function(function) => {
                    variables.push((function.variable, function.span))
                }
                named::Binding::Pattern(pattern, _) => pattern.variables(&mut variables),
                named::Binding::Synonym(_) => {}
            }
        }
        let members = variables.into_iter().map(|(variable, span)| {
            let ty = match (annotations.complete.get(&variable), annotations.partial.get(&variable))
            {
                (Some(&(ty, signature)), _) => {
                    self.instantiate(ty, signature, Reason::Use(variable.text())).1
                }
                (_, Some(scheme)) => self.partial_signature(scheme),
                _ => self.fresh(),
            };
            self.bind(variable, ty, true, matches!(variable, Variable::Global(_)));
            Member { variable, span, ty }
        });
        members.collect()
    }

    /// A signature with wildcards only guides inference: its context is wanted, not given.
    fn partial_signature(&mut self, scheme: &named::Scheme) -> Type {
        self.bind_unknowns(&scheme.implicit);
        let mut body = &scheme.body;
        self.with_mode(
            Mode { wildcards: true, reports_wildcards: true, ..Mode::default() },
            |checker| loop {
                body = match &body.kind {
                    TypeKind::Forall(binders, rest) => {
                        checker.bind_unknowns(
                            &binders.iter().map(|binder| binder.variable).collect::<Vec<_>>(),
                        );
                        rest
                    }
                    TypeKind::Qualified(context, rest) => {
                        for (written, constraint) in
                            context.iter().zip(checker.check_constraints(context))
                        {
                            if !matches!(written.kind, TypeKind::Wildcard) {
                                checker.want(
                                    constraint,
                                    written.span,
                                    Reason::Syntax("this signature"),
                                );
                            }
                        }
                        rest
                    }
                    _ => return checker.check_type(body, Type::star()),
                };
            },
        )
    }

    fn member_function(
        &mut self,
        function: &named::Function,
        expected: Expected,
        annotations: &Annotations,
    ) -> Binding {
        let variable = function.variable;
        let body = self.function(
            &function.clauses,
            MatchKind::Function(variable.text()),
            expected,
            function.span,
        );
        Binding::Value { variable, inline: annotations.pragmas.get(&variable).copied(), body }
    }

    fn member_binding(&mut self, binding: &named::Binding, annotations: &Annotations) -> Binding {
        match binding {
            named::Binding::Function(function) => {
                let ty = self.variables[&function.variable].ty;
                self.member_function(function, Expected::Type(ty), annotations)
            }
            named::Binding::Pattern(written, rhs) => {
                let (inner, ty) = match &written.kind {
                    PatternKind::Annotated(inner, scheme) => {
                        (&**inner, self.pattern_signature(scheme))
                    }
                    _ => (written, self.fresh()),
                };
                let span = written.span;
                let pattern = self.restoring_scope(|checker| checker.pattern(inner, ty));
                let body = self.polymorphic(ty, span, false, |it, ty| {
                    it.guarded_value(rhs, MatchKind::MultiWayIf, Expected::Type(ty), span)
                });
                Binding::Pattern { span, pattern, body }
            }
            named::Binding::Synonym(_) => unreachable!("a pattern synonym is no member of a group"),
        }
    }

    fn quantification(
        &self,
        group: &[&named::Binding],
        members: &[Member],
        is_closed: bool,
        annotations: &Annotations,
    ) -> Quantify {
        let is_restricted = |binding: &&named::Binding| match binding {
            named::Binding::Function(function) => {
                let has_context = |scheme: &&named::Scheme| {
                    matches!(scheme.body.kind, TypeKind::Qualified(..) | TypeKind::Forall(..))
                };
                function.clauses[0].patterns.is_empty()
                    && !annotations.partial.get(&function.variable).is_some_and(has_context)
            }
            _ => true,
        };
        let is_strict = |binding: &&named::Binding| {
            matches!(
                binding,
                named::Binding::Pattern(named::Pattern { kind: PatternKind::Bang(_), .. }, _)
            )
        };
        let has_signature =
            members.iter().any(|member| annotations.complete.contains_key(&member.variable));
        if self.has(Extension::MonoLocalBinds) && !is_closed && !has_signature {
            Quantify::Nothing
        } else if has_signature
            || group.iter().any(is_strict)
            || (self.has(Extension::MonomorphismRestriction) && group.iter().any(is_restricted))
        {
            Quantify::Unconstrained
        } else if self.has(Extension::FlexibleContexts) {
            Quantify::AnyContext
        } else {
            Quantify::SimpleContext
        }
    }

    fn generalised_member(
        &mut self,
        member: &Member,
        ty: Type,
        generalised: &Generalised,
        is_closed_group: bool,
        annotations: &Annotations,
        size: usize,
    ) {
        let Member { variable, span, .. } = *member;
        let body = Type::qualified(&generalised.context, ty).zonk();
        let mut vars = generalised.vars.clone();
        if size > 1 {
            let own: FxHashSet<_> = body.vars().into_iter().collect();
            vars.retain(|var| own.contains(var));
        }
        let mut scheme = Type::forall(&vars, Visibility::Inferred, body);
        if let Some(&(declared, signature)) = annotations.complete.get(&variable) {
            if declared.split_scheme().1.is_empty() {
                self.subsume(Expr::Variable(variable), scheme, declared, span, Reason::Pattern);
            } else {
                let message = format!(
                    "`{}` is bound by a pattern, so its signature cannot have a context",
                    variable.text()
                );
                self.error(codes::ILLEGAL_PATTERN, signature, message);
            }
            scheme = declared;
        } else if size > 1 {
            self.warn_if_ambiguous(member, &generalised.context, ty);
        } else if !generalised.context.is_empty() || ty.has(Flags::FAMILY) {
            self.doubt(scheme, span);
        }
        let is_closed =
            matches!(variable, Variable::Global(_)) || (is_closed_group && is_closed(scheme));
        self.bind(variable, scheme, false, is_closed);
        self.note_top_level(variable, span, annotations.complete.contains_key(&variable));
    }

    /// See the note on a group's context.
    fn warn_if_ambiguous(&mut self, member: &Member, context: &[Type], ty: Type) {
        let mut fixed = variables_of(ty).into_iter().collect();
        self.solver.close_over_dependencies(context, &mut fixed, variables_of);
        let is_open = |var: &Type| {
            !fixed.contains(var) && var.as_var().is_some_and(|var| var.level() > self.level())
        };
        if let Some(&constraint) =
            context.iter().find(|&&one| variables_of(one).iter().any(is_open))
        {
            let (name, mut printer) = (member.variable.text(), Printer::default());
            let message = format!(
                "the type of `{name}` does not determine `{}`, which its group needs",
                printer.print(constraint)
            );
            let warning = Diagnostic::warning(
                codes::AMBIGUOUS_MEMBER,
                "ambiguous-group-member",
                member.span,
                message,
            );
            let note = format!(
                "so `{name}` can be called only from the bindings that it is recursive with"
            );
            self.report(warning.label(format!("has type `{}`", printer.print(ty))).note(note));
        }
    }

    fn note_top_level(&mut self, variable: Variable, span: Span, has_signature: bool) {
        if let Variable::Global(name) = variable {
            self.top_level.push((name, span, has_signature));
        }
    }

    fn implicit_bindings(
        &mut self,
        bindings: &[(dictum_source::Symbol, named::Expr)],
    ) -> Vec<Component> {
        let types: Vec<_> = bindings.iter().map(|_| self.fresh()).collect();
        let values: Vec<_> =
            bindings.iter().zip(&types).map(|((_, value), &ty)| self.check(value, ty)).collect();
        self.scope = self.solver.nest(self.scope);
        let components =
            bindings.iter().zip(types).zip(values).map(|(((name, written), ty), value)| {
                let given = self.assume(implicit_parameter(*name, ty), written.span);
                Component { recursive: false, groups: vec![Group::Dictionary(given, value)] }
            });
        components.collect()
    }
}

/// A top-level binding that the compiler adds.
pub(crate) fn declared(name: dictum_source::Name, inline: Option<Inline>, body: Expr) -> Group {
    Group::Declared(Binding::Value { variable: Variable::Global(name), inline, body })
}

fn is_closed(ty: Type) -> bool {
    !ty.has(Flags::META | Flags::VAR) || (ty.metas().is_empty() && ty.vars().is_empty())
}
