//! Inner entry points: recursion that passes its dictionaries on unchanged binds them once.
//!
//! ```text
//! odds  = \{d} -> ... evens {d} ...     $group.odds = \{d} ->
//! evens = \{d} -> ... odds {d} ...        letrec odds'  = ... evens' ...
//!                                                evens' = ... odds' ...
//!                                         in (odds', evens')
//!                                       odds  = \{d} -> field (,) 0 ($group.odds {d})
//!                                       evens = \{d} -> field (,) 1 ($group.odds {d})
//! ```
//!
//! A function that is a group by itself needs no tuple: `f = \{d} -> letrec f' = ... in f'`.
//!
//! # Note: why hoisting is not enough
//!
//! Hoisting alone would make `odds {d}` hold on to `evens {d}`, which would hold on to another
//! `odds {d}`: a chain that grows with each step, builds its dictionaries anew at each link, and is
//! never freed. The `letrec` closes the chain into a ring.
//!
//! An instance and its methods are overloaded definitions like any other. So a method that needs
//! its own instance, or two instances that need each other, form a group too, and then refer to the
//! dictionary that they belong to rather than build it again.

use dictum_core::{
    Binder, Constructor, Definition, Expr, Inline, Module, Rep, Supply, Var, bare_name,
};
use dictum_source::{Name, Symbol, components};
use rustc_hash::FxHashMap;

/// Gives an entry point to each function that calls itself.
pub(crate) fn bind_self_calls(module: &mut Module) {
    bind(module, Reach::Itself);
}

/// Gives entry points to every group of functions, instances and methods that call one another.
/// Specialisation can no longer see what an instance holds after this.
pub fn bind_groups(module: &mut Module) {
    bind(module, Reach::Group);
}

