"""Caps and floors, in any of the forms that callers have them, as the lines that the library takes."""

import datetime as dt
import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias

import narwhals as nw
import numpy as np

from ifvs import _core
from ifvs._columns import Count, Kind, is_missing, read_count
from ifvs._coordinates import Coordinates
from ifvs._demands import Demands
from ifvs._errors import warn
from ifvs._groups import Groups
from ifvs._periods import both_ends, count_with_periods
from ifvs._weights import Limit

Lines: TypeAlias = Any  # tuples, a mapping or a frame; see solve()


@dataclass(frozen=True)
class Question:
    """The arguments as they were given."""

    max_overlap: Limit | None = None
    caps: Lines | None = None
    min_overlap: Limit | None = None
    floors: Lines | None = None
    seed: Count | None = None
    time_limit: float | None = None
    is_cover: bool = False  # even without min_overlap or floors
    warns: bool = True  # not for a part of a Dask frame, which lacks some groups and has been checked before
    resources: Groups | None = None  # then `caps` are their counts


@dataclass(frozen=True)
class Limits:
    """`lines` has each line that was given, and then copies of those that name several groups."""

    are_floors: bool
    default: int | None
    seed: int | None
    lines: list[tuple[int, int | None, int | None, int | None]] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)  # of the given line, from 1


class _Line(NamedTuple):
    limit: Any
    group: tuple[Any, ...]  # a label or None for each column of groups
    start: Any = None
    end: Any = None
    is_day: bool = False


def read_limits(
    question: Question, coordinates: Coordinates, groups: Groups | None, closed: bool, demands: Demands | None
) -> tuple[Limits, Coordinates, Demands | None]:
    """Also gives the coordinates again, on one scale with the periods, and the demands, in one unit with the limits."""
    are_floors = question.is_cover or question.min_overlap is not None or question.floors is not None
    if are_floors and (question.max_overlap is not None or question.caps is not None):
        raise TypeError("give max_overlap and caps, or min_overlap and floors, but not both")
    noun, given, default = (
        ("floor", question.floors, question.min_overlap) if are_floors else ("cap", question.caps, question.max_overlap)
    )
    if question.resources is not None:
        noun, groups = "count", question.resources
    lines = [] if given is None else _read_lines(given, noun, groups.columns if groups else None)
    if default is None and given is None:
        default = 1 if are_floors else 2
    if default is None and not lines:
        raise ValueError(f"there are no {noun}s, and no default for them")
    named = {f"the {noun} at position {index}": line.limit for index, line in enumerate(lines)}
    if default is not None:
        named["min_overlap" if are_floors else "max_overlap"] = default
    counts, demands = _read_counts(named, len(lines), demands)
    seed = None if question.seed is None else read_count("seed", question.seed, 2**200) % 2**64
    limits = Limits(are_floors, None if default is None else counts[-1], seed)
    has_own_points = coordinates.kind == Kind.NUMBER and coordinates.are_values
    if not lines and (not are_floors or not closed or has_own_points):
        return limits, coordinates, demands
    lines = [line._replace(limit=count) for line, count in zip(lines, counts, strict=False)]
    return *_place(lines, limits, coordinates, groups, closed, noun, question.warns), demands


def _place(
    lines: list[_Line], limits: Limits, rows: Coordinates, groups: Groups | None, closed: bool, noun: str, warns: bool
) -> tuple[Limits, Coordinates]:
    """The library says what a point is, and which groups a line holds for. The periods follow the intervals."""
    size = len(rows.start)
    counts = count_with_periods(rows, [(line.start, line.end) for line in lines], closed, noun)
    periods = zip(counts.start[size:].tolist(), counts.end[size:].tolist(), strict=True)
    cells, names = _spell_groups(lines, groups, noun)
    given = []
    for line, group in zip(lines, cells, strict=True):
        start, end = (None, None) if line.start is None and line.end is None else next(periods, (None, None))
        start, end = None if line.start is None else start, None if line.end is None else end
        given.append((line.limit, group, start, end, line.is_day))
        if not closed and start is not None and start == end:
            warn(f"a period of the {noun}s is empty, as ends are half-open")
    never = int(counts.end[:size].max()) if rows.has_endless_rows else None
    first, last, placed, numbers, missed, step = _core.apply_limits(
        counts.start[:size], counts.end[:size], counts.exponent, rows.are_dates, closed, never, given, names
    )
    if warns and (unmatched := [group[0] if len(group) == 1 else group for group in (lines[i].group for i in missed)]):
        warn(f"no interval is in the groups {sorted(unmatched, key=repr)[:5]}, so their {noun}s have no effect")
    spans = [
        (start, end + closed if line.is_day and end is not None else end)
        for line, (_, _, start, end) in zip(lines, placed, strict=False)
    ]
    bounds = np.array(both_ends(spans), np.int64).reshape(-1, 2)
    first, last = np.concatenate([first, bounds[:, 0]]), np.concatenate([last, bounds[:, 1]])
    spaced_out = not all(map(np.array_equal, (first, last), (values.array for values in counts.values)))
    return replace(limits, lines=placed, numbers=numbers), Coordinates(
        first, last, counts.values, spaced_out, step=step * 10 ** -counts.values[0].exponent
    )


