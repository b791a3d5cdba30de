"""A picture of the answer."""

import atexit
import copy
import os
import threading
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ifvs import _core
from ifvs._answer import in_frame
from ifvs._assign import Assignment
from ifvs._columns import Column, Count, Kind
from ifvs._coordinates import Coordinates, Extents, check_length
from ifvs._demands import SearchColumns
from ifvs._labels import check_indexes
from ifvs._limits import Lines, Question
from ifvs._places import PlaceOptions, Posed, names_resources, pose, refuse_beside_resources
from ifvs._problem import Ends, Problem, read_problem
from ifvs._solve import Solution
from ifvs._weights import Limit

if TYPE_CHECKING:
    from typing_extensions import Unpack

_AXIS_KINDS = {
    Kind.TIME_OF_DAY: _core.AxisKind.time_of_day,
    Kind.LOCAL_TIME: _core.AxisKind.date_time,
    Kind.INSTANT: _core.AxisKind.date_time,
}
_NOTES = {Kind.INSTANT: ["Times are UTC."], Kind.DURATION: ["Times are in seconds."]}

# Drawing calls back into Python, where an exiting interpreter would end a daemon thread under the library's feet.
_DRAWING = threading.RLock()
atexit.register(_DRAWING.acquire)


@dataclass(frozen=True)
class _Captions:
    title: str
    weight_name: str
    ids: list[Any] | None  # of the intervals
    notes: list[str]


class Report:
    """An answer, drawn. It displays itself in a notebook.

    Attributes:
        solution: What is drawn: a Solution, or an Assignment.
    """

    def __init__(self, problem: Problem, captions: _Captions) -> None:
        best = _core.solve(problem.intervals(), problem.options())
        self.solution: Any = Solution(best, problem)
        self._problem, self._captions, self._lanes = problem, captions, best.lane

    def _subject(self) -> tuple[_core.Intervals, _core.Solution, _core.Options, _core.ReportLabels]:
        problem, best = self._problem, self.solution._as_core()
        best.set_lanes(self._lanes)
        return problem.intervals(), best, problem.options(), _labels(problem, self._captions)

    @cached_property
    def html(self) -> str:
        """A page to explore, which needs no network."""
        with _DRAWING:
            return _core.html_report(*self._subject(), None)

    def svg(self, group: Any = None) -> str:
        """A figure of one group: by default, the one that loses most."""
        names = [] if group is None else list(self._problem.groups.names)
        if group is not None and group not in names:
            raise ValueError(f"no interval is in group {group!r}")
        with _DRAWING:
            return _core.svg_report(*self._subject(), None if group is None else names.index(group))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page or the figure, as the extension says."""
        file = Path(path)
        extension = file.suffix.lower()
        if extension not in (".html", ".htm", ".svg"):
            raise ValueError(f"the name of a report must end in .html or .svg, unlike {file.name!r}")
        file.write_text(self.svg() if extension == ".svg" else self.html, encoding="utf-8")

    def _repr_html_(self) -> str:
        return in_frame(self.html)

    def __repr__(self) -> str:
        return f"<Report of {self.solution!r}>"


class _AssignmentReport(Report):
    """It is drawn at once, as the library only borrows the caller's arrays."""

    def __init__(self, posed: Posed, captions: _Captions) -> None:
        self.solution = Assignment(posed)
        subject = self.solution._best, posed.options(), _labels(posed.problem, captions)
        with _DRAWING:
            self.html, self._figure = posed.placing.draw(*subject, True), posed.placing.draw(*subject, False)

    def svg(self, group: Any = None) -> str:
        refuse_beside_resources(group=group)
        return self._figure


def report(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    max_overlap: Limit | None = None,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    ids: Column | None = None,
    title: str = "",
    caps: Lines | None = None,
    min_overlap: Limit | None = None,
    floors: Lines | None = None,
    seed: Count | None = None,
    demand: Column | None = None,
    together: Column | None = None,
    days: Column | None = None,
    time_limit: float | None = None,
    duration: Column | None = None,
    gap: Any = None,
    **places: "Unpack[PlaceOptions]",
) -> Report:
    """Solves and draws. `ids` gives each interval a name, and the other arguments are those of `solve`.

    With `min_overlap` or `floors` it draws the answer of `cover`, and with `resources`, `allowed` or the like that of
    `assign`.

    >>> picture = ifvs.report([0, 1, 2], [5, 4, 7], [3, 1, 2], ids=["Choir", "Hikers", "Band"], title="June")
    >>> "Hikers" in picture.svg()
    True
    """
    extents, more = Extents(start, end, duration, gap), SearchColumns(demand, together, days)
    posed = None
    if names_resources(places):
        refuse_beside_resources(
            group=group, max_overlap=max_overlap, caps=caps, min_overlap=min_overlap, floors=floors, seed=seed
        )
        posed = pose(extents, weight, pin, ends, more, time_limit, places)
        problem = posed.problem
    else:
        question = Question(max_overlap, caps, min_overlap, floors, seed, time_limit)
        problem = copy.deepcopy(read_problem(extents, weight, group, pin, ends, question, more))  # it is drawn later
    weight_name = getattr(weight, "name", None)
    notes = [] if days is None else ["Each interval is one meeting, and a row's weight is on its first."]
    if days is not None and ids is None:
        ids = range(1, len(problem) + 1)
    names = None if ids is None else list(ids)
    if names is not None:
        check_indexes({"start": start, "ids": ids})
        check_length("ids", len(names), len(problem))
        names += [names[row] for row in problem.repeated]
    captions = _Captions(title, weight_name if isinstance(weight_name, str) else "", names, notes)
    return Report(problem, captions) if posed is None else _AssignmentReport(posed, captions)


def _labels(problem: Problem, captions: _Captions) -> _core.ReportLabels:
    labels = _core.ReportLabels()
    labels.title = _text(captions.title)
    labels.group = lambda code: _text(problem.groups.names[code])
    labels.weight_exponent = problem.weights.scale.exponent
    labels.demand_exponent = problem.load_scale.exponent
    if captions.weight_name:
        labels.weight_name = _text(captions.weight_name)
    labels.notes = _NOTES.get(problem.coordinates.kind, []) + captions.notes
    if (names := captions.ids) is not None:
        labels.id = lambda index: _text(names[index])
    _lay_out(labels.axis, problem.coordinates)
    return labels


def _text(value: object) -> str:
    return str(value).encode(errors="replace").decode()


def _lay_out(axis: _core.Axis, coordinates: Coordinates) -> None:
    """Tells the axis what the coordinates mean. Those that tell only order have their values looked up."""
    axis.kind = _AXIS_KINDS.get(coordinates.kind, _core.AxisKind.number)
    exponent = axis.exponent = coordinates.values[0].exponent
    if coordinates.are_values:
        return
    axis.position = lambda key: float(coordinates.value_at(key)) * 10.0**exponent
    if coordinates.kind == Kind.NUMBER:
        axis.text = lambda key: str(coordinates.value_at(key)).removesuffix(".0")
