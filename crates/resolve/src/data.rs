//! The heads of type declarations, and the bodies of data types.

use dictum_named::{
    Constructor, Data, Deriving, Extension, FieldDeclaration, Form, Head, Strategy, TypeBody,
    TypeDeclaration, Visibility,
};
use dictum_syntax::{self as syntax, ConstructorForm, DeclarationKind, Strictness};

use crate::entity::Namespace;
use crate::resolver::Resolver;

/// The `k` of `(t :: k)`. At the top of a right-hand side, it binds its variables.
pub fn outer_kind(ty: &syntax::Type) -> Option<&syntax::Type> {
    match &*ty.kind {
        syntax::TypeKind::Parenthesised(inner) => outer_kind(inner),
        syntax::TypeKind::Signature(_, kind) => Some(kind),
        _ => None,
    }
}

impl Resolver<'_> {
    /// Nothing, for a declaration that introduces no type.
    pub fn type_declaration(
        &mut self,
        declaration: &syntax::Declaration,
    ) -> Option<TypeDeclaration> {
        let (head, body) = self.scoped(|this| match &*declaration.kind {
            DeclarationKind::Data(head, body) => {
                let head = this.head(head, body.kind.as_ref());
                this.derived.extend(body.deriving.first().map(|_| head.name));
                Some((head, TypeBody::Data(this.data(body))))
            }
            DeclarationKind::Synonym(head, body) => {
                let head = Head { result: None, ..this.head(head, outer_kind(body)) };
                Some((head, TypeBody::Synonym(this.ty(body))))
            }
            DeclarationKind::Family(family) => {
                let (head, family) = this.family(family);
                Some((head, TypeBody::Family(family)))
            }
            DeclarationKind::Class(class) => {
                let (head, class) = this.class(class);
                Some((head, TypeBody::Class(class)))
            }
            _ => None,
        })?;
        Some(TypeDeclaration { head, kind_signature: None, roles: None, body })
    }

    /// Leaves the head's variables in scope. Any that were there already are those of a class,
    /// which an associated family shares.
    pub fn head(&mut self, head: &syntax::TypeHead, result: Option<&syntax::Type>) -> Head {
        let (implicit, (parameters, result)) = self.binding_mentions(true, |this| {
            let parameters =
                this.type_binders_sharing(&head.parameters, Visibility::Required, true);
            (parameters, result.map(|kind| this.ty(kind)))
        });
        Head { span: head.name.span, name: self.own(head.name), implicit, parameters, result }
    }

    pub fn data(&mut self, body: &syntax::DataBody) -> Data {
        let context = self.all_types(&body.context);
        let constructors =
            body.constructors.iter().filter_map(|it| self.data_constructor(it)).collect();
        // A derived instance is no part of the type, so what it mentions does not order the type.
        let mentions = self.types.mentions.len();
        let mut deriving = Vec::new();
        for clause in &body.deriving {
            for class in &clause.classes {
                deriving.push(self.scoped(|this| {
                    let class = this.open_scheme(class, true);
                    Deriving { strategy: this.strategy(clause.strategy.as_ref()), class }
                }));
            }
        }
        self.types.mentions.truncate(mentions);

        Data { is_newtype: body.is_newtype, context, constructors, deriving }
    }

    /// The type after `via` sees the variables of the class or the instance.
    pub fn strategy(&mut self, strategy: Option<&syntax::Strategy>) -> Option<Strategy> {
        Some(match strategy? {
            syntax::Strategy::Stock => Strategy::Stock,
            syntax::Strategy::Newtype => Strategy::Newtype,
            syntax::Strategy::AnyClass => Strategy::AnyClass,
            syntax::Strategy::Via(ty) => Strategy::Via(Box::new(self.scheme(ty))),
        })
    }

    fn data_constructor(&mut self, written: &syntax::Constructor) -> Option<Constructor> {
        self.definition_at(Namespace::Value, written.name)?;
        let is_gadt = written.result.is_some();
        let hidden = is_gadt.then(|| std::mem::take(&mut self.locals.types));
        let (implicit, constructor) = self.scoped(|this| {
            this.binding_mentions(is_gadt && written.binders.is_none(), |this| {
                this.constructor_parts(written)
            })
        });
        if let Some(hidden) = hidden {
            self.locals.types = hidden;
        }
        Some(Constructor { implicit, ..constructor })
    }

    fn constructor_parts(&mut self, written: &syntax::Constructor) -> Constructor {
        let name = self.own(written.name);
        let binders = self
            .type_binders(written.binders.as_deref().unwrap_or_default(), Visibility::Specified);
        let context = self.all_types(&written.context);
        let record = self.records.get(&name).cloned();
        let field = |(place, field): (usize, &syntax::ConstructorField)| FieldDeclaration {
            label: record.as_ref().and_then(|record| record.labels.get(place).copied()),
            is_strict: match field.strictness {
                Strictness::Unmarked => self.has(Extension::StrictData),
                marked => marked == Strictness::Strict,
            },
            ty: self.ty(&field.ty),
        };
        let fields = written.fields.iter().enumerate().map(field).collect();
        let result = written.result.as_ref().map(|result| self.ty(result));
        let form = self.form(written);
        Constructor {
            span: written.name.span,
            name,
            implicit: Vec::new(),
            binders,
            context,
            fields,
            result,
            form,
        }
    }

    /// In GADT syntax, a binary operator is infix if it has a fixity declaration.
    fn form(&mut self, written: &syntax::Constructor) -> Form {
        let name = self.own(written.name);
        let is_infix_gadt = written.result.is_some()
            && written.name.is_operator()
            && written.fields.len() == 2
            && self.fixities.contains_key(&name);
        match written.form {
            ConstructorForm::Record => Form::Record,
            ConstructorForm::Prefix if !is_infix_gadt => Form::Prefix,
            _ => {
                let fixity = self.fixity_of(name);
                Form::Infix { precedence: fixity.precedence, associativity: fixity.associativity }
            }
        }
    }
}
