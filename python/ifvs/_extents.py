"""The other ways to say where intervals lie: pandas' intervals and periods, a duration, and a gap."""

import decimal
import reprlib
import sys
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, Literal, NamedTuple

import narwhals as nw
import numpy as np

from ifvs import _core
from ifvs._columns import Array, Kind, read_cells, refuse_first
from ifvs._errors import BadValueError
from ifvs._values import Values, magnitude, read_values

_EXACT = decimal.Context(prec=decimal.MAX_PREC, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)


class Spans(NamedTuple):
    start: Any
    end: Any
    ends: Literal["closed", "half-open"]
    are_periods: bool = False


def _native(column: Any) -> Any:
    return column.to_native() if isinstance(column, nw.Series) else column


def holds_spans(column: Any) -> bool:
    """Whether its values are pandas' intervals or periods."""
    pandas, column = sys.modules.get("pandas"), _native(column)
    if pandas is None:
        return False
    if isinstance(column, list | tuple):
        return bool(column) and isinstance(column[0], pandas.Interval | pandas.Period)
    dtype = getattr(column, "dtype", None)
    dtype = dtype.categories.dtype if isinstance(dtype, pandas.CategoricalDtype) else dtype
    return isinstance(dtype, pandas.IntervalDtype | pandas.PeriodDtype)


def split_spans(column: Any) -> Spans:
    """Intervals that are open on either side do not overlap where they touch."""
    pandas, column = sys.modules["pandas"], _native(column)
    is_typed = hasattr(column, "dtype") and not isinstance(column.dtype, pandas.CategoricalDtype)
    spans = pandas.Index(column if is_typed else list(column))
    if isinstance(spans, pandas.PeriodIndex):
        return Spans(spans.start_time, (spans + 1).start_time, "half-open", are_periods=True)
    if not isinstance(spans, pandas.IntervalIndex):
        raise ValueError("start must hold intervals that are all closed on the same side, or periods of one length")
    return Spans(spans.left, spans.right, "closed" if spans.closed == "both" else "half-open")


def read_length(name: str, length: Any, beside: Values) -> Values:
    """One length for all, as a column."""
    advice = f"{name} must be one number, a timedelta or text such as '15m' or '1h30m', not {reprlib.repr(length)}"
    if isinstance(length, str):
        try:
            nanoseconds = int(Decimal(_core.parse_duration(length.strip())[1]).scaleb(9, _EXACT))
        except ValueError as fault:
            raise ValueError(f"{advice}, which {fault}") from None
        length = np.timedelta64(nanoseconds, "ns") if nanoseconds % 10**9 else np.timedelta64(nanoseconds // 10**9, "s")
    if isinstance(length, Iterable):
        raise ValueError(advice)
    try:
        values = read_values(name, [length])
        refuse_first(name, values.array < 0, "is negative")
    except BadValueError as error:
        raise ValueError(f"{name} {error.problem}") from None
    is_nothing = values.kind == Kind.NUMBER and beside.kind != Kind.NUMBER and not values.array[0]
    values = Values(np.zeros(1, np.int64), Kind.DURATION) if is_nothing else values
    return Values(np.broadcast_to(values.array, len(beside.array)), values.kind, values.exponent)


def lengthened(points: Values, name: str, lengths: Values) -> Values:
    """The exact sums, in which a float stands for its shortest decimal spelling: 0.1 and 0.2 come to 0.3."""
    if not len(points.array):
        return points
    if lengths.kind != (Kind.NUMBER if points.kind == Kind.NUMBER else Kind.DURATION):
        advice = (
            "give a number in their unit"
            if points.kind == Kind.NUMBER
            else "give a timedelta, as pandas.to_timedelta makes"
        )
        raise ValueError(f"each start is {points.kind.value}, but {name} is {lengths.kind.value}; {advice}")
    refuse_first(name, lengths.array < 0, "is negative")
    exponent = min(points.exponent, lengths.exponent)
    return Values(_exact_sum(points.in_units(exponent).array, lengths.in_units(exponent).array), points.kind, exponent)


def _exact_sum(a: Array, b: Array) -> Array:
    if a.dtype == b.dtype == np.int64 and magnitude(a) + magnitude(b) < 2**63:
        return np.asarray(a + b)
    if {a.dtype.name, b.dtype.name} <= {"int64", "float64"} and "float64" in (a.dtype.name, b.dtype.name):
        largest = float(np.abs(a, dtype=float).max()) + float(np.abs(b, dtype=float).max())
        for scale in (10.0**places for places in range(10) if largest * 10.0**places < 1e15):  # a few decimal places
            units = np.rint(a * scale), np.rint(b * scale)
            if (units[0] / scale == a).all() and (units[1] / scale == b).all():
                return np.asarray((units[0] + units[1]) / scale)
    with decimal.localcontext(_EXACT):
        return read_cells("end", spelled(a) + spelled(b)).array


def spelled(numbers: Array) -> Array:
    """Python's own numbers, with each float as the Decimal of its shortest spelling."""
    items = numbers if numbers.dtype.kind == "f" else numbers.tolist()
    return np.fromiter((Decimal(str(n)) if isinstance(n, float | np.floating) else n for n in items), object)
