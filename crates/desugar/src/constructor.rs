//! Constructors: their layout, and the code that builds one or reads a field.
//!
//! ```text
//! data P a = Show a => P !Int a
//!
//! P n x      case n of Int n# -> P <Show a> n# x
//! ```
//!
//! Stored dictionaries come first. A strict field is evaluated on the way in, and kept without its
//! box if it is a machine number. A newtype's constructor is nothing at all.

use std::sync::Arc;

use dictum_core::{Binder, Constructor, Expr, Inline, Rep};
use dictum_known as known;
use dictum_typed::{self as typed, GoalId, Strictness};

use crate::operand::Operands;
use crate::{Desugarer, variables};

/// Past this many fields a constructor is *wide*: code that mentions a few of them must not name
/// them all, or a large record would cost time in the square of its size.
const MOST_NARROW_FIELDS: u32 = 24;

pub(crate) fn is_wide(layout: Constructor) -> bool {
    layout.arity > MOST_NARROW_FIELDS
}

pub(crate) fn layout(constructor: &typed::Constructor) -> Constructor {
    let dictionaries = std::iter::repeat_n(Rep::Pointer, constructor.dictionaries);
    let fields = constructor.fields.iter().map(|field| match field.strictness {
        Strictness::Lazy => Rep::Pointer,
        Strictness::Strict => Rep::Value,
        Strictness::Word => Rep::Word,
        Strictness::Double => Rep::Double,
        Strictness::Float => Rep::Float,
    });
    let reps: Vec<_> = dictionaries.chain(fields).take(Constructor::DESCRIBED_FIELDS).collect();
    let siblings = constructor.siblings.len() as u32;
    let mut layout = Constructor::new(constructor.name, constructor.tag, siblings, &reps);
    layout.arity = (constructor.dictionaries + constructor.fields.len()) as u32;
    layout.refines = constructor.refines;
    layout
}

/// Where a declared field is kept.
pub(crate) fn position(constructor: &typed::Constructor, field: u32) -> u32 {
    constructor.dictionaries as u32 + field
}

/// Whether the constructor's module defines a function for it. Elsewhere a constructor that lacks
/// arguments is a lambda on the spot.
fn has_function(constructor: &typed::Constructor) -> bool {
    is_wide(layout(constructor)) && !known::is_builtin(constructor.name)
}

impl Desugarer<'_> {
    pub(crate) fn constructor_functions(&mut self, constructors: &[Arc<typed::Constructor>]) {
        for constructor in constructors.iter().filter(|constructor| has_function(constructor)) {
            let dictionaries = self.parameters(constructor.dictionaries);
            let fields = self.parameters(constructor.fields.len());
            let body = self.construct(constructor, variables(&dictionaries), variables(&fields));
            let function = Expr::lambda([dictionaries, fields].concat(), body);
            self.export(constructor.name, Inline::Unspecified, function);
        }
    }

    /// A constructor applied to any number of arguments.
    pub(crate) fn construction(
        &mut self,
        constructor: &typed::Constructor,
        goals: &[GoalId],
        mut arguments: Vec<Expr>,
    ) -> Expr {
        let mut dictionaries = self.class_placeholders(goals);
        let arity = constructor.fields.len();
        if arguments.len() >= arity {
            let further = arguments.split_off(arity);
            return Expr::apply(self.construct(constructor, dictionaries, arguments), further);
        }
        if has_function(constructor) {
            dictionaries.extend(arguments);
            return Expr::apply(Expr::Global(constructor.name), dictionaries);
        }
        let fields = self.parameters(arity);
        let body = self.construct(constructor, dictionaries, variables(&fields));
        Expr::apply(Expr::lambda(fields, body), arguments)
    }

    pub(crate) fn parameters(&mut self, count: usize) -> Vec<Binder> {
        (0..count).map(|_| self.pointer("x")).collect()
    }

    fn construct(
        &mut self,
        constructor: &typed::Constructor,
        mut stored: Vec<Expr>,
        mut fields: Vec<Expr>,
    ) -> Expr {
        if constructor.is_newtype {
            return fields.swap_remove(0);
        }
        let layout = layout(constructor);
        let mut operands = Operands::default();
        for (index, value) in (0..).zip(fields) {
            stored.push(self.stored(&mut operands, constructor, layout, index, value));
        }
        operands.before(Expr::Construct(layout, stored))
    }

    /// A value in the form in which a declared field keeps it.
    pub(crate) fn stored(
        &mut self,
        operands: &mut Operands,
        constructor: &typed::Constructor,
        layout: Constructor,
        field: u32,
        value: Expr,
    ) -> Expr {
        let is_strict = constructor.fields[field as usize].strictness != Strictness::Lazy;
        let rep = match layout.field(position(constructor, field) as usize) {
            Rep::Pointer if is_strict => Rep::Value,
            rep => rep,
        };
        operands.prepare(&mut self.supply, value, rep)
    }

    pub(crate) fn declared_field(
        &mut self,
        constructor: &typed::Constructor,
        field: u32,
        record: Expr,
    ) -> Expr {
        if constructor.is_newtype {
            return record;
        }
        self.field_at(layout(constructor), position(constructor, field), record)
    }

    pub(crate) fn field_at(&mut self, layout: Constructor, position: u32, record: Expr) -> Expr {
        let field = Expr::Project(layout, position, Box::new(record));
        self.boxed_result(field, layout.field(position as usize))
    }

    /// A binder for each field of a narrow constructor, and none for a wide one.
    pub(crate) fn field_binders(&mut self, layout: Constructor) -> Vec<Binder> {
        if is_wide(layout) {
            return Vec::new();
        }
        layout.fields().map(|rep| self.supply.binder("field", rep)).collect()
    }
}
