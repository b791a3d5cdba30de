"""The recipe for read depth, run as the manual prints it, on simulated reads."""

import os
import random
import re
import subprocess
from pathlib import Path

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


def test_thinned_reads_keep_their_floor_and_both_strands(ifvs):
    def shell(script):
        environment = os.environ | {"PATH": f"{Path(ifvs.path).parent}:{os.environ['PATH']}"}
        command = ["bash", "-eo", "pipefail", "-c", script]
        return subprocess.run(
            command, cwd=ifvs.folder, env=environment, stdout=subprocess.PIPE, text=True, check=True
        ).stdout

    ifvs.write(simulated_reads(), "reads.sam")
    shell("samtools sort -o reads.bam reads.sam")
    shell(re.search(r"## Read depth.*?```sh\n(.*?)```", (ROOT / "docs/recipes.md").read_text(), re.DOTALL)[1])

    depths = [
        tuple(map(int, line.split()[2:])) for line in shell("samtools depth -J reads.bam thinned.bam").splitlines()
    ]
    assert len(depths) > 18_000
    assert [(before, after) for before, after in depths if after < min(before, 30)] == []
    total, forward, reverse = (
        int(shell(f"samtools view -c {which}")) for which in ("reads.bam", "-F 16 thinned.bam", "-f 16 thinned.bam")
    )
    assert forward + reverse < total / 5
    assert abs(forward - reverse) < 4 * (forward + reverse) ** 0.5
