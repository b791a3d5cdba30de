// For a vertex v:
//
//   - With at most one edge, it is on no cycle, and is kept.
//   - If it weighs nothing, it is removed.
//   - With two edges, it is kept if a neighbour weighs no more, as that lies on all its cycles. An edge takes its
//     place.
//   - With only a double edge to a heavier vertex, it is folded into that.
//   - Let u be doubly joined to v, and weigh no more. If all of v's other edges but one lead to vertices that are
//     doubly joined to u, then u is removed: an answer that keeps u removes v and those vertices, and may swap v
//     for u.
#include <algorithm>

#include "fvs/shrinking_graph.hpp"

namespace ifvs::fvs {
namespace {

bool dominates(const ShrinkingGraph& graph, Vertex u, Vertex v) {
  if (graph.weight(u) > graph.weight(v) || !graph.are_doubly_joined(u, v)) return false;
  int others = 0;
  return std::ranges::all_of(graph.out(v),
                             [&](Vertex x) { return x == u || graph.are_doubly_joined(u, x) || ++others < 2; });
}

}  // namespace

void apply_undirected_rules(ShrinkingGraph& graph, Vertex v) {
  constexpr std::size_t most_edges_to_compare = 64;
  const ShrinkingGraph::Neighbours& around = graph.out(v);
  if (around.size() <= 1) return graph.keep(v);
  if (graph.weight(v) == 0) return graph.remove(v);
  if (around.size() == 2) {
    const Vertex a = *around.begin();
    const Vertex b = *around.rbegin();
    if (std::min(graph.weight(a), graph.weight(b)) <= graph.weight(v)) {
      graph.keep(v);
      graph.join(a, b);
    } else if (a == b) {
      graph.fold_into(v, a);
    }
  } else if (around.size() <= most_edges_to_compare) {
    const auto dominant = std::ranges::find_if(around, [&](Vertex u) { return dominates(graph, u, v); });
    if (dominant != around.end()) graph.remove(*dominant);
  }
}

}  // namespace ifvs::fvs
