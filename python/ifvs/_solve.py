"""The main call."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._answer import Answer
from ifvs._columns import Column, Count, Integers
from ifvs._coordinates import Extents
from ifvs._demands import SearchColumns
from ifvs._labels import labelled
from ifvs._limits import Lines, Question
from ifvs._problem import Ends, Method, Problem, options_for, read_problem
from ifvs._weights import Limit, Scale, Total, to_integers


class Solution(Answer):
    """A cheapest removal. `Answer` describes its totals.

    Attributes:
        removed: The indices of the removed intervals, from 0, ascending. None could be put back.
        lane: For each interval, a lane from 1 to the largest cap, or 0 if it is removed. Intervals of one group in one
            lane never overlap. With `demand` or `days`, all are 0.
        min_overlap: The floor of a cover, for wherever none of its `floors` applies.
        ends: The convention that was used.
    """

    def __init__(self, solution: _core.Solution, problem: Problem) -> None:
        limits = self._limits = problem.limits
        loads = self._load_scale = problem.load_scale
        super().__init__(solution, problem.weights.scale, None if limits.are_floors else limits.default, loads)
        has_floor = limits.are_floors and limits.default is not None
        self.min_overlap: Any = loads.amount(limits.default or 0) if has_floor else None
        self.removed: Integers = solution.removed[: solution.removed.searchsorted(len(problem))]
        self.lane: NDArray[np.uint32] = solution.lane[: len(problem)]
        self.ends: Ends = problem.ends
        self._numbering = problem.numbering()
        self._features = problem.demands is not None, problem.links is not None
        self._warn_if_unproved()

    @cached_property
    def keep(self) -> NDArray[np.bool_]:
        """A mask of the kept intervals."""
        keep = np.ones(len(self.lane), bool)
        keep[self.removed] = False
        return keep

    @cached_property
    def prices(self) -> dict[int, Total]:
        """The proof of optimality: by index, the price of the point where that interval starts.

        Where limits vary, and for a cover, there may be more, on other points. The certificate has them all.
        After a search they are floats, for a unit of demand, and prove only a bound.
        """
        scale = self._scale
        if any(self._features):
            scale = Scale(scale.exponent - self._load_scale.exponent - len(str(self._bound[2])) + 1, float)
        pairs = zip(*map(to_integers, self._prices), strict=True)
        return {index: scale.amount(units) for index, units in pairs if index < len(self.lane)}

    def _certify(self, solution: _core.Solution, unit: _core.WeightUnit) -> str:
        options = options_for(self._limits, self.ends)
        return _core.certify_intervals(solution, options, unit, _core.Numbering(*self._numbering), *self._features)

    def __repr__(self) -> str:
        if self._limits.are_floors:
            return self._describe("kept_weight", "min_overlap", "ends")
        return self._describe("removed_weight", "max_overlap", "ends")


def solve(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    max_overlap: Limit | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    method: Method = "auto",
    threads: int = 1,
    caps: Lines | None = None,
    seed: Count | None = None,
    demand: Column | None = None,
    together: Column | None = None,
    days: Column | None = None,
    time_limit: float | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> Solution:
    """Removes intervals of least total weight so that no point lies in more than `max_overlap` of the rest.

    Other threads run meanwhile, but must not change the arrays. Ctrl-C stops the call.

    Args:
        start, end: Lists, arrays or series of numbers, times or durations, or ISO 8601 text. They are compared
            exactly. pandas' intervals or periods need no `end`.
        weight: Numbers that are not negative, or durations, which count in seconds; by default all 1. A float stands
            for its shortest decimal spelling, so 0.1 + 0.2 is 0.3.
        max_overlap: The cap; by default 2, at which the answer is a minimum feedback vertex set of the interval graph.
            Beside `caps` it holds wherever none of them applies, and has no default.
        ends: Whether intervals that touch overlap ("closed", the default for numbers) or not ("half-open", the
            default for times and durations).
        group: A label for each interval. Intervals of different groups never overlap.
        pin: A mask of the intervals that must be kept.
        method: "saha-pal" runs the paper's own algorithms, for a cap of 2.
        threads: 0 uses every core. The answer is the same for any number.
        caps: Caps by group and period: tuples (start, end, cap), (group, cap) or (group, start, end, cap); a mapping
            from groups to caps; or a frame or a mapping of columns, with `cap` and any of `group`, `start`, `end` and
            `date`. None means all groups or all time. Those with both a group and a period win over the others, and
            of the winners the least holds.
        seed: Breaks ties at random, the same way for the same seed.
        demand: How much of the cap each takes, in place of 1. Caps may then have decimals.
        together: Labels. Intervals with the same one are kept or removed as one; None, NaN and "" link nothing.
        days: Weekdays, such as "MWF". The interval meets on each of them, within its dates if it has any.
        time_limit: The seconds for the search that the last three need; by default 30. If the answer is not proved
            optimal by then, there is a RuntimeWarning, and its `optimal` is false.
        duration: The length of each, in place of `end`: numbers beside numbers, and timedeltas beside times.
        gap: Lengthens every interval: a number, or beside times a timedelta or text such as "15m".

    Raises:
        ValueError: A value is missing, infinite or unreadable, an interval is reversed, a weight is negative, or the
            lengths differ. The message names the position. Series must have the same index.
        PinsExceedCapError: The pinned intervals cannot all be kept.

    >>> best = ifvs.solve([0, 1, 2, 6], [5, 4, 7, 9], [3, 1, 2, 5])
    >>> best
    Solution(removed=[1], removed_weight=1, max_overlap=2, ends='closed')
    >>> best.keep.tolist()
    [True, False, True, True]
    """
    question = Question(max_overlap, caps, seed=seed, time_limit=time_limit)
    problem = read_problem(
        Extents(start, end, duration, gap), weight, group, pin, ends, question, SearchColumns(demand, together, days)
    )
    with labelled(start=start):
        return solve_problem(problem, method, threads)


def cover(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    min_overlap: Limit | None = None,
    floors: Lines | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    seed: Count | None = None,
    threads: int = 1,
    demand: Column | None = None,
    together: Column | None = None,
    days: Column | None = None,
    time_limit: float | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> Solution:
    """Keeps intervals of least total weight so that each point stays in at least `min_overlap`, or in all that it has.

    Args:
        min_overlap: The floor; by default 1. Beside `floors` it holds where none of them applies, and has no default.
        floors: As the `caps` of `solve`, with a column `floor`. Of the winners the greatest holds.

    The other arguments are those of `solve`.

    >>> ifvs.cover([0, 0, 5], [9, 4, 9], [7, 2, 3])
    Solution(removed=[0], kept_weight=5, min_overlap=1, ends='closed')
    """
    question = Question(min_overlap=min_overlap, floors=floors, seed=seed, time_limit=time_limit, is_cover=True)
    problem = read_problem(
        Extents(start, end, duration, gap), weight, group, pin, ends, question, SearchColumns(demand, together, days)
    )
    with labelled(start=start):
        return solve_problem(problem, "auto", threads)


def solve_problem(problem: Problem, method: Method, threads: int) -> Solution:
    return Solution(_core.solve(problem.intervals(), problem.options(method, threads)), problem)
