"""Starts and ends as the int64 coordinates that the library takes. Only their order matters to an answer."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, cast

import numpy as np

from ifvs._columns import EXACT_IN_FLOAT, Array, Column, FileColumn, Integers, Kind, refuse_first
from ifvs._extents import holds_spans, lengthened, read_length, spelled, split_spans
from ifvs._values import Values, magnitude, read_values


@dataclass(frozen=True)
class Coordinates:
    start: Integers
    end: Integers
    values: tuple[Values, Values]  # what they stand for, in one unit
    spaced_out: bool = False  # they are not plain counts of that unit, even if the values are
    stated_ends: Literal["closed", "half-open"] | None = None  # by pandas' intervals
    are_periods: bool = False  # of pandas
    are_dates: bool = False  # as they were given, before any duration or gap
    has_endless_rows: bool = False  # so the last end stands for never
    gap: int = 0  # that is in each end, if they count units
    step: int = 0  # from one closed point to the next, in the values' unit; 0 if something lies between any two

    @property
    def kind(self) -> Kind:
        return self.values[0].kind

    @property
    def are_values(self) -> bool:
        """Whether they count units, and so tell distances too."""
        return not self.spaced_out and all(values.array.dtype == np.int64 for values in self.values)

    def value_at(self, key: int, *, is_end: bool = False) -> Any:
        """What a coordinate stands for, in the values' unit. One that is between two values gives the outer one."""
        if self.are_values:
            return key
        keys, values = self._values_by_key
        place = max(int(keys.searchsorted(key, "right")) - 1, 0)
        if self.step:
            return values[place] + (key - int(keys[place])) * self.step
        return values[min(place + (is_end and keys[place] < key), len(keys) - 1)]

    @cached_property
    def _values_by_key(self) -> tuple[Integers, Array]:
        keys, first = np.unique(np.concatenate([self.start, self.end]), return_index=True)
        return keys, np.concatenate([values.array.astype(object) for values in self.values])[first]


def check_length(name: str, length: int, starts: int) -> None:
    if length != starts:
        short = name if length < starts else "start"
        raise ValueError(
            f"start has length {starts} and {name} has length {length}: "
            f"{short} has nothing at position {min(length, starts)}"
        )


@dataclass(frozen=True)
class Extents:
    """The arguments as they were given."""

    start: Column
    end: Column | None = None
    duration: Column | None = None
    gap: Any = None


def read_coordinates(given: Extents) -> Coordinates:
    start, end, stated_ends, are_periods = given.start, given.end, None, False
    if end is not None and given.duration is not None:
        raise TypeError("give only one of end and duration")
    if end is None and given.duration is None:
        if not holds_spans(start):
            raise TypeError("give end or duration, unless start holds pandas' intervals or periods")
        start, end, stated_ends, are_periods = split_spans(start)
    starts = read_values("start", start)
    name, column = ("end", end) if given.duration is None else ("duration", given.duration)
    is_one_length = given.duration is not None and (isinstance(column, str) or not isinstance(column, Iterable))
    ends = read_length(name, column, starts) if is_one_length else read_values(name, cast(Column, column))
    check_length(name, len(ends.array), len(starts.array))
    are_dates = starts.are_dates and (ends.are_dates or given.duration is not None)
    if given.duration is not None:
        ends = lengthened(starts, name, ends)
    rows = _paired(starts, ends, are_sums=given.duration is not None)
    if given.gap is not None:
        starts, ends = rows.values
        gap = read_length("gap", given.gap, ends)
        rows = _paired(starts, lengthened(ends, "gap", gap), are_sums=True)
        if rows.are_values and len(gap.array):
            rows = replace(rows, gap=int(gap.array[0]) * 10 ** (gap.exponent - rows.values[1].exponent))
    endless = isinstance(end, FileColumn) and end.has_endless_rows
    return replace(
        rows, stated_ends=stated_ends, are_periods=are_periods, are_dates=are_dates, has_endless_rows=endless
    )


def widened(narrow: Array, other: Array) -> Array:
    """A float32 beside float64 stands for its shortest spelling, or its 0.1 would come after the other's 0.1.

    It stays as it is if it is a whole number, or if the others were themselves made from float32.
    """
    if narrow.dtype.kind != "f" or other.dtype.kind != "f" or narrow.itemsize >= other.itemsize:
        return narrow
    with np.errstate(over="ignore"):
        if (other.astype(narrow.dtype) == other).all():
            return narrow
    return np.where(narrow == np.rint(narrow), narrow, narrow.astype(str).astype(other.dtype))


def _paired(starts: Values, ends: Values, are_sums: bool) -> Coordinates:
    first_values, last_values = widened(starts.array, ends.array), widened(ends.array, starts.array)
    if are_sums and last_values.dtype == object:  # they are Decimals, and must meet their like
        first_values = spelled(first_values)
    starts, ends = replace(starts, array=first_values), replace(ends, array=last_values)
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
