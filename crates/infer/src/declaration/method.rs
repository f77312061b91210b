//! The bodies of instances: a proof of each superclass, and code for each method.

use dictum_known as known;
use dictum_named::{self as named, Extension};
use dictum_source::{Diagnostic, Name, Span};
use dictum_typed::{self as typed, Expr, InstanceBody, InstanceDefinition, MatchKind};
use dictum_types::{Class, Method, Node, Printer, Reason, Substitution, Type};

use crate::checker::Checker;
use crate::codes;
use crate::declaration::instance::{Methods, PendingInstance, class_of};
use crate::kinding::Place;
use crate::report::list;

impl Checker<'_> {
    pub fn instance_definitions(&mut self) -> Vec<InstanceDefinition> {
        let pending = std::mem::take(&mut self.declarations.instances);
        pending
            .iter()
            .filter_map(|pending| self.nested(|checker| checker.instance_definition(pending)))
            .collect()
    }

    fn instance_definition(
        &mut self,
        PendingInstance { instance, methods }: &PendingInstance,
    ) -> Option<InstanceDefinition> {
        let (span, class) = (instance.span, class_of(instance));
        let skolems = self.skolemise_scoped(&instance.vars, dictum_types::Binding::Instance(span));
        let givens: Vec<_> =
            instance.context.iter().map(|&one| self.assume(skolems.apply(one), span)).collect();
        let head = skolems.apply(instance.head);
        let body = match methods {
            Methods::Written(written) => {
                let superclasses = self.superclass_goals(head, span);
                InstanceBody { span, superclasses, methods: self.methods(head, written, span) }
            }
            Methods::Derived(derived) => self.as_derived(class, |checker| InstanceBody {
                span,
                superclasses: checker.superclass_goals(head, span),
                methods: checker.methods(head, derived, span),
            }),
            Methods::Coerced(other) => self.as_derived(class, |checker| {
                checker.coerced_body(head, skolems.apply(*other), span)
            }),
        };
        let shape = typed::Instance {
            name: instance.name,
            class: self.solver.environment.class_shape(class)?,
            context: givens.len(),
        };
        Some(InstanceDefinition { instance: shape.into(), givens, body })
    }

    pub(super) fn superclass_goals(&mut self, head: Type, span: Span) -> Vec<typed::GoalId> {
        self.solver
            .superclasses(head)
            .into_iter()
            .map(|superclass| self.want(superclass, span, Reason::Superclass))
            .collect()
    }

    /// The code of each method of the class, at the instance with this head.
    pub(super) fn methods(
        &mut self,
        head: Type,
        written: &[named::Method],
        span: Span,
    ) -> Vec<(Expr, Option<typed::Inline>)> {
        let Some(declared) = head.head_name().and_then(|name| self.type_constructor(name)) else {
            return Vec::new();
        };
        let Some(class) = declared.class() else { return Vec::new() };
        let at_instance = declared.bind(head);
        self.warn_of_missing_methods(class, head, written, span);
        let methods = class.methods.iter().map(|method| {
            let ty = at_instance.apply(method.ty);
            match written.iter().find(|one| one.name == method.name) {
                Some(own) => (self.written_method(own, ty), own.inline),
                None => (self.default_method(method, head, ty, span), None),
            }
        });
        methods.collect()
    }

    /// Derived code means the same whichever extensions are on.
    fn as_derived<T>(&mut self, class: Name, check: impl FnOnce(&mut Self) -> T) -> T {
        self.extensions = self
            .extensions
            .without(Extension::OverloadedStrings)
            .without(Extension::OverloadedLists);
        self.deriving = Some(class);
        let result = check(self);
        (self.extensions, self.deriving) = (self.module.extensions, None);
        result
    }

    fn written_method(&mut self, method: &named::Method, ty: Type) -> Expr {
        let (kind, span) = (MatchKind::Function(method.name.text()), method.span);
        let Some(scheme) = &method.signature else {
            return self.declared_function(&method.clauses, kind, ty, span, span);
        };
        let own = self.closed_scheme(scheme, Type::star());
        self.validate(own, Place::Signature, scheme.body.span);
        let body = self.declared_function(&method.clauses, kind, own, scheme.body.span, span);
        self.subsume(body, own, ty, scheme.body.span, Reason::Use(method.name.text()))
    }

    fn default_method(&mut self, method: &Method, head: Type, ty: Type, span: Span) -> Expr {
        let Some((name, value)) =
            method.default.and_then(|name| Some((name, self.solver.environment.value(name)?)))
        else {
            return Expr::Fail(
                known::MISSING_METHOD.name(),
                span,
                format!("No instance nor default method for class operation {}", method.name),
            );
        };
        // The class's variables are filled in directly, since the method's type may not mention them.
        let (mut at_instance, mut default) = (Substitution::default(), value.ty);
        for argument in head.all_arguments() {
            if let Node::Forall(var, _, rest) = default.node() {
                at_instance.insert(var, argument);
                default = rest;
            }
        }
        self.subsume(
            Expr::global(name),
            at_instance.apply(default),
            ty,
            span,
            Reason::Use(method.name.text()),
        )
    }

    /// Core has no types, so each method of the other instance is used as it is.
    fn coerced_body(&mut self, head: Type, other: Type, span: Span) -> InstanceBody {
        let (source, coercions) = self.coercion_needs(head, other);
        let goal = self.want(source, span, Reason::Expression);
        let methods = coercions.into_iter().map(|(method, coercion)| {
            self.want(coercion, span, Reason::Expression);
            (Expr::Method(method, goal), None)
        });
        let methods = methods.collect();
        InstanceBody { span, superclasses: self.superclass_goals(head, span), methods }
    }

    /// The instance whose methods are to be used, and what each method needs to be coerced.
    pub(super) fn coercion_needs(&mut self, head: Type, other: Type) -> (Type, Vec<(Name, Type)>) {
        let source = head.as_application().map_or(head, |(class, _)| class.apply(other));
        let Some(declared) = head.head_name().and_then(|name| self.type_constructor(name)) else {
            return (source, Vec::new());
        };
        let (from, to) = (declared.bind(source), declared.bind(head));
        let methods = declared.class().into_iter().flat_map(|class| &class.methods);
        (
            source,
            methods
                .map(|method| {
                    (
                        method.name,
                        self.solver
                            .coercible_constraint(from.apply(method.ty), to.apply(method.ty)),
                    )
                })
                .collect(),
        )
    }

    fn warn_of_missing_methods(
        &mut self,
        class: &Class,
        head: Type,
        written: &[named::Method],
        span: Span,
    ) {
        let lacking = |set: &Vec<Name>| {
            set.iter()
                .copied()
                .filter(|&name| written.iter().all(|one| one.name != name))
                .collect::<Vec<_>>()
        };
        let choices: Vec<_> = class.minimal.iter().map(lacking).collect();
        if !choices.is_empty() && choices.iter().all(|choice| !choice.is_empty()) {
            let choices = list(
                choices
                    .iter()
                    .map(|choice| list(choice.iter().map(|name| format!("`{name}`")), "and")),
                "or",
            );
            let message = format!(
                "the instance `{}` does not define {choices}",
                Printer::default().print(head)
            );
            self.report(Diagnostic::warning(
                codes::MISSING_METHODS,
                "missing-methods",
                span,
                message,
            ));
        }
    }
}
