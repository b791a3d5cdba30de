"""Checks a certificate, by the code that the program uses."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from ifvs import _core
from ifvs._answer import Answer
from ifvs._assign import Assignment
from ifvs._columns import Column, Count, read_count
from ifvs._coordinates import Extents, check_length
from ifvs._demands import SearchColumns
from ifvs._graph_input import PartWeights, Pins, read_graph
from ifvs._graphs import GraphSolution
from ifvs._limits import Lines, Question
from ifvs._places import PlaceOptions, names_resources, pose, refuse_beside_resources
from ifvs._problem import Ends, read_options, read_problem
from ifvs._solve import Solution
from ifvs._weights import Limit

if TYPE_CHECKING:
    from typing_extensions import Unpack

Certificate: TypeAlias = Answer | Assignment | str | bytes | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Verdict:
    """True if the certificate holds. `reason` says what was checked, or what is wrong and where.

    Attributes:
        optimal: Whether the check proved the answer optimal, and not only feasible.
        lower_bound: What the proof shows, where that is less than optimality.
    """

    holds: bool
    reason: str
    optimal: bool = field(default=False, repr=False, compare=False)
    lower_bound: Decimal | None = field(default=None, repr=False, compare=False)

    def __bool__(self) -> bool:
        return self.holds


def verify(
    certificate: Certificate,
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    max_overlap: Limit | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    ids: Column | None = None,
    caps: Lines | None = None,
    min_overlap: Limit | None = None,
    floors: Lines | None = None,
    demand: Column | None = None,
    together: Column | None = None,
    days: Column | None = None,
    duration: Column | None = None,
    gap: Any = None,
    **places: "Unpack[PlaceOptions]",
) -> Verdict:
    """Checks that an answer is feasible and optimal for these intervals, with no code in common with the solvers.

    Args:
        certificate: A Solution, or its certificate as JSON text, a dict or the path of a file. One that the program
            wrote will do, given the rows that it did not skip. A Solution's lanes are checked too.
        caps, floors: Those that it was solved with, in the same order.
        max_overlap, min_overlap, ends: The question that it must answer. By default, the one that it says it answers.
        ids: A name for each interval, to hold its `removed_ids` against. Without them, those are only counted.
        places: For an Assignment: `resources`, `allowed` and the rest, as they were given to `assign`.

    With `demand`, `together` or `days`, the prices may prove only a bound. The verdict then holds if the answer is
    feasible, and says how large the gap is.

    The other arguments are those of `solve`. What is no certificate at all raises ValueError.

    >>> start, end = [0, 1, 2], [5, 4, 7]
    >>> certificate = ifvs.solve(start, end, [3, 1, 2]).certificate()
    >>> ifvs.verify(certificate, start, end, [3, 1, 2])
    Verdict(holds=True, reason='feasible and optimal')
    >>> ifvs.verify(certificate, start, end, [3, 4, 2]).reason
    'not proven optimal: row 2 (index 1) is removed, but its weight 4 is more than the prices in it, 1'
    """
    claims = _read(certificate)
    extents, more = Extents(start, end, duration, gap), SearchColumns(demand, together, days)
    ends = claims.ends if ends is None else ends
    names = None if ids is None else list(map(str, ids))
    caveat = "; its removed_ids were only counted" if claims.has_ids and ids is None else ""
    places["fewest"] = places.get("fewest") or claims.fewest
    if names_resources(places):
        refuse_beside_resources(group=group, max_overlap=max_overlap, caps=caps, min_overlap=min_overlap, floors=floors)
        posed = pose(extents, weight, pin, ends, more, None, places)
        check_length("ids", len(posed.problem if names is None else names), len(posed.problem))
        return _verdict(posed.placing.check(claims, posed.options(), names), "prices", caveat)

    asks_for_cap = max_overlap is not None or caps is not None
    if min_overlap is not None or floors is not None or (claims.is_cover and not asks_for_cap):
        min_overlap = _limit(claims.min_overlap) if min_overlap is None else min_overlap
        question = Question(max_overlap, caps, min_overlap, floors, is_cover=True)
    else:
        question = Question(_limit(claims.max_overlap) if max_overlap is None else max_overlap, caps)
    problem = read_problem(extents, weight, group, pin, ends, question, more)
    check_length("ids", len(problem if names is None else names), len(problem))
    unit, numbers = problem.weights.scale.unit(), _core.Numbering(*problem.numbering())
    intervals, options = problem.intervals(), problem.options()
    finding = claims.check_intervals(intervals, options, unit, names, numbers)
    if isinstance(certificate, Solution) and finding.fault is None:
        finding.fault = _core.fault_in_lanes(
            intervals, _with_lanes(certificate, certificate.lane), options, "the interval at index {}".format
        )
    return _verdict(finding, "prices", caveat)


def verify_graph(
    certificate: Certificate,
    graph: Any,
    weight: PartWeights = None,
    *,
    max_overlap: Count | None = None,
    pin: Pins = None,
) -> Verdict:
    """As `verify`, for an answer of `solve_graph` or `solve_arcs`. The weights and the pins are then those of edges.

    Only an interval graph's answer is sure to have a whole proof. That of another may show only a bound, and then the
    verdict's `optimal` is false.

    >>> import networkx as nx
    >>> graph = nx.complete_graph(4)
    >>> bool(ifvs.verify_graph(ifvs.solve_graph(graph), graph))
    True
    """
    claims = _read(certificate)
    source = read_graph(graph, weight, pin, arcs=claims.removes_arcs)
    cap, unit, ids = _cap(claims, max_overlap), source.weights.scale.unit(), source.certificate_ids()
    if claims.removes_arcs:
        if cap != 2:
            raise ValueError("arcs are removed only at a cap of 2")
        return _verdict(claims.check_arcs(source.arc_graph(), unit, ids), "multipliers")
    finding = claims.check_graph(source.graph(), source.weights.units, cap, unit, ids)
    if isinstance(certificate, GraphSolution) and finding.fault is None:
        best = _with_lanes(certificate, [certificate.lane.get(vertex, 0) for vertex in source.vertices])
        finding.fault = _core.fault_in_lanes(
            source.graph(), best, read_options(cap, None), lambda v: f"vertex {source.vertices[v]!r}"
        )
    return _verdict(finding, "multipliers")


def _with_lanes(answer: Answer, lanes: Column) -> _core.Solution:
    solution = answer._as_core()
    solution.set_lanes(np.asarray(lanes).astype(np.uint32))
    return solution


def _verdict(finding: _core.Finding, proof: str, caveat: str = "") -> Verdict:
    if finding.fault is not None:
        return Verdict(False, finding.fault)
    if finding.proven_optimal:
        return Verdict(True, "feasible and optimal" + caveat, optimal=True)
    if finding.lower_bound is None or (proof == "multipliers" and finding.lower_bound == "0"):
        return Verdict(True, "feasible; only feasibility was checked, as there is no proof of optimality" + caveat)
    reason = f"feasible; its {proof} prove a bound of {finding.lower_bound}, which leaves a gap of {finding.gap}"
    return Verdict(True, reason + caveat, lower_bound=Decimal(finding.lower_bound))


def _limit(text: str | None) -> int | Decimal | None:
    if text is None:
        return None
    return int(limit) if (limit := Decimal(text)) == int(limit) else limit


def _cap(claims: _core.Certificate, asked: Count | None) -> int:
    if asked is not None:
        return read_count("max_overlap", asked)
    return 2 if claims.max_overlap is None else int(Decimal(claims.max_overlap))


def _read(certificate: Certificate) -> _core.Certificate:
    if isinstance(certificate, Answer | Assignment):
        return _core.Certificate(certificate.certificate())
    if isinstance(certificate, Mapping):
        return _core.Certificate(_as_text(certificate))
    if not isinstance(certificate, str | bytes | bytearray | os.PathLike):
        raise TypeError(
            f"expected a result of solve or solve_graph, or its certificate, not {type(certificate).__name__}"
        )
    if isinstance(certificate, os.PathLike) or (isinstance(certificate, str) and "{" not in certificate):
        certificate = Path(certificate).read_bytes()
    return _core.Certificate(
        certificate if isinstance(certificate, str) else certificate.decode(json.detect_encoding(certificate))
    )


def _as_text(value: Any) -> str:
    """JSON that was loaded, as text again. The json module cannot write a Decimal."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{json.dumps(str(key))}:{_as_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(_as_text, value)) + "]"
    return str(value) if isinstance(value, Decimal) else json.dumps(value, default=str)
