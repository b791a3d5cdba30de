"""A networkx or igraph graph in the library's terms. Neither package is imported: the graph brings its own."""

import sys
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, TypeAlias

import numpy as np

from ifvs import _core
from ifvs._columns import Array, Column
from ifvs._errors import BadValueError, UnsupportedGraphError
from ifvs._weights import Weights, read_weights

Vertex: TypeAlias = Any
VertexWeights: TypeAlias = str | Mapping[Vertex, Any] | Column | None


@dataclass(frozen=True)
class GraphInput:
    graph: _core.Graph
    kind: _core.GraphKind
    edges: Array
    vertices: Sequence[Vertex]
    names: Sequence[Hashable]  # for certificates: igraph's vertices are numbers, but may have names
    weights: Weights


def read_graph(graph: Any, weight: VertexWeights, only_simple: str = "") -> GraphInput:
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
    weights = _read_vertex_weights(graph, vertices, weight)
    return GraphInput(_core.Graph(len(vertices), edges, kind), kind, edges, vertices, names, weights)


def _is_from(package: str, graph: Any) -> bool:
    return package in sys.modules and isinstance(graph, sys.modules[package].Graph)


def _parallel_edge(edges: Array) -> Array | None:
    """A repeated loop changes nothing."""
    pairs, counts = np.unique(np.sort(edges[edges[:, 0] != edges[:, 1]], axis=1), axis=0, return_counts=True)
    return pairs[np.argmax(counts > 1)] if (counts > 1).any() else None


def _read_vertex_weights(graph: Any, vertices: Sequence[Vertex], weight: VertexWeights) -> Weights:
    name = f"the attribute {weight!r}" if isinstance(weight, str) else "the weight"
    if isinstance(weight, str) and _is_from("networkx", graph):
        weight = [value for _, value in graph.nodes(data=weight)]
    elif isinstance(weight, str):
        weight = graph.vs[weight] if weight in graph.vs.attributes() else [None] * len(vertices)
    elif weight is not None and hasattr(weight, "items"):  # a pandas series too goes by its labels
        by_vertex = dict(weight.items())
        weight = [by_vertex.get(vertex) for vertex in vertices]
    try:
        weights = read_weights(weight, len(vertices))
    except BadValueError as error:
        if error.position >= len(vertices):
            raise
        raise ValueError(f"{name} of vertex {vertices[error.position]!r} {error.problem}") from None
    if len(weights.units) != len(vertices):
        raise ValueError(f"there are {len(weights.units)} weights for {len(vertices)} vertices")
    return weights
