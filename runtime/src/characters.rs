//! The characters of a string, in either of their two widths, and their UTF-8 form.

use core::cmp::Ordering;
use core::fmt;

/// A byte that is not valid UTF-8 is kept as this plus its value. The result is a surrogate, which
/// no real character is, so the byte can be written back unchanged. Python does the same.
const STRAY_BYTE_BASE: u32 = 0xDC00;

/// Up to this length, a loop compares text sooner than a call of `memcmp` does.
const SHORT: usize = 12;

/// A whole string is `Wide` exactly when it has a character outside ASCII.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Characters<'a> {
    Ascii(&'a [u8]),
    Wide(&'a [u32]),
}

impl<'a> Characters<'a> {
    pub(crate) fn len(self) -> usize {
        match self {
            Self::Ascii(bytes) => bytes.len(),
            Self::Wide(codes) => codes.len(),
        }
    }

    pub(crate) fn codes(self) -> impl Iterator<Item = u32> + 'a {
        let (bytes, codes): (&[u8], &[u32]) = match self {
            Self::Ascii(bytes) => (bytes, &[]),
            Self::Wide(codes) => (&[], codes),
        };
        bytes.iter().map(|&byte| byte.into()).chain(codes.iter().copied())
    }

    /// From `start` up to `end`, as far as both lie within.
    #[inline]
    pub(crate) fn clamped(self, start: i64, end: i64) -> Self {
        let end = end.min(self.len() as i64).max(0);
        let range = start.min(end).max(0) as usize..end as usize;
        match self {
            Self::Ascii(bytes) => Self::Ascii(&bytes[range]),
            Self::Wide(codes) => Self::Wide(&codes[range]),
        }
    }

    /// Whatever their widths.
    #[inline]
    pub(crate) fn are_same(self, other: Self) -> bool {
        self.len() == other.len() && self.compare(other).is_eq()
    }

    /// Orders by code point.
    #[inline]
    pub(crate) fn compare(self, other: Self) -> Ordering {
        match (self, other) {
            (Self::Ascii(left), Self::Ascii(right)) if left.len() <= SHORT => {
                left.iter().cmp(right)
            }
            (Self::Ascii(left), Self::Ascii(right)) => left.cmp(right),
            _ => self.compare_codes(other),
        }
    }

    #[inline(never)]
    fn compare_codes(self, other: Self) -> Ordering {
        self.codes().cmp(other.codes())
    }

    /// Hands the UTF-8 form to `sink`, in as many pieces as it takes.
    #[inline]
    pub(crate) fn encode<E>(self, mut sink: impl FnMut(&[u8]) -> Result<(), E>) -> Result<(), E> {
        const CHUNK: usize = 64;
        match self {
            Self::Ascii(bytes) => sink(bytes),
            Self::Wide(codes) => codes.chunks(CHUNK).try_for_each(|chunk| {
                let mut buffer = [0; CHUNK * char::MAX_LEN_UTF8];
                let size =
                    chunk.iter().fold(0, |size, &code| size + encode(code, &mut buffer[size..]));
                sink(&buffer[..size])
            }),
        }
    }
}

fn encode(code: u32, buffer: &mut [u8]) -> usize {
    if let Some(character) = char::from_u32(code) {
        return character.encode_utf8(buffer).len();
    }
    buffer[0] = (code - STRAY_BYTE_BASE) as u8;
    1
}

pub(crate) fn decode(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.utf8_chunks().flat_map(|chunk| {
        let strays = chunk.invalid().iter().map(|&byte| STRAY_BYTE_BASE + u32::from(byte));
        chunk.valid().chars().map(u32::from).chain(strays)
    })
}

/// Shows the characters as a literal on one line, for an error message.
impl fmt::Display for Characters<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LONGEST_QUOTE: usize = 200;
        formatter.write_str("\"")?;
        for code in self.codes().take(LONGEST_QUOTE) {
            match char::from_u32(code) {
                Some(special @ ('"' | '\\' | '\0'..' ')) => {
                    write!(formatter, "{}", special.escape_default())
                }
                Some(character) => write!(formatter, "{character}"),
                None => write!(formatter, "\\x{:02X}", code - STRAY_BYTE_BASE),
            }?;
        }
        formatter.write_str(if self.len() > LONGEST_QUOTE { "...\"" } else { "\"" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stray_bytes_count_one_each_and_are_written_back() {
        let bytes = b"\xE8ek\xE1 \xC5\xBE\xF0\x9F";
        let codes: Vec<u32> = decode(bytes).collect();
        assert_eq!(codes.len(), 8);
        let mut written = Vec::new();
        let sink = |piece: &[u8]| -> Result<(), ()> {
            written.extend_from_slice(piece);
            Ok(())
        };
        Characters::Wide(&codes).encode(sink).unwrap();
        assert_eq!(written, bytes);
    }
}
