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
