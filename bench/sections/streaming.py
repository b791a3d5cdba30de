"""`ifvs solve --sorted` on a pipe that carries far more than it may hold.

It runs at k = 2 and writes the kept rows, while a generator takes one core. The target is 10^8 rows in under 200 MB.
"""

import json
import shlex

from bench.measure import Bench, ProgramRun, run_program
from bench.tables import count, duration, figure, table


def piped(bench: Bench, rows: int, options: str) -> ProgramRun:
    source, program = (shlex.quote(str(path)) for path in (bench.build / "sorted_rows", bench.program))
    return run_program(["sh", "-c", f"{source} {rows} | {program} solve - --ends half-open {options}"], repeats=1)


def run(bench: Bench) -> str:
    lines = []
    for shape, option in (("uniform", ""), ("unweighted", "--unweighted")):
        whole, streamed = (json.loads(piped(bench, 10**6, f"--json {option} {how}").output) for how in ("", "--sorted"))
        if whole["removed_weight"] != streamed["removed_weight"]:
            raise SystemExit(f"{shape}: --sorted finds another optimum")
        for rows, how in ((10**7, ""), (10**7, "--sorted"), (10**8, "--sorted")):
            done = piped(bench, rows, f"--kept /dev/null {option} {how}")
            mode = "`--sorted`" if how else "whole"
            lines.append([shape, mode, count(rows), duration(done.seconds), f"{figure(done.peak_bytes / 10**6)} MB"])
    return table(["shape", "read", "rows", "time", "peak memory"], lines, text_columns=2)
