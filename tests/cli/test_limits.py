"""--caps, cover and --seed. The library's tests check optimality at large; these check what the files mean."""

import csv
import io
import json
import random
from collections import Counter
from fractions import Fraction
from itertools import product
from pathlib import Path

import pytest


def table(text):
    return text.replace(" / ", "\n") + "\n"


def run(ifvs, command, rows, limits, *options, status=0):
    named = (
        [] if limits is None else ["--floors" if command == "cover" else "--caps", ifvs.write(table(limits), "l.csv")]
    )
    return ifvs(command, ifvs.write(table(rows)), *named, *options, status=status)


STAYS = (
    "guest,type,arrival,departure,cost / a,double,2025-12-20,2025-12-26,6 / b,double,2025-12-22,2025-12-24,2"
    " / c,double,2025-12-23,2025-12-27,3 / d,suite,2025-12-20,2025-12-23,9 / e,suite,2025-12-22,2025-12-25,8"
)
TALKS = "day,start,end,cost / 2025-03-01,09:00,12:00,5 / 2025-03-01,10:00,11:00,1 / 2025-03-02,09:00,10:00,2"
BY_TYPE = "--group type"

# The command, the rows, the limits, the options, and the rows that go.
MEANINGS = {
    "by group": ("solve", STAYS, "type,cap / double,2 / suite,1", BY_TYPE, [2, 5]),
    "a column called group": ("solve", STAYS, "Group;Capacity / double;2 / suite;1", BY_TYPE, [2, 5]),
    "the least of two": ("solve", STAYS, "type,cap / double,3 / ,1", BY_TYPE, [2, 3, 5]),
    "a group and a period win": (
        "solve",
        STAYS,
        "type,start,end,cap / ,,,1 / suite,2025-12-01,2026-01-01,2",
        BY_TYPE,
        [2, 3],
    ),
    "a line wins over -k": ("solve", STAYS, "type,cap / double,3", BY_TYPE + " -k 1", [5]),
    "a closed day inside a row": ("solve", STAYS, "date,cap,reason / 2025-12-26,0,party", "-k 5", [3]),
    "the same with closed ends": ("solve", STAYS, "date,cap / 2025-12-26,0", "-k 5 --ends closed", [1, 3]),
    "dates and periods": (
        "solve",
        STAYS,
        "date,from,to,cap / 2025-12-26,,,0 / ,2025-12-20,2025-12-21,1",
        "-k 5",
        [1, 3],
    ),
    "no end": ("solve", STAYS, "start,end,cap / 2025-12-25,,0", "-k 5", [1, 3]),
    "no start": ("solve", STAYS, "start,end,cap / ,2025-12-21,0", "-k 5", [1, 4]),
    "only a column of starts": ("solve", STAYS, "from,cap / 2025-12-25,0", "-k 5", [1, 3]),
    "only a cap": ("solve", STAYS, "cap / 3", "", [2]),
    "no limit": ("solve", STAYS, "type,cap / double,unlimited", BY_TYPE + " -k 1", [5]),
    "a length": ("solve", STAYS, "start,nights,cap / 2025-12-26,3,0", "-k 5", [3]),
    "a title and comments": ("solve", STAYS, "Closures / # by the office / date,cap /  / 26.12.2025,0", "-k 5", [3]),
    "days with empty times": (
        "solve",
        TALKS,
        "start date,start time,end date,end time,cap / 2025-03-02,,2025-03-02,,0 / 2025-01-01,09:00,2025-01-01,10:00,0",
        "-k 9",
        [3],
    ),
    "a start on a day": ("solve", TALKS, "date,start,cap / 2025-03-01,11:30,0", "-k 9", [1, 3]),
    "a column called day": ("solve", STAYS, "day,cap / 26/12/2025,0", "-k 5", [3]),
    "the small hours": ("solve", "start,end / 22:00,06:00 / 01:00,05:00", "start,end,cap / 26:00,27:00,0", "-k 1", [1]),
    "times on a day": (
        "solve",
        TALKS,
        "date,start,end,cap / 2025-03-01,10:30,10:45,1 / 2025-03-02,,,0",
        "-k 9",
        [2, 3],
    ),
    "local times": (
        "solve",
        "start,end / 2025-03-01T22:30Z,2025-03-01T22:45Z / 2025-03-01T23:30Z,2025-03-01T23:45Z",
        "date,cap / 2025-03-02,0",
        "-k 1 --timezone Europe/Berlin",
        [2],
    ),
    "the rows' order of dates": ("solve", "start,end / 01/02/2025,01/13/2025", "date,cap / 01/03/2025,0", "-k 1", [1]),
    "one of two group columns": (
        "solve",
        "a,b,start,end / x,p,0,5 / y,p,0,5 / x,q,0,5 / y,q,0,5",
        "a,b,cap / ,p,0 / y,q,0",
        "--group a --group b -k 1",
        [1, 2, 4],
    ),
    "chromosomes": ("solve", "chr1\t0\t5 / chr2\t0\t5", "chrom,cap / chr2,0", "--format bed -k 1", [2]),
    "an end that never comes": (
        "solve",
        "start,end / 0, / 1,3",
        "start,end,cap / 50,60,0",
        "-k 2 --open-ends never",
        [1],
    ),
    "a gap": ("solve", "start,end / 0,4", "start,end,cap / 5,6,0", "-k 1 --gap 1", [1]),
    "a fraction between whole rows": ("solve", "start,end / 0,4 / 5,9", "start,end,cap / 3.2,3.4,0", "-k 1", [1]),
    "whole numbers meet": ("cover", "start,end,cost / 0,9,7 / 0,4,2 / 5,9,3", None, "", [1]),
    "also with .0": ("cover", "start,end,cost / 0.0,9.0,7 / 0.0,4.0,2 / 5.0,9.0,3", None, "", [1]),
    "also beyond 64 bits": (
        "cover",
        f"start,end,cost / 0,{10**20 + 9},7 / 0,{10**20},2 / {10**20 + 1},{10**20 + 9},3",
        None,
        "",
        [1],
    ),
    "fractions do not": ("cover", "start,end,cost / 0,0.9,7 / 0,0.4,2 / 0.5,0.9,3", None, "", [2, 3]),
    "days do": (
        "cover",
        "start,end,cost / 2025-01-01,2025-01-09,7 / 2025-01-01,2025-01-04,2 / 2025-01-05,2025-01-09,3",
        None,
        "--ends closed",
        [1],
    ),
    "the greatest floor": (
        "cover",
        "start,end,cost / 0,9,1 / 0,9,2 / 0,9,3",
        "start,end,floor / 2,3,2 / 3,4,1",
        "-m 0",
        [3],
    ),
    "a pin": ("cover", "start,end,cost,vip / 0,9,1,no / 0,9,2,yes", None, "--pin vip", [1]),
}


