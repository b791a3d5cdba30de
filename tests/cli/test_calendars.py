"""Expected times are worked out by hand, or for rules by dateutil."""

import datetime as dt
import random

import pytest
from dateutil.rrule import rrulestr

BERLIN = ";TZID=Europe/Berlin:"
OUTLOOK = """BEGIN:VTIMEZONE
TZID:W. Europe Standard Time
BEGIN:STANDARD
DTSTART:16010101T030000
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=-1SU;BYMONTH=10
END:STANDARD
BEGIN:DAYLIGHT
DTSTART:16010101T020000
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=-1SU;BYMONTH=3
END:DAYLIGHT
END:VTIMEZONE
"""


def calendar(*events, top=""):
    """An event's lines are parted by bars."""
    body = "".join("BEGIN:VEVENT\n" + event.replace("|", "\n") + "\nEND:VEVENT\n" for event in events)
    return f"BEGIN:VCALENDAR\n{top}{body}END:VCALENDAR\n".replace("\n", "\r\n")


def inspect(ifvs, text, *options):
    return ifvs("inspect", "-", "--json", "--limit", 10**4, *options, stdin=text)


def spans(ifvs, text, *options):
    """Without the year 2025, and without UTC."""
    rows = inspect(ifvs, text, *options).json["first_rows"]
    return [f"{row['start']} to {row['end']}".replace("2025-", "").replace(" UTC", "") for row in rows]


WEEKLY = f"UID:a|DTSTART{BERLIN}20250323T090000|DTEND{BERLIN}20250323T100000|RRULE:FREQ=WEEKLY;"
FIRST, SECOND, THIRD = "03-23 08:00 to 03-23 09:00", "03-30 07:00 to 03-30 08:00", "04-06 07:00 to 04-06 08:00"
MOVED = f"UID:a|RECURRENCE-ID{BERLIN}20250330T090000|DTSTART:20250331T120000Z|DURATION:PT2H"


@pytest.mark.parametrize(
    ("events", "expected"),
    [
        ([WEEKLY + "COUNT=3"], [FIRST, SECOND, THIRD]),
        ([WEEKLY + "UNTIL=20250406T070000Z"], [FIRST, SECOND, THIRD]),
        ([WEEKLY + "UNTIL=20250406T065959Z"], [FIRST, SECOND]),
        ([WEEKLY + "UNTIL=20250330"], [FIRST, SECOND]),
        ([WEEKLY + "UNTIL=20250322T225959Z"], []),
        (["DTSTART;VALUE=DATE:20250106|RRULE:FREQ=DAILY;BYHOUR=9,14;COUNT=2"], ["01-06 to 01-07", "01-07 to 01-08"]),
        (
            [f"DTSTART{BERLIN}20251025T023000|RRULE:FREQ=DAILY;UNTIL=20251026T011000Z"],
            ["10-25 00:30 to 10-25 00:30", "10-26 00:30 to 10-26 00:30"],
        ),
        ([WEEKLY + "COUNT=3|EXDATE:20250330T070000Z", MOVED], [FIRST, THIRD]),
        (
            [WEEKLY + "COUNT=2", MOVED, "UID:a|SEQUENCE:1|RECURRENCE-ID:20250330T070000Z|DTSTART:20250401T120000Z"],
            [FIRST, "04-01 12:00 to 04-01 12:00"],
        ),
        ([WEEKLY + "COUNT=3", "UID:a|RECURRENCE-ID;RANGE=THISANDFUTURE:20250330T070000Z|STATUS:CANCELLED"], [FIRST]),
        ([WEEKLY + "COUNT=1", WEEKLY + "COUNT=2"], [FIRST, FIRST, SECOND]),
        ([WEEKLY + "COUNT=2", WEEKLY + "COUNT=2"], [FIRST, SECOND]),
        ([WEEKLY + "COUNT=3|EXDATE:20250323T080000Z,20250406T070000Z"], [SECOND]),
        ([WEEKLY + "COUNT=3|EXDATE;VALUE=DATE:20250330"], [FIRST, THIRD]),
        ([WEEKLY + "COUNT=2|RDATE:20250330T070000Z,20250406T070000Z"], [FIRST, SECOND, THIRD]),
        ([WEEKLY + "COUNT=1|RDATE;VALUE=PERIOD:20250401T100000Z/PT5M"], [FIRST, "04-01 10:00 to 04-01 10:05"]),
        ([WEEKLY + "COUNT=2;BYDAY=MO"], [FIRST, "03-24 08:00 to 03-24 09:00"]),
        ([MOVED, WEEKLY + "COUNT=3"], [FIRST, "03-31 12:00 to 03-31 14:00", THIRD]),
        ([WEEKLY + "COUNT=3", MOVED + "|STATUS:CANCELLED"], [FIRST, THIRD]),
        (
            [WEEKLY + "COUNT=3", MOVED.replace("-ID", "-ID;RANGE=THISANDFUTURE")],
            [FIRST, "03-31 12:00 to 03-31 14:00", "04-07 12:00 to 04-07 14:00"],
        ),
        ([WEEKLY + "COUNT=3|STATUS:CANCELLED", MOVED], []),
        (["DTSTART;TZID=America/Los_Angeles:20250101T070000"], ["01-01 15:00 to 01-01 15:00"]),
        (["DTSTART;TZID=Eastern Standard Time:20250701T070000"], ["07-01 11:00 to 07-01 11:00"]),
        ([WEEKLY + "COUNT=3", WEEKLY + "COUNT=1|SEQUENCE:1"], [FIRST]),
        ([WEEKLY + "COUNT=1", WEEKLY + "COUNT=1"], [FIRST]),
        ([WEEKLY + "COUNT=1", "UID:a|DTSTART:20250330T070000Z|DURATION:PT1H"], [FIRST, SECOND]),
        ([f"DTSTART{BERLIN}20250329T120000|DURATION:P1D"], ["03-29 11:00 to 03-30 10:00"]),
        ([f"DTSTART{BERLIN}20250329T120000|DURATION:PT24H"], ["03-29 11:00 to 03-30 11:00"]),
        (
            [f"DTSTART{BERLIN}20250101T120000|DTEND;TZID=America/New_York:20250101T120000"],
            ["01-01 11:00 to 01-01 17:00"],
        ),
        (["DTSTART;TZID=/example.org/1/Europe/Berlin:20250101T120000"], ["01-01 11:00 to 01-01 11:00"]),
        (["DTSTART:20250101T120000|DURATION:PT1H"], ["01-01 12:00 to 01-01 13:00"]),
        (["DTSTART;VALUE=DATE:20250101", "DTSTART:20250102|DTEND:20250105"], ["01-01 to 01-02", "01-02 to 01-05"]),
        (["DTSTART:20250101|RRULE:FREQ=DAILY;UNTIL=20250103|EXDATE:20250102"], ["01-01 to 01-02", "01-03 to 01-04"]),
        (["DTSTART:202501\r\n 01|BEGIN:VALARM|DURATION:PT5M|END:VALARM"], ["01-01 to 01-02"]),
    ],
)
def test_occurrences(ifvs, events, expected):
    assert spans(ifvs, calendar(*events)) == expected


