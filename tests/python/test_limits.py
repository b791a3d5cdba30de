"""Caps, covers and seeds, in each form that they may be given."""

import datetime as dt
import json
import pickle
from decimal import Decimal

import dask.dataframe as dd
import highspy
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import ifvs

ROWS = [0, 0, 0, 0], [9, 9, 9, 3], [1, 2, 4, 8]
COLUMNS = {"start": [5], "end": [6], "cap": [1]}


@pytest.mark.parametrize(
    "caps",
    [
        [(5, 6, 1)],
        [(None, 5, 6, 1)],
        [(5.25, Decimal("5.5"), 1)],
        [(5, None, 1)],
        np.array([[5, 6, 1]]),
        COLUMNS,
        pd.DataFrame({"start": [5, np.nan], "end": [np.nan, -1], "cap": [1.0, 0.0]}),
        pl.DataFrame(COLUMNS),
        pa.table(COLUMNS),
    ],
)
def test_a_cap_falls_inside_the_intervals(caps):
    best = pickle.loads(pickle.dumps(ifvs.solve(*ROWS, caps=caps, max_overlap=3)))
    assert best.removed.tolist() == [0, 1]
    assert json.loads(best.certificate())["format_version"] == 2
    assert ifvs.verify(best, *ROWS, caps=caps)
    assert "none is given" in ifvs.verify(best, *ROWS).reason
    assert "caps from" in ifvs.report(*ROWS, caps=caps, max_overlap=3).html


@pytest.mark.parametrize(
    "caps",
    [
        {"a": 1, "b": 2},
        [("a", 1), ("b", 2)],
        pd.Series({"a": 1, "b": 2}),
        pd.DataFrame({"group": ["a", "b"], "cap": [1, 2]}).set_index("group"),
        {"group": ["a", None], "cap": [1, 2]},
    ],
)
def test_caps_by_group(caps):
    best = ifvs.solve(*ROWS, group=list("aabb"), caps=caps)
    assert (best.removed.tolist(), best.max_overlap) == ([0], None)


def test_a_frame_names_its_groups_and_days_as_the_table_does():
    days = pd.to_datetime(["2025-03-29", "2025-04-02"]).tz_localize("Europe/Berlin")
    stays = pd.DataFrame({"start": days[0], "end": days[1], "house": list("xxyy"), "type": list("pqpq")})
    caps = pd.DataFrame({"type": ["p", "q"], "house": [None, "y"], "date": days[0] + pd.Timedelta(days=1), "cap": 0})
    answer = ifvs.solve_frame(stays, group=["house", "type"], caps=caps, max_overlap=1)
    assert answer["ifvs_status"].tolist() == ["removed", "kept", "removed", "removed"]


@pytest.mark.parametrize(
    ("make", "removed"),
    [
        (int, [0]),
        (float, [0]),
        (lambda n: n + 10**30, [0]),
        (lambda n: dt.date(2025, 1, 1 + n), [0]),
        (lambda n: np.datetime64("2025-01-01", "D") + np.timedelta64(n, "D"), [0]),
        (lambda n: np.datetime64("2025-01-01", "ns") + np.timedelta64(n, "D"), [1, 2]),
        (lambda n: n / 10, [1, 2]),
        (lambda n: Decimal(n) / 10, [1, 2]),
        (dt.time, [1, 2]),
    ],
)
def test_with_closed_ends_nothing_lies_between_whole_numbers_or_days(make, removed):
    columns = list(map(make, [0, 0, 5])), list(map(make, [9, 4, 9])), [7, 2, 3]
    best = ifvs.cover(*columns, ends="closed")
    assert best.removed.tolist() == removed
    assert ifvs.verify(best, *columns)
    assert "Keeping" in ifvs.report(*columns, ends="closed", min_overlap=1).svg()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"caps": [(5, 6, 1)]}, "position 0 lies where no cap"),
        ({"caps": [(5, 6, -1)]}, "0 or more"),
        ({"caps": [(6, 5, 1)]}, "ends before its start"),
        ({"caps": [(dt.date(2025, 1, 1), None, 1)]}, "each start is a number"),
        ({"caps": [(1,)]}, "expected"),
        ({"caps": pd.DataFrame({"cap": [1]}, index=["a"])}, "columns"),
        ({"caps": {"date": [dt.datetime(2025, 1, 1, 14)], "cap": [1]}}, "must be a date"),
        ({"caps": []}, "no caps"),
        ({"caps": {"a": 1}}, "pass `group`"),
        ({"caps": {"room": ["a"], "cap": [1]}}, "columns"),
    ],
)
def test_bad_caps_are_refused(arguments, message):
    with pytest.raises(ValueError, match=message):
        ifvs.solve(*ROWS, **arguments)