@pytest.mark.parametrize("case", MEANINGS)
def test_limits_mean_what_they_say_and_the_proof_holds(ifvs, case):
    command, rows, limits, options, removed = MEANINGS[case]
    done = run(ifvs, command, rows, limits, *options.split(), "--json", "--certificate", "proof.json")
    assert done.json["removed_rows"] == removed
    named = [] if limits is None else ["--floors" if command == "cover" else "--caps", "l.csv"]
    assert "Verified" in ifvs("verify", "input.csv", "proof.json", *named, *options.split()).out
    ifvs(
        "report",
        "input.csv",
        "-o",
        "out.svg",
        *named,
        *options.split(),
        *["-m", 1] * (command == "cover" and not limits),
    )


REFUSALS = {
    "negative": ("type,cap / double,-1", BY_TYPE, ["line 2", "0 or more", '"-1"']),
    "a fraction": ("type,cap / double,1.5", BY_TYPE, ["whole number"]),
    "empty": ("type,cap / double,", BY_TYPE, ["line 2", "is empty"]),
    "reversed": ("start,end,cap / 2025-12-26,2025-12-20,1", "", ["line 2", "before the start"]),
    "numbers beside dates": ("start,end,cap / 1,5,1", "", ["plain numbers", "dates"]),
    "times of day beside dates": ("start,end,cap / 09:00,10:00,1", "", ["times of day"]),
    "a bad date": ("date,cap / 2025-12-26,1 / 2025-13-45,1", "", ["line 3"]),
    "no cap": ("type,rooms / double,1", BY_TYPE, ["called cap"]),
    "no lines": ("type,cap", BY_TYPE, ["no caps"]),
    "groups that the rows lack": ("type,cap / double,1", "", ["--group type"]),
    "a column called group": ("group,cap / double,1", "", ["--group"]),
    "groups under another name": ("kind,cap / double,3 / suite,1", BY_TYPE, ['"kind"', "as the input does"]),
    "groups called name": ("name,cap / double,3 / suite,1", BY_TYPE, ['only in "name"']),
    "a month": ("date,cap / 2025-12,1", "", ["is not a day"]),
    "a missing end": ("start,end,cap / 2025-12-21,#N/A,0", "", ["is no end"]),
    "words for dates": ("start,end,cap / TBD,TBD,0", "", ['"TBD"']),
    "nights beside a date": ("date,nights,cap / 2025-12-21,3,1", "", ['"nights"']),
    "a repeat": ("date,cap,repeat / 2025-12-21,0,weekly", "", ['"repeat"']),
    "weekdays": ("on,cap / Monday,1", "", ['"on"', "too widely"]),
    "a point with no cap": ("type,cap / double,1", BY_TYPE, ['row 4 ("d")', "2025-12-20", "suite", "-k"]),
    "the paper's method": ("type,cap / double,1", BY_TYPE + " -k 2 --method saha-pal", ["one cap"]),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_bad_caps_are_refused(ifvs, case):
    limits, options, parts = REFUSALS[case]
    message = run(ifvs, "solve", STAYS.replace("guest", "name"), limits, *options.split(), status=2).err
    assert [part for part in parts if part not in message] == []


@pytest.mark.parametrize("options", [["cover"], ["solve", "--seed", 1], ["explain", "--caps", "l.csv"]])
def test_a_graph_has_no_limits_or_seed(ifvs, options):
    assert "graph" in ifvs(*options, ifvs.examples / "sun.graph", status=2).err


@pytest.mark.parametrize(
    ("limits", "note"),
    [
        ("start,end,cap / 02:00,04:00,1", "write 26:00"),
        ("start,cap / 06:00,1 / 12:00,2", "holds for ever"),
        ("start,end,cap / 23:00,01:00,1", "l.csv, line 2"),
        ("start,end,cap / 23:00,23:00,1", "period is empty"),
    ],
)
def test_periods_that_may_not_be_as_meant_get_a_note(ifvs, limits, note):
    assert note in run(ifvs, "solve", "start,end / 22:00,06:00", limits, "-k", 2).err


def test_a_cap_and_a_floor_exclude_each_other(ifvs):
    assert "excludes" in ifvs("explain", ifvs.write(table(STAYS)), "-k", 1, "-m", 1, status=2).err


def test_the_caps_are_not_overwritten(ifvs):
    run(ifvs, "solve", STAYS, "cap / 4", "--kept", "l.csv", status=2)
    assert ifvs.read("l.csv") == b"cap\n4\n"


@pytest.mark.parametrize("mode", [[], ["--sorted"]])
def test_the_summary_says_where_caps_bind_and_notes_an_unknown_group(ifvs, mode):
    done = run(ifvs, "solve", STAYS, "type,cap / double,2 / suit,1", "--group", "type", "-k", 2, *mode)
    assert (
        'Binding  the cap of 2 (row 1 of the caps) in "double": up to 3 overlap, from 2025-12-23 to 2025-12-24\n\n'
        in done.out
    )
    assert 'no row is in the group "suit"' in done.err


@pytest.mark.parametrize("mode", [[], ["--sorted"]])
def test_the_summary_says_what_falls_short(ifvs, mode):
    rows = "start,end / 06:00,10:00 / 06:00,09:00 / 11:00,16:00"
    out = run(ifvs, "cover", rows, "start,end,floor / 15:00,18:00,2", "-m", 1, *mode).out
    assert "Short    4 h of 12 h (33.3%)" in out
    assert "from 10:00 to 11:00: down to 0 of 1\n         from 15:00 to 18:00: down to 0 of 2\n" in out
    assert "Keep 2 rows. No fewer will do." in out


@pytest.mark.parametrize("mode", [[], ["--sorted"]])
def test_pins_may_exceed_a_cap_inside_them(ifvs, mode):
    done = run(
        ifvs, "solve", "start,end,p / 0,9,1 / 1,9,1", "start,end,cap / 5,6,1", "-k", 2, "--pin", "p", *mode, status=1
    )
    assert "The cap is 1" in done.err


def test_format_1_is_written_for_one_cap_however_it_is_given(ifvs):
    for limits, version in [("cap / 2", 1), ("type,cap / double,2 / suite,1", 2)]:
        proof = run(ifvs, "solve", STAYS, limits, "--group", "type", "-q", "--certificate", "-").json
        assert (proof["format_version"], proof["max_overlap"]) == (version, 2 if version == 1 else None)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("bookings", "bookings.csv --weight price"),
        ("figure1", "figure1.csv"),
        ("meetings", "meetings.csv --gap 15m"),
        ("sun", "sun.graph"),
        ("stays", "stays.csv --group type --caps {}/rooms.csv"),
        ("courses", "courses.csv --days days --weight students"),
        ("imports", "imports.dot"),
    ],
)
def test_certificates_of_formats_1_to_3_still_verify(ifvs, name, arguments):
    file, *options = (word.format(ifvs.examples) for word in arguments.split())
    assert ifvs(
        "verify", ifvs.examples / file, Path(__file__).with_name("stored") / f"{name}.json", "--json", *options
    ).json["valid"]


