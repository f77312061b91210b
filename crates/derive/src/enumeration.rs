//! `Enum`, `Bounded` and `Ix`. An enumeration is handled as its tags, so no method grows with it.

use dictum_known::{self as known, Known};
use dictum_named::{Expr, ExprKind, Method, PatternKind, Statement};

use crate::code::Code;
use crate::{Subject, SubjectConstructor};

const NO_PRODUCT: &str = "it must have either just one constructor, or several that have no fields";

/// The constructors with these tags.
fn all_tagged(code: &Code, tags: Expr) -> Expr {
    code.call(&known::MAP, [code.function(|tag| code.tagged(tag)), tags])
}

/// A constructor can be made from its tag only if all have the same type.
fn check_interchangeable(subject: &Subject) -> Result<(), String> {
    match subject.constructors.iter().find(|it| it.refines) {
        Some(special) => Err(format!(
            "it is not an enumeration, since `{}` has a context or a special result type",
            special.name
        )),
        None => Ok(()),
    }
}

pub fn sequence(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    if let Some(constructor) = subject.constructors.iter().find(|it| !it.fields.is_empty()) {
        return Err(format!("it is not an enumeration, since `{}` has a field", constructor.name));
    }
    check_interchangeable(subject)?;
    let last = subject.constructors.len().checked_sub(1).ok_or("it has no constructors")?;
    let checked = |check: &Known, tag| {
        code.tagged(code.call(check, [code.string(subject.name.as_str()), code.int(last), tag]))
    };
    let end = |place: usize| code.construct(subject.constructors[place].name, []);
    Ok(vec![
        code.define(&known::FROM_ENUM, |[a]| code.tag(a)),
        code.define(&known::TO_ENUM, |[a]| checked(&known::CHECKED_TAG, a)),
        code.define(&known::SUCC, |[a]| checked(&known::NEXT_TAG, code.tag(a))),
        code.define(&known::PRED, |[a]| checked(&known::PREVIOUS_TAG, code.tag(a))),
        code.define(&known::ENUM_FROM, |[a]| code.call(&known::ENUM_FROM_TO, [a, end(last)])),
        code.define(&known::ENUM_FROM_TO, |[a, b]| {
            all_tagged(code, code.call(&known::ENUM_FROM_TO, [code.tag(a), code.tag(b)]))
        }),
        code.define(&known::ENUM_FROM_THEN, |[a, b]| {
            let falls = code.call(&known::GREATER, [code.tag(a.clone()), code.tag(b.clone())]);
            code.call(&known::ENUM_FROM_THEN_TO, [a, b, code.choice(falls, end(0), end(last))])
        }),
    ])
}

pub fn bounds(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    let (first, last) = match &subject.constructors[..] {
        [only] => (only, only),
        [first, .., last] if subject.is_enumeration() => (first, last),
        _ => return Err(NO_PRODUCT.to_owned()),
    };
    let bound = |method, constructor: &SubjectConstructor| {
        let fields = constructor.fields.iter().map(|_| code.call(method, []));
        code.define(method, |[]| code.construct(constructor.name, fields))
    };
    Ok(vec![bound(&known::MIN_BOUND, first), bound(&known::MAX_BOUND, last)])
}

pub fn indices(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    match &subject.constructors[..] {
        _ if subject.is_enumeration() => {
            check_interchangeable(subject).map(|()| enumeration_indices(code))
        }
        [only] => Ok(product_indices(code, only)),
        _ => Err(NO_PRODUCT.to_owned()),
    }
}

fn enumeration_indices(code: &Code) -> Vec<Method> {
    let tag_bounds = || {
        let ((low, a), (high, b)) = (code.variable("low"), code.variable("high"));
        (code.pattern(PatternKind::Tuple(vec![low, high])), code.pair(code.tag(a), code.tag(b)))
    };
    let by_tags = |method| {
        let ((bounds, tags), (pattern, index)) = (tag_bounds(), code.variable("index"));
        code.method(
            method,
            [code.clause([bounds, pattern], code.call(method, [tags, code.tag(index)]))],
        )
    };
    let (bounds, tags) = tag_bounds();
    let range = code.clause([bounds], all_tagged(code, code.call(&known::RANGE, [tags])));
    vec![
        code.method(&known::RANGE, [range]),
        by_tags(&known::UNSAFE_INDEX),
        by_tags(&known::IN_RANGE),
    ]
}

fn product_indices(code: &Code, constructor: &SubjectConstructor) -> Vec<Method> {
    // A pattern for the bounds, and the bounds of each field.
    let field_bounds = || {
        let ((low, lows), (high, highs)) =
            (code.open(constructor, "low"), code.open(constructor, "high"));
        let pairs = lows.into_iter().zip(highs).map(|(low, high)| code.pair(low, high));
        (code.pattern(PatternKind::Tuple(vec![low, high])), pairs)
    };

    let (bounds, pairs) = field_bounds();
    let (patterns, fields) = code.variables("index", constructor.fields.len());
    let draw = |(pattern, pair)| Statement::Bind(pattern, code.call(&known::RANGE, [pair]));
    let element = code.construct(constructor.name, fields);
    let all = ExprKind::Comprehension(
        element.into(),
        patterns.into_iter().zip(pairs).map(draw).collect(),
    );
    let range = code.clause([bounds], code.expr(all));

    let ((bounds, pairs), (pattern, fields)) = (field_bounds(), code.open(constructor, "index"));
    let widen = |outer, (pair, field)| code.call(&known::INNER_INDEX, [outer, pair, field]);
    let index = code.clause([bounds, pattern], pairs.zip(fields).fold(code.int(0), widen));

    let ((bounds, pairs), (pattern, fields)) = (field_bounds(), code.open(constructor, "index"));
    let and = |(pair, field), rest| {
        code.choice(code.call(&known::IN_RANGE, [pair, field]), rest, code.constant(&known::FALSE))
    };
    let within = code.chain(pairs.zip(fields).collect(), code.constant(&known::TRUE), and);
    vec![
        code.method(&known::RANGE, [range]),
        code.method(&known::UNSAFE_INDEX, [index]),
        code.method(&known::IN_RANGE, [code.clause([bounds, pattern], within)]),
    ]
}
