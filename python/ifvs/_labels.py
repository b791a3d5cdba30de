"""What series know beyond their values: their names, and the labels of their rows."""

import reprlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import narwhals as nw

from ifvs._errors import BadValueError, PinsExceedCapError
from ifvs._groups import JointLabels


def _index_of(column: Any) -> Any:
    native = column.to_native() if isinstance(column, nw.Series) else column
    return native.index if nw.dependencies.is_pandas_series(native) else None


def label_at(column: Any, position: int) -> Any:
    """None if it has no index."""
    index = _index_of(column)
    return None if index is None or position >= len(index) else index[position : position + 1].tolist()[0]


def check_indexes(columns: dict[str, Any]) -> None:
    indexes = [(role, index) for role, column in columns.items() if (index := _index_of(column)) is not None]
    for role, index in indexes[1:]:
        first_role, first = indexes[0]
        if len(index) == len(first) and not index.equals(first):
            raise ValueError(
                f"{first_role} and {role} have different indexes; to pair them by label, pass "
                f"{role}.reindex({first_role}.index), and to pair them by position, {role}.to_numpy()"
            )


@contextmanager
def labelled(**columns: Any) -> Iterator[None]:
    """Refuses series whose rows do not match, and adds the column's name and the row's label to a BadValueError."""
    check_indexes(columns)
    try:
        yield
    except BadValueError as error:
        role, position = error.column, error.position
        column = columns.get("start" if role == "the interval" else role)
        if isinstance(column, JointLabels):
            column = next((each for each in column.columns if getattr(each, "name", None) == error.name), None)
        label = label_at(columns["start"] if column is None else column, position)
        name = getattr(column, "name", None)
        named = BadValueError(
            role, position, error.problem, None if isinstance(name, str) and not name else name, label
        )
        raise named.with_traceback(error.__traceback__) from None
    except PinsExceedCapError as error:
        if (index := _index_of(columns["start"])) is None:
            raise
        raise PinsExceedCapError(f"{error} (rows {reprlib.repr(index[error.pins].tolist())})", error.pins) from None
