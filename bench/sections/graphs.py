"""The whole program on edge lists, against sorting the same file and against igraph.

The graph is that of n uniform intervals, joined into one component of about 10 n edges, and shuffled. For the chordal
graph, nine more edges hang an obstacle on its middle; for the cycle, one more joins its two ends. `sort` runs on every
core, and ifvs reads and recognises on one. igraph has no test for interval graphs, so its `feedback_vertex_set` and
its `is_chordal` stand beside ifvs, each timed with reading the file but without starting Python.
"""

import json
import multiprocessing
import time
from itertools import pairwise
from pathlib import Path

import numpy as np
from igraph import Graph
from numpy.typing import NDArray

from bench.measure import Bench, Timing, run_program
from bench.tables import count, duration, table
from bench.workloads import Workload

Edges = NDArray[np.int64]  # a row for each

SIZES = (10**4, 10**5, 10**6)
IGRAPH_SIZES = (20, 30, 40, 10**3, 10**4, 10**5)
IGRAPH_LIMIT = 5
SUN = np.array([(0, 1), (1, 2), (0, 2), (3, 0), (3, 1), (4, 1), (4, 2), (5, 2), (5, 0)])


def interval_graph(n: int) -> Edges:
    """Of the uniform workload, in order of start. An interval is stretched where need be to meet the next."""
    rows = Workload("sorted", n).rows()
    vertex = np.arange(n)
    later = np.maximum(np.searchsorted(rows["start"], rows["end"]) - vertex - 1, vertex < n - 1)
    first = np.repeat(vertex, later)
    step = np.arange(len(first)) - np.repeat(np.cumsum(later) - later, later)
    return np.column_stack([first, first + 1 + step])


def as_text(edges: Edges) -> bytes:
    powers = 10 ** np.arange(len(str(edges.max())) - 1, -1, -1)
    names = np.arange(edges.max() + 1)[:, None]
    digits = np.where(np.maximum(names, 1) >= powers, names // powers % 10 + ord("0"), 0).astype(np.uint8)
    space, newline = (np.full((len(edges), 1), ord(mark), np.uint8) for mark in " \n")
    return np.hstack([digits[edges[:, 0]], space, digits[edges[:, 1]], newline]).tobytes().replace(b"\0", b"")


def write_edge_lists(folder: Path, n: int) -> dict[str, Path]:
    """A file of each class, with vertices and edges shuffled. The edges that spoil the class come last."""
    random = np.random.default_rng(2005)
    name = np.concatenate([random.permutation(n), np.arange(n, n + 6)])
    edges = name[interval_graph(n)]
    text = as_text(edges[random.permutation(len(edges))])
    sun = np.where(SUN == 0, n // 2, n + SUN).tolist()
    extras: dict[str, list[list[int]]] = {"interval": [], "chordal": sun, "other": [[0, n - 1]]}
    paths = {kind: folder / f"{kind}.edges" for kind in extras}
    for kind, extra in extras.items():
        paths[kind].write_bytes(text + "".join(f"{name[u]} {name[v]}\n" for u, v in extra).encode())
    return paths


def time_cases(bench: Bench, n: int) -> dict[str, float]:
    paths = write_edge_lists(bench.scratch, n)

    def timed(command: str, kind: str) -> float:
        done = run_program([bench.program, command, paths[kind], "--json"], repeats=2)
        if command == "recognize" and json.loads(done.output)["class"] != kind:
            raise SystemExit(f"a graph of class {kind} was taken for another")
        return done.seconds

    sort = ["env", "LC_ALL=C", "sort", "-S", "4G", "-o", "/dev/null"]
    return {
        "`sort`": run_program([*sort, paths["interval"]], repeats=1).seconds,
        "`solve`, an interval graph": timed("solve", "interval"),
        "`solve`, a chordal graph": timed("solve", "chordal"),
        "`recognize`, an asteroidal triple": timed("recognize", "chordal"),
        "`recognize`, a chordless cycle": timed("recognize", "other"),
    }


def against_sort(bench: Bench) -> str:
    by_size = [time_cases(bench, n) for n in SIZES]
    rows = []
    for case, largest in by_size[-1].items():
        seconds = [times[case] for times in by_size]
        growth = ", ".join(f"{larger / smaller:.1f}×" for smaller, larger in pairwise(seconds))
        rows.append([case, *map(duration, seconds), growth, f"{largest / by_size[-1]['`sort`']:.2f}"])
    return table(["", *(f"n = {count(n)}" for n in SIZES), "growth", f"sorts at {count(SIZES[-1])}"], rows)


def call_igraph(method: str, path: Path) -> tuple[float, object]:
    started = time.perf_counter()
    result = getattr(Graph.Read_Edgelist(str(path), directed=False), method)()
    return time.perf_counter() - started, len(result) if isinstance(result, list) else result


def time_igraph(method: str, path: Path, expected: object) -> Timing:
    with multiprocessing.Pool(1) as pool:
        try:
            seconds, found = pool.apply_async(call_igraph, (method, path)).get(IGRAPH_LIMIT)
        except multiprocessing.TimeoutError:
            return Timing(IGRAPH_LIMIT, finished=False)
    if found != expected:
        raise SystemExit(f"igraph finds {found}, but ifvs {expected}")
    return Timing(seconds)


def against_igraph(bench: Bench) -> str:
    rows = []
    solving = Timing(0)
    for n in IGRAPH_SIZES:
        path = write_edge_lists(bench.scratch, n)["interval"]
        ours = run_program([bench.program, "solve", path, "--json"])
        removed = json.loads(ours.output)["removed_count"]
        worth_trying = solving.finished
        if worth_trying:
            solving = time_igraph("feedback_vertex_set", path, expected=removed)
        testing = time_igraph("is_chordal", path, expected=True)
        rows.append([count(n), duration(ours.seconds), duration(solving) if worth_trying else "–", duration(testing)])
    return table(["n", "`ifvs solve`", "igraph, solving", "igraph, testing chordality"], rows, text_columns=0)


def run(bench: Bench) -> str:
    return f"{against_sort(bench)}\n\n{against_igraph(bench)}"
