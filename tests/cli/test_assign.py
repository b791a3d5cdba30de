"""ifvs assign, and named resources in verify, inspect and report. The optima are small enough to work out by eye."""

import csv
import io
import json
import xml.etree.ElementTree as ET
from decimal import Decimal
from pathlib import Path

import pytest

GUESTS = "name,start,end,guests,weight\nduo,1,4,2,300\ntrio,2,5,3,420\nfamily,3,6,4,600\nsolo,1,2,1,150\n"
MATCH = ("--resources", "rooms.csv", "--match", "guests<=beds")
BOOKED = "id,start,end,weight,room,locked,fuss\na,1,2,200,11,yes,1\nb,4,5,200,12,,30\nc,7,8,200,12,,1\nnew,2,4,150,,,\n"


def assign(ifvs, rows, *options, rooms="room,beds\nGarden,2\nLoft,4\n", status=0):
    ifvs.write(rooms, "rooms.csv")
    run = ifvs("assign", ifvs.write(rows), "--json", *options, status=status)
    return run.json if status == 0 else run.err


def test_rows_get_the_resources_that_they_match(ifvs):
    result = assign(ifvs, GUESTS, *MATCH)
    assert result["assignment"] == ["Garden", None, "Loft", "Loft"]
    assert (result["cost"], result["lower_bound"], result["optimal"]) == (420, 420, True)
    assert (result["resource_count"], result["moved_count"], result["removed_ids"]) == (2, 0, ["trio"])
    assert result.keys() >= ifvs.solve(GUESTS).keys()


@pytest.mark.parametrize(
    ("cell", "resource", "cost"),
    [
        ("a:3; b:2 ;c:4", "b", 2),
        ('"a:3,b:2"', "b", 2),
        ("a:0.5|b:1", "a", Decimal("0.5")),
        ('"101:5,102"', "102", 0),
        ('"[""a:1"", ""b""]"', "b", 0),
        ("a:11", None, 10),
    ],
)
def test_a_cell_lists_places_and_their_costs(ifvs, cell, resource, cost):
    result = assign(ifvs, f"start,end,weight,may\n0,1,10,{cell}\n", "--allowed", "may")
    assert (result["assignment"], result["cost"]) == ([resource], cost)


def test_a_listed_name_may_hold_a_comma_or_a_colon(ifvs):
    rows = 'start,end,may\n0,1,"Hall, East; B:12"\n0,1,"B:12:0.25"\n'
    result = assign(ifvs, rows, "--allowed", "may", "--resources", "rooms.csv", rooms='resource\n"Hall, East"\nB:12\n')
    assert (result["assignment"], result["cost"]) == (["Hall, East", "B:12"], Decimal("0.25"))


def test_costs_follow_the_decimal_mark_of_the_file(ifvs):
    assert assign(ifvs, "start;end;weight;may\n0;1;9,5;a:2,5\n", "--allowed", "may")["cost"] == Decimal("2.5")


@pytest.mark.parametrize(
    "rooms",
    [
        "room\nGarden Room\nLoft\n",
        "Rooms of the house\nvan,colour\nGarden Room,room\nLoft,name\n",
        "\ufeffsize;Resource\r\n2;Garden Room\r\n4;Loft\r\n",
        '[{"name": "Garden Room"}, {"name": "Loft"}]',
        "# ours\nresource\tcount\nGarden Room\t\nLoft\t1\n",
    ],
)
def test_the_resources_are_read_as_any_table_is(ifvs, rooms):
    result = assign(ifvs, "start,end\n0,1\n0,1\n0,1\n", "--resources", "rooms.csv", rooms=rooms)
    assert sorted(result["assignment"], key=str) == ["Garden Room", "Loft", None]


def test_counts_follow_the_rules_of_caps(ifvs):
    rooms = "resource,start,end,count\nRed,,,2\nRed,3,4,0\nBlue,5,9,1\n,9,9,0\n"
    rows = "start,end,weight\n0,2,1\n0,2,2\n0,2,4\n2,3,8\n4,6,16\n5,6,32\n9,9,64\n9,9,128\n"
    result = assign(ifvs, rows, "--resources", "rooms.csv", rooms=rooms)
    assert (result["removed_rows"], result["unsuited_rows"]) == ([1, 4, 5, 7], [4, 5])
    assert result["assignment"][-1] == "Blue"  # its own period wins over the line for all


