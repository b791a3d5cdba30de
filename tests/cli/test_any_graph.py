"""Graphs that are not chordal, multigraphs, and directed graphs in each format."""

import json
import random
import subprocess

import pytest

# Each has the arcs 1 -> 2 -> 3 -> 1 and 1 -> 4 <- 2, so one directed cycle but two undirected ones.
ARCS = [(1, 2), (2, 3), (3, 1), (1, 4), (2, 4)]


def lines(pattern):
    return "".join(pattern.format(*arc) + "\n" for arc in ARCS)


DIRECTED = {
    "snap.txt": "# Directed graph (each unordered pair of nodes is saved once)\n# Nodes: 4 Edges: 5\n"
    + lines("{}\t{}"),
    "out.konect": "% asym unweighted\n" + lines("{} {}"),
    "arrows.txt": lines("{} -> {}"),
    "tight.txt": lines("module {}->module {};"),
    "back.edges": lines("{1} <- {0}"),
    "chain.txt": "1 -> 2 -> 3 -> 1 -> 4 <- 2\n",
    "gephi.csv": "Source,Target,Type\n" + lines("{},{},Directed"),
    "roads.gr": "p sp 4 5\n" + lines("a {} {} 7"),
    "flow.txt": "p max 4 5\nn 1 s\nn 4 t\n" + lines("a {} {} 7"),
    "e_001": "% a comment\n4 5 0\n2 4\n3 4\n1\n\n",
    "four.d6": "&CSw?\n",
    "a.graphml": '<graphml><graph edgedefault="directed">'
    + "".join(f'<node id="{v}"/>' for v in range(1, 5))
    + lines('<edge source="{}" target="{}"/>')
    + "</graph></graphml>",
    "plain.dot": "digraph {\n" + lines("{} -> {};") + "}\n",
    "dressed.txt": '/* a -> b */\nstrict digraph "a { b" {\n rankdir=LR; node [shape=box]\n'
    ' "1" [label=<<b>x -> y</b>>, tooltip="say \\"]\\""]\n subgraph cluster_0 {'
    ' label="2 -> 1"; 1:n -> 2:p:s -> "" + "3" }\n'
    " 3->1 // 1 -> 3\n {1 2} -> 4 [color=red]\n}\n",
}


@pytest.mark.parametrize("name", DIRECTED)
def test_a_file_that_says_it_is_directed_needs_no_option(ifvs, name):
    result = ifvs.solve(DIRECTED[name], "--certificate", "proof.json", name=name)
    assert (result["directed"], result["count"], result["edge_count"]) == (True, 4, 5)
    assert (result["removed_weight"], result["optimal"], result["lower_bound"]) == (1, True, 1)
    assert not result["removed_ids"][0].endswith("3" if name == "four.d6" else "4")
    assert "feasible and optimal" in ifvs("verify", name, "proof.json").out
    assert "directed" not in ifvs("solve", name, "--undirected", "--json").json


def test_dot_is_read_as_graphviz_reads_it(ifvs):
    text = 'digraph { a -> {b "c d" subgraph s { e -> f }} -> g; a, h -> b:x [k=v]; é -> -1.5; i; "a\\\nb" -> a }'
    name = ifvs.write(text, "graph.gv")
    counts = subprocess.run(["gc", "-ne", name], cwd=ifvs.folder, capture_output=True, text=True, check=True).stdout
    found = ifvs("inspect", name, "--json").json
    assert [found["count"], found["edge_count"] + 1] == list(map(int, counts.split()[:2]))  # a -> b is there twice


def test_dot_attributes_give_weights_and_names(ifvs):
    text = 'digraph { 0 [label="app", loc=90]; 1 [label="util", loc=12.5]; 0 -> 1 [weight=3]; 1 -> 0 }'
    result = ifvs.solve(text, "--weight", "loc", "--id", "label", name="deps.dot")
    assert (result["removed_ids"], str(result["removed_weight"])) == (["util"], "12.5")
    assert "no node has" in ifvs.refusal(text, "--weight", "size", name="deps.dot")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.dot", "digraph { a -> b", "cut short"),
        ("a.dot", 'digraph { a -> "b }', "not closed"),
        ("a.dot", "digraph { a -- b }", "expected ->"),
        ("a.dot", "digraph " + "{" * 5000, "deep"),
        ("a.edges", "a -> b\nb c\n", "arrow"),
        ("a.edges", "a -> b, c\n", "not one name"),
        ("a.edges", "a -> b\nb ->", "no name"),
        ("a.csv", "Source,Target,Type\na,b,Directed\nb,c,Undirected\n", "some edges are directed"),
        ("a.gr", "p edge 3 2\ne 1 2\na 2 3\n", "some edges are directed"),
    ],
)
def test_what_is_unclear_is_refused(ifvs, name, text, message):
    assert message in ifvs.refusal(text, name=name)