@pytest.mark.parametrize(
    "time", ["20250330T015959", "20250330T023000", "20250330T030000", "20251026T023000", "20251026T030000"]
)
def test_a_zone_that_the_file_defines_agrees_with_the_systems(ifvs, time):
    own = calendar(f'DTSTART;TZID="W. Europe Standard Time":{time}', top=OUTLOOK)
    assert spans(ifvs, own) == spans(ifvs, calendar(f"DTSTART{BERLIN}{time}"))


def test_all_day_events_are_in_the_home_zone(ifvs):
    events = "DTSTART:20250330", WEEKLY + "COUNT=1"
    assert spans(ifvs, calendar(*events))[1] == "03-29 23:00 to 03-30 22:00"
    assert 'taken to be in "Europe/Berlin"' in inspect(ifvs, calendar(*events)).err
    tokyo = calendar(*events, top="X-WR-TIMEZONE:Asia/Tokyo\n")
    assert spans(ifvs, tokyo)[1] == "03-29 15:00 to 03-30 15:00"
    assert spans(ifvs, tokyo, "--timezone", "UTC")[1] == "03-30 00:00 to 03-31 00:00"


def test_an_until_in_utc_ends_an_all_day_series_on_the_local_day(ifvs):
    text = calendar("DTSTART;VALUE=DATE:20250106|RRULE:FREQ=DAILY;UNTIL=20250107T230000Z")
    assert len(spans(ifvs, text, "--timezone", "Europe/Berlin")) == 3


def test_a_zone_belongs_to_its_own_calendar(ifvs):
    def with_offset(offset):
        rule = f"DTSTART:16010101T000000\nTZOFFSETFROM:{offset}\nTZOFFSETTO:{offset}"
        zone = f"BEGIN:VTIMEZONE\nTZID:Local\nBEGIN:STANDARD\n{rule}\nEND:STANDARD\nEND:VTIMEZONE\n"
        return calendar("DTSTART;TZID=Local:20250106T120000", top=zone)

    assert [span[:11] for span in spans(ifvs, with_offset("+0100") + with_offset("-0500"))] == [
        "01-06 11:00",
        "01-06 17:00",
    ]


