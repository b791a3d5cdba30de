"""Graphs as input: formats, recognition, solving and certificates."""

import gzip
import json
import shutil
import subprocess
from collections import Counter
from decimal import Decimal
from itertools import pairwise

import pytest

PAW = "a b\nb c\nc a\nc d\n"  # a triangle with a tail
SQUARE = "a b\nb c\nc d\nd a\n"
SUN = "a b\nb c\na c\nx a\nx b\ny b\ny c\nz a\nz c\n"
DIMACS = "c two vertices are isolated\np edge 5 3\ne 1 2\nc among the edges\ne 2 3\ne 1 3\n"
GRAPHML = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="node" attr.name="price" attr.type="double"><default>0.2</default></key>
  <key id="d1" for="node" attr.name="label" attr.type="string"/>
  <key id="d2" for="edge" attr.name="weight" attr.type="double"/>
  <graph edgedefault="undirected">
    <edge source="a" target="b"><data key="d2">9</data></edge>
    <node id="a"><data key="d0">3</data><data key="d1">Ann</data></node>
    <node id="b"><data key="d1">B &amp; B</data></node>
    <node id="c"><data key="d0">0.3</data><data key="d1">Cy</data></node>
    <node id="d"><data key="d1">Di</data></node>
    <edge source="b" target="c"/>
    <edge source="c" target="a"/>
  </graph>
