"""What answers for intervals and for graphs share: their totals, their certificates and how they print."""

import html
import reprlib
from decimal import Decimal
from typing import Any

import numpy as np

from ifvs import _core
from ifvs._errors import warn
from ifvs._weights import COUNTS, Scale, Total, to_wide


def describe(result: object, *fields: str) -> str:
    """A repr that stays short, however large the result."""

    def brief(value: Any) -> str:
        if isinstance(value, np.ndarray | list):
            shown = ", ".join(map(reprlib.repr, value[:6] if isinstance(value, list) else value[:6].tolist()))
            return f"[{shown}, ... {len(value):,} in all]" if len(value) > 6 else f"[{shown}]"
        return reprlib.repr(value) if isinstance(value, dict) else repr(value)

    return f"{type(result).__name__}({', '.join(f'{field}={brief(getattr(result, field))}' for field in fields)})"


def in_frame(page: str) -> str:
    """For a notebook: in a sandbox, so that the page and the notebook cannot disturb each other."""
    return (
        '<iframe title="ifvs report" sandbox="allow-scripts" style="width: 100%; height: 900px; border: 0" '
        f'srcdoc="{html.escape(page)}"></iframe>'
    )


def why_unproved() -> str:
    """The end of a message: empty, unless HiGHS is missing."""
    return f". {lack}" if (lack := _core.lacks_highs()) else ""


class Answer:
    """The base of Solution, GraphSolution and ArcSolution.

    Attributes:
        removed_weight, kept_weight: An int, a float or a Decimal, as the weights are. A float is the one nearest to
            the exact sum.
        max_overlap: The cap. Beside `caps`, it is the one for wherever none of them applies; a cover has None.
        peak_overlap: The greatest overlap before anything is removed. With demands, it is their greatest sum.
        optimal: False if a search ran out of time before it proved the answer optimal.
        lower_bound: No feasible answer removes less weight, or for a cover keeps less.
        exact: False if the weights had to be rounded, as 1e-300 beside 1 must be.
        error_bound: No sum of weights is off by more.
    """

    def __init__(
        self, solution: _core.Solution, scale: Scale, max_overlap: int | None, load_scale: Scale = COUNTS
    ) -> None:
        self.removed_weight: Total = scale.amount(solution.removed_weight)
        self.kept_weight: Total = scale.amount(solution.kept_weight)
        self.max_overlap: Any = None if max_overlap is None else load_scale.amount(max_overlap)
        self.peak_overlap: Any = load_scale.amount(solution.peak_overlap)
        self.optimal: bool = solution.optimal
        self.lower_bound: Total = scale.amount(solution.lower_bound)
        self.exact: bool = not scale.error_bound
        self.error_bound: Decimal = scale.error_bound
        self._scale = scale
        self._prices = solution.priced, solution.amounts
        self._point_prices = solution.point_prices
        self._removed = solution.removed
        self._totals = solution.removed_weight, solution.kept_weight, solution.peak_overlap
        self._bound = solution.lower_bound, int(solution.optimal), solution.price_scale

    def certificate(self) -> str:
        """The answer and its proof, as the JSON that the program writes and verifies."""
        return self._certify(self._as_core(), self._scale.unit())

    def _as_core(self) -> _core.Solution:
        """Made anew from arrays, as those can be pickled."""
        *elsewhere, anchors, lines = self._point_prices
        priced, amounts = map(np.concatenate, zip(self._prices, elsewhere, strict=True))
        return _core.Solution(self._removed, to_wide([*self._totals, *self._bound]), priced, amounts, anchors, lines)

    def _certify(self, solution: _core.Solution, unit: _core.WeightUnit) -> str:
        raise NotImplementedError

    def _describe(self, *fields: str) -> str:
        caveats = ([] if self.optimal else ["optimal", "lower_bound"]) + ([] if self.exact else ["exact"])
        return describe(self, "removed", *fields, *caveats)

    def _warn_if_unproved(self) -> None:
        if not self.optimal:
            warn(f"the answer is not proved optimal within the time limit: {self!r}{why_unproved()}", RuntimeWarning)
