//! Diagnostics for people: the message, the source lines, and marks under them.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::{Diagnostic, Label, Severity, Source, Span};

/// Of a longer line, only a window around the mark is shown.
const LONGEST_LINE: u32 = 120;
const WINDOW_MARGIN: u32 = 40;
/// A message that quotes an absurdly long name or type is cut to this many characters.
const LONGEST_TEXT: usize = 400;
const MOST_TEXT_LINES: usize = 40;
const ELLIPSIS: &str = "...";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Plain,
    Ansi,
}

/// The diagnostic as text, without a final line end. Without a source, labels are left out.
pub fn render(diagnostic: &Diagnostic, source: Option<&Source>, colour: Colour) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let mut group = Group::with_title(level.primary_title(shorten(&diagnostic.message)));
    if let (Some(source), Some(span)) = (source, diagnostic.span()) {
        group = with_excerpts(group, source, span, &diagnostic.labels);
    }
    let notes = diagnostic.notes.iter().map(|note| Level::NOTE.message(shorten(note)));
    let helps = diagnostic.helps.iter().map(|help| Level::HELP.message(shorten(help)));
    let renderer = match colour {
        Colour::Plain => Renderer::plain(),
        Colour::Ansi => Renderer::styled(),
    };
    let text = renderer.render(&[group.elements(notes).elements(helps)]);
    text.lines().filter(|line| !is_empty_file_header(line)).collect::<Vec<_>>().join("\n")
}

/// A window that follows its own position line gets a second header, `:::` and no name.
fn is_empty_file_header(line: &str) -> bool {
    line.contains(":::")
        && !line.contains(['|', '='])
        && line.trim_end_matches("\x1b[0m").ends_with("::: ")
}

fn with_excerpts<'a>(
    group: Group<'a>,
    source: &'a Source,
    primary: Span,
    labels: &[Label],
) -> Group<'a> {
    let excerpt = Excerpt::new(source, labels);
    let annotations =
        labels.iter().zip(&excerpt.marks).enumerate().filter_map(|(index, (label, mark))| {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            let text = Some(shorten(&label.text)).filter(|text| !text.is_empty());
            Some(kind.span(mark.as_ref()?.range()).label(text))
        });
    let annotations: Vec<_> = annotations.collect();
    let snippet =
        Snippet::source(excerpt.text).line_start(excerpt.first_line).annotations(annotations);
    if excerpt.keeps_columns {
        return group.element(snippet.path(source.name()));
    }
    let position = source.position(primary.start);
    let origin = Origin::path(source.name()).line(position.line as usize);
    group.element(origin.char_column(position.column as usize)).element(snippet)
}

/// The lines that a diagnostic marks, copied out so that rendering takes the same time however
/// large the file or its lines are. Lines between them are left empty; they get folded away.
struct Excerpt {
    text: String,
    first_line: usize,
    /// Where each label lies in `text`, unless it is outside its line's window.
    marks: Vec<Option<Span>>,
    /// Whether the line of the first label is shown from its start.
    keeps_columns: bool,
}

impl Excerpt {
    /// The renderer shows a single line between two marked ones instead of folding it.
    const SHOWN_GAP: u32 = 1;
    /// A label further from the first one is left out, to bound the lines of an excerpt.
    const FURTHEST_LABEL: u32 = 20_000;

    fn new(source: &Source, labels: &[Label]) -> Self {
        let line_of = |label: &Label| source.position(label.span.start).line;
        let mut shown: Vec<(u32, Span)> =
            labels.iter().map(|label| (line_of(label), label.span)).collect();
        let primary_line = shown[0].0;
        shown.retain(|(line, _)| line.abs_diff(primary_line) <= Self::FURTHEST_LABEL);
        shown.sort_by_key(|&(line, _)| line);
        shown.dedup_by_key(|&mut (line, _)| line);

        let (text, marks) = (String::new(), vec![None; labels.len()]);
        let mut excerpt =
            Self { text, first_line: shown[0].0 as usize, marks, keeps_columns: true };
        let mut next_line = shown[0].0;
        for (line, focus) in shown {
            if line - next_line == Self::SHOWN_GAP {
                let previous = source.line_around(source.line_around(focus.start).start - 1);
                excerpt.push_line(source, Span::at(previous.start), &[]);
            } else {
                excerpt.text.push_str(&"\n".repeat((line - next_line) as usize));
            }
            excerpt.push_line(source, focus, labels);
            next_line = line + 1;
        }
        excerpt
    }

