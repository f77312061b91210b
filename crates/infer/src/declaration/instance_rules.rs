//! The rules that an instance must obey, so that solving is coherent and ends.

use dictum_known as known;
use dictum_named::{self as named, Extension, TypeKind};
use dictum_source::{Diagnostic, Symbol};
use dictum_types::{Flags, Instance, Node, Overlap, Printer, Sort, Type, Unifier};
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::codes;
use crate::declaration::instance::class_of;
use crate::kinding::{Place, variables_of};

impl Checker<'_> {
    pub(super) fn check_instance(&mut self, instance: &Instance, written: &named::Instance) {
        let (span, arguments) = (instance.span, instance.head.arguments());
        let text = || format!("the instance `{}`", Printer::default().print(instance.head));
        if !self.has(Extension::NullaryTypeClasses) && arguments.len() != 1 {
            self.require(Extension::MultiParamTypeClasses, span, text);
        }
        if !arguments.iter().all(|&argument| is_simple_head(argument)) {
            self.require(Extension::FlexibleInstances, span, text);
        } else if !self.has(Extension::TypeSynonymInstances)
            && self.has_synonym_argument(&written.scheme.body)
        {
            self.require(Extension::TypeSynonymInstances, span, text);
        }
        for &constraint in &instance.context {
            self.validate_constraint(constraint, Place::InstanceContext, span);
        }
        if !self.has(Extension::UndecidableInstances) {
            instance
                .context
                .iter()
                .for_each(|&constraint| self.check_decrease(constraint.expanded(), instance));
        }
        self.check_coverage(instance);
        self.check_virtual_field(instance);
    }

    /// An instance of `HasField` must not compete with the compiler's own, for a real field.
    fn check_virtual_field(&mut self, instance: &Instance) {
        let [label, record, _] = instance.head.arguments()[..] else { return };
        if class_of(instance) != known::HAS_FIELD {
            return;
        }
        let competes = |field: Symbol| match label.node() {
            Node::Symbol(text) => text == field,
            _ => label.as_var().is_some(),
        };
        let problem = match record.head_name() {
            Some(parent) => {
                let constructors = self.solver.environment.constructors_of(parent);
                let fields = constructors.iter().flat_map(|constructor| &constructor.fields);
                let mut labels = fields.filter_map(|field| Some(field.label?.text));
                let Some(field) = labels.find(|&field| competes(field)) else { return };
                format!("`{parent}` already has the field `{field}`")
            }
            None if record.head().as_var().is_some() => "its record is a type variable".to_owned(),
            None => return,
        };
        let head = Printer::default().print(instance.head);
        let message = format!("the instance `{head}` is not allowed, since {problem}");
        self.error(codes::ILLEGAL_INSTANCE, instance.span, message);
    }

    fn has_synonym_argument(&mut self, written: &named::Type) -> bool {
        match &written.kind {
            TypeKind::Forall(_, head) | TypeKind::Qualified(_, head) => {
                self.has_synonym_argument(head)
            }
            TypeKind::Apply(class, argument) => {
                let mut head = argument;
                while let TypeKind::Apply(function, _) = &head.kind {
                    head = function;
                }
                let declared = if let TypeKind::Constructor(name) = head.kind {
                    self.type_constructor(name)
                } else {
                    None
                };
                declared.is_some_and(|declared| matches!(declared.sort, Sort::Synonym(_)))
                    || self.has_synonym_argument(class)
            }
            _ => false,
        }
    }

    /// The Paterson conditions.
    fn check_decrease(&mut self, constraint: Type, instance: &Instance) {
        if let Some(parts) = constraint.as_constraint_tuple() {
            return parts.into_iter().for_each(|part| self.check_decrease(part, instance));
        }
        let is_harmless = constraint.is_scheme()
            || constraint.as_equality().is_some()
            || constraint.has(Flags::ERROR)
            || [&known::TYPEABLE, &known::COERCIBLE]
                .iter()
                .any(|class| constraint.is_headed_by(class));
        if !is_harmless && (constraint.has(Flags::FAMILY) || !is_smaller(constraint, instance.head))
        {
            let what = || {
                format!(
                    "the constraint `{}`, which is no smaller than the instance's head,",
                    Printer::default().print(constraint)
                )
            };
            self.require(Extension::UndecidableInstances, instance.span, what);
        }
    }

    /// The left side of each dependency must determine the variables on its right.
    fn check_coverage(&mut self, instance: &Instance) {
        let Some(declared) = self.type_constructor(class_of(instance)) else { return };
        for (from, to) in declared.class().iter().flat_map(|class| &class.dependencies) {
            let mut fixed: FxHashSet<_> =
                variables_of(instance.head.at_positions(from)).into_iter().collect();
            let needed = variables_of(instance.head.at_positions(to));
            let Some(&loose) = needed.iter().find(|var| !fixed.contains(var)) else { continue };
            self.solver.close_over_dependencies(&instance.context, &mut fixed, variables_of);
            let is_determined_by_context = needed.iter().all(|var| fixed.contains(var));
            if is_determined_by_context && self.has(Extension::UndecidableInstances) {
                continue;
            }
            let mut printer = Printer::default();
            let message = format!(
                "the instance `{}` breaks a functional dependency of `{}`",
                printer.print(instance.head),
                declared.name
            );
            let mut error = Diagnostic::error(codes::DEPENDENCY_CONFLICT, instance.span, message)
                .note(format!(
                    "the arguments that should determine `{}` do not mention it",
                    printer.print(loose)
                ));
            if is_determined_by_context {
                error = error.hint("its context does determine it, which `{-# LANGUAGE UndecidableInstances #-}` accepts");
            }
            self.report(error);
        }
    }

    /// Two instances that can agree on the left of a dependency must agree on its right.
    pub(super) fn check_consistency(&mut self, instance: &Instance) {
        let Some(declared) = self.type_constructor(class_of(instance)) else { return };
        for (from, to) in declared.class().iter().flat_map(|class| &class.dependencies) {
            let rivals = self
                .solver
                .environment
                .instances_by(declared.name, from)
                .unifying(instance.head.at_positions(from));
            let conflicts = |rival: &&std::rc::Rc<Instance>| {
                let mut unifier = Unifier::new(&|_| true);
                let mut agree = |positions| {
                    unifier.unify(
                        rival.head.at_positions(positions),
                        instance.head.at_positions(positions),
                    )
                };
                agree(from) == Overlap::Unifiable && agree(to) != Overlap::Unifiable
            };
            if let Some(rival) = rivals.iter().find(conflicts) {
                let [one, other] =
                    [instance.head, rival.head].map(|head| Printer::default().print(head));
                let message =
                    format!("the instances `{one}` and `{other}` break a functional dependency");
                return self.report(
                    Diagnostic::error(codes::DEPENDENCY_CONFLICT, instance.span, message)
                        .also(rival.span, "the other instance"),
                );
            }
        }
    }
}

