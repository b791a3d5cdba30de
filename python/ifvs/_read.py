"""The program's reader."""

import datetime as dt
import os
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, TypeAlias

import numpy as np

from ifvs import _core
from ifvs._columns import Array, Integers, Kind, read_count
from ifvs._core import ValueKind
from ifvs._errors import ReadWarning, warn
from ifvs._groups import JointLabels
from ifvs._places import CellsWithDecimalComma
from ifvs._problem import Ends
from ifvs._rows import FileFacts, Rows
from ifvs._values import magnitude
from ifvs._weights import to_integers

Name: TypeAlias = str | int | None  # of a column, or its number from 1
Names: TypeAlias = Name | Sequence[str | int]
When: TypeAlias = str | int | float | Decimal | dt.date | None

_CHOICES = {"ends": ("closed", "half-open"), "decimal": ("point", "comma"), "date_order": ("dmy", "mdy", "ymd")}
_LISTS = ("group", "where", "fill_down", "ignore", "match")
_FLAGS = ("unweighted", "weight_by_length", "include_free", "skip_bad_rows")
_RIVALS = (("end", "duration"), ("weight", "unweighted", "weight_by_length"))
_TIME_UNITS = {0: "s", -3: "ms", -6: "us", -9: "ns"}


def read(
    path: str | os.PathLike[str],
    *,
    start: Name = None,
    end: Name = None,
    duration: Name = None,
    date: Name = None,
    weight: Name = None,
    unweighted: bool = False,
    weight_by_length: bool = False,
    demand: Name = None,
    together: Name = None,
    days: Name = None,
    id: Name = None,
    group: Names = None,
    pin: Name = None,
    where: str | Sequence[str] | None = None,
    fill_down: Names = None,
    ignore: Names = None,
    ends: Ends | None = None,
    gap: str | int | float | Decimal | dt.timedelta | np.timedelta64 | None = None,
    open_ends: When = None,
    format: str | None = None,
    sheet: str | None = None,
    from_: When = None,
    until: When = None,
    delimiter: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    timezone: str | dt.tzinfo | None = None,
    include_free: bool = False,
    skip_bad_rows: bool = False,
    threads: int = 1,
    resources: str | os.PathLike[str] | None = None,
    allowed: Name = None,
    match: str | Sequence[str] | None = None,
    current: Name = None,
    move_cost: str | int | float | Decimal | None = None,
) -> Rows:
    """Reads a table, a workbook, JSON or a calendar as the program does, with the same guesses.

    Each argument is the program's option of that name; `from_` is `--from`. Each of the program's notes becomes a
    ReadWarning. The last five are for `Rows.assign`, which can also take them itself.

    Returns:
        Columns as NumPy arrays. Numbers are int64, or floats if those spell them exactly, or else Decimals. Times are
        datetime64, in UTC if they have a zone, and times of day are timedelta64. The gap is added to the ends, except
        in a timetable with dates. A row that never ends is given an end after all others.

    Raises:
        ValueError: The file cannot be read. The message names the place, and the option that would help.
        ImportError: The package was built without the reader. The message says what to install.
    """
    options = _spell({name: value for name, value in locals().items() if name != "path"})
    columns = _read_columns(path, options)
    if "error_bound" in columns:
        warn(
            f"the weights were rounded to fit 128 bits; a sum may be off by {Decimal(columns['error_bound']):.1e}",
            RuntimeWarning,
        )
    source = _Source(path if path == "-" else Path(path).absolute(), options, _fingerprint(columns))
    return _to_rows(columns, _to_places(columns, options), source)


def _read_columns(path: str | os.PathLike[str], options: dict[str, Any]) -> dict[str, Any]:
    from ifvs import __main__ as program

    if not hasattr(_core, "read"):
        raise ImportError(program.MISSING)
    if path != "-":
        Path(path).stat()  # for Python's own error, if there is no such file
    program.find_time_zones()
    notes: list[str] = []
    try:
        return _core.read(os.fsencode(path), options, notes)
    finally:
        for note in notes:
            warn(note, ReadWarning)


def _fingerprint(columns: dict[str, Any]) -> int:
    return zlib.crc32(b"".join(array.tobytes() for array in (*columns["coordinates"][:2], columns["row"])))


@dataclass(frozen=True)
class _Source:
    """Reads the file again, for columns that are named only when they are needed."""

    path: str | os.PathLike[str]
    options: dict[str, Any]
    fingerprint: int

    def __call__(self, places: Mapping[str, Any]) -> dict[str, Any]:
        named = {name: os.fspath(value) for name, value in places.items() if isinstance(value, str | os.PathLike)}
        if "match" in places and "columns" not in places:
            named["match"] = [places["match"]] if isinstance(places["match"], str) else list(places["match"])
        if not named:
            return {}
        if self.path == "-":
            raise TypeError(f"standard input is read only once, so give {min(named)} to read")
        options = self.options | named | ({"resources": ""} if "resources" in places.keys() - named.keys() else {})
        columns = _read_columns(self.path, options)
        if _fingerprint(columns) != self.fingerprint:
            raise ValueError(f"the rows of {self.path} are not those that were read; read it again")
        return {
            name: value for name, value in _to_places(columns, options).items() if name in named or name not in places
        }


