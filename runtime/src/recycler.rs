//! Keeps a few freed blocks of each small size for the next string or array of that size.
//!
//! Most strings and arrays are small and die young. Unlike `free`, we are told the size of a block.

use core::ptr::NonNull;

use crate::global::Global;
use crate::{libc, memory};

/// Sizes are rounded up to a multiple of this.
const GRAIN: usize = 16;
const SHELF_COUNT: usize = 32;
const BLOCKS_PER_SHELF: usize = 64;

/// A list of free blocks, each of which starts with the address of the next.
#[derive(Clone, Copy)]
struct Shelf {
    first: Option<NonNull<u8>>,
    room: usize,
}

static SHELVES: Global<[Shelf; SHELF_COUNT]> = Global::new([Shelf { first: None, room: 0 }; _]);

/// Until this is called, nothing is kept. A preloaded allocator, as valgrind's is, sees every block.
pub(crate) fn start() {
    // SAFETY: the name is a C string, and nothing changes the environment.
    if unsafe { libc::getenv(c"LD_PRELOAD".as_ptr()) }.is_null() {
        SHELVES.with(|shelves| shelves.fill(Shelf { first: None, room: BLOCKS_PER_SHELF }));
    }
}

/// The size of the block for an object of `size` bytes.
pub(crate) fn block_size(size: usize) -> usize {
    size.saturating_add(GRAIN - 1) / GRAIN * GRAIN
}

#[inline]
pub(crate) fn allocate(size: usize) -> NonNull<u8> {
    let kept = SHELVES.with(|shelves| {
        let shelf = shelves.get_mut(block_size(size) / GRAIN)?;
        let block = shelf.first?;
        // SAFETY: `free` wrote the link.
        (shelf.first, shelf.room) = (unsafe { block.cast().read() }, shelf.room + 1);
        Some(block)
    });
    kept.unwrap_or_else(|| memory::checked(libc::malloc(block_size(size))))
}

/// # Safety
/// `block` came from `malloc`, has [`block_size`] bytes for a `size` above zero, and is not used again.
#[inline]
pub(crate) unsafe fn free(block: NonNull<u8>, size: usize) {
    SHELVES.with(|shelves| match shelves.get_mut(block_size(size) / GRAIN) {
        Some(shelf) if shelf.room > 0 => {
            // SAFETY: the block is ours now, and large and aligned enough for a link.
            unsafe { block.cast().write(shelf.first) };
            (shelf.first, shelf.room) = (Some(block), shelf.room - 1);
        }
        // SAFETY: by the caller's promise.
        _ => unsafe { libc::free(block.as_ptr().cast()) },
    });
}
