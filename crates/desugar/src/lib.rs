//! The typed tree to Core with placeholders.
