"""Feedback arc sets on one thread, beside igraph's integer program with a limit of 10 s.

The graphs are read from arcs/ in the folder given with --data. Both solvers are called from Python on an igraph graph.
"""

import gzip
import json
import random
import time

import igraph

from bench.measure import Bench, run_program
from bench.sections.any_graph import LIMIT, at_random_directions, timed
from bench.tables import duration, table


def time_one(solver: str, path: str) -> None:
    import ifvs

    with gzip.open(path, "rt") as file:
        lines = [line.replace(",", " ").split() for line in file][1 if ".csv" in path else 0 :]
    graph = igraph.Graph.TupleList([line[:2] for line in lines], directed=True)
    weights = [int(line[2]) if line[2:] else 1 for line in lines]
    ifvs.feedback_arc_set(at_random_directions(igraph.Graph.Full(12)))  # loads HiGHS
    print(flush=True)
    started = time.perf_counter()
    removed = ifvs.feedback_arc_set(graph, weights) if solver == "ifvs" else graph.feedback_arc_set(weights, "ip")
    print(time.perf_counter() - started, sum(weights[arc] for arc in removed))


def a_million_arcs(bench: Bench) -> str:
    random.seed(1)
    path, graph = bench.scratch / "large.edges", igraph.Graph.Erdos_Renyi(300_000, m=10**6, directed=True)
    graph.write_edgelist(str(path))
    run = run_program([bench.program, "solve", path, "--arcs", "--time-limit", "10", "--threads", "1", "--json"], 1)
    removed = json.loads(run.output)["removed_weight"]
    return (
        f"Of a million random arcs, ifvs removes {removed:,} in {duration(run.seconds)} "
        f"and {run.peak_bytes >> 20} MiB, with no useful bound."
    )


def run(bench: Bench) -> str:
    rows, others = [], []
    for path in sorted((bench.data / "arcs").glob("*.gz")):
        ours, theirs = (timed(bench, solver, str(path), __name__) for solver in ("ifvs", "igraph"))
        if ours and theirs and ours[1] != theirs[1]:
            raise SystemExit(f"{path.name}: ifvs removes {ours[1]}, but igraph {theirs[1]}")
        if ".csv" in path.name:
            times = (duration(each[0]) if each else f"> {LIMIT} s" for each in (ours, theirs))
            rows.append([f"imports of {path.name.partition('.')[0]}", *times])
        else:
            others.append((ours is not None, theirs is not None))
    if others:
        rows.append(
            ["Baharev's graphs, proved", *(f"{sum(each)} of {len(others)}" for each in zip(*others, strict=True))]
        )
    return f"{table(['graph', 'ifvs', 'igraph'], rows)}\n\n{a_million_arcs(bench)}"
