//! Constructors and field selectors.

use dictum_known as known;
use dictum_named::{self as named, Extension, Visibility};
use dictum_source::{Diagnostic, Name, Span};
use dictum_typed::{ForeignType, Strictness};
use dictum_types::{
    Binding, Constructor, ConstructorSort, DataType, Field, Flags, Printer, Sort, Substitution,
    Type, Value, ValueSort, Var, match_type,
};
use rustc_hash::FxHashMap;

use crate::checker::Checker;
use crate::codes;
use crate::declaration::Template;
use crate::kinding::{Place, in_dependency_order};

/// A constructor's declaration with its types elaborated.
pub(super) struct Parts {
    vars: Vec<(Var, Visibility)>,
    context: Vec<Type>,
    fields: Vec<Type>,
    result: Option<Type>,
}

impl<'a> Checker<'a> {
    pub(super) fn define_data(&mut self, parent: Name, template: &Template, data: &'a named::Data) {
        let context = self.check_constraints(&data.context);
        for (written, &constraint) in data.context.iter().zip(&context) {
            self.close(constraint);
            self.validate_constraint(constraint, Place::Superclass, written.span);
        }
        let mut selectors = FxHashMap::default();
        for (tag, written) in (0..).zip(&data.constructors) {
            let sort = ConstructorSort::Data { parent, tag };
            let constructor =
                self.nested(|checker| checker.data_constructor(written, template, &context, sort));
            if data.is_newtype && constructor.refines() {
                let message = "the constructor of a newtype cannot have existential variables, a context or a special result type";
                self.error(codes::ILLEGAL_DECLARATION, written.span, message);
            }
            self.define_selectors(parent, &constructor, &mut selectors, written.span);
            self.solver.environment.define_constructor(constructor);
        }
        let constructors =
            data.constructors.iter().map(|one| (one.name, one.fields.len() as u32)).collect();
        self.set_sort(parent, Sort::Data(DataType { constructors, is_newtype: data.is_newtype }));
        self.declarations.data_types.push(parent);
        self.declarations
            .deriving
            .extend(data.deriving.iter().map(|deriving| (template.clone(), deriving)));
    }

    pub(super) fn constructor_parts(&mut self, written: &named::Constructor) -> Parts {
        let implicit = self.bind_implicit(&written.implicit);
        let binders = self.bind_binders(&written.binders);
        let context = self.check_constraints(&written.context);
        let fields =
            written.fields.iter().map(|field| self.check_type(&field.ty, Type::star())).collect();
        let result = written.result.as_ref().map(|result| self.check_type(result, Type::star()));
        let implicit =
            in_dependency_order(&implicit).into_iter().map(|var| (var, Visibility::Specified));
        Parts { vars: implicit.chain(binders).collect(), context, fields, result }
    }

    fn data_constructor(
        &mut self,
        written: &named::Constructor,
        template: &Template,
        data_context: &[Type],
        sort: ConstructorSort,
    ) -> Constructor {
        let Parts { mut vars, context, fields, result } = self.constructor_parts(written);
        let quantified = |vars: &[(Var, Visibility)], body| {
            vars.iter().rfold(body, |body, one| Type::forall(&[one.0], one.1, body))
        };
        let function = Type::functions(&fields, result.unwrap_or(template.ty));
        self.solver.solve();
        let inferred =
            self.generalise_kinds(quantified(&vars, Type::qualified(&context, function)));
        vars.splice(..0, inferred.into_iter().map(|var| (var, Visibility::Inferred)));
        for (field, &ty) in written.fields.iter().zip(&fields) {
            self.validate(ty, Place::Inner, field.ty.span);
        }
        for (one, &constraint) in written.context.iter().zip(&context) {
            self.validate_constraint(constraint, Place::Signature, one.span);
        }
        // A datatype context constrains only the constructors whose fields mention its variables.
        let is_relevant = |constraint: &Type| {
            constraint.vars().iter().any(|var| fields.iter().any(|field| field.mentions(var.ty())))
        };
        let required: Vec<_> = data_context.iter().copied().filter(is_relevant).collect();
        let mut signature =
            quantified(&vars, Type::qualified(&[&context[..], &required].concat(), function));
        if result.is_none() {
            let visibility = |var: &Var| {
                if self.quantifiers.contains_key(var) {
                    Visibility::Specified
                } else {
                    Visibility::Inferred
                }
            };
            signature = template
                .vars
                .iter()
                .rfold(signature, |body, var| Type::forall(&[*var], visibility(var), body));
        }
        self.doubt(signature.zonk(), written.span);
        let fields = written.fields.iter().zip(fields).map(|(field, ty)| {
            let is_strict = field.is_strict || self.is_unboxed(ty);
            let strictness = if is_strict { self.strictness(ty) } else { Strictness::Lazy };
            Field { label: field.label, strictness, ty: ty.zonk() }
        });
        let mut constructor = Constructor {
            name: written.name,
            span: Some(written.span),
            signature: signature.zonk(),
            universals: template.vars.clone(),
            existentials: vars.iter().map(|one| one.0).collect(),
            equalities: Vec::new(),
            required,
            context,
            fields: fields.collect(),
            result: template.ty,
            form: written.form,
            sort,
        };
        if let Some((result, written)) = result.zip(written.result.as_ref()) {
            self.separate_equalities(&mut constructor, result, written.span);
        }
        constructor
    }

