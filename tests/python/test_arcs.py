"""Arcs, pins and cycles of graphs, and the overloads of intervals."""

import datetime as dt
import json
import pickle
import random

import igraph as ig
import networkx as nx
import numpy as np
import pytest

import ifvs


def random_graph(kind, seed):
    draw, graph = random.Random(seed), kind()
    for _ in range(45):
        graph.add_edge(f"v{draw.randrange(14)}", f"v{draw.randrange(14)}", cost=draw.randint(1, 9))
    return graph


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("seed", range(3))
def test_arcs_weigh_what_igraphs_do(kind, seed):
    graph = random_graph(kind, seed)
    other = ig.Graph.from_networkx(graph)
    least = sum(other.es[other.feedback_arc_set("cost", method="ip")]["cost"])
    assert sum(other.es[ifvs.feedback_arc_set(other, "cost")]["cost"]) == least

    best = pickle.loads(pickle.dumps(ifvs.solve_arcs(graph, "cost")))
    assert best.removed_weight == sum(graph.edges[edge]["cost"] for edge in best.removed) == least
    assert ifvs.verify_graph(best, graph, "cost")
    graph.remove_edges_from(best.removed)
    assert ifvs.tangles(graph) == []
    for edge, cycle in best.cycles().items():
        assert len(cycle) == nx.shortest_path_length(graph, edge[1], edge[0]) + 1


def test_pins_are_an_attribute_or_a_collection():
    ring = nx.DiGraph([("a", "b", {"fixed": "yes"}), ("b", "c", {"fixed": True}), ("c", "a")])
    assert ifvs.feedback_arc_set(ring, pin="fixed") == [("c", "a")]
    assert ifvs.feedback_arc_set(nx.MultiGraph(ring), pin=[("b", "a"), ("a", "c", 0)]) == [("b", "c", 0)]
    assert ifvs.feedback_arc_set(ig.Graph.Ring(3, directed=True), pin={0, 2}) == [1]
    named = ig.Graph.TupleList(ring.edges, directed=True)
    assert (
        ifvs.feedback_arc_set(named, pin={("a", "b"), (2, 0)}) == ifvs.feedback_vertex_set(named, pin={"a", 2}) == [1]
    )
    best = ifvs.solve_graph(ring, pin={"a", "c"})
    assert (best.removed, best.cycles(), best.order()) == (["b"], {"b": ["b", "c", "a"]}, ["c", "a"])
    assert ifvs.verify_graph(best, ring, pin={"a", "c"}).optimal
    assert "made with pins" in ifvs.verify_graph(best, ring).reason


@pytest.mark.parametrize(
    ("pin", "message"), [("main", "no vertex has"), ({"x"}, "no vertex 'x'"), ({"a": "?"}, "neither")]
)
def test_a_doubtful_pin_is_refused(pin, message):
    with pytest.raises(ValueError, match=message):
        ifvs.feedback_vertex_set(nx.DiGraph(["ab", "ba"]), pin=pin)


def test_a_cycle_of_pins_is_named():
    graph = nx.DiGraph(["ab", "ba", "bc"])
    for solve, pin in ((ifvs.feedback_vertex_set, {"a", "b"}), (ifvs.feedback_arc_set, graph.edges - {("b", "c")})):
        with pytest.raises(ifvs.PinnedCycleError) as refusal:
            solve(graph, pin=pin)
        assert sorted(refusal.value.cycle) == ["a", "b"]


def test_the_program_and_python_accept_each_others_certificates(program, tmp_path):
    graph = random_graph(nx.DiGraph, 1)
    nx.write_graphml(graph, tmp_path / "g.graphml")
    program("solve", "g.graphml", "--arcs", "--certificate", "program.json")
    assert ifvs.verify_graph(tmp_path / "program.json", graph, "cost")
    (tmp_path / "python.json").write_text(ifvs.solve_arcs(graph, "cost").certificate())
    program("verify", "g.graphml", "python.json")
    assert json.loads((tmp_path / "python.json").read_text())["format_version"] == 4


def test_a_report_is_saved_as_its_name_says(tmp_path):
    for best in (ifvs.solve_arcs(nx.DiGraph(["ab", "ba"])), ifvs.solve_graph(nx.cycle_graph(4))):
        for name, opening in (("r.dot", "graph tangles"), ("r.svg", "<svg"), ("r.html", "<h1>Ring</h1>")):
            best.report("Ring").save(tmp_path / name)
            assert opening in (tmp_path / name).read_text()


def test_check_gives_the_callers_own_values():
    (found,) = ifvs.check([0.5, 1.25, 7], [2.5, 3, 8], max_overlap=1, group=["a", "a", "a"])
    assert (found.start, found.end, found.group, found.rows.tolist()) == (1.25, 2.5, "a", [0, 1])

    day = [dt.date(2025, 3, number) for number in range(1, 10)]
    caps = {"date": [day[3], day[4]], "cap": [0, 0]}
    (found,) = ifvs.check([day[0]], [day[8]], ends="closed", caps=caps, max_overlap=1)
    assert (found.start, found.end, found.cap) == (np.datetime64(day[3]), np.datetime64(day[4]), 0)

    (found,) = ifvs.check(["9:00", "9:30"], ["10:00", "11:00"], days=["MW", "WF"], demand=[1.5, 1], max_overlap=2)
    assert (found.group, found.peak_overlap, found.end) == ("Wednesday", 2.5, np.timedelta64(10, "h"))
