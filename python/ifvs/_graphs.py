"""Graphs in place of intervals. Answers are in the graph's own vertices: networkx's nodes, or igraph's numbers."""

import reprlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from ifvs import _core
from ifvs._answer import Answer, describe, why_unproved
from ifvs._columns import Count, read_count
from ifvs._cycles import TangleReport
from ifvs._errors import PinnedCycleError, PinsExceedCapError, UnsupportedGraphError
from ifvs._graph_input import GraphInput, PartWeights, Pins, Vertex, read_graph
from ifvs._problem import Method, read_options, read_time_limit

_Answer = TypeVar("_Answer", bound=Answer)


@dataclass(frozen=True)
class Recognition:
    """The narrowest class that holds a graph, with the evidence for it. True for an interval graph.

    Attributes:
        intervals: For "interval": a closed interval for each vertex. Two overlap exactly when they are adjacent.
        asteroidal_triple: For "chordal": between any two of these runs a path that avoids the third's neighbours.
        chordless_cycle: For "other": four or more vertices round a cycle, with no other edge among them.
    """

    graph_class: Literal["interval", "chordal", "other"]
    intervals: dict[Vertex, tuple[int, int]] | None = None
    asteroidal_triple: list[Vertex] | None = None
    chordless_cycle: list[Vertex] | None = None

    def __bool__(self) -> bool:
        return self.graph_class == "interval"

    def __repr__(self) -> str:
        return describe(self, *(name for name, value in vars(self).items() if value is not None))


class GraphSolution(Answer):
    """A cheapest removal of vertices. `Answer` describes its totals.

    Attributes:
        removed: The removed vertices, in the graph's order.
        lane: For each kept vertex, a lane from 1 to max_overlap. No two vertices of one lane are adjacent. A
            directed graph has none.
        peak_overlap: The size of the largest clique; None if the graph is not chordal.

    Unless it is an interval graph, `certificate()` has to look for the proof, and may take as long as the time limit.
    """

    max_overlap: int

    def __init__(self, source: GraphInput, max_overlap: int, options: _core.Options) -> None:
        solution, self._model, self._was_searched = _core.solve_graph(source.graph(), source.weights.units, options)
        super().__init__(solution, source.weights.scale, max_overlap)
        lanes = zip(source.vertices, solution.lane.tolist(), strict=True)
        self.lane: dict[Vertex, int] = {vertex: lane for vertex, lane in lanes if lane}
        self.removed: list[Vertex] = [source.vertices[v] for v in solution.removed.tolist()]
        if self._was_searched:
            self.peak_overlap = None
        self._source, self._time_limit = source, options.time_limit
        self._warn_if_unproved()

    def cycles(self) -> dict[Vertex, list[Vertex]]:
        """For each removed vertex, a shortest cycle through it that no other removal breaks."""
        found = _core.RemovalCycles(self._cyclic_graph(), self._as_core())
        return {vertex: self._source.named(found.cycle_of(place)) for place, vertex in enumerate(self.removed)}

    def order(self) -> list[Vertex]:
        """The kept vertices of a directed graph, in an order in which each arc among them leads forwards."""
        if self._source.kind_name != "directed":
            raise ValueError("only a directed graph has such an order")
        return self._source.named(_core.topological_order(self._source.graph(), self._as_core()))

    def report(self, title: str = "") -> TangleReport:
        """Draws the tangles, with the removed vertices marked."""
        graph, best, units = self._cyclic_graph(), self._as_core(), self._source.weights.units
        labels = _core.graph_labels(title, self._source.texts(), self._scale.exponent)
        return TangleReport(lambda picture: _core.draw_vertices(graph, best, picture, labels, units))

    def _cyclic_graph(self) -> _core.Graph:
        if self.max_overlap != 2:
            raise ValueError("only an answer at a cap of 2 is about cycles")
        return self._source.graph()

    def _certify(self, solution: _core.Solution, unit: _core.WeightUnit) -> str:
        source, options = self._source, search_options(self._time_limit, self.max_overlap)
        ids, units = source.certificate_ids(), source.weights.units
        return _core.certify_graph(ids, solution, self._model, options, unit, source.graph(), units, self._was_searched)

    def __repr__(self) -> str:
        return self._describe("removed_weight", "max_overlap")


def search_options(
    time_limit: float | None, max_overlap: Count = 2, method: Method = "auto", threads: int = 1
) -> _core.Options:
    options = read_options(max_overlap, None, method, threads)
    options.time_limit = read_time_limit(time_limit)
    return options


