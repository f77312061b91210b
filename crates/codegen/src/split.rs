//! Cuts a very long function into several, since register allocation is worse than linear.
//!
//! Every block ends by leaving the function or by going to another block, so any block can become
//! a function of what is live there, and the jumps to it tail calls.
//!
//! ```text
//! f(x): a = ...; jump b      f(x):   a = ...; tail call f2(x, a)
//! b:    ... x ... a ...      f2(x, a): ... x ... a ...
//! ```

use rustc_hash::FxHashMap;

use crate::flow::{Atom, Block, BlockId, Call, Entry, Exit, Function, Item, ItemId, Local, Target};
use crate::liveness;

/// The most statements and blocks on one path through a function.
const MAX_PATH: usize = 400;

pub fn split_long_functions(items: &mut Vec<Item>) {
    for index in 0..items.len() {
        let first_new = items.len();
        if let Item::Function(function) = &mut items[index]
            && function.blocks.iter().map(weight).sum::<usize>() > MAX_PATH
        {
            let pieces = split(function, first_new);
            items.extend(pieces.into_iter().map(Item::Function));
        }
    }
}

fn weight(block: &Block) -> usize {
    1 + block.statements.len()
}

/// Leaves the first piece in `function`. The others are to be the items from `first_item` on.
fn split(function: &mut Function, first_item: usize) -> Vec<Function> {
    let owners = owners(&function.blocks);
    let roots: Vec<usize> = (0..owners.len()).filter(|&block| owners[block] == block).collect();
    if roots.len() == 1 {
        return Vec::new();
    }
    let piece_of: FxHashMap<usize, usize> = roots.iter().copied().zip(0..).collect();
    let live: Vec<Vec<Local>> =
        roots.iter().map(|&root| function.blocks[root].live.iter().collect()).collect();
    // The first block of a later piece takes all that is live, and jumps to its root.
    let mut pieces: Vec<Vec<Block>> = vec![Vec::new()];
    for (&root, live) in roots.iter().zip(&live).skip(1) {
        let parameters = &function.blocks[root].parameters;
        let exit = Exit::Jump(BlockId(1), atoms(parameters));
        let parameters = [parameters, &live[..]].concat();
        pieces.push(vec![Block { parameters, exit, ..Block::default() }]);
    }
    let mut places = Vec::new();
    for (index, block) in std::mem::take(&mut function.blocks).into_iter().enumerate() {
        let piece = &mut pieces[piece_of[&owners[index]]];
        places.push(BlockId(piece.len()));
        piece.push(block);
    }
    let call = |root: usize, arguments: &[Atom]| {
        let piece = piece_of[&root];
        let target = Target::Item(ItemId((first_item + piece - 1) as u32));
        Exit::Call(Call::direct(target, [arguments, &atoms(&live[piece])].concat()))
    };
    for (index, &owner) in owners.iter().enumerate() {
        let piece = &mut pieces[piece_of[&owner]];
        let exit = match std::mem::take(&mut piece[places[index].0].exit) {
            Exit::Jump(next, arguments) if owners[next.0] != owner => call(next.0, &arguments),
            mut exit => {
                for next in exit.successors_mut() {
                    if owners[next.0] == owner {
                        *next = places[next.0];
                    } else {
                        piece.push(Block { exit: call(next.0, &[]), ..Block::default() });
                        *next = BlockId(piece.len() - 1);
                    }
                }
                exit
            }
        };
        piece[places[index].0].exit = exit;
    }
    let mut pieces = pieces.into_iter().map(liveness::analyse);
    function.blocks = pieces.next().unwrap_or_default();
    let finish = |(blocks, number): (Vec<Block>, usize)| Function {
        label: format!("{}.part{number}", function.label),
        entry: Entry::Call,
        results: function.results.clone(),
        blocks,
    };
    pieces.zip(2..).map(finish).collect()
}

fn atoms(locals: &[Local]) -> Vec<Atom> {
    locals.iter().copied().map(Atom::Local).collect()
}

/// For each block, the one that starts its piece. Only such a root is reached from other pieces.
fn owners(blocks: &[Block]) -> Vec<usize> {
    let mut is_root = vec![false; blocks.len()];
    is_root[0] = true;
    loop {
        let mut owners: Vec<Option<usize>> = vec![None; blocks.len()];
        let mut depths = vec![0; blocks.len()];
        let mut is_settled = true;
        for (index, block) in blocks.iter().enumerate() {
            if is_root[index] || depths[index] > MAX_PATH {
                (is_root[index], owners[index], depths[index]) = (true, Some(index), 0);
            }
            for BlockId(next) in block.exit.successors() {
                if owners[next].is_some_and(|owner| Some(owner) != owners[index]) && !is_root[next]
                {
                    is_root[next] = true;
                    // The head of a loop has passed its owner on already.
                    is_settled &= next > index;
                }
                if next > index {
                    owners[next] = owners[index];
                    depths[next] = depths[next].max(depths[index] + weight(block));
                }
            }
        }
        if is_settled {
            return owners.into_iter().flatten().collect();
        }
    }
}
