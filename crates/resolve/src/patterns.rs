//! Patterns. Each variable comes into scope as it is met, so a view pattern sees those to its left.

use dictum_named::{Extension, Literal, Pattern, PatternKind, Variable};
use dictum_source::{Name, Span};
use dictum_syntax::{self as syntax, Identifier, QualifiedName};

use crate::bindings::Declared;
use crate::fixity::{Link, Operand, Operator};
use crate::locals::Binder;
use crate::resolver::Resolver;

/// How a pattern gets its variables.
#[derive(Clone, Copy)]
pub enum Source<'d> {
    /// It makes them. One that is already in scope above this depth is a repeat.
    Fresh { depth: usize },
    /// It is the left side of a binding, and its block has declared them.
    Declared(&'d Declared),
}

impl Operand for Pattern {
    type Function = Option<Name>;

    fn infix(constructor: Option<Name>, left: Pattern, right: Pattern, span: Span) -> Pattern {
        let arguments = vec![left, right];
        let kind = match constructor {
            Some(name) => PatternKind::Constructor { name, types: Vec::new(), arguments },
            None => PatternKind::Error(arguments),
        };
        Pattern { span, kind }
    }
}

fn without_parentheses(pattern: &syntax::Pattern) -> &syntax::Pattern {
    match &*pattern.kind {
        syntax::PatternKind::Parenthesised(inner) => without_parentheses(inner),
        _ => pattern,
    }
}

pub fn banged(pattern: Pattern) -> Pattern {
    Pattern { span: pattern.span, kind: PatternKind::Bang(Box::new(pattern)) }
}

fn negated(literal: &Literal) -> Literal {
    match literal.clone() {
        Literal::Integer(value) => Literal::Integer(-value),
        Literal::Fractional { mantissa, exponent } => {
            Literal::Fractional { mantissa: -mantissa, exponent }
        }
        other => other,
    }
}