def test_a_demand_takes_that_much_of_one_resource(ifvs):
    rows = "start,end,size,weight\n0,1,1.5,5\n0,1,1.5,6\n0,1,1,7\n"
    rooms = "resource,count\na,2\nb,2\n"
    assert assign(ifvs, rows, "--resources", "rooms.csv", "--demand", "size", rooms=rooms)["removed_rows"] == [1]


@pytest.mark.parametrize(
    ("options", "cost", "moved"),
    [
        ((), 0, [2]),
        (("--move-cost", "1"), 1, [2]),
        (("--move-cost", "500"), 150, []),
        (("--move-cost", "2*fuss"), 60, [2]),
    ],
)
def test_rows_move_only_if_that_pays(ifvs, options, cost, moved):
    result = assign(ifvs, BOOKED, "--current", "room", "--pin", "locked", *options)
    assert (result["cost"], result["moved_rows"], result["assignment"][0]) == (cost, moved, "11")


def test_a_column_of_move_costs_is_not_taken_for_the_weight(ifvs):
    rows = "start,end,room,move_cost\n0,1,a,50\n0,1,a,70\n"
    assert assign(ifvs, rows, "--current", "room", "--move-cost", "move_cost")["cost"] == 1


def test_whole_numbers_with_a_fraction_name_the_same_resource(ifvs):
    rows = "start,end,room\n0,1,11.0\n0,1,NA\n"
    result = assign(ifvs, rows, "--current", "room", "--resources", "rooms.csv", rooms="room\n11\n12\n")
    assert (result["assignment"], result["moved_count"]) == (["11", "12"], 0)


@pytest.mark.parametrize(
    ("row", "test", "resource", "suits"),
    [
        ("9", "<=", "10", True),
        ("1.0", "=", "1", True),
        ("C", "<=", "E", True),
        ("F", "<=", "E", False),
        ("", "<=", "1", True),
        ("1", "<=", "", False),
        ("x", "!=", "", True),
        ("2026-07-01", ">=", "2026-06-30 12:00", True),
    ],
)
def test_a_match_compares_values_or_else_text(ifvs, row, test, resource, suits):
    options = ("--resources", "rooms.csv", "--match", f"need {test} has")
    result = assign(ifvs, f"start,end,need\n0,1,{row}\n", *options, rooms=f"resource,has\nr,{resource}\n")
    assert result["assignment"] == ["r" if suits else None]


def test_meetings_share_one_resource_and_pay_for_it_once(ifvs):
    rows = "days,start,end,weight,rooms\nMW,09:00,10:00,9,Hall:1;Lab:2\nM,09:00,10:00,7,Hall\nT,09:00,10:00,6,Lab\n"
    result = assign(ifvs, rows, "--days", "days", "--allowed", "rooms")
    assert (result["assignment"], result["cost"]) == (["Lab", "Hall", "Lab"], 2)


def test_the_fewest_nameless_resources_are_the_peak(ifvs):
    result = assign(ifvs, GUESTS, "--fewest")
    assert (result["resource_count"], result["lower_bound"], set(result["assignment"])) == (3, 3, {"1", "2", "3"})


def test_omitted_rows_keep_their_places_in_the_assignment(ifvs):
    assert assign(ifvs, GUESTS, *MATCH, "--where", "guests!=3")["assignment"] == ["Garden", None, "Loft", "Loft"]


@pytest.mark.parametrize(
    ("rows", "options", "status", "words"),
    [
        ("start,end,a\n0,1,loft\n2,3,loft\n", ("--allowed", "a", *MATCH[:2]), 2, 'row 1 (and 1 more) allows "loft"'),
        ("start,end,a\n0,1,Attic\n", ("--current", "a", *MATCH[:2]), 2, 'row 1 has "Attic", which is not in rooms.csv'),
        ("start,end,a\n0,1,x:cheap\n", ("--allowed", "a"), 2, "must be followed by a cost"),
        ("start,end,a\n0,1,x:-1\n", ("--allowed", "a"), 2, "negative cost"),
        ("start,end,a\n0,1,x:1;x:2\n", ("--allowed", "a"), 2, "two costs"),
        ("start,end,a\n0,1,none\n", ("--allowed", "a"), 2, "an empty cell allows all"),
        ("start,end,guests\n0,1,many\n", MATCH, 2, 'row 1 has "many"'),
        (GUESTS, (*MATCH[:3], "guests<=size"), 2, '"size"'),
        (GUESTS, (*MATCH[:3], "size<=beds"), 2, '"size"'),
        (GUESTS, (*MATCH[:3], "beds"), 2, "is not a test"),
        (GUESTS, MATCH[2:], 2, "needs --resources"),
        (GUESTS, (*MATCH, "--group", "name"), 2, "groups would share them"),
        (GUESTS, (*MATCH, "-k", "2"), 2, "a count"),
        (GUESTS, (*MATCH, "--move-cost", "1"), 2, "needs --current"),
        (GUESTS, (), 2, "needs resources"),
        (GUESTS, (*MATCH, "--fewest"), 1, "no answer exists"),
        (
            "start,end,a,p\n0,1,x,1\n5,6,x,1\n1,2,x,1\n",
            ("--current", "a", "--pin", "p"),
            1,
            'row 1 and row 3 are pinned to "x"',
        ),
    ],
)
def test_what_cannot_be_done_is_refused_with_the_reason(ifvs, rows, options, status, words):
    assert words in assign(ifvs, rows, *options, status=status)


