//! What C keeps in variables and structures rather than behind plain functions.

use std::ffi::c_char;

unsafe extern "C" {
    static environ: *const *const c_char;
}

/// The table of the environment's variables, which ends in a null.
#[unsafe(no_mangle)]
extern "C" fn dictum_environment() -> *const *const c_char {
    // SAFETY: there is no other system thread to change it meanwhile.
    unsafe { environ }
}

#[unsafe(no_mangle)]
extern "C" fn dictum_process_number() -> i64 {
    std::process::id().into()
}

/// In nanoseconds.
#[unsafe(no_mangle)]
extern "C" fn dictum_monotonic_time() -> i64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a live `timespec`.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC, &raw mut time) };
    time.tv_sec * 1_000_000_000 + time.tv_nsec
}
