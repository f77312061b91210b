//! The `Rep` and `Rep1` types of derived `Generic` instances.
//!
//! ```text
//! data T = A | B Int   ==>   Rep T = D1 _ (C1 _ U1 :+: C1 _ (S1 _ (Rec0 Int)))
//! ```
//!
//! Sums and products are balanced, as the derived `from` and `to` expect.

use dictum_known as known;
use dictum_named::{Associativity, Form};
use dictum_source::{Name, Span};
use dictum_typed::Strictness;
use dictum_types::{Constructor, Equation, Field, Instance, Node, Reason, Substitution, Type};

use crate::checker::Checker;
use crate::declaration::subject::Analysed;

/// Builds types out of the constructors of `GHC.Generics`, inferring their kind arguments.
struct Builder<'c, 'a> {
    checker: &'c mut Checker<'a>,
    span: Span,
    last: Option<Type>,
    needs: Vec<Type>,
}

impl Checker<'_> {
    /// Returns what the instance's context must give: `Generic1` maps over composed functors.
    pub(super) fn define_representation(
        &mut self,
        instance: &Instance,
        analysed: &Analysed,
        last: Option<Type>,
    ) -> Vec<Type> {
        let family = if last.is_some() { "Rep1" } else { "Rep" };
        let (lhs, rhs, needs) = self.nested(|checker| {
            let mut builder = Builder { checker, span: instance.span, last, needs: Vec::new() };
            let (lhs, rhs) =
                (builder.ty(family, &instance.head.arguments()), builder.data_type(analysed));
            let kinds = [lhs, rhs].map(|ty| builder.checker.solver.environment.kind_of(ty));
            builder.checker.equate(kinds[1], kinds[0], instance.span, Reason::Kind);
            (lhs, rhs, builder.needs)
        });
        let (lhs, rhs) = (self.close(lhs), self.close(rhs));
        self.add_equation(
            generic(family),
            Equation { span: instance.span, vars: lhs.vars(), lhs, rhs },
        );
        needs
    }
}

impl Builder<'_, '_> {
    fn data_type(&mut self, analysed: &Analysed) -> Type {
        let name = analysed.subject.name;
        let package = if name.module().is_library() { "base" } else { "main" };
        let texts = [name.as_str(), name.module().as_str(), package].map(text);
        let meta = self.promoted(
            generic("MetaData"),
            &[&texts[..], &[truth(analysed.subject.is_newtype)]].concat(),
        );
        let constructors: Vec<_> =
            analysed.constructors.iter().map(|(one, types)| self.constructor(one, types)).collect();
        let sum = self.balanced(&constructors, "V1", ":+:");
        self.wrapped("D", meta, sum)
    }

    fn constructor(&mut self, constructor: &Constructor, types: &[Type]) -> Type {
        let fixity = match constructor.form {
            Form::Infix { precedence, associativity } => {
                let side = match associativity {
                    Associativity::Left => "LeftAssociative",
                    Associativity::Right => "RightAssociative",
                    Associativity::None => "NotAssociative",
                };
                let side = self.promoted(generic(side), &[]);
                self.promoted(generic("InfixI"), &[side, Type::natural(precedence.into())])
            }
            _ => self.promoted(generic("PrefixI"), &[]),
        };
        let meta = self.promoted(
            generic("MetaCons"),
            &[text(constructor.name.as_str()), fixity, truth(constructor.form == Form::Record)],
        );
        let fields: Vec<_> = constructor
            .fields
            .iter()
            .zip(types)
            .map(|(field, &ty)| self.field(field, ty))
            .collect();
        let product = self.balanced(&fields, "U1", ":*:");
        self.wrapped("C", meta, product)
    }

    fn field(&mut self, field: &Field, ty: Type) -> Type {
        let label = match field.label {
            Some(label) => self.promoted(known::JUST.name(), &[text(label.text.as_str())]),
            None => self.promoted(known::NOTHING.name(), &[]),
        };
        let is_lazy = field.strictness == Strictness::Lazy;
        let (written, decided) = if is_lazy {
            ("NoSourceStrictness", "DecidedLazy")
        } else {
            ("SourceStrict", "DecidedStrict")
        };
        let [unpacked, written, decided] = ["NoSourceUnpackedness", written, decided]
            .map(|name| self.promoted(generic(name), &[]));
        let (meta, contents) = (
            self.promoted(generic("MetaSel"), &[label, unpacked, written, decided]),
            self.contents(ty),
        );
        self.wrapped("S", meta, contents)
    }

    fn contents(&mut self, ty: Type) -> Type {
        match (self.last.filter(|&last| ty.expanded().mentions(last)), ty.as_application()) {
            (None, _) => {
                let tag = self.ty("R", &[]);
                self.ty("K1", &[tag, ty])
            }
            (Some(last), Some((container, inner))) if inner.plain() == last => {
                self.ty("Rec1", &[container])
            }
            (Some(_), Some((container, inner))) => {
                self.needs.push(Type::known(&known::FUNCTOR).apply(container));
                let inner = self.contents(inner);
                self.ty(":.:", &[container, inner])
            }
            (Some(_), None) => self.ty("Par1", &[]),
        }
    }

    fn wrapped(&mut self, tag: &str, meta: Type, contents: Type) -> Type {
        let tag = self.ty(tag, &[]);
        self.ty("M1", &[tag, meta, contents])
    }

    fn balanced(&mut self, parts: &[Type], empty: &str, join: &str) -> Type {
        match parts {
            [] => self.ty(empty, &[]),
            [only] => *only,
            _ => {
                let halves = <[_; 2]>::from(parts.split_at(parts.len() / 2))
                    .map(|half| self.balanced(half, empty, join));
                self.ty(join, &halves)
            }
        }
    }

    fn ty(&mut self, name: &str, arguments: &[Type]) -> Type {
        let kind = self
            .checker
            .type_constructor(generic(name))
            .map_or_else(Type::error, |declared| declared.kind);
        self.applied(kind, arguments, |kinds| Type::constructor(generic(name), kinds))
    }

    fn promoted(&mut self, name: Name, arguments: &[Type]) -> Type {
        let kind = self
            .checker
            .solver
            .environment
            .constructor(name)
            .map_or_else(Type::error, |found| found.signature);
        self.applied(kind, arguments, |kinds| Type::promoted(name, kinds))
    }

    fn applied(
        &mut self,
        kind: Type,
        arguments: &[Type],
        head: impl FnOnce(&[Type]) -> Type,
    ) -> Type {
        let (vars, _, body) = kind.split_scheme();
        let mut unknowns = Substitution::default();
        let kinds: Vec<_> =
            vars.into_iter().map(|var| unknowns.instantiate(var, self.checker.level())).collect();
        for (&argument, parameter) in arguments.iter().zip(unknowns.apply(body).split_functions().0)
        {
            let actual = self.checker.solver.environment.kind_of(argument);
            self.checker.equate(actual, parameter, self.span, Reason::Kind);
        }
        head(&kinds).apply_all(arguments.iter().copied())
    }
}

fn generic(text: &str) -> Name {
    Name::new(known::GENERIC.name().module(), text)
}

fn text(text: &str) -> Type {
    Type::new(Node::Symbol(text.into()))
}

fn truth(value: bool) -> Type {
    Type::promoted(if value { known::TRUE.name() } else { known::FALSE.name() }, &[])
}
