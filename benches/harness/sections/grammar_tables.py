"""The time for the LALR(1) table of a large grammar, beside Bison."""
import re
import subprocess

from generator.grammars import RULES, statement_language

from .. import report
from ..bench import Command, Failure, require


def count_states(bench, ours, theirs):
    table = subprocess.check_output(ours.words, encoding="utf-8")
    states = int(re.search(r"has (\d+) states and no conflicts", table)[1])
    bench.run(Command(*theirs.words, "--report=state", "-Werror"))
    # Bison has one more state, into which it shifts the end marker.
    if len(re.findall(r"^State \d+$", (bench.folder / "big.output").read_text(), re.MULTILINE)) != states + 1:
        raise Failure("the two automata differ.")
    return states


def lalr(bench):
    require("bison")
    grammar = bench.folder / "big.y"
    grammar.write_text(statement_language())
    ours = Command(bench.koubpc, "grammar", "table", grammar, "--method", "lalr")
    theirs = Command("bison", "-o", bench.folder / "big.c", grammar)
    # With no m4 to fill in its parser's skeleton, Bison fails once it has written its tables.
    tables_only = Command("sh", "-c", 'M4=true "$@" || true', "sh", *theirs.words)
    states = count_states(bench, ours, theirs)
    times = [run.wall_seconds for run in bench.race(ours, theirs, tables_only)]
    report.paragraph("Wall time from a Yacc file to written tables. Much of Bison's goes to running m4.")
    row = [f"{RULES:,} rules, {states:,} states", *map(report.seconds, times)]
    report.table(["Grammar", "koubpc", "Bison", "Bison without m4"], [row])
    report.target("no slower than Bison", times[0] <= times[1])
