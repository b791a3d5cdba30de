"""Usage: python -m bench.assignment_peers PEER SECONDS FILE OPTION...

Gives the plain model of an assignment to a general solver, and prints its seconds, its best cost and its bound. The
rows have half-open ends in whole numbers, and the resources have no periods.
"""

import argparse
import csv
import gzip
import math
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass
class Model:
    """Minimise the offset plus the costs of the binary variables that are 1."""

    offset: int = 0
    costs: list[int] = field(default_factory=list)
    rows: list[tuple[dict[int, int], int | None, int]] = field(default_factory=list)  # terms, least and most

    def add_variable(self, cost: int) -> int:
        self.costs.append(cost)
        return len(self.costs) - 1


def places_of(row: dict[str, str], counts: dict[str, int], given: argparse.Namespace) -> dict[str, int]:
    parts = [part.partition(":") for part in row[given.allowed].split(";") if part]
    places = {name: int(cost or 0) for name, _, cost in parts} or dict.fromkeys(counts, 0)
    current = row.get(given.current)
    return {name: cost + (given.move_cost if current and current != name else 0) for name, cost in places.items()}


def maximal_cliques(spans: list[tuple[int, int, int]]) -> set[frozenset[tuple[int, int]]]:
    cliques, has_grown = set(), False
    load: Counter[int] = Counter()
    for _, change, variable in sorted(
        e for start, end, x in spans if start < end for e in ((start, 1, x), (end, -1, x))
    ):
        if change < 0 and has_grown:
            load = +load
            cliques.add(frozenset(load.items()))
        load[variable] += change
        has_grown = change > 0
    return cliques


def read_model(given: argparse.Namespace) -> Model:
    counts: dict[str, int] = {}
    if given.resources:
        with Path(given.resources).open(encoding="utf-8") as file:
            counts = {line["resource"]: int(line.get("count", 1)) for line in csv.DictReader(file)}
    items = defaultdict(list)
    with gzip.open(given.file, "rt") as file:
        for number, row in enumerate(csv.DictReader(file)):
            items[row.get(given.together, number)].append(row)

    model = Model()
    spans: dict[str, list[tuple[int, int, int]]] = defaultdict(list)
    for rows in items.values():
        lists = [places_of(row, counts, given) for row in rows]
        weight = 0 if given.fewest else sum(int(row["weight"]) for row in rows)
        model.offset += weight
        choices = {}
        for name in (name for name in lists[0] if all(name in places for places in lists)):
            variable = model.add_variable(sum(places[name] for places in lists) - weight)
            choices[variable] = 1
            spans[name] += [(int(row["start"]), int(row["end"]), variable) for row in rows]
        model.rows.append((choices, 1 if given.fewest else None, 1))
    for name, own in spans.items():
        count, used = counts.get(name, 1), model.add_variable(1) if given.fewest else None
        for clique in map(dict, sorted(map(sorted, maximal_cliques(own)))):
            if used is not None:
                model.rows.append((clique | {used: -count}, None, 0))
            elif sum(clique.values()) > count:
                model.rows.append((clique, None, count))
    return model


def solve_by_highs(model: Model, limit: float) -> tuple[float, float, float]:
    import highspy

    highs: Any = highspy.Highs()
    highs.silent()
    for name, value in {"threads": 1, "time_limit": limit, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(name, value)
    for cost in model.costs:
        highs.addBinary(obj=cost)
    for terms, least, most in model.rows:
        highs.addRow(
            -highspy.kHighsInf if least is None else least, most, len(terms), list(terms), list(terms.values())
        )
    print(flush=True)
    started = time.perf_counter()
    highs.run()
    info = highs.getInfo()
    return time.perf_counter() - started, info.objective_function_value, info.mip_dual_bound


def solve_by_cp_sat(model: Model, limit: float) -> tuple[float, float, float]:
    from ortools.sat.python import cp_model

    sat = cp_model.CpModel()
    variables = [sat.new_bool_var("") for _ in model.costs]
    for terms, least, most in model.rows:
        total = cp_model.LinearExpr.weighted_sum([variables[each] for each in terms], list(terms.values()))
        sat.add(total <= most if least is None else total == most)
    sat.minimize(cp_model.LinearExpr.weighted_sum(variables, model.costs))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = 1, limit
    print(flush=True)
    started = time.perf_counter()
    has_answer = solver.solve(sat) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return (
        time.perf_counter() - started,
        solver.objective_value if has_answer else math.inf,
        solver.best_objective_bound,
    )


def main() -> None:
    parser = argparse.ArgumentParser()
    for name in ("peer", "limit", "file", "--ends", "--allowed", "--together", "--resources", "--current"):
        parser.add_argument(name)
    parser.add_argument("--move-cost", type=int, default=0)
    parser.add_argument("--fewest", action="store_true")
    given = parser.parse_args()
    model = read_model(given)
    seconds, best, bound = (solve_by_highs if given.peer == "HiGHS" else solve_by_cp_sat)(model, float(given.limit))
    print(seconds, model.offset + best, model.offset + bound)


if __name__ == "__main__":
    main()
