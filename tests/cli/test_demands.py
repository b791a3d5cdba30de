"""--demand, --together, --days and --time-limit."""

import datetime as dt
import itertools
import json
import random
from decimal import Decimal

import pytest

PARTIES = "party,start,end,seats,cost\na,18:00,20:00,6,70\nb,19:00,21:00,5,50\nc,19:30,20:30,5,50\n"
COURSES = "course,days,start,end\nAlgebra,MWF,09:00,09:50\nBotany,TR,09:00,10:15\nChemistry,MW,09:30,10:45\n"
TERM = "Course,Day,Start Date,End Date,Start Time,End Time\n"


def hard_rows(count=3000):
    rng = random.Random(1)
    starts = [rng.randrange(count) for _ in range(count)]
    rows = [f"{start},{start + rng.randrange(300)},{rng.randint(1, 999)},{rng.randint(1, 99)}\n" for start in starts]
    return "start,end,weight,size\n" + "".join(rows)


def test_the_load_and_not_the_count_meets_the_cap(ifvs):
    result = ifvs.solve(PARTIES, "-k", 10, "--demand", "seats")
    assert result["removed_rows"] == [1]
    assert (result["optimal"], result["lower_bound"], result["peak_overlap"]) == (True, 70, 16)


def test_demands_and_limits_may_be_decimals(ifvs):
    rows = "start,end,cores\n0,9,0.1\n0,9,0.2\n0,9,0.25\n"
    assert ifvs.solve(rows, "-k", "0.3", "--demand", "cores")["removed_rows"] == [3]
    assert ifvs.solve(rows, "-k", "0.5499", "--demand", "cores")["max_overlap"] == Decimal("0.5499")
    assert ifvs.solve(rows, "-k", "1.1", "--demand", "2*cores")["removed_count"] == 0
    caps = ifvs.write("start,end,cap\n5,6,0.125\n", "caps.csv")
    assert ifvs.solve(rows, "-k", 1, "--caps", caps, "--demand", "cores")["removed_rows"] == [2, 3]
    assert ifvs("cover", "input.csv", "-m", "0.25", "--demand", "cores", "--json").json["removed_rows"] == [1, 2]
    assert "--demand" in ifvs.refusal(rows, "-k", "0.3")


@pytest.mark.parametrize(
    ("cell", "message"), [("-1", "negative"), ("", "empty"), ("big", "big"), ("1e-30", "too many digits")]
)
def test_a_bad_demand_is_refused(ifvs, cell, message):
    assert message in ifvs.refusal(f"start,end,size\n0,1,5\n0,1,{cell}\n", "--demand", "size")


def test_links_cross_groups_and_an_empty_cell_links_nothing(ifvs):
    rows = "pair,room,start,end,cost\np,A,0,5,2\np,B,0,5,2\n,A,0,5,3\n,B,0,5,3\n,C,0,5,1\n"
    assert ifvs.solve(rows, "-k", 1, "--group", "room", "--together", "pair")["removed_rows"] == [1, 2]
    rows = rows.replace("B,0,5,3", "B,7,9,3")
    assert ifvs.solve(rows, "-k", 1, "--group", "room", "--together", "pair")["removed_rows"] == [3]


def test_links_hold_across_the_chunks_of_a_large_file(ifvs):
    count = 30_000
    rows = [f"read{i % count},{10 * i},{10 * i + 5}\n" for i in range(2 * count)]
    result = ifvs.solve("pair,start,end\n" + "".join(rows) + "x,0,1\nx,1,2\n", "-k", 1, "--together", "pair")
    assert result["removed_rows"] == [2 * count + 1, 2 * count + 2]
    result = ifvs.solve("pair,start,end\n" + "".join(rows) + "read7,70,71\n", "-k", 1, "--together", "pair")
    assert result["removed_rows"] == [8, count + 8, 2 * count + 1]


