//! Kind inference for a group of type declarations that mention one another.
//!
//! ```text
//! data App f a = App (f a)      App :: forall k. (k -> Type) -> k -> Type
//! ```
//!
//! The bodies are read twice. The first time, each name has one kind with unknowns in it, and all
//! that is kept is what those become. The kinds are then generalised, and the second reading
//! builds the declarations. A declaration whose kind is written in full needs only the second.

use std::rc::Rc;

use dictum_known as known;
use dictum_named::{
    self as named, Extension, Flavour, Head, Role, TypeBody, TypeDeclaration, Visibility,
};
use dictum_source::Name;
use dictum_types::{
    Binding, Class, DataType, Family, Node, Reason, Sort, Substitution, Type, TypeConstructor, Var,
};

use crate::checker::Checker;
use crate::codes;
use crate::declaration::Template;
use crate::kinding::Place;

/// A head whose kind is being inferred.
struct Open<'a> {
    head: &'a Head,
    parameters: Vec<Var>,
    result: Type,
    sort: Sort,
    /// From a standalone kind signature: the kind, and its leading variables.
    declared: Option<(Type, Vec<Var>)>,
}

impl<'a> Checker<'a> {
    pub(super) fn type_group(&mut self, group: &'a [TypeDeclaration]) {
        let mark = self.solver.mark();
        self.nested(|checker| {
            let mut inferred = Vec::new();
            for declaration in group {
                let heads = checker.open_heads(declaration);
                if checker.has_complete_kind(declaration) {
                    heads.into_iter().for_each(|open| checker.close_head(open));
                } else {
                    inferred.push((declaration, heads));
                }
            }
            let reported = checker.diagnostics.len();
            inferred.iter().for_each(|(declaration, heads)| {
                checker.constrain_kinds(declaration, heads[0].result)
            });
            checker.diagnostics.truncate(reported);
            let is_ill_kinded = checker.report_clashes(mark);
            inferred.into_iter().flat_map(|one| one.1).for_each(|open| checker.close_head(open));
            checker.define_group(group);
            if is_ill_kinded {
                checker.solver.abandon_since(mark);
            }
        });
        self.report_clashes(mark);
        self.infer_roles(group);
    }

    /// A synonym of the current group is defined the first time it is needed.
    pub fn type_constructor(&mut self, name: Name) -> Option<Rc<TypeConstructor>> {
        let declared = self.solver.environment.type_constructor(name)?;
        let Some(written) = self.declarations.synonyms.remove(&name) else { return Some(declared) };
        let rhs = self.with_mode(Default::default(), |it| {
            it.nested(|it| it.check_type(written, declared.result))
        });
        let rhs = self.close(rhs);
        let rhs = self.within_size_limit(rhs, name.text(), written.span);
        if self.solver.environment.kind_of(rhs).split_functions().1.is_headed_by(&known::CONSTRAINT)
        {
            self.require(Extension::ConstraintKinds, written.span, || {
                format!("the constraint synonym `{name}`")
            });
        } else {
            self.validate(rhs, Place::Inner, written.span);
        }
        self.set_sort(name, Sort::Synonym(rhs));
        self.solver.environment.type_constructor(name)
    }

    pub(super) fn set_sort(&mut self, name: Name, sort: Sort) {
        if let Some(declared) = self.solver.environment.type_constructor(name) {
            self.solver
                .environment
                .define_type(TypeConstructor { sort, ..TypeConstructor::clone(&declared) });
        }
    }

    fn has_complete_kind(&self, declaration: &TypeDeclaration) -> bool {
        let Head { parameters, result, .. } = &declaration.head;
        let is_annotated = parameters.iter().all(|one| one.kind.is_some())
            && (parameters.is_empty() || self.has(Extension::PolyKinds));
        declaration.kind_signature.is_some()
            || match &declaration.body {
                TypeBody::Family(named::Family {
                    flavour: Flavour::Open | Flavour::Data, ..
                }) => true,
                TypeBody::Family(_) => is_annotated && result.is_some(),
                TypeBody::Synonym(_) => false,
                TypeBody::Data(_) | TypeBody::Class(_) => is_annotated,
            }
    }

