//! What every executable is linked with: the collector, stacks, exceptions, and the C functions
//! behind I/O and big numbers. `docs/runtime.md` describes how they fit together.
//!
//! Haskell code runs on one system thread, and that is what makes the global state here sound.

mod arrays;
mod collector;
mod continuation;
mod exception;
mod global;
mod memory;
mod object;
mod program;
mod services;
mod stack;
mod start;
mod statistics;
mod threads;
mod x86_64;

pub use start::main;
