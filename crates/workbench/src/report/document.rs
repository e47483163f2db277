//! What a report says, before any markup. Every string in it is plain text.

#[derive(Default)]
pub struct Document {
    pub(super) blocks: Vec<Block>,
}

pub(super) enum Block {
    Heading(String),
    /// Each of the lines is a sentence or two.
    Paragraph(Vec<String>),
    /// A statement, and the points that bear it out.
    List(String, Vec<String>),
    Table(Table),
    /// Lines whose blanks matter.
    Listing(String),
}

pub(super) struct Table {
    pub(super) header: Vec<String>,
    pub(super) rows: Vec<Vec<String>>,
    /// Many of its cells are empty, so its columns need lines between them.
    pub(super) is_grid: bool,
}

impl Table {
    pub(super) fn new<const N: usize>(
        header: [&str; N],
        rows: impl IntoIterator<Item = [String; N]>,
    ) -> Self {
        let rows = rows.into_iter().map(Vec::from).collect();
        Self { header: header.map(str::to_owned).into(), rows, is_grid: false }
    }
}

impl Document {
    pub(super) fn heading(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Heading(text.into()));
    }

    /// Adds a line to the paragraph that the document ends in, or starts one.
    pub(super) fn say(&mut self, text: impl Into<String>) {
        match self.blocks.last_mut() {
            Some(Block::Paragraph(lines)) => lines.push(text.into()),
            _ => self.blocks.push(Block::Paragraph(vec![text.into()])),
        }
    }

    pub(super) fn list(&mut self, statement: impl Into<String>, points: Vec<String>) {
        self.blocks.push(Block::List(statement.into(), points));
    }

    pub(super) fn table(&mut self, table: Table) {
        self.blocks.push(Block::Table(table));
    }

    pub(super) fn listing(&mut self, lines: String) {
        if !lines.is_empty() {
            self.blocks.push(Block::Listing(lines));
        }
    }
}
