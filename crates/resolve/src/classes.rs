//! Classes and instances, and the methods that they define.

use dictum_named::{
    Class, Extension, Head, Instance, LocalInstance, Method, MethodDeclaration, Overlap, Scheme,
    StandaloneDeriving, Type, TypeKind, Visibility,
};
use dictum_source::{Diagnostic, Name, Span, Symbol};
use dictum_syntax::{self as syntax, Declaration, DeclarationKind, Identifier, Minimal};
use rustc_hash::FxHashMap;

use crate::bindings::{Item, Signatures, inline, items};
use crate::codes;
use crate::entity::{Namespace, Sort};
use crate::families::Expected;
use crate::locals::Mark;
use crate::resolver::Resolver;
use crate::types::head_name;
use crate::unknown::listed;

/// A `MINIMAL` pragma with more alternatives than this, once multiplied out, is ignored.
const MINIMAL_ALTERNATIVES: usize = 1024;

impl Resolver<'_> {
    pub fn class(&mut self, written: &syntax::Class) -> (Head, Class) {
        let name = self.own(written.head.name);
        // A default equation has variables of its own, so it is outside the scope of the head.
        let family_defaults = written.body.iter().filter_map(|member| match &*member.kind {
            DeclarationKind::TypeInstance(equation) => {
                self.equation(equation, Expected::MemberOf(name))
            }
            _ => None,
        });
        let family_defaults = family_defaults.collect();
        let outside = self.locals.mark();
        let head = self.head(&written.head, None);
        let context = self.all_types(&written.context);
        let dependencies = written.dependencies.iter().map(|it| {
            (
                self.parameter_places(&it.from, &head.parameters),
                self.parameter_places(&it.to, &head.parameters),
            )
        });
        let dependencies = dependencies.collect();
        let (mut families, mut minimal) = (Vec::new(), None);
        for member in &written.body {
            match &*member.kind {
                DeclarationKind::Family(family)
                    if self.definition_at(Namespace::Type, family.head.name).is_some() =>
                {
                    families.push(self.family(family))
                }
                DeclarationKind::Minimal(formula) => minimal = self.minimal(formula, name),
                _ => {}
            }
        }
        let methods = self.class_methods(&written.body, name, outside);
        (head, Class { context, dependencies, methods, families, family_defaults, minimal })
    }

    fn class_methods(
        &mut self,
        body: &[Declaration],
        class: Name,
        outside: Mark,
    ) -> Vec<MethodDeclaration> {
        let mut methods = Vec::new();
        // For each method, the signature whose variables its default sees.
        let mut signatures = Signatures::default();
        for member in body {
            let DeclarationKind::Signature(names, ty) = &*member.kind else { continue };
            for &name in names {
                if self.definition_at(Namespace::Value, name).is_some() {
                    let (span, signed) = (name.span, self.signature(ty));
                    let scheme = signed.scheme.clone();
                    methods.push(MethodDeclaration {
                        span,
                        name: self.own(name),
                        scheme,
                        default_signature: None,
                        default: None,
                    });
                    signatures.insert(name.text, (span, signed));
                }
            }
        }
        let specific = self.method_signatures(body, true);
        for method in &mut methods {
            method.default_signature =
                specific.get(&method.name.text()).map(|it| it.1.scheme.clone());
        }
        let default_signatures = names_of(&specific);
        signatures.extend(specific);

        // Defaults are checked after all types, so what they mention does not order the class.
        let mentions = self.types.mentions.len();
        self.limit_head_scope(outside);
        let defaults = self.methods(body, Some(class), &signatures, default_signatures);
        self.types.mentions.truncate(mentions);
        let mut defaults: FxHashMap<_, _> = defaults.into_iter().map(|it| (it.name, it)).collect();
        methods.iter_mut().for_each(|method| method.default = defaults.remove(&method.name));
        methods
    }

    /// The variables of a head reach into the methods only with `ScopedTypeVariables`.
    fn limit_head_scope(&mut self, outside: Mark) {
        if !self.has(Extension::ScopedTypeVariables) {
            self.locals.leave(outside);
        }
    }

    /// The formula as alternatives, each a set of methods.
    fn minimal(&mut self, formula: &Minimal, class: Name) -> Option<Vec<Vec<Name>>> {
        let mut result = Vec::new();
        match formula {
            Minimal::Method(name) => result.push(vec![self.method_name(*name, class)?]),
            Minimal::Any(parts) => {
                for part in parts {
                    result.extend(self.minimal(part, class)?);
                }
            }
            Minimal::All(parts) => {
                result.push(Vec::new());
                for part in parts {
                    let choices = self.minimal(part, class)?;
                    if result.len() * choices.len() > MINIMAL_ALTERNATIVES {
                        return None;
                    }
                    let extended =
                        |set: Vec<Name>| choices.iter().map(move |more| [&set[..], more].concat());
                    result = result.into_iter().flat_map(extended).collect();
                }
            }
        }
        Some(result)
    }

    pub fn instance(&mut self, written: &syntax::Instance) -> Instance {
        let outside = self.locals.mark();
        let (mut instance, class) = self.instance_head(written);
        if let Some(class) = class {
            let resolve = |member| self.family_instance(member, Expected::MemberOf(class));
            instance.families = written.body.iter().filter_map(resolve).collect();
        }
        let signatures = self.method_signatures(&written.body, false);
        self.limit_head_scope(outside);
        instance.methods = self.instance_methods(&written.body, class, signatures);
        self.locals.leave(outside);
        instance
    }

    pub fn standalone_deriving(
        &mut self,
        strategy: Option<&syntax::Strategy>,
        written: &syntax::Instance,
    ) -> StandaloneDeriving {
        self.scoped(|this| {
            let (instance, _) = this.instance_head(written);
            this.derived.extend(instance_type(&instance.scheme.body));
            StandaloneDeriving { strategy: this.strategy(strategy), instance }
        })
    }

    /// An instance without its body, and its class. The variables are left in scope.
    fn instance_head(&mut self, written: &syntax::Instance) -> (Instance, Option<Name>) {
        let span = written.head.span;
        let (implicit, (body, class)) = self.binding_mentions(written.binders.is_none(), |this| {
            let binders =
                written.binders.as_deref().map(|it| this.type_binders(it, Visibility::Specified));
            let context = this.all_types(&written.context);
            let mut body = this.ty(&written.head);
            let class = head_name(&body);
            if let Some(first) = context.first() {
                body = Type {
                    span: first.span.to(span),
                    kind: TypeKind::Qualified(context, body.into()),
                };
            }
            if let Some(binders) = binders {
                body = Type { span: body.span, kind: TypeKind::Forall(binders, body.into()) };
            }
            (body, class)
        });
        let overlap = written.overlap.map(|overlap| match overlap {
            syntax::Overlap::Overlapping => Overlap::Overlapping,
            syntax::Overlap::Overlappable => Overlap::Overlappable,
            syntax::Overlap::Overlaps => Overlap::Overlaps,
            syntax::Overlap::Incoherent => Overlap::Incoherent,
        });
        let scheme = Scheme { implicit, body };
        (Instance { span, overlap, scheme, methods: Vec::new(), families: Vec::new() }, class)
    }

    /// Leaves the instance's name in scope.
    pub fn local_instance(&mut self, written: &syntax::LocalInstance) -> LocalInstance {
        let binders =
            self.type_binders(std::slice::from_ref(&written.binder), Visibility::Specified);
        let head = self.ty(&written.head);
        let signatures = self.method_signatures(&written.body, false);
        let methods = self.instance_methods(&written.body, head_name(&head), signatures);
        let span = written.binder.span.to(head.span);
        LocalInstance { span, name: binders[0].variable, head, methods }
    }

    fn instance_methods(
        &mut self,
        body: &[Declaration],
        class: Option<Name>,
        mut signatures: Signatures,
    ) -> Vec<Method> {
        let mut methods = self.methods(body, class, &signatures, names_of(&signatures));
        for method in &mut methods {
            method.signature = signatures.remove(&method.name.text()).map(|it| it.1.scheme);
        }
        methods
    }

    /// The `default` signatures in a body, or else the ordinary ones.
    fn method_signatures(&mut self, body: &[Declaration], defaults: bool) -> Signatures {
        let mut signatures = Signatures::default();
        for member in body {
            let (names, ty) = match &*member.kind {
                DeclarationKind::Signature(names, ty) if !defaults => (names, ty),
                DeclarationKind::DefaultSignature(names, ty) if defaults => (names, ty),
                _ => continue,
            };
            for &name in names {
                let signed = self.signature(ty);
                if let Some((first, _)) = signatures.insert(name.text, (name.span, signed)) {
                    self.duplicate_annotation(name, first, "type signatures");
                }
            }
        }
        signatures
    }

    /// The methods that a body defines. Each name in `promised` has a signature that needs one.
    fn methods(
        &mut self,
        body: &[Declaration],
        class: Option<Name>,
        signatures: &Signatures,
        promised: Vec<Identifier>,
    ) -> Vec<Method> {
        let pragmas = body.iter().filter_map(|member| match *member.kind {
            DeclarationKind::Inline(inlining, name) => Some((name.text, inline(inlining)?)),
            _ => None,
        });
        let pragmas: FxHashMap<_, _> = pragmas.collect();
        let mut places: FxHashMap<Symbol, Span> = FxHashMap::default();
        let mut methods = Vec::new();
        for (item, span) in items(body) {
            let Item::Function(name, clauses) = item else {
                let message = "a method cannot be defined by a pattern binding";
                let error = Diagnostic::error(codes::PATTERN_METHOD, span, message);
                self.report(error.hint("give each method an equation that starts with its name"));
                continue;
            };
            let signed = signatures.get(&name.text).map(|(_, signed)| signed);
            let clauses = self.signed_clauses(name, &clauses, signed);
            if let Some(first) = places.insert(name.text, name.span) {
                self.duplicate_definition(name, first);
            } else if let Some(method) = class.and_then(|class| self.method_name(name, class)) {
                let inline = pragmas.get(&name.text).copied();
                methods.push(Method {
                    span: name.span,
                    name: method,
                    signature: None,
                    inline,
                    clauses,
                });
            }
        }
        for name in promised.into_iter().filter(|name| !places.contains_key(&name.text)) {
            self.missing_definition(name, "type signature", places.keys().copied());
        }
        for member in body {
            if let DeclarationKind::Inline(_, name) = *member.kind
                && !places.contains_key(&name.text)
            {
                self.missing_definition(name, "pragma", places.keys().copied());
            }
        }
        methods
    }

    fn method_name(&mut self, name: Identifier, class: Name) -> Option<Name> {
        if let Some(candidate) = self.find_member(Namespace::Value, name.text, class) {
            return Some(self.use_global(candidate).name);
        }
        if !self.excused.contains(&name.text) {
            let error = self.not_a_method(name, class);
            self.report(error);
        }
        None
    }

    fn not_a_method(&mut self, name: Identifier, class: Name) -> Diagnostic {
        let error = |message: String| Diagnostic::error(codes::NOT_A_MEMBER, name.span, message);
        let mut offered = self.globals.routes.iter().flat_map(|route| route.exports.iter());
        if offered.any(|entity| entity.parent == Some(class) && entity.text() == name.text) {
            return error(format!("the method `{name}` of `{class}` is not imported"))
                .hint(format!("import the class with its methods, as `{class}(..)`"));
        }
        let error = error(format!("`{name}` is not a method of the class `{class}`"));
        let other = self.find(Namespace::Value, name.into(), |entity| entity.sort == Sort::Method);
        if let Some(other) = other.ok().and_then(|it| self.globals.entity(it).parent) {
            return error.hint(format!(
                "it is a method of `{other}`, so define it in an instance of that class"
            ));
        }
        let mut known = self.member_texts(class);
        known.sort_unstable();
        known.dedup();
        match self.spelling_hint(name.text, known.iter().copied()) {
            Some(hint) => error.hint(hint),
            None if (1..=8).contains(&known.len()) => error
                .note(format!("`{class}` has {}", listed(known, "and")))
                .hint(format!("declare `{name}` in the class, or define it at the top level")),
            None => error,
        }
    }
}

/// The type at the head of the last argument of an instance.
fn instance_type(instance: &Type) -> Option<Name> {
    match &instance.kind {
        TypeKind::Forall(_, inner) | TypeKind::Qualified(_, inner) => instance_type(inner),
        TypeKind::Apply(_, argument) => head_name(argument),
        _ => None,
    }
}

fn names_of(signatures: &Signatures) -> Vec<Identifier> {
    signatures.iter().map(|(&text, &(span, _))| Identifier { text, span }).collect()
}
