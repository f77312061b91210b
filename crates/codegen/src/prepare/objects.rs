//! Expressions in lazy positions, which become constructors and thunks, static where possible.

use dictum_core::{Binder, Constructor, Expr, Literal, Pattern, Rep};
use dictum_heap::{Kind, constructor_tag, immediate};

use super::calls::spine;
use super::usage::{Abstraction, is_uniform};
use super::{Binding, Preparer, layout, shared};
use crate::flow::{Atom, Item, Local, Object, Payload, Statement, Status};

/// A list literal of at least this length is worth keeping, with its elements, once it is made.
const LONG_LIST: usize = 16;

impl Preparer<'_> {
    /// Binds the `let`s at the start of an expression, and gives what is left.
    pub(super) fn bind_lets<'e>(&mut self, mut expr: &'e Expr) -> &'e Expr {
        while let Expr::Let(binder, value, body) = expr {
            if let Some(function) = Abstraction::of(value) {
                self.bind_functions(&[(binder, function)]);
            } else {
                let binding = self.lookup(value);
                let binding =
                    binding.unwrap_or_else(|| Binding::Atom(self.argument(value, binder.rep)));
                self.bindings.insert(binder.var, binding);
            }
            expr = body;
        }
        expr
    }

    pub(super) fn bind_recursively(&mut self, bindings: &[(Binder, Expr)]) {
        let functions: Vec<_> =
            bindings.iter().filter_map(|(to, value)| Some((to, Abstraction::of(value)?))).collect();
        if functions.len() == bindings.len() {
            return self.bind_functions(&functions);
        }
        let others: Vec<_> =
            bindings.iter().filter(|(_, value)| !matches!(value, Expr::Lambda(_))).collect();
        let closures = self.declare_closures(&functions);
        let locals: Vec<Local> = others.iter().map(|(binder, _)| self.parameter(binder)).collect();
        locals.iter().for_each(|local| self.reps[local.0 as usize] = Rep::Pointer);
        for ((_, value), local) in others.iter().zip(&locals) {
            if matches!(value, Expr::Construct(_, fields) if !fields.is_empty())
                && self.is_value(value)
            {
                self.reps[local.0 as usize] = Rep::Value;
            }
        }
        self.allocate_together(|this| {
            let mut objects = this.define_closures(closures, &functions);
            for ((_, value), local) in others.into_iter().zip(locals) {
                objects.push(match value {
                    Expr::Construct(constructor, fields) if this.rep(local) == Rep::Value => {
                        (local, this.construction(*constructor, fields))
                    }
                    _ => (local, this.thunk(value)),
                });
            }
            objects
        });
    }

    /// Allocates objects that refer to one another, and with them all that making them allocates.
    pub(super) fn allocate_together(
        &mut self,
        make: impl FnOnce(&mut Self) -> Vec<(Local, Object)>,
    ) {
        let outer = self.body.group.replace(Vec::new());
        let mut objects = make(self);
        objects.extend(std::mem::replace(&mut self.body.group, outer).unwrap_or_default());
        match &mut self.body.group {
            Some(outer) => outer.extend(objects),
            None => self.body.push(Statement::Allocate(objects)),
        }
    }

    /// Whether `suspend` would give something evaluated, without evaluating anything.
    pub(super) fn is_value(&mut self, expr: &Expr) -> bool {
        match expr {
            Expr::Lambda(_) | Expr::Literal(_) => true,
            Expr::Construct(constructor, fields) => (constructor.fields().zip(fields))
                .all(|(rep, field)| rep == Rep::Pointer || self.is_value(field)),
            _ => match self.lookup(expr) {
                Some(Binding::Atom(atom)) => self.is_evaluated(atom),
                Some(Binding::Field { rep, .. }) => rep != Rep::Pointer,
                other => other.is_some(),
            },
        }
    }

    /// A pointer to the expression's value, or to a thunk for it.
    pub(super) fn suspend(&mut self, expr: &Expr) -> Atom {
        let expr = if ends_in_value(expr) { self.bind_lets(expr) } else { expr };
        if let Some(binding) = self.lookup(expr) {
            return self.atom(&binding);
        }
        let object = match expr {
            Expr::Construct(constructor, fields) if self.is_value(expr) => {
                return self.construct(*constructor, fields);
            }
            Expr::Lambda(lambda) => self.anonymous_function(&Abstraction::new(lambda)),
            Expr::Apply(..) => {
                let (function, arguments) = spine(expr);
                let function = self.lookup(function);
                let partial = function.and_then(|to| self.partial_application(&to, &arguments));
                partial.unwrap_or_else(|| self.thunk(expr))
            }
            _ => match self.field_of_value(expr) {
                Some(field) => return field,
                None => self.thunk(expr),
            },
        };
        if is_string(expr) { self.place_statically(object) } else { self.place(object) }
    }

    /// Selecting from a record that is already evaluated needs no thunk.
    fn field_of_value(&mut self, expr: &Expr) -> Option<Atom> {
        let (constructor, index, record) = selection(expr)?;
        let Binding::Atom(record @ Atom::Local(_)) = self.lookup(record)? else { return None };
        let is_safe = constructor.siblings == 1 && self.body.group.is_none();
        (is_safe && self.is_evaluated(record)).then(|| {
            let record = self.evaluate(record);
            self.load(record, layout::field_offset(constructor, index), constructor.field(index))
        })
    }

    pub(super) fn construct(&mut self, constructor: Constructor, fields: &[Expr]) -> Atom {
        if fields.is_empty() {
            return Atom::Word(immediate(constructor.tag));
        }
        let runs_once = self.body.runs_once;
        self.body.runs_once = runs_once || is_long_list(fields);
        let object = self.construction(constructor, fields);
        self.body.runs_once = runs_once;
        self.place(object)
    }

    pub(super) fn construction(&mut self, constructor: Constructor, fields: &[Expr]) -> Object {
        let reps: Vec<Rep> = constructor.fields().collect();
        let mut ordered = vec![Atom::TOKEN; fields.len()];
        for (index, atom) in self.arguments(fields, &reps).into_iter().enumerate() {
            ordered[layout::position(constructor, index)] = atom;
        }
        Object {
            kind: Kind::Constructor,
            payload: Payload::Constructor(constructor.tag),
            tag: constructor_tag(constructor.tag),
            pointers: layout::pointers(constructor),
            fields: ordered,
        }
    }

    pub(super) fn thunk(&mut self, expr: &Expr) -> Object {
        if let Some((constructor, index, record)) = selection(expr)
            && (record.is_atom() || self.body.runs_once || selection(record).is_some())
        {
            return shared::selector(self.suspend(record), layout::position(constructor, index));
        }
        self.application_thunk(expr).unwrap_or_else(|| self.thunk_with_code(expr))
    }

    /// A thunk that needs no code of its own. That makes it quick to compile, but a known
    /// function is then called as if it were unknown.
    fn application_thunk(&mut self, expr: &Expr) -> Option<Object> {
        let (function, arguments) = spine(expr);
        let is_flat = function.is_atom() && arguments.iter().all(|argument| is_small(argument));
        let is_cold = self.body.runs_once || is_string(expr);
        if !(1..=shared::MAX_THUNK_ARGUMENTS).contains(&arguments.len()) || !(is_flat || is_cold) {
            return None;
        }
        if let Some(Binding::Function(known)) = self.lookup(function) {
            let mut passed = known.parameters.iter().zip(&arguments);
            let can_pass = passed.all(|(&rep, argument)| {
                is_uniform(rep) || rep == Rep::Value && self.is_value(argument)
            });
            if !can_pass || known.closure.is_none() || self.optimise && !is_cold {
                return None;
            }
        }
        let arguments = self.arguments(arguments, &[]);
        Some(shared::application_thunk(self.suspend(function), &arguments))
    }

    /// Makes the object static if that changes nothing, and otherwise allocates it. A static
    /// thunk would keep its value from one run of this code to the next.
    pub(super) fn place(&mut self, object: Object) -> Atom {
        let is_closed = object.fields.iter().all(|field| field.local().is_none());
        if is_closed && (object.tag != 0 || self.body.runs_once) {
            self.place_statically(object)
        } else {
            Atom::Local(self.allocate(object))
        }
    }

    fn place_statically(&mut self, object: Object) -> Atom {
        let status = if object.tag == 0 { Status::Thunk } else { Status::Evaluated };
        Atom::Static(self.add_item(Item::Object(object)), status)
    }

    pub(super) fn allocate(&mut self, object: Object) -> Local {
        let local = self.local(if object.tag == 0 { Rep::Pointer } else { Rep::Value });
        self.allocate_together(|_| vec![(local, object)]);
        local
    }
}