    /// In GADT syntax, a variable that stands alone in the result is universal. Any other argument
    /// of the result becomes an equality on a new universal variable.
    fn separate_equalities(&mut self, constructor: &mut Constructor, result: Type, span: Span) {
        let mut found = Substitution::default();
        if !match_type(&constructor.universals, constructor.result, result, &mut found) {
            let mut printer = Printer::default();
            let message = format!(
                "`{}` must return `{}`, not `{}`",
                constructor.name,
                printer.print(constructor.result),
                printer.print(result)
            );
            if !result.has(Flags::ERROR) {
                self.error(codes::ILLEGAL_DECLARATION, span, message);
            }
            return;
        }
        self.solver.match_kinds(&constructor.universals, &mut found);
        self.validate(result, Place::Argument, span);
        let mut renamed = Substitution::default();
        for universal in &mut constructor.universals {
            let (argument, kind) = (found.get(*universal), renamed.apply(universal.kind()));
            let is_alone = |var: &Var| var.kind().expanded() == kind.expanded();
            let own = argument.and_then(Type::as_var).filter(is_alone);
            if let Some(place) = constructor.existentials.iter().position(|&var| Some(var) == own) {
                let var = constructor.existentials.remove(place);
                renamed.insert(*universal, var.ty());
                *universal = var;
            } else {
                *universal = renamed.skolemise(*universal, universal.level(), Binding::Quantifier);
                constructor
                    .equalities
                    .extend(argument.map(|argument| (universal.ty(), argument.zonk())));
            }
        }
        constructor.result = renamed.apply(constructor.result);
        if constructor.refines() && !self.has(Extension::ExistentialQuantification) {
            self.require(Extension::GADTs, span, || {
                format!("the type of the constructor `{}`", constructor.name)
            });
        }
    }

    fn strictness(&mut self, ty: Type) -> Strictness {
        match self.foreign_type(ty, true) {
            Some(ForeignType::Signed(_) | ForeignType::Unsigned(_)) => Strictness::Word,
            Some(ForeignType::Double) => Strictness::Double,
            Some(ForeignType::Float) => Strictness::Float,
            _ => Strictness::Strict,
        }
    }

    /// `earlier` has the selectors that other constructors of the type have defined.
    fn define_selectors(
        &mut self,
        parent: Name,
        constructor: &Constructor,
        earlier: &mut FxHashMap<Name, (Type, Span)>,
        span: Span,
    ) {
        let mut quantifiers = Vec::new();
        let mut body = constructor.signature;
        while let dictum_types::Node::Forall(var, visibility, rest) = body.node() {
            quantifiers.push((var, visibility));
            body = rest;
        }
        let result = constructor
            .fields
            .iter()
            .fold(body.split_scheme().2, |ty, _| ty.as_function().map_or(ty, |parts| parts.1));
        let determined = result.vars();
        for (label, field) in
            constructor.fields.iter().filter_map(|field| Some((field.label?, field.ty)))
        {
            let function = Type::function(result, field);
            if let Some(&(other, place)) = earlier.get(&label.selector) {
                if !is_renaming(other, function) {
                    let message = format!(
                        "the field `{}` has different types in different constructors",
                        label.text
                    );
                    self.report(
                        Diagnostic::error(codes::ILLEGAL_DECLARATION, span, message)
                            .also(place, "the other constructor"),
                    );
                }
                continue;
            }
            earlier.insert(label.selector, (function, span));
            let is_usable = field.vars().iter().all(|var| determined.contains(var));
            let own = quantifiers.iter().filter(|one| !is_usable || determined.contains(&one.0));
            let ty = own.rfold(function, |body, one| Type::forall(&[one.0], one.1, body));
            self.solver.environment.define_value(
                label.selector,
                Value { ty, sort: ValueSort::Field { parent, is_usable } },
            );
        }
    }

    /// What C makes of a type. With `sees_all`, newtypes are unwrapped even if they are abstract here.
    pub(super) fn foreign_type(&mut self, mut ty: Type, sees_all: bool) -> Option<ForeignType> {
        use ForeignType::*;
        static TYPES: [(&known::Known, ForeignType); 18] = [
            (&known::INT, Signed(64)),
            (&known::INT8, Signed(8)),
            (&known::INT16, Signed(16)),
            (&known::INT32, Signed(32)),
            (&known::INT64, Signed(64)),
            (&known::WORD, Unsigned(64)),
            (&known::WORD8, Unsigned(8)),
            (&known::WORD16, Unsigned(16)),
            (&known::WORD32, Unsigned(32)),
            (&known::WORD64, Unsigned(64)),
            (&known::CHAR, Unsigned(32)),
            (&known::PTR, Unsigned(64)),
            (&known::FUN_PTR, Unsigned(64)),
            (&known::DOUBLE, Double),
            (&known::FLOAT, Float),
            (&known::BOOL, Bool),
            (&known::BYTES, Bytes),
            (&known::UNIT, Unit),
        ];
        const MOST_NEWTYPES: usize = 50;
        for _ in 0..MOST_NEWTYPES {
            ty = self.reveal(ty);
            let name = ty.head_name()?;
            if let Some(&(_, found)) = TYPES.iter().find(|one| name == *one.0) {
                return Some(found);
            }
            let is_visible = sees_all || name.module().is_library();
            ty = if is_visible {
                self.solver.newtype_field(ty)
            } else {
                self.solver.unwrap_newtype(ty)
            }?;
        }
        None
    }
}

fn is_renaming(one: Type, other: Type) -> bool {
    let covers = |pattern: Type, target| {
        match_type(&pattern.vars(), pattern, target, &mut Substitution::default())
    };
    one.apply(other).has(Flags::POLYMORPHISM | Flags::ERROR)
        || (covers(one, other) && covers(other, one))
}
