//! The codes of this stage's diagnostics.

use dictum_source::Code;

/// No instance matches a constraint.
pub const NO_INSTANCE: Code = Code(301);
/// A constraint on a rigid variable is not in the context.
pub const MISSING_CONSTRAINT: Code = Code(302);
/// Nothing determines the type that a constraint is about.
pub const AMBIGUOUS_TYPE: Code = Code(303);
/// More than one instance, or more than one given, could be meant.
pub const OVERLAPPING_INSTANCES: Code = Code(304);
/// The search for an instance, or the reduction of a family, does not end.
pub const ENDLESS_SEARCH: Code = Code(305);
/// A functional dependency is contradicted.
pub const DEPENDENCY_CONFLICT: Code = Code(306);
/// A `TypeError` was reached.
pub const CUSTOM_ERROR: Code = Code(307);
/// Two instances have the same head.
pub const DUPLICATE_INSTANCE: Code = Code(308);
/// An instance breaks a rule about its head or its context.
pub const ILLEGAL_INSTANCE: Code = Code(309);
/// An instance cannot be derived.
pub const CANNOT_DERIVE: Code = Code(310);
/// A signature does not determine the variables of its context.
pub const AMBIGUOUS_SIGNATURE: Code = Code(311);
/// Two types do not have the same representation.
pub const NOT_COERCIBLE: Code = Code(312);

/// Two types differ.
pub const MISMATCH: Code = Code(401);
/// A type would have to contain itself.
pub const INFINITE_TYPE: Code = Code(402);
/// A rigid type variable would leave its scope.
pub const ESCAPING_TYPE: Code = Code(403);
/// A type variable would have to stand for a polymorphic type.
pub const IMPREDICATIVE_TYPE: Code = Code(404);
/// Two kinds differ.
pub const KIND_MISMATCH: Code = Code(405);
/// A constructor, a synonym or a family has the wrong number of arguments.
pub const WRONG_ARITY: Code = Code(406);
/// A type argument has no quantifier to fill.
pub const ILLEGAL_TYPE_ARGUMENT: Code = Code(407);
/// A record is built, updated or selected from wrongly.
pub const ILLEGAL_RECORD: Code = Code(408);
/// An anonymous record lacks a label.
pub const MISSING_LABEL: Code = Code(409);
/// A hole in an expression or a type.
pub const HOLE: Code = Code(410);
/// A pattern or a binding cannot stand where it does.
pub const ILLEGAL_PATTERN: Code = Code(411);
/// An inferred type is past the limit on size.
pub const TYPE_TOO_LARGE: Code = Code(412);
/// A program has no `main`.
pub const NO_MAIN: Code = Code(413);

/// A type or a declaration needs an extension that is off.
pub const EXTENSION_NEEDED: Code = Code(501);
/// A type cannot stand where it does.
pub const ILLEGAL_TYPE: Code = Code(502);
/// A data type, a class, a role annotation or a `default` declaration breaks a rule.
pub const ILLEGAL_DECLARATION: Code = Code(503);
/// An equation or an instance of a family breaks a rule.
pub const ILLEGAL_EQUATION: Code = Code(504);
/// A foreign import has a type that C does not understand.
pub const ILLEGAL_FOREIGN_TYPE: Code = Code(505);

/// An instance leaves out a method that has no default.
pub const MISSING_METHODS: Code = Code(630);
/// A record construction leaves out a field.
pub const MISSING_FIELDS: Code = Code(631);
/// A top-level binding has no signature.
pub const MISSING_SIGNATURE: Code = Code(632);
/// A member of a recursive group omits a variable of the group's context.
pub const AMBIGUOUS_MEMBER: Code = Code(633);
/// A wildcard in a signature was filled in.
pub const PARTIAL_SIGNATURE: Code = Code(634);
/// An ambiguous type was chosen by defaulting.
pub const DEFAULTED: Code = Code(635);
