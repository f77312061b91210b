//! Functions that the library calls through `foreign import ccall`.
//!
//! None of them knows how the heap is laid out, or allocates in it: they work on buffers that
//! Haskell made, and no collection happens while they run.

mod digits;
mod files;
mod integer;
mod process;
mod terminal;
mod text;
mod x86_64;
