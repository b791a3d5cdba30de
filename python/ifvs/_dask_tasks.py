"""What the workers do for ifvs.dask, each on a pandas frame."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd

from ifvs import _ranges
from ifvs._columns import Array
from ifvs._coordinates import Coordinates, Extents, read_coordinates
from ifvs._errors import BadValueError, PinsExceedCapError
from ifvs._frame import Selection, answered
from ifvs._labels import labelled
from ifvs._limits import Question
from ifvs._problem import Method, Problem, ends_for, read_problem
from ifvs._solve import solve_problem

Rows: TypeAlias = Any  # a pandas frame

# Columns that travel with each row.
TIMELINE = "_ifvs_timeline"  # a hash of its group
RANGE = "_ifvs_range"
PARTITION = "_ifvs_partition"  # where it came from: the partition, the position there, and the index
POSITION = "_ifvs_position"
INDEX = "_ifvs_index"


@dataclass(frozen=True)
class Job:
    selection: Selection
    question: Question
    method: Method


class Range(NamedTuple):
    """Its rows, cut where its last stretch begins, as far as its own rows tell."""

    body: Rows
    tail: Rows


def sample(rows: Rows, job: Job) -> tuple[Array, Array]:
    """It checks every value too: an error in a later step would reach the caller only as a failed shuffle."""
    with _naming_rows(rows.index):
        _read(rows, job, Question())
    return _ranges.sample(_places(rows, job))


def address(rows: Rows, partition: int, boundaries: Array, job: Job) -> Rows:
    """Adds to each row the range that it goes to, and the way back."""
    places = _places(rows, job)
    added = {
        TIMELINE: places.real.astype(np.int64),
        RANGE: np.searchsorted(boundaries, places, side="right").astype(np.int32),
        PARTITION: np.full(len(rows), partition, np.int32),
        POSITION: np.arange(len(rows), dtype=np.int64),
        INDEX: rows.index,
    }
    return rows.assign(**added).reset_index(drop=True)


def cut(rows: Rows, job: Job) -> Range:
    in_tail = _last_stretch(rows, job)
    return Range(rows[~in_tail], rows[in_tail])


def carry(carried: Rows, here: Range, job: Job) -> Rows:
    """The stretch that is open after this range, given the one that was open before it."""
    if len(carried) and _last_stretch(_joined(carried, here.tail), job).all():
        return _joined(carried, *here)
    return here.tail


def solve_range(carried: Rows, here: Range, carried_on: Rows, job: Job) -> Rows:
    """Solves the stretches that this range closes, which is all but those that it carries on."""
    rows = _joined(carried, *here)
    # A shuffle delivers rows in any order, and a task that is run again must break ties as it did before.
    rows = _in_order(rows.iloc[: len(rows) - len(carried_on)], PARTITION, POSITION)
    with _naming_rows(rows[INDEX].array):
        rows = rows.reset_index(drop=True)
        with labelled(start=rows[job.selection.names["start"]]):
            best = solve_problem(_read(rows, job, job.question), job.method, 1)
    return answered(rows, job.selection.rows_of(rows), best).drop(columns=TIMELINE)


def restore(rows: Rows, original: Rows) -> Rows:
    """`original` has the input's types. Joining partitions whose categories differ has made plain columns of those."""
    categorical = original.select_dtypes("category").columns.difference(["ifvs_status", "ifvs_lane"], sort=False)
    rows = _in_order(rows, POSITION).astype(dict.fromkeys(categorical, "category"))
    return rows.set_index(INDEX).rename_axis(original.index.name).drop(columns=POSITION)


def _extents(rows: Rows, job: Job) -> Extents:
    columns = job.selection.rows_of(rows)
    return Extents(columns.start, columns.end, columns.duration, columns.gap)


def _coordinates(rows: Rows, job: Job) -> Coordinates:
    return read_coordinates(_extents(rows, job))


def _read(rows: Rows, job: Job, question: Question) -> Problem:
    columns = job.selection.rows_of(rows)
    return read_problem(_extents(rows, job), columns.weight, columns.group, columns.pin, columns.ends, question)


def _places(rows: Rows, job: Job) -> Array:
    with _naming_rows(rows.index):
        return _ranges.places(_coordinates(rows, job).values[0], [rows[name] for name in job.selection.group])


def _last_stretch(rows: Rows, job: Job) -> Array:
    """A mask of the rows of the last timeline, from the last point that none of them crosses."""
    if not len(rows):
        return np.zeros(0, bool)
    timelines = rows[TIMELINE].to_numpy()
    mask: Array = timelines == timelines.max()
    coordinates = _coordinates(rows[mask], job)
    order = np.argsort(coordinates.start)
    starts, reach = coordinates.start[order], np.maximum.accumulate(coordinates.end[order])
    is_clear = np.less if ends_for(coordinates, job.selection.ends) == "closed" else np.less_equal
    cuts = starts[1:][is_clear(reach[:-1], starts[1:])]
    if len(cuts):
        mask[mask] = coordinates.start >= cuts[-1]
    return mask


def _joined(*frames: Rows) -> Rows:
    """Empty frames are left out, as their types may be only a guess."""
    return pd.concat([frame for frame in frames if len(frame)] or [frames[0]], ignore_index=True)


def _in_order(rows: Rows, *columns: str) -> Rows:
    return rows.take(np.lexsort([rows[column].to_numpy() for column in reversed(columns)]))


@contextmanager
def _naming_rows(index: Any) -> Iterator[None]:
    """A position within a task's rows would mean nothing to the caller."""
    try:
        yield
    except BadValueError as error:
        raise BadValueError(error.column, None, error.problem, error.name, index[error.position]) from None
    except PinsExceedCapError as error:
        labels = index[error.pins].tolist()
        message = f"the pinned overlap reaches {len(labels)} in the row at index {labels[0]}, which exceeds the cap"
        raise PinsExceedCapError(message, labels) from None
