//! The tree that inference leaves, with its placeholders and proofs.
