#!/usr/bin/env python3
"""Measures koubpc against its speed targets, and prints the results as Markdown.

The status is 1 if a program fails or prints something wrong. A missed target is only reported.
"""
import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from harness import machine, report
from harness.bench import Bench, Failure, Skipped
from harness.sections import beside_c, beside_php, compile_time, grammar_tables, memory, scaling

SECTIONS = {
    "programs": ("Run time beside C", beside_c.main_programs),
    "more": ("Run time beside C: more programs", beside_c.more_programs),
    "held-out": ("Run time beside C: held-out programs", beside_c.held_out_programs),
    "php": ("Run time beside PHP with its JIT", beside_php.programs),
    "build": ("Build time", compile_time.build),
    "check": ("Check time", compile_time.check),
    "hello": ("Start-up time", beside_php.hello),
    "scaling": ("Ten times the input", scaling.tenfold),
    "memory": ("Temporary strings", memory.temporary_strings),
    "lalr": ("LALR(1) tables", grammar_tables.lalr),
}


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("koubpc", metavar="KOUBPC", help="the compiler to measure; use a release build")
    parser.add_argument("sections", metavar="SECTION", nargs="*", help=f"{', '.join(SECTIONS)} (default: all)")
    parser.add_argument("--rounds", metavar="N", type=int, default=5, help="take the best of N runs (default: 5)")
    arguments = parser.parse_intermixed_args()
    for name in arguments.sections:
        if name not in SECTIONS:
            parser.error(f"there is no section '{name}'; choose from {', '.join(SECTIONS)}")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if not shutil.which(arguments.koubpc):
        parser.error(f"{arguments.koubpc} is not an executable")
    return arguments


def run_section(name, koubpc, rounds):
    """Prints one section, and returns whether all its programs worked."""
    title, measure = SECTIONS[name]
    report.heading(title)
    with tempfile.TemporaryDirectory(prefix="koubpc-bench-") as folder:
        try:
            measure(Bench(koubpc, Path(folder), rounds))
        except Skipped as reason:
            report.paragraph(f"Skipped: {reason}.")
        except Failure as reason:
            report.paragraph(f"**Failed:** {reason}")
            return False
    return True


def main():
    arguments = parse_arguments()
    koubpc = Path(shutil.which(arguments.koubpc)).absolute()
    machine.describe(koubpc, arguments.rounds)
    worked = [run_section(name, koubpc, arguments.rounds) for name in arguments.sections or SECTIONS]
    return 0 if all(worked) else 1


if __name__ == "__main__":
    sys.exit(main())
