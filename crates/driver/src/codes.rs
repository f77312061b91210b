//! The codes of the driver's diagnostics.

use dictum_source::Code;

/// A source file is missing, is a folder, or may not be read.
pub const UNREADABLE_FILE: Code = Code(1);
/// A source file does not hold text.
pub const BINARY_FILE: Code = Code(2);
/// No source root and no shipped package has the imported module.
pub const UNKNOWN_MODULE: Code = Code(3);
/// The imported module is from a package that is not shipped.
pub const MODULE_NOT_SHIPPED: Code = Code(4);
/// Modules import one another.
pub const IMPORT_CYCLE: Code = Code(5);
/// A file's header gives another name than the one it was imported by.
pub const WRONG_MODULE_NAME: Code = Code(6);
/// The executable cannot be written.
pub const UNWRITABLE_OUTPUT: Code = Code(7);
/// The system's linker is missing or has failed.
pub const LINK_FAILED: Code = Code(8);
/// The compiler has met a fault of its own.
pub const INTERNAL_ERROR: Code = Code(9);
