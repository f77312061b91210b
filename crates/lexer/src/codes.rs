//! The codes of errors in a file's encoding, pragmas and tokens.

use dictum_source::Code;

/// The file is not text, or has bytes that are not UTF-8 outside its comments.
pub const ENCODING: Code = Code(100);
/// A character that cannot stand in Haskell code.
pub const STRAY_CHARACTER: Code = Code(101);
/// A `{-` with no `-}`.
pub const UNTERMINATED_COMMENT: Code = Code(102);
/// A string that does not end on its line.
pub const UNTERMINATED_STRING: Code = Code(103);
/// A malformed escape or character literal.
pub const BAD_LITERAL: Code = Code(104);
/// A literate file whose code is not marked properly.
pub const LITERATE: Code = Code(105);
/// A preprocessor directive that is malformed, unsupported, or an `#error`.
pub const PREPROCESSOR: Code = Code(106);
/// A name in a `LANGUAGE` pragma that is not an extension.
pub const UNKNOWN_EXTENSION: Code = Code(107);
/// An extension, or other feature of GHC, that dictum lacks.
pub const UNSUPPORTED: Code = Code(108);
/// Syntax whose extension is off.
pub const EXTENSION_OFF: Code = Code(109);
