//! Type and data families, their equations and their instances.

use dictum_named::{
    Equation, Family, FamilyHead, FamilyInstance, Flavour, Head, Type, TypeBinder, TypeKind,
    Visibility,
};
use dictum_source::{Diagnostic, Name};
use dictum_syntax::{self as syntax, DeclarationKind, FamilyFlavour, Identifier};

use crate::codes;
use crate::data::outer_kind;
use crate::entity::Namespace;
use crate::resolver::Resolver;
use crate::types::head_name;

/// What may stand at the head of an equation.
#[derive(Clone, Copy)]
pub enum Expected {
    Any,
    /// In a closed family, that family.
    Family(Name),
    /// In a class or an instance, a family of the class.
    MemberOf(Name),
}

fn is_erroneous(ty: &Type) -> bool {
    match &ty.kind {
        TypeKind::Apply(inner, _) | TypeKind::ApplyKind(inner, _) => is_erroneous(inner),
        kind => matches!(kind, TypeKind::Error),
    }
}

impl Resolver<'_> {
    pub fn family(&mut self, written: &syntax::Family) -> (Head, Family) {
        let (head, injective) = self.scoped(|this| {
            let head = this.head(&written.head, written.kind.as_ref());
            let Some(injectivity) = &written.injectivity else { return (head, Vec::new()) };
            for &name in &injectivity.from {
                if written.result.is_none_or(|result| result.text != name.text) {
                    let message = format!("`{name}` is not the name of the family's result");
                    this.error(codes::UNKNOWN_TYPE_VARIABLE, name.span, message);
                }
            }
            let injective = this.parameter_places(&injectivity.to, &head.parameters);
            (head, injective)
        });
        let flavour = match &written.flavour {
            FamilyFlavour::Data => Flavour::Data,
            FamilyFlavour::Open => Flavour::Open,
            FamilyFlavour::Closed(equations) => {
                let resolve = |equation| self.equation(equation, Expected::Family(head.name));
                Flavour::Closed(equations.iter().filter_map(resolve).collect())
            }
        };
        (head, Family { flavour, injective })
    }

    /// The places of these variables among the parameters. A kind variable has none.
    pub fn parameter_places(
        &mut self,
        names: &[Identifier],
        parameters: &[TypeBinder],
    ) -> Vec<usize> {
        let place = |&name: &Identifier| {
            let variable = self.locals.types.get(name.text);
            if variable.is_none() {
                self.unknown_type_variable(name);
            }
            parameters.iter().position(|parameter| Some(parameter.variable) == variable)
        };
        names.iter().filter_map(place).collect()
    }

    /// Nothing, for an error or for a declaration of another sort.
    pub fn family_instance(
        &mut self,
        declaration: &syntax::Declaration,
        expected: Expected,
    ) -> Option<FamilyInstance> {
        match &*declaration.kind {
            DeclarationKind::TypeInstance(equation) => {
                self.equation(equation, expected).map(FamilyInstance::Type)
            }
            DeclarationKind::DataInstance(instance) => self.scoped(|this| {
                let kind = instance.body.kind.as_ref();
                let (head, result) =
                    this.family_head(instance.binders.as_deref(), &instance.left, kind, expected);
                let data = this.data(&instance.body);
                let head = head?;
                this.derived.extend(data.deriving.first().map(|_| head.family));
                Some(FamilyInstance::Data { head, result, data })
            }),
            _ => None,
        }
    }

    pub fn equation(&mut self, written: &syntax::Equation, expected: Expected) -> Option<Equation> {
        self.scoped(|this| {
            let kind = outer_kind(&written.right);
            let (head, _) =
                this.family_head(written.binders.as_deref(), &written.left, kind, expected);
            let rhs = this.ty(&written.right);
            Some(Equation { head: head?, rhs })
        })
    }

    /// A left side and the kind of its result. Their variables are left in scope.
    fn family_head(
        &mut self,
        binders: Option<&[syntax::TypeBinder]>,
        left: &syntax::Type,
        kind: Option<&syntax::Type>,
        expected: Expected,
    ) -> (Option<FamilyHead>, Option<Type>) {
        let (implicit, (binders, applied, kind)) =
            self.binding_mentions(binders.is_none(), |this| {
                let binders = this.type_binders(binders.unwrap_or_default(), Visibility::Specified);
                if let Expected::MemberOf(class) = expected {
                    this.types.associated_with = Some(class);
                }
                let applied = this.ty(left);
                this.types.associated_with = None;
                (binders, applied, kind.map(|kind| this.ty(kind)))
            });
        let family = self.applied_family(&applied, expected);
        (family.map(|family| FamilyHead { family, implicit, binders, applied }), kind)
    }

    fn applied_family(&mut self, applied: &Type, expected: Expected) -> Option<Name> {
        let is_member = |name: Name, class| {
            let member = self.find_member(Namespace::Type, name.text(), class);
            member.is_some_and(|member| self.globals.entity(member).name == name)
        };
        let (code, message) = match (head_name(applied), expected) {
            (None, _) if is_erroneous(applied) => return None,
            (None, _) => {
                (codes::FAMILY_HEAD, "this must start with the name of a family".to_owned())
            }
            (Some(name), Expected::Family(family)) if name != family => {
                (codes::FAMILY_HEAD, format!("an equation of `{family}` cannot define `{name}`"))
            }
            (Some(name), Expected::MemberOf(class)) if !is_member(name, class) => {
                (codes::NOT_A_MEMBER, format!("`{name}` is not an associated type of `{class}`"))
            }
            (Some(name), _) => return Some(name),
        };
        self.report(Diagnostic::error(code, applied.span, message));
        None
    }
}