/// The constructor, the index and the record, if the expression only picks out a pointer field.
fn selection(expr: &Expr) -> Option<(Constructor, usize, &Expr)> {
    let (constructor, index, record) = match expr {
        Expr::Project(constructor, index, record) => (*constructor, *index as usize, &**record),
        Expr::Case(case) if case.default.is_none() && case.alternatives.len() == 1 => {
            let only = &case.alternatives[0];
            let (Pattern::Constructor(constructor, fields), Expr::Var(var)) =
                (&only.pattern, &only.body)
            else {
                return None;
            };
            (*constructor, fields.iter().position(|field| field.var == *var)?, &case.scrutinee)
        }
        _ => return None,
    };
    constructor.field(index).is_pointer().then_some((constructor, index, record))
}

/// Whether it is `let`s round a constructor or a lambda, which are cheaper made than suspended.
fn ends_in_value(mut expr: &Expr) -> bool {
    while let Expr::Let(_, _, body) = expr {
        expr = body;
    }
    matches!(expr, Expr::Construct(..) | Expr::Lambda(_))
}

/// An atom, or a constant such as a boxed number.
fn is_small(expr: &Expr) -> bool {
    match expr {
        Expr::Construct(_, fields) => fields.iter().all(|field| matches!(field, Expr::Literal(_))),
        _ => expr.is_atom() || is_string(expr),
    }
}

fn is_string(expr: &Expr) -> bool {
    matches!(expr, Expr::Apply(function, arguments)
        if matches!((&**function, &arguments[..]), (Expr::Global(_), [Expr::Literal(Literal::Bytes(_))])))
}

fn is_long_list(fields: &[Expr]) -> bool {
    let cells = std::iter::successors(Some(fields), |fields| match fields {
        [_, Expr::Construct(_, rest)] => Some(rest),
        _ => None,
    });
    cells.take(LONG_LIST).count() == LONG_LIST
}
