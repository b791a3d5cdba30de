"""Named resources from lists, frames and files, which must agree with each other and with the program."""

import json
import pickle
import random
from decimal import Decimal

import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import ifvs
from references import ROOT

GUESTS = {"start": [1, 2, 3, 1], "end": [4, 5, 6, 2], "guests": [2, 3, 4, 1], "price": [300, 420, 600, 150]}
ROOMS = {"room": [11, 12], "beds": [2, 4]}


def test_places_are_lists_mappings_or_text():
    allowed = [["a", "b"], {"a": 0, "c": 20.5}, "a; b:30", None, []]
    best = ifvs.assign([0] * 5, [1] * 5, [100] * 5, allowed=allowed, resources=["a", "b", "c", "d"])
    assert (best.resource, best.cost, best.optimal) == (["b", "c", "a", "d", None], 120.5, True)
    assert (best.removed.tolist(), best.unsuited.tolist(), best.keep.sum()) == ([4], [4], 4)


def test_names_keep_their_types_and_costs_theirs():
    best = ifvs.assign([0, 0], [1, 1], allowed=[{7: Decimal("0.1")}, {(1, "x"): Decimal("0.2")}])
    assert (best.resource, best.cost) == ([7, (1, "x")], Decimal("0.3"))


def test_counts_come_as_a_mapping_or_as_lines():
    assert ifvs.assign([0] * 4, [1] * 4, resources={"a": 2, "b": 1}).cost == 1
    lines = {"resource": ["a", "a"], "count": [1, 0], "start": [None, "2026-07-02"], "end": [None, "2026-07-03"]}
    best = ifvs.assign(["2026-07-01", "2026-07-02"], ["2026-07-02", "2026-07-04"], resources=lines)
    assert best.resource == ["a", None]


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pl.LazyFrame, pa.table])
def test_a_frame_gets_a_column_of_resources(make):
    rooms = (pl.DataFrame if make is pl.LazyFrame else make)(ROOMS)
    table = ifvs.assign_frame(make(GUESTS), resources=rooms, match="guests<=beds", weight="price")
    table = table.collect() if make is pl.LazyFrame else table
    column = table["ifvs_resource"]
    assert (column.to_pylist() if make is pa.table else list(column)) == [11, None, 12, 12]


def test_a_column_of_numbered_rooms_may_have_gaps():
    frame = pd.DataFrame(
        {"start": [1, 4, 2], "end": [2, 5, 4], "room": [11, 12, None], "fee": [1, 7, None]}, index=list("xyz")
    )
    rows = ifvs.from_frame(frame, weight=None)
    best = rows.assign(current="room", pin=[True, False, False], move_cost="fee", weight=[9] * 3)
    assert (best.resource, best.moved.tolist(), best.cost) == ([11, 11, 12], [1], 7)
    assert rows.annotate(best)["ifvs_resource"].to_dict() == {"x": 11, "y": 11, "z": 12}


def test_a_files_columns_and_resources_are_named_when_it_is_read_or_later():
    places = {"resources": ROOT / "examples/guest_rooms.csv", "match": "guests<=beds"}
    early = ifvs.read(ROOT / "examples/guests.csv", weight="price", **places).assign()
    late = ifvs.read(ROOT / "examples/guests.csv", weight="price").assign(**places)
    assert early.resource == late.resource
    assert early.cost == 420


def test_a_file_that_has_changed_is_not_mixed_with_its_old_rows(tmp_path):
    (tmp_path / "a.csv").write_text("start,end,who\n0,1,x\n")
    rows = ifvs.read(tmp_path / "a.csv")
    (tmp_path / "a.csv").write_text("start,end,who\n5,6,y\n")
    with pytest.raises(ValueError, match="read it again"):
        rows.assign(allowed="who")


