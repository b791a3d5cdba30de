"""The arguments that the calls share, checked and put in the library's terms."""

from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._columns import Column, Kind, read_cells, read_count, refuse_first
from ifvs._coordinates import Coordinates, check_length, read_coordinates
from ifvs._groups import Groups, read_groups
from ifvs._limits import Limits, Question, read_limits
from ifvs._weights import Weights, read_weights

Ends: TypeAlias = Literal["closed", "half-open"]
Method: TypeAlias = Literal["auto", "saha-pal"]


def read_options(max_overlap: int, ends: Ends | None, method: Method = "auto", threads: int = 1) -> _core.Options:
    for name, value, choices in (("ends", ends, (*get_args(Ends), None)), ("method", method, get_args(Method))):
        if value not in choices:
            raise ValueError(f"{name} must be {choices[0]!r} or {choices[1]!r}, not {value!r}")
    cap = read_count("max_overlap", max_overlap)
    return _core.Options(cap, ends == "half-open", method == "saha-pal", read_count("threads", threads, 2**31 - 1))


def options_for(limits: Limits, ends: Ends, method: Method = "auto", threads: int = 1) -> _core.Options:
    options = read_options(0, ends, method, threads)
    options.set_limits(limits.are_floors, limits.default, limits.lines)
    options.seed = limits.seed
    return options


def ends_for(coordinates: Coordinates, ends: Ends | None) -> Ends:
    if ends is not None:
        return ends
    return "closed" if coordinates.kind == Kind.NUMBER else "half-open"


@dataclass(frozen=True)
class Problem:
    coordinates: Coordinates  # of the intervals, and after them those of any periods
    weights: Weights
    groups: Groups
    pins: NDArray[np.bool_]
    ends: Ends
    limits: Limits

    def __len__(self) -> int:
        return len(self.pins)

    def options(self, method: Method = "auto", threads: int = 1) -> _core.Options:
        return options_for(self.limits, self.ends, method, threads)

    def intervals(self) -> _core.Intervals:
        start, end = self.coordinates.start[: len(self)], self.coordinates.end[: len(self)]
        return _core.Intervals(start, end, self.weights.units, self.groups.codes, self.pins)


def read_problem(
    start: Column,
    end: Column,
    weight: Column | None,
    group: Column | None,
    pin: Column | None,
    ends: Ends | None,
    question: Question,
) -> Problem:
    coordinates = read_coordinates(start, end)
    count = len(coordinates.start)
    weights = read_weights(weight, count)
    groups = Groups(np.broadcast_to(np.uint32(0), count), [0]) if group is None else read_groups(group)
    pins = np.broadcast_to(False, count) if pin is None else _read_pins(pin)
    for name, array in (("weight", weights.units), ("group", groups.codes), ("pin", pins)):
        check_length(name, len(array), count)
    ends = ends_for(coordinates, ends)
    limits, coordinates = read_limits(question, coordinates, None if group is None else groups, ends == "closed")
    return Problem(coordinates, weights, groups, pins, ends, limits)


def _read_pins(pin: Column) -> NDArray[np.bool_]:
    marks = read_cells("pin", pin).array
    if marks.dtype.kind not in "biuf":
        marks = marks.astype(object)
    refuse_first("pin", (marks != 0) & (marks != 1), "is neither true nor false; pin is a mask, not a list of indices")
    return np.asarray(marks != 0)
