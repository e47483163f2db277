//! What an executable needs in place of Rust's standard library: `main`, an allocator, and a
//! panic handler.

use core::alloc::{GlobalAlloc, Layout};
use core::ffi::{CStr, c_char, c_int};
use core::panic::PanicInfo;

use crate::failure::{Site, fail};
use crate::libc;

unsafe extern "C" {
    safe fn koubp_main() -> i64;
    static koubp_source_name: c_char;
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    extern "C" fn program() -> i64 {
        koubp_main()
    }
    // SAFETY: the compiler defines the name as a constant C string.
    crate::run(program, unsafe { CStr::from_ptr(&raw const koubp_source_name) })
}

struct Malloc;

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

// SAFETY: `malloc` aligns to 16 bytes, and the runtime allocates nothing that needs more.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        libc::malloc(layout.size()).cast()
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: the block came from `alloc` or `realloc`.
        unsafe { libc::free(block.cast()) }
    }

    unsafe fn realloc(&self, block: *mut u8, _: Layout, size: usize) -> *mut u8 {
        // SAFETY: the block came from `alloc` or `realloc`.
        unsafe { libc::realloc(block.cast(), size).cast() }
    }
}

#[panic_handler]
fn on_panic(panic: &PanicInfo<'_>) -> ! {
    fail(Site::UNKNOWN, format_args!("a bug in the Koubp runtime: {}", panic.message()))
}

// The precompiled `core` and `alloc` mention these two, though nothing here unwinds. Defining them
// keeps libgcc_s out of built programs.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

core::arch::global_asm!(".weak _Unwind_Resume", ".hidden _Unwind_Resume", "_Unwind_Resume:");
