"""HiGHS is found in its places, kept apart from another copy, and missed aloud."""

import random
import shutil
import subprocess
from pathlib import Path

import pytest

# Each of 14 vertices has arcs to the next three, so three in a row must go. That takes more than the rules.
RING = "".join(f"{v} -> {(v + step) % 14}\n" for v in range(14) for step in (1, 2, 3))
NONE = {"IFVS_HIGHS": "none"}


def compile_library(ifvs, path, source):
    path.parent.mkdir(parents=True, exist_ok=True)
    subprocess.run(["cc", "-shared", "-fPIC", "-o", path, ifvs.folder / ifvs.write(source, "library.c")], check=True)
    return path


def highs_of(ifvs, **popen):
    return ifvs("--version", **popen).out.splitlines()[1].removeprefix("HiGHS: ")


def test_the_version_lists_the_optional_parts(ifvs):
    first, highs, *others = ifvs("--version").out.splitlines()
    assert first.startswith("ifvs 0.")
    assert highs.startswith("HiGHS: 1.")
    assert others == ["reading workbooks: yes", "writing workbooks: yes", "reading calendars: yes"]
    assert highs_of(ifvs, env=NONE) == "missing"


def test_small_pieces_are_proved_without_it(ifvs):
    run = ifvs("solve", ifvs.write(RING, "ring.edges"), "--json", env=NONE)
    assert (run.json["removed_weight"], run.json["optimal"], run.err) == (3, True, "")


def test_an_unproved_result_says_that_it_was_missing(ifvs):
    rng = random.Random(1)
    ifvs.write("".join(f"{rng.randrange(300)} -> {rng.randrange(300)}\n" for _ in range(3000)), "hard.edges")
    ifvs.write("start,end,size\n" + "".join(f"0,1,{rng.randrange(1, 99)}\n" for _ in range(50)), "hard.csv")
    for question in (["hard.edges"], ["hard.csv", "-k", 500, "--demand", "size"]):
        assert "HiGHS is missing" in ifvs("solve", *question, "--time-limit", 0, "--json", env=NONE).err
        assert "HiGHS" not in ifvs("solve", *question, "--time-limit", 0).err


@pytest.mark.parametrize("kind", ["text", "cut short", "another library", "another version"])
def test_a_file_that_does_not_serve_is_passed_over(ifvs, kind):
    header = (Path(__file__).parents[2] / "src/lp/highs.hpp").read_text()
    names = [line.strip()[14:-2] for line in header.splitlines() if line.startswith("  IFVS_FUNCTION(")]
    source = "".join(f"int Highs_{name}() {{ return 4; }}\n" for name in names if kind == "another version")
    library = compile_library(ifvs, ifvs.folder / "lib/ifvs/libhighs.so", source or "int other;")
    if kind in ("text", "cut short"):
        library.write_bytes(b"text" if kind == "text" else library.read_bytes()[:1000])
    (ifvs.folder / "bin").mkdir()
    ifvs.path = shutil.copy(ifvs.path, ifvs.folder / "bin")
    assert highs_of(ifvs).startswith("1.")
    assert highs_of(ifvs, env={"IFVS_HIGHS": library}) == "missing"


def test_nothing_is_loaded_from_beside_the_program(ifvs):
    source = "#include <stdlib.h>\n__attribute__((constructor)) void loaded() { abort(); }"
    compile_library(ifvs, ifvs.folder / "highs/libhighs.so", source)
    ifvs.path = shutil.copy(ifvs.path, ifvs.folder)
    assert highs_of(ifvs).startswith("1.")


def test_another_copy_in_the_process_is_never_called(ifvs):
    source = "#include <stdlib.h>\nvoid Highs_create() { abort(); }\nvoid _ZN5HighsC1Ev() { abort(); }"
    other = {"LD_PRELOAD": compile_library(ifvs, ifvs.folder / "other.so", source)}
    assert ifvs("solve", ifvs.write(RING, "ring.edges"), "--json", env=other).json["removed_weight"] == 3
    is_sanitized = b"__sanitizer_set_report_path" in subprocess.check_output(["nm", "-D", ifvs.path])
    assert (highs_of(ifvs, env=other) == "missing") == is_sanitized
