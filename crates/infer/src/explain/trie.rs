//! A class's instance trie as a tree. A run of nodes that do not branch is put on one line.

use std::rc::Rc;

use dictum_source::Name;
use dictum_types::{Instance, Solver, Trie};

use crate::explain::Question;
use crate::explain::tree::Tree;
use crate::report::count;

pub(super) fn draw(class: Name, trie: &Trie<Rc<Instance>>, question: &Question) -> Tree {
    let mut tree = branch(trie, Vec::new(), 0, question);
    let total = trie.items().count();
    if total == 0 {
        tree.title = class.to_string();
    }
    tree.conclusion = Some(if Solver::is_builtin_class(class) {
        "the compiler solves this class itself".into()
    } else {
        format!("{}; `@` is an application and `_` is any type", count(total, "instance"))
    });
    tree
}

fn branch(
    trie: &Trie<Rc<Instance>>,
    mut keys: Vec<String>,
    mut node: u32,
    question: &Question,
) -> Tree {
    let mut edges = trie.edges_from(node);
    while edges.len() == 1 {
        let key;
        (key, node) = edges.remove(0);
        keys.push(key);
        edges = trie.edges_from(node);
    }
    edges.sort();
    Tree {
        details: trie.items_at(node).iter().map(|it| question.describe(it)).collect(),
        children: edges
            .into_iter()
            .map(|(key, to)| branch(trie, vec![key], to, question))
            .collect(),
        ..Tree::leaf(keys.join(" "))
    }
}
