//! Keeps the locals of a very crowded function in arrays.
//!
//! Each call lists what is live across it, so a function with thousands of live locals and as many
//! calls would take quadratic time and space. Once they are parked, only the arrays are live.
//!
//! ```text
//! x = f()          lot = new array;  x = f();  lot[0] = x
//! ...              ...
//! g(x)             x = lot[0];  lot[0] = ();  g(x)
//! ```
//!
//! A local is defined anew by each read. Its last read empties its place, for the collector's sake.

use dictum_core::{Primitive, Rep};
use dictum_heap::WORD;
use rustc_hash::FxHashMap;

use crate::flow::{Atom, Block, Function, Local, Statement};
use crate::liveness;
use crate::local_set::LocalSet;

/// A block at which more locals than this are live is crowded.
const MAX_LIVE: usize = 256;
/// So few calls in crowded blocks cost less than parking would.
const MAX_CROWDED_CALLS: usize = 64;

struct Parking<'a> {
    reps: &'a [Rep],
    pointers: Local,
    numbers: Local,
    /// An index into the pointers, or an offset into the numbers.
    places: FxHashMap<Local, i64>,
}

pub fn park_crowded_locals(function: &mut Function, reps: &mut Vec<Rep>) {
    let crowded = function.blocks.iter().filter(|block| block.live.count() > MAX_LIVE);
    let statements = crowded.clone().flat_map(|block| &block.statements);
    if statements.filter(|statement| statement.is_call()).count() <= MAX_CROWDED_CALLS {
        return;
    }
    let mut crowd = LocalSet::default();
    crowded.for_each(|block| crowd.add_all(&block.live));
    let [pointers, numbers] = [(); 2].map(|()| {
        reps.push(Rep::Value);
        Local(reps.len() as u32 - 1)
    });
    let (mut places, mut count, mut bytes) = (FxHashMap::default(), 0, 0);
    for local in crowd.iter() {
        let is_pointer = reps[local.0 as usize].is_pointer();
        let (next, step) = if is_pointer { (&mut count, 1) } else { (&mut bytes, WORD as i64) };
        places.insert(local, *next);
        *next += step;
    }
    let parking = Parking { reps, pointers, numbers, places };
    let mut blocks = std::mem::take(&mut function.blocks);
    // A closure's fields must be loaded before anything is allocated.
    let is_load = |statement: &&Statement| matches!(statement, Statement::Load { .. });
    let loads = blocks[0].statements.iter().take_while(is_load).count();
    let mut opening: Vec<_> = blocks[0].statements.drain(..loads).collect();
    let mut loaded = Vec::new();
    opening.iter().for_each(|load| load.for_each_result(|local| loaded.push(local)));
    opening.extend([
        primitive(Some(pointers), Primitive::NewArray, vec![Atom::Word(count), Atom::TOKEN]),
        primitive(Some(numbers), Primitive::NewBytes, vec![Atom::Word(bytes)]),
    ]);
    opening.extend(loaded.into_iter().filter_map(|local| parking.save(local)));
    for index in 0..blocks.len() {
        let mut live = LocalSet::default();
        blocks[index].exit.successors().for_each(|next| live.add_all(&blocks[next.0].live));
        parking.rewrite(&mut blocks[index], live);
    }
    blocks[0].statements.splice(..0, opening);
    function.blocks = liveness::analyse(blocks);
}

impl Parking<'_> {
    /// Works backwards from what is live after the block.
    fn rewrite(&self, block: &mut Block, mut live: LocalSet) {
        let (mut reversed, mut used) = (Vec::new(), Vec::new());
        block.exit.for_each_operand(|atom| used.extend(atom.local()));
        self.fetch(used.drain(..), &mut live, &mut reversed);
        for statement in std::mem::take(&mut block.statements).into_iter().rev() {
            // Objects that are allocated together may refer to one another.
            let mut results = LocalSet::default();
            statement.for_each_result(|local| {
                reversed.extend(self.save(local));
                results.insert(local);
                live.remove(local);
            });
            statement.for_each_operand(|atom| used.extend(atom.local()));
            reversed.push(statement);
            let earlier = used.drain(..).filter(|&local| !results.contains(local));
            self.fetch(earlier, &mut live, &mut reversed);
        }
        reversed.extend(block.parameters.iter().filter_map(|&local| self.save(local)));
        reversed.reverse();
        block.statements = reversed;
    }

    fn fetch(
        &self,
        used: impl Iterator<Item = Local>,
        live: &mut LocalSet,
        reversed: &mut Vec<Statement>,
    ) {
        for local in used {
            let Some((read, write, place)) = self.access(local) else { continue };
            if write == Primitive::WriteArray && !live.contains(local) {
                reversed.push(primitive(None, write, [&place[..], &[Atom::TOKEN]].concat()));
            }
            live.insert(local);
            reversed.push(primitive(Some(local), read, place.into()));
        }
    }

    fn save(&self, local: Local) -> Option<Statement> {
        let (_, write, [array, place]) = self.access(local)?;
        Some(primitive(None, write, vec![array, place, Atom::Local(local)]))
    }

    /// How a parked local is read and written, and where.
    fn access(&self, local: Local) -> Option<(Primitive, Primitive, [Atom; 2])> {
        let place = *self.places.get(&local)?;
        let (read, write, array) = match self.reps[local.0 as usize] {
            Rep::Pointer | Rep::Value => {
                (Primitive::ReadArray, Primitive::WriteArray, self.pointers)
            }
            Rep::Double => (Primitive::ReadDouble, Primitive::WriteDouble, self.numbers),
            Rep::Float => (Primitive::ReadFloat, Primitive::WriteFloat, self.numbers),
            Rep::Word | Rep::Token => (Primitive::Read64, Primitive::Write64, self.numbers),
        };
        Some((read, write, [Atom::Local(array), Atom::Word(place)]))
    }
}

fn primitive(result: Option<Local>, primitive: Primitive, operands: Vec<Atom>) -> Statement {
    Statement::Primitive { result, primitive, operands }
}
