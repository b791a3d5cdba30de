import pickle
from itertools import combinations

import igraph
import networkx as nx
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ifvs
from references import cases

NET = nx.Graph(["ab", "bc", "ca", "ax", "by", "cz"])  # chordal, but no interval graph


@st.composite
def small_graphs(draw):
    n = draw(st.integers(0, 8))
    graph = nx.empty_graph([("v", i) for i in draw(st.permutations(range(n)))])
    graph.add_edges_from(edge for edge in combinations(list(graph), 2) if draw(st.booleans()))
    return graph


@given(cases(max_size=11))
def test_interval_graphs_agree_with_igraph(case):
    graph = igraph.Graph(len(case.start), case.edges(), vertex_attrs={"cost": case.weight})
    removed = ifvs.feedback_vertex_set(graph, weight="cost")
    assert case.weight_of(removed) == case.weight_of(graph.feedback_vertex_set(case.weight or None))
    graph.delete_vertices(removed)
    assert graph.is_acyclic()


@given(small_graphs())
def test_any_graph_is_solved_as_igraph_does(graph):
    removed = ifvs.feedback_vertex_set(graph)
    assert len(removed) == len(igraph.Graph.from_networkx(graph).feedback_vertex_set())
    assert not nx.cycle_basis(nx.restricted_view(graph, removed, []))


@given(small_graphs())
def test_recognition_agrees_with_networkx(graph):
    found = ifvs.recognize(graph)
    expected = "other" if not nx.is_chordal(graph) else "interval" if nx.is_at_free(graph) else "chordal"
    assert (found.graph_class, bool(found)) == (expected, expected == "interval")
    if found:
        for (u, (a, b)), (v, (c, d)) in combinations(found.intervals.items(), 2):
            assert graph.has_edge(u, v) == (a <= d and c <= b)


def test_a_chordal_graph_is_shown_by_its_triple():
    assert sorted(ifvs.recognize(NET).asteroidal_triple) == ["x", "y", "z"]


def test_a_chordal_graph_beyond_a_cap_of_two_is_refused_with_its_triple():
    graph = nx.compose_all(nx.complete_graph(clique) for clique in ("abcd", "aefx", "bghy", "cijz"))
    with pytest.raises(ifvs.UnsupportedGraphError, match="asteroidal triple") as caught:
        ifvs.solve_graph(graph, max_overlap=3)
    triple = pickle.loads(pickle.dumps(caught.value)).evidence.asteroidal_triple
    assert [len(set(arm) & set(triple)) for arm in ("efx", "ghy", "ijz")] == [1, 1, 1]


@pytest.mark.parametrize(
    "weight", [[0.3, 0.1, 0.2], {"c": 0.2, "a": 0.3, "b": 0.1}, pd.Series({"b": 0.1, "c": 0.2, "a": 0.3})]
)
def test_weights_go_by_order_or_by_vertex(weight):
    best = ifvs.solve_graph(nx.complete_graph("abc"), weight)
    assert (best.removed, best.kept_weight, sorted(best.lane), set(best.lane.values())) == (
        ["b"],
        0.5,
        ["a", "c"],
        {1, 2},
    )


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        ("cots", "the attribute 'cots' of vertex 0 is missing"),
        ({0: 1, 1: -1, 2: 1}, "the weight of vertex 1 is negative"),
        ([1, 1], "2 weights for 3 vertices"),
    ],
)
@pytest.mark.parametrize("graph", [nx.complete_graph(3), igraph.Graph.Full(3)])
def test_bad_weights_name_the_vertex(graph, weight, message):
    with pytest.raises(ValueError, match=message):
        ifvs.feedback_vertex_set(graph, weight)


@pytest.mark.parametrize("call", [lambda graph: ifvs.solve_graph(graph, max_overlap=1), ifvs.recognize])
@pytest.mark.parametrize(
    ("graph", "message", "edge"),
    [
        (nx.DiGraph(["ba"]), "directed", ("b", "a")),
        (igraph.Graph([(1, 0)], directed=True), "directed", (1, 0)),
        (nx.MultiGraph(["ab", "bc", "cb"]), "parallel edges between 'b' and 'c'", ("b", "c")),
        (igraph.Graph([(0, 1), (1, 2), (2, 1)]), "parallel edges", (1, 2)),
    ],
)
def test_other_questions_refuse_directed_and_parallel_edges_with_the_edge(call, graph, message, edge):
    with pytest.raises(ifvs.UnsupportedGraphError, match=message) as caught:
        call(graph)
    assert caught.value.evidence == edge


def test_a_loop_is_a_cycle_and_a_multigraph_need_not_have_parallel_edges():
    assert ifvs.feedback_vertex_set(nx.MultiGraph(["ab", "bb", "bb"])) == ["b"]


def test_an_edge_list_is_no_graph():
    with pytest.raises(TypeError, match="networkx or igraph"):
        ifvs.recognize([(0, 1)])
