"""How the time of ifvs::solve grows with the rows, for every shape: warm, from unsorted intervals."""

from itertools import pairwise

from bench.measure import Bench
from bench.tables import count, duration, table
from bench.workloads import SYNTHETIC, Workload

SIZES = (10**5, 10**6, 10**7)
CAPS = (2, 8)


def measure(bench: Bench) -> dict[tuple[str, int], list[float]]:
    """Seconds at each size, for each shape and cap."""
    seconds: dict[tuple[str, int], list[float]] = {}
    for shape in SYNTHETIC:
        for n in SIZES:
            for k in CAPS:
                seconds.setdefault((shape, k), []).append(bench.time("ifvs", Workload(shape, n), k).seconds)
    return seconds


def steps(seconds: list[float]) -> list[float]:
    return [larger / smaller for smaller, larger in pairwise(seconds)]


def run(bench: Bench) -> str:
    rows = [
        [shape, k, *map(duration, seconds), ", ".join(f"{step:.1f}×" for step in steps(seconds))]
        for (shape, k), seconds in measure(bench).items()
    ]
    return table(["shape", "k", *(f"n = {count(n)}" for n in SIZES), "growth"], rows)
