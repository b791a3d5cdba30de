import json
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import ifvs
from references import ROOT, random_columns

COLUMNS = [0, 1, 2], [5, 4, 7], [3, 1, 2]
WEIGHTS = {
    "whole": lambda weight: weight,
    "cents": lambda weight: weight / 100,
    "all digits": np.sqrt,
    "rounded": lambda weight: 0.9**weight,
}


@pytest.mark.parametrize("weights", WEIGHTS)
def test_the_program_and_the_package_accept_each_others_certificates(program, tmp_path, weights):
    start, end, weight = random_columns(300, 12)
    table = pd.DataFrame({"start": start / 10, "end": end / 10, "weight": WEIGHTS[weights](weight)})
    table["room"] = np.array(["b", "a"])[weight % 2]
    table["pin"] = start == start[0]
    table.to_csv(tmp_path / "input.csv", index=False)
    arguments = {name: table[name] for name in ("start", "end", "weight", "pin")} | {"group": table["room"]}
    options = "--group", "room", "--pin", "pin"

    best = ifvs.solve(**arguments, max_overlap=3)
    assert best.exact == (weights != "rounded")
    (tmp_path / "ours.json").write_text(best.certificate())
    program("verify", "input.csv", "ours.json", *options)

    program("solve", "input.csv", "-k", 3, "--certificate", "theirs.json", *options)
    assert ifvs.verify(tmp_path / "theirs.json", **arguments)
    ours, theirs = (
        json.loads((tmp_path / f"{who}.json").read_text(), parse_float=Decimal) for who in ("ours", "theirs")
    )
    assert ours.keys() == theirs.keys()
    assert all(ours[key] == theirs[key] for key in ours.keys() - {"prices"})


def test_a_certificate_with_dates_and_ids(program, tmp_path):
    path = ROOT / "examples/bookings.csv"
    program("solve", path, "--weight", "price", "--certificate", "theirs.json")
    table = pd.read_csv(path, parse_dates=["start", "end"])
    assert ifvs.verify(str(tmp_path / "theirs.json"), table["start"], table["end"], table["price"])


def test_rows_that_the_program_skipped_keep_their_numbers(program, tmp_path):
    (tmp_path / "input.csv").write_text("start,end,weight\n0,5,3\n9,8,1\n1,4,1\n2,7,2\n")
    program("solve", "input.csv", "--skip-bad-rows", "--certificate", "theirs.json")
    assert ifvs.verify(tmp_path / "theirs.json", *COLUMNS)


@pytest.mark.parametrize("graph", [nx.complete_graph("abcde"), nx.Graph(["ab", "bc", "ca", "ax", "by", "cz"])])
def test_certificates_of_graphs_are_interchangeable_too(program, tmp_path, graph):
    nx.write_edgelist(graph, tmp_path / "input.edges", data=False)
    (tmp_path / "ours.json").write_text(ifvs.solve_graph(graph).certificate())
    program("verify", "input.edges", "ours.json")
    program("solve", "input.edges", "--certificate", "theirs.json")
    assert ifvs.verify_graph(tmp_path / "theirs.json", graph)


def forged(**changes):
    return json.loads(ifvs.solve(*COLUMNS).certificate()) | changes


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"removed_rows": []}, "not feasible"),
        ({"removed_rows": [1]}, "not proven optimal"),
        ({"removed_rows": [2, 2]}, "row 2 (index 1) is removed twice"),
        ({"removed_rows": [0]}, "it names row 0"),
        ({"prices": []}, "not proven optimal"),
        ({"prices": [{"row": 3, "price": -1}]}, "is negative"),
        ({"prices": [{"row": 3, "price": 1e-60}]}, "128 bits"),
        ({"removed_weight": 0}, "its removed_weight is 0, but should be 1"),
        ({"kept_weight": 6}, "its kept_weight is 6"),
        ({"removed_count": 2}, "its removed_count"),
        ({"peak_overlap": 2}, "its peak_overlap"),
        ({"count": 4}, "its count"),
        ({"exact": False}, "its exact"),
        ({"skipped_rows": [9]}, "its skipped_rows"),
    ],
)
def test_a_false_claim_is_rejected(changes, reason):
    verdict = ifvs.verify(forged(**changes), *COLUMNS)
    assert not verdict
    assert reason in verdict.reason


def test_a_certificate_must_answer_the_question_asked():
    assert "max_overlap" in ifvs.verify(forged(), *COLUMNS, max_overlap=1).reason
    assert "ends" in ifvs.verify(forged(), *COLUMNS, ends="half-open").reason
    assert "pinned" in ifvs.verify(forged(), *COLUMNS, pin=[0, 1, 0]).reason


def test_removed_ids_are_checked():
    assert "differ in number" in ifvs.verify(forged(removed_ids=["a", "b"]), *COLUMNS).reason
    assert 'the id "a"' in ifvs.verify(forged(removed_ids=["a"]), *COLUMNS, ids=["a", "b", "c"]).reason
    assert ifvs.verify(forged(removed_ids=["b"]), *COLUMNS, ids=["a", "b", "c"])
    assert "only counted" in ifvs.verify(forged(removed_ids=["b"]), *COLUMNS).reason


def test_a_graphs_price_may_come_in_two_halves(program, tmp_path):
    graph = nx.complete_graph("abc")
    fields = json.loads(ifvs.solve_graph(graph).certificate())
    fields["prices"] = 2 * [fields["prices"][0] | {"price": 0.5}]
    assert ifvs.verify_graph(fields, graph)
    nx.write_edgelist(graph, tmp_path / "input.edges", data=False)
    (tmp_path / "halves.json").write_text(json.dumps(fields))
    program("verify", "input.edges", "halves.json")


def test_prices_may_be_finer_than_the_weights():
    assert ifvs.verify({"removed_rows": [2], "prices": [{"row": 3, "price": 1.5}]}, *COLUMNS)


@pytest.mark.parametrize(
    ("certificate", "message"),
    [
        ("{", "not JSON"),
        (b"[]", "not a JSON object"),
        ({"prices": []}, 'no list "removed_rows"'),
        ({"removed_rows": [1.5], "prices": []}, "1.5 is not a count"),
        ({"removed_rows": [2], "prices": [{"row": 3}]}, "a row and a price"),
        ('{"removed_rows": [2], "prices": [{"row": 3, "price": NaN}]}', "not JSON"),
        ({"format_version": 99}, "format 99"),
    ],
)
def test_what_is_no_certificate_is_an_error(certificate, message):
    with pytest.raises(ValueError, match=message):
        ifvs.verify(certificate, *COLUMNS)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda fields: fields.update(removed_ids=["z"]), "not in the graph"),
        (lambda fields: fields.update(removed_ids=["a"]), "not proven optimal"),
        (lambda fields: fields["model"].pop(), "model"),
        (lambda fields: (fields.pop("model"), fields.pop("prices")), "no model and no prices"),
    ],
)
def test_a_false_claim_about_a_graph_is_rejected(change, reason):
    graph, weight = nx.complete_graph("abc"), [3, 1, 2]
    fields = json.loads(ifvs.solve_graph(graph, weight).certificate())
    change(fields)
    verdict = ifvs.verify_graph(fields, graph, weight)
    assert not verdict
    assert reason in verdict.reason
