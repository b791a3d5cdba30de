"""Resources and the rows' places, in any of the forms that callers have them, as the text that the library reads."""

import numbers
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, TypedDict

import narwhals as nw
import numpy as np

from ifvs import _core
from ifvs._columns import Column, is_missing
from ifvs._coordinates import Extents, check_length
from ifvs._demands import SearchColumns
from ifvs._groups import Groups
from ifvs._labels import check_indexes
from ifvs._limits import Question
from ifvs._problem import Ends, Problem, read_options, read_problem
from ifvs._weights import Scale, read_weights


class PlaceOptions(TypedDict, total=False):
    """The arguments of `assign` that `verify` and `report` take too."""

    resources: Any
    allowed: Any
    match: str | Sequence[str] | None
    columns: Any
    current: Any
    move_cost: Any
    fewest: bool


class CellsWithDecimalComma(list[str]):
    """A file's column of allowed resources, where a cost is written as 2,5."""


def names_resources(places: PlaceOptions) -> bool:
    if unknown := places.keys() - PlaceOptions.__annotations__.keys():
        raise TypeError(f"got an unexpected keyword argument {min(unknown)!r}")
    return any(value is not None and value is not False for value in places.values())


def refuse_beside_resources(**arguments: Any) -> None:
    for name, value in arguments.items():
        if value is not None:
            reason = (
                "groups would share them; use allowed or match" if name == "group" else "they have their own counts"
            )
            raise TypeError(f"{name} cannot go with named resources: {reason}")


@dataclass(frozen=True)
class Posed:
    """A question for assign(), and what its answer's numbers mean."""

    problem: Problem
    placing: _core.Placing
    scale: Scale  # of the weights and the costs
    labels: dict[str, Any]  # the caller's own, for each name that it gave
    fewest: bool

    def options(self, threads: int = 1) -> _core.Options:
        options = read_options(0, self.problem.ends, "auto", threads)
        options.time_limit = self.problem.time_limit
        return options


def pose(
    extents: Extents,
    weight: Column | None,
    pin: Column | None,
    ends: Ends | None,
    more: SearchColumns,
    time_limit: float | None,
    places: PlaceOptions,
) -> Posed:
    if not names_resources(places):
        raise TypeError("give resources, allowed or current, or fewest=True for as many resources as it takes")
    check_indexes({"start": extents.start, **{name: places.get(name) for name in ("allowed", "current", "move_cost")}})
    reader = _PlaceReader(places)
    problem = read_problem(extents, weight, None, pin, ends, replace(reader.question(), time_limit=time_limit), more)
    scale, numbering = problem.weights.scale, _core.Numbering(*problem.numbering())
    placing = _core.Placing(
        problem.intervals(), scale.unit(), numbering, reader.given(len(problem)), problem.limits.lines
    )
    number_type = reader.number_type if scale.number_type is int and placing.exponent < 0 else scale.number_type
    scale = replace(scale, exponent=placing.exponent, number_type=number_type)
    return Posed(problem, placing, scale, reader.labels, places.get("fewest", False))


def _as_list(column: Any) -> list[Any]:
    if isinstance(column, str | bytes | Mapping) or not isinstance(column, Iterable):
        raise TypeError(f"expected a value for each row, not {column!r}; assign_frame and Rows take names of columns")
    if isinstance(column, np.ndarray) and column.dtype.kind in "mM":
        return list(column)
    for method in ("to_pylist", "to_list", "tolist"):
        if hasattr(column, method):
            return list(getattr(column, method)())
    return list(column)


def _spelled(value: Any) -> str:
    """Room 101 is a number to one reader, and text to another."""
    if not isinstance(value, tuple) and is_missing(value):
        return ""
    return str(int(value)) if isinstance(value, float | np.floating) and value.is_integer() else str(value)


def _as_columns(table: Any) -> dict[Any, Any]:
    if nw.dependencies.is_pandas_dataframe(table) and (table.index.names != [None] or table.index.dtype.kind != "i"):
        table = table.reset_index()  # it may hold the names
    frame = nw.from_native(table, pass_through=True)
    return (
        {name: frame.get_column(name) for name in frame.columns}
        if isinstance(frame, nw.DataFrame)
        else dict(table.items())
    )


def _read_table(resources: Any) -> dict[Any, list[Any]]:
    """Its columns, with the names under "resource"."""
    if isinstance(resources, str | os.PathLike | numbers.Number):
        raise TypeError(
            f"resources must be names, a mapping or a frame, not {resources!r}; Rows from a file take a path too"
        )
    if not hasattr(resources, "items") and not hasattr(resources, "columns"):
        return {"resource": _as_list(resources)}
    columns = _as_columns(resources)
    if all(isinstance(count, numbers.Number) for count in columns.values()):
        return {"resource": list(columns), "count": list(columns.values())}
    table = {name: _as_list(column) for name, column in columns.items()}
    if len(set(map(len, table.values()))) > 1:
        raise ValueError("the columns of the resources differ in length")
    return {"resource": next(iter(table.values()))} | table


