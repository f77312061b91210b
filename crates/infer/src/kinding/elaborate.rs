//! Checking the kind of a written type, and filling in its kind arguments.
//!
//! ```text
//! Proxy Maybe   ==>   Proxy @(Type -> Type) Maybe
//! ```
//!
//! Kinds are types, so this is bidirectional checking again, with the same unifier.

use dictum_known as known;
use dictum_named::{self as named, Extension, Local, TypeKind, Visibility};
use dictum_source::{Diagnostic, Name, Span};
use dictum_types::{
    Binding, ConstructorSort, Flags, Node, Printer, Reason, Sort, Substitution, Type,
    TypeConstructor, Var, constraint_tuple,
};

use crate::checker::Checker;
use crate::codes;

/// What the type being elaborated may contain.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mode {
    /// `_` is an unknown type, rather than an error.
    pub wildcards: bool,
    /// Each wildcard is reported, with what it turns out to be.
    pub reports_wildcards: bool,
    /// `_` is a variable of its own, as in the patterns of a family's equation.
    pub binds_wildcards: bool,
    /// A synonym may lack arguments, since it is itself an argument of a synonym.
    pub partial_synonyms: bool,
}

#[derive(Clone, Copy)]
enum Argument<'t> {
    Type(&'t named::Type),
    Kind(&'t named::Type),
}

impl Checker<'_> {
    pub fn with_mode<T>(&mut self, mode: Mode, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.mode, mode);
        let result = check(self);
        self.mode = outer;
        result
    }

    pub fn check_kind(&mut self, written: &named::Type) -> Type {
        let kind = self.check_type(written, Type::star());
        if kind.has(Flags::VAR) {
            self.require(Extension::PolyKinds, written.span, || "a kind variable".into());
        }
        kind
    }

    pub fn check_constraints(&mut self, written: &[named::Type]) -> Vec<Type> {
        written.iter().map(|one| self.check_type(one, Type::known(&known::CONSTRAINT))).collect()
    }

    pub fn check_type(&mut self, written: &named::Type, kind: Type) -> Type {
        let star = Type::star();
        let (ty, actual) = match &written.kind {
            TypeKind::Variable(_)
            | TypeKind::Constructor(_)
            | TypeKind::Promoted(_)
            | TypeKind::Apply(..)
            | TypeKind::ApplyKind(..) => self.type_application(written, kind),
            TypeKind::Function(from, to) => {
                (Type::function(self.check_type(from, star), self.check_type(to, star)), star)
            }
            TypeKind::List(item)
                if kind.is_headed_by(&known::LIST) && self.has(Extension::DataKinds) =>
            {
                self.promoted_list(std::slice::from_ref(item), kind, written.span)
            }
            TypeKind::List(item) => (Type::list(self.check_type(item, star)), star),
            TypeKind::Tuple(items) => self.tuple_type(items, kind),
            TypeKind::PromotedList(items) => self.promoted_list(items, kind, written.span),
            TypeKind::PromotedTuple(items) => {
                let kinds: Vec<_> = items.iter().map(|_| self.fresh()).collect();
                let items =
                    items.iter().zip(&kinds).map(|(item, &kind)| self.check_type(item, kind));
                (
                    Type::promoted(known::tuple(kinds.len()), &kinds).apply_all(items),
                    Type::tuple(&kinds),
                )
            }
            TypeKind::Natural(value) => {
                (Type::natural(value.clone()), Type::known(&known::NATURAL))
            }
            TypeKind::Symbol(text) => (Type::new(Node::Symbol(*text)), Type::known(&known::SYMBOL)),
            TypeKind::Char(char) => (Type::new(Node::Char(*char)), Type::known(&known::CHAR)),
            TypeKind::Forall(binders, body) => return self.forall_type(binders, body, kind),
            TypeKind::Qualified(context, body) => {
                let context = self.check_constraints(context);
                let (body, actual) = self.check_inhabited(body, kind);
                (Type::qualified(&context, body), actual)
            }
            TypeKind::Annotated(inner, annotation) => {
                let actual = self.check_kind(annotation);
                (self.check_type(inner, actual), actual)
            }
            TypeKind::Implicit(name, value) => {
                let value = self.check_type(value, star);
                (implicit_parameter(*name, value), Type::known(&known::CONSTRAINT))
            }
            TypeKind::Record(fields, tail) => {
                let fields =
                    fields.iter().map(|(label, ty)| (*label, self.check_type(ty, star))).collect();
                let tail =
                    tail.as_ref().map(|tail| self.check_type(tail, Type::known(&known::ROW)));
                // The same syntax is the row itself where a row is expected.
                let row = Type::row(fields, tail);
                if kind.is_headed_by(&known::ROW) { (row, kind) } else { (Type::record(row), star) }
            }
            TypeKind::Wildcard => return self.wildcard(written.span, kind),
            TypeKind::Error => (Type::error(), Type::error()),
        };
        self.equate(actual, kind, written.span, Reason::Kind);
        ty
    }

    /// Binds a type variable to a new rigid one.
    pub fn bind_type_variable(&mut self, local: Local, kind: Type) -> Var {
        let var = Var::new(local.text, kind, self.level(), Binding::Quantifier);
        self.type_variables.insert(local, var.ty());
        self.quantifiers.insert(var, local);
        var
    }

    pub fn bind_binders(&mut self, binders: &[named::TypeBinder]) -> Vec<(Var, Visibility)> {
        let mut bind = |binder: &named::TypeBinder| {
            let kind = binder
                .kind
                .as_ref()
                .map(|kind| self.check_kind(kind))
                .unwrap_or_else(|| self.fresh());
            (self.bind_type_variable(binder.variable, kind), binder.visibility)
        };
        binders.iter().map(&mut bind).collect()
    }

    fn forall_type(
        &mut self,
        binders: &[named::TypeBinder],
        body: &named::Type,
        kind: Type,
    ) -> Type {
        self.nested(|checker| {
            let vars = checker.bind_binders(binders);
            let (ty, actual) = checker.check_inhabited(body, kind);
            checker.equate(actual, kind, body.span, Reason::Kind);
            vars.iter().rfold(ty, |ty, &(var, visibility)| Type::forall(&[var], visibility, ty))
        })
    }

    /// What follows a `forall` or a context is a type, or a constraint if one is expected.
    fn check_inhabited(&mut self, written: &named::Type, expected: Type) -> (Type, Type) {
        let is_free = expected.as_meta().is_some() || expected.is_headed_by(&known::CONSTRAINT);
        let kind = if is_free { expected } else { Type::star() };
        let ty = self.check_type(written, kind);
        if self.reveal(kind).as_function().is_some() {
            self.equate(kind, Type::star(), written.span, Reason::Kind);
        }
        (ty, kind)
    }

    fn wildcard(&mut self, span: Span, kind: Type) -> Type {
        if self.mode.binds_wildcards {
            return Var::new("_".into(), kind, self.level(), Binding::Quantifier).ty();
        }
        if !self.mode.wildcards {
            self.error(codes::ILLEGAL_TYPE, span, "a wildcard `_` is not allowed in this type");
            return Type::error();
        }
        let ty = self.fresh_of(kind);
        if self.mode.reports_wildcards {
            self.holes.push(crate::term::Hole { span, text: None, ty, scope: self.scope });
        }
        ty
    }

    /// A tuple is one of constraints if that is expected, or if that is what it holds.
    fn tuple_type(&mut self, items: &[named::Type], expected: Type) -> (Type, Type) {
        let constraint = Type::known(&known::CONSTRAINT);
        let is_constraint = |kind: Type| kind.is_headed_by(&known::CONSTRAINT);
        let kind = match self.reveal(expected) {
            kind if kind.as_meta().is_some() => self.fresh(),
            kind if is_constraint(kind) => constraint,
            _ => Type::star(),
        };
        let types: Vec<_> = items.iter().map(|item| self.check_type(item, kind)).collect();
        if is_constraint(kind) {
            return (
                Type::constructor(constraint_tuple(types.len()), &[]).apply_all(types),
                constraint,
            );
        }
        if let Some(first) = items.first() {
            self.equate(kind, Type::star(), first.span, Reason::Kind);
        }
        (Type::tuple(&types), Type::star())
    }

    fn promoted_list(&mut self, items: &[named::Type], expected: Type, span: Span) -> (Type, Type) {
        let kind = self.fresh();
        self.equate(Type::list(kind), expected, span, Reason::Kind);
        let items: Vec<_> = items.iter().map(|item| self.check_type(item, kind)).collect();
        let [nil, cons] =
            [&known::LIST, &known::CONS].map(|name| Type::promoted(name.name(), &[kind.zonk()]));
        (items.into_iter().rfold(nil, |rest, item| cons.apply(item).apply(rest)), expected)
    }

    fn type_application(&mut self, written: &named::Type, expected: Type) -> (Type, Type) {
        let (mut head, mut reversed) = (written, Vec::new());
        while let TypeKind::Apply(function, argument) | TypeKind::ApplyKind(function, argument) =
            &head.kind
        {
            let is_kind = matches!(head.kind, TypeKind::ApplyKind(..));
            reversed.push(if is_kind {
                Argument::Kind(argument)
            } else {
                Argument::Type(argument)
            });
            head = function;
        }
        let declared = match head.kind {
            TypeKind::Constructor(name) => self.type_constructor(name),
            _ => None,
        };
        let (mut ty, mut kind) = self.type_head(head, &mut reversed, expected);
        let arity = declared.as_ref().map_or(0, |declared| declared.parameters.len());
        let is_synonym =
            declared.as_ref().is_some_and(|declared| matches!(declared.sort, Sort::Synonym(_)));
        let mut count = 0;
        loop {
            if let Some(declared) = declared.as_ref().filter(|_| count == arity) {
                ty = self.saturated(declared, ty);
            }
            if reversed.is_empty() && matches!(expected.plain().node(), Node::Forall(..)) {
                break;
            }
            kind = self.kind_arguments(kind, &mut reversed).1;
            let Some(Argument::Type(argument)) = reversed.pop() else { break };
            let partial_synonyms =
                is_synonym && count < arity && self.has(Extension::LiberalTypeSynonyms);
            let (argument, result) = self.with_mode(Mode { partial_synonyms, ..self.mode }, |it| {
                it.type_argument(kind, argument, head.span)
            });
            (ty, kind, count) = (ty.apply(argument), result, count + 1);
        }
        match declared {
            Some(declared) if count < arity => {
                (self.unsaturated(&declared, ty, count, written.span), kind)
            }
            _ => (ty, kind),
        }
    }

    /// The head of an application with its leading kind arguments, and its kind.
    fn type_head(
        &mut self,
        head: &named::Type,
        reversed: &mut Vec<Argument>,
        expected: Type,
    ) -> (Type, Type) {
        let failed = (Type::error(), Type::error());
        match head.kind {
            TypeKind::Variable(local) => {
                let ty = self.type_variables.get(&local).copied().unwrap_or_else(Type::error);
                (ty, self.solver.environment.kind_of(ty))
            }
            TypeKind::Constructor(name)
                if let Some(size) = known::tuple_size(name)
                    && size == reversed.len()
                    && expected.is_headed_by(&known::CONSTRAINT) =>
            {
                let ty = Type::constructor(constraint_tuple(size), &[]);
                (ty, self.solver.environment.kind_of(ty))
            }
            TypeKind::Constructor(name) => self.type_constructor(name).map_or(failed, |declared| {
                let (kinds, kind) = self.kind_arguments(declared.kind, reversed);
                (Type::constructor(name, &kinds), kind)
            }),
            TypeKind::Promoted(name) => {
                self.promoted_kind(name, head.span).map_or(failed, |kind| {
                    let (kinds, kind) = self.kind_arguments(kind, reversed);
                    (Type::promoted(name, &kinds), kind.split_scheme().2)
                })
            }
            _ => {
                let kind = self.fresh();
                (self.check_type(head, kind), kind)
            }
        }
    }

    fn promoted_kind(&mut self, name: Name, span: Span) -> Option<Type> {
        let problem = match self.solver.environment.constructor(name) {
            None => "it is declared in the same recursive group",
            Some(found) if matches!(found.sort, ConstructorSort::Synonym { .. }) => {
                "it is a pattern synonym"
            }
            Some(found) if found.context.iter().any(|one| one.as_equality().is_none()) => {
                "it has a context"
            }
            Some(found) => return Some(found.signature),
        };
        self.error(
            codes::ILLEGAL_TYPE,
            span,
            format!("`{name}` cannot be used as a type here, since {problem}"),
        );
        None
    }

    /// Fills the invisible quantifiers at the front of a kind, from `@k` arguments or with unknowns.
    fn kind_arguments(
        &mut self,
        mut kind: Type,
        reversed: &mut Vec<Argument>,
    ) -> (Vec<Type>, Type) {
        let (mut filled, mut kinds) = (Substitution::default(), Vec::new());
        while let Node::Forall(
            var,
            visibility @ (Visibility::Inferred | Visibility::Specified),
            body,
        ) = kind.plain().node()
        {
            kinds.push(match reversed.last() {
                Some(&Argument::Kind(written)) if visibility == Visibility::Specified => {
                    reversed.pop();
                    let mode = Mode { wildcards: true, ..Mode::default() };
                    let argument =
                        self.with_mode(mode, |it| it.check_type(written, filled.apply(var.kind())));
                    filled.insert(var, argument);
                    argument
                }
                _ => filled.instantiate(var, self.level()),
            });
            kind = body;
        }
        while let Some(&Argument::Kind(written)) = reversed.last() {
            reversed.pop();
            if !kind.has(Flags::ERROR) {
                self.error(
                    codes::ILLEGAL_TYPE_ARGUMENT,
                    written.span,
                    "this type takes no further kind argument",
                );
            }
        }
        (kinds, filled.apply(kind))
    }

    /// Checks the argument of something of this kind, and gives the kind of the application.
    fn type_argument(&mut self, kind: Type, written: &named::Type, head: Span) -> (Type, Type) {
        let revealed = self.reveal(kind);
        if let Node::Forall(var, _, body) = revealed.node() {
            let argument = self.check_type(written, var.kind());
            return (argument, Substitution::of(&[var], &[argument]).apply(body));
        }
        let (parameter, result) = revealed.as_function().unwrap_or_else(|| {
            let parts = (self.fresh(), self.fresh());
            self.equate(
                kind,
                Type::function(parts.0, parts.1),
                head.to(written.span),
                Reason::Kind,
            );
            parts
        });
        (self.check_type(written, parameter), result)
    }

    /// Marks a synonym or a family that has just got all its arguments.
    fn saturated(&mut self, declared: &TypeConstructor, ty: Type) -> Type {
        match declared.sort {
            Sort::Synonym(rhs) => {
                let mut meaning = declared.bind(ty).apply(rhs);
                if self.has(Extension::LiberalTypeSynonyms) {
                    meaning = self.saturate_within(meaning);
                }
                Type::new(Node::Synonym(ty, meaning))
            }
            Sort::Family(_) => Type::new(Node::Family(ty)),
            _ => ty,
        }
    }

    /// Finds the synonyms that got their arguments only when another was expanded.
    fn saturate_within(&mut self, ty: Type) -> Type {
        let rebuilt = match ty.node() {
            Node::Synonym(written, meaning) => {
                return Type::new(Node::Synonym(written, self.saturate_within(meaning)));
            }
            Node::Family(_) => return ty,
            _ => ty.map_children(|child| self.saturate_within(child)),
        };
        match rebuilt.head_name().and_then(|name| self.type_constructor(name)) {
            Some(declared) if declared.parameters.len() == rebuilt.arguments().len() => {
                self.saturated(&declared, rebuilt)
            }
            _ => rebuilt,
        }
    }

    fn unsaturated(
        &mut self,
        declared: &TypeConstructor,
        ty: Type,
        count: usize,
        span: Span,
    ) -> Type {
        let sort = match declared.sort {
            Sort::Synonym(_) if !self.mode.partial_synonyms => "synonym",
            Sort::Family(_) => "family",
            _ => return ty,
        };
        let needed = crate::report::count(declared.parameters.len(), "argument");
        let message =
            format!("the type {sort} `{}` needs {needed}, but has {count}", declared.name);
        let note = format!(
            "`{}` cannot stand for a type until it has all of them",
            Printer::default().print(ty)
        );
        self.report(Diagnostic::error(codes::WRONG_ARITY, span, message).note(note));
        Type::error()
    }
}

pub(crate) fn implicit_parameter(name: dictum_source::Symbol, value: Type) -> Type {
    Type::known(&known::IMPLICIT_PARAMETER).apply(Type::new(Node::Symbol(name))).apply(value)
}
