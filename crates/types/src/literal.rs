//! The built-in families over type-level numbers and strings.

use std::cmp::Ordering;

use dashu_int::UBig;
use dashu_int::ops::BitTest;
use dictum_known as known;

use crate::{Node, Type};

/// The largest power that is worked out, in bits.
const POWER_LIMIT: usize = 1 << 20;

/// Reduces a call whose arguments are in normal form.
pub(crate) fn reduce(call: Type) -> Option<Type> {
    let name = call.head_name().filter(|name| name.module() == known::TYPE_PLUS.name().module())?;
    let (left, right) = match call.arguments()[..] {
        [left, right] => (left, right),
        [only] if name == known::TYPE_LOG2 => {
            return natural(only)?.bit_len().checked_sub(1).map(|log| Type::natural(log.into()));
        }
        _ => return None,
    };
    let (zero, one) = (Some(&UBig::ZERO), Some(&UBig::ONE));
    let (m, n) = (natural(left), natural(right));
    let compute =
        |operation: fn(&UBig, &UBig) -> Option<UBig>| operation(m?, n?).map(Type::natural);
    let first_of = |rules: &[(bool, Type)]| rules.iter().find(|rule| rule.0).map(|rule| rule.1);
    if name == known::TYPE_PLUS {
        first_of(&[(m == zero, right), (n == zero, left)]).or_else(|| compute(|m, n| Some(m + n)))
    } else if name == known::TYPE_MINUS {
        first_of(&[(n == zero, left)]).or_else(|| compute(|m, n| (m >= n).then(|| m - n)))
    } else if name == known::TYPE_TIMES {
        first_of(&[(m == zero || n == one, left), (n == zero || m == one, right)])
            .or_else(|| compute(|m, n| (m.bit_len() + n.bit_len() < POWER_LIMIT).then(|| m * n)))
    } else if name == known::TYPE_POWER {
        first_of(&[(n == zero, Type::natural(UBig::ONE)), (m == one || n == one, left)])
            .or_else(|| compute(power))
    } else if name == known::TYPE_DIV {
        first_of(&[(n == one, left)]).or_else(|| compute(|m, n| (!n.is_zero()).then(|| m / n)))
    } else if name == known::TYPE_MOD {
        compute(|m, n| (!n.is_zero()).then(|| m % n))
    } else if name == known::TYPE_AT_MOST {
        let holds = left == right || m == zero || m? <= n?;
        Some(Type::promoted(if holds { known::TRUE.name() } else { known::FALSE.name() }, &[]))
    } else if name == known::COMPARE_NAT || name == known::COMPARE_SYMBOL {
        let texts = || Some(symbol(left)?.cmp(symbol(right)?));
        let order = if left == right {
            Ordering::Equal
        } else {
            m.zip(n).map(|(m, n)| m.cmp(n)).or_else(texts)?
        };
        Some(Type::promoted(
            [&known::LT, &known::EQ, &known::GT][(order as i8 + 1) as usize].name(),
            &[],
        ))
    } else if name == known::APPEND_SYMBOL {
        first_of(&[(symbol(left) == Some(""), right), (symbol(right) == Some(""), left)]).or_else(
            || Some(Type::new(Node::Symbol((*[symbol(left)?, symbol(right)?].concat()).into()))),
        )
    } else {
        None
    }
}

/// What `call ~ result` says of an unknown argument: from `n + 2 ~ 5`, that `n ~ 3`.
pub(crate) fn invert(call: Type, result: Type) -> Option<(Type, Type)> {
    let (name, total) = (call.head_name()?, natural(result)?);
    let [left, right] = call.arguments()[..] else { return None };
    let either = natural(left).map(|m| (m, right)).or(natural(right).map(|n| (n, left)));
    let (part, unknown) = either?;
    let value = if name == known::TYPE_PLUS && total >= part {
        total - part
    } else if name == known::TYPE_TIMES && !part.is_zero() && (total % part).is_zero() {
        total / part
    } else if name == known::TYPE_MINUS && unknown == left {
        total + part
    } else {
        return None;
    };
    Some((unknown, Type::natural(value)))
}

fn power(base: &UBig, exponent: &UBig) -> Option<UBig> {
    let exponent = usize::try_from(exponent).ok()?;
    (base.bit_len().checked_mul(exponent)? < POWER_LIMIT).then(|| base.pow(exponent))
}

fn natural(ty: Type) -> Option<&'static UBig> {
    if let Node::Natural(value) = ty.node() { Some(value) } else { None }
}

fn symbol(ty: Type) -> Option<&'static str> {
    if let Node::Symbol(text) = ty.node() { Some(text.as_str()) } else { None }
}