def test_free_time_is_read_on_request(ifvs):
    text = calendar(WEEKLY + "COUNT=1|TRANSP:TRANSPARENT")
    assert (spans(ifvs, text), spans(ifvs, text, "--include-free")) == ([], [FIRST])
    assert "--include-free" in inspect(ifvs, text).err


def test_from_notes_only_what_still_runs(ifvs):
    text = calendar(WEEKLY + "COUNT=2")
    assert "still runs" in inspect(ifvs, text, "--from", "2025-03-23 09:30").err
    assert "still runs" not in inspect(ifvs, text, "--from", "2025-03-23 10:00").err


def test_steps_before_the_start_count_towards_the_limit(ifvs):
    sixty, hours = ",".join(map(str, range(60))), ",".join(map(str, range(24)))
    rule = f"FREQ=YEARLY;COUNT=2;BYDAY=MO,TU,WE,TH,FR,SA,SU;BYHOUR={hours};BYMINUTE={sixty};BYSECOND={sixty}"
    assert "repeat more than" in ifvs.refusal(calendar(f"DTSTART:20251231T000000Z|RRULE:{rule}"))


def test_the_window_takes_what_starts_in_it(ifvs):
    text = calendar(WEEKLY, "DTSTART:20250101T000000Z|DURATION:P200D")
    assert spans(ifvs, text, "--from", "2025-03-30 09:00", "--until", "2025-04-13 09:00") == [SECOND, THIRD]
    assert "--until" in ifvs.refusal(text, "--from", "2025-01-01")
    assert "later than --from" in ifvs.refusal(text, "--from", "2025-01-01", "--until", "2025-01-01")
    assert "--until takes a date" in ifvs.refusal(text, "--until", "01/02/2025")
    assert "are for calendars" in ifvs.refusal("start,end\n0,1\n", "--until", "2025-01-01")


def test_options_and_caps_follow_the_calendars_clock(ifvs):
    text = calendar(WEEKLY + "COUNT=2")
    assert spans(ifvs, text, "--where", "start>=2025-03-30T08:30") == [SECOND]
    caps = ifvs.write("start,end,cap\n2025-03-30 09:30,2025-03-30 09:45,0\n", "caps.csv")
    assert ifvs.solve(text, "-k", 1, "--caps", caps)["removed_rows"] == [2]


def test_a_rule_that_ended_before_the_window_is_not_expanded(ifvs):
    assert (
        spans(ifvs, calendar("DTSTART:20100101|RRULE:FREQ=YEARLY;BYWEEKNO=1;UNTIL=20120101"), "--from", "2025-01-01")
        == []
    )


def random_rule(rng):
    frequency = rng.choice(["YEARLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY", "MINUTELY"])

    def some(values):
        return ",".join(map(str, rng.sample(values, rng.randint(1, 3))))

    days = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"]
    is_long = frequency in ("YEARLY", "MONTHLY")
    parts = {
        "INTERVAL": rng.randint(2, 5),
        "WKST": rng.choice(days),
        "BYDAY": some([f"{n}{day}" for n in (1, 2, -1) for day in days] if is_long and rng.random() < 0.5 else days),
        "BYMONTH": some(range(1, 13)),
        "BYMONTHDAY": some([1, 2, 13, 28, 31, -1, -3]),
        "BYHOUR": some(range(24)),
        "BYMINUTE": some([0, 15, 30, 45]),
        "BYSETPOS": some([1, 2, -1]),
        "BYWEEKNO": some([1, 2, 20, 52, -1]),
        "BYYEARDAY": some([1, 60, 100, -1]),
    }
    foreign = ["BYWEEKNO", "BYYEARDAY"] * (frequency != "YEARLY") + ["BYMONTHDAY"] * (frequency == "WEEKLY")
    names = rng.sample([name for name in parts if name not in foreign], rng.randint(0, 3))
    return ";".join([f"FREQ={frequency}", *(f"{name}={parts[name]}" for name in names)])


def check_rule(ifvs, rule, first):
    """True if it is read."""
    days = 3 if "MINUTELY" in rule else 40 if "HOURLY" in rule else 1500
    last = first + dt.timedelta(days=days)
    text = calendar(f"DTSTART:{first:%Y%m%dT%H%M%S}|RRULE:{rule};UNTIL={last:%Y%m%dT%H%M%S}")
    result = inspect(ifvs, text, "--skip-bad-rows").json
    starts = [row["start"] for row in result["first_rows"]]
    if starts[1:] or (starts and "BYSETPOS" not in rule):  # dateutil may search for ever where nothing fits
        expected = {first, *rrulestr(rule, dtstart=first).replace(until=last)}
        assert starts == [f"{time:%Y-%m-%d %H:%M}" for time in sorted(expected)], (rule, first)
    return bool(starts)


