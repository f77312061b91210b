//! What the runtime knows of threads, which is little: the scheduler is the library module
//! `Dictum.Thread`, and the stubs call it when something happens that it must hear of.

use core::time::Duration;

use dictum_heap::immediate;

use crate::clock;
use crate::global::Global;

/// A function from an [`Event`] to an action, or zero until the program needs threads.
pub static SCHEDULER: Global<usize> = Global::new(0);
/// Zero if an exception is waiting for the running thread to lift its mask.
pub static NOTHING_PENDING: Global<usize> = Global::new(1);
pub static MAY_PREEMPT: Global<bool> = Global::new(true);
static SLICE_START: Global<Duration> = Global::new(Duration::ZERO);

const TIME_SLICE: Duration = Duration::from_millis(5);

/// The constructors of the scheduler's type of the same name.
#[derive(Clone, Copy)]
pub enum Event {
    OutOfTime,
    MetBlackhole,
    StillBlackhole,
    MaskLifted,
}

impl Event {
    pub const fn pointer(self) -> usize {
        immediate(self as u32) as usize
    }
}

/// Whether to switch threads, now that a collection has finished.
pub fn should_preempt() -> bool {
    if SCHEDULER.get() == 0 || !MAY_PREEMPT.get() {
        return false;
    }
    let now = clock::now();
    let is_due = now - SLICE_START.get() >= TIME_SLICE;
    if is_due {
        SLICE_START.set(now);
    }
    is_due
}

/// Gives the earlier setting. A throw allows preemption again.
#[unsafe(no_mangle)]
extern "C" fn dictum_allow_preemption(is_allowed: i64) -> i64 {
    let earlier = MAY_PREEMPT.get();
    MAY_PREEMPT.set(is_allowed != 0);
    earlier.into()
}

#[unsafe(no_mangle)]
extern "C" fn dictum_set_pending(is_pending: i64) {
    NOTHING_PENDING.set(usize::from(is_pending == 0));
}

/// Whether reading from a file descriptor would return at once.
#[unsafe(no_mangle)]
extern "C" fn dictum_can_read(descriptor: i64) -> i64 {
    let mut wanted = libc::pollfd { fd: descriptor as i32, events: libc::POLLIN, revents: 0 };
    // SAFETY: the pointer is to one local structure.
    (unsafe { libc::poll(&raw mut wanted, 1, 0) } != 0).into()
}
