"""Usage: python -m bench.integer_peers PEER SECONDS PROGRAM FILE -k K OPTION...

Gives a problem with demands or links to a general solver, and prints its seconds, its best weight and its bound. Each
peer has a process of its own, as highspy and OR-Tools cannot be loaded together.
"""

import csv
import json
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np

Clique = Counter[int]  # the demand of each item


def read_model(program: str, file: str, options: list[str]) -> tuple[list[int], list[Clique]]:
    """The rows as the program reads them."""
    read = json.loads(subprocess.check_output([program, "inspect", file, *options, "--json", "--limit", "9999999"]))
    rows = read["first_rows"]
    items = list(range(len(rows)))
    if "--together" in options:
        with Path(file).open(newline="", encoding="utf-8") as table:
            labels = [row[options[options.index("--together") + 1]] for row in csv.DictReader(table)]
        items = np.unique(labels, return_inverse=True)[1].tolist()
    weights = [0] * (max(items) + 1)
    events = []
    for item, row in zip(items, rows, strict=True):
        weights[item] += row["weight"]
        if row["start"] < row["end"] or read["ends"] == "closed":
            demand = row.get("demand", 1)
            events += [
                (row["start"], 1, item, demand),
                (row["end"], 2 if read["ends"] == "closed" else 0, item, -demand),
            ]
    cliques, has_grown = [], False
    load: Clique = Counter()
    for _, kind, item, change in sorted(events):
        if kind != 1 and has_grown:
            load = +load
            cliques.append(load.copy())
        load[item] += change
        has_grown = kind == 1
    return weights, cliques


def solve_by_highs(weights: list[int], cliques: list[Clique], cap: int, limit: float) -> tuple[float, float, float]:
    import highspy

    model: Any = highspy.Highs()
    model.silent()
    for name, value in {"threads": 1, "time_limit": limit, "mip_rel_gap": 0.0}.items():
        model.setOptionValue(name, value)
    for weight in weights:
        model.addBinary(obj=-weight)
    for clique in cliques:
        model.addRow(-highspy.kHighsInf, cap, len(clique), list(clique), list(clique.values()))
    started = time.perf_counter()
    model.run()
    info = model.getInfo()
    return time.perf_counter() - started, max(0, -info.objective_function_value), -info.mip_dual_bound


def solve_by_or_tools(
    name: str, weights: list[int], cliques: list[Clique], cap: int, limit: float
) -> tuple[float, float, float]:
    from ortools.linear_solver import pywraplp

    solver = pywraplp.Solver.CreateSolver(name)
    solver.SetNumThreads(1)
    solver.SetTimeLimit(int(1000 * limit))
    taken = [solver.BoolVar("") for _ in weights]
    for clique in cliques:
        row = solver.RowConstraint(0, cap, "")
        for item, demand in clique.items():
            row.SetCoefficient(taken[item], demand)
    solver.Maximize(solver.Sum([weight * item for weight, item in zip(weights, taken, strict=True)]))
    exactly = pywraplp.MPSolverParameters()
    exactly.SetDoubleParam(exactly.RELATIVE_MIP_GAP, 0)
    started = time.perf_counter()
    status = solver.Solve(exactly)
    seconds = time.perf_counter() - started
    if status not in (solver.OPTIMAL, solver.FEASIBLE):
        return seconds, 0, sum(weights)
    found = solver.Objective().Value()
    return seconds, found, found if status == solver.OPTIMAL else solver.Objective().BestBound()


def main() -> None:
    peer, limit, program, file, _, cap, *options = sys.argv[1:]
    weights, cliques = read_model(program, file, options)
    model = weights, [clique for clique in cliques if clique.total() > int(cap)], int(cap), float(limit)
    print(*(solve_by_highs(*model) if peer == "HiGHS" else solve_by_or_tools(peer.upper().replace("-", "_"), *model)))


if __name__ == "__main__":
    main()
