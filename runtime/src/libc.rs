//! The few parts of the C library that the runtime uses, as they are in glibc on 64-bit Linux.

use core::ffi::{CStr, c_char, c_int, c_uint, c_void};
use core::fmt;

pub(crate) const STDIN: c_int = 0;
pub(crate) const STDOUT: c_int = 1;
pub(crate) const STDERR: c_int = 2;

pub(crate) const O_RDONLY: c_int = 0;
pub(crate) const O_RDWR: c_int = 0o2;
pub(crate) const O_CREAT: c_int = 0o100;
pub(crate) const O_APPEND: c_int = 0o2000;
pub(crate) const F_OK: c_int = 0;
pub(crate) const F_DUPFD: c_int = 0;
pub(crate) const AT_EMPTY_PATH: c_int = 0x1000;
pub(crate) const STATX_INO: c_uint = 0x100;
pub(crate) const POLLIN: i16 = 1;
pub(crate) const POLLOUT: i16 = 4;

pub(crate) const SIGSEGV: c_int = 11;
pub(crate) const SIGPIPE: c_int = 13;
pub(crate) const SIGXFSZ: c_int = 25;
pub(crate) const SIG_DFL: usize = 0;
pub(crate) const SIG_IGN: usize = 1;
pub(crate) const SA_SIGINFO: c_int = 4;
pub(crate) const SA_ONSTACK: c_int = 0x0800_0000;

pub(crate) const PROT_NONE: c_int = 0;
pub(crate) const PROT_READ_WRITE: c_int = 3;
pub(crate) const MAP_PRIVATE_ANONYMOUS: c_int = 0x22;
pub(crate) const MAP_NORESERVE: c_int = 0x4000;
pub(crate) const MAP_STACK: c_int = 0x2_0000;
pub(crate) const MAP_FAILED: usize = usize::MAX;
pub(crate) const RLIMIT_DATA: c_int = 2;
pub(crate) const RLIMIT_AS: c_int = 9;
pub(crate) const SC_PAGESIZE: c_int = 30;
pub(crate) const SC_PHYS_PAGES: c_int = 85;
pub(crate) const M_TRIM_THRESHOLD: c_int = -1;
pub(crate) const M_MMAP_THRESHOLD: c_int = -3;

#[repr(C)]
pub(crate) struct PollDescriptor {
    pub descriptor: c_int,
    pub events: i16,
    pub returned: i16,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub soft: u64,
    pub hard: u64,
}

#[repr(C)]
pub(crate) struct SignalAction {
    pub handler: extern "C" fn(c_int, &SignalInfo, *mut c_void),
    pub mask: [u64; 16],
    pub flags: c_int,
    pub restorer: usize,
}

/// The start of `siginfo_t`, as filled in for a memory fault.
#[repr(C)]
pub(crate) struct SignalInfo {
    header: [c_int; 4],
    pub address: usize,
}

#[repr(C)]
pub(crate) struct SignalStack {
    pub base: *mut c_void,
    pub flags: c_int,
    pub size: usize,
}

/// `ucontext_t`: how it starts on every machine, and room for the largest rest.
#[repr(C, align(16))]
pub(crate) struct Context {
    flags: u64,
    link: usize,
    pub stack: SignalStack,
    rest: [u64; 1024],
}

/// `struct statx` as words, and which of them tell one file from another.
pub(crate) type FileStatus = [u64; 32];
pub(crate) const STATUS_INODE: usize = 4;
pub(crate) const STATUS_DEVICE: usize = 17;

