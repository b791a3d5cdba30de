"""One table, saved in many ways, gives one answer; and what cannot be read is refused with the cause."""

import gzip
import io
import zipfile

import pytest

PLAIN = "id,start,end,weight\na,0,9,5\nb,1,8,3\nc,2,7,4\nd,10,12,1\n"
HEADER, BODY = PLAIN.split("\n", 1)
BARE = "0,9,5\n1,8,3\n2,7,4\n10,12,1\n"


def each_line(template, text=PLAIN):
    return "".join(template.format(*line.split(","), line=line, n=n) + "\n" for n, line in enumerate(text.splitlines()))


def under(header, body=BODY):
    return header + "\n" + body


SAME_TABLE = {
    "UTF-8 with a mark": PLAIN.encode("utf-8-sig"),
    "UTF-16 with a mark": PLAIN.encode("utf-16"),
    "UTF-16LE": PLAIN.encode("utf-16le"),
    "UTF-16BE": PLAIN.encode("utf-16be"),
    "UTF-32": PLAIN.encode("utf-32"),
    "code page": PLAIN.replace("a,", "à €,").encode("cp1252"),
    "CRLF": PLAIN.replace("\n", "\r\n"),
    "CR": PLAIN.replace("\n", "\r"),
    "CRCRLF": PLAIN.replace("\n", "\r\r\n"),
    "no final line break": PLAIN.rstrip(),
    "end mark of DOS": PLAIN + "\x1a",
    "a zero byte in a name": PLAIN.replace("a,", "a\0,"),
    "gzip": gzip.compress(PLAIN.encode()),
    "gzip members": b"".join(gzip.compress(part.encode()) for part in (PLAIN[:25], PLAIN[25:], "")),
    "gzip of UTF-16": gzip.compress(PLAIN.encode("utf-16")),
    "semicolons": PLAIN.replace(",", ";"),
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", "|"),
    "spaces": PLAIN.replace(",", " "),
    "aligned": each_line("  {:<6}{:>7}{:>7}{:>9}  "),
    "aligned, with spaces in cells": each_line("job {:<6}{:>7}{:>7}{:>9}"),
    "spaces, then free text": under("start end weight note", each_line("{} {} {} some more words", BARE)),
    "sep line": "sep=:\n" + PLAIN.replace(",", ":"),
    "all quoted": each_line('"{}","{}","{}","{}"'),
    "padded quotes": each_line(' "{}" , "{}" , "{}" , "{}" '),
    "quoted separators": PLAIN.replace("a,", '"a, ""x"";\n9,9,9,9\r\n",'),
    "backslash escapes": PLAIN.replace("a,", '"say \\"a, b\\"",').replace("c,", '"C:\\",'),
    "stray quotes": PLAIN.replace("a,", '5" disk,').replace("c,", '"Big" room,'),
    "formulas for text": under(HEADER, each_line('{},="{}",="{}",{}', BODY)),
    "padding": each_line(" {} , {}\u00a0,\t{} , {} "),
    "commas among semicolons": each_line("{},x,y,z,w;{};{};{}"),
    "blank rows": "\n,,,\n" + PLAIN.replace("\n", "\n\n,,,\n  \n"),
    "comments": '# from, to, "who\n' + PLAIN.replace("\nc", "\n# x,0,99,99\n#note\n// more\nc"),
    "many comments": "# start, end\n" * 500 + PLAIN,
    "commented header": "# made today\n#" + PLAIN,
    "commented header in spaces": "# " + PLAIN.replace(",", " "),
    "ids like comments": under(HEADER, each_line("#{line}", BODY)),
    "title": "Jobs from Monday to Friday\nPrinted,2024-01-05,2024-01-06\n\n" + PLAIN,
    "padded title": "Jobs;;;\n;;;\n" + PLAIN.replace(",", ";"),
    "units": under(HEADER, "-,(s),(s),EUR\n" + BODY),
    "trailing separators": each_line("{line},,"),
    "trailing separators on rows": under(HEADER, each_line("{line},", BODY)),
    "unnamed index": under("," + HEADER, each_line("{n},{line}", BODY)),
    "row names of R": under('"start" "end" "weight"', each_line('"{}" {} {} {}', BODY)),
    "printed data frame": under("   start  end  weight", each_line("{n} {:>6} {:>4} {:>7}", BARE)),
    "no header": BARE,
    "no header, spaces": BARE.replace(",", " "),
    "no header, title": "Jobs\n" + BARE,
    "no header, decimal commas": each_line("{},0;{},0;{},0", BARE),
    "joined files": PLAIN.replace("\nc", "\n\ufeff" + HEADER + "\nc"),
    "totals": PLAIN + "Totals,,,13\n,,,\n",
    "totals of every column": PLAIN + "Total,13,36,13\n",
    "an id called total": PLAIN.replace("\nd,", "\ntotal,"),
    "Markdown": "```\n" + each_line("| {} | {} | {} | {} |").replace("\n", "\n|---|--:|--:|--:|\n", 1) + "```\n",
    "psql": each_line(" {} | {} | {} | {}").replace("\n", "\n----+---+---+---\n", 1) + "(4 rows)\n",
    "MySQL": "+---+\n" + each_line("| {} | {} | {} | {} |") + "+---+\n4 rows in set (0.00 sec)\n",
    "text under the table": PLAIN + "\nGenerated on Monday\nPage 1 of 1\n",
    "text under the totals": PLAIN + "Total,,,13\nGenerated on Monday\n",
    "totals that span the rows": PLAIN + "Total,0,12,13\n",
    "totals among spaces": PLAIN.replace(",", " ") + "Total 13\n",
    "ruled columns": "name    start end cost note\n------- ----- --- ---- ----\n"
    + each_line("Room {n}  {1:>5} {2:>3} {3:>4}", BODY),
    "filtered data frame": under("    start  end  weight", each_line("{}{n} {:>6} {:>4} {:>7}", BODY)),
    "unquoted quotes among tabs": PLAIN.replace(",", "\t").replace("\na", '\n"Big').replace("\nc", '\npipe 12"'),
    "other order": each_line("{3},{2},{0},{1}"),
    "towns called from and to": under("from,to,id,start_time,end_time,cost", each_line("Ulm,Bonn,{line}", BODY)),
    **{
        names: under(f"id,{names}")
        for names in [
            "START,END,WEIGHT",
            "begin,finish,cost",
            "from,to,Cost (EUR)",
            "lower,upper,weight",
            "Start Time,Stop Time,weight",
            "START_DATE*,END_DATE*,weight",
            "check-in,Check Out,cost",
            "startTime,endtime,weight",
            "started_at,ended_at,weight",
            "start [s],end [s],weight",
            "job_start,job_end,weight",
        ]
    },
}


