"""Data frames, through Narwhals."""

from collections.abc import Hashable, Iterable
from typing import Any, TypeAlias, TypeVar, cast

import narwhals as nw
import numpy as np

from ifvs._columns import Column
from ifvs._demands import NO_SEARCH, SearchColumns
from ifvs._errors import warn
from ifvs._groups import JointLabels
from ifvs._limits import Lines, Question
from ifvs._problem import Ends, Method, read_problem
from ifvs._solve import solve_problem
from ifvs._weights import Amount

Frame = TypeVar("Frame")
GroupColumns: TypeAlias = Hashable | list[Any] | None


def group_columns(group: GroupColumns) -> list[Any]:
    if group is None:
        return []
    return group if isinstance(group, list) else [group]


def check_columns(present: Iterable[Any], wanted: Iterable[Any]) -> None:
    names = list(present)
    for name in wanted:
        if name is not None and not (isinstance(name, Hashable) and name in names):
            raise ValueError(f"there is no column {name!r}; the columns are {names}")


def solve_frame(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    max_overlap: Amount | None = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    method: Method = "auto",
    threads: int = 1,
    caps: Lines | None = None,
    seed: int | None = None,
    demand: Hashable | None = None,
    together: Hashable | None = None,
    days: Hashable | None = None,
    time_limit: float | None = None,
) -> Frame:
    """`solve` for a pandas, Polars or PyArrow table, with the names of its columns. `group` may be a list of them.

    A frame of `caps` names its groups as the table does.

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
    question = Question(max_overlap, caps, seed=seed, time_limit=time_limit)
    return answer_frame(
        frame, start, end, weight, group, pin, ends, question, method, threads, SearchColumns(demand, together, days)
    )


def cover_frame(
    frame: Frame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    min_overlap: Amount | None = None,
    floors: Lines | None = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    seed: int | None = None,
    threads: int = 1,
    demand: Hashable | None = None,
    together: Hashable | None = None,
    days: Hashable | None = None,
    time_limit: float | None = None,
) -> Frame:
    """`cover` for a table, as `solve_frame` is `solve`."""
    question = Question(min_overlap=min_overlap, floors=floors, seed=seed, time_limit=time_limit, is_cover=True)
    return answer_frame(
        frame, start, end, weight, group, pin, ends, question, "auto", threads, SearchColumns(demand, together, days)
    )


def answer_frame(
    frame: Frame,
    start: Hashable,
    end: Hashable,
    weight: Hashable | None,
    group: GroupColumns,
    pin: Hashable | None,
    ends: Ends | None,
    question: Question,
    method: Method,
    threads: int = 1,
    more: SearchColumns = NO_SEARCH,
) -> Frame:
    table = nw.from_native(cast(Any, frame), pass_through=True)
    if isinstance(table, nw.LazyFrame):
        raise TypeError("the frame is lazy: collect it, or give a Dask frame to ifvs.dask.solve_frame")
    if not isinstance(table, nw.DataFrame):
        raise TypeError(f"expected a pandas, Polars or PyArrow table, not {type(frame).__name__}")
    check_columns(table.columns, [start, end, weight, pin, *vars(more).values(), *group_columns(group)])

    def column(name: Any) -> Column:
        return table.get_column(name)

    groups = group_columns(group)
    labels = JointLabels([column(name) for name in groups], groups) if groups else None
    weights, pins, *others = (None if name is None else column(name) for name in (weight, pin, *vars(more).values()))
    best = solve_problem(
        read_problem(column(start), column(end), weights, labels, pins, ends, question, SearchColumns(*others)),
        method,
        threads,
    )
    if not best.exact:
        message = f"the weights were rounded to fit 128 bits; a sum of them may be off by {best.error_bound:.1e}"
        warn(message, RuntimeWarning)

    statuses = nw.new_series("ifvs_status", ["removed", "kept"], nw.String, backend=table.implementation)
    lanes = nw.new_series("ifvs_lane", best.lane.astype(np.int64), backend=table.implementation)
    answered = table.with_columns(statuses[best.keep.astype(np.int64)], lanes)
    return cast(Frame, answered if table is frame else answered.to_native())
