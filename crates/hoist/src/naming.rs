//! Names for hoisted terms, for people who read a dump.
//!
//! A dictionary parameter is named for its class and its type variable, as `dOrd_a` is. What is made
//! from it keeps the ending: `dOrd_a.Eq` is `dEq_a`, and `member {dEq_a}` is `member_a`.

use dictum_core::{Binder, Rep, Var, bare_name};
use dictum_source::Symbol;

use crate::term::{Operand, Work};

pub(crate) fn binder_for(work: &Work, var: Var, text: impl Fn(Operand) -> Symbol) -> Binder {
    let (stem, is_dictionary) = match work {
        Work::Instance(name, _) => (format!("d{}", name.as_str().replace('$', "")), true),
        Work::Select(slot, _) if slot.is_superclass => (format!("d{}", slot.name), true),
        Work::Select(slot, _) => (bare_name(slot.name.as_str()), false),
        Work::Instantiate(overloaded, _) => (bare_name(text(*overloaded).as_str()), false),
    };
    let skipped = usize::from(matches!(work, Work::Instantiate(..)));
    let ending = work.operands().skip(skipped).find_map(|dictionary| {
        let name = Some(text(dictionary).as_str()).filter(|name| !name.starts_with('$'))?;
        Some(&name[name.rfind('_')?..])
    });
    let name = format!("{stem}{}", ending.unwrap_or(""));
    Binder { is_dictionary, ..Binder::new(var, name.as_str().into(), Rep::Pointer) }
}
