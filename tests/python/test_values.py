"""Coordinates and weights of every type are read exactly, or refused."""

import datetime as dt
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ifvs
from references import Case, cases, random_columns

LONDON = ZoneInfo("Europe/London")


def overlap(start, end, **options):
    return ifvs.solve(start, end, **options).peak_overlap


@pytest.mark.parametrize("dtype", [*"bBhHiIqQefdg", ">i8", ">f4", "O", "M8[M]", "M8[D]", ">M8[s]", "m8[15m]", "M8[as]"])
def test_every_dtype_gives_the_same_answer(dtype):
    start, end = (np.array(column).astype(dtype) for column in ([0, 1, 2, 4], [5, 4, 7, 9]))
    assert ifvs.solve(start, end, [3, 1, 2, 5], ends="half-open").removed.tolist() == [2]


@pytest.mark.parametrize("dtype", [*"bBhHiIqQefdg", ">i8", ">f8", "O", "m8[s]"])
def test_weights_of_every_dtype(dtype):
    assert ifvs.solve([0] * 3, [1] * 3, np.array([100, 90, 80]).astype(dtype), max_overlap=1).removed_weight == 170


def test_strided_read_only_and_unaligned_arrays():
    columns = random_columns(500, 4)
    expected = ifvs.solve(*columns).removed_weight
    packed = np.zeros(500, [("pad", "u1"), ("start", "i8"), ("end", "i8"), ("weight", "f8")])
    packed["start"], packed["end"], packed["weight"] = columns
    assert ifvs.solve(packed["start"], packed["end"], packed["weight"]).removed_weight == expected
    table = np.column_stack(columns)[::-1]
    table.flags.writeable = False
    assert ifvs.solve(*table.T).removed_weight == expected


NUMBERS = st.one_of(
    st.sampled_from([2**53, 2**63, -(2**63), 2**64, 0]).flatmap(lambda base: st.integers(base - 2, base + 2)),
    st.sampled_from([2.0**53, 2.0**63, 0.0, -0.0, 0.1, 5e-324, Decimal("0.1"), Fraction(1, 10)]),
    st.floats(allow_nan=False, allow_infinity=False),
)


@given(st.lists(st.tuples(NUMBERS, NUMBERS).map(sorted), max_size=5), st.sampled_from(["closed", "half-open"]))
def test_numbers_compare_as_python_compares_them(pairs, ends):
    case = Case([pair[0] for pair in pairs], [pair[1] for pair in pairs], [2**i for i in range(len(pairs))], ends)
    assert ifvs.solve(*case.columns, max_overlap=1, ends=ends).removed_weight == case.least(1)


@pytest.mark.parametrize(
    ("start", "end"),
    [
        (np.array([0, 2**53 + 1]), np.array([2.0**53, 2.0**54])),
        (np.array([-1, 2**63 - 1]), np.array([2**63 - 2, 2**64 - 1], np.uint64)),
        (np.array([0, 2**64 - 2], np.uint64), np.array([2**64 - 3, 2**64 - 1], np.uint64)),
        ([0.5, np.int64(2**53 + 1)], [np.float32(2**53), 2**54]),
        (np.array([0, 0.1], np.float32), np.array([0.09999999999, 1])),
        (np.array([0, 1 + np.finfo("g").eps], "g"), np.array([1, 2], "g")),
        (np.array([0, 10**9 + 1], "M8[ns]"), np.array([1, 2], "M8[s]")),
        (np.array([0, 86_400 * 10**9 + 1], "M8[ns]"), np.array(["1970-01-02", "9999-12-31"], "M8[D]")),
        ([np.datetime64("1500"), np.datetime64(1, "ns")], [np.datetime64("1970-01"), np.datetime64("3000")]),
        ([dt.date(1969, 1, 1), pd.Timestamp(1)], [dt.datetime(1970, 1, 1), dt.date.max]),
        ([dt.timedelta(0), pd.Timedelta(1)], np.array([0, 1], "m8[W]")),
        (pl.Series([0, 1]).cast(pl.Time), [dt.time(0), dt.time(1)]),
        (pa.array([0, 1], pa.time64("ns")), pa.array([0, 1], pa.time32("s"))),
        (pl.Series([0, 2**100 + 1], dtype=pl.Int128), pl.Series([2**100, 2**101], dtype=pl.Int128)),
    ],
)
def test_the_least_gap_is_not_lost(start, end):
    assert overlap(start, end, ends="closed") == 1


@pytest.mark.parametrize(
    ("values", "ends"),
    [
        ([0, 1, 2], "closed"),
        ([dt.date(2026, 1, day) for day in (1, 2, 3)], "half-open"),
        (np.array([0, 1, 2], "m8[h]"), "half-open"),
    ],
)
def test_ends_are_closed_for_numbers_and_half_open_for_times(values, ends):
    best = ifvs.solve(values[:2], values[1:])
    assert (best.ends, best.peak_overlap) == (ends, 2 if ends == "closed" else 1)


