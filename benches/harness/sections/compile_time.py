"""The time to build and to check a large generated program, beside C compilers on its twin."""
from generator.programs import many_functions

from .. import report
from ..bench import Command, require


def print_times(program, labels, runs):
    """Prints koubpc's time beside its rival's, and returns how many times faster it is."""
    lines = len(program.read_text().splitlines())
    koubpc, rival = (run.wall_seconds for run in runs)
    row = [f"{lines:,} lines", report.seconds(koubpc), report.seconds(rival), report.ratio(rival / koubpc)]
    report.table(["Program", *labels, "Speed-up"], [row])
    return rival / koubpc


def build(bench):
    require("cc", "gcc")
    program = many_functions(30_000).write(bench.folder)
    runs = bench.race(bench.build_command(program), bench.twin_build_command(program, "gcc", "-O0"))
    bench.compare_with_twin(program, "gcc")
    report.paragraph("Wall time from source to a linked executable. koubpc optimises; gcc does not.")
    report.target("at least 5 times faster", print_times(program, ["koubpc build", "gcc -O0"], runs) >= 5)


def check(bench):
    require("cc", "tcc")
    program = many_functions(100_000).write(bench.folder)
    compile_twin = Command("tcc", "-c", program.with_suffix(".c"), "-o", program.with_suffix(".o"))
    runs = bench.race(Command(bench.koubpc, "check", program), compile_twin)
    bench.build(program)
    bench.build_twin(program, "tcc")
    bench.compare_with_twin(program, "tcc")
    report.paragraph("Wall time. tcc also writes an object file, which `check` does not.")
    report.target("no slower", print_times(program, ["koubpc check", "tcc -c"], runs) >= 1)
