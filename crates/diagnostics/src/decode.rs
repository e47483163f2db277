//! From the bytes of a file, as an editor saved them, to a [`Source`].

use std::str::FromStr;

use crate::{Diagnostic, Source, Span};

/// Decoding can triple a file, and spans hold 32-bit offsets.
const LARGEST_FILE: usize = 1 << 30;

/// A character encoding, parsed from any of its WHATWG labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self).ok_or_else(
            || {
                "unknown encoding; try a label such as windows-1250, iso-8859-2 or utf-16le"
                    .to_owned()
            },
        )
    }
}

impl Source {
    /// The most bytes worth reading: [`Source::decode`] refuses a file of this size.
    pub const SIZE_LIMIT: u64 = LARGEST_FILE as u64;

    /// Decodes by the byte-order mark if there is one, else as `encoding`, else as UTF-8.
    ///
    /// Bytes that do not decode are no error yet, since they are harmless in a comment. The reader
    /// of the text asks about the parts that matter with [`Source::encoding_error_in`].
    pub fn decode(
        name: &str,
        bytes: Vec<u8>,
        encoding: Option<Encoding>,
    ) -> Result<Self, Diagnostic> {
        if bytes.len() >= LARGEST_FILE {
            return Err(Diagnostic::error("file-too-large", format!("{name} is 1 GiB or larger")));
        }
        let marked = encoding_rs::Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
        let source = match marked.or(encoding.map(|encoding| encoding.0)) {
            Some(encoding) => Self::transcode(name, &bytes, encoding),
            None => Self::decode_unmarked(name, bytes)?,
        };
        if is_binary(source.text()) {
            return Err(Diagnostic::error("encoding", format!("{name} is not a text file"))
                .help("name the source file; if this is it, save it as UTF-8"));
        }
        Ok(source)
    }

    /// The error for the first bytes in `span` that did not decode, if there are any.
    pub fn encoding_error_in(&self, span: Span) -> Option<Diagnostic> {
        let first = self.undecodable.partition_point(|bad| bad.end <= span.start);
        let bad = *self.undecodable.get(first).filter(|bad| bad.overlaps(span))?;
        Some(
            Diagnostic::error("encoding", "these bytes are not text in the file's encoding")
                .at(bad, "cannot be decoded")
                .note(
                    "files are read as UTF-8 unless told otherwise; this one was saved differently",
                )
                .help(
                    "save the file as UTF-8, or name its encoding, as in `--encoding windows-1250`",
                ),
        )
    }

    fn decode_unmarked(name: &str, bytes: Vec<u8>) -> Result<Self, Diagnostic> {
        if let Some(label) = unmarked_utf16(&bytes) {
            let message = format!("{name} looks like UTF-16 without a byte-order mark");
            return Err(Diagnostic::error("encoding", message)
                .help(format!("save the file as UTF-8, or pass `--encoding {label}`")));
        }
        Ok(match String::from_utf8(bytes) {
            Ok(text) => Self::new(name, text),
            Err(error) => Self::transcode(name, error.as_bytes(), encoding_rs::UTF_8),
        })
    }

    fn transcode(name: &str, bytes: &[u8], encoding: &'static encoding_rs::Encoding) -> Self {
        let (text, had_errors) = encoding.decode_with_bom_removal(bytes);
        let mut source = Self::new(name, text);
        if had_errors {
            let replacements = source.text().match_indices(char::REPLACEMENT_CHARACTER);
            source.undecodable =
                replacements.map(|(at, mark)| Span::new(at..at + mark.len())).collect();
        }
        source
    }
}

/// Executables, archives and UTF-32 all have many zeroes near their start.
fn is_binary(text: &str) -> bool {
    text.bytes().take(128).filter(|&byte| byte == 0).count() >= 8
}

/// Source text starts with ASCII, which in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => Some("utf-16le"),
        [0, 1..=255, 0, 1..=255, ..] => Some("utf-16be"),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decode(bytes: &[u8], label: Option<&str>) -> Result<Source, Diagnostic> {
        Source::decode("f", bytes.to_vec(), label.map(|label| label.parse().unwrap()))
    }

    #[test]
    fn a_byte_order_mark_decides_the_encoding() {
        for bytes in [&b"\xEF\xBB\xBFa\xC5\xBE"[..], b"\xFF\xFEa\0\x7E\x01", b"\xFE\xFF\0a\x01\x7E"]
        {
            assert_eq!(decode(bytes, Some("windows-1250")).unwrap().text(), "až");
        }
    }

    #[test]
    fn a_legacy_file_is_an_error_only_where_its_bytes_are() {
        let source = decode(b"a\r\n\x9E", None).unwrap();
        assert!(source.encoding_error_in(Span::new(0..2)).is_none());
        assert!(source.encoding_error_in(Span::new(0..5)).is_some());
        assert_eq!(decode(b"a\r\n\x9E", Some("windows-1250")).unwrap().text(), "a\nž");
    }

    #[test]
    fn an_executable_or_utf32_is_no_text() {
        let utf32 =
            "\u{FEFF}print(1);".chars().flat_map(|it| u32::from(it).to_le_bytes()).collect();
        for bytes in [b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0".to_vec(), utf32] {
            assert_eq!(decode(&bytes, None).unwrap_err().message, "f is not a text file");
        }
    }

    #[test]
    fn unmarked_utf16_names_its_label() {
        let error = decode(b"a\0b\0", None).unwrap_err();
        assert!(error.helps[0].contains("--encoding utf-16le"));
    }
}
