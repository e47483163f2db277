//! How a string is stored: a reference count, a length, and characters of one fixed width.
//!
//! ASCII text takes a byte a character and any other text four, so indexing never has to search.

use core::mem::ManuallyDrop;
use core::ptr::NonNull;
use core::{fmt, slice};

use crate::characters::{Characters, decode};
use crate::global::Global;
use crate::memory;

/// The count of a string that is not on the heap. It is too high to fall to zero, so generated code
/// can count references to every string alike.
const IMMORTAL: usize = 1 << 62;
const WIDE: usize = size_of::<u32>();

#[repr(C)]
#[derive(Clone, Copy)]
struct Header {
    references: usize,
    length: usize,
    /// The length if the text is ASCII, else zero. One comparison with it tells generated code that
    /// an index is in range and that the character is a byte.
    ascii_length: usize,
    /// The bytes available after the header.
    capacity: usize,
}

pub(crate) mod layout {
    use alloc::vec::Vec;
    use core::mem::offset_of;

    use super::{Header, IMMORTAL};

    pub const STRING_LENGTH: i32 = offset_of!(Header, length) as i32;
    pub const STRING_ASCII_LENGTH: i32 = offset_of!(Header, ascii_length) as i32;
    pub const STRING_CHARACTERS: i32 = size_of::<Header>() as i32;

    /// A string literal as it must lie in writable memory, aligned to eight bytes.
    pub fn string_literal(text: &str) -> Vec<u8> {
        let length = text.chars().count();
        let header = [IMMORTAL, length, if text.is_ascii() { length } else { 0 }, 0];
        let mut image: Vec<u8> = header.into_iter().flat_map(usize::to_ne_bytes).collect();
        if text.is_ascii() {
            image.extend(text.bytes());
        } else {
            image.extend(text.chars().map(u32::from).flat_map(u32::to_ne_bytes));
        }
        image
    }
}

/// A value that the caller keeps its reference to.
pub(crate) type Borrowed<T> = ManuallyDrop<T>;

/// One counted reference to a string.
#[repr(transparent)]
pub(crate) struct Text(NonNull<Header>);

#[repr(C)]
#[derive(Clone, Copy)]
struct ShortText(Header, u8);

/// The 128 strings of one ASCII character, and then the empty string.
static SHORT_TEXTS: Global<[ShortText; 129]> = Global::new({
    let empty = Header { references: IMMORTAL, length: 0, ascii_length: 0, capacity: 0 };
    let mut texts = [ShortText(empty, 0); 129];
    let mut byte = 0;
    while byte < 128 {
        texts[byte] = ShortText(Header { length: 1, ascii_length: 1, ..empty }, byte as u8);
        byte += 1;
    }
    texts
});

impl Text {
    pub(crate) fn empty() -> Self {
        Self::short(128)
    }

    pub(crate) fn with_capacity(capacity: usize) -> Self {
        let header = Header { references: 1, length: 0, ascii_length: 0, capacity };
        Self(memory::allocate_object(header, capacity))
    }

    pub(crate) fn from_utf8(bytes: &[u8]) -> Self {
        if bytes.is_ascii() {
            return Self::from_characters(Characters::Ascii(bytes));
        }
        let mut text = Self::with_capacity(bytes.len() * WIDE);
        decode(bytes).for_each(|code| text.push(Characters::Wide(&[code])));
        text
    }

    pub(crate) fn from_characters(characters: Characters<'_>) -> Self {
        match characters {
            Characters::Ascii([]) | Characters::Wide([]) => Self::empty(),
            Characters::Ascii(&[byte]) => Self::short(byte.into()),
            Characters::Wide(&[code @ 0..128]) => Self::short(code as usize),
            _ => {
                let mut text = Self::with_capacity(characters.len() * width_for(characters));
                text.push(characters);
                text
            }
        }
    }

