//! Classes: their superclasses, methods, defaults and associated families.
//!
//! A default method becomes an ordinary overloaded binding:
//!
//! ```text
//! class Eq a where x /= y = not (x == y)   ==>   $default$/= :: Eq a => a -> a -> Bool
//! ```

use dictum_named::{self as named, Extension, Visibility};
use dictum_source::Span;
use dictum_typed::{Component, MatchKind};
use dictum_types::{
    AssociatedFamily, Class, Method, Sort, Substitution, Type, TypeConstructor, Value, ValueSort,
    match_type,
};

use crate::checker::Checker;
use crate::codes;
use crate::kinding::Place;
use crate::term::declared;

impl<'a> Checker<'a> {
    pub(super) fn define_class(&mut self, declared: &TypeConstructor, class: &'a named::Class) {
        let superclasses = class.context.iter().map(|written| self.superclass(written)).collect();
        let methods: Vec<_> =
            class.methods.iter().map(|method| self.method(declared, method)).collect();
        let families = class
            .families
            .iter()
            .filter_map(|(head, _)| self.associated_family(declared, head, class))
            .collect();
        let is_required =
            |method: &&Method| method.default.is_none() && !method.name.as_str().starts_with('_');
        let required =
            || vec![methods.iter().filter(is_required).map(|method| method.name).collect()];
        let (minimal, dependencies) =
            (class.minimal.clone().unwrap_or_else(required), class.dependencies.clone());
        self.set_sort(
            declared.name,
            Sort::Class(Class { superclasses, methods, dependencies, families, minimal }),
        );
    }

    pub fn default_methods(&mut self) -> Vec<Component> {
        let defaults = std::mem::take(&mut self.declarations.defaults).into_iter().filter_map(
            |(name, method, signature)| {
                let (ty, kind) = (
                    self.solver.environment.value(name)?.ty,
                    MatchKind::Function(method.name.text()),
                );
                let body =
                    self.declared_function(&method.clauses, kind, ty, signature, method.span);
                Some(Component {
                    recursive: false,
                    groups: vec![declared(name, method.inline, body)],
                })
            },
        );
        defaults.collect()
    }

    fn superclass(&mut self, written: &named::Type) -> Type {
        let constraint = self.check_constraints(std::slice::from_ref(written))[0];
        let constraint = self.close(constraint);
        self.validate_constraint(constraint, Place::Superclass, written.span);
        if constraint.split_scheme().2.head_name().is_none()
            && !constraint.has(dictum_types::Flags::ERROR)
        {
            self.require(Extension::UndecidableSuperClasses, written.span, || {
                "a superclass that is not headed by a class".into()
            });
        }
        constraint
    }

    fn method(&mut self, class: &TypeConstructor, written: &'a named::MethodDeclaration) -> Method {
        let ty = self.method_signature(class, &written.scheme);
        self.check_method_context(class, ty, written.scheme.body.span);
        let value = Value { ty: self.overloaded(class, ty), sort: ValueSort::Method };
        self.solver.environment.define_value(written.name, value);
        if written.default.is_none() && written.default_signature.is_some() {
            self.error(
                codes::ILLEGAL_DECLARATION,
                written.span,
                format!("`{}` has a default signature but no default", written.name),
            );
        }
        let default = written.default.as_ref().map(|body| {
            let name = self.generate_name(&format!("default${}", written.name));
            let special = written.default_signature.as_ref();
            let own = special.map_or(ty, |scheme| self.method_signature(class, scheme));
            let value = Value { ty: self.overloaded(class, own), sort: ValueSort::Plain };
            self.solver.environment.define_value(name, value);
            self.declarations.generated_exports.push(name);
            self.declarations.defaults.push((
                name,
                body,
                special.unwrap_or(&written.scheme).body.span,
            ));
            name
        });
        Method { name: written.name, ty, default }
    }

    fn method_signature(&mut self, class: &TypeConstructor, scheme: &named::Scheme) -> Type {
        let (ty, span) = (self.closed_scheme(scheme, Type::star()), scheme.body.span);
        self.validate(ty, Place::Signature, span);
        self.doubt(self.overloaded(class, ty), span);
        ty
    }

    fn check_method_context(&mut self, class: &TypeConstructor, ty: Type, span: Span) {
        let is_about_class = |constraint: &Type| {
            let vars = constraint.vars();
            !vars.is_empty() && vars.iter().all(|var| class.parameters.contains(var))
        };
        if !self.has(Extension::MultiParamTypeClasses)
            && ty.split_scheme().1.iter().any(is_about_class)
        {
            self.require(Extension::ConstrainedClassMethods, span, || {
                "a method that constrains only the class's variable".into()
            });
        }
    }

    /// `forall a. C a => ty`
    fn overloaded(&self, class: &TypeConstructor, ty: Type) -> Type {
        class.vars().into_iter().rfold(Type::qualified(&[class.applied()], ty), |body, var| {
            let is_written = self.quantifiers.contains_key(&var);
            Type::forall(
                &[var],
                if is_written { Visibility::Specified } else { Visibility::Inferred },
                body,
            )
        })
    }

    fn associated_family(
        &mut self,
        class: &TypeConstructor,
        head: &named::Head,
        written: &named::Class,
    ) -> Option<AssociatedFamily> {
        let class_vars = class.vars();
        let family = self.type_constructor(head.name)?;
        let shared: Vec<_> =
            family.vars().into_iter().map(|var| class_vars.contains(&var).then_some(var)).collect();
        if !class.parameters.is_empty() && shared.iter().all(Option::is_none) {
            self.error(
                codes::ILLEGAL_DECLARATION,
                head.span,
                format!("`{}` mentions none of its class's variables", head.name),
            );
        }
        let mut defaults =
            written.family_defaults.iter().filter(|equation| equation.head.family == head.name);
        let default = defaults.next().and_then(|equation| self.equation(equation));
        if let Some(second) = defaults.next() {
            self.error(
                codes::ILLEGAL_EQUATION,
                second.head.applied.span,
                format!("`{}` has more than one default", head.name),
            );
        }
        if let Some(equation) = &default
            && !match_type(
                &equation.vars,
                equation.lhs,
                family.applied(),
                &mut Substitution::default(),
            )
        {
            self.error(
                codes::ILLEGAL_EQUATION,
                equation.span,
                "the arguments of a default must be distinct type variables",
            );
        }
        Some(AssociatedFamily { name: head.name, shared, default })
    }
}
