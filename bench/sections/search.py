"""Demands and links, on one thread, beside general solvers on the plain model: a row for each maximal clique.

The program is timed whole, and the peers without building their models. A cell is the time to prove the optimum, or
else the gap between the weight found and the bound at the time limit, as a share of that weight; it is the kept weight,
but for mates. Files that others published are read from the folder given with --data, if they are there.
"""

import json
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bench.measure import ROOT, Bench, run_program
from bench.tables import duration, table

PEERS = ("HiGHS", "Cbc", "CP-SAT")
PEER_LIMIT = 10


@dataclass(frozen=True)
class Case:
    name: str
    file: Path
    options: str
    limit: int = 10
    with_peers: bool = True


def published(data: Path) -> list[Case]:
    caps = {"U2": 500, "I5": 100, "I72": 100, "I90": 100, "U100": 501, "HB5000": 1388}
    cases = [Case(name, data / f"knapsack/{name}.csv.gz", f"-k {k} --demand demand") for name, k in caps.items()]
    jobs, by_nodes = data / "cluster_jobs.csv", "-k 200 --demand nodes_req"
    cases += [
        Case("cluster jobs, by count", jobs, by_nodes),
        Case("by run time", jobs, f"{by_nodes} --weight run_time"),
        Case("by node-seconds", jobs, f"{by_nodes} --weight nodes_req*run_time"),
        Case("linked by name", jobs, "-k 150 --weight run_time --together name"),
        Case("buffers", data / "buffers_a.csv", "-k 524288 --ends half-open --weight size --demand size"),
    ]
    return [case for case in cases if case.file.exists()]


def generated(folder: Path) -> list[Case]:
    def write(name: str, **columns: np.ndarray) -> Path:
        np.savetxt(
            folder / name, np.column_stack(list(columns.values())), "%d", ",", header=",".join(columns), comments=""
        )
        return folder / name

    random, n = np.random.default_rng(1), 10**6
    start, demand = random.integers(0, 100 * n, n), random.integers(1, 11, n)
    end = start + random.integers(1, 7272, n)  # a mean load of 200
    jobs = write("jobs.csv", start=start, end=end, weight=random.integers(1, 1001, n), demand=demand)
    cases = [Case("10⁶ rows, demands 1 to 10", jobs, "-k 100 --demand demand", 30, with_peers=False)]
    for depth in (100, 1000):
        n = 10**5
        start, pair = random.integers(0, 300 * n // depth, n), np.tile(np.arange(n), 2)
        starts = np.concatenate([start, start + np.maximum(0, random.normal(250, 60, n).astype(int))])
        mates = write(f"mates{depth}.csv", start=starts, end=starts + 149, pair=pair)
        cases.append(Case(f"10⁵ pairs of mates, depth {depth}", mates, "-m 30 --together pair", 30, with_peers=False))
    return cases


def cell(seconds: float, found: float, bound: float) -> str:
    if abs(found - bound) < 0.5:
        return duration(seconds)
    return f"{100 * abs(found - bound) / found:.2f}%" if found > 0 else "nothing"


def run(bench: Bench) -> str:
    rows = []
    for case in published(bench.data) + generated(bench.scratch):
        is_cover = case.options.startswith("-m")
        reading = [str(case.file), *case.options.split()]
        proof = bench.scratch / "proof.json"
        command = [str(bench.program), "cover" if is_cover else "solve", *reading, "--threads", "1", "--json"]
        ours = run_program([*command, "--time-limit", str(case.limit), "--certificate", proof], repeats=1)
        run_program([bench.program, "verify", reading[0], proof, *reading[1:]], repeats=1)
        result = json.loads(ours.output)
        kept = result["kept_weight"]
        bound = result["lower_bound"] if is_cover else kept + result["removed_weight"] - result["lower_bound"]
        cells = [cell(ours.seconds, kept, bound)]
        for peer in PEERS if case.with_peers else ():
            ask = [sys.executable, "-m", "bench.integer_peers", peer, str(PEER_LIMIT), str(bench.program), *reading]
            seconds, found, theirs = map(float, subprocess.check_output(ask, cwd=ROOT).split()[-3:])
            if found > bound + 0.5 or kept > theirs + 0.5:
                raise SystemExit(f"{case.name}: ifvs has {kept} to {bound}, but {peer} {found} to {theirs}")
            cells.append(cell(seconds, found, theirs))
        rows.append([case.name, f"{case.limit} s", f"{kept:,}", *cells, *["–"] * (1 + len(PEERS) - len(cells))])
    return table(["input", "limit", "kept weight", "ifvs", *PEERS], rows)