def test_a_certificate_does_not_pass_for_another_question(ifvs):
    rows, limits = "start,end,cost / 0,9,1 / 0,9,2", "start,end,cap / 4,5,1"
    proof = run(ifvs, "solve", rows, limits, "-k", 2, "-q", "--certificate", "-").json
    assert [(price["anchor"], price["period"]) for price in proof["prices"]] == [("period_start", 1)]
    ifvs.write(json.dumps(proof), "proof.json")
    assert "--caps" in ifvs("verify", "input.csv", "proof.json", status=2).err
    for other, fault in [("4,5,0", "not feasible"), ("4,5,3", "not proven"), (",5,1", "period that has none")]:
        ifvs.write(table("start,end,cap / " + other), "other.csv")
        assert fault in ifvs("verify", "input.csv", "proof.json", "--caps", "other.csv", status=1).err
    ifvs("cover", "input.csv", "--certificate", "cover.json")
    assert "cover" in ifvs("verify", "input.csv", "cover.json", "-k", 1, status=1).err
    assert "min_overlap is 1" in ifvs("verify", "input.csv", "cover.json", "-m", 2, status=1).err


def test_the_curve_shifts_all_caps(ifvs):
    points = run(ifvs, "curve", STAYS, "type,cap / suite,1", "--group", "type", "-k", 2, "--json").json["points"]
    assert [(p["shift"], p["max_overlap"], p["removed_weight"]) for p in points] == [(-1, 1, 22), (0, 2, 10), (1, 3, 0)]
    assert "+0" in run(ifvs, "curve", STAYS, "type,cap / suite,1", "--group", "type", "-k", 2, "--up-to", 0).out


