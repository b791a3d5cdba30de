"""--arcs and pins, in every format of graphs."""

import json
from pathlib import Path

import pytest

# One cycle, a -> b -> c -> a. Its lightest arc is pinned.
FORMATS = {
    "header.csv": "from,to,weight,fixed\na,b,5,\nb,c,0.25,yes\nc,a,1.5,no\n",
    "other_header.csv": "x,y,fixed,cost\na,b,0,5\nb,c,1,0.25\nc,a,0,1.5\n",
    "from_r.csv": '"from","to","weight","fixed"\n"1","a","b",5,FALSE\n"2","b","c",0.25,TRUE\n"3","c","a",1.5,FALSE\n',
    "braces.edges": "a b {'weight': 5}\nb c {'fixed': True, 'weight': 0.25}\nc a {'weight': np.float64(1.5)}\n",
    "own.dot": "digraph { a -> b [weight=5]; b -> c [weight=0.25 fixed=true]; c -> a [weight=1.5] }",
    "defaults.dot": "digraph { edge [weight=5]; { edge [weight=0.25 fixed=1]; b -> c } a -> b; c -> a [weight=1.5] }",
    "strict.dot": "strict digraph { a -> b -> c -> a [weight=5]; b -> c [weight=0.25 fixed=1]; c -> a [weight=1.5] }",
    "links.json": json.dumps(
        {
            "nodes": [{"id": name, "weight": 9} for name in "abc"],
            "links": [
                {"source": "a", "target": "b", "weight": 5},
                {"source": "b", "target": "c", "weight": 0.25, "fixed": True},
                {"source": "c", "target": "a", "weight": 1.5, "fixed": False},
            ],
        }
    ),
    "keys.graphml": """<graphml><key id="n" for="node" attr.name="weight"><default>9</default></key>
        <key id="w" for="edge" attr.name="weight"><default>5</default></key><key id="f" for="edge" attr.name="fixed"/>
        <graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/>
        <edge source="b" target="c"><data key="w">0.25</data><data key="f">true</data></edge>
        <edge source="c" target="a"><data key="w">1.5</data></edge></graph></graphml>""",
}


@pytest.mark.parametrize("name", FORMATS)
def test_weights_and_pins_are_read_and_the_answer_is_verified(ifvs, name):
    for options, arc, weight in (([], ["b", "c"], 0.25), (["--pin", "fixed"], ["c", "a"], 1.5)):
        result = ifvs.solve(FORMATS[name], "--arcs", "--certificate", "proof.json", *options, name=name)
        assert (result["removed_arcs"], result["removed_weight"], result["optimal"]) == ([arc], weight, True)
        assert "removed_ids" not in result
        assert ifvs("verify", name, "proof.json", "--json", *options).json["checked"] == "optimality"
    assert "give verify the same option" in ifvs("verify", name, "proof.json", status=2).err
    assert ifvs.solve(FORMATS[name], "--arcs", "--unweighted", name=name)["removed_weight"] == 1
    assert "nothing" in ifvs.refusal(FORMATS[name], "--arcs", "--weight", "nothing", name=name)
    assert "nothing" in ifvs.refusal(FORMATS[name], "--arcs", "--pin", "nothing", name=name)


def test_a_third_column_is_the_weight(ifvs):
    run = ifvs("solve", ifvs.write("1 2 7\n2 1 3\n", "bare.txt"), "--arcs", "--json")
    assert run.json["removed_weight"] == 3
    assert "third column is taken as the weight" in run.err
    assert ifvs.solve("p sp 2 2\na 1 2 7\na 2 1 3\n", "--arcs", name="g.gr")["removed_arcs"] == [["2", "1"]]


def test_a_cell_that_looks_like_a_comment_or_braces_hides_no_column(ifvs):
    rows = "from,to,ticket,weight,fixed\na,b,#12,1,yes\nb,a,{x,3,\n"
    assert ifvs.solve(rows, "--arcs", "--pin", "fixed")["removed_weight"] == 3
    assert "#DIV/0!" in ifvs.refusal("a b #DIV/0!\nb a 1\n", "--arcs", name="g.edges")


