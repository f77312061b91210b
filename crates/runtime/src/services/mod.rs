//! Functions that the library calls through `foreign import ccall`.
