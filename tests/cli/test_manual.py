"""The help, the man page and the completions, which the program writes itself."""

import re
import subprocess

import pytest

COMMANDS = ["solve", "cover", "inspect", "verify", "trace", "curve", "explain", "enumerate", "report", "recognize"]


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_fits_100_columns(ifvs, command):
    assert max(map(len, ifvs(*command.split(), "--help").out.splitlines())) <= 100


def test_help_begins_with_the_cap_and_the_weight_and_leaves_no_option_out(ifvs):
    listed = re.findall(r"^  (?:-\w, )?(--[a-z-]+)", ifvs("solve", "--help").out, re.MULTILINE)
    assert listed[:2] == ["--max-overlap", "--weight"]
    script = (
        ifvs("--generate", "bash").out
        + 'COMP_WORDS=(ifvs solve --); COMP_CWORD=2; _ifvs ifvs -- solve; echo "${COMPREPLY[@]}"'
    )
    offered = subprocess.run(["bash", "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert sorted(listed) == sorted(offered)


def test_the_man_page_is_well_formed_and_has_every_option(ifvs):
    page = ifvs("--generate", "man").out
    shown = subprocess.run(
        ["mandoc", "-W", "error", "-T", "ascii"], input=page, capture_output=True, text=True, check=True
    )
    text = re.sub(".\b", "", shown.stdout)
    for command in COMMANDS:
        options = re.findall(r"--[a-z][a-z-]+", ifvs(command, "--help").out)
        assert [word for word in [f"ifvs {command}", *options] if word not in text] == []


@pytest.mark.parametrize(
    ("line", "offers"),
    [
        ("ifvs e", ["explain", "enumerate"]),
        ("ifvs solve x.csv --so", ["--sorted"]),
        ("ifvs solve --ends h", ["half-open"]),
        ("ifvs curve --up", ["--up-to"]),
        ("ifvs solve --kept s", []),
    ],
)
def test_bash_completes_commands_options_and_choices(ifvs, line, offers):
    *_, before, word = words = line.split()
    script = ifvs("--generate", "bash").out
    script += f'COMP_WORDS=({line}); COMP_CWORD={len(words) - 1}; _ifvs ifvs {word} {before}; echo "${{COMPREPLY[@]}}"'
    assert subprocess.run(["bash", "-c", script], capture_output=True, text=True, check=True).stdout.split() == offers


def test_zsh_is_offered_each_commands_options(ifvs):
    ifvs.write(ifvs("--generate", "zsh").out, "_ifvs")
    script = "_arguments() { print -rl -- $@ }; words=(ifvs solve --); CURRENT=3; source ./_ifvs"
    done = subprocess.run(["zsh", "-fc", script], cwd=ifvs.folder, capture_output=True, text=True, check=True)
    assert re.search(r"^--ends\[.*\]:value:\(closed half-open\)$", done.stdout, re.MULTILINE)
    assert re.search(r"^--kept\[.*\]:file:_files$", done.stdout, re.MULTILINE)
