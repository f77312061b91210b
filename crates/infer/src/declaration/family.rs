//! Equations of type families, and instances of data families.
//!
//! An instance of a data family is a data type with a generated name, and an equation that leads
//! from the family to it.

use dictum_named::{self as named, Extension, FamilyHead, FamilyInstance, Flavour, Role};
use dictum_source::{Diagnostic, Name, Span};
use dictum_types::{
    DataType, Equation, Family, Flags, Node, Overlap, Printer, Reason, Sort, Type, TypeConstructor,
    Unifier, Var,
};

use crate::checker::Checker;
use crate::codes;
use crate::declaration::Template;
use crate::declaration::instance_rules::is_smaller;
use crate::kinding::Mode;

impl<'a> Checker<'a> {
    pub(super) fn define_closed_family(
        &mut self,
        declared: &TypeConstructor,
        written: &named::Family,
    ) {
        let (Flavour::Closed(equations), Some(family)) = (&written.flavour, declared.family())
        else {
            return;
        };
        for stranger in equations.iter().filter(|equation| equation.head.family != declared.name) {
            self.error(
                codes::ILLEGAL_EQUATION,
                stranger.head.applied.span,
                format!("this equation is not one of `{}`", declared.name),
            );
        }
        let own = equations.iter().filter(|equation| equation.head.family == declared.name);
        let closed: Vec<_> = own.filter_map(|equation| self.equation(equation)).collect();
        for (index, equation) in closed.iter().enumerate() {
            self.check_injectivity(family, equation, &closed[..index]);
        }
        self.set_sort(
            declared.name,
            Sort::Family(Family { closed: Some(closed), ..family.clone() }),
        );
        self.solver.forget_reductions();
    }

    /// `within` is the class instance that it stands in. Returns its left-hand side.
    pub(super) fn family_instance(
        &mut self,
        written: &'a FamilyInstance,
        within: Option<Name>,
    ) -> Option<Type> {
        let (FamilyInstance::Type(named::Equation { head, .. })
        | FamilyInstance::Data { head, .. }) = written;
        let (declared, name) = (self.type_constructor(head.family)?, head.family);
        let problem = match (written, &declared.sort) {
            (FamilyInstance::Type(_), Sort::Family(Family { closed: Some(_), .. })) => {
                "is a closed family"
            }
            (_, Sort::Family(Family { is_associated: true, .. })) if within.is_none() => {
                "belongs in an instance of its class"
            }
            (FamilyInstance::Type(equation), Sort::Family(_)) => {
                let equation = self.equation(equation)?;
                return Some(self.add_equation(name, equation));
            }
            (FamilyInstance::Data { result, data, .. }, Sort::DataFamily) => {
                return self
                    .nested(|it| it.nested(|it| it.data_instance(head, result.as_ref(), data)));
            }
            (FamilyInstance::Type(_), _) => "is not a type family",
            (FamilyInstance::Data { .. }, _) => "is not a data family",
        };
        self.error(
            codes::ILLEGAL_EQUATION,
            head.applied.span,
            format!("this instance cannot be declared: `{name}` {problem}"),
        );
        None
    }

    /// Two imports that give one family application different values would let any type be cast.
    pub(super) fn check_imported_equations(&mut self) {
        for family in self.solver.environment.contested_families() {
            let equations = self.solver.environment.equations(family);
            let conflict = equations.items().find_map(|one| {
                let mut rivals = equations.unifying(one.lhs).into_iter();
                let rival = rivals.find(|rival| {
                    rival.span.file != one.span.file && !rival.is_compatible_with(one)
                })?;
                Some((one.span, rival.span))
            });
            if let Some((one, other)) = conflict {
                let message =
                    format!("this module's imports have conflicting instances of `{family}`");
                let error = Diagnostic::error(codes::ILLEGAL_EQUATION, self.module.span, message);
                self.report(error.also(one, "one instance").also(other, "the other instance"));
            }
        }
    }

