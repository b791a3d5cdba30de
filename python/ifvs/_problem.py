"""The arguments that the calls share, checked and put in the library's terms."""

import operator
from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._columns import Column, Kind, read_cells, refuse_first
from ifvs._coordinates import Coordinates, check_length, read_coordinates
from ifvs._groups import Groups, read_groups
from ifvs._weights import Weights, read_weights

Ends: TypeAlias = Literal["closed", "half-open"]
Method: TypeAlias = Literal["auto", "saha-pal"]


def read_count(name: str, value: int, most: int = 2**63 - 1) -> int:
    """Beyond `most`, a count makes no difference."""
    if not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if value < 0:
        raise ValueError(f"{name} must be 0 or more, not {value}")
    return min(operator.index(value), most)


def read_options(max_overlap: int, ends: Ends | None, method: Method = "auto", threads: int = 1) -> _core.Options:
    for name, value, choices in (("ends", ends, (*get_args(Ends), None)), ("method", method, get_args(Method))):
        if value not in choices:
            raise ValueError(f"{name} must be {choices[0]!r} or {choices[1]!r}, not {value!r}")
    cap = read_count("max_overlap", max_overlap)
    return _core.Options(cap, ends == "half-open", method == "saha-pal", read_count("threads", threads, 2**31 - 1))


def ends_for(coordinates: Coordinates, ends: Ends | None) -> Ends:
    if ends is not None:
        return ends
    return "closed" if coordinates.kind == Kind.NUMBER else "half-open"


@dataclass(frozen=True)
class Problem:
    coordinates: Coordinates
    weights: Weights
    groups: Groups
    pins: NDArray[np.bool_]
    ends: Ends

    def __len__(self) -> int:
        return len(self.pins)

    def intervals(self) -> _core.Intervals:
        start, end = self.coordinates.start, self.coordinates.end
        return _core.Intervals(start, end, self.weights.units, self.groups.codes, self.pins)


def read_problem(
    start: Column, end: Column, weight: Column | None, group: Column | None, pin: Column | None, ends: Ends | None
) -> Problem:
    coordinates = read_coordinates(start, end)
    count = len(coordinates.start)
    weights = read_weights(weight, count)
    groups = Groups(np.broadcast_to(np.uint32(0), count), [0]) if group is None else read_groups(group)
    pins = np.broadcast_to(False, count) if pin is None else _read_pins(pin)
    for name, array in (("weight", weights.units), ("group", groups.codes), ("pin", pins)):
        check_length(name, len(array), count)
    return Problem(coordinates, weights, groups, pins, ends_for(coordinates, ends))


def _read_pins(pin: Column) -> NDArray[np.bool_]:
    marks = read_cells("pin", pin).array
    if marks.dtype.kind not in "biuf":
        marks = marks.astype(object)
    refuse_first("pin", (marks != 0) & (marks != 1), "is neither true nor false; pin is a mask, not a list of indices")
    return np.asarray(marks != 0)
