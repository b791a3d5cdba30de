"""--where, arithmetic, --fill-down and --open-ends, whole and streamed, through verify and into the output files."""

from decimal import Decimal

import pytest

BOOKINGS = """id,start,end,price,status,booked,used,Rate (EUR)
a,2025-01-01,2025-01-05,90,ok,2024-12-01 09:00,30:00,2
b,2025-01-02,2025-01-03,100.0,Canceled,2024-12-02 09:00,1:00:00,3
# a comment
c,2025-01-03,2025-01-06,"$1,000",ok,2024-12-03 18:00,1-00:00:00,0.5
d,2025-01-04,soon,,Canceled,,,
"""


@pytest.fixture(params=[[], ["--sorted"]], ids=["whole", "sorted"])
def mode(request):
    return request.param


@pytest.mark.parametrize(
    ("tests", "ids"),
    [
        (["status!=Canceled"], "ac"),
        (["status = ok", "price>=100"], "c"),
        (["price=100"], "b"),
        (["price<100"], "a"),
        (["price>9"], "abc"),
        (["id<c"], "ab"),
        (["booked>2024-12-02"], "bc"),
        (["booked<=2 Dec 2024 9am"], "ab"),
        (["booked<12:00"], "ab"),
        (["used>45m"], "bc"),
        (["Rate (EUR)<1"], "c"),
        (["4!="], "abc"),
    ],
)
def test_where_compares_text_numbers_and_times(ifvs, mode, tests, ids):
    result = ifvs.solve(BOOKINGS, "-k", 0, *mode, *(word for test in tests for word in ("--where", test)))
    assert "".join(result["removed_ids"]) == ids
    assert result["removed_rows"] == ["abc".index(name) + 1 for name in ids]
    assert (result["count"], result["excluded_count"], result["skipped_rows"]) == (len(ids), 4 - len(ids), [])


def test_excluded_rows_are_annotated_and_the_answer_verifies(ifvs, mode):
    reading = [ifvs.write(BOOKINGS), "--where", "status=ok", "--weight", "price"]
    ifvs("solve", *reading, "-k", 1, *mode, "--annotate", "all", "--kept", "kept", "--certificate", "proof")
    statuses = [line.split(",")[-2] for line in ifvs.read("all").decode().splitlines()[1:]]
    assert statuses == ["removed", "excluded", "kept", "excluded"]
    assert [line[0] for line in ifvs.read("kept").decode().splitlines()[1:]] == ["c"]
    ifvs("verify", *reading, "proof")
    ifvs("verify", "input.csv", "proof", "--where", "id<d", "--weight", "price", status=1)


@pytest.mark.parametrize(
    ("test", "message"),
    [
        ("status", "is not a test"),
        ("state=ok", 'no column "state"'),
        ("start>2025-13-01", "cannot be compared"),
        ("start>1/2/2025", "day or the month"),
    ],
)
def test_a_bad_test_is_refused(ifvs, test, message):
    assert message in ifvs.refusal(BOOKINGS, "--where", test)


def test_a_likely_slip_in_a_test_gets_a_note(ifvs):
    notes = ifvs("solve", ifvs.write(BOOKINGS), "--where", "status=OK").err
    assert "upper and lower case" in notes
    assert "no row passes" in notes


@pytest.mark.parametrize(
    ("formula", "weight"),
    [
        ("a*b", "0.03"),
        ("a+b*2", "0.7"),
        ("(a + b) * 2", "0.8"),
        ("1-a - b", "0.6"),
        ("-a*-b", "0.03"),
        ("a-b", "7"),
        ("b - a", "0.2"),
        ("Room Rate*A", "2"),
        ("'a-b'*$3", "0.7"),
        ("end-start", "4"),
        ("1.5", "1.5"),
        ("(" * 5000 + "a" + ")" * 5000, "0.1"),
    ],
    ids=lambda value: value[:20],
)
def test_arithmetic_is_exact_and_a_whole_name_wins(ifvs, formula, weight):
    content = "start,end,a,b,a-b,Room Rate\n1,5,0.1,0.3,7,$20\n"
    assert ifvs.solve(content, "-k", 0, f"--weight={formula}")["removed_weight"] == Decimal(weight)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("a*c", 'no column "c"'),
        ("a/b", "one of + - *"),
        ("(a+b", "never closed"),
        ("a+b+", "missing"),
        ("a-b", "comes to -1"),
        ("b*1e999*1e999", "digits"),
    ],
)
def test_bad_arithmetic_is_refused(ifvs, formula, message):
    assert message in ifvs.refusal("start,end,a,b\n1,5,1,2\n", "--weight", formula)


