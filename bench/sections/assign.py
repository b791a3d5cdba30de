"""Named resources on one thread with 30 s, beside HiGHS and CP-SAT on the plain model.

The instances are read from assign/ in the folder given with --data. Each answer of ifvs is verified.
"""

import csv
import json
import math
import subprocess
import sys
from pathlib import Path

import numpy as np

from bench.measure import Bench, run_program
from bench.tables import duration, table

TIME_LIMIT = 30
PEERS = ("HiGHS", "CP-SAT")


def outcome(seconds: float, best: float, bound: float, is_proved: bool) -> str:
    if not math.isfinite(best):
        return "nothing"
    return duration(seconds) if is_proved else f"{round(best):,} ≥ {math.ceil(max(bound, 0) - 1e-6):,}"


def ask_peer(peer: str, file: Path, options: list[str]) -> str:
    """It prints a line once its model is built, and is stopped if it then runs far past its limit."""
    command = [sys.executable, "-m", "bench.assignment_peers", peer, str(TIME_LIMIT), str(file), *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None
        process.stdout.readline()
        try:
            seconds, best, bound = map(float, process.communicate(timeout=1.5 * TIME_LIMIT)[0].split())
        except subprocess.TimeoutExpired:
            process.kill()
            return "nothing"
    return outcome(seconds, best, bound, best - bound < 0.999)


def on_equal_rooms(bench: Bench) -> str:
    random, count, rooms = np.random.default_rng(1), 10**6, 50
    start = random.integers(0, 10 * count, count)
    columns = np.column_stack([start, start + random.integers(1, 1200, count), random.integers(1, 1001, count)])
    rows, names = bench.scratch / "stays.csv", bench.scratch / "rooms.csv"
    np.savetxt(rows, columns, "%d", ",", header="start,end,weight", comments="")
    names.write_text("room\n" + "".join(f"R{room}\n" for room in range(rooms)))
    assign = run_program([bench.program, "assign", rows, "--resources", names, "--threads", "1", "--json"], 5)
    solve = run_program([bench.program, "solve", rows, "-k", str(rooms), "--threads", "1", "--json"], 5)
    return (
        f"A million rows on {rooms} equal rooms take {duration(assign.seconds)}, "
        f"which is {assign.seconds / solve.seconds:.2f} times as long as `solve`."
    )


def run(bench: Bench) -> str:
    folder, proof, rows, peak = bench.data / "assign", bench.scratch / "proof.json", [], 0
    listed = folder / "values.tsv"
    for case in csv.DictReader(listed.read_text().splitlines() if listed.exists() else [], delimiter="\t"):
        file = folder / case["file"]
        options = [str(folder / word) if word.endswith(".csv") else word for word in case["options"].split()]
        ours = run_program(
            [bench.program, "assign", file, *options, "--threads", "1", "--json", "--certificate", proof], 1
        )
        subprocess.run([bench.program, "verify", file, proof, *options, "--quiet"], check=True)
        result, peak = json.loads(ours.output), max(peak, ours.peak_bytes)
        best = result["resource_count" if result["fewest"] else "cost"]
        cell = outcome(ours.seconds, best, result["lower_bound"], result["optimal"])
        rows.append(
            [file.name.partition(".")[0], f"{best:,}", cell, *(ask_peer(peer, file, options) for peer in PEERS)]
        )
        print(*rows[-1], sep=" | ", file=sys.stderr)
    results = table(["instance", "best", "ifvs", *PEERS], rows)
    return f"{results}\n\nifvs needs at most {peak >> 20} MiB for these.\n{on_equal_rooms(bench)}"
