"""Run time and start-up time beside PHP 8, Koubp's ancestor."""
import subprocess

from .. import report
from ..bench import BENCHES, Command, Skipped, input_of, require, require_same_output

PHP = BENCHES / "php"
PROGRAMS = ("fib", "mandelbrot", "matrix", "text")
JIT_SETTINGS = (
    "opcache.enable=1",
    "opcache.enable_cli=1",
    "opcache.jit=tracing",
    "opcache.jit_buffer_size=64M",
    # Otherwise a script that was saved a moment ago is neither cached nor compiled.
    "opcache.file_update_protection=0",
    "memory_limit=-1",
    f'auto_append_file="{PHP / "require_jit.php"}"',
)
PHP_WITH_JIT = ["php", *(f"-d{setting}" for setting in JIT_SETTINGS)]


def require_jit():
    if subprocess.run([*PHP_WITH_JIT, PHP / "hello.php"], capture_output=True).returncode != 0:
        raise Skipped("this php cannot turn its JIT on, which takes PHP 8 with OPcache")


def cpu_seconds(bench, name):
    program = BENCHES / "programs" / f"{name}.koubp"
    given = input_of(program)
    twin = Command(*PHP_WITH_JIT, PHP / f"{name}.php", given=given)
    runs = bench.race(Command(bench.build(program), given=given), twin)
    require_same_output(program.name, runs)
    return [run.cpu_seconds for run in runs]


def row(name, koubpc, php):
    return [name, report.seconds(koubpc), report.seconds(php), report.ratio(php / koubpc)]


def programs(bench):
    require("cc", "php")
    require_jit()
    times = {name: cpu_seconds(bench, name) for name in PROGRAMS}
    report.paragraph("CPU time. PHP uses its tracing JIT, and each run confirms that it is on.")
    report.table(["Program", "koubpc", "PHP", "Speed-up"], [row(name, *pair) for name, pair in times.items()])
    report.target("faster on each", all(koubpc < php for koubpc, php in times.values()))


def hello(bench):
    require("php")
    program = BENCHES.parent / "examples" / "hello.koubp"
    runs = bench.race(Command(bench.koubpc, "run", program), Command("php", PHP / "hello.php"))
    require_same_output(program.name, runs)
    koubpc, php = (run.wall_seconds for run in runs)
    report.paragraph("Wall time from source to exit. PHP has its installed settings.")
    report.table(["Program", "koubpc run", "php", "Speed-up"], [row("hello world", koubpc, php)])
    report.target("faster", koubpc < php)
