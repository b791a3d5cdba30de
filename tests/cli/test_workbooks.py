"""Workbooks that openpyxl wrote, and for what it does not write, XML by hand. openpyxl also reads what ifvs writes."""

import datetime as dt
import io
import zipfile
from decimal import Decimal

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

NAME = "book.xlsx"


def workbook(*sheets, edit=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    edit(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def with_parts(parts):
    """A workbook in which these files replace or join the usual ones."""
    usual = zipfile.ZipFile(io.BytesIO(workbook([["x"]])))
    files = {name: usual.read(name) for name in usual.namelist()} | parts
    files["xl/_rels/workbook.xml.rels"] = files["xl/_rels/workbook.xml.rels"].replace(
        b"</Rel", b'<Relationship Id="z" Type="x/sharedStrings" Target="sharedStrings.xml"/></Rel'
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return saved.getvalue()


def by_hand(rows, strings="<si><t>start</t></si><si><t>end</t></si><si><t>name</t></si>"):
    header = "<row>" + "".join(f'<c t="s"><v>{i}</v></c>' for i in range(3)) + "</row>"
    sheet = f"<worksheet><sheetData>{header}{rows}</sheetData></worksheet>"
    return with_parts({"xl/worksheets/sheet1.xml": sheet, "xl/sharedStrings.xml": f"<sst>{strings}</sst>"})


def inspect(ifvs, content, *options):
    run = ifvs("inspect", ifvs.write(content, NAME), "--json", "--limit", 100, *options)
    return run.json["first_rows"], run.err


def written(ifvs, name):
    return [[cell.value for cell in row] for row in openpyxl.load_workbook(ifvs.folder / name).active]


def formatted(code):
    def edit(book):
        for cell in book.active[2]:
            cell.number_format = code

    return edit


@pytest.mark.parametrize(
    ("code", "serial", "shown", "note"),
    [
        ("yyyy-mm-dd h:mm:ss", 45748.84027777778, "2025-04-01 20:10", ""),
        ("m/d/yy h:mm", 45748.8402777, "2025-04-01 20:10", ""),
        ("m/d/yy h:mm", 45748.5 + 40 / 86400, "2025-04-01 12:00", "seconds that its format hides"),
        ("yyyy-mm-dd hh:mm:ss.00", 45748.5 + 1.254 / 86400, "2025-04-01 12:00:01.25", ""),
        ("mm-dd-yy", 45748, "2025-04-01", ""),
        ("[<1]0.00;yyyy-mm-dd", 45748, "2025-04-01", ""),
        ("[>=1]yyyy-mm-dd;h:mm", 0.375, "09:00", ""),
        ("d-mmm", 45747.99999999, "2025-04-01", ""),
        ("[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", 45748.25, "2025-04-01 06:00", "time of day that its format hides"),
        ("yyyy-mm-dd", 59, "1900-02-28", ""),
        ("yyyy-mm-dd", 61, "1900-03-01", ""),
        ("h:mm AM/PM", 0.37499999999, "09:00", ""),
        ("h:mm", 45748.75, "2025-04-01 18:00", ""),
        ("[h]:mm", 1.25, "06:00 +1d", ""),
        ('0.0 "days"', 1.25, Decimal("1.25"), ""),
        ("[Red]#,##0.00\\ [$€-407]", 0.1 + 0.2, Decimal("0.3"), ""),
        ("0.00E+00", 1.5e-7, Decimal("1.5e-7"), ""),
        ("General", 45748, 45748, ""),
    ],
)
def test_a_cell_is_read_as_its_format_shows_it(ifvs, code, serial, shown, note):
    book = workbook([["start", "end"], [serial, serial]], edit=formatted(code))
    rows, notes = inspect(ifvs, book, "--ends", "closed")
    assert rows[0]["start"] == shown
    assert note in notes if note else notes == ""


def test_dates_may_count_from_1904(ifvs):
    rows = [["start", "end"], [dt.datetime(2025, 4, 1, 9, 30), dt.datetime(2025, 4, 2)]]
    [row], _ = inspect(ifvs, workbook(rows, edit=lambda book: setattr(book, "epoch", CALENDAR_MAC_1904)))
    assert (row["start"], row["end"]) == ("2025-04-01 09:30", "2025-04-02 00:00")


def test_a_date_with_times_of_day_a_duration_and_text(ifvs):
    rows = [
        ["Date", "Start", "Duration"],
        [dt.date(2025, 4, 1), dt.time(23), dt.timedelta(hours=26)],
        ["2 Apr 2025", "9:00 AM", "90 min"],
    ]
    read, _ = inspect(ifvs, workbook(rows))
    assert [row["end"] for row in read] == ["2025-04-03 01:00", "2025-04-02 10:30"]


def test_strings_are_shared_or_inline_and_come_in_runs(ifvs):
    strings = "<si><t>start</t></si><si><r><t>e</t></r><r><t>nd</t></r><rPh><t>x</t></rPh></si><si><t>name</t></si>"
    row = "<x:row><x:c><x:v>1</x:v></x:c><c><f>A2+1</f><v>2</v></c>"
    row += '<c t="inlineStr"><is><t>a_x0009_&amp;"b"</t></is></c></x:row>'
    assert inspect(ifvs, by_hand(row, strings))[0] == [{"row": 1, "id": 'a\t&"b"', "start": 1, "end": 2, "weight": 1}]


def test_a_formula_without_a_result_makes_a_bad_row(ifvs):
    message = ifvs.refusal(workbook([["start", "end"], [0, 1], [1, "=A3+1"]]), name=NAME)
    assert 'sheet "S1", row 3: in cell B3 ("end"), "=A3+1" is not a number' in message
    assert "no saved result" in message


def test_titles_totals_margins_and_side_notes_are_no_rows(ifvs):
    rows = [[None, "Hall"], [], [None, "name", "start", "end", "cost"], [None, "#1", 0, 5, 1.25, None, "call back"]]
    rows += [[None, "b", 4, 6, 2], [None, "Total", None, None, 3.25]]
    run = ifvs("solve", ifvs.write(workbook(rows), NAME), "-k", 1, "--json")
    assert (run.json["count"], run.json["removed_ids"], run.json["removed_weight"]) == (2, ["#1"], Decimal("1.25"))
    assert 'row 1: skipped "Hall" as a title' in run.err


def test_a_named_column_chooses_the_header_below_a_period(ifvs):
    rows = [["From", "To"], [0, 99], [], ["Guest", "In", "Out"], ["a", 1, 2]]
    [row], _ = inspect(ifvs, workbook(rows), "--start", "In", "--end", "Out")
    assert (row["start"], row["end"]) == (1, 2)


def test_a_code_keeps_the_zeros_of_its_format(ifvs):
    book = workbook([["room", "start", "end"], [7, 0, 5], ["007", 1, 5]], edit=formatted("000"))
    assert ifvs.solve(book, "--group", "room", "-k", 1, name=NAME)["removed_count"] == 1


def test_a_last_column_without_a_name_moves_no_other(ifvs):
    [row], _ = inspect(ifvs, workbook([["name", "start", "end"], ["a", 1, 2, 9]]))
    assert (row["start"], row["end"]) == (1, 2)


def test_a_merged_cell_holds_in_each_of_its_rows(ifvs):
    rows = [["room", "time"], [None, "start", "end"], ["A", 0, 5], [None, 4, 6], ["B", 0, 9], [], [None, 0, 1]]

    def merge(book):
        for cells in ("A1:A2", "B1:C1", "A3:A4", "A5:A6", "B5:B6", "C5:C6"):
            book.active.merge_cells(cells)

    read, _ = inspect(ifvs, workbook(rows, edit=merge), "--group", "room")
    assert [(row["group"], row["end"]) for row in read] == [("A", 5), ("A", 6), ("B", 9), ("", 1)]


def test_the_first_visible_sheet_with_a_start_and_an_end_is_read(ifvs):
    sheets = [["Notes"], [1, 2]], [["start", "end"], [0, 1]], [["from", "to"], [0, 2]], [["start", "end"], [0, 3]]
    book = workbook(*sheets, edit=lambda book: setattr(book["S2"], "sheet_state", "hidden"))
    [row], note = inspect(ifvs, book)
    assert (row["end"], 'the sheet "S3" is read, and not "S1", "S2", "S4"' in note) == (2, True)
    assert inspect(ifvs, book, "--sheet", "s2") == ([{"row": 1, "start": 0, "end": 1, "weight": 1}], "")
    assert 'no sheet "May"; it has "S1"' in ifvs.refusal(book, "--sheet", "May", name=NAME)


def test_a_hidden_row_is_read_with_a_note(ifvs):
    book = workbook(
        [["start", "end"], [0, 1], [2, 3]], edit=lambda book: setattr(book.active.row_dimensions[3], "hidden", True)
    )
    rows, note = inspect(ifvs, book)
    assert (len(rows), "row 3: the row is hidden" in note) == (2, True)


def test_numbers_agree_with_text_under_a_decimal_comma(ifvs):
    book = workbook([["start", "end", "cost"], [0, 1, 1.125], [0, 1, "2,5"]])
    assert [row["weight"] for row in inspect(ifvs, book, "--decimal", "comma")[0]] == [Decimal("1.125"), Decimal("2.5")]
    assert "--decimal" in ifvs.refusal(book, name=NAME)


def test_caps_may_stand_on_another_sheet(ifvs):
    book = workbook([["room", "start", "end"], ["a", 0, 5], ["a", 1, 5]], [["room", "cap"], ["a", 1]])
    assert ifvs.solve(book, "--group", "room", "--caps", NAME, name=NAME)["removed_count"] == 1


def test_a_workbook_may_come_through_a_pipe_and_be_streamed(ifvs):
    book = workbook([["start", "end"], [0, 5], [1, 5], [2, 5]])
    assert ifvs("solve", "-", "--sorted", "--json", "--kept", "k.xlsx", stdin=book).json["removed_count"] == 1
    assert len(written(ifvs, "k.xlsx")) == 3


def test_a_written_workbook_keeps_each_kind_of_cell(ifvs):
    noon, day = dt.datetime(2025, 4, 1, 12), dt.timedelta(days=1)
    rows = [
        ["name", "start", "end", "cost", "code", "paid"],
        ["12", noon, noon + day, 0.5, "007", True],
        ["b", noon, noon + day, 2, 7, False],
    ]
    ifvs("solve", ifvs.write(workbook(rows), NAME), "-k", 1, "--annotate", "all.xlsx", "--removed", "-")
    expected = [[*rows[0], "ifvs_status", "ifvs_lane"], [*rows[1], "removed", None], [*rows[2], "kept", 1]]
    assert written(ifvs, "all.xlsx") == expected
    ifvs("solve", "all.xlsx", "-k", 1, "--annotate", "again.xlsx")
    assert written(ifvs, "again.xlsx") == expected


def test_text_stays_text_in_a_workbook_and_in_csv(ifvs):
    names = ["=1+1", "@x", "007", "1e5", "12345678901234567", "_x0041_", "a\x01b", "#N/A"]
    table = "start,end,note\n" + "".join(f"0,1.5,{name}\n" for name in names)
    ifvs("solve", ifvs.write(table), "-k", 9, "--kept", "k.xlsx")
    sheet = openpyxl.load_workbook(ifvs.folder / "k.xlsx").active
    assert ({cell.data_type for cell in sheet["C"]}, sheet["B2"].value) == ({"s"}, 1.5)
    again = ifvs("solve", "k.xlsx", "-k", 9, "--kept", "-").out
    assert again == table.replace(",=", ",'=").replace(",@", ",'@")


def test_thousands_are_not_written_as_fractions(ifvs):
    ifvs("solve", ifvs.write("start;end;cost\n0;1;1.250\n0;1;2,5\n"), "--kept", "k.xlsx")
    assert [row[2] for row in written(ifvs, "k.xlsx")] == ["cost", 1250, 2.5]


def test_what_does_not_fit_a_sheet_is_refused_and_leaves_no_file(ifvs):
    assert "32,767 characters" in ifvs.refusal(f"start,end,note\n0,1,{'x' * 40_000}\n", "--kept", "k.xlsx")
    assert "written as text" in ifvs.refusal("a b\n", "--kept", "k.xlsx", name="g.edges")
    assert not list(ifvs.folder.glob("*.xlsx"))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: by_hand(" " * (60 << 20)), "expands more than 200 times"),
        (lambda: by_hand("<a>" * 2000), "nests more than 1000 deep"),
        (lambda: by_hand(f'<row r="{"1" * (5 << 20)}"/>'), "more than 4 MiB"),
        (lambda: by_hand('<row><c r="ZZZ1"><v>1</v></c></row>' * 20_000), "more than 256 MiB"),
        (lambda: with_parts({"xl/styles.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "DOCTYPE"),
        (lambda: by_hand('<row><c t="s"><v>9</v></c></row>'), "a shared string is missing"),
        (lambda: by_hand("<row>"), "is not XML"),
        (lambda: by_hand("")[:-30], "cut short"),
    ],
)
def test_what_is_damaged_or_would_fill_the_memory_is_refused(ifvs, make, message):
    assert message in ifvs.refusal(make(), name=NAME)


@pytest.mark.parametrize(
    "option", [("--delimiter", ";"), ("--encoding", "cp1252"), ("--until", "2025-01-01"), ("--format", "csv")]
)
def test_options_for_other_files_are_refused(ifvs, option):
    assert option[0] in ifvs.refusal(workbook([["start", "end"]]), *option, name=NAME)


def styled(cells, code, before=""):
    """A row whose cells have this format as their style 1."""
    formats = f'<numFmts><numFmt numFmtId="164" formatCode="{code}"/></numFmts>'
    styles = f'<styleSheet>{formats}<cellXfs>{before or "<xf/>"}<xf numFmtId="164"/></cellXfs></styleSheet>'
    sheet = f"<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"
    return with_parts({"xl/worksheets/sheet1.xml": sheet, "xl/styles.xml": styles, "xl/sharedStrings.xml": "<sst/>"})


@pytest.mark.parametrize(
    ("code", "text", "shown"),
    [
        ("yyyy-mm-dd h:mm", "2025-04-01T09:59:59.9999997", "2025-04-01 10:00"),
        ("h:mm", "09:29:59.99999999", "09:30"),
        ("[h]:mm", "PT26H30M", "02:30 +1d"),
    ],
)
def test_strict_times_are_read_as_shown(ifvs, code, text, shown):
    [row], _ = inspect(ifvs, styled(f'<c t="d" s="1"><v>{text}</v></c>' * 2, code))
    assert row["start"] == shown


def test_a_style_with_alternatives_counts_once(ifvs):
    either = '<mc:Choice Requires="x"><xf/></mc:Choice><mc:Fallback><xf/></mc:Fallback>'
    before = f'<mc:AlternateContent xmlns:mc="urn:mc">{either}</mc:AlternateContent>'
    [row], _ = inspect(ifvs, styled('<c s="1"><v>45748</v></c>' * 2, "yyyy-mm-dd", before))
    assert row["start"] == "2025-04-01"


def test_characters_that_xml_forbids_are_escaped(ifvs):
    ifvs("solve", ifvs.write("start,end,name\n1,2,a\ufffe\uffffb\n"), "--kept", "kept.xlsx")
    assert written(ifvs, "kept.xlsx")[1][:2] == [1, 2]
    assert ifvs("solve", "kept.xlsx", "-k", 0, "--json").json["removed_ids"] == ["a\ufffe\uffffb"]
