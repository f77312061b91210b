//! The walk that replaces each placeholder, and opens a scope wherever givens are bound.
//!
//! | Placeholder | Becomes |
//! | --- | --- |
//! | class, `<Eq [a]>` | the evidence for its goal |
//! | method, `<(==) of Eq a>` | that method of the evidence |
//! | recursive call, `<recursive f>` | `f`, given the dictionaries that its own group was given |

use std::sync::Arc;

use dictum_core::{Binder, Expr, Module, Placeholder, Var};
use dictum_source::{Name, SourceFile};
use dictum_typed::{self as typed, Class, GivenId, GoalId};
use rustc_hash::FxHashMap;

use crate::entry::{Callee, dictionary_parameters};
use crate::evidence::{EvidenceId, Store};
use crate::layout::Layout;
use crate::local::{Uses, passes_on_unchanged};
use crate::proof::Prover;

pub(crate) fn resolve(
    module: Module,
    typed: &typed::Module,
    file: &SourceFile,
    layout: Layout,
) -> Module {
    let Module { id, mut definitions, supply } = module;
    let global = typed.instances.iter().map(|definition| &definition.instance.class);
    let classes = global.chain(typed.givens.iter().filter_map(|given| given.class.as_ref()));
    let mut resolver = Resolver {
        goals: &typed.goals,
        prover: Prover::new(typed, file, layout, Store::new(id, supply)),
        classes: classes.map(|class| (class.name, class)).collect(),
        contexts: FxHashMap::default(),
        uses: Uses::default(),
    };
    for definition in &definitions {
        resolver.declare(Callee::Global(definition.name), &definition.body);
    }
    for definition in &mut definitions {
        resolver.expression(&mut definition.body);
        resolver.uses.drop_arguments(&mut definition.body);
    }
    let Store { supply, constants, .. } = resolver.prover.store;
    definitions.extend(constants);
    Module { id, definitions, supply }
}

struct Resolver<'a> {
    goals: &'a [typed::Goal],
    prover: Prover<'a>,
    classes: FxHashMap<Name, &'a Arc<Class>>,
    /// The givens that each overloaded binding takes.
    contexts: FxHashMap<Callee, Vec<GivenId>>,
    uses: Uses,
}

