//! Where a dictionary keeps each method and each superclass.
//!
//! ```text
//! class Eq a; class Eq a => Ord a; class Ord a => Index a
//!
//! nested    Index = [Ord, index]                        d.Ord.Eq.(==)
//! flat      Index = [Ord, index, Eq, compare, (==)]     d.(==)
//! ```
//!
//! # Note: diamonds
//!
//! Copying in the ancestor at the end of every path would make a stack of diamonds exponential. A
//! flat dictionary holds each class once, for the first path that reaches it. Another path to the
//! same class may mean other types, as in `class (Eq a, Eq b) => Pair a b`, so it is not redirected
//! to that copy: it follows a link, as it would in a nested dictionary.

use std::rc::Rc;
use std::sync::Arc;

use dictum_core::{Class, Slot};
use dictum_known as known;
use dictum_source::Name;
use dictum_typed as typed;
use rustc_hash::{FxHashMap, FxHashSet};

/// How a dictionary holds the methods of its superclasses. All modules of a program must agree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Layout {
    /// Through a link to the dictionary of each superclass.
    #[default]
    Nested,
    /// Copied in, from every ancestor.
    Flat,
}

/// The layout of one class's dictionaries.
pub(crate) struct Shape {
    pub class: Class,
    /// The class itself, and then each ancestor that is copied in, after its subclass.
    pub sections: Vec<Section>,
}

/// The run of slots for one class: a link for each superclass, and then its methods.
pub(crate) struct Section {
    pub class: Arc<typed::Class>,
    start: u32,
    /// For each superclass, the section into which it is copied.
    pub copies: Vec<Option<usize>>,
    methods: FxHashMap<Name, u32>,
}

impl Shape {
    fn new(class: &Arc<typed::Class>, layout: Layout) -> Shape {
        let mut sections = vec![Section::new(class, 0)];
        let mut seen = FxHashSet::from_iter([class.name]);
        // The parts of a tuple of constraints are known in some places and not in others.
        let is_flat = layout == Layout::Flat && known::tuple_size(class.name).is_none();
        let mut next = 0;
        while is_flat && next < sections.len() {
            for (index, superclass) in sections[next].class.clone().superclasses.iter().enumerate()
            {
                if let Some(superclass) = superclass
                    && known::tuple_size(superclass.name).is_none()
                    && seen.insert(superclass.name)
                {
                    sections[next].copies[index] = Some(sections.len());
                    sections.push(Section::new(superclass, end(&sections)));
                }
            }
            next += 1;
        }
        let is_transparent = class.superclasses.is_empty() && class.methods.len() == 1;
        Shape { class: Class { name: class.name, slots: end(&sections), is_transparent }, sections }
    }

    pub fn link(&self, section: usize, index: u32) -> Slot {
        let section = &self.sections[section];
        let name = match &section.class.superclasses[index as usize] {
            Some(superclass) => superclass.name,
            None => Name::new(self.class.name.module(), &*format!("Superclass{}", index + 1)),
        };
        Slot { class: self.class, index: section.start + index, name, is_superclass: true }
    }

    pub fn method(&self, section: usize, name: Name) -> Slot {
        let index = self.sections[section].methods[&name];
        Slot { class: self.class, index, name, is_superclass: false }
    }
}

impl Section {
    fn new(class: &Arc<typed::Class>, start: u32) -> Section {
        let links = class.superclasses.len();
        let methods = class.methods.iter().copied().zip(start + links as u32..).collect();
        Section { class: class.clone(), start, copies: vec![None; links], methods }
    }
}

fn end(sections: &[Section]) -> u32 {
    sections.last().map_or(0, |last| last.start + (last.copies.len() + last.methods.len()) as u32)
}

pub(crate) struct Shapes {
    layout: Layout,
    known: FxHashMap<Name, Rc<Shape>>,
}

impl Shapes {
    pub fn new(layout: Layout) -> Shapes {
        Shapes { layout, known: FxHashMap::default() }
    }

    pub fn of(&mut self, class: &Arc<typed::Class>) -> Rc<Shape> {
        self.known
            .entry(class.name)
            .or_insert_with(|| Rc::new(Shape::new(class, self.layout)))
            .clone()
    }
}

#[cfg(test)]
mod tests {
    use dictum_source::ModuleId;

    use super::*;

    fn class(name: &str, superclasses: &[&Arc<typed::Class>]) -> Arc<typed::Class> {
        let name = Name::new(ModuleId::user("Main"), name);
        let superclasses = superclasses.iter().map(|&class| Some(class.clone())).collect();
        Arc::new(typed::Class { name, superclasses, methods: vec![name] })
    }

    #[test]
    fn a_stack_of_diamonds_is_linear_when_flat() {
        let mut top = class("Base", &[]);
        for level in 0..40 {
            let [left, right] =
                ["Left", "Right"].map(|side| class(&format!("{side}{level}"), &[&top]));
            top = class(&format!("Top{level}"), &[&left, &right]);
        }
        assert_eq!(Shape::new(&top, Layout::Nested).class.slots, 3);
        assert_eq!(Shape::new(&top, Layout::Flat).class.slots, 1 + 40 * 7);
    }
}
