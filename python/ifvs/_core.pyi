"""The C++ library, as bound in python/binding. An array of 128-bit integers has two columns, low and high."""

import enum
from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Integers: TypeAlias = NDArray[np.int64]
_Line: TypeAlias = tuple[int, int | None, int | None, int | None]  # count, group, start, end
_GivenLine: TypeAlias = tuple[int, list[str], int | None, int | None, bool]  # count, group, start, end, is a day
_Model: TypeAlias = list[tuple[int, int]]
_Text: TypeAlias = Callable[[int], str]
_Weights: TypeAlias = tuple[_Integers, int, int, int]  # units, exponent; the error bound's mantissa and exponent

group_separator: str

class Options:
    seed: int | None
    time_limit: float | None
    def __init__(self, max_overlap: int, half_open: bool, saha_pal: bool, threads: int, /) -> None: ...
    def set_limits(self, is_cover: bool, limit: int | None, lines: list[_Line], /) -> None: ...

class Intervals:
    def __init__(
        self, start: _Integers, end: _Integers, weight: _Integers, group: NDArray[np.uint32], pin: NDArray[np.bool_], /
    ) -> None: ...
    def set_demand(self, demand: _Integers, /) -> None: ...
    def set_together(self, links: NDArray[np.uint32], /) -> None: ...

class Solution:
    removed: _Integers
    lane: NDArray[np.uint32]
    priced: _Integers
    amounts: _Integers
    point_prices: tuple[_Integers, _Integers, _Integers, _Integers]  # intervals, amounts, anchors, lines
    removed_weight: int
    kept_weight: int
    peak_overlap: int
    lower_bound: int
    optimal: bool
    price_scale: int
    def __init__(
        self,
        removed: _Integers,
        totals: _Integers,
        priced: _Integers,
        amounts: _Integers,
        anchors: _Integers,
        lines: _Integers,
        /,
    ) -> None: ...
    def set_lanes(self, lanes: NDArray[np.uint32], /) -> None: ...

class Optima:
    def __init__(self, intervals: Intervals, options: Options, /) -> None: ...
    def next(self) -> _Integers | None: ...

class ValueKind(enum.Enum):
    number = 0
    date = 1
    local_time = 2
    instant = 3
    time_of_day = 4

class GraphKind(enum.Enum):
    simple = 0
    multigraph = 1
    directed = 2

class Graph:
    def __init__(
        self, vertices: int, edges: NDArray[np.uint32], kind: GraphKind, pins: NDArray[np.bool_], /
    ) -> None: ...

class ArcGraph:
    def __init__(
        self, vertices: int, edges: NDArray[np.uint32], kind: GraphKind, pins: NDArray[np.bool_], weight: _Integers, /
    ) -> None: ...
    def arcs_of_listed(self, listed: int, /) -> _Integers: ...

class RemovalCycles:
    def __init__(self, graph: Graph | ArcGraph, solution: Solution, /) -> None: ...
    def cycle_of(self, place: int, /) -> list[int]: ...

class Picture(enum.Enum):
    dot = 0
    svg = 1
    html = 2

class GraphLabels: ...

class Recognition:
    graph_class: int
    model: _Model
    asteroidal_triple: list[int]
    chordless_cycle: list[int]

class WeightUnit:
    def __init__(self, exponent: int, error_bound: str, /) -> None: ...

class Numbering:
    def __init__(
        self,
        rows: int,
        repeated: list[int],
        limit_numbers: list[int],
        demand_exponent: int,
        omitted: list[int],
        skipped: list[int],
        /,
    ) -> None: ...

class Finding:
    fault: str | None
    proven_optimal: bool
    lower_bound: str | None
    gap: str | None

class Certificate:
    max_overlap: str | None
    min_overlap: str | None
    is_cover: bool
    fewest: bool
    ends: Literal["closed", "half-open"] | None
    has_ids: bool
    removes_arcs: bool
    def __init__(self, json: str, /) -> None: ...
    def check_intervals(
        self,
        intervals: Intervals,
        options: Options,
        unit: WeightUnit,
        ids: list[str] | None,
        numbering: Numbering,
        /,
    ) -> Finding: ...
    def check_arcs(self, graph: ArcGraph, unit: WeightUnit, ids: list[str], /) -> Finding: ...
    def check_graph(
        self, graph: Graph, weight: _Integers, cap: int, unit: WeightUnit, ids: list[str], /
    ) -> Finding: ...

class AxisKind(enum.Enum):
    number = 0
    date_time = 1
    time_of_day = 2

class Axis:
    kind: AxisKind
    exponent: int
    position: Callable[[int], float]
    text: _Text

class ReportLabels:
    title: str
    id: _Text
    group: _Text
    weight_name: str
    weight_exponent: int
    demand_exponent: int
    axis: Axis
    notes: list[str]

