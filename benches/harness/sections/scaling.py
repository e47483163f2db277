"""How time and peak memory grow with ten times the input, in the compiler and in the runtime."""
from generator.programs import long_main_body, many_functions

from .. import report
from ..bench import BENCHES, Command, require

GROWTH_LIMIT = 15


def checked_build(bench, twins):
    program = twins.write(bench.folder)
    bench.build(program)
    bench.build_twin(program, "gcc", "-O0")
    bench.compare_with_twin(program, "gcc")
    return bench.build_command(program)


def checked_run(bench, name, size, output):
    command = Command(bench.build(BENCHES / "scaling" / f"{name}.koubp"), given=f"{size}\n".encode())
    bench.expect(command, output)
    return command


def build_functions(bench, lines):
    return checked_build(bench, many_functions(lines))


def build_main_body(bench, statements):
    return checked_build(bench, long_main_body(statements))


def append(bench, pieces):
    return checked_run(bench, "append", pieces, f"{pieces * len('one, ')}\n")


def scan(bench, words):
    word = "žížala "
    matches = sum(front == back for front, back in zip(word, reversed(word)))
    return checked_run(bench, "both_ends", words, f"{matches * words}\n")


CASES = (
    ("Building many functions", "lines", 10_000, build_functions),
    ("Building one main body, a variable to ten statements", "statements", 3_000, build_main_body),
    ("Appending to a string", "pieces", 3_000_000, append),
    ("Scanning accented text from both ends", "words", 500_000, scan),
)


def growth_cells(pair, show):
    small, large = pair
    return [f"{show(small)} → {show(large)}", report.ratio(large / small)]


def measure_case(bench, title, unit, size, prepare):
    commands = prepare(bench, size), prepare(bench, 10 * size)
    times = [run.wall_seconds for run in bench.race(*commands)]
    peaks = [bench.peak_megabytes(command) for command in commands]
    is_met = all(large <= GROWTH_LIMIT * small for small, large in (times, peaks))
    return [title, f"{size:,} → {10 * size:,} {unit}", *growth_cells(times, report.seconds),
            *growth_cells(peaks, report.megabytes), report.verdict(is_met)]


def tenfold(bench):
    require("cc", "gcc", "time")
    rows = [measure_case(bench, *case) for case in CASES]
    report.paragraph(f"The target is linear growth: at most {GROWTH_LIMIT} times the wall time and the peak memory.")
    report.table(["Case", "Input", "Time", "Growth", "Peak memory", "Growth", "Target"], rows)
