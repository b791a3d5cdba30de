"""The intervals and the periods of their caps or floors, as counts of one unit."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ifvs._columns import Array, Integers
from ifvs._coordinates import Coordinates, to_keys, widened
from ifvs._values import Values, magnitude, read_scalar, read_values

_ORDER_ONLY = -19  # in units of 10 to this power, no count but 0 is a whole number


class Counts(NamedTuple):
    """Of the intervals, and then of the periods that have an end."""

    start: Integers
    end: Integers
    exponent: int
    values: tuple[Values, Values]


def count_with_periods(rows: Coordinates, periods: Sequence[tuple[Any, Any]], closed: bool, noun: str) -> Counts:
    for position, (start, end) in enumerate(periods):
        _check(f"the period of the {noun} at position {position}", start, end, rows)
    starts, ends = rows.values
    if len(rows.start) and (bounded := both_ends(periods)):
        more = [read_values(f"{noun}s", column) for column in zip(*bounded, strict=True)]
        bounds = np.concatenate([more[0].array, more[1].array])
        starts, ends = (replace(values, array=widened(values.array, bounds)) for values in (starts, ends))
        exponent = min(starts.exponent, more[0].exponent, more[1].exponent)
        starts, ends = _joined(starts, more[0], exponent), _joined(ends, more[1], exponent)
    if starts.array.dtype == ends.array.dtype == np.int64:
        return Counts(starts.array, ends.array, starts.exponent, (starts, ends))
    if closed and (whole := _whole_numbers(starts, ends)) is not None:
        return Counts(whole[: len(whole) // 2], whole[len(whole) // 2 :], 0, (starts, ends))
    return Counts(*to_keys(starts.array, ends.array), _ORDER_ONLY, (starts, ends))


def both_ends(periods: Sequence[tuple[Any, Any]]) -> list[tuple[Any, Any]]:
    """Of those that have any. A missing end takes the value of the other."""
    return [(a if a is not None else b, b if b is not None else a) for a, b in periods if (a, b) != (None, None)]


def _check(name: str, start: Any, end: Any, rows: Coordinates) -> None:
    try:
        read = [read_scalar(value) for value in (start, end) if value is not None]
    except ValueError as error:
        raise ValueError(f"an end of {name} {error}") from None
    for kind, _ in read:
        if kind != rows.kind and len(rows.start):
            raise ValueError(f"an end of {name} is {kind.value}, but each start is {rows.kind.value}")
    if len(read) == 2 and read[1][1] < read[0][1]:
        raise ValueError(f"{name} ends before its start")


def _joined(rows: Values, periods: Values, exponent: int) -> Values:
    arrays = [rows.in_units(exponent).array, periods.in_units(exponent).array]
    if arrays[0].dtype != arrays[1].dtype and not all(map(_fits_a_float, arrays)):
        arrays = [array.astype(object) for array in arrays]
    return Values(np.concatenate(arrays), rows.kind, exponent)


def _fits_a_float(array: Array) -> bool:
    return array.dtype == np.float64 or (array.dtype == np.int64 and magnitude(array) <= 2**53)


def _whole_numbers(starts: Values, ends: Values) -> Integers | None:
    """The starts and then the ends, if all are whole. Where 64 bits are too few, gaps of more than 2 are narrowed."""
    one = 10**-starts.exponent
    is_plain = one < 2**63 and starts.array.dtype == ends.array.dtype
    both = np.concatenate([values.array if is_plain else values.array.astype(object) for values in (starts, ends)])
    if (both % one).any():
        return None
    if magnitude(whole := both // one) < 2**62:
        return np.asarray(whole, np.int64)
    distinct, ranks = np.unique(np.array(list(map(int, whole)), object), return_inverse=True)
    return np.cumsum(np.minimum(np.diff(distinct, prepend=distinct[:1]), 2)).astype(np.int64)[ranks]
