"""Numbers and times are read exactly, by conventions that are decided once for the file."""

from decimal import Decimal
from fractions import Fraction

import pytest


def total_weight(ifvs, delimiter, weights, *options):
    content = "".join(f"{row}\n" for row in ["start|end|weight", *(f"0|1|{weight}" for weight in weights)])
    return ifvs.solve(content.replace("|", delimiter), "-k", 0, *options)["removed_weight"]


@pytest.mark.parametrize(
    ("delimiter", "weights", "total"),
    [
        (",", ["0.1", "0.2"], "0.3"),
        (",", ["1.5e+07", "1E-2"], "15000000.01"),
        (",", ["1.234", "2"], "3.234"),
        (",", ['"1,234"', "2"], "1236"),
        (",", ['"1,234"', '"0,5"'], "1.734"),
        (",", ['"$1,250.50"', "$3"], "1253.5"),
        (",", ["\uff11\uff12", "1"], "13"),
        (";", ["1.250", "0,5"], "1250.5"),
        (";", ["1.250", "0.5"], "1.75"),
        (";", ["1 250,50 €", "3 €"], "1253.5"),
        ("\t", ["1.250", "2"], "3.25"),
        (",", ["01:30:00", "00:00:30"], "5430"),
        (",", ["9000000000000000000"] * 3, "27000000000000000000"),
        (",", ["1e20", "1e-15"], "100000000000000000000.000000000000001"),
    ],
)
def test_weights_add_up_exactly(ifvs, delimiter, weights, total):
    assert total_weight(ifvs, delimiter, weights, "--weight", "weight") == Decimal(total)


@pytest.mark.parametrize(("weight", "point", "comma"), [("1.250", "1.25", "1250"), ("1,250", "1250", "1.25")])
def test_a_decimal_mark_in_doubt_is_asked_for(ifvs, weight, point, comma):
    assert "--decimal" in ifvs.refusal(f"start;end;weight\n0;1;{weight}\n")
    assert total_weight(ifvs, ";", [weight], "--decimal", "point") == Decimal(point)
    assert total_weight(ifvs, ";", [weight], "--decimal", ",") == Decimal(comma)


def test_another_column_can_settle_the_decimal_mark(ifvs):
    assert ifvs.solve("start;end;weight;tax\n0;1;1.250;0,19\n", "-k", 0)["removed_weight"] == 1250


def test_two_decimal_marks_in_one_file_are_an_error(ifvs):
    assert 'line 3: in column 3 ("weight"), "2.5" has a decimal point' in ifvs.refusal(
        "from;to;weight\n0;1;1,5\n0;1;2.5\n"
    )


def test_the_first_fraction_may_come_late(ifvs):
    rows = "".join(f"{2 * i},{2 * i + 1},2\n" for i in range(200_000))
    result = ifvs.solve(rows + "1.25,1.75,1\n2.5,2.75,0.5\n", "-k", 1)
    assert (result["removed_rows"], result["kept_weight"]) == ([200_002], 400_001)


@pytest.mark.parametrize(
    ("end", "later_start"),
    [
        ("9007199254740992", "9007199254740993"),
        ("0.3", "0.30000000000000000000000000000001"),
        ("18446744073709551615", "18446744073709551616"),
        ("1e-300", "1e300"),
        ("9999999999999999", "10000000000000000"),
    ],
)
def test_coordinates_are_compared_exactly(ifvs, end, later_start):
    assert ifvs.solve(f"start,end,comment\n0,{end}\n{later_start},1e301\n", "-k", 1)["removed_count"] == 0
    assert ifvs.solve(f"start,end,comment\n0,{later_start}\n{end},1e301\n", "-k", 1)["removed_count"] == 1


@pytest.mark.parametrize("weights", [["1e-300", "1"], ["1." + "3" * 60, "2"]])
def test_weights_beyond_128_bits_are_rounded_within_the_stated_bound(ifvs, weights):
    result = ifvs.solve("".join(f"0,1,{weight}\n" for weight in weights), "-k", 0)
    assert result["exact"] is False
    error = abs(Fraction(result["removed_weight"]) - sum(map(Fraction, weights)))
    assert 0 < error <= result["error_bound"] < Decimal("1e-30")


HOUR = 3600
DAY = 24 * HOUR


