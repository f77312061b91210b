//! Puts a function's blocks in order, finds what is live at each, and drops what is never used.
//!
//! What is live at the first block is free in the function, so this is also the analysis behind
//! closure conversion.

use crate::flow::{Atom, Block, BlockId, Statement};
use crate::local_set::LocalSet;

pub fn analyse(blocks: Vec<Block>) -> Vec<Block> {
    let mut blocks = in_reverse_postorder(blocks);
    let has_loop = (blocks.iter().enumerate())
        .any(|(index, block)| block.exit.successors().any(|next| next.0 <= index));
    blocks.iter_mut().for_each(|block| block.live = LocalSet::default());
    while propagate(&mut blocks, !has_loop) && has_loop {}
    if has_loop {
        propagate(&mut blocks, true);
    }
    blocks
}

/// What is live when the block's statements have run.
pub fn at_exit(blocks: &[Block], block: &Block) -> LocalSet {
    let mut live = LocalSet::default();
    block.exit.successors().for_each(|next| live.add_all(&blocks[next.0].live));
    block.exit.for_each_operand(|atom| mention(&mut live, atom));
    live
}

/// Turns what is live after a statement into what is live before it.
pub fn step_back(live: &mut LocalSet, statement: &Statement) {
    statement.for_each_operand(|atom| mention(live, atom));
    statement.for_each_result(|local| live.remove(local));
}

fn mention(live: &mut LocalSet, atom: Atom) {
    if let Atom::Local(local) = atom {
        live.insert(local);
    }
}

/// One backward pass. Says whether anything changed.
fn propagate(blocks: &mut [Block], is_last: bool) -> bool {
    let mut changed = false;
    let mut needed = Vec::new();
    for index in (0..blocks.len()).rev() {
        let mut live = at_exit(blocks, &blocks[index]);
        let block = &mut blocks[index];
        needed.clear();
        for statement in block.statements.iter().rev() {
            let mut is_needed = statement.has_effect();
            statement.for_each_result(|local| is_needed |= live.contains(local));
            if is_needed {
                step_back(&mut live, statement);
            }
            needed.push(is_needed);
        }
        if is_last {
            block.statements.retain(|_| needed.pop() == Some(true));
        }
        block.parameters.iter().for_each(|&parameter| live.remove(parameter));
        changed |= live != block.live;
        block.live = live;
    }
    changed
}

/// Unreachable blocks are left out.
fn in_reverse_postorder(mut blocks: Vec<Block>) -> Vec<Block> {
    let mut seen = vec![false; blocks.len()];
    let mut order = Vec::with_capacity(blocks.len());
    let mut path = vec![(0, blocks[0].exit.successors())];
    while let Some((block, successors)) = path.last_mut() {
        match successors.next_back() {
            Some(BlockId(next)) if !seen[next] => {
                seen[next] = true;
                path.push((next, blocks[next].exit.successors()));
            }
            Some(_) => {}
            None => {
                order.push(*block);
                path.pop();
            }
        }
    }
    drop(path);
    order.reverse();
    let mut renamed = vec![BlockId(0); blocks.len()];
    order.iter().enumerate().for_each(|(new, &old)| renamed[old] = BlockId(new));
    let moved = order.into_iter().map(|old| {
        let mut block = std::mem::take(&mut blocks[old]);
        block.exit.successors_mut().for_each(|next| *next = renamed[next.0]);
        block
    });
    moved.collect()
}