    /// The declaration's own head, and then those of its associated families.
    fn open_heads(&mut self, declaration: &'a TypeDeclaration) -> Vec<Open<'a>> {
        let (sort, result) = match &declaration.body {
            TypeBody::Data(_) => (Sort::Data(DataType::default()), Some(Type::star())),
            TypeBody::Class(_) => {
                (Sort::Class(Class::default()), Some(Type::known(&known::CONSTRAINT)))
            }
            TypeBody::Synonym(_) => (Sort::Pending, None),
            TypeBody::Family(family) => family_sort(family, false),
        };
        let mut heads = vec![match &declaration.kind_signature {
            Some(signature) => self.head_with_signature(&declaration.head, sort, signature),
            None => self.open_head(&declaration.head, sort, result),
        }];
        if let TypeBody::Class(class) = &declaration.body {
            for (head, family) in &class.families {
                let (sort, result) = family_sort(family, true);
                heads.push(self.open_head(head, sort, result));
            }
        }
        for open in &heads {
            self.define_head(
                open,
                Vec::new(),
                arrow_kind(&open.parameters, open.result),
                Sort::Pending,
            );
        }
        heads
    }

    fn open_head(&mut self, head: &'a Head, sort: Sort, result: Option<Type>) -> Open<'a> {
        let is_open_family =
            matches!(sort, Sort::DataFamily | Sort::Family(Family { closed: None, .. }));
        self.bind_implicit(&head.implicit);
        let parameters = head.parameters.iter().map(|binder| {
            let kind = binder.kind.as_ref().map(|kind| self.check_kind(kind));
            if let Some(shared) =
                self.type_variables.get(&binder.variable).and_then(|ty| ty.as_var())
            {
                self.equate(
                    shared.kind(),
                    kind.unwrap_or(shared.kind()),
                    binder.span,
                    Reason::Kind,
                );
                return shared;
            }
            let kind =
                kind.unwrap_or_else(|| if is_open_family { Type::star() } else { self.fresh() });
            self.bind_type_variable(binder.variable, kind)
        });
        let parameters = parameters.collect();
        let result = head
            .result
            .as_ref()
            .map(|kind| self.check_kind(kind))
            .or(result)
            .unwrap_or_else(|| self.fresh());
        Open { head, parameters, result, sort, declared: None }
    }

    fn head_with_signature(
        &mut self,
        head: &'a Head,
        sort: Sort,
        signature: &named::Scheme,
    ) -> Open<'a> {
        let kind = self.closed_scheme(signature, Type::star());
        self.bind_unknowns(&head.implicit);
        let (kinds, mut rest) = self.peel_kind_variables(kind);
        let mut parameters = Vec::new();
        for binder in &head.parameters {
            rest = self.peel_kind_variables(rest).1;
            let parameter = match rest.plain().node() {
                Node::Forall(var, _, body) => {
                    let parameter = self.bind_type_variable(binder.variable, var.kind());
                    rest = Substitution::of(&[var], &[parameter.ty()]).apply(body);
                    parameter
                }
                _ => {
                    let kind;
                    (kind, rest) = self.expect_function(rest, binder.span, Reason::Kind);
                    self.bind_type_variable(binder.variable, kind)
                }
            };
            if let Some(written) = &binder.kind {
                let annotation = self.check_kind(written);
                self.equate(annotation, parameter.kind(), written.span, Reason::Kind);
            }
            parameters.push(parameter);
        }
        if let Some(written) = &head.result {
            let mut annotation = self.check_kind(written);
            if !rest.is_scheme() {
                annotation = self.instantiate(annotation, written.span, Reason::Kind).1;
            }
            self.equate(annotation, rest, written.span, Reason::Kind);
        }
        for local in &head.implicit {
            self.quantifiers.extend(self.type_variables[local].as_var().map(|var| (var, *local)));
        }
        Open { head, parameters, result: rest, sort, declared: Some((kind, kinds)) }
    }

    /// Makes rigid variables of the invisible quantifiers that a kind starts with.
    fn peel_kind_variables(&mut self, mut kind: Type) -> (Vec<Var>, Type) {
        let (mut skolems, mut vars) = (Substitution::default(), Vec::new());
        while let Node::Forall(var, Visibility::Inferred | Visibility::Specified, body) =
            kind.plain().node()
        {
            vars.push(skolems.skolemise(var, self.level(), Binding::Quantifier));
            kind = body;
        }
        (vars, skolems.apply(kind))
    }

    /// The first reading.
    fn constrain_kinds(&mut self, declaration: &TypeDeclaration, result: Type) {
        match &declaration.body {
            TypeBody::Synonym(rhs) => _ = self.check_type(rhs, result),
            TypeBody::Data(data) => {
                self.check_constraints(&data.context);
                data.constructors
                    .iter()
                    .for_each(|constructor| _ = self.constructor_parts(constructor));
            }
            TypeBody::Class(class) => {
                self.check_constraints(&class.context);
                for scheme in class
                    .methods
                    .iter()
                    .flat_map(|method| [Some(&method.scheme), method.default_signature.as_ref()])
                    .flatten()
                {
                    self.bind_implicit(&scheme.implicit);
                    self.check_type(&scheme.body, Type::star());
                }
            }
            TypeBody::Family(named::Family { flavour: Flavour::Closed(equations), .. }) => {
                for equation in equations {
                    let kind = self.family_patterns(&equation.head).1;
                    self.check_type(&equation.rhs, kind);
                }
            }
            TypeBody::Family(_) => {}
        }
    }

    fn close_head(&mut self, mut open: Open) {
        self.solver.solve();
        let (kind, mut kinds) = open.declared.take().unwrap_or_else(|| {
            self.generalise_kinds(arrow_kind(&open.parameters, open.result));
            let kind = arrow_kind(&open.parameters, open.result).zonk();
            let (written, inferred): (Vec<_>, Vec<_>) =
                kind.vars().into_iter().partition(|var| self.quantifiers.contains_key(var));
            let kinds = crate::kinding::in_dependency_order(&[inferred, written.clone()].concat());
            let visibility = |var| {
                if written.contains(var) { Visibility::Specified } else { Visibility::Inferred }
            };
            (
                kinds.iter().rfold(kind, |kind, var| Type::forall(&[*var], visibility(var), kind)),
                kinds,
            )
        });
        if open.parameters.is_empty() {
            let more;
            (more, open.result) = self.peel_kind_variables(open.result);
            kinds.extend(more);
        }
        if let Sort::Data(_) | Sort::Class(_) = open.sort {
            let wanted = if matches!(open.sort, Sort::Data(_)) {
                Type::star()
            } else {
                Type::known(&known::CONSTRAINT)
            };
            let (more, result) = self.remaining_parameters(open.result);
            if !more.is_empty() && matches!(open.sort, Sort::Class(_)) {
                self.error(
                    codes::ILLEGAL_DECLARATION,
                    open.head.span,
                    "a class must name all its parameters",
                );
            }
            self.equate(result, wanted, open.head.span, Reason::Kind);
            open.parameters.extend(more);
            open.result = wanted;
        }
        let sort = std::mem::replace(&mut open.sort, Sort::Pending);
        self.define_head(&open, kinds, kind, sort);
    }

    /// Variables for the arguments that a type of this kind still takes, and the kind after them.
    pub(super) fn remaining_parameters(&mut self, mut kind: Type) -> (Vec<Var>, Type) {
        let mut parameters = Vec::new();
        loop {
            kind = self.peel_kind_variables(kind).1;
            let new = |kind| {
                Var::new(
                    (*format!("t{}", parameters.len() + 1)).into(),
                    kind,
                    self.level(),
                    Binding::Quantifier,
                )
            };
            let (parameter, rest) = match (kind.plain().node(), kind.as_function()) {
                (Node::Forall(var, _, body), _) => {
                    let parameter = new(var.kind());
                    (parameter, Substitution::of(&[var], &[parameter.ty()]).apply(body))
                }
                (_, Some((from, to))) => (new(from), to),
                _ => return (parameters, kind),
            };
            parameters.push(parameter);
            kind = rest;
        }
    }

    fn define_head(&mut self, open: &Open, kinds: Vec<Var>, kind: Type, sort: Sort) {
        let (name, span, parameters) = (open.head.name, open.head.span, open.parameters.clone());
        let (roles, result) = (vec![Role::Nominal; parameters.len()], open.result.zonk());
        let declared = TypeConstructor {
            name,
            kind,
            kinds,
            parameters,
            result,
            roles,
            sort,
            span: Some(span),
        };
        self.solver.environment.define_type(declared);
    }

    /// The second reading.
    fn define_group(&mut self, group: &'a [TypeDeclaration]) {
        for declaration in group {
            if let TypeBody::Synonym(rhs) = &declaration.body {
                self.declarations.synonyms.insert(declaration.head.name, rhs);
            }
        }
        for declaration in group {
            let Some(declared) = self.type_constructor(declaration.head.name) else { continue };
            match &declaration.body {
                TypeBody::Synonym(_) => {}
                TypeBody::Data(data) => self.define_data(
                    declared.name,
                    &Template { vars: declared.vars(), ty: declared.applied() },
                    data,
                ),
                TypeBody::Class(class) => self.define_class(&declared, class),
                TypeBody::Family(family) => self.define_closed_family(&declared, family),
            }
        }
    }
}

/// The sort of a family, and its result kind unless that is written or to be inferred.
fn family_sort(family: &named::Family, is_associated: bool) -> (Sort, Option<Type>) {
    let sort = |closed| {
        Sort::Family(Family { closed, injective: family.injective.clone(), is_associated })
    };
    match family.flavour {
        Flavour::Open => (sort(None), Some(Type::star())),
        Flavour::Closed(_) => (sort(Some(Vec::new())), None),
        Flavour::Data => (Sort::DataFamily, Some(Type::star())),
    }
}

/// A parameter that later kinds mention is bound by `forall k ->`.
fn arrow_kind(parameters: &[Var], result: Type) -> Type {
    parameters.iter().rfold(result, |rest, &parameter| {
        if rest.vars().contains(&parameter) {
            Type::forall(&[parameter], Visibility::Required, rest)
        } else {
            Type::function(parameter.kind(), rest)
        }
    })
}