@pytest.mark.parametrize("way", SAME_TABLE)
def test_every_way_of_saving_gives_one_answer(ifvs, way):
    result = ifvs.solve(SAME_TABLE[way])
    assert (result["count"], result["removed_rows"], result["removed_weight"], result["kept_weight"]) == (4, [2], 3, 10)
    assert ifvs("solve", "-", "--json", stdin=SAME_TABLE[way]).json == result


@pytest.mark.parametrize(
    ("way", "note"),
    [
        ("title", 'line 1: skipped "Jobs from Monday to Friday" as a title'),
        ("totals", "line 6: skipped a closing row of totals"),
        ("totals of every column", "line 6: skipped a closing row of totals"),
        ("an id called total", "line 5: the last row is labelled as totals, but is read"),
        ("text under the table", "line 7 (and 1 more): skipped a closing line of text"),
        ("comments", "skipped a comment that would otherwise be a row"),
        ("units", "line 2: skipped a line of units"),
        ("code page", "--encoding"),
        ("ids like comments", "line 2 (and 3 more): the line is read as a row"),
    ],
)
def test_guesses_are_noted(ifvs, way, note):
    assert note in ifvs("solve", ifvs.write(SAME_TABLE[way])).err


def test_a_clean_table_needs_no_notes(ifvs):
    assert ifvs("solve", ifvs.write(PLAIN)).err == ""


@pytest.mark.parametrize(("encoding", "options"), [("utf-16", []), ("cp1251", ["--encoding", "cp1251"])])
def test_names_are_decoded(ifvs, encoding, options):
    content = "имя,начало,конец\nЖук,0,1\n".encode(encoding)
    result = ifvs.solve(content, "-k", 0, "--id", "имя", "--start", "начало", "--end", "конец", *options)
    assert result["removed_ids"] == ["Жук"]