def _to_places(columns: dict[str, Any], options: dict[str, Any]) -> dict[str, Any]:
    """As the arguments of assign."""
    places: dict[str, Any] = {name: columns[name] for name in ("allowed", "current") if name in columns}
    if columns.get("decimal_comma"):
        places["allowed"] = CellsWithDecimalComma(places["allowed"])
    if "move_cost" in columns:
        if "current" not in columns:
            raise TypeError("a move_cost that is read from the file needs current to be read from it too")
        places["move_cost"] = list(map(_number, columns["move_cost"]))
    if options["match"]:
        places |= {"match": options["match"], "columns": columns["matched"]}
    if table := columns.get("resources"):
        time = _number if columns["kind"] == ValueKind.number else str
        periods = {name: [time(at) if at else None for at in table[name]] for name in ("start", "end", "date")}
        places["resources"] = table | periods | {"count": list(map(_number, table["count"]))}
    return places


def _number(text: str) -> int | Decimal:
    return Decimal(text) if "." in text else int(text)


def _spell(given: dict[str, Any]) -> dict[str, Any]:
    """The options as they would be typed."""
    for name, choices in _CHOICES.items():
        if given[name] not in (None, *choices):
            raise ValueError(f"{name} must be one of {choices}, not {given[name]!r}")
    for rivals in _RIVALS:
        if sum(given[name] not in (None, False) for name in rivals) > 1:
            raise TypeError(f"give only one of {', '.join(rivals)}")

    def word(value: Any) -> str:
        if isinstance(value, dt.timedelta):
            return f"{Decimal(value // dt.timedelta(microseconds=1)).scaleb(-6):f}s"
        return "" if value is None else str(value)

    spelled: dict[str, Any] = {name: word(value) for name, value in given.items()}
    for name in _LISTS:
        value = given[name]
        spelled[name] = [] if value is None else list(map(word, [value] if isinstance(value, str | int) else value))
    return (
        spelled
        | {name: bool(given[name]) for name in _FLAGS}
        | {"threads": read_count("threads", given["threads"], 2**31 - 1)}
    )


def _to_rows(columns: dict[str, Any], places: dict[str, Any], source: _Source) -> Rows:
    start, end = _coordinates(columns)
    links = columns.get("together")
    kind = {ValueKind.instant: Kind.INSTANT, ValueKind.time_of_day: Kind.TIME_OF_DAY}.get(columns["kind"])
    return Rows(
        start=start,
        end=end,
        weight=_numbers(*columns["weight"]) if "weight" in columns else np.ones(len(start), np.int64),
        ends=columns["ends"],
        group=_groups(columns) if "group" in columns else None,
        pin=columns["pin"].astype(bool) if "pin" in columns else None,
        demand=_numbers(*columns["demand"]) if "demand" in columns else None,
        together=None if links is None else np.where(links == 0, None, links),
        days=columns.get("days"),
        ids=columns.get("ids"),
        row=columns["row"],
        skipped_rows=columns["skipped"],
        gap=columns.get("gap"),
        _file=FileFacts(kind, columns["omitted"], "never" in columns, places, source),
    )


def _numbers(units: Integers, exponent: int) -> Array:
    if units.ndim == 1 and exponent == 0:
        return units.view(np.int64)
    if units.ndim == 1 and exponent > 0 and max(magnitude(units), 1) * 10**exponent < 2**63:
        return np.asarray(units * 10**exponent, np.int64)
    if units.ndim == 1 and -22 <= exponent < 0 and magnitude(units) < 10**15:  # so the quotient reads back the same
        return np.asarray(units / float(10**-exponent))
    return np.array(
        [n * 10**exponent if exponent >= 0 else Decimal(f"{n}e{exponent}") for n in to_integers(units)], object
    )


def _coordinates(columns: dict[str, Any]) -> tuple[Array, Array]:
    """Times that NumPy cannot hold exactly are left as seconds."""
    start, end, exponent = columns["coordinates"]
    both, kind = np.concatenate([start, end]), columns["kind"]
    unit = min(exponent // 3 * 3, 0)
    if columns["ranked"]:
        both = np.array(list(map(Decimal, columns["ranked"])), object)[both]
    elif kind == ValueKind.number or unit not in _TIME_UNITS or magnitude(both) * 10 ** (exponent - unit) >= 2**63:
        both = _numbers(both, exponent)
    else:
        both = (both * 10 ** (exponent - unit)).view(
            f"{'m' if kind == ValueKind.time_of_day else 'M'}8[{_TIME_UNITS[unit]}]"
        )
        if kind == ValueKind.date and (both == both.astype("M8[D]")).all():
            both = both.astype("M8[D]")
    return both[: len(start)], both[len(start) :]


def _groups(read: dict[str, Any]) -> JointLabels:
    (codes, names), columns = read["group"], read["group_columns"]
    labels = [name.split(_core.group_separator, len(columns) - 1) for name in names]
    return JointLabels([np.array([label[i] for label in labels], object)[codes] for i in range(len(columns))], columns)
