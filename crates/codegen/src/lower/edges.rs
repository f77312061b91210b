//! Jumps between blocks, and agreeing on where the locals are when paths meet.
//!
//! A jump forwards is left unfinished until all the ways into its block are known. A jump back to
//! the head of a loop has to fit what was chosen there.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::{self, InstBuilder, Value};

use super::Lowerer;
use super::places::{MAX_CARRIED, Nursery, Place, State, block_arguments};
use crate::flow::{Atom, BlockId, Statement};

/// A way into a block: the end of some Cranelift block that has no last instruction yet.
pub struct Arrival {
    from: ir::Block,
    /// Has exactly what is live in the block.
    state: State,
    arguments: Vec<Value>,
}

/// The start of a block with several ways in. The values in its places are its parameters.
#[derive(Clone)]
pub struct Junction {
    block: ir::Block,
    places: Vec<Place>,
}

impl Lowerer<'_> {
    pub(super) fn jump(&mut self, target: BlockId, arguments: &[Atom]) {
        let arguments = self.atoms(arguments);
        let from = self.cursor.current_block().expect("the cursor is in a block");
        let arrival = self.arrival(from, target, arguments);
        match self.junctions[target.0].clone() {
            Some(junction) => self.finish_arrival(arrival, &junction),
            None => self.arrivals[target.0].push(arrival),
        }
    }

    /// A Cranelift block that leads to a block with no parameters and no other way in.
    pub(super) fn branch_to(&mut self, target: BlockId) -> ir::Block {
        let from = self.new_block();
        let arrival = self.arrival(from, target, Vec::new());
        self.arrivals[target.0].push(arrival);
        from
    }

    fn arrival(&self, from: ir::Block, target: BlockId, arguments: Vec<Value>) -> Arrival {
        Arrival {
            from,
            state: self.state.restricted_to(&self.function.blocks[target.0].live),
            arguments,
        }
    }

    pub(super) fn enter_block(&mut self, id: BlockId) {
        let block = &self.function.blocks[id.0];
        let mut arrivals = std::mem::take(&mut self.arrivals[id.0]);
        self.is_cold = block.is_cold;
        let values = if arrivals.len() == 1 && self.loop_ends[id.0].is_none() {
            let Arrival { from, state, arguments } = arrivals.remove(0);
            if block.is_cold && self.cursor.func.layout.entry_block() != Some(from) {
                self.cursor.func.layout.set_cold(from);
            }
            self.cursor.goto_bottom(from);
            self.state = state;
            arguments
        } else {
            self.join(id, arrivals)
        };
        block.parameters.iter().zip(values).for_each(|(&local, value)| self.define(local, value));
    }

    /// Gives the values of the block's own parameters.
    fn join(&mut self, id: BlockId, mut arrivals: Vec<Arrival>) -> Vec<Value> {
        let (mut places, nursery) = match self.loop_ends[id.0] {
            Some(end) => (self.places_for_loop(id, end, &mut arrivals[0]), Nursery::Untested),
            None => {
                let nurseries = arrivals.iter().map(|arrival| arrival.state.nursery);
                (common_places(&arrivals), nurseries.max().unwrap_or(Nursery::Untested))
            }
        };
        let block = self.new_block();
        let parameter = |this: &mut Self, local| {
            let ty = this.type_of(local);
            this.cursor.func.dfg.append_block_param(block, ty)
        };
        let own = &self.function.blocks[id.0].parameters;
        let values = own.iter().map(|&local| parameter(self, local)).collect();
        for place in places.iter_mut().filter(|place| place.value.is_some()) {
            place.value = Some(parameter(self, place.local));
        }
        let junction = Junction { block, places };
        arrivals.into_iter().for_each(|arrival| self.finish_arrival(arrival, &junction));
        self.cursor.goto_bottom(block);
        self.state = State { places: junction.places.clone(), nursery };
        self.junctions[id.0] = Some(junction);
        values
    }

    /// What a loop does not change stays in registers, unless its calls would evict it anyway.
    fn places_for_loop(&mut self, head: BlockId, end: BlockId, first: &mut Arrival) -> Vec<Place> {
        let mut statements =
            self.function.blocks[head.0..=end.0].iter().flat_map(|block| &block.statements);
        let makes_calls = statements.any(|statement| matches!(statement, Statement::Call { .. }));
        self.cursor.goto_bottom(first.from);
        std::mem::swap(&mut self.state, &mut first.state);
        if makes_calls || self.state.places.len() > MAX_CARRIED {
            self.spill(0);
        } else {
            for Place { local, .. } in self.state.places.clone() {
                let value = self.fetch(local);
                self.define(local, value);
            }
        }
        std::mem::swap(&mut self.state, &mut first.state);
        first.state.places.clone()
    }

    /// Reads all that has to move before writing any, since slots may change hands.
    fn finish_arrival(&mut self, arrival: Arrival, junction: &Junction) {
        let Arrival { from, state, mut arguments } = arrival;
        self.cursor.goto_bottom(from);
        let mut writes = Vec::new();
        for (&current, wanted) in state.places.iter().zip(&junction.places) {
            let new_slot = wanted.slot.filter(|_| wanted.slot != current.slot);
            if wanted.value.is_some() || new_slot.is_some() {
                let value = self.read(current);
                arguments.extend(wanted.value.map(|_| value));
                writes.extend(new_slot.map(|slot| (slot, value)));
            }
        }
        writes.into_iter().for_each(|(slot, value)| self.write_slot(slot, value));
        self.cursor.ins().jump(junction.block, &block_arguments(&arguments));
    }
}

/// A local is in a register if it is on any path, so that a path with no call stores nothing.
fn common_places(arrivals: &[Arrival]) -> Vec<Place> {
    let mut places = arrivals[0].state.places.clone();
    for (index, place) in places.iter_mut().enumerate() {
        let mut each = arrivals.iter().map(|arrival| arrival.state.places[index]);
        let is_in_one_slot = each.clone().all(|other| other.slot == place.slot);
        place.value = each.find_map(|other| other.value);
        if place.value.is_some() && !is_in_one_slot {
            place.slot = None;
        }
    }
    places
}
