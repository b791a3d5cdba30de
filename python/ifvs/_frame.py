"""Data frames, through Narwhals."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar, cast

import narwhals as nw

from ifvs._assign import Assignment
from ifvs._columns import Count
from ifvs._errors import warn
from ifvs._extents import holds_spans
from ifvs._groups import JointLabels
from ifvs._limits import Lines
from ifvs._places import PlaceOptions, names_resources
from ifvs._problem import Ends, Method
from ifvs._rows import Rows
from ifvs._solve import Solution
from ifvs._weights import Limit

if TYPE_CHECKING:
    from typing_extensions import Unpack

Frame = TypeVar("Frame")
GroupColumns: TypeAlias = Hashable | list[Any] | None


@dataclass(frozen=True)
class Selection:
    """Which of a frame's columns has each role, and how the ends are meant."""

    names: dict[str, Any]  # by role; None if it has no column
    group: list[Any] = field(default_factory=list)
    ends: Ends | None = None
    gap: Any = None

    def columns(self) -> list[Any]:
        return [name for name in (*self.names.values(), *self.group) if name is not None]

    def resolved(self, frame: Any, present: Iterable[Any], unweighted: bool) -> "Selection":
        """Without the default names that are not needed, and checked."""
        names, present = dict(self.names), list(present)
        for name in self.columns():
            if not isinstance(name, Hashable) or hasattr(name, "alias"):  # such as a series, or Polars' expression
                raise ValueError(f"there is no column {name!r}; the columns are {present}")
        if names["start"] == "start" and "start" not in present and holds_spans(getattr(frame, "index", None)):
            names["start"] = None
        is_one_column = names["start"] is None or (names["start"] in present and holds_spans(frame[names["start"]]))
        if names["end"] == "end" and (names["duration"] is not None or (is_one_column and "end" not in present)):
            names["end"] = None
        chosen = replace(self, names=names)
        for name in chosen.columns():
            if name not in present:
                raise ValueError(f"there is no column {name!r}; the columns are {present}")
        if unweighted and names["weight"] is not None:
            raise TypeError("give only one of weight and unweighted")
        unused = [
            name for name in present if name not in chosen.columns() and str(name).strip().lower() in _WEIGHT_NAMES
        ]
        if unused and names["weight"] is None and not unweighted:
            warn(
                f"the column {unused[0]!r} is not used, and each row weighs 1; "
                f"pass weight={unused[0]!r}, or unweighted=True"
            )
        return chosen

    def rows_of(self, frame: Any) -> Rows:
        table = nw.from_native(frame, eager_only=True)
        columns: dict[str, Any] = {
            role: None if name is None else table.get_column(name) for role, name in self.names.items()
        }
        if columns["start"] is None:
            columns["start"] = frame.index.to_series()
        labels = JointLabels([table.get_column(name) for name in self.group], self.group) if self.group else None
        return Rows(**columns, group=labels, ends=self.ends, gap=self.gap, frame=frame)


_WEIGHT_NAMES = ("weight", "weights", "cost", "costs")  # those that the program takes unasked


def select(group: GroupColumns, ends: Ends | None, gap: Any, **names: Any) -> Selection:
    groups = group if isinstance(group, list) else [group]
    return Selection(names, [] if group is None else groups, ends, gap)


def from_frame(
    frame: Any,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    duration: Hashable | None = None,
    gap: Any = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    demand: Hashable | None = None,
    together: Hashable | None = None,
    days: Hashable | None = None,
    id: Hashable | None = None,
    unweighted: bool = False,
) -> Rows:
    """The columns of a pandas, Polars or PyArrow table, for its totals, certificate, curve, explanation or report.

    The arguments are those of `solve_frame`, and `id` is a column of names.

    >>> import pandas as pd
    >>> stays = pd.DataFrame({"in": [1, 2, 6], "out": [4, 5, 8], "price": [90, 120, 60]})
    >>> rows = ifvs.from_frame(stays, "in", "out", "price")
    >>> rows.solve(max_overlap=1).removed_weight, rows.curve()
    (90, {0: 270, 1: 90, 2: 0})
    """
    table = nw.from_native(frame, pass_through=True)
    if isinstance(table, nw.LazyFrame):
        if not table.implementation.is_polars():
            raise TypeError("the frame is lazy: collect it, or give a Dask frame to ifvs.dask.solve_frame")
        frame = frame.collect()
        table = nw.from_native(frame)
    if nw.dependencies.is_pandas_dataframe(frame):
        frame = frame.copy(deep=False)  # the caller may sort it in place
    if not isinstance(table, nw.DataFrame):
        raise TypeError(f"expected a pandas, Polars or PyArrow table, not {type(frame).__name__}")
    selection = select(
        group,
        ends,
        gap,
        start=start,
        end=end,
        weight=weight,
        duration=duration,
        pin=pin,
        demand=demand,
        together=together,
        days=days,
        ids=id,
    )
    return selection.resolved(frame, table.columns, unweighted).rows_of(frame)


