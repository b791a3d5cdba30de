"""demand, together, days and time_limit."""

import datetime as dt
import json
import pickle
from decimal import Decimal

import highspy
import numpy as np
import pandas as pd
import polars as pl
import pytest

import ifvs
from references import random_columns


def heaviest_by_highs(start, end, weight, demand, link, cap):
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("mip_rel_gap", 0)
    taken = [model.addBinary() for _ in range(link.max() + 1)]
    for point in start:
        over = np.flatnonzero((start <= point) & (point <= end))
        model.addConstr(sum(int(demand[i]) * taken[link[i]] for i in over) <= cap)
    model.maximize(sum(int(each) * taken[item] for each, item in zip(weight, link, strict=True)))
    return round(model.getObjectiveValue())


@pytest.mark.parametrize("seed", range(6))
def test_the_optimum_is_that_of_the_plain_integer_program(seed):
    start, end, weight = random_columns(70, 10, seed)
    random = np.random.default_rng(seed)
    demand, link = random.integers(0, 30, 70), random.integers(0, 50, 70) if seed % 2 else np.arange(70)
    best = ifvs.solve(start, end, weight, demand=demand, together=link, max_overlap=70)
    assert (best.optimal, best.lower_bound) == (True, best.removed_weight)
    assert best.kept_weight == heaviest_by_highs(start, end, weight, demand, link, 70)
    verdict = ifvs.verify(pickle.loads(pickle.dumps(best)), start, end, weight, demand=demand, together=link)
    assert verdict.optimal or verdict.lower_bound < best.removed_weight


def test_floats_stand_for_their_shortest_spelling():
    rows = [0, 0, 0], [9, 9, 9]
    best = ifvs.solve(*rows, demand=[0.1, 0.2, 0.25], max_overlap=0.3)
    assert (best.removed.tolist(), best.max_overlap, best.peak_overlap) == ([2], 0.3, 0.55)
    assert json.loads(best.certificate())["max_overlap"] == 0.3
    assert ifvs.verify(best, *rows, demand=[0.1, 0.2, 0.25])
    assert ifvs.solve(*rows, demand=[1, 2, 3], caps=[(3, 4, Decimal("1.5"))], max_overlap=9).removed.tolist() == [1, 2]
    assert ifvs.cover(*rows, demand=[1, 2, 3], min_overlap=2.5).removed.tolist() == [0, 1]
    with pytest.raises(ValueError, match="demand at position 1 is negative"):
        ifvs.solve(*rows, demand=[1, -2, 3])
    with pytest.raises(ValueError, match="too many digits"):
        ifvs.solve(*rows, demand=[1 / 3, 1e9, 3])


@pytest.mark.parametrize("kind", [list, pd.Series, pl.Series])
def test_a_missing_label_links_nothing(kind):
    best = ifvs.solve([0, 0, 7, 7], [5, 5, 9, 9], [1, 2, 2, 1], together=kind([None, None, "", ""]), max_overlap=1)
    assert best.removed.tolist() == [0, 3]


def test_a_timetable_in_a_frame():
    courses = pd.DataFrame(
        {
            "days": ["MWF", "TR", "Mon/Wed", "F"],
            "start": [dt.time(9), dt.time(9), dt.time(9, 30), dt.time(9)],
            "end": [dt.time(9, 50), dt.time(10, 15), dt.time(10, 45), dt.time(10)],
            "room": list("aaab"),
            "fee": [3, 1, 2, 1],
        }
    )
    answer = ifvs.solve_frame(courses, weight="fee", days="days", group="room", caps={"a": 1, "b": 0})
    assert answer["ifvs_status"].tolist() == ["kept", "kept", "removed", "removed"]
    columns = courses["start"], courses["end"], courses["fee"]
    picture = ifvs.report(*columns, days=courses["days"], max_overlap=1)
    assert "Peak load" in picture.svg("Friday")
    assert ifvs.verify(picture.solution, *columns, days=courses["days"])


def test_meetings_lie_within_their_dates():
    start = [dt.datetime(2025, 9, 1, 9), dt.datetime(2025, 9, 10, 9), dt.datetime(2025, 9, 15, 9)]
    end = [dt.datetime(2025, 9, 12, 10), dt.datetime(2025, 9, 10, 10), dt.datetime(2025, 9, 30, 10)]
    assert ifvs.solve(start, end, [5, 1, 1], days=["MW", "W", "MW"], max_overlap=1).removed.tolist() == [1]


def test_an_answer_that_is_not_proved_warns():
    start, end, weight = random_columns(3000, 100)
    with pytest.warns(RuntimeWarning, match="not proved optimal") as warned:
        best = ifvs.solve(start, end, weight, demand=weight % 97, max_overlap=2000, time_limit=0.1)
    assert warned[0].filename == __file__
    assert not best.optimal
    assert best.lower_bound < best.removed_weight
