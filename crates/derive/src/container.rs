//! `Functor`, `Foldable` and `Traversable`, which follow the [`Shape`] of each field.
//!
//! ```text
//! data Rose a = Rose Int a [Rose a]
//!     ==>  fmap f (Rose n x ts) = Rose n (f x) (fmap (\t -> fmap f t) ts)
//! ```

use dictum_known as known;
use dictum_named::{Expr, Method, Pattern, PatternKind};
use dictum_source::Name;

use crate::code::{Code, is_wide};
use crate::{Shape, Subject, SubjectConstructor};

/// A value that has been taken apart, as the shape and the value of each part.
type Parts<'s> = Vec<(&'s Shape, Expr)>;

/// The code for one method. `visitor` is the function that the method is given.
struct Walk<'c> {
    code: &'c Code<'c>,
    visitor: Expr,
}

impl Shape {
    fn has_function(&self) -> bool {
        match self {
            Shape::Absent | Shape::Parameter => false,
            Shape::Applied(inner) => inner.has_function(),
            Shape::Function(..) => true,
            Shape::Tuple(items) => items.iter().any(Shape::has_function),
        }
    }

    /// Whether the parameter is only ever produced, if `positive`, or else only ever consumed.
    fn has_polarity(&self, positive: bool) -> bool {
        match self {
            Shape::Absent => true,
            Shape::Parameter => positive,
            Shape::Applied(inner) => inner.has_polarity(positive),
            Shape::Function(argument, result) => {
                argument.has_polarity(!positive) && result.has_polarity(positive)
            }
            Shape::Tuple(items) => items.iter().all(|item| item.has_polarity(positive)),
        }
    }
}

fn refuse(
    subject: &Subject,
    is_wrong: impl Fn(&Shape) -> bool,
    reason: &str,
) -> Result<(), String> {
    let is_culprit =
        |it: &&SubjectConstructor| it.fields.iter().any(|field| is_wrong(&field.shape));
    match subject.constructors.iter().find(is_culprit) {
        Some(constructor) => {
            Err(format!("`{}` uses the last parameter {reason}", constructor.name))
        }
        None => Ok(()),
    }
}

fn parts(constructor: &SubjectConstructor, fields: Vec<Expr>) -> Parts<'_> {
    constructor.fields.iter().map(|field| &field.shape).zip(fields).collect()
}

fn present(mut parts: Parts) -> Parts {
    parts.retain(|(shape, _)| **shape != Shape::Absent);
    parts
}

pub fn functor(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    refuse(subject, |shape| !shape.has_polarity(true), "in the argument of a function")?;
    Ok(vec![code.define(&known::FMAP, |[visitor, value]| {
        let walk = Walk { code, visitor };
        walk.each(subject, value, Code::bind_fields, |name, parts| walk.map_parts(name, parts))
    })])
}

pub fn foldable(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    refuse(subject, Shape::has_function, "in a function type")?;
    if subject.constructors.is_empty() {
        return Ok(vec![code.define(&known::FOLD_MAP, |[_, _]| code.call(&known::MEMPTY, []))]);
    }
    let mut methods = vec![code.define(&known::FOLD_RIGHT, |[visitor, end, value]| {
        let walk = Walk { code, visitor };
        walk.each(subject, value, Code::open, |_, parts| walk.fold_parts(parts, end.clone()))
    })];
    if !subject.constructors.iter().any(is_wide) {
        methods.push(code.define(&known::FOLD_MAP, |[visitor, value]| {
            let walk = Walk { code, visitor };
            walk.each(subject, value, Code::open, |_, parts| walk.combine_parts(parts))
        }));
    }
    Ok(methods)
}

pub fn traversable(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    refuse(subject, Shape::has_function, "in a function type")?;
    Ok(vec![code.define(&known::TRAVERSE, |[visitor, value]| {
        if subject.constructors.is_empty() {
            return code.call(&known::PURE, [code.case(value, [])]);
        }
        let walk = Walk { code, visitor };
        walk.each(subject, value, Code::open, |name, parts| walk.traverse_parts(name, parts))
    })])
}

