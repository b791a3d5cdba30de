"""The project's targets, each a ratio within this run."""

import operator
from collections.abc import Iterator
from dataclasses import dataclass

from bench.cases import LARGE_CAP, MEDIUM_CAP, SMALL_CAP, Case
from bench.measure import Bench, run_program
from bench.sections import every_cap, growth, peers
from bench.tables import count, duration, figure, table
from bench.workloads import Workload

HUGE = Workload(n=10**7)
LONG_RUN = 2  # seconds; the runner does not repeat such a run, so it was a cold one


@dataclass(frozen=True)
class Target:
    what: str
    evidence: str
    value: float
    goal: float
    at_most: bool = False

    def row(self) -> list[str]:
        met = self.value <= self.goal if self.at_most else self.value >= self.goal
        goal = f"{'≤' if self.at_most else '≥'} {self.goal:g}"
        return [self.what, self.evidence, figure(self.value), goal, "met" if met else "**missed**"]


def ratio(what: str, above: float, below: float, goal: float, *, at_most: bool = False) -> Target:
    return Target(what, f"{duration(above)} ÷ {duration(below)}", above / below, goal, at_most)


def against_sorting(bench: Bench) -> Iterator[Target]:
    for shape, k, depth in (
        ("uniform", 2, 10),
        ("unweighted", 2, 10),
        ("unweighted", 8, 10),
        ("unweighted", 1000, 2000),
    ):
        case = Case(Workload(shape, depth=depth), k)
        ours, sort = (bench.time(name, case.workload, k).seconds for name in ("ifvs", "std::sort"))
        yield ratio(f"`ifvs::solve` ÷ `std::sort` of the starts: {case}", ours, sort, 0.8, at_most=True)


def in_a_users_program(bench: Bench) -> Iterator[Target]:
    ours, sort = (bench.time(name, SMALL_CAP.workload, 2, cold=True).seconds for name in ("ifvs", "std::sort"))
    yield ratio(f"the same, cold and with the default allocator: {SMALL_CAP}", ours, sort, 0.8, at_most=True)


def at_every_cap(bench: Bench) -> Iterator[Target]:
    for shape, goal in (("uniform", 15), ("weight = length", 100)):
        worst, k = max((every_cap.sorts(bench, shape, k), k) for k in every_cap.CAPS)
        yield Target(f"the whole program in sorts, at the worst cap: {shape}", f"k = {k}", worst, goal, at_most=True)
    deep = Workload("weight = length", depth=6000)
    peak = bench.solve(deep, 3000, "--threads", "1", repeats=1).peak_bytes
    yield Target(
        "bytes of peak resident memory a row, by length at k = 3000",
        f"{figure(peak / 10**6)} MB",
        peak / deep.n,
        200,
        at_most=True,
    )
    large, small = (bench.time("ifvs", Workload(n=n, depth=200), 100).seconds for n in (10**7, 10**6))
    yield ratio("ten times the rows: uniform, depth 200, k = 100", large, small, 13, at_most=True)


def against_peers(bench: Bench) -> Iterator[Target]:
    peer = SMALL_CAP.fastest_peer(bench)
    theirs, ours = (bench.time(name, SMALL_CAP.workload, SMALL_CAP.k).seconds for name in (peer, "ifvs step"))
    yield ratio(f"{peer} ÷ our solve step: {SMALL_CAP}", theirs, ours, 6)

    for case, goal in ((SMALL_CAP, 1.5), (MEDIUM_CAP, 5), (LARGE_CAP, 5)):
        peer = case.fastest_peer(bench)
        timing = case.peers(bench)[peer]
        if timing.seconds < LONG_RUN:
            timing = bench.time(peer, case.workload, case.k, cold=True, limit=case.limit)
        ours = bench.solve(case.workload, case.k, "--threads", "1", repeats=7).seconds
        name = peer if timing.finished else "the peers' time limit"
        yield ratio(f"{name} ÷ the whole program, both cold: {case}", timing.seconds, ours, goal)


def at_worst(bench: Bench) -> Iterator[Target]:
    def times(case: Case) -> tuple[float, float]:
        return min(case.peers(bench).values()).seconds, bench.time("ifvs step", case.workload, case.k).seconds

    case = min((case for case in peers.CASES if case.k >= 8), key=lambda case: operator.truediv(*times(case)))
    yield ratio(f"the fastest peer ÷ our solve step, at worst for k of 8 or more: {case}", *times(case), 3)


def at_scale(bench: Bench) -> Iterator[Target]:
    ours = bench.solve(HUGE, 2, repeats=3)
    sort = ["env", "LC_ALL=C", "sort", "-S", "4G", "-t,", "-k1,1n", "-o", "/dev/null", str(bench.csv(HUGE))]
    what = f"`sort` ÷ the whole program, both on every core: a CSV of {count(HUGE.n)} rows"
    yield ratio(what, run_program(sort, repeats=1).seconds, ours.seconds, 8)
    evidence = f"{figure(ours.peak_bytes / 10**6)} MB"
    yield Target(
        "bytes of peak resident memory a row, in that run", evidence, ours.peak_bytes / HUGE.n, 80, at_most=True
    )


def on_two_threads(bench: Bench) -> Iterator[Target]:
    many_blocks = Case(Workload("tiny groups", HUGE.n), k=2), Case(HUGE, k=2), Case(Workload(), k=8)
    one_block = Case(Workload(depth=200), k=100), Case(Workload("weight = length", depth=600), k=300)
    for case in (*many_blocks, *one_block):
        one, two = (bench.time("ifvs", case.workload, case.k, threads=threads).seconds for threads in (1, 2))
        yield ratio(f"`ifvs::solve` on one thread ÷ on two: {case}", one, two, 1.7 if case in one_block else 1.6)


def steepest_growth(bench: Bench) -> Iterator[Target]:
    step, (shape, k) = max((max(growth.steps(seconds)), case) for case, seconds in growth.measure(bench).items())
    yield Target("the steepest growth for ten times the rows", f"{shape}, k = {k}", step, 15, at_most=True)


def run(bench: Bench) -> str:
    parts = (
        against_sorting,
        in_a_users_program,
        at_every_cap,
        against_peers,
        at_worst,
        at_scale,
        on_two_threads,
        steepest_growth,
    )
    rows = [target.row() for part in parts for target in part(bench)]
    return table(["what", "from", "measured", "target", ""], rows, text_columns=2)
