//! The syntax tree once every name is resolved.
