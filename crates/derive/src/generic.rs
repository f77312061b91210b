//! `Generic`, `Generic1` and `Data`.
//!
//! ```text
//! data T = A | B Int Bool   ==>   from A       = M1 (L1 (M1 U1))
//!                                 from (B a b) = M1 (R1 (M1 (M1 (K1 a) :*: M1 (K1 b))))
//! ```
//!
//! Sums and products are balanced, with the smaller half on the left.

use dictum_known::{self as known, Known};
use dictum_named::{Expr, Literal, Method, PatternKind};

use crate::code::Code;
use crate::{Shape, Subject, SubjectConstructor};

/// How a field is represented: inside this many compositions, under one newtype.
#[derive(Clone, Copy)]
struct Wrapping {
    compositions: usize,
    wrap: &'static Known,
    unwrap: &'static Known,
}

static CONSTANT: Wrapping = Wrapping { compositions: 0, wrap: &known::K1, unwrap: &known::UN_K1 };

/// Nothing, unless the parameter is only ever the last argument of a type.
fn wrapping(shape: &Shape) -> Option<Wrapping> {
    let inner = match shape {
        Shape::Absent => return Some(CONSTANT),
        Shape::Parameter => {
            return Some(Wrapping { compositions: 0, wrap: &known::PAR1, unwrap: &known::UN_PAR1 });
        }
        Shape::Applied(inner) => inner,
        Shape::Function(argument, result) => (**argument == Shape::Absent).then_some(result)?,
        Shape::Tuple(items) => {
            let (last, others) = items.split_last()?;
            others.iter().all(|other| *other == Shape::Absent).then_some(last)?
        }
    };
    match inner {
        Shape::Parameter => {
            Some(Wrapping { compositions: 0, wrap: &known::REC1, unwrap: &known::UN_REC1 })
        }
        _ => wrapping(inner).map(|it| Wrapping { compositions: it.compositions + 1, ..it }),
    }
}

impl Wrapping {
    fn inner(self) -> Option<Wrapping> {
        Some(Wrapping { compositions: self.compositions.checked_sub(1)?, ..self })
    }

    fn put_on(self, code: &Code, value: Expr) -> Expr {
        let Some(inner) = self.inner() else { return code.construct(self.wrap.name(), [value]) };
        let wrapped = code.call(&known::FMAP, [code.function(|it| inner.put_on(code, it)), value]);
        code.construct(known::COMP1.name(), [wrapped])
    }

    fn take_off(self, code: &Code, value: Expr) -> Expr {
        let Some(inner) = self.inner() else { return code.call(self.unwrap, [value]) };
        let outer = code.call(&known::UN_COMP1, [value]);
        code.call(&known::FMAP, [code.function(|it| inner.take_off(code, it)), outer])
    }
}

pub fn generic(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    conversions(code, subject, [&known::FROM, &known::TO], |_| Some(CONSTANT))
}

pub fn generic1(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    conversions(code, subject, [&known::FROM1, &known::TO1], wrapping)
}

fn conversions(
    code: &Code,
    subject: &Subject,
    [from, to]: [&Known; 2],
    wrapping: fn(&Shape) -> Option<Wrapping>,
) -> Result<Vec<Method>, String> {
    let (mut outward, mut inward) = (Vec::new(), Vec::new());
    for (place, constructor) in subject.constructors.iter().enumerate() {
        let name = constructor.name;
        let wrappings: Option<Vec<_>> =
            constructor.fields.iter().map(|it| wrapping(&it.shape)).collect();
        let wrappings = wrappings.ok_or_else(|| {
            format!("`{name}` uses the last parameter other than as a last argument")
        })?;
        let path = path(place, subject.constructors.len());

        let (pattern, fields) = code.bind_fields(constructor, "field");
        let wrapped = wrappings.iter().zip(fields).map(|(it, field)| it.put_on(code, field));
        let build = |known: &Known, parts: Vec<Expr>| code.construct(known.name(), parts);
        outward.push((pattern, representation(&path, wrapped.collect(), &build)));

        let (patterns, fields) = code.variables("field", wrappings.len());
        let unwrapped = wrappings.iter().zip(fields).map(|(it, field)| it.take_off(code, field));
        let pattern =
            representation(&path, patterns, &|known, parts| code.matching(known.name(), parts));
        inward.push((pattern, code.construct(name, unwrapped)));
    }
    Ok(vec![
        code.define(from, |[value]| code.construct(known::M1.name(), [code.case(value, outward)])),
        code.define(to, |[value]| code.case(code.call(&known::UN_M1, [value]), inward)),
    ])
}

