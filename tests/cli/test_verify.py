"""ifvs verify accepts true certificates, whoever made them, and says what is wrong with forged ones."""

import json

import pytest

TABLE = "id,start,end,weight\na,0,9,5\nb,1,8,3\nc,2,7,4\nd,20,21,1\n"

# Format 1, as it was first released. It must verify for good.
FORMAT_1 = (
    '{"format_version":1,"count":4,"max_overlap":2,"ends":"closed","peak_overlap":3,"removed_count":1,'
    '"removed_weight":3,"kept_weight":10,"exact":true,"removed_rows":[2],"removed_ids":["b"],"skipped_rows":[],'
    '"prices":[{"row":3,"price":3}]}'
)


def verify(ifvs, certificate, *options, status=0):
    text = certificate if isinstance(certificate, str) else json.dumps(json.loads(FORMAT_1) | certificate)
    return ifvs("verify", ifvs.write(TABLE), ifvs.write(text, "proof.json"), *options, status=status)


def test_format_1_verifies(ifvs):
    assert "Verified" in verify(ifvs, FORMAT_1).out
    assert verify(ifvs, FORMAT_1, "--json").json["valid"] is True


def test_escapes_and_spaces_in_a_certificate_are_read(ifvs):
    name = ifvs.write('id,start,end\n"é😀\t""\\/",0,1\n')
    ifvs("solve", name, "-k", 0, "--certificate", "proof.json")
    ifvs("verify", name, ifvs.write(json.dumps(json.loads(ifvs.read("proof.json")), indent=2), "again.json"))


def test_another_solvers_bare_certificate_with_finer_prices_verifies(ifvs):
    assert "Verified" in verify(ifvs, '{"removed_rows": [2], "prices": [{"price": 3.5, "row": 3}]}').out


@pytest.mark.parametrize(
    ("content", "reading", "question"),
    [
        (TABLE, "", "-k 1 --ends half-open"),
        (TABLE, "--unweighted", "-k 0"),
        (TABLE, "", "--method saha-pal"),
        ("0,9,0.1\n1,8,0.2\nbad,1,1\n2,7,0.3\n", "--skip-bad-rows", "-k 1"),
        ("0,9,9e18\n1,8,9e18\n2,7,9000000000000000001\n", "", "-k 1"),
        ("0,9,1e400\n1,8,2e400\n2,7,3e400\n", "", "-k 1"),
        ("0,9,1e-300\n1,8,1\n2,7,2\n", "", "-k 1"),
        ("room,from,to\nA,09:00,10:00\nA,10:05,11:00\nB,09:00,11:00\n", "--group room --gap 10m", "-k 1"),
        ("start,end,weight,keep\n0,9,1,yes\n1,8,5,\n", "--pin keep", "-k 1"),
        ("start,end\n", "", ""),
    ],
)
def test_own_certificates_verify_without_repeating_the_cap_or_the_ends(ifvs, content, reading, question):
    name = ifvs.write(content)
    result = ifvs("solve", name, "--json", "--certificate", "proof.json", *reading.split(), *question.split()).out
    assert json.loads(result).items() < json.loads(ifvs.read("proof.json")).items()
    assert "Verified" in ifvs("verify", name, "proof.json", *reading.split()).out


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"removed_rows": []}, 'row 3 ("c")'),
        ({"removed_rows": [3]}, 'row 3 ("c")'),
        ({"removed_rows": [2, 4]}, 'row 4 ("d")'),
        ({"removed_rows": [2, 2]}, "twice"),
        ({"removed_rows": [5]}, "row 5"),
        ({"removed_rows": [0]}, "row 0"),
        ({"prices": []}, 'row 2 ("b")'),
        ({"prices": [{"row": 3, "price": 4.001}]}, "4.001"),
        ({"prices": [{"row": 3, "price": 4}, {"row": 3, "price": -1}]}, "price"),
        ({"prices": [{"row": 3, "price": 1e300}]}, "128 bits"),
        ({"removed_weight": 2}, "removed_weight is 2, but should be 3"),
        ({"kept_weight": 11}, "kept_weight"),
        ({"removed_count": 0}, "removed_count"),
        ({"removed_ids": ["a"]}, '"a"'),
        ({"peak_overlap": 2}, "peak_overlap"),
        ({"count": 3}, "count"),
        ({"skipped_rows": [4]}, "skipped_rows"),
        ({"exact": False}, "exact"),
        ({"max_overlap": 3}, "row 3"),
    ],
)
def test_forgeries_are_rejected_with_the_place(ifvs, change, message):
    assert message in verify(ifvs, change, status=1).err


@pytest.mark.parametrize("options", ["-k 1", "--ends half-open", "--unweighted"])
def test_an_answer_to_another_question_is_rejected(ifvs, options):
    assert verify(ifvs, FORMAT_1, "--json", *options.split(), status=1).json["valid"] is False


@pytest.mark.parametrize(
    ("certificate", "message"),
    [
        (FORMAT_1[:-5], "cut short"),
        ("", "cut short"),
        ("[1]", "not a JSON object"),
        ('{"removed_rows": [2]}', '"prices"'),
        ('{"removed_rows": [], "removed_rows": [2], "prices": []}', "twice"),
        ('{"a":' + "[" * 1000, "nests"),
        ({"removed_rows": [1.5]}, "not a count"),
        ({"prices": [{"row": 3}]}, "a row and a price"),
        ({"prices": [{"row": 3}, {"price": 3}]}, "a row and a price"),
        ({"prices": {"row": 3, "price": 3}}, "in place of a list"),
        ({"prices": [[{"row": 3, "price": 3}]]}, "in place of an object"),
        ({"prices": [{"row": [3], "price": 3}]}, "in place of a number"),
        ({"removed_rows": 2}, "in place of a list"),
        (FORMAT_1 + "x", "not JSON"),
        (FORMAT_1.replace('"b"', r'"\ud800"'), "not JSON"),
        (FORMAT_1.replace('"price":3', '"price":03'), "not JSON"),
        ({"format_version": 99}, "later release"),
    ],
)
def test_what_is_no_certificate_is_bad_input(ifvs, certificate, message):
    assert message in verify(ifvs, certificate, status=2).err
