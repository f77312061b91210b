//! A terminal's echo and line editing. Whatever a program changes is put back when it exits.

use core::mem::MaybeUninit;

use super::files::system_call;
use crate::global::Global;

static ORIGINAL: Global<Option<(i32, libc::termios)>> = Global::new(None);

fn settings(descriptor: i32) -> Option<libc::termios> {
    let mut settings = MaybeUninit::zeroed();
    let is_terminal = unsafe { libc::tcgetattr(descriptor, settings.as_mut_ptr()) } == 0;
    is_terminal.then(|| unsafe { settings.assume_init() })
}

fn apply(descriptor: i32, settings: &libc::termios) -> i64 {
    system_call(|| unsafe { libc::tcsetattr(descriptor, libc::TCSANOW, settings) }.into())
}

extern "C" fn restore() {
    if let Some((descriptor, settings)) = ORIGINAL.get() {
        apply(descriptor, &settings);
    }
}

/// Does nothing to a file that is not a terminal.
fn switch(descriptor: i32, flag: libc::tcflag_t, is_on: bool) -> i64 {
    let Some(mut settings) = settings(descriptor) else { return 0 };
    if ORIGINAL.get().is_none() {
        ORIGINAL.set(Some((descriptor, settings)));
        unsafe { libc::atexit(restore) };
    }
    settings.c_lflag = if is_on { settings.c_lflag | flag } else { settings.c_lflag & !flag };
    settings.c_cc[libc::VMIN] = 1;
    settings.c_cc[libc::VTIME] = 0;
    apply(descriptor, &settings)
}

#[unsafe(no_mangle)]
extern "C" fn dictum_is_terminal(descriptor: i32) -> i64 {
    settings(descriptor).is_some().into()
}

#[unsafe(no_mangle)]
extern "C" fn dictum_has_echo(descriptor: i32) -> i64 {
    settings(descriptor).is_some_and(|settings| settings.c_lflag & libc::ECHO != 0).into()
}

#[unsafe(no_mangle)]
extern "C" fn dictum_set_echo(descriptor: i32, is_on: bool) -> i64 {
    switch(descriptor, libc::ECHO, is_on)
}

#[unsafe(no_mangle)]
extern "C" fn dictum_set_line_editing(descriptor: i32, is_on: bool) -> i64 {
    switch(descriptor, libc::ICANON, is_on)
}
