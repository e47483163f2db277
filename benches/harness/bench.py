"""Runs commands for a section: building, timing, measuring memory and comparing outputs."""
import hashlib
import resource
import shutil
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

BENCHES = Path(__file__).resolve().parent.parent


class Skipped(Exception):
    """A section cannot be measured on this machine."""


class Failure(Exception):
    """A command failed, or printed something wrong."""


class Command:
    """A command line and its standard input."""

    def __init__(self, *words, given=b""):
        self.words = [str(word) for word in words]
        self.given = given

    def __str__(self):
        return f"`{' '.join(self.words)}`"


@dataclass
class Run:
    wall_seconds: float
    cpu_seconds: float
    output_digest: bytes


def require(*tools):
    missing = [tool for tool in tools if not shutil.which(tool)]
    if missing:
        raise Skipped(f"{' and '.join(missing)} not found on the PATH")


def input_of(program):
    return program.with_suffix(".in").read_bytes()


def digest(output):
    return hashlib.sha256(output).digest()


def require_same_output(name, runs):
    if len({run.output_digest for run in runs}) != 1:
        raise Failure(f"the outputs of {name} differ.")


def children_cpu_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def best_of(command, runs):
    require_same_output(command, runs)
    return Run(min(run.wall_seconds for run in runs), min(run.cpu_seconds for run in runs), runs[0].output_digest)


@dataclass
class Bench:
    koubpc: Path
    folder: Path
    rounds: int

    def run(self, command):
        # A pipe would add this script's reading to the time of a program that prints much.
        output_path = self.folder / "output"
        with open(output_path, "wb") as output:
            wall_start, cpu_start = time.perf_counter(), children_cpu_seconds()
            process = subprocess.run(command.words, input=command.given, stdout=output, stderr=subprocess.PIPE)
            wall, cpu = time.perf_counter() - wall_start, children_cpu_seconds() - cpu_start
        if process.returncode != 0:
            errors = process.stderr.decode(errors="replace").strip()[:1000]
            raise Failure(f"{command} ended with status {process.returncode}. {errors}")
        return Run(wall, cpu, digest(output_path.read_bytes()))

    def race(self, *commands):
        """The best run of each command. They take turns, so a busy spell slows them all alike."""
        rounds = [[self.run(command) for command in commands] for _ in range(self.rounds)]
        return [best_of(command, runs) for command, runs in zip(commands, zip(*rounds))]

    def expect(self, command, output):
        if self.run(command).output_digest != digest(output.encode()):
            raise Failure(f"{command} did not print {output!r}.")

    def peak_megabytes(self, command):
        """Asks GNU time, since a direct child's peak would start from the size of Python itself."""
        record = self.folder / "peak"
        self.run(Command("time", "-f", "%M", "-o", record, *command.words, given=command.given))
        return int(record.read_text()) * 1024 / 1e6

    def executable(self, program, compiler="koubpc"):
        return self.folder / f"{program.stem}-{compiler}"

    def build_command(self, program):
        return Command(self.koubpc, "build", program, "-o", self.executable(program))

    def twin_build_command(self, program, compiler, *options):
        # Koubp never fuses a multiplication with an addition, and the outputs must agree.
        twin, executable = program.with_suffix(".c"), self.executable(program, compiler)
        return Command(compiler, *options, "-ffp-contract=off", twin, "-o", executable, "-lm")

    def build(self, program):
        self.run(self.build_command(program))
        return self.executable(program)

    def build_twin(self, program, compiler, *options):
        self.run(self.twin_build_command(program, compiler, *options))
        return self.executable(program, compiler)

    def compare_with_twin(self, program, compiler):
        """Runs the executables already built from a program and from its twin."""
        executables = self.executable(program), self.executable(program, compiler)
        require_same_output(program.name, [self.run(Command(path, given=input_of(program))) for path in executables])