def test_a_rule_is_expanded_as_by_dateutil_or_refused(ifvs):
    rng = random.Random(1)
    firsts = [dt.datetime(2024, 1, 1) + dt.timedelta(minutes=15 * rng.randrange(70_000)) for _ in range(80)]
    assert sum(check_rule(ifvs, random_rule(rng), first) for first in firsts) > 50


def test_a_line_may_list_any_number_of_exceptions(ifvs):
    days = ",".join(f"{dt.date(2020, 1, 1) + dt.timedelta(days):%Y%m%d}" for days in range(700))
    assert inspect(ifvs, calendar(f"DTSTART:20200101|RRULE:FREQ=DAILY;COUNT=702|EXDATE:{days}")).json["count"] == 2


def test_what_takes_no_time_is_left_out_with_a_note(ifvs):
    text = calendar(
        WEEKLY + "|SUMMARY:Off|STATUS:CANCELLED", "DTSTART:20250101|TRANSP:TRANSPARENT", top="BEGIN:VTODO\nEND:VTODO\n"
    )
    run = inspect(ifvs, text)
    assert run.json["count"] == 0
    assert all(words in run.err for words in ('line 4, event "Off": left out a cancelled', "free time", "to-dos"))


def test_properties_are_columns(ifvs):
    series = WEEKLY + "COUNT=2|SUMMARY:=Jour\\, fixe|LOCATION:A|X-PRICE:2"
    text = calendar(series, "UID:b|DTSTART:20250330T070000Z|DURATION:PT1H|LOCATION:A|X-PRICE:5")
    options = "-k", 1, "--group", "location", "--together", "uid", "--weight", "x-price", "--removed", "out.csv"
    assert ifvs.solve(text, *options)["removed_ids"] == ["=Jour, fixe"] * 2
    assert (
        ifvs.read("out.csv").splitlines()[2] == b'"\'=Jour, fixe",2025-03-30T09:00+02:00,2025-03-30T10:00+02:00,A,a,2'
    )
    assert "ends in .csv or .xlsx" in ifvs.refusal(text, "--kept", "kept.ics")


@pytest.mark.parametrize(
    ("event", "message"),
    [
        ("SUMMARY:x", 'line 2, event "x": it has no DTSTART'),
        ("DTSTART:20250230T090000", '"DTSTART:20250230T090000" cannot be read'),
        ("DTSTART:20250201T090000|DURATION:1H", "cannot be read"),
        ("DTSTART:20250201T090000|DTEND:20250201T080000", "is before the start"),
        ("DTSTART;TZID=Nowhere:20250201T090000", 'the zone "Nowhere"'),
        ("DTSTART:20250201|RRULE:FREQ=OFTEN;COUNT=2", "cannot be read"),
        ("DTSTART:20250201|RRULE:FREQ=DAILY;INTERVAL=65537;COUNT=2", "cannot be read"),
        ("DTSTART:20250201|RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=2", "no day fits"),
    ],
)
def test_an_unreadable_event_is_a_bad_row(ifvs, event, message):
    text = calendar(event, "DTSTART:20250101T090000")
    assert message in ifvs.refusal(text)
    assert ifvs.solve(text, "--skip-bad-rows")["skipped_rows"] == [2]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (calendar("DTSTART:20250101T000000|RRULE:FREQ=SECONDLY;UNTIL=20300101"), "more than 1000000 times"),
        (calendar("DTSTART:20250101T000000|RRULE:FREQ=SECONDLY;COUNT=999999999"), "more than 1000000 times"),
        (calendar(*["DTSTART:20250101|RRULE:FREQ=MONTHLY;INTERVAL=12;BYMONTH=2;UNTIL=20250301"] * 99), "more than"),
        (calendar("DTSTART:20250101|RRULE:FREQ=YEARLY;UNTIL=99991231"), "--until"),
        (calendar("DTSTART:20250101")[:-20], "line 4"),
        (calendar("DTSTART:20250101").removesuffix("END:VCALENDAR\r\n"), "cut short"),
        ("BEGIN:VCALENDAR\n" * 2000, "nests more than 1000 deep"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_is_cut_short_or_runs_away_is_refused(ifvs, text, message):
    assert message in ifvs.refusal(text, "--skip-bad-rows")
