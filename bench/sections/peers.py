"""Our solve step against the flow solvers', shape by shape, as a table, and as a plot in the build folder."""

from pathlib import Path

from matplotlib import rc_context
from matplotlib.figure import Figure

from bench.cases import FLOW_PEERS, LARGE_CAP, MEDIUM_CAP, SMALL_CAP, Case
from bench.measure import Bench, Timing
from bench.tables import duration, speedup, table
from bench.workloads import REAL_BED_ROWS, SYNTHETIC, Workload

PICTURE = "performance.svg"
OURS = "ifvs step"
MARKS = dict(
    zip(
        (OURS, *FLOW_PEERS),
        zip("osD^v", ("#000000", "#0072b2", "#e69f00", "#009e73", "#cc79a7"), strict=True),
        strict=True,
    )
)

# The order of the rows is gone by the time that the network is built, so those shapes would repeat the uniform one.
OTHER_SHAPES = [shape for shape in SYNTHETIC if shape not in ("uniform", "sorted", "reversed")]
CASES = [
    SMALL_CAP,
    MEDIUM_CAP,
    LARGE_CAP,
    Case(Workload("real BED", REAL_BED_ROWS), k=2),
    *(Case(Workload(shape, 10**5), k, limit=1) for shape in OTHER_SHAPES for k in (2, 8)),
    *(Case(Workload(shape, 10**5, depth=2000), k=1000, limit=5) for shape in ("two weights", "weight = length")),
    Case(Workload("few points", 10**5), k=1000),
]


def plot(results: dict[Case, dict[str, Timing]], path: Path) -> None:
    figure = Figure(figsize=(9, 1.2 + 0.27 * len(results)), layout="constrained")
    axes = figure.subplots()
    for name, (marker, colour) in MARKS.items():
        for finished in (True, False):
            points = [
                (timings[name].seconds, row)
                for row, timings in enumerate(results.values())
                if name in timings and timings[name].finished == finished
            ]
            axes.plot(
                [seconds for seconds, _ in points],
                [row for _, row in points],
                marker,
                color=colour,
                fillstyle="full" if finished else "none",
                label=name.removesuffix(" step") if finished else None,
            )
    axes.set(xscale="log", xlabel="seconds for the solve step (hollow: stopped at the time limit)")
    axes.set_yticks(range(len(results)), map(str, results))
    axes.set_ylim(len(results) - 0.5, -0.5)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.grid(color="#e4e4e4")
    figure.legend(loc="outside upper right", ncols=len(MARKS), frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "ifvs"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})


def run(bench: Bench) -> str:
    results = {case: {OURS: bench.time(OURS, case.workload, case.k)} | case.peers(bench) for case in CASES}
    plot(results, bench.build / PICTURE)
    rows = [
        [
            case,
            *(duration(timings[name]) if name in timings else "–" for name in MARKS),
            speedup(timings[case.fastest_peer(bench)], timings[OURS].seconds),
        ]
        for case, timings in results.items()
    ]
    header = ["case", "ifvs", *FLOW_PEERS, "fastest peer ÷ ifvs"]
    return table(header, rows)
