"""Checks the lanes of an answer. A certificate has none, as they are no part of the proof."""

from collections.abc import Mapping

import numpy as np

from ifvs._columns import Integers
from ifvs._graph_input import GraphInput, Vertex
from ifvs._problem import Problem


def fault_in_lanes(lanes: Integers, removed: Integers, problem: Problem) -> str | None:
    if len(lanes) != len(problem):
        return f"it has {len(lanes)} lanes for {len(problem)} intervals"
    if problem.demands is not None:
        return "it has lanes, which intervals with demands or weekdays cannot have" if lanes.any() else None
    start, end = problem.coordinates.start[: len(lanes)], problem.coordinates.end[: len(lanes)]
    is_kept = ~np.isin(np.arange(len(lanes)), removed)
    takes_room = is_kept & ((start < end) | (problem.ends == "closed"))
    limits = problem.limits
    most = np.inf if limits.are_floors else max([limits.default or 0, *(line[0] for line in limits.lines)])
    for is_wrong, fault in (
        (~is_kept & (lanes != 0), "is removed, but has a lane"),
        (takes_room & (lanes < 1), "is kept, but has no lane"),
        (lanes > most, "has a lane above the cap"),
    ):
        if is_wrong.any():
            return f"the interval at index {is_wrong.argmax()} {fault}"

    order = np.lexsort((start, lanes, problem.groups.codes))
    order = order[takes_room[order]]
    first, second = order[:-1], order[1:]
    share_a_lane = (lanes[first] == lanes[second]) & (problem.groups.codes[first] == problem.groups.codes[second])
    clash = share_a_lane & (np.less_equal if problem.ends == "closed" else np.less)(start[second], end[first])
    if clash.any():
        return f"the intervals at indices {first[clash][0]} and {second[clash][0]} overlap, but share a lane"
    return None


def fault_in_graph_lanes(lane: Mapping[Vertex, int], removed: list[Vertex], graph: GraphInput, cap: int) -> str | None:
    gone = set(removed)
    for vertex in () if graph.kind.name == "directed" else graph.vertices:
        if not (vertex not in lane if vertex in gone else 1 <= lane.get(vertex, 0) <= cap):
            return f"vertex {vertex!r} is " + (
                "removed, but has a lane" if vertex in gone else f"kept, but has no lane from 1 to {cap}"
            )
    ends = np.array([lane.get(vertex, 0) for vertex in graph.vertices], np.int64)[graph.edges]
    if len(clashes := graph.edges[(ends[:, 0] == ends[:, 1]) & (ends[:, 0] != 0)]):
        return "vertices {!r} and {!r} are adjacent, but share a lane".format(*(graph.vertices[v] for v in clashes[0]))
    return None
