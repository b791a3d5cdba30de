"""The report command, and its figure. test_report_page.py tries the page in a browser."""

from xml.etree import ElementTree

import pytest

ROOMS = "room,start,end\nA,0,5\nB,0,5\nB,1,6\n"


def figure(ifvs, content, *options):
    """The texts of the figure, which must be well-formed XML."""
    ifvs("report", ifvs.write(content), "-o", "out.svg", *options)
    root = ElementTree.fromstring(ifvs.read("out.svg"))
    return [text for element in root.iterfind("{*}text") for text in element.itertext()]


def test_the_picture_in_the_docs_is_current(ifvs):
    options = ["-k", 3, "--weight", "price", "--title", "Three rooms in June"]
    ifvs("report", ifvs.examples / "bookings.csv", *options, "-o", "bookings.svg")
    kept = ifvs.examples.parent / "docs/images/bookings.svg"
    assert ifvs.read("bookings.svg") == kept.read_bytes(), "run the command for it in docs/report.md"


def test_it_prints_the_result_as_solve_does(ifvs):
    assert ifvs("report", ifvs.write(ROOMS), "-o", "out.html", "--json").json == ifvs.solve(ROOMS)


def test_a_dash_sends_the_page_alone_to_standard_output(ifvs):
    page = ifvs("report", "-", "-o", "-", stdin=ROOMS).out
    assert page.startswith("<!doctype html>")
    assert page.endswith("</html>\n")


def test_the_group_is_chosen_by_name(ifvs):
    assert "Timeline of B" in figure(ifvs, ROOMS, "--group", "room", "-k", 1)
    assert "Timeline of A" in figure(ifvs, ROOMS, "--group", "room", "-k", 1, "--show-group", "A")


@pytest.mark.parametrize(
    ("options", "way_out"),
    [
        (["-o", "out.png"], ".html for a page, .svg"),
        (["-o", "out.svg", "--show-group", "A"], "--group"),
        (["-o", "out.svg", "--group", "room", "--show-group", "C"], 'one of "A", "B"'),
    ],
)
def test_bad_usage_names_the_way_out_and_writes_nothing(ifvs, options, way_out):
    assert way_out in ifvs("report", ifvs.write(ROOMS), *options, status=2).err
    assert [path.name for path in ifvs.folder.iterdir()] == ["input.csv"]


def test_pins_that_cannot_be_kept_are_a_no(ifvs):
    ifvs("report", ifvs.write("start,end,pin\n0,5,1\n1,6,1\n"), "--pin", "pin", "-k", 1, "-o", "out.svg", status=1)


def test_ids_stay_text(ifvs):
    assert "<a>&amp;\ufffd" in figure(ifvs, "id,start,end\n<a>&amp;\x1b,0,5\n")


def test_times_are_on_the_clock_of_the_zone_given(ifvs):
    talks = "start,end\n2024-07-01T08:00Z,2024-07-01T10:00Z\n"
    in_utc = figure(ifvs, talks, "-k", 0)
    assert "2024-07-01 08:00" in in_utc
    assert in_utc[-1].endswith("Times are UTC.")
    in_tokyo = figure(ifvs, talks, "-k", 0, "--timezone", "Asia/Tokyo")
    assert {"2024-07-01 17:00", "17:00", "19:00"} <= set(in_tokyo)


def test_coordinates_beyond_64_bits_keep_their_digits_and_their_scale(ifvs):
    texts = figure(ifvs, "start,end\n0.1000000000000000000001,500\n", "-k", 0)
    assert {"0.1000000000000000000001", "250", "500"} <= set(texts)


def test_an_interval_graph_is_drawn_by_a_model(ifvs):
    texts = figure(ifvs, "a b\nb c\na c\n", "--format", "edges")
    assert texts[1].startswith("Removing 1 interval ")
    assert "one model of the graph" in texts[-1]


def test_the_figure_tells_of_skipped_rows(ifvs):
    texts = figure(ifvs, "start,end\n0,5\n9,1\n1,6\n", "-k", 0, "--skip-bad-rows")
    assert "row 3" in texts
    assert texts[-1].endswith("Left out: 1 bad row.")