def test_a_repeat_weighs_the_sum_or_in_a_multigraph_is_a_cycle(ifvs):
    edges = "source,target,weight\na,b,2\nb,a,3\na,b,2\n"
    weights = [
        ifvs.solve(edges, "--arcs", *kind)["removed_weight"] for kind in ([], ["--undirected"], ["--multigraph"])
    ]
    assert weights == [3, 0, 4]
    ifvs("solve", "input.csv", "--arcs", "--multigraph", "--certificate", "proof.json")
    assert ifvs("verify", "input.csv", "proof.json", "--json").json["checked"] == "optimality"


def test_lines_are_written_as_they_are(ifvs):
    lines = ["from;to;weight;why\r\n", ' "a;1" ;b;1,5;x\r\n', 'b;"a;1";4\r\n', '"a;1";b;1;\r\n']
    ifvs.write("".join(lines).encode("utf-16"))
    outputs = ["--kept", "k.csv", "--removed", "r.csv", "--annotate", "a.csv"]
    ifvs("solve", "input.csv", "--arcs", "--decimal", "comma", *outputs)
    assert ifvs.read("k.csv").decode("utf-16") == lines[0] + lines[2]
    assert ifvs.read("r.csv").decode("utf-16") == lines[0] + lines[1] + lines[3]
    annotated = ifvs.read("a.csv").decode("utf-16").splitlines()
    assert annotated == [
        "from;to;weight;why;ifvs_status",
        ' "a;1" ;b;1,5;x;removed',
        'b;"a;1";4;;kept',
        '"a;1";b;1;;removed',
    ]
    ifvs("check", "k.csv", "--directed")


def test_a_long_list_of_numbers_is_written_line_for_line(ifvs):
    ring = [f"{v} {(v + 1) % 40}\n" for v in range(40)]
    ifvs("solve", ifvs.write("".join(ring), "ring.edges"), "--arcs", "--kept", "k", "--removed", "r")
    assert sorted((ifvs.read("k") + ifvs.read("r")).decode().splitlines(True)) == sorted(ring)
    assert ifvs.read("r").count(b"\n") == 1


def test_lines_with_one_arrow_are_written_as_they_are(ifvs):
    ifvs.write("a -> b\nb <- a\n  b->a;\n", "g.txt")
    ifvs("solve", "g.txt", "--arcs", "--removed", "r", "--annotate", "a")
    assert ifvs.read("r") == b"  b->a;\n"
    assert ifvs.read("a") == b"source,target,weight,ifvs_status\na,b,2,kept\nb,a,1,removed\n"
    assert ifvs("solve", "-", "--arcs", "-q", "--kept", "-", stdin="a -> b -> c\n").out.split()[1:] == [
        "a,b,1",
        "b,c,1",
    ]


def test_a_word_above_numbers_is_a_header(ifvs):
    run = ifvs("solve", ifvs.write("module,needs,times\na,b,3\nb,a,2\n"), "--arcs", "--json")
    assert (run.json["count"], run.json["removed_weight"]) == (2, 1)
    assert "--weight names another" in run.err


def test_other_formats_are_written_as_a_table(ifvs):
    ifvs.write('digraph { "=1+1" -> b [weight=2]; b -> "=1+1" [weight=3] }', "g.dot")
    assert ifvs("solve", "g.dot", "--arcs", "-q", "--removed", "-").out == 'source,target,weight\n" =1+1",b,2\n'


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"removed_arcs": [["b", "c"]]}, "pinned"),
        ({"removed_arcs": []}, "directed cycle"),
        ({"removed_arcs": [["a", "c"]]}, "more often than the graph has it"),
        ({"removed_arcs": [["c", "a"], ["c", "a"]]}, "more often than the graph has it"),
        ({"multipliers": [{"cycle": ["a", "c", "b"], "multiplier": 1}]}, "no proof"),
        ({"removed_weight": 1}, "removed_weight"),
    ],
)
def test_a_forged_certificate_is_rejected(ifvs, change, fault):
    ifvs.solve(FORMATS["header.csv"], "--arcs", "--pin", "fixed", "--certificate", "proof.json")
    ifvs.write(json.dumps(json.loads(ifvs.read("proof.json")) | change), "proof.json")
    assert fault in ifvs("verify", "input.csv", "proof.json", "--pin", "fixed", status=1).err


