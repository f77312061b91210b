//! What every executable is linked with: the collector, stacks, exceptions, and the C functions
//! behind I/O and big numbers. `docs/runtime.md` describes how they fit together.
//!
//! Haskell code runs on one system thread, and that is what makes the global state here sound.

#![cfg_attr(not(test), no_std)]

extern crate alloc;
// Only the archive that goes into executables is built to abort, and so can stand alone.
#[cfg(all(panic = "unwind", not(test)))]
extern crate std as _;

mod arrays;
mod clock;
mod collector;
mod continuation;
mod exception;
mod global;
mod memory;
mod object;
mod program;
mod records;
mod services;
mod stack;
#[cfg(panic = "abort")]
mod standalone;
mod start;
mod statistics;
mod threads;
mod x86_64;

pub use start::main;