def test_options_say_what_bare_pairs_mean(ifvs):
    def removed(text, *options):
        return ifvs.solve(text, *options, name="pairs.txt")["removed_count"]

    assert [removed("1 2\n2 1\n", option) for option in ("--undirected", "--multigraph", "--directed")] == [0, 1, 1]
    assert [removed("1 2\n2 3\n1 3\n", option) for option in ("--multigraph", "--directed")] == [1, 0]
    assert "k = 2" in ifvs.refusal("a b\n", "--directed", "-k", 1, name="pairs.txt")
    assert "undirected" in ifvs.refusal("graph { a -- b }", "--directed", name="a.dot")
    assert "for graphs" in ifvs.refusal("start,end\n1,2\n", "--directed")
    assert "--undirected" in ifvs("recognize", ifvs.write("a -> b\n", "a.edges"), status=2).err


@pytest.mark.parametrize("option", ["--directed", "--multigraph"])
def test_verify_finds_a_cycle_that_is_left(ifvs, option):
    ifvs.solve("a b\nb a\nb c\n", option, "--certificate", "proof.json", name="a.edges")
    assert ifvs("verify", "a.edges", "proof.json", "--json").json["checked"] == "optimality"
    ifvs.write(json.dumps(json.loads(ifvs.read("proof.json")) | {"removed_ids": ["c"]}), "proof.json")
    assert "cycle" in ifvs("verify", "a.edges", "proof.json", status=1).err


def test_a_directed_graph_has_no_lanes(ifvs):
    run = ifvs("solve", ifvs.write("a -> b -> a -> c -> a\n", "a.edges"), "-q", "--annotate", "-")
    assert [line.rpartition(",")[0] for line in run.out.split()[1:]] == ["a,removed,", "b,kept,", "c,kept,"]


def test_a_time_limit_accepts_an_answer_that_is_not_proved(ifvs):
    rng = random.Random(1)
    edges = "".join(f"{rng.randrange(1000)} {rng.randrange(1000)}\n" for _ in range(12_000))
    result = ifvs.solve(edges, "--time-limit", "0.2", "--certificate", "proof.json", name="hard.edges")
    assert (result["optimal"], result["peak_overlap"]) == (False, None)
    assert result["lower_bound"] < result["removed_weight"]
    ifvs("verify", "hard.edges", "proof.json")
    assert "not proved optimal" in ifvs("solve", "hard.edges", "--time-limit", "0").out


SQUARE = "a b\nb c\nc d\nd a\n"
PENTAGON = "a b\nb c\nc d\nd e\ne a\n"


def verify_square(ifvs, multipliers, status=0):
    ifvs.write(json.dumps({"removed_ids": ["a"], "multipliers": multipliers}), "proof.json")
    return ifvs("verify", ifvs.write(SQUARE, "a.edges"), "proof.json", "--json", status=status)


def test_a_proof_is_in_the_graphs_own_names_and_weights(ifvs):
    ifvs.write("a 0.25\nb 7\nc 7\nd 7\n", "weights.txt")
    ifvs.solve(SQUARE, "--weights", "weights.txt", "--certificate", "proof.json", name="a.edges")
    (term,) = json.loads(ifvs.read("proof.json"))["multipliers"]
    assert (sorted(term["cycle"]), term["multiplier"]) == (list("abcd"), 0.25)
    found = ifvs("verify", "a.edges", "proof.json", "--weights", "weights.txt", "--json").json
    assert (found["checked"], str(found["lower_bound"]), found["gap"]) == ("optimality", "0.25", 0)


def test_a_proof_that_falls_short_gives_its_bound_and_the_gap(ifvs):
    ifvs.write(json.dumps({"removed_ids": ["a", "c"], "multipliers": [{"cycle": list("abcde"), "multiplier": 1}]}), "p")
    found = ifvs("verify", ifvs.write(PENTAGON, "a.edges"), "p", "--json").json
    assert (found["checked"], found["lower_bound"], found["gap"]) == ("feasibility and a bound", 1, 1)
    assert "no answer weighs less than 1, which leaves a gap of 1" in ifvs("verify", "a.edges", "p").out
    assert verify_square(ifvs, []).json["checked"] == "feasibility only"


@pytest.mark.parametrize(
    ("term", "status", "message"),
    [
        ({"cycle": ["a", "b", "c"], "multiplier": 1}, 1, "multiplier 1 is not on a cycle"),
        ({"clique": ["a", "b", "c"], "multiplier": 1}, 1, "multiplier 1 is not on a cycle"),
        ({"dense": [["a", "b"], ["b", "a"]], "multiplier": 1}, 1, "multiplier 1 is not on a cycle"),
        ({"cycle": list("abcd"), "multiplier": -1}, 1, "negative"),
        ({"cycle": list("abcd"), "multiplier": 1e300}, 1, "128 bits"),
        ({"cycle": list("abcz"), "multiplier": 1}, 1, "not in the graph"),
        ({"cycle": list("abcd")}, 2, "must have a multiplier"),
        ({"cycle": list("abcd"), "clique": [], "multiplier": 1}, 2, "one of cycle"),
        ({"dense": ["a"], "multiplier": 1}, 2, "in place of a list"),
    ],
)
def test_a_forged_proof_is_rejected(ifvs, term, status, message):
    assert message in verify_square(ifvs, [term], status).err
