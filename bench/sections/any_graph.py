"""Graphs that are not chordal, on one thread, beside igraph's integer program with a limit of 10 s.

Both are called from Python on an igraph graph, so ifvs's time includes converting it. Weights are from 1 to 100. The
Debian graph has an arc from each package that apt knows to the first choice of each that it depends on or recommends.
"""

import json
import os
import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import igraph

from bench.measure import ROOT, Bench, run_program
from bench.tables import duration, figure, table

LIMIT = 10


def at_random_directions(graph: Any) -> Any:
    graph.to_directed("random")
    return graph


def debian_packages() -> Any:
    arcs = []
    for package in subprocess.check_output(["apt-cache", "dumpavail"], text=True).split("\n\n"):
        fields = dict(re.findall(r"^([\w-]+): (.*)", package, re.MULTILINE))
        for name in ("Depends", "Pre-Depends", "Recommends"):
            arcs += [(fields["Package"], needed) for needed in re.findall(r"(?:^|, )([\w.+-]+)", fields.get(name, ""))]
    return igraph.Graph.TupleList(arcs, directed=True).simplify()


FAMILIES: dict[str, tuple[Callable[[int], Any], tuple[int, ...]]] = {
    "grid, {}²": (lambda side: igraph.Graph.Lattice([side, side], circular=False), (5, 7, 9, 11)),
    "random, {}, degree 4": (lambda n: igraph.Graph.Erdos_Renyi(n, m=2 * n), (30, 40, 50, 60, 70)),
    "power law, {}": (lambda n: igraph.Graph.Barabasi(n, 2), (50, 75, 100, 200)),
    "directed torus, {}²": (lambda side: at_random_directions(igraph.Graph.Lattice([side, side])), (15, 30, 60, 90)),
    "directed random, {}, degree 6": (
        lambda n: igraph.Graph.Erdos_Renyi(n, m=3 * n, directed=True),
        (60, 100, 150, 200),
    ),
    "directed power law, {}": (lambda n: at_random_directions(igraph.Graph.Barabasi(n, 3)), (100, 300, 500, 1000)),
    "Debian's packages": (lambda _: debian_packages(), (0,)),
}
GRAPHS = {name.format(size): partial(make, size) for name, (make, sizes) in FAMILIES.items() for size in sizes}


def time_one(solver: str, name: str) -> None:
    """Prints the seconds and the weight. Each run has a process of its own, as igraph cannot be stopped."""
    import ifvs

    random.seed(name)
    graph = GRAPHS[name]()
    weights = [random.randint(1, 100) for _ in range(graph.vcount())]
    ifvs.feedback_vertex_set(at_random_directions(igraph.Graph.Full(12)))  # loads HiGHS
    print(flush=True)
    started = time.perf_counter()
    removed = ifvs.feedback_vertex_set(graph, weights) if solver == "ifvs" else graph.feedback_vertex_set(weights)
    print(time.perf_counter() - started, sum(weights[v] for v in removed))


def timed(bench: Bench, solver: str, name: str, section: str = __name__) -> tuple[float, int] | None:
    """What the section's `time_one` prints, unless that takes longer than the limit."""
    command = [sys.executable, "-c", f"import {section} as section; section.time_one({solver!r}, {name!r})"]
    environment = os.environ | {"PYTHONPATH": str(bench.build / "python")}
    with subprocess.Popen(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout is not None
        child.stdout.readline()
        try:
            child.wait(LIMIT)
        except subprocess.TimeoutExpired:
            child.kill()
            return None
        seconds, weight = child.stdout.read().split()
        return float(seconds), int(weight)


def large_graphs(bench: Bench) -> str:
    random.seed(1)
    path, rows = bench.scratch / "large.edges", []
    igraph.Graph.Erdos_Renyi(300_000, m=10**6, directed=True).write_edgelist(str(path))
    for kind in ("--undirected", "--directed"):
        run = run_program([bench.program, "solve", path, kind, "--time-limit", "10", "--threads", "1", "--json"], 1)
        result = json.loads(run.output)
        found = f"{result['removed_weight']:,}", f"{result['lower_bound']:,}"
        rows.append([kind[2:], duration(run.seconds), f"{run.peak_bytes >> 20} MiB", *found])
    return table(["random, 10⁶ edges, `--time-limit 10`", "time", "memory", "removed", "bound"], rows)


def run(bench: Bench) -> str:
    rows, ratios, of_hard_ones, proved = [], [], [], 0
    for name in GRAPHS:
        ours, theirs = timed(bench, "ifvs", name), timed(bench, "igraph", name)
        if ours and theirs and ours[1] != theirs[1]:
            raise SystemExit(f"{name}: ifvs removes {ours[1]}, but igraph {theirs[1]}")
        proved += ours is not None
        if theirs:
            ratios.append(theirs[0] / ours[0] if ours else 0)
            of_hard_ones += ratios[-1:] if theirs[0] > 0.1 else []
        rows.append([name, *(duration(run[0]) if run else f"> {LIMIT} s" for run in (ours, theirs))])
    ratio = figure(statistics.median(ratios))
    median = f"Of {len(rows)} graphs, ifvs proves {proved} in {LIMIT} s, and igraph {len(ratios)}. "
    median += f"On those, ifvs is {ratio} times faster in the median.\nOn the "
    median += f"{len(of_hard_ones)} that take igraph over 0.1 s, it is {figure(statistics.median(of_hard_ones))} times."
    print(table(["graph, vertices", "ifvs", "igraph"], rows), end="\n\n")  # too long for the manual
    return f"{median}\n\n{large_graphs(bench)}"
