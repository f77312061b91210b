//! Pattern matching: rows of nested patterns in, flat `case`s out.
//!
//! ```text
//! same []       []       = a      join next = c
//! same (x : xs) (y : ys) = b      in case first of
//! same _        _        = c           []     -> case second of { [] -> a; _ -> jump next }
//!                                      x : xs -> case second of { y : ys -> b; _ -> jump next }
//! ```
//!
//! # Note: blocks
//!
//! A row is the checks that one clause has still to make, in the order that Haskell makes them. The
//! leading rows whose next check is the same kind of check on the same value are a *block*, and one
//! `case` serves them all. If no row of the block matches, control jumps to the rows after it.
//!
//! This is the backtracking automaton of Wadler's chapter in "The Implementation of Functional
//! Programming Languages". Unlike a decision tree it may test a value twice, but each row goes down
//! exactly one branch, so no right-hand side is copied and the code is linear in the patterns.

mod row;

use std::hash::Hash;
use std::iter::Peekable;
use std::vec::IntoIter;

use dictum_core::{Binder, Constructor, Expr, Literal, Pattern, Primitive, Rep, Var};
use dictum_known as known;
use dictum_typed as typed;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::row::is_strict;
use self::row::{Check, Row};
use crate::constructor::is_wide;
use crate::guard::{Exit, Rest};
use crate::literal::{self, Constant};
use crate::operand::{Operands, UNUSED, boxed, case};
use crate::{Desugarer, call, let_in};

/// A value that patterns are matched against, and that their variables stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    Var(Var),
    /// A field of a wide record, read anew at each use so that only the record is kept alive.
    Field(Constructor, u32, Var),
}

/// Makes the right-hand side of the row with this index. Its guards may take the exit.
type Matched<'m, 'a> = &'m mut dyn FnMut(&mut Desugarer<'a>, usize, Exit) -> Expr;

impl<'a> Desugarer<'a> {
    pub(crate) fn value_of(&mut self, subject: Subject) -> Expr {
        match subject {
            Subject::Var(var) => Expr::Var(var),
            Subject::Field(layout, position, record) => {
                self.field_at(layout, position, Expr::Var(record))
            }
        }
    }

    pub(crate) fn match_rows(
        &mut self,
        subjects: &[Subject],
        rows: impl IntoIterator<Item = &'a [typed::Pattern]>,
        exit: Exit,
        matched: Matched<'_, 'a>,
    ) -> Expr {
        let rows = rows.into_iter().enumerate().map(|(index, row)| Row::new(index, subjects, row));
        self.rows(rows.collect(), exit, matched)
    }

    fn rows(&mut self, mut rows: Vec<Row<'a>>, exit: Exit, matched: Matched<'_, 'a>) -> Expr {
        rows.iter_mut().for_each(|row| self.advance(row));
        self.blocks(rows.into_iter().peekable(), exit, matched)
    }

    fn blocks(
        &mut self,
        mut rows: Peekable<IntoIter<Row<'a>>>,
        exit: Exit,
        matched: Matched<'_, 'a>,
    ) -> Expr {
        let Some(first) = rows.next() else { return self.jump(exit) };
        let mut block = vec![first];
        while let Some(row) = rows.next_if(|row| row.shares_check_with(&block[0])) {
            block.push(row);
        }
        if rows.peek().is_none() {
            return self.block(block, exit, matched);
        }
        let next = self.new_exit();
        let attempt = self.block(block, next, matched);
        self.on_exit(next, attempt, |this| this.blocks(rows, exit, matched))
    }

    fn block(&mut self, block: Vec<Row<'a>>, exit: Exit, matched: Matched<'_, 'a>) -> Expr {
        let Some((subject, check)) = block[0].next else {
            return matched(self, block[0].index, exit);
        };
        match check {
            Check::Evaluate => {
                let (value, rest) = (self.value_of(subject), self.rows(block, exit, matched));
                self.force(value, rest)
            }
            Check::Constructor(_) => self.constructors(subject, block, exit, matched),
            Check::Word(layout, _) => self.words(subject, layout, block, exit, matched),
            Check::Alone(pattern) => {
                let mut row = block;
                let rest =
                    &mut |this: &mut Self| this.rows(std::mem::take(&mut row), exit, matched);
                self.alone(subject, pattern, exit, rest)
            }
        }
    }

    fn constructors(
        &mut self,
        subject: Subject,
        block: Vec<Row<'a>>,
        exit: Exit,
        matched: Matched<'_, 'a>,
    ) -> Expr {
        let first = block[0].shape();
        let (value, record) = match subject {
            Subject::Var(var) => (self.supply.binder(UNUSED, Rep::Value), var),
            Subject::Field(..) => {
                let value = self.supply.binder("record", Rep::Value);
                (value, value.var)
            }
        };
        let groups = grouped(block, |row| row.shape().layout.tag);
        let tags = groups.iter().map(|(tag, _)| tag).chain(first.impossible());
        let is_complete = tags.collect::<FxHashSet<_>>().len() == first.layout.siblings as usize;
        let alternatives =
            groups.into_iter().map(|(_, rows)| self.alternative(record, rows, exit, matched));
        let alternatives = alternatives.collect();
        let default = (!is_complete).then(|| self.jump(exit));
        case(self.value_of(subject), value, alternatives, default)
    }

