//! The end of inference: defaulting, reporting what is left, and handing the proofs on.

use dictum_known as known;
use dictum_named::{Extension, Variable};
use dictum_source::{Diagnostic, Name};
use dictum_typed::{self as typed, Proof};
use dictum_types::{Defaults, Flags, Mark, Node, Printer, Reason, Status, Type, Value, ValueSort};

use crate::checker::{Checker, Definitions};
use crate::codes;

impl Checker<'_> {
    pub fn settle_module(&mut self) {
        let defaults = self.defaults();
        self.solver.apply_defaults(Mark::START, &defaults);
        self.report_unsolved(Mark::START);
        self.report_holes();
        self.report_endless_reduction();
        self.warn_of_defaults();
        for (name, span, has_signature) in self.top_level.clone() {
            let ty = self.variables[&Variable::Global(name)].ty;
            let sort = self
                .declarations
                .synonym_fields
                .get(&name)
                .map_or(ValueSort::Plain, |&synonym| ValueSort::SynonymField(synonym));
            self.solver.environment.define_value(name, Value { ty, sort });
            if !has_signature && matches!(sort, ValueSort::Plain) && ty.size() < 1000 {
                let message = format!("`{name}` has no type signature");
                let warning = Diagnostic::warning(
                    codes::MISSING_SIGNATURE,
                    "missing-signatures",
                    span,
                    message,
                );
                self.report(
                    warning.hint(format!(
                        "add `{}`",
                        self.signature_line(name, ty, Printer::default())
                    )),
                );
            }
        }
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.span().map(|span| span.start));
        self.diagnostics.dedup();
    }

    fn warn_of_defaults(&mut self) {
        for defaulted in &self.solver.defaulted {
            let places = defaulted.goals.iter().map(|&goal| self.solver.goal(goal).origin.span);
            let Some(span) = places.min() else { continue };
            let ty = Printer::default().print(defaulted.ty);
            let message = format!("nothing determines a type here, so it defaults to `{ty}`");
            let warning = Diagnostic::warning(codes::DEFAULTED, "type-defaults", span, message);
            self.diagnostics.push(warning.hint(format!("choose it with an annotation: `:: {ty}`")));
        }
    }

    fn defaults(&mut self) -> Defaults {
        let mut defaults = Defaults {
            types: vec![Type::known(&known::INTEGER), Type::known(&known::DOUBLE)],
            is_extended: self.has(Extension::ExtendedDefaultRules),
            has_strings: self.has(Extension::OverloadedStrings),
            has_sole_given: self.has(Extension::LocalInstances),
        };
        if defaults.is_extended {
            defaults.types.splice(..0, [Type::tuple(&[]), Type::known(&known::LIST)]);
            defaults.types.extend(defaults.has_strings.then(Type::string));
        }
        if let Some((_, written)) = &self.module.defaults {
            defaults.types = written.iter().map(|ty| self.default_type(ty, &defaults)).collect();
        }
        defaults
    }

    fn default_type(&mut self, written: &dictum_named::Type, defaults: &Defaults) -> Type {
        let kind = if defaults.is_extended { self.fresh() } else { Type::star() };
        let ty = self.check_type(written, kind);
        if ty.has(Flags::POLYMORPHISM) {
            self.error(
                codes::ILLEGAL_DECLARATION,
                written.span,
                "a default type cannot be polymorphic",
            );
        } else if !defaults.is_extended && !defaults.has_strings {
            self.want_class(
                &known::NUM,
                ty,
                written.span,
                Reason::Syntax("a `default` declaration"),
            );
        }
        ty
    }

    pub fn typed_module(
        &mut self,
        definitions: Definitions,
        complete: Vec<std::sync::Arc<[(Name, u32)]>>,
        describe_goals: bool,
    ) -> typed::Module {
        let Definitions { instances, foreigns, bindings, main } = definitions;
        let mut exported = self.module.exported.clone();
        exported.extend(&self.declarations.generated_exports);
        let data_types = self.declarations.data_types.clone().into_iter().map(|name| {
            let constructors = self.solver.environment.constructors_of(name);
            constructors.iter().map(|constructor| self.constructor_shape(constructor)).collect()
        });
        typed::Module {
            data_types: data_types.collect(),
            id: self.module.id,
            instances,
            foreigns,
            bindings,
            main,
            exported,
            complete,
            deferred: self.resolve_selections(),
            goals: (0..self.solver.goals.len())
                .map(|index| self.typed_goal(index, describe_goals))
                .collect(),
            givens: self
                .solver
                .givens
                .clone()
                .into_iter()
                .map(|given| self.typed_given(given))
                .collect(),
            local_count: self.local_count,
        }
    }

    fn typed_goal(&mut self, index: usize, describe: bool) -> typed::Goal {
        let goal = &mut self.solver.goals[index];
        let (written, scope) = (goal.constraint, goal.scope);
        let proof = match std::mem::replace(&mut goal.status, Status::Ready) {
            Status::Solved(proof) => proof,
            _ => Proof::Trivial,
        };
        let constraint = if written.head_name().is_some() {
            written
        } else {
            self.solver.normalise(written, scope)
        };
        let last = constraint.as_application().map(|(_, last)| self.solver.reveal(last, scope));
        typed::Goal {
            class: constraint
                .head_name()
                .and_then(|name| self.solver.environment.class_shape(name)),
            head: last.and_then(Type::head_name),
            text: describe.then(|| Printer::default().print(written)),
            proof,
        }
    }

    fn typed_given(&mut self, constraint: Type) -> typed::Given {
        let class =
            constraint.head_name().and_then(|name| self.solver.environment.class_shape(name));
        typed::Given { class, text: (*given_name(constraint)).into() }
    }
}

/// What the dictionary of a given is called in a dump, such as `dOrd_a`.
pub(crate) fn given_name(constraint: Type) -> String {
    let (head, arguments) = constraint.split_scheme().2.spine();
    let words: Vec<_> = [head].into_iter().chain(arguments).filter_map(word_for).collect();
    format!("d{}", words.join("_"))
}

/// A word for the head of a type, to go in a generated name.
pub(crate) fn word_for(ty: Type) -> Option<String> {
    match ty.head().node() {
        Node::Var(var) => Some(var.text().to_string()),
        Node::Constructor(name, _) | Node::Promoted(name, _) => {
            Some(match known::tuple_size(name) {
                Some(0) => "Unit".to_owned(),
                Some(size) => format!("Tuple{size}"),
                None if name == known::LIST => "List".to_owned(),
                None if name == known::ARROW => "Function".to_owned(),
                None if name.as_str().starts_with(char::is_alphabetic) => name.to_string(),
                None => "Op".to_owned(),
            })
        }
        _ => None,
    }
}
