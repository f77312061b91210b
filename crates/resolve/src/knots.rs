//! Statements that hand their variables on in a tuple: `rec`, `mdo` and parallel comprehensions.
//!
//! ```text
//! rec { a <- f b; b <- g a }
//!     ==>  (a₃, b₃) <- mfix (\ ~(a₁, b₁) -> do a₂ <- f b₁; b₂ <- g a₂; return (a₂, b₂))
//! [ e | a <- as | b <- bs ]
//!     ==>  [ e | (a₂, b₂) <- zip [ a₁ | a₁ <- as ] [ b₁ | b₁ <- bs ] ]
//! ```
//!
//! A tuple holds only the variables that are used through it, so that a polymorphic `let` which is
//! used only inside keeps its type. It is therefore built after the code that follows it.

use std::ops::Range;
use std::rc::Rc;

use dictum_known::{self as known, Known};
use dictum_named::{Expr, ExprKind, Local, Pattern, PatternKind, Statement, Variable};
use dictum_source::{Diagnostic, Span};
use dictum_syntax::{self as syntax, Expression, Identifier, StatementKind};

use crate::codes;
use crate::dependencies::Node;
use crate::expressions::{applied, local_expression, local_pattern, plain_clause};
use crate::locals::{Binder, Mark};
use crate::resolver::Resolver;
use crate::statements::Step;

/// The ranges of an `mdo`'s statements that are recursive.
pub type Segments = Rc<[Range<usize>]>;

pub struct Knot {
    span: Span,
    steps: Vec<Step>,
    variables: Vec<Passed>,
}

/// The locals that stand for one variable.
struct Passed {
    /// In a `rec`, before the statement that binds it.
    early: Option<Local>,
    inner: Local,
    /// After the block.
    outer: Local,
}

fn known_function(known: &Known, span: Span) -> Expr {
    Expr { span, kind: ExprKind::Variable(Variable::Global(known.name())) }
}

fn tuple_expression(variables: &[Passed], span: Span) -> Expr {
    match variables {
        [only] => local_expression(only.inner, span),
        _ => {
            let items = variables.iter().map(|variable| local_expression(variable.inner, span));
            Expr { span, kind: ExprKind::Tuple(items.collect()) }
        }
    }
}

fn tuple_pattern(locals: impl Iterator<Item = Option<Local>>, span: Span) -> Pattern {
    let wildcard = Pattern { span, kind: PatternKind::Wildcard };
    let items = locals.map(|local| local.map_or(wildcard.clone(), |it| local_pattern(it, span)));
    match <[Pattern; 1]>::try_from(items.collect::<Vec<_>>()) {
        Ok([only]) => only,
        Err(items) => Pattern { span, kind: PatternKind::Tuple(items) },
    }
}

