//! Fully lazy hoisting: dictionary work moves out of every lambda and loop that it does not
//! depend on, and equal work is shared.
//!
//! ```text
//! twice = \{dWeigh_a} -> \x -> total {$Weigh$List {dWeigh_a}} [x, x]
//!
//! twice = \{dWeigh_a} ->
//!   let total_a = total {$Weigh$List {dWeigh_a}}
//!   in \x -> total_a [x, x]
//! ```
//!
//! Three things move: an instance applied to its context, a selection from a dictionary, and an
//! overloaded function applied to its dictionaries. The last is what reaches across modules. A
//! caller cannot see that `twice` builds a dictionary, but by sharing `twice {d}` it
//! shares whatever `twice` has hoisted.
//!
//! What moves is bound by a lazy `let`, so nothing is evaluated that would not have been. An
//! overloaded value such as `naturals {d}` stays, since sharing it could leak space, and so does a
//! new `Dictionary`, so each evaluation of a local instance makes its own.
//!
//! The input may be straight from dictionary conversion, or optimised.

mod naming;
mod recursion;
mod term;
mod walk;

use dictum_core::Module;

pub fn hoist(mut module: Module) -> Module {
    dictum_dictionaries::bind_groups(&mut module);
    walk::lift(module)
}
