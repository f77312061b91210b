//! The syntax tree, and the language extensions.
