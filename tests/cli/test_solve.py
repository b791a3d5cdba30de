"""ifvs solve on plain tables: the answer, the options, the summary and the errors."""

import itertools
import random
from decimal import Decimal

import pytest

CLIQUE = "id,start,end,weight\na,0,9,5\nb,1,8,3\nc,2,7,4\n"


def test_result_has_every_promised_key(ifvs):
    assert ifvs.solve(CLIQUE) == {
        "count": 3,
        "max_overlap": 2,
        "ends": "closed",
        "peak_overlap": 3,
        "removed_count": 1,
        "removed_weight": 3,
        "kept_weight": 9,
        "optimal": True,
        "lower_bound": 3,
        "exact": True,
        "removed_rows": [2],
        "removed_ids": ["b"],
        "skipped_rows": [],
        "excluded_count": 0,
    }


@pytest.mark.parametrize(("name", "weight"), [("figure1.csv", 4), ("figure6.csv", 9)])
def test_the_papers_examples(ifvs, name, weight):
    assert ifvs("solve", ifvs.examples / name, "--json").json["removed_weight"] == weight


@pytest.mark.parametrize(
    ("content", "options", "weight"),
    [
        (CLIQUE, "-k 0", 12),
        (CLIQUE, "-k 1", 7),
        (CLIQUE, "--max-overlap 9223372036854775807", 0),
        (CLIQUE, "-k 1 --unweighted", 2),
        (CLIQUE, "-k 1 --weight-by-length", 7 + 5),
        (CLIQUE, "-k 1 --weight-by-length --gap 100", 7 + 5),
        (CLIQUE, "-k 1 --weight 2", 0 + 1),
        (CLIQUE, "-k 1 --group id", 0),
        ("start,end\n0,5\n5,9\n", "-k 1", 1),
        ("start,end\n0,5\n5,9\n", "-k 1 --ends half-open", 0),
        ("start,end\n0,5\n5.5,9\n", "-k 1 --gap 0.5", 1),
        ("start,end\n0,5\n5.5,9\n", "-k 1 --gap 0.49", 0),
        ("start,end\n5,5\n5,5\n5,5\n", "", 1),
        ("start,end\n5,5\n5,5\n5,5\n", "--ends half-open -k 0", 0),
        ("start,length\n0,5\n5,1\n7,1\n", "-k 1", 1),
        ("a,b,start,end\nx,1,0,5\nx,2,0,5\ny,1,0,5\ny,1,0,5\n", "-k 1 --group a --group b", 1),
        ("start,end,size\n0,5,7\n1,6,8\n", "-k 1", 1),
        ("start,end\n-9223372036854775808,9223372036854775807\n-1,0\n1,2\n", "-k 1", 1),
        ("start,end\n", "", 0),
        ("", "--weight price", 0),
    ],
)
def test_options(ifvs, content, options, weight):
    assert ifvs.solve(content, *options.split())["removed_weight"] == weight


def least_removed_weight(rows, cap):
    """By trying every subset of closed intervals."""

    def fits(kept):
        return all(sum(s <= point <= e for s, e, _ in kept) <= cap for point, _, _ in kept)

    subsets = (kept for size in range(len(rows) + 1) for kept in itertools.combinations(rows, size))
    return sum(w for _, _, w in rows) - max(sum(w for _, _, w in kept) for kept in subsets if fits(kept))


@pytest.mark.parametrize("seed", range(20))
def test_decimal_tables_agree_with_brute_force(ifvs, seed):
    rng = random.Random(seed)

    def number():
        return Decimal(rng.randrange(40)).scaleb(rng.choice([0, -1, -1, -20]))

    rows = [(*sorted([number(), number()]), number()) for _ in range(8)]
    content = "".join(f"{s},{e},{w}\n" for s, e, w in rows)
    assert ifvs.solve(content, "-k", seed % 4)["removed_weight"] == least_removed_weight(rows, seed % 4)


def test_summary_says_what_was_read_and_what_to_remove(ifvs):
    assert ifvs("solve", ifvs.write(CLIQUE)).out == (
        "Read     3 rows from input.csv (comma-separated)\n"
        'Columns  start "start", end "end", weight "weight", id "id"\n'
        "Ends     closed\n"
        "Overlap  3 at the peak; the cap is 2\n"
        "\n"
        "Remove 1 row, weighing 3 of 12. No lighter choice will do.\n"
        "\n"
        "  row  id  start  end  weight\n"
        "    2  b       1    8       3\n"
    )


def test_summary_shows_the_first_removals_and_how_to_get_the_rest(ifvs):
    assert "and 88 more: --removed" in ifvs("solve", "-", stdin="0,1\n" * 100).out


@pytest.mark.parametrize(
    ("rows", "touch"),
    [
        ("a,0,5\na,5,9\n", True),
        ("a,5,5\na,1,5\n", True),
        ("a,0,5\nb,5,9\n", False),
        ("a,5,5\na,6,9\n", False),
        ("".join(f"a,{3 * i},{3 * i + 1}\n" for i in range(5000)) + "a,14998,14999\n", True),
    ],
    ids=["plain", "point", "other group", "only itself", "late"],
)
def test_summary_notes_ends_that_touch_starts(ifvs, rows, touch):
    assert ("touch" in ifvs("solve", "-", "--group", "g", stdin="g,start,end\n" + rows).out) == touch


def test_quiet_prints_nothing(ifvs):
    run = ifvs("solve", "-", "--quiet", stdin="A title\n" + CLIQUE)
    assert (run.out, run.err) == ("", "")


def test_control_characters_reach_neither_the_terminal_nor_json(ifvs):
    name = ifvs.write(b'id,start,end\n"\x1b[2J\xe2\x80\xae\n\\",0,1\n\xff\x9b\x81,0,1\n')
    assert "\\x1b[2J\\u202e\\n" in ifvs("solve", name, "-k", 0).out
    run = ifvs("solve", name, "-k", 0, "--json")
    assert run.out.strip().isprintable()
    assert run.json["removed_ids"] == ["\x1b[2J\u202e\n\\", "ÿ\u203a\x81"]
    assert "\x1b" not in ifvs.refusal("start,end\n1,2\n\x1b[2J,3\n")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("", "name a command"),
        ("input.csv", "ifvs solve FILE"),
        ("solve", "FILE is required"),
        ("solve missing.csv", "cannot open missing.csv"),
        ("solve .", "is a folder"),
        ("solve input.csv -k -1", "whole number"),
        ("solve input.csv -k 1.5", "whole number"),
        ("solve input.csv --ends open", "closed|half-open"),
        ("solve input.csv --gap -1", "negative"),
        ("solve input.csv --gap 15m", "plain numbers"),
        ("solve input.csv --weight 4 --unweighted", "excludes"),
        ("solve input.csv --weight price", 'no column "price"'),
        ("solve input.csv --weight 5", 'no column "5"'),
        ("solve input.csv --method saha-pal -k 3", "2"),
        ("solve input.csv --timezone Mars/Olympus", "--timezone"),
        ("solve input.csv --encoding klingon", "--encoding"),
    ],
)
def test_bad_usage_is_explained(ifvs, words, message):
    ifvs.write(CLIQUE)
    assert message in ifvs(*words.split(), status=2).err


def test_help_has_examples_and_version_names_the_vector_path(ifvs):
    assert "ifvs solve jobs.csv" in ifvs("--help").out
    assert "ifvs solve bookings.csv" in ifvs("solve", "--help").out
    assert "vector path: portable" in ifvs("--version", env={"IFVS_PORTABLE": "1"}).out
