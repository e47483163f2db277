//! Standard input and a folder of files, all in memory.

use std::collections::BTreeMap;

const ENOENT: i64 = 2;
const EBADF: i64 = 9;

/// A text that is read line by line, and may grow meanwhile.
#[derive(Default)]
pub(super) struct Lines {
    text: String,
    bytes_read: usize,
}

/// A folder that starts empty and never has another in it.
#[derive(Default)]
pub(super) struct Files(BTreeMap<String, File>);

#[derive(Default)]
struct File {
    lines: Lines,
    is_open: bool,
}

impl Lines {
    pub(super) fn new(text: &str) -> Self {
        Self { text: text.to_owned(), bytes_read: 0 }
    }

    pub(super) fn append(&mut self, text: &str) {
        self.text += text;
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.rest().is_empty()
    }

    pub(super) fn next_line(&mut self) -> String {
        let rest = self.rest();
        let (line, unread) = match rest.split_once('\n') {
            Some((line, unread)) => (line.strip_suffix('\r').unwrap_or(line).to_owned(), unread),
            None => (rest.to_owned(), ""),
        };
        self.bytes_read = self.text.len() - unread.len();
        line
    }

    fn rest(&self) -> &str {
        match self.bytes_read {
            0 => self.text.strip_prefix('\u{feff}').unwrap_or(&self.text),
            start => &self.text[start..],
        }
    }
}

impl Files {
    pub(super) fn open(&mut self, name: &str) -> i64 {
        if name.contains('/') {
            return ENOENT;
        }
        self.0.entry(name.to_owned()).or_default().is_open = true;
        0
    }

    pub(super) fn close(&mut self, name: &str) -> i64 {
        let Some(file) = self.open_file(name) else { return EBADF };
        file.is_open = false;
        file.lines.bytes_read = 0;
        0
    }

    pub(super) fn remove(&mut self, name: &str) -> i64 {
        self.0.remove(name).map_or(ENOENT, |_| 0)
    }

    pub(super) fn exists(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// `None` unless the file is open.
    pub(super) fn lines(&mut self, name: &str) -> Option<&mut Lines> {
        self.open_file(name).map(|file| &mut file.lines)
    }

    pub(super) fn into_contents(self) -> BTreeMap<String, String> {
        self.0.into_iter().map(|(name, file)| (name, file.lines.text)).collect()
    }

    fn open_file(&mut self, name: &str) -> Option<&mut File> {
        self.0.get_mut(name).filter(|file| file.is_open)
    }
}
