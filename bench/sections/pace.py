"""The 100 public graphs of PACE 2016, track B: the whole program on one thread, two graphs at a time.

They are read from pace/NNN.graph.gz in the folder given with --data, and their published optima from pace/optima.tsv.
"""

import csv
import json
from concurrent.futures import ThreadPoolExecutor

from bench.measure import Bench, run_program
from bench.tables import table


def run(bench: Bench) -> str:
    folder = bench.data / "pace"
    if not folder.exists():
        return "The graphs were not there."
    with (folder / "optima.tsv").open(newline="") as file:
        optima = {line["graph"]: line["optimum"] for line in csv.DictReader(file, delimiter="\t")}
    known = {name: int(optimum) for name, optimum in optima.items() if optimum}

    def solve(name: str) -> tuple[int, int]:
        command = [str(bench.program), "solve", str(folder / f"{name}.graph.gz"), "--threads", "1", "--json"]
        result = json.loads(run_program([*command, "--time-limit", "10"], repeats=1).output)
        bound, weight = result["lower_bound"], result["removed_weight"]
        if not bound <= known.get(name, bound) <= weight:
            raise SystemExit(f"{name}: the optimum is {known[name]}, but ifvs has {bound} to {weight}")
        return bound, weight

    with ThreadPoolExecutor(2) as pool:
        first = dict(zip(optima, pool.map(solve, optima), strict=True))
        unproved = [name for name, (bound, weight) in first.items() if bound < weight]
    excess = [first[name][1] / optimum - 1 for name, optimum in known.items()]
    rows: list[list[object]] = [
        ["proved in 10 s", f"{len(optima) - len(unproved)} of {len(optima)}", "63 of 100"],
        ["optimal, where the optimum is known", f"{excess.count(0)} of {len(known)}", "–"],
        ["and at most so far above it", f"{max(excess):.1%}", "–"],
    ]
    return table(["", "ifvs", "the winner, as published"], rows)
