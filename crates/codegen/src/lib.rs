//! Core to machine code.
