//! Arrays: a reference count, a length, and packed elements that move when the array grows.
//!
//! Indexing, `length`, `pop` and the common case of `push` are inline code; the rest is here.

use core::ffi::c_void;
use core::ptr::NonNull;
use core::{mem, slice};

use crate::characters::Characters;
use crate::failure::{Site, fail};
use crate::text::{Borrowed, Text};
use crate::{libc, memory, strings};

/// Up to this many bytes of elements start out behind the header, which saves an allocation.
const LARGEST_INLINE: usize = 1024;

/// What is left of an array type when every `[]` is taken off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    Int,
    Float,
    Bool,
    String,
}

/// The type of an array, as much as the runtime needs to copy, print and free it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    pub scalar: Scalar,
    /// How many `[]` the type has; at least one.
    pub dimensions: u16,
}

impl Shape {
    /// The shape as an argument of a routine.
    pub fn to_bits(self) -> i64 {
        i64::from(self.dimensions) << 2 | self.scalar as i64
    }

    fn from_bits(bits: i64) -> Self {
        let scalar = [Scalar::Int, Scalar::Float, Scalar::Bool, Scalar::String][bits as usize & 3];
        Self { scalar, dimensions: (bits >> 2) as u16 }
    }

    pub fn element_size(self) -> usize {
        if (self.scalar, self.dimensions) == (Scalar::Bool, 1) { 1 } else { 8 }
    }
}

#[repr(C)]
struct Header {
    references: usize,
    length: usize,
    elements: *mut u8,
    capacity: usize,
    shape: Shape,
    is_inline: bool,
    /// The bytes after the header, which stay even when the elements have moved away.
    inline_size: u16,
}

pub(crate) mod layout {
    use core::mem::offset_of;

    use super::Header;

    pub const ARRAY_LENGTH: i32 = offset_of!(Header, length) as i32;
    pub const ARRAY_ELEMENTS: i32 = offset_of!(Header, elements) as i32;
    pub const ARRAY_CAPACITY: i32 = offset_of!(Header, capacity) as i32;
}

/// One counted reference to an array.
#[repr(transparent)]
pub(crate) struct Array(NonNull<Header>);

