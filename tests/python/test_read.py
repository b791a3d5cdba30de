"""ifvs.read, from_frame, and the command that the package gives."""

import datetime as dt
import json
import pickle
import runpy
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pytest

import ifvs
from references import ROOT

EXAMPLES = ROOT / "examples"
FILES = {
    "reads.bed": "chr1\t0\t5\ta\nchr1\t5\t9\tb\nchr1\t4\t6\tc\nchr2\t4\t6\td\n",
    "wide.csv": "start,end,weight\n0.1,1e30,0.1\n1e30,2e30,12345678901234567890.5\n",
    "shifts.csv": "who;start;end;cost;fixed\na;22:00;06:00;1,5;x\nb;23:00;23:30;2,25;\n",
    "open.csv": "id,start,end\na,2025-01-01T09:00:00.5Z,\nb,2025-01-01T10:00:00Z,2025-01-01T11:00:00Z\n",
    "term.csv": "days,start,end\nM,2025-09-01 18:00,2025-12-12 20:30\nM,2025-09-01 20:15,2025-12-12 21:00\n",
    "days.csv": "days,start,end\nM,2025-09-01,2025-09-30\nTu,2025-09-01,2025-09-30\n",
    "bad.csv": "start,end,x\n0,5,n\n9,1,y\n0,5,y\n1,6,y\n",
    "pairs.csv": "start,end,pair,size\n0,5,p,0.5\n9,12,p,1\n4,10,,0.75\n20,21,,1\n",
}


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("reads.bed", {}),
        ("wide.csv", {}),
        ("shifts.csv", {"pin": "fixed", "gap": "15m"}),
        ("open.csv", {"open_ends": "never"}),
        ("pairs.csv", {"together": "pair", "demand": "size"}),
        ("term.csv", {"days": "days", "timezone": "America/New_York"}),
        ("days.csv", {"days": "days", "gap": "1d"}),
        ("bad.csv", {"where": "x=y", "skip_bad_rows": True}),
        (EXAMPLES / "bookings.csv", {"weight": "price"}),
        (EXAMPLES / "courses.csv", {"days": "days"}),
        (EXAMPLES / "runs.json", {"weight": "cost.cents"}),
        (EXAMPLES / "team.ics", {"until": dt.date(2025, 5, 1)}),
    ],
)
@pytest.mark.filterwarnings("ignore::ifvs.ReadWarning")
def test_it_reads_what_the_program_reads(program, tmp_path, name, options):
    for each, text in FILES.items():
        (tmp_path / each).write_text(text)
    words = [
        word
        for option, value in options.items()
        for word in ("--" + option.replace("_", "-"), value)
        if word is not True
    ]
    expected = json.loads(
        program("solve", name, "-k", 1, "--json", "--certificate", "proof", *words), parse_float=Decimal
    )
    rows = pickle.loads(pickle.dumps(ifvs.read(tmp_path / name, **options)))
    best = rows.solve(max_overlap=1)
    assert Decimal(str(best.removed_weight)) == expected["removed_weight"] > 0
    assert (len(rows), best.ends) == (expected["count"], expected["ends"])
    assert rows.verify(tmp_path / "proof")
    (tmp_path / "ours").write_text(best.certificate())
    assert program("verify", name, "ours", *words).startswith("Verified")


@pytest.mark.parametrize(
    ("text", "options", "period"),
    [
        (
            "2025-06-01 00:10,2025-06-01 01:00",
            {"timezone": "Europe/Berlin"},
            ("2025-06-01 00:00+02:00", "2025-06-01 00:30+02:00"),
        ),
        ("22:00,06:00", {}, ("25:00", "26:00")),
        ("2025-09-01,", {"open_ends": "never"}, ("2025-12-24", "2025-12-26")),
        ("2025-09-01 10:00,", {"open_ends": "never", "ends": "closed"}, ("2025-12-24", "2025-12-26")),
        ("0.5,", {"open_ends": "never"}, (100, 200)),
    ],
)
@pytest.mark.filterwarnings("ignore::ifvs.ReadWarning")
def test_periods_meet_the_files_times(tmp_path, text, options, period):
    (path := tmp_path / "a.csv").write_text(f"room,start,end\n101,{text}\n")
    assert ifvs.read(path, group="room", **options).solve(max_overlap=1, caps=[(101, *period, 0)]).removed_weight == 1


