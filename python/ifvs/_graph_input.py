"""A networkx or igraph graph in the library's terms. Neither package is imported: the graph brings its own."""

import sys
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._columns import Array, Column, is_missing
from ifvs._errors import BadValueError, UnsupportedGraphError
from ifvs._weights import Weights, read_weights

Vertex: TypeAlias = Any
Edge: TypeAlias = Any  # (u, v) or (u, v, key) in networkx, and a number in igraph
PartWeights: TypeAlias = str | Mapping[Any, Any] | Column | None
Pins: TypeAlias = str | Collection[Any] | None


@dataclass(frozen=True)
class GraphInput:
    """Its parts are what is weighed, pinned and removed: the vertices, or the edges. It can be pickled."""

    kind_name: str
    edges: Array
    vertices: Sequence[Vertex]
    names: Sequence[Hashable]  # for certificates and pictures: igraph's vertices are numbers, but may have names
    parts: Sequence[Any]
    weights: Weights
    pins: NDArray[np.bool_]

    def graph(self) -> _core.Graph:
        return _core.Graph(len(self.vertices), self.edges, _core.GraphKind[self.kind_name], self.pins)

    def arc_graph(self) -> _core.ArcGraph:
        kind = _core.GraphKind[self.kind_name]
        return _core.ArcGraph(len(self.vertices), self.edges, kind, self.pins, self.weights.units)

    def named(self, numbers: Sequence[int]) -> list[Vertex]:
        return [self.vertices[v] for v in numbers]

    def texts(self) -> list[str]:
        return [str(name).encode(errors="backslashreplace").decode() for name in self.names]

    def certificate_ids(self) -> list[str]:
        ids = self.texts()
        if len(set(ids)) < len(ids):
            raise ValueError("a certificate names vertices by their text, and two vertices have the same; relabel them")
        return ids


def read_graph(
    graph: Any, weight: PartWeights = None, pin: Pins = None, *, arcs: bool = False, only_simple: str = ""
) -> GraphInput:
    """`only_simple` is the reason, if directed graphs and multigraphs are to be refused."""
    vertices: Sequence[Vertex]
    names: Sequence[Hashable]
    if _is_from("networkx", graph):
        names = vertices = list(graph)
        number = {vertex: place for place, vertex in enumerate(vertices)}
        ends = map(number.__getitem__, chain.from_iterable(graph.edges()))
        edges = np.fromiter(ends, np.uint32).reshape(-1, 2)
        may_repeat = graph.is_multigraph()
    elif _is_from("igraph", graph):
        vertices = range(graph.vcount())
        names = graph.vs["name"] if "name" in graph.vs.attributes() else vertices
        edges = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.uint32).reshape(-1, 2)
        may_repeat = graph.has_multiple()
    else:
        raise TypeError(f"expected a networkx or igraph graph, not {type(graph).__name__}")

    kind, odd_edge = _core.GraphKind.simple, None
    if graph.is_directed():
        kind, odd_edge = _core.GraphKind.directed, edges[0] if len(edges) else None
    elif may_repeat and (odd_edge := _parallel_edge(edges)) is not None:
        kind = _core.GraphKind.multigraph
    if kind != _core.GraphKind.simple and only_simple:
        evidence = None if odd_edge is None else tuple(vertices[end] for end in odd_edge)
        between = " and ".join(map(repr, evidence or ()))
        problem = "is directed" if graph.is_directed() else f"has parallel edges between {between}"
        raise UnsupportedGraphError(f"the graph {problem}, and {only_simple}; convert it", evidence)
    parts = _Parts(graph, vertices, names, arcs)
    return GraphInput(kind.name, edges, vertices, names, parts.all, parts.weights(weight), parts.pins(pin))


def _is_from(package: str, graph: Any) -> bool:
    return package in sys.modules and isinstance(graph, sys.modules[package].Graph)