@pytest.mark.parametrize(
    ("content", "parts"),
    [
        ("a,b,c\nx,1,2\n", ['1 "a", 2 "b", 3 "c"', "--start b --end c"]),
        ("start,begin,end\n1,2,3\n", ["several columns", "--start start or --start begin"]),
        ("start,end,weight,cost\n1,2,3,4\n", ["--weight weight or --weight cost"]),
        ('"","V1","V2"\n"1",1,2\n', ["--start V1 --end V2"]),
        ("start,size\n1,2\n", ["for the end", "--end"]),
        ("x,1,2\ny,2,3\n", ["no header", "--start 2 --end 3"]),
    ],
)
def test_unclear_columns_are_listed_with_the_option_to_type(ifvs, content, parts):
    message = ifvs.refusal(content)
    assert [part for part in parts if part not in message] == []


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("x,9,2,1", 'column 3 ("end"), "2" is before the start, "9"'),
        ("x,1,,1", 'column 3 ("end") is empty'),
        ("x,1", 'column 3 ("end") is missing'),
        ("x,1,soon,1", '"soon" is not a number'),
        ("x,1,2,NaN", '"NaN"'),
        ("x,1,2,inf", '"inf"'),
        ("x,1,2,-1", "is negative"),
        ("x,1,2,1,5", "5 cells where the header has 4"),
        ("#7,9,2,1", "is before the start"),
        ("Total,,,9", 'column 2 ("start") is empty'),
    ],
)
def test_a_bad_row_stops_the_run_or_is_skipped_and_reported(ifvs, row, cause):
    content = under(HEADER, f'"two\nlines",20,21,1\n\n{row}\n{BODY}')
    message = ifvs.refusal(content)
    assert [part for part in ["input.csv, line 5", cause, "--skip-bad-rows"] if part not in message] == []

    run = ifvs("solve", "input.csv", "--skip-bad-rows", "--json")
    assert (run.json["count"], run.json["skipped_rows"], run.json["removed_rows"]) == (5, [2], [4])
    assert "skipped 1 bad row\n  line 5: " in run.err


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("1,,5\n" + BARE, 1),
        ("start,end\n1,2\n#N/A,4\n", 3),
        ("start,end\n1,5,3\n2,6,4\n", 2),
        ("name start end size\na 1 5 100\nb 2 100\n", 3),
        ("name start end note\na 1 5 x\nroom 1 5 9 x\n", 3),
        ("start,end\r1,2\r3\r", 3),
        ("hello\nworld\n", 1),
        ("start,end\n1,2\nworld\n", 3),
        ("name,start,end\na,1,2\n\nb,3,\n", 4),
        ("start,end,cost\n#####,#####,5\n1,2,3\n", 2),
        ("1,2,NaN\n", 1),
        pytest.param("1,2,\n" * 200 + "5,6,50\n", 201, id="a late weight"),
    ],
)
def test_rows_are_not_dropped_or_shifted_in_silence(ifvs, content, line):
    assert f"line {line}:" in ifvs.refusal(content)


def workbook():
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
    return archive.getvalue()


BROKEN = {
    "Excel workbook": workbook(),
    "Parquet": b"PAR1\x15\x04\x15\x10",
    "zstd": b"\x28\xb5\x2f\xfd\x00",
    "binary file": bytes(range(256)),
    "JSON": b"[{'start': 1, 'end': 2}]",
    "gzip data is cut short": gzip.compress(PLAIN.encode())[:-3],
    "gzip data is damaged": gzip.compress(PLAIN.encode()) + b"more",
    "not UTF-16LE text": PLAIN.encode("utf-16")[:-1],
    "line 3: a quote is opened and never closed": PLAIN.replace("b,", '"b,').encode(),
    "line 2: a quote is opened and never closed": PLAIN.replace("a,", '"a,').replace("c,", '"c",').encode(),
    "more than 100000 cells": (PLAIN + "," * 100_000).encode(),
}


