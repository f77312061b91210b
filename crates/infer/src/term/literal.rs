//! Literals, in expressions and in patterns.
//!
//! A number is overloaded, but where its type is already known to be a basic one it needs no
//! goal. That keeps a long table of numbers cheap, and lets the library use numbers before `Num`.

use dictum_known as known;
use dictum_named::{self as named, Extension, Literal, Variable};
use dictum_source::{Name, Span};
use dictum_typed::{ConstructorPattern, Expr, Number, NumberType, Pattern};
use dictum_types::{Reason, Type};

use crate::checker::Checker;
use crate::term::Expected;
use crate::term::clause::lambda;

impl Checker<'_> {
    pub fn literal(&mut self, literal: &Literal, expected: Expected, span: Span) -> Expr {
        match literal {
            Literal::Char(char) => {
                self.yields(Type::known(&known::CHAR), expected, span);
                Expr::Char(*char)
            }
            Literal::String(text) if self.has(Extension::OverloadedStrings) => {
                let ty = self.expected_type(expected);
                let convert = self.known_method(
                    &known::IS_STRING,
                    &known::FROM_STRING,
                    ty,
                    span,
                    Reason::Literal,
                );
                convert.apply(vec![Expr::String(text.clone())])
            }
            Literal::String(text) => {
                self.yields(Type::string(), expected, span);
                Expr::String(text.clone())
            }
            Literal::Unboxed { ty, is_negative, value } => {
                self.unboxed_literal(*ty, *is_negative, value, expected, span)
            }
            _ => Expr::Number(self.number(literal, self.expected_type(expected), span).into()),
        }
    }

    pub fn negation(&mut self, operand: &named::Expr, expected: Expected, span: Span) -> Expr {
        let ty = self.expected_type(expected);
        let operand = self.check(operand, ty);
        match operand {
            // Zero is left to `negate`, which gives a floating-point zero its sign.
            Expr::Number(mut number)
                if matches!(number.at, NumberType::Known(_)) && !number.mantissa.is_zero() =>
            {
                number.mantissa = -number.mantissa;
                Expr::Number(number)
            }
            _ => self
                .known_method(&known::NUM, &known::NEGATE, ty, span, Reason::Syntax("a negation"))
                .apply(vec![operand]),
        }
    }

    pub fn literal_pattern(&mut self, literal: &Literal, ty: Type, span: Span) -> Pattern {
        match literal {
            Literal::Char(char) => {
                self.equate(Type::known(&known::CHAR), ty, span, Reason::Pattern);
                Pattern::Char(*char)
            }
            Literal::String(_) if self.has(Extension::OverloadedStrings) => {
                let value = self.literal(literal, Expected::Type(ty), span);
                Pattern::View(
                    self.test_equal(value, ty, span).into(),
                    self.constant_pattern(known::TRUE.name()).into(),
                )
            }
            Literal::String(text) => {
                self.equate(Type::string(), ty, span, Reason::Pattern);
                Pattern::String(text.clone())
            }
            Literal::Unboxed { ty: unboxed, is_negative, value } => {
                self.unboxed_pattern(*unboxed, *is_negative, value, ty, span)
            }
            _ => {
                let number = self.number(literal, ty, span);
                let test = matches!(number.at, NumberType::Goal(_)).then(|| {
                    let value = self.signed(number.clone(), ty, span);
                    self.test_equal(value, ty, span).into()
                });
                Pattern::Number(number.into(), test)
            }
        }
    }

    /// `n + k` is `(\x -> (x >= k, x - k)) -> (True, n)`.
    pub fn successor_pattern(
        &mut self,
        variable: Variable,
        literal: &Literal,
        ty: Type,
        span: Span,
    ) -> Pattern {
        let reason = Reason::Syntax("an `n + k` pattern");
        self.want_class(&known::INTEGRAL, ty, span, reason);
        let x = self.fresh_variable("x");
        let parts = [(&known::ORD, &known::GREATER_OR_EQUAL), (&known::NUM, &known::MINUS)].map(
            |(class, method)| {
                let k = self.literal(literal, Expected::Type(ty), span);
                self.known_method(class, method, ty, span, reason).apply(vec![Expr::Variable(x), k])
            },
        );
        let view = lambda(
            span,
            vec![Pattern::variable(x)],
            self.plain_constructor(known::tuple(2)).apply(parts.into()),
        );
        let fields = vec![
            self.constant_pattern(known::TRUE.name()),
            self.variable_pattern(variable, Pattern::Wildcard, ty, span),
        ];
        Pattern::View(view.into(), self.plain_pattern(known::tuple(2), fields).into())
    }

    pub fn constant_pattern(&mut self, name: Name) -> Pattern {
        self.plain_pattern(name, Vec::new())
    }

    /// A pattern on a constructor that stores no dictionary.
    pub fn plain_pattern(&mut self, name: Name, fields: Vec<Pattern>) -> Pattern {
        let Expr::Constructor(constructor, _) = self.plain_constructor(name) else {
            return Pattern::Wildcard;
        };
        let fields = (0..).zip(fields).collect();
        Pattern::Constructor(
            ConstructorPattern { constructor, givens: Vec::new(), fields, impossible: Vec::new() }
                .into(),
        )
    }

    fn number(&mut self, literal: &Literal, ty: Type, span: Span) -> Number {
        let (mantissa, exponent) = match literal {
            Literal::Fractional { mantissa, exponent } => (mantissa.clone(), Some(*exponent)),
            Literal::Integer(value) => (value.clone(), None),
            _ => unreachable!("callers pass numbers"),
        };
        let is_basic = |name: &Name| {
            let is_whole =
                || [&known::INT, &known::WORD, &known::INTEGER].iter().any(|&one| *name == *one);
            *name == known::DOUBLE || *name == known::FLOAT || (exponent.is_none() && is_whole())
        };
        let at =
            self.reveal(ty).head_name().filter(is_basic).map(NumberType::Known).unwrap_or_else(
                || {
                    let class = if exponent.is_some() { &known::FRACTIONAL } else { &known::NUM };
                    NumberType::Goal(self.want_class(class, ty, span, Reason::Literal))
                },
            );
        Number { mantissa, exponent, at }
    }

    /// A negative number in a pattern means `negate` of the positive one.
    fn signed(&mut self, number: Number, ty: Type, span: Span) -> Expr {
        if number.mantissa >= 0.into() {
            return Expr::Number(number.into());
        }
        let positive = Expr::Number(Number { mantissa: -number.mantissa, ..number }.into());
        self.known_method(&known::NUM, &known::NEGATE, ty, span, Reason::Literal)
            .apply(vec![positive])
    }

    fn test_equal(&mut self, value: Expr, ty: Type, span: Span) -> Expr {
        let x = self.fresh_variable("x");
        let equal = self.known_method(
            &known::EQ_CLASS,
            &known::EQUAL,
            ty,
            span,
            Reason::Syntax("a literal pattern"),
        );
        lambda(span, vec![Pattern::variable(x)], equal.apply(vec![Expr::Variable(x), value]))
    }
}
