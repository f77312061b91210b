//! Declaring instances. Their methods are checked later, once every name has its type.

use dictum_known as known;
use dictum_named::{self as named, Extension, FamilyInstance, Overlap};
use dictum_source::{Diagnostic, Name, Span};
use dictum_types::{
    Binding, Equation, Flags, Instance, Node, Printer, Substitution, Type, Var, match_type,
};

use crate::checker::Checker;
use crate::codes;
use crate::finish::word_for;

pub(super) struct PendingInstance<'a> {
    pub instance: Instance,
    pub methods: Methods<'a>,
}

pub(super) enum Methods<'a> {
    Written(&'a [named::Method]),
    Derived(Vec<named::Method>),
    /// Those of the instance for this type, which has the same representation.
    Coerced(Type),
}

impl<'a> Checker<'a> {
    pub(super) fn written_instance(&mut self, written: &'a named::Instance) {
        let Some(instance) = self.instance_head(written, false) else { return };
        self.check_instance(&instance, written);
        self.add_instance(&instance);
        self.associated_instances(&instance, &written.families);
        self.declarations
            .instances
            .push(PendingInstance { instance, methods: Methods::Written(&written.methods) });
    }

    /// Deriving `Typeable` is allowed, and does nothing.
    pub(super) fn instance_head(
        &mut self,
        written: &named::Instance,
        is_derived: bool,
    ) -> Option<Instance> {
        let ty = self.closed_scheme(&written.scheme, Type::known(&known::CONSTRAINT));
        let (vars, context, head) = ty.split_scheme();
        if head.has(Flags::ERROR) || (is_derived && head.is_headed_by(&dictum_known::TYPEABLE)) {
            return None;
        }
        self.doubt(ty, written.span);
        let mut instance = self.new_instance(vars, head, written.span)?;
        instance.overlap = written.overlap.or(instance.overlap);
        Some(Instance { context, ..instance })
    }

    /// An instance with no context yet, if the head is one that may have instances.
    pub(super) fn new_instance(
        &mut self,
        vars: Vec<Var>,
        head: Type,
        span: Span,
    ) -> Option<Instance> {
        let head = head.expanded();
        let class = head
            .head_name()
            .and_then(|name| self.type_constructor(name))
            .filter(|declared| declared.class().is_some());
        let problem = match class {
            None => "is not a class applied to types",
            Some(class) if dictum_types::Solver::is_builtin_class(class.name) => {
                "is of a class that the compiler solves itself"
            }
            _ if head.arguments().iter().any(|one| one.has(Flags::FAMILY)) => {
                "has a type family in it"
            }
            _ if head.has(Flags::POLYMORPHISM) => "has a polymorphic type in it",
            Some(_) => {
                let words: Vec<_> =
                    [head].into_iter().chain(head.arguments()).filter_map(word_for).collect();
                let overlap = [
                    (Extension::IncoherentInstances, Overlap::Incoherent),
                    (Extension::OverlappingInstances, Overlap::Overlaps),
                ];
                let overlap = overlap.into_iter().find(|one| self.has(one.0)).map(|one| one.1);
                return Some(Instance {
                    name: self.generate_name(&words.join("$")),
                    span,
                    overlap,
                    vars,
                    context: Vec::new(),
                    head,
                });
            }
        };
        self.error(
            codes::ILLEGAL_INSTANCE,
            span,
            format!("there can be no instance `{}`: it {problem}", Printer::default().print(head)),
        );
        None
    }

    /// Puts an instance in its class's trie, unless its head is there already.
    pub(super) fn add_instance(&mut self, instance: &Instance) -> bool {
        let class = class_of(instance);
        if let Some(other) = self.solver.duplicate_of(class, instance) {
            let message = format!(
                "the instance `{}` is declared twice",
                Printer::default().print(instance.head)
            );
            let is_later = other.span.file != instance.span.file || other.span < instance.span;
            let (here, there) =
                if is_later { (instance.span, other.span) } else { (other.span, instance.span) };
            self.report(
                Diagnostic::error(codes::DUPLICATE_INSTANCE, here, message)
                    .also(there, "the other declaration"),
            );
            return false;
        }
        self.check_consistency(instance);
        self.solver.environment.define_instance(class, instance.clone(), false);
        true
    }

