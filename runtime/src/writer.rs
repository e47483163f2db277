//! Buffered writing to a file descriptor.

use alloc::vec::Vec;
use core::ffi::c_int;

use crate::libc::{self, Errno};
use crate::memory;

const BUFFER_SIZE: usize = 64 * 1024;

pub(crate) struct Writer {
    descriptor: c_int,
    /// Allocated by the first write.
    buffer: Vec<u8>,
    used: usize,
}

impl Writer {
    pub(crate) const fn new(descriptor: c_int) -> Self {
        Self { descriptor, buffer: Vec::new(), used: 0 }
    }

    #[inline]
    pub(crate) fn write(&mut self, bytes: &[u8]) -> Result<(), Errno> {
        if bytes.len() > BUFFER_SIZE {
            self.flush()?;
            return write_all(self.descriptor, bytes);
        }
        self.write_with(bytes.len(), |room| memory::copy(bytes, room))
    }

    /// Has `fill` write `count` bytes, no more than the buffer holds, straight into the buffer.
    #[inline]
    pub(crate) fn write_with(
        &mut self,
        count: usize,
        fill: impl FnOnce(&mut [u8]),
    ) -> Result<(), Errno> {
        if self.used + count > self.buffer.len() {
            self.make_room()?;
        }
        fill(&mut self.buffer[self.used..self.used + count]);
        self.used += count;
        Ok(())
    }

    /// What could not be written is dropped, so that a failure is reported once.
    pub(crate) fn flush(&mut self) -> Result<(), Errno> {
        let result = write_all(self.descriptor, &self.buffer[..self.used]);
        self.used = 0;
        result
    }

    #[cold]
    fn make_room(&mut self) -> Result<(), Errno> {
        if self.buffer.is_empty() {
            memory::reserve(&mut self.buffer, BUFFER_SIZE);
            self.buffer.resize(BUFFER_SIZE, 0);
        }
        self.flush()
    }
}

pub(crate) fn write_all(descriptor: c_int, mut bytes: &[u8]) -> Result<(), Errno> {
    while !bytes.is_empty() {
        // SAFETY: the pointer and the size are those of one slice.
        let write = || unsafe { libc::write(descriptor, bytes.as_ptr().cast(), bytes.len()) };
        bytes = &bytes[libc::retry(descriptor, libc::POLLOUT, write)?..];
    }
    Ok(())
}
