"""Caps and floors, in any of the forms that callers have them, as the lines that the library takes."""

import datetime as dt
import itertools
import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import narwhals as nw
import numpy as np

from ifvs._columns import Count, is_missing, read_count
from ifvs._coordinates import Coordinates
from ifvs._demands import Demands, read_decimal_limit
from ifvs._errors import warn
from ifvs._groups import Groups
from ifvs._periods import add_periods
from ifvs._weights import Limit

Lines: TypeAlias = Any  # tuples, a mapping or a frame; see solve()

_REMARKS = {"note", "notes", "comment", "reason"}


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
    lines = [] if given is None else _read_lines(given, noun, groups.columns if groups else ())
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
    if not lines and not are_floors:
        return limits, coordinates, demands

    coordinates, periods = add_periods(coordinates, [line[2:] for line in lines], closed, noun)
    if not closed and any(start is not None and start == end for start, end in periods):
        warn(f"a period of the {noun}s is empty, as ends are half-open")
    copies = []
    for index, codes in enumerate(_match_groups(lines, groups, noun, question.warns)):
        count = counts[index]
        limits.lines.append((count, codes[0], *periods[index]))
        copies += [((count, code, *periods[index]), index + 1) for code in codes[1:]]
    limits.numbers.extend([*range(1, len(lines) + 1), *(number for _, number in copies)])
    limits.lines.extend(copy for copy, _ in copies)
    return limits, coordinates, demands


def _read_counts(named: dict[str, Any], lines: int, demands: Demands | None) -> tuple[list[int], Demands | None]:
    """Of so many lines, and then of the default."""
    if demands is None:
        pairs = list(named.items())
        return [_read_count(*pair) for pair in pairs[:lines]] + [read_count(*pair) for pair in pairs[lines:]], None
    limits = [read_decimal_limit(*pair) for pair in named.items()]
    demands = demands.refined_for(limits)
    return list(map(demands.units_of, limits)), demands


def _read_count(name: str, value: Any) -> int:
    if isinstance(value, float) and (value.is_integer() or value == math.inf):  # as a frame may have made of it
        value = int(min(value, 2**63))
    if isinstance(value, str):
        raise TypeError(f"{name} is the text {value!r}; give numbers, and math.inf for no limit")
    return read_count(name, value)


def _read_lines(given: Lines, noun: str, group_columns: Iterable[Any]) -> list[_Line]:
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
        return _from_columns(given, noun, list(group_columns))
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


def _from_columns(columns: dict[Any, Any], noun: str, group_columns: list[Any]) -> list[_Line]:
    if "group" in columns and "group" not in group_columns:
        group_columns = ["group"]
    known = [noun, "start", "end", "date", *group_columns]
    unknown = [name for name in columns if name not in known and name not in _REMARKS]
    if noun not in columns or unknown:
        raise ValueError(f"the {noun}s have the columns {list(columns)}; they need {noun!r}, and may have {known[1:]}")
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


def _as_text(group: tuple[Any, ...]) -> tuple[Any, ...]:
    """Room 101 is a number to one reader, and text to another."""
    return tuple(
        str(int(label)) if isinstance(label, int | float | np.integer) and label % 1 == 0 else label for label in group
    )


def _match_groups(lines: list[_Line], groups: Groups | None, noun: str, warns: bool) -> list[list[int | None]]:
    """For each line, the codes of its groups: None for all, or one that no interval has."""
    named = {_as_text(line.group): line.group for line in lines if any(label is not None for label in line.group)}
    if not named:
        return [[None]] * len(lines)
    if groups is None:
        raise ValueError(f"the {noun}s name groups, but the intervals have none; pass `group`")
    masks = {tuple(label is not None for label in group) for group in named}
    codes: dict[tuple[Any, ...], list[int | None]] = {}
    for code, mask in itertools.product(groups.used_codes(), masks):
        labels = _as_text(_as_group(groups.names[code]))
        pattern = tuple(label if is_named else None for label, is_named in zip(labels, mask, strict=False))
        if pattern in named and len(labels) == len(mask):
            codes.setdefault(pattern, []).append(code)
    missed = [group for key, group in named.items() if key not in codes]
    if warns and (unmatched := [group[0] if len(group) == 1 else group for group in missed]):
        warn(f"no interval is in the groups {sorted(unmatched, key=repr)[:5]}, so their {noun}s have no effect")
    keys = [_as_text(line.group) for line in lines]
    return [codes.get(key, [len(groups.names)]) if key in named else [None] for key in keys]
