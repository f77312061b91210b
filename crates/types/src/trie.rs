//! The instance trie: an index of type patterns, searched in time that does not grow with their
//! number.
//!
//! A pattern is *unrolled* into the keys of its nodes in preorder, with one key for any variable:
//!
//! ```text
//! Show [a]          @ Show @ [] _
//! Show [Char]       @ Show @ [] Char
//! Show (Maybe a)    @ Show @ Maybe _
//! ```
//!
//! A search follows both the edge for the type's own node and the variable edge, which steps
//! over that whole subtree at once. So the goal is never unrolled, and a search costs the size of
//! the patterns it follows, however large the goal is.
//!
//! The trie does not see that a variable is repeated, as in `C (a, a)`. What it finds are
//! candidates, which the caller then matches or unifies.

use dictum_source::{Name, Symbol};
use rustc_hash::FxHashMap;

use crate::row::align;
use crate::{Node, Printer, Type};

/// Synonyms can make a pattern exponentially large. Its parts after this many count as variables.
const MOST_KEYS: usize = 100_000;

pub struct Trie<T> {
    nodes: Vec<TrieNode<T>>,
    edges: FxHashMap<(u32, Key), u32>,
    /// The edges for open rows, by their first label: a row can take those whose labels it has.
    open_rows: FxHashMap<(u32, Symbol), Vec<(Type, u32)>>,
}

struct TrieNode<T> {
    /// In the order added, for searches that must take every edge.
    children: Vec<(Key, u32)>,
    variable: Option<u32>,
    items: Vec<T>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Variable,
    Apply,
    /// Its kind arguments follow: this many.
    Constructor(Name, usize),
    Promoted(Name, usize),
    Literal(Type),
    /// A row with all its parts blanked, which leaves its labels and whether it is open. The
    /// fields follow, and then the tail.
    Row(Type),
}

impl Key {
    fn of(ty: Type) -> Key {
        match ty.node() {
            Node::Apply(..) => Key::Apply,
            Node::Constructor(name, kinds) => Key::Constructor(name, kinds.len()),
            Node::Promoted(name, kinds) => Key::Promoted(name, kinds.len()),
            Node::Natural(_) | Node::Symbol(_) | Node::Char(_) => Key::Literal(ty),
            Node::Row(..) => Key::Row(ty.map_children(|_| Type::error())),
            _ => Key::Variable,
        }
    }

    fn arity(self) -> usize {
        match self {
            Key::Variable | Key::Literal(_) => 0,
            Key::Apply => 2,
            Key::Constructor(_, kinds) | Key::Promoted(_, kinds) => kinds,
            Key::Row(blank) => blank.size() as usize - 1,
        }
    }
}

/// The parts of the goal that are still to be followed, the next one last.
type Pending = Vec<Type>;

fn push_children(ty: Type, pending: &mut Pending) {
    let start = pending.len();
    ty.node().for_each_child(|child| pending.push(child));
    pending[start..].reverse();
}

impl<T> Default for Trie<T> {
    fn default() -> Self {
        Trie {
            nodes: vec![TrieNode::empty()],
            edges: FxHashMap::default(),
            open_rows: FxHashMap::default(),
        }
    }
}

impl<T> TrieNode<T> {
    fn empty() -> Self {
        TrieNode { children: Vec::new(), variable: None, items: Vec::new() }
    }
}

impl<T: Clone> Trie<T> {
    pub fn insert(&mut self, pattern: Type, item: T) {
        self.leaf(pattern).push(item);
    }

    pub fn remove(&mut self, pattern: Type, is_it: impl Fn(&T) -> bool) {
        self.leaf(pattern).retain(|item| !is_it(item));
    }

    /// The items whose patterns may match `goal` as it is now.
    pub fn matching(&self, goal: Type) -> Vec<T> {
        let mut found = Vec::new();
        self.search(0, &mut vec![goal], false, &mut found);
        found
    }

    /// The items whose patterns may match `goal` once more is known of its variables.
    pub fn unifying(&self, goal: Type) -> Vec<T> {
        let mut found = Vec::new();
        self.search(0, &mut vec![goal], true, &mut found);
        found
    }

    pub fn items(&self) -> impl Iterator<Item = &T> {
        self.nodes.iter().flat_map(|node| &node.items)
    }

