//! Dictionary conversion: Core with placeholders in, Core that passes dictionaries out.
//!
//! ```text
//! f = \{dNum_a} -> \x -> <(+) of Num a> x (<recursive f> x)
//!
//! f = \{dNum_a} -> letrec f' = \x -> dNum_a.(+) x (f' x) in f'
//! ```
//!
//! The scheme is that of Peterson and Jones, "Implementing Type Classes" (1993). This is the only
//! crate that knows how a dictionary is laid out.
//!
//! # What comes out
//!
//! - Something overloaded is a lambda whose parameters are all `is_dictionary`, and each use of
//!   it is an `Instantiate`. If it calls itself at the same dictionaries, it does so through an
//!   inner entry point, as above. The members of a larger group call one another by name, which
//!   suits specialisation; hoisting gives them their entry points with [`bind_groups`].
//! - An instance is a global `\context -> Dictionary(superclasses, methods)`, with no lambda if
//!   it has no context. Each method is a global of its own, named by
//!   [`instance_method`](dictum_core::instance_method), that takes the same context. A method at a
//!   known instance is a direct use of that global.
//! - A dictionary that depends on no parameter is `Instance(name, [])`, or a global that is
//!   defined as an `Instance` of such dictionaries. These globals may refer to one another in a
//!   cycle. Any other dictionary is written where it is used if it is small, and is otherwise
//!   bound next to the innermost parameter that it needs.
//! - A local instance is a `Dictionary` in a `LetRec`.
//! - The dictionary of a transparent class may be any expression: a call stack, a type's
//!   representation, an implicit parameter. It need not terminate.
//!
//! [`erase`] runs last of all, and leaves none of these forms.

mod entry;
mod erase;
mod evidence;
mod layout;
mod local;
mod placeholder;
mod proof;

use dictum_core::Module;
use dictum_source::SourceFile;
use dictum_typed as typed;

pub use entry::{bind_groups, dictionary_parameters};
pub use erase::erase;
pub use layout::Layout;

/// Resolves the placeholders of a module by the proofs that inference found for them. The file
/// gives the places that call stacks record.
pub fn convert(module: Module, typed: &typed::Module, file: &SourceFile, layout: Layout) -> Module {
    let mut module = placeholder::resolve(module, typed, file, layout);
    entry::bind_self_calls(&mut module);
    module
}
