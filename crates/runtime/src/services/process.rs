//! What C keeps in variables and structures rather than behind plain functions.

use core::ffi::c_char;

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
    // SAFETY: `getpid` has no requirements.
    unsafe { libc::getpid() }.into()
}

/// In nanoseconds.
#[unsafe(no_mangle)]
extern "C" fn dictum_monotonic_time() -> i64 {
    crate::clock::now().as_nanos() as i64
}
