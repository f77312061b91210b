//! From the proof of a goal to the evidence for it.
//!
//! | Proved | Dictionary | Its method `m` |
//! | --- | --- | --- |
//! | by a given | `d` | `d.m` |
//! | by a superclass | `d.Eq` | `d.Eq.m`, or `d.m` if flat |
//! | by an instance | `$Eq$List {d}` | `$Eq$List.m {d}`, a direct call |
//!
//! A goal that inference deferred to an outer binding is simply proved by that binding's given.

use std::cell::OnceCell;
use std::sync::Arc;

use dictum_core::{Binder, Expr, Literal, Rep, Var, instance_method};
use dictum_known as known;
use dictum_source::{Name, SourceFile, Span, Symbol, components};
use dictum_typed::{self as typed, Class, GivenId, GoalId, Proof};
use rustc_hash::FxHashMap;

use crate::evidence::{Depth, EvidenceId, Head, Origin, Reserved, Store};
use crate::layout::{Layout, Shapes};

pub(crate) struct Prover<'a> {
    module: &'a typed::Module,
    file: &'a SourceFile,
    pub store: Store,
    shapes: Shapes,
    /// What each given stands for, where it was last bound.
    givens: Vec<Option<EvidenceId>>,
    /// The goals whose evidence is being built.
    underway: FxHashMap<GoalId, Underway>,
    /// Whether each goal rests on no given. Only cycles need to know beforehand.
    closed: OnceCell<Vec<bool>>,
}

struct Underway {
    depth: Depth,
    /// What it is called inside its own proof, if it turns up there.
    name: Option<(Reserved, EvidenceId)>,
}

impl<'a> Prover<'a> {
    pub fn new(
        module: &'a typed::Module,
        file: &'a SourceFile,
        layout: Layout,
        store: Store,
    ) -> Self {
        let (shapes, givens) = (Shapes::new(layout), vec![None; module.givens.len()]);
        let (underway, closed) = Default::default();
        Prover { module, file, store, shapes, givens, underway, closed }
    }

    /// The given that a variable of the desugarer's stands for, if it is one.
    pub fn as_given(&self, var: Var) -> Option<GivenId> {
        ((var.0 as usize) < self.givens.len()).then_some(GivenId(var.0))
    }

    pub fn given(&self, given: GivenId) -> EvidenceId {
        self.givens[given.0 as usize].expect("a proof uses only the givens in scope")
    }

    pub fn assume(&mut self, given: GivenId, evidence: EvidenceId) {
        self.givens[given.0 as usize] = Some(evidence);
    }

    /// Makes a new variable of the innermost scope stand for a given.
    pub fn parameter(&mut self, given: GivenId) -> Binder {
        let binder =
            self.store.supply.binder(self.module.givens[given.0 as usize].text, Rep::Pointer);
        let evidence = self.store.atom(Expr::Var(binder.var), self.store.depth());
        self.assume(given, evidence);
        Binder { is_dictionary: true, ..binder }
    }

    pub fn evidence(&mut self, goal: GoalId) -> EvidenceId {
        if let Some(evidence) = self.store.solution(goal) {
            return evidence;
        }
        if self.underway.contains_key(&goal) {
            return self.knot(goal);
        }
        self.underway.insert(goal, Underway { depth: self.store.depth(), name: None });
        let evidence = self.build(goal);
        if let Some(Underway { name: Some((name, _)), .. }) = self.underway.remove(&goal) {
            self.store.define_recursively(name, self.store.expr(evidence));
        }
        self.store.remember(goal, evidence);
        evidence
    }

    fn all(&mut self, goals: &[GoalId]) -> Vec<EvidenceId> {
        goals.iter().map(|&goal| self.evidence(goal)).collect()
    }

    /// The name of a dictionary that is needed to build itself.
    fn knot(&mut self, goal: GoalId) -> EvidenceId {
        let underway = &self.underway[&goal];
        if let Some((_, evidence)) = underway.name {
            return evidence;
        }
        let is_closed = self.closed.get_or_init(|| closed_goals(self.module))[goal.0 as usize];
        let depth = if is_closed { 0 } else { underway.depth };
        let name = self.store.reserve(self.class_name(goal), depth);
        let evidence = self.store.atom(name.reference(), depth);
        self.underway.insert(goal, Underway { depth, name: Some((name, evidence)) });
        evidence
    }

