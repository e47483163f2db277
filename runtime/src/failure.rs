//! Run-time errors: how they are worded, and how they end the program.

use core::ffi::CStr;
use core::fmt::{self, Write};
use core::mem::MaybeUninit;

use crate::global::Global;
use crate::{files, libc, stdio, writer};

/// `EX_SOFTWARE` of sysexits.h.
const STATUS: i32 = 70;

pub(crate) static SOURCE_NAME: Global<&CStr> = Global::new(c"");

/// The place in the source that a run-time error blames, packed into one argument.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site(i64);

impl Site {
    pub const UNKNOWN: Self = Self(0);

    pub fn new(line: u32, column: u32) -> Self {
        Self(i64::from(line) << 32 | i64::from(column))
    }

    pub fn to_bits(self) -> i64 {
        self.0
    }
}

impl fmt::Display for Site {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.0 >> 32, self.0 as u32)
    }
}

/// The errors that generated code detects by itself. Some come with one or two numbers to quote.
#[repr(i64)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fault {
    DivisionByZero,
    Overflow,
    /// Quotes the index and the length.
    IndexOutOfRange,
    /// Quotes the bits of the float.
    FloatOutOfRange,
    /// Quotes the code point.
    NoSuchCharacter,
    NoFirstCharacter,
    EmptyPop,
    StackOverflow,
}

/// The numbers for a fault's message. Only those that it quotes are set.
pub(crate) type Quoted = [MaybeUninit<i64>; 2];

pub(crate) fn report(quoted: &Quoted, fault: Fault, site: Site) {
    // SAFETY: each fault reads only the numbers that it quotes, which generated code has set.
    let number = |place: usize| unsafe { quoted[place].assume_init() };
    let message = match fault {
        Fault::DivisionByZero => format_args!("division by zero"),
        Fault::Overflow => format_args!("integer overflow"),
        Fault::IndexOutOfRange => {
            format_args!("index {} is out of range for length {}", number(0), number(1))
        }
        Fault::FloatOutOfRange => {
            format_args!("{:?} does not fit an int", f64::from_bits(number(0) as u64))
        }
        Fault::NoSuchCharacter => format_args!("no character has the code point {}", number(0)),
        Fault::NoFirstCharacter => format_args!("ord of an empty string"),
        Fault::EmptyPop => format_args!("pop from an empty array"),
        Fault::StackOverflow => format_args!("stack overflow: the recursion is too deep"),
    };
    fail(site, message)
}

/// Saves what output it can, reports the error and ends the program. It allocates nothing, so it
/// also serves when memory or stack has run out.
#[cold]
pub(crate) fn fail(site: Site, message: fmt::Arguments<'_>) -> ! {
    // A second failure here would only hide the first.
    let _ = stdio::try_flush();
    files::save_all();
    let _ = writer::write_all(libc::STDERR, SOURCE_NAME.with(|name| name.to_bytes()));
    let _ = match site {
        Site::UNKNOWN => writeln!(StandardError, ": runtime error: {message}"),
        site => writeln!(StandardError, ":{site}: runtime error: {message}"),
    };
    libc::_exit(STATUS)
}

struct StandardError;

impl Write for StandardError {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        writer::write_all(libc::STDERR, text.as_bytes()).map_err(|_| fmt::Error)
    }
}