    #[inline]
    pub(crate) fn characters(&self) -> Characters<'_> {
        let length = self.header().length;
        // SAFETY: `length` characters of the text's width follow the header, which aligns them.
        unsafe {
            if self.is_ascii() {
                Characters::Ascii(slice::from_raw_parts(self.start(), length))
            } else {
                Characters::Wide(slice::from_raw_parts(self.start().cast(), length))
            }
        }
    }

    /// Appends in place if this is the only reference, and to a copy otherwise.
    #[inline]
    pub(crate) fn push(&mut self, characters: Characters<'_>) {
        if let Characters::Ascii(bytes) = characters
            && self.push_ascii_with(bytes.len(), |room| memory::copy(bytes, room))
        {
            return;
        }
        self.push_with_growth(characters);
    }

    /// Has `fill` write `count` ASCII bytes at the end, if they can go there as the text is.
    #[inline]
    pub(crate) fn push_ascii_with(&mut self, count: usize, fill: impl FnOnce(&mut [u8])) -> bool {
        let Header { references, length, capacity, .. } = *self.header();
        let fits = references == 1 && self.is_ascii() && length + count <= capacity;
        if fits {
            // SAFETY: nobody else sees the text, and the bytes are within its capacity.
            fill(unsafe { slice::from_raw_parts_mut(self.start().add(length), count) });
            self.set_length(length + count, 1);
        }
        fits
    }

    #[inline(never)]
    fn push_with_growth(&mut self, characters: Characters<'_>) {
        if characters.len() == 0 {
            return;
        }
        let width = if self.is_ascii() { width_for(characters) } else { WIDE };
        let length = self.header().length;
        self.make_room(length + characters.len(), width);
        // SAFETY: `make_room` left the text unshared, with room at this width.
        unsafe { store(characters, self.start().add(length * width), width) };
        self.set_length(length + characters.len(), width);
    }

    /// Makes this the only reference to a text with room for `length` characters of `width` bytes,
    /// and its present characters at that width.
    fn make_room(&mut self, length: usize, width: usize) {
        let header = *self.header();
        let size = length.saturating_mul(width);
        let widens = width == WIDE && self.is_ascii() && header.length > 0;
        if header.references > 1 || widens {
            let mut copy = Self::with_capacity(size);
            // SAFETY: the copy is new, and has room for more than these characters.
            unsafe { store(self.characters(), copy.start(), width) };
            copy.set_length(header.length, width);
            *self = copy;
        } else if size > header.capacity {
            // Doubling keeps a long run of appends linear.
            let capacity = size.max(header.capacity * 2);
            // SAFETY: a count of one means that the text is on the heap, and that only we see it.
            unsafe {
                self.0 = memory::resize_object(self.0, capacity);
                self.0.as_mut().capacity = capacity;
            }
        }
    }

    /// Frees a string whose count generated code has brought to zero.
    pub(crate) fn free(text: Borrowed<Self>) {
        // SAFETY: no reference is left, and an immortal count never gets to zero.
        unsafe { memory::free_object(text.0, text.header().capacity) }
    }

    fn short(index: usize) -> Self {
        assert!(index <= 128);
        // SAFETY: the index is within the table, whose entries are valid strings.
        let entry =
            unsafe { NonNull::new_unchecked(SHORT_TEXTS.as_ptr().cast::<ShortText>().add(index)) };
        Self::clone(&Borrowed::new(Self(entry.cast())))
    }

    fn header(&self) -> &Header {
        // SAFETY: our reference keeps the string alive.
        unsafe { self.0.as_ref() }
    }

    fn is_ascii(&self) -> bool {
        self.header().length == self.header().ascii_length
    }

    fn start(&self) -> *mut u8 {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    fn set_length(&mut self, length: usize, width: usize) {
        // SAFETY: this is called only on a text that nobody else sees.
        let header = unsafe { self.0.as_mut() };
        header.length = length;
        header.ascii_length = if width == WIDE { 0 } else { length };
    }
}

/// A piece of a wide string may well be all ASCII.
fn width_for(characters: Characters<'_>) -> usize {
    match characters {
        Characters::Wide(codes) if codes.iter().any(|&code| code >= 128) => WIDE,
        _ => 1,
    }
}

/// # Safety
/// `target` has room for the characters at `width`, is aligned for it, and overlaps nothing in use.
unsafe fn store(characters: Characters<'_>, target: *mut u8, width: usize) {
    // SAFETY: by the caller's promise.
    unsafe {
        match (characters, width) {
            (Characters::Ascii(bytes), 1) => {
                target.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len())
            }
            (Characters::Wide(codes), WIDE) => {
                target.cast::<u32>().copy_from_nonoverlapping(codes.as_ptr(), codes.len())
            }
            (_, 1) => characters
                .codes()
                .enumerate()
                .for_each(|(at, code)| target.add(at).write(code as u8)),
            _ => characters
                .codes()
                .enumerate()
                .for_each(|(at, code)| target.cast::<u32>().add(at).write(code)),
        }
    }
}

impl Clone for Text {
    fn clone(&self) -> Self {
        // SAFETY: our reference keeps the string alive, and no borrow of its header is held.
        unsafe { (*self.0.as_ptr()).references += 1 };
        Self(self.0)
    }
}

impl Drop for Text {
    fn drop(&mut self) {
        // SAFETY: our reference kept the string alive until now. An immortal count stays above zero.
        unsafe {
            self.0.as_mut().references -= 1;
            if self.header().references == 0 {
                memory::free_object(self.0, self.header().capacity);
            }
        }
    }
}

/// Takes the output of `write!`, which for numbers is always ASCII.
impl fmt::Write for Text {
    fn write_str(&mut self, ascii: &str) -> fmt::Result {
        debug_assert!(ascii.is_ascii());
        self.push(Characters::Ascii(ascii.as_bytes()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn appending_leaves_a_shared_string_alone() {
        let mut text = Text::from_utf8(b"ab");
        let alias = text.clone();
        text.push(Characters::Ascii(b"c"));
        assert_eq!(text.characters(), Characters::Ascii(b"abc"));
        assert_eq!(alias.characters(), Characters::Ascii(b"ab"));
    }

    #[test]
    fn a_string_is_wide_exactly_when_it_must_be() {
        let mut text = Text::from_utf8(b"ab");
        text.push(Characters::Wide(&[0x17E]));
        text.push(Characters::Ascii(b"c"));
        assert_eq!(text.characters(), Characters::Wide(&[97, 98, 0x17E, 99]));
        let piece = Text::from_characters(Characters::Wide(&[97, 98]));
        assert_eq!(piece.characters(), Characters::Ascii(b"ab"));
    }
}
