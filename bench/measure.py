"""Times solvers and whole programs, each in a process of its own, and checks that their optima agree."""

import json
import math
import os
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from bench.workloads import Workload

ROOT = Path(__file__).resolve().parent.parent
PYTHON_PEERS = ("OR-Tools", "HiGHS", "igraph")

# The library asks for huge pages, so the peers' allocator is told to do the same.
HUGE_PAGES = {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}


@dataclass(frozen=True, order=True)
class Timing:
    seconds: float
    finished: bool = True  # if not, `seconds` is the time limit


@dataclass(frozen=True)
class ProgramRun:
    seconds: float
    peak_bytes: int
    output: bytes


def run_program(command: Sequence[str | Path], repeats: int = 3) -> ProgramRun:
    """The fastest of a few runs. GNU time starts the program, since a child of ours would inherit our peak memory."""
    runs = []
    for _ in range(repeats):
        started = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", *command], capture_output=True, check=False)
        seconds = time.perf_counter() - started
        if done.returncode != 0:
            raise SystemExit(f"{command[0]} failed: {done.stderr.decode()}")
        runs.append(ProgramRun(seconds, 1024 * int(done.stderr.split()[-1]), done.stdout))
    return min(runs, key=lambda run: run.seconds)


@dataclass
class Bench:
    """What a section is given. It remembers its timings, so sections that share a case show the same figure."""

    build: Path
    scratch: Path
    data: Path  # files that others published
    _timings: dict[tuple[object, ...], Timing] = field(default_factory=dict)
    _optima: dict[tuple[Workload, int | str], tuple[str, int]] = field(default_factory=dict)
    _runs: dict[tuple[object, ...], ProgramRun] = field(default_factory=dict)

    @property
    def program(self) -> Path:
        return self.build / "ifvs"

    @property
    def runner(self) -> Path:
        return self.build / "ifvs_bench"

    def binary(self, workload: Workload) -> Path:
        """The workload as an array of ifvs::Interval. Only the latest is kept, as they are large."""
        path = self.scratch / f"{workload.shape}-{workload.n}-{workload.depth}.intervals"
        if not path.exists():
            for earlier in self.scratch.glob("*.intervals"):
                earlier.unlink()
            workload.rows().tofile(path)
        return path

    def csv(self, workload: Workload) -> Path:
        """The workload under the header start,end,weight. Read it with `--ends half-open`. Only the latest is kept."""
        path = self.scratch / f"{workload.shape}-{workload.n}-{workload.depth}.csv"
        if not path.exists():
            for earlier in self.scratch.glob("*.csv"):
                earlier.unlink()
            with path.open("wb") as file:
                subprocess.run([self.runner, "csv", self.binary(workload)], stdout=file, check=True)
        return path

    def solve(self, workload: Workload, k: int, *options: str, repeats: int) -> ProgramRun:
        """Times the program's default output, a summary. A run off the clock supplies the optimum, and proves it."""
        key = (workload, k, options)
        if key not in self._runs:
            file, proof = self.csv(workload), self.scratch / "proof.json"
            command = [str(self.program), "solve", str(file), "--ends", "half-open", "-k", str(k)]
            result = run_program([*command, "--json", "--certificate", proof], repeats=1).output
            self.agree(workload, k, "the program", json.loads(result)["removed_weight"])
            run_program([self.program, "verify", file, proof], repeats=1)
            self._runs[key] = run_program([*command, *options], repeats)
        return self._runs[key]

    def agree(self, workload: Workload, k: int | str, contender: str, removed_weight: int) -> None:
        """Stops the benchmark unless everyone finds the same optimum."""
        first, expected = self._optima.setdefault((workload, k), (contender, removed_weight))
        if removed_weight != expected:
            raise SystemExit(f"{workload}, k = {k}: {first} removes {expected}, but {contender} {removed_weight}")

    def time(
        self, contender: str, workload: Workload, k: int | str, *, threads: int = 1, cold: bool = False, limit: int = 60
    ) -> Timing:
        """The fastest run of one of the runner's contenders or of PYTHON_PEERS. `k` is as the runner takes it."""
        key = (contender, workload, k, threads, cold)
        known = self._timings.get(key)
        if known is None or (not known.finished and known.seconds < limit):
            mode = "cold" if cold else "warm"
            runner = str(self.runner)
            command = [sys.executable, "-m", "bench.peers", runner] if contender in PYTHON_PEERS else [runner, "time"]
            command += map(str, (self.binary(workload), k, contender, threads, mode, limit))
            timings = [self._run(command, contender, workload, k, limit)]
            while cold and len(timings) < 5 and sum(timing.seconds for timing in timings) < 1:
                timings.append(self._run(command, contender, workload, k, limit))
            self._timings[key] = min(timings)
        return self._timings[key]

    def _run(
        self, command: Sequence[str | Path], contender: str, workload: Workload, k: int | str, limit: int
    ) -> Timing:
        environment = os.environ if contender.startswith("ifvs") else os.environ | HUGE_PAGES
        done = subprocess.run(command, stdout=subprocess.PIPE, text=True, cwd=ROOT, env=environment, check=False)
        if done.returncode != -signal.SIGALRM:
            done.check_returncode()
        fastest = math.inf
        for seconds, *removed_weight in map(str.split, done.stdout.splitlines()):
            fastest = min(fastest, float(seconds))
            if removed_weight:
                self.agree(workload, k, contender, int(removed_weight[0]))
        return Timing(fastest) if fastest < math.inf else Timing(limit, finished=False)
