//! Which static items the rest of a function can still refer to, at each of its statements.
//!
//! This is the function's share of the graph in the heap crate's note on collecting top-level
//! values. It follows the blocks, so it is exact and yet linear in size.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::flow::{Atom, BlockId, Function, Target};

/// The targets of one item, each with a number.
#[derive(Default)]
pub struct Targets {
    pub list: Vec<Target>,
    numbers: FxHashMap<Target, u32>,
}

impl Targets {
    pub fn number(&mut self, target: Target) -> u32 {
        *self.numbers.entry(target).or_insert_with(|| {
            self.list.push(target);
            self.list.len() as u32 - 1
        })
    }
}

/// A set of targets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Link {
    #[default]
    Nothing,
    Target(u32),
    /// An index into [`References::unions`].
    Union(u32),
}

#[derive(Default)]
pub struct References {
    pub unions: Vec<[Link; 2]>,
    /// For each block, what is referred to from each statement on, and then from its exit on.
    pub from: Vec<Vec<Link>>,
}

impl References {
    pub fn of(function: &Function, targets: &mut Targets) -> References {
        let from = vec![Vec::new(); function.blocks.len()];
        let mut references = References { unions: Vec::new(), from };
        // The head of a loop is needed before it is known, so a union stands in for it.
        let mut heads: FxHashMap<BlockId, usize> = FxHashMap::default();
        for (index, block) in function.blocks.iter().enumerate().rev() {
            let mut link = Link::Nothing;
            for next in block.exit.successors() {
                let there = references.from[next.0].first().copied().unwrap_or_else(|| {
                    Link::Union(*heads.entry(next).or_insert_with(|| {
                        references.unions.push([Link::Nothing; 2]);
                        references.unions.len() - 1
                    }) as u32)
                });
                link = references.union(link, there);
            }
            block.exit.for_each_operand(|atom| link = references.add(link, atom, targets));
            let mut links = vec![link];
            for statement in block.statements.iter().rev() {
                statement.for_each_operand(|atom| link = references.add(link, atom, targets));
                links.push(link);
            }
            if let Some(&stand_in) = heads.get(&BlockId(index)) {
                references.unions[stand_in][0] = link;
            }
            links.reverse();
            references.from[index] = links;
        }
        references
    }

    fn add(&mut self, link: Link, atom: Atom, targets: &mut Targets) -> Link {
        match atom {
            Atom::Static(Target::Foreign(_), _) => link,
            Atom::Static(target, _) => self.union(link, Link::Target(targets.number(target))),
            _ => link,
        }
    }

    fn union(&mut self, left: Link, right: Link) -> Link {
        if left == right || right == Link::Nothing {
            left
        } else if left == Link::Nothing {
            right
        } else {
            self.unions.push([left, right]);
            Link::Union(self.unions.len() as u32 - 1)
        }
    }
}
