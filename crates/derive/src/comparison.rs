//! `Eq` and `Ord`. Each constructor with fields gets one clause, and tags settle all other pairs.

use dictum_known::{self as known, Known};
use dictum_named::{Expr, Method};

use crate::Subject;
use crate::code::{Code, is_wide};

pub fn equality(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    let and = |test, rest| code.choice(test, rest, code.constant(&known::FALSE));
    let step = |(a, b), rest| and(code.call(&known::EQUAL, [a, b]), rest);
    Ok(vec![lexicographic(code, subject, &known::EQUAL, &known::TRUE, step)])
}

pub fn order(code: &Code, subject: &Subject) -> Result<Vec<Method>, String> {
    let outcome = |ordering: &Known| code.matching(ordering.name(), []);
    let step = |(a, b), rest| {
        let (other, same) = code.variable("unequal");
        code.case(code.call(&known::COMPARE, [a, b]), [(outcome(&known::EQ), rest), (other, same)])
    };
    let mut methods = vec![lexicographic(code, subject, &known::COMPARE, &known::EQ, step)];
    let operators =
        [&known::LESS, &known::LESS_OR_EQUAL, &known::GREATER, &known::GREATER_OR_EQUAL];
    if subject.is_newtype {
        // Each operator is the field's own, which may not follow from `compare`.
        let inherited = |operator| lexicographic(code, subject, operator, &known::EQ, step);
        methods.extend(operators.map(inherited));
    } else if subject.is_enumeration() {
        let by_tags = |operator| {
            code.define(operator, |[a, b]| code.call(operator, [code.tag(a), code.tag(b)]))
        };
        methods.extend(operators.map(by_tags));
    } else if matches!(&subject.constructors[..], [only] if !is_wide(only)) {
        // As in GHC, the last field is compared by `<`, which shows when it is a NaN.
        let step = |(a, b), rest| {
            let arms = [
                (outcome(&known::LT), code.constant(&known::TRUE)),
                (outcome(&known::EQ), rest),
                (outcome(&known::GT), code.constant(&known::FALSE)),
            ];
            code.case(code.call(&known::COMPARE, [a, b]), arms)
        };
        let less = |a, b| code.call(&known::LESS, [a, b]);
        methods.extend([
            lexicographic(code, subject, &known::LESS, &known::FALSE, step),
            code.define(&known::LESS_OR_EQUAL, |[a, b]| code.call(&known::NOT, [less(b, a)])),
            code.define(&known::GREATER, |[a, b]| less(b, a)),
            code.define(&known::GREATER_OR_EQUAL, |[a, b]| code.call(&known::NOT, [less(a, b)])),
        ]);
    }
    Ok(methods)
}

/// A method that takes `step` over all pairs of fields but the last, and applies itself to that.
/// Two values of an empty type give `tie`.
fn lexicographic(
    code: &Code,
    subject: &Subject,
    method: &Known,
    tie: &Known,
    step: impl Fn((Expr, Expr), Expr) -> Expr,
) -> Method {
    let mut clauses = Vec::new();
    for constructor in subject.constructors.iter().filter(|it| !it.fields.is_empty()) {
        let ((left, lefts), (right, rights)) =
            (code.open(constructor, "a"), code.open(constructor, "b"));
        let mut pairs: Vec<_> = lefts.into_iter().zip(rights).collect();
        let last =
            pairs.pop().map_or_else(|| code.constant(tie), |(a, b)| code.call(method, [a, b]));
        clauses.push(code.clause([left, right], code.chain(pairs, last, &step)));
    }
    if subject.constructors.is_empty() {
        clauses.push(code.clause([code.wildcard(), code.wildcard()], code.constant(tie)));
    } else if subject.constructors.len() > 1 || clauses.is_empty() {
        let ((left, a), (right, b)) = (code.variable("a"), code.variable("b"));
        clauses.push(code.clause([left, right], code.call(method, [code.tag(a), code.tag(b)])));
    }
    code.method(method, clauses)
}
