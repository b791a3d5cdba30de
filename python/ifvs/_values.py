"""Numbers, times and durations as exact counts of one unit. Times count from 1970, in UTC if they have a zone."""

import datetime as dt
import math
import numbers
import re
import reprlib
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from ifvs import _core
from ifvs._columns import Array, Column, Kind, are_finite_decimals, read_cells, refuse_first
from ifvs._errors import BadValueError

_FINEST = -18  # NumPy's finest unit, the attosecond
_SECOND = 10**-_FINEST
_TICK = {"W": 604_800 * _SECOND, "D": 86_400 * _SECOND, "h": 3600 * _SECOND, "m": 60 * _SECOND}
_TICK |= {unit: _SECOND // 1000**step for step, unit in enumerate(["s", "ms", "us", "ns", "ps", "fs", "as"])}
_EPOCH = dt.datetime(1970, 1, 1)
_PLAIN_TIME = re.compile(r"\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?)?", re.ASCII)
_TEXT_ADVICE = "convert text first, unless it is a time such as 2024-01-31 09:30"
_KINDS = {_core.ValueKind.instant: Kind.INSTANT, _core.ValueKind.time_of_day: Kind.TIME_OF_DAY}


@dataclass(frozen=True)
class Values:
    """`array` holds int64, floats or Python's own numbers, each a count of 10**exponent."""

    array: Array
    kind: Kind = Kind.NUMBER
    exponent: int = 0
    are_dates: bool = False  # by their type: a datetime at midnight is none

    def in_units(self, exponent: int) -> "Values":
        """In a unit that is no coarser."""
        return replace(self, array=_scaled(self.array, 10 ** (self.exponent - exponent)), exponent=exponent)


def read_values(name: str, column: Column) -> Values:
    array, kind = read_cells(name, column)
    if array.dtype.kind in "OU" and len(array) and isinstance(array[0], str):
        array = _as_datetimes(array)
    match array.dtype.kind:
        case "u" if array.max(initial=0) >= 2**63:
            return Values(array.astype(object))
        case "b" | "i" | "u":
            return Values(array.astype(np.int64, copy=False))
        case "f":
            refuse_first(name, np.isinf(array), "is infinite")
            return Values(array)
        case "m" | "M" if len(array):
            try:
                ticks, tick = _ticks(array)
            except ValueError as error:
                raise BadValueError(name, 0, str(error)) from None
            return replace(_seconds(ticks, tick, kind or _kind_of(array)), are_dates=_is_date(array[0]))
        case "O" if are_finite_decimals(array):
            return Values(array)
    return _from_objects(name, array.tolist())


def read_scalar(value: Any) -> tuple[Kind, Any]:
    """A number as it is, or a time in attoseconds. A ValueError says what else it is."""
    if isinstance(value, np.datetime64 | np.timedelta64):
        ticks, tick = _ticks(np.array([value]))
        return _kind_of(value), int(ticks[0]) * tick
    if isinstance(value, numbers.Integral | np.bool_):
        return Kind.NUMBER, int(value)
    if isinstance(value, numbers.Real | Decimal):
        if value in (math.inf, -math.inf):
            raise ValueError("is infinite")
        return Kind.NUMBER, value
    if isinstance(value, dt.date | dt.timedelta | dt.time):
        return _read_time(value)
    if type(value).__name__ == "Period":  # of pandas: like a date, it stands for its first moment
        return read_scalar(value.start_time)
    if isinstance(value, str):
        return _read_text(value)
    advice = "only numbers, times and durations are read"
    if type(value).__name__ == "Interval":  # of pandas
        advice = "intervals take no `end`, so give the weights as weight=..."
    if isinstance(value, bytes):
        advice = _TEXT_ADVICE
    raise ValueError(f"is the {type(value).__name__} {reprlib.repr(value)}; {advice}")


def _read_text(text: str) -> tuple[Kind, int]:
    try:
        kind, seconds = _core.parse_time(text.strip().encode(errors="replace").decode())
    except ValueError as fault:
        raise ValueError(f"is the str {reprlib.repr(text)}, which {fault}; {_TEXT_ADVICE}") from None
    return _KINDS.get(kind, Kind.LOCAL_TIME), int(Fraction(seconds) * _SECOND)


def _as_datetimes(items: Array) -> Array:
    """A short cut for the usual column of text, which has no zones. Any other is given back as it is."""
    texts = items.tolist()
    if not all(type(text) is str and _PLAIN_TIME.fullmatch(text) for text in texts):
        return items
    try:
        return np.array(texts, "M8")
    except ValueError:  # no such day
        return items


def _read_time(value: dt.date | dt.timedelta | dt.time) -> tuple[Kind, int]:
    has_zone = getattr(value, "tzinfo", None) is not None
    if hasattr(value, "asm8"):  # pandas, which adds nanoseconds
        kind, count = read_scalar(value.asm8)
        return Kind.INSTANT if has_zone else kind, count
    if isinstance(value, dt.timedelta):
        kind, span = Kind.DURATION, value
    elif isinstance(value, dt.time):
        if has_zone:
            raise ValueError("is a time of day with a zone; give it a date")
        kind, span = Kind.TIME_OF_DAY, dt.datetime.combine(_EPOCH, value) - _EPOCH
    elif has_zone:
        kind, span = Kind.INSTANT, value - _EPOCH.replace(tzinfo=dt.timezone.utc)
    else:
        kind, span = Kind.LOCAL_TIME, value - (_EPOCH if isinstance(value, dt.datetime) else _EPOCH.date())
    return kind, span // dt.timedelta(microseconds=1) * _TICK["us"]


def _from_objects(name: str, items: list[Any]) -> Values:
    kind, counts = Kind.NUMBER, []
    for position, item in enumerate(items):
        try:
            item_kind, count = read_scalar(item)
        except ValueError as error:
            raise BadValueError(name, position, str(error)) from None
        if position > 0 and item_kind != kind:
            raise BadValueError(name, position, f"is {item_kind.value}, but the first is {kind.value}")
        kind = item_kind
        counts.append(count)
    array = np.fromiter(counts, object)
    if kind == Kind.NUMBER:
        return Values(_narrowed(array) if set(map(type, counts)) <= {int} else array)
    tick = math.gcd(_SECOND, *counts)
    return replace(_seconds(_narrowed(array // tick), tick, kind), are_dates=all(map(_is_date, items)))


def _is_date(time: Any) -> bool:
    if isinstance(time, np.datetime64):
        return np.datetime_data(time.dtype)[0] in ("Y", "M", "W", "D")
    if isinstance(time, str):
        return _core.parse_time(time.strip())[0] == _core.ValueKind.date
    if type(time).__name__ == "Period":  # of pandas
        return bool(time.end_time - time.start_time > dt.timedelta(hours=23))
    return isinstance(time, dt.date) and not isinstance(time, dt.datetime)


def _kind_of(times: Any) -> Kind:
    return Kind.DURATION if times.dtype.kind == "m" else Kind.LOCAL_TIME


def _ticks(times: Array) -> tuple[Array, int]:
    """NumPy's counts, and the attoseconds in one."""
    unit, multiple = np.datetime_data(times.dtype)
    if unit in _TICK:
        return times.view(np.int64), _TICK[unit] * multiple
    if times.dtype.kind == "m" or np.abs(times.view(np.int64)).max() > 10**15 // multiple:
        raise ValueError(f"is a {times.dtype}, which cannot be told in seconds")
    return _ticks(times.astype("M8[D]"))


def _seconds(ticks: Array, tick: int, kind: Kind) -> Values:
    exponent = next(exponent for exponent in range(0, _FINEST - 1, -1) if tick % 10 ** (exponent - _FINEST) == 0)
    return Values(_scaled(ticks, tick // 10 ** (exponent - _FINEST)), kind, exponent)


def magnitude(integers: Array) -> int:
    return max(-int(integers.min(initial=0)), int(integers.max(initial=0)))


def _narrowed(integers: Array) -> Array:
    return integers.astype(np.int64) if magnitude(integers) < 2**63 else integers


def _scaled(integers: Array, factor: int) -> Array:
    if factor == 1:
        return integers
    return (integers if max(magnitude(integers), 1) * factor < 2**63 else integers.astype(object)) * factor