def _read_counts(named: dict[str, Any], lines: int, demands: Demands | None) -> tuple[list[int], Demands | None]:
    """Of so many lines, and then of the default."""
    if demands is None:
        pairs = list(named.items())
        return [_read_count(*pair) for pair in pairs[:lines]] + [read_count(*pair) for pair in pairs[lines:]], None
    demands, counts = demands.with_limits(named)
    return counts, demands


def _read_count(name: str, value: Any) -> int:
    if isinstance(value, float) and (value.is_integer() or value == math.inf):  # as a frame may have made of it
        value = int(min(value, 2**63))
    if isinstance(value, str):
        raise TypeError(f"{name} is the text {value!r}; give numbers, and math.inf for no limit")
    return read_count(name, value)


def _read_lines(given: Lines, noun: str, group_columns: Iterable[Any] | None) -> list[_Line]:
    if nw.dependencies.is_pandas_dataframe(given) and (given.index.names != [None] or given.index.dtype.kind != "i"):
        given = given.reset_index()  # it may hold the groups or the dates
    frame = nw.from_native(given, pass_through=True)
    if isinstance(frame, nw.LazyFrame | str | os.PathLike):
        raise TypeError(f"the {noun}s must be tuples, a mapping or a frame in memory, not a {type(given).__name__}")
    if isinstance(frame, nw.DataFrame):
        given = {name: frame.get_column(name).to_list() for name in frame.columns}
    elif isinstance(given, Mapping) or hasattr(given, "items"):  # also a pandas series by group
        given = dict(given.items())
        if not isinstance(given.get(noun), Iterable):
            return [_Line(limit, _as_group(group)) for group, limit in given.items()]
    if isinstance(given, dict):
        return _from_columns(given, noun, group_columns)
    return [_from_tuple(tuple(line), noun) for line in given]


def _or_none(value: Any) -> Any:
    return None if is_missing(value) or (isinstance(value, float) and math.isinf(value)) else value


def _as_group(label: Any) -> tuple[Any, ...]:
    return tuple(map(_or_none, label if isinstance(label, tuple) else [label]))


def _from_tuple(line: tuple[Any, ...], noun: str) -> _Line:
    match line:
        case (group, limit):
            return _Line(limit, _as_group(group))
        case (start, end, limit):
            return _Line(limit, (), _or_none(start), _or_none(end))
        case (group, start, end, limit):
            return _Line(limit, _as_group(group), _or_none(start), _or_none(end))
    raise ValueError(f"expected (start, end, {noun}), (group, {noun}) or (group, start, end, {noun}), not {line!r}")


def _from_columns(columns: dict[Any, Any], noun: str, group_columns: Iterable[Any] | None) -> list[_Line]:
    own_names = list(group_columns or ())
    known = [
        noun,
        "start",
        "end",
        "date",
        *(["group"] if "group" in columns and "group" not in own_names else own_names),
    ]
    unknown = [name for name in columns if name not in known and not _core.is_remark(str(name))]
    if noun not in columns or unknown:
        raise ValueError(f"the {noun}s have the columns {list(columns)}; they need {noun!r}, and may have {known[1:]}")
    naming = [name for name in columns if name not in known and _core.may_name_groups(str(name))]
    if naming and group_columns is not None and not columns.keys() & set(known[4:]):
        warn(f"the column {naming[0]!r} of the {noun}s is not used; if it names their groups, call it 'group'")
    cells = {name: list(columns[name]) for name in known if name in columns}
    if len(set(map(len, cells.values()))) > 1:
        raise ValueError(f"the columns of the {noun}s differ in length")

    lines = []
    for position, limit in enumerate(cells[noun]):
        start, end, date, *group = (_or_none(cells[name][position]) if name in cells else None for name in known[1:])
        labels = _as_group(group[0]) if len(group) == 1 else tuple(group)
        date = dt.date.fromisoformat(date) if isinstance(date, str) else date
        if date is None:
            lines.append(_Line(limit, labels, start, end))
        elif start is None and end is None and _is_day(day := getattr(date, "item", lambda d=date: d)()):
            lines.append(_Line(limit, labels, day, _next_day(day), is_day=True))
        else:
            raise ValueError(f"the date of the {noun} at position {position} must be a date, with no start or end")
    return lines


def _is_day(value: Any) -> bool:
    return value.time() == dt.time() if isinstance(value, dt.datetime) else isinstance(value, dt.date)


def _next_day(day: dt.date) -> dt.date:
    """By the calendar, which pandas' own sum is not when the clocks change."""
    return getattr(day, "to_pydatetime", lambda: day)() + dt.timedelta(days=1)


def _spell_groups(lines: list[_Line], groups: Groups | None, noun: str) -> tuple[list[list[str]], list[str]]:
    """The cells of each line, and the name of each group. Labels are of any type, so each is spelled as a number."""
    spellings: dict[Any, str] = {None: ""}

    def spell(label: Any) -> str:
        if isinstance(label, int | float | np.integer) and label % 1 == 0:
            label = str(int(label))  # room 101 is a number to one reader, and text to another
        return spellings.setdefault(label, str(len(spellings)))

    cells = [list(map(spell, line.group)) for line in lines]
    if len(spellings) == 1:
        return cells, []
    if groups is None:
        raise ValueError(f"the {noun}s name groups, but the intervals have none; pass `group`")
    names = [""] * len(groups.names)
    for code in groups.used_codes():
        names[code] = _core.group_separator.join(map(spell, _as_group(groups.names[code])))
    return cells, names
