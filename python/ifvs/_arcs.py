"""Arcs in place of vertices. Answers are in the graph's own edges: networkx's tuples, or igraph's numbers."""

from typing import Any

import numpy as np

from ifvs import _core
from ifvs._answer import Answer
from ifvs._cycles import TangleReport
from ifvs._graph_input import Edge, GraphInput, PartWeights, Pins, Vertex, read_graph
from ifvs._graphs import search_options, solve_or_refuse


class ArcSolution(Answer):
    """A cheapest removal of arcs, or of edges. `Answer` describes its totals.

    Attributes:
        removed: The removed edges, in the graph's order. Parallel arcs go together.

    For a directed graph, `certificate()` has to look for the proof, and may take as long as the time limit.
    """

    def __init__(self, source: GraphInput, options: _core.Options) -> None:
        graph = source.arc_graph()
        solution = _core.solve_arcs(graph, options)
        super().__init__(solution, source.weights.scale, 2)
        arc_of = graph.arcs_of_listed(len(source.parts))
        listed = np.flatnonzero(np.isin(arc_of, solution.removed))
        self.removed: list[Edge] = [source.parts[i] for i in listed.tolist()]
        self.peak_overlap = None
        self._places = np.searchsorted(solution.removed, arc_of[listed])  # among the library's removals
        self._source, self._time_limit = source, options.time_limit
        self._warn_if_unproved()

    def cycles(self) -> dict[Edge, list[Vertex]]:
        """For each removed edge, the vertices of a shortest cycle through it that no other removal breaks."""
        found = _core.RemovalCycles(self._source.arc_graph(), self._as_core())
        places = zip(self.removed, self._places.tolist(), strict=True)
        return {edge: self._source.named(found.cycle_of(place)) for edge, place in places}

    def report(self, title: str = "") -> TangleReport:
        """Draws the tangles, with the removed edges marked."""
        graph, best = self._source.arc_graph(), self._as_core()
        labels = _core.graph_labels(title, self._source.texts(), self._scale.exponent)
        return TangleReport(lambda picture: _core.draw_arcs(graph, best, picture, labels))

    def _certify(self, solution: _core.Solution, unit: _core.WeightUnit) -> str:
        source, options = self._source, search_options(self._time_limit)
        return _core.certify_arcs(source.certificate_ids(), solution, options, unit, source.arc_graph())

    def __repr__(self) -> str:
        return self._describe("removed_weight")


def solve_arcs(
    graph: Any, weight: PartWeights = None, *, pin: Pins = None, time_limit: float | None = None, threads: int = 1
) -> ArcSolution:
    """Removes edges of least total weight so that no cycle is left: in a directed graph, no directed one.

    Args:
        graph: A networkx or igraph graph.
        weight: The name of an edge attribute, a mapping from edges, or a sequence in the graph's order.
        pin: The edges that must be kept: a collection of them, or the name of an attribute that is true for them.

    The other arguments, and the errors, are those of `solve_graph`.

    >>> import networkx as nx
    >>> best = ifvs.solve_arcs(nx.DiGraph(["ab", "bc", "ca", "ba"]))
    >>> best, best.cycles()
    (ArcSolution(removed=[('a', 'b')], removed_weight=1), {('a', 'b'): ['a', 'b']})
    """
    source = read_graph(graph, weight, pin, arcs=True)
    return solve_or_refuse(source, lambda: ArcSolution(source, search_options(time_limit, threads=threads)))


def feedback_arc_set(
    graph: Any, weight: PartWeights = None, *, pin: Pins = None, time_limit: float | None = None, threads: int = 1
) -> list[Edge]:
    """Edges of least total weight whose removal leaves no cycle: the `removed` of `solve_arcs`.

    >>> import networkx as nx
    >>> ifvs.feedback_arc_set(nx.DiGraph(["ab", "bc", "ca"]), pin={("a", "b"), ("c", "a")})
    [('b', 'c')]
    """
    return solve_arcs(graph, weight, pin=pin, time_limit=time_limit, threads=threads).removed
