//! The library names that the compiler must know.
