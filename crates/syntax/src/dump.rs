//! The `syntax` dump: the tree as an outline, in which each node is named before its children.
//!
//! ```text
//! twice f x = f (f x) + 1    becomes    equation twice
//!                                         parameters f x
//!                                         operators (apply f (apply f x)) + 1
//! ```
//!
//! A node that fits on a line has its children in parentheses, and any other has them indented
//! below it. Parentheses in the source are left out, since the shape of the tree shows them.

mod declarations;
mod expressions;
mod types;

use std::fmt;

use crate::{Export, Identifier, Import, Item, ItemKind, Module, QualifiedName};

const WIDTH: usize = 80;
/// Deeper nodes are indented no further, which keeps the dump linear in size.
const DEEPEST_INDENT: usize = 120;

struct Node {
    label: String,
    children: Vec<Node>,
    /// Its length on one line.
    width: usize,
}

trait Outline {
    fn outline(&self) -> Node;
}

fn leaf(label: impl ToString) -> Node {
    let label = label.to_string();
    Node { width: label.chars().count(), label, children: Vec::new() }
}

impl Node {
    fn with(mut self, child: &impl Outline) -> Node {
        self.push(child.outline());
        self
    }

    fn with_all<'a, T: Outline + 'a>(self, children: impl IntoIterator<Item = &'a T>) -> Node {
        self.with_nodes(children.into_iter().map(T::outline))
    }

    fn with_nodes(mut self, children: impl IntoIterator<Item = Node>) -> Node {
        children.into_iter().for_each(|child| self.push(child));
        self
    }

    /// Adds a named group of children, unless there are none.
    fn with_group<'a, T: Outline + 'a>(
        self,
        label: &str,
        children: impl IntoIterator<Item = &'a T>,
    ) -> Node {
        let group = leaf(label).with_all(children);
        self.with_nodes((!group.children.is_empty()).then_some(group))
    }

    fn push(&mut self, child: Node) {
        self.width += child.width + if child.children.is_empty() { " ".len() } else { " ()".len() };
        self.children.push(child);
    }

    fn write_flat(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.label)?;
        for child in &self.children {
            let (open, close) = if child.children.is_empty() { (" ", "") } else { (" (", ")") };
            f.write_str(open)?;
            child.write_flat(f)?;
            f.write_str(close)?;
        }
        Ok(())
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, indent: usize) -> fmt::Result {
        write!(f, "{:indent$}", "")?;
        let is_small = self.children.iter().all(|child| child.children.is_empty());
        if indent + self.width <= WIDTH && (indent > 0 || is_small) {
            self.write_flat(f)?;
            return writeln!(f);
        }
        f.write_str(&self.label)?;
        let mut children = self.children.iter().peekable();
        if let Some(name) = children.next_if(|first| indent == 0 && first.children.is_empty()) {
            write!(f, " {}", name.label)?;
        }
        writeln!(f)?;
        children.try_for_each(|child| child.write(f, DEEPEST_INDENT.min(indent + 2)))
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.name.map_or("Main", |name| name.text.as_str());
        let exports = self.exports.as_ref().map(|exports| leaf("exports").with_all(exports));
        leaf(format!("module {name}")).with_nodes(exports).write(f, 0)?;
        self.imports.iter().try_for_each(|import| import.outline().write(f, 0))?;
        self.declarations.iter().try_for_each(|declaration| {
            writeln!(f)?;
            declaration.outline().write(f, 0)
        })
    }
}

impl Outline for Identifier {
    fn outline(&self) -> Node {
        QualifiedName::from(*self).outline()
    }
}

impl Outline for QualifiedName {
    fn outline(&self) -> Node {
        leaf(if self.is_operator() { format!("({self})") } else { self.to_string() })
    }
}

impl Outline for Export {
    fn outline(&self) -> Node {
        match self {
            Export::Item(item) => item.outline(),
            Export::Module(name) => leaf("module").with(name),
        }
    }
}

impl Outline for Import {
    fn outline(&self) -> Node {
        let qualified = if self.qualified { " qualified" } else { "" };
        let alias = self.alias.map_or(String::new(), |alias| format!(" as {alias}"));
        let list = self
            .list
            .as_ref()
            .map(|list| leaf(if list.hiding { "hiding" } else { "only" }).with_all(&list.items));
        leaf(format!("import{qualified} {}{alias}", self.module)).with_nodes(list)
    }
}

impl Outline for Item {
    fn outline(&self) -> Node {
        match &self.kind {
            ItemKind::Value => self.name.outline(),
            ItemKind::Pattern => leaf("pattern").with(&self.name),
            ItemKind::Type(None) => leaf("type").with(&self.name),
            ItemKind::Type(Some(members)) => leaf("type")
                .with(&self.name)
                .with_nodes(members.all.then(|| leaf("..")))
                .with_all(&members.names),
        }
    }
}
