"""Puts the periods of caps or floors, and the intervals, on one scale of points.

The library's points are whole numbers, and with closed ends it matters whether any lies between two coordinates. So
dates count in days, whole numbers and whole seconds count as they are, and anything else is doubled to leave room.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np

from ifvs._columns import Array, Integers
from ifvs._coordinates import Coordinates, to_keys, widened
from ifvs._values import Values, magnitude, read_scalar, read_values

Period: TypeAlias = tuple[int | None, int | None]

_DAY = 86_400


def add_periods(
    rows: Coordinates, periods: Sequence[tuple[Any, Any, bool]], closed: bool, noun: str
) -> tuple[Coordinates, list[Period]]:
    """A period is its start, its end, and whether it is a day, which stops short of its end even if ends are closed.

    The coordinates that are returned have the periods after the intervals.
    """
    for position, (start, end, _) in enumerate(periods):
        _check(f"the period of the {noun} at position {position}", start, end, rows)
    bounded = [(a if a is not None else b, b if b is not None else a) for a, b, _ in periods if (a, b) != (None, None)]
    if not len(rows.start):
        return rows, [(None, None)] * len(periods)
    starts, ends = rows.values
    if bounded:
        more = [read_values(f"{noun}s", column) for column in zip(*bounded, strict=True)]
        bounds = np.concatenate([more[0].array, more[1].array])
        starts, ends = (replace(values, array=widened(values.array, bounds)) for values in (starts, ends))
        exponent = min(starts.exponent, more[0].exponent, more[1].exponent)
        starts, ends = _joined(starts, more[0], exponent), _joined(ends, more[1], exponent)
    first, last = _closed_points(starts, ends, rows.are_dates) if closed else to_keys(starts.array, ends.array)

    places = iter(range(len(rows.start), len(first)))
    found: list[Period] = []
    for start, end, is_day in periods:
        place = 0 if start is None and end is None else next(places)
        found.append(
            (
                None if start is None else int(first[place]),
                None if end is None else int(last[place]) - (is_day and closed),
            )
        )
    spaced_out = closed and not np.array_equal(last, ends.array)
    return Coordinates(first, last, (starts, ends), spaced_out), found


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


def _closed_points(starts: Values, ends: Values, are_dates: bool) -> tuple[Integers, Integers]:
    second = 10**-starts.exponent
    for spacing in [_DAY * second, second] if are_dates else [second]:
        if spacing == 1 and starts.array.dtype == ends.array.dtype == np.int64:
            return starts.array, ends.array
        both = (
            np.concatenate([starts.array.astype(object), ends.array.astype(object)])
            if _is_wide(starts, ends, spacing)
            else np.concatenate([starts.array, ends.array])
        )
        if not (both % spacing).any():
            return _whole_points(both // spacing)
    keys = np.concatenate(to_keys(starts.array, ends.array))
    doubled = 2 * (keys if magnitude(keys) < 2**61 else np.unique(keys, return_inverse=True)[1])
    return doubled[: len(keys) // 2], doubled[len(keys) // 2 :]


def _is_wide(starts: Values, ends: Values, spacing: int) -> bool:
    return spacing >= 2**63 or starts.array.dtype != ends.array.dtype


def _whole_points(counts: Array) -> tuple[Integers, Integers]:
    """Of the starts and then the ends. If they need ranks, the number after each end gets one too."""
    half = len(counts) // 2
    if magnitude(counts) < 2**62:
        points = counts.astype(np.int64)
    else:
        exact = np.array([int(count) for count in counts], object)
        points = np.unique(np.concatenate([exact, exact[half:] + 1]), return_inverse=True)[1].astype(np.int64)
    return points[:half], points[half : 2 * half]
