"""What the package raises and warns of. Each error is a ValueError, and keeps its details when pickled."""

import inspect
import warnings
from typing import Any


def warn(message: str, category: type[Warning] = UserWarning) -> None:
    """Points at the first caller outside the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("ifvs."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


class _DetailedError(ValueError):
    def __str__(self) -> str:
        return str(self.args[0])


class ReadWarning(UserWarning):
    """A note from `read`: it guessed something, or left something out."""


class BadValueError(ValueError):
    """A value cannot be used.

    Attributes:
        column: The argument, such as "end".
        position: The value's place in it, from 0; on Dask, None.
        name, label: The name of the series or the frame's column, and the row's label in its index; or None.
    """

    def __init__(self, column: str, position: Any, problem: str, name: Any = None, label: Any = None) -> None:
        super().__init__(column, position, problem, name, label)
        self.column = column
        self.position = position
        self.problem = problem
        self.name = name
        self.label = label

    def __str__(self) -> str:
        place = f"index {self.label}" if self.position is None else f"position {self.position}"
        facts = ("column", self.name), ("row", None if self.position is None else self.label)
        known = ", ".join(f"{noun} {value!r}" for noun, value in facts if value is not None)
        return f"{self.column} at {place} {self.problem}" + (f" ({known})" if known else "")


class PinsExceedCapError(_DetailedError):
    """No answer exists: the intervals in `pins` share a point, or the vertices are a clique, and outnumber the cap."""

    def __init__(self, message: str, pins: list[Any]) -> None:
        super().__init__(message, pins)
        self.pins = pins


class NoAssignmentError(_DetailedError):
    """The rows at the positions in `rows` cannot all be kept; or unless `is_proved`, no way was found in the time."""

    def __init__(self, message: str, rows: list[int], is_proved: bool) -> None:
        super().__init__(message, rows, is_proved)
        self.rows = rows
        self.is_proved = is_proved


class PinnedCycleError(_DetailedError):
    """No answer exists: all the vertices of `cycle` are pinned, or all the arcs between them."""

    def __init__(self, message: str, cycle: list[Any]) -> None:
        super().__init__(message, cycle)
        self.cycle = cycle


class UnsupportedGraphError(_DetailedError):
    """The graph is outside what is solved, or no optimum was proved and there was no time_limit.

    Attributes:
        evidence: A Recognition, or an edge that is directed or repeated.
        bounds: If a search fell short, the best weight that it found and the lower bound.
    """

    def __init__(self, message: str, evidence: Any, bounds: tuple[Any, Any] | None = None) -> None:
        super().__init__(message, evidence, bounds)
        self.bounds = bounds
        self.evidence = evidence