// The functions marked `safe` take no pointers other than references, and cannot harm memory.
unsafe extern "C" {
    pub(crate) safe fn malloc(size: usize) -> *mut c_void;
    pub(crate) safe fn calloc(count: usize, size: usize) -> *mut c_void;
    pub(crate) fn realloc(block: *mut c_void, size: usize) -> *mut c_void;
    pub(crate) fn free(block: *mut c_void);
    pub(crate) safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
    pub(crate) fn mmap(
        at: *mut c_void,
        size: usize,
        access: c_int,
        flags: c_int,
        descriptor: c_int,
        offset: i64,
    ) -> *mut c_void;
    pub(crate) fn mprotect(start: *mut c_void, size: usize, access: c_int) -> c_int;
    pub(crate) fn memchr(bytes: *const c_void, byte: c_int, size: usize) -> *const c_void;

    pub(crate) fn open(path: *const c_char, flags: c_int, ...) -> c_int;
    pub(crate) fn fcntl(descriptor: c_int, command: c_int, ...) -> c_int;
    pub(crate) safe fn close(descriptor: c_int) -> c_int;
    pub(crate) fn read(descriptor: c_int, buffer: *mut c_void, size: usize) -> isize;
    pub(crate) fn pread(descriptor: c_int, buffer: *mut c_void, size: usize, offset: i64) -> isize;
    pub(crate) fn write(descriptor: c_int, buffer: *const c_void, size: usize) -> isize;
    pub(crate) fn poll(descriptors: *mut PollDescriptor, count: u64, timeout: c_int) -> c_int;
    pub(crate) fn access(path: *const c_char, mode: c_int) -> c_int;
    pub(crate) fn unlink(path: *const c_char) -> c_int;
    pub(crate) fn statx(
        descriptor: c_int,
        path: *const c_char,
        flags: c_int,
        mask: c_uint,
        status: &mut FileStatus,
    ) -> c_int;
    pub(crate) safe fn isatty(descriptor: c_int) -> c_int;

    pub(crate) fn signal(signal: c_int, handler: usize) -> usize;
    pub(crate) fn sigaction(signal: c_int, action: &SignalAction, old: *mut SignalAction) -> c_int;
    pub(crate) fn sigaltstack(stack: &SignalStack, old: *mut SignalStack) -> c_int;
    pub(crate) safe fn raise(signal: c_int) -> c_int;
    pub(crate) fn getcontext(context: *mut Context) -> c_int;
    pub(crate) fn makecontext(
        context: *mut Context,
        start: extern "C" fn() -> !,
        count: c_int,
        ...
    );
    pub(crate) fn setcontext(context: *const Context) -> c_int;

    pub(crate) safe fn getrlimit(resource: c_int, limit: &mut Limit) -> c_int;
    pub(crate) safe fn setrlimit(resource: c_int, limit: &Limit) -> c_int;
    pub(crate) safe fn sysconf(name: c_int) -> i64;
    pub(crate) fn getenv(name: *const c_char) -> *const c_char;
    pub(crate) safe fn _exit(status: c_int) -> !;
    safe fn strerror(number: c_int) -> *const c_char;
    safe fn __errno_location() -> *mut c_int;
}

/// Why a system call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Errno(pub c_int);

impl Errno {
    pub(crate) const NOT_PERMITTED: Self = Self(1);
    pub(crate) const INTERRUPTED: Self = Self(4);
    pub(crate) const BAD_DESCRIPTOR: Self = Self(9);
    pub(crate) const WOULD_BLOCK: Self = Self(11);
    pub(crate) const ACCESS_DENIED: Self = Self(13);
    pub(crate) const INVALID: Self = Self(22);
    pub(crate) const EXECUTABLE_BUSY: Self = Self(26);
    pub(crate) const NOT_SEEKABLE: Self = Self(29);
    pub(crate) const READ_ONLY_FILE_SYSTEM: Self = Self(30);
    pub(crate) const BROKEN_PIPE: Self = Self(32);

    /// Reads C's convention, where a negative result means that `errno` has the reason.
    pub(crate) fn check<T: PartialOrd + Default>(result: T) -> Result<T, Self> {
        // SAFETY: libc returns the address of this thread's `errno`.
        if result < T::default() { Err(Self(unsafe { *__errno_location() })) } else { Ok(result) }
    }
}

impl fmt::Display for Errno {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: `strerror` returns a C string for any number, valid until its next call.
        let text = unsafe { CStr::from_ptr(strerror(self.0)) };
        formatter.write_str(text.to_str().unwrap_or("unknown error"))
    }
}

/// Repeats a read or write that was interrupted, or that found a non-blocking descriptor not ready.
pub(crate) fn retry(
    descriptor: c_int,
    events: i16,
    mut call: impl FnMut() -> isize,
) -> Result<usize, Errno> {
    loop {
        match Errno::check(call()) {
            Err(Errno::INTERRUPTED) => {}
            Err(Errno::WOULD_BLOCK) => {
                // SAFETY: the pointer is to one descriptor, as the count says.
                unsafe { poll(&mut PollDescriptor { descriptor, events, returned: 0 }, 1, -1) };
            }
            result => return result.map(isize::unsigned_abs),
        }
    }
}

pub(crate) fn limit(resource: c_int) -> Limit {
    let mut limit = Limit { soft: u64::MAX, hard: u64::MAX };
    getrlimit(resource, &mut limit);
    limit
}

pub(crate) fn find_byte(bytes: &[u8], byte: u8) -> Option<usize> {
    // SAFETY: the pointer and the size are those of one slice.
    let found = unsafe { memchr(bytes.as_ptr().cast(), byte.into(), bytes.len()) };
    (!found.is_null()).then(|| found.addr() - bytes.as_ptr().addr())
}