    fn push_line(&mut self, source: &Source, focus: Span, labels: &[Label]) {
        let line = source.line_around(focus.start);
        let window = window(source, line, focus.start);
        if window.start > line.start {
            self.text.push_str(ELLIPSIS);
            self.keeps_columns &= labels.first().is_none_or(|primary| primary.span != focus);
        }
        let base = self.text.len() as u32;
        let moved = |offset: u32| base + offset.min(window.end) - window.start;
        for (label, mark) in labels.iter().zip(&mut self.marks) {
            if (window.start..=window.end).contains(&label.span.start) {
                *mark = Some(Span { start: moved(label.span.start), end: moved(label.span.end) });
            }
        }
        self.text.push_str(source.slice(window));
        self.text.push_str(if window.end < line.end { "...\n" } else { "\n" });
    }
}

fn window(source: &Source, line: Span, focus: u32) -> Span {
    if line.end - line.start <= LONGEST_LINE {
        return line;
    }
    let start = focus.saturating_sub(WINDOW_MARGIN).max(line.start);
    let end = (start + LONGEST_LINE - WINDOW_MARGIN / 2).min(line.end);
    let boundary = |offset: u32| source.text().floor_char_boundary(offset as usize);
    Span::new(boundary(start)..boundary(end))
}

/// A message may quote the source, whose control characters must not reach the terminal.
fn shorten(text: &str) -> String {
    let harmless = |character: char| match character {
        '\t' => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    let cut = |line: &str| {
        let ellipsis = if line.chars().nth(LONGEST_TEXT).is_some() { ELLIPSIS } else { "" };
        line.chars().take(LONGEST_TEXT).map(harmless).chain(ellipsis.chars()).collect::<String>()
    };
    text.lines().take(MOST_TEXT_LINES).map(cut).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;

    fn render_marks(text: &str, words: &[&str]) -> String {
        let source = Source::new("f.koubp", text);
        let diagnostic =
            words.iter().fold(Diagnostic::error("test", "wrong"), |diagnostic, word| {
                let start = text.find(word).unwrap();
                diagnostic.at(Span::new(start..start + word.len()), *word)
            });
        render(&diagnostic.help("mend it"), Some(&source), Colour::Plain)
    }

    #[test]
    fn shows_the_marked_lines() {
        let text = "one\ntwo\nžluť three\nfour\nfive\nsix\nseven\n";
        expect![[r#"
            error: wrong
             --> f.koubp:3:6
              |
            1 | one
              | --- one
            2 | two
            3 | žluť three
              |      ^^^^^ three
            ...
            6 | six
              | --- six
              |
              = help: mend it"#]]
        .assert_eq(&render_marks(text, &["three", "one", "six"]));
    }

    #[test]
    fn shows_a_window_of_a_long_line_with_its_true_column() {
        let text = format!("first\n{0} here {0}", "ž".repeat(100_000));
        expect![[r#"
            error: wrong
             --> f.koubp:2:100002
              |
            2 | ...žžžžžžžžžžžžžžžžžžžž here žžžžžžžžžžžžžžžžžžžžžžžžžžž...
              |                         ^^^^ here
              |
              = help: mend it"#]]
        .assert_eq(&render_marks(&text, &["here"]));
    }

    #[test]
    fn a_coloured_window_has_the_same_lines_as_a_plain_one() {
        let source = Source::new("f.koubp", "x".repeat(1000));
        let diagnostic = Diagnostic::error("test", "wrong").at(Span::new(500..501), "here");
        let [plain, coloured] =
            [Colour::Plain, Colour::Ansi].map(|colour| render(&diagnostic, Some(&source), colour));
        assert!(coloured.contains('\x1b') && !plain.contains('\x1b'));
        assert_eq!(coloured.lines().count(), plain.lines().count());
    }

    #[test]
    fn quoted_control_characters_do_not_reach_the_terminal() {
        let diagnostic = Diagnostic::error("test", "wrong").help("write `\x1b[2J`");
        assert!(render(&diagnostic, None, Colour::Plain).ends_with("write `\u{FFFD}[2J`"));
    }
}
