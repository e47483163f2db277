"""The peak memory of a program that makes and drops many strings."""
from .. import report
from ..bench import BENCHES, Command, require

STRINGS = 20_000_000
LIMIT_MEGABYTES = 20


def digits_below(limit):
    """The digits of all numbers from 0 up to the limit: one each, and one more for each power of ten reached."""
    return limit + sum(limit - 10**power for power in range(1, len(str(limit))))


def temporary_strings(bench):
    require("cc", "time")
    command = Command(bench.build(BENCHES / "scaling" / "temporaries.koubp"), given=f"{STRINGS}\n".encode())
    characters = STRINGS * len("This is temporary string number .") + digits_below(STRINGS)
    bench.expect(command, f"{characters}\nThis is temporary string number {STRINGS - 1}.\n")
    [run], peak = bench.race(command), bench.peak_megabytes(command)
    row = [f"{STRINGS:,} temporary strings", report.seconds(run.cpu_seconds), report.megabytes(peak)]
    report.table(["Program", "CPU time", "Peak memory"], [row])
    report.target(f"under {LIMIT_MEGABYTES} MB", peak < LIMIT_MEGABYTES)
