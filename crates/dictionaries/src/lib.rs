//! Placeholders to parameters, selections and instances.
