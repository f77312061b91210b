//! Where each live local is: in a register, in a slot of the frame, or in both.
//!
//! Nothing stays in a register across a call that may collect. A local is stored when the first
//! such call needs it, and loaded again only when it is used.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::{BlockArg, InstBuilder, Value};
use dictum_heap::WORD;

use super::{INT, Landmark, Lowerer, Survivors};
use crate::flow::Local;
use crate::local_set::LocalSet;

/// More locals than this are not worth keeping in registers round a rare call or a loop.
pub const MAX_CARRIED: usize = 12;

#[derive(Clone, Copy)]
pub struct Place {
    pub local: Local,
    pub value: Option<Value>,
    pub slot: Option<u32>,
}

/// What is known on the path that is being lowered.
#[derive(Clone)]
pub struct State {
    /// In ascending order of locals. It may still have some that are dead.
    pub places: Vec<Place>,
    pub nursery: Nursery,
}

/// Whether there is room to allocate. They are in order, the best known first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Nursery {
    Tested,
    /// Nothing has been called yet, so a test before the function starts will do. There is a bit
    /// for each of its parameters that is a pointer.
    TestableAtEntry {
        pointers: u8,
    },
    Untested,
}

impl State {
    pub fn restricted_to(&self, live: &LocalSet) -> State {
        let mut is_live = live.ascending_test();
        let places = self.places.iter().copied().filter(|place| is_live(place.local)).collect();
        State { places, nursery: self.nursery }
    }

    fn restrict_to(&mut self, live: &LocalSet) {
        let mut is_live = live.ascending_test();
        self.places.retain(|place| is_live(place.local));
    }

    fn find(&self, local: Local) -> Result<usize, usize> {
        self.places.binary_search_by_key(&local, |place| place.local)
    }

    pub fn set(&mut self, place: Place) {
        match self.find(place.local) {
            Ok(index) => self.places[index] = place,
            Err(index) => self.places.insert(index, place),
        }
    }

    /// The slots that no place has, lowest first.
    fn free_slots(&self) -> impl Iterator<Item = u32> + use<> {
        let mut is_taken = vec![false; self.places.len()];
        for slot in self.places.iter().filter_map(|place| place.slot) {
            // There are always enough free ones among the first so many.
            is_taken.get_mut(slot as usize).into_iter().for_each(|taken| *taken = true);
        }
        (0..).zip(is_taken).filter(|&(_, taken)| !taken).map(|(slot, _)| slot)
    }
}

impl Lowerer<'_> {
    pub(super) fn define(&mut self, local: Local, value: Value) {
        self.state.set(Place { local, value: Some(value), slot: None });
    }

    pub(super) fn fetch(&mut self, local: Local) -> Value {
        let index = self.state.find(local).unwrap_or_else(|_| {
            unreachable!("{local:?} is not in scope in {}", self.function.label)
        });
        let value = self.read(self.state.places[index]);
        self.state.places[index].value = Some(value);
        value
    }

    pub(super) fn read(&mut self, place: Place) -> Value {
        place.value.unwrap_or_else(|| {
            let offset = place.slot.expect("a local is somewhere") as i32 * WORD as i32;
            let ty = self.type_of(place.local);
            self.cursor.ins().stack_load(INT, ty, self.frame, offset)
        })
    }

    pub(super) fn write_slot(&mut self, slot: u32, value: Value) {
        let offset = slot * WORD as u32;
        let size = &mut self.cursor.func.sized_stack_slots[self.frame].size;
        *size = (*size).max(offset + WORD as u32);
        self.cursor.ins().stack_store(INT, value, self.frame, offset as i32);
    }

    /// Leaves at most `kept` locals in registers, the newest, and none that also has a slot.
    pub(super) fn spill(&mut self, mut kept: usize) {
        let mut free = None;
        for index in (0..self.state.places.len()).rev() {
            match self.state.places[index] {
                Place { slot: None, .. } if kept > 0 => {
                    kept -= 1;
                    continue;
                }
                Place { slot: None, value: Some(value), .. } => {
                    let slot = free.get_or_insert_with(|| self.state.free_slots()).next();
                    self.write_slot(slot.expect("there are as many slots as places"), value);
                    self.state.places[index].slot = slot;
                }
                _ => {}
            }
            self.state.places[index].value = None;
        }
    }

    /// Puts all that survives in the frame, for a call that is about to be made.
    pub(super) fn safepoint(&mut self, survivors: &Survivors) -> Landmark {
        self.state.restrict_to(&survivors.locals);
        self.spill(0);
        let is_pointer = |place: &&Place| self.reps[place.local.0 as usize].is_pointer();
        let slots = self.state.places.iter().filter(is_pointer).filter_map(|place| place.slot);
        Landmark::Safepoint { references: survivors.references, slots: slots.collect() }
    }

    /// Unless the condition holds, as it mostly will, passes some pointers through a stub that
    /// may collect. Only that path stores and reloads what is in registers.
    pub(super) fn unless(
        &mut self,
        condition: Value,
        survivors: &Survivors,
        stub: &str,
        pointers: &[Value],
    ) -> Vec<Value> {
        self.commit_allocations();
        self.state.restrict_to(&survivors.locals);
        self.spill(MAX_CARRIED);
        let places = self.state.places.iter().enumerate();
        let (carried, mut values): (Vec<usize>, Vec<Value>) =
            places.filter_map(|(index, place)| Some((index, place.value?))).unzip();
        values.extend(pointers);
        let (slow, after) = (self.new_cold_block(), self.new_block());
        self.cursor.ins().brif(condition, after, &block_arguments(&values), slow, &[]);

        self.cursor.goto_bottom(slow);
        let safepoint = self.safepoint(survivors);
        let returned = self.call_runtime(stub, pointers, safepoint);
        let mut reloaded: Vec<_> =
            carried.iter().map(|&at| self.read(self.state.places[at])).collect();
        reloaded.extend(returned);
        self.cursor.ins().jump(after, &block_arguments(&reloaded));

        self.cursor.goto_bottom(after);
        let dfg = &mut self.cursor.func.dfg;
        let mut merged: Vec<_> = values
            .iter()
            .map(|&value| dfg.append_block_param(after, dfg.value_type(value)))
            .collect();
        for (&index, &value) in carried.iter().zip(&merged) {
            let place = &mut self.state.places[index];
            (place.value, place.slot) = (Some(value), None);
        }
        merged.split_off(carried.len())
    }
}

pub fn block_arguments(values: &[Value]) -> Vec<BlockArg> {
    values.iter().copied().map(BlockArg::Value).collect()
}