def _parallel_edge(edges: Array) -> Array | None:
    """A repeated loop changes nothing."""
    pairs, counts = np.unique(np.sort(edges[edges[:, 0] != edges[:, 1]], axis=1), axis=0, return_counts=True)
    return pairs[np.argmax(counts > 1)] if (counts > 1).any() else None


class _Parts:
    """The vertices or the edges of a graph, and what is said of each."""

    def __init__(self, graph: Any, vertices: Sequence[Vertex], names: Sequence[Hashable], are_edges: bool) -> None:
        self._graph, self._are_edges, self._is_networkx = graph, are_edges, _is_from("networkx", graph)
        self._noun, self._nouns = ("edge", "edges") if are_edges else ("vertex", "vertices")
        self.all, self._names = vertices, names
        if are_edges:
            self.all = list(graph.edges) if self._is_networkx else range(graph.ecount())

    def weights(self, weight: PartWeights) -> Weights:
        name = f"the attribute {weight!r}" if isinstance(weight, str) else "the weight"
        if isinstance(weight, str):
            weight = self._attribute(weight)
        elif weight is not None and hasattr(weight, "items"):  # a pandas series too goes by its labels
            given = dict(weight.items())
            weight = [next((given[key] for key in self._names_of(part) if key in given), None) for part in self.all]
        try:
            weights = read_weights(weight, len(self.all))
        except BadValueError as error:
            if error.position >= len(self.all):
                raise
            raise ValueError(f"{name} of {self._noun} {self.all[error.position]!r} {error.problem}") from None
        if len(weights.units) != len(self.all):
            raise ValueError(f"there are {len(weights.units)} weights for {len(self.all)} {self._nouns}")
        return weights

    def pins(self, pin: Pins) -> NDArray[np.bool_]:
        if pin is None:
            return np.zeros(len(self.all), bool)
        if isinstance(pin, str):
            marks = self._attribute(pin)
            if marks and all(mark is None for mark in marks):
                raise ValueError(f"no {self._noun} has the attribute {pin!r}; to pin by name, give a set")
            return np.array(list(map(self._is_pinned, self.all, marks)), bool)
        marked = dict(pin.items()) if hasattr(pin, "items") else dict.fromkeys(pin, True)
        if any(isinstance(key, bool | np.bool_) for key in marked):
            raise TypeError(f"pin must be an attribute's name or a collection of {self._nouns}, and not a mask")
        if unknown := marked.keys() - set(chain.from_iterable(map(self._names_of, self.all))):
            raise ValueError(f"the graph has no {self._noun} {min(unknown, key=repr)!r} to pin")
        pinned = {key for key, mark in marked.items() if self._is_pinned(key, mark)}
        return np.array([not pinned.isdisjoint(self._names_of(part)) for part in self.all], bool)

    def _attribute(self, name: str) -> list[Any]:
        if self._is_networkx:
            return [item[-1] for item in (self._graph.edges if self._are_edges else self._graph.nodes)(data=name)]
        sequence = self._graph.es if self._are_edges else self._graph.vs
        return list(sequence[name]) if name in sequence.attributes() else [None] * len(self.all)

    def _names_of(self, part: Any) -> list[Any]:
        """igraph's vertices go by their names too. An edge goes by its ends, in either order if it has no direction."""
        if not self._are_edges:
            return [part] if self._is_networkx else [part, self._names[part]]
        if self._is_networkx:
            by_ends = [part, part[:2]]
        else:
            ends = self._graph.es[part].tuple
            by_ends = [ends, tuple(self._names[v] for v in ends)]
        backwards = [] if self._graph.is_directed() else [(second, first, *key) for first, second, *key in by_ends]
        return (
            sorted([*by_ends, *backwards], key=len, reverse=True) if self._is_networkx else [part, *by_ends, *backwards]
        )

    def _is_pinned(self, part: Any, mark: Any) -> bool:
        is_pinned = False if is_missing(mark) else _core.parse_pin(str(mark))
        if is_pinned is None:
            raise ValueError(f"the pin of {self._noun} {part!r} is {mark!r}, which is neither true nor false")
        return is_pinned