@pytest.mark.parametrize(
    ("name", "content", "options"),
    [
        ("g.dot", "digraph { t [stay=yes]; x -> t -> x; y -> t -> y }", []),
        ("g.dot", "digraph { { node [stay=1]; t } x -> t -> x; y -> t -> y }", []),
        ("g.edges", "x t\nt x\ny t\nt y\n", ["--directed", "--weights", "pins.csv"]),
        ("g.edges", "x t\nt x\ny t\nt y\n", ["--multigraph", "--weights", "weights.csv"]),
        ("g.edges", "x t\ny t\n", ["-k", 1, "--weights", "pins.csv"]),
        ("g.json", '{"nodes": [{"id": "t", "stay": true}, "x", "y"], "links": [["x", "t"], ["y", "t"]]}', ["-k", 1]),
    ],
)
def test_a_pinned_vertex_stays(ifvs, name, content, options):
    ifvs.write("name,stay\nt,yes\n", "pins.csv")
    ifvs.write("stay,node,weight\n1,t,1\n,x,1\n0,y,1\n", "weights.csv")
    options = [*options, "--pin", "stay"]
    assert ifvs.solve(content, *options, "--certificate", "proof.json", name=name)["removed_ids"] == ["x", "y"]
    assert json.loads(ifvs.read("proof.json"))["format_version"] == 4
    assert ifvs("verify", name, "proof.json", *options, "--json").json["checked"] == "optimality"


def test_pins_that_leave_no_answer_are_shown(ifvs):
    ifvs.write("digraph { node [p=1]; edge [p=1]; a -> b -> c -> a }", "g.dot")
    for options in ([], ["--arcs"]):
        assert "a -> b -> c -> a" in ifvs("solve", "g.dot", "--pin", "p", *options, status=1).err
    assert "a, b, c" in ifvs("solve", "g.dot", "--pin", "p", "--undirected", "-k", 1, status=1).err


def test_kept_vertices_are_put_in_order(ifvs):
    ifvs.write("digraph { c -> d; b -> c; a -> b; x -> x; d -> x -> a }", "g.dot")
    lines = ifvs("solve", "g.dot", "-q", "--annotate", "-").out.split()
    assert lines == [
        "id,ifvs_status,ifvs_lane,ifvs_order",
        "c,kept,,3",
        "d,kept,,4",
        "b,kept,,2",
        "a,kept,,1",
        "x,removed,,",
    ]


@pytest.mark.parametrize(
    "words",
    [
        ["solve", "-k", 3],
        ["cover"],
        ["curve"],
        ["enumerate"],
        ["solve", "--method", "saha-pal"],
        ["solve", "--weights", "w"],
    ],
)
def test_what_cannot_go_with_arcs_is_refused(ifvs, words):
    assert "--arcs" in ifvs(words[0], ifvs.write(FORMATS["header.csv"]), "--arcs", *words[1:], status=2).err


def test_a_table_has_no_arcs(ifvs):
    assert "are for graphs" in ifvs.refusal("start,end\n1,2\n", "--arcs")


def test_a_stored_certificate_of_format_4_verifies(ifvs):
    stored = Path(__file__).with_name("stored") / "arcs.json"
    assert ifvs("verify", ifvs.examples / "imports.csv", stored, "--pin", "fixed", "--json").json["gap"] == 0
