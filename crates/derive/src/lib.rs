//! The methods of derived instances, as named syntax.
