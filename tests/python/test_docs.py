"""The examples in the docstrings, in the README and in the manual do what they say."""

import doctest
import importlib
import pkgutil
import re
import subprocess
import sys

import pytest

import ifvs
from references import ROOT

MODULES = [f"ifvs.{module.name}" for module in pkgutil.iter_modules(ifvs.__path__)]
DOCSTRINGS = [
    test
    for name in MODULES
    for test in doctest.DocTestFinder().find(importlib.import_module(name), globs={"ifvs": ifvs})
    if test.examples
]


def blocks(page, language):
    found = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8"), re.S | re.M)
    assert found
    return "\n".join(found)


def failures(test):
    return doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test).failed


@pytest.mark.parametrize("docstring", DOCSTRINGS, ids=lambda test: test.name)
def test_a_docstring(docstring):
    assert failures(docstring) == 0


@pytest.mark.parametrize("page", ["python", "python-tables", "python-graphs", "recipes", "limits", "assign"])
def test_the_manual(page, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    assert failures(doctest.DocTestParser().get_doctest(blocks(f"docs/{page}.md", "pycon"), {}, "manual", None, 0)) == 0


def test_the_readme_needs_no_optional_package():
    """Its example prints what its comments say."""
    example = blocks("README.md", "python")
    optional = ["dask", "igraph", "networkx", "pandas", "polars", "pyarrow"]
    script = f"import sys; sys.modules.update(dict.fromkeys({optional}))\n{example}"
    printed = subprocess.run([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True, check=True).stdout
    assert printed.splitlines() == re.findall(r"^print\(.*# (.*)$", example, re.M)
