//! The system calls behind handles. Each returns the negated error number if it fails, and is tried
//! again if a signal interrupts it.

use alloc::vec::Vec;
use core::ffi::c_char;
use core::mem::MaybeUninit;

use crate::global::Global;

/// Haskell lets a file have one writer or many readers within a program.
struct Lock {
    descriptor: i32,
    file: (libc::dev_t, libc::ino_t),
    is_writer: bool,
}

fn locks() -> &'static mut Vec<Lock> {
    static LOCKS: Global<Vec<Lock>> = Global::new(Vec::new());
    // SAFETY: each caller is done with the list by the end of its statement.
    unsafe { LOCKS.borrow() }
}

pub fn system_call(mut call: impl FnMut() -> i64) -> i64 {
    loop {
        let result = call();
        if result >= 0 {
            return result;
        }
        match unsafe { *libc::__errno_location() } {
            libc::EINTR => {}
            number => return -i64::from(number),
        }
    }
}

fn status(descriptor: i32) -> Result<libc::stat, i64> {
    let mut status = MaybeUninit::uninit();
    match system_call(|| unsafe { libc::fstat(descriptor, status.as_mut_ptr()) }.into()) {
        0 => Ok(unsafe { status.assume_init() }),
        error => Err(error),
    }
}

/// The constructors of Haskell's `IOMode`.
const READ: usize = 0;
const WRITE: usize = 1;
const FLAGS: [i32; 4] = [
    libc::O_RDONLY,
    libc::O_WRONLY | libc::O_CREAT,
    libc::O_WRONLY | libc::O_CREAT | libc::O_APPEND,
    libc::O_RDWR | libc::O_CREAT,
];

/// # Safety
/// The path ends in a zero.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_open(path: *const c_char, mode: usize) -> i64 {
    let flags = FLAGS[mode] | libc::O_NOCTTY | libc::O_CLOEXEC;
    let descriptor = system_call(|| unsafe { libc::open(path, flags, 0o666) }.into());
    if descriptor < 0 {
        return descriptor;
    }
    claim(descriptor as i32, mode).map_or_else(
        |error| {
            dictum_close(descriptor as i32);
            error
        },
        |()| descriptor,
    )
}

/// Locks a file, and only then empties it if it is to be written.
fn claim(descriptor: i32, mode: usize) -> Result<(), i64> {
    let status = status(descriptor)?;
    match status.st_mode & libc::S_IFMT {
        libc::S_IFDIR => return Err(-i64::from(libc::EISDIR)),
        libc::S_IFREG => {}
        _ => return Ok(()),
    }
    let (file, is_writer) = ((status.st_dev, status.st_ino), mode != READ);
    if locks().iter().any(|lock| lock.file == file && (lock.is_writer || is_writer)) {
        return Err(-i64::from(libc::EBUSY));
    }
    locks().push(Lock { descriptor, file, is_writer });
    match if mode == WRITE { dictum_set_file_size(descriptor, 0) } else { 0 } {
        0 => Ok(()),
        error => Err(error),
    }
}

/// Makes an empty file, and fails if there is one already.
///
/// # Safety
/// The path ends in a zero.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_create(path: *const c_char, permissions: u32) -> i64 {
    let flags = libc::O_WRONLY | libc::O_CREAT | libc::O_EXCL;
    match system_call(|| unsafe { libc::open(path, flags, permissions) }.into()) {
        error if error < 0 => error,
        descriptor => dictum_close(descriptor as i32),
    }
}

#[unsafe(no_mangle)]
extern "C" fn dictum_close(descriptor: i32) -> i64 {
    locks().retain(|lock| lock.descriptor != descriptor);
    system_call(|| unsafe { libc::close(descriptor) }.into())
}

/// Copies a descriptor over another, or to a new one if the target is negative.
#[unsafe(no_mangle)]
extern "C" fn dictum_duplicate(source: i32, target: i32) -> i64 {
    if target < 0 {
        return system_call(|| unsafe { libc::fcntl(source, libc::F_DUPFD_CLOEXEC, 0) }.into());
    }
    system_call(|| unsafe { libc::dup2(source, target) }.into())
}

/// Reads at least one byte, unless the input has ended.
///
/// # Safety
/// The stretch lies within the buffer.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_read(file: i32, buffer: *mut u8, offset: usize, count: usize) -> i64 {
    system_call(|| unsafe { libc::read(file, buffer.add(offset).cast(), count) } as i64)
}

/// Writes the whole stretch.
///
/// # Safety
/// The stretch lies within the buffer.
#[unsafe(no_mangle)]
unsafe extern "C" fn dictum_write(file: i32, buffer: *mut u8, offset: usize, count: usize) -> i64 {
    let mut done = 0;
    while done < count {
        let start = buffer.wrapping_add(offset + done);
        match system_call(|| unsafe { libc::write(file, start.cast(), count - done) } as i64) {
            error if error < 0 => return error,
            written => done += written as usize,
        }
    }
    0
}

#[unsafe(no_mangle)]
extern "C" fn dictum_seek(descriptor: i32, offset: i64, origin: i32) -> i64 {
    system_call(|| unsafe { libc::lseek(descriptor, offset, origin) })
}

/// Only a regular file has a size.
#[unsafe(no_mangle)]
extern "C" fn dictum_file_size(descriptor: i32) -> i64 {
    match status(descriptor) {
        Ok(status) if status.st_mode & libc::S_IFMT == libc::S_IFREG => status.st_size,
        Ok(_) => -i64::from(libc::ESPIPE),
        Err(error) => error,
    }
}

#[unsafe(no_mangle)]
extern "C" fn dictum_set_file_size(descriptor: i32, size: i64) -> i64 {
    system_call(|| unsafe { libc::ftruncate(descriptor, size) }.into())
}

/// 1 if a read would not block within this time, and 0 if it would. A negative time is for ever.
#[unsafe(no_mangle)]
extern "C" fn dictum_wait_for_input(descriptor: i32, milliseconds: i32) -> i64 {
    let mut request = libc::pollfd { fd: descriptor, events: libc::POLLIN, revents: 0 };
    system_call(|| unsafe { libc::poll(&raw mut request, 1, milliseconds) }.into())
}