def test_only_rows_without_demands_have_lanes(ifvs):
    def lanes(*options):
        lines = ifvs("solve", ifvs.write(PARTIES), "-q", "--annotate", "-", *options).out.splitlines()
        return [line.split(",")[-1] for line in lines[1:]]

    assert lanes("-k", 3, "--together", "party") == ["1", "2", "3"]
    assert lanes("-k", 30, "--demand", "seats") == ["", "", ""]


def test_pins_that_take_too_much_are_named(ifvs):
    rows = ifvs.write("start,end,size,fixed\n0,5,6,1\n3,9,4.5,1\n")
    assert "they take 10.5" in ifvs("solve", rows, "-k", 10, "--demand", "size", "--pin", "fixed", status=1).err


def test_a_course_is_kept_or_removed_whole(ifvs):
    result = ifvs.solve(COURSES, "-k", 1, "--days", "days")
    assert (result["count"], result["removed_count"], result["removed_weight"], result["kept_weight"]) == (3, 1, 1, 2)
    assert "--days days" in ifvs.refusal(COURSES)
    assert "not a list of weekdays" in ifvs.refusal(COURSES + "Online,TBA,09:00,10:00\n", "--days", "days")


def test_a_night_goes_on_into_the_next_day_and_the_next_week(ifvs):
    def clashes(other):
        return ifvs.solve(f"days,start,end\nSun,23:00,02:00\n{other}\n", "-k", 1, "--days", "days")["removed_count"]

    assert [clashes(row) for row in ("Mon,01:00,03:00", "Mon,02:00,03:00", "Sun,01:00,03:00")] == [1, 0, 0]


def test_a_period_of_the_caps_holds_on_each_day(ifvs):
    rows = "room,days,start,end\nA,TF,12:00,13:00\nB,TF,12:00,13:00\nA,MF,14:00,15:00\n"
    caps = ifvs.write("room,start,end,cap\nA,12:30,13:30,0\n", "caps.csv")
    assert ifvs.solve(rows, "-k", 1, "--days", "days", "--group", "room", "--caps", caps)["removed_rows"] == [1]


def test_meetings_follow_the_clocks_of_their_zone(ifvs):
    rows = TERM + "A,Mon,2025-10-20,2025-11-03,09:00,10:00\nB,Mon,2025-11-03,2025-11-03,08:00,09:00\n"
    result = ifvs.solve(rows, "-k", 1, "--days", "Day", "--timezone", "Europe/Berlin", "--weight-by-length")
    assert (result["removed_count"], result["kept_weight"]) == (0, 4 * 3600)


def test_a_row_that_never_meets_gets_a_note(ifvs):
    rows = ifvs.write(TERM + "A,Fri,2025-09-01,2025-09-03,09:00,10:00\n")
    run = ifvs("solve", rows, "-k", 0, "--days", "Day", "--json")
    assert run.json["removed_count"] == 0
    assert "never meets" in run.err


