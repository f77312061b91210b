//! Choosing among blocks: tests of tag bits, comparisons, binary search and jump tables.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{
    Block, BlockCall, InstBuilder, InstructionData, JumpTableData, Opcode, Value, types,
};
use dictum_heap::{CODE_OFFSET, IMMEDIATE_LIMIT, MAX_TAG, TAG_MASK, constructor_tag};

use super::places::block_arguments;
use super::{INT, Lowerer, TRUSTED};
use crate::flow::Switch;

/// Up to this many cases are tried one after another.
const MAX_COMPARISONS: usize = 3;
/// A jump table may have this many entries for each case.
const MAX_SPREAD: i128 = 4;

impl Lowerer<'_> {
    pub(super) fn switch(&mut self, switch: &Switch) {
        let mut subject = self.atom(switch.subject);
        let mut cases: Vec<_> =
            switch.cases.iter().map(|&(key, block)| (key, self.branch_to(block))).collect();
        let default = self.branch_to(switch.default);
        let are_told_by_tag = |count: u32| {
            count <= MAX_TAG.into() || cases.iter().all(|case| case.0 + 1 < MAX_TAG.into())
        };
        match (switch.constructors, &cases[..]) {
            (Some(2), &[(index, block), ..]) => {
                let bit =
                    self.cursor.ins().band_imm_u(subject, i64::from(constructor_tag(index as u32)));
                let other = cases.get(1).map_or(default, |case| case.1);
                self.cursor.ins().brif(bit, block, &[], other, &[]);
                return;
            }
            (Some(count), _) if are_told_by_tag(count) => {
                subject = self.cursor.ins().band_imm_u(subject, TAG_MASK as i64);
                cases.iter_mut().for_each(|case| case.0 = constructor_tag(case.0 as u32).into());
            }
            (Some(_), _) => subject = self.constructor_index(subject),
            (None, _) => {}
        }
        if cases.len() > MAX_COMPARISONS {
            cases.sort_unstable_by_key(|&(key, _)| key);
        }
        self.search(subject, &cases, default);
    }

    fn search(&mut self, subject: Value, cases: &[(i64, Block)], default: Block) {
        let (&(first, block), rest) = cases.split_first().expect("a switch has a case");
        let spread = i128::from(cases[cases.len() - 1].0) - i128::from(first) + 1;
        if cases.len() <= MAX_COMPARISONS {
            let next = if rest.is_empty() { default } else { self.new_block() };
            match (first, self.condition_behind(subject)) {
                (0, condition) => {
                    self.cursor.ins().brif(condition.unwrap_or(subject), next, &[], block, &[])
                }
                (1, Some(condition)) => self.cursor.ins().brif(condition, block, &[], next, &[]),
                _ => {
                    let is_equal = self.cursor.ins().icmp_imm_s(IntCC::Equal, subject, first);
                    self.cursor.ins().brif(is_equal, block, &[], next, &[])
                }
            };
            if !rest.is_empty() {
                self.cursor.goto_bottom(next);
                self.search(subject, rest, default);
            }
        } else if spread <= MAX_SPREAD * cases.len() as i128 {
            self.jump_table(subject, cases, spread as usize, default);
        } else {
            let (lower, upper) = cases.split_at(cases.len() / 2);
            let is_lower = self.cursor.ins().icmp_imm_s(IntCC::SignedLessThan, subject, upper[0].0);
            let (lower_block, upper_block) = (self.new_block(), self.new_block());
            self.cursor.ins().brif(is_lower, lower_block, &[], upper_block, &[]);
            for (block, half) in [(lower_block, lower), (upper_block, upper)] {
                self.cursor.goto_bottom(block);
                self.search(subject, half, default);
            }
        }
    }

    fn jump_table(&mut self, subject: Value, cases: &[(i64, Block)], size: usize, default: Block) {
        let first = cases[0].0;
        let index = self.cursor.ins().iadd_imm_s(subject, first.wrapping_neg());
        let is_inside = self.cursor.ins().icmp_imm_u(IntCC::UnsignedLessThan, index, size as i64);
        let inside = self.new_block();
        self.cursor.ins().brif(is_inside, inside, &[], default, &[]);
        self.cursor.goto_bottom(inside);
        let mut blocks = vec![default; size];
        cases.iter().for_each(|&(key, block)| blocks[key.wrapping_sub(first) as usize] = block);
        let pool = &mut self.cursor.func.dfg.value_lists;
        let mut entry = |block| BlockCall::new(block, [], pool);
        let entries: Vec<_> = blocks.into_iter().map(&mut entry).collect();
        let table = JumpTableData::new(entry(default), &entries);
        let table = self.cursor.func.create_jump_table(table);
        let index = self.cursor.ins().ireduce(types::I32, index);
        self.cursor.ins().br_table(index, table);
    }

    /// The comparison that a word of 0 or 1 was made from, so that a branch can use it directly.
    pub(super) fn condition_behind(&self, word: Value) -> Option<Value> {
        let dfg = &self.cursor.func.dfg;
        let InstructionData::Unary { opcode: Opcode::Uextend, arg } =
            dfg.insts[dfg.value_def(word).inst()?]
        else {
            return None;
        };
        let source = dfg.insts[dfg.value_def(arg).inst()?].opcode();
        let overflows = [Opcode::SaddOverflow, Opcode::SsubOverflow, Opcode::SmulOverflow];
        (matches!(source, Opcode::Icmp | Opcode::Fcmp) || overflows.contains(&source))
            .then_some(arg)
    }

    /// The index of an evaluated constructor: from its immediate or its header.
    pub(super) fn constructor_index(&mut self, pointer: Value) -> Value {
        let (object, after) = (self.new_block(), self.new_block());
        let index = self.cursor.func.dfg.append_block_param(after, INT);
        let limit = IMMEDIATE_LIMIT as i64;
        let is_immediate = self.cursor.ins().icmp_imm_u(IntCC::UnsignedLessThan, pointer, limit);
        let immediate = self.cursor.ins().ushr_imm_u(pointer, i64::from(TAG_MASK.count_ones()));
        self.cursor.ins().brif(is_immediate, after, &block_arguments(&[immediate]), object, &[]);
        self.cursor.goto_bottom(object);
        let address = self.cursor.ins().band_imm_s(pointer, !TAG_MASK as i64);
        let stored = self.cursor.ins().uload32(TRUSTED, address, CODE_OFFSET as i32);
        self.cursor.ins().jump(after, &block_arguments(&[stored]));
        self.cursor.goto_bottom(after);
        index
    }
}
