"""Describes the hardware and the tools, without which the figures cannot be compared."""
import os
import platform
import shutil
import subprocess
from pathlib import Path

from . import report

VERSION_OPTIONS = {"gcc": "--version", "clang": "--version", "tcc": "-v", "php": "--version", "bison": "--version"}


def processor():
    details = Path("/proc/cpuinfo")
    for line in details.read_text().splitlines() if details.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.processor() or "unknown processor"


def usable_cores():
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()


def version(tool, option):
    if not shutil.which(tool):
        return "not found"
    answer = subprocess.run([tool, option], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return answer.stdout.partition("\n")[0].strip()


def describe(koubpc, rounds):
    gibibytes = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    facts = {
        "Hardware": f"{processor()}, {usable_cores()} cores, {gibibytes:.0f} GiB",
        "System": f"{platform.system()} on {platform.machine()}",
        "koubpc": version(koubpc, "--version"),
        **{tool: version(tool, option) for tool, option in VERSION_OPTIONS.items()},
    }
    report.heading("Machine and method")
    report.paragraph("\n".join(f"- {name}: {fact}" for name, fact in facts.items()))
    report.paragraph(f"Each time is the best of {rounds} interleaved runs, and every program's output is checked.")
