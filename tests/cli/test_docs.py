"""Every `console` block of the manual is run, and must print what it shows. Every link must lead somewhere."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```console\n(.*?)^```", re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if BLOCK.search(page.read_text())], ids=lambda page: page.name)
def test_commands_print_what_the_page_shows(ifvs, page):
    (ifvs.folder / "examples").symlink_to(ifvs.examples)
    environment = os.environ | {"PATH": f"{Path(ifvs.path).parent}:{Path(sys.executable).parent}:{os.environ['PATH']}"}
    for block in BLOCK.findall(page.read_text()):
        for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, shown = step.split("\n", 1)
            done = subprocess.run(
                ["sh", "-c", f"exec 2>&1; {command}"],
                cwd=ifvs.folder,
                env=environment,
                stdout=subprocess.PIPE,
                text=True,
                check=False,
            )
            assert done.stdout.rstrip() == shown.rstrip(), command


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_to_files_and_headings():
    broken = []
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)(?:#([^)]*))?\)", page.read_text()):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, path, anchor))
    assert broken == []
