//! The codes of syntax errors.

use dictum_source::Code;

/// A token that cannot stand where it does, or something missing before it.
pub const SYNTAX: Code = Code(120);
/// A bracket that is never closed, or is closed by the wrong kind.
pub const BRACKET: Code = Code(121);
/// A line that is indented too much or too little.
pub const INDENTATION: Code = Code(122);
/// Nesting past the parser's limit.
pub const TOO_DEEP: Code = Code(123);
/// An expression where a pattern is needed.
pub const NOT_A_PATTERN: Code = Code(124);
/// A pattern where an expression is needed.
pub const NOT_AN_EXPRESSION: Code = Code(125);
/// A `do` block that does not end in an expression.
pub const DO_ENDING: Code = Code(126);
/// A declaration in a block that cannot hold it.
pub const MISPLACED: Code = Code(127);
/// A declaration whose parts are not of the right shape.
pub const MALFORMED: Code = Code(128);
