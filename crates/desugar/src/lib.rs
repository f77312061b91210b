//! Desugaring: the typed tree in, Core with placeholders out.
//!
//! ```text
//! total []       = 0              total = \{dNum_a} -> \list -> case list of
//! total (x : xs) = x + total xs     []     -> <fromInteger of Num a> (Small 0#)
//!                                   x : xs -> <(+) of Num a> x (<recursive total> xs)
//! ```
//!
//! Patterns, guards, records, literals, comprehensions and foreign imports become plain Core, and
//! newtypes vanish. Overloading is only carried across, for dictionary conversion to resolve:
//!
//! - The given with index `n` is `Var(n)`, and a `Lambda`, `Let` or `LetRec` binds it. The members
//!   of an inferred group each take the group's givens, so here alone a variable may be bound twice.
//! - An instance is a `Dictionary` of what it declares, superclasses and then methods, which
//!   conversion lays out. Each method of a global instance is a definition of its own.
//!
//! [`warnings`] reads the same tree for patterns that are missing or can never be reached.

mod anonymous;
mod binding;
pub mod codes;
mod comprehension;
mod constructor;
mod coverage;
mod expression;
mod failure;
mod foreign;
mod guard;
mod instance;
mod literal;
mod matching;
mod operand;
mod record;
mod tidy;

use dictum_core::{Binder, Definition, Expr, Inline, Module, Rep, Supply, Var};
use dictum_known as known;
use dictum_source::{Name, SourceFile};
use dictum_typed::{self as typed, GivenId, Variable};
use rustc_hash::{FxHashMap, FxHashSet};

pub use coverage::warnings;

use crate::matching::Subject;

pub fn desugar(module: &typed::Module, file: &SourceFile) -> Module {
    let mut desugarer = Desugarer {
        module,
        file,
        supply: Supply::after(module.givens.len()),
        variables: FxHashMap::default(),
        overloaded: FxHashSet::default(),
        jumps: FxHashMap::default(),
        definitions: Vec::new(),
    };
    desugarer.declarations();
    let Desugarer { mut definitions, supply, jumps, .. } = desugarer;
    definitions.iter_mut().for_each(|definition| tidy::tidy(&mut definition.body, &jumps));
    Module { id: module.id, definitions, supply }
}

struct Desugarer<'a> {
    module: &'a typed::Module,
    file: &'a SourceFile,
    supply: Supply,
    /// Where the value of each variable is. A global that is not here stands for itself.
    variables: FxHashMap<Variable, Subject>,
    /// The members of inferred groups that have a context.
    overloaded: FxHashSet<Variable>,
    /// How many jumps there are to each label.
    jumps: FxHashMap<Var, u32>,
    definitions: Vec<Definition>,
}

impl Desugarer<'_> {
    fn declarations(&mut self) {
        let module = self.module;
        for constructors in &module.data_types {
            self.constructor_functions(constructors);
            self.selectors(constructors);
        }
        module.foreigns.iter().for_each(|foreign| self.foreign_import(foreign));
        module.instances.iter().for_each(|instance| self.global_instance(instance));
        self.top_level_bindings();
        if let Some(main) = &module.main {
            let body = call(&known::RUN_MAIN, vec![self.expression(main)]);
            self.export(Name::new(module.id, known::ENTRY), Inline::Unspecified, body);
        }
    }

    fn export(&mut self, name: Name, inline: Inline, body: Expr) {
        self.definitions.push(Definition { name, body, inline, exported: true });
    }

    fn pointer(&mut self, text: &str) -> Binder {
        self.supply.binder(text, Rep::Pointer)
    }

    fn given(&self, given: GivenId) -> Binder {
        let text = self.module.givens[given.0 as usize].text;
        Binder { is_dictionary: true, ..Binder::new(Var(given.0), text, Rep::Pointer) }
    }

    /// Makes the body take these dictionaries.
    fn abstracted(&self, givens: &[GivenId], body: Expr) -> Expr {
        Expr::lambda(givens.iter().map(|&given| self.given(given)).collect(), body)
    }
}

fn call(function: &known::Known, arguments: Vec<Expr>) -> Expr {
    Expr::apply(Expr::Global(function.name()), arguments)
}

fn variables(binders: &[Binder]) -> Vec<Expr> {
    binders.iter().map(|binder| Expr::Var(binder.var)).collect()
}

fn let_in(binder: Binder, value: Expr, body: Expr) -> Expr {
    Expr::Let(binder, Box::new(value), Box::new(body))
}

fn inline(pragma: Option<typed::Inline>) -> Inline {
    match pragma {
        None => Inline::Unspecified,
        Some(typed::Inline::Always) => Inline::Always,
        Some(typed::Inline::Never) => Inline::Never,
    }
}