def solve_frame(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    max_overlap: Limit | None = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    method: Method = "auto",
    threads: int = 1,
    caps: Lines | None = None,
    seed: Count | None = None,
    demand: Hashable | None = None,
    together: Hashable | None = None,
    days: Hashable | None = None,
    time_limit: float | None = None,
    duration: Hashable | None = None,
    gap: Any = None,
    unweighted: bool = False,
) -> Frame:
    """`solve` for a pandas, Polars or PyArrow table, with the names of its columns. `group` may be a list of them.

    A frame of `caps` names its groups as the table does. A column called weight or cost is not taken unasked, but
    brings a warning unless `unweighted` is true. For the totals, the certificate and more, see `from_frame`.

    Returns:
        A new table of the same kind, order and index, with two more columns: `ifvs_status` is "kept" or "removed",
        and `ifvs_lane` is from 1 to the largest cap, or 0 for a removed row. A RuntimeWarning tells of rounded weights,
        or of an answer that is not proved optimal.

    >>> import pandas as pd
    >>> stays = pd.DataFrame({"in": [1, 2, 6], "out": [4, 5, 8], "price": [90, 120, 60]}, index=["a", "b", "c"])
    >>> ifvs.solve_frame(stays, start="in", end="out", weight="price", max_overlap=1)
       in  out  price ifvs_status  ifvs_lane
    a   1    4     90     removed          0
    b   2    5    120        kept          1
    c   6    8     60        kept          1
    """
    rows = from_frame(
        frame,
        start,
        end,
        weight,
        duration=duration,
        gap=gap,
        ends=ends,
        group=group,
        pin=pin,
        demand=demand,
        together=together,
        days=days,
        unweighted=unweighted,
    )
    best = rows.solve(
        max_overlap=max_overlap, method=method, threads=threads, caps=caps, seed=seed, time_limit=time_limit
    )
    return answered(frame, rows, best)


def cover_frame(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    min_overlap: Limit | None = None,
    floors: Lines | None = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    seed: Count | None = None,
    threads: int = 1,
    demand: Hashable | None = None,
    together: Hashable | None = None,
    days: Hashable | None = None,
    time_limit: float | None = None,
    duration: Hashable | None = None,
    gap: Any = None,
    unweighted: bool = False,
) -> Frame:
    """`cover` for a table, as `solve_frame` is `solve`."""
    rows = from_frame(
        frame,
        start,
        end,
        weight,
        duration=duration,
        gap=gap,
        ends=ends,
        group=group,
        pin=pin,
        demand=demand,
        together=together,
        days=days,
        unweighted=unweighted,
    )
    best = rows.cover(min_overlap=min_overlap, floors=floors, threads=threads, seed=seed, time_limit=time_limit)
    return answered(frame, rows, best)


def assign_frame(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    demand: Hashable | None = None,
    together: Hashable | None = None,
    days: Hashable | None = None,
    time_limit: float | None = None,
    threads: int = 1,
    duration: Hashable | None = None,
    gap: Any = None,
    unweighted: bool = False,
    **places: "Unpack[PlaceOptions]",
) -> Frame:
    """`assign` for a table, as `solve_frame` is `solve`. `allowed`, `current` and `move_cost` may name columns too.

    Returns:
        A new table with `ifvs_status` and `ifvs_resource`, which is null for a removed row.
    """
    names_resources(places)  # which refuses any other keyword
    rows = from_frame(
        frame,
        start,
        end,
        weight,
        duration=duration,
        gap=gap,
        ends=ends,
        group=group,
        pin=pin,
        demand=demand,
        together=together,
        days=days,
        unweighted=unweighted,
    )
    return answered(frame, rows, rows.assign(time_limit=time_limit, threads=threads, **places))


def answered(frame: Frame, rows: Rows, best: Solution | Assignment) -> Frame:
    """The table has no place to say that weights were rounded, so a warning does."""
    if not best.exact:
        warn(
            f"the weights were rounded to fit 128 bits; a sum of them may be off by {best.error_bound:.1e}",
            RuntimeWarning,
        )
    table = rows.annotate(best)
    was_lazy = isinstance(nw.from_native(cast(Any, frame)), nw.LazyFrame)
    return cast(Frame, table.lazy() if was_lazy else table)
