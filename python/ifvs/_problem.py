"""The arguments that the calls share, checked and put in the library's terms."""

from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._columns import Array, Column, Count, FileColumn, Kind, read_cells, read_count, refuse_first
from ifvs._coordinates import Coordinates, Extents, check_length, read_coordinates
from ifvs._demands import NO_SEARCH, Demands, SearchColumns, read_demands, read_links
from ifvs._errors import BadValueError, warn
from ifvs._groups import Groups, read_groups
from ifvs._labels import label_at, labelled
from ifvs._limits import Limits, Question, read_limits
from ifvs._weights import COUNTS, Scale, Weights, read_weights

Ends: TypeAlias = Literal["closed", "half-open"]
Method: TypeAlias = Literal["auto", "saha-pal"]

_NO_LIMITS = Limits(False, None, None)


def read_options(max_overlap: Count, ends: Ends | None, method: Method = "auto", threads: int = 1) -> _core.Options:
    for name, value, choices in (("ends", ends, (*get_args(Ends), None)), ("method", method, get_args(Method))):
        if value not in choices:
            raise ValueError(f"{name} must be {choices[0]!r} or {choices[1]!r}, not {value!r}")
    cap = read_count("max_overlap", max_overlap)
    return _core.Options(cap, ends == "half-open", method == "saha-pal", read_count("threads", threads, 2**31 - 1))


def options_for(limits: Limits, ends: Ends, method: Method = "auto", threads: int = 1) -> _core.Options:
    options = read_options(0, ends, method, threads)
    options.set_limits(limits.are_floors, limits.default, limits.lines)
    options.seed = limits.seed
    return options


def ends_for(coordinates: Coordinates, ends: Ends | None) -> Ends:
    if ends is not None:
        return ends
    return coordinates.stated_ends or ("closed" if coordinates.kind == Kind.NUMBER else "half-open")


def read_time_limit(seconds: float | None) -> float | None:
    if seconds is not None and not seconds >= 0:
        raise ValueError(f"time_limit must be 0 seconds or more, not {seconds}")
    return None if seconds is None else float(seconds)


@dataclass(frozen=True)
class Problem:
    """The intervals are the rows or, in a timetable, their meetings."""

    coordinates: Coordinates  # of the intervals, and after them those of any periods
    weights: Weights
    groups: Groups
    pins: NDArray[np.bool_]
    ends: Ends
    limits: Limits
    rows: int
    demands: Demands | None = None
    links: NDArray[np.uint32] | None = None
    repeated: list[int] = field(default_factory=list)  # the row of each later meeting
    time_limit: float | None = None
    omitted_rows: list[int] = field(default_factory=list)  # of the file that it is from
    skipped_rows: list[int] = field(default_factory=list)

    def __len__(self) -> int:
        return self.rows

    @property
    def load_scale(self) -> Scale:
        return COUNTS if self.demands is None else self.demands.scale

    def numbering(self) -> tuple[int, list[int], list[int], int, list[int], list[int]]:
        """The arguments of _core.Numbering."""
        return (
            self.rows,
            self.repeated,
            self.limits.numbers,
            self.load_scale.exponent,
            self.omitted_rows,
            self.skipped_rows,
        )

    def options(self, method: Method = "auto", threads: int = 1) -> _core.Options:
        options = options_for(self.limits, self.ends, method, threads)
        options.time_limit = self.time_limit
        return options

    def intervals(self) -> _core.Intervals:
        start, end = self.coordinates.start[: len(self.pins)], self.coordinates.end[: len(self.pins)]
        intervals = _core.Intervals(start, end, self.weights.units, self.groups.codes, self.pins)
        if self.demands is not None:
            intervals.set_demand(self.demands.units)
        if self.links is not None:
            intervals.set_together(self.links)
        return intervals


def read_problem(
    extents: Extents,
    weight: Column | None,
    group: Column | None,
    pin: Column | None,
    ends: Ends | None,
    question: Question,
    more: SearchColumns = NO_SEARCH,
) -> Problem:
    columns = {"start": extents.start, "end": extents.end, "duration": extents.duration}
    with labelled(**columns, weight=weight, group=group, pin=pin, **vars(more)):
        coordinates = read_coordinates(extents)
        if ends == "closed" and coordinates.are_periods:
            raise ValueError("a period already lasts through its last day, so it takes no ends='closed'")
        if ends is None and question.warns:
            _warn_of_empty_days(coordinates, extents.start)
        problem = _read_problem(coordinates, weight, group, pin, ends, question, more)
    if isinstance(file := extents.start, FileColumn):
        return replace(problem, omitted_rows=file.omitted_rows, skipped_rows=file.skipped_rows)
    return problem


