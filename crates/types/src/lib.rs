//! Types, kinds, classes, the instance trie and the solver.
