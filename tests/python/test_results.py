"""Results pickle, their lanes are checked, and a thread that is still solving does not spoil the exit."""

import json
import pickle
import subprocess
import sys

import networkx as nx
import pytest

import ifvs

ROWS = [0, 1, 2, 6], [5, 4.5, 7, 9], [3, 1, 2, 5]


@pytest.mark.parametrize(
    "call",
    [
        lambda: ifvs.solve(*ROWS, demand=[1, 2, 1, 1]),
        lambda: ifvs.explain(*ROWS),
        lambda: ifvs.margin(*ROWS, index=0),
        lambda: ifvs.verify(ifvs.solve(*ROWS), *ROWS),
        lambda: ifvs.solve_graph(nx.petersen_graph()),
        lambda: ifvs.recognize(nx.path_graph(3)),
    ],
)
def test_a_result_pickles(call):
    result = call()
    again = pickle.loads(pickle.dumps(result))
    assert repr(again) == repr(result)
    assert not isinstance(result, ifvs.Answer) or again.certificate() == result.certificate()


def test_a_report_pickles_before_it_is_drawn():
    report = ifvs.report(*ROWS, ids=list("abcd"), group=list("xxxy"), title="June")
    again = pickle.loads(pickle.dumps(report))
    assert (again.html, again.svg("y")) == (report.html, report.svg("y"))


@pytest.mark.parametrize(
    ("lanes", "fault"),
    [
        ([1, 0, 1, 2], "index 0 and the interval at index 2 overlap"),
        ([1, 2, 2, 1], "index 1 is removed"),
        ([1, 0, 0, 1], "no lane"),
        ([1, 0, 3, 1], "above the cap"),
    ],
)
def test_wrong_lanes_are_rejected(lanes, fault):
    best = ifvs.solve(*ROWS)
    assert ifvs.verify(best, *ROWS)
    best.lane[:] = lanes
    verdict = ifvs.verify(best, *ROWS)
    assert (verdict.holds, fault in verdict.reason) == (False, True)


def test_a_graphs_lanes_are_checked():
    graph = nx.path_graph("abc")
    best = ifvs.solve_graph(graph)
    best.lane["a"] = best.lane["b"]
    assert "'a' and vertex 'b' are adjacent" in ifvs.verify_graph(best, graph).reason
    del best.lane["a"]
    assert "'a' is kept" in ifvs.verify_graph(best, graph).reason


def test_a_graphs_peak_is_checked_and_its_verdict_tells_feasible_from_optimal():
    for graph in nx.graph_atlas_g()[:209]:
        claims = json.loads(ifvs.solve_graph(graph).certificate())
        assert ifvs.verify_graph(claims, graph)
        verdict = ifvs.verify_graph(claims | {"multipliers": []}, graph)
        assert (verdict.holds, verdict.optimal) == (True, "prices" in claims)
        peak = max(map(len, nx.find_cliques(graph)), default=0)
        assert not any(ifvs.verify_graph(claims | {"peak_overlap": wrong}, graph) for wrong in (peak - 1, peak + 1))


@pytest.mark.parametrize(
    "call",
    ["solve(*rows)", "solve(*rows, threads=2)", "solve(*rows, demand=weight % 2 + 1)", "report(*rows, ids=start).html"],
)
def test_the_interpreter_exits_while_a_daemon_thread_solves(call):
    script = f"""
import threading, time, numpy as np, ifvs
rng, n = np.random.default_rng(1), 20_000
start, weight = rng.integers(0, n, n), rng.integers(1, 99, n)
rows = start, start + 50, weight
def work():
    while True:
        ifvs.{call}
threading.Thread(target=work, daemon=True).start()
class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)
slow = SlowExit()
time.sleep(0.1)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60, check=False)
    assert (done.returncode, done.stderr) == (0, "")
