//! The program's stack: large enough for deep recursion, with overflow turned into an error.

use core::ffi::{c_int, c_void};
use core::mem::MaybeUninit;
use core::ops::Range;
use core::ptr;

use crate::failure::{self, Fault, Site};
use crate::global::Global;
use crate::{libc, memory};

/// A kibibyte for each of a million calls. Only the pages that get used take memory.
const LARGEST_SIZE: u64 = 1 << 30;
const MEBIBYTE: usize = 1 << 20;
/// Generated code touches each page of a large frame, and no frame of libc is this large, so
/// nothing can step over the guard.
const GUARD_SIZE: usize = MEBIBYTE;
const SIGNAL_STACK_SIZE: usize = MEBIBYTE;

static GUARD: Global<Range<usize>> = Global::new(0..0);

/// A quarter of the memory that the process may have, so that most is left for the heap.
pub(crate) fn size() -> usize {
    let allowed = libc::limit(libc::RLIMIT_AS).soft.min(libc::limit(libc::RLIMIT_DATA).soft);
    (LARGEST_SIZE.min(allowed / 4) as usize).next_multiple_of(MEBIBYTE)
}

/// Runs `start` on a new stack of `size` bytes. A thread would do too, but glibc's allocator is
/// faster in a process that has never had a second one.
pub(crate) fn switch(size: usize, start: extern "C" fn() -> !) -> ! {
    let base = map(GUARD_SIZE + size);
    GUARD.with(|guard| *guard = base.addr()..base.addr() + GUARD_SIZE);
    catch_overflow();
    let mut context = MaybeUninit::<libc::Context>::zeroed();
    let context = context.as_mut_ptr();
    // SAFETY: the mapping is ours alone and is never unmapped; the guard is its lowest part. The
    // context is made to go on at `start`, so `getcontext` does not return a second time.
    unsafe {
        libc::mprotect(base, GUARD_SIZE, libc::PROT_NONE);
        libc::getcontext(context);
        (*context).stack = libc::SignalStack { base: base.byte_add(GUARD_SIZE), flags: 0, size };
        libc::makecontext(context, start, 0);
        libc::setcontext(context);
    }
    failure::fail(Site::UNKNOWN, format_args!("cannot start the program"))
}

/// Makes a fault in the guard a run-time error.
fn catch_overflow() {
    let stack =
        libc::SignalStack { base: map(SIGNAL_STACK_SIZE), flags: 0, size: SIGNAL_STACK_SIZE };
    let flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
    let action = libc::SignalAction { handler: on_fault, mask: [0; _], flags, restorer: 0 };
    // SAFETY: the signal stack is never unmapped, and the handler has the form that the flags name.
    unsafe {
        libc::sigaltstack(&stack, ptr::null_mut());
        libc::sigaction(libc::SIGSEGV, &action, ptr::null_mut());
    }
}

extern "C" fn on_fault(signal: c_int, fault: &libc::SignalInfo, _context: *mut c_void) {
    if GUARD.with(|guard| guard.contains(&fault.address)) {
        failure::report(&[MaybeUninit::uninit(); 2], Fault::StackOverflow, Site::UNKNOWN);
    }
    // Any other fault is a bug of ours. Returning repeats it, now with the usual crash.
    // SAFETY: the default action needs no handler.
    unsafe { libc::signal(signal, libc::SIG_DFL) };
}

fn map(size: usize) -> *mut c_void {
    let flags = libc::MAP_PRIVATE_ANONYMOUS | libc::MAP_NORESERVE | libc::MAP_STACK;
    // SAFETY: with no address given, the system picks memory that nothing else uses.
    let base = unsafe { libc::mmap(ptr::null_mut(), size, libc::PROT_READ_WRITE, flags, -1, 0) };
    if base.addr() == libc::MAP_FAILED {
        memory::out_of_memory();
    }
    base
}
