"""Shows a graph's cycles: where they are, why each removal is needed, and a picture."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ifvs import _core
from ifvs._answer import describe, in_frame
from ifvs._graph_input import Vertex, read_graph


@dataclass(frozen=True)
class Tangle:
    """A part of a graph that no cycle leaves, and a shortest cycle in it, which does not repeat its first vertex."""

    vertices: list[Vertex]
    cycle: list[Vertex]

    def __repr__(self) -> str:
        return describe(self, "vertices", "cycle")


def tangles(graph: Any) -> list[Tangle]:
    """Where the cycles of a networkx or igraph graph are, from the largest part. It is empty if there are none.

    >>> import networkx as nx
    >>> ifvs.tangles(nx.DiGraph(["ab", "bc", "ca", "cb", "cd"]))
    [Tangle(vertices=['a', 'b', 'c'], cycle=['b', 'c'])]
    """
    source = read_graph(graph)
    return [Tangle(source.named(part), source.named(cycle)) for part, cycle in _core.find_tangles(source.graph())]


class TangleReport:
    """A graph's tangles, with the removals marked. It displays itself in a notebook.

    All but `dot` need the program `dot` of Graphviz, and raise RuntimeError without it.
    """

    def __init__(self, draw: Callable[[_core.Picture], str]) -> None:
        self._draw = draw

    @cached_property
    def dot(self) -> str:
        return self._draw(_core.Picture.dot)

    @cached_property
    def html(self) -> str:
        """A page with the figure, and each removal's cycle."""
        return self._draw(_core.Picture.html)

    def svg(self) -> str:
        return self._draw(_core.Picture.svg)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page, the figure or DOT, as the extension says."""
        file = Path(path)
        kind = {".html": "html", ".htm": "html", ".svg": "svg", ".dot": "dot", ".gv": "dot"}.get(file.suffix.lower())
        if kind is None:
            raise ValueError(f"the name of a report must end in .html, .svg or .dot, unlike {file.name!r}")
        file.write_text(self._draw(_core.Picture[kind]), encoding="utf-8")

    def _repr_html_(self) -> str:
        return in_frame(self.html)
