#include <algorithm>

#include "fvs/cuts.hpp"

namespace ifvs::fvs {
namespace {

// From v and one of its candidates, adds whichever of the rest fit, in their order.
template <class AreJoined>
std::vector<Vertex> grow_clique(Vertex v, Vertex second, std::span<const Vertex> candidates,
                                const AreJoined& are_joined, const Deadline& deadline) {
  std::vector<Vertex> clique{second};
  for (const Vertex u : candidates) {
    const auto stranger = std::ranges::find_if_not(clique, [&](Vertex member) { return are_joined(u, member); });
    if (deadline.passed_after(4 * static_cast<std::size_t>(stranger - clique.begin() + 1))) break;
    if (stranger == clique.end()) clique.push_back(u);
  }
  clique.push_back(v);
  return clique;
}

template <class AreJoined>
void find_cliques(const Piece& graph, Fractions x, int most_kept, const AreJoined& are_joined, const Deadline& deadline,
                  FoundCuts& found) {
  constexpr std::size_t most_tries = 6;
  std::vector<Vertex> candidates;
  for (Vertex v = 0; v < graph.size() && !deadline.passed_after(8 * graph.out[v].size()); ++v) {
    if (x[v] > 1 - least_violation) continue;
    candidates.clear();
    for (const Vertex u : graph.out[v]) {
      if (are_joined(v, u) && (candidates.empty() || candidates.back() != u)) candidates.push_back(u);
    }
    std::ranges::sort(candidates, {},
                      [&](Vertex u) { return std::tuple(x[u], graph.size() - graph.out[u].size(), u); });
    for (const Vertex second : std::span(candidates).first(std::min(candidates.size(), most_tries))) {
      const std::vector<Vertex> clique = grow_clique(v, second, candidates, are_joined, deadline);
      Cut cut = Cut::of(clique, std::ssize(clique) - most_kept);
      if (cut.violation(x) > least_violation)
        found.add(std::move(cut), [&] { return Subgraph{SubgraphKind::clique, clique}; });
    }
  }
}

}  // namespace

void find_clique_cuts(const Piece& graph, Fractions x, const Deadline& deadline, FoundCuts& found) {
  find_cliques(
      graph, x, 1, [&](Vertex a, Vertex b) { return graph.are_doubly_joined(a, b); }, deadline, found);
  if (graph.is_directed) return;
  find_cliques(
      graph, x, 2, [&](Vertex a, Vertex b) { return std::ranges::binary_search(graph.out[a], b); }, deadline, found);
}

}  // namespace ifvs::fvs
