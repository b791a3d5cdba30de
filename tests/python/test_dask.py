import logging
import os
import signal
from decimal import Decimal

import dask
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from distributed import Client, LocalCluster
from hypothesis import example, given, settings
from hypothesis import strategies as st

import ifvs
from ifvs import _dask_tasks
from references import Case, cases, random_columns

pytestmark = pytest.mark.filterwarnings("ignore:the column 'weight' is not used", "ignore:.*on one date")


@pytest.fixture(autouse=True)
def in_this_thread():
    with dask.config.set(scheduler="synchronous"):
        yield


@pytest.fixture
def sizes(monkeypatch):
    """How many rows each task solves."""
    seen = []

    def counted(rows, *options):
        seen.append(len(rows))
        return ifvs._solve.solve_problem(rows, *options)

    monkeypatch.setattr(_dask_tasks, "solve_problem", counted)
    return seen


def random_table(n, depth=2):
    start, end, weight = random_columns(n, depth)
    return pd.DataFrame({"start": start, "end": end, "weight": weight})


def split(table, cuts):
    parts = [dask.delayed(table.iloc[a:b]) for a, b in zip([0, *cuts], [*cuts, len(table)], strict=True)]
    with dask.config.set({"dataframe.convert-string": False}):
        return dd.from_delayed(parts, meta=table.iloc[:0])


def check(answer, table, **options):
    """The rows are as they were, the kept ones fit their lanes, and they weigh as much as in one process."""
    pd.testing.assert_frame_equal(answer[table.columns], table, check_index_type=False)
    expected = ifvs.solve_frame(table, weight="weight", **options)
    kept = answer[answer["ifvs_status"] == "kept"]
    assert kept["weight"].sum() == expected["weight"][expected["ifvs_status"] == "kept"].sum()
    assert kept["ifvs_lane"].between(1, options.get("max_overlap", 2)).all()
    lanes = ["ifvs_lane", *options.get("group", [])]
    assert ifvs.solve_frame(kept, group=lanes, max_overlap=1, ends=options.get("ends"))["ifvs_lane"].all()


def solve_and_check(frame, table, **options):
    check(ifvs.dask.solve_frame(frame, weight="weight", **options).compute(), table, **options)


@settings(max_examples=40)
@given(cases(max_size=20, span=25), st.lists(st.integers(0, 20), max_size=5).map(sorted), st.integers(1, 3))
@example(Case([0, 5, 5], [9, 5, 8], [1, 1, 1], "half-open"), [], 1)
@example(Case([0, 5, 5, 7], [9, 5, 8, 8], [1, 1, 1, 1], "half-open"), [1, 2, 3], 1)
@example(Case([0, 2, 4, 6, 8], [9, 2, 4, 6, 8], [3, 1, 1, 1, 1]), [1, 2, 3, 4], 1)
@example(Case([0, 1, 2, 3], [1, 2, 3, 4], [1, 2, 3, 4]), [1, 2, 3], 1)
def test_any_partitions_give_the_least_weight(case, cuts, rooms):
    table = pd.DataFrame({"start": case.start, "end": case.end, "weight": case.weight}, dtype=np.int64)
    table["room"] = table.index % rooms
    solve_and_check(split(table, cuts), table, group=["room"], max_overlap=1, ends=case.ends)


@pytest.mark.parametrize(
    "convert",
    [
        lambda x: x + 2**62,
        lambda x: x / 7 - 100,
        lambda x: x.map(lambda value: Decimal(value) / 8),
        lambda x: pd.to_datetime(x + 1_700_000_000 * 10**9, utc=True).dt.tz_convert("Asia/Tokyo"),
        lambda x: pd.to_datetime(x, unit="D").dt.date,
    ],
)
def test_coordinates_of_every_kind_are_cut_exactly(convert):
    table = random_table(600)
    table = table.assign(start=convert(table["start"]), end=convert(table["end"]))
    solve_and_check(split(table, [100, 300, 500]), table)


def test_equal_labels_meet_whatever_their_partitions_categories():
    table = random_table(600, depth=10)
    table["room"] = pd.Series(np.array(list("abc"))[table["weight"] % 3]).where(table.index >= 200, "c")
    table["day"] = pd.to_datetime(table["weight"] % 2, unit="D")
    frame = split(table, [200, 400]).astype({"room": "category"})
    answer = ifvs.dask.solve_frame(frame, weight="weight", group=["room", "day"]).compute()
    assert answer["room"].dtype == "category"
    check(answer.astype({"room": table["room"].dtype}), table, group=["room", "day"])


def test_the_index_and_its_divisions_are_kept():
    table = random_table(100).rename(index="row {:03}".format).rename_axis("name")
    frame = dd.from_pandas(table, npartitions=3)
    answer = ifvs.dask.solve_frame(frame, weight="weight")
    assert answer.divisions == frame.divisions
    assert answer.dtypes.equals(answer.compute().dtypes)
    check(answer.compute(), table)


