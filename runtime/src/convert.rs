//! Numbers and bools to text, and back.

use core::fmt::Write;
use core::num::IntErrorKind;

use crate::characters::Characters;
use crate::failure::{Site, fail};
use crate::text::{Borrowed, Text};

/// An int measured for writing, so that its digits can go straight to where they are wanted.
#[derive(Clone, Copy)]
pub(crate) struct Decimal {
    value: i64,
    length: usize,
}

/// "00" to "99": two digits for each division.
const DIGIT_PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut number = 0;
    while number < 100 {
        pairs[number] = [b'0' + number as u8 / 10, b'0' + number as u8 % 10];
        number += 1;
    }
    pairs
};

impl Decimal {
    pub(crate) const LONGEST: usize = "-9223372036854775808".len();

    #[inline]
    pub(crate) fn new(value: i64) -> Self {
        let digits = value.unsigned_abs().max(1).ilog10() as usize + 1;
        Self { value, length: digits + usize::from(value < 0) }
    }

    pub(crate) fn len(self) -> usize {
        self.length
    }

    /// Fills `room`, which is exactly as long as the number.
    #[inline]
    pub(crate) fn write(self, room: &mut [u8]) {
        let mut rest = self.value.unsigned_abs();
        let (odd, pairs) = room.as_rchunks_mut();
        for pair in pairs.iter_mut().rev() {
            *pair = DIGIT_PAIRS[(rest % 100) as usize];
            rest /= 100;
        }
        if let [digit] = odd {
            *digit = b'0' + rest as u8;
        }
        if self.value < 0 {
            room[0] = b'-';
        }
    }

    pub(crate) fn write_within(self, buffer: &mut [u8; Self::LONGEST]) -> &[u8] {
        self.write(&mut buffer[..self.length]);
        &buffer[..self.length]
    }
}

pub(crate) fn format_float(value: f64, digits: i64, site: Site) -> Text {
    let Ok(digits @ 0..=100) = usize::try_from(digits) else {
        fail(site, format_args!("format_float takes 0 to 100 digits, not {digits}"))
    };
    let mut text = Text::with_capacity(digits + 8);
    let _infallible = write!(text, "{value:.digits$}");
    text
}

pub(crate) fn to_int(text: Borrowed<Text>, site: Site) -> i64 {
    let quoted = text.characters();
    // Core Koubp has no `ord`, so this is how it reads digits.
    if let Characters::Ascii(&[digit @ b'0'..=b'9']) = quoted {
        return (digit - b'0').into();
    }
    match trimmed(&text).map(|digits| digits.parse::<i64>().map_err(|error| *error.kind())) {
        Some(Ok(value)) => value,
        Some(Err(IntErrorKind::PosOverflow | IntErrorKind::NegOverflow)) => {
            fail(site, format_args!("{quoted} does not fit an int"))
        }
        _ => fail(site, format_args!("cannot convert {quoted} to an int")),
    }
}

pub(crate) fn to_float(text: Borrowed<Text>, site: Site) -> f64 {
    let error = || fail(site, format_args!("cannot convert {} to a float", text.characters()));
    trimmed(&text).and_then(parse_float).unwrap_or_else(error)
}

pub(crate) fn to_bool(text: Borrowed<Text>, site: Site) -> bool {
    match trimmed(&text) {
        Some(word) if word == "1" || word.eq_ignore_ascii_case("true") => true,
        Some(word) if matches!(word, "0" | "") || word.eq_ignore_ascii_case("false") => false,
        _ => fail(site, format_args!("cannot convert {} to a bool", text.characters())),
    }
}

pub(crate) fn is_int(text: Borrowed<Text>) -> bool {
    trimmed(&text).is_some_and(|digits| digits.parse::<i64>().is_ok())
}

pub(crate) fn is_float(text: Borrowed<Text>) -> bool {
    trimmed(&text).and_then(parse_float).is_some()
}

/// The text without the white space around it. Text outside ASCII converts to nothing.
fn trimmed(text: &Text) -> Option<&str> {
    let Characters::Ascii(bytes) = text.characters() else { return None };
    Some(str::from_utf8(bytes).ok()?.trim())
}

/// Rust's syntax is the language's, except that it also takes "infinity".
fn parse_float(text: &str) -> Option<f64> {
    text.parse().ok().filter(|_| !text.ends_with(['y', 'Y']))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_ints_of_every_length() {
        let near_powers = (0..19).flat_map(|power| [10_i64.pow(power) - 1, 10_i64.pow(power)]);
        for value in near_powers.flat_map(|value| [value, -value]).chain([i64::MIN, i64::MAX]) {
            let mut buffer = [0; Decimal::LONGEST];
            assert_eq!(Decimal::new(value).write_within(&mut buffer), value.to_string().as_bytes());
        }
    }

    #[test]
    fn reads_the_floats_of_the_language() {
        for text in ["1", "1.", "-.5", "+1.5E-3", "INF", "-nan"] {
            assert!(parse_float(text).is_some(), "{text}");
        }
        for text in ["", ".", "e5", "1e", "infinity", "0x10", "1,5", "1 2"] {
            assert!(parse_float(text).is_none(), "{text}");
        }
    }
}