    fn build(&mut self, goal: GoalId) -> EvidenceId {
        let class = self.class_name(goal);
        match &self.module.goals[goal.0 as usize].proof {
            Proof::Given(given) => self.given(*given),
            Proof::Same(other) => self.evidence(*other),
            Proof::Superclass(subclass, index) => {
                let dictionary = self.evidence(*subclass);
                self.superclass(dictionary, self.class(*subclass), *index)
            }
            Proof::Instance(instance, context) => {
                let (name, context) = (instance.name, self.all(context));
                let origin = Origin::Instance(name, context.clone());
                self.store.compound(class, (Head::Instance(name), context), origin, |context| {
                    Expr::Instance(name, context)
                })
            }
            Proof::Trivial => self.value(class, Head::Trivial, &[], |_| Expr::unit()),
            Proof::Tuple(parts) => {
                let (shape, parts) = (self.shapes.of(self.class(goal)), self.all(parts));
                self.store.compound(class, (Head::Tuple, parts), Origin::Unknown, |parts| {
                    Expr::Dictionary(shape.class, parts)
                })
            }
            Proof::Abstract(givens, body) => self.quantified(class, givens, *body),
            Proof::Apply(function, arguments) if arguments.is_empty() => self.evidence(*function),
            Proof::Apply(function, arguments) => {
                let parts = self.all(&[&[*function], &arguments[..]].concat());
                self.store.compound(class, (Head::Apply, parts), Origin::Unknown, |mut parts| {
                    Expr::instantiate(parts.remove(0), parts, true)
                })
            }
            Proof::Call(name, arguments) => {
                self.value(class, Head::Call(*name), arguments, |parts| {
                    Expr::apply(Expr::Global(*name), parts)
                })
            }
            Proof::List(items) => self.value(class, Head::List, items, Expr::list),
            Proof::Integer(value) => {
                self.value(class, Head::Integer(value.clone()), &[], |_| Expr::integer(value))
            }
            Proof::Char(char) => {
                self.value(class, Head::Char(*char), &[], |_| number((*char).into()))
            }
            Proof::String(text) => {
                self.value(class, Head::String(*text), &[], |_| Expr::string(text.as_str()))
            }
            Proof::CallSite(function, span, stack) => {
                let site = self.call_site(*function, *span);
                self.value(class, Head::CallSite(*function, *span), &[*stack], |stack| {
                    Expr::apply(Expr::Global(known::PUSH_CALL_SITE.name()), [site, stack].concat())
                })
            }
        }
    }

    /// Evidence for a class that the compiler solves itself, which is an ordinary value.
    fn value(
        &mut self,
        class: Option<Name>,
        head: Head,
        parts: &[GoalId],
        build: impl FnOnce(Vec<Expr>) -> Expr,
    ) -> EvidenceId {
        let parts = self.all(parts);
        self.store.compound(class, (head, parts), Origin::Method, build)
    }

    fn call_site(&self, function: Symbol, span: Span) -> Vec<Expr> {
        let (start, end) = (self.file.position(span.start), self.file.position(span.end));
        let names =
            [function.as_str(), self.module.id.as_str(), span.file.as_str()].map(Expr::string);
        names
            .into_iter()
            .chain([start.line, start.column, end.line, end.column].map(number))
            .collect()
    }

    /// A function between dictionaries. It has binders, so it is named rather than copied.
    fn quantified(&mut self, class: Option<Name>, givens: &[GivenId], body: GoalId) -> EvidenceId {
        if givens.is_empty() {
            return self.evidence(body);
        }
        self.store.open_scope();
        let parameters = givens.iter().map(|&given| self.parameter(given)).collect();
        let body = self.evidence(body);
        let body = self.store.close_scope(self.store.expr(body));
        let name = self.store.name(class, self.store.depth(), Expr::lambda(parameters, body));
        self.store.atom(name, self.store.depth())
    }

    fn superclass(&mut self, dictionary: EvidenceId, class: &Arc<Class>, index: u32) -> EvidenceId {
        let (holder, shape, section) = match self.store[dictionary].origin.clone() {
            Origin::Section(holder, shape, section) => (holder, shape, section),
            _ => (dictionary, self.shapes.of(class), 0),
        };
        let slot = shape.link(section, index);
        let copy = shape.sections[section].copies[index as usize];
        let origin = copy.map_or(Origin::Unknown, |copy| Origin::Section(holder, shape, copy));
        self.store.compound(
            Some(slot.name),
            (Head::Select(slot), vec![holder]),
            origin,
            |mut parts| Expr::Select(slot, Box::new(parts.swap_remove(0))),
        )
    }