def test_nothing_is_read_until_the_answer_is_computed():
    def unreadable(_):
        raise OSError("read")

    answer = ifvs.dask.solve_frame(dd.from_map(unreadable, range(3), meta=random_table(1).iloc[:0]))
    with pytest.raises(OSError, match="read"):
        answer.compute()


@pytest.mark.parametrize("shape", ["sparse", "back to back", "one large group"])
def test_one_timeline_spreads_evenly(sizes, shape):
    table = random_table(8000).assign(room=0)
    if shape == "back to back":
        table["start"] = table["start"] // 20
        table["end"] = table["start"] + 1
    if shape == "one large group":
        table["room"] = np.where(table.index % 10, 0, table.index)
    solve_and_check(dd.from_pandas(table, npartitions=8), table, group=["room"], ends="half-open")
    assert sum(sizes) == len(table)
    assert max(sizes) < 1.3 * len(table) / 8


def test_an_uncut_stretch_is_solved_whole(sizes):
    table = random_table(800)
    table.loc[400, ["start", "end"]] = 0, 10_000
    solve_and_check(dd.from_pandas(table, npartitions=8), table)
    assert max(sizes) == len(table)


@pytest.mark.parametrize(("column", "value"), [("room", None), ("start", None), ("end", -1), ("weight", -1)])
def test_a_bad_value_is_named_by_its_index(column, value):
    table = random_table(30).assign(room=1).astype("Int64")
    table.loc[25, column] = value
    answer = ifvs.dask.solve_frame(dd.from_pandas(table, npartitions=3), weight="weight", group="room")
    with pytest.raises(ValueError, match="at index 25 is"):
        answer.compute()


def test_pins_beyond_the_cap_are_named_by_their_index():
    table = pd.DataFrame({"start": [0, 5, 5], "end": [1, 6, 6], "pin": True}, index=list("abc"))
    with pytest.raises(ifvs.PinsExceedCapError) as caught:
        ifvs.dask.solve_frame(dd.from_pandas(table, npartitions=3), pin="pin", max_overlap=1).compute()
    assert caught.value.pins == ["b", "c"]


@pytest.mark.parametrize("options", [{"weight": "cots"}, {"max_overlap": -1}, {"ends": "open"}])
def test_bad_options_are_refused_at_once(options):
    with pytest.raises(ValueError, match=str(*options.values())):
        ifvs.dask.solve_frame(dd.from_pandas(random_table(3), npartitions=1), **options)


@pytest.fixture
def client(tmp_path):
    with (
        dask.config.set({"temporary-directory": str(tmp_path)}),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=logging.CRITICAL,
        ) as cluster,
        Client(cluster) as connected,
    ):
        yield connected
        connected.wait_for_workers(2, timeout=30)  # let a killed worker be replaced before closing


@pytest.mark.parametrize("kill", [False, True])
def test_two_workers_agree_with_one_process(client, tmp_path, kill):
    table = random_table(40_000)
    table["weight"] %= 3  # many ties, which a task that is run again must break as before
    dd.from_pandas(table, npartitions=8).to_parquet(tmp_path / "jobs")
    mark = tmp_path / "killed"

    def die_once(dask_worker):
        """Has the worker kill itself on the second range that it solves, when it holds results that others need."""
        from ifvs import _dask_tasks as tasks

        solved = []

        def solve_or_die(rows, *options):
            solved.append(len(rows))
            if len(solved) == 2 and not mark.exists():
                mark.touch()
                os.kill(os.getpid(), signal.SIGKILL)
            return ifvs._solve.solve_problem(rows, *options)

        tasks.solve_problem = solve_or_die

    if kill:
        client.run(die_once)
    answer = ifvs.dask.solve_frame(dd.read_parquet(tmp_path / "jobs"), weight="weight").compute()
    assert mark.exists() == kill
    check(answer, table)


def test_workers_report_a_bad_value_by_its_column_and_label(client, tmp_path):
    table = random_table(4000).rename(columns={"weight": "price"}).assign(fixed=True).rename(index="job {}".format)
    table.loc["job 2500", "price"] = -1
    table.to_parquet(tmp_path / "jobs", row_group_size=1000)
    frame = dd.read_parquet(tmp_path / "jobs", split_row_groups=True)
    with pytest.raises(ValueError, match=r"weight at index job 2500 is negative \(column 'price'\)"):
        ifvs.dask.solve_frame(frame, weight="price").compute()
    with pytest.raises(ifvs.PinsExceedCapError):
        ifvs.dask.solve_frame(frame, pin="fixed").compute()


def test_durations_gaps_and_dates_as_text_mean_what_they_do_in_one_process():
    table = pd.DataFrame({"start": [f"2025-01-0{day}" for day in (5, 1, 3, 9)], "nights": pd.Timedelta(days=2)})
    answer = ifvs.dask.solve_frame(dd.from_pandas(table, npartitions=3), duration="nights", gap="1d", max_overlap=1)
    assert answer.compute()["ifvs_status"].tolist() == ["kept", "kept", "removed", "kept"]
