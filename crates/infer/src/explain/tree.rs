//! Trees of text, drawn with lines or written for Graphviz.

use crate::explain::Format;

#[derive(Default)]
pub(super) struct Tree {
    pub title: String,
    pub details: Vec<String>,
    pub children: Vec<Tree>,
    pub is_stuck: bool,
    /// What is said before a whole tree, and after it.
    pub heading: Option<String>,
    pub conclusion: Option<String>,
}

impl Tree {
    pub fn leaf(title: impl Into<String>) -> Tree {
        Tree { title: title.into(), ..Tree::default() }
    }

    /// `first` goes before the title, and `rest` before every later line.
    fn draw(&self, first: &str, rest: &str, lines: &mut Vec<String>) {
        lines.extend(self.heading.clone());
        lines.push(format!("{first}{}", self.title));
        let bar = if self.children.is_empty() { ' ' } else { '│' };
        lines.extend(self.details.iter().map(|detail| format!("{rest}{bar} {detail}")));
        for (index, child) in self.children.iter().enumerate() {
            let is_last = index + 1 == self.children.len();
            let (branch, below) = if is_last { ("└─", "  ") } else { ("├─", "│ ") };
            child.draw(&format!("{rest}{branch} "), &format!("{rest}{below} "), lines);
        }
        lines.extend(self.conclusion.clone());
    }

    fn graph(&self, nodes: &mut Vec<String>, edges: &mut Vec<String>) {
        let number = nodes.len();
        let lines = self.heading.iter().chain([&self.title]).chain(&self.details);
        let escape = |line: &String| line.replace('\\', "\\\\").replace('"', "\\\"") + "\\l";
        let label: String = lines.chain(&self.conclusion).map(escape).collect();
        let colour = if self.is_stuck { ", color=red" } else { "" };
        nodes.push(format!("  n{number} [label=\"{label}\"{colour}];\n"));
        for child in &self.children {
            edges.push(format!("  n{number} -> n{};\n", nodes.len()));
            child.graph(nodes, edges);
        }
    }
}

pub(super) fn write(trees: &[Tree], format: Format) -> String {
    if format == Format::Text {
        let drawn = trees.iter().map(|tree| {
            let mut lines = Vec::new();
            tree.draw("", "", &mut lines);
            lines.join("\n") + "\n"
        });
        return drawn.collect::<Vec<_>>().join("\n");
    }
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    trees.iter().for_each(|tree| tree.graph(&mut nodes, &mut edges));
    let style = "node [shape=box, fontname=monospace];";
    format!("digraph {{\n  {style}\n{}{}}}\n", nodes.concat(), edges.concat())
}
