//! Diagnostics for editors and graders.

use serde_json::{Value, json};

use crate::{Diagnostic, Label, Severity, Source};

/// One JSON object on one line. Without a source or a label, the position fields are `null`.
pub fn render_json(diagnostic: &Diagnostic, source: Option<&Source>) -> String {
    let describe = |source| diagnostic.labels.iter().map(move |label| label_json(label, source));
    let labels: Vec<Value> = source.into_iter().flat_map(describe).collect();
    let primary = labels.first().unwrap_or(&Value::Null);
    json!({
        "severity": match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        },
        "code": diagnostic.code,
        "message": diagnostic.message,
        "file": source.map(Source::name),
        "line": primary["line"],
        "column": primary["column"],
        "end_line": primary["end_line"],
        "end_column": primary["end_column"],
        "labels": labels,
        "notes": diagnostic.notes,
        "help": diagnostic.helps,
    })
    .to_string()
}

fn label_json(label: &Label, source: &Source) -> Value {
    let (start, end) = (source.position(label.span.start), source.position(label.span.end));
    json!({
        "message": label.text,
        "line": start.line,
        "column": start.column,
        "end_line": end.line,
        "end_column": end.column,
    })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;
    use crate::Span;

    #[test]
    fn positions_count_characters_and_end_after_the_span() {
        let source = Source::new("f.koubp", "a\nž \"b\"");
        let warning =
            Diagnostic::warning("test", "odd").at(Span::new(5..8), "\"b\"").help("mend it");
        expect![[r#"{"severity":"warning","code":"test","message":"odd","file":"f.koubp","line":2,"column":3,"end_line":2,"end_column":6,"labels":[{"message":"\"b\"","line":2,"column":3,"end_line":2,"end_column":6}],"notes":[],"help":["mend it"]}"#]]
            .assert_eq(&render_json(&warning, Some(&source)));
    }

    #[test]
    fn a_problem_outside_the_text_has_null_for_its_place() {
        let text = render_json(&Diagnostic::error("io", "no such file"), None);
        let object: Value = serde_json::from_str(&text).unwrap();
        assert!(
            ["file", "line", "column", "end_line", "end_column"]
                .iter()
                .all(|field| object.get(field) == Some(&Value::Null))
        );
    }
}