impl Resolver<'_> {
    fn declare(&mut self, callee: Callee, value: &Expr) {
        let context = self.givens(dictionary_parameters(value));
        if !context.is_empty() {
            self.contexts.insert(callee, context);
        }
    }

    fn givens(&self, binders: &[Binder]) -> Vec<GivenId> {
        binders.iter().map_while(|binder| self.prover.as_given(binder.var)).collect()
    }

    fn expression(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Placeholder(placeholder) => *expr = self.placeholder(placeholder),
            Expr::Var(var) => match self.prover.as_given(*var) {
                Some(given) => *expr = self.prover.store.expr(self.prover.given(given)),
                None => self.note_use(*var, None),
            },
            Expr::Instantiate { overloaded, dictionaries, .. }
                if let Expr::Var(function) = **overloaded =>
            {
                let evidence: Vec<_> =
                    goals(dictionaries).map(|goal| self.prover.evidence(goal)).collect();
                *dictionaries = self.prover.store.exprs(&evidence);
                self.note_use(function, Some(evidence));
            }
            Expr::Dictionary(class, parts) => {
                let class = self.classes[&class.name];
                let mut methods = parts.split_off(class.superclasses.len());
                methods.iter_mut().for_each(|method| self.expression(method));
                *expr = self.prover.dictionary(class, &goals(parts).collect::<Vec<_>>(), methods);
            }
            Expr::Lambda(lambda) if self.prover.as_given(lambda.parameters[0].var).is_some() => {
                self.scoped(&mut lambda.parameters, &mut lambda.body);
            }
            Expr::Let(binder, value, body)
                if let Some(given) = self.prover.as_given(binder.var) =>
            {
                self.expression(value);
                if let Expr::Var(var) = **value {
                    *expr = self.aliased(given, var, body.take());
                } else {
                    self.scoped(std::slice::from_mut(binder), body);
                }
            }
            Expr::Let(binder, value, body) => {
                self.declare(Callee::Local(binder.var), value);
                self.expression(body);
                self.local_value(binder.var, value, true);
            }
            Expr::LetRec(bindings, body) => self.recursive_bindings(bindings, body),
            _ => expr.for_each_child_mut(|child| self.expression(child)),
        }
    }

    fn placeholder(&mut self, placeholder: &mut Placeholder) -> Expr {
        match placeholder {
            Placeholder::Class { goal, .. } => {
                let evidence = self.prover.evidence(GoalId(*goal));
                self.prover.store.expr(evidence)
            }
            Placeholder::Method { method, goal, .. } => self.prover.method(GoalId(*goal), *method),
            Placeholder::Recursive(member) => {
                let callee = Callee::of(member).expect("a recursive call is to a variable");
                let context = self.contexts[&callee].iter();
                let evidence: Vec<_> = context.map(|&given| self.prover.given(given)).collect();
                let dictionaries = self.prover.store.exprs(&evidence);
                if let Callee::Local(var) = callee {
                    self.note_use(var, Some(evidence));
                }
                Expr::instantiate(member.take(), dictionaries, false)
            }
        }
    }

    /// Resolves a body in the scope of some givens, which become variables of their own.
    fn scoped(&mut self, binders: &mut [Binder], body: &mut Expr) {
        self.prover.store.open_scope();
        binders.iter_mut().for_each(|binder| self.bind_if_given(binder));
        self.expression(body);
        *body = self.prover.store.close_scope(body.take());
    }

    fn bind_if_given(&mut self, binder: &mut Binder) {
        if let Some(given) = self.prover.as_given(binder.var) {
            *binder = self.prover.parameter(given);
        }
    }

    /// Resolves a body in which a given is a variable that is bound already, such as a field.
    fn aliased(&mut self, given: GivenId, var: Var, mut body: Expr) -> Expr {
        self.prover.store.open_scope();
        let evidence = self.prover.store.atom(Expr::Var(var), self.prover.store.depth());
        self.prover.assume(given, evidence);
        self.expression(&mut body);
        self.prover.store.close_scope(body)
    }

    fn recursive_bindings(&mut self, bindings: &mut Vec<(Binder, Expr)>, body: &mut Expr) {
        // A local instance is a given, and is in scope in its own methods.
        let has_instance =
            bindings.iter().any(|(binder, _)| self.prover.as_given(binder.var).is_some());
        if has_instance {
            self.prover.store.open_scope();
        }
        for (binder, value) in bindings.iter_mut() {
            self.bind_if_given(binder);
            self.declare(Callee::Local(binder.var), value);
        }
        self.expression(body);
        let contexts = bindings.iter().filter_map(|(binder, _)| {
            Some((binder.var, self.contexts.get(&Callee::Local(binder.var))?.as_slice()))
        });
        let contexts: FxHashMap<_, _> = contexts.collect();
        let is_uniform = !contexts.is_empty()
            && bindings.iter().all(|(_, value)| passes_on_unchanged(value, &contexts, self.goals));
        for (binder, value) in bindings.iter_mut() {
            self.local_value(binder.var, value, is_uniform);
        }
        if has_instance {
            bindings.extend(self.prover.store.leave_scope());
        }
    }

    /// Resolves a local binding after its uses. See the note on functions used at one type.
    fn local_value(&mut self, var: Var, value: &mut Expr, may_specialise: bool) {
        let store = &self.prover.store;
        if may_specialise
            && let Some(context) = self.contexts.get(&Callee::Local(var))
            && let Some(evidence) = self.uses.only_evidence(context)
            && evidence.iter().all(|&evidence| store[evidence].depth <= store.depth())
            && let Expr::Lambda(lambda) = value
        {
            for (&given, &evidence) in context.iter().zip(evidence) {
                self.prover.assume(given, evidence);
            }
            self.uses.specialise(var);
            *value = lambda.body.take();
        }
        self.expression(value);
    }

    fn note_use(&mut self, var: Var, evidence: Option<Vec<EvidenceId>>) {
        if let Some(context) = self.contexts.get(&Callee::Local(var)) {
            self.uses.note(context, evidence);
        }
    }
}

/// The goals of some class placeholders.
pub(crate) fn goals(placeholders: &[Expr]) -> impl Iterator<Item = GoalId> {
    placeholders.iter().map(|placeholder| match placeholder {
        Expr::Placeholder(Placeholder::Class { goal, .. }) => GoalId(*goal),
        _ => unreachable!("a dictionary is a placeholder until it is resolved"),
    })
}
