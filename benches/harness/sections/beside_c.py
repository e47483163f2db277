"""The run time of each folder of programs, beside their C twins under gcc -O2 and clang -O2."""
from statistics import geometric_mean, median

from .. import report
from ..bench import BENCHES, Command, input_of, require, require_same_output


def main_programs(bench):
    compare_folder(bench, "programs", mean_limit=1.0, worst_limit=1.5)


def more_programs(bench):
    compare_folder(bench, "more-programs", mean_limit=1.2, worst_limit=1.7)


def held_out_programs(bench):
    compare_folder(bench, "held-out-programs", mean_limit=1.2, worst_limit=1.7)


def cpu_seconds(bench, program):
    executables = [bench.build(program), *(bench.build_twin(program, name, "-O2") for name in ("gcc", "clang"))]
    runs = bench.race(*(Command(path, given=input_of(program)) for path in executables))
    require_same_output(program.name, runs)
    return [run.cpu_seconds for run in runs]


def compare_folder(bench, folder, mean_limit, worst_limit):
    require("cc", "gcc", "clang")
    times = {program.stem: cpu_seconds(bench, program) for program in sorted((BENCHES / folder).glob("*.koubp"))}
    ratios = {name: koubpc / min(gcc, clang) for name, (koubpc, gcc, clang) in times.items()}
    mean, worst = geometric_mean(ratios.values()), max(ratios, key=ratios.get)
    rows = [[name, *map(report.seconds, times[name]), report.ratio(ratios[name])] for name in times]
    rows.append(["**Geometric mean**", "", "", "", f"**{report.ratio(mean)}**"])
    rows.append(["Median", "", "", "", report.ratio(median(ratios.values()))])
    report.paragraph(f"CPU time of `benches/{folder}`. The ratio is koubpc over the faster C compiler.")
    report.table(["Program", "koubpc", "gcc -O2", "clang -O2", "Ratio"], rows)
    report.target(f"a geometric mean of at most {mean_limit}", mean <= mean_limit)
    report.target(f"none above {worst_limit} (the highest is {worst})", ratios[worst] <= worst_limit)
