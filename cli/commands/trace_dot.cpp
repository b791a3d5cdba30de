// The network N for Graphviz: nodes in a row, a colour for each path, and the removed vertices dashed.
#include <fmt/core.h>

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "base/printable.hpp"
#include "commands/trace.hpp"

namespace ifvs::cli {
namespace {

using saha_pal::Arc;

// By the paths that take an arc: neither, the first, the second, both.
constexpr std::array<std::string_view, 4> styles{
    R"(color="#8c8c8c", fontcolor="#595959", style=dashed)",
    R"(color="#0072b2", fontcolor="#0072b2", penwidth=2.5)",
    R"(color="#d55e00", fontcolor="#d55e00", penwidth=2.5)",
    R"(color="#0072b2:#d55e00", penwidth=2.5)",
};

// Within a quoted label Graphviz gives meaning to backslashes and to HTML entities.
std::string label_text(std::string_view text) {
  std::string label;
  for (const char c : abridged(text)) {
    if (c == '"' || c == '\\') label += '\\';
    label += c;
    if (c == '&') label += "amp;";
  }
  return label;
}

std::string arc_label(const Trace& trace, Arc e) {
  std::string label = fmt::format("e{}", e);
  if (e > trace.graph.n()) return label;
  label += fmt::format(", {} {}", trace.problem.has_ids() ? "id" : "row", label_text(trace.id(e)));
  if (trace.weighted()) label += "\\nweight " + trace.problem.weights.text(trace.graph.weight[e]);
  return label;
}

void write_network(io::OutputFile& out, const Trace& trace, const saha_pal::Network& network,
                   const saha_pal::TwoIndependentSets& kept) {
  std::vector<std::uint8_t> paths_on(network.arcs() + 1, 0);
  for (const Arc e : path_of(network, kept[0])) paths_on[e] |= 1;
  for (const Arc e : path_of(network, kept[1])) paths_on[e] |= 2;

  out.write(R"(digraph N {
  graph [rankdir=LR, ranksep=0.2, nodesep=0.25, fontname=Helvetica, fontsize=11,
         label="\nThe network N. Blue: path P1. Orange: path P2. Dashed: no flow, so a dashed v-arc is removed."];
  node [shape=circle, width=0.4, margin=0, fontname=Helvetica, fontsize=12, group=line];
  edge [fontname=Helvetica, fontsize=11, arrowsize=0.7];
  0;
)");
  for (Arc e = 1; e <= network.arcs(); ++e) {
    // Heavy d-arcs hold the nodes in a straight line.
    out.write(fmt::format("  {} -> {} [label=\"{}\", {}, weight={}];\n", network.from(e), network.to(e),
                          arc_label(trace, e), styles[paths_on[e]], network.is_v_arc(e) ? 1 : 100));
  }
  out.write("}\n");
}

}  // namespace

void write_trace_dot(io::OutputFile& out, const Trace& trace) {
  const saha_pal::TwoIndependentSets kept = trace.weighted() ? mwfvs(trace.graph).mw2is : smfvs(trace.graph).kept;
  write_network(out, trace, construct_network(trace.graph), kept);
}

}  // namespace ifvs::cli
