"""Graphs as dependency tools, R, networkx and Cytoscape write them."""

import json

import pytest

LINKS = [{"source": tail, "target": head} for tail, head in ("ab", "bc", "ca")]
NODES = [{"id": name} for name in "abc"]

# Each is a cycle through a, b and c: the file's name, its text, the options, and words of its note.
CYCLES = {
    "madge": ("g.json", '{"a": ["b"], "b": ["c"], "c": ["a"]}', "", ""),
    "networkx": ("g.json", json.dumps({"directed": True, "nodes": NODES, "edges": LINKS}), "", ""),
    "no direction": ("g.json", json.dumps({"links": LINKS, "nodes": NODES}), "", "--directed"),
    "D3's places": (
        "g.json",
        json.dumps({"nodes": NODES, "links": [{"source": i, "target": (i + 1) % 3} for i in range(3)]}),
        "--directed",
        "",
    ),
    "SIF": ("g.sif", "a pp b c\nb pd c\n", "", ""),
    "SIF with tabs": ("g.txt", "a\tbinds to\tb\tc\nb\tbinds to\tc\n", "--format sif", ""),
    "from and to": ("g.csv", "from,to\na,b\nb,c\nc,a\n", "", "--directed"),
    "an empty row": ("g.csv", "from,to\na,b\n,\nb,c\nc,a\n", "--directed", ""),
    "calls": ("g.csv", "caller,callee\na,b\nb,c\nc,a\n", "--directed", ""),
    "write.csv": ("g.csv", '"","from","to"\n"1","a","b"\n"2","b","c"\n"3","c","a"\n', "--directed", ""),
    "write.table": ("g.txt", '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "a"\n', "--directed", ""),
    "jdeps": (
        "g.dot",
        'digraph "s.jar" { "a" -> "b (s.jar)"; "b" -> "c (s.jar)"; "c" -> "a (s.jar)" }',
        "",
        "jdeps",
    ),
    "CMake": (
        "g.dot",
        "digraph { node0 [label=a] node1 [label=b] node2 [label=c] node0 -> node1 -> node2 -> node0 }",
        "",
        "",
    ),
    "an invisible edge": ("g.dot", "digraph { a -> b -> c; c -> a [style=invis] }", "", "invisible"),
    "a reopened subgraph": ("g.dot", "digraph { subgraph s { a } a -> b -> c; c -> subgraph s { } }", "", ""),
    "a comment after a name": ("g.dot", "digraph { a -> b -> c# back\nc -> a }", "", ""),
}


@pytest.mark.parametrize("case", CYCLES)
def test_the_cycle_is_found_under_its_own_names(ifvs, case):
    name, text, options, note = CYCLES[case]
    weights = ifvs.write("a 3\nb 2\nc 4\n", "weights.txt")
    run = ifvs("solve", ifvs.write(text, name), "--json", "--weights", weights, *options.split())
    assert (run.json["removed_ids"], run.json["count"]) == (["b"], 3)
    assert note in run.err if note else run.err == ""


def test_a_log_of_calls_is_a_table(ifvs):
    assert ifvs.solve("caller,callee,start,end\na,b,1,5\nb,c,2,6\n", "-k", 1)["removed_rows"] in ([1], [2])


def test_a_link_to_no_node_is_refused(ifvs):
    assert '"c"' in ifvs.refusal(json.dumps({"nodes": NODES[:2], "links": LINKS}), name="g.json")


@pytest.mark.parametrize(
    ("name", "text", "called"),
    [
        ("g.txt", "flowchart LR\n  a --> b\n", "Mermaid"),
        ("g.md", "```mermaid\ngraph TD\n  a --> b\n```\n", "Mermaid"),
        ("g.txt", "shop v0.1.0 (/src)\n├── log v0.4.2\n└── rand v0.8.5\n", "cargo tree"),
        ("g.bnet", "a, b & !c\nb, a\n", "Boolean network"),
        ("g.txt", "targets, factors\na, b & !c\n", "Boolean network"),
    ],
)
def test_other_graphs_are_refused_by_name(ifvs, name, text, called):
    assert called in ifvs.refusal(text, name=name)