@pytest.mark.parametrize(
    ("rooms", "words"),
    [
        ("11\n12\n", "no header"),
        ("Garden,2\nLoft,4\n", "no header"),
        ("room,beds\n", "has no resources"),
        ("count,room,beds\n2,Loft,4\n", "does not hold names"),
        ("room,beds\n,4\nLoft,2\n", "has no name"),
        ("room,beds,count\nLoft,4,1.5\n", "whole number"),
        ("room,beds,start,end\nLoft,4,,\nLoft,2,1,2\n", 'has both "4" and "2"'),
    ],
)
def test_a_doubtful_table_of_resources_is_refused(ifvs, rooms, words):
    assert words in assign(ifvs, GUESTS, *MATCH, rooms=rooms, status=2)


@pytest.mark.parametrize(
    ("rooms", "words"),
    [
        ("Garden\nLoft\n", "taken as the header"),
        ("room,capacity\nLoft,4\n", '"capacity" is not used'),
        ("room,start,end,count\nLoft,1,2,0\n", "never available"),
        ("room\nLoft\nLoft\n", "give one line a count"),
    ],
)
def test_a_table_that_may_not_say_what_was_meant_gets_a_note(ifvs, rooms, words):
    assert words in ifvs("assign", ifvs.write(GUESTS), "--resources", ifvs.write(rooms, "rooms.csv")).err


def test_a_resource_with_no_value_to_match_gets_a_note(ifvs):
    ifvs.write("room,beds\nGarden,n/a\nLoft,4\n", "rooms.csv")
    assert '"Garden" has no "beds"' in ifvs("assign", ifvs.write(GUESTS), *MATCH).err


def test_of_two_rows_that_cost_the_same_the_new_one_goes(ifvs):
    options = ("--current", "room", "--move-cost", "2", "--json")
    assert ifvs("assign", ifvs.examples / "booked.csv", *options).json["removed_ids"] == ["Evans"]


def test_annotated_rows_can_be_the_next_input(ifvs):
    rooms = 'room\n"Hall, ""East"""\n'
    assign(ifvs, GUESTS, *MATCH[:2], "--annotate", "plan.csv", rooms=rooms)
    first = ifvs.read("plan.csv")
    assert [row["ifvs_resource"] for row in csv.DictReader(io.StringIO(first.decode()))] == [
        "",
        "",
        *['Hall, "East"'] * 2,
    ]
    ifvs("assign", "plan.csv", *MATCH[:2], "--current", "ifvs_resource", "--annotate", "again.csv")
    assert ifvs.read("again.csv") == first


def test_names_stay_text_in_every_output(ifvs):
    ifvs.write('[{"start": 0, "end": 1, "may": ["=1+<b>"]}]', "in.json")
    ifvs("assign", "in.json", "--allowed", "may", "--annotate", "out.json")
    assert json.loads(ifvs.read("out.json"))[0]["ifvs_resource"] == "=1+<b>"
    assign(ifvs, "start,end,may\n0,1,=1+<b>\n", "--allowed", "may", "--annotate", "out.csv")
    assert ifvs.read("out.csv").endswith(b",kept,'=1+<b>\n")
    ifvs("report", "input.csv", "--allowed", "may", "-o", "out.html")
    assert b"<b>" not in ifvs.read("out.html")


