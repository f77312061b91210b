//! Places: a variable, or a field of the record that a place holds.
//!
//! Which places are sure to be evaluated depends on the path taken, and is a [`Strict`] set.
//! Everything else is recorded once for each place, whatever the path.
//!
//! # Note: shapes without types
//!
//! Core has no types, so only a match shows that a place holds a record that could be unboxed.
//! A match beneath one that reveals a type (see `Constructor::refines`) shows nothing about a
//! place from outside it: there `x` may be an `Int` in one branch and a list in another.

use dictum_core::{Constructor, Rep};
use rustc_hash::FxHashSet;

use super::signature::Passing;
use crate::term::is_number;

/// A record with more fields is never unboxed, and neither is one nested deeper.
const MAX_FIELDS: u32 = 10;
const MAX_DEPTH: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place(usize);

/// What some code does with a value.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Demand {
    pub is_strict: bool,
    pub uses: Uses,
    pub shape: Option<(Constructor, Vec<Demand>)>,
}

/// In increasing order of need.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Uses {
    #[default]
    Nothing,
    /// Only the fields that have uses of their own.
    Fields,
    /// It is returned, so all its fields are needed but perhaps not the box.
    Contents,
    /// It is stored, or passed to something unknown.
    Box,
}

impl Demand {
    pub const fn of(is_strict: bool, uses: Uses) -> Demand {
        Demand { is_strict, uses, shape: None }
    }

    pub fn weaken_by(&mut self, other: &Demand) {
        self.is_strict &= other.is_strict;
        self.uses = self.uses.max(other.uses);
        if let (Some((_, fields)), Some((_, others))) = (&mut self.shape, &other.shape) {
            fields.iter_mut().zip(others).for_each(|(field, other)| field.weaken_by(other));
        }
    }

    /// How to pass a value that is held as `rep`, inside something used as `outer`.
    pub fn passing(&self, rep: Rep, outer: Uses) -> Passing {
        let uses = if outer >= Uses::Contents { self.uses.max(Uses::Contents) } else { self.uses };
        match &self.shape {
            _ if rep == Rep::Token => Passing::Unchanged,
            _ if uses == Uses::Nothing => Passing::Absent,
            _ if rep == Rep::Pointer && !self.is_strict => Passing::Unchanged,
            Some((constructor, fields)) if uses < Uses::Box || is_number(*constructor) => {
                let field = |(field, rep): (&Demand, Rep)| field.passing(rep, uses);
                Passing::Unboxed(
                    *constructor,
                    fields.iter().zip(constructor.fields()).map(field).collect(),
                )
            }
            _ if rep == Rep::Pointer => Passing::Evaluated,
            _ => Passing::Unchanged,
        }
    }

    /// How to take the value apart beside its box.
    pub fn opening(&self, rep: Rep) -> Passing {
        match &self.shape {
            _ if rep == Rep::Pointer && (!self.is_strict || self.uses == Uses::Nothing) => {
                Passing::Unchanged
            }
            Some((constructor, fields)) => {
                let field = |(field, rep): (&Demand, Rep)| field.opening(rep);
                Passing::Unboxed(
                    *constructor,
                    fields.iter().zip(constructor.fields()).map(field).collect(),
                )
            }
            None if rep == Rep::Pointer => Passing::Evaluated,
            None => Passing::Unchanged,
        }
    }
}

/// The places that some code is sure to evaluate. Code that never returns is strict in all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Strict {
    pub diverges: bool,
    pub places: FxHashSet<Place>,
}

impl Strict {
    pub fn never() -> Strict {
        Strict { diverges: true, ..Strict::default() }
    }

    /// Both run.
    pub fn and(&mut self, mut other: Strict) {
        if other.places.len() > self.places.len() {
            std::mem::swap(&mut self.places, &mut other.places);
        }
        self.places.extend(other.places);
        self.diverges |= other.diverges;
    }

    /// One or the other runs.
    pub fn or(self, other: Strict) -> Strict {
        match (self.diverges, other.diverges) {
            (true, _) => other,
            (_, true) => self,
            _ => {
                let is_smaller = self.places.len() < other.places.len();
                let (mut small, large) = if is_smaller { (self, other) } else { (other, self) };
                small.places.retain(|place| large.places.contains(place));
                small
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Unknown,
    /// The places of the fields start at this one.
    Record(Constructor, usize),
    Unreliable,
}

#[derive(Clone, Copy)]
struct Facts {
    shape: Shape,
    uses: Uses,
    /// The variable that it is, or is part of.
    root: usize,
    depth: usize,
    /// How many type-revealing matches enclose that variable's binding.
    refinements: u32,
}

#[derive(Default)]
pub struct Places {
    facts: Vec<Facts>,
    /// How many type-revealing matches enclose the code in hand.
    pub refinements: u32,
}

impl Places {
    pub fn variable(&mut self) -> Place {
        let (root, refinements) = (self.facts.len(), self.refinements);
        self.facts.push(Facts {
            shape: Shape::Unknown,
            uses: Uses::Nothing,
            root,
            depth: 0,
            refinements,
        });
        Place(root)
    }

    /// Whether it belongs to a variable that was bound before `other`.
    pub fn is_older(&self, place: Place, other: Place) -> bool {
        self.facts[place.0].root < other.0
    }

    pub fn mark(&mut self, place: Place, uses: Uses) {
        self.facts[place.0].uses = self.facts[place.0].uses.max(uses);
    }

    /// Notes that a place is taken apart, and gives the places of its fields. See the note on
    /// shapes without types.
    pub fn fields(&mut self, place: Place, constructor: Constructor) -> Option<Vec<Place>> {
        let facts = self.facts[place.0];
        let is_record = constructor.siblings == 1
            && !constructor.refines
            && (1..=MAX_FIELDS).contains(&constructor.arity)
            && facts.depth < MAX_DEPTH
            && facts.refinements >= self.refinements;
        let first = match facts.shape {
            Shape::Record(known, first) if is_record && known == constructor => first,
            Shape::Unknown if is_record => {
                let (first, depth) = (self.facts.len(), facts.depth + 1);
                let field = Facts { shape: Shape::Unknown, uses: Uses::Nothing, depth, ..facts };
                self.facts.resize(first + constructor.arity as usize, field);
                self.facts[place.0].shape = Shape::Record(constructor, first);
                first
            }
            _ => {
                self.facts[place.0].shape = Shape::Unreliable;
                self.mark(place, Uses::Box);
                return None;
            }
        };
        self.mark(place, Uses::Fields);
        Some((first..first + constructor.arity as usize).map(Place).collect())
    }

    pub fn demand(&self, place: Place, strict: &Strict) -> Demand {
        let Facts { shape, uses, .. } = self.facts[place.0];
        let shape = match shape {
            Shape::Record(constructor, first) => {
                let fields = first..first + constructor.arity as usize;
                Some((constructor, fields.map(|field| self.demand(Place(field), strict)).collect()))
            }
            _ => None,
        };
        Demand { is_strict: strict.diverges || strict.places.contains(&place), uses, shape }
    }

    /// Records a demand on a place. `is_reached` is false inside something that is not strict.
    pub fn impose(&mut self, place: Place, demand: &Demand, is_reached: bool, strict: &mut Strict) {
        let is_strict = is_reached && demand.is_strict;
        if is_strict {
            strict.places.insert(place);
        }
        self.mark(place, demand.uses);
        if let Some((constructor, demands)) = &demand.shape {
            for (field, demand) in
                self.fields(place, *constructor).into_iter().flatten().zip(demands)
            {
                self.impose(field, demand, is_strict, strict);
            }
        }
    }
}
