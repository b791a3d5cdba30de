"""What is over its cap, without solving."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ifvs import _core
from ifvs._answer import describe
from ifvs._columns import Column, Integers, Kind
from ifvs._coordinates import Coordinates, Extents
from ifvs._demands import SearchColumns
from ifvs._labels import labelled
from ifvs._limits import Lines, Question
from ifvs._problem import Ends, read_problem
from ifvs._weights import Limit

_UNITS = ("s", "ms", "us", "ns", "ps", "fs", "as")


@dataclass(frozen=True)
class Conflict:
    """A longest stretch that is over its cap throughout.

    Attributes:
        start, end: Numbers, or NumPy's datetime64 or timedelta64; in UTC if the times have a zone.
        peak_overlap: With demands, their greatest sum.
        cap: The least that holds in it.
        rows: The indices of the intervals that take room in it, ascending.
        group: Its label, or None. Under `days` without dates it is the weekday, or the label and the weekday.
    """

    start: Any
    end: Any
    peak_overlap: Any
    cap: Any
    rows: Integers
    group: Any = None

    def __repr__(self) -> str:
        return describe(self, *(name for name, value in vars(self).items() if value is not None))


def check(
    start: Column,
    end: Column | None = None,
    *,
    max_overlap: Limit | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    caps: Lines | None = None,
    demand: Column | None = None,
    days: Column | None = None,
    duration: Column | None = None,
    gap: Any = None,
) -> list[Conflict]:
    """Lists the overloads by group and start, so it is empty if nothing need be removed. The arguments are `solve`'s.

    >>> ifvs.check([0, 1, 2, 6], [5, 4, 7, 9])
    [Conflict(start=2, end=4, peak_overlap=3, cap=2, rows=[0, 1, 2])]
    """
    extents, more = Extents(start, end, duration, gap), SearchColumns(demand, None, days)
    problem = read_problem(extents, None, group, None, ends, Question(max_overlap, caps), more)
    with labelled(start=start):
        found = _core.find_conflicts(problem.intervals(), problem.options())
    row_of = np.concatenate([np.arange(len(problem)), np.array(problem.repeated, np.int64)])
    times, load = problem.coordinates, problem.load_scale.amount
    has_groups = group is not None or (days is not None and times.kind != Kind.LOCAL_TIME)
    return [
        Conflict(
            _shown(times.value_at(first), times),
            _shown(times.value_at(last, is_end=True), times),
            load(peak),
            load(cap),
            np.unique(row_of[inside]),
            problem.groups.names[code] if has_groups else None,
        )
        for code, first, last, peak, cap, inside in found
    ]


def _shown(value: Any, times: Coordinates) -> Any:
    """A time that NumPy cannot hold is left as seconds."""
    if times.kind == Kind.NUMBER:
        return value
    exponent = times.values[0].exponent
    thousands = -(exponent // 3)
    if abs(count := value * 10 ** (exponent + 3 * thousands)) >= 2**63:
        return value * 10.0**exponent
    is_dated = times.kind in (Kind.LOCAL_TIME, Kind.INSTANT)
    return np.array(count, f"{'M' if is_dated else 'm'}8[{_UNITS[thousands]}]")[()]
