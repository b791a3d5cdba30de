"""Dates and times as text. Only ISO 8601 is read: 01/02/2024 could be either of two days."""

import datetime as dt
import re
from fractions import Fraction

import numpy as np

from ifvs._columns import Array, Kind

_DATE = r"\d{4}-\d\d-\d\d"
_PLAIN = re.compile(rf"{_DATE}(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{{1,6}})?)?)?", re.ASCII)
_TIME = re.compile(
    rf"(?:(?P<date>{_DATE})(?:[T ]|$))?"
    r"(?:(?P<hour>\d\d?):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:\.\d{1,18})?))?"
    r" ?(?P<zone>Z|UTC|(?P<sign>[+-])(?P<hours>[01]\d)(?::?(?P<minutes>[0-5]\d))?)?)?",
    re.ASCII,
)


def read_text_time(text: str) -> tuple[Kind, Fraction] | None:
    """In seconds from 1970, or from midnight. None if it is no such time."""
    found = _TIME.fullmatch(text.strip())
    if not found or not (found["date"] or found["hour"]) or (found["zone"] and not found["date"]):
        return None
    seconds = 3600 * int(found["hour"] or 0) + 60 * int(found["minute"] or 0) + Fraction(found["second"] or 0)
    if seconds > 86_400 * (1 if found["date"] else 2):  # a night shift may end at 26:00
        return None
    if not found["date"]:
        return Kind.TIME_OF_DAY, seconds
    try:
        seconds += 86_400 * (dt.date.fromisoformat(found["date"]) - dt.date(1970, 1, 1)).days
    except ValueError:
        raise ValueError(f"is {text!r}, a day that the calendar does not have") from None
    offset = 3600 * int(found["hours"] or 0) + 60 * int(found["minutes"] or 0)
    return Kind.INSTANT if found["zone"] else Kind.LOCAL_TIME, seconds + (offset if found["sign"] == "-" else -offset)


def as_datetimes(items: Array) -> Array:
    """A short cut for the usual column, which has no zones. Any other is given back as it is."""
    texts = items.tolist()
    if not texts or not all(type(text) is str and _PLAIN.fullmatch(text) for text in texts):
        return items
    try:
        return np.array(texts, "M8")
    except ValueError:  # no such day
        return items
