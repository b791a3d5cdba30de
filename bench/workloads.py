"""The inputs, all seeded, with half-open ends. bench/README.md describes each shape."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

# The layout of ifvs::Interval, so that the runner reads a file of these as it is.
INTERVAL = np.dtype([("start", "i8"), ("end", "i8"), ("weight", "i8"), ("group", "u4"), ("pinned", "?")], align=True)
Rows = NDArray[np.void]
Random = np.random.Generator

SPACING = 1000  # between starts, on average
HEAVIEST = 10**6
REAL_BED = Path("/usr/share/bedtools/data/simpleRepeats.chr1.bed.gz")
REAL_BED_ROWS = 72_670


def uniform(random: Random, n: int, depth: int) -> Rows:
    rows = np.zeros(n, INTERVAL)
    rows["start"] = random.integers(0, SPACING * n, n)
    rows["end"] = rows["start"] + random.integers(1, 2 * SPACING * depth, n, endpoint=True)
    rows["weight"] = random.integers(1, HEAVIEST, n, endpoint=True)
    return rows


def unweighted(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["weight"] = 1
    return rows


def two_weights(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["weight"] = random.choice([1, 3], n)
    return rows


def a_few_huge_weights(random: Random, n: int, depth: int) -> Rows:
    """As when a user makes sure of some rows by their weight."""
    rows = uniform(random, n, depth)
    rows["weight"][::1000] = HEAVIEST**2
    return rows


def nearly_equal_weights(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["weight"] = HEAVIEST + random.integers(0, 100, n)
    return rows


def weight_is_length(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["weight"] = rows["end"] - rows["start"]
    return rows


def near_length(random: Random, n: int, depth: int) -> Rows:
    """As when a price is nights times a rate that varies a little."""
    rows = weight_is_length(random, n, depth)
    rows["weight"] *= random.integers(90, 110, n, endpoint=True)
    return rows


def move_starts(rows: Rows, starts: NDArray[np.float64]) -> Rows:
    length = rows["end"] - rows["start"]
    rows["start"] = starts
    rows["end"] = rows["start"] + length
    return rows


def bursty(random: Random, n: int, depth: int) -> Rows:
    """Bursts of very different sizes, each a tenth of a mean length long."""
    bursts = max(1, n // depth)
    size = random.lognormal(0, 1, bursts)
    centre = random.choice(random.uniform(0, SPACING * n, bursts), n, p=size / size.sum())
    return move_starts(uniform(random, n, depth), centre + random.exponential(SPACING * depth / 10, n))


def periodic(random: Random, n: int, depth: int) -> Rows:
    """Days of twelve mean lengths, with most arrivals in the busy half."""
    day = 12 * SPACING * depth
    hour = random.vonmises(0, 1.5, n) / (2 * np.pi) + 0.5
    return move_starts(uniform(random, n, depth), day * (random.integers(0, max(1, SPACING * n // day), n) + hour))


def heavy_tailed(random: Random, n: int, depth: int) -> Rows:
    """Lengths follow a Pareto law with exponent 1.5, whose variance is infinite."""
    rows = uniform(random, n, depth)
    rows["end"] = rows["start"] + 1 + (random.pareto(1.5, n) * SPACING * depth / 2).astype(np.int64)
    return rows


def heavy_tailed_by_length(random: Random, n: int, depth: int) -> Rows:
    rows = heavy_tailed(random, n, depth)
    rows["weight"] = rows["end"] - rows["start"]
    return rows


def in_order(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    return rows[np.argsort(rows["start"])]


def in_reverse(random: Random, n: int, depth: int) -> Rows:
    return in_order(random, n, depth)[::-1]


def all_nested(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["end"] = 2 * SPACING * n - rows["start"]
    return rows


def one_clique(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["end"] = SPACING * n + random.integers(0, SPACING * n, n)
    return rows


def long_over_short(random: Random, n: int, depth: int) -> Rows:
    """One row in a hundred is stretched, with its weight, up to the length of the whole timeline."""
    rows = uniform(random, n, depth)
    factor = np.where(np.arange(n) % 100 == 0, n // (2 * depth), 1)
    rows["end"] = rows["start"] + (rows["end"] - rows["start"]) * factor
    rows["weight"] *= factor
    return rows


def few_points(random: Random, n: int, depth: int) -> Rows:
    """Like hotel bookings: whole days of one year, so that many rows have the same ends."""
    rows = uniform(random, n, depth)
    rows["start"] = random.integers(0, 365, n)
    rows["end"] = rows["start"] + random.integers(1, 14, n, endpoint=True)
    return rows


def tiny_groups(random: Random, n: int, depth: int) -> Rows:
    rows = uniform(random, n, depth)
    rows["group"] = random.integers(0, max(1, n // 5), n)
    rows["start"] = random.integers(0, SPACING, n)
    rows["end"] = rows["start"] + random.integers(1, SPACING, n, endpoint=True)
    return rows


def real_bed(_random: Random, n: int, _depth: int) -> Rows:
    rows = np.zeros(n, INTERVAL)
    rows["start"], rows["end"], rows["weight"] = np.loadtxt(REAL_BED, np.int64, usecols=(1, 2, 4), max_rows=n).T
    return rows


SYNTHETIC: dict[str, Callable[[Random, int, int], Rows]] = {
    "uniform": uniform,
    "unweighted": unweighted,
    "two weights": two_weights,
    "weight = length": weight_is_length,
    "sorted": in_order,
    "reversed": in_reverse,
    "all nested": all_nested,
    "one clique": one_clique,
    "long over short": long_over_short,
    "few points": few_points,
    "tiny groups": tiny_groups,
}
SHAPES = SYNTHETIC | {
    "a few huge weights": a_few_huge_weights,
    "nearly equal weights": nearly_equal_weights,
    "near length": near_length,
    "bursty": bursty,
    "periodic": periodic,
    "heavy-tailed": heavy_tailed,
    "heavy-tailed, by length": heavy_tailed_by_length,
    "real BED": real_bed,
}


@dataclass(frozen=True)
class Workload:
    shape: str = "uniform"
    n: int = 10**6
    depth: int = 10  # how many intervals lie over a point, on average

    def rows(self) -> Rows:
        return SHAPES[self.shape](np.random.default_rng(2005), self.n, self.depth)