/// A reference is `None` only while its array is being filled.
enum Elements<'a> {
    Ints(&'a mut [i64]),
    Floats(&'a mut [f64]),
    Bools(&'a mut [bool]),
    Strings(&'a mut [Option<Text>]),
    Arrays(&'a mut [Option<Array>]),
}

/// An array of zeroes, for a literal to store its elements in.
pub(crate) fn new(shape: i64, length: i64) -> Array {
    Array::zeroed(Shape::from_bits(shape), length as usize, Site::UNKNOWN)
}

/// `array(length, value)`, where `value` holds the bits of an element.
pub(crate) fn filled(shape: i64, length: i64, value: i64, site: Site) -> Array {
    let Ok(length) = usize::try_from(length) else {
        fail(site, format_args!("an array cannot have {length} elements"))
    };
    let mut array = Array::zeroed(Shape::from_bits(shape), length, site);
    let value_address = &raw const value;
    match array.elements() {
        // Pages that nobody touches cost nothing.
        _ if value == 0 => {}
        Elements::Ints(ints) => ints.fill(value),
        Elements::Floats(floats) => floats.fill(f64::from_bits(value as u64)),
        Elements::Bools(bools) => bools.fill(true),
        Elements::Strings(texts) => {
            // SAFETY: by the shape, the bits are a reference to a string, which the caller lends.
            texts.fill(Some(unsafe { &*value_address.cast::<Text>() }.clone()));
        }
        Elements::Arrays(arrays) => {
            // SAFETY: by the shape, the bits are a reference to an array, which the caller lends.
            let mut model = unsafe { value_address.cast::<Borrowed<Array>>().read() };
            // With the headers side by side, a walk down a column finds them in the cache.
            arrays.fill_with(|| Some(Array::empty(model.header().shape, model.header().length)));
            arrays.iter_mut().flatten().for_each(|row| row.copy_from(&mut model, site));
        }
    }
    array
}

/// Doubles the room for elements, which keeps `push` constant time on average.
pub(crate) fn grow(mut array: Borrowed<Array>) {
    let header = array.header();
    let element_size = header.shape.element_size();
    header.capacity = (header.capacity * 2).max(4);
    let size = header.capacity.saturating_mul(element_size);
    // SAFETY: inline elements are copied to a larger block; any others came from `malloc`.
    unsafe {
        if header.is_inline {
            let block = memory::checked(libc::malloc(size)).as_ptr();
            block.copy_from_nonoverlapping(header.elements, header.length * element_size);
            (header.elements, header.is_inline) = (block, false);
        } else {
            header.elements = memory::checked(libc::realloc(header.elements.cast(), size)).as_ptr();
        }
    }
}

/// Frees an array whose count has come to zero.
pub(crate) fn free(mut array: Borrowed<Array>) {
    match array.elements() {
        Elements::Strings(texts) => texts.fill(None),
        Elements::Arrays(arrays) => arrays.fill_with(|| None),
        _ => {}
    }
    // SAFETY: no reference is left, and elements that are not inline came from `malloc`.
    unsafe {
        if !array.header().is_inline {
            libc::free(array.header().elements.cast());
        }
        memory::free_object(array.0, array.header().inline_size.into());
    }
}

pub(crate) fn to_string(mut array: Borrowed<Array>) -> Text {
    append_array(Text::with_capacity(32), &mut array)
}

fn append_array(text: Text, array: &mut Array) -> Text {
    match array.elements() {
        Elements::Ints(ints) => append_list(text, ints.iter().copied(), strings::append_int),
        Elements::Floats(floats) => {
            append_list(text, floats.iter().copied(), strings::append_float)
        }
        Elements::Bools(bools) => {
            let words = bools.iter().map(|&value| if value { "true" } else { "false" });
            append_list(text, words, append_ascii)
        }
        Elements::Strings(texts) => append_list(text, texts.iter().flatten(), |mut text, piece| {
            text.push(piece.characters());
            text
        }),
        Elements::Arrays(arrays) => append_list(text, arrays.iter_mut().flatten(), append_array),
    }
}

fn append_list<T>(
    text: Text,
    items: impl Iterator<Item = T>,
    append: impl Fn(Text, T) -> Text,
) -> Text {
    let add =
        |text, (index, item)| append(append_ascii(text, if index > 0 { ", " } else { "" }), item);
    append_ascii(items.enumerate().fold(append_ascii(text, "["), add), "]")
}

fn append_ascii(mut text: Text, ascii: &str) -> Text {
    text.push(Characters::Ascii(ascii.as_bytes()));
    text
}

impl Array {
    /// Has room for `capacity` elements only if they are few enough to stand behind the header.
    #[inline(always)]
    fn empty(shape: Shape, capacity: usize) -> Self {
        let size = capacity.saturating_mul(shape.element_size());
        let (capacity, size) = if size <= LARGEST_INLINE { (capacity, size) } else { (0, 0) };
        let elements = core::ptr::null_mut();
        let header = Header {
            references: 1,
            length: 0,
            elements,
            capacity,
            shape,
            is_inline: true,
            inline_size: size as u16,
        };
        let mut array = Self(memory::allocate_object(header, size));
        array.header().elements = array.0.as_ptr().wrapping_add(1).cast();
        array
    }

    /// Gives an empty array a block from `allocate`, unless it has room already.
    #[inline(always)]
    fn make_room(&mut self, length: usize, site: Site, allocate: fn(usize) -> *mut c_void) {
        let header = self.header();
        if length > header.capacity {
            let block = allocate(length.saturating_mul(header.shape.element_size()));
            if block.is_null() {
                fail(site, format_args!("out of memory for an array of {length} elements"));
            }
            (header.elements, header.capacity, header.is_inline) = (block.cast(), length, false);
        }
    }

    fn zeroed(shape: Shape, length: usize, site: Site) -> Self {
        let mut array = Self::empty(shape, length);
        array.make_room(length, site, |size| libc::calloc(size, 1));
        let header = array.header();
        if header.is_inline {
            // SAFETY: there is room for `length` elements.
            unsafe { header.elements.write_bytes(0, length * shape.element_size()) };
        }
        header.length = length;
        array
    }

    /// Makes an empty array a deep copy of another of its shape.
    fn copy_from(&mut self, model: &mut Self, site: Site) {
        let Header { length, elements, shape, .. } = *model.header();
        self.make_room(length, site, |size| libc::malloc(size));
        // SAFETY: there is room for `length` elements. The references among them are counted below.
        unsafe {
            self.header().elements.copy_from_nonoverlapping(elements, length * shape.element_size())
        };
        self.header().length = length;
        match self.elements() {
            Elements::Strings(texts) => texts.iter().cloned().for_each(mem::forget),
            Elements::Arrays(arrays) => {
                for shared in arrays.iter_mut().flatten() {
                    let mut copy = Self::empty(shared.header().shape, shared.header().length);
                    copy.copy_from(shared, site);
                    mem::forget(mem::replace(shared, copy));
                }
            }
            _ => {}
        }
    }

    fn header(&mut self) -> &mut Header {
        // SAFETY: our reference keeps the array alive. No array contains itself, so the runtime
        // never works on one array through two references at once.
        unsafe { self.0.as_mut() }
    }

    fn elements(&mut self) -> Elements<'_> {
        let Header { elements: start, length, shape, .. } = *self.header();
        // SAFETY: there are `length` elements, of the type that the shape gives.
        unsafe {
            match (shape.dimensions, shape.scalar) {
                (2.., _) => Elements::Arrays(slice::from_raw_parts_mut(start.cast(), length)),
                (_, Scalar::Int) => Elements::Ints(slice::from_raw_parts_mut(start.cast(), length)),
                (_, Scalar::Float) => {
                    Elements::Floats(slice::from_raw_parts_mut(start.cast(), length))
                }
                (_, Scalar::Bool) => {
                    Elements::Bools(slice::from_raw_parts_mut(start.cast(), length))
                }
                (_, Scalar::String) => {
                    Elements::Strings(slice::from_raw_parts_mut(start.cast(), length))
                }
            }
        }
    }
}

impl Drop for Array {
    fn drop(&mut self) {
        self.header().references -= 1;
        if self.header().references == 0 {
            free(Borrowed::new(Self(self.0)));
        }
    }
}
