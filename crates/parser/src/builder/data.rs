//! `data` and `newtype` declarations, whose constructors were parsed as types.

use dictum_lexer::{Kind, Token};
use dictum_source::{Diagnostic, Span};
use dictum_syntax::{
    Constructor, ConstructorField, ConstructorForm, DataBody, DataInstance, DeclarationKind,
    Deriving, Extension, Family, FamilyFlavour, Identifier, Strategy, Strictness, Type, TypeKind,
};

use super::entries::{EntryKind, Place};
use super::types::{Scheme, components, spine};
use super::{Builder, Entry, StandIn};
use crate::codes;

/// Anything that starts with `data` or `newtype`.
pub struct DataItem {
    pub is_newtype: bool,
    /// `family` or `instance`
    pub flavour: Option<Kind>,
    pub left: Type,
    pub kind: Option<Type>,
    pub constructors: Option<Vec<Constructor>>,
    pub deriving: Vec<Deriving>,
}

/// `x, y :: t`
pub struct FieldGroup {
    pub names: Vec<Identifier>,
    pub ty: Type,
}

impl Builder<'_> {
    pub fn data_item(&self, item: DataItem) -> Entry {
        if let Some(second) = item.deriving.get(1) {
            self.require(Extension::DerivingStrategies, second.span, "a second `deriving` clause");
        }
        // A constructor that was rejected leaves none, and the declaration goes with it.
        let is_broken =
            item.constructors.as_ref().is_some_and(Vec::is_empty) && self.has_error_inside();
        self.entry((!is_broken).then(|| EntryKind::Data(Box::new(item))))
    }

    fn has_error_inside(&self) -> bool {
        let last = self.diagnostics.borrow().last().and_then(Diagnostic::span);
        last.is_some_and(|span| self.span().contains(span))
    }

    pub(super) fn data_declaration(&self, item: DataItem, place: Place) -> Option<DeclarationKind> {
        let flavour = match (place, item.flavour) {
            (Place::Module, None) => None,
            (Place::Module | Place::Class, Some(Kind::Family)) | (Place::Class, None) => {
                Some(Kind::Family)
            }
            (Place::Module | Place::Instance, Some(Kind::Instance)) | (Place::Instance, None) => {
                Some(Kind::Instance)
            }
            _ => return self.misplaced("this declaration", place),
        };
        if flavour == Some(Kind::Family) {
            return self.data_family(item, place);
        }
        let DataItem { is_newtype, left, kind, constructors, deriving, .. } = item;
        kind.iter().for_each(|kind| self.require_kind_signatures(kind));
        if constructors.is_none() && !is_newtype {
            self.require(
                Extension::EmptyDataDecls,
                self.span(),
                "a data type with no constructors",
            );
        }
        let constructors = constructors.unwrap_or_default();
        let mut body = DataBody { is_newtype, context: Vec::new(), kind, constructors, deriving };
        if flavour.is_some() {
            self.require(Extension::TypeFamilies, self.keyword(), "a data instance");
            let Scheme { binders, context, body: left } = Scheme::of(left);
            body.context = context;
            self.check_body(&body)?;
            return Some(DeclarationKind::DataInstance(DataInstance { binders, left, body }));
        }
        let head;
        (body.context, head) = self.context_and_head(left)?;
        self.check_body(&body)?;
        Some(DeclarationKind::Data(head, body))
    }

    fn data_family(&self, item: DataItem, place: Place) -> Option<DeclarationKind> {
        if item.is_newtype || item.constructors.is_some() || !item.deriving.is_empty() {
            return match item.flavour {
                None => self.misplaced("a data type", place),
                Some(_) => self.malformed(
                    self.span(),
                    "a data family has no constructors of its own",
                    "put them in a `data instance`",
                ),
            };
        }
        self.require(Extension::TypeFamilies, self.keyword(), "a data family");
        let (head, flavour) = (self.type_head(item.left)?, FamilyFlavour::Data);
        let family = Family { head, flavour, kind: item.kind, result: None, injectivity: None };
        Some(DeclarationKind::Family(family))
    }

    fn check_body(&self, body: &DataBody) -> Option<()> {
        if let Some(first) = body.context.first() {
            self.require(Extension::DatatypeContexts, first.span, "a context on a data type");
        }
        let (span, message) = match body.constructors.as_slice() {
            _ if !body.is_newtype => return Some(()),
            [only] => match only.fields.as_slice() {
                [field] if field.strictness == Strictness::Unmarked => return Some(()),
                [field] => (field.ty.span, "the field of a newtype cannot have a strictness mark"),
                _ => (only.span, "the constructor of a newtype must have exactly one field"),
            },
            _ => (self.span(), "a newtype must have exactly one constructor"),
        };
        self.malformed(span, message, "use `data` instead of `newtype`")
    }

    pub fn constructors(&self, written: Vec<Type>) -> Vec<Constructor> {
        let constructors = written.into_iter().map(|ty| self.constructor(ty));
        constructors.collect::<Option<_>>().unwrap_or_default()
    }

    fn constructor(&self, ty: Type) -> Option<Constructor> {
        let span = ty.span;
        let Scheme { binders, context, body } = Scheme::of(ty);
        if binders.is_some() {
            self.waive(Extension::ExplicitForAll, span);
        }
        if (binders.is_some() || !context.is_empty()) && !self.has(Extension::GADTs) {
            let what = "a constructor with a `forall` or a context";
            self.require(Extension::ExistentialQuantification, span, what);
        }
        let (mut head, mut arguments) = spine(body);
        let mut form = ConstructorForm::Prefix;
        if let TypeKind::Operators(left, rest) = &mut *head.kind
            && rest.len() == 1
        {
            let (operator, right) = rest.pop()?;
            self.waive(Extension::TypeOperators, operator.span);
            (arguments, form) = (vec![left.clone(), right], ConstructorForm::Infix);
            head = operator;
        }
        let name = match *head.kind {
            TypeKind::Constructor(name) if name.is_constructor() => self.unqualified(name),
            _ => return self.not_a_constructor(&head),
        };
        let (form, fields) = self.constructor_fields(form, arguments);
        Some(Constructor { name, binders, context, form, fields, result: None, span })
    }

    fn not_a_constructor<T>(&self, head: &Type) -> Option<T> {
        let hint = match *head.kind {
            TypeKind::Variable(name) if !super::is_stand_in(name.text) => {
                "it must start with a capital letter"
            }
            TypeKind::Function(..) => {
                "fields are not joined by arrows; a field that is a function needs parentheses"
            }
            _ => "each constructor has a name, and then the types of its fields",
        };
        self.malformed(head.span, "expected the name of a constructor", hint)
    }

    fn constructor_fields(
        &self,
        form: ConstructorForm,
        arguments: Vec<Type>,
    ) -> (ConstructorForm, Vec<ConstructorField>) {
        if let [only] = arguments.as_slice()
            && let TypeKind::Variable(name) = *only.kind
        {
            match self.claim(name.text) {
                Some(StandIn::Record(fields)) => return (ConstructorForm::Record, fields),
                Some(StandIn::MarkedField(field)) => return (form, vec![field]),
                _ => {}
            }
        }
        (form, arguments.into_iter().map(|ty| self.field(ty)).collect())
    }

    fn field(&self, ty: Type) -> ConstructorField {
        if let TypeKind::Variable(name) = *ty.kind {
            match self.claim(name.text) {
                Some(StandIn::MarkedField(field)) => return field,
                Some(other) => _ = self.stand_ins.borrow_mut().insert(name.text, (other, ty.span)),
                None => {}
            }
        }
        ConstructorField { name: None, strictness: Strictness::Unmarked, ty }
    }

    pub fn marked_type(&self, mark: Token, ty: Type) -> Type {
        let strictness =
            if mark.kind == Kind::Bang { Strictness::Strict } else { Strictness::Lazy };
        if strictness == Strictness::Lazy {
            self.require(Extension::StrictData, mark.span, "`~` on a field");
        }
        let field = ConstructorField { name: None, strictness, ty };
        self.ty(TypeKind::Variable(self.set_aside(StandIn::MarkedField(field))))
    }

    pub fn field_declarations(&self, groups: Vec<FieldGroup>) -> Type {
        self.require(Extension::TraditionalRecordSyntax, self.span(), "record syntax");
        let fields = groups.into_iter().flat_map(|FieldGroup { names, ty }| {
            let field = self.field(ty);
            names
                .into_iter()
                .map(move |name| ConstructorField { name: Some(name), ..field.clone() })
        });
        self.ty(TypeKind::Variable(self.set_aside(StandIn::Record(fields.collect()))))
    }

    pub fn gadt_block(&self, groups: Vec<Vec<Constructor>>) -> Vec<Constructor> {
        if !self.has(Extension::GADTSyntax) {
            self.require(Extension::GADTs, self.keyword(), "declaring constructors with `where`");
        }
        groups.into_iter().flatten().collect()
    }

    pub fn gadt_constructors(&self, names: Vec<Identifier>, ty: Type) -> Vec<Constructor> {
        let Scheme { binders, context, body: mut result } = Scheme::of(ty);
        let mut arguments = Vec::new();
        loop {
            match *result.kind {
                TypeKind::Function(argument, rest) => {
                    arguments.push(argument);
                    result = rest;
                }
                TypeKind::Parenthesised(inner) => result = inner,
                _ => break,
            }
        }
        let (form, fields) = self.constructor_fields(ConstructorForm::Prefix, arguments);
        if let TypeKind::Forall(..) | TypeKind::VisibleForall(..) | TypeKind::Qualified(..) =
            *result.kind
        {
            self.report(nested_quantifier(result.span));
        }
        let (result, span) = (Some(result), self.span());
        let first = Constructor { name: names[0], binders, context, form, fields, result, span };
        names.into_iter().map(|name| Constructor { name, ..first.clone() }).collect()
    }

    pub fn deriving(&self, strategy: Option<Strategy>, classes: Type) -> Deriving {
        Deriving { strategy, classes: components(classes), span: self.span() }
    }

    pub fn strategy(&self, strategy: Strategy) -> Strategy {
        match strategy {
            Strategy::Via(_) => self.require(Extension::DerivingVia, self.span(), "`via`"),
            _ => self.require(Extension::DerivingStrategies, self.span(), "a deriving strategy"),
        }
        strategy
    }
}

fn nested_quantifier(span: Span) -> Diagnostic {
    Diagnostic::error(
        codes::MALFORMED,
        span,
        "a constructor's type cannot have a nested `forall` or context",
    )
    .hint("write `C :: forall a. Context a => Field -> T a`, with no parentheses round the whole")
}
