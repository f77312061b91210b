//! Dependency analysis of bindings.
//!
//! # Note: edges without free variables
//!
//! A set of free variables for each binding would be copied up through every enclosing block, which
//! is quadratic. Instead a variable knows the binding that defines it, and a block knows which of
//! its bindings is being resolved. A use, however deeply nested, adds one edge to one graph.

use dictum_named::{Binding, Component, Variable};
use dictum_source::components;

use crate::resolver::Resolver;

/// A binding in a block, or a statement in an `mdo`.
#[derive(Clone, Copy)]
pub struct Node {
    pub graph: usize,
    pub index: usize,
}

#[derive(Default)]
pub struct Graph {
    /// The node that is being resolved, if what it uses counts.
    pub current: Option<usize>,
    pub edges: Vec<Edge>,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub through: Variable,
}

impl Resolver<'_> {
    pub fn new_graph(&mut self) -> usize {
        self.graphs.push(Graph::default());
        self.graphs.len() - 1
    }

    /// Notes a use of a variable that `node` defines.
    pub fn depend_on(&mut self, node: Node, through: Variable) {
        let graph = &mut self.graphs[node.graph];
        if let Some(from) = graph.current {
            graph.edges.push(Edge { from, to: node.index, through });
        }
    }

    /// Sorts a block's bindings into components, and those into the groups that remain when uses of
    /// variables with signatures are ignored. A binding that was dropped for an error is `None`.
    pub fn order_bindings(
        &mut self,
        graph: usize,
        mut bindings: Vec<Option<Binding>>,
        has_signature: impl Fn(Variable) -> bool,
    ) -> Vec<Component> {
        let edges = std::mem::take(&mut self.graphs[graph]).edges;
        let mut uses = vec![Vec::new(); bindings.len()];
        edges.iter().for_each(|edge| uses[edge.from].push(edge.to));
        let outer = components(&uses);

        let mut home = vec![0; bindings.len()];
        for (index, component) in outer.iter().enumerate() {
            component.members.iter().for_each(|&member| home[member] = index);
        }
        uses.iter_mut().for_each(Vec::clear);
        for edge in edges.iter().filter(|edge| home[edge.from] == home[edge.to]) {
            if !has_signature(edge.through) {
                uses[edge.from].push(edge.to);
            }
        }

        let mut ordered: Vec<_> = outer
            .iter()
            .map(|component| Component { recursive: component.recursive, groups: Vec::new() })
            .collect();
        for inner in components(&uses) {
            let members = inner.members.iter().filter_map(|&member| bindings[member].take());
            let mut group: Vec<Binding> = members.collect();
            if inner.recursive {
                self.refuse_recursive_synonyms(&mut group);
            }
            if !group.is_empty() {
                ordered[home[inner.members[0]]].groups.push(group);
            }
        }
        ordered.retain(|component| !component.groups.is_empty());
        ordered
    }
}
