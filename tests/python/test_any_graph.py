"""Every class of networkx's and igraph's graphs, against igraph's integer program."""

import pickle
import random

import igraph
import networkx as nx
import pytest

import ifvs


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("seed", range(4))
def test_the_optimum_is_igraphs(kind, seed):
    rng = random.Random(seed)
    graph = kind()
    graph.add_nodes_from(range(18))
    graph.add_edges_from((rng.randrange(18), rng.randrange(18)) for _ in range(60 if graph.is_directed() else 34))
    weights = [rng.randint(1, 9) for _ in graph]
    same = igraph.Graph(18, list(graph.edges()), directed=graph.is_directed())
    least = sum(weights[v] for v in same.feedback_vertex_set(weights))
    for each in (graph, same):
        best = ifvs.solve_graph(each, weights)
        assert (best.removed_weight, best.optimal, best.lower_bound) == (least, True, least)
        verdict = ifvs.verify_graph(pickle.loads(pickle.dumps(best)), each, weights)
        assert verdict.holds
        assert verdict.optimal or 0.8 * least < verdict.lower_bound < least
    same.delete_vertices(best.removed)
    assert same.is_acyclic()


def test_a_time_limit_gives_a_warning_and_a_bound():
    with pytest.warns(RuntimeWarning, match="not proved optimal"):
        best = ifvs.solve_graph(nx.gnm_random_graph(1000, 12_000, seed=1), time_limit=0.1)
    assert best.lower_bound < best.removed_weight
    assert best.peak_overlap is None


def test_a_certificate_proves_the_optimum():
    graph = nx.petersen_graph()
    best = ifvs.solve_graph(graph)
    assert best.removed_weight == 3
    assert ifvs.verify_graph(best.certificate(), graph).optimal