    /// Adds an equation to an open family, unless it contradicts another.
    pub(super) fn add_equation(&mut self, family: Name, equation: Equation) -> Type {
        let (lhs, declared) = (equation.lhs, self.type_constructor(family));
        let rivals = self.solver.environment.equations(family).unifying(lhs);
        if let Some(rival) = rivals.iter().find(|rival| !rival.is_compatible_with(&equation)) {
            let message = format!("this instance of `{family}` conflicts with another");
            self.report(
                Diagnostic::error(codes::ILLEGAL_EQUATION, equation.span, message)
                    .also(rival.span, "the other instance"),
            );
            return lhs;
        }
        if let Some(info) = declared
            .as_ref()
            .and_then(|declared| declared.family())
            .filter(|info| !info.injective.is_empty())
        {
            let others: Vec<_> = self
                .solver
                .environment
                .equations(family)
                .items()
                .map(|other| Equation::clone(other))
                .collect();
            self.check_injectivity(info, &equation, &others);
        }
        self.solver.define_equation(family, equation);
        lhs
    }

    /// The left-hand side and its kind.
    pub(super) fn family_patterns(&mut self, head: &FamilyHead) -> (Type, Type) {
        self.bind_implicit(&head.implicit);
        self.bind_binders(&head.binders);
        let kind = self.fresh();
        (
            self.with_mode(Mode { binds_wildcards: true, ..Mode::default() }, |it| {
                it.check_type(&head.applied, kind)
            }),
            kind,
        )
    }

    pub(super) fn equation(&mut self, written: &named::Equation) -> Option<Equation> {
        let (mark, span) = (self.solver.mark(), written.head.applied.span);
        // Two levels down, to be as deep as the variables of an enclosing instance.
        let (lhs, rhs) = self.nested(|it| {
            it.nested(|checker| {
                let (lhs, kind) = checker.family_patterns(&written.head);
                let rhs = checker.check_type(&written.rhs, kind);
                checker.solver.solve();
                checker.generalise_kinds(lhs);
                (lhs.expanded(), checker.close(rhs))
            })
        });
        if self.report_clashes(mark) || lhs.apply(rhs).has(Flags::ERROR) {
            return None;
        }
        let Node::Family(lhs) = lhs.node() else {
            self.error(
                codes::WRONG_ARITY,
                span,
                format!("this equation gives `{}` too many arguments", written.head.family),
            );
            return None;
        };
        let vars = lhs.vars();
        if let Some(unbound) = rhs.expanded().vars().into_iter().find(|var| !vars.contains(var)) {
            self.error(
                codes::ILLEGAL_EQUATION,
                written.rhs.span,
                format!("the left-hand side does not bind `{}`", unbound.text()),
            );
            return None;
        }
        if rhs.has(Flags::POLYMORPHISM) {
            self.error(
                codes::ILLEGAL_EQUATION,
                written.rhs.span,
                "a type family cannot give a polymorphic type",
            );
        }
        self.check_termination(lhs, rhs.expanded(), written.rhs.span);
        self.has_valid_patterns(lhs, span).then_some(Equation { span, vars, lhs, rhs })
    }

    fn has_valid_patterns(&mut self, lhs: Type, span: Span) -> bool {
        let is_valid = !lhs
            .arguments()
            .iter()
            .any(|argument| argument.has(Flags::FAMILY | Flags::POLYMORPHISM));
        if !is_valid {
            self.error(
                codes::ILLEGAL_EQUATION,
                span,
                "a family cannot match on a type family or on a polymorphic type",
            );
        }
        is_valid
    }

    /// Each family application on the right must be smaller than the left, and have none inside it.
    fn check_termination(&mut self, lhs: Type, rhs: Type, span: Span) {
        let mut offender = None;
        rhs.walk(Flags::FAMILY, |part| {
            if let Node::Family(call) = part.node()
                && (call.has(Flags::FAMILY) || !is_smaller(call, lhs))
            {
                offender = offender.or(Some(part));
            }
            true
        });
        if let Some(call) = offender {
            let what = || {
                format!(
                    "`{}`, which is not plainly smaller than the left-hand side,",
                    Printer::default().print(call)
                )
            };
            self.require(Extension::UndecidableInstances, span, what);
        }
    }