/// The dictionaries that an expression takes: none unless it is overloaded.
pub fn dictionary_parameters(expr: &Expr) -> &[Binder] {
    match expr {
        Expr::Lambda(lambda)
            if lambda.results.is_none()
                && lambda
                    .parameters
                    .iter()
                    .all(|one| one.is_dictionary && one.rep == Rep::Pointer) =>
        {
            &lambda.parameters
        }
        _ => &[],
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Callee {
    Local(Var),
    Global(Name),
}

impl Callee {
    pub fn of(expr: &Expr) -> Option<Callee> {
        match expr {
            Expr::Var(var) => Some(Callee::Local(*var)),
            Expr::Global(name) => Some(Callee::Global(*name)),
            _ => None,
        }
    }

    fn reference(self) -> Expr {
        match self {
            Callee::Local(var) => Expr::Var(var),
            Callee::Global(name) => Expr::Global(name),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    Itself,
    Group,
}

/// An overloaded binding.
struct Member<'a> {
    callee: Callee,
    text: Symbol,
    value: &'a mut Expr,
}

/// A use of a member whose dictionaries are those of the member that it stands in, in some order.
struct Call {
    member: usize,
    /// For each argument, which of the caller's parameters it is.
    parameters: Vec<usize>,
}

fn bind(module: &mut Module, reach: Reach) {
    let Module { id, definitions, supply } = module;
    let members = definitions.iter_mut().map(|Definition { name, body, .. }| Member {
        callee: Callee::Global(*name),
        text: name.text(),
        value: body,
    });
    let name = |text, _: &mut Supply| Callee::Global(Name::new(*id, &*format!("$group.{text}")));
    for (group, body) in bind_members(members, reach, supply, name) {
        let Callee::Global(name) = group else { unreachable!("the name was made global") };
        definitions.push(Definition { name, body, inline: Inline::Never, exported: false });
    }
    for definition in definitions {
        bind_locals(&mut definition.body, reach, supply);
    }
}

fn bind_locals(expr: &mut Expr, reach: Reach, supply: &mut Supply) {
    if let Expr::LetRec(bindings, _) = expr {
        let members = bindings.iter_mut().map(|(binder, value)| Member {
            callee: Callee::Local(binder.var),
            text: binder.text,
            value,
        });
        for (group, value) in
            bind_members(members, reach, supply, |_, supply| Callee::Local(supply.var()))
        {
            let Callee::Local(var) = group else { unreachable!("the name was made local") };
            bindings.push((Binder::new(var, "group".into(), Rep::Pointer), value));
        }
    }
    expr.for_each_child_mut(|child| bind_locals(child, reach, supply));
}

/// Finds the groups among bindings that may use one another, and gives the new bindings for them.
fn bind_members<'a>(
    bindings: impl Iterator<Item = Member<'a>>,
    reach: Reach,
    supply: &mut Supply,
    new_name: impl Fn(Symbol, &mut Supply) -> Callee,
) -> Vec<(Callee, Expr)> {
    let mut members: Vec<_> =
        bindings.filter(|one| !dictionary_parameters(one.value).is_empty()).collect();
    let calls = unchanged_calls(&members, reach);
    let edges: Vec<Vec<_>> =
        calls.iter().map(|calls| calls.iter().map(|call| call.member).collect()).collect();
    let mut groups = Vec::new();
    for component in components(&edges).into_iter().filter(|component| component.recursive) {
        let orders = parameter_orders(&component.members, &calls);
        let Ring { parameters, bindings, entries } =
            ring(&mut members, &component.members, &orders, supply);
        let enter = |result| Expr::lambda(parameters, Expr::LetRec(bindings, Box::new(result)));
        let first = &mut members[component.members[0]];
        if let [entry] = entries[..] {
            *first.value = enter(Expr::Var(entry));
            continue;
        }
        let (group, tuple) = (new_name(first.text, supply), Constructor::tuple(entries.len()));
        groups.push((
            group,
            enter(Expr::Construct(tuple, entries.into_iter().map(Expr::Var).collect())),
        ));
        for (field, index) in (0..).zip(&component.members) {
            let own = dictionary_parameters(members[*index].value).to_vec();
            let mut arguments: Vec<_> = orders[index].iter().zip(&own).collect();
            arguments.sort_by_key(|(place, _)| **place);
            let arguments =
                arguments.iter().map(|(_, parameter)| Expr::Var(parameter.var)).collect();
            let entries = Box::new(Expr::instantiate(group.reference(), arguments, true));
            *members[*index].value = Expr::lambda(own, Expr::Project(tuple, field, entries));
        }
    }
    groups
}

/// What is instantiated here, and with which dictionaries.
fn instantiation(expr: &Expr) -> Option<(Callee, &[Expr])> {
    match expr {
        Expr::Instance(name, context) => Some((Callee::Global(*name), context)),
        Expr::Instantiate { overloaded, dictionaries, .. } => {
            Some((Callee::of(overloaded)?, dictionaries))
        }
        _ => None,
    }
}

fn unchanged_calls(members: &[Member], reach: Reach) -> Vec<Vec<Call>> {
    fn each_instantiation<'e>(expr: &'e Expr, visit: &mut impl FnMut(Callee, &'e [Expr])) {
        if let Some((callee, dictionaries)) = instantiation(expr) {
            visit(callee, dictionaries);
        }
        expr.for_each_child(|child| each_instantiation(child, visit));
    }
    let places: FxHashMap<_, _> = members.iter().map(|member| member.callee).zip(0..).collect();
    let calls_of = |(index, caller): (usize, &Member)| {
        let own = dictionary_parameters(caller.value);
        let mut calls = Vec::new();
        each_instantiation(caller.value, &mut |callee, dictionaries| {
            let Some(&member) = places.get(&callee) else { return };
            let Some(parameters) = permutation(dictionaries, own) else { return };
            let is_wanted = match reach {
                _ if dictionary_parameters(members[member].value).len() != own.len() => false,
                Reach::Itself if member != index || is_dictionary(caller.value) => false,
                _ => member != index || parameters.is_sorted(),
            };
            calls.extend(is_wanted.then_some(Call { member, parameters }));
        });
        calls
    };
    members.iter().enumerate().map(calls_of).collect()
}

/// Which parameter each argument is, if the arguments are just the parameters in some order.
fn permutation(arguments: &[Expr], parameters: &[Binder]) -> Option<Vec<usize>> {
    let mut places = Vec::new();
    for argument in arguments {
        let Expr::Var(var) = argument else { return None };
        let place = parameters.iter().position(|parameter| parameter.var == *var)?;
        places.push(Some(place).filter(|place| !places.contains(place))?);
    }
    (places.len() == parameters.len()).then_some(places)
}

fn is_dictionary(expr: &Expr) -> bool {
    match expr {
        Expr::Lambda(lambda) => is_dictionary(&lambda.body),
        Expr::Let(_, _, body) | Expr::LetRec(_, body) => is_dictionary(body),
        _ => matches!(expr, Expr::Dictionary(..)),
    }
}

/// For each member of a group, which of the first member's parameters each of its own is.
/// Signatures may list one context in different orders.
fn parameter_orders(group: &[usize], calls: &[Vec<Call>]) -> FxHashMap<usize, Vec<usize>> {
    let count = calls[group[0]][0].parameters.len();
    let mut orders = FxHashMap::from_iter([(group[0], (0..count).collect::<Vec<_>>())]);
    let mut pending = vec![group[0]];
    while let Some(caller) = pending.pop() {
        for call in &calls[caller] {
            if group.binary_search(&call.member).is_ok() && !orders.contains_key(&call.member) {
                let order = call.parameters.iter().map(|&place| orders[&caller][place]).collect();
                orders.insert(call.member, order);
                pending.push(call.member);
            }
        }
    }
    orders
}

/// The members of a group, bound together under one set of dictionaries.
struct Ring {
    parameters: Vec<Binder>,
    bindings: Vec<(Binder, Expr)>,
    entries: Vec<Var>,
}

/// Moves the bodies out of a group's members, and makes them call one another's entry points.
fn ring(
    members: &mut [Member],
    group: &[usize],
    orders: &FxHashMap<usize, Vec<usize>>,
    supply: &mut Supply,
) -> Ring {
    let first = dictionary_parameters(members[group[0]].value).iter();
    let parameters: Vec<_> = first.map(|one| Binder { var: supply.var(), ..*one }).collect();
    let mut entries = FxHashMap::default();
    for index in group {
        let arguments = orders[index].iter().map(|&place| parameters[place].var).collect();
        entries.insert(members[*index].callee, Entry { var: supply.var(), arguments });
    }
    let mut ring = Ring { parameters, bindings: Vec::new(), entries: Vec::new() };
    for &index in group {
        let Member { callee, text, value } = &mut members[index];
        let (entry, is_dictionary) = (&entries[callee], is_dictionary(value));
        let Expr::Lambda(lambda) = value else { unreachable!("a member is overloaded") };
        let own = lambda.parameters.iter().map(|parameter| parameter.var);
        let renamed = own.zip(entry.arguments.iter().copied()).collect();
        let mut body = lambda.body.take();
        Mover { entries: &entries, renamed, supply }.expression(&mut body);
        // Dictionaries that were named inside join the ring, so that the entry is a plain function.
        while let Expr::Let(binder, dictionary, rest) = &mut body
            && binder.is_dictionary
        {
            ring.bindings.push((*binder, dictionary.take()));
            body = rest.take();
        }
        let binder = Binder::new(
            entry.var,
            format!("{}'", bare_name(text.as_str())).as_str().into(),
            Rep::Pointer,
        );
        ring.bindings.push((Binder { is_dictionary, ..binder }, body));
        ring.entries.push(entry.var);
    }
    ring
}

/// The entry point that stands for a member when it is given these dictionaries.
struct Entry {
    var: Var,
    arguments: Vec<Var>,
}

/// Fits a member's body into its ring. Its binders are renamed, since those of two definitions
/// may be alike.
struct Mover<'a> {
    entries: &'a FxHashMap<Callee, Entry>,
    renamed: FxHashMap<Var, Var>,
    supply: &'a mut Supply,
}

impl Mover<'_> {
    fn expression(&mut self, expr: &mut Expr) {
        expr.for_each_binder_mut(|binder| {
            let fresh = self.supply.var();
            self.renamed.insert(std::mem::replace(&mut binder.var, fresh), fresh);
        });
        expr.for_each_child_mut(|child| self.expression(child));
        if let Expr::Var(var) | Expr::Jump(var, _) = expr {
            *var = *self.renamed.get(var).unwrap_or(var);
        } else if let Some((callee, dictionaries)) = instantiation(expr)
            && let Some(entry) = self.entries.get(&callee)
            && dictionaries
                .iter()
                .map(Callee::of)
                .eq(entry.arguments.iter().map(|&var| Some(Callee::Local(var))))
        {
            *expr = Expr::Var(entry.var);
        }
    }
}
