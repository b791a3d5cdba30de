"""Caps that vary and covers, beside one cap: `ifvs::solve` or `ifvs::cover` on a million rows, warm, on one thread.

The varying cap changes 1,000 times, at random from half of k to one and a half times k, and the floor is k. The last
column is LEMON's `CostScaling` over our solve step, on a tenth of the rows.
"""

from bench.measure import Bench
from bench.tables import duration, figure, speedup, table
from bench.workloads import Workload

CASES = [
    ("uniform", 2),
    ("uniform", 8),
    ("uniform", 100),
    ("weight = length", 100),
    ("unweighted", 2),
    ("unweighted", 100),
]


def run(bench: Bench) -> str:
    sort = bench.time("std::sort", Workload(), 2).seconds
    rows = []
    for shape, k in CASES:
        depth = max(10, 2 * k)
        large, small = Workload(shape, depth=depth), Workload(shape, 10**5, depth)
        fixed = bench.time("ifvs", large, k).seconds
        for question in ("varying", "cover"):
            ours = bench.time("ifvs", large, f"{question}:{k}").seconds
            step, peer = (bench.time(name, small, f"{question}:{k}", limit=5) for name in ("ifvs step", "CostScaling"))
            ratios = figure(ours / fixed), figure(ours / sort), speedup(peer, step.seconds)
            rows.append([f"{shape}, {question}", k, duration(ours), *ratios])
    return table(["case", "k", "time", "÷ one cap", "÷ `std::sort`", "LEMON ÷ ifvs"], rows)
