//! Allocation that ends in a run-time error, not a crash, when memory runs out.

use alloc::vec::Vec;
use core::ffi::c_void;
use core::ptr::NonNull;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::failure::{Site, fail};
use crate::{libc, recycler};

/// How many strings and arrays are on the heap.
static LIVE_OBJECTS: AtomicUsize = AtomicUsize::new(0);

pub(crate) fn live_objects() -> usize {
    LIVE_OBJECTS.load(Relaxed)
}

/// A load and a store rather than an atomic addition: there is one thread, and this is hot.
fn count_objects(change: isize) {
    LIVE_OBJECTS.store(live_objects().wrapping_add_signed(change), Relaxed);
}

/// Allocates a string or an array that starts with `header` and has `extra` bytes after it.
pub(crate) fn allocate_object<T>(header: T, extra: usize) -> NonNull<T> {
    let object = recycler::allocate(size_of::<T>().saturating_add(extra)).cast();
    count_objects(1);
    // SAFETY: the block is large enough, and `malloc` aligns it for any header.
    unsafe { object.write(header) };
    object
}

/// # Safety
/// `object` has `extra` bytes after its header, came from this module, and is not used again.
pub(crate) unsafe fn free_object<T>(object: NonNull<T>, extra: usize) {
    count_objects(-1);
    // SAFETY: by the caller's promise.
    unsafe { recycler::free(object.cast(), size_of::<T>() + extra) }
}

/// Gives an object `extra` bytes after its header, at a new place if need be.
///
/// # Safety
/// `object` came from this module, and is not used again.
pub(crate) unsafe fn resize_object<T>(object: NonNull<T>, extra: usize) -> NonNull<T> {
    let size = recycler::block_size(size_of::<T>().saturating_add(extra));
    // SAFETY: by the caller's promise.
    checked(unsafe { libc::realloc(object.as_ptr().cast(), size) }).cast()
}

/// Takes the result of `malloc` or one of its kin.
#[inline]
pub(crate) fn checked(block: *mut c_void) -> NonNull<u8> {
    NonNull::new(block.cast()).unwrap_or_else(|| out_of_memory())
}

pub(crate) fn reserve<T>(vector: &mut Vec<T>, additional: usize) {
    if vector.try_reserve(additional).is_err() {
        out_of_memory();
    }
}

#[cold]
pub(crate) fn out_of_memory() -> ! {
    fail(Site::UNKNOWN, format_args!("out of memory"))
}

/// A table that is freed and made again should not go back to the system in between.
pub(crate) fn tune_allocator() {
    libc::mallopt(libc::M_TRIM_THRESHOLD, 32 << 20);
    libc::mallopt(libc::M_MMAP_THRESHOLD, 8 << 20);
}

/// Linux promises more memory than it has, and kills a process that takes it up on that. With a
/// limit a little under the machine's memory, `malloc` fails first and the output is saved.
pub(crate) fn limit_to_physical_memory(stack_size: usize) {
    let pages = u64::try_from(libc::sysconf(libc::SC_PHYS_PAGES));
    if let (Ok(pages), Ok(page_size)) = (pages, u64::try_from(libc::sysconf(libc::SC_PAGESIZE))) {
        let mut limit = libc::limit(libc::RLIMIT_DATA);
        limit.soft = limit.soft.min(pages * page_size / 4 * 3 + stack_size as u64);
        libc::setrlimit(libc::RLIMIT_DATA, &limit);
    }
}

/// Copies between slices of one length. Most pieces of text are a few bytes, for which two
/// overlapping moves cost less than a call of `memcpy`.
#[inline(always)]
pub(crate) fn copy(source: &[u8], target: &mut [u8]) {
    #[inline(always)]
    fn copy_ends<const SIZE: usize>(source: &[u8], target: &mut [u8]) {
        let last = source.len() - SIZE;
        target[..SIZE].copy_from_slice(&source[..SIZE]);
        target[last..last + SIZE].copy_from_slice(&source[last..]);
    }
    match source.len() {
        1 => target[0] = source[0],
        2..4 => copy_ends::<2>(source, target),
        4..8 => copy_ends::<4>(source, target),
        8..=16 => copy_ends::<8>(source, target),
        _ => target.copy_from_slice(source),
    }
}
