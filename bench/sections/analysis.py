"""What the questions after a solve cost, in solves.

Each is timed warm, from unsorted intervals. `explain` includes a solve, and its target is at most three times one.
`curve` covers every cap up to the peak.
"""

from bench.cases import Case
from bench.measure import Bench
from bench.tables import duration, figure, table
from bench.workloads import Workload

CASES = (
    Case(Workload(), k=2),
    Case(Workload(), k=8),
    Case(Workload("unweighted"), k=2),
    Case(Workload("tiny groups"), k=2),
)


def run(bench: Bench) -> str:
    def row(case: Case) -> list[str]:
        solve, explain, curve = (
            bench.time(name, case.workload, case.k).seconds for name in ("ifvs", "ifvs explain", "ifvs curve")
        )
        return [str(case), *map(duration, (solve, explain, curve)), figure(explain / solve), figure(curve / solve)]

    return table(
        ["case", "`solve`", "`explain`", "`curve`", "`explain` ÷ `solve`", "`curve` ÷ `solve`"], map(row, CASES)
    )
