"""Demands, links and weekdays: what makes a problem one for a search."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._columns import Column, Integers, is_missing
from ifvs._errors import BadValueError
from ifvs._groups import read_groups
from ifvs._weights import COUNTS, Scale, read_weights, to_integers


@dataclass(frozen=True)
class SearchColumns:
    """The arguments as they were given."""

    demand: Any = None
    together: Any = None
    days: Any = None


NO_SEARCH = SearchColumns()


@dataclass(frozen=True)
class Demands:
    units: Integers
    scale: Scale = COUNTS  # of the limits too

    def with_limits(self, limits: dict[str, Any]) -> tuple["Demands", list[int]]:
        """In a unit that makes each of these named limits a whole number, and the limits in it."""
        texts = [_spell_limit(name, value) for name, value in limits.items()]
        units, exponent, counts = _core.count_demands(self.units, self.scale.exponent, texts)
        number_type = float if exponent < 0 and self.scale.number_type is int else self.scale.number_type
        return Demands(units, replace(self.scale, exponent=exponent, number_type=number_type)), counts


def read_demands(demand: Column) -> Demands:
    read = read_weights(demand, 0, "demand")
    if read.scale.error_bound or (read.units.ndim == 2 and max(to_integers(read.units), default=0) >= 2**63):
        raise ValueError("the demands have too many digits to be added exactly; round them")
    return Demands(read.units if read.units.ndim == 1 else read.units[:, 0].copy(), read.scale)


def _spell_limit(name: str, value: Any) -> str | None:
    """A float stands for its shortest spelling, as a demand does. None is no limit."""
    if not isinstance(value, int | float | Decimal | np.integer | np.floating):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if math.isnan(value) or value < 0:
        raise ValueError(f"{name} must be 0 or more, not {value}")
    return None if value >= 2**63 else str(Decimal(value if isinstance(value, int | Decimal) else str(value)))


def read_links(together: Column) -> NDArray[np.uint32]:
    """A number for each label, and 0 for one that is missing or empty."""
    try:
        labels = read_groups(together, "together")
    except BadValueError:
        as_list = getattr(together, "to_pylist", getattr(together, "to_list", None))
        labels = read_groups(["" if is_missing(each) else each for each in (as_list() if as_list else together)])
    is_empty = np.array([isinstance(name, str) and not name for name in labels.names], bool)
    return np.where(is_empty[labels.codes], 0, labels.codes + 1).astype(np.uint32)
