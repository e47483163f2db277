//! State that lives as long as the program.

use core::cell::UnsafeCell;

/// A mutable static without a lock, since a Koubp program has one thread.
pub(crate) struct Global<T>(UnsafeCell<T>);

// SAFETY: only the thread that calls `run` touches the globals.
unsafe impl<T> Sync for Global<T> {}

impl<T> Global<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    /// `action` must not use this global again. Only a run-time error does, to flush output, and it
    /// never returns to the borrower that it interrupted.
    #[inline(always)]
    pub(crate) fn with<R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: there is one thread, and borrows do not nest.
        action(unsafe { &mut *self.0.get() })
    }

    pub(crate) const fn as_ptr(&self) -> *mut T {
        self.0.get()
    }
}