    /// Equations with results that can be equal must agree on the injective arguments.
    fn check_injectivity(&mut self, family: &Family, equation: &Equation, others: &[Equation]) {
        if family.injective.is_empty() {
            return;
        }
        let (rhs, chosen) = (equation.rhs.expanded(), equation.lhs.at_positions(&family.injective));
        let kept = self.injective_vars(rhs);
        let is_determined = chosen.vars().iter().all(|var| kept.contains(var));
        let agrees = |other: &Equation| {
            let mut unifier = Unifier::new(&|_| true);
            unifier.unify(other.rhs, rhs) != Overlap::Unifiable
                || rhs.apply(other.rhs).has(Flags::FAMILY)
                || unifier.apply(other.lhs.at_positions(&family.injective)) == unifier.apply(chosen)
                || (family.closed.is_some()
                    && others.iter().any(|earlier| covers(earlier, unifier.apply(equation.lhs))))
        };
        if matches!(rhs.node(), Node::Family(_)) || !is_determined || !others.iter().all(agrees) {
            self.error(
                codes::ILLEGAL_EQUATION,
                equation.span,
                "this equation breaks the family's injectivity",
            );
        }
    }

    /// The variables that a type determines: not those that a family may throw away.
    fn injective_vars(&mut self, ty: Type) -> Vec<Var> {
        let mut vars = ty.without_families().vars();
        ty.walk(Flags::FAMILY, |part| {
            let Node::Family(call) = part.node() else { return true };
            let declared = call.head_name().and_then(|name| self.type_constructor(name));
            if let Some(Sort::Family(family)) = declared.as_ref().map(|declared| &declared.sort) {
                vars.extend(self.injective_vars(call.at_positions(&family.injective)));
            }
            false
        });
        vars
    }

    fn data_instance(
        &mut self,
        head: &FamilyHead,
        result: Option<&named::Type>,
        data: &'a named::Data,
    ) -> Option<Type> {
        let (mark, span) = (self.solver.mark(), head.applied.span);
        let (applied, kind) = self.family_patterns(head);
        let wanted = result.map_or_else(Type::star, |written| self.check_kind(written));
        self.equate(kind, wanted, span, Reason::Kind);
        if data.constructors.iter().all(|constructor| constructor.result.is_none()) {
            let reported = self.diagnostics.len();
            data.constructors
                .iter()
                .for_each(|constructor| _ = self.constructor_parts(constructor));
            self.diagnostics.truncate(reported);
        }
        let is_ill_kinded = self.report_clashes(mark);
        self.generalise_kinds(applied);
        let (more, result) = self.remaining_parameters(wanted.zonk());
        self.equate(result, Type::star(), span, Reason::Kind);
        let lhs = applied.apply_all(more.iter().map(|var| var.ty())).expanded();
        if is_ill_kinded || !self.has_valid_patterns(lhs, span) {
            return None;
        }
        let (name, vars) = (self.generate_name(&format!("data${}", head.family)), lhs.vars());
        let kind = Type::functions(&vars.iter().map(|var| var.kind()).collect::<Vec<_>>(), result);
        let (roles, sort) = (vec![Role::Nominal; vars.len()], Sort::Data(DataType::default()));
        let declared = TypeConstructor {
            name,
            kind,
            kinds: Vec::new(),
            parameters: vars.clone(),
            result,
            roles,
            sort,
            span: Some(span),
        };
        let equation = Equation { span, vars: vars.clone(), lhs, rhs: declared.applied() };
        self.solver.environment.define_type(declared);
        self.define_data(name, &Template { vars, ty: lhs }, data);
        Some(self.add_equation(head.family, equation))
    }
}

fn covers(equation: &Equation, call: Type) -> bool {
    dictum_types::match_type(&equation.vars, equation.lhs, call, &mut Default::default())
}
