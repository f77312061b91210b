//! The graph by which the collector finds the top-level thunks that code can still use. See the
//! heap crate's note on collecting top-level values.
//!
//! A vertex is an item, or one of a function's unions of references. Only a union with two sides
//! that both lead to a thunk becomes a node in the program.

use dictum_heap::{Edge, Reach};

use super::gather::{Linked, Resolved};
use crate::archive::Role;
use crate::references::Link;

pub struct ReachGraph<'a> {
    items: &'a [Linked<'a>],
    starts: &'a [usize],
    /// For each item, the vertex of its first union. The items themselves come before all those.
    first_unions: Vec<usize>,
    /// For each vertex but an object, which the collector scans for itself.
    sides: Vec<[Option<usize>; 2]>,
    leads_to_thunk: Vec<bool>,
    edges: Vec<Option<Edge>>,
    /// The vertex of each node.
    nodes: Vec<usize>,
}

impl<'a> ReachGraph<'a> {
    /// `starts` has the offset of each item in its section.
    pub fn new(items: &'a [Linked<'a>], starts: &'a [usize]) -> ReachGraph<'a> {
        let mut graph = ReachGraph {
            items,
            starts,
            first_unions: Vec::new(),
            sides: vec![[None; 2]; items.len()],
            leads_to_thunk: Vec::new(),
            edges: Vec::new(),
            nodes: Vec::new(),
        };
        for (index, item) in items.iter().enumerate() {
            graph.first_unions.push(graph.sides.len());
            if let Role::Code(code) = &item.compiled.role {
                graph.sides[index][0] = graph.vertex(index, code.references);
                for union in &code.unions {
                    graph.sides.push(union.map(|link| graph.vertex(index, link)));
                }
            }
        }
        graph.edges = vec![None; graph.sides.len()];
        graph.leads_to_thunk = graph.search_back_from_thunks();
        graph
    }

    fn vertex(&self, item: usize, link: Link) -> Option<usize> {
        match link {
            Link::Nothing => None,
            Link::Union(union) => Some(self.first_unions[item] + union as usize),
            Link::Target(target) => item_of(self.items[item].targets[target as usize]),
        }
    }

    fn search_back_from_thunks(&self) -> Vec<bool> {
        // For each vertex, a chain through `arrows` of the vertices that refer to it.
        let mut last_arrows: Vec<Option<usize>> = vec![None; self.sides.len()];
        let mut arrows = Vec::new();
        let mut found = Vec::new();
        for (from, sides) in self.sides.iter().enumerate() {
            let mut fields = &[][..];
            if let Some(item) = self.items.get(from)
                && let Role::Object { tag } = item.compiled.role
            {
                fields = &item.targets;
                found.extend((tag == 0).then_some(from));
            }
            for to in fields.iter().copied().map(item_of).chain(*sides).flatten() {
                arrows.push((from, last_arrows[to].replace(arrows.len())));
            }
        }
        let mut is_found = vec![false; self.sides.len()];
        while let Some(vertex) = found.pop() {
            if !std::mem::replace(&mut is_found[vertex], true) {
                let chain = std::iter::successors(last_arrows[vertex], |&arrow| arrows[arrow].1);
                found.extend(chain.map(|arrow| arrows[arrow].0));
            }
        }
        is_found
    }

    pub fn leads_to_thunk(&self, item: usize) -> bool {
        self.leads_to_thunk[item]
    }

    /// The edge for one of an item's links.
    pub fn edge(&mut self, item: usize, link: Link) -> Edge {
        let vertex = self.vertex(item, link).filter(|&vertex| self.leads_to_thunk[vertex]);
        vertex.map_or(Edge::default(), |vertex| self.edge_to(vertex))
    }

    fn useful_sides(&self, vertex: usize) -> [Option<usize>; 2] {
        self.sides[vertex].map(|side| side.filter(|&side| self.leads_to_thunk[side]))
    }

    /// Skips the vertices with only one way on. They cannot form a cycle, as they lead to a thunk.
    fn edge_to(&mut self, mut vertex: usize) -> Edge {
        let mut path = Vec::new();
        let edge = loop {
            if let Some(edge) = self.edges[vertex] {
                break edge;
            }
            path.push(vertex);
            match self.useful_sides(vertex) {
                [None, None] => break Edge::new(Reach::Object(self.starts[vertex] as u32)),
                [Some(only), None] | [None, Some(only)] => vertex = only,
                [Some(_), Some(_)] => {
                    self.nodes.push(vertex);
                    break Edge::new(Reach::Node(self.nodes.len() as u32 - 1));
                }
            }
        };
        path.into_iter().for_each(|vertex| self.edges[vertex] = Some(edge));
        edge
    }

    /// The nodes that the edges given out so far lead to.
    pub fn finish(mut self) -> Vec<[Edge; 2]> {
        let mut nodes = Vec::new();
        while let Some(&vertex) = self.nodes.get(nodes.len()) {
            let sides = self.useful_sides(vertex);
            nodes.push(sides.map(|side| side.map_or(Edge::default(), |side| self.edge_to(side))));
        }
        nodes
    }
}

fn item_of(target: Resolved) -> Option<usize> {
    if let Resolved::Item(index) = target { Some(index) } else { None }
}