impl<'c> Walk<'c> {
    fn each(
        &self,
        subject: &Subject,
        value: Expr,
        open: fn(&Code<'c>, &SubjectConstructor, &str) -> (Pattern, Vec<Expr>),
        body: impl Fn(Name, Parts) -> Expr,
    ) -> Expr {
        let arms = subject.constructors.iter().map(|constructor| {
            let (pattern, fields) = open(self.code, constructor, "field");
            (pattern, body(constructor.name, parts(constructor, fields)))
        });
        self.code.case(value, arms)
    }

    fn tuple(&self, shapes: &[Shape], value: Expr, body: impl FnOnce(Name, Parts) -> Expr) -> Expr {
        let (patterns, items) = self.code.variables("item", shapes.len());
        let body = body(known::tuple(shapes.len()), shapes.iter().zip(items).collect());
        self.code.case(value, [(self.code.pattern(PatternKind::Tuple(patterns)), body)])
    }

    fn visit<const N: usize>(&self, arguments: [Expr; N]) -> Expr {
        self.code.apply(self.visitor.clone(), arguments)
    }

    /// The function that does `walk` to a value of this shape.
    fn lifted(&self, shape: &Shape, walk: fn(&Self, &Shape, Expr) -> Expr) -> Expr {
        match shape {
            Shape::Parameter => self.visitor.clone(),
            _ => self.code.function(|inner| walk(self, shape, inner)),
        }
    }

    fn map(&self, shape: &Shape, value: Expr) -> Expr {
        let code = self.code;
        match shape {
            Shape::Absent => value,
            Shape::Parameter => self.visit([value]),
            Shape::Applied(inner) => {
                code.call(&known::FMAP, [self.lifted(inner, Self::map), value])
            }
            Shape::Function(argument, result) => {
                code.function(|it| self.map(result, code.apply(value, [self.map(argument, it)])))
            }
            Shape::Tuple(shapes) => {
                self.tuple(shapes, value, |name, parts| self.map_parts(name, parts))
            }
        }
    }

    fn map_parts(&self, constructor: Name, parts: Parts) -> Expr {
        self.code
            .construct(constructor, parts.into_iter().map(|(shape, part)| self.map(shape, part)))
    }

    fn fold(&self, shape: &Shape, value: Expr, rest: Expr) -> Expr {
        let code = self.code;
        match shape {
            Shape::Absent | Shape::Function(..) => rest,
            Shape::Parameter => self.visit([value, rest]),
            Shape::Applied(inner) => {
                let ((first, item), (second, later)) =
                    (code.variable("item"), code.variable("rest"));
                let step = match **inner {
                    Shape::Parameter => self.visitor.clone(),
                    _ => code.lambda([first, second], self.fold(inner, item, later)),
                };
                code.call(&known::FOLD_RIGHT, [step, rest, value])
            }
            Shape::Tuple(shapes) => {
                self.tuple(shapes, value, |_, parts| self.fold_parts(parts, rest))
            }
        }
    }

    fn fold_parts(&self, parts: Parts, end: Expr) -> Expr {
        self.code.chain(present(parts), end, |(shape, part), rest| self.fold(shape, part, rest))
    }

    fn combine(&self, shape: &Shape, value: Expr) -> Expr {
        match shape {
            Shape::Absent | Shape::Function(..) => self.code.call(&known::MEMPTY, []),
            Shape::Parameter => self.visit([value]),
            Shape::Applied(inner) => {
                self.code.call(&known::FOLD_MAP, [self.lifted(inner, Self::combine), value])
            }
            Shape::Tuple(shapes) => self.tuple(shapes, value, |_, parts| self.combine_parts(parts)),
        }
    }

    fn combine_parts(&self, parts: Parts) -> Expr {
        let results =
            present(parts).into_iter().rev().map(|(shape, part)| self.combine(shape, part));
        let combined = results.reduce(|rest, first| self.code.call(&known::COMBINE, [first, rest]));
        combined.unwrap_or_else(|| self.code.call(&known::MEMPTY, []))
    }

    fn traverse(&self, shape: &Shape, value: Expr) -> Expr {
        match shape {
            Shape::Absent | Shape::Function(..) => self.code.call(&known::PURE, [value]),
            Shape::Parameter => self.visit([value]),
            Shape::Applied(inner) => {
                self.code.call(&known::TRAVERSE, [self.lifted(inner, Self::traverse), value])
            }
            Shape::Tuple(shapes) => {
                self.tuple(shapes, value, |name, parts| self.traverse_parts(name, parts))
            }
        }
    }

    /// `liftA2 (\b d -> C a b c d) (traverse f b) (f d)`, and `<*>` for any more.
    fn traverse_parts(&self, constructor: Name, parts: Parts) -> Expr {
        let code = self.code;
        let (mut patterns, mut fields, mut effects) = (Vec::new(), Vec::new(), Vec::new());
        for (shape, part) in parts {
            if *shape == Shape::Absent {
                fields.push(part);
            } else {
                let (pattern, result) = code.variable("result");
                patterns.push(pattern);
                fields.push(result);
                effects.push(self.traverse(shape, part));
            }
        }
        let rebuilt = code.construct(constructor, fields);
        let mut effects = effects.into_iter();
        let start = match (effects.next(), effects.next()) {
            (None, _) => return code.call(&known::PURE, [rebuilt]),
            (Some(only), None) => code.call(&known::FMAP, [code.lambda(patterns, rebuilt), only]),
            (Some(first), Some(second)) => {
                code.call(&known::LIFT_A2, [code.lambda(patterns, rebuilt), first, second])
            }
        };
        effects.fold(start, |so_far, effect| code.call(&known::APPLY, [so_far, effect]))
    }
}
