//! Data constructors, as far as Core needs to know them.

use dictum_known as known;
use dictum_source::Name;
use serde::{Deserialize, Serialize};

use crate::Rep;

/// A constructor's layout. It has a fixed size however many fields there are, so that each
/// selector of a large record stays small.
///
/// Since Core has no types, a match compares tags alone; the name is for people to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Constructor {
    pub name: Name,
    pub tag: u32,
    /// How many constructors the type has.
    pub siblings: u32,
    pub arity: u32,
    /// Matching it can reveal a type (a GADT or an existential), so what is learnt of a
    /// variable's shape beneath the match need not hold outside it.
    pub refines: bool,
    /// Three bits for each of the leading fields.
    reps: u64,
}

const REPS: [Rep; 5] = [Rep::Pointer, Rep::Value, Rep::Word, Rep::Double, Rep::Float];

impl Constructor {
    /// Fields from this index on are always [`Rep::Pointer`].
    pub const DESCRIBED_FIELDS: usize = 21;

    pub fn new(name: Name, tag: u32, siblings: u32, fields: &[Rep]) -> Constructor {
        let code = |rep: &Rep| REPS.iter().position(|known| known == rep).unwrap_or(0) as u64;
        let described = fields.iter().take(Self::DESCRIBED_FIELDS);
        let reps = described.rev().fold(0, |reps, rep| reps << 3 | code(rep));
        Constructor { name, tag, siblings, arity: fields.len() as u32, refines: false, reps }
    }

    pub fn field(self, index: usize) -> Rep {
        let code = if index < Self::DESCRIBED_FIELDS { self.reps >> (3 * index) & 7 } else { 0 };
        REPS[code as usize]
    }

    pub fn fields(self) -> impl ExactSizeIterator<Item = Rep> + Clone {
        (0..self.arity as usize).map(move |index| self.field(index))
    }

    /// The box round a machine number. `Int`, `Word`, `Char`, `Ptr` and the sized integers all
    /// share the one for [`Rep::Word`].
    pub fn boxed(rep: Rep) -> Constructor {
        let name = match rep {
            Rep::Double => &known::DOUBLE,
            Rep::Float => &known::FLOAT,
            _ => &known::INT,
        };
        Constructor::new(name.name(), 0, 1, &[rep])
    }

    pub fn tuple(size: usize) -> Constructor {
        Constructor { arity: size as u32, ..Constructor::new(known::tuple(size), 0, 1, &[]) }
    }

    pub fn boolean(value: bool) -> Constructor {
        let name = if value { &known::TRUE } else { &known::FALSE };
        Constructor::new(name.name(), value.into(), 2, &[])
    }

    pub fn nil() -> Constructor {
        Constructor::new(known::LIST.name(), 0, 2, &[])
    }

    pub fn cons() -> Constructor {
        Constructor::new(known::CONS.name(), 1, 2, &[Rep::Pointer, Rep::Pointer])
    }

    pub fn small_integer() -> Constructor {
        Constructor::new(known::SMALL_INTEGER.name(), 0, 3, &[Rep::Word])
    }
}
