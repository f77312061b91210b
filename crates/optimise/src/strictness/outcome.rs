//! What an expression is known to return.

use dictum_core::{Constructor, Rep};

use super::signature::Passing;
use super::spread::{Spread, Variant};
use crate::term::is_number;

const MAX_RESULTS: usize = 6;
const MAX_DEPTH: usize = 3;
/// Only a type as small as `Maybe` or `Either` is returned as a choice.
const MAX_SIBLINGS: u32 = 3;
const MAX_CHOICE_FIELDS: u32 = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Outcome {
    Never,
    /// The value of a variable, which can be taken apart if other paths show what it must be.
    Variable,
    /// One of these constructors, in the order of their tags.
    Built(Vec<(Constructor, Vec<Outcome>)>),
    #[default]
    Unknown,
}

/// Moves an assumption toward what was found. Returns whether it changed.
pub fn weaken(assumed: &mut Outcome, found: Outcome) -> bool {
    let found = if found == Outcome::Variable { Outcome::Unknown } else { found };
    let weaker = assumed.clone().or(found).trimmed();
    std::mem::replace(assumed, weaker) != *assumed
}

impl Outcome {
    pub fn built(constructor: Constructor, mut fields: Vec<Outcome>) -> Outcome {
        let fits = match constructor.siblings {
            1 => (1..=MAX_RESULTS).contains(&fields.len()),
            2..=MAX_SIBLINGS => {
                constructor.arity <= MAX_CHOICE_FIELDS && constructor != Constructor::cons()
            }
            _ => false,
        };
        fields.iter_mut().for_each(|field| field.cut(MAX_DEPTH - 1));
        if fits && !constructor.refines {
            Outcome::Built(vec![(constructor, fields)])
        } else {
            Outcome::Unknown
        }
    }

    pub fn flat(constructor: Constructor) -> Outcome {
        let count = (constructor.arity as usize).min(MAX_RESULTS + 1);
        Outcome::built(constructor, vec![Outcome::Unknown; count])
    }

    pub fn of_parameter(passing: &Passing) -> Outcome {
        match passing {
            Passing::Unboxed(constructor, fields) => {
                Outcome::built(*constructor, fields.iter().map(Outcome::of_parameter).collect())
            }
            _ => Outcome::Unknown,
        }
    }

    pub fn or(self, other: Outcome) -> Outcome {
        match (self, other) {
            (Outcome::Never, only) | (only, Outcome::Never) => only,
            (Outcome::Variable, Outcome::Variable) => Outcome::Variable,
            (Outcome::Variable, Outcome::Built(variants))
            | (Outcome::Built(variants), Outcome::Variable)
                if is_number(variants[0].0) =>
            {
                Outcome::Built(variants)
            }
            (Outcome::Built(these), Outcome::Built(those)) => those
                .into_iter()
                .try_fold(these, add_variant)
                .map_or(Outcome::Unknown, Outcome::Built),
            _ => Outcome::Unknown,
        }
    }

    /// What one field is, once a match has found this constructor.
    pub fn field(&self, constructor: Constructor, index: usize) -> Outcome {
        match self {
            Outcome::Built(variants) => {
                match variants.iter().find(|(it, _)| it.tag == constructor.tag) {
                    Some((built, fields)) if *built == constructor => fields[index].clone(),
                    Some(_) => Outcome::Unknown,
                    None => Outcome::Never,
                }
            }
            Outcome::Never => Outcome::Never,
            _ => Outcome::Unknown,
        }
    }

    /// The same without what is nested too deep, or has too many parts in all.
    pub fn trimmed(mut self) -> Outcome {
        for depth in (0..=MAX_DEPTH).rev() {
            self.cut(depth);
            if self.spread().is_none_or(|spread| spread.reps().len() <= MAX_RESULTS) {
                break;
            }
        }
        self
    }

    fn cut(&mut self, depth: usize) {
        match self {
            Outcome::Built(_) if depth == 0 => *self = Outcome::Unknown,
            Outcome::Built(variants) => {
                variants.iter_mut().flat_map(|(_, fields)| fields).for_each(|it| it.cut(depth - 1));
            }
            _ => {}
        }
    }

    /// How a worker would return it, if that saves an allocation.
    pub fn result(&self) -> Option<Spread> {
        // One evaluated pointer could not be told from an ordinary result.
        self.spread().filter(|spread| spread.reps() != [Rep::Value])
    }

    fn spread(&self) -> Option<Spread> {
        let Outcome::Built(variants) = self else { return None };
        let variant = |(constructor, fields): &(Constructor, Vec<Outcome>)| Variant {
            constructor: *constructor,
            fields: fields.iter().map(Outcome::spread).collect(),
        };
        let allocates = variants.iter().any(|(_, fields)| !fields.is_empty());
        allocates.then(|| Spread { variants: variants.iter().map(variant).collect() })
    }
}

fn add_variant(
    mut variants: Vec<(Constructor, Vec<Outcome>)>,
    (constructor, fields): (Constructor, Vec<Outcome>),
) -> Option<Vec<(Constructor, Vec<Outcome>)>> {
    match variants.binary_search_by_key(&constructor.tag, |(known, _)| known.tag) {
        Ok(at) if variants[at].0 == constructor => {
            let known = std::mem::take(&mut variants[at].1);
            variants[at].1 = known.into_iter().zip(fields).map(|(a, b)| a.or(b)).collect();
        }
        Err(at) if variants[0].0.siblings == constructor.siblings => {
            variants.insert(at, (constructor, fields));
        }
        _ => return None,
    }
    Some(variants)
}
