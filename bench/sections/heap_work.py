"""The steps of the paper's heap, as counted by bench/heap_work.cpp. They are the same on every machine.

The intervals are random, and up to a fifth of the timeline long. The steps should not grow with n, and should grow with
the square root of log C, where C is the weight of the heaviest lane. A bucket step passes or resets a bucket's bound, a
move hands a node down to a lower bucket, and a tree step visits, links or cuts a Fibonacci tree.
"""

import subprocess

from bench.measure import Bench


def run(bench: Bench) -> str:
    return subprocess.check_output([bench.build / "heap_work"], text=True)
