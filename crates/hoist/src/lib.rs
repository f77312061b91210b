//! Core to fully lazy Core.
