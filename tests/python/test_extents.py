"""The ways to say where intervals lie, and what could be misread among them."""

import datetime as dt
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import ifvs


def overlap(*columns, **options):
    return ifvs.solve(*columns, **options).peak_overlap


@pytest.mark.parametrize(
    ("start", "duration"),
    [
        ([1, 3], [2, 1]),
        ([0.1, 0.3], [0.2, 1]),
        ([0.7, 0.8], [0.1, 1]),
        (np.float32([0.1, 0.3]), [0.2, 1]),
        ([Decimal("0.1"), Decimal("0.3")], [0.2, 1]),
        ([1e-20, 3e-20], [2e-20, 1]),
        ([2**62, 2**63], [2**62, 1]),
        (["2025-01-01", "2025-01-02T01:00"], pd.to_timedelta(["25h", "1ns"])),
    ],
)
def test_a_start_plus_its_duration_is_exact(start, duration):
    assert [overlap(start, duration=duration, ends=ends) for ends in ("closed", "half-open")] == [2, 1]


@pytest.mark.parametrize("gap", ["15m", "15 minutes", "0.25h", dt.timedelta(minutes=15), np.timedelta64(900, "s")])
def test_a_gap_lengthens_every_interval(gap):
    assert [overlap(["09:00", later], ["10:00", "11:00"], gap=gap) for later in ("10:14", "10:15")] == [2, 1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"duration": [5]}, "give a timedelta"),
        ({"duration": [dt.timedelta(-1)]}, "duration at position 0 is negative"),
        ({"end": ["2025-01-02"], "gap": 5}, "give a timedelta"),
        ({"end": ["2025-01-02"], "gap": "soon"}, "such as '15m'"),
        ({"end": ["2024-12-31"], "gap": "5d"}, "before its start"),
        ({"end": ["01/02/2025"]}, "such as 2024-01-31"),
        ({"end": ["2025-02-30"]}, "a day that does not exist"),
        ({"end": ["2025-01-02T00:00Z"]}, "with a zone"),
        ({}, "give end or duration"),
        ({"end": [1], "duration": [1]}, "only one of"),
    ],
)
def test_what_is_doubtful_is_refused(options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        ifvs.solve(["2025-01-01"], **options)


@pytest.mark.parametrize("make", [list, np.array, pd.Series])
def test_iso_text_is_read_with_its_offset(make):
    start, end = (
        make(["2025-01-01T09:00+01:00", "2025-01-01 04:00:00-0500"]),
        make(["2025-01-01T09:00Z", "2025-01-02T00:00Z"]),
    )
    assert [overlap(start, end, ends=ends) for ends in ("closed", "half-open")] == [2, 1]


@pytest.mark.skipif(not hasattr(np.dtypes, "StringDType"), reason="NumPy 2 brought it")
def test_numpys_strings_are_dates_and_groups():
    start, end, group = (
        np.array(texts, np.dtypes.StringDType()) for texts in (["2025-01-01"] * 3, ["2025-01-02"] * 3, list("aab"))
    )
    assert overlap(start, end, group=group) == 2


@pytest.mark.parametrize(("closed", "peak"), [("both", 2), ("left", 1), ("right", 1), ("neither", 1)])
def test_pandas_intervals_bring_their_own_ends(closed, peak):
    spans = pd.IntervalIndex.from_breaks([0, 1, 2], closed)
    assert [overlap(each) for each in (spans, list(spans), pd.Series(spans), pd.Categorical(spans))] == [peak] * 4
    for frame in (pd.DataFrame({"x": [1, 2]}, spans), pd.DataFrame({"start": spans})):
        assert ifvs.solve_frame(frame)["ifvs_lane"].max() == peak


def test_a_period_is_its_whole_span_alone_and_its_first_moment_as_an_end():
    months = pd.PeriodIndex(["2025-01", "2025-02", "2025-02"], freq="M")
    assert overlap(months) == 2
    with pytest.raises(ValueError, match="takes no ends='closed'"):
        overlap(months, ends="closed")
    assert [overlap(pd.Series(months), list(months + 1), ends=ends) for ends in ("closed", "half-open")] == [3, 2]


@pytest.mark.parametrize("start", [np.array([0, 0.1, 0.7]), np.float32([0, 0.1, 0.7]).astype(float)])
def test_float32_ends_touch_float64_starts(start):
    end = np.float32([0.1, 0.7, 1])
    assert [
        ifvs.solve(start, end, max_overlap=0, ends="half-open").peak_overlap,
        len(ifvs.solve(start, end, max_overlap=1).removed),
    ] == [1, 1]
    assert ifvs.explain(start, end, max_overlap=1).always.tolist() == [1]


def test_rows_of_one_date_bring_a_warning(recwarn):
    days = [dt.date(2025, 1, 1), dt.date(2025, 1, 2)], [dt.date(2025, 1, 3), dt.date(2025, 1, 2)]
    ifvs.solve(*days, ends="half-open")
    ifvs.solve(*days, gap="1d")
    assert not recwarn
    with pytest.warns(UserWarning, match="position 1 starts and ends on one date"):
        ifvs.solve(*days)


def test_one_duration_may_serve_all_and_no_gap_needs_no_unit():
    assert [overlap(["23:00", "25:00"], duration=hours, gap=0) for hours in ("2h", dt.timedelta(hours=3))] == [1, 2]


def test_series_must_share_their_index():
    start, end = pd.Series([0, 5], ["a", "b"]), pd.Series([9, 6], ["b", "a"])
    with pytest.raises(ValueError, match="start and end have different indexes"):
        ifvs.solve(start, end)
    assert overlap(start, end.to_numpy()) == 2


@pytest.mark.parametrize(("column", "role"), [("out", "end"), ("price", "weight"), ("type", "group")])
def test_an_error_names_the_column_and_the_rows_label(column, role):
    frame = pd.DataFrame({"in": [0, 1], "out": [5.0, 6], "price": [1.0, 2], "hotel": "A", "type": "x"}, ["a", "b"])
    frame.loc["b", column] = None
    with pytest.raises(ifvs.BadValueError, match=f"column '{column}', row 'b'") as caught:
        ifvs.solve_frame(frame, "in", "out", "price", group=["hotel", "type"])
    assert (caught.value.column, caught.value.position, caught.value.label) == (role, 1, "b")


@pytest.mark.parametrize(("text", "seconds"), [("1w", 604_800), ("1h30", 5400), ("500ms", 0.5), ("PT2M", 120)])
def test_a_length_is_written_as_for_the_program(text, seconds):
    first = dt.datetime(2025, 1, 1)
    for late, removed in ((0, 0), (-1, 1)):
        starts = [first, first + dt.timedelta(seconds=seconds, microseconds=late)]
        assert len(ifvs.solve(starts, duration=text, max_overlap=1).removed) == removed
