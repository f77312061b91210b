//! Patterns.

use dictum_source::{Name, Span, Symbol};

use crate::{Expr, Field, Literal, Scheme, Variable};

#[derive(Clone, Debug)]
pub struct Pattern {
    pub span: Span,
    pub kind: PatternKind,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    /// Global only in a pattern binding at the top level.
    Variable(Variable),
    /// A number carries its sign.
    Literal(Literal),
    /// A data constructor or a pattern synonym. Inference checks the number of arguments.
    Constructor {
        name: Name,
        /// `C @a`
        types: Vec<Scheme>,
        arguments: Vec<Pattern>,
    },
    /// `C { .. }`. Every field belongs to `C`, and none is repeated.
    Record(Name, Vec<Field<Pattern>>),
    /// The unit is the empty one.
    Tuple(Vec<Pattern>),
    List(Vec<Pattern>),
    As(Variable, Box<Pattern>),
    Lazy(Box<Pattern>),
    Bang(Box<Pattern>),
    Annotated(Box<Pattern>, Box<Scheme>),
    View(Box<Expr>, Box<Pattern>),
    /// `n + k`
    Successor(Variable, Literal),
    /// `#{ x = p | rest }`
    Anonymous(Vec<(Symbol, Pattern)>, Option<Box<Pattern>>),
    /// A pattern that could not be resolved, with the patterns inside it.
    Error(Vec<Pattern>),
}

impl Pattern {
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Pattern)) {
        use PatternKind::*;
        match &self.kind {
            Wildcard | Variable(_) | Literal(_) | Successor(..) => {}
            Constructor { arguments: items, .. } | Tuple(items) | List(items) | Error(items) => {
                items.iter().for_each(visit);
            }
            Record(_, fields) => fields.iter().for_each(|field| visit(&field.value)),
            As(_, inner) | Lazy(inner) | Bang(inner) | Annotated(inner, _) | View(_, inner) => {
                visit(inner);
            }
            Anonymous(fields, rest) => {
                fields.iter().map(|(_, field)| field).chain(rest.as_deref()).for_each(visit);
            }
        }
    }

    /// Adds the variables that the pattern binds, from left to right.
    pub fn variables(&self, found: &mut Vec<(Variable, Span)>) {
        if let PatternKind::Variable(variable)
        | PatternKind::As(variable, _)
        | PatternKind::Successor(variable, _) = self.kind
        {
            found.push((variable, self.span));
        }
        self.for_each_child(|child| child.variables(found));
    }
}
