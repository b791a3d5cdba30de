"""Group labels of any hashable type as the numbers that the library takes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ifvs._columns import Array, Column, read_cells
from ifvs._errors import BadValueError


@dataclass(frozen=True)
class Groups:
    codes: NDArray[np.uint32]
    names: Sequence[Any] | Array  # by code; some may be unused
    columns: Sequence[Any] = ()  # what the labels were called; if there are several, each name is a tuple

    def used_codes(self) -> list[int]:
        return np.flatnonzero(np.bincount(self.codes)).tolist()


@dataclass(frozen=True)
class JointLabels:
    """Named columns that make one group together. A label is a tuple if there are several."""

    columns: Sequence[Any]
    names: Sequence[Any]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.columns[0]) if len(self.columns) == 1 else zip(*self.columns, strict=True)

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, position: int) -> Any:
        labels = tuple(column[position] for column in self.columns)
        return labels[0] if len(labels) == 1 else labels


def read_groups(column: Column, role: str = "group") -> Groups:
    if isinstance(column, JointLabels):
        return _combine(list(map(_read_part, column.columns, column.names)), column.names)
    name = getattr(column, "name", None)
    return replace(_read_labels(column, role), columns=[] if name is None else [name])


def _read_part(column: Column, name: Any) -> Groups:
    try:
        return _read_labels(column)
    except BadValueError as error:
        raise BadValueError(error.column, error.position, error.problem, name) from None


def _read_labels(column: Column, role: str = "group") -> Groups:
    labels = read_cells(role, column).array
    if labels.dtype.kind in "iu" and len(labels) and labels.min() >= 0 and labels.max() < len(labels):
        return Groups(labels.astype(np.uint32, copy=False), range(int(labels.max()) + 1))
    if labels.dtype.kind in "OSTU":  # hashing text is faster than sorting it
        items = labels.tolist()
        code = {name: place for place, name in enumerate(dict.fromkeys(items))}
        return Groups(np.fromiter(map(code.__getitem__, items), np.uint32), list(code))
    names, codes = np.unique(labels, return_inverse=True)
    return Groups(codes.astype(np.uint32), names)


def _combine(parts: list[Groups], columns: Sequence[Any]) -> Groups:
    """A code for each combination of labels."""
    if len(parts) == 1:
        return replace(parts[0], columns=columns)
    codes = parts[0].codes
    for part in parts[1:]:
        codes = _read_labels(codes.astype(np.int64) << 32 | part.codes).codes
    a_row = np.zeros(int(codes.max(initial=0)) + 1 if len(codes) else 0, np.int64)
    a_row[codes] = np.arange(len(codes))
    return Groups(codes, _JointNames(parts, a_row), columns)


class _JointNames(Sequence[Any]):
    """Made as they are asked for, which is seldom."""

    def __init__(self, parts: list[Groups], a_row: Array) -> None:
        self._parts = parts
        self._a_row = a_row

    def __len__(self) -> int:
        return len(self._a_row)

    def __getitem__(self, code: Any) -> Any:
        return tuple(part.names[part.codes[self._a_row[code]]] for part in self._parts)
