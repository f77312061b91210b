//! A top-level definition while it is being optimised.

use dictum_core::{Expr, Inline, Supply, lint_expression, lint_is_asked};
use dictum_source::{Component, Name, components};
use rustc_hash::FxHashMap;

use crate::term::{for_each_global, refresh};

/// Its variables are numbered from zero, so that tables of them are small.
pub struct Unit {
    pub name: Name,
    pub body: Expr,
    pub inline: Inline,
    pub supply: Supply,
}

impl Unit {
    pub fn new(name: Name, body: Expr, inline: Inline) -> Unit {
        let mut unit = Unit { name, body, inline, supply: Supply::default() };
        unit.renumber();
        unit
    }

    pub fn renumber(&mut self) {
        self.supply = Supply::default();
        refresh(&mut self.body, &mut self.supply);
    }

    pub fn references(&self) -> Vec<Name> {
        let mut names = Vec::new();
        for_each_global(&self.body, &mut |name| names.push(name));
        names
    }

    pub fn lint(&self, pass: &str) {
        if lint_is_asked()
            && let Err(fault) = lint_expression(&self.body)
        {
            panic!("malformed Core after {pass}: {:?}: {fault}", self.name);
        }
    }
}

/// For each unit, the positions of those it refers to.
pub fn dependencies(units: &[Unit]) -> Vec<Vec<usize>> {
    let positions: FxHashMap<Name, usize> =
        units.iter().enumerate().map(|(position, unit)| (unit.name, position)).collect();
    let within = |unit: &Unit| {
        unit.references().iter().filter_map(|name| positions.get(name).copied()).collect()
    };
    units.iter().map(within).collect()
}

/// Units that all refer to one another.
pub struct Group {
    pub units: Vec<Unit>,
    pub is_recursive: bool,
}

/// Each group comes after those it refers to.
pub fn groups(units: Vec<Unit>) -> Vec<Group> {
    let order = components(&dependencies(&units));
    let mut units: Vec<_> = units.into_iter().map(Some).collect();
    let group = |Component { members, recursive }| Group {
        units: members.into_iter().filter_map(|member: usize| units[member].take()).collect(),
        is_recursive: recursive,
    };
    order.into_iter().map(group).collect()
}