@pytest.mark.filterwarnings("ignore::ifvs.ReadWarning")
@pytest.mark.parametrize("seed", range(24))
def test_the_program_files_and_frames_agree(program, tmp_path, seed):
    rng = random.Random(seed)
    at = [int, lambda day: f"2026-07-{day + 1:02}", lambda hour: f"{hour:02}:30"][seed % 3]
    starts = [rng.randint(0, 8) for _ in range(9)]
    frame = pd.DataFrame(
        {
            "start": map(at, starts),
            "end": [at(start + rng.randint(1, 4)) for start in starts],
            "price": [rng.randint(1, 40) for _ in starts],
            "size": [rng.randint(1, 3) for _ in starts],
            "may": [rng.choice(["", "a;b:1.5", "b;c", "a:2;c"]) for _ in starts],
            "now": [rng.choice(["", "a", "b", "c"]) for _ in starts],
            "days": [rng.choice(["M", "MW", "W"]) for _ in starts],
        }
    )
    rooms = pd.DataFrame(
        {
            "resource": list("abca"),
            "beds": [2, 3, 3, None],
            "count": [1, 2, 1, 0],
            "start": [None] * 3 + [at(3)],
            "end": [None] * 3 + [at(5)],
        }
    )
    frame.drop(columns=[] if seed % 6 == 2 else "days").to_csv(tmp_path / "rows.csv", index=False)
    rooms.to_csv(tmp_path / "rooms.csv", index=False)
    reading = {"weight": "price", "ends": rng.choice(["closed", "half-open"])} | (
        {"days": "days"} if seed % 6 == 2 else {}
    )
    places = {"allowed": "may", "current": "now", "match": "size<=beds"} | ({"move_cost": 2.5} if seed % 2 else {})
    options = [word for name, value in (reading | places).items() for word in (f"--{name.replace('_', '-')}", value)]
    options += ["--resources", "rooms.csv"]

    expected = json.loads(program("assign", "rows.csv", *options, "--json", "--certificate", "own.json"))
    for rows, resources in (
        (ifvs.read(tmp_path / "rows.csv", **reading), tmp_path / "rooms.csv"),
        (ifvs.from_frame(frame, **reading), rooms),
    ):
        best = rows.assign(resources=resources, **places)
        assert (best.cost, best.optimal) == (expected["cost"], True)
        assert rows.verify(tmp_path / "own.json", resources=resources, **places)
        (tmp_path / "python.json").write_text(best.certificate())
        program("verify", "rows.csv", "python.json", *options)


def test_an_answer_survives_pickling_and_verifies():
    best = pickle.loads(pickle.dumps(ifvs.assign([0, 0, 2], [1, 1, 3], fewest=True)))
    assert (best.resource_count, best.lower_bound) == (2, 2)
    assert ifvs.verify(best, [0, 0, 2], [1, 1, 3]).optimal
    assert "holds 2" in ifvs.verify(best, [0, 0, 1], [1, 1, 3]).reason


def test_a_report_draws_the_resources():
    picture = ifvs.report([0, 0], [5, 5], allowed=[["Loft"], ["Loft", "Garden"]], ids=["Choir", "Band"])
    assert picture.solution.resource == ["Loft", "Garden"]
    assert "Garden" in picture.svg()
    assert "Choir" in picture.html


def test_pins_that_cannot_be_kept_are_named():
    with pytest.raises(ifvs.NoAssignmentError, match="position 0 and the row at position 2 are pinned") as caught:
        ifvs.assign([0, 5, 1], [1, 6, 2], current=["x"] * 3, pin=[True] * 3)
    assert (caught.value.rows, caught.value.is_proved) == ([0, 2], True)


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({}, TypeError, "give resources"),
        ({"resources": ["a"], "group": [1]}, TypeError, "groups would share"),
        ({"resources": ["a"], "allowed": [["b"]]}, ValueError, 'position 0 allows "b"'),
        ({"allowed": [["a"], ["a"]]}, ValueError, "allowed"),
        ({"allowed": "a"}, TypeError, "a value for each row"),
        ({"allowed": [{"a": -1}]}, ValueError, "negative cost"),
        ({"allowed": [{"a": float("nan")}]}, ValueError, "not a finite"),
        ({"resources": ROOMS, "match": "guests<=beds"}, TypeError, "columns="),
        ({"resources": ROOMS, "match": "guests<=size", "columns": {"guests": [1]}}, ValueError, "no column 'size'"),
        ({"resources": ["a"], "move_cost": 1}, ValueError, "current"),
        ({"resources": {"a": -1}}, ValueError, "count"),
    ],
)
def test_bad_arguments_are_refused(arguments, error, words):
    with pytest.raises(error, match=words):
        ifvs.assign([0], [1], **arguments)
