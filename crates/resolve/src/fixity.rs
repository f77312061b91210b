//! Grouping chains of operators, by the algorithm in section 10.6 of the Haskell 2010 Report.
//!
//! ```text
//! - a + b * c : d   ==>   ((- a) + (b * c)) : d
//! ```
//!
//! Expressions, patterns and types share it, each saying how to build its own nodes.

use std::cmp::Ordering;
use std::fmt;
use std::iter::Peekable;

use dictum_interface::Section;
use dictum_known as known;
use dictum_named::Associativity;
use dictum_source::{Diagnostic, Name, Span, Symbol};
use dictum_syntax::{self as syntax, DeclarationKind, Identifier};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::codes;
use crate::resolver::Resolver;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fixity {
    pub precedence: u8,
    pub associativity: Associativity,
}

impl Fixity {
    pub const DEFAULT: Fixity = Fixity { precedence: 9, associativity: Associativity::Left };
    const NEGATION: Fixity = Fixity { precedence: 6, associativity: Associativity::Left };
    const CONS: Fixity = Fixity { precedence: 5, associativity: Associativity::Right };

    /// Which of two neighbouring operators takes the operand between them, if either.
    fn against(self, right: Fixity) -> Associativity {
        match self.precedence.cmp(&right.precedence) {
            Ordering::Greater => Associativity::Left,
            Ordering::Less => Associativity::Right,
            Ordering::Equal if self.associativity == right.associativity => self.associativity,
            Ordering::Equal => Associativity::None,
        }
    }
}

impl fmt::Display for Fixity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keyword = match self.associativity {
            Associativity::Left => "infixl",
            Associativity::Right => "infixr",
            Associativity::None => "infix",
        };
        write!(f, "{keyword} {}", self.precedence)
    }
}

#[derive(Clone, Copy)]
pub struct Operator {
    pub text: Symbol,
    pub span: Span,
    /// Absent if the operator is not in scope. Then no grouping of its chain is called wrong.
    pub fixity: Option<Fixity>,
}

impl Operator {
    fn fixity(self) -> Fixity {
        self.fixity.unwrap_or(Fixity::DEFAULT)
    }
}

/// A node that chains are made of.
pub trait Operand: Sized {
    /// What an operator has been resolved to.
    type Function;

    fn infix(function: Self::Function, left: Self, right: Self, span: Span) -> Self;
}

pub enum Link<T: Operand> {
    /// With its span, parentheses included.
    Operand(T, Span),
    Operator(Operator, T::Function),
    Negation(Span, fn(T, Span) -> T),
}

pub struct Grouped<T> {
    pub tree: T,
    span: Span,
    /// The operator at the root.
    pub root: Option<Operator>,
}

struct Chain<T: Operand> {
    links: Peekable<std::vec::IntoIter<Link<T>>>,
    /// The first two neighbours that cannot be grouped.
    clash: Option<(Operator, Operator)>,
}

impl<T: Operand> Chain<T> {
    /// Reads as much as belongs to the right of the operator `before`.
    fn operand(&mut self, before: Option<Operator>) -> Grouped<T> {
        let mut left = match self.links.next() {
            Some(Link::Operand(tree, span)) => Grouped { tree, span, root: None },
            Some(Link::Negation(span, negate)) => self.negation(before, span, negate),
            _ => unreachable!("the parser puts an operand after each operator"),
        };
        while let Some(&Link::Operator(operator, _)) = self.links.peek() {
            if let Some(before) = before {
                let winner = before.fixity().against(operator.fixity());
                if winner == Associativity::None {
                    self.clash.get_or_insert((before, operator));
                }
                if winner != Associativity::Right {
                    break;
                }
            }
            let Some(Link::Operator(_, function)) = self.links.next() else { break };
            let right = self.operand(Some(operator));
            let span = left.span.to(right.span);
            let tree = T::infix(function, left.tree, right.tree, span);
            left = Grouped { tree, span, root: Some(operator) };
        }
        left
    }

    fn negation(
        &mut self,
        before: Option<Operator>,
        span: Span,
        negate: fn(T, Span) -> T,
    ) -> Grouped<T> {
        let minus = Operator { text: "-".into(), span, fixity: Some(Fixity::NEGATION) };
        if let Some(before) =
            before.filter(|it| it.fixity().precedence >= minus.fixity().precedence)
        {
            self.clash.get_or_insert((before, Operator { fixity: None, ..minus }));
        }
        let operand = self.operand(Some(minus));
        let span = span.to(operand.span);
        Grouped { tree: negate(operand.tree, span), span, root: Some(minus) }
    }
}

