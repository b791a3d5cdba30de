"""Removes the cheapest intervals so that at most k overlap: exactly, and with a proof.

At k = 2 that is a minimum weight feedback vertex set of an interval graph. Start with `solve` for lists and arrays,
`cover` to keep at least so many, `assign` for named rooms or workers, `read` for files, `solve_frame` for tables,
`feedback_vertex_set` and `feedback_arc_set` for graphs, or `ifvs.dask.solve_frame` for a Dask frame.
"""

import importlib
from typing import TYPE_CHECKING

from ifvs import _core
from ifvs._analysis import Explanation, Margin, curve, explain, margin
from ifvs._analysis import enumerate as enumerate  # not in __all__, where it would hide the built-in
from ifvs._answer import Answer
from ifvs._arcs import ArcSolution, feedback_arc_set, solve_arcs
from ifvs._assign import Assignment, assign
from ifvs._check import Conflict, check
from ifvs._cycles import Tangle, TangleReport, tangles
from ifvs._errors import (
    BadValueError,
    NoAssignmentError,
    PinnedCycleError,
    PinsExceedCapError,
    ReadWarning,
    UnsupportedGraphError,
)
from ifvs._frame import assign_frame, cover_frame, from_frame, solve_frame
from ifvs._graphs import GraphSolution, Recognition, feedback_vertex_set, recognize, solve_graph
from ifvs._problem import Ends, Method
from ifvs._read import read
from ifvs._report import Report, report
from ifvs._rows import Rows
from ifvs._solve import Solution, cover, solve
from ifvs._verify import Verdict, verify, verify_graph

__version__ = _core.version()
__all__ = [
    "Answer",
    "ArcSolution",
    "Assignment",
    "BadValueError",
    "Conflict",
    "Ends",
    "Explanation",
    "GraphSolution",
    "Margin",
    "Method",
    "NoAssignmentError",
    "PinnedCycleError",
    "PinsExceedCapError",
    "ReadWarning",
    "Recognition",
    "Report",
    "Rows",
    "Solution",
    "Tangle",
    "TangleReport",
    "UnsupportedGraphError",
    "Verdict",
    "assign",
    "assign_frame",
    "check",
    "cover",
    "cover_frame",
    "curve",
    "explain",
    "feedback_arc_set",
    "feedback_vertex_set",
    "from_frame",
    "margin",
    "read",
    "recognize",
    "report",
    "solve",
    "solve_arcs",
    "solve_frame",
    "solve_graph",
    "tangles",
    "vector_path",
    "verify",
    "verify_graph",
]


def vector_path() -> str:
    """The instructions chosen for this CPU, such as "AVX2", or "portable" in a build without Highway."""
    return _core.vector_path()


if TYPE_CHECKING:
    from ifvs import dask as dask
else:

    def __getattr__(name: str) -> object:
        """Dask is optional and slow to import, so ifvs.dask is loaded when it is first used."""
        if name == "dask":
            return importlib.import_module("ifvs.dask")
        raise AttributeError(f"module 'ifvs' has no attribute {name!r}")
