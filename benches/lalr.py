#!/usr/bin/env python3
"""Times the LALR(1) table of a 1,000-rule grammar beside Bison, and prints a Markdown table row.

Usage: lalr.py KOUBPC

The row has the measure, koubpc's time, Bison's time, and their ratio. Both read the same Yacc file
and write their tables out. Most of Bison's time goes to running m4 over its parser's skeleton,
which has nothing to do with tables, so the row also gives the time and the ratio without that.
"""

import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RULES = 1000
RUNS = 9


def expression_rules():
    """Fifteen levels of operators over calls, indexing and literals."""
    rules = []
    for level in range(15):
        rules += [f"e{level} : e{level} OP{level}_{n} e{level + 1}" for n in range(3)]
        rules.append(f"e{level} : e{level + 1}")
    rules += ["e15 : '!' e15", "e15 : '-' e15", "e15 : postfix", "postfix : primary"]
    rules += ["postfix : postfix '(' arguments ')'", "postfix : postfix '[' e0 ']'"]
    rules += ["postfix : postfix '.' NAME", "primary : NAME", "primary : '(' e0 ')'"]
    rules += [f"primary : LITERAL{n}" for n in range(10)]
    return rules + ["arguments : %empty", "arguments : list", "list : e0", "list : list ',' e0"]


def grammar():
    """A language in the manner of SQL: many statements, made of optional clauses with keywords."""
    generator = random.Random(1)
    operands = ["e0", "list", "NAME", "block", "'(' arguments ')'"]
    rules = ["program : %empty", "program : program statement", "block : '{' program '}'"]
    rules += expression_rules()
    clauses = range(150)
    for n in clauses:
        rules += [f"clause{n} : %empty", f"clause{n} : WORD{n} {generator.choice(operands)}"]
        rules.append(f"clause{n} : WORD{n} AS NAME '=' {generator.choice(operands)}")
    for n in range(RULES - len(rules)):
        chosen = [n % len(clauses)] + generator.sample(clauses, generator.randint(1, 3))
        tail = " ".join(f"clause{clause}" for clause in dict.fromkeys(chosen))
        rules.append(f"statement : VERB{n // 12} NOUN{n % 12} {generator.choice(operands)} {tail} ';'")
    body = "".join(f"{rule} ;\n" for rule in rules)
    tokens = dict.fromkeys(re.findall(r"\b[A-Z][A-Z0-9_]+", body))
    return f"%token {' '.join(tokens)}\n%%\n{body}"


def best_time(command, **options):
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, **options)
        times.append(time.perf_counter() - start)
    return min(times)


def main():
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not shutil.which("bison"):
        sys.exit("lalr.py: bison is not installed")
    ours = [Path(sys.argv[1]).resolve(), "grammar", "table", "big.y", "--method", "lalr"]
    theirs = ["bison", "-o", "big.c", "big.y"]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "big.y").write_text(grammar())
        table = subprocess.check_output(ours, cwd=folder, encoding="utf-8")
        states = int(re.search(r"has (\d+) states and no conflicts", table)[1])
        subprocess.run(theirs + ["--report=state", "-Werror"], cwd=folder, check=True)
        report = Path(folder, "big.output").read_text()
        # Bison has one more state, into which it shifts the end marker.
        if len(re.findall(r"^State \d+$", report, re.MULTILINE)) != states + 1:
            sys.exit("lalr.py: the two automata differ")
        our_time = best_time(ours, cwd=folder, check=True)
        whole = best_time(theirs, cwd=folder, check=True)
        no_m4 = dict(os.environ, M4=shutil.which("true"))
        bare = best_time(theirs, cwd=folder, env=no_m4, stderr=subprocess.DEVNULL)
    cells = [
        f"LALR(1) table of {RULES:,} rules ({states:,} states) beside Bison",
        f"{our_time * 1000:.0f} ms",
        f"{whole * 1000:.0f} ms ({bare * 1000:.0f} ms without m4)",
        f"{our_time / whole:.2f} ({our_time / bare:.2f})",
    ]
    print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
