//! Spells the names of one definition so that no two things look alike.
//!
//! A variable keeps its own text if it can, and otherwise gets a number: `x`, `x1`, `x2`. One that
//! nothing uses is `_`. A global is qualified only when another of the same text is in sight.

use dictum_source::{ModuleId, Name, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Binder, Expr, Rep, Var};

#[derive(Default)]
pub struct Names {
    home: Option<ModuleId>,
    used: FxHashSet<Var>,
    globals: FxHashMap<Symbol, Name>,
    clashing: FxHashSet<Symbol>,
    taken: FxHashSet<String>,
    last_number: FxHashMap<Symbol, u32>,
    spelled: FxHashMap<Var, String>,
}

impl Names {
    pub fn new(root: &Expr, home: Option<ModuleId>) -> Names {
        let mut names = Names { home, ..Names::default() };
        names.survey(root);
        names
    }

    fn survey(&mut self, expr: &Expr) {
        match expr {
            Expr::Var(var) | Expr::Jump(var, _) => {
                self.used.insert(*var);
            }
            Expr::Global(name) | Expr::Instance(name, _) => {
                if *self.globals.entry(name.text()).or_insert(*name) != *name {
                    self.clashing.insert(name.text());
                }
                self.taken.insert(name.to_string());
            }
            // A placeholder will come to use the dictionaries in scope.
            _ => expr.for_each_binder(|binder| {
                self.used.extend(binder.is_dictionary.then_some(binder.var));
            }),
        }
        expr.for_each_child(|child| self.survey(child));
    }

    pub fn is_used(&self, var: Var) -> bool {
        self.used.contains(&var)
    }

    /// Chooses the spelling of a variable, unless it has one.
    pub fn declare(&mut self, binder: &Binder) {
        if !self.is_used(binder.var) || self.spelled.contains_key(&binder.var) {
            return;
        }
        let mark = if binder.rep.is_pointer() || binder.rep == Rep::Token { "" } else { "#" };
        let mut spelling = format!("{}{mark}", binder.text);
        while !self.taken.insert(spelling.clone()) {
            let number = self.last_number.entry(binder.text).or_default();
            *number += 1;
            spelling = format!("{}{number}{mark}", binder.text);
        }
        self.spelled.insert(binder.var, prefix(&spelling));
    }

    /// The spelling of a variable where it is bound.
    pub fn bind(&mut self, binder: &Binder) -> String {
        self.declare(binder);
        self.spelled.get(&binder.var).cloned().unwrap_or_else(|| "_".to_string())
    }

    pub fn var(&self, var: Var) -> String {
        self.spelled.get(&var).cloned().unwrap_or_else(|| format!("free{}", var.0))
    }

    pub fn global(&self, name: Name) -> String {
        let is_ambiguous = self.clashing.contains(&name.text()) && Some(name.module()) != self.home;
        let bare = prefix(name.as_str());
        if is_ambiguous { format!("{}.{bare}", name.module()) } else { bare }
    }
}

/// A name as it is written before its arguments: an operator stands in brackets.
pub fn prefix(name: &str) -> String {
    let is_word = name.chars().any(|char| char.is_alphanumeric() || "_([".contains(char));
    if is_word { name.to_string() } else { format!("({name})") }
}
