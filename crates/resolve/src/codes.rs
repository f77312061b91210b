//! The errors and warnings of name resolution.

use dictum_source::Code;

/// A variable or a data constructor is not in scope.
pub const UNKNOWN_VALUE: Code = Code(200);
/// A type or a class is not in scope.
pub const UNKNOWN_TYPE: Code = Code(201);
/// A type variable is not in scope.
pub const UNKNOWN_TYPE_VARIABLE: Code = Code(202);
/// A name could mean several things.
pub const AMBIGUOUS_NAME: Code = Code(203);
/// A name is defined twice in one scope.
pub const DUPLICATE_DEFINITION: Code = Code(204);
/// A pattern or a list of parameters binds a variable twice.
pub const REPEATED_VARIABLE: Code = Code(205);
/// A signature, fixity, role or pragma has no definition beside it.
pub const MISSING_DEFINITION: Code = Code(206);
/// Something has two signatures, fixities or the like.
pub const DUPLICATE_ANNOTATION: Code = Code(207);
/// The equations of a function take different numbers of arguments.
pub const CLAUSE_ARITY: Code = Code(208);
/// Fixities do not say how to group a chain of operators.
pub const FIXITY_CLASH: Code = Code(209);
/// The operator of a section binds more tightly than one in its operand.
pub const LOOSE_SECTION: Code = Code(210);
/// An import names something that the module does not export.
pub const NOT_EXPORTED: Code = Code(211);
/// An export names a module that is not imported, or a member that its parent lacks.
pub const INVALID_EXPORT: Code = Code(212);
/// Two different things are exported under one name.
pub const CONFLICTING_EXPORTS: Code = Code(213);
/// An instance or a class defines something that the class does not declare.
pub const NOT_A_MEMBER: Code = Code(214);
/// Record syntax names a field that is not there.
pub const UNKNOWN_FIELD: Code = Code(215);
/// Record syntax names a field twice.
pub const REPEATED_FIELD: Code = Code(216);
/// An update names fields of different types.
pub const MIXED_FIELDS: Code = Code(217);
/// A type synonym is defined by way of itself.
pub const SYNONYM_CYCLE: Code = Code(218);
/// A class is its own superclass.
pub const SUPERCLASS_CYCLE: Code = Code(219);
/// A pattern synonym is defined by way of itself.
pub const PATTERN_SYNONYM_CYCLE: Code = Code(220);
/// The pattern of a two-way synonym cannot be read as an expression.
pub const NOT_INVERTIBLE: Code = Code(221);
/// An equation does not start with the family that it should.
pub const FAMILY_HEAD: Code = Code(222);
/// `foreign import prim` outside the library.
pub const PRIMITIVE_IMPORT: Code = Code(223);
/// A method is defined by a pattern binding.
pub const PATTERN_METHOD: Code = Code(224);
/// A local instance stands in a `rec` block.
pub const RECURSIVE_INSTANCE: Code = Code(225);

/// `-Wunused-imports`
pub const UNUSED_IMPORT: Code = Code(600);
/// `-Wunused-top-binds`
pub const UNUSED_DEFINITION: Code = Code(601);
/// `-Wunused-local-binds`
pub const UNUSED_LOCAL: Code = Code(602);
/// `-Wunused-matches`
pub const UNUSED_MATCH: Code = Code(603);
/// `-Wname-shadowing`
pub const SHADOWING: Code = Code(604);
/// `-Wduplicate-exports`
pub const DUPLICATE_EXPORT: Code = Code(605);
/// `-Wdodgy-imports`
pub const NEEDLESS_HIDING: Code = Code(606);