def _warn_of_empty_days(coordinates: Coordinates, start: Column) -> None:
    if coordinates.kind != Kind.LOCAL_TIME or coordinates.stated_ends is not None:
        return
    starts, empty = coordinates.values[0], np.flatnonzero(coordinates.start == coordinates.end)
    days = empty[starts.array[empty].astype(object) % (86_400 * 10**-starts.exponent) == 0]
    if len(days):
        label = label_at(start, int(days[0]))
        row = f"at position {days[0]}" if label is None else f"labelled {label!r}"
        others = f" (and {len(days) - 1} more)" if len(days) > 1 else ""
        warn(
            f"the row {row}{others} starts and ends on one date, so it is empty and always kept; "
            "pass ends='closed' to count last days, or ends='half-open' if this is meant"
        )


def _read_problem(
    coordinates: Coordinates,
    weight: Column | None,
    group: Column | None,
    pin: Column | None,
    ends: Ends | None,
    question: Question,
    more: SearchColumns,
) -> Problem:
    count = len(coordinates.start)
    weights = read_weights(weight, count)
    groups = Groups(np.broadcast_to(np.uint32(0), count), [0]) if group is None else read_groups(group)
    pins = np.broadcast_to(False, count) if pin is None else _read_pins(pin)
    demands = None if more.demand is None else read_demands(more.demand)
    links = None if more.together is None else read_links(more.together)
    columns: dict[str, Array | None] = {"weight": weights.units, "group": groups.codes, "pin": pins, "together": links}
    for name, array in (*columns.items(), ("demand", None if demands is None else demands.units)):
        check_length(name, count if array is None else len(array), count)
    ends = ends_for(coordinates, ends)
    problem = Problem(coordinates, weights, groups, pins, ends, _NO_LIMITS, count, demands, links)
    weekday = None
    if more.days is not None:
        problem, weekday = _as_meetings(problem, more.days)
    limits, coordinates, counted = read_limits(
        question, problem.coordinates, None if group is None else groups, ends == "closed", demands and problem.demands
    )
    time_limit = read_time_limit(question.time_limit)
    problem = replace(
        problem, coordinates=coordinates, limits=limits, demands=counted or problem.demands, time_limit=time_limit
    )
    if weekday is None:
        return problem
    by_weekday = _by_weekday(problem, weekday)
    return by_weekday if question.resources is None else replace(by_weekday, limits=limits)


def _as_meetings(rows: Problem, days: Column) -> tuple[Problem, NDArray[np.uint8] | None]:
    """A weekly timetable as its meetings; and their weekdays, unless they have dates. See src/formulation."""
    times, labels = rows.coordinates, read_groups(days, "days")
    check_length("days", len(labels.codes), len(rows))
    masks = np.array([_core.parse_weekdays(str(name).strip()) for name in labels.names], np.uint8)[labels.codes]
    if not masks.all():
        raise BadValueError("days", int(masks.argmin()), "is not a list of weekdays such as 'MWF' or 'Mon/Wed'")
    if times.kind == Kind.INSTANT:
        raise ValueError("`days` needs local times, without a zone")
    day = 0 if times.kind == Kind.NUMBER else 86_400 * 10 ** -times.values[0].exponent
    if day and (day >= 2**63 or not times.are_values):
        raise ValueError("`days` cannot take times with so many digits; round them")

    has_dates = times.kind == Kind.LOCAL_TIME
    found = _core.list_meetings(rows.intervals(), masks, rows.ends == "closed", day, has_dates, has_dates * times.gap)
    if len(found["never_meet"]):
        warn(f"the row at position {found['never_meet'][0]} never meets: none of its days lies within its dates")
    starts, ends = (
        replace(values, array=found[name] if day else values.array[found["row"]])
        for name, values in zip(("start", "end"), times.values, strict=True)
    )
    meetings = replace(
        rows,
        coordinates=Coordinates(found["start"], found["end"], (starts, ends), are_dates=times.are_dates),
        weights=replace(rows.weights, units=found["weight"]),
        groups=replace(rows.groups, codes=found["group"].astype(np.uint32)),
        pins=found["pin"].astype(bool),
        demands=Demands(found["demand"], rows.load_scale),
        links=found["together"].astype(np.uint32),
        repeated=found["row"][len(rows) :].tolist(),
    )
    return meetings, None if has_dates else found["weekday"].astype(np.uint8)


def _by_weekday(meetings: Problem, weekday: NDArray[np.uint8]) -> Problem:
    groups, limits = meetings.groups, meetings.limits
    codes, timelines, lines, numbers = _core.set_weekdays_apart(groups.codes, weekday, limits.lines, limits.numbers)
    names = [(groups.names[code], day) if len(groups.names) > 1 else day for code, day in timelines]
    return replace(
        meetings, groups=Groups(codes.astype(np.uint32), names), limits=replace(limits, lines=lines, numbers=numbers)
    )


def _read_pins(pin: Column) -> NDArray[np.bool_]:
    marks = read_cells("pin", pin).array
    if marks.dtype.kind not in "biuf":
        marks = marks.astype(object)
    refuse_first(
        "pin",
        (marks != 0) & (marks != 1),
        "is neither true nor false; pin is a mask of booleans, not text or a list of indices",
    )
    return np.asarray(marks != 0)