class _PlaceReader:
    def __init__(self, places: PlaceOptions) -> None:
        self._places = places
        self._table = None if places.get("resources") is None else _read_table(places["resources"])
        self.labels: dict[str, Any] = {}
        self.number_type: type[float | Decimal] = float
        self._lines = None if self._table is None else list(map(self._name, self._table["resource"]))

    def _name(self, label: Any) -> str:
        name = _spelled(label)
        self.labels.setdefault(name, int(label) if isinstance(label, float) and label.is_integer() else label)
        return name

    def question(self) -> Question:
        if self._table is None or self._lines is None:
            return Question(caps={"count": [1]}, resources=Groups(np.zeros(0, np.uint32), []))
        periods = {name: self._table[name] for name in ("start", "end", "date") if name in self._table}
        for line, name in enumerate(self._lines):
            if not name and all(is_missing(column[line]) for column in periods.values()):
                raise ValueError(
                    f"the resource at position {line} has no name; only a line with a period may be for all"
                )
        counts = [1 if is_missing(count) else count for count in self._table.get("count", [1] * len(self._lines))]
        names = list(dict.fromkeys(filter(None, self._lines)))
        lines = {"count": counts, "group": [name or None for name in self._lines], **periods}
        return Question(caps=lines, resources=Groups(np.arange(len(names), dtype=np.uint32), names))

    def given(self, rows: int) -> _core.GivenPlaces:
        places, given = self._places, _core.GivenPlaces()
        given.fewest = bool(places.get("fewest"))
        if self._lines is not None:
            given.lines = self._lines
        if (allowed := places.get("allowed")) is not None:
            lists: dict[str | tuple[tuple[str, str], ...], int] = {}
            codes = [lists.setdefault(self._list(cell), len(lists)) for cell in self._column("allowed", allowed, rows)]
            given.set_allowed(list(lists), codes, isinstance(allowed, CellsWithDecimalComma))
        current = (
            []
            if places.get("current") is None
            else list(map(self._name, self._column("current", places["current"], rows)))
        )
        given.set_current(current)
        if (cost := places.get("move_cost")) is not None:
            costs = [cost] * rows if isinstance(cost, numbers.Number) else self._column("move_cost", cost, rows)
            paid = [each if name else 0 for each, name in zip(costs, current or ["any"] * rows, strict=True)]
            read = read_weights(paid, rows, "move_cost")
            given.set_move_cost(read.units, read.scale.exponent)
            self.number_type = Decimal if read.scale.number_type is Decimal else self.number_type
        tests = places.get("match") or []
        for test in [tests] if isinstance(tests, str) else tests:
            self._add_match(given, test, rows)
        return given

    def _cost(self, cost: Any) -> str:
        if (
            not isinstance(cost, int | float | Decimal | np.integer | np.floating)
            or isinstance(cost, bool)
            or not Decimal(str(cost)).is_finite()
        ):
            raise ValueError(f"the cost {cost!r} of a place is not a finite number")
        self.number_type = Decimal if isinstance(cost, Decimal) else self.number_type
        return str(cost)

    @staticmethod
    def _column(name: str, column: Any, rows: int) -> list[Any]:
        cells = _as_list(column)
        check_length(name, len(cells), rows)
        return cells

    def _list(self, cell: Any) -> str | tuple[tuple[str, str], ...]:
        if isinstance(cell, str):
            return cell
        if isinstance(cell, Mapping):  # a frame's struct has every name in every row, with None where it is absent
            return tuple((self._name(name), self._cost(cost)) for name, cost in cell.items() if cost is not None)
        if isinstance(cell, Iterable):
            names = _as_list(cell)
            return tuple(
                (self._name(name), "0")
                for name in (sorted(names, key=str) if isinstance(cell, set | frozenset) else names)
            )
        return "" if is_missing(cell) else ((self._name(cell), "0"),)

    def _add_match(self, given: _core.GivenPlaces, test: str, rows: int) -> None:
        if self._table is None or self._places.get("columns") is None:
            raise TypeError("match needs resources, and the rows' own columns as columns={'guests': ...}")
        sides = [
            {str(name): column for name, column in table.items()}
            for table in (_as_columns(self._places["columns"]), self._table)
        ]

        def cells_of(left: str, right: str) -> tuple[list[str], list[str]]:
            for name, side, owner in zip((left, right), sides, ("rows", "resources"), strict=True):
                if name not in side:
                    raise ValueError(f"for {test!r}, the {owner} have no column {name!r}; they have {list(side)}")
            cells = self._column(left, sides[0][left], rows), sides[1][right]
            of_rows, of_lines = (
                [_spelled(int(each) if isinstance(each, bool) else each) for each in side] for side in cells
            )
            return of_rows, of_lines

        given.add_match(test, sides[0].__contains__, cells_of)
