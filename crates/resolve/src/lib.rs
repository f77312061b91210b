//! Syntax to named syntax.