def solve_or_refuse(source: GraphInput, solve: Callable[[], _Answer]) -> _Answer:
    """Puts the library's refusals in the graph's own vertices and weights, with no trace of the library's own."""
    refusal: ValueError
    try:
        return solve()
    except PinnedCycleError as error:
        cycle = source.named(error.cycle)
        refusal = PinnedCycleError(f"there is no answer, as all of the cycle {reprlib.repr(cycle)} is pinned", cycle)
    except PinsExceedCapError as error:
        pins = source.named(error.pins)
        refusal = PinsExceedCapError(f"the pinned clique {reprlib.repr(pins)} exceeds the cap", pins)
    except UnsupportedGraphError as error:
        refusal = _unsupported(error, source)
    raise refusal


def _unsupported(error: UnsupportedGraphError, source: GraphInput) -> UnsupportedGraphError:
    evidence = _named(error.evidence, source.vertices)
    if error.bounds is not None:
        best, bound = map(source.weights.scale.amount, error.bounds)
        message = f"no optimum was proved in time: the best answer weighs {best}, and the lower bound is {bound}"
        return UnsupportedGraphError(
            f"{message}; pass time_limit to accept it{why_unproved()}", evidence, (best, bound)
        )
    obstacle = "cycle" if evidence.chordless_cycle else "asteroidal triple"
    vertices = reprlib.repr(evidence.chordless_cycle or evidence.asteroidal_triple)
    return UnsupportedGraphError(f"{error}: see the {obstacle} {vertices}", evidence)


def recognize(graph: Any) -> Recognition:
    """Decides whether a networkx or igraph graph is an interval graph, with evidence either way. Loops are ignored.

    >>> import networkx as nx
    >>> ifvs.recognize(nx.path_graph("abc")).graph_class
    'interval'
    >>> sorted(ifvs.recognize(nx.cycle_graph("abcd")).chordless_cycle)
    ['a', 'b', 'c', 'd']
    """
    source = read_graph(graph, only_simple="only simple graphs are recognised")
    return _named(_core.recognize(source.graph()), source.vertices)


def solve_graph(
    graph: Any,
    weight: PartWeights = None,
    *,
    max_overlap: Count = 2,
    method: Method = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    pin: Pins = None,
) -> GraphSolution:
    """Removes vertices of least total weight so that no clique of more than `max_overlap` is left, and no loop.

    At a cap of 2 it takes any graph, and leaves no cycle: in a directed graph, no directed one; in a multigraph, no
    parallel edges either. Interval graphs are solved at any cap, and other chordal graphs at caps up to 2.

    Args:
        graph: A networkx or igraph graph.
        weight: The name of a vertex attribute, a mapping from vertices, or a sequence in the graph's order.
        time_limit: Accept the best answer found in so many seconds, with a RuntimeWarning if it is not proved optimal.
        pin: The vertices that must be kept: a collection of them, or the name of an attribute that is true for them.

    Raises:
        PinnedCycleError: The pins form a cycle. At other caps than 2, too many in a clique raise PinsExceedCapError.
        UnsupportedGraphError: The graph is not solved at this cap; or there is no time_limit, and no optimum was proved
            in 30 seconds.

    >>> import networkx as nx
    >>> ifvs.solve_graph(nx.path_graph("abc"), max_overlap=1)
    GraphSolution(removed=['b'], removed_weight=1, max_overlap=1)
    """
    is_usual = max_overlap == 2 and method == "auto"
    only_simple = "" if is_usual else "those are solved only at a cap of 2, by the default method"
    source = read_graph(graph, weight, pin, only_simple=only_simple)
    options = search_options(time_limit, max_overlap, method, threads)
    return solve_or_refuse(source, lambda: GraphSolution(source, read_count("max_overlap", max_overlap), options))


def feedback_vertex_set(
    graph: Any,
    weight: PartWeights = None,
    *,
    method: Method = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    pin: Pins = None,
) -> list[Vertex]:
    """Vertices of least total weight whose removal leaves no cycle: `solve_graph` at a cap of 2.

    >>> import networkx as nx
    >>> graph = nx.complete_graph("abc")
    >>> nx.set_node_attributes(graph, {"a": 3, "b": 1, "c": 2}, "cost")
    >>> ifvs.feedback_vertex_set(graph, weight="cost")
    ['b']
    >>> ifvs.feedback_vertex_set(nx.DiGraph(["ab", "ba", "bc", "cb"]))
    ['b']
    """
    return solve_graph(graph, weight, method=method, time_limit=time_limit, threads=threads, pin=pin).removed


def _named(found: _core.Recognition, vertices: Sequence[Vertex]) -> Recognition:
    match found.graph_class:
        case 0:
            return Recognition("interval", intervals=dict(zip(vertices, found.model, strict=True)))
        case 1:
            return Recognition("chordal", asteroidal_triple=[vertices[v] for v in found.asteroidal_triple])
    return Recognition("other", chordless_cycle=[vertices[v] for v in found.chordless_cycle])
