//! Unicode has two ways to write `č`. A name must be one symbol in whichever it was saved.

use koubp_diagnostics::{Source, Span};
use unicode_normalization::{UnicodeNormalization, is_nfc};

/// The text with each accent joined to its letter (NFC). A file with bytes that did not decode
/// stays as it is, so that its errors can still point at them.
pub fn with_composed_accents(source: Source) -> Source {
    let whole = Span::new(0..source.text().len());
    if is_nfc(source.text()) || source.encoding_error_in(whole).is_some() {
        return source;
    }
    Source::new(source.name(), source.text().nfc().collect::<String>())
}
