//! The codes of the warnings about patterns.

use dictum_source::Code;

/// Some value matches no clause of a function or a `case`.
pub const INCOMPLETE_PATTERNS: Code = Code(660);
/// A clause can never be reached, since those before it match all that it does.
pub const REDUNDANT_PATTERN: Code = Code(661);
/// The one pattern of a lambda or a binding does not match every value.
pub const INCOMPLETE_SINGLE_PATTERN: Code = Code(662);
