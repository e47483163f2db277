//! Buffered reading of lines from a file descriptor.

use alloc::vec::Vec;
use core::ffi::c_int;

use crate::libc::{self, Errno};
use crate::text::Text;
use crate::{memory, stdio};

const READ_SIZE: usize = 64 * 1024;
const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cursor {
    /// A file is read at an offset of our own, since appending moves the descriptor's. Its end is
    /// not final: the program may write more.
    Offset(i64),
    Stream,
    /// A terminal gives more input after its end, but a program that saw the end must not wait.
    StreamEnded,
}

pub(crate) struct Reader {
    descriptor: c_int,
    cursor: Cursor,
    buffer: Vec<u8>,
    /// How much of the buffer has been handed out.
    taken: usize,
    is_at_start: bool,
}

impl Reader {
    pub(crate) const fn of_stream(descriptor: c_int) -> Self {
        Self { descriptor, cursor: Cursor::Stream, buffer: Vec::new(), taken: 0, is_at_start: true }
    }

    pub(crate) fn of_file(descriptor: c_int) -> Self {
        Self { cursor: Cursor::Offset(0), ..Self::of_stream(descriptor) }
    }

    /// The next line without its LF or CRLF, or the empty string at the end.
    pub(crate) fn read_line(&mut self) -> Result<Text, Errno> {
        if self.is_at_end()? {
            return Ok(Text::empty());
        }
        let length = self.buffer_line()?;
        let line = &self.unread()[..length];
        let text = Text::from_utf8(
            line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line),
        );
        self.taken += length;
        Ok(text)
    }

    pub(crate) fn is_at_end(&mut self) -> Result<bool, Errno> {
        if self.is_at_start {
            self.skip_byte_order_mark()?;
        }
        Ok(self.unread().is_empty() && !self.read_more()?)
    }

    fn unread(&self) -> &[u8] {
        &self.buffer[self.taken..]
    }

    /// Reads until a whole line is in the buffer, and gives its length with its line end.
    fn buffer_line(&mut self) -> Result<usize, Errno> {
        let mut searched = 0;
        loop {
            if let Some(end) = libc::find_byte(&self.unread()[searched..], b'\n') {
                return Ok(searched + end + 1);
            }
            searched = self.unread().len();
            if !self.read_more()? {
                return Ok(searched);
            }
        }
    }

    fn skip_byte_order_mark(&mut self) -> Result<(), Errno> {
        let is_undecided = |bytes: &[u8]| {
            bytes.len() < BYTE_ORDER_MARK.len() && BYTE_ORDER_MARK.starts_with(bytes)
        };
        while is_undecided(self.unread()) && self.read_more()? {}
        self.is_at_start = self.unread().is_empty();
        if self.unread().starts_with(BYTE_ORDER_MARK) {
            self.taken += BYTE_ORDER_MARK.len();
        }
        Ok(())
    }

    /// Whether there was more to read.
    fn read_more(&mut self) -> Result<bool, Errno> {
        self.buffer.drain(..self.taken);
        self.taken = 0;
        memory::reserve(&mut self.buffer, READ_SIZE);
        let (descriptor, room) =
            (self.descriptor, self.buffer.spare_capacity_mut().as_mut_ptr().cast());
        let result = match self.cursor {
            Cursor::Offset(offset) => {
                // SAFETY: the buffer has `READ_SIZE` spare bytes.
                libc::retry(descriptor, libc::POLLIN, || unsafe {
                    libc::pread(descriptor, room, READ_SIZE, offset)
                })
            }
            Cursor::Stream => {
                // The read may wait for a person, who should see the prompt first.
                stdio::flush();
                // SAFETY: the buffer has `READ_SIZE` spare bytes.
                libc::retry(descriptor, libc::POLLIN, || unsafe {
                    libc::read(descriptor, room, READ_SIZE)
                })
            }
            Cursor::StreamEnded => Ok(0),
        };
        if result == Err(Errno::NOT_SEEKABLE) && self.cursor != Cursor::Stream {
            self.cursor = Cursor::Stream;
            return self.read_more();
        }
        let count = result?;
        // SAFETY: the system has written `count` of the spare bytes.
        unsafe { self.buffer.set_len(self.buffer.len() + count) };
        self.cursor = match self.cursor {
            Cursor::Offset(offset) => Cursor::Offset(offset + count as i64),
            _ if count == 0 => Cursor::StreamEnded,
            stream => stream,
        };
        Ok(count > 0)
    }
}