/// The turns that lead to one of `count` constructors, outermost first.
fn path(mut place: usize, mut count: usize) -> Vec<&'static Known> {
    let mut turns = Vec::new();
    while count > 1 {
        let half = count / 2;
        turns.push(if place < half { &known::L1 } else { &known::R1 });
        (place, count) = if place < half { (place, half) } else { (place - half, count - half) };
    }
    turns
}

/// One constructor's representation, as an expression or as a pattern.
fn representation<T>(path: &[&Known], fields: Vec<T>, build: &impl Fn(&Known, Vec<T>) -> T) -> T {
    let inner = build(&known::M1, vec![product(fields, build)]);
    path.iter().rev().fold(inner, |inner, turn| build(turn, vec![inner]))
}

fn product<T>(mut fields: Vec<T>, build: &impl Fn(&Known, Vec<T>) -> T) -> T {
    match fields.len() {
        0 => build(&known::U1, fields),
        1 => build(&known::M1, fields),
        count => {
            let right = fields.split_off(count / 2);
            build(&known::PRODUCT, vec![product(fields, build), product(right, build)])
        }
    }
}

pub fn data(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    let constructors = &subject.constructors;
    let start = |lift: &Expr, it: &SubjectConstructor| {
        code.apply(lift.clone(), [code.construct(it.name, [])])
    };
    let fold = code.define(&known::GFOLDL, |[step, lift, value]| {
        let arms = constructors.iter().map(|constructor| {
            let (pattern, fields) = code.open(constructor, "field");
            let more = |so_far, field| code.apply(step.clone(), [so_far, field]);
            (pattern, fields.into_iter().fold(start(&lift, constructor), more))
        });
        code.case(value, arms)
    });
    let unfold = code.define(&known::GUNFOLD, |[step, lift, which]| {
        let arms = constructors.iter().zip(1..).map(|(constructor, number)| {
            let literal = PatternKind::Literal(Literal::Integer(number.into()));
            let pattern =
                if number == constructors.len() { code.wildcard() } else { code.pattern(literal) };
            let more = |so_far, _| code.apply(step.clone(), [so_far]);
            (pattern, constructor.fields.iter().fold(start(&lift, constructor), more))
        });
        code.case(code.call(&known::CONSTRUCTOR_INDEX, [which]), arms)
    });
    let constructor = code.define(&known::TO_CONSTRUCTOR, |[value]| {
        let number = if subject.is_newtype {
            code.int(1)
        } else {
            code.call(&known::SUCC, [code.tag(value.clone())])
        };
        code.call(&known::INDEX_CONSTRUCTOR, [code.call(&known::DATA_TYPE_OF, [value]), number])
    });
    let description = code.define(&known::DATA_TYPE_OF, |[]| {
        code.recursively(
            |knot| describe(code, subject, &knot),
            |knot| code.lambda([code.wildcard()], knot),
        )
    });
    Ok(vec![fold, unfold, constructor, description])
}

/// The `DataType`, whose constructors refer back to it as `knot`.
fn describe(code: &Code, subject: &Subject, knot: &Expr) -> Expr {
    let constructors = subject.constructors.iter().map(|constructor| {
        let name = constructor.name.as_str();
        let labels = constructor.fields.iter().filter_map(|field| field.label);
        let labels = code.list(labels.map(|label| code.string(label.text.as_str())));
        let fixity = if name.starts_with(':') { &known::DATA_INFIX } else { &known::DATA_PREFIX };
        code.call(
            &known::MAKE_CONSTRUCTOR,
            [knot.clone(), code.string(name), labels, code.constant(fixity)],
        )
    });
    code.call(&known::MAKE_DATA_TYPE, [code.string(subject.name.as_str()), code.list(constructors)])
}
