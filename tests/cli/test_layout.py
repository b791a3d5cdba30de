"""A folder of the source includes only from itself and from the folders before it."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# A file that stands directly in src/, src/io/ or cli/ joins the folders before it.
ORDER = """
src/base src/values src/model src/formulation src/verify src/network src/flow src/lp src/search src/assign src/fvs
src/graph src/saha_pal src/analysis src/result src/report src
src/io/source src/io/json src/io/workbook src/io/calendar
src/io/table src/io/guess src/io/limits src/io/graph src/io/output src/io
cli/terminal cli/stream cli/commands cli/command_line cli
""".split()  # noqa: SIM905


def includes():
    """Pairs of a file and a header of ours that it includes."""
    for file in [*(ROOT / "src").rglob("*.?pp"), *(ROOT / "cli").rglob("*.?pp")]:
        for name in re.findall(r'^#include "(.*)"', file.read_text(), flags=re.MULTILINE):
            yield file, next(root / name for root in (ROOT / "src", ROOT / "cli") if (root / name).exists())


def place(file):
    return ORDER.index(file.parent.relative_to(ROOT).as_posix())


def test_no_folder_includes_from_a_later_one():
    assert [(file, header) for file, header in includes() if place(header) > place(file)] == []


def test_the_checkers_include_nothing_that_the_solvers_use():
    assert [header for file, header in includes() if file.parent.name == "verify" != header.parent.name] == []


def test_the_guide_lists_the_folders_in_this_order():
    listed = re.findall(r"^\| `((?:src|cli)/[\w/]+)` \|", (ROOT / "docs/contributing.md").read_text(), re.MULTILINE)
    assert listed == [folder for folder in ORDER if folder not in ("src", "src/io", "cli")]