def test_a_period_without_a_zone_is_not_taken_for_utc():
    with pytest.raises(ValueError, match="with a zone"):
        ifvs.read(EXAMPLES / "runs.json").solve(max_overlap=1, caps=[("2025-01-01", "2025-01-02", 0)])


def test_columns_are_arrays_of_the_files_own_kinds():
    rows = ifvs.read(EXAMPLES / "bookings.csv", weight="price", where="price>=900")
    assert (rows.start[0], rows.start.dtype, rows.weight[0], rows.ids[0], rows.row[0]) == (
        np.datetime64("2026-06-01"),
        "M8[D]",
        960,
        "Choir",
        2,
    )


def test_groups_have_their_names_for_caps(tmp_path):
    (path := tmp_path / "a.csv").write_text("hotel,type,start,end\nA,x,0,5\nA,x,1,5\nA,y,0,5\n")
    assert ifvs.read(path, group="type").solve(caps={"x": 1, "y": 0}).removed_weight == 2
    rows = ifvs.read(path, group=["hotel", "type"])
    assert (rows.group[2], rows.solve(caps={("A", "x"): 2, ("A", "y"): 0}).removed_weight) == (("A", "y"), 1)


def test_notes_are_warnings_and_faults_are_errors(tmp_path):
    (path := tmp_path / "a.csv").write_text("Title\nstart,end\n0,5\n9,1\n")
    with pytest.warns(ifvs.ReadWarning, match="as a title"), pytest.raises(ValueError, match="line 4"):
        ifvs.read(path)
    with pytest.warns(ifvs.ReadWarning):
        assert ifvs.read(path, skip_bad_rows=True).skipped_rows == [2]
    with pytest.raises(FileNotFoundError):
        ifvs.read(tmp_path / "none.csv")
    with pytest.raises(ValueError, match="is a graph"):
        ifvs.read(EXAMPLES / "imports.dot")
    with pytest.raises(TypeError, match="only one of"):
        ifvs.read(path, weight="end", unweighted=True)


def test_a_build_without_the_reader_says_what_to_install(monkeypatch):
    monkeypatch.delattr(ifvs._core, "read")
    with pytest.raises(ImportError, match="apt-get install libcctz-dev"):
        ifvs.read(EXAMPLES / "bookings.csv")


def test_the_package_runs_the_program(program):
    words = ["solve", str(EXAMPLES / "meetings.csv"), "--json"]
    assert subprocess.check_output([sys.executable, "-m", "ifvs", *words], text=True) == program(*words)


def test_the_example_that_mypy_checks_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    runpy.run_path("examples/bookings.py", run_name="__main__")
    assert capsys.readouterr().out.startswith("7 rooms would take every booking.\n3 rooms lose 24%")


STAYS = {"name": ["a", "b", "c"], "start": [1, 2, 6], "end": [4, 5, 8], "price": [90, 120, 60]}


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pl.LazyFrame])
def test_a_frame_answers_every_question(make):
    rows = ifvs.from_frame(make(STAYS), weight="price", id="name")
    best = rows.solve(max_overlap=1)
    assert (best.removed_weight, rows.verify(best.certificate()).optimal) == (90, True)
    assert list(rows.annotate(best)["ifvs_status"]) == ["removed", "kept", "kept"]
    assert rows.curve() == {0: 270, 1: 90, 2: 0}
    assert rows.explain(max_overlap=1).always.tolist() == [0]
    assert rows.margin(0, max_overlap=1).extra_weight == 30
    assert rows.cover().kept_weight == 270
    assert "price" in rows.report(max_overlap=1).html


def test_sorting_a_frame_in_place_does_not_move_its_answers():
    frame = pd.DataFrame(STAYS)
    rows = ifvs.from_frame(frame, weight="price")
    frame.sort_values("price", inplace=True)
    assert rows.annotate(rows.solve(max_overlap=1)).query("ifvs_status == 'removed'")["name"].tolist() == ["a"]


def test_a_lazy_frame_gives_a_lazy_one():
    assert ifvs.solve_frame(pl.LazyFrame(STAYS), max_overlap=0).collect()["ifvs_lane"].to_list() == [0, 0, 0]


def test_an_unused_weight_column_brings_a_warning(recwarn):
    frame = pd.DataFrame(STAYS).rename(columns={"price": "Weight"})
    ifvs.solve_frame(frame, unweighted=True)
    ifvs.solve_frame(frame, weight="Weight")
    assert not recwarn
    with pytest.warns(UserWarning, match="pass weight='Weight'"):
        ifvs.solve_frame(frame)