def test_a_group_that_no_interval_has_gets_a_warning():
    with pytest.warns(UserWarning, match="suit"):
        ifvs.solve(*ROWS, group=["suite"] * 4, caps={"suit": 1}, max_overlap=2)


def test_the_analyses_take_limits():
    assert ifvs.curve(*ROWS, caps=[(5, 6, 1)], max_overlap=3) == {-1: 7, 0: 3, 1: 1, 2: 0}
    assert ifvs.explain(*ROWS, min_overlap=2).never.tolist() == [0, 1]
    assert ifvs.margin(*ROWS, index=1, min_overlap=2).extra_weight == 2
    assert [removed.tolist() for removed in ifvs.enumerate(*ROWS, floors=[(0, 9, 1)])] == [[1, 2, 3]]


def test_a_seed_varies_the_answer_and_repeats_it():
    kept = [ifvs.cover([0] * 4, [5] * 4, seed=seed).keep.argmax() for seed in [*range(40), 0]]
    assert (set(kept), kept[-1]) == ({0, 1, 2, 3}, kept[0])


@pytest.mark.parametrize("is_cover", [False, True])
def test_frames_and_dask_equal_a_linear_program(is_cover):
    rng = np.random.default_rng(3)
    start = rng.integers(0, 400, 500)
    rows = pd.DataFrame({"start": start, "end": start + rng.integers(0, 9, 500), "w": rng.integers(1, 50, 500)})
    lines = [(int(first), int(first) + 9, int(rng.integers(0, 6))) for first in range(0, 400, 20)]
    limit = np.full(410, 2)
    for first, last, count in lines:
        limit[first : last + 1] = count
    over = (rows["start"].to_numpy() <= np.arange(410)[:, None]) & (np.arange(410)[:, None] <= rows["end"].to_numpy())
    program = highspy.Highs()
    program.silent()
    program.addCols(500, rows["w"] * (1.0 if is_cover else -1.0), np.zeros(500), np.ones(500), 0, [], [], [])
    for members, bound in zip(map(np.flatnonzero, over), limit, strict=True):
        lower, upper = (min(bound, len(members)), 500) if is_cover else (0, bound)
        program.addRow(lower, upper, len(members), members, np.ones(len(members)))
    program.run()
    kept = abs(program.getObjectiveValue())

    name, limits = (
        ("cover_frame", {"floors": lines, "min_overlap": 2})
        if is_cover
        else ("solve_frame", {"caps": lines, "max_overlap": 2})
    )
    whole = getattr(ifvs, name)(rows, weight="w", **limits)
    lazy = getattr(ifvs.dask, name)(dd.from_pandas(rows, npartitions=4), weight="w", seed=1, **limits)
    for answer in (whole, lazy.compute(scheduler="sync")):
        assert answer.query("ifvs_status == 'kept'")["w"].sum() == round(kept)


def test_a_remark_that_may_name_the_groups_is_warned_of():
    with pytest.warns(UserWarning, match="'name' of the caps is not used"):
        ifvs.solve([0, 0], [1, 1], group=["a", "b"], caps={"name": ["a"], "cap": [1]})
