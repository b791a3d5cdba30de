"""What the Python package adds to the C++ call, on a million uniform rows at k = 2.

The target for `int64` arrays is a ratio of at most 1.2. Other types must first be converted.
"""

import sys

from bench.measure import ROOT, Bench, run_program
from bench.python_call import FORMS
from bench.tables import duration, figure, table
from bench.workloads import Workload

# What the runner does with mallopt, for a warm run.
KEEP_FREED_MEMORY = f"GLIBC_TUNABLES=glibc.malloc.mmap_max=0:glibc.malloc.trim_threshold={2**31 - 1}"


def python_seconds(bench: Bench, form: str, *, cold: bool) -> float:
    environment = [f"PYTHONPATH={bench.build / 'python'}:{ROOT}", *([] if cold else [KEEP_FREED_MEMORY])]
    call = [sys.executable, "-m", "bench.python_call", str(bench.binary(Workload())), form, "cold" if cold else "warm"]
    seconds, removed_weight = run_program(["env", *environment, *call], repeats=1).output.split()
    bench.agree(Workload(), 2, f"Python on {form}", int(removed_weight))
    return float(seconds)


def run(bench: Bench) -> str:
    def row(form: str, *, cold: bool = False) -> list[str]:
        library = bench.time("ifvs", Workload(), 2, cold=cold).seconds
        package = min(python_seconds(bench, form, cold=cold) for _ in range(5 if cold else 1))
        return [f"{form}, cold" if cold else form, duration(package), duration(library), figure(package / library)]

    plain, *others = FORMS
    rows = [row(plain), row(plain, cold=True), *map(row, others)]
    return table(["given", "`ifvs.solve`", "`ifvs::solve`", "ratio"], rows)