impl Resolver<'_> {
    pub fn knot(&mut self, statements: &[syntax::Statement]) -> Knot {
        let spans = statements.iter().map(|statement| statement.span);
        let span = spans.reduce(Span::to).unwrap_or(self.enclosing);
        let mark = self.locals.mark();
        let early: Vec<Local> = self.bind_early(statements).into_iter().map(|it| it.0).collect();
        let steps = self.steps(statements);
        let inner = early.iter().map(|it| self.locals.values.get(it.text).unwrap_or(*it));
        let pairs: Vec<_> = early.iter().copied().map(Some).zip(inner).collect();
        self.locals.leave(mark);
        let variables =
            pairs.into_iter().map(|(early, inner)| self.pass_on(early, inner)).collect();
        Knot { span, steps, variables }
    }

    /// Brings all that the statements bind into scope, each with the place of its statement.
    fn bind_early(&mut self, statements: &[syntax::Statement]) -> Vec<(Local, usize)> {
        let depth = self.locals.mark().values;
        let mut bound: Vec<(Local, usize)> = Vec::new();
        for (place, statement) in statements.iter().enumerate() {
            let start = self.locals.mark().values;
            for name in self.statement_names(statement) {
                match self.locals.values.get_since(name.text, depth) {
                    None => bound.push((self.bind(name, Binder::Silent), place)),
                    // The statement reports its own repeats.
                    Some(_) if self.locals.values.get_since(name.text, start).is_some() => {}
                    Some(first) => {
                        let error = self.repeated_variable(name, first);
                        self.report(error.note("the statements of `rec` or `mdo` share one scope"));
                    }
                }
            }
        }
        bound
    }

    fn statement_names(&mut self, statement: &syntax::Statement) -> Vec<Identifier> {
        let mut found = Vec::new();
        match &statement.kind {
            StatementKind::Bind(pattern, _) => self.pattern_names(pattern, &mut found),
            StatementKind::Let(block) => return self.block_names(block),
            StatementKind::Recursive(inner) => {
                return inner.iter().flat_map(|it| self.statement_names(it)).collect();
            }
            _ => {}
        }
        found.into_iter().map(|(name, _)| name).collect()
    }

    fn pass_on(&mut self, early: Option<Local>, inner: Local) -> Passed {
        let facts = self.locals.of(inner);
        let (name, fixity) = (facts.name, facts.fixity);
        let outer = self.bind(name, Binder::Silent);
        self.locals.of(outer).fixity = fixity;
        Passed { early, inner, outer }
    }

    fn keep_used(&mut self, variables: &mut Vec<Passed>) {
        variables.retain(|variable| {
            let is_used = variable
                .early
                .into_iter()
                .chain([variable.outer])
                .any(|it| self.locals.of(it).used);
            self.locals.of(variable.inner).used |= is_used;
            is_used
        });
    }

    pub fn tie(&mut self, Knot { span, steps, mut variables }: Knot) -> Statement {
        self.keep_used(&mut variables);
        let result =
            applied(known_function(&known::RETURN, span), [tuple_expression(&variables, span)]);
        let body = ExprKind::Do(self.finish_steps(steps), Box::new(Expr { span, kind: result }));
        let early = tuple_pattern(variables.iter().map(|variable| variable.early), span);
        let lazy = Pattern { span, kind: PatternKind::Lazy(early.into()) };
        let function =
            ExprKind::Lambda(vec![plain_clause(vec![lazy], Expr { span, kind: body }, span)]);
        let fixed = applied(known_function(&known::MFIX, span), [Expr { span, kind: function }]);
        let outer = tuple_pattern(variables.iter().map(|variable| Some(variable.outer)), span);
        Statement::Bind(outer, Expr { span, kind: fixed })
    }

    pub fn recursive_do(&mut self, statements: &[syntax::Statement], span: Span) -> ExprKind {
        let known = self.segments.get(&span).cloned();
        let segments =
            known.unwrap_or_else(|| self.find_segments(&statements[..statements.len() - 1]));
        self.segments.insert(span, Rc::clone(&segments));
        self.do_block(statements, &segments)
    }

    /// The shortest ranges such that no statement uses a variable from a later range.
    ///
    /// This takes a trial resolution, since which local a variable is depends on the answer. The
    /// answer is kept, so that nested blocks do not take exponential time.
    fn find_segments(&mut self, statements: &[syntax::Statement]) -> Segments {
        let (mark, local_count) = (self.locals.mark(), self.locals.facts.len());
        let graph = self.new_graph();
        for (local, index) in self.bind_early(statements) {
            self.locals.of(local).node = Some(Node { graph, index });
        }
        for (place, statement) in statements.iter().enumerate() {
            self.graphs[graph].current = Some(place);
            match &statement.kind {
                StatementKind::LetInstance(instance) => drop(self.local_instance(instance)),
                _ => drop(self.step(statement)),
            }
        }
        self.locals.leave(mark);
        self.locals.facts.truncate(local_count);

        let mut segments: Vec<Range<usize>> = Vec::new();
        for edge in std::mem::take(&mut self.graphs[graph]).edges {
            match segments.last_mut() {
                Some(last) if edge.from < last.end => last.end = last.end.max(edge.to + 1),
                _ => segments.push(edge.from..edge.to + 1),
            }
        }
        segments.into()
    }

    pub fn instance_in_knot(&mut self, instance: &syntax::LocalInstance) {
        self.local_instance(instance);
        let message = "a local instance cannot stand among recursive statements";
        let error = Diagnostic::error(codes::RECURSIVE_INSTANCE, instance.span, message);
        self.report(error.hint("declare it before the statements that use one another"));
    }

    pub fn parallel(
        &mut self,
        branches: &[Vec<syntax::Statement>],
        element: &Expression,
        span: Span,
    ) -> (Vec<Statement>, Expr) {
        let mark = self.locals.mark();
        let resolved: Vec<_> = branches.iter().map(|branch| self.branch(branch, mark)).collect();
        let mut passed = Vec::new();
        for (steps, inner) in resolved {
            for &local in &inner {
                if let Some(first) = self.locals.values.get_since(local.text, mark.values) {
                    let name = self.locals.of(local).name;
                    let error = self.repeated_variable(name, first);
                    self.report(
                        error.note("the branches of a parallel comprehension share one scope"),
                    );
                }
            }
            let variables: Vec<_> = inner.into_iter().map(|it| self.pass_on(None, it)).collect();
            passed.push((steps, variables));
        }
        let element = self.expression(element);
        self.locals.leave(mark);

        let lists = passed.into_iter().rev().map(|(steps, mut variables)| {
            self.keep_used(&mut variables);
            let kind = ExprKind::Comprehension(
                tuple_expression(&variables, span).into(),
                self.finish_steps(steps),
            );
            (tuple_pattern(variables.iter().map(|it| Some(it.outer)), span), Expr { span, kind })
        });
        let zipped = lists.reduce(|(right_pattern, right), (left_pattern, left)| {
            let pattern =
                Pattern { span, kind: PatternKind::Tuple(vec![left_pattern, right_pattern]) };
            (
                pattern,
                Expr { span, kind: applied(known_function(&known::ZIP, span), [left, right]) },
            )
        });
        (
            zipped.map(|(pattern, list)| Statement::Bind(pattern, list)).into_iter().collect(),
            element,
        )
    }

    /// One branch, with the variables that it binds, which are then out of scope again.
    fn branch(&mut self, statements: &[syntax::Statement], mark: Mark) -> (Vec<Step>, Vec<Local>) {
        let steps = self.steps(statements);
        let bound = self.locals.values.since(mark.values).collect();
        self.locals.leave(mark);
        (steps, bound)
    }
}