def test_explain_and_enumerate_answer_for_a_cover(ifvs):
    name = ifvs.write(table("start,end,cost / 0,9,5 / 0,4,2 / 5,9,3 / 20,21,1"))
    explained = ifvs("explain", name, "-m", 1, "--json").json
    assert (explained["sometimes"], explained["never"], explained["min_overlap"]) == ([1, 2, 3], [4], 1)
    assert "the floor needs every row" in ifvs("explain", name, "-m", 1, "--row", 4).out
    assert sorted(ifvs("enumerate", name, "-m", 1).out.splitlines()) == ["1", "2, 3"]


def random_question(seed):
    """Sorted rows in two groups, and limits; in whole numbers or in halves."""
    rng = random.Random(seed)
    step = rng.choice([1, 1, Fraction(1, 2)])
    rows = sorted((rng.choice("ab"), start, start + rng.randint(0, 6)) for start in rng.choices(range(10), k=7))
    rows = [(group, start * step, end * step, rng.randint(1, 4)) for group, start, end in rows]
    rows[0] = (
        *rows[0][:2],
        rows[0][2] + step % 1 * (rows[0][2] % 1 == 0),
        rows[0][3],
    )  # a stream sees a fraction at once
    lines = [
        (rng.choice(["a", "b", ""]), start * step, (start + rng.randint(1, 5)) * step, rng.randint(0, 3))
        for start in rng.choices(range(14), k=3)
    ]
    return rows, lines, step


def least_by_brute_force(rows, lines, step, default, is_cover, closed):
    def holds(start, end, point):
        return start <= point and (point <= end if closed else point < end)

    def limit(group, point):
        for wanted in (group, ""):
            if counts := [count for name, start, end, count in lines if name == wanted and holds(start, end, point)]:
                return max(counts) if is_cover else min(counts)
        return default

    points = [(group, Fraction(n, 1 if step == 1 else 4)) for group in "ab" for n in range(40)]
    needs = {
        (tuple(i for i, row in enumerate(rows) if row[0] == g and holds(*row[1:3], p)), limit(g, p)) for g, p in points
    }

    def fits(kept):
        counts = ((sum(kept[i] for i in over), len(over), most) for over, most in needs)
        return all(count >= min(most, overlap) if is_cover else count <= most for count, overlap, most in counts)

    choices = filter(fits, product([False, True], repeat=len(rows)))
    return min(sum(row[3] for row, keep in zip(rows, kept, strict=True) if keep == is_cover) for kept in choices)


