"""A weekly timetable as its meetings, which are linked. The library lists them; see src/model/meetings.hpp."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._columns import Column, Integers, Kind
from ifvs._coordinates import Coordinates, check_length
from ifvs._errors import BadValueError
from ifvs._groups import Groups, read_groups
from ifvs._limits import Limits

_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


@dataclass(frozen=True)
class Meetings:
    """First comes each row's first meeting, and then the later ones."""

    row: Integers
    coordinates: Coordinates
    weekday: Integers | None  # if there are no dates, so that each weekday is a timeline
    never_meet: Integers

    def links(self, of_rows: NDArray[np.uint32]) -> NDArray[np.uint32]:
        own = np.arange(len(of_rows)) + int(of_rows.max(initial=0)) + 1
        return np.where(of_rows == 0, own, of_rows).astype(np.uint32)[self.row]

    def weights(self, of_rows: Integers) -> Integers:
        """A row's weight is on its first meeting."""
        later = np.zeros((len(self.row) - len(of_rows), *of_rows.shape[1:]), np.int64)
        return np.concatenate([of_rows, later])

    def set_weekdays_apart(self, groups: Groups, limits: Limits) -> tuple[Groups, Limits]:
        codes = groups.codes[self.row]
        if self.weekday is None:
            return replace(groups, codes=codes), limits
        lines = [(count, None if group is None else 7 * group, start, end) for count, group, start, end in limits.lines]
        numbers = list(limits.numbers)
        for (count, group, start, end), number in zip(limits.lines, limits.numbers, strict=True):
            if group is not None:
                lines += [(count, 7 * group + day, start, end) for day in range(1, 7)]
                numbers += [number] * 6
        is_grouped = len(groups.names) > 1
        names: Sequence[Any] = [(name, day) if is_grouped else day for name in groups.names for day in _NAMES]
        timelines = Groups((7 * codes + self.weekday).astype(np.uint32), names)
        return timelines, replace(limits, lines=lines, numbers=numbers)


def list_meetings(days: Column, rows: Coordinates, closed: bool) -> Meetings:
    labels = read_groups(days, "days")
    check_length("days", len(labels.codes), len(rows.start))
    masks = np.array([_core.parse_weekdays(str(name).strip()) for name in labels.names], np.uint8)[labels.codes]
    if not masks.all():
        raise BadValueError("days", int(masks.argmin()), "is not a list of weekdays such as 'MWF' or 'Mon/Wed'")
    if rows.kind == Kind.INSTANT:
        raise ValueError("`days` needs local times, without a zone")
    day = 0 if rows.kind == Kind.NUMBER else 86_400 * 10 ** -rows.values[0].exponent
    if day and (day >= 2**63 or not rows.are_values):
        raise ValueError("`days` cannot take times with so many digits; round them")

    has_dates = rows.kind == Kind.LOCAL_TIME
    row, start, end, weekday, never = _core.list_meetings(
        rows.start, rows.end, masks, closed, day, has_dates, rows.gap if has_dates else 0
    )
    starts, ends = rows.values
    values = (
        replace(starts, array=start if day else starts.array[row]),
        replace(ends, array=end if day else ends.array[row]),
    )
    return Meetings(row, Coordinates(start, end, values), None if has_dates else weekday, never)
