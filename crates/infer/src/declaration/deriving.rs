//! Derived instances: choosing a strategy, and inferring the context.
//!
//! The context of a `deriving` clause is the least one from which the instances of all the fields
//! follow. Types can mention one another, so all contexts start empty and grow together:
//!
//! ```text
//! data Tree a = Leaf | Node (Tree a) a deriving Eq      needs Eq (Tree a), Eq a
//! round 1: Eq (Tree a) holds outright, Eq a is left     instance Eq a => Eq (Tree a)
//! round 2: the same is left, so that is the answer
//! ```

use dictum_known as known;
use dictum_named::{self as named, Extension, Strategy};
use dictum_source::{Diagnostic, Name, Span};
use dictum_types::{
    Binding, Equation, Flags, Instance, Node, Origin, Printer, Reason, Substitution, Type,
};
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::codes;
use crate::declaration::Template;
use crate::declaration::instance::{Methods, PendingInstance, class_of};

/// How an instance is to be made.
#[derive(Clone, Copy)]
enum Way {
    Unspecified,
    Stock,
    Newtype,
    AnyClass,
    Via(Type),
}

/// A derived instance, and the constraints that its context must give if that is to be inferred.
type Derived<'a> = (PendingInstance<'a>, Vec<Type>);

/// Contexts that keep growing are cut off here, and the methods then report what is missing.
const MOST_ROUNDS: usize = 20;

impl<'a> Checker<'a> {
    pub(super) fn derive_instances(&mut self) {
        let mut derived = Vec::new();
        for (template, clause) in std::mem::take(&mut self.declarations.deriving) {
            let head = self.nested(|checker| checker.clause_head(&template, clause));
            derived.extend(head.and_then(|(instance, way)| self.derive(instance, way, false)));
        }
        for written in &self.module.derivings {
            let Some(instance) = self.instance_head(&written.instance, true) else {
                continue;
            };
            self.check_instance(&instance, &written.instance);
            let kind = instance
                .head
                .as_application()
                .map_or_else(Type::error, |parts| self.solver.environment.kind_of(parts.1));
            let way = self.nested(|it| it.nested(|it| it.way(written.strategy.as_ref(), kind)));
            derived
                .extend(self.derive(instance, way, true).map(|(pending, _)| (pending, Vec::new())));
        }
        for _ in 0..MOST_ROUNDS {
            if derived
                .iter_mut()
                .map(|(pending, needs)| self.grow_context(&mut pending.instance, needs))
                .filter(|&grew| grew)
                .count()
                == 0
            {
                break;
            }
        }
        self.declarations.instances.extend(derived.into_iter().map(|one| one.0));
    }

    /// The type's variables start as unknowns, since the class may fix their kinds.
    fn clause_head(
        &mut self,
        template: &Template,
        clause: &named::Deriving,
    ) -> Option<(Instance, Way)> {
        let (mark, span) = (self.solver.mark(), clause.class.body.span);
        let mut unknowns = Substitution::default();
        for &var in &template.vars {
            let unknown = unknowns.instantiate(var, self.level());
            self.type_variables.extend(self.quantifiers.get(&var).map(|&local| (local, unknown)));
        }
        let kind = self.fresh();
        let class = self.open_scheme(
            &clause.class,
            Type::function(kind, Type::known(&known::CONSTRAINT)),
            false,
        );
        if self.report_clashes(mark)
            || class.has(Flags::ERROR)
            || class.is_headed_by(&known::TYPEABLE)
        {
            return None;
        }
        let whole = unknowns.apply(template.ty);
        let mut target = whole;
        for _ in kind.split_functions().0 {
            match target
                .as_application()
                .filter(|(rest, last)| last.as_meta().is_some() && !rest.mentions(last.plain()))
            {
                Some((rest, _)) => target = rest,
                None => {
                    return self.cannot_derive(
                        class.apply(whole),
                        span,
                        "the type has too few parameters for this class",
                    );
                }
            }
        }
        let actual = self.solver.environment.kind_of(target);
        self.equate(actual, kind, span, Reason::Kind);
        let way = self.way(clause.strategy.as_ref(), kind);
        if class.head_name().is_some_and(maps_last_parameter)
            && !class.is_headed_by(&known::GENERIC1)
        {
            let containers = self
                .analyse(whole, whole.as_application().map(|parts| parts.1))
                .map(|it| it.containers);
            for container in containers.unwrap_or_default() {
                let actual = self.solver.environment.kind_of(container);
                let _ = self.solver.unify(actual, kind, self.scope);
            }
        }
        if self.report_clashes(mark) {
            return None;
        }
        let head = class.apply(target);
        let all = if let Way::Via(other) = way { head.apply(other) } else { head };
        let vars = self.solver.name_variables(&all.metas(), all, self.level());
        Some((self.new_instance(vars, head, span)?, way))
    }