    /// Declares the instance's associated types, and the defaults of those that it leaves out.
    pub(super) fn associated_instances(
        &mut self,
        instance: &Instance,
        written: &'a [FamilyInstance],
    ) {
        let Some(declared) = self.type_constructor(class_of(instance)) else { return };
        let at_instance = declared.bind(instance.head);
        let defined: Vec<_> = written
            .iter()
            .filter_map(|one| Some((head_of(one), self.family_instance(one, Some(declared.name))?)))
            .collect();
        for family in declared.class().iter().flat_map(|class| &class.families) {
            for (head, lhs) in defined.iter().filter(|one| one.0.family == family.name) {
                let mut shared = family
                    .shared
                    .iter()
                    .zip(lhs.all_arguments())
                    .skip(lhs.all_arguments().len() - lhs.arguments().len());
                if let Some((wanted, _)) = shared.find_map(|(var, argument)| {
                    Some((at_instance.apply((*var)?.ty()), argument)).filter(differ)
                }) {
                    let message = format!(
                        "this must be about the instance's own type, `{}`",
                        Printer::default().print(wanted)
                    );
                    self.error(codes::ILLEGAL_EQUATION, head.applied.span, message);
                }
            }
            if let Some(default) = family
                .default
                .as_ref()
                .filter(|_| written.iter().all(|one| head_of(one).family != family.name))
                && let Some(lhs) = self.associated_patterns(family, &at_instance)
            {
                let mut found = Substitution::default();
                if match_type(&default.vars, default.lhs, lhs, &mut found) {
                    self.add_equation(
                        family.name,
                        Equation {
                            span: instance.span,
                            vars: lhs.vars(),
                            lhs,
                            rhs: found.apply(default.rhs),
                        },
                    );
                }
            }
        }
    }

    /// The family applied to an instance's types, and to new variables for its other parameters.
    pub(super) fn associated_patterns(
        &mut self,
        family: &dictum_types::AssociatedFamily,
        at_instance: &Substitution,
    ) -> Option<Type> {
        let declared = self.type_constructor(family.name)?;
        let mut arguments = Substitution::default();
        for (var, shared) in declared.vars().into_iter().zip(&family.shared) {
            match shared {
                Some(shared) => arguments.insert(var, at_instance.apply(shared.ty())),
                None => _ = arguments.skolemise(var, 0, Binding::Quantifier),
            }
        }
        Some(arguments.apply(declared.applied()))
    }
}

pub(super) fn class_of(instance: &Instance) -> Name {
    instance.head.head_name().expect("an instance is made only for a class")
}

fn head_of(instance: &FamilyInstance) -> &named::FamilyHead {
    let (FamilyInstance::Type(named::Equation { head, .. }) | FamilyInstance::Data { head, .. }) =
        instance;
    head
}

/// A wildcard in an associated instance may stand for the instance's variable.
fn differ((wanted, written): &(Type, Type)) -> bool {
    let mut wildcards = written.vars();
    wildcards.retain(|var| {
        var.text().as_str() == "_" || wanted.vars().iter().any(|own| own.kind().mentions(var.ty()))
    });
    wildcards.extend(written.vars().iter().flat_map(|var| var.kind().vars()));
    written.walk(Flags::VAR, |part| {
        if let Node::Constructor(_, kinds) | Node::Promoted(_, kinds) = part.node() {
            wildcards.extend(kinds.iter().flat_map(|kind| kind.vars()));
        }
        true
    });
    !match_type(&wildcards, *written, *wanted, &mut Substitution::default())
}
