//! Named syntax to a typed tree.