@pytest.mark.parametrize("cause", BROKEN)
def test_other_and_broken_files_are_named_even_when_bad_rows_are_skipped(ifvs, cause):
    assert cause in ifvs.refusal(BROKEN[cause], "--skip-bad-rows")


BED = "chr1\t0\t10\ta\t5\t+\nchr1\t2\t20\tb\t1\t-\nchr1\t5\t30\tc\t9\t+\nchr2\t5\t30\td\t9\t+\nchr1\t10\t11\te\t9\t+\n"
SAME_BED = {
    "plain": BED,
    "spaces": BED.replace("\t", "  "),
    "mixed": BED.replace("\t", " ", 2),
    "track lines": 'browser hide all\ntrack name="a b"\n' + BED.replace("chr2", "track name=two\n#x\t1\t2\nchr2"),
    "commented header": "#chrom\tchromStart\tchromEnd\tname\tscore\tstrand\n" + BED,
    "bare header": "chr\tstart\tend\tname\tscore\tstrand\n" + BED,
    "exponents": BED.replace("\t30\t", "\t3.0e+01\t"),
    "twelve columns": BED.replace("\n", "\t0\t0\t255,0,0\t2\t1,1,\t0,9,\n"),
    "odd names": BED.replace("\ta\t", '\t"a name\t'),
    "zero length": BED.replace("10\t11", "6\t6"),
}


@pytest.mark.parametrize("way", SAME_BED)
@pytest.mark.parametrize("name", ["reads.bed", "reads"])
def test_bed_is_half_open_and_grouped_by_chromosome(ifvs, way, name):
    result = ifvs.solve(SAME_BED[way], "--weight", "score", name=name)
    assert (result["count"], result["ends"], result["removed_ids"], result["removed_weight"]) == (
        5,
        "half-open",
        ["b"],
        1,
    )


def test_bare_chromosome_names_are_known_or_pointed_out(ifvs):
    assert ifvs.solve("1\t100\t200\nX\t100\t200\n", "-k", 1, name="reads")["removed_count"] == 0
    assert "--format bed" in ifvs("solve", "-", stdin="1\t100\t200\n2\t100\t200\n").err


def test_bed_may_change_its_separator_and_call_a_chromosome_track(ifvs):
    result = ifvs.solve("track\t0\t5\n" + "chr1\t0\t5\n" * 150 + "chr1 3 9\n", name="a.bed")
    assert (result["count"], result["peak_overlap"]) == (152, 151)


def test_a_group_in_bed_divides_each_chromosome(ifvs):
    assert ifvs.solve(BED, "-k", 1, "--group", "strand", name="a.bed")["removed_ids"] == ["c"]


def test_bed_of_three_columns_has_no_ids(ifvs):
    assert "removed_ids" not in ifvs.solve("1\t0\t5\n2\t0\t5\n", "--format", "bed")


def large_table(rows):
    """Rows of many lines each, so that the cuts between chunks fall inside quoted cells that look like rows."""
    decoy = "x,g,0,999999,9\n" * 5
    return "id,g,start,end,weight\n" + "".join(
        f'"{decoy}{i}",{i % 7},{i // 21},{i // 21},{i % 21}\n' for i in range(rows)
    )


@pytest.mark.parametrize("environment", [{}, {"IFVS_PORTABLE": "1"}])
@pytest.mark.parametrize("threads", [1, 3])
def test_a_large_file_reads_the_same_on_any_threads_and_path(ifvs, threads, environment):
    # In each run of 21 rows, every group has three at one point, of which the first is lightest.
    name = ifvs.write(large_table(21_000))
    result = ifvs("solve", name, "--group", "g", "--threads", threads, "--json", env=environment).json
    assert result["removed_rows"] == [i + 1 for i in range(21_000) if i % 21 < 7]
    assert result["removed_ids"][-1].endswith("\n20985")


def test_the_first_bad_row_of_a_large_file_is_the_one_named(ifvs):
    rows = ["0,1\n"] * 400_000
    rows[250_000] = rows[399_000] = "1,0\n"
    assert "line 250001:" in ifvs.refusal("".join(rows), "--threads", 4)
    assert ifvs.solve("".join(rows), "--skip-bad-rows", "-k", 400_000)["skipped_rows"] == [250_001, 399_001]
