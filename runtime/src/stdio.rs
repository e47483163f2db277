//! Standard input and standard output.

use core::fmt::{self, Write};

use crate::characters::Characters;
use crate::convert::Decimal;
use crate::failure::{Site, fail};
use crate::global::Global;
use crate::libc::{self, Errno};
use crate::reader::Reader;
use crate::text::{Borrowed, Text};
use crate::writer::Writer;
use crate::{process, strings};

static INPUT: Global<Reader> = Global::new(Reader::of_stream(libc::STDIN));
static OUTPUT: Global<Writer> = Global::new(Writer::new(libc::STDOUT));
static IS_TERMINAL: Global<bool> = Global::new(false);

pub(crate) fn detect_terminal() {
    IS_TERMINAL.with(|is_terminal| *is_terminal = libc::isatty(libc::STDOUT) == 1);
}

pub(crate) fn read_line(site: Site) -> Text {
    INPUT.with(Reader::read_line).unwrap_or_else(|errno| cannot_read(errno, site))
}

pub(crate) fn is_at_end(site: Site) -> bool {
    INPUT.with(Reader::is_at_end).unwrap_or_else(|errno| cannot_read(errno, site))
}

pub(crate) fn print_string(text: Borrowed<Text>) {
    print(text.characters());
}

pub(crate) fn print_character(code: i64) {
    strings::with_character(code, print);
}

pub(crate) fn print_int(value: i64) {
    let decimal = Decimal::new(value);
    written(OUTPUT.with(|output| output.write_with(decimal.len(), |room| decimal.write(room))));
}

pub(crate) fn print_float(value: f64) {
    let _infallible = write!(StandardOutput, "{value:?}");
}

pub(crate) fn flush() {
    written(try_flush());
}

pub(crate) fn try_flush() -> Result<(), Errno> {
    OUTPUT.with(Writer::flush)
}

#[inline]
fn print(characters: Characters<'_>) {
    written(OUTPUT.with(|output| characters.encode(|bytes| output.write(bytes))));
    if IS_TERMINAL.with(|is_terminal| *is_terminal) {
        flush_at_line_end(characters);
    }
}

#[cold]
fn flush_at_line_end(printed: Characters<'_>) {
    if printed.codes().any(|code| code == u32::from(b'\n')) {
        flush();
    }
}

#[inline]
fn written(result: Result<(), Errno>) {
    if let Err(errno) = result {
        cannot_write(errno)
    }
}

#[cold]
fn cannot_write(errno: Errno) -> ! {
    if errno == Errno::BROKEN_PIPE {
        process::end_on_closed_pipe()
    }
    fail(Site::UNKNOWN, format_args!("cannot write to standard output: {errno}"))
}

fn cannot_read(errno: Errno, site: Site) -> ! {
    fail(site, format_args!("cannot read standard input: {errno}"))
}

struct StandardOutput;

impl Write for StandardOutput {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        written(OUTPUT.with(|output| output.write(text.as_bytes())));
        Ok(())
    }
}