@pytest.mark.parametrize("wrap", [list, pd.Series, pd.Index, pa.array])
@pytest.mark.parametrize(("fold", "expected"), [(0, 2), (1, 1)])
def test_a_repeated_hour_is_told_apart(wrap, fold, expected):
    """Clocks in London read 01:30 at both 00:30 and 01:30 UTC that night."""
    start = [dt.datetime(2026, 10, 25, tzinfo=LONDON), dt.datetime(2026, 10, 25, 1, 30, tzinfo=LONDON, fold=fold)]
    end = [dt.datetime(2026, 10, 25, hour, tzinfo=dt.timezone.utc) for hour in (1, 3)]
    assert overlap(wrap(start), end) == expected


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"start": [0, float("nan")]}, "start at position 1 is missing"),
        ({"end": np.array([1, np.inf])}, "end at position 1 is infinite"),
        ({"end": [Decimal(1), Decimal("inf")]}, "end at position 1 is infinite"),
        ({"start": np.array([0, "NaT"], "M8[s]")}, "start at position 1 is missing"),
        ({"start": [pd.Timestamp(0), pd.NaT]}, "start at position 1 is missing"),
        ({"start": [0, None]}, "start at position 1 is missing"),
        ({"start": [0, pd.NA]}, "start at position 1 is missing"),
        ({"start": np.ma.array([0, 0], mask=[0, 1])}, "start at position 1 is missing"),
        ({"start": [0, np.ma.masked]}, "start at position 1 is missing"),
        ({"start": pd.Series([0, None], dtype="Int64")}, "start at position 1 is missing"),
        ({"start": pl.Series([0, float("nan")], dtype=pl.Float64)}, "start at position 1 is missing"),
        ({"start": pa.array([0, None])}, "start at position 1 is missing"),
        ({"start": [0, 2]}, "end at position 1 is before its start"),
        ({"start": [0, "1"]}, "start at position 1 is the str '1', which is not a date or a time; convert"),
        ({"start": np.array([0, 1j])}, "start at position 0 is the complex"),
        ({"start": [0, dt.date.min]}, "start at position 1 is a date .* but the first is a number"),
        ({"start": np.array([0, 0], "m8[M]")}, "start at position 0 .* cannot be told in seconds"),
        ({"start": np.zeros((2, 1))}, "start must have one dimension"),
        ({"end": np.array([1, 1], "M8[s]")}, "each start is a number, but each end is a date"),
        ({"start": [dt.date.min] * 2, "end": [dt.datetime(2026, 1, 1, tzinfo=LONDON)] * 2}, "without a zone"),
        ({"end": [1]}, "end has nothing at position 1"),
        ({"weight": [1, 1, 1]}, "start has nothing at position 2"),
        ({"weight": [1, -0.5]}, "weight at position 1 is negative"),
        ({"weight": [1, Decimal("sNaN")]}, "weight at position 1 is missing"),
        ({"weight": [1, Decimal("1e999999")]}, "weight at position 1 has an exponent"),
        ({"weight": [1, Fraction(1, 3)]}, "weight at position 1 is a Fraction"),
        ({"weight": [dt.date.min] * 2}, "weight at position 0 is a date"),
        ({"group": ["a", None]}, "group at position 1 is missing"),
        ({"group": ["a"]}, "group has nothing at position 1"),
        ({"pin": [0, 2]}, "pin at position 1 is neither true nor false"),
        ({"pin": ["no", "no"]}, "pin at position 0 is neither true nor false"),
    ],
)
def test_bad_values_are_refused_with_their_position(arguments, message):
    with pytest.raises(ValueError, match=message):
        ifvs.solve(**{"start": [0, 0], "end": [1, 1]} | arguments)


@pytest.mark.parametrize("column", [5, "01", {0, 1}, {0: 1, 1: 2}])
def test_what_has_no_order_of_rows_is_no_column(column):
    with pytest.raises(TypeError, match="start must be a list"):
        ifvs.solve(column, [1, 1])


@pytest.mark.parametrize("empty", [[], np.array([]), np.array([], "M8[ns]"), pl.Series([])])
def test_no_intervals(empty):
    best = ifvs.solve(empty, empty, empty, group=empty, pin=empty)
    assert (best.removed.tolist(), best.keep.tolist(), best.removed_weight, best.prices) == ([], [], 0, {})


@pytest.mark.parametrize(
    ("weight", "total"),
    [
        ([0.1, 0.2], 0.3),
        (np.array([0.1, 0.2], np.float32), 0.3),
        (np.array([0.1, 0.2], np.float16), 0.3),
        ([Decimal("1E+2"), Decimal("0.125")], Decimal("100.125")),
        ([Decimal("1e-500"), Decimal(0)], Decimal("1e-500")),
        ([Decimal("0.1"), 0.2], Decimal("0.3")),
        ([Decimal("1e30"), Decimal("0.01")], Decimal("1000000000000000000000000000000.01")),
        ([2**63 - 1, 2**63 - 1], 2**64 - 2),
        (np.array([2**64 - 1, 1], np.uint64), 2**64),
        ([10**100, 10**99], 11 * 10**99),
        ([dt.timedelta(hours=1), dt.timedelta(milliseconds=500)], 3600.5),
    ],
)
def test_weights_add_up_exactly_in_their_own_type(weight, total):
    best = ifvs.solve([0, 0], [1, 1], weight, max_overlap=0)
    assert (best.removed_weight, type(best.removed_weight), best.exact) == (total, type(total), True)


@given(cases(weights=st.floats(0, 1e300) | st.floats(0, 1000) | st.integers(0, 10**15).map(lambda n: n / 1000)))
def test_float_weights_are_their_shortest_spellings(case):
    spelled = [Decimal(repr(weight)) for weight in case.weight]
    assert (
        ifvs.verify(ifvs.solve(*case.columns, ends=case.ends), case.start, case.end, spelled).reason
        == "feasible and optimal"
    )
    best = ifvs.solve(case.start, case.end, spelled, ends=case.ends)
    exact = Case(case.start, case.end, list(map(Fraction, spelled)), case.ends)
    assert abs(Fraction(best.removed_weight) - exact.least(2)) <= best.error_bound


def test_rounding_is_declared():
    best = ifvs.solve([0, 0], [1, 1], [1e-300, 1], max_overlap=1)
    assert not best.exact
    assert Decimal("1e-300") < best.error_bound < Decimal("1e-30")
    assert "exact=False" in repr(best)
