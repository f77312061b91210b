//! Turns what was parsed as an expression into the pattern that it really is.

use dictum_source::{Diagnostic, Span};
use dictum_syntax::{
    Argument, ChainItem, Expression, ExpressionKind, Extension, Field, Fields, Identifier, Literal,
    Pattern, PatternKind, QualifiedName, RowAction, RowField,
};

use super::expressions::block_name;
use super::{Builder, StandIn};
use crate::codes;

type Converted = Result<PatternKind, Box<Diagnostic>>;

impl Builder<'_> {
    pub fn as_pattern(&self, name: Identifier, inner: Expression) -> Expression {
        self.pattern_stand_in(PatternKind::As(name, self.pattern(inner)))
    }

    pub fn bang_pattern(&self, inner: Expression) -> Expression {
        self.pattern_stand_in(PatternKind::Bang(self.pattern(inner)))
    }

    pub fn lazy_pattern(&self, inner: Expression) -> Expression {
        self.pattern_stand_in(PatternKind::Lazy(self.pattern(inner)))
    }

    pub fn view_pattern(&self, view: Expression, inner: Expression) -> Expression {
        self.pattern_stand_in(PatternKind::View(view, self.pattern(inner)))
    }

    fn pattern_stand_in(&self, kind: PatternKind) -> Expression {
        let name = self.set_aside(StandIn::Pattern(Pattern::new(kind, self.span())));
        self.expression(ExpressionKind::Variable(name.into()))
    }

    pub fn patterns(&self, expressions: Vec<Expression>) -> Vec<Pattern> {
        expressions.into_iter().map(|expression| self.pattern(expression)).collect()
    }

    pub(super) fn pattern(&self, expression: Expression) -> Pattern {
        let span = expression.span;
        let kind = self.convert(expression).unwrap_or_else(|error| {
            self.forget(span);
            self.report(*error);
            PatternKind::Wildcard
        });
        Pattern::new(kind, span)
    }

    fn convert(&self, expression: Expression) -> Converted {
        let span = expression.span;
        let what = block_name(&expression);
        Ok(match *expression.kind {
            ExpressionKind::Hole => PatternKind::Wildcard,
            ExpressionKind::Variable(name) => self.variable_pattern(name),
            ExpressionKind::Literal(literal) => PatternKind::Literal(literal),
            ExpressionKind::Constructor(name) => {
                PatternKind::Constructor { name, types: Vec::new(), arguments: Vec::new() }
            }
            ExpressionKind::Apply(function, arguments) => {
                self.applied_pattern(function, arguments)?
            }
            ExpressionKind::Operators(items) => self.chain_pattern(items)?,
            ExpressionKind::Parenthesised(inner) => PatternKind::Parenthesised(self.pattern(inner)),
            ExpressionKind::Tuple(items) => PatternKind::Tuple(self.patterns(items)),
            ExpressionKind::List(items) => PatternKind::List(self.patterns(items)),
            ExpressionKind::Construct(name, Fields { fields, wildcard }) => {
                let convert = |Field { name, value }| Field { name, value: self.pattern(value) };
                let fields = fields.into_iter().map(convert).collect();
                PatternKind::Record(name, Fields { fields, wildcard })
            }
            ExpressionKind::Row(fields, rest) => self.row_pattern(fields, rest)?,
            ExpressionKind::Signature(inner, ty) => {
                self.require(Extension::ScopedTypeVariables, span, "a type signature in a pattern");
                PatternKind::Signature(self.pattern(inner), ty)
            }
            other => {
                let message = format!("{} cannot be a pattern", what.unwrap_or(describe(&other)));
                return Err(refusal(
                    span,
                    message,
                    "match a variable here, and test it with a guard",
                ));
            }
        })
    }

    fn variable_pattern(&self, name: QualifiedName) -> PatternKind {
        let Some(StandIn::Pattern(pattern)) = self.claim(name.text) else {
            return PatternKind::Variable(self.unqualified(name));
        };
        match *pattern.kind {
            PatternKind::Bang(_) => {
                self.require(Extension::BangPatterns, name.span, "a strict pattern")
            }
            PatternKind::View(..) => {
                self.require(Extension::ViewPatterns, name.span, "a view pattern")
            }
            _ => {}
        }
        *pattern.kind
    }

    fn applied_pattern(&self, function: Expression, written: Vec<Argument>) -> Converted {
        let (mut types, mut arguments) = (Vec::new(), Vec::new());
        for argument in written {
            match argument {
                Argument::Value(value) => arguments.push(self.pattern(value)),
                Argument::Type(ty) if arguments.is_empty() => {
                    self.waive(Extension::TypeApplications, ty.span);
                    if !self.has(Extension::TypeApplications)
                        || !self.has(Extension::ScopedTypeVariables)
                    {
                        self.require(
                            Extension::TypeAbstractions,
                            ty.span,
                            "a type argument in a pattern",
                        );
                    }
                    types.push(ty);
                }
                Argument::Type(ty) => {
                    let message = "in a pattern, type arguments come before the others";
                    return Err(refusal(
                        ty.span,
                        message,
                        "for an as-pattern, put no space round `@`",
                    ));
                }
            }
        }
        match *function.kind {
            ExpressionKind::Constructor(name) => {
                Ok(PatternKind::Constructor { name, types, arguments })
            }
            ExpressionKind::TupleConstructor(size)
                if size == arguments.len() && types.is_empty() =>
            {
                Ok(PatternKind::Tuple(arguments))
            }
            _ => Err(refusal(
                function.span,
                "only a constructor can be given arguments in a pattern",
                "constructors are capitalised; a parameter such as `(x:xs)` needs parentheses",
            )),
        }
    }

    fn chain_pattern(&self, items: Vec<ChainItem>) -> Converted {
        if let Some(pattern) = self.n_plus_k(&items) {
            return Ok(pattern);
        }
        if let Some((_, name)) = variable_operator(&items) {
            let message = format!("`{name}` is not a constructor, so it cannot stand in a pattern");
            let hint = match name.text.as_str() {
                "@" => "for an as-pattern, put no space round `@`",
                "#" | "##" => {
                    "a name or a literal that ends in `#` needs the `MagicHash` extension"
                }
                "++" => "a list is taken apart from the front, with `:`",
                _ => "match a variable here, and test it with a guard",
            };
            return Err(refusal(name.span, message, hint));
        }
        let (mut operands, mut operators, mut negation) = (Vec::new(), Vec::new(), None);
        for item in items {
            match item {
                ChainItem::Negation(span) => negation = Some(span),
                ChainItem::Operand(operand) => operands.push(match negation.take() {
                    Some(minus) => negative(minus, operand)?,
                    None => self.pattern(operand),
                }),
                ChainItem::Operator(name) => operators.push(name),
            }
        }
        let first = operands.remove(0);
        Ok(match operators.is_empty() {
            true => *first.kind,
            false => PatternKind::Operators(first, operators.into_iter().zip(operands).collect()),
        })
    }

    fn n_plus_k(&self, items: &[ChainItem]) -> Option<PatternKind> {
        use ChainItem::{Operand, Operator};
        let [Operand(left), Operator(plus), Operand(right)] = items else { return None };
        match (&*left.kind, plus.text.as_str(), &*right.kind) {
            (
                ExpressionKind::Variable(name),
                "+",
                ExpressionKind::Literal(k @ Literal::Integer(_)),
            ) if !super::is_stand_in(name.text) => {
                self.require(
                    Extension::NPlusKPatterns,
                    left.span.to(right.span),
                    "`+` in a pattern",
                );
                Some(PatternKind::NPlusK(self.unqualified(*name), k.clone()))
            }
            _ => None,
        }
    }

    fn row_pattern(&self, fields: Vec<RowField>, rest: Option<Expression>) -> Converted {
        if let Some(field) = fields.iter().find(|field| field.action == RowAction::Update) {
            return Err(refusal(field.label.span, "`:=` cannot stand in a pattern", "use `=`"));
        }
        let fields = fields.into_iter().map(|field| (field.label, self.pattern(field.value)));
        Ok(PatternKind::Row(fields.collect(), rest.map(|rest| self.pattern(rest))))
    }
}