@pytest.mark.parametrize("seed", range(40))
def test_whole_files_and_streams_equal_brute_force(ifvs, seed):
    rows, lines, step = random_question(seed)
    is_cover, closed, weighted = seed % 2 == 1, seed // 2 % 2 == 1, seed // 4 % 2 == 1
    rows = [(*row[:3], row[3] if weighted else 1) for row in rows]
    least = least_by_brute_force(rows, lines, step, 2, is_cover, closed)

    def text(header, records):
        return " / ".join([header, *(f"{group},{float(start)},{float(end)},{n}" for group, start, end, n in records)])

    files = text("g,start,end,w", rows), text("g,start,end," + ("floor" if is_cover else "cap"), lines)
    options = ["--group", "g", "--ends", "closed" if closed else "half-open", *["--weight", "w"] * weighted]
    command, default, named = ("cover", "-m", "--floors") if is_cover else ("solve", "-k", "--caps")
    summaries = set()
    for mode in (
        [],
        ["--sorted"],
        ["--sorted", "--seed", seed],
        ["--certificate", "p"],
        ["--sorted", "--certificate", "p"],
    ):
        result = run(ifvs, command, *files, default, 2, *options, *mode, "--json").json
        assert result["kept_weight" if is_cover else "removed_weight"] == least
        if "p" in mode:
            ifvs("verify", "input.csv", "p", named, "l.csv", *options)
            summaries.add(
                run(ifvs, command, *files, default, 2, *options, *mode).out.split("Overlap")[1].split("\n\n")[0]
            )
    assert len(summaries) == 1


@pytest.mark.parametrize("command", [["cover", "-m", 3], ["solve", "-k", 4, "--caps", "l.csv"]])
@pytest.mark.parametrize("weighted", [False, True])
def test_a_stream_of_many_windows_equals_the_whole(ifvs, command, weighted):
    rng = random.Random(1)
    rows = "".join(f"{5 * i},{5 * i + rng.randint(0, 40)},{rng.randint(1, 9)}\n" for i in range(150_000))
    ifvs.write("start,end,cap\n" + "".join(f"{700 * i},{700 * i + 303},{i % 7}\n" for i in range(1000)), "l.csv")
    name, weight = ifvs.write("start,end,w\n" + rows), ["--weight", "w"] * weighted
    whole = ifvs(*command, name, *weight, "--json").json
    streamed = ifvs(
        *command, name, *weight, "--json", "--sorted", "--annotate", "out.csv", *["--certificate", "p"] * weighted
    ).json
    assert streamed["removed_weight"] == whole["removed_weight"]
    if weighted:
        ifvs("verify", name, "p", *command[1:], *weight)
    free_from = {}
    for row in csv.DictReader(io.StringIO(ifvs.read("out.csv").decode())):
        if row["ifvs_lane"]:
            assert free_from.get(row["ifvs_lane"], 0) <= int(row["start"])
            free_from[row["ifvs_lane"]] = int(row["end"]) + 1


def test_a_stream_refuses_a_fraction_that_changes_what_it_has_decided(ifvs):
    rows = "start,end / 0,9 / 0,4 / 5,9 / 20,20.5"
    assert "--sorted" in run(ifvs, "cover", rows, None, "--sorted", status=2).err


@pytest.mark.parametrize("command", [["cover", "-m", 1], ["solve", "-k", 1]])
@pytest.mark.parametrize("mode", [[], ["--sorted"]])
def test_a_seed_favours_none_of_identical_rows(ifvs, command, mode):
    name = ifvs.write("start,end\n" + "".join(f"{10 * (i // 3)},{10 * (i // 3) + 5}\n" for i in range(9000)))
    results = [ifvs(*command, name, *mode, "--seed", seed, "--json").json["removed_rows"] for seed in (1, 1, 2)]
    assert results[0] == results[1] != results[2]
    assert all(1880 < count < 2120 for count in Counter(row % 3 for row in results[0]).values())
