"""The whole program on a million rows, on one thread. The depth is twice the cap, or at least ten."""

from bench.measure import Bench
from bench.tables import duration, table
from bench.workloads import Workload

CAPS = (2, 10, 100, 3000)
SHAPES = {
    "unweighted": "equal weights",
    "uniform": "random weights",
    "weight = length": "weighed by length",
    "nearly equal weights": "weights within 0.01% of each other",
    "heavy-tailed, by length": "a few very long rows, weighed by length",
}


def seconds(bench: Bench, shape: str, k: int) -> float:
    workload = Workload(shape, depth=max(10, 2 * k))
    return bench.solve(workload, k, "--threads", "1", repeats=1 if k > 10 else 3).seconds


def run(bench: Bench) -> str:
    rows = [[name, *(duration(seconds(bench, shape, k)) for k in CAPS)] for shape, name in SHAPES.items()]
    return table(["a million rows", *(f"k = {k}" for k in CAPS)], rows)
