#!/usr/bin/env python3
"""Writes the benchmark's large programs to a folder, each as NAME.koubp, NAME.c and NAME.in."""
import argparse
from pathlib import Path

from generator.programs import long_main_body, many_functions


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="created if it is missing")
    parser.add_argument("--lines", metavar="N", type=int, nargs="+", default=[10_000, 30_000, 100_000],
                        help="sizes of the programs of many functions (default: %(default)s)")
    parser.add_argument("--statements", metavar="N", type=int, nargs="+", default=[3_000, 30_000],
                        help="sizes of the programs with one long main body (default: %(default)s)")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for lines in arguments.lines:
        print(many_functions(lines).write(arguments.folder))
    for statements in arguments.statements:
        print(long_main_body(statements).write(arguments.folder))


if __name__ == "__main__":
    main()