    /// The alternative for rows that all check for one constructor. Its fields come next in each.
    fn alternative(
        &mut self,
        record: Var,
        mut rows: Vec<Row<'a>>,
        exit: Exit,
        matched: Matched<'_, 'a>,
    ) -> (Pattern, Expr) {
        let layout = rows[0].shape().layout;
        let mut fields = self.field_binders(layout);
        let mut bindings = Vec::new();
        let mut subjects = FxHashMap::default();
        let mut subject_at = |this: &mut Self, bindings: &mut Vec<_>, position: u32, name| {
            if is_wide(layout) {
                return Subject::Field(layout, position, record);
            }
            let field: &mut Binder = &mut fields[position as usize];
            field.text = Option::unwrap_or(name, field.text);
            *subjects.entry(position).or_insert_with(|| this.boxed_field(*field, bindings))
        };
        // The last row goes first, so that a field ends up with the name it has in the first.
        for row in rows.iter_mut().rev() {
            let shape = row.shape();
            for (position, &given) in (0..).zip(shape.givens()) {
                let given = self.given(given);
                let dictionary = subject_at(self, &mut bindings, position, Some(given.text));
                bindings.push((given, self.value_of(dictionary)));
            }
            for (position, part) in shape.fields().into_iter().rev() {
                row.push(subject_at(self, &mut bindings, position, part.name()), part);
            }
        }
        let body = self.rows(rows, exit, matched);
        let body =
            bindings.into_iter().rfold(body, |body, (binder, value)| let_in(binder, value, body));
        (Pattern::Constructor(layout, fields), body)
    }

    /// A field as a Haskell value: one that is unpacked gets a box again.
    fn boxed_field(&mut self, field: Binder, bindings: &mut Vec<(Binder, Expr)>) -> Subject {
        if field.rep.is_pointer() {
            return Subject::Var(field.var);
        }
        let binder = self.supply.binder(field.text, Rep::Pointer);
        bindings.push((binder, boxed(field)));
        Subject::Var(binder.var)
    }

    /// A switch on the word inside a character, a machine integer or a small `Integer`.
    fn words(
        &mut self,
        subject: Subject,
        layout: Constructor,
        block: Vec<Row<'a>>,
        exit: Exit,
        matched: Matched<'_, 'a>,
    ) -> Expr {
        let groups = grouped(block, Row::word).into_iter();
        let alternatives =
            groups.map(|(word, rows)| (Pattern::Word(word), self.rows(rows, exit, matched)));
        let alternatives = alternatives.collect();
        let (word, default) = (self.supply.binder("n", Rep::Word), self.jump(exit));
        let switch = self.switch(Expr::Var(word.var), Rep::Word, alternatives, Some(default));
        let (value, default) =
            (self.value_of(subject), (layout.siblings > 1).then(|| self.jump(exit)));
        self.switch(
            value,
            Rep::Value,
            vec![(Pattern::Constructor(layout, vec![word]), switch)],
            default,
        )
    }

    /// A pattern that runs code of its own, so that no other row can share its check.
    fn alone(
        &mut self,
        subject: Subject,
        pattern: &'a typed::Pattern,
        exit: Exit,
        rest: Rest<'_, 'a>,
    ) -> Expr {
        let value = self.value_of(subject);
        let condition = match pattern {
            typed::Pattern::Lazy(span, inner) => {
                return self.lazy_pattern(*span, inner, value, rest);
            }
            typed::Pattern::View(function, inner) => {
                let viewed = self.viewed(function, value);
                return self.match_value(viewed, inner, exit, rest);
            }
            typed::Pattern::String(text) => {
                call(&known::EQUAL_STRINGS, vec![value, literal::string(text)])
            }
            typed::Pattern::Number(number, test) => {
                match (literal::constant(self.module, number), test) {
                    (Some(Constant::Machine(literal)), _) => {
                        return self.floating(value, literal, exit, rest);
                    }
                    (Some(Constant::Integer(large)), _) => {
                        call(&known::EQUAL_INTEGERS, vec![value, Expr::integer(large)])
                    }
                    (None, Some(test)) => Expr::apply(self.expression(test), vec![value]),
                    (None, None) => panic!("an overloaded literal pattern has no test"),
                }
            }
            _ => unreachable!("any other pattern has a check that rows can share"),
        };
        self.provided(condition, exit, rest)
    }

    fn floating(&mut self, value: Expr, literal: Literal, exit: Exit, rest: Rest<'_, 'a>) -> Expr {
        let rep = literal.rep();
        let equal = if rep == Rep::Double { Primitive::EqualDouble } else { Primitive::EqualFloat };
        let mut operands = Operands::default();
        let number = operands.prepare(&mut self.supply, value, rep);
        let test = Expr::Primitive(equal, vec![number, Expr::Literal(literal)]);
        let (yes, no) = (rest(self), self.jump(exit));
        operands.before(self.branch_on_word(test, yes, no))
    }
}

/// Rows that check for different constructors cannot both match, so they may pass one another.
fn grouped<'a, Key: Copy + Eq + Hash>(
    rows: Vec<Row<'a>>,
    key: impl Fn(&Row<'a>) -> Key,
) -> Vec<(Key, Vec<Row<'a>>)> {
    let mut groups: Vec<(Key, Vec<Row>)> = Vec::new();
    let mut places = FxHashMap::default();
    for row in rows {
        let key = key(&row);
        let place = *places.entry(key).or_insert_with(|| {
            groups.push((key, Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(row);
    }
    groups
}