def version() -> str: ...
def lacks_highs() -> str: ...
def vector_path() -> str: ...
def read(path: bytes, options: dict[str, Any], notes: list[str], /) -> dict[str, Any]: ...  # not in every build
def float_weights(values: NDArray[Any], /) -> _Weights: ...
def decimal_weights(mantissas: _Integers, exponents: NDArray[np.int32], rounded: int, /) -> _Weights: ...
def solve(intervals: Intervals, options: Options, /) -> Solution: ...
def certify_intervals(
    solution: Solution, options: Options, unit: WeightUnit, numbering: Numbering, has_demands: bool, has_links: bool, /
) -> str: ...
def parse_weekdays(text: str, /) -> int: ...
def parse_time(text: str, /) -> tuple[ValueKind, str]: ...
def parse_duration(text: str, /) -> tuple[ValueKind, str]: ...
def parse_pin(text: str, /) -> bool | None: ...
def is_remark(name: str, /) -> bool: ...
def may_name_groups(name: str, /) -> bool: ...
def count_demands(units: _Integers, exponent: int, limits: list[str | None], /) -> tuple[_Integers, int, list[int]]: ...
def apply_limits(
    start: _Integers,
    end: _Integers,
    exponent: int,
    are_dates: bool,
    closed: bool,
    never: int | None,
    lines: list[_GivenLine],
    groups: list[str],
    /,
) -> tuple[_Integers, _Integers, list[_Line], list[int], list[int], int]: ...
def list_meetings(
    rows: Intervals, days: NDArray[np.uint8], closed: bool, day: int, has_dates: bool, gap: int, /
) -> dict[str, _Integers]: ...
def set_weekdays_apart(
    group: NDArray[np.uint32], weekday: NDArray[np.uint8], lines: list[_Line], numbers: list[int], /
) -> tuple[_Integers, list[tuple[int, str]], list[_Line], list[int]]: ...
def fault_in_lanes(subject: Intervals | Graph, solution: Solution, options: Options, name: _Text, /) -> str | None: ...
def curve(intervals: Intervals, options: Options, up_to: int | None, /) -> dict[int, int]: ...
def explain(intervals: Intervals, options: Options, /) -> tuple[_Integers, _Integers, _Integers, int]: ...
def margin(intervals: Intervals, options: Options, index: int, /) -> tuple[bool, int | None, _Integers, _Integers]: ...
def recognize(graph: Graph, /) -> Recognition: ...
def solve_graph(graph: Graph, weight: _Integers, options: Options, /) -> tuple[Solution, _Model | None, bool]: ...
def certify_graph(
    ids: list[str],
    solution: Solution,
    model: _Model | None,
    options: Options,
    unit: WeightUnit,
    graph: Graph,
    weight: _Integers,
    was_searched: bool,
    /,
) -> str: ...
def solve_arcs(graph: ArcGraph, options: Options, /) -> Solution: ...
def certify_arcs(ids: list[str], solution: Solution, options: Options, unit: WeightUnit, graph: ArcGraph, /) -> str: ...
def find_conflicts(intervals: Intervals, options: Options, /) -> list[tuple[int, int, int, int, int, _Integers]]: ...
def find_tangles(graph: Graph, /) -> list[tuple[list[int], list[int]]]: ...
def topological_order(graph: Graph, solution: Solution, /) -> list[int]: ...
def graph_labels(title: str, names: list[str], weight_exponent: int, /) -> GraphLabels: ...
def draw_vertices(
    graph: Graph, solution: Solution, picture: Picture, labels: GraphLabels, weight: _Integers, /
) -> str: ...
def draw_arcs(graph: ArcGraph, solution: Solution, picture: Picture, labels: GraphLabels, /) -> str: ...
def html_report(
    intervals: Intervals, solution: Solution, options: Options, labels: ReportLabels, group: int | None, /
) -> str: ...
def svg_report(
    intervals: Intervals, solution: Solution, options: Options, labels: ReportLabels, group: int | None, /
) -> str: ...

no_resource: int

class GivenPlaces:
    lines: list[str] | None
    fewest: bool
    def set_allowed(
        self, lists: Sequence[str | Sequence[tuple[str, str]]], codes: list[int], decimal_comma: bool, /
    ) -> None: ...
    def add_match(
        self,
        text: str,
        is_column: Callable[[str], bool],
        cells_of: Callable[[str, str], tuple[list[str], list[str]]],
        /,
    ) -> None: ...
    def set_current(self, cells: list[str], /) -> None: ...
    def set_move_cost(self, units: _Integers, exponent: int, /) -> None: ...

class Assignment:
    resource: _Integers
    removed: _Integers
    moved: _Integers
    unsuited: _Integers
    totals: tuple[int, int, int, int]  # cost, removed weight, kept weight, lower bound
    resource_count: int
    peak_overlap: int
    optimal: bool

class Placing:
    exponent: int
    def __init__(
        self, intervals: Intervals, unit: WeightUnit, numbering: Numbering, given: GivenPlaces, counts: list[_Line], /
    ) -> None: ...
    def name_of(self, resource: int, /) -> str: ...
    def solve(self, options: Options, /) -> Assignment: ...
    def certify(self, answer: Assignment, options: Options, has_demands: bool, has_links: bool, /) -> str: ...
    def check(self, certificate: Certificate, options: Options, ids: list[str] | None, /) -> Finding: ...
    def draw(self, answer: Assignment, options: Options, labels: ReportLabels, as_page: bool, /) -> str: ...
