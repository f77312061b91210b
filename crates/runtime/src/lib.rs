//! The collector, exceptions, threads, I/O and big numbers.

mod services;
