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


def check_all(program, path, question, words, columns, options):
    """`columns` say how to read the file, and `options` what to ask. `words` are both, for the program."""
    program(question, path, *words, "--certificate", "program.json")
    certificate = path.with_name("program.json")
    optimum = json.loads(certificate.read_text())["removed_weight"]
    limits = {name: value for name, value in options.items() if name in ("caps", "floors")}

    frames = pd.read_csv(path), pl.read_csv(path, try_parse_dates=True)
    for rows in ifvs.read(path, **columns), *(ifvs.from_frame(frame, weight="weight", **columns) for frame in frames):
        best = getattr(rows, question)(**options)
        assert best.removed_weight == optimum
        assert rows.verify(certificate, **limits)
        path.with_name("python.json").write_text(best.certificate())
        program("verify", path, "python.json", *words)
    if not columns.keys() & {"demand", "days"}:
        spread = dd.from_pandas(frames[0], npartitions=2)
        answer = getattr(ifvs.dask, f"{question}_frame")(spread, weight="weight", **columns, **options).compute()
        assert answer.weight[answer.ifvs_status == "removed"].sum() == optimum


def write(path, header, rows):
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in [header.split(), *rows]))
    return path


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("ends", ["closed", "half-open"])
@pytest.mark.parametrize("question", ["solve", "cover"])
def test_they_agree_on_what_a_point_is(program, tmp_path, spelling, ends, question):
    draw, spell = random.Random(spelling + ends + question), SPELLINGS[spelling]
    spans = [(0, 3, 1), (4, 8, 1), (0, 8, 9)]  # whether a point lies between 3 and 4 decides the cover
    spans += [(at, at + draw.randint(1, 4), draw.randint(1, 9)) for at in draw.choices(range(10, 30), k=20)]
    path = write(tmp_path / "rows.csv", "start end weight", [(spell(a), spell(b), weight) for a, b, weight in spans])
    check_all(program, path, question, ["--ends", ends], {"ends": ends}, {})


@pytest.mark.parametrize("seed", range(24))
def test_they_agree_on_limits_groups_demands_and_weekdays(program, tmp_path, seed):
    draw = random.Random(seed)
    question, noun, default = draw.choice([("solve", "cap", "max_overlap"), ("cover", "floor", "min_overlap")])
    columns = {"ends": draw.choice(["closed", "half-open"]), "group": "room"}
    columns |= [{}, {"demand": "size"}, {"days": "days"}, {"demand": "size", "days": "days"}][seed % 4]
    on_the_hour = "{:02}:00".format
    spell = on_the_hour if "days" in columns else draw.choice(list(SPELLINGS.values()))

    def span():
        return spell(at := draw.randrange(18)), spell(at + draw.randint(1, 5))

    rows = [
        (
            *span(),
            draw.randint(1, 9),
            draw.choice([101, 102, 103]),
            draw.randint(1, 4) / 2,
            draw.choice(["MW", "W", "F"]),
        )
        for _ in range(24)
    ]
    header = "start end weight room size " + ("days" if "days" in columns else "code")
    path = write(tmp_path / "rows.csv", header, rows)
    step = 0.25 if "demand" in columns else 1
    lines = [(room, *span(), step * draw.randint(0, 5), "why") for room in (101, 101, 102, "")]
    limits = write(tmp_path / "limits.csv", f"room start end {noun} remark", lines)

    words = [word for name, value in columns.items() for word in (f"--{name}", value)]
    words += [f"--{noun}s", limits, f"--{default.replace('_', '-')}", 2]
    check_all(program, path, question, words, columns, {f"{noun}s": pd.read_csv(limits), default: 2})
