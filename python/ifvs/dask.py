"""`solve_frame` and `cover_frame` for a Dask frame: lazy, exact in any row order, and never gathered in one place.

A *stretch* is the rows of one group between two points that no interval crosses. Stretches are independent, so the
work is to bring each together in one task:

    range 0          | range 1            | range 2
    ----   ----   ---|---   ----   -------|----
      ---   --       | --     ---    ---  |  --    -----
    solved in 0   solved in 1      solved in 2

1. A sample of each partition divides the rows, by group and start, into ranges of about equal size.
2. A shuffle brings each range together.
3. Each range carries its last stretch on to the next, where it may continue, and solves the rest.
4. A second shuffle returns each row to its partition and position.
"""

from collections.abc import Hashable
from typing import Any

try:
    import dask
    import dask.dataframe as dd
    from dask.delayed import delayed
except ImportError as error:
    raise ImportError("ifvs.dask needs Dask: pip install 'dask[dataframe,distributed]'") from error

from ifvs import _dask_tasks as tasks
from ifvs import _ranges
from ifvs._columns import Count
from ifvs._frame import GroupColumns, Selection, select
from ifvs._limits import Lines, Question
from ifvs._problem import Ends, Method

__all__ = ["cover_frame", "solve_frame"]


def solve_frame(
    frame: dd.DataFrame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    max_overlap: Count | None = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    method: Method = "auto",
    caps: Lines | None = None,
    seed: Count | None = None,
    duration: Hashable | None = None,
    gap: Any = None,
    unweighted: bool = False,
) -> dd.DataFrame:
    """As `ifvs.solve_frame`, with the same least weight. Nothing is computed until the result is.

    The result has the frame's partitions, order and index. A stretch of a group's timeline in which every point is
    crossed by some interval cannot be cut, and must fit in one worker.

    >>> import dask.dataframe as dd
    >>> jobs = dd.from_dict({"start": [6, 1, 2], "end": [8, 4, 5], "pay": [60, 90, 120]}, npartitions=2)
    >>> ifvs.dask.solve_frame(jobs, weight="pay", max_overlap=1).compute()["ifvs_status"].tolist()
    ['kept', 'removed', 'kept']
    """
    question = Question(max_overlap, caps, seed=seed, warns=False)
    selection = select(group, ends, gap, start=start, end=end, weight=weight, duration=duration, pin=pin)
    return _answer(frame, selection, unweighted, question, method)


def cover_frame(
    frame: dd.DataFrame,
    start: Hashable = "start",
    end: Hashable = "end",
    weight: Hashable | None = None,
    *,
    min_overlap: Count | None = None,
    floors: Lines | None = None,
    ends: Ends | None = None,
    group: GroupColumns = None,
    pin: Hashable | None = None,
    seed: Count | None = None,
    duration: Hashable | None = None,
    gap: Any = None,
    unweighted: bool = False,
) -> dd.DataFrame:
    """As `ifvs.cover_frame`, in the way of `solve_frame` here."""
    question = Question(min_overlap=min_overlap, floors=floors, seed=seed, is_cover=True, warns=False)
    selection = select(group, ends, gap, start=start, end=end, weight=weight, duration=duration, pin=pin)
    return _answer(frame, selection, unweighted, question, "auto")


def _answer(
    frame: dd.DataFrame, selection: Selection, unweighted: bool, question: Question, method: Method
) -> dd.DataFrame:
    if not isinstance(frame, dd.DataFrame):
        raise TypeError(f"expected a Dask frame, not {type(frame).__name__}; ifvs.solve_frame takes the others")
    job = tasks.Job(selection.resolved(frame._meta.reset_index(drop=True), frame.columns, unweighted), question, method)
    with dask.config.set({"dataframe.convert-string": False}):  # or columns of Decimals and dates would become text
        return _plan(frame, job)


def _plan(frame: dd.DataFrame, job: tasks.Job) -> dd.DataFrame:
    # The sample reads its own columns, so that the partitions need not be held until it is complete.
    sampled = frame[list(dict.fromkeys(job.selection.columns()))]
    samples = [_task(tasks.sample, part, job) for part in sampled.to_delayed()]
    frame = frame.optimize()  # which may change the partitions
    parts = frame.to_delayed(optimize_graph=False)
    boundaries = _task(_ranges.boundaries, samples, len(parts))

    # Each step is first taken on no rows, which checks the options and tells Dask the columns.
    no_rows = tasks.address(frame._meta, 0, _ranges.boundaries([tasks.sample(frame._meta, job)], 1), job)
    addressed = [_task(tasks.address, part, number, boundaries, job) for number, part in enumerate(parts)]
    ranges = [_task(tasks.cut, rows, job) for rows in _shuffle(addressed, tasks.RANGE, no_rows)]

    no_rows = no_rows.set_index(tasks.RANGE)
    carried, solved = no_rows, []
    for here in ranges:
        carried_on = no_rows if here is ranges[-1] else _task(tasks.carry, carried, here, job)
        solved.append(_task(tasks.solve_range, carried, here, carried_on, job))
        carried = carried_on

    no_rows = tasks.solve_range(no_rows, tasks.Range(no_rows, no_rows), no_rows, job)
    restored = [_task(tasks.restore, rows, frame._meta) for rows in _shuffle(solved, tasks.PARTITION, no_rows)]
    no_rows = tasks.restore(no_rows.set_index(tasks.PARTITION), frame._meta)
    divisions = frame.divisions if frame.known_divisions else None
    return dd.from_delayed(restored, meta=no_rows, divisions=divisions, verify_meta=False)


def _task(function: Any, *arguments: Any) -> Any:
    return delayed(function)(*arguments)


def _shuffle(parts: list[Any], destination: str, no_rows: tasks.Rows) -> list[Any]:
    """Moves each row to the part whose number is in its column `destination`."""
    frame = dd.from_delayed(parts, meta=no_rows, verify_meta=False)
    return list(frame.set_index(destination, divisions=list(range(len(parts) + 1))).to_delayed())
