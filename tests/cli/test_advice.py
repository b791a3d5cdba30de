"""Placeholders, statuses and meeting patterns; and that the options which messages name do what they say."""

import json
import re
import shlex

import pytest


def suggested(message, option):
    """The words from that option to the end of its clause."""
    return shlex.split(re.search(rf"(?:add|such as) ({option} .*?)(?:; |\.?$)", message, re.MULTILINE)[1])


@pytest.mark.parametrize(
    ("real", "placeholder"),
    [
        (("1770000000", "1770000300", "1770000600"), "0"),
        (("1770000000000", "1770000300000", "1770000600000"), "0"),
        (("2026-02-01", "2026-02-02", "2026-02-03"), "0001-01-01"),
        (("2026-02-01T10:00Z", "2026-02-01T11:00Z", "2026-02-01T12:00Z"), "0001-01-01T00:00:00Z"),
        (("2026-02-01T10:00Z", "2026-02-01T11:00Z", "2026-02-01T12:00Z"), "1970-01-01T01:00:00+01:00"),
        (("2/21/2026 9:00 AM", "2/22/2026 9:00 AM", "2/23/2026 9:00 AM"), "1/1/0001 12:00:00 AM"),
    ],
)
def test_a_placeholder_is_an_empty_cell(ifvs, real, placeholder):
    first, second, third = real
    top = "start,end\n" + f"{first},{third}\n" * 3
    assert "--open-ends" in ifvs.refusal(top + f"{second},{placeholder}\n")
    assert ifvs.solve(top + f"{second},{placeholder}\n", "-k", 3, "--open-ends", "never")["removed_count"] == 1
    assert "placeholder" in ifvs.refusal(top + f"{placeholder},{third}\n")


@pytest.mark.parametrize(
    ("column", "busy", "idle"),
    [("status", "ok", "Cancelled"), ("Show As", "busy", "free"), ("is_canceled", "0", "1")],
)
@pytest.mark.parametrize("sorted_option", [[], ["--sorted"]])
def test_a_late_idle_row_is_noted_with_the_test_that_drops_it(ifvs, column, busy, idle, sorted_option):
    rows = "".join(f"{3 * i},{3 * i + 1},{busy}\n" for i in range(500)) + f"1497,1499,{idle}\n"
    name = ifvs.write(f"start,end,{column}\n{rows}")
    run = ifvs("solve", name, "-k", 1, "--json", *sorted_option)
    assert (run.json["removed_count"], "line 502" in run.err) == (1, True)
    run = ifvs("solve", name, "-k", 1, "--json", *suggested(run.err, "--where"))
    assert (run.json["removed_count"], run.err) == (0, "")


@pytest.mark.parametrize(("start", "step"), [(1_770_000_000, 600), (1_770_000_000_000, 5), (46_000, 3)])
def test_numbers_like_times_are_noted_only_if_they_touch(ifvs, start, step):
    for gap, is_noted in (0, True), (1, False):
        text = f"start,end\n{start},{start + step}\n{start + step + gap},{start + 2 * step}\n"
        assert ("--ends half-open" in ifvs("solve", "-", stdin=text).err) == is_noted


@pytest.mark.parametrize(
    ("periods", "day"),
    [
        (["2025-11-01,2025-11-30"], "2025-11-30"),
        (["2025-11-10,2025-11-29", "2025-11-30,2025-12-09"], "2025-11-29"),
        (["2025-11-01,2025-12-01", "2025-12-01,2026-01-01"], None),
        (["2025-10-01,2025-10-31", "2025-11-01,2025-12-09"], None),
        (["2025-11-01,2025-11-30", "2025-11-20,2025-12-09"], None),
    ],
)
def test_caps_that_leave_out_a_last_day_with_a_row_on_it(ifvs, periods, day):
    caps = ifvs.write("start,end,cap\n" + "".join(f"{period},1\n" for period in periods), "caps.csv")
    err = ifvs("solve", "-", "--caps", caps, "-k", 5, stdin="start,end\n2025-11-28,2025-12-02\n").err
    assert day in err if day else err == ""


@pytest.mark.parametrize(
    "pattern",
    [
        "{days} 9:00-{end}",
        "{days} 9:00-{end} Room 4",
        "{days}\u00a09:00-{end}\u00a0Room 4",
        "Hall 2 | {days} | 9:00 a.m. - {end} a.m.",
        "Lecture: 9:00 to {end} on {days}",
        "2026-09-07 - 2026-12-04 | {days} | 9:00 AM - {end} AM | Hall 0",
        "{days} 09:00–{end} (9/7/2026 - 12/14/2026)",
    ],
)
@pytest.mark.parametrize("term", ["", ",2026-09-07,2026-12-04"])
def test_days_reads_weekdays_and_times_from_text(ifvs, pattern, term):
    courses = [("Mon Wed", "10:00", 5), ("TuTh", "10:30", 4), ("W/F", "9:50", 3)]
    text = f"cost,meets{',Start Date,End Date' * bool(term)}\n"
    text += "".join(f"{cost},{pattern.format(days=days, end=end)}{term}\n" for days, end, cost in courses)
    assert ifvs.solve(text, "-k", 1, *suggested(ifvs.refusal(text), "--days"))["removed_rows"] == [3]


def test_a_patterns_own_dates_count_before_the_terms(ifvs):
    text = "meets,Start Date,End Date\n"
    for dates in "2026-09-07 - 2026-10-19", "2026-10-20 - 2026-12-04", "2026-10-19":
        text += f"{dates} | Mon | 9:00-10:00,2026-09-07,2026-12-04\n"
    result = ifvs.solve(text, "-k", 1, "--days", "meets")
    assert (result["removed_count"], 2 in result["removed_rows"]) == (1, False)


@pytest.mark.parametrize(
    "text",
    [
        "a,b,c,d\n9,1,2,x\n8,3,4,y\n",
        "seen,lent,back\n2025-03-09,2025-03-01,2025-03-05\n",
        "from,to,built,x,y\nUlm,Bonn,2025-03-01,1,2\nUlm,Kiel,2025-03-01,1,2\n",
    ],
)
def test_the_suggested_columns_can_be_read(ifvs, text):
    assert ifvs.solve(text, *suggested(ifvs.refusal(text), "--start"))["count"] == text.count("\n") - 1


def test_no_columns_are_suggested_if_none_can_be_read(ifvs):
    assert "such as --" not in ifvs.refusal("a,b\n9,1\n8,3\n")


def test_the_suggested_path_reads_the_rows_inside_rows(ifvs):
    def talks(*starts):
        return [{"start": f"2026-07-01T{start}", "duration": "01:00"} for start in starts]

    day = {"start": "2026-07-01T09:00", "end": "2026-07-01T18:00"}
    text = json.dumps({"days": [day | {"rooms": {"Oak": talks("10:00", "13:00"), "Elm Hall": talks("10:30")}}]})
    result = ifvs.solve(text, "-k", 1, *suggested(ifvs("solve", "-", stdin=text).err, "--sheet"))
    assert (result["count"], result["removed_count"]) == (3, 1)


def test_of_several_columns_only_those_that_work_are_offered(ifvs):
    rows = "from,begin,start,end\n1,2,90,5\n2,3,91,6\n"
    assert "Choose one with --start from or --start begin." in ifvs.refusal(rows)
