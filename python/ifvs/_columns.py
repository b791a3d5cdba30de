"""A caller's list, array or series as a NumPy array, with no value changed and none missing.

`numpy.asarray` alone will not do: it drops masks and time zones, and makes floats of 2**63 beside -1, or of a large
integer beside 0.5.
"""

import contextlib
import enum
import operator
import sys
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

import narwhals as nw
import numpy as np
from numpy.typing import NDArray

from ifvs._errors import BadValueError

Column: TypeAlias = Iterable[Any]
Array: TypeAlias = NDArray[Any]
Integers: TypeAlias = NDArray[np.int64]
Count: TypeAlias = int | np.integer[Any]

EXACT_IN_FLOAT = 2**53
_MISSING = "is missing (None, NaN, NaT or masked); drop it or fill it in"


class Kind(enum.Enum):
    """Values can be compared only within a kind."""

    NUMBER = "a number"
    DURATION = "a duration"
    TIME_OF_DAY = "a time of day"
    LOCAL_TIME = "a date or time without a zone"
    INSTANT = "a time with a zone"


class Cells(NamedTuple):
    array: Array
    kind: Kind | None = None  # where the array's type does not tell


@dataclass(frozen=True)
class FileColumn:
    """A file's starts or ends, with what an array cannot tell."""

    cells: Cells
    omitted_rows: list[int]
    skipped_rows: list[int]
    has_endless_rows: bool  # so the last end stands for never


def refuse_first(name: str, is_bad: Array, problem: str) -> None:
    if is_bad.any():
        raise BadValueError(name, int(is_bad.argmax()), problem)


def read_count(name: str, value: Count, most: int = 2**63 - 1) -> int:
    """Beyond `most`, a count makes no difference."""
    if not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if value < 0:
        raise ValueError(f"{name} must be 0 or more, not {value}")
    return min(operator.index(value), most)


def read_cells(name: str, column: Column) -> Cells:
    array, kind = _convert(name, column)
    if array.ndim != 1:
        raise ValueError(f"{name} must have one dimension, not the shape {array.shape}")
    if type(array) is not np.ndarray:  # numpy.ma is slow to import
        refuse_first(name, np.ma.getmaskarray(array), _MISSING)
    array = np.asarray(array)
    if array.dtype.kind in "OT":  # T is NumPy's StringDType
        array = _narrowest(name, array.tolist())
    if array.dtype.kind in "fmM":
        refuse_first(name, np.isnan(array), _MISSING)
    return Cells(np.require(array, array.dtype.newbyteorder("="), "A"), kind)


def _convert(name: str, column: Any) -> Cells:
    if isinstance(column, FileColumn):
        return column.cells
    if isinstance(column, nw.Series):
        column = column.to_native()
    if str(getattr(column, "dtype", "")).startswith("period["):  # of pandas: each stands for its first moment
        column = getattr(column, "dt", column).start_time
    arrow = sys.modules.get("pyarrow")
    if arrow and hasattr(getattr(column, "dtype", None), "pyarrow_dtype"):  # pandas, over an Arrow array
        column = arrow.array(column)
    if arrow and isinstance(column, arrow.Array | arrow.ChunkedArray):
        plain_type = column.type.value_type if arrow.types.is_dictionary(column.type) else column.type
        column = arrow.chunked_array(column.cast(plain_type))
    # The first question to Narwhals has it search for plugins, which is slow.
    if not isinstance(column, np.ndarray | list) and nw.dependencies.is_into_series(column):
        return _from_series(name, nw.from_native(column, series_only=True))
    if hasattr(column, "__array__"):
        return Cells(np.asanyarray(column))
    if isinstance(column, str | bytes | Mapping | Set) or not isinstance(column, Iterable):
        raise TypeError(f"{name} must be a list, an array or a series, not {type(column).__name__}")
    return Cells(np.fromiter(column, object))


def _from_series(name: str, series: nw.Series[Any]) -> Cells:
    if series.null_count():
        refuse_first(name, series.is_null().to_numpy(), _MISSING)
    dtype = series.dtype
    if isinstance(dtype, nw.Datetime) and dtype.time_zone:
        return Cells(series.dt.convert_time_zone("UTC").dt.replace_time_zone(None).to_numpy(), Kind.INSTANT)
    if dtype == nw.Time:  # as Python objects they would lose their nanoseconds
        return Cells(series.cast(nw.Time).cast(nw.Int64).to_numpy().view("m8[ns]"), Kind.TIME_OF_DAY)
    is_plain_number = dtype.is_numeric() and dtype not in (nw.Decimal, nw.Int128, nw.UInt128)
    if is_plain_number or dtype.is_temporal() or dtype == nw.Boolean:
        return Cells(series.to_numpy())
    return Cells(np.fromiter(series.to_list(), object))


def _narrowest(name: str, items: list[Any]) -> Array:
    """A numeric array if one holds every item exactly, and else an array of objects."""
    types = set(map(type, items))
    if any(
        hasattr(each, "__array__") and hasattr(each, "__len__") and not issubclass(each, np.generic | np.ndarray)
        for each in types
    ):
        raise TypeError(f"{name} must be one column, not a list of columns; for several, pass list(zip(a, b))")
    if types <= {int, bool}:
        with contextlib.suppress(OverflowError):
            return np.array(items, np.int64)
    if types == {int, float} and all(abs(item) <= EXACT_IN_FLOAT for item in items):
        return np.array(items, float)
    if len(types) == 1 and isinstance(items[0], float | np.floating | np.bool_):
        return np.array(items)
    if types != {str} and not are_finite_decimals(items):
        refuse_first(name, np.fromiter(map(is_missing, items), bool), _MISSING)
    return np.fromiter(items, object)


def are_finite_decimals(items: Iterable[Any]) -> bool:
    """Such a column, which is common, needs no closer look."""
    return all(type(item) is Decimal and item.is_finite() for item in items)


def is_missing(value: Any) -> bool:
    try:
        return value is None or not value == value  # noqa: SIM201 (a masked value is neither equal nor unequal)
    except (TypeError, ArithmeticError):  # pandas.NA, and a signalling NaN
        return True
