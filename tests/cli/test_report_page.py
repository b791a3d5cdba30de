"""The page, used in headless Chromium. Any console message, script error or request fails the test that caused it."""

import csv
import io
import re
import shutil
from itertools import groupby
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect, sync_playwright

BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(
    BROWSER is None or BROWSER.startswith("/snap/"), reason="needs chromium or google-chrome, and not as a snap"
)

TALKS = """id,room,start,end,cost
Opening,Hall,2024-02-29 09:00,2024-02-29 11:00,5000
Keynote,Hall,2024-02-29 10:00,2024-02-29 12:00,1200.5
Closing,Hall,2024-02-29 16:00,2024-02-29 17:00,7
Poster,Annex,2024-03-01 09:00,2024-03-01 10:00,3
Demo,Annex,2024-03-01 09:30,2024-03-01 10:30,2
"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER)


@pytest.fixture
def open_report(ifvs, browser):
    troubles = []

    def open_page(content, *options, **context):
        ifvs("report", ifvs.write(content), "-o", "out.html", *options)
        address = (ifvs.folder / "out.html").as_uri()
        page = browser.new_page(offline=True, **context)
        page.on("console", lambda message: troubles.append(message.text))
        page.on("pageerror", lambda error: troubles.append(error.message))
        page.on("request", lambda request: request.url == address or troubles.append(request.url))
        page.goto(address)
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert troubles == []


@pytest.fixture
def talks(open_report):
    return open_report(TALKS, "--group", "room", "-k", 1)


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def ticks(page):
    return texts(page, "#timeline .tick.middle")


def kept(page):
    return texts(page, "#timeline .on-kept:not(.aside)")


def removed_ids(page):
    return texts(page, "#removals td:nth-child(2)")


def point_at(page, selector):
    box = page.locator(selector).first.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    return texts(page, "#tip div")


def test_it_opens_on_the_group_that_loses_most_and_offers_the_others(talks):
    assert texts(talks, "dt + dd") == ["2", "1,202.5", "2 → 1", "1,202.5"]
    assert kept(talks) == ["Opening", "Closing"]
    assert texts(talks, "#timeline .context") == ["29 Feb 2024"]
    talks.select_option("#group", label="Annex (1 of 2 removed)")
    assert kept(talks) == ["Poster"]


def test_buttons_keys_wheel_and_dragging_move_the_view(talks):
    whole = ticks(talks)
    talks.click("#zoom-in")
    assert (ticks(talks)[0], ticks(talks)[-1]) == ("11:00", "15:00")
    talks.press("#timeline", "ArrowRight")
    assert ticks(talks)[0] == "12:00"
    point_at(talks, "#timeline")
    talks.mouse.down()
    talks.mouse.move(1270, 400)
    talks.mouse.up()
    assert ticks(talks)[0] < "11:00"
    talks.click("#zoom-out")
    assert ticks(talks) == whole

    point_at(talks, "#timeline")
    talks.keyboard.down("Control")
    talks.mouse.wheel(0, -200)
    talks.keyboard.up("Control")
    expect(talks.locator("#zoom-all")).to_be_enabled()
    talks.click("#zoom-all")
    assert ticks(talks) == whole


def test_pointing_gives_details(talks):
    bar = ["Keynote (row 2)", "Removed", "2024-02-29 10:00 to 2024-02-29 12:00", "cost: 1,200.5"]
    assert point_at(talks, "#timeline path.removed")[:4] == bar
    assert point_at(talks, "#timeline .price")[1] == "Overlap: 2 before, 1 after"
    talks.locator("#costs").scroll_into_view_if_needed()
    assert point_at(talks, "#costs .point") == ["Cap 0", "Lost cost: 6,212.5", "5,010 more than at 1"]


def test_removals_are_sorted_searched_and_found_on_the_timeline(talks):
    assert removed_ids(talks) == ["Keynote", "Demo"]
    talks.click("th >> text=Id")
    assert removed_ids(talks) == ["Demo", "Keynote"]
    talks.fill("#search", "1200")
    assert removed_ids(talks) == ["Keynote"]
    talks.fill("#search", "annex DEMO")
    talks.click("#removals td")
    assert kept(talks) == ["Poster"]
    assert point_at(talks, "#timeline .marked")[0] == "Demo (row 5)"


def test_names_stay_text(open_report):
    name = "</script><!--<img src=x>\"'\\&amp;{{data}}"
    table = io.StringIO()
    csv.writer(table).writerows([["id", "g", "start", "end"], [name, name, 0, 9], ["b", "b", 0, 1]])
    page = open_report(table.getvalue(), "--group", "g", "-k", 0, "--title", name)
    assert texts(page, "#removals td")[1:3] == [name, name]
    assert page.title() == name
    assert point_at(page, "#timeline path.removed")[0] == f"{name} (row 1)"
    assert page.locator("img").count() == 0


def test_nanoseconds_are_told_apart(open_report):
    page = open_report("start,end\n2024-02-29 09:00:00.000000001,2024-02-29 09:00:00.000000004\n", "-k", 0)
    assert ticks(page) == [f"09:00:00.00000000{n}" for n in range(1, 5)]


def test_the_table_has_ends_without_the_gap(open_report):
    page = open_report("start,end\n09:00,10:00\n", "-k", 0, "--gap", "15m")
    assert texts(page, "#removals td") == ["1", "09:00", "10:00"]
    assert ticks(page)[-1] == "10:15"


@pytest.mark.parametrize(
    "row",
    [
        "-3,0.25",
        "1969-12-01,1970-02-01",
        "2023-03-05,2025-01-01",
        "1901-05-05,2100-01-01",
        "2024-05-01 09:00,2024-05-01 09:40\n2024-05-03 14:01,2024-05-03 14:03\n2024-05-06 09:00,2024-05-06 09:30",
    ],
)
def test_the_page_has_the_ticks_of_the_figure(open_report, ifvs, row):
    page = open_report(f"start,end\n{row}\n")
    page.add_style_tag(content="#timeline { width: 844px; }")
    page.click("#zoom-in")
    page.click("#zoom-all")
    in_page = texts(page, "#timeline .middle")
    ifvs("report", "input.csv", "-o", "out.svg")
    in_figure = ElementTree.fromstring(ifvs.read("out.svg")).iterfind("{*}text")
    assert len(in_page) > 4
    assert [text.text for text in in_figure if "middle" in text.get("class")][: len(in_page)] == in_page


def both_paths(open_report, ifvs, style):
    """The path data of one style, on the page and in the figure."""
    page = open_report((ifvs.examples / "bookings.csv").read_text(), "-k", 3, "--weight", "price")
    ifvs("report", "input.csv", "-k", 3, "--weight", "price", "-o", "out.svg")
    paths = ElementTree.fromstring(ifvs.read("out.svg")).iterfind("{*}path")
    in_figure = next(path.get("d") for path in paths if path.get("class") == style)
    return page.locator(f"#timeline path.{style}").first.get_attribute("d"), in_figure


def shares(pattern, path_data):
    """The numbers that the pattern finds, as shares of their range."""
    places = [float(number) for number in re.findall(pattern, path_data)]
    return [round((place - min(places)) / (max(places) - min(places)), 2) for place in places]


@pytest.mark.parametrize("style", ["kept", "removed", "price"])
def test_the_page_and_the_figure_put_bars_in_the_same_places(open_report, ifvs, style):
    in_page, in_figure = (set(shares(r"[ML](-?[\d.]+)", path)) for path in both_paths(open_report, ifvs, style))
    assert in_page == in_figure


@pytest.mark.parametrize("style", ["before", "after"])
def test_the_page_and_the_figure_draw_the_same_overlap(open_report, ifvs, style):
    in_page, in_figure = both_paths(open_report, ifvs, style)
    steps_in_page = [height for height, _ in groupby([1, *shares(r"V(-?[\d.]+)", in_page)])]
    assert steps_in_page == [height for height, _ in groupby(shares(r"[ML][\d.]+ ([\d.]+)", in_figure))]


def test_a_large_input_is_summarised_and_says_so(open_report, ifvs):
    rows = "".join(f"{i % 1500 if i < 3000 else 0},{i},{i + 5}\n" for i in range(60_000))
    page = open_report("g,start,end\n" + rows, "--group", "g")
    assert len(ifvs.read("out.html")) < 5_000_000
    assert "summarised" in texts(page, "#timeline .caption")[0]
    assert "1,000 of 1,500 groups" in page.text_content("#groups-note")
    assert page.text_content("#found").startswith("Summarised")
    page.click("#more")
    assert len(removed_ids(page)) == 400
    page.click("#removals tbody tr:last-child")
    assert page.locator("#timeline .marked").is_visible()


def test_it_fits_a_narrow_dark_screen(open_report):
    page = open_report(TALKS, "--group", "room", "-k", 1, viewport={"width": 320, "height": 600}, color_scheme="dark")
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    expect(page.locator("body")).to_have_css("background-color", "rgb(17, 22, 29)")


def test_a_tap_gives_details_and_a_pinch_zooms(open_report):
    page = open_report(TALKS, "--group", "room", "-k", 1, has_touch=True)
    page.tap("#timeline path.removed")
    expect(page.locator("#tip")).to_contain_text("Keynote")
    y = page.locator("#timeline").bounding_box()["y"] + 50
    screen = page.context.new_cdp_session(page)
    for kind, xs in [("touchStart", [500, 600]), ("touchMove", [400, 700]), ("touchEnd", [])]:
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y} for x in xs]})
    expect(page.locator("#zoom-all")).to_be_enabled()


def test_without_script_it_shows_the_figure(open_report):
    page = open_report(TALKS, java_script_enabled=False)
    assert page.locator("noscript svg").is_visible()
    assert not page.locator("main").is_visible()


def test_a_file_without_rows_makes_a_page(open_report):
    assert open_report("start,end\n").text_content("#found") == "Nothing is removed."
