"""One file has one optimum through the program, ifvs.read, frames and Dask, and each accepts the others' proofs."""

import datetime as dt
import json
import random

import dask.dataframe as dd
import pandas as pd
import polars as pl
import pytest

import ifvs

FIRST = dt.datetime(2025, 1, 1)
SPELLINGS = {
    "whole numbers": str,
    "halves": lambda at: str(at / 2),
    "dates": lambda at: f"{FIRST + dt.timedelta(days=at):%Y-%m-%d}",
    "midnights": lambda at: f"{FIRST + dt.timedelta(days=at):%Y-%m-%d %H:%M:%S}",
    "seconds": lambda at: f"{FIRST + dt.timedelta(seconds=at):%Y-%m-%d %H:%M:%S}",
}


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("ends", ["closed", "half-open"])
@pytest.mark.parametrize("question", ["solve", "cover"])
@pytest.mark.parametrize("seed", range(3))
def test_all_front_ends_agree(program, tmp_path, spelling, ends, question, seed):
    draw, spell = random.Random(seed), SPELLINGS[spelling]
    spans = [(0, 3, 1), (4, 8, 1), (0, 8, 9)]  # whether a point lies between 3 and 4 decides the cover
    spans += [(at, at + draw.randint(1, 4), draw.randint(1, 9)) for at in draw.choices(range(10, 30), k=20)]
    path = tmp_path / "rows.csv"
    path.write_text("start,end,weight\n" + "".join(f"{spell(a)},{spell(b)},{weight}\n" for a, b, weight in spans))
    program(question, path, "--ends", ends, "--certificate", "program.json")
    optimum = json.loads((tmp_path / "program.json").read_text())["removed_weight"]

    frames = pd.read_csv(path), pl.read_csv(path, try_parse_dates=True)
    for rows in ifvs.read(path, ends=ends), *(ifvs.from_frame(frame, weight="weight", ends=ends) for frame in frames):
        best = getattr(rows, question)()
        assert best.removed_weight == optimum
        assert rows.verify(tmp_path / "program.json").optimal
        (tmp_path / "python.json").write_text(best.certificate())
        program("verify", path, "python.json")
    if question == "solve" and seed == 0:
        answer = ifvs.dask.solve_frame(dd.from_pandas(frames[0], npartitions=2), weight="weight", ends=ends).compute()
        assert answer.weight[answer.ifvs_status == "removed"].sum() == optimum
