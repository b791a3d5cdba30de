"""Questions about the optima. The arguments that are not described are those of `solve`.

With `min_overlap` or `floors` they are about the optima of `cover`.
"""

import operator
from collections.abc import Generator
from dataclasses import dataclass
from typing import Any

from ifvs import _core
from ifvs._answer import describe
from ifvs._columns import Column, Count, Integers, read_count
from ifvs._coordinates import Extents
from ifvs._limits import Lines, Question
from ifvs._problem import Ends, read_problem
from ifvs._weights import Total


@dataclass(frozen=True, eq=False)
class Explanation:
    """The indices that are removed in every optimum, in some and in none."""

    always: Integers
    sometimes: Integers
    never: Integers
    removed_weight: Total

    def __repr__(self) -> str:
        return describe(self, "always", "sometimes", "never", "removed_weight")


@dataclass(frozen=True, eq=False)
class Margin:
    """What reversing one interval's fate takes.

    Attributes:
        removed: Its fate in the answer of `solve`.
        extra_weight: How much more the best answer with the opposite fate removes; None if there is no such answer.
        newly_removed, newly_kept: The other intervals whose fate changes with it.
    """

    removed: bool
    extra_weight: Total | None
    newly_removed: Integers
    newly_kept: Integers

    def __repr__(self) -> str:
        return describe(self, "removed", "extra_weight", "newly_removed", "newly_kept")


def curve(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    up_to: Count | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    threads: int = 1,
    caps: Lines | None = None,
    max_overlap: Count | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> dict[int, Total]:
    """The least removed weight for each cap, from the lowest that the pins allow to the peak overlap or `up_to`.

    With `caps`, and `max_overlap` for wherever none applies, all caps move together. The keys and `up_to` are then what
    is added to each.

    >>> ifvs.curve([0, 1, 2], [5, 4, 7], [3, 1, 2])
    {0: 6, 1: 3, 2: 1, 3: 0}
    """
    if max_overlap is not None and caps is None:
        raise TypeError("the curve has every cap, so max_overlap is only for wherever none of `caps` applies")
    problem = read_problem(Extents(start, end, duration, gap), weight, group, pin, ends, Question(max_overlap, caps))
    last = None if up_to is None else read_count("up_to", up_to)
    points = _core.curve(problem.intervals(), problem.options(threads=threads), last)
    return {cap: problem.weights.scale.amount(units) for cap, units in points.items()}


def explain(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    max_overlap: Count | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    caps: Lines | None = None,
    min_overlap: Count | None = None,
    floors: Lines | None = None,
    seed: Count | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> Explanation:
    """Tells the removals that are forced from those that broke a tie.

    >>> ifvs.explain([0, 1, 2], [5, 4, 7], [3, 1, 1])
    Explanation(always=[], sometimes=[1, 2], never=[0], removed_weight=1)
    """
    problem = read_problem(
        Extents(start, end, duration, gap),
        weight,
        group,
        pin,
        ends,
        Question(max_overlap, caps, min_overlap, floors, seed),
    )
    always, sometimes, never, units = _core.explain(problem.intervals(), problem.options())
    return Explanation(always, sometimes, never, problem.weights.scale.amount(units))


def margin(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    index: Count,
    max_overlap: Count | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    caps: Lines | None = None,
    min_overlap: Count | None = None,
    floors: Lines | None = None,
    seed: Count | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> Margin:
    """What it costs to keep the interval at `index` if it is removed, or to remove it if it is kept.

    >>> ifvs.margin([0, 1, 2], [5, 4, 7], [5, 1, 3], index=1)
    Margin(removed=True, extra_weight=2, newly_removed=[2], newly_kept=[])
    """
    problem = read_problem(
        Extents(start, end, duration, gap),
        weight,
        group,
        pin,
        ends,
        Question(max_overlap, caps, min_overlap, floors, seed),
    )
    if not hasattr(index, "__index__"):
        raise TypeError(f"index must be a position from 0, not {index!r}")
    if not 0 <= index < len(problem):
        raise IndexError(f"there is no index {index} among {len(problem)} intervals")
    options = problem.options()
    removed, extra, newly_removed, newly_kept = _core.margin(problem.intervals(), options, operator.index(index))
    return Margin(removed, None if extra is None else problem.weights.scale.amount(extra), newly_removed, newly_kept)


def enumerate(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    max_overlap: Count | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    caps: Lines | None = None,
    min_overlap: Count | None = None,
    floors: Lines | None = None,
    seed: Count | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> Generator[Integers, None, None]:
    """Generates the removed indices of every optimum, beginning with that of `solve`. They may be exponentially many.

    >>> sorted(removed.tolist() for removed in ifvs.enumerate([0, 1, 2], [5, 4, 7], [3, 1, 1]))
    [[1], [2]]
    """
    problem = read_problem(
        Extents(start, end, duration, gap),
        weight,
        group,
        pin,
        ends,
        Question(max_overlap, caps, min_overlap, floors, seed),
    )
    optima = _core.Optima(problem.intervals(), problem.options())

    def generate() -> Generator[Integers, None, None]:  # apart, so that bad input is refused at the call
        while (removed := optima.next()) is not None:
            yield removed

    return generate()
