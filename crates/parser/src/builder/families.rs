//! Declarations that start with `type`: synonyms, kind signatures, families and roles.

use dictum_lexer::{Kind, Token};
use dictum_syntax::{
    DeclarationKind, Dependency, Equation, Extension, Family, FamilyFlavour, QualifiedName, Role,
    Type, TypeKind,
};

use super::entries::{EntryKind, Place};
use super::{Builder, Entry};

/// `type flavour left :: kind = right | injectivity where equations`
pub struct TypeItem {
    /// `family` or `instance`
    pub flavour: Option<Kind>,
    pub left: Type,
    pub kind: Option<Type>,
    pub right: Option<Type>,
    pub injectivity: Option<Dependency>,
    pub equations: Option<Vec<Equation>>,
}

impl Builder<'_> {
    pub fn type_item(&self, item: TypeItem) -> Entry {
        self.entry(Some(EntryKind::Type(Box::new(item))))
    }

    pub(super) fn type_declaration(&self, item: TypeItem, place: Place) -> Option<DeclarationKind> {
        let is_plain = item.injectivity.is_none() && item.equations.is_none();
        let is_equation = is_plain && item.kind.is_none() && item.right.is_some();
        match (place, item.flavour) {
            (Place::Instance, Some(Kind::Family)) => self.misplaced("a type family", place),
            (_, Some(Kind::Family)) => self.type_family(item, place),
            (Place::Class, None) if !is_equation => self.type_family(item, place),
            (Place::Module, None) if is_equation => {
                Some(DeclarationKind::Synonym(self.type_head(item.left)?, item.right?))
            }
            (Place::Module, None) if is_plain && item.right.is_none() && item.kind.is_some() => {
                self.kind_signature(item.left, item.kind?)
            }
            _ if is_equation => {
                self.require(Extension::TypeFamilies, self.keyword(), "a type instance");
                Some(DeclarationKind::TypeInstance(self.equation(item.left, item.right?)))
            }
            _ => self.malformed(
                self.span(),
                "this should have the form `type Name parameters = Type`",
                "for a choice between constructors, use `data`",
            ),
        }
    }

    fn kind_signature(&self, left: Type, kind: Type) -> Option<DeclarationKind> {
        self.require(
            Extension::StandaloneKindSignatures,
            self.span(),
            "a standalone kind signature",
        );
        let head = self.type_head(left)?;
        match head.parameters.first() {
            None => Some(DeclarationKind::KindSignature(head.name, kind)),
            Some(first) => self.malformed(
                first.span,
                "a kind signature has no parameters",
                "write `type T :: Type -> Type`",
            ),
        }
    }

    fn type_family(&self, item: TypeItem, place: Place) -> Option<DeclarationKind> {
        self.require(Extension::TypeFamilies, self.keyword(), "a type family");
        let TypeItem { left, mut kind, right, injectivity, equations, .. } = item;
        let flavour = match equations {
            Some(_) if place == Place::Class => {
                return self.misplaced("a closed type family", place);
            }
            Some(equations) => FamilyFlavour::Closed(equations),
            None => FamilyFlavour::Open,
        };
        let mut result = None;
        if let Some(right) = right {
            let Some(binder) = kind.is_none().then(|| self.type_parameter(right)).flatten() else {
                return kind.and_then(|kind| {
                    self.malformed(
                        kind.span,
                        "the result is described twice",
                        "write `= (result :: Kind)`",
                    )
                });
            };
            self.require(
                Extension::TypeFamilyDependencies,
                binder.span,
                "naming a family's result",
            );
            (result, kind) = (Some(binder.name), binder.kind);
        } else if let Some(injectivity) = &injectivity {
            let hint = "write `type family F a = r | r -> a`";
            return self.malformed(injectivity.span, "the family's result has no name", hint);
        }
        let head = self.type_head(left)?;
        Some(DeclarationKind::Family(Family { head, flavour, kind, result, injectivity }))
    }

    pub fn equation(&self, left: Type, right: Type) -> Equation {
        let (binders, left) = match *left.kind {
            TypeKind::Forall(binders, left) => (Some(binders), left),
            _ => (None, left),
        };
        Equation { binders, left, right, span: self.span() }
    }

    pub fn roles(&self, name: QualifiedName, words: Vec<Token>) -> Entry {
        self.require(Extension::RoleAnnotations, self.span(), "a role annotation");
        let roles = words.iter().map(|word| match word.text.as_str() {
            _ if word.kind == Kind::Underscore => Some(None),
            "nominal" => Some(Some(Role::Nominal)),
            "representational" => Some(Some(Role::Representational)),
            "phantom" => Some(Some(Role::Phantom)),
            other => self.malformed(
                word.span,
                &format!("`{other}` is not a role"),
                "the roles are `nominal`, `representational` and `phantom`",
            ),
        });
        match roles.collect() {
            Some(roles) => self.declare(DeclarationKind::Roles(self.unqualified(name), roles)),
            None => self.entry(None),
        }
    }
}
