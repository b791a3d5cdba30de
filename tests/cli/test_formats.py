"""GFF3, GTF, VCF and the Standard Workload Format, as their specifications have them and as people save them."""

import gzip

import pytest

GFF = """##gff-version 3
chr1\tmy model\tgene\t100\t200\t.\t+\t.\tID=g1;Note=say "hi
###
chr1\tmodel\tgene\t200\t300\t.\t-\t.\tName=x;ID=g2
2\tmodel\tgene\t7\t7\t.\t+\t.\tID=g3
##FASTA
>chr1 first
ACGTACGT
NNAC
"""
GTF = """#!genome-build test
1\tmodel\tgene\t100\t200\t.\t+\t.\tgene_id "g1"; gene_name "a b";
1\tmodel\tgene\t200\t300\t.\t-\t.\tgene_id "g2";
X\tmodel\tgene\t7\t7\t.\t+\t.\tgene_id "g3";
"""
VCF = """##fileformat=VCFv4.2
##INFO=<ID=END,Number=1,Type=Integer,Description="End, inclusive">
#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tS1
1\t100\tg1\tA\t<DEL>\t5\tPASS\tCIEND=-5,5;END=200\tGT\t0/1
1\t200\tg2\tA\t<DUP>\t5\tPASS\tSVLEN=100\tGT\t0/1
2\t7\tg3\tG\tGAA\t5\tPASS\tCHR2=5;END=900\tGT\t0/1
"""

WAYS = {
    "plain": str.encode,
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "marked UTF-8": lambda text: text.encode("utf-8-sig"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "lower case": lambda text: text.lower().encode(),
    "spaces": lambda text: text.replace("my model", "model").replace("\t", " ").encode(),
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("text", "name"),
    [(GFF, "a.GFF3"), (GFF, "a"), (GTF, "a.gtf"), (GTF, "a.txt"), (VCF, "a.vcf"), (VCF, "a.tsv")],
    ids=lambda value: value[:6],
)
def test_bases_count_from_one_with_both_ends_by_chromosome(ifvs, way, text, name):
    run = ifvs("inspect", ifvs.write(WAYS[way](text), name), "--json", "--weight-by-length")
    rows = [(row["id"], row["start"], row["end"], row["weight"]) for row in run.json["first_rows"]]
    assert rows == [("g1", 100, 200, 101), ("g2", 200, 300, 101), ("g3", 7, 7, 1)]
    assert (run.json["count"], run.json["ends"], run.json["peak_overlap"], run.err) == (3, "closed", 2, "")


@pytest.mark.parametrize("options", [[], ["--sorted"]])
@pytest.mark.parametrize(("text", "name"), [(GFF, "a.gff"), (VCF, "a.vcf")], ids=["gff", "vcf"])
def test_kept_rows_are_a_file_of_the_same_format(ifvs, text, name, options):
    ifvs("solve", ifvs.write(text, name), "-k", 1, "--kept", "kept", *options)
    assert ifvs.read("kept").decode().startswith(text[: text.index("g1")].rpartition("\n")[0])
    again = ifvs("solve", "kept", "-k", 1, "--json").json
    assert (again["count"], again["removed_count"]) == (2, 0)


def test_a_variant_covers_its_reference_allele(ifvs):
    content = VCF.replace("G\tGAA", "GTTA\tG")
    assert ifvs.solve(content, "-k", 0, "--weight-by-length", "--where", "ID=g3")["removed_weight"] == 4


def test_features_of_several_types_are_pointed_out(ifvs):
    name = ifvs.write(GTF.replace("gene\t200", "exon\t200"), "a.gtf")
    assert "--where type=gene" in ifvs("solve", name).err
    assert ifvs("solve", name, "--where", "feature=gene", "--json").json["count"] == 2


def test_a_stray_word_in_gff_is_no_sequence(ifvs):
    assert "line 3" in ifvs.refusal(GFF.replace("###", "hello"), name="a.gff")


def job(number, submit, wait, run, status=1):
    return f"{number:5} {submit:5} {wait:3} {run:4} 8 -1 -1 8 200 -1 {status} 1 1 -1 1 -1 -1 -1\n"


SWF = "; Version: 2.2\n; Note: it's \"odd\n;\n" + job(1, 0, 10, 100) + job(2, 50, 60, 40)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("name", ["log.swf", "log"])
def test_a_job_runs_from_submit_plus_wait(ifvs, way, name):
    run = ifvs("inspect", ifvs.write(WAYS[way](SWF), name), "--json", "--weight", "processors*run_time")
    assert [(row["start"], row["end"], row["weight"]) for row in run.json["first_rows"]] == [
        (10, 110, 800),
        (110, 150, 320),
    ]
    assert (run.json["format"], run.json["peak_overlap"], run.err) == ("swf", 1, "")


def test_unknown_times_and_partial_runs_are_noted(ifvs):
    content = SWF + job(3, 200, -1, 5) + job(4, 210, 0, -1, status=5) + job(3, 200, 0, 2, status=2)
    run = ifvs("inspect", ifvs.write(content, "a.swf"), "--json")
    assert (run.json["count"], run.json["excluded_count"], run.json["first_rows"][2]["start"]) == (3, 2, 200)
    assert run.err.count("note:") == 3


@pytest.mark.parametrize(
    "line", ["chr1\t100 200\tb\t7", "chr1 100\t200\tb\t7", "chr1\t100\t200 b\t7", "chr1\t100\t200\tb 7"]
)
@pytest.mark.parametrize("others", [0, 3])
def test_a_bed_line_may_mix_tabs_and_spaces(ifvs, line, others):
    if not others and line.endswith("b 7"):
        line = line.replace("b 7", "b\t7")  # alone, that is a name with a space in it
    result = ifvs.solve(
        "chr2\t1\t2\ta\t0\n" * others + line + "\n", "-k", 0, "--weight", "score*(chromEnd-chromStart)", name="a.bed"
    )
    assert (result["removed_ids"][-1], result["removed_weight"]) == ("b", 700)


@pytest.mark.parametrize(
    ("alleles", "info", "end"),
    [
        ("<DEL>,<DUP>", "SVLEN=-10,500", 600),
        ("<INS>,<DEL>", "SVLEN=900,-20", 120),
        ("T,<DEL:ME>", "SVLEN=.,30", 130),
        ("<INS>,T", "SVLEN=900,.", 102),
    ],
)
def test_a_variant_reaches_as_far_as_its_longest_allele(ifvs, alleles, info, end):
    name = ifvs.write(f"1\t100\ta\tACG\t{alleles}\t.\t.\t{info}\n", "a.vcf")
    assert ifvs("inspect", name, "--json").json["first_rows"][0]["end"] == end


def test_a_job_with_no_time_of_submission_is_left_out(ifvs):
    run = ifvs("solve", ifvs.write("1 0 0 9 4\n2 -1 0 9 4\n", "a.swf"), "--json")
    assert (run.json["count"], "submission is not known" in run.err) == (1, True)


@pytest.mark.parametrize(("end", "is_noted"), [(1001, True), (1000, False)])
def test_a_feature_across_a_circular_origin_is_noted(ifvs, end, is_noted):
    text = f"p\t.\tgene\t900\t{end}\t.\t+\t.\tID=g\np\t.\tregion\t1\t1000\t.\t+\t.\tIs_circular=true\n"
    assert ("circular" in ifvs("solve", ifvs.write(text, "a.gff3"), "--where", "type=gene").err) == is_noted
