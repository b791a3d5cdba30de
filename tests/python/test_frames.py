import datetime as dt
from decimal import Decimal

import narwhals as nw
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest

import ifvs

KINDS = {
    "pandas": lambda table: table.to_pandas(),
    "pandas on Arrow": lambda table: table.to_pandas(types_mapper=pd.ArrowDtype),
    "pandas, nullable": lambda table: table.to_pandas().convert_dtypes(),
    "Polars": pl.from_arrow,
    "PyArrow": lambda table: table,
    "PyArrow, chunked": lambda table: pa.concat_tables([table[:1], table[1:]]),
}
START, END = [0, 1, 4, 0], [4, 4, 6, 6]


@pytest.fixture(params=KINDS)
def make(request):
    return lambda **columns: KINDS[request.param](pa.table(columns))


def column(frame, name):
    return nw.from_native(frame)[name].to_list()


def hours(counts, unit, zone=None):
    return pa.array([3600 * count for count in counts], pa.timestamp("s", zone)).cast(pa.timestamp(unit, zone))


@pytest.mark.parametrize(
    ("start", "end"),
    [
        (pa.array([2**62 + x for x in START]), pa.array([2**62 + x for x in END], pa.uint64())),
        (hours(START, "ns"), hours(END, "ms")),
        (hours(START, "us", "Asia/Tokyo"), hours(END, "ns", "America/New_York")),
        (pa.array(START, pa.int32()).cast(pa.date32()), hours([24 * x for x in END], "us")),
        (pa.array([dt.time(x) for x in START]), pa.array([dt.time(x) for x in END])),
        (pa.array(START, pa.duration("ms")), pa.array([1000 * x for x in END], pa.duration("us"))),
        (pa.array([Decimal(f"1.{x:030}") for x in START]), pa.array([Decimal(f"1.{x:030}") for x in END])),
    ],
)
def test_every_kind_of_frame_and_column_is_answered_in_kind(make, start, end):
    prices = [Decimal(f"1.{x:025}") for x in (1, 2, 0, 0)]  # as floats they would tie
    frame = make(start=start, end=end, price=prices, room=pc.dictionary_encode(pa.array(list("aaab"))))
    answer = ifvs.solve_frame(frame, weight="price", group="room", max_overlap=1, ends="half-open")
    assert type(answer) is type(frame)
    assert column(answer, "ifvs_status") == ["removed", "kept", "kept", "kept"]
    assert column(answer, "ifvs_lane") == [0, 1, 1, 1]
    assert nw.from_native(answer).drop("ifvs_status", "ifvs_lane").to_native().equals(frame)


def test_several_columns_make_a_group_and_pins_hold(make):
    frame = make(start=[0] * 4, end=[1] * 4, floor=[1, 1, 2, 1], room=list("abaa"), fixed=[False, False, False, True])
    answer = ifvs.solve_frame(frame, group=["floor", "room"], pin="fixed", max_overlap=1)
    assert column(answer, "ifvs_status") == ["removed", "kept", "kept", "kept"]


@pytest.mark.parametrize("name", ["start", "end", "weight", "group", "pin"])
def test_a_null_is_refused_with_its_position(make, name):
    columns = {"start": [0, 0], "end": [1, 1], "weight": [1.5, 1], "group": ["a", "a"], "pin": [True, False]}
    columns[name][1] = None
    with pytest.raises(ValueError, match=f"{name} at position 1 is missing"):
        ifvs.solve_frame(make(**columns), weight="weight", group="group", pin="pin")


def test_no_rows(make):
    frame = make(start=pa.array([], pa.int64()), end=pa.array([], pa.int64()), room=pa.array([], pa.string()))
    assert column(ifvs.solve_frame(frame, group="room"), "ifvs_status") == []


def test_solving_again_replaces_the_answer(make):
    once = ifvs.solve_frame(make(start=[0, 0], end=[1, 1]), max_overlap=0)
    assert column(ifvs.solve_frame(once), "ifvs_status") == ["kept", "kept"]


@pytest.mark.parametrize("index", [[7, 7, 0], pd.MultiIndex.from_arrays([list("bba"), [2, 2, 1]], names=["x", "y"])])
def test_a_pandas_index_is_kept_and_never_aligned_on(index):
    frame = pd.DataFrame({0: [0, 0, 0], 1: [1, 1, 1], 2: pd.Categorical([2, 3, 1])}, index=index)
    answer = ifvs.solve_frame(frame, 0, 1, 2)
    pd.testing.assert_frame_equal(answer.iloc[:, :3], frame, check_column_type=False)
    assert answer["ifvs_status"].tolist() == ["kept", "kept", "removed"]


def test_rounded_weights_are_warned_of():
    with pytest.warns(RuntimeWarning, match="rounded"):
        ifvs.solve_frame(pd.DataFrame({"start": [0, 0], "end": [1, 1], "w": [1e-300, 1]}), weight="w")


@pytest.mark.parametrize(
    ("frame", "error", "message"),
    [
        (pl.DataFrame({"in": [0], "end": [1]}), ValueError, r"no column 'start'; the columns are \['in', 'end'\]"),
        ({"start": [0], "end": [1]}, TypeError, "not dict"),
    ],
)
def test_a_wrong_frame_is_refused(frame, error, message):
    with pytest.raises(error, match=message):
        ifvs.solve_frame(frame)