@pytest.mark.parametrize(
    ("content", "options", "seconds"),
    [
        ("start,end\n2024-03-01T09:00:00.25Z,2024-03-01 11:00:00+01", "", Decimal("3599.75")),
        ("start,end\n2024-02-28,2024-03-01", "", 2 * DAY),
        ("start,end\n28.02.2024,1 Mar 2024 6:00 AM", "", 2 * DAY + 6 * HOUR),
        ("start,end\n1/2/2024,2/2/2024\n1/13/2024,1/13/2024", "", 31 * DAY),
        ("start,end\n1/2/2024,2/2/2024\n13/1/2024,13/1/2024", "", DAY),
        ("start,end\n1/2/2024,2/2/2024", "--date-order mdy", 31 * DAY),
        ("start,end\n1/1/2024,2/2/2024", "", 32 * DAY),
        ("start,end\n13/03/24,15/03/24", "", 2 * DAY),
        ("start,end\n24-03-13,24-03-15", "", 2 * DAY),
        ("start,end\n9:00 AM,12:30 pm", "", 3.5 * HOUR),
        ("start,end\n22:00,06:00", "", 8 * HOUR),
        ("start,end\n2024-05-06 22:00,06:00", "", 8 * HOUR),
        ("start,end\n1960-05-06 22:00,23:00", "", HOUR),
        ("date,start,end\n2024-05-06,25:00,26:00", "", HOUR),
        ("Start Date,Start Time,End Date,End Time\n5/13/2024,9:00,5/15/2024,8:00", "", 47 * HOUR),
        ("start,duration\n2024-05-06 22:00,1h 30m", "", 1.5 * HOUR),
        ("2024-01-15,09:00,10:00", "", HOUR),
        ("2024-01-15,09:00,2024-01-16,10:00", "", 25 * HOUR),
        ("Start Date,Time,End Date,Time\n2024-01-15,09:00,2024-01-15,11:00", "", 2 * HOUR),
        ("Name,Start,,End,\na,2024-01-15,09:00,2024-01-15,11:00", "", 2 * HOUR),
        ("start_date,start_hour,end_date,end_hour\n2024-01-15,9,2024-01-16,11", "", 26 * HOUR),
        ("Start Date,Start Time,End Date,End Time\n2024-01-15,,2024-01-15,", "", DAY),
        ("Date;Start;End\n15.01.2024;9.00;10.30", "", 1.5 * HOUR),
        ("date,start,end\n2024-01-15,0900,1030", "", 1.5 * HOUR),
        ("date,start,end\n2024-01-15,2355,5", "--date date", 600),
        ("date,start,end\n2024-01-15,1899-12-30 23:00:00,1899-12-30 01:00:00", "", 2 * HOUR),
        ("Date,Time,Duration (min)\n2024-01-15,09:00,90", "", 1.5 * HOUR),
        ("check-in,nights\n2024-01-15,3", "", 3 * DAY),
        ("Start,Duration (mm:ss)\n09:00:00,03:20", "", 200),
        ("Departure,Arrival\n09:00,10:00", "", HOUR),
        ("Departure,Arrival\n2024-01-17,2024-01-15", "", 2 * DAY),
        ("start,run\n2024-05-06 22:00,90.5", "--duration run", 90.5),
        ("start end\n2024-05-06 09:00 2024-05-06 01:00 PM", "", 4 * HOUR),
        ("date start end\n2024-05-06 09:00 13:00", "", 4 * HOUR),
        ("2024-05-06 09:00 2024-05-07 09:00", "", DAY),
        ("start,end\n2024-03-31 01:00,2024-03-31 04:00", "", 3 * HOUR),
        ("start,end\n2024-03-31 01:00,2024-03-31 04:00", "--timezone Europe/Berlin", 2 * HOUR),
        ("date,start,end\n2024-10-26,22:00,06:00", "--timezone Europe/Berlin", 9 * HOUR),
        ("start,end\n2024-10-27 02:50,2024-10-27 02:10", "--timezone Europe/Berlin", 20 * 60),
        ("start,end\n2024-07-01 12:00,2024-07-01T12:00Z", "--timezone Europe/Berlin", 2 * HOUR),
    ],
)
def test_times_give_the_right_length(ifvs, content, options, seconds):
    result = ifvs.solve(content, "-k", 0, "--weight-by-length", *options.split())
    assert (result["ends"], result["removed_weight"]) == ("half-open", seconds)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("start,end\n01/02/2024,03/02/2024", "--date-order"),
        ("start,end\n2023-02-28,2023-02-29", '"2023-02-29"'),
        ("start,end\n13/1/2024,14/1/2024\n1/13/2024,1/14/2024", "line 3"),
        ("start,end\n2024-07-01 12:00,2024-07-01T13:00Z", "--timezone"),
        ("start,end\n2024-07-01,2024-07-02\n2024-07-01,17", "line 3"),
        ("start,end\n2024-07-01,2024-07-02\n2024-07-01,2024-07-02\n9:00,10:00", "has no date"),
        ("start,duration\n2024-07-01 12:00,90", "--duration"),
        ("date,start,end\n,9:00,10:00", 'column 1 ("date") is empty'),
    ],
)
def test_doubtful_and_impossible_times_are_refused(ifvs, content, message):
    assert message in ifvs.refusal(content)


@pytest.mark.parametrize(("day", "warning"), [("2024-10-27", "ambiguous"), ("2024-03-31", "impossible")])
def test_times_that_a_clock_change_touches_are_warned_of(ifvs, day, warning):
    run = ifvs("solve", "-", "--timezone", "Europe/Berlin", stdin=f"start,end\n{day} 02:30,{day} 05:00\n")
    assert f"line 2: a clock change makes the time {warning}" in run.err


SHIFTS = "{},from,to,cost\n2024-05-06,22:00,06:00,8\n2024-05-07,05:00,13:00,9\n2024-05-07,13:10,21:00,4\n"


@pytest.mark.parametrize(
    ("column", "options", "weight"),
    [("Date", "", 8), ("day", "--date day", 8), ("date", "--gap 10m", 8), ("date", "--gap 601", 9)],
)
def test_a_night_shift_runs_into_the_next_day(ifvs, column, options, weight):
    assert ifvs.solve(SHIFTS.format(column), "-k", 1, *options.split())["removed_weight"] == weight


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (SHIFTS.format("day"), "add --date day"),
        ("Day,Start,End\nMon,09:00,10:00\n", "add --group Day"),
        ("date,start,end\n2024-01-15,9,11\n", "add --date date"),
        ("start,end\n2024-01-05,2024-01-05\n", "--ends closed"),
        ("start,end,cost\n1,5,$5\n2,6,€4\n", "line 3: the weight is in another currency"),
        ("start,end\n45365.375,45365.5\n45365.5,45366\n", "--ends half-open"),
        ("0,1,2\n10,20,5\n", "is read as a row"),
    ],
)
def test_what_may_have_been_meant_is_pointed_out(ifvs, content, note):
    assert note in ifvs("solve", "-", stdin=content).err
