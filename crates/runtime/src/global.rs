//! State that the whole runtime shares.

use core::cell::UnsafeCell;

/// A mutable static. It has the layout of its contents, so that assembly can reach them.
#[repr(transparent)]
pub struct Global<T>(UnsafeCell<T>);

// SAFETY: only the thread that runs Haskell code uses a `Global`.
unsafe impl<T> Sync for Global<T> {}

impl<T> Global<T> {
    pub const fn new(value: T) -> Global<T> {
        Global(UnsafeCell::new(value))
    }

    /// # Safety
    /// No reference from an earlier call may be used again.
    pub unsafe fn borrow<'a>(&'static self) -> &'a mut T {
        unsafe { &mut *self.0.get() }
    }
}

impl<T: Copy> Global<T> {
    pub fn get(&self) -> T {
        // SAFETY: there is one thread, and values that are copied are never borrowed.
        unsafe { *self.0.get() }
    }

    pub fn set(&self, value: T) {
        // SAFETY: as for `get`.
        unsafe { *self.0.get() = value }
    }
}
