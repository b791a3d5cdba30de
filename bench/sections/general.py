"""The paper's algorithm, and the tools that someone would reach for without knowing that the problem is a flow.

The shape is uniform, at k = 2. HiGHS is given the flow as a linear program. igraph's exact `feedback_vertex_set` is
given the explicit graph; it solves any graph, and so a much harder problem.
"""

from bench.measure import Bench
from bench.tables import count, duration, table
from bench.workloads import Workload

LIMIT = 5
LARGEST = {"ifvs": 10**6, "ifvs saha-pal": 10**6, "HiGHS": 10**5, "igraph": 30}  # worth trying


def run(bench: Bench) -> str:
    def cell(name: str, n: int) -> str:
        return duration(bench.time(name, Workload(n=n), 2, limit=LIMIT)) if n <= LARGEST[name] else "–"

    rows = [[count(n), *(cell(name, n) for name in LARGEST)] for n in (20, 30, 10**3, 10**4, 10**5, 10**6)]
    return table(["n", "`ifvs::solve`", "Saha–Pal", "HiGHS", "igraph"], rows, text_columns=0)
