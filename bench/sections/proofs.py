"""How often `verify` proves a graph's answer optimal from its multipliers: one thread, two graphs at a time, 10 s.

The graphs are read from directed/real/*.gz and pace/*.gz in the folder given with --data.
"""

import json
import statistics
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from bench.measure import Bench, run_program
from bench.tables import duration, table

FOLDERS = {"real directed graphs": "directed/real", "PACE 2016": "pace"}


@dataclass(frozen=True)
class Outcome:
    seconds: float
    is_proved: bool  # by the search
    relative_gap: float  # that the multipliers leave


def run(bench: Bench) -> str:
    def prove(graph: Path) -> Outcome:
        proof = str(bench.scratch / f"{graph.name}.json")
        options = ["--threads", "1", "--time-limit", "10", "--json", "--certificate", proof]
        solved = run_program([str(bench.program), "solve", str(graph), *options], repeats=1)
        checked = run_program([str(bench.program), "verify", str(graph), proof, "--json"], repeats=1)
        result, gap = json.loads(solved.output), json.loads(checked.output).get("gap", 0)
        return Outcome(solved.seconds, result["optimal"], gap and gap / result["removed_weight"])

    rows: list[list[object]] = []
    for name, folder in FOLDERS.items():
        with ThreadPoolExecutor(2) as pool:
            outcomes = list(pool.map(prove, sorted((bench.data / folder).glob("*.gz"))))
        if not outcomes:
            continue
        gaps = [each.relative_gap for each in outcomes if each.relative_gap > 0]
        proved = f"{sum(each.is_proved for each in outcomes)} of {len(outcomes)}"
        verified = f"{len(outcomes) - len(gaps)} of {len(outcomes)}"
        longest = duration(max(each.seconds for each in outcomes))
        rows.append([name, proved, verified, f"{statistics.median(gaps or [0]):.1%}", longest])
    return table(
        ["graphs", "proved by the search", "verified as optimal", "median gap of the others", "longest run"], rows
    )
