"""The time for LALR(1) tables beside Bison. benches/lalr.py measures it, and prints a row that ends in the ratio."""
import subprocess
import sys

from .. import report
from ..bench import BENCHES, Failure, Skipped, require


def lalr(bench):
    script = BENCHES / "lalr.py"
    if not script.exists():
        raise Skipped("benches/lalr.py not found")
    require("bison")
    process = subprocess.run([sys.executable, script, bench.koubpc], stdout=subprocess.PIPE, text=True)
    if process.returncode != 0:
        raise Failure(f"benches/lalr.py ended with status {process.returncode}.")
    cells = [cell.strip() for cell in process.stdout.strip().strip("|").split("|")]
    report.table(["Measure", "koubpc", "Bison", "Ratio"], [cells])
    report.target("no slower", float(cells[-1]) <= 1)
