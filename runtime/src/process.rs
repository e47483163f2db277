//! How a program starts and ends.

use core::ffi::CStr;

use crate::failure::{SOURCE_NAME, Site, fail};
use crate::global::Global;
use crate::{files, libc, memory, recycler, stack, stdio};

/// The compiled main body of a program. It returns the exit status.
pub type ProgramMain = extern "C" fn() -> i64;

static MAIN: Global<Option<ProgramMain>> = Global::new(None);

/// Runs a program, and ends the process with its status. Run-time errors blame `source_name`.
pub fn run(main: ProgramMain, source_name: &'static CStr) -> ! {
    MAIN.with(|global| *global = Some(main));
    SOURCE_NAME.with(|global| *global = source_name);
    stdio::detect_terminal();
    // These signals would kill the program with its files unflushed. Ignored, they become errors
    // of the write that caused them.
    for signal in [libc::SIGPIPE, libc::SIGXFSZ] {
        // SAFETY: ignoring a signal needs no handler.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }
    memory::tune_allocator();
    recycler::start();
    let stack_size = stack::size();
    memory::limit_to_physical_memory(stack_size);
    stack::switch(stack_size, start)
}

extern "C" fn start() -> ! {
    let status = MAIN.with(|main| *main).map_or(0, |main| main());
    flush_everything();
    check_for_leaks();
    libc::_exit(status as u8 as i32)
}

/// The built-in `exit`.
pub(crate) fn exit(status: i64) {
    flush_everything();
    libc::_exit(status as u8 as i32)
}

/// Nobody reads the output any more, so the program ends as a C program would, by the signal.
pub(crate) fn end_on_closed_pipe() -> ! {
    files::close_all();
    // SAFETY: the default action needs no handler.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_DFL) };
    libc::raise(libc::SIGPIPE);
    libc::_exit(128 + libc::SIGPIPE)
}

fn flush_everything() {
    stdio::flush();
    files::close_all();
}

/// Lets tests of the compiler see that its reference counting is exact, at full speed.
fn check_for_leaks() {
    let leaked = memory::live_objects();
    // SAFETY: the name is a C string, and nothing changes the environment.
    if leaked > 0 && !unsafe { libc::getenv(c"KOUBP_CHECK_LEAKS".as_ptr()) }.is_null() {
        fail(Site::UNKNOWN, format_args!("{leaked} strings or arrays were never freed"));
    }
}