impl Resolver<'_> {
    pub fn fresh_source(&self) -> Source<'static> {
        Source::Fresh { depth: self.locals.mark().values }
    }

    /// The patterns of one clause, which may not share a variable.
    pub fn parameters(&mut self, patterns: &[syntax::Pattern]) -> Vec<Pattern> {
        let source = self.fresh_source();
        patterns.iter().map(|pattern| self.outer_pattern(pattern, source)).collect()
    }

    /// A whole pattern, which `Strict` makes strict unless it starts with `~`.
    pub fn outer_pattern(&mut self, pattern: &syntax::Pattern, source: Source) -> Pattern {
        if !self.has(Extension::Strict) {
            return self.pattern(pattern, source);
        }
        match &*without_parentheses(pattern).kind {
            syntax::PatternKind::Lazy(inner) => self.pattern(inner, source),
            syntax::PatternKind::Bang(_) => self.pattern(pattern, source),
            _ => banged(self.pattern(pattern, source)),
        }
    }

    fn patterns(&mut self, patterns: &[syntax::Pattern], source: Source) -> Vec<Pattern> {
        patterns.iter().map(|pattern| self.pattern(pattern, source)).collect()
    }

    pub fn pattern(&mut self, pattern: &syntax::Pattern, source: Source) -> Pattern {
        use syntax::PatternKind as Written;
        let binds_types = matches!(source, Source::Fresh { .. });
        let kind = match &*pattern.kind {
            Written::Parenthesised(inner) => return self.pattern(inner, source),
            Written::Wildcard => PatternKind::Wildcard,
            Written::Variable(name) => self.variable_pattern(*name, source, Binder::Match),
            Written::Literal(literal) => PatternKind::Literal(literal.clone()),
            Written::Negative(literal) => PatternKind::Literal(negated(literal)),
            Written::NPlusK(name, literal) => {
                match self.pattern_variable(*name, source, Binder::Match) {
                    Some(variable) => PatternKind::Successor(variable, literal.clone()),
                    None => PatternKind::Wildcard,
                }
            }
            Written::Constructor { name, types, arguments } => {
                let name = self.constructor(*name);
                let types = types.iter().map(|ty| self.open_scheme(ty, binds_types)).collect();
                let arguments = self.patterns(arguments, source);
                match name {
                    Some(name) => PatternKind::Constructor { name, types, arguments },
                    None => PatternKind::Error(arguments),
                }
            }
            Written::Operators(first, rest) => self.pattern_operators(first, rest, source),
            Written::Record(name, fields) => self.record_pattern(*name, fields, source),
            Written::Tuple(items) => PatternKind::Tuple(self.patterns(items, source)),
            Written::List(items) => PatternKind::List(self.patterns(items, source)),
            Written::As(name, inner) => match self.pattern_variable(*name, source, Binder::Match) {
                Some(variable) => PatternKind::As(variable, self.pattern(inner, source).into()),
                None => return self.pattern(inner, source),
            },
            Written::Lazy(inner) => PatternKind::Lazy(self.pattern(inner, source).into()),
            Written::Bang(inner) => PatternKind::Bang(self.pattern(inner, source).into()),
            Written::View(view, inner) => {
                PatternKind::View(self.boxed(view), self.pattern(inner, source).into())
            }
            Written::Signature(inner, ty) => {
                let scheme = self.open_scheme(ty, binds_types);
                PatternKind::Annotated(self.pattern(inner, source).into(), scheme.into())
            }
            Written::Row(fields, rest) => PatternKind::Anonymous(
                fields.iter().map(|(label, it)| (label.text, self.pattern(it, source))).collect(),
                rest.as_ref().map(|rest| self.pattern(rest, source).into()),
            ),
        };
        Pattern { span: pattern.span, kind }
    }

    pub fn variable_pattern(
        &mut self,
        name: Identifier,
        source: Source,
        binder: Binder,
    ) -> PatternKind {
        self.pattern_variable(name, source, binder)
            .map_or(PatternKind::Wildcard, PatternKind::Variable)
    }

    /// Nothing, if the variable is a repeat.
    fn pattern_variable(
        &mut self,
        name: Identifier,
        source: Source,
        binder: Binder,
    ) -> Option<Variable> {
        let depth = match source {
            Source::Declared(declared) => return declared.at(name),
            Source::Fresh { depth } => depth,
        };
        let Some(first) = self.locals.values.get_since(name.text, depth) else {
            return Some(Variable::Local(self.bind(name, binder)));
        };
        let hint =
            format!("patterns do not compare: rename one, and add the guard `| {name} == {name}'`");
        let error = self.repeated_variable(name, first);
        self.report(error.hint(hint));
        None
    }

    fn pattern_operators(
        &mut self,
        first: &syntax::Pattern,
        rest: &[(QualifiedName, syntax::Pattern)],
        source: Source,
    ) -> PatternKind {
        let mut links = vec![Link::Operand(self.pattern(first, source), first.span)];
        for (name, operand) in rest {
            let constructor = self.constructor(*name);
            let fixity = constructor.map(|constructor| self.fixity_of(constructor));
            links.push(Link::Operator(
                Operator { text: name.text, span: name.span, fixity },
                constructor,
            ));
            links.push(Link::Operand(self.pattern(operand, source), operand.span));
        }
        match self.group(links) {
            Ok(grouped) => grouped.tree.kind,
            Err(guess) => erroneous(&guess).kind,
        }
    }

    /// Adds the names that a pattern binds, for a block that must know them in advance. Those that
    /// come from `..` have its span, and a silent binder.
    pub fn pattern_names(
        &mut self,
        pattern: &syntax::Pattern,
        found: &mut Vec<(Identifier, Binder)>,
    ) {
        use syntax::PatternKind as Written;
        let children: Vec<&syntax::Pattern> = match &*pattern.kind {
            Written::Wildcard | Written::Literal(_) | Written::Negative(_) => return,
            Written::Variable(name) | Written::NPlusK(name, _) => {
                return found.push((*name, Binder::Match));
            }
            Written::As(name, inner) => {
                found.push((*name, Binder::Match));
                vec![inner]
            }
            Written::Constructor { arguments: items, .. }
            | Written::Tuple(items)
            | Written::List(items) => items.iter().collect(),
            Written::Operators(first, rest) => {
                std::iter::once(first).chain(rest.iter().map(|(_, it)| it)).collect()
            }
            Written::Record(name, fields) => {
                found.extend(
                    self.wildcard_names(*name, fields).into_iter().map(|it| (it, Binder::Silent)),
                );
                fields.fields.iter().map(|field| &field.value).collect()
            }
            Written::Row(fields, rest) => fields.iter().map(|(_, it)| it).chain(rest).collect(),
            Written::Lazy(inner)
            | Written::Bang(inner)
            | Written::View(_, inner)
            | Written::Signature(inner, _)
            | Written::Parenthesised(inner) => vec![inner],
        };
        children.into_iter().for_each(|child| self.pattern_names(child, found));
    }
}

/// An error that binds what the pattern binds.
pub fn erroneous(pattern: &Pattern) -> Pattern {
    let mut variables = Vec::new();
    pattern.variables(&mut variables);
    let bare = |(variable, span)| Pattern { span, kind: PatternKind::Variable(variable) };
    Pattern {
        span: pattern.span,
        kind: PatternKind::Error(variables.into_iter().map(bare).collect()),
    }
}
