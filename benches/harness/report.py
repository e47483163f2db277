"""Prints Markdown, a piece at a time, so that a long run shows its progress."""


def paragraph(text):
    print(text, end="\n\n", flush=True)


def heading(title):
    paragraph(f"### {title}")


def table(header, rows):
    """The first column names the row; the others hold figures, and align to the right."""
    rule = ["---"] + ["---:"] * (len(header) - 1)
    paragraph("\n".join(f"| {' | '.join(row)} |" for row in [header, rule, *rows]))


def seconds(value):
    return f"{value * 1000:.1f} ms" if value < 0.1 else f"{value:.3f} s"


def megabytes(value):
    return f"{value:.1f} MB"


def ratio(value):
    return f"{value:.2f}×"


def verdict(is_met):
    return "met" if is_met else "**missed**"


def target(description, is_met):
    paragraph(f"Target: {description}: {verdict(is_met)}.")