    /// The edges out of a node, the root being 0: each with its label and where it leads.
    pub fn edges_from(&self, node: u32) -> Vec<(String, u32)> {
        let label = |key| match key {
            Key::Variable => "_".to_owned(),
            Key::Apply => "@".to_owned(),
            Key::Constructor(name, _) => name.to_string(),
            Key::Promoted(name, _) => format!("'{name}"),
            Key::Literal(ty) | Key::Row(ty) => Printer::default().print(ty),
        };
        self.nodes[node as usize].children.iter().map(|&(key, to)| (label(key), to)).collect()
    }

    pub fn items_at(&self, node: u32) -> &[T] {
        &self.nodes[node as usize].items
    }

    fn leaf(&mut self, pattern: Type) -> &mut Vec<T> {
        let (mut node, mut pending) = (0, vec![pattern.expanded()]);
        let mut keys = 0;
        while let Some(ty) = pending.pop() {
            keys += 1;
            let key = if keys > MOST_KEYS { Key::Variable } else { Key::of(ty) };
            if key != Key::Variable {
                push_children(ty, &mut pending);
            }
            node = self.edges.get(&(node, key)).copied().unwrap_or_else(|| self.grow(node, key));
        }
        &mut self.nodes[node as usize].items
    }

    fn grow(&mut self, parent: u32, key: Key) -> u32 {
        let child = self.nodes.len() as u32;
        self.nodes.push(TrieNode::empty());
        self.edges.insert((parent, key), child);
        let above = &mut self.nodes[parent as usize];
        above.children.push((key, child));
        match key {
            Key::Variable => above.variable = Some(child),
            Key::Row(blank) if let ([(first, _), ..], Some(_)) = blank.row_fields() => {
                self.open_rows.entry((parent, *first)).or_default().push((blank, child))
            }
            _ => {}
        }
        child
    }

    /// Leaves `pending` as it found it.
    fn search(&self, node: u32, pending: &mut Pending, unifying: bool, found: &mut Vec<T>) {
        let here = &self.nodes[node as usize];
        let Some(next) = pending.pop() else {
            return found.extend_from_slice(&here.items);
        };
        let (ty, depth) = (next.plain(), pending.len());
        let is_row = matches!(ty.node(), Node::Row(..));
        let is_unknown =
            || if is_row { ty.row_fields().1.is_some() } else { Key::of(ty) == Key::Variable };
        if unifying && is_unknown() {
            self.skip(node, 1, pending, found);
        } else {
            if is_row {
                self.search_rows(node, ty, pending, unifying, found);
            } else if let key = Key::of(ty)
                && key != Key::Variable
                && let Some(&child) = self.edges.get(&(node, key))
            {
                push_children(ty, pending);
                self.search(child, pending, unifying, found);
                pending.truncate(depth);
            }
            if let Some(child) = here.variable {
                self.search(child, pending, unifying, found);
            }
        }
        pending.push(next);
    }

    /// A closed pattern needs exactly the row's labels. An open one takes its own labels out of
    /// the row, and leaves the rest for its tail.
    fn search_rows(
        &self,
        node: u32,
        row: Type,
        pending: &mut Pending,
        unifying: bool,
        found: &mut Vec<T>,
    ) {
        let (fields, tail) = row.row_fields();
        let depth = pending.len();
        let whole = Type::row(fields.to_vec(), tail);
        if let (None, Some(&child)) = (tail, self.edges.get(&(node, Key::of(whole)))) {
            push_children(whole, pending);
            self.search(child, pending, unifying, found);
            pending.truncate(depth);
        }
        let labels = fields.chunk_by(|one, other| one.0 == other.0).map(|run| run[0].0);
        for &(blank, child) in
            labels.filter_map(|label| self.open_rows.get(&(node, label))).flatten()
        {
            let alignment = align(blank.row_fields().0, fields);
            if alignment.only_left.is_empty() {
                pending.push(Type::row(alignment.only_right, tail));
                pending.extend(alignment.common.iter().rev().map(|pair| pair.1));
                self.search(child, pending, unifying, found);
                pending.truncate(depth);
            }
        }
    }

    /// Steps over this many whole subtrees of every pattern, and goes on unifying.
    fn skip(&self, node: u32, subtrees: usize, pending: &mut Pending, found: &mut Vec<T>) {
        if subtrees == 0 {
            return self.search(node, pending, true, found);
        }
        for &(key, child) in &self.nodes[node as usize].children {
            self.skip(child, subtrees - 1 + key.arity(), pending, found);
        }
    }
}
