"""The main call."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._answer import Answer
from ifvs._columns import Column, Integers
from ifvs._problem import Ends, Method, Problem, read_count, read_options, read_problem
from ifvs._weights import Amount, to_integers


class Solution(Answer):
    """A cheapest removal. `Answer` describes its totals.

    Attributes:
        removed: The indices of the removed intervals, from 0, ascending. None could be put back.
        lane: For each interval, a lane from 1 to max_overlap, or 0 if it is removed. Intervals of one group in one
            lane never overlap.
        ends: The convention that was used.
    """

    def __init__(self, solution: _core.Solution, problem: Problem, max_overlap: int) -> None:
        super().__init__(solution, problem.weights.scale, max_overlap)
        self.removed: Integers = solution.removed
        self.lane: NDArray[np.uint32] = solution.lane
        self.ends: Ends = problem.ends

    @cached_property
    def keep(self) -> NDArray[np.bool_]:
        """A mask of the kept intervals."""
        keep = np.ones(len(self.lane), bool)
        keep[self.removed] = False
        return keep

    @cached_property
    def prices(self) -> dict[int, Amount]:
        """The proof of optimality: by index, the price of the point where that interval starts."""
        return {index: self._scale.amount(units) for index, units in zip(*map(to_integers, self._prices), strict=True)}

    def _certify(self, solution: _core.Solution, unit: _core.WeightUnit) -> str:
        return _core.certify_intervals(len(self.lane), solution, read_options(self.max_overlap, self.ends), unit)

    def __repr__(self) -> str:
        return self._describe("ends")


def solve(
    start: Column,
    end: Column,
    weight: Column | None = None,
    *,
    max_overlap: int = 2,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    method: Method = "auto",
    threads: int = 1,
) -> Solution:
    """Removes intervals of least total weight so that no point lies in more than `max_overlap` of the rest.

    Other threads run meanwhile, but must not change the arrays. Ctrl-C stops the call.

    Args:
        start, end: Lists, arrays or series of numbers, times or durations. They are compared exactly.
        weight: Numbers that are not negative, or durations, which count in seconds; by default all 1. A float stands
            for its shortest decimal spelling, so 0.1 + 0.2 is 0.3.
        max_overlap: The cap. At 2, the answer is a minimum feedback vertex set of the interval graph.
        ends: Whether intervals that touch overlap ("closed", the default for numbers) or not ("half-open", the
            default for times and durations).
        group: A label for each interval. Intervals of different groups never overlap.
        pin: A mask of the intervals that must be kept.
        method: "saha-pal" runs the paper's own algorithms, for a cap of 2.
        threads: 0 uses every core. The answer is the same for any number.

    Raises:
        ValueError: A value is missing, infinite or unreadable, an interval is reversed, a weight is negative, or the
            lengths differ. The message names the position.
        PinsExceedCapError: The pinned intervals cannot all be kept.

    >>> best = ifvs.solve([0, 1, 2, 6], [5, 4, 7, 9], [3, 1, 2, 5])
    >>> best
    Solution(removed=[1], removed_weight=1, max_overlap=2, ends='closed')
    >>> best.keep.tolist()
    [True, False, True, True]
    """
    problem = read_problem(start, end, weight, group, pin, ends)
    solution = _core.solve(problem.intervals(), read_options(max_overlap, problem.ends, method, threads))
    return Solution(solution, problem, read_count("max_overlap", max_overlap))
