//! What is left to check of one clause.

use dictum_core::{Constructor, Literal, Rep};
use dictum_source::Symbol;
use dictum_typed::{self as typed, ConstructorPattern, GivenId, Pattern};

use super::Subject;
use crate::Desugarer;
use crate::constructor::{layout, position};
use crate::guard::name_in;
use crate::literal::{Constant, constant};

pub(super) struct Row<'a> {
    /// Which clause it is.
    pub index: usize,
    /// The check to make now. With none, the row has matched.
    pub next: Option<(Subject, Check<'a>)>,
    /// What comes after that, last first.
    pending: Vec<(Subject, Part<'a>)>,
}

#[derive(Clone, Copy)]
pub(super) enum Part<'a> {
    Pattern(&'a Pattern),
    /// The end of a list pattern.
    Items(&'a [Pattern]),
}

#[derive(Clone, Copy)]
pub(super) enum Check<'a> {
    /// A bang: the value need only be evaluated.
    Evaluate,
    Constructor(Shape<'a>),
    /// This constructor, with this word as its one field.
    Word(Constructor, i64),
    /// A view, a lazy pattern, or a literal that is compared by a call.
    Alone(&'a Pattern),
}

/// A constructor with patterns for its fields.
#[derive(Clone, Copy)]
pub(super) struct Shape<'a> {
    pub layout: Constructor,
    written: Written<'a>,
}

#[derive(Clone, Copy)]
enum Written<'a> {
    Constructor(&'a ConstructorPattern),
    List(&'a [Pattern]),
}

impl<'a> Row<'a> {
    pub fn new(index: usize, subjects: &[Subject], patterns: &'a [Pattern]) -> Row<'a> {
        let pending = subjects.iter().copied().zip(patterns.iter().map(Part::Pattern)).rev();
        Row { index, next: None, pending: pending.collect() }
    }

    /// Puts a pattern in front of all that are pending.
    pub fn push(&mut self, subject: Subject, part: Part<'a>) {
        self.pending.push((subject, part));
    }

    /// See the note on blocks.
    pub fn shares_check_with(&self, other: &Row) -> bool {
        let (Some((subject, check)), Some((other_subject, other))) = (self.next, other.next) else {
            return false;
        };
        let is_alike = match (check, other) {
            (Check::Evaluate, Check::Evaluate) | (Check::Constructor(_), Check::Constructor(_)) => {
                true
            }
            (Check::Word(layout, _), Check::Word(other, _)) => layout == other,
            _ => false,
        };
        is_alike && subject == other_subject
    }

    pub fn shape(&self) -> Shape<'a> {
        match self.next {
            Some((_, Check::Constructor(shape))) => shape,
            _ => unreachable!("the rows of a block make the same kind of check"),
        }
    }

    pub fn word(&self) -> i64 {
        match self.next {
            Some((_, Check::Word(_, word))) => word,
            _ => unreachable!("the rows of a block make the same kind of check"),
        }
    }
}

impl Part<'_> {
    pub fn name(self) -> Option<Symbol> {
        match self {
            Part::Pattern(pattern) => name_in(pattern),
            Part::Items(_) => None,
        }
    }
}

impl<'a> Shape<'a> {
    /// The patterns that say something, each with the position of its field, in matching order.
    pub fn fields(self) -> Vec<(u32, Part<'a>)> {
        match self.written {
            Written::List([]) => Vec::new(),
            Written::List([head, tail @ ..]) => {
                vec![(0, Part::Pattern(head)), (1, Part::Items(tail))]
            }
            Written::Constructor(pattern) => {
                let fields =
                    pattern.fields.iter().filter(|(_, field)| !matches!(field, Pattern::Wildcard));
                fields
                    .map(|(index, field)| {
                        (position(&pattern.constructor, *index), Part::Pattern(field))
                    })
                    .collect()
            }
        }
    }

    pub fn givens(self) -> &'a [GivenId] {
        if let Written::Constructor(pattern) = self.written { &pattern.givens } else { &[] }
    }

    pub fn impossible(self) -> &'a [u32] {
        if let Written::Constructor(pattern) = self.written { &pattern.impossible } else { &[] }
    }
}

impl<'a> Desugarer<'a> {
    /// Moves a row on to its next check, binding the variables that it passes.
    pub(super) fn advance(&mut self, row: &mut Row<'a>) {
        row.next = None;
        while let Some((subject, part)) = row.pending.pop() {
            let mut then = |inner| row.pending.push((subject, Part::Pattern(inner)));
            let check = match part {
                Part::Items(items) => list_check(items),
                Part::Pattern(Pattern::Wildcard) => continue,
                Part::Pattern(Pattern::Bind(variable, inner)) => {
                    self.variables.insert(*variable, subject);
                    then(inner);
                    continue;
                }
                Part::Pattern(Pattern::Constructor(pattern)) if pattern.constructor.is_newtype => {
                    pattern.fields.iter().for_each(|(_, inner)| then(inner));
                    continue;
                }
                Part::Pattern(Pattern::Bang(inner)) => {
                    then(inner);
                    if is_strict(self.module, inner) {
                        continue;
                    }
                    Check::Evaluate
                }
                Part::Pattern(Pattern::Anonymous(parts)) => {
                    parts.iter().rev().for_each(|part| then(&part.view));
                    Check::Evaluate
                }
                Part::Pattern(pattern) => check(self.module, pattern),
            };
            row.next = Some((subject, check));
            return;
        }
    }
}

fn check<'a>(module: &typed::Module, pattern: &'a Pattern) -> Check<'a> {
    let word = |word| Check::Word(Constructor::boxed(Rep::Word), word);
    match pattern {
        Pattern::Constructor(pattern) => Check::Constructor(Shape {
            layout: layout(&pattern.constructor),
            written: Written::Constructor(pattern),
        }),
        Pattern::List(items) => list_check(items),
        Pattern::String(text) if text.is_empty() => list_check(&[]),
        Pattern::Char(char) => word((*char).into()),
        Pattern::Number(number, _) => match constant(module, number) {
            Some(Constant::Machine(Literal::Word(value))) => word(value),
            Some(Constant::Integer(value)) if let Ok(small) = i64::try_from(value) => {
                Check::Word(Constructor::small_integer(), small)
            }
            _ => Check::Alone(pattern),
        },
        _ => Check::Alone(pattern),
    }
}

fn list_check(items: &[Pattern]) -> Check<'_> {
    let layout = if items.is_empty() { Constructor::nil() } else { Constructor::cons() };
    Check::Constructor(Shape { layout, written: Written::List(items) })
}

/// Whether matching the pattern certainly begins by evaluating the value.
pub(crate) fn is_strict(module: &typed::Module, pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Wildcard | Pattern::Lazy(..) | Pattern::View(..) => false,
        Pattern::Bind(_, inner) => is_strict(module, inner),
        Pattern::Constructor(pattern) if pattern.constructor.is_newtype => {
            pattern.fields.iter().any(|(_, inner)| is_strict(module, inner))
        }
        Pattern::Number(number, _) => constant(module, number).is_some(),
        Pattern::Constructor(_)
        | Pattern::List(_)
        | Pattern::Char(_)
        | Pattern::String(_)
        | Pattern::Anonymous(_)
        | Pattern::Bang(_) => true,
    }
}
