//! Writes results so that nothing is lost: a file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use koubp_diagnostics::Diagnostic;

use crate::input::{Input, is_dash};
use crate::report::{Failure, Outcome};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FileKind {
    Data,
    Executable,
}

/// Where a result goes, once it is known to be safe to write there.
pub(crate) struct Destination<'a>(Option<&'a Path>);

impl<'a> Destination<'a> {
    pub(crate) const STANDARD_OUTPUT: Self = Self(None);

    /// With no path, or `-`, it is standard output.
    pub(crate) fn new(path: Option<&'a Path>, input: &Input) -> Outcome<Self> {
        let Some(path) = path.filter(|path| !is_dash(path)) else {
            return Ok(Self::STANDARD_OUTPUT);
        };
        let objection = if input.is_at(path) {
            "is the source file"
        } else if path.is_dir() {
            "is a folder"
        } else if path.is_file() && path.extension().is_some_and(|extension| extension == "koubp") {
            "is a Koubp source file"
        } else {
            return Ok(Self(Some(path)));
        };
        let message = format!("the output {} {objection}, and is not overwritten", path.display());
        Err(Diagnostic::error("output-refused", message)
            .help("choose another output, or move that file")
            .into())
    }

    /// For bytes that are no text.
    pub(crate) fn refuse_terminal(&self, what: &str) -> Outcome {
        if self.0.is_none() && io::stdout().is_terminal() {
            let message = format!("{what} is not written to a terminal");
            return Err(Diagnostic::error("output-refused", message)
                .help("name a file with `-o`")
                .into());
        }
        Ok(())
    }

    pub(crate) fn write(
        &self,
        kind: FileKind,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Outcome {
        let (name, result) = match self.0 {
            None => ("standard output".into(), write_buffered(io::stdout().lock(), fill)),
            Some(path) => (path.to_string_lossy(), write_file(path, kind, fill)),
        };
        match result {
            // The reader has all that it wants, as in `koubpc ... | head`.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            result => result.map_err(|error| Failure::cannot("write", name, &error)),
        }
    }
}

fn write_file(
    path: &Path,
    kind: FileKind,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    // Renaming over a device or a pipe would destroy it.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return write_buffered(File::options().write(true).open(path)?, fill);
    }
    // A link stays, and the file that it leads to is replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mode = if kind == FileKind::Executable { 0o777 } else { 0o666 };
    let create = |name: &Path| File::options().write(true).create_new(true).mode(mode).open(name);
    let folder = path.parent().unwrap_or(Path::new("."));
    let draft = tempfile::Builder::new().prefix(".koubpc").make_in(folder, create)?;
    write_buffered(draft.as_file(), fill)?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

fn write_buffered(
    sink: impl Write,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut buffered = BufWriter::with_capacity(1 << 16, sink);
    fill(&mut buffered)?;
    buffered.flush()
}
