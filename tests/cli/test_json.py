import gzip
import json
from decimal import Decimal

import pytest

ROWS = [{"id": "a", "start": 0, "end": 5, "weight": 3}, {"weight": 2, "end": 9, "start": 4, "id": "b"}]
LINES = "".join(json.dumps(row) + "\n" for row in ROWS)


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(ROWS),
        json.dumps(ROWS, indent=2).encode("utf-16"),
        gzip.compress(LINES.encode()),
        LINES.replace("\n", "\r\n\r\n"),
        f"```json\n// exported today\n{LINES}```\n",
        json.dumps({"links": [{"href": "x"}], "errors": [], "data": {"jobs": ROWS}}),
        json.dumps({"start": 0, "end": 9, "spans": ROWS}),
        "".join(json.dumps({"total": 2, "jobs": [row]}) for row in ROWS),
        "".join(json.dumps([row]) for row in ROWS),
        json.dumps([{"jobs": [row]} for row in ROWS]),
        json.dumps({"data": [{"trace": 1, "spans": [row | {"tags": [{"key": "x"}]}]} for row in ROWS]}),
        "".join(json.dumps(row | {"steps": [{"start": 0, "end": 1}]}) + "\n" for row in ROWS),
        json.dumps([["id", "start", "end", "weight"], ["a", 0, 5, 3], ["b", 4, 9, 2]]),
        json.dumps([{key: str(value) for key, value in row.items()} for row in ROWS]),
        json.dumps([row | {"x": float("nan"), "y": "\ud83d", "z": None} for row in ROWS]),
    ],
    ids=lambda _: "",
)
def test_every_shape_gives_the_same_rows(ifvs, text):
    result = ifvs.solve(text, "-k", 1, name="input")
    assert (result["count"], result["removed_ids"], result["removed_weight"]) == (2, ["b"], 2)


def test_numbers_are_exact(ifvs):
    text = '{"start": 9007199254740992, "end": 9007199254740993, "weight": 1.250}\n'
    text += '{"start": 9007199254740994, "end": 1e16, "weight": 1E-20}\n'
    assert ifvs.solve(text, "-k", 1)["kept_weight"] == Decimal("1.25000000000000000001")


def test_nested_keys_are_joined_by_dots_and_whole_days_share_their_column(ifvs):
    timed = {"start": {"dateTime": "2025-01-01T23:30:00Z"}, "end": {"dateTime": "2025-01-02T00:30:00Z"}}
    days = [{"start": {"date": f"2025-01-0{day}"}, "end": {"date": f"2025-01-0{day + 1}"}} for day in (1, 2)]
    text = json.dumps({"items": [days[0], timed, days[1]]})
    result = ifvs("inspect", ifvs.write(text), "--timezone", "Europe/Berlin", "--json").json
    assert (result["format"], result["columns"]["start"]) == ("json", ["start.dateTime"])
    assert [row["end"] for row in result["first_rows"]] == ["2025-01-02", "2025-01-02 01:30", "2025-01-03"]


def test_no_object_is_a_comment_or_a_total(ifvs):
    rows = [{"id": name, "start": 0, "end": 1} for name in ("# one", ";", "Total")]
    run = ifvs("solve", ifvs.write(json.dumps([*rows, {}])), "--skip-bad-rows", "--json")
    assert (run.json["count"], run.json["skipped_rows"]) == (3, [4])


def test_a_page_without_rows_and_a_rule_that_is_not_expanded_get_notes(ifvs):
    page = json.dumps({"jobs": [row | {"recurrence": ["RRULE:FREQ=DAILY"]} for row in ROWS]})
    notes = ifvs("solve", "-", stdin=page + '\n{"message": "try later"}').err
    assert ('line 2: skipped a value that has no array "jobs"' in notes, "rows repeat" in notes) == (True, True)


def test_a_last_line_that_is_cut_short_can_be_skipped(ifvs):
    assert ifvs.solve(LINES + '{"start": 1, "en', "--skip-bad-rows")["skipped_rows"] == [3]
    assert ifvs.solve(LINES, "--skip-bad-rows")["skipped_rows"] == []


def test_one_of_several_arrays_is_chosen(ifvs):
    name = ifvs.write(json.dumps({"a": ROWS, "b": {"c": ROWS[:1]}}))
    assert 'the array "a" is read, and not "b.c"; choose with --sheet' in ifvs("solve", name).err
    assert ifvs("solve", name, "--sheet", "b.c", "--json").json["count"] == 1


@pytest.mark.parametrize("text", ["[]", '{"total": 0, "jobs": []}'])
def test_there_may_be_no_rows(ifvs, text):
    assert ifvs.solve(text)["count"] == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (json.dumps({"jobs": [*ROWS, {"start": 1, "end": "soon"}]}), '$.jobs[2]: in "end", "soon" is not a number'),
        (LINES + '\n{"start": 1, "end": null}', 'line 4: "end" is'),
        (LINES + '{"start": 1, "en', "line 3: it is not JSON, or is cut short"),
        ('[{"start": 0, "end": 1},\n 5]', "line 2: expected a row"),
        ('[{"start": 0, "end": 1, "end": 2}]', "the same key twice"),
        ('{"a":' * 2000, "nests more than 1000 deep"),
        (json.dumps([{"x" * 5000: 1}]), "longer than 4096 bytes"),
        (json.dumps([{f"k{i}": 1} for i in range(30_000)]), "keep bringing new keys"),
        (json.dumps({"start": {"0": 1, "1": 2}, "end": {"0": 5, "1": 6}}), 'orient="records"'),
    ],
    ids=lambda value: value[:30],
)
def test_what_cannot_be_read_is_refused_with_its_place(ifvs, text, message):
    assert message in ifvs.refusal(text, name="input.json")


def test_rows_are_written_as_they_came(ifvs):
    name = ifvs.write(json.dumps({"jobs": ROWS}, indent=1), "input.json")
    ifvs("solve", name, "-k", 1, "--kept", "kept.jsonl", "--removed", "removed.csv", "--annotate", "all.json")
    assert [json.loads(line) for line in ifvs.read("kept.jsonl").splitlines()] == ROWS[:1]
    assert ifvs.read("removed.csv") == b"id,start,end,weight\nb,4,9,2\n"
    fates = [{"ifvs_status": "kept", "ifvs_lane": 1}, {"ifvs_status": "removed", "ifvs_lane": None}]
    assert json.loads(ifvs.read("all.json")) == [row | fate for row, fate in zip(ROWS, fates, strict=True)]
    assert ifvs("solve", "all.json", "-k", 1, "--annotate", "-").stdout == ifvs.read("all.json")
    assert ifvs("solve", "-", "--kept", "-", stdin=LINES).out == LINES


def test_a_header_in_brackets_is_no_json(ifvs):
    assert ifvs.solve("[start],[end]\n0,5\n")["count"] == 1


def test_a_key_that_an_option_names_is_a_column_however_late(ifvs):
    rows = [{"start": i, "end": i + 1, f"k{i}": "x"} for i in range(2000)]
    run = ifvs("solve", "-", "--json", "--where", "k1999=x", stdin=json.dumps(rows))
    assert (run.json["count"], "keep bringing new keys" in run.err) == (1, True)


def test_json_in_a_legacy_encoding_is_read_or_named(ifvs):
    text = '[{"name": "表", "start": 1, "end": 2}]'.encode("shift_jis")  # its second byte is a backslash
    assert "--encoding" in ifvs.refusal(text, name="input.json")
    assert ifvs.solve(text, "-k", 0, "--encoding", "shift_jis", name="input.json")["removed_ids"] == ["表"]
