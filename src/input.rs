//! Reads the file that a command works on.

use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::os::fd::AsFd;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use koubp_diagnostics::{Diagnostic, Encoding, Source};

use crate::report::{Failure, Outcome, Reporter};

pub(crate) struct Input {
    pub source: Source,
    metadata: Metadata,
}

impl Input {
    /// The path `-` is standard input.
    pub(crate) fn read(
        path: &Path,
        encoding: Option<Encoding>,
        reporter: Reporter,
    ) -> Outcome<Self> {
        let name = if is_dash(path) { "<stdin>".into() } else { path.to_string_lossy() };
        let (bytes, metadata) = read_bytes(path).map_err(|error| match error.kind() {
            io::ErrorKind::IsADirectory => {
                Diagnostic::error("io", format!("{name} is a folder, not a file")).into()
            }
            _ => Failure::cannot("read", &name, &error),
        })?;
        let source = Source::decode(&name, bytes, encoding).map_err(|error| {
            reporter.show(&error, None);
            Failure::Rejected
        })?;
        Ok(Self { source, metadata })
    }

    /// Whether `path` leads to the file that was read, by whatever name or link.
    pub(crate) fn is_at(&self, path: &Path) -> bool {
        let identity = |metadata: &Metadata| (metadata.dev(), metadata.ino());
        self.metadata.is_file()
            && path.metadata().is_ok_and(|other| identity(&other) == identity(&self.metadata))
    }
}

pub(crate) fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn read_bytes(path: &Path) -> io::Result<(Vec<u8>, Metadata)> {
    let file = if is_dash(path) {
        io::stdin().as_fd().try_clone_to_owned()?.into()
    } else {
        File::open(path)?
    };
    let metadata = file.metadata()?;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(metadata.len().min(Source::SIZE_LIMIT) as usize)?;
    // The limit also ends a device or a pipe that has no end.
    file.take(Source::SIZE_LIMIT).read_to_end(&mut bytes)?;
    Ok((bytes, metadata))
}
