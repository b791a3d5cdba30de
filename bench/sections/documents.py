"""Workbooks and JSON Lines of four columns: a name, two times and a price.

ifvs reads and solves, on one thread; pandas only reads, with its default engine. The workbooks are written by ifvs.
"""

import sys

import numpy as np
import pandas as pd

from bench.measure import Bench, run_program
from bench.tables import count, duration, figure, table

READERS = {"xlsx": "read_excel(sys.argv[1])", "jsonl": "read_json(sys.argv[1], lines=True)"}


def write_files(bench: Bench, n: int) -> None:
    random = np.random.default_rng(1)
    start = np.datetime64("2020-01-01T00:00:00") + 60 * random.integers(0, 3 * n, n)
    end, price = start + 60 * random.integers(1, 60, n), random.integers(100, 100_000, n) / 100
    frame = pd.DataFrame({"name": [f"job {i}" for i in range(n)], "start": start, "end": end, "cost": price})
    frame.to_json(bench.scratch / "rows.jsonl", orient="records", lines=True, date_format="iso")
    frame.to_csv(bench.scratch / "rows.csv", index=False)
    run_program(
        [bench.program, "solve", bench.scratch / "rows.csv", "-k", str(n), "--kept", bench.scratch / "rows.xlsx"], 1
    )


def run(bench: Bench) -> str:
    rows = []
    for n in (10**5, 10**6):
        write_files(bench, n)
        results = set()
        for kind, reader in READERS.items():
            path = bench.scratch / f"rows.{kind}"
            ours = run_program([bench.program, "solve", path, "--threads", "1", "--json"], 1)
            theirs = run_program([sys.executable, "-c", f"import sys, pandas; pandas.{reader}", path], 1)
            results.add(ours.output)
            cells = [f"{duration(each.seconds)}, {each.peak_bytes >> 20} MiB" for each in (ours, theirs)]
            rows.append([f"{kind}, {count(n)} rows", *cells, f"{figure(theirs.seconds / ours.seconds)}×"])
        if len(results) > 1:
            raise SystemExit("the formats give different answers")
    return table(["file", "ifvs", "pandas", "pandas ÷ ifvs"], rows)
