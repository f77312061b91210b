//! Top-level definitions: what kind of object each is, and how other modules learn that.

use std::rc::Rc;

use dictum_core::{Definition, Expr, Literal, Module, Rep};
use dictum_heap::immediate;
use dictum_interface::{Interface, Section};
use dictum_source::Name;
use serde::{Deserialize, Serialize};

use super::usage::{Abstraction, Usage};
use super::{Binding, Known, Preparer};
use crate::flow::{Atom, Global, Item, ItemId, Status, Target};

#[derive(Clone, Serialize, Deserialize)]
pub struct Convention {
    /// Differs from the name of the definition if that only renames another.
    name: Name,
    shape: Shape,
}

#[derive(Clone, Serialize, Deserialize)]
enum Shape {
    Function(Vec<Rep>),
    /// A static constructor or byte array.
    Value,
    /// The constructor with this index and no fields.
    Immediate(u32),
    Thunk,
}

/// A definition of the module being compiled.
#[derive(Clone, Copy)]
pub struct Own<'a> {
    body: &'a Expr,
    closure: ItemId,
    code: Option<ItemId>,
}

/// What a chain of `let`s ends in. At the top level, all that they bind can be static.
fn under_lets(mut expr: &Expr) -> &Expr {
    while let Expr::Let(_, _, body) = expr {
        expr = body;
    }
    expr
}

impl<'a> Preparer<'a> {
    pub(super) fn define_globals(
        &mut self,
        module: &'a Module,
        interface: &mut Interface,
    ) -> Vec<Global> {
        let mut globals = Vec::new();
        for Definition { name, body, .. } in &module.definitions {
            let closure = self.reserve_item();
            let code = matches!(under_lets(body), Expr::Lambda(_)).then(|| self.reserve_item());
            self.own.insert(*name, Own { body, closure, code });
            globals.push(Global { name: *name, closure: Some(closure), code });
        }
        for definition in &module.definitions {
            let name = definition.name;
            let convention = self.convention(name).expect("it is in this module");
            interface.put(Section::Convention, name, &convention);
            self.define(name, convention.name == name && matches!(convention.shape, Shape::Value));
        }
        globals
    }

    /// An alias and an immediate are defined as thunks, for the sake of forward references.
    fn define(&mut self, name: Name, is_value: bool) {
        let Own { body, closure, code } = self.own[&name];
        self.label = format!("{name:?}");
        self.usage = Usage::of(body);
        self.bindings = Default::default();
        let item = if is_value || code.is_some() {
            match (self.bind_lets(body), code) {
                (Expr::Lambda(lambda), Some(code)) => {
                    Item::Object(self.closed_function(code, None, &Abstraction::new(lambda)))
                }
                (Expr::Construct(constructor, fields), _) => {
                    Item::Object(self.construction(*constructor, fields))
                }
                (Expr::Literal(Literal::Bytes(bytes)), _) => Item::Bytes(bytes.clone()),
                (Expr::Literal(Literal::Shape(labels)), _) => {
                    Item::Bytes(dictum_core::shape_bytes(labels).into())
                }
                _ => unreachable!("no other expression has the shape of a value"),
            }
        } else {
            Item::Object(self.thunk(body))
        };
        self.define_item(closure, item);
    }

    /// There is none for a forward reference, or for a definition whose own is being worked out.
    fn convention(&mut self, name: Name) -> Option<Convention> {
        if let Some(convention) = self.conventions.get(&name) {
            return convention.clone();
        }
        self.conventions.insert(name, None);
        let convention = match self.own.get(&name) {
            Some(own) => Some(self.classify(name, own.body)),
            None => self.imports.get(Section::Convention, name),
        };
        self.conventions.insert(name, convention.clone());
        convention
    }

    fn classify(&mut self, name: Name, body: &Expr) -> Convention {
        if let Expr::Global(other) = *body
            && let Some(convention) = self.convention(other)
        {
            return convention;
        }
        let shape = match under_lets(body) {
            Expr::Lambda(lambda) => Shape::Function(Abstraction::new(lambda).reps()),
            Expr::Literal(Literal::Bytes(_) | Literal::Shape(_)) => Shape::Value,
            Expr::Construct(constructor, fields) if fields.is_empty() => {
                Shape::Immediate(constructor.tag)
            }
            Expr::Construct(..) if self.is_value_under_lets(name, body) => Shape::Value,
            _ => Shape::Thunk,
        };
        Convention { name, shape }
    }

    fn is_value_under_lets(&mut self, name: Name, mut expr: &Expr) -> bool {
        let interrupted = std::mem::take(&mut self.bindings);
        while let Expr::Let(binder, value, body) = expr {
            let status = if self.is_value(value) { Status::Evaluated } else { Status::Unknown };
            // Only the status of this stand-in is ever looked at.
            let stand_in = Atom::Static(Target::Closure(name), status);
            self.bindings.insert(binder.var, Binding::Atom(stand_in));
            expr = body;
        }
        let is_value = self.is_value(expr);
        self.bindings = interrupted;
        is_value
    }

    pub(super) fn global(&mut self, name: Name) -> Binding {
        let convention = self.convention(name);
        let name = convention.as_ref().map_or(name, |convention| convention.name);
        let own = self.own.get(&name);
        let target = own.map_or(Target::Closure(name), |own| Target::Item(own.closure));
        Binding::Atom(match convention.map(|convention| convention.shape) {
            None => Atom::Static(target, Status::Unknown),
            Some(Shape::Thunk) => Atom::Static(target, Status::Thunk),
            Some(Shape::Value) => Atom::Static(target, Status::Evaluated),
            Some(Shape::Immediate(index)) => Atom::Word(immediate(index)),
            Some(Shape::Function(parameters)) => {
                let code = own.and_then(|own| own.code).map_or(Target::Code(name), Target::Item);
                let closure = Some(Atom::Static(target, Status::Evaluated));
                let known = Known { code, parameters, environment: Vec::new(), closure };
                return Binding::Function(Rc::new(known));
            }
        })
    }
}
