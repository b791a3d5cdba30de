"""Runs sections of the benchmark and prints their results.

A section is whatever `run(bench)` in bench/sections/NAME.py returns. If docs/performance.md has the markers
`<!-- bench:NAME -->` and `<!-- /bench -->`, it also replaces the text between them.
"""

import argparse
import importlib
import pkgutil
import re
import sys
import tempfile
import time
from pathlib import Path

from bench import sections
from bench.measure import ROOT, Bench

PAGE = ROOT / "docs" / "performance.md"
SECTION = re.compile(r"<!-- bench:(\w+) -->\n.*?<!-- /bench -->", re.DOTALL)


def replace_section(page: str, name: str, text: str) -> str:
    section = f"<!-- bench:{name} -->\n{text.strip()}\n<!-- /bench -->"
    return SECTION.sub(lambda match: section if match[1] == name else match[0], page)


def main() -> None:
    known = [module.name for module in pkgutil.iter_modules(sections.__path__)]
    parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(known)}; all by default")
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the folder with ifvs and ifvs_bench")
    parser.add_argument("--data", type=Path, default=ROOT / "data", help="the folder with published inputs")
    parser.add_argument("--print-only", action="store_true", help="leave the docs as they are")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(known):
        parser.error(f"no section is called {min(unknown)}; choose from {', '.join(known)}")

    with tempfile.TemporaryDirectory(prefix="ifvs-bench-") as scratch:
        bench = Bench(build=arguments.build.resolve(), scratch=Path(scratch), data=arguments.data.resolve())
        for name in arguments.sections or known:
            started = time.monotonic()
            section = importlib.import_module(f"bench.sections.{name}")
            text = section.run(bench)
            print(f"## {name}\n\n{section.__doc__}\n\n{text}\n", flush=True)
            print(f"({name} took {time.monotonic() - started:.0f} s)", file=sys.stderr)
            if not arguments.print_only:
                PAGE.write_text(replace_section(PAGE.read_text(encoding="utf-8"), name, text), encoding="utf-8")


if __name__ == "__main__":
    main()
