//! A function under construction.

use dictum_core::Rep;

use crate::flow::{Block, BlockId, Entry, Exit, Function, Local, Object, Statement, Target};
use crate::liveness;

/// Straight-line code is cut into blocks of this length, so that a long function can be split.
const MAX_STATEMENTS: usize = 64;

pub struct Body {
    blocks: Vec<Block>,
    current: BlockId,
    pub results: Vec<Rep>,
    /// The function's own code, and the block at which a tail call to that can go on.
    pub repeat: Option<(Target, BlockId)>,
    /// Whether this code runs at most once, so that a closed thunk may as well be static.
    pub runs_once: bool,
    /// The objects of a recursive group, held back until all can be allocated together.
    pub group: Option<Vec<(Local, Object)>>,
}

impl Body {
    pub fn new(parameters: Vec<Local>, results: Vec<Rep>) -> Body {
        let blocks = vec![Block { parameters, ..Block::default() }];
        Body { blocks, current: BlockId(0), results, repeat: None, runs_once: false, group: None }
    }

    /// For the top level, where all is static and no statement is ever added.
    pub fn outside_code() -> Body {
        Body { runs_once: true, ..Body::new(Vec::new(), Vec::new()) }
    }

    pub fn add_block(&mut self, parameters: Vec<Local>) -> BlockId {
        self.blocks.push(Block { parameters, ..Block::default() });
        BlockId(self.blocks.len() - 1)
    }

    pub fn parameters(&self, block: BlockId) -> &[Local] {
        &self.blocks[block.0].parameters
    }

    pub fn switch_to(&mut self, block: BlockId) {
        self.current = block;
    }

    pub fn push(&mut self, statement: Statement) {
        if self.blocks[self.current.0].statements.len() == MAX_STATEMENTS {
            let rest = self.add_block(Vec::new());
            self.end(Exit::Jump(rest, Vec::new()));
            self.switch_to(rest);
        }
        self.blocks[self.current.0].statements.push(statement);
    }

    pub fn end(&mut self, exit: Exit) {
        self.blocks[self.current.0].exit = exit;
    }

    /// Ends the block with something that never returns. Whatever is added next is unreachable.
    pub fn abandon(&mut self, exit: Exit) {
        self.end(exit);
        self.blocks[self.current.0].is_cold = true;
        self.current = self.add_block(Vec::new());
    }

    /// What is live at the first block of the function is free in it.
    pub fn finish(self, label: String, entry: Entry) -> Function {
        Function { label, entry, results: self.results, blocks: liveness::analyse(self.blocks) }
    }
}