@pytest.mark.parametrize("seed", range(12))
def test_timetables_agree_with_a_calendar(ifvs, seed):
    rng = random.Random(seed)
    rows, slots, weights = [], [], []
    for _ in range(8):
        first = dt.date(2025, 9, 1) + dt.timedelta(rng.randrange(10))
        dates = [first + dt.timedelta(day) for day in range(rng.randint(1, 12))]
        days, hour, hours = rng.sample(range(7), rng.randint(1, 4)), rng.randint(9, 11), rng.randint(1, 2)
        weights.append(rng.randint(1, 9))
        names = "/".join(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"][day] for day in days)
        rows.append(f"c,{names},{first},{dates[-1]},{hour}:00,{hour + hours}:00,{weights[-1]}\n")
        slots.append({(date, hour + h) for date in dates if date.weekday() in days for h in range(hours)})
    subsets = (kept for size in range(9) for kept in itertools.combinations(range(8), size))
    free = (kept for kept in subsets if all(not slots[a] & slots[b] for a, b in itertools.combinations(kept, 2)))
    options = ["-k", 1, "--days", "Day"]
    result = ifvs.solve(TERM.replace("\n", ",weight\n") + "".join(rows), *options, "--certificate", "proof.json")
    assert result["kept_weight"] == max(sum(weights[i] for i in kept) for kept in free)
    assert ifvs("verify", "input.csv", "proof.json", *options, "--json").json["lower_bound"] <= result["lower_bound"]


def test_verify_says_what_the_prices_prove(ifvs):
    ifvs.solve(PARTIES, "-k", 10, "--demand", "seats", "--certificate", "proof.json")
    check = ["verify", "input.csv", "proof.json", "--demand", "seats"]
    # The relaxation keeps a, and four fifths of b, worth 110 of 170.
    found = ifvs(*check, "--json").json
    assert (found["checked"], found["lower_bound"], found["gap"]) == ("feasibility and a bound", 60, 10)
    assert "Optimality was not checked" in ifvs(*check).out
    assert "--demand" in ifvs(*check[:3], status=2).err

    proof = json.loads(ifvs.read("proof.json"))
    assert proof["format_version"] == 3
    for change, fault in [
        ({"lower_bound": 71}, "lower_bound"),
        ({"lower_bound": 69}, "optimal"),
        ({"removed_rows": [2]}, "not feasible"),
    ]:
        ifvs.write(json.dumps(proof | change), "proof.json")
        assert fault in ifvs(*check, status=1).err

    ifvs.solve(PARTIES, "-k", 11, "--demand", "seats", "--certificate", "proof.json")
    assert "feasible and optimal" in ifvs(*check).out


def test_an_answer_that_is_not_proved_says_so(ifvs):
    options = ["-k", 3000, "--demand", "size", "--time-limit", "0.2"]
    result = ifvs.solve(hard_rows(), *options, "--certificate", "proof.json")
    assert not result["optimal"]
    assert result["lower_bound"] < result["removed_weight"]
    assert ifvs("verify", "input.csv", "proof.json", *options[:4], "--json").json["gap"] > 0
    assert "not proved optimal" in ifvs("solve", "input.csv", *options).out
    ifvs("report", "input.csv", *options, "-o", "load.svg")
    assert b"Not proven optimal" in ifvs.read("load.svg")


def test_the_report_draws_the_load(ifvs):
    ifvs("report", ifvs.write(PARTIES), "-k", "1.05", "--demand", "0.1*seats", "-o", "load.svg")
    figure = ifvs.read("load.svg").decode()
    assert all(text in figure for text in ("Peak load", "1.6 → 1", "against a cap of 1.05", "Proven optimal"))
    assert "lane" not in figure


@pytest.mark.parametrize("command", ["curve", "explain", "enumerate", "trace", "solve --sorted"])
@pytest.mark.parametrize("option", ["--demand", "--together", "--days"])
def test_commands_without_a_search_say_so(ifvs, command, option):
    assert option in ifvs(*command.split(), ifvs.write(PARTIES), option, "seats", status=2).err


def test_near_equal_ratios_get_the_true_optimum(ifvs):
    """Meet in the middle gives 57,007,613. A solver that trusts its tolerances removes one more."""
    demands = [
        12000940, 8000279, 6000218, 3001678, 11001382, 10000443, 12001370, 7001650, 7000480, 7001329, 2001033, 6001580,
        5000770, 13001821, 8001754, 2000191, 1001005, 6000578, 3000052, 5000923, 13001575, 14000247, 8001645, 14001810,
        12001692,
    ]  # fmt: skip
    rows = "start,end,d,w\n" + "".join(f"0,1,{demand},{demand // 2}\n" for demand in demands)
    result = ifvs.solve(rows, "--demand", "d", "--weight", "w", "-k", 81011209)
    assert (result["removed_weight"], result["optimal"]) == (57007613, True)
