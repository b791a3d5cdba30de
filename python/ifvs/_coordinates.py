"""Starts and ends as the int64 coordinates that the library takes. Only their order matters to an answer."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from ifvs._columns import EXACT_IN_FLOAT, Array, Column, Integers, Kind, refuse_first
from ifvs._values import Values, magnitude, read_values


@dataclass(frozen=True)
class Coordinates:
    start: Integers
    end: Integers
    values: tuple[Values, Values]  # what they stand for, in one unit
    spaced_out: bool = False  # they are not plain counts of that unit, even if the values are

    @property
    def kind(self) -> Kind:
        return self.values[0].kind

    @property
    def are_values(self) -> bool:
        """Whether they count units, and so tell distances too."""
        return not self.spaced_out and all(values.array.dtype == np.int64 for values in self.values)


def check_length(name: str, length: int, starts: int) -> None:
    if length != starts:
        short = name if length < starts else "start"
        raise ValueError(
            f"start has length {starts} and {name} has length {length}: "
            f"{short} has nothing at position {min(length, starts)}"
        )


def read_coordinates(start: Column, end: Column) -> Coordinates:
    starts, ends = read_values("start", start), read_values("end", end)
    check_length("end", len(ends.array), len(starts.array))
    if starts.kind != ends.kind and len(starts.array):
        raise ValueError(f"each start is {starts.kind.value}, but each end is {ends.kind.value}; convert one of them")
    exponent = min(starts.exponent, ends.exponent)
    starts, ends = starts.in_units(exponent), ends.in_units(exponent)
    first, last = to_keys(starts.array, ends.array)
    refuse_first("end", last < first, "is before its start")
    return Coordinates(first, last, (starts, ends))


def to_keys(start: Array, end: Array) -> tuple[Integers, Integers]:
    if start.dtype == end.dtype == np.int64:
        return start, end
    if _fits_float64(start) and _fits_float64(end):
        return _float_keys(start), _float_keys(end)
    numbers = [_comparable(number) for number in start.tolist() + end.tolist()]
    rank = {number: place for place, number in enumerate(sorted(set(numbers)))}
    ranks = np.fromiter(map(rank.__getitem__, numbers), np.int64)
    return ranks[: len(start)], ranks[len(start) :]


def _fits_float64(array: Array) -> bool:
    if array.dtype == np.int64:
        return magnitude(array) <= EXACT_IN_FLOAT
    return array.dtype.kind == "f" and array.itemsize <= 8


def _float_keys(array: Array) -> Integers:
    """The bits of a float that is not negative rise with its value; a negative one takes their opposite."""
    keys = np.abs(array, dtype=np.float64).view(np.int64)
    np.negative(keys, out=keys, where=array < 0)
    return keys


def _comparable(number: Any) -> Any:
    """Python's own numbers compare exactly across their types, and NumPy's do not."""
    return Fraction(*number.as_integer_ratio()) if isinstance(number, np.floating) else number
