"""Columns that belong together, so that every question can be asked of a file or a frame."""

import numbers
from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, cast

import narwhals as nw
import numpy as np

from ifvs import _analysis, _assign, _check, _report, _solve, _verify
from ifvs._columns import Cells, Column, Count, FileColumn, Integers, Kind
from ifvs._limits import Lines
from ifvs._places import PlaceOptions
from ifvs._problem import Ends, Method
from ifvs._weights import Limit, Total

if TYPE_CHECKING:
    from typing_extensions import Unpack

_COLUMNS = ("start", "end", "weight", "duration", "gap", "ends", "group", "pin")
_SEARCH_COLUMNS = ("demand", "together", "days")


class Options(PlaceOptions, total=False):
    """What the functions take beside the columns. Each method takes those of its function."""

    max_overlap: Limit | None
    min_overlap: Limit | None
    caps: Lines | None
    floors: Lines | None
    ends: Ends | None
    weight: Column | None
    pin: Column | None
    ids: Column | None
    gap: Any
    seed: Count | None
    up_to: Count | None
    method: Method
    threads: int
    time_limit: float | None
    title: str


@dataclass(frozen=True)
class FileFacts:
    """What the arrays cannot tell."""

    kind: Kind | None
    omitted_rows: list[int]
    has_endless_rows: bool
    places: dict[str, Any]  # the arguments of assign that were read with it
    read_places: Callable[[Mapping[str, Any]], dict[str, Any]]  # for names of columns and a path, it reads them


@dataclass(frozen=True, eq=False, repr=False)
class Rows:
    """What `read` and `from_frame` give. Each method is the function of its name, with these columns filled in.

    Attributes:
        start, end, weight, duration, gap, ends, group, pin, demand, together, days: As `solve` takes them, or None.
        ids: A name for each row, or None.
        row: For a file, the program's number of each row, from 1. Rows that were left out leave gaps.
        skipped_rows: The numbers of a file's bad rows.
    """

    start: Any
    end: Any
    weight: Any = None
    duration: Any = None
    gap: Any = None
    ends: Ends | None = None
    group: Any = None
    pin: Any = None
    demand: Any = None
    together: Any = None
    days: Any = None
    ids: Any = None
    row: Any = None
    skipped_rows: Sequence[int] = ()
    frame: Any = field(default=None, kw_only=True)  # that they are the columns of
    _file: FileFacts | None = field(default=None, kw_only=True)

    def __len__(self) -> int:
        return len(self.start)

    def __repr__(self) -> str:
        names = [name for name in (*_COLUMNS, *_SEARCH_COLUMNS, "ids") if getattr(self, name) is not None]
        return f"<Rows: {len(self):,}, with {', '.join(names)}>"

    def solve(self, **options: "Unpack[Options]") -> _solve.Solution:
        return _solve.solve(**self._with(options))

    def cover(self, **options: "Unpack[Options]") -> _solve.Solution:
        return _solve.cover(**self._with(options))

    def assign(self, **options: "Unpack[Options]") -> _assign.Assignment:
        """`allowed`, `current` and `move_cost` may be names of columns, and `match` finds its own. For a file,
        `resources` may be a path. The same holds for `verify` and `report`."""
        return _assign.assign(**self._with_places(options))

    def check(self, **options: "Unpack[Options]") -> list[_check.Conflict]:
        own = {name: column for name, column in self._with({}).items() if name not in ("weight", "pin", "together")}
        return _check.check(**own | dict(options))

    def curve(self, **options: "Unpack[Options]") -> dict[int, Total]:
        return _analysis.curve(**self._for_flow("curve", options))

    def explain(self, **options: "Unpack[Options]") -> _analysis.Explanation:
        return _analysis.explain(**self._for_flow("explain", options))

    def margin(self, index: Count, **options: "Unpack[Options]") -> _analysis.Margin:
        return _analysis.margin(index=index, **self._for_flow("margin", options))

    def enumerate(self, **options: "Unpack[Options]") -> Generator[Integers, None, None]:
        return _analysis.enumerate(**self._for_flow("enumerate", options))

    def report(self, **options: "Unpack[Options]") -> _report.Report:
        return _report.report(**self._with_places({"ids": self.ids, **options}))

    def verify(self, certificate: _verify.Certificate, **options: "Unpack[Options]") -> _verify.Verdict:
        return _verify.verify(certificate, **self._with_places({"ids": self.ids, **options}))

    def annotate(self, solution: _solve.Solution | _assign.Assignment) -> Any:
        """The frame with `ifvs_status`, and `ifvs_lane` or `ifvs_resource`, as `solve_frame` gives it."""
        if self.frame is None:
            raise TypeError("only a frame is annotated; for a file, solution.keep is a mask of these rows")
        if len(solution.keep) != len(self):
            raise ValueError(f"the solution is for {len(solution.keep)} rows, and there are {len(self)}")
        table = nw.from_native(self.frame, eager_only=True)
        statuses = nw.new_series("ifvs_status", ["removed", "kept"], nw.String, backend=table.implementation)
        if isinstance(solution, _assign.Assignment):
            places = _names_as_series(solution.resource, table.implementation)
        else:
            places = nw.new_series("ifvs_lane", solution.lane.astype(np.int64), backend=table.implementation)
        answered = table.with_columns(statuses[solution.keep.astype(np.int64)], places)
        return cast(Any, answered) if table is self.frame else answered.to_native()

    def _with(self, options: Mapping[str, Any]) -> dict[str, Any]:
        own = {name: getattr(self, name) for name in (*_COLUMNS, *_SEARCH_COLUMNS)}
        if file := self._file:
            for name in ("start", "end"):
                cells = Cells(own[name], file.kind)
                own[name] = FileColumn(cells, file.omitted_rows, list(self.skipped_rows), file.has_endless_rows)
        return {name: value for name, value in own.items() if value is not None} | dict(options)

    def _with_places(self, options: Mapping[str, Any]) -> dict[str, Any]:
        places = {name: options[name] for name in PlaceOptions.__annotations__ if options.get(name) is not None}
        if self._file:
            places = self._file.places | places | self._file.read_places(places)
        elif self.frame is not None:
            table = nw.from_native(self.frame, eager_only=True)
            for name in places.keys() & {"allowed", "current", "move_cost"}:
                is_name = isinstance(places[name], str) or (
                    name != "move_cost" and isinstance(places[name], numbers.Number)
                )
                if is_name and places[name] not in table.columns:
                    raise ValueError(f"there is no column {places[name]!r}; the columns are {table.columns}")
                places[name] = table.get_column(places[name]) if is_name else places[name]
            if "match" in places:
                places.setdefault("columns", table)
        return self._with({**options, **places})

    def _for_flow(self, call: str, options: Mapping[str, Any]) -> dict[str, Any]:
        arguments = self._with(options)
        for name in _SEARCH_COLUMNS:
            if name in arguments:
                raise TypeError(
                    f"{call} cannot take {name}, which needs a search; solve, cover, check, verify and report can"
                )
        return arguments


def _names_as_series(names: list[Any], backend: Any) -> nw.Series[Any]:
    """pandas would turn whole numbers beside None into floats, and the others take only one type."""
    if backend.is_pandas():
        return nw.from_native(
            backend.to_native_namespace().Series(names, dtype=object, name="ifvs_resource"), series_only=True
        )
    if {type(name) for name in names if name is not None} == {int}:
        return nw.new_series("ifvs_resource", names, nw.Int64, backend=backend)
    return nw.new_series(
        "ifvs_resource", [None if name is None else str(name) for name in names], nw.String, backend=backend
    )
