"""Named resources."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ifvs import _core
from ifvs._answer import describe, why_unproved
from ifvs._columns import Column, Integers
from ifvs._coordinates import Extents
from ifvs._demands import SearchColumns
from ifvs._errors import warn
from ifvs._places import PlaceOptions, Posed, pose, refuse_beside_resources
from ifvs._problem import Ends
from ifvs._weights import Total


class Assignment:
    """A resource for each row, or none.

    Attributes:
        resource: For each row, the name of its resource, or None if it is removed.
        removed, moved: Positions, ascending. A moved row had a resource, and now has another.
        unsuited: The removed rows that would have no place even if they were alone.
        cost: The removed weight, plus the costs of the places and the moves.
        resource_count: How many are in use.
        optimal: False if the time ran out before the answer was proved the best, ties included.
        lower_bound: No answer costs less; or with `fewest`, uses fewer resources.
        removed_weight, kept_weight, peak_overlap, exact, error_bound, ends: As in a Solution.
    """

    def __init__(self, posed: Posed, threads: int = 1) -> None:
        best = posed.placing.solve(posed.options(threads))
        problem, rows = posed.problem, len(posed.problem)
        codes = best.resource[:rows]
        names = {code: posed.placing.name_of(code) for code in np.unique(codes).tolist() if code != _core.no_resource}
        labels = {code: posed.labels.get(name, name) for code, name in names.items()}
        self.resource: list[Any] = list(map(labels.get, codes.tolist()))
        self.removed: Integers = best.removed[best.removed < rows]
        self.moved: Integers = best.moved
        self.unsuited: Integers = best.unsuited[best.unsuited < rows]
        cost, removed_weight, kept_weight, bound = best.totals
        self.cost: Total = posed.scale.amount(cost)
        self.removed_weight: Total = posed.scale.amount(removed_weight)
        self.kept_weight: Total = posed.scale.amount(kept_weight)
        self.lower_bound: Total = bound if posed.fewest else posed.scale.amount(bound)
        self.moved_count: int = len(self.moved)
        self.resource_count: int = best.resource_count
        self.peak_overlap: Any = problem.load_scale.amount(best.peak_overlap)
        self.optimal: bool = best.optimal
        self.exact: bool = not posed.scale.error_bound
        self.error_bound: Decimal = posed.scale.error_bound
        self.ends: Ends = problem.ends
        self._posed, self._best = posed, best
        if not self.optimal:
            warn(f"the answer is not proved optimal within the time limit: {self!r}{why_unproved()}", RuntimeWarning)

    @cached_property
    def keep(self) -> NDArray[np.bool_]:
        """A mask of the rows that have a resource."""
        return np.array([name is not None for name in self.resource], bool)

    def certificate(self) -> str:
        """The answer and its proof, as the JSON that the program writes and verifies."""
        return self._certificate

    @cached_property
    def _certificate(self) -> str:
        problem = self._posed.problem
        return self._posed.placing.certify(
            self._best, self._posed.options(), problem.demands is not None, problem.links is not None
        )

    def __getstate__(self) -> dict[str, Any]:
        """The library's objects cannot be pickled, and only the certificate needs them."""
        state = {name: value for name, value in vars(self).items() if name not in ("_posed", "_best")}
        return state | {"_certificate": self._certificate}

    def __repr__(self) -> str:
        return describe(
            self, "resource", "cost", "resource_count", *([] if self.optimal else ["optimal", "lower_bound"])
        )


def assign(
    start: Column,
    end: Column | None = None,
    weight: Column | None = None,
    *,
    resources: Any = None,
    allowed: Column | None = None,
    match: str | Sequence[str] | None = None,
    columns: Any = None,
    current: Column | None = None,
    move_cost: Any = None,
    fewest: bool = False,
    ends: Ends | None = None,
    group: Column | None = None,
    pin: Column | None = None,
    demand: Column | None = None,
    together: Column | None = None,
    days: Column | None = None,
    time_limit: float | None = None,
    threads: int = 1,
    duration: Column | None = None,
    gap: Any = None,
) -> Assignment:
    """Gives each row a resource that it may use, or removes it, at the least cost. Rows on a resource never overlap.

    Args:
        resources: Their names; a mapping from names to counts; or a frame or a mapping of columns, with the names in
            `resource` or the first column, and any of `count`, `start`, `end`, `date` and columns to match. A count
            is how many rows it holds at once. By default they are the names that occur in `allowed` and `current`.
        allowed: For each row, a list of names; a mapping from names to costs; or text such as "Garden;Loft:20". None
            and "" allow all, and an empty list none.
        match: A test such as "guests<=beds", or several. Its left side is one of `columns`, a mapping or a frame, and
            its right side a column of the resources.
        current: For each row, the name of the resource that it has now, or None. A pinned row stays there.
        move_cost: What a move costs: a number, or one for each row. By default the fewest moves only break ties.
        fewest: Keep every row, on the fewest resources. If none are named, they are "1", "2" and so on.
        together, days: Linked rows, and a row's meetings, share one resource.
        group: It is refused, as groups would share the resources.

    The other arguments are those of `solve`.

    Raises:
        NoAssignmentError: Some rows must be kept, and cannot be.

    >>> best = ifvs.assign([0, 2, 3], [5, 4, 9], [90, 50, 70], allowed=[["a", "b"], ["a"], {"a": 0, "c": 20}])
    >>> best
    Assignment(resource=['b', 'a', 'c'], cost=20, resource_count=3)
    """
    refuse_beside_resources(group=group)
    places = PlaceOptions(
        resources=resources,
        allowed=allowed,
        match=match,
        columns=columns,
        current=current,
        move_cost=move_cost,
        fewest=fewest,
    )
    more = SearchColumns(demand, together, days)
    return Assignment(pose(Extents(start, end, duration, gap), weight, pin, ends, more, time_limit, places), threads)
