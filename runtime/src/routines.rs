//! The one list of what generated code may call. Symbols, signatures and the JIT's addresses all
//! come from it.

use crate::array::Array;
use crate::failure::{Fault, Quoted, Site};
use crate::text::{Borrowed, Text};
use crate::{array, convert, failure, files, process, stdio, strings};

/// How a value travels to or from a routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passed {
    /// An int, or the address of a string or an array.
    Word,
    Float,
    Bool,
    /// Where the call stands in the source; always the last parameter.
    Site,
    Nothing,
}

trait Passable {
    const PASSED: Passed;
}

macro_rules! passed_as {
    ($passed:ident: $($type:ty),*) => {
        $(impl Passable for $type {
            const PASSED: Passed = Passed::$passed;
        })*
    };
}

passed_as!(Word: i64, Fault, &Quoted, Text, Array, Borrowed<Text>, Borrowed<Array>);
passed_as!(Float: f64);
passed_as!(Bool: bool);
passed_as!(Site: Site);
passed_as!(Nothing: ());

macro_rules! routines {
    ($($routine:ident $name:ident($($parameter:ident: $type:ty),*) -> $result:ty = $body:path;)*) => {
        /// A function of the runtime.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Routine {
            $($routine,)*
        }

        impl Routine {
            pub const ALL: &[Self] = &[$(Self::$routine,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$routine => stringify!($name),)*
                }
            }

            /// Its name in [`OBJECT`](crate::OBJECT).
            pub fn symbol(self) -> &'static str {
                match self {
                    $(Self::$routine => concat!("koubp_", stringify!($name)),)*
                }
            }

            /// Its address in this process.
            pub fn address(self) -> *const u8 {
                match self {
                    $(Self::$routine => $name as *const u8,)*
                }
            }

            pub fn parameters(self) -> &'static [Passed] {
                match self {
                    $(Self::$routine => &[$(<$type>::PASSED),*],)*
                }
            }

            pub fn result(self) -> Passed {
                match self {
                    $(Self::$routine => <$result>::PASSED,)*
                }
            }
        }

        $(
            #[cfg_attr(standalone, unsafe(export_name = concat!("koubp_", stringify!($name))))]
            extern "C" fn $name($($parameter: $type),*) -> $result {
                $body($($parameter),*)
            }
        )*
    };
}

// A `Borrowed` parameter stays the caller's. Any other string or array, passed or returned, changes
// hands.
routines! {
    NewString new_string(capacity: i64) -> Text = strings::with_capacity;
    AppendString append_string(text: Text, piece: Borrowed<Text>) -> Text = strings::append_string;
    AppendInt append_int(text: Text, value: i64) -> Text = strings::append_int;
    AppendFloat append_float(text: Text, value: f64) -> Text = strings::append_float;
    AppendCharacter append_character(text: Text, code: i64) -> Text = strings::append_character;
    StringOfCharacter string_of_character(code: i64) -> Text = strings::of_character;
    Substring substring(text: Borrowed<Text>, start: i64, end: i64) -> Text = strings::substring;
    StringsEqual strings_equal(left: Borrowed<Text>, right: Borrowed<Text>) -> bool = strings::equal;
    SubstringEquals substring_equals(text: Borrowed<Text>, start: i64, end: i64, other: Borrowed<Text>) -> bool = strings::substring_equals;
    CompareStrings compare_strings(left: Borrowed<Text>, right: Borrowed<Text>) -> i64 = strings::compare;
    FreeString free_string(text: Borrowed<Text>) -> () = Text::free;

    ParseInt parse_int(text: Borrowed<Text>, site: Site) -> i64 = convert::to_int;
    ParseFloat parse_float(text: Borrowed<Text>, site: Site) -> f64 = convert::to_float;
    ParseBool parse_bool(text: Borrowed<Text>, site: Site) -> bool = convert::to_bool;
    IsInt is_int(text: Borrowed<Text>) -> bool = convert::is_int;
    IsFloat is_float(text: Borrowed<Text>) -> bool = convert::is_float;
    FormatFloat format_float(value: f64, digits: i64, site: Site) -> Text = convert::format_float;

    NewArray new_array(shape: i64, length: i64) -> Array = array::new;
    FilledArray filled_array(shape: i64, length: i64, value: i64, site: Site) -> Array = array::filled;
    GrowArray grow_array(array: Borrowed<Array>) -> () = array::grow;
    StringOfArray string_of_array(array: Borrowed<Array>) -> Text = array::to_string;
    FreeArray free_array(array: Borrowed<Array>) -> () = array::free;

    PrintString print_string(text: Borrowed<Text>) -> () = stdio::print_string;
    PrintInt print_int(value: i64) -> () = stdio::print_int;
    PrintFloat print_float(value: f64) -> () = stdio::print_float;
    PrintCharacter print_character(code: i64) -> () = stdio::print_character;
    ReadLine readline(site: Site) -> Text = stdio::read_line;
    Eof eof(site: Site) -> bool = stdio::is_at_end;

    FileOpen file_open(name: Borrowed<Text>) -> i64 = files::open;
    FileClose file_close(name: Borrowed<Text>) -> i64 = files::close;
    FileWrite file_write(name: Borrowed<Text>, text: Borrowed<Text>, site: Site) -> () = files::write;
    FileReadLine file_readline(name: Borrowed<Text>, site: Site) -> Text = files::read_line;
    FileEof file_eof(name: Borrowed<Text>, site: Site) -> bool = files::is_at_end;
    FileExists file_exists(name: Borrowed<Text>) -> bool = files::exists;
    FileRemove file_remove(name: Borrowed<Text>) -> i64 = files::remove;

    Exit exit(status: i64) -> () = process::exit;
    Fail fail(quoted: &Quoted, fault: Fault, site: Site) -> () = failure::report;
}
