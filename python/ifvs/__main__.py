#!python
"""The `ifvs` command, and `python -m ifvs`: starts the program that the package carries.

This file is installed as the command too. It imports nothing of the package, which would take a tenth of a second.
"""

import importlib.util
import os
import sys
from pathlib import Path

MISSING = (
    "this package was built without the program and its reader, as their libraries were not found. On Debian or Ubuntu,"
    " run\n  apt-get install libcctz-dev libcli11-dev libfmt-dev libpugixml-dev zlib1g-dev"
    " libexpat1-dev libical-dev libxlsxwriter-dev libzip-dev\n"
    "and then install ifvs again, with pip install --force-reinstall --no-cache-dir; or install a wheel from make wheel"
)


def find_in_package(package: str, name: str) -> str | None:
    found = importlib.util.find_spec(package)
    paths = [Path(folder, name) for folder in (found and found.submodule_search_locations) or ()]
    return next((str(path) for path in paths if path.exists()), None)


def find_time_zones() -> None:
    """Where the system has none, those of the Python package tzdata serve."""
    if not Path("/usr/share/zoneinfo").is_dir() and (zones := find_in_package("tzdata", "zoneinfo")):
        os.environ.setdefault("TZDIR", zones)


def main() -> None:
    program = find_in_package("ifvs", "_program")
    if program is None:
        print(f"ifvs: {MISSING}", file=sys.stderr)
        sys.exit(3)
    find_time_zones()
    os.execv(program, ["ifvs", *sys.argv[1:]])


if __name__ == "__main__":
    main()