/// The first operator in a chain that is not a constructor, with its position.
pub(super) fn variable_operator(items: &[ChainItem]) -> Option<(usize, QualifiedName)> {
    items.iter().enumerate().find_map(|(index, item)| match item {
        ChainItem::Operator(name) if !name.is_constructor() => Some((index, *name)),
        _ => None,
    })
}

fn negative(minus: Span, operand: Expression) -> Result<Pattern, Box<Diagnostic>> {
    let span = minus.to(operand.span);
    match *operand.kind {
        ExpressionKind::Literal(number @ (Literal::Integer(_) | Literal::Fractional { .. })) => {
            Ok(Pattern::new(PatternKind::Negative(number), span))
        }
        _ => Err(refusal(span, "only a number can be negated in a pattern", "use a guard")),
    }
}

fn refusal(span: Span, message: impl Into<String>, hint: &str) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(codes::NOT_A_PATTERN, span, message).hint(hint))
}

fn describe(kind: &ExpressionKind) -> &'static str {
    match kind {
        ExpressionKind::LeftSection(..) | ExpressionKind::RightSection(..) => "an operator section",
        ExpressionKind::TupleSection(_) | ExpressionKind::TupleConstructor(_) => {
            "a tuple with a missing component"
        }
        ExpressionKind::Range { .. } => "a range",
        ExpressionKind::Comprehension(..) => "a list comprehension",
        ExpressionKind::Update(..) => "a record update",
        _ => "this expression",
    }
}

pub(super) fn not_an_expression(pattern: &Pattern) -> Diagnostic {
    let (what, hint) = match *pattern.kind {
        PatternKind::Bang(_) => {
            ("a strict pattern", "for the operator `!`, put a space after it; negation is `not`")
        }
        PatternKind::Lazy(_) => ("a lazy pattern", "for the operator `~`, put a space after it"),
        PatternKind::View(..) => ("a view pattern", "for a lambda, put `\\` before the parameters"),
        _ => ("an as-pattern", "for a type argument, put a space before `@`"),
    };
    let message = format!("expected an expression, but this reads as {what}");
    Diagnostic::error(codes::NOT_AN_EXPRESSION, pattern.span, message).hint(hint)
}
