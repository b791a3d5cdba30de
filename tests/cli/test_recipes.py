"""The recipes that need other programs, run as the manual prints them, on simulated data."""

import os
import random
import re
import subprocess
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def simulated_reads():
    """Amplicons of very different depths, with all forward reads first, over a thin background with deletions."""
    rng = random.Random(7)
    reads = []
    for chromosome in ("one", "two"):
        for start in range(1, 9000, 250):
            copies = rng.choice([4, 20, 150, 400])
            reads += [(chromosome, start, flag, "300M") for flag in (0, 16) for _ in range(copies)]
        reads += [(chromosome, rng.randint(1, 9500), rng.choice([0, 16]), "70M5D80M") for _ in range(300)]
        reads += [(chromosome, rng.randint(1, 9500), 256, "100M") for _ in range(50)]  # secondary alignments
    lines = [
        f"r{i}\t{flag}\t{name}\t{start}\t60\t{cigar}\t*\t0\t0\t*\t*\n"
        for i, (name, start, flag, cigar) in enumerate(reads)
    ]
    return "@SQ\tSN:one\tLN:10000\n@SQ\tSN:two\tLN:10000\n" + "".join(lines)


def recipe(heading, number=0):
    section = (ROOT / "docs/recipes.md").read_text().split(f"## {heading}\n")[1]
    return re.findall(r"```sh\n(.*?)```", section, re.DOTALL)[number]


@pytest.fixture
def shell(ifvs):
    def run(script):
        environment = os.environ | {"PATH": f"{Path(ifvs.path).parent}:{os.environ['PATH']}"}
        command = ["bash", "-eo", "pipefail", "-c", script]
        return subprocess.run(
            command, cwd=ifvs.folder, env=environment, stdout=subprocess.PIPE, text=True, check=True
        ).stdout

    return run


def depths_before_and_after(shell):
    return [tuple(map(int, line.split()[2:])) for line in shell("samtools depth -J reads.bam thinned.bam").splitlines()]


def test_thinned_reads_keep_their_floor_and_both_strands(ifvs, shell):
    ifvs.write(simulated_reads(), "reads.sam")
    shell("samtools sort -o reads.bam reads.sam")
    shell(recipe("Read depth"))

    depths = depths_before_and_after(shell)
    assert len(depths) > 18_000
    assert [(before, after) for before, after in depths if after < min(before, 30)] == []
    total, forward, reverse = (
        int(shell(f"samtools view -c {which}")) for which in ("reads.bam", "-F 16 thinned.bam", "-f 16 thinned.bam")
    )
    assert forward + reverse < total / 5
    assert abs(forward - reverse) < 4 * (forward + reverse) ** 0.5


def test_thinned_pairs_keep_their_floor_and_their_mates(ifvs, shell):
    rng = random.Random(3)
    lines = ["@SQ\tSN:one\tLN:4000\n"]
    for pair in range(2000):
        first = rng.randint(1, 3000)
        second = first + rng.randint(50, 300)
        for flag, start, mate in ((99, first, second), (147, second, first)):
            lines.append(f"p{pair}\t{flag}\tone\t{start}\t60\t100M\t=\t{mate}\t0\t*\t*\n")
    ifvs.write("".join(lines), "reads.sam")
    shell("samtools sort -o reads.bam reads.sam")
    shell(recipe("Read depth", 1).replace("--seed", "--time-limit 1 --seed"))

    assert [(before, after) for before, after in depths_before_and_after(shell) if after < min(before, 30)] == []
    names = Counter(shell("samtools view thinned.bam | cut -f 1").split())
    assert set(names.values()) == {2}
    assert len(names) < 1000


def test_a_slurm_log_by_nodes(ifvs, shell):
    day = "2025-01-01T"
    jobs = [("1", 150, 10), ("1.batch", 1, 10), ("2", 100, 9), ("3", 100, 9)]
    lines = [f"{job}|{day}00:00:00|{day}{hours:02}:00:00|{nodes}|{3600 * hours}\n" for job, nodes, hours in jobs]
    ifvs.write("JobID|Start|End|NNodes|ElapsedRaw\n" + "".join(lines) + "4|Unknown|Unknown|8|0\n", "log")
    shell("sacct() { cat log; }\n" + recipe("Machines", 1))
    assert ifvs.read("declined.txt").decode().splitlines()[1:] == [lines[0].strip()]