impl Resolver<'_> {
    /// Groups a chain. If its fixities clash, that is reported, and the error holds some grouping.
    pub fn group<T: Operand>(&mut self, links: Vec<Link<T>>) -> Result<Grouped<T>, T> {
        let is_unknown =
            |link: &Link<T>| matches!(link, Link::Operator(it, _) if it.fixity.is_none());
        let has_unknown = links.iter().any(is_unknown);
        let mut chain = Chain { links: links.into_iter().peekable(), clash: None };
        let grouped = chain.operand(None);
        if has_unknown {
            return Err(grouped.tree);
        }
        let Some((left, right)) = chain.clash else { return Ok(grouped) };
        self.report(clash(left, right, grouped.span));
        Err(grouped.tree)
    }

    /// Checks that in `(a + b *)` or `(* a + b)`, where `inner` is the `+` and stands on the given
    /// `side`, the section's operator would be applied last.
    pub fn check_section(&mut self, outer: Operator, inner: Operator, side: Associativity) -> bool {
        let (Some(outer_fixity), Some(inner_fixity)) = (outer.fixity, inner.fixity) else {
            return true;
        };
        let winner = match side {
            Associativity::Left => inner_fixity.against(outer_fixity),
            _ => outer_fixity.against(inner_fixity),
        };
        if winner != side {
            let (first, second) = (outer.text, inner.text);
            let message =
                format!("this section of `{first}` cannot hold `{second}` without parentheses");
            let error = Diagnostic::error(codes::LOOSE_SECTION, outer.span, message)
                .label(format!("`{outer_fixity}`"))
                .also(inner.span, format!("`{inner_fixity}`"))
                .note("a section's operator must bind more loosely than those in its operand")
                .hint("put the operand in parentheses");
            self.report(error);
        }
        winner == side
    }

    pub fn fixity_of(&mut self, name: Name) -> Fixity {
        if name == known::CONS {
            Fixity::CONS
        } else if name.module() == self.id {
            self.fixities.get(&name).copied().unwrap_or(Fixity::DEFAULT)
        } else {
            let read = || self.imports.get(Section::Fixity, name).unwrap_or(Fixity::DEFAULT);
            *self.fixities.entry(name).or_insert_with(read)
        }
    }

    /// The fixities that a block declares, one for each operator.
    pub fn fixity_declarations<'d>(
        &mut self,
        declarations: impl Iterator<Item = &'d syntax::Declaration>,
    ) -> Vec<(Identifier, Fixity)> {
        let mut places = FxHashMap::default();
        let mut found = Vec::new();
        for declaration in declarations {
            let DeclarationKind::Fixity(written) = &*declaration.kind else { continue };
            let associativity = match written.associativity {
                syntax::Associativity::Left => Associativity::Left,
                syntax::Associativity::Right => Associativity::Right,
                syntax::Associativity::None => Associativity::None,
            };
            for &operator in &written.operators {
                match places.insert(operator.text, operator.span) {
                    Some(first) => {
                        self.duplicate_annotation(operator, first, "fixity declarations")
                    }
                    None => found
                        .push((operator, Fixity { precedence: written.precedence, associativity })),
                }
            }
        }
        found
    }
}

/// The right operator has no fixity if it is a negation.
fn clash(left: Operator, right: Operator, chain: Span) -> Diagnostic {
    let (first, second) = (left.text, right.text);
    let Some(fixity) = right.fixity else {
        let message = format!("a negation cannot follow `{first}` without parentheses");
        return Diagnostic::error(codes::FIXITY_CLASH, right.span, message)
            .note(format!(
                "`{first}` is `{}`, and negation is `{}`",
                left.fixity(),
                Fixity::NEGATION
            ))
            .hint(format!("put the negated operand in parentheses, as in `x {first} (-1)`"));
    };
    let message = format!("cannot mix `{first}` and `{second}` without parentheses");
    let is_comparison = |text: Symbol| ["<", "<=", ">", ">=", "==", "/="].contains(&text.as_str());
    let hint = if is_comparison(first) && is_comparison(second) {
        format!("comparisons do not chain: write `a {first} b && b {second} c`")
    } else {
        "add parentheses to say which is applied first".to_owned()
    };
    Diagnostic::error(codes::FIXITY_CLASH, chain, message)
        .note(format!("`{first}` is `{}` and `{second}` is `{fixity}`", left.fixity()))
        .hint(hint)
}