</graphml>
"""


def nauty(tool, *words, stdin=None):
    program = shutil.which(f"nauty-{tool}") or tool
    return subprocess.run([program, "-q", *words], input=stdin, capture_output=True, check=True).stdout


def results(run):
    return [json.loads(line) for line in run.out.splitlines()]


def overlaps(intervals):
    return {
        frozenset((u, v))
        for u, (start, end) in intervals.items()
        for v, (other_start, other_end) in intervals.items()
        if u != v and start <= other_end and other_start <= end
    }


def edges_of(text):
    return {frozenset(line.split()) for line in text.splitlines()}


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("# PACE\n1 2\n2 3\n3 1\n", ["1", "2", "3"]),
        ("# Undirected graph\n# Nodes: 3 Edges: 3\n0\t1\r\n1\t2\r\n2\t0\r\n", ["0", "1", "2"]),
        ("a b {}\nb c {'weight': 2, 'kind': 'x y'}\nc a {}", ["a", "b", "c"]),
        ("Source,Target,Type,Id\na,b,Undirected,0\nb,c,Undirected,1\nc,a,Undirected,2\n", ["a", "b", "c"]),
        (",target,source\n0,b,a\n1,c,b\n2,a,c\n", ["a", "b", "c"]),
        ("New York\tSão Paulo\nSão Paulo\tRome\nRome\tNew York\n", ["New York", "São Paulo", "Rome"]),
        ('"a b" c\nc d # a comment\nd "a b"\n', ["a b", "c", "d"]),
        ("(0,0) (0,1)\n(0,1) (1,1)\n(1,1) (0,0)\n", ["(0,0)", "(0,1)", "(1,1)"]),
        ("\tsource\ttarget\n0\ta\tb\n1\tb\tc\n2\tc\ta\n", ["a", "b", "c"]),
        ("```\n\ta\t\tb\n\tb\tc\n\tc\ta\n```\n", ["a", "b", "c"]),
        ("sep=;\nsource;target\na;b\nb;c\nc;a\n", ["a", "b", "c"]),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, (2, 3)) {}\n(1, (2, 3)) (0, 0) {}\n", ["(0, 0)", "(0, 1)", "(1, (2, 3))"]),
        ("a; b\rb; c\rc; a\r", ["a", "b", "c"]),
        ("7 07\n07 12345678901\n12345678901 7\n" + "#" * 99, ["7", "07", "12345678901"]),
        ("1 99999999\n1  2\n99999999 2\n" + "#" * 99, ["1", "99999999", "2"]),
    ],
)
def test_edge_lists_keep_their_names(ifvs, text, names):
    intervals = ifvs("recognize", ifvs.write(text, "g.edges"), "--json").json["intervals"]
    assert list(intervals) == names
    assert len(overlaps(intervals)) == 3


@pytest.mark.parametrize(
    ("text", "count"),
    [
        (PAW, 4),
        (DIMACS, 5),
        ("p td 4 3\n1 2\n2 3\n3 1\n", 4),
        (GRAPHML, 4),
        ("Bw\n", 3),
        (">>sparse6<<:BcN\n", 3),
        ("# Nodes: 3 Edges: 3\n1 2\n2 3\n1 3\n", 3),
        ("1 2 {}\n2 3 {}\n1 3 {}\n", 3),
        ("source,target\n1,2\n2,3\n1,3\n", 3),
    ],
)
def test_the_content_shows_a_graph(ifvs, text, count):
    result = ifvs("solve", "-", "--json", stdin=gzip.compress(text.encode())).json
    assert (result["count"], result["edge_count"], result["removed_count"]) == (count, 3 + (text == PAW), 1)
    assert not {"removed_rows", "skipped_rows", "ends"} & set(result)


@pytest.mark.parametrize(
    "text",
    ["from,to\n1,5\n", "source,target,start,end\na,b,1,5\n", "name start end\na 1 5\n", "9:00,10:00\n", "chr1\t1\t5\n"],
)
def test_tables_stay_tables(ifvs, text):
    assert ifvs.solve(text, name="input.txt")["removed_rows"] == []


def test_a_long_list_of_numbers_and_words_keeps_its_edges_and_its_order(ifvs):
    names = [f"v{i}" if i % 300 < 200 else str(7 * i) for i in range(700)]
    text = "".join(f"{u} {v}\n" for u, v in pairwise(names))
    intervals = ifvs("recognize", ifvs.write(text, "g.edges"), "--json").json["intervals"]
    assert list(intervals) == names
    assert overlaps(intervals) == edges_of(text)


def test_bare_numbers_are_intervals_with_a_note_unless_said_to_be_edges(ifvs):
    name = ifvs.write("1 2\n2 3\n1 3\n", "input.txt")
    run = ifvs("solve", name, "--json")
    assert "removed_rows" in run.json
    assert "--format edges" in run.err
    assert "edge_count" in ifvs("solve", name, "--json", "--format", "edges").json
    assert list(ifvs("recognize", name, "--json").json["intervals"]) == ["1", "2", "3"]


def test_recognize_refuses_a_table(ifvs):
    assert "table of intervals" in ifvs("recognize", ifvs.write("start,end\n1,2\n"), status=2).err


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("a b\nb a\n", "listed twice"),
        ("", "lists no edges"),
        ("1 2\n2 100000\n1e+05 1\n", '"1e+05" is read as one too'),
        ("Ann Bo\nBo Cy\nCy ann\n", '"Ann" and "ann"'),
        ("a b\nb c 0.5\n", "line 2: the third column is ignored"),
        ("6 4\n1 2\n2 3\n3 4\n4 5\n", "if it counts the vertices and edges"),
    ],
)
def test_what_is_left_out_or_doubtful_gets_a_note(ifvs, text, note):
    run = ifvs("solve", ifvs.write(text, "g.graph"), "--json")
    assert note in run.err
    assert run.json["removed_count"] == 0


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g.graphml", GRAPHML.replace('target="c"', 'target="c" directed="true"'), "line 12: some edges are directed"),
        ("g.graph", "% a square\n4 4\n2 4\n1 3\n2 4\n1 3\n", "line 2: this is a METIS"),
        ("g.graph", "3 2 11\n7 2 9\n7 1 9 3 9\n7 2 9\n", "METIS"),
        ("g.graph", "5 2\n2\n1 3\n2\n", "METIS"),
        ("g.edges", "0 1 2\n1 2\n2\n", "adjacency list"),
        ("g.txt", "#write.py\n# GMT Fri Jan  2 03:04:05 2026\n#\n0 1\n1 2\n", "adjacency list"),
        ("g.edges", "0 1 1 0\n1 0 0 1\n", "4 fields"),
        ("g.mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n", "Matrix Market"),
        ("g.gml", "graph [\n node [\n", "GML"),
        ("g.edges", "a b\nc", "line 2: the file is cut short"),
        ("g.edges", "a b {'w", "cut short"),
        ("g.txt", "# Nodes: 3 Edges: 3\n1 2\n", "only 1 follow"),
        ("g.col", DIMACS.removesuffix("e 1 3\n"), "line 2: 3 edges are declared, but only 2"),
        ("g.col", DIMACS.removesuffix(" 3\n"), "line 6: an edge needs two"),
        ("g.g6", "Bw\nF~~\n", "line 2: the line is cut short"),
        ("g.s6", ":Fa@x", "cut short"),
        ("g.graphml", GRAPHML[:-20], "cut short"),
        ("g.col", "p edge 2 1\ne 0 1\n", 'line 2: "0" is no vertex'),
        ("g.col", "p edge 2 0\nn 1 -4\n", 'line 2: the weight "-4" of vertex "1" is negative'),
        ("g.col", "p edge 4000000000 0\nn 4000000000 1\n", "on no edge"),
        ("g.s6", ":~~~~~~~~\n", "on no edge"),
        ("g.g6", "~~~~~~~~\n", "cut short"),
        ("g.graphml", GRAPHML.replace('target="c"', 'target="e"'), 'line 12: the edge\'s target "e" is no node'),
        ("g.graphml", GRAPHML.replace('id="d">', 'id="c">'), "line 11: a second node"),
        ("g.graphml", GRAPHML.replace("</graph>", "<hyperedge/></graph>"), "hyperedge"),
    ],
)
def test_what_would_be_misread_is_refused_by_name(ifvs, name, text, message):
    assert message in ifvs.refusal(text, name=name)


def test_options_for_the_other_kind_of_file_are_refused(ifvs):
    assert "--gap is for tables" in ifvs.refusal(PAW, "--gap", "1", name="g.edges")
    assert "--weights FILE" in ifvs.refusal(PAW, "--weight", "3", name="g.edges")
    assert "--weights is for graphs" in ifvs.refusal("start,end\n1,2\n", "--weights", "w.txt")


@pytest.mark.parametrize("options", [["-g"], ["-s", "-h"], ["-i"]])
def test_every_graph_from_nauty_gets_a_line(ifvs, options):
    graphs = nauty("copyg", *options, stdin=nauty("geng", "7"))
    classes = Counter(result["class"] for result in results(ifvs("recognize", "-", "--json", stdin=graphs)))
    assert classes == {"interval": 369, "chordal": 393 - 369, "other": 1044 - 393}


@pytest.mark.parametrize("size", [2, 4, 8, 16, 63, 200])  # where the padding or the count is special
@pytest.mark.parametrize("option", ["-g", "-s"])
def test_graph6_and_sparse6_count_from_zero(ifvs, size, option):
    path = nauty("genspecialg", option, f"-p{size}")
    intervals = ifvs("recognize", "-", "--json", stdin=path).json["intervals"]
    assert overlaps(intervals) == {frozenset((str(v - 1), str(v))) for v in range(1, size)}


def test_solving_many_graphs_goes_on_past_one_that_is_refused(ifvs):
    triangle, square, path = results(ifvs("solve", "-", "-k", 1, "--json", stdin="Bw\nCl\nBg\n", status=1))
    assert (triangle["removed_count"], path["removed_count"]) == (2, 1)
    assert square["chordless_cycle"] == ["0", "1", "2", "3"]
    assert "several graphs" in ifvs.refusal("Bw\nBg\n", "--removed", "out", name="g.g6")


def test_dimacs_weights_count_unless_unweighted(ifvs):
    text = DIMACS + "n 1 0.3\nn 2 0.1\nn 3 0.2\n"
    result = ifvs.solve(text, name="g.col")
    assert (result["removed_ids"], result["kept_weight"]) == (["2"], Decimal("2.5"))
    assert ifvs.solve(text, "--unweighted", name="g.col")["kept_weight"] == 4


def test_graphml_takes_weights_and_names_from_node_attributes(ifvs):
    result = ifvs.solve(GRAPHML, "--weight", "price", "--id", "label", name="g.graphml")
    assert (result["removed_ids"], result["removed_weight"]) == (["B & B"], Decimal("0.2"))
    assert ifvs.solve(GRAPHML, name="g.graphml")["removed_weight"] == 1
    assert '"price", "label"' in ifvs.refusal(GRAPHML, "--weight", "weight", name="g.graphml")


def test_a_weights_file_is_exact_and_may_add_isolated_vertices(ifvs):
    weights = ifvs.write("vertex,weight\na,1e30\nb,0.1\nc,0.2\nd,0\nalone,5\n", "w.csv")
    result = ifvs.solve(PAW, "--weights", weights, name="g.edges")
    assert (result["count"], result["removed_ids"], result["exact"]) == (5, ["b"], True)
    assert result["kept_weight"] == Decimal("1000000000000000000000000000005.2")


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ("a 1\nB 2\n", 'line 2: the graph has no vertex "B"'),
        ("a nan\n", "line 1: the weight"),
        ("a 1\na 2\n", "differs"),
        ("a;1,250\n", "--decimal"),
        ("a 1\nb\n", "line 2: expected a vertex and its weight"),
    ],
)
def test_a_doubtful_weights_file_is_refused(ifvs, weights, message):
    assert message in ifvs.refusal(PAW, "--weights", ifvs.write(weights, "w.txt"), name="g.edges")


def test_a_header_picks_the_columns_of_a_weights_file(ifvs):
    weights = ifvs.write("Cost,colour,Node\n2,red,a\n1,,b\n2,red,c\n2,red,d\n", "w.csv")
    assert ifvs.solve(PAW, "--weights", weights, name="g.edges")["removed_ids"] == ["b"]


def test_sparse6_without_a_last_line_break_is_read_with_a_note(ifvs):
    run = ifvs("solve", "-", "--json", stdin=":Fa@x^")
    assert (run.json["count"], run.json["edge_count"]) == (7, 4)
    assert "may be cut short" in run.err


def test_no_output_replaces_the_weights_file(ifvs):
    weights = ifvs.write("a 1\n", "w.txt")
    ifvs.refusal(PAW, "--weights", weights, "--removed", weights, name="g.edges")
    assert ifvs.read(weights) == b"a 1\n"


def test_recognize_gives_evidence_for_each_class(ifvs):
    paw, sun, square = (ifvs("recognize", "-", "--json", stdin=text).json for text in (PAW, SUN, SQUARE))
    assert overlaps(paw["intervals"]) == edges_of(PAW)
    assert sun == {"class": "chordal", "asteroidal_triple": ["x", "y", "z"]}
    assert square == {"class": "other", "chordless_cycle": ["a", "b", "c", "d"]}


def test_the_model_is_a_table_of_the_same_problem_and_holds_no_formula(ifvs):
    graph = ifvs.write('=1+1 "a,""b"\n"a,""b" "#c"\n"#c" =1+1\n"#c" Total\n', "g.edges")
    weights = ifvs.write('=1+1 1.5\n"a,""b" 2\n"#c" 3\nTotal 6.5\n', "w.txt")
    ifvs("recognize", graph, "--weights", weights, "--model", "model.csv")
    assert b"\n=" not in ifvs.read("model.csv")
    assert ifvs("solve", "model.csv", "--json", "-k", 0).json["removed_ids"] == ["=1+1", 'a,"b', "#c", "Total"]
    assert ifvs("solve", "model.csv", "--json").json["removed_weight"] == Decimal("1.5")


def test_no_model_is_written_where_there_is_none(ifvs):
    ifvs("recognize", "-", "--model", "model.csv", stdin=SUN, status=1)
    assert not (ifvs.folder / "model.csv").exists()


def test_names_cannot_control_the_terminal(ifvs):
    run = ifvs("solve", ifvs.write(SQUARE.replace("a", "\x1b[2J"), "g.edges"), "-k", 1, status=1)
    assert "\x1b" not in run.err


def test_solve_shows_why_a_graph_is_beyond_it(ifvs):
    assert "chordless cycle a - b - c - d - a" in ifvs("solve", "-", "-k", 1, stdin=SQUARE, status=1).err
    cone = SUN + "".join(f"top {v}\n" for v in "abcxyz")
    assert "asteroidal triple x, y, z" in ifvs("solve", "-", "-k", 3, stdin=cone, status=1).err


def test_a_loop_is_removed_and_a_lone_vertex_counts(ifvs):
    result = ifvs.solve("a a\na b\nalone\n", name="g.graph")
    assert (result["count"], result["removed_ids"]) == (3, ["a"])


def test_vertices_are_written_by_name(ifvs):
    weights = ifvs.write("a 2\nb 1\nc 2\nd 2\n", "w.txt")
    run = ifvs("solve", "-", "--weights", weights, "--removed", "-", "--kept", "kept", "--annotate", "all", stdin=PAW)
    assert (run.out, ifvs.read("kept")) == ("b\n", b"a\nc\nd\n")
    assert ifvs.read("all") == b"id,ifvs_status,ifvs_lane\na,kept,1\nb,removed,\nc,kept,2\nd,kept,1\n"


def certificate_for(ifvs, text, *options):
    ifvs("solve", ifvs.write(text, "g.edges"), "--certificate", "proof.json", *options)
    return json.loads(ifvs.read("proof.json"))


def rejection(ifvs, certificate, graph="g.edges"):
    return ifvs("verify", graph, ifvs.write(json.dumps(certificate), "changed.json"), status=1).err


@pytest.mark.parametrize("cap", [0, 1, 2, 3])
def test_an_interval_graphs_answer_is_verified_as_optimal(ifvs, cap):
    weights = ifvs.write("a 0.5\nb 0.25\nc 3\nd 1\n", "w.txt")
    certificate_for(ifvs, PAW + "e e\n", "-k", cap, "--weights", weights)
    assert "feasible and optimal" in ifvs("verify", "g.edges", "proof.json", "--weights", weights).out


def test_a_false_certificate_is_rejected(ifvs):
    proof = certificate_for(ifvs, PAW)
    assert "not feasible" in rejection(ifvs, proof | {"removed_ids": []})
    assert "not proven optimal" in rejection(ifvs, proof | {"removed_ids": [*proof["removed_ids"], "d"]})
    assert "not in the graph" in rejection(ifvs, proof | {"removed_ids": ["e"]})
    assert "removed_weight" in rejection(ifvs, proof | {"removed_weight": 0})
    assert "no model of this graph" in rejection(ifvs, proof | {"model": proof["model"][1:]})
    assert "no model of this graph" in rejection(ifvs, proof, ifvs.write("a b\nb c\nc d\n", "path.edges"))
    assert "no model and no prices" in rejection(ifvs, {"removed_ids": ["a", "b"]})


def test_a_chordal_graphs_answer_is_proved_by_multipliers(ifvs):
    proof = certificate_for(ifvs, SUN)
    assert proof["removed_count"] == 2
    assert "feasible and optimal" in ifvs("verify", "g.edges", "proof.json").out
    ifvs.write(json.dumps(proof | {"multipliers": []}), "proof.json")
    assert "optimality was not checked" in ifvs("verify", "g.edges", "proof.json").out
    assert ifvs("verify", "g.edges", "proof.json", "--json").json["checked"] == "feasibility only"
    assert "not feasible" in rejection(ifvs, proof | {"removed_ids": ["a"]})


@pytest.mark.parametrize("command", ["trace", "curve", "explain", "enumerate"])
def test_other_commands_take_an_interval_graph_as_its_model(ifvs, command):
    weighted = [ifvs.write(PAW, "g.edges"), "--weights", ifvs.write("a 2\nb 2\nc 3\nd 1\n", "w.txt")]
    ifvs("recognize", *weighted, "--model", "model.csv")
    assert ifvs(command, *weighted, "--json").out == ifvs(command, "model.csv", "--json").out
    assert ifvs(command, *weighted).out
    cap = ["-k", 1] if command == "explain" else []  # at 2 it shows their cycles
    assert "asteroidal triple x, y, z" in ifvs(command, "-", *cap, stdin=SUN, status=1).err
    assert 'loop at "a"' in ifvs(command, "-", *cap, stdin="a a\n", status=1).err


def test_a_report_draws_an_interval_graph(ifvs):
    assert "Zoë" in ifvs("report", ifvs.write(PAW.replace("d", "Zoë"), "g.edges"), "-o", "-").out


def test_graphml_values_survive_comments_and_take_any_keys_default(ifvs):
    content = (
        '<graphml><key id="i" for="node" attr.name="weight"/>'
        '<key id="f" for="node" attr.name="weight"><default>7</default></key>'
        '<graph><node id="a"><data key="i">1<!-- c -->5</data></node><node id="b"/></graph></graphml>'
    )
    assert ifvs.solve(content, "-k", 0, name="a.graphml")["removed_weight"] == 15 + 7


def test_dimacs_that_stops_in_a_number_gets_a_note(ifvs):
    assert "may be cut short" in ifvs("solve", ifvs.write("p edge 12 1\ne 2 1", "a.col")).err


def test_no_part_of_a_name_becomes_a_formula(ifvs):
    name = ifvs.write('<graphml><graph><node id="&#9;=1"/><node id="a;=1"/></graph></graphml>', "a.graphml")
    assert ifvs("solve", name, "--kept", "-").out == '" \t=1"\n"a;=1"\n'


@pytest.mark.parametrize("line", ["a b \u00a0 c,d\n", "p \u00a0 c d\n"])
def test_a_field_of_odd_spaces_does_not_upset_the_guess_of_the_format(ifvs, line):
    assert "no column has a usual name" in ifvs.refusal(line, name="input")
