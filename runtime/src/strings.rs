//! The operations that programs do on strings.

use core::fmt::Write;

use crate::characters::Characters;
use crate::convert::Decimal;
use crate::text::{Borrowed, Text};

pub(crate) fn with_capacity(bytes: i64) -> Text {
    Text::with_capacity(bytes as usize)
}

pub(crate) fn append_string(mut text: Text, piece: Borrowed<Text>) -> Text {
    text.push(piece.characters());
    text
}

pub(crate) fn append_int(mut text: Text, value: i64) -> Text {
    let decimal = Decimal::new(value);
    if !text.push_ascii_with(decimal.len(), |room| decimal.write(room)) {
        text.push(Characters::Ascii(decimal.write_within(&mut [0; Decimal::LONGEST])));
    }
    text
}

pub(crate) fn append_float(mut text: Text, value: f64) -> Text {
    // Rust's debug form is the language's: the fewest digits, and an exponent at the same bounds.
    let _infallible = write!(text, "{value:?}");
    text
}

pub(crate) fn append_character(mut text: Text, code: i64) -> Text {
    with_character(code, |character| text.push(character));
    text
}

pub(crate) fn of_character(code: i64) -> Text {
    with_character(code, Text::from_characters)
}

/// Generated code passes a string of at most one character as its code point, or as -1 if empty.
#[inline]
pub(crate) fn with_character<R>(code: i64, action: impl FnOnce(Characters<'_>) -> R) -> R {
    match code {
        0..128 => action(Characters::Ascii(&[code as u8])),
        128.. => action(Characters::Wide(&[code as u32])),
        _ => action(Characters::Ascii(&[])),
    }
}

pub(crate) fn equal(left: Borrowed<Text>, right: Borrowed<Text>) -> bool {
    left.characters().are_same(right.characters())
}

/// Negative, zero or positive, as `left` comes before, with or after `right`.
pub(crate) fn compare(left: Borrowed<Text>, right: Borrowed<Text>) -> i64 {
    left.characters().compare(right.characters()) as i64
}

pub(crate) fn substring(text: Borrowed<Text>, start: i64, end: i64) -> Text {
    let part = text.characters().clamped(start, end);
    if part.len() == text.characters().len() {
        Text::clone(&text)
    } else {
        Text::from_characters(part)
    }
}

/// `substring(text, start, end) == other`, with no string made.
pub(crate) fn substring_equals(
    text: Borrowed<Text>,
    start: i64,
    end: i64,
    other: Borrowed<Text>,
) -> bool {
    text.characters().clamped(start, end).are_same(other.characters())
}