    fn way(&mut self, strategy: Option<&Strategy>, kind: Type) -> Way {
        match strategy {
            None => Way::Unspecified,
            Some(Strategy::Stock) => Way::Stock,
            Some(Strategy::Newtype) => Way::Newtype,
            Some(Strategy::AnyClass) => Way::AnyClass,
            Some(Strategy::Via(other)) => Way::Via(self.open_scheme(other, kind, false)),
        }
    }

    fn derive(&mut self, instance: Instance, way: Way, is_standalone: bool) -> Option<Derived<'a>> {
        let (head, span, class) = (instance.head, instance.span, class_of(&instance));
        let Some((_, target)) = head.as_application() else {
            return self.derive_any_class(instance);
        };
        let wrapped = self.solver.newtype_field(target);
        let has_newtype = wrapped.is_some() && self.has(Extension::GeneralizedNewtypeDeriving);
        let prefers_newtype =
            class == known::ENUM || class == known::FUNCTOR || class == known::FOLDABLE;
        let (methods, mut needs) = match (way, wrapped) {
            (Way::Via(other), _) => self.by_coercion(&instance, other.zonk()),
            (Way::Newtype, Some(other)) => {
                self.require(Extension::GeneralizedNewtypeDeriving, span, || {
                    "deriving by `newtype`".into()
                });
                self.by_coercion(&instance, other)
            }
            (Way::Newtype, None) => {
                return self.cannot_derive(
                    head,
                    span,
                    "it is not a newtype that can be unwrapped here",
                );
            }
            (Way::Unspecified, Some(other)) if has_newtype && prefers_newtype => {
                self.by_coercion(&instance, other)
            }
            (Way::Stock | Way::Unspecified, _) if dictum_derive::is_stock(class) => {
                match self.by_stock(&instance, target, is_standalone) {
                    Ok(derived) => derived,
                    Err(problem) => return self.cannot_derive(head, span, &problem),
                }
            }
            (Way::AnyClass, _) => return self.derive_any_class(instance),
            (Way::Unspecified, _) if self.has(Extension::DeriveAnyClass) => {
                return self.derive_any_class(instance);
            }
            (Way::Unspecified, Some(other)) if has_newtype => self.by_coercion(&instance, other),
            (Way::Unspecified, Some(_)) => {
                self.require(Extension::GeneralizedNewtypeDeriving, span, || {
                    format!("deriving `{class}` for a newtype")
                });
                return None;
            }
            _ => {
                return self.cannot_derive(
                    head,
                    span,
                    &format!("`{class}` is not a class whose methods the compiler can write"),
                );
            }
        };
        needs.extend(self.solver.superclasses(head));
        self.add_instance(&instance).then_some((PendingInstance { instance, methods }, needs))
    }

    fn by_stock(
        &mut self,
        instance: &Instance,
        target: Type,
        is_standalone: bool,
    ) -> Result<(Methods<'a>, Vec<Type>), String> {
        let (class, span) = (class_of(instance), instance.span);
        let kind = self.solver.environment.kind_of(target);
        let last = self.remaining_parameters(kind).0.first().map(|var| var.ty());
        let analysed = self.analyse(target.apply_all(last), last)?;
        let constructors = || analysed.constructors.iter().map(|one| &one.0);
        if is_standalone && let Some(hidden) = constructors().find(|one| self.is_hidden(one.name)) {
            return Err(format!("its constructor `{}` is not in scope", hidden.name));
        }
        let is_generic = class == known::GENERIC || class == known::GENERIC1;
        let must_be_plain = is_generic || !(is_standalone || maps_last_parameter(class));
        if let Some(special) = constructors().find(|one| must_be_plain && one.refines()) {
            return Err(format!(
                "`{}` has existential variables, a context or a special result type; a standalone `deriving instance` may work",
                special.name
            ));
        }
        let extensions = [
            (&known::FUNCTOR, Extension::DeriveFunctor),
            (&known::FOLDABLE, Extension::DeriveFoldable),
            (&known::TRAVERSABLE, Extension::DeriveTraversable),
            (&known::GENERIC, Extension::DeriveGeneric),
            (&known::GENERIC1, Extension::DeriveGeneric),
            (&known::DATA, Extension::DeriveDataTypeable),
        ];
        match extensions.iter().find(|one| class == *one.0) {
            Some(&(_, extension)) => {
                self.require(extension, span, || format!("deriving `{class}`"))
            }
            None if !is_standalone && analysed.constructors.is_empty() => {
                self.require(Extension::EmptyDataDeriving, span, || {
                    format!("deriving `{class}` for a type with no constructors")
                });
            }
            None => {}
        }
        let methods =
            dictum_derive::methods(class, &analysed.subject, span, &mut self.local_count)?;
        let partial = instance.head.as_application().map_or(instance.head, |parts| parts.0);
        let mut needs: Vec<_> = match last {
            _ if is_generic => self.define_representation(instance, &analysed, last),
            Some(_) => {
                analysed.containers.iter().map(|&container| partial.apply(container)).collect()
            }
            None => analysed.constants.iter().map(|&field| partial.apply(field)).collect(),
        };
        if class == known::DATA {
            let arguments = target
                .arguments()
                .into_iter()
                .filter(|&one| self.solver.environment.kind_of(one) == Type::star());
            needs.extend(arguments.map(|argument| partial.apply(argument)));
        }
        for constructor in constructors().filter(|one| !one.required.is_empty()) {
            let mut found = Substitution::default();
            dictum_types::match_type(
                &constructor.universals,
                constructor.result,
                target.apply_all(last),
                &mut found,
            );
            needs.extend(found.apply_all(&constructor.required));
        }
        Ok((Methods::Derived(methods), needs))
    }

    fn is_hidden(&self, constructor: Name) -> bool {
        !known::is_builtin(constructor)
            && !self.solver.environment.constructors_in_scope.contains(&constructor)
    }

    /// An associated type of the new instance is that of the one whose methods it takes.
    fn by_coercion(&mut self, instance: &Instance, other: Type) -> (Methods<'a>, Vec<Type>) {
        let (source, coercions) = self.coercion_needs(instance.head, other);
        if let Some(declared) = self.type_constructor(class_of(instance)) {
            for family in declared.class().into_iter().flat_map(|class| &class.families) {
                let Some(lhs) = self.associated_patterns(family, &declared.bind(instance.head))
                else {
                    continue;
                };
                let (head, mut arguments) = lhs.spine();
                for (argument, shared) in arguments.iter_mut().rev().zip(family.shared.iter().rev())
                {
                    *argument = if shared.as_ref() == declared.parameters.last() {
                        other
                    } else {
                        *argument
                    };
                }
                let rhs = Type::new(Node::Family(head.apply_all(arguments)));
                self.add_equation(
                    family.name,
                    Equation { span: instance.span, vars: lhs.vars(), lhs, rhs },
                );
            }
        }
        (
            Methods::Coerced(other),
            [source].into_iter().chain(coercions.into_iter().map(|one| one.1)).collect(),
        )
    }

    /// An instance with no methods of its own needs what the class's default signatures need.
    fn derive_any_class(&mut self, instance: Instance) -> Option<Derived<'a>> {
        self.require(Extension::DeriveAnyClass, instance.span, || {
            format!("deriving `{}` with no methods", class_of(&instance))
        });
        let declared = self.type_constructor(class_of(&instance))?;
        let mut needs = self.solver.superclasses(instance.head);
        for default in declared.class()?.methods.iter().filter_map(|method| method.default) {
            let (vars, context, _) = self.solver.environment.value(default)?.ty.split_scheme();
            needs.extend(
                Substitution::of(&vars, &instance.head.all_arguments()).apply_all(&context[1..]),
            );
        }
        let is_new = self.add_instance(&instance);
        self.associated_instances(&instance, &[]);
        is_new.then_some((PendingInstance { instance, methods: Methods::Written(&[]) }, needs))
    }

    /// One round for one instance. Says whether its context changed.
    fn grow_context(&mut self, instance: &mut Instance, needs: &[Type]) -> bool {
        let mut seen = FxHashSet::default();
        let needs: Vec<_> = needs
            .iter()
            .copied()
            .filter(|&need| need.zonk().has(Flags::VAR) && seen.insert(need))
            .collect();
        if needs.is_empty() {
            return false;
        }
        let (scope, origin) =
            (self.solver.nest(self.scope), Origin::new(instance.span, Reason::Expression));
        let left: Vec<_> = self.solver.on_trial(|solver| {
            let mark = solver.mark();
            needs.iter().for_each(|&need| _ = solver.want(need, scope, origin));
            let unsolved = solver.unsolved_since(mark).into_iter();
            unsolved.map(|id| solver.normalise(solver.goal(id).constraint, scope)).collect()
        });
        let mut context: Vec<_> =
            left.into_iter().filter(|&constraint| may_be_inferred(constraint, instance)).collect();
        context.sort_by_key(|constraint| {
            constraint
                .vars()
                .first()
                .and_then(|first| instance.vars.iter().position(|var| var == first))
        });
        let context = self.solver.without_implied(&context);
        if context.len() == instance.context.len()
            && context.iter().all(|one| instance.context.contains(one))
        {
            return false;
        }
        instance.context = context;
        self.solver.environment.define_instance(class_of(instance), instance.clone(), true);
        true
    }

    fn cannot_derive<T>(&mut self, head: Type, span: Span, problem: &str) -> Option<T> {
        let message = format!("`{}` cannot be derived", Printer::default().print(head));
        self.report(Diagnostic::error(codes::CANNOT_DERIVE, span, message).label(problem));
        None
    }
}

fn maps_last_parameter(class: Name) -> bool {
    [&known::FUNCTOR, &known::FOLDABLE, &known::TRAVERSABLE, &known::GENERIC1]
        .iter()
        .any(|&one| class == *one)
}

/// An inferred context has only classes of distinct variables of the instance, as in `Eq (f a)`.
/// Anything else is left out, and is then reported where a method needs it.
fn may_be_inferred(constraint: Type, instance: &Instance) -> bool {
    fn has_only_variables(ty: Type, seen: &mut FxHashSet<Type>) -> bool {
        match ty.node() {
            Node::Apply(function, argument) => {
                has_only_variables(function, seen) && has_only_variables(argument, seen)
            }
            Node::Var(var) => var.binding() == Binding::Quantifier && seen.insert(ty),
            _ => false,
        }
    }
    let mut seen = FxHashSet::default();
    constraint.head_name().is_some()
        && constraint.as_equality().is_none()
        && !constraint.is_headed_by(&known::COERCIBLE)
        && constraint.vars().iter().all(|var| instance.vars.contains(var))
        && constraint
            .arguments()
            .into_iter()
            .all(|argument| has_only_variables(argument, &mut seen))
}
