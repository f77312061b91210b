//! The layout of heap objects.