def test_arithmetic_on_times_counts_seconds(ifvs):
    content = "date,start,end,cpus,used\n2025-01-01,23:00,01:00,4,04:15.500\n"
    assert ifvs.solve(content, "-k", 0, "--weight", "cpus*(end-start)")["removed_weight"] == 4 * 7200
    assert ifvs.solve(content, "-k", 0, "--weight", "cpus*used")["removed_weight"] == 1022


MERGED = "room,start,end,cost\nNorth,0,5,1\n,1,6,2\n,7,8,1\nSouth,0,5,2\n,1,6,1\n"


def test_filled_cells_are_written_out_where_their_source_is_not(ifvs, mode):
    reading = [ifvs.write(MERGED), "--group", "room", "--fill-down", "room"]
    run = ifvs("solve", *reading, "-k", 1, *mode, "--kept", "kept", "--removed", "gone", "--certificate", "proof")
    assert run.err == ""
    assert ifvs.read("kept") == b"room,start,end,cost\nNorth,1,6,2\n,7,8,1\nSouth,0,5,2\n"
    assert ifvs.read("gone") == b"room,start,end,cost\nNorth,0,5,1\nSouth,1,6,1\n"
    ifvs("verify", *reading, "proof")


def test_fill_down_crosses_the_chunks_of_a_large_file(ifvs, mode):
    rows = (f"{'' if i % 50_000 else f'room {i}'},{i % 50_000},{i % 50_000}\n" for i in range(300_000))
    result = ifvs.solve(
        "room,start,end\n" + "".join(rows), "-k", 0, "--group", "room", "--fill-down", "room", "--id", "room", *mode
    )
    assert result["peak_overlap"] == 1
    assert result["removed_ids"] == [f"room {i - i % 50_000}" for i in range(300_000)]


def test_a_merged_date_is_filled_down(ifvs):
    content = "date,start,end\n2025-01-01,09:00,10:00\n,09:30,10:30\n2025-01-02,09:00,10:00\n"
    assert "--fill-down 1" in ifvs.refusal(content)
    assert ifvs.solve(content, "-k", 1, "--fill-down", "date")["removed_count"] == 1


@pytest.mark.parametrize("missing", ["", "Unknown", "infinity", "NULL"])
@pytest.mark.parametrize(("when", "peak"), [("never", 3), ("2025-01-02 12:00", 2), ("2025-01-01", 1)])
def test_open_ends_end_when_they_are_told(ifvs, mode, missing, when, peak):
    content = f"start,end\n2025-01-01 08:00,{missing}\n2025-01-02 08:00,2025-01-04 08:00\n2025-01-03 08:00,{missing}\n"
    assert "--open-ends" in ifvs.refusal(content)
    result = ifvs.solve(content, "-k", 1, "--open-ends", when, *mode, "--certificate", "proof")
    assert (result["count"], result["peak_overlap"], result["removed_count"]) == (3, peak, peak - 1)
    ifvs("verify", "input.csv", "proof", "--open-ends", when)


def test_a_closed_row_that_starts_after_its_open_end_overlaps_nothing(ifvs, mode):
    assert ifvs.solve("start,end\n0,9\n7,\n", "-k", 1, "--open-ends", 5, *mode)["removed_count"] == 0


def test_an_endless_row_is_shown_as_such_and_has_no_length(ifvs, mode):
    assert "never" in ifvs("solve", ifvs.write("start,end\n0,\n7,9\n"), "-k", 0, "--open-ends", "never", *mode).out
    assert "no length" in ifvs.refusal("start,end\n0,\n", "--open-ends", "never", "--weight-by-length")
    assert "--open-ends takes" in ifvs.refusal("start,end\n0,\n", "--open-ends", "2025-01-01")


def test_wrapped_lines_stay_wrapped_in_the_outputs(ifvs):
    content = '"name,start,end"\n"""a, b"",0,5"\n'
    run = ifvs("solve", ifvs.write(content), "--annotate", "-")
    assert run.out == '"name,start,end,ifvs_status,ifvs_lane"\n"""a, b"",0,5,kept,1"\n'