/// Haskell 2010's form: a type constructor applied to distinct variables.
fn is_simple_head(argument: Type) -> bool {
    let (head, arguments) = argument.spine();
    let distinct: FxHashSet<_> = arguments.iter().filter_map(|one| one.as_var()).collect();
    head.as_var().is_none() && distinct.len() == arguments.len()
}

/// Whether `part` has fewer constructors and variables than `whole`, and no variable more often.
pub(super) fn is_smaller(part: Type, whole: Type) -> bool {
    let [mut own, mut others] = [Vec::new(), Vec::new()];
    collect_leaves(part, &mut own);
    collect_leaves(whole, &mut others);
    // Kind arguments count too, as they do in GHC.
    let size =
        |leaves: &[Type]| leaves.iter().map(|leaf| 1 + leaf.all_arguments().len()).sum::<usize>();
    let times = |leaves: &[Type], leaf: Type| leaves.iter().filter(|&&one| one == leaf).count();
    size(&own) < size(&others)
        && own
            .iter()
            .all(|&leaf| leaf.as_var().is_none() || times(&own, leaf) <= times(&others, leaf))
}

fn collect_leaves(ty: Type, leaves: &mut Vec<Type>) {
    const MOST_LEAVES: usize = 100_000;
    match ty.node() {
        _ if leaves.len() > MOST_LEAVES => {}
        Node::Apply(..) | Node::Family(_) => {
            ty.node().for_each_child(|child| collect_leaves(child, leaves))
        }
        Node::Row(fields, _) => {
            leaves.extend(fields.iter().map(|_| ty));
            ty.node().for_each_child(|child| collect_leaves(child, leaves));
        }
        _ => leaves.push(ty),
    }
}
