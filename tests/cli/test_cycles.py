"""check, and explain and report for graphs."""

import random
import xml.etree.ElementTree as ET

import pytest

TANGLED = "digraph { a -> b -> c -> d -> a; c -> a; d -> e; x -> y -> x; z -> z }"


def test_check_lists_each_tangle_with_a_shortest_cycle(ifvs):
    found = ifvs("check", ifvs.write(TANGLED, "g.dot"), "--json", status=1).json["conflicts"]
    assert [(each["ids"], each["cycle"]) for each in found] == [
        (["a", "b", "c", "d"], ["a", "b", "c"]),
        (["x", "y"], ["x", "y"]),
        (["z"], ["z"]),
    ]
    assert "a -> b -> c -> a" in ifvs("check", "g.dot", status=1).out
    assert ifvs("check", "g.dot", "-q", status=1).out == ""
    assert ifvs("check", ifvs.write("a -> b -> c\na -> c\n", "dag.txt"), "--json").json["conflicts"] == []
    assert ifvs("check", "dag.txt", "--undirected", status=1).out.endswith("a - b - c - a\n")


def test_check_of_one_long_cycle_and_many_tangles_stays_short(ifvs):
    lines = [f"{v} {(v + 1) % 50_000}\n" for v in range(50_000)] + [f"a{i} b{i}\nb{i} a{i}\n" for i in range(500)]
    assert len(ifvs("check", ifvs.write("".join(lines), "g.edges"), "--directed", status=1).out) < 2500


@pytest.mark.parametrize("seed", range(8))
def test_check_finds_the_overloads_that_counting_each_point_does(ifvs, seed):
    draw = random.Random(seed)
    rows = [
        (draw.choice("AB"), at, at + draw.randint(0, 6), draw.randint(0, 3)) for at in draw.choices(range(40), k=40)
    ]
    ifvs.write("room,start,end,size\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))
    ifvs.write("room,start,end,cap\nA,10,20,1\n", "caps.csv")
    expected = []
    for room in dict.fromkeys(row[0] for row in rows):
        for at in range(50):
            over = {i + 1: size for i, (its, start, end, size) in enumerate(rows) if its == room and start <= at < end}
            if sum(over.values()) <= (1 if room == "A" and 10 <= at < 20 else 3):
                continue
            if not expected or (expected[-1]["group"], expected[-1]["end"]) != (room, at):
                expected.append({"group": room, "start": at, "peak_overlap": 0, "rows": []})
            last = expected[-1]
            inside = sorted({*last["rows"], *(row for row, size in over.items() if size)})
            last |= {"end": at + 1, "peak_overlap": max(last["peak_overlap"], sum(over.values())), "rows": inside}
    options = ["--group", "room", "--demand", "size", "-k", 3, "--caps", "caps.csv", "--ends", "half-open", "--json"]
    found = ifvs("check", "input.csv", *options, status=1).json["conflicts"]
    assert [{key: each[key] for key in expected[0]} for each in found] == expected


def test_check_speaks_of_weekdays_ids_and_times(ifvs):
    ifvs.write("id,days,start,end\nLaw,MW,9:00,10:00\nArt,WF,9:30,11:00\n")
    (found,) = ifvs("check", "input.csv", "--days", "days", "-k", 1, "--json", status=1).json["conflicts"]
    assert found == {
        "group": "Wednesday",
        "start": "09:30",
        "end": "10:00",
        "peak_overlap": 2,
        "cap": 1,
        "rows": [1, 2],
        "ids": ["Law", "Art"],
    }
    assert "Nothing exceeds a cap of 2" in ifvs("check", "input.csv", "--days", "days").out


def test_check_needs_a_cap_wherever_a_row_lies(ifvs):
    ifvs.write("start,end,cap\n0,5,1\n", "caps.csv")
    assert "row 2" in ifvs("check", ifvs.write("start,end\n1,2\n4,9\n"), "--caps", "caps.csv", status=2).err


def test_explain_gives_each_removal_a_cycle_of_its_own(ifvs):
    ifvs.write("digraph { a -> b -> c -> d -> a [weight=5]; c -> a [weight=1]; a -> b [weight=0]; d -> d }", "g.dot")
    cycles = ifvs("explain", "g.dot", "--arcs", "--json").json["cycles"]
    assert len(cycles) == 2
    assert cycles[1] == {"removed": ["d", "d"], "weight": 1, "cycle": ["d"]}
    assert cycles[0]["cycle"][:2] == cycles[0]["removed"]
    assert sorted(cycles[0]["cycle"]) == ["a", "b", "c"]
    assert "      z -> z\n" in ifvs("explain", ifvs.write(TANGLED, "g.dot")).out
    assert "--row" in ifvs("explain", "g.dot", "--row", 1, status=2).err


NAMES = ["<script>alert(1)</script>", 'say "hi" \\N', "&lt;b&gt;", "back\\"]


@pytest.mark.parametrize("options", [["--arcs"], ["--directed"]])
def test_a_picture_marks_the_removals_and_keeps_names_as_text(ifvs, options):
    cells = ['"' + name.replace('"', '""') + '"' for name in NAMES]
    ifvs.write("source,target\n" + "".join(f"{cells[i - 1]},{cells[i]}\n" for i in range(4)) + f"{cells[0]},leaf\n")
    for name in ("g.dot", "g.svg", "g.html"):
        ifvs("report", "input.csv", *options, "--title", "<i>\\", "-o", name)
    svg = ET.fromstring(ifvs.read("g.svg"))
    texts = [element.text for element in svg.iter("{http://www.w3.org/2000/svg}text")]
    assert set(NAMES) < set(texts)
    assert "leaf" not in texts
    assert sum("removed" in element.get("class", "") for element in svg.iter()) == 1
    assert b"<script" not in ifvs.read("g.html")
    assert b"<i>" not in ifvs.read("g.html")
    assert ifvs("inspect", "g.dot", "--json").json["edge_count"] == 4


def test_a_large_graph_is_cut_down_and_the_page_says_so(ifvs):
    arcs = [f"{a} {b}\n" for a in range(30) for b in range(a + 1, 30)] + ["29 0\n"]
    ifvs("report", ifvs.write("".join(arcs), "g.edges"), "--arcs", "-o", "g.html")
    page = ifvs.read("g.html").decode()
    assert "cut down to one cycle for each removal" in page
    assert page.count('class="edge') == 2


def test_without_graphviz_the_message_says_what_to_install(ifvs):
    ifvs.write(TANGLED, "g.dot")
    assert "install graphviz" in ifvs("report", "g.dot", "-o", "out.svg", env={"PATH": str(ifvs.folder)}, status=3).err
    assert not (ifvs.folder / "out.svg").exists()
    ifvs("report", "g.dot", "-o", "out.dot", env={"PATH": str(ifvs.folder)})


def test_a_timeline_is_not_written_as_dot(ifvs):
    assert "DOT is for" in ifvs("report", ifvs.write("start,end\n1,2\n"), "-o", "out.dot", status=2).err
