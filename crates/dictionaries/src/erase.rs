//! Erasure: the forms that keep overloading visible become plain Core.
//!
//! | Before | After |
//! | --- | --- |
//! | `dictionary Ord [a, b]` | `Ord a b`, a constructor |
//! | `d.compare` | `field Ord 1 d` |
//! | `f {d} x` | `f d x`, one call |
//! | `\{d} -> \x -> e` | `\d x -> e`, when nothing was hoisted between the two |
//!
//! The dictionary of a transparent class is its one method, so building it and selecting from it
//! both vanish.

use dictum_core::{Class, Constructor, Expr, Module, Primitive};

use crate::dictionary_parameters;

/// Erasing twice is the same as erasing once.
pub fn erase(mut module: Module) -> Module {
    for definition in &mut module.definitions {
        count_dictionaries(&mut definition.body);
        expression(&mut definition.body);
    }
    module
}

/// Makes an instance with a context count toward `dictionaries_built`, alone or in its group.
fn count_dictionaries(definition: &mut Expr) {
    fn built(expr: &Expr) -> usize {
        match expr {
            Expr::Dictionary(..) => 1,
            Expr::Let(_, _, body) => built(body),
            Expr::LetRec(bindings, body) => {
                built(body) + bindings.iter().map(|(_, value)| built(value)).sum::<usize>()
            }
            _ => 0,
        }
    }
    if !dictionary_parameters(definition).is_empty()
        && let Expr::Lambda(lambda) = definition
    {
        for _ in 0..built(&lambda.body) {
            let count = Expr::Primitive(Primitive::CountDictionary, Vec::new());
            lambda.body = Expr::sequence(count, &[], lambda.body.take());
        }
    }
}

fn expression(expr: &mut Expr) {
    let is_overloaded = !dictionary_parameters(expr).is_empty();
    let is_instantiated = matches!(
        expr,
        Expr::Apply(function, _) | Expr::Instantiate { overloaded: function, .. }
            if matches!(**function, Expr::Instantiate { .. })
    );
    expr.for_each_child_mut(expression);
    *expr = match expr.take() {
        Expr::Instance(name, context) => Expr::apply(Expr::Global(name), context),
        Expr::Instantiate { overloaded: function, dictionaries: arguments, .. }
        | Expr::Apply(function, arguments)
            if is_instantiated =>
        {
            one_call(*function, arguments)
        }
        Expr::Instantiate { overloaded, dictionaries, .. } => Expr::Apply(overloaded, dictionaries),
        Expr::Dictionary(class, mut slots) if class.is_transparent => slots.swap_remove(0),
        Expr::Dictionary(class, slots) => Expr::Construct(constructor(class), slots),
        Expr::Select(slot, dictionary) if slot.class.is_transparent => *dictionary,
        Expr::Select(slot, dictionary) => {
            Expr::Project(constructor(slot.class), slot.index, dictionary)
        }
        Expr::Lambda(mut outer) if is_overloaded && matches!(outer.body, Expr::Lambda(_)) => {
            if let Expr::Lambda(inner) = outer.body.take() {
                outer.parameters.extend(inner.parameters);
                outer.body = inner.body;
            }
            Expr::Lambda(outer)
        }
        other => other,
    };
}

fn one_call(function: Expr, mut arguments: Vec<Expr>) -> Expr {
    match function {
        Expr::Apply(function, mut earlier) => {
            earlier.append(&mut arguments);
            Expr::Apply(function, earlier)
        }
        _ => Expr::apply(function, arguments),
    }
}

fn constructor(class: Class) -> Constructor {
    let mut constructor = Constructor::new(class.name, 0, 1, &[]);
    constructor.arity = class.slots;
    constructor
}