    /// A method out of the dictionary that a goal asks for.
    pub fn method(&mut self, goal: GoalId, method: Name) -> Expr {
        let dictionary = self.evidence(goal);
        self.select(dictionary, self.class(goal), method)
    }

    fn select(&mut self, dictionary: EvidenceId, class: &Arc<Class>, method: Name) -> Expr {
        let (slot, holder) = match &self.store[dictionary].origin {
            Origin::Instance(instance, context) => {
                // A dictionary would keep this value too, so sharing it is no new leak.
                let function = Expr::Global(instance_method(*instance, method));
                return Expr::instantiate(function, self.store.exprs(context), true);
            }
            Origin::Method => return self.store.expr(dictionary),
            Origin::Section(holder, shape, section) => (shape.method(*section, method), *holder),
            Origin::Unknown => (self.shapes.of(class).method(0, method), dictionary),
        };
        Expr::Select(slot, Box::new(self.store.expr(holder)))
    }

    /// Lays out a new dictionary, from what an instance declares.
    pub fn dictionary(
        &mut self,
        class: &Arc<Class>,
        superclasses: &[GoalId],
        methods: Vec<Expr>,
    ) -> Expr {
        let shape = self.shapes.of(class);
        let mut links = self.all(superclasses);
        let mut slots = self.store.exprs(&links);
        slots.extend(methods);
        // The dictionary that each further section is copied from.
        let mut sources = FxHashMap::default();
        for (index, section) in shape.sections.iter().enumerate() {
            if let Some(&source) = sources.get(&index) {
                let class = &section.class;
                let superclasses = 0..class.superclasses.len() as u32;
                links = superclasses.map(|link| self.superclass(source, class, link)).collect();
                slots.extend(self.store.exprs(&links));
                slots
                    .extend(class.methods.iter().map(|&method| self.select(source, class, method)));
            }
            let copied = section.copies.iter().zip(&links);
            sources.extend(copied.filter_map(|(copy, &link)| Some(((*copy)?, link))));
        }
        Expr::Dictionary(shape.class, slots)
    }

    fn class(&self, goal: GoalId) -> &'a Arc<Class> {
        let class = self.module.goals[goal.0 as usize].class.as_ref();
        class.expect("only the dictionary of a class has slots")
    }

    fn class_name(&self, goal: GoalId) -> Option<Name> {
        self.module.goals[goal.0 as usize].class.as_ref().map(|class| class.name)
    }
}

fn number(value: u32) -> Expr {
    Expr::boxed(Literal::Word(value.into()))
}

/// Whether the proof of each goal does without givens altogether.
fn closed_goals(module: &typed::Module) -> Vec<bool> {
    let premises = |goal: &typed::Goal| {
        let (first, rest): (Option<&GoalId>, &[GoalId]) = match &goal.proof {
            Proof::Given(_) | Proof::Trivial => (None, &[]),
            Proof::Integer(_) | Proof::Char(_) | Proof::String(_) => (None, &[]),
            Proof::Superclass(goal, _) | Proof::Same(goal) => (Some(goal), &[]),
            Proof::Abstract(_, goal) | Proof::CallSite(_, _, goal) => (Some(goal), &[]),
            Proof::Instance(_, goals) | Proof::Call(_, goals) => (None, goals),
            Proof::Tuple(goals) | Proof::List(goals) => (None, goals),
            Proof::Apply(function, arguments) => (Some(function), arguments),
        };
        first.into_iter().chain(rest).map(|goal| goal.0 as usize).collect()
    };
    let edges: Vec<Vec<usize>> = module.goals.iter().map(premises).collect();
    let assumes = |goal: &typed::Goal| matches!(goal.proof, Proof::Given(_) | Proof::Abstract(..));
    let mut closed: Vec<_> = module.goals.iter().map(|goal| !assumes(goal)).collect();
    for component in components(&edges) {
        let mut reached =
            component.members.iter().flat_map(|member| edges[*member].iter().chain([member]));
        let is_closed = reached.all(|&goal| closed[goal]);
        component.members.iter().for_each(|&member| closed[member] = is_closed);
    }
    closed
}
