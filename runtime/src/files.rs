//! The file built-ins. A program names a file by its path, so open files are kept by name.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::ffi::{CStr, c_int};

use crate::failure::{Site, fail};
use crate::global::Global;
use crate::libc::{self, Errno};
use crate::memory;
use crate::reader::Reader;
use crate::text::{Borrowed, Text};
use crate::writer::Writer;

static FILES: Global<Vec<File>> = Global::new(Vec::new());

struct File {
    name: Text,
    descriptor: c_int,
    /// Device and inode: two names may lead to one file.
    identity: (u64, u64),
    reader: Reader,
    /// Or why the file could be opened only for reading.
    writer: Result<Writer, Errno>,
}

pub(crate) fn open(name: Borrowed<Text>) -> i64 {
    if position(&name).is_some() {
        return 0;
    }
    status(with_path(&name, |path| File::open(&name, path)).map(|file| {
        FILES.with(|files| {
            memory::reserve(files, 1);
            files.push(file);
        });
    }))
}

pub(crate) fn close(name: Borrowed<Text>) -> i64 {
    status(close_by_name(&name))
}

pub(crate) fn write(name: Borrowed<Text>, text: Borrowed<Text>, site: Site) {
    with_file(&name, "write to", site, |file| {
        let writer = file.writer.as_mut().map_err(|errno| *errno)?;
        text.characters().encode(|bytes| writer.write(bytes))
    });
}

pub(crate) fn read_line(name: Borrowed<Text>, site: Site) -> Text {
    with_reader(&name, site, Reader::read_line)
}

pub(crate) fn is_at_end(name: Borrowed<Text>, site: Site) -> bool {
    with_reader(&name, site, Reader::is_at_end)
}

pub(crate) fn exists(name: Borrowed<Text>) -> bool {
    // SAFETY: the path is a C string.
    with_path(&name, |path| Errno::check(unsafe { libc::access(path.as_ptr(), libc::F_OK) }))
        .is_ok()
}

pub(crate) fn remove(name: Borrowed<Text>) -> i64 {
    // Whether it was open, and whether its last text could be saved, no longer matters.
    _ = close_by_name(&name);
    // SAFETY: the path is a C string.
    status(with_path(&name, |path| Errno::check(unsafe { libc::unlink(path.as_ptr()) })))
}

/// Closes every file at the end of the program. Text that cannot be saved is a run-time error.
pub(crate) fn close_all() {
    while let Some(file) = FILES.with(Vec::pop) {
        let name = file.name.clone();
        if let Err(errno) = file.close() {
            cannot("write to", &name, errno, Site::UNKNOWN);
        }
    }
}

/// Flushes what can be flushed, when the program is already failing.
pub(crate) fn save_all() {
    FILES.with(|files| files.iter_mut().for_each(|file| _ = file.flush()));
}

fn position(name: &Text) -> Option<usize> {
    FILES.with(|files| files.iter().position(|file| file.name.characters() == name.characters()))
}

fn close_by_name(name: &Text) -> Result<(), Errno> {
    let index = position(name).ok_or(Errno::BAD_DESCRIPTOR)?;
    FILES.with(|files| files.remove(index)).close()
}

fn with_reader<T>(name: &Text, site: Site, action: fn(&mut Reader) -> Result<T, Errno>) -> T {
    with_file(name, "read", site, |file| {
        file.flush().unwrap_or_else(|errno| cannot("write to", name, errno, site));
        action(&mut file.reader)
    })
}

/// Runs `action` on an open file, once all that was written to it under other names is in it.
fn with_file<T>(
    name: &Text,
    verb: &str,
    site: Site,
    action: impl FnOnce(&mut File) -> Result<T, Errno>,
) -> T {
    let Some(index) = position(name) else {
        let name = name.characters();
        fail(site, format_args!("cannot {verb} {name}: the file is not open; call file_open first"))
    };
    let result = FILES.with(|files| {
        let identity = files[index].identity;
        let others = files.iter_mut().enumerate().filter(|(other, _)| *other != index);
        others
            .filter(|(_, file)| file.identity == identity)
            .try_for_each(|(_, file)| file.flush())?;
        action(&mut files[index])
    });
    result.unwrap_or_else(|errno| cannot(verb, name, errno, site))
}

fn with_path<T>(name: &Text, action: impl FnOnce(&CStr) -> Result<T, Errno>) -> Result<T, Errno> {
    let mut path = Vec::new();
    memory::reserve(&mut path, name.characters().len() * char::MAX_LEN_UTF8 + 1);
    let Ok(()) = name.characters().encode(|bytes| {
        path.extend_from_slice(bytes);
        Ok::<(), Infallible>(())
    });
    path.push(0);
    action(CStr::from_bytes_with_nul(&path).map_err(|_| Errno::INVALID)?)
}

fn status<T>(result: Result<T, Errno>) -> i64 {
    result.map_or_else(|errno| errno.0.into(), |_| 0)
}

fn cannot(verb: &str, name: &Text, errno: Errno, site: Site) -> ! {
    fail(site, format_args!("cannot {verb} {}: {errno}", name.characters()))
}

impl File {
    fn open(name: &Text, path: &CStr) -> Result<Self, Errno> {
        let (descriptor, writer) =
            match open_descriptor(path, libc::O_RDWR | libc::O_CREAT | libc::O_APPEND) {
                Ok(descriptor) => (descriptor, Ok(Writer::new(descriptor))),
                Err(
                    refusal @ (Errno::ACCESS_DENIED
                    | Errno::NOT_PERMITTED
                    | Errno::READ_ONLY_FILE_SYSTEM
                    | Errno::EXECUTABLE_BUSY),
                ) => (open_descriptor(path, libc::O_RDONLY).map_err(|_| refusal)?, Err(refusal)),
                Err(errno) => return Err(errno),
            };
        let mut status = [0; _];
        // SAFETY: the path is a C string. If the call fails, all such files count as one, which
        // only costs some flushes.
        unsafe {
            libc::statx(descriptor, c"".as_ptr(), libc::AT_EMPTY_PATH, libc::STATX_INO, &mut status)
        };
        let identity = (status[libc::STATUS_DEVICE], status[libc::STATUS_INODE]);
        Ok(Self {
            name: name.clone(),
            descriptor,
            identity,
            reader: Reader::of_file(descriptor),
            writer,
        })
    }

    fn flush(&mut self) -> Result<(), Errno> {
        self.writer.as_mut().map_or(Ok(()), Writer::flush)
    }

    fn close(mut self) -> Result<(), Errno> {
        let flushed = self.flush();
        flushed.and(Errno::check(libc::close(self.descriptor)).map(drop))
    }
}

fn open_descriptor(path: &CStr, flags: c_int) -> Result<c_int, Errno> {
    // SAFETY: the path is a C string, and the third argument is the mode that `O_CREAT` needs.
    let descriptor = Errno::check(unsafe { libc::open(path.as_ptr(), flags, 0o666) })?;
    if descriptor > libc::STDERR {
        return Ok(descriptor);
    }
    // A standard stream was closed. In its place, the file would get what the program prints.
    // SAFETY: `F_DUPFD` takes the lowest descriptor to use.
    let moved = Errno::check(unsafe { libc::fcntl(descriptor, libc::F_DUPFD, libc::STDERR + 1) });
    libc::close(descriptor);
    moved
}
