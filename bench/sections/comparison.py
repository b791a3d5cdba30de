"""Our solve step against the fastest flow solver's, on typical cases and on our worst. `peers` has every case."""

from bench.cases import LARGE_CAP, MEDIUM_CAP, SMALL_CAP, Case
from bench.measure import Bench
from bench.tables import duration, speedup, table
from bench.workloads import REAL_BED_ROWS, Workload

CASES = [
    SMALL_CAP,
    MEDIUM_CAP,
    LARGE_CAP,
    Case(Workload("real BED", REAL_BED_ROWS), k=2),
    Case(Workload("weight = length", 10**5), k=8, limit=1),
    Case(Workload("few points", 10**5), k=8, limit=1),
]


def run(bench: Bench) -> str:
    rows = []
    for case in CASES:
        peer = case.fastest_peer(bench)
        ours, theirs = bench.time("ifvs step", case.workload, case.k), case.peers(bench)[peer]
        rows.append([case, peer, duration(theirs), duration(ours), speedup(theirs, ours.seconds)])
    return table(["case", "fastest peer", "its time", "ifvs", "peer ÷ ifvs"], rows, text_columns=2)
