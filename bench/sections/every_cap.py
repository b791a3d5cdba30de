"""The whole program on a million rows, on one thread, in `std::sort`s of the starts. The depth is twice the cap."""

from bench.measure import Bench
from bench.tables import figure, table
from bench.workloads import Workload

CAPS = (3, 10, 30, 100, 300, 3000)
SHAPES = (
    "uniform",
    "unweighted",
    "two weights",
    "nearly equal weights",
    "weight = length",
    "near length",
    "bursty",
    "periodic",
    "heavy-tailed",
    "heavy-tailed, by length",
    "long over short",
)


def sorts(bench: Bench, shape: str, k: int) -> float:
    run = bench.solve(Workload(shape, depth=2 * k), k, "--threads", "1", repeats=1 if k >= 300 else 2)
    return run.seconds / bench.time("std::sort", Workload(), 2).seconds


def run(bench: Bench) -> str:
    rows = [[shape, *(figure(sorts(bench, shape, k)) for k in CAPS)] for shape in SHAPES]
    return table(["shape", *(f"k = {k}" for k in CAPS)], rows)