def test_a_name_is_written_in_the_bytes_of_the_rows(ifvs):
    assign(
        ifvs, "id,start,end\ncafé,0,1\n".encode("cp1252"), *MATCH[:2], "--annotate", "out.csv", rooms="room\nSalón\n"
    )
    assert ifvs.read("out.csv").decode("cp1252").endswith("café,0,1,kept,Salón\n")


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        (GUESTS, MATCH),
        (GUESTS, ("--fewest",)),
        (GUESTS, (*MATCH, "--where", "guests!=2", "--weight", "weight*0.01")),
        (BOOKED, ("--current", "room", "--pin", "locked", "--move-cost", "0.5")),
        ("days,start,end,a\nMW,09:00,10:00,x\nW,09:00,10:00,x\n", ("--days", "days", "--allowed", "a")),
    ],
)
def test_a_certificate_proves_the_optimum(ifvs, rows, options):
    assign(ifvs, rows, *options, "--certificate", "proof.json")
    verdict = ifvs("verify", "input.csv", "proof.json", *options, "--json").json
    assert (verdict["valid"], verdict["checked"], verdict["gap"]) == (True, "optimality", 0)


@pytest.mark.parametrize(
    ("forgery", "words"),
    [
        ({"assignment": ["Loft", None, "Loft", "Loft"]}, '"Loft" holds 2'),
        ({"assignment": ["Garden", None, "Garden", "Loft"]}, "may not use"),
        ({"assignment": ["Attic", None, "Loft", "Loft"]}, "not there"),
        ({"assignment": ["Garden"]}, "each row"),
        ({"cost": 400}, "should be 420"),
        ({"lower_bound": 421}, "should be 420"),
        ({"lower_bound": 400}, "should be 420"),
        ({"removed_rows": [1]}, "removed_rows"),
        ({"moved_count": 1}, "moved_count"),
        ({"resource_count": 1}, "resource_count"),
        ({"resource_prices": [{"resources": ["Loft"], "prices": [{"row": 1, "price": -1}]}]}, "a price"),
    ],
)
def test_a_forged_certificate_is_rejected(ifvs, forgery, words):
    assign(ifvs, GUESTS, *MATCH, "--certificate", "proof.json")
    ifvs.write(json.dumps(json.loads(ifvs.read("proof.json")) | forgery), "forged.json")
    assert words in ifvs("verify", "input.csv", "forged.json", *MATCH, status=1).err


def test_a_stored_certificate_of_format_5_verifies(ifvs):
    options = (
        "--resources",
        ifvs.examples / "guest_rooms.csv",
        "--match",
        "guests<=beds",
        "--weight",
        "price",
        "--json",
    )
    assert (
        ifvs("verify", ifvs.examples / "guests.csv", Path(__file__).with_name("stored") / "guests.json", *options).json[
            "gap"
        ]
        == 0
    )


def test_without_prices_only_feasibility_is_shown(ifvs):
    assign(ifvs, GUESTS, *MATCH, "--certificate", "proof.json")
    ifvs.write(json.dumps(json.loads(ifvs.read("proof.json")) | {"resource_prices": []}), "weak.json")
    assert "a gap of 420" in ifvs("verify", "input.csv", "weak.json", *MATCH).out
    assert "give verify the same --resources" in ifvs("verify", "input.csv", "proof.json", status=2).err


def test_inspect_shows_how_the_resources_were_read(ifvs):
    ifvs.write("room,beds,start,end,count\nGarden,2,,,\nLoft,4,,,2\nLoft,,5,6,0\n", "rooms.csv")
    lines = ifvs("inspect", ifvs.write(GUESTS), *MATCH, "--json").json["resources"]
    assert [(line["resource"], line["count"], line["rows_allowed"], line.get("start")) for line in lines] == [
        ("Garden", 1, 2, None),
        ("Loft", 2, 4, None),
        ("Loft", 0, 4, 5),
    ]


def test_the_figure_has_a_line_for_each_resource_with_closures_and_moves(ifvs):
    ifvs.write("room,start,end,count\n11,,,\n12,,,\n13,1,2,0\n", "rooms.csv")
    ifvs("report", ifvs.write(BOOKED), "--current", "room", "--pin", "locked", *MATCH[:2], "-o", "plan.svg")
    shapes = list(ET.fromstring(ifvs.read("plan.svg")).iter())
    assert [shape.text for shape in shapes if shape.get("class") == "context end"] == ["11", "12", "13"]
    styles = [shape.get("class") for shape in shapes]
    assert [styles.count(style) for style in ("closed", "moved", "former")] == [2, 2, 2]  # one of each is the key's
