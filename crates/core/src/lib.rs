//! The intermediate language, its printer and its lint.
